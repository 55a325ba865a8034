/* Ghosting: a grid that is on with segments that are not its own. It has three causes. */
#ifndef TB_SINKS_TUBE_GHOST_H
#define TB_SINKS_TUBE_GHOST_H

#include "harness/finding.h"
#include "sinks/tube/drivers.h"
#include "sinks/tube/visit.h"

/* Start from a zeroed one, with the pointers set. */
typedef struct {
    const wiring *w;
    findings *found;
    glyph own[MAX_DIGITS];    /* the last shape that each digit lit */
    bool strayed[MAX_DIGITS]; /* its last turn held a neighbour's shape */
    grid_set fading;          /* grids that were switched off, and may not be off yet */
} ghosts;

/* The outputs are slow. `before` has ended, and `now` begins. */
void ghost_of_delay(ghosts *g, const drivers *d, const scene *before, const scene *now);

/* The latch is open while a word is shifted: `s` was one step of that word. */
void ghost_of_ripple(ghosts *g, const scene *s);

/* The grids and the segments are switched one after the other. `next` ends the turn `v`. */
void ghost_of_order(ghosts *g, unsigned grid, unsigned bank, const visit *v, const scene *next);

#endif
