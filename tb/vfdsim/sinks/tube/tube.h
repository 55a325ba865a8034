/* The tube: what an eye would see, and what would spoil it. */
#ifndef TB_SINKS_TUBE_TUBE_H
#define TB_SINKS_TUBE_TUBE_H

#include "harness/events.h"
#include "harness/finding.h"
#include "sinks/tube/wiring.h"
#include <stdio.h>

typedef struct tube tube;

typedef struct {
    vfd_time from, to;
    char *text;
} display_span;

/* Reads a tube file for the outputs of `b`, which outlives the tube. Returns null on failure. */
tube *tube_open(const char *path, board *b, error *err);

observer *tube_observer(tube *t);
const wiring *tube_wiring(const tube *t);

/* The run ended at `time`. Adds the faults that were seen to `list`. */
void tube_finish(tube *t, vfd_time time, findings *list);

/* These follow tube_finish. */
const display_span *tube_display(const tube *t, size_t *count);
void tube_print(const tube *t, FILE *out, bool colour); /* its part of the text report */
bool tube_write_png(const tube *t, FILE *out, error *err);

void tube_close(tube *t);

#endif
