/* Checks outputs that have real times, for value and delay, against the untimed model. */
#ifndef VFD_WATCH_H
#define VFD_WATCH_H

#include "timing.h"

#ifdef __cplusplus
extern "C" {
#endif

enum { VFD_WATCH_DEPTH = 64 };

typedef struct {
    vfd_outputs outputs;    /* the ones to watch */
    vfd_time sample_period; /* 0 if their times are exact */
    bool values_only;       /* check no delay, as for a netlist that has none */
} vfd_watch_setup;

typedef struct {
    vfd_outputs expected, observed;
    /* Outputs found wrong since the caller last cleared this: each holds, or held, a level that no
     * pending cause explains. `wanted` has the levels that they should have had. */
    vfd_outputs mismatched, wanted;
    vfd_time mismatch_time;
    uint64_t overruns; /* times that an output had more than VFD_WATCH_DEPTH changes pending */

    /* Private. */
    vfd_checker *checker;
    vfd_watch_setup setup;
    vfd_outputs pending, wrong, blind, ignored;
    struct vfd_queue {
        unsigned head, count;
        unsigned in_doubt; /* so many of the oldest may have shown already */
        vfd_time blind_until;
        struct vfd_change {
            const vfd_limit *path;
            vfd_time cause, earliest, latest;
            bool own_delay; /* a clear caused it, or its path is for one direction */
        } changes[VFD_WATCH_DEPTH];
    } queues[VFD_OUTPUT_BITS];
} vfd_watch;

/* Delays go into the tallies of `checker`. `first` is what vfd_start returned. */
void vfd_watch_init(vfd_watch *watch, vfd_checker *checker, vfd_watch_setup setup,
                    vfd_outputs first);

/* The input change `before` to `after` made the model return `expected`. Of two calls for one
 * time, this one comes before vfd_watch_observe. */
void vfd_watch_expect(vfd_watch *watch, vfd_time time, vfd_inputs before, vfd_inputs after,
                      vfd_outputs expected);

/* The real outputs are now `observed`. */
void vfd_watch_observe(vfd_watch *watch, vfd_time time, vfd_outputs observed);

/* From `time` on, these outputs alone are not judged, say because the model does not know them. One
 * that leaves the set is judged again once its longest delay has passed. */
void vfd_watch_ignore(vfd_watch *watch, vfd_time time, vfd_outputs outputs);

/* The outputs that are on their way to a new level. */
vfd_outputs vfd_watch_moving(const vfd_watch *watch);

/* The run ends: changes that are overdue by `time` never came. */
void vfd_watch_finish(vfd_watch *watch, vfd_time time);

#ifdef __cplusplus
}
#endif
#endif
