/* The values of one signal over time, kept so that they can be read more than once. Each track
 * holds one block in memory, and the rest goes to a temporary file. */
#ifndef TB_SOURCES_CAPTURE_FIRST_PASS_TRACK_H
#define TB_SOURCES_CAPTURE_FIRST_PASS_TRACK_H

#include "io/stream.h"
#include <vfd/pins.h>

enum { BLOCK_POINTS = READ_SIZE / 64 };

typedef struct {
    vfd_time time;
    int32_t value;
} point;

typedef struct {
    int64_t next; /* the place in the file of the block that follows */
    vfd_time times[BLOCK_POINTS];
    int32_t values[BLOCK_POINTS];
} track_block;

/* The file that several tracks share. Start from a zeroed one. */
typedef struct {
    bool open;
    int fd;
    int failure; /* the errno of the first call that failed */
    int64_t size;
} track_file;

bool track_file_check(const track_file *s, error *err);
void track_file_close(track_file *s);

/* Start from a zeroed one. Of a run of equal values, only the first and the last are kept. */
typedef struct {
    track_block *tail; /* null until there is a point */
    size_t held;       /* points in it */
    uint64_t spilled;  /* blocks in the file */
    int64_t first_at, tail_at;
    point last;
    bool repeats; /* `last` ends a run, and is not stored yet */
} track;

void track_store(track *t, track_file *s, point p);

static inline void track_add(track *t, track_file *s, point p) {
    if (t->tail && p.value == t->last.value)
        t->repeats = true;
    else
        track_store(t, s, p);
    t->last = p;
}

void track_finish(track *t, track_file *s); /* after the last point */
void track_free(track *t);

typedef struct {
    const track *track;
    track_file *file;
    track_block *buffer;
    const track_block *block;
    uint64_t blocks; /* that have been begun */
    size_t at, count;
} track_reader;

track_reader track_read(const track *t, track_file *s);
bool track_next_block(track_reader *r);
void track_reader_free(track_reader *r);

/* False at the end, and if the file cannot be read, which track_file_check then tells. */
static inline bool track_next(track_reader *r, point *p) {
    if (r->at == r->count && !track_next_block(r))
        return false;
    *p = (point){r->block->times[r->at], r->block->values[r->at]};
    r->at++;
    return true;
}

#endif
