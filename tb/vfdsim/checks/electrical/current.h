/* The current of one output over time, against its continuous and its pulsed rating. */
#ifndef TB_CHECKS_ELECTRICAL_CURRENT_H
#define TB_CHECKS_ELECTRICAL_CURRENT_H

#include "bench/result.h"
#include "display/tube_layout.h"

/* The caller fills in the first five, and zeroes the rest. */
typedef struct {
    const electrode *electrode;
    const vfd_chip *chip;
    const vfd_drive *drive; /* null if there is no rating to check */
    double electrode_ma;
    result *result;

    double ma;
    vfd_time since;
    bool reported; /* as the failure peak-current */

    /* A pulse is a time in which the current is over the continuous rating. */
    uint64_t pulses;
    vfd_time first_pulse, pulse_from;
    double pulse_ma;
    bool too_long; /* the present one has been reported */

    /* What the pulses have dissipated beyond the continuous rating, in mA² ps. At a duty that is
     * allowed, the output has cooled to 0 by its next turn. */
    double heat;
    vfd_time hot_from;
    uint64_t hot_pulses;
    double duty; /* from `hot_from` to the start of the last pulse */
} output_current;

/* From `time` on, the output is one of so many that share the current; 0 if it is low. */
void current_set(output_current *o, vfd_time time, unsigned sharing);

/* Judges the run up to `time`. `assumed_duty` is for a run too short to show one, and else 0. */
void current_review(output_current *o, vfd_time time, double assumed_duty);

#endif
