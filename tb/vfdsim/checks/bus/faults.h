/* The warnings about the latch, and about how many bits it is given. */
#ifndef TB_CHECKS_BUS_FAULTS_H
#define TB_CHECKS_BUS_FAULTS_H

#include "checks/bus/decoder.h"

void warn_of_short_shift(const bus_unit *t, const latched_word *word);

/* `pulsed` says that the host does move the latch pin. */
void warn_of_open_latch(const bus_unit *t, vfd_time time, bool pulsed);

/* Each judges the run up to `now`, and tells whether it warns. */
bool judge_no_latch(const decoder *d, vfd_time now);
bool judge_no_clock(const decoder *d, vfd_time now);
bool judge_no_data(const decoder *d, vfd_time now);
bool judge_no_sync(const decoder *d, vfd_time now);

#endif
