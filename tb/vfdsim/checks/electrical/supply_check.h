/* Judges supplies that move: their ranges, their order, and clocks that go to a chip that is off.
 */
#ifndef TB_CHECKS_ELECTRICAL_SUPPLY_CHECK_H
#define TB_CHECKS_ELECTRICAL_SUPPLY_CHECK_H

#include "bench/events.h"
#include "bench/result.h"

typedef struct supply_check supply_check;

/* `lights_tube`: the run is meant to, where a vector may be about the logic alone. */
supply_check *supply_check_open(const board *b, bool lights_tube, result *r);
observer *supply_check_observer(supply_check *c);
void supply_check_finish(supply_check *c);
void supply_check_close(supply_check *c);

#endif
