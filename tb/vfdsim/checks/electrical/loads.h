/* Watches the outputs that drive a tube: those that are tied, those that drive nothing, and the
 * current of each if the tube file has ratings. */
#ifndef TB_CHECKS_ELECTRICAL_LOADS_H
#define TB_CHECKS_ELECTRICAL_LOADS_H

#include "bench/events.h"
#include "bench/result.h"
#include "display/tube_layout.h"

typedef struct loads loads;

/* Null if there is nothing to check. */
loads *loads_open(const tube_layout *w, const board *b, result *r);
observer *loads_observer(loads *l);
void loads_finish(loads *l);
void loads_close(loads *l);

#endif
