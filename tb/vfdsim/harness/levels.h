/* Whether each chip's supply, and the levels that reach its inputs, are in its datasheet's range.
 */
#ifndef TB_HARNESS_LEVELS_H
#define TB_HARNESS_LEVELS_H

#include "harness/board.h"
#include "harness/finding.h"

typedef struct {
    double vil, vih; /* volts */
} thresholds;

/* The strictest over the logic inputs on host pin `pin`, an index of board.pins. */
thresholds levels_thresholds(const board *b, unsigned pin);

#endif
