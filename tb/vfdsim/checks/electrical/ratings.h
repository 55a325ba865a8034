/* A tube file's [ratings], against the figures of the chips that drive it. With no such section,
 * these find nothing. */
#ifndef TB_CHECKS_ELECTRICAL_RATINGS_H
#define TB_CHECKS_ELECTRICAL_RATINGS_H

#include "bench/result.h"
#include "display/tube_layout.h"

double ratings_ma(const tube_layout *w, const electrode *e);

/* The rating of the electrode's output number `pin`; null if there is none to check. */
const vfd_drive *ratings_drive(const tube_layout *w, const board *b, const electrode *e,
                               unsigned pin);

/* The supplies and the ambient. */
void ratings_check_conditions(const tube_layout *w, const board *b, result *r);

/* Puts each unit's worst case in `r`, and judges it. `sharing` has, for each electrode, the fewest
 * outputs that have carried its current. It may be called again as that changes. */
void ratings_check_dissipation(const tube_layout *w, const board *b, const unsigned *sharing,
                               result *r);

#endif
