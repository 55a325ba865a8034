/* Ghosts: light in the elements of a digit that are meant to be dark. */
#ifndef TB_CHECKS_TUBE_GHOST_H
#define TB_CHECKS_TUBE_GHOST_H

#include "bench/finding.h"
#include "checks/tube/exposure.h"
#include "display/tube_result.h"

/* The worst of each cause. Start from a zeroed one. */
typedef struct {
    ghost worst[GHOST_CAUSES];
    uint64_t scans[GHOST_CAUSES]; /* in which it reached the tube's limit, since its last warning */
    vfd_time first[GHOST_CAUSES]; /* of those */
    bool measured;
} ghosts;

/* Measures `x`, the mean of so many scans of a text that began at `from`. */
void ghosts_measure(ghosts *g, const exposure *x, const element_set *lit, vfd_time from,
                    uint64_t scans);

/* Warns of each cause that has reached the tube's limit, and of the largest first. The cure
 * differs where `blanking_lights` the tube. */
void ghosts_warn(ghosts *g, bool blanking_lights, findings *found);

ghost ghosts_largest(const ghosts *g);

#endif
