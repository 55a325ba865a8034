/* The signals that are worth trying on a pin, by their names and their rhythms. */
#ifndef TB_TOOLS_SIGNALS_CANDIDATES_H
#define TB_TOOLS_SIGNALS_CANDIDATES_H

#include "sources/capture/list.h"
#include "tools/signals/thresholds.h"

typedef struct {
    const channel *channels[MOST_CANDIDATES]; /* the likeliest first */
    unsigned count;
} candidates;

/* `taken` has a signal or null for each of the board's pins. `clock` is null until it is chosen. */
candidates candidates_for(const signal_list *all, const board *b, const host_pin *pin,
                          const channel *const *taken, const channel *clock);

/* Whether a signal is one logic wire that no pin has taken. */
bool is_free(const signal_list *all, const board *b, const channel *const *taken, const channel *c);

bool name_suits(const channel *c, const host_pin *pin, vfd_role role);
bool is_usual_name(const channel *c, const vfd_port *port); /* one of the port's aliases */
bool is_named_like_system_clock(const channel *c);
bool is_named_like_no_host_pin(const channel *c);
supply_id supply_by_name(const channel *c); /* SUPPLIES if it is named like none */

/* As a system clock or a PWM does: no pause is much longer than the rest. */
bool runs_freely(const tally *t);

#endif
