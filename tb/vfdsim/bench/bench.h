/* Lockstep: each unit's RTL and C model take the same inputs, and their outputs are compared. */
#ifndef TB_BENCH_BENCH_H
#define TB_BENCH_BENCH_H

#include "bench/dut.h"
#include "bench/events.h"
#include "bench/result.h"

typedef struct {
    vfd_corner corner;
    vfd_time sample_period; /* of the source; 0 if it is exact */
    vfd_time margin;        /* is added to each least time between inputs */
    bool values_only;       /* the source's outputs have no delays to check */
    bool any_timing;        /* the source breaks input limits on purpose */
    observer *observers;
    bool running; /* the chips hold unknown data at the start, and have not just powered up */
    /* The source is someone's board or design, so a timed model's delays are no measurements. */
    bool from_board;
    /* The user's RTL, in place of our model of `replica_of`; null for ours. It has no delays. */
    const dut_model *replica;
    const vfd_chip *replica_of;
} bench_options;

/* Returns the sink for a source to feed. `r` starts zeroed, and is whole after the sink's `end`. */
pin_sink *bench_open(const board *b, const bench_options *options, result *r);
void bench_close(pin_sink *sink);

/* Events go through the bench in batches. This has the observers hear of all so far. */
void bench_flush(pin_sink *sink);

/* What the bench gives the checker of a unit, but for the sample period. */
vfd_setup bench_checker_setup(const board *b, unsigned unit);

#endif
