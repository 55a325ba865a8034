/* The electrodes over a stretch of time in which none of them moves. */
#ifndef TB_CHECKS_TUBE_ELECTRODE_LEVELS_H
#define TB_CHECKS_TUBE_ELECTRODE_LEVELS_H

#include "checks/tube/thresholds.h"
#include "display/reading.h"
#include "io/quantity.h"

#define LONG_AGO (INT64_MIN / 2) /* before any time, and yet safe to subtract from one */

/* What is switched on. */
typedef struct {
    grid_set grids; /* a static display's one grid is always on */
    element_set glowing;
} pattern;

typedef struct {
    vfd_time from, to;
    pattern on;
    bool glows;
    bool rewritten; /* it began with a latch or a host pin's edge, and not by blanking alone */
    bool rippling;  /* it is one step of a word on its way through an open latch */
    bool dimmed_freely;
    bool hidden; /* by that dimming: nothing glows, and `on` is what would */
} electrode_levels;

/* Whether digits share their anodes, and so must take turns. */
static inline bool is_multiplexed(const tube_layout *w) {
    return w->grid_count > 1;
}

static inline double in_us(vfd_time time) {
    return (double)time / 1e6;
}

static inline double in_ms(vfd_time time) {
    return (double)time / 1e9;
}

#endif
