/* Records of a few words each, packed into a temporary file, to be read back in order. */
#ifndef TB_REPORTS_PLOT_TAPE_H
#define TB_REPORTS_PLOT_TAPE_H

#include "io/error.h"
#include <stdio.h>

enum { TAPE_WORDS = 7 };

typedef struct {
    uint64_t words[TAPE_WORDS];
} record;

/* Start from a zeroed one. */
typedef struct {
    FILE *file;
    record last; /* that was written, or read */
} tape;

bool tape_open(tape *t, error *err);
void tape_write(tape *t, record r);

/* Follows the last write. Fails if anything was lost. */
bool tape_finish(tape *t, error *err);

void tape_rewind(tape *t);
bool tape_read(tape *t); /* into `last`; false at the end */
void tape_close(tape *t);

#endif
