/* The chips' outputs and the host's pins, as the electrodes that are wired to them see them. */
#ifndef TB_CHECKS_TUBE_DRIVERS_H
#define TB_CHECKS_TUBE_DRIVERS_H

#include "bench/events.h"
#include "bench/finding.h"
#include "display/exposure.h"

typedef struct {
    const tube_layout *w;
    const board *b;
    findings *found;
    struct driver *units;
    struct line *lines; /* by electrode */
    bool has_rules;     /* there are tied outputs or ratings to check */
    unsigned unknown;   /* how many wired outputs are */

    pattern high;                /* the grids and anodes that are high; its symbols are not used */
    bool blind[MAX_DIGITS];      /* by bank: one of its anodes is unknown */
    pattern falling;             /* those that were switched off, and may not be off yet */
    vfd_time fallen, was_fallen; /* when they all will be; the same before this instant */
} drivers;

void drivers_open(drivers *d, const tube_layout *w, const board *b, findings *found);
void drivers_close(drivers *d);

vfd_outputs drivers_wired(const drivers *d, unsigned unit);

/* An output that is unknown counts as low. */
void drivers_step(drivers *d, vfd_time time, unsigned unit, const unit_pins *pins);
void drivers_host(drivers *d, vfd_time time, host_levels levels);

/* All the steps at `s->from` are in. Moves the pattern of `s` on to them, and adds to `x` the light
 * that slow outputs may give meanwhile. */
void drivers_look(drivers *d, electrode_levels *s, exposure *x);

/* Judges the pulses that are still under way as if they ended at `from`, and began again at `to`.
 */
void drivers_break(drivers *d, vfd_time from, vfd_time to);

#endif
