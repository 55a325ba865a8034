/* The chips' outputs and the host's pins, as the electrodes that are wired to them see them. */
#ifndef TB_CHECKS_TUBE_DRIVERS_H
#define TB_CHECKS_TUBE_DRIVERS_H

#include "bench/events.h"
#include "checks/tube/exposure.h"

typedef struct {
    const tube_layout *w;
    const board *b;
    struct driver *units;
    struct line *lines; /* by electrode */
    unsigned unknown;   /* how many wired outputs are */

    grid_set high, falling; /* the grids that are on, and those that may not be off yet */
    bool blind[MAX_DIGITS]; /* by bank: one of its anodes is unknown */
    struct anodes *anodes;  /* `anode_words` for each bank, and then a spare for the other lines */
    unsigned anode_words;
    uint64_t looks;
    vfd_time fallen; /* when every electrode that was switched off will be off */
} drivers;

void drivers_open(drivers *d, const tube_layout *w, const board *b);
void drivers_close(drivers *d);

vfd_outputs drivers_wired(const drivers *d, unsigned unit);

/* Whether an element glows while the chips are disabled, as it does behind inverting stages. */
bool drivers_light_while_blanked(const drivers *d);

/* An output that is unknown turns nothing on. */
void drivers_step(drivers *d, vfd_time time, unsigned unit, const unit_pins *pins);
/* A step with these outputs enabled, and no delay from any input. */
void drivers_show(drivers *d, vfd_time time, unsigned unit, vfd_outputs outputs);
void drivers_host(drivers *d, vfd_time time, host_levels levels);

/* All the steps at `s->from` are in. Moves the pattern of `s` on to them, and adds to `late`,
 * unless that is null, the light that slow outputs may give meanwhile. */
void drivers_look(drivers *d, electrode_levels *s, faint_light *late);

#endif
