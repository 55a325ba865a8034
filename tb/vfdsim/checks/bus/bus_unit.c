#include "checks/bus/bus_unit.h"

/* Whether the pins that have `role` in two units are on the same nets. */
static bool same_nets(const board *b, unsigned one, unsigned other, vfd_role role) {
    const board_unit *x = &b->units[one], *y = &b->units[other];
    for (unsigned i = 0, k = 0;; i++, k++) {
        while (x->chip->inputs[i].name && x->chip->inputs[i].role != role)
            i++;
        while (y->chip->inputs[k].name && y->chip->inputs[k].role != role)
            k++;
        if (!x->chip->inputs[i].name || !y->chip->inputs[k].name)
            return !x->chip->inputs[i].name && !y->chip->inputs[k].name;
        if (!same_net(&x->inputs[i], &y->inputs[k]))
            return false;
    }
}

/* Moves `unit` one place towards the host, if it is in a chain. */
static bool go_upstream(const board *b, unsigned *unit) {
    const net *data = board_link(&b->units[*unit], VFD_ROLE_DATA);
    if (!data ||
        vfd_port_at(b->units[data->unit].chip->outputs, data->shift)->role != VFD_ROLE_SERIAL_OUT)
        return false;
    *unit = data->unit;
    return true;
}

/* The C model knows what a latch does, mask ROM and all. */
static vfd_state after_latch(const bus_unit *t, uint64_t sent) {
    const vfd_inputs idle = vfd_role_active(t->chip, VFD_ROLE_CLEAR).low;
    const vfd_condition open = vfd_role_active(t->chip, VFD_ROLE_LATCH);
    vfd_state state = {.inputs = idle | open.low, .shift = sent & VFD_BITS(t->chip->stages)};
    vfd_step(t->chip, &state, idle | open.high);
    return state;
}

uint64_t bus_unit_latched(const bus_unit *t, uint64_t sent) {
    sent >>= t->lag;
    return t->chip->matrix ? after_latch(t, sent).latch : sent & VFD_BITS(t->chip->drivers);
}

static bool has_tied_clocks(const board_unit *u) {
    const vfd_port *ports = u->chip->inputs, *clock = vfd_role_port(u->chip, VFD_ROLE_CLOCK),
                   *latch = vfd_role_port(u->chip, VFD_ROLE_LATCH);
    return latch && !u->chip->transparent && latch->active_low == clock->active_low &&
           u->inputs[latch - ports].kind == NET_HOST &&
           same_net(&u->inputs[latch - ports], &u->inputs[clock - ports]);
}

bus_unit bus_unit_describe(const board *b, unsigned unit, findings *found) {
    const vfd_chip *chip = b->units[unit].chip;
    bus_unit t = {b, unit, chip, found, .wired = VFD_DRIVERS};
    t.lag = has_tied_clocks(&b->units[unit]);
    if (!t.lag)
        t.open = vfd_role_active(chip, chip->stages ? VFD_ROLE_LATCH : VFD_ROLE_CLOCK);
    t.latch = t.open.high | t.open.low;
    t.enable = vfd_role_active(chip, VFD_ROLE_ENABLE);
    t.dimmer = vfd_role_active(chip, VFD_ROLE_DIMMER);
    t.gates = t.enable.high | t.enable.low | t.dimmer.high | t.dimmer.low;
    t.sync = vfd_role_pins(chip, VFD_ROLE_SYNC);
    t.inverted = chip->stages ? vfd_role_active(chip, VFD_ROLE_CLOCK).low : 0;
    t.clear = vfd_role_pins(chip, VFD_ROLE_CLEAR);
    t.selected = vfd_role_active(chip, VFD_ROLE_SELECT);
    t.host_data = chip->stages && !bus_unit_linked(&t, VFD_ROLE_DATA);
    t.clears = chip->stages && !after_latch(&t, UINT64_MAX).shift;
    for (const vfd_port *port = chip->outputs; port->name; port++)
        if (port->role == VFD_ROLE_DRIVER && !port->ungated)
            t.gated |= vfd_port_mask(port);
    return t;
}

/* How far into the register the bits of these outputs lie. */
static unsigned depth_of(const bus_unit *t, vfd_outputs outputs) {
    unsigned depth = t->chip->stages + t->lag;
    while (depth && !(bus_unit_latched(t, UINT64_C(1) << (depth - 1)) & outputs))
        depth--;
    return depth;
}

static void measure_alone(bus_unit *t) {
    t->before = t->chain_needs = 0;
    t->head = t->unit;
    /* The count ends a chain that is wired as a ring. */
    for (unsigned n = 1; n < t->b->unit_count && go_upstream(t->b, &t->head); n++)
        t->before += t->b->units[t->head].chip->stages;
    const unsigned wired = depth_of(t, t->wired);
    t->length = t->reach = t->before + depth_of(t, VFD_DRIVERS);
    t->needed = wired ? t->before + wired : 0;
}

static bool latch_together(const bus_unit *a, const bus_unit *b) {
    return a->head == b->head && same_nets(a->b, a->unit, b->unit, VFD_ROLE_LATCH);
}

void bus_units_measure(bus_unit *bus_units) {
    static const vfd_role latch_roles[] = {VFD_ROLE_CLOCK, VFD_ROLE_LATCH, VFD_ROLE_ENABLE,
                                           VFD_ROLE_NONE};
    const board *b = bus_units->b;
    bus_unit *const end = bus_units + b->unit_count;
    for (bus_unit *t = bus_units; t < end; t++)
        measure_alone(t);
    for (bus_unit *t = bus_units; t < end; t++) {
        t->reports_latch = t->leads = true;
        for (const bus_unit *other = bus_units; other < t; other++) {
            t->reports_latch &= !bus_units_share(t, other, latch_roles);
            t->leads &= !latch_together(t, other);
        }
        for (const bus_unit *other = bus_units; other < end; other++) {
            if (other->reach <= t->reach || !latch_together(t, other))
                continue;
            if (other->reach > t->length)
                t->length = other->reach;
            if (other->wired & VFD_BITS(other->chip->drivers))
                t->needed = 0;
        }
    }
    for (bus_unit *t = bus_units; t < end; t++)
        for (const bus_unit *other = bus_units; other < end; other++)
            if (other->needed > t->chain_needs && latch_together(t, other))
                t->chain_needs = other->needed;
}

bool bus_unit_enabled(const bus_unit *t, vfd_inputs inputs) {
    const bool only_ungated = t->wired && !(t->wired & t->gated);
    return only_ungated || vfd_holds(t->enable, inputs) ||
           ((t->dimmer.high | t->dimmer.low) && vfd_holds(t->dimmer, inputs));
}

const char *bus_unit_pin(const bus_unit *t, vfd_role role) {
    return vfd_role_port(t->chip, role)->name;
}

const char *bus_unit_level(const bus_unit *t, vfd_role role, bool active) {
    return vfd_role_port(t->chip, role)->active_low == active ? "low" : "high";
}

const char *bus_unit_edge(const bus_unit *t) {
    return t->inverted ? "falling" : "rising";
}

bool bus_unit_linked(const bus_unit *t, vfd_role role) {
    return board_link(&t->b->units[t->unit], role);
}

bool bus_units_share(const bus_unit *a, const bus_unit *b, const vfd_role *roles) {
    while (*roles && same_nets(a->b, a->unit, b->unit, *roles))
        roles++;
    return !*roles;
}

bool bus_units_take_turns(const bus_unit *a, const bus_unit *b) {
    return a->head != b->head && a->chip->stages && b->chip->stages &&
           same_nets(a->b, a->head, b->head, VFD_ROLE_CLOCK) &&
           same_nets(a->b, a->head, b->head, VFD_ROLE_DATA) &&
           same_nets(a->b, a->unit, b->unit, VFD_ROLE_SELECT) &&
           !same_nets(a->b, a->unit, b->unit, VFD_ROLE_LATCH);
}

label bus_unit_name(const bus_unit *t) {
    label name = {""};
    append(name.text, sizeof name.text, "u%u", t->unit);
    return name;
}
