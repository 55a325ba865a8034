/* Where in the clock's cycle the data changes: the warning spi-mode. */
#ifndef TB_CHECKS_BUS_PHASE_H
#define TB_CHECKS_BUS_PHASE_H

#include "checks/bus/bus_unit.h"

typedef struct {
    vfd_time sample_period;
    uint64_t near; /* the changes that came with a shifting edge */
    vfd_time first_near;
    bool idles_high;

    /* A change that can be judged once the clock falls. */
    bool pending;
    vfd_time changed, edge, period;
} phase;

/* The data changed at `time`, within a sample before the shifting edge at `edge` or in the high
 * phase after it. The edge before that was `period` earlier, or 0 if there was none. */
void phase_suspect(phase *p, vfd_time time, vfd_time edge, vfd_time period);
void phase_clock_fell(phase *p, vfd_time time);

/* Whether it warns, given that the data changed `changes` times in all. */
bool phase_judge(const phase *p, const bus_unit *t, uint64_t changes);

#endif
