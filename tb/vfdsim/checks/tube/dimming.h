/* Dimming that runs free of the scan, such as a PWM on the blanking pin. It hides other turns in
 * each scan, and the firmware does not choose which. So the turns are followed through its pauses.
 * Any other blanking is the firmware's own choice, and what that hides is not on the tube. */
#ifndef TB_CHECKS_TUBE_DIMMING_H
#define TB_CHECKS_TUBE_DIMMING_H

#include "checks/tube/drivers.h"

typedef struct {
    const board *b;
    struct undimmed_unit {
        vfd_condition enable;
        vfd_state state, after;  /* before the first of `events`, and after the last */
        const vfd_event *events; /* the rest of its batch */
        size_t count;
    } *units;
    drivers drivers; /* as if the outputs were always enabled */
    electrode_levels levels;
    unsigned watched; /* the unit whose enable counts; past the last if there is none */

    bool enabled, free;
    vfd_time disabled; /* when the last pause began */
    unsigned writes;   /* in that pause */
    vfd_time written;
    vfd_time pace, pace_before;       /* the times between the last three words */
    vfd_time returned, period, pause; /* the last long pause: when it ended, and its lengths */
    vfd_time on_time;                 /* when one last ended as the one before it had */
    vfd_time wait; /* the first of a word for its light since one did not; below 0 for none */
    vfd_time first_hidden, last_hidden; /* of the latest run of pauses that hid whole words */
} dimming;

void dimming_open(dimming *d, const drivers *real);
void dimming_close(dimming *d);

/* These take what the bench tells an observer. `written` is whether the step latches a word. A step
 * returns true if it shows that free dimming has been hiding words since `first_hidden`. */
void dimming_batch(dimming *d, unsigned unit, const unit_steps *steps);
bool dimming_step(dimming *d, vfd_time time, unsigned unit, const unit_pins *pins, bool written);

/* Returns `s`, or what free dimming hides at that time. */
const electrode_levels *dimming_uncover(dimming *d, electrode_levels *s);

#endif
