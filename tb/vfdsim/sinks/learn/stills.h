/* What a board's outputs did, with no wiring known: the different steady pictures of a run. */
#ifndef TB_SINKS_LEARN_STILLS_H
#define TB_SINKS_LEARN_STILLS_H

#include "harness/events.h"

enum { MAX_WIRES = 64, MAX_TURNS = 64 };

/* The board's drivers are its wires, numbered through all the units. */
typedef uint64_t wire_set;

static inline wire_set wire_bit(unsigned wire) {
    return UINT64_C(1) << wire;
}

static inline unsigned wire_count(wire_set wires) {
    return (unsigned)__builtin_popcountll(wires);
}

/* The sets of wires that take turns to be on, in the order of the scan. */
typedef struct {
    wire_set turns[MAX_TURNS];
    unsigned turn_count;
    uint64_t seen; /* in how many stretches of the run */
} still;

typedef struct camera camera;

camera *camera_open(const board *b, error *err); /* null if the board has too many wires */
observer *camera_observer(camera *c);

/* The run ended at `time`. Returns its stills, the commonest first, with only these wires. */
const still *camera_finish(camera *c, vfd_time time, wire_set wires, size_t *count);
void camera_close(camera *c);

#endif
