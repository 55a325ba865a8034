/* A tube's supplies and currents, against the ratings of the chips that drive it. Each of these
 * does nothing unless the tube file has a [ratings] section. */
#ifndef TB_CHECKS_ELECTRICAL_RATINGS_H
#define TB_CHECKS_ELECTRICAL_RATINGS_H

#include "bench/finding.h"
#include "display/tube_layout.h"
#include <stdio.h>

/* Whether the section has all that this tube needs, once the file at `path` has been read. */
bool ratings_complete(const tube_layout *w, const board *b, const char *path, error *err);

/* Supplies, currents and dissipation. They do not depend on the run, which began at `time`. */
void ratings_check(const tube_layout *w, const board *b, vfd_time time, findings *found);

/* `e` was high from `from` to `to`. */
void ratings_check_pulse(const tube_layout *w, const board *b, const electrode *e, vfd_time from,
                         vfd_time to, findings *found);

typedef struct {
    double mw, ambient_c;
    double allowed_mw; /* NAN if the datasheet has no figure */
    const char *package;
} dissipation;

/* The worst case for `unit`. False if it drives nothing. */
bool ratings_dissipation(const tube_layout *w, const board *b, unsigned unit, dissipation *d);

void ratings_print(const tube_layout *w, const board *b, FILE *out);

#endif
