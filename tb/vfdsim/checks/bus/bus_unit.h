/* One unit's place on the bus: what its pins are for, and how many bits it takes. */
#ifndef TB_CHECKS_BUS_BUS_UNIT_H
#define TB_CHECKS_BUS_BUS_UNIT_H

#include "bench/board.h"
#include "bench/finding.h"
#include "checks/bus/thresholds.h"

typedef struct {
    const board *b;
    unsigned unit;
    const vfd_chip *chip;
    findings *found;
    vfd_outputs wired;

    vfd_inputs latch; /* for a sequencer, which has none, the clock that steps it */
    vfd_inputs sync;
    vfd_inputs gates;    /* those that enable the outputs */
    vfd_inputs inverted; /* the clock, if the chip shifts as it falls */
    vfd_inputs clear;
    bool host_data;     /* the host drives its data pin */
    bool reports_latch; /* no earlier unit has its clock, latch and enable */
    bool leads;         /* nor its clock, its latch and its data from the host */
    vfd_condition open, enable, dimmer, selected;
    vfd_outputs gated; /* the drivers that the enable turns off */
    unsigned lag; /* 1 if the latch is on the clock's net. It then counts as none, a clock late */
    bool clears;  /* latching empties the register */

    unsigned head;   /* the first unit of its chain */
    unsigned before; /* the stages of the units before it in that chain */
    unsigned reach;  /* the bits that must be sent to set all of its outputs */
    unsigned length; /* likewise, for all the units of its chain that latch with it */
    unsigned needed; /* those that reach wired outputs; 0 if a unit further along speaks for it */
    unsigned chain_needs; /* those that reach the wired outputs of all that latch with it */
} bus_unit;

bus_unit bus_unit_describe(const board *b, unsigned unit, findings *found);

/* Counts the bits of all the board's units, once `wired` is settled. */
void bus_units_measure(bus_unit *bus_units);

/* What the latch takes from a register that was sent these bits. */
uint64_t bus_unit_latched(const bus_unit *t, uint64_t sent);

/* Whether the outputs follow the register. Those of a chip with no latch always do. */
static inline bool bus_unit_is_open(const bus_unit *t, vfd_inputs inputs) {
    return (t->chip->transparent || !t->latch) && vfd_holds(t->open, inputs);
}

bool bus_unit_enabled(const bus_unit *t, vfd_inputs inputs);

/* The first pin that has `role`, and the level at which it is active or is not. */
const char *bus_unit_pin(const bus_unit *t, vfd_role role);
const char *bus_unit_level(const bus_unit *t, vfd_role role, bool active);

/* Of the clock's two edges, "rising" or "falling": the one that shifts. */
const char *bus_unit_edge(const bus_unit *t);

/* Whether another chip's output drives the pin that has `role`. */
bool bus_unit_linked(const bus_unit *t, vfd_role role);

/* Whether two units have the same nets on the pins of these roles, which end on VFD_ROLE_NONE. */
bool bus_units_share(const bus_unit *a, const bus_unit *b, const vfd_role *roles);

/* Whether two units are sent the same bits, and each latches only those that are meant for it. */
bool bus_units_take_turns(const bus_unit *a, const bus_unit *b);

/* Gives a warning about the unit, whose name starts the text. */
#define bus_unit_warn(t, id, time, format, ...)                                                    \
    findings_add_about((t)->found, id, bus_unit_name(t).text, time, "%s " format,                  \
                       bus_unit_name(t).text, __VA_ARGS__)
label bus_unit_name(const bus_unit *t);

#endif
