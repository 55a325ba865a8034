/* Faults of the multiplex scan: two grids at once, a stall, and flicker. */
#ifndef TB_SINKS_TUBE_SCAN_H
#define TB_SINKS_TUBE_SCAN_H

#include "harness/finding.h"
#include "sinks/tube/scene.h"

/* Start from a zeroed one, with the pointers set. */
typedef struct {
    const wiring *w;
    findings *found;
    grid_set previous;   /* the grids that were on in the last scene that had any */
    grid_set seen, held; /* grids that have lit a segment: ever, and since they were latched */
    struct scan_grid {
        vfd_time lit_until;
        vfd_time held_from, last_hold;
        vfd_time flash_from; /* when it last came on after a visible gap */
        unsigned turns;      /* since then */
        bool slow;           /* the flash before that one was long before */
    } grids[MAX_GRIDS];
} scan;

void scan_see(scan *c, const scene *s);
void scan_finish(scan *c);

#endif
