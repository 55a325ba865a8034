/* Follows one pattern's light as an eye would, and counts the times that it rises or falls. */
#ifndef TB_CHECKS_TUBE_SWINGS_H
#define TB_CHECKS_TUBE_SWINGS_H

#include "checks/tube/thresholds.h"
#include <stdbool.h>

/* Start from a zeroed one. */
typedef struct {
    double own[2], tube[2], time[2]; /* after each of the eye's lags */
    vfd_time age;
    struct duties {
        double own, tube;
    } high, low; /* since the last swing */
    enum { LEVEL, RISING, FALLING } trend;
    unsigned count;
    unsigned alone; /* those that the whole tube did not share, as it does a fade */
    double depth;   /* 1 less the least that the light has been of its top, in a swing */
} swings;

/* Takes the time from one of its turns to the next, in which it and the whole tube glowed so long.
 */
void swings_see(swings *s, vfd_time time, vfd_time own, vfd_time tube);

#endif
