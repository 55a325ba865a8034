#include "checks/tube/drivers.h"
#include "checks/electrical/ratings.h"
#include "io/memory.h"
#include <stdlib.h>
#include <string.h>

struct line {
    unsigned high, unknown; /* how many of the electrode's outputs are */
    vfd_time moved; /* in the worst case: how soon it was on, or else how late it will be off */
    grid_set grid;  /* its place in a pattern */
    unsigned bank;
    glyph anode;

    unsigned judged; /* `high` when the rules were last checked */
    vfd_time since;
};

struct driver {
    vfd_outputs wired, on, unknown;
    struct line *lines[VFD_DOUT_BIT];
    vfd_inputs data; /* the pin whose level no delay depends on */
    struct lag {
        vfd_inputs moved, levels;
        vfd_outputs outputs;
        vfd_time time;
    } lags[2]; /* the last that was found for a fall, and for a rise */
};

void drivers_open(drivers *d, const tube_layout *w, const board *b, findings *found) {
    *d = (drivers){w,
                   b,
                   found,
                   allocate(b->unit_count, sizeof *d->units),
                   allocate(w->electrode_count, sizeof *d->lines),
                   .has_rules = w->ratings.first_line,
                   .high.grids = !w->grids[0],
                   .fallen = LONG_AGO,
                   .was_fallen = LONG_AGO};
    for (unsigned n = 0; n < w->electrode_count; n++) {
        const electrode *e = &w->electrodes[n];
        for (unsigned i = 0; i < e->pin_count; i++) {
            d->units[e->pins[i].unit].wired |= UINT64_C(1) << e->pins[i].bit;
            d->units[e->pins[i].unit].lines[e->pins[i].bit] = &d->lines[n];
        }
        d->has_rules |= e->pin_count > 1;
    }
    for (unsigned unit = 0; unit < b->unit_count; unit++)
        d->units[unit].data = vfd_role_pins(b->units[unit].chip, VFD_ROLE_DATA);
    for (unsigned grid = 0; grid < w->grid_count; grid++)
        d->lines[w->grids[grid]].grid = grid_bit(grid);
    for (unsigned bank = 0; bank < w->bank_count; bank++)
        for (unsigned s = 0; s < SEGMENTS; s++) {
            d->lines[w->banks[bank][s]].bank = bank;
            d->lines[w->banks[bank][s]].anode |= (glyph)1 << s;
        }
    d->lines[0].high = 1; /* an element that lacks a grid or an anode does not wait for it */
}

void drivers_close(drivers *d) {
    free(d->units);
    free(d->lines);
}

vfd_outputs drivers_wired(const drivers *d, unsigned unit) {
    return d->units[unit].wired;
}

/* One of the electrode's outputs rises or falls, and takes until `moved` to do so. */
static void move(drivers *d, struct line *l, bool rises, vfd_time moved) {
    if (rises ? l->high++ : --l->high)
        return;
    l->moved = moved;
    d->high.grids ^= l->grid;
    d->high.anodes[l->bank] ^= l->anode;
}

/* The delay that keeps an output high for longest. */
static vfd_time worst_delay(const vfd_limit *path, bool rises) {
    if (!path)
        return 0;
    const vfd_time fast = vfd_path_delay(path, VFD_CORNER_MIN);
    const vfd_time slow = vfd_path_delay(path, VFD_CORNER_MAX);
    /* One figure for both directions does not promise that all outputs move at one instant. */
    const bool lone = fast == slow && !(path->flags & (VFD_ONLY_RISING | VFD_ONLY_FALLING));
    return !rises ? slow : lone ? fast - fast / 4 : fast;
}

/* The lag of output `bit` as this step moves it. A scan asks for the same one again and again. */
static const struct lag *lag_of(drivers *d, unsigned unit, const unit_pins *pins, unsigned bit,
                                bool rises) {
    struct lag *lag = &d->units[unit].lags[rises];
    const vfd_inputs moved = pins->before ^ pins->inputs,
                     levels = pins->inputs & ~d->units[unit].data;
    if (lag->moved == moved && lag->levels == levels && (lag->outputs >> bit & 1))
        return lag;
    const board_unit *u = &d->b->units[unit];
    const vfd_port *port = vfd_port_at(u->chip->outputs, bit);
    const vfd_limit *path =
        vfd_path_find(u->chip, u->vcc_mv, pins->before, pins->inputs, bit, rises);
    *lag = (struct lag){moved, levels, vfd_port_mask(port) & (path ? path->outputs : VFD_DRIVERS),
                        worst_delay(path, rises) + (rises ? 0 : port->fall)};
    return lag;
}

static inline void move_outputs(drivers *d, vfd_time time, unsigned unit, const unit_pins *pins,
                                vfd_outputs rest, bool rises) {
    while (rest) {
        const struct lag *lag = lag_of(d, unit, pins, (unsigned)__builtin_ctzll(rest), rises);
        const vfd_time moved = time + lag->time;
        vfd_outputs alike = rest & lag->outputs;
        rest &= ~alike;
        while (alike)
            move(d, d->units[unit].lines[take_lowest(&alike)], rises, moved);
        if (!rises)
            d->fallen = later(d->fallen, moved);
    }
}

/* A digit that lacks some segments would read as another, so it is left dark. */
static void set_unknown(drivers *d, struct driver *u, vfd_outputs unknown) {
    for (vfd_outputs rest = unknown ^ u->unknown; rest;) {
        const unsigned bit = take_lowest(&rest), change = unknown >> bit & 1 ? 1 : -1U;
        u->lines[bit]->unknown += change;
        d->unknown += change;
    }
    u->unknown = unknown;
    for (unsigned bank = 0; bank < d->w->bank_count; bank++) {
        d->blind[bank] = false;
        for (unsigned s = 0; s < SEGMENTS; s++)
            d->blind[bank] |= d->lines[d->w->banks[bank][s]].unknown > 0;
    }
}

void drivers_step(drivers *d, vfd_time time, unsigned unit, const unit_pins *pins) {
    struct driver *u = &d->units[unit];
    const vfd_outputs unknown = pins->unknown & u->wired, on = pins->ref & u->wired & ~unknown;
    if (unknown != u->unknown)
        set_unknown(d, u, unknown);
    move_outputs(d, time, unit, pins, on & ~u->on, true);
    move_outputs(d, time, unit, pins, u->on & ~on, false);
    u->on = on;
}

void drivers_host(drivers *d, vfd_time time, host_levels levels) {
    for (unsigned n = 1; n < d->w->electrode_count; n++) {
        const host_levels pin = d->w->electrodes[n].host;
        if (pin && !(levels & pin) != !d->lines[n].high)
            move(d, &d->lines[n], levels & pin, time);
    }
}

static void check_rules(drivers *d, vfd_time time) {
    for (unsigned n = 1; n < d->w->electrode_count; n++) {
        const electrode *e = &d->w->electrodes[n];
        struct line *l = &d->lines[n];
        if (l->high == l->judged)
            continue;
        if (l->high && l->high + l->unknown < e->pin_count && !e->diodes)
            findings_add(d->found, FINDING_TIED_OUTPUTS, time,
                         "%s are tied together, and are driven to opposite levels", e->name.text);
        if (!l->high)
            ratings_check_pulse(d->w, d->b, e, l->since, time, d->found);
        if (!l->judged)
            l->since = time;
        l->judged = l->high;
    }
}

void drivers_break(drivers *d, vfd_time from, vfd_time to) {
    for (unsigned n = 1; n < d->w->electrode_count; n++) {
        struct line *l = &d->lines[n];
        if (l->judged)
            ratings_check_pulse(d->w, d->b, &d->w->electrodes[n], l->since, from, d->found);
        l->since = to;
    }
}

/* Adds the time for which each of these grids may overlap with each of these anodes. One side is
 * on, and the other is falling. */
static inline void add_overlaps(const drivers *d, vfd_time now, grid_set grids, unsigned bank,
                                uint64_t anodes, light_kind kind, exposure *x) {
    struct {
        unsigned segment;
        vfd_time moved;
    } met[SEGMENTS];
    unsigned count = 0;
    for (; grids && anodes; count++) {
        met[count].segment = take_lowest(&anodes);
        met[count].moved = later(now, d->lines[d->w->banks[bank][met[count].segment]].moved);
    }
    while (count && grids) {
        const unsigned grid = take_lowest(&grids);
        const vfd_time moved = later(now, d->lines[d->w->grids[grid]].moved);
        vfd_time *light = x->light[kind] + segment_element(digit_at(d->w, grid, bank), 0);
        for (unsigned i = 0; i < count; i++)
            light[met[i].segment] +=
                later(0, kind == LIGHT_LATE_GRID ? moved - met[i].moved : met[i].moved - moved);
    }
}

/* Each overlap is added once, when the later of its two electrodes is switched. */
static void add_late_light(drivers *d, const pattern *before, vfd_time now, exposure *x) {
    const grid_set on = d->high.grids, switched = on ^ before->grids;
    const grid_set off = d->falling.grids = (d->falling.grids | before->grids) & ~on;
    for (unsigned bank = 0; bank < d->w->bank_count; bank++) {
        const glyph lit = d->high.anodes[bank], changed = lit ^ before->anodes[bank];
        const glyph falling = (d->falling.anodes[bank] | before->anodes[bank]) & ~lit;
        d->falling.anodes[bank] = falling;
        add_overlaps(d, now, on & switched, bank, falling, LIGHT_LATE_ANODE, x);
        add_overlaps(d, now, on & ~switched, bank, falling & changed, LIGHT_LATE_ANODE, x);
        add_overlaps(d, now, off & switched, bank, lit, LIGHT_LATE_GRID, x);
        add_overlaps(d, now, off & ~switched, bank, lit & changed, LIGHT_LATE_GRID, x);
    }
}

void drivers_look(drivers *d, electrode_levels *s, exposure *x) {
    const tube_layout *w = d->w;
    if (d->has_rules)
        check_rules(d, s->from);
    if (d->was_fallen <= s->from) {
        d->falling.grids = 0;
        memset(d->falling.anodes, 0, w->bank_count * sizeof *d->falling.anodes);
    }
    d->was_fallen = d->fallen;
    if (is_multiplexed(w) && !d->unknown)
        add_late_light(d, &s->on, s->from, x);

    glyph any = 0;
    s->on.grids = d->high.grids;
    for (unsigned bank = 0; bank < w->bank_count; bank++)
        any |= s->on.anodes[bank] =
            d->lines[w->bank_grids[bank]].high && !d->blind[bank] ? d->high.anodes[bank] : 0;
    s->on.symbols = 0;
    for (unsigned i = 0; i < w->symbol_count; i++)
        if (d->lines[w->symbols[i].grid].high && d->lines[w->symbols[i].anode].high)
            s->on.symbols |= UINT64_C(1) << i;
    s->glows = (any && s->on.grids) || s->on.symbols;
}
