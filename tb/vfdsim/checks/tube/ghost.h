/* Ghosts: light in the elements of a digit that are meant to be dark. */
#ifndef TB_CHECKS_TUBE_GHOST_H
#define TB_CHECKS_TUBE_GHOST_H

#include "bench/finding.h"
#include "display/exposure.h"
#include "display/tube_result.h"

/* The worst of each cause. Start from a zeroed one. */
typedef struct {
    ghost worst[GHOST_CAUSES];
    bool measured, warned[GHOST_CAUSES];
} ghosts;

/* The light of the dark elements that were switched on with their digit's grid. */
vfd_time ghost_strays(const exposure *x, const element_set *lit);

/* Measures `x`, which is some whole scans of one text. Elements that are switched on count only if
 * they `stray` in most scans: in a few, that is a text that fades or changes. */
void ghosts_measure(ghosts *g, const exposure *x, const element_set *lit, bool strays);

/* Warns of each cause that has reached the tube's limit, once, and of the largest first. */
void ghosts_warn(ghosts *g, const tube_layout *w, findings *found);

ghost ghosts_largest(const ghosts *g);

#endif
