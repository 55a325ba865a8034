/* The bytes of an input file, less what only says how it was saved: gzip, a byte-order mark, UTF-16
 * and UTF-32. Errors give the cause alone, for the caller to locate. */
#ifndef TB_IO_STREAM_H
#define TB_IO_STREAM_H

#include "io/error.h"

#ifndef READ_SIZE
#define READ_SIZE 65536
#endif

#define UNPACKED_LIMIT_GIB 64
#define UNPACKED_LIMIT ((uint64_t)UNPACKED_LIMIT_GIB << 30)

typedef struct stream stream;

/* Opens a file, or standard input for "-". Returns a descriptor, or -1 with the path in `err`. */
int open_input(const char *path, error *err);

/* If `path` is a pipe, reads it all now, so that open_input can give it any number of times. Call
 * it before threads start; `path` must last. */
bool keep_input(const char *path, error *err);

/* Takes over `fd`, even on failure, which gives null. */
stream *stream_open(int fd, error *err);

/* The first bytes, unpacked but not decoded. Valid until the first read. */
const unsigned char *stream_head(const stream *s, size_t *size);

/* Reads up to `size` bytes, which is at least 4; `*got` is 0 at the end. */
bool stream_read(stream *s, char *buffer, size_t size, size_t *got, error *err);

/* For formats that must seek: a new descriptor on the unpacked bytes, or -1. In place of reads. */
int stream_seekable(stream *s, error *err);

bool stream_was_cut(const stream *s);    /* it ended inside a gzip member or a character */
double stream_fraction(const stream *s); /* how much has been read; negative for a pipe */
void stream_close(stream *s);

#endif
