/* The electrodes over a stretch of time in which none of them moves. */
#ifndef TB_DISPLAY_ELECTRODE_LEVELS_H
#define TB_DISPLAY_ELECTRODE_LEVELS_H

#include "display/reading.h"

#define MICROSECONDS(n) (VFD_NS(n) * 1000)
#define MILLISECONDS(n) (MICROSECONDS(n) * 1000)
#define LONG_AGO (INT64_MIN / 2) /* before any time, and yet safe to subtract from one */

/* Light that comes back within this is seen as never having left. */
#define PERSISTENCE MILLISECONDS(50)
/* Light that comes back less often than this, 50 Hz, flickers. */
#define FLICKER_PERIOD MILLISECONDS(20)
/* From this on, 5 Hz, it blinks. */
#define BLINK_PERIOD MILLISECONDS(200)
#define SHORTEST_TEXT MILLISECONDS(5)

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
} electrode_levels;

/* Whether digits share their anodes, and so must take turns. */
static inline bool is_multiplexed(const tube_layout *w) {
    return w->grid_count > 1;
}

static inline vfd_time later(vfd_time a, vfd_time b) {
    return a > b ? a : b;
}

static inline vfd_time earlier(vfd_time a, vfd_time b) {
    return a < b ? a : b;
}

static inline double in_us(vfd_time time) {
    return (double)time / 1e6;
}

static inline double in_ms(vfd_time time) {
    return (double)time / 1e9;
}

#endif
