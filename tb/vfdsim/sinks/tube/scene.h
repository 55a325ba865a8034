/* The electrodes over a stretch of time in which none of them moves. */
#ifndef TB_SINKS_TUBE_SCENE_H
#define TB_SINKS_TUBE_SCENE_H

#include "sinks/tube/wiring.h"

#define MICROSECONDS(n) (VFD_NS(n) * 1000)
#define MILLISECONDS(n) (MICROSECONDS(n) * 1000)
#define LONG_AGO (INT64_MIN / 2) /* before any time, and yet safe to subtract from one */

/* Light that comes back within this is seen as never having left. */
#define PERSISTENCE MILLISECONDS(50)
/* Light that comes back less often than this, 50 Hz, flickers. */
#define FLICKER_PERIOD MILLISECONDS(20)
/* From this on, 5 Hz, it blinks. */
#define BLINK_PERIOD MILLISECONDS(200)

typedef struct {
    grid_set grids;             /* a static display's grid is on while any segment is */
    glyph segments[MAX_DIGITS]; /* by bank */
} levels;

typedef struct {
    vfd_time from, to;
    levels on;
    levels latched; /* what would be on with no blanking or dimming */
    bool rippling;  /* a word is on its way through an open latch */
} scene;

static inline grid_set grid_bit(unsigned grid) {
    return (grid_set)1 << grid;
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
