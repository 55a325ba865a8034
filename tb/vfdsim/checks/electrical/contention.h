/* Warns of an input that is moved while its pin is one of the chip's outputs. */
#ifndef TB_CHECKS_ELECTRICAL_CONTENTION_H
#define TB_CHECKS_ELECTRICAL_CONTENTION_H

#include "bench/events.h"
#include "bench/finding.h"

typedef struct contention contention;

/* Null if no chip has such a pin. The caller frees the result. */
contention *contention_open(const board *b, findings *found);
observer *contention_observer(contention *c);
void contention_finish(contention *c);

#endif
