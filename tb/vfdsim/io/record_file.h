/* Records that are too many for memory, to be read back in order and as often as needed. Each list
 * holds its last block in memory, and the others go to a temporary file that lists may share. */
#ifndef TB_IO_RECORD_FILE_H
#define TB_IO_RECORD_FILE_H

#include "io/stream.h"
#include <string.h>

enum { RECORD_BLOCK_BYTES = READ_SIZE / 4 };

typedef struct {
    int64_t next; /* the place in the file of the block that follows */
    unsigned char bytes[RECORD_BLOCK_BYTES];
} record_block;

/* Start from a zeroed one. */
typedef struct {
    bool open;
    int fd;
    int failure; /* the errno of the first call that failed */
    int64_t size;
} record_file;

/* Fails if anything was lost. `what` names the records, as in "the samples". */
bool record_file_check(const record_file *f, const char *what, error *err);
void record_file_close(record_file *f);

/* Start from a zeroed one. */
typedef struct {
    record_block *tail; /* null until there is a record, and never full */
    size_t held;        /* bytes in it */
    uint64_t stored;    /* blocks in the file */
    int64_t first_at, tail_at;
} record_list;

void record_put(record_list *list, record_file *f, const void *record, size_t size);
void record_list_free(record_list *list);

/* Start from one that has only its first two members set. It may follow a list that still grows. */
typedef struct {
    const record_list *list;
    record_file *file;
    record_block *block;
    size_t at, end;  /* the bytes of it that are still to be read */
    uint64_t blocks; /* that it has read whole */
    int64_t next_at;
} record_reader;

bool record_get_across(record_reader *r, void *record, size_t size);

/* False at the end, and if the file cannot be read, which record_file_check then tells. */
static inline bool record_get(record_reader *r, void *record, size_t size) {
    if (r->at + size >= r->end)
        return record_get_across(r, record, size);
    memcpy(record, r->block->bytes + r->at, size);
    r->at += size;
    return true;
}

void record_reader_free(record_reader *r);

#endif
