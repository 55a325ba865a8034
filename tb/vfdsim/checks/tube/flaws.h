/* What spoils a text that can be read: ghosts, and digits of uneven brightness. A flaw counts only
 * if most of the text's scans have it. */
#ifndef TB_CHECKS_TUBE_FLAWS_H
#define TB_CHECKS_TUBE_FLAWS_H

#include "checks/tube/ghost.h"

/* Start from a zeroed one. */
typedef struct {
    ghosts ghosts; /* the worst of all the texts; the rest is about the present one */
    unsigned scans, uneven, straying;
    struct trend {
        vfd_time first, last;     /* ghost_strays of its scans */
        vfd_time travel, longest; /* the sum of its steps from one to the next, and the largest */
    } stray;
    bool judged; /* its brightness has had its warning */
} flaws;

void flaws_restart(flaws *f); /* for another text */

/* Takes one whole scan, which `sum` already includes. */
void flaws_see(flaws *f, const exposure *scan, const exposure *sum, const element_set *lit);

/* Judges `x`, the scans so far of a text that began at `from`. */
void flaws_judge(flaws *f, const exposure *x, const element_set *lit, vfd_time from,
                 bool follows_text, findings *found);

#endif
