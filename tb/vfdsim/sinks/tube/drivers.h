/* The chips' outputs, as the electrodes that are wired to them see them. */
#ifndef TB_SINKS_TUBE_DRIVERS_H
#define TB_SINKS_TUBE_DRIVERS_H

#include "harness/events.h"
#include "sinks/tube/scene.h"

typedef struct {
    const wiring *w;
    const board *b;
    struct driver *units;
    vfd_time ripple_until; /* a word may still be passing through an open latch until then */
} drivers;

void drivers_open(drivers *d, const wiring *w, const board *b);
void drivers_close(drivers *d);

/* Returns whether the scene changes. */
bool drivers_step(drivers *d, vfd_time time, unsigned unit, const unit_pins *pins);

/* Fills in the levels of `s`. */
void drivers_look(const drivers *d, scene *s);

/* How many of an electrode's outputs are high. */
unsigned drivers_high(const drivers *d, const electrode *e);

/* In the worst case: how soon an electrode that is high came on, and how late one that is low goes
 * off. */
vfd_time drivers_on_from(const drivers *d, const electrode *e);
vfd_time drivers_off_by(const drivers *d, const electrode *e);

#endif
