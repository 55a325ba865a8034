/* An output file that appears whole or not at all. The path "-" is standard output. */
#ifndef TB_IO_OUTPUT_H
#define TB_IO_OUTPUT_H

#include "io/error.h"
#include "io/temporary.h"
#include <stdio.h>

typedef struct {
    FILE *file; /* null if it is not open */
    char *path;
    temporary *temporary; /* null if the file is written in place, as a pipe must be */
} output;

/* Whether `path`, which may be null, stands for standard input or output. */
bool is_stream(const char *path);

bool output_open(output *out, const char *path, error *err);

/* Puts the file in place. Like output_discard, it does nothing if `out` is not open. */
bool output_commit(output *out, error *err);
void output_discard(output *out);

/* Makes the folders that lead to `path`. */
bool make_parents(const char *path, error *err);

/* A text that is the same for all the paths of one regular file, which need not exist yet; null for
 * any other kind of file. The caller frees it. */
char *file_identity(const char *path);

#endif
