/* What a board's outputs did, with no wiring known: the different steady pictures of a run. */
#ifndef TB_SINKS_LEARN_STILLS_H
#define TB_SINKS_LEARN_STILLS_H

#include "harness/events.h"
#include "sinks/learn/wires.h"

enum { MAX_TURNS = 64 };

/* The sets of wires that take turns to be on, in the order of the scan. */
typedef struct {
    wire_set turns[MAX_TURNS];
    unsigned turn_count;
    uint64_t seen;  /* in how many stretches of the run */
    wire_set grids; /* the wires that are known to be grids */
} still;

typedef struct camera camera;

camera *camera_open(const wire_list *wires); /* `wires` outlives it */
observer *camera_observer(camera *c);

/* The run ended at `time`. Returns its stills, the commonest first, with only these wires. */
const still *camera_finish(camera *c, vfd_time time, wire_set wires, size_t *count);
void camera_close(camera *c);

#endif
