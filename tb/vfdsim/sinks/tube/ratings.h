/* The MAX6920's ratings, from its "Output Current Ratings" and "Power Dissipation". */
#ifndef TB_SINKS_TUBE_RATINGS_H
#define TB_SINKS_TUBE_RATINGS_H

#include "harness/finding.h"
#include "sinks/tube/wiring.h"
#include <stdio.h>

/* Whether a MAX6920 drives any electrode. */
bool ratings_apply(const wiring *w, const board *b);

/* The rest do nothing unless the tube file has ratings. */

/* Supplies, currents and dissipation. They do not depend on the run, which began at `time`. */
void ratings_check(const wiring *w, const board *b, vfd_time time, findings *found);

/* `e` was high from `from` to `to`. */
void ratings_check_pulse(const wiring *w, const board *b, const electrode *e, vfd_time from,
                         vfd_time to, findings *found);

void ratings_print(const wiring *w, const board *b, FILE *out);

#endif
