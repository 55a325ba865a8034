/* Whether each chip's steady supply, and the levels that reach its inputs, are in its datasheet's
 * range. A finding is dated `time`. */
#ifndef TB_CHECKS_ELECTRICAL_INPUT_LEVELS_H
#define TB_CHECKS_ELECTRICAL_INPUT_LEVELS_H

#include "bench/finding.h"
#include "bench/levels.h"

void levels_check_supplies(const board *b, vfd_time time, findings *found);
void levels_check_links(const board *b, vfd_time time, findings *found);
/* `pins` has an item for each of board.pins. */
void levels_check_host(const board *b, const pin_levels *pins, vfd_time time, findings *found);
/* The same for a high level that was stated, once the unit's supply has fallen to `vcc_mv`. */
void levels_check_lower_supply(const board *b, const board_unit *unit, int32_t vcc_mv,
                               const pin_levels *pins, vfd_time time, findings *found);

/* The failure `operating-range`, unless `value` is in `range`. The first is in thousandths of
 * `unit`, and the second in 1/`scale` of it. */
void levels_check_range(const vfd_chip *chip, const char *what, int64_t value, vfd_range range,
                        int scale, const char *unit, vfd_time time, findings *found);

/* Units of one chip on one supply share a message, which is given for the first of them. */
bool is_first_of_kind(const board *b, const board_unit *unit);

#endif
