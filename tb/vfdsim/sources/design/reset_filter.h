/* Stands between a design's pins and the bench. Until a reset has done its work, a register holds
 * a zero where a real one holds anything. So a pin's first change during the reset may only be the
 * pin going to its idle level, and is not judged.
 *
 * Such a change is dated back to the start if that makes no difference to what the chip holds. Any
 * other, such as the clock's, reaches the chip at its own time, and is only left untimed. */
#ifndef TB_SOURCES_DESIGN_RESET_FILTER_H
#define TB_SOURCES_DESIGN_RESET_FILTER_H

#include "bench/events.h"

typedef struct {
    pin_sink sink, *next;
    vfd_time release;
    host_levels clocks, shifted; /* the second are the pins that a clock's edge samples, and it */
    host_levels latches;

    enum { FILTER_EMPTY, FILTER_HOLDS_START, FILTER_OPEN } state;
    vfd_time start, edge; /* `edge` is when a clock moved, if `levels` differs from `first` */
    host_levels first, levels;
    host_levels moved, judged; /* the pins that have changed at all, and in a way that is judged */
} reset_filter;

/* Returns the sink to feed. `release` is 0 if there is no reset. */
pin_sink *reset_filter_insert(reset_filter *f, const board *b, vfd_time release, pin_sink *next);

#endif
