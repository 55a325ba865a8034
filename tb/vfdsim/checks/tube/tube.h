/* The tube: what an eye would see, and what would spoil it. */
#ifndef TB_CHECKS_TUBE_TUBE_H
#define TB_CHECKS_TUBE_TUBE_H

#include "checks/bus/bus.h"
#include "checks/tube/ghost.h"
#include "display/text_history.h"
#include <stdio.h>

typedef struct tube tube;

/* Reads a tube file for the outputs of `b`. That and `found`, which gets the faults, outlive the
 * tube. Returns null on failure. */
tube *tube_open(const char *path, board *b, findings *found, error *err);

observer *tube_observer(tube *t);
const tube_layout *tube_layout_of(const tube *t);

/* Before the run: tells the bus which outputs are wired, and listens to its words. */
void tube_join(tube *t, bus *s);

/* The run ended at `time`. */
void tube_finish(tube *t, vfd_time time);

/* These follow tube_finish. */
const display_span *tube_display(const tube *t, size_t *count);
ghost tube_ghost(const tube *t); /* the largest; its share is 0 if there was none */
void tube_print(const tube *t, FILE *out, bool colour); /* its part of the text report */
bool tube_write_png(const tube *t, FILE *out, error *err);

/* Fails the run unless the tube showed these texts, in this order. */
void tube_expect(const tube *t, const char *const *texts, size_t count);

void tube_close(tube *t);

#endif
