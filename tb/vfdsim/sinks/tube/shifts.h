/* Counts the bits that are shifted between latches. */
#ifndef TB_SINKS_TUBE_SHIFTS_H
#define TB_SINKS_TUBE_SHIFTS_H

#include "harness/events.h"
#include "harness/finding.h"

typedef struct {
    const board *b;
    findings *found;
    struct shifter *units;
} shifts;

void shifts_open(shifts *s, const board *b, findings *found);
void shifts_step(shifts *s, vfd_time time, unsigned unit, const unit_pins *pins);
void shifts_finish(shifts *s);
void shifts_close(shifts *s);

#endif
