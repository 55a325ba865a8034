/* What spoils a text that can be read: ghosts, shimmer, and digits of uneven brightness. */
#ifndef TB_CHECKS_TUBE_FLAWS_H
#define TB_CHECKS_TUBE_FLAWS_H

#include "checks/tube/ghost.h"
#include "checks/tube/tally.h"

/* Start from a zeroed one, with `found` set. */
typedef struct {
    ghosts ghosts;
    findings *found;
} flaws;

/* Judges the turns of one text of a multiplexed tube, whose mean scan `x` reads as `p`. */
void flaws_see(flaws *f, const tally *a, const exposure *x, const picture *p);

#endif
