/* Lockstep: each unit's RTL and C model take the same inputs, and their outputs are compared. */
#ifndef TB_HARNESS_BENCH_H
#define TB_HARNESS_BENCH_H

#include "harness/dut.h"
#include "harness/events.h"
#include "harness/result.h"

typedef struct {
    vfd_corner corner;
    vfd_time sample_period; /* of the source; 0 if it is exact */
    bool values_only;       /* the source's outputs have no delays to check */
    bool any_timing;        /* the source breaks input limits on purpose */
    observer *observers;
    bool running; /* the chips hold unknown data at the start, and have not just powered up */
    /* The user's RTL, in place of our model of `replica_of`; null for ours. It has no delays. */
    const dut_model *replica;
    const vfd_chip *replica_of;
} bench_options;

/* Returns the sink for a source to feed. `r` starts zeroed, and is whole after the sink's `end`. */
pin_sink *bench_open(const board *b, const bench_options *options, result *r);
void bench_close(pin_sink *sink);

#endif
