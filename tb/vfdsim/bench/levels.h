/* Whether each chip's supply, and the levels that reach its inputs, are in its datasheet's range.
 */
#ifndef TB_BENCH_LEVELS_H
#define TB_BENCH_LEVELS_H

#include "bench/board.h"
#include "bench/finding.h"

typedef struct {
    double vil, vih; /* volts */
} thresholds;

/* The strictest over the logic inputs on host pin `pin`, an index of board.pins. */
thresholds levels_thresholds(const board *b, unsigned pin);

/* The host pins that a chip pulls low while nothing drives them. */
host_levels levels_pulled_low(const board *b);

/* The volts at which a host pin settles. A level that is not known is NAN. */
typedef struct {
    double low, high;
    bool measured; /* from a trace, and not stated by the user */
} pin_levels;

/* None of these depends on the run, which began at `time`. */
void levels_check_supplies(const board *b, vfd_time time, findings *found);
void levels_check_links(const board *b, vfd_time time, findings *found);
/* `pins` has an item for each of board.pins. */
void levels_check_host(const board *b, const pin_levels *pins, vfd_time time, findings *found);

/* The failure `operating-range`, unless `value` is in `range`. The first is in thousandths of
 * `unit`, and the second in 1/`scale` of it. */
void levels_check_range(const vfd_chip *chip, const char *what, int64_t value, vfd_range range,
                        int scale, const char *unit, vfd_time time, findings *found);

#endif
