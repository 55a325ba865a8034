/* The tube: what an eye would see, and what would spoil it. */
#ifndef TB_CHECKS_TUBE_TUBE_H
#define TB_CHECKS_TUBE_TUBE_H

#include "checks/bus/bus.h"
#include "display/tube_result.h"

typedef struct tube tube;

/* Reads a tube file for the outputs of `b`, into `shown`. Those and `found`, which gets the faults,
 * outlive the tube. Returns null on failure. */
tube *tube_open(const char *path, board *b, tube_result *shown, findings *found, error *err);

/* The same for a layout that has been read, which `shown` then does not get. */
tube *tube_watch(const tube_layout *w, const board *b, tube_result *shown, findings *found);

observer *tube_observer(tube *t);

/* Before the run: asks for a snapshot in `shown`. */
void tube_keep_picture(tube *t, vfd_time time);

/* Before the run: tells the bus which outputs are wired. */
void tube_join(tube *t, bus *s);

/* Before the run: fails it unless the tube shows these texts, in this order. They outlive it. */
void tube_expect(tube *t, const char *const *texts, size_t count);

/* The run ended at `time`. Fills in the rest of `shown`. */
void tube_finish(tube *t, vfd_time time);

void tube_close(tube *t);

#endif
