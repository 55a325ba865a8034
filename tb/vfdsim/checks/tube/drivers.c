#include "checks/tube/drivers.h"
#include "io/memory.h"
#include <stdlib.h>

struct line {
    unsigned high, unknown; /* how many of the electrode's outputs turn it on, and are unknown */
    vfd_time moved;    /* in the worst case: how soon it was on, or else how late it will be off */
    unsigned grid;     /* its number in the scan, from 1; 0 if it has none */
    uint64_t switched; /* the look that first sees it as it is now; 0 if it only glitched */
};

struct driver {
    vfd_outputs wired, inverted, on, unknown;
    struct line *lines[VFD_DOUT_BIT];
    vfd_condition driving; /* a three-state output turns nothing on unless this holds */
    vfd_inputs data;       /* the pin whose level no delay depends on */
    struct lag {
        vfd_inputs moved, levels;
        vfd_outputs outputs;
        vfd_time time;
    } lags[2]; /* the last that was found for turning off, and on */
};

void drivers_open(drivers *d, const tube_layout *w, const board *b) {
    *d = (drivers){w,
                   b,
                   allocate(b->unit_count, sizeof *d->units),
                   allocate(w->electrode_count, sizeof *d->lines),
                   .high = {{!w->grids[0]}},
                   .looks = 1,
                   .fallen = LONG_AGO};
    for (unsigned n = 0; n < w->electrode_count; n++) {
        const electrode *e = &w->electrodes[n];
        for (unsigned i = 0; i < e->pin_count; i++) {
            d->units[e->pins[i].unit].wired |= UINT64_C(1) << e->pins[i].bit;
            d->units[e->pins[i].unit].inverted |= (uint64_t)e->inverted << e->pins[i].bit;
            d->units[e->pins[i].unit].lines[e->pins[i].bit] = &d->lines[n];
        }
        d->lines[n].moved = LONG_AGO;
    }
    for (unsigned unit = 0; unit < b->unit_count; unit++) {
        const vfd_chip *chip = b->units[unit].chip;
        d->units[unit].data = vfd_role_pins(chip, VFD_ROLE_DATA);
        if (chip->output_stage == VFD_THREE_STATE)
            d->units[unit].driving = vfd_role_active(chip, VFD_ROLE_ENABLE);
    }
    for (unsigned grid = 0; grid < w->grid_count; grid++)
        d->lines[w->grids[grid]].grid = grid + 1;
    d->lines[0].high = 1; /* an element that lacks a grid or an anode does not wait for it */
}

void drivers_close(drivers *d) {
    free(d->units);
    free(d->lines);
}

vfd_outputs drivers_wired(const drivers *d, unsigned unit) {
    return d->units[unit].wired;
}

/* One of the electrode's outputs turns it on or lets it go, and takes until `moved` to do so. */
static void move(drivers *d, struct line *l, bool on, vfd_time moved) {
    if (on ? l->high++ : --l->high)
        return;
    const bool glitch = l->switched == d->looks;
    l->switched = glitch ? 0 : d->looks;
    l->moved = glitch ? LONG_AGO : on ? moved : moved + d->w->off_delay;
    if (!on)
        d->fallen = later(d->fallen, l->moved);
    if (l->grid && on) {
        SET_ADD(d->high, l->grid - 1);
    } else if (l->grid) {
        SET_REMOVE(d->high, l->grid - 1);
        SET_ADD(d->falling, l->grid - 1);
    }
}

/* The delay that keeps an electrode on for longest. */
static vfd_time worst_delay(const vfd_limit *path, bool on) {
    if (!path)
        return 0;
    const vfd_time fast = vfd_path_delay(path, VFD_CORNER_MIN);
    const vfd_time slow = vfd_path_delay(path, VFD_CORNER_MAX);
    /* One figure for both directions does not promise that all outputs move at one instant. */
    const bool lone = fast == slow && !(path->flags & (VFD_ONLY_RISING | VFD_ONLY_FALLING));
    return !on ? slow : lone ? fast - fast / 4 : fast;
}

/* The lag of output `bit` as this step moves it. A scan asks for the same one again and again. */
static const struct lag *lag_of(drivers *d, unsigned unit, const unit_pins *pins, unsigned bit,
                                bool on) {
    struct lag *lag = &d->units[unit].lags[on];
    const vfd_inputs moved = pins->before ^ pins->inputs,
                     levels = pins->inputs & ~d->units[unit].data;
    if (lag->moved == moved && lag->levels == levels && (lag->outputs >> bit & 1))
        return lag;
    const board_unit *u = &d->b->units[unit];
    const vfd_port *port = vfd_port_at(u->chip->outputs, bit);
    const vfd_outputs inverted = d->units[unit].inverted;
    const bool inverts = inverted >> bit & 1, rises = on != inverts;
    const vfd_limit *path =
        vfd_path_find(u->chip, u->vcc_mv, pins->before, pins->inputs, bit, rises);
    *lag = (struct lag){moved, levels,
                        vfd_port_mask(port) & (path ? path->outputs : VFD_DRIVERS) &
                            (inverts ? inverted : ~inverted),
                        worst_delay(path, on) + (on || rises ? 0 : port->fall)};
    return lag;
}

static inline void move_outputs(drivers *d, vfd_time time, unsigned unit, const unit_pins *pins,
                                vfd_outputs rest, bool on) {
    while (rest) {
        const struct lag *lag = lag_of(d, unit, pins, (unsigned)__builtin_ctzll(rest), on);
        const vfd_time moved = time + lag->time;
        vfd_outputs alike = rest & lag->outputs;
        rest &= ~alike;
        while (alike)
            move(d, d->units[unit].lines[take_lowest(&alike)], on, moved);
    }
}

/* A digit that lacks some elements would read as another, so it is left dark. */
static void set_unknown(drivers *d, struct driver *u, vfd_outputs unknown) {
    for (vfd_outputs rest = unknown ^ u->unknown; rest;) {
        const unsigned bit = take_lowest(&rest), change = unknown >> bit & 1 ? 1 : -1U;
        u->lines[bit]->unknown += change;
        d->unknown += change;
    }
    u->unknown = unknown;
    for (unsigned bank = 0; bank < d->w->bank_count; bank++) {
        d->blind[bank] = false;
        const element_group *group = &d->w->digits[digit_at(d->w, 0, bank)];
        for (unsigned e = group->first; e < group->end; e++)
            d->blind[bank] |= d->lines[d->w->elements[e].anode].unknown > 0;
    }
}

void drivers_step(drivers *d, vfd_time time, unsigned unit, const unit_pins *pins) {
    struct driver *u = &d->units[unit];
    const vfd_outputs unknown = pins->unknown & u->wired;
    const vfd_outputs on = vfd_holds(u->driving, pins->inputs)
                               ? (pins->ref ^ u->inverted) & u->wired & ~(unknown | pins->unpowered)
                               : 0;
    if (unknown != u->unknown)
        set_unknown(d, u, unknown);
    move_outputs(d, time, unit, pins, on & ~u->on, true);
    move_outputs(d, time, unit, pins, u->on & ~on, false);
    u->on = on;
}

void drivers_show(drivers *d, vfd_time time, unsigned unit, vfd_outputs outputs) {
    const vfd_inputs enabled = d->units[unit].driving.high;
    drivers_step(d, time, unit, &(unit_pins){enabled, enabled, .ref = outputs});
}

void drivers_host(drivers *d, vfd_time time, host_levels levels) {
    for (unsigned n = 1; n < d->w->electrode_count; n++) {
        const electrode *e = &d->w->electrodes[n];
        const bool on = !(levels & e->host) == e->inverted;
        if (e->host && on == !d->lines[n].high)
            move(d, &d->lines[n], on, time);
    }
}

/* An element glows while one of its electrodes is on and the other is still falling. Each such
 * overlap is added once, when the later of the two is switched. */
static void add_late_light(const drivers *d, const element_group *group, vfd_time now,
                           faint_light *late) {
    const struct line *grid = &d->lines[group->grid];
    const bool grid_on = grid->high, grid_switched = grid->switched == d->looks;
    const vfd_time grid_moved = later(now, grid->moved);
    const light_kind kind = grid_on ? LIGHT_LATE_ANODE : LIGHT_LATE_GRID;
    for (unsigned e = group->first; e < group->end; e++) {
        const struct line *anode = &d->lines[d->w->elements[e].anode];
        if (!anode->high != grid_on || !(grid_switched || anode->switched == d->looks))
            continue;
        const vfd_time lead = later(now, anode->moved) - grid_moved;
        faint_add(late, slot_of(d->w, kind, e), grid_on ? lead : -lead);
    }
}

static void find_late_light(drivers *d, vfd_time now, faint_light *late) {
    const tube_layout *w = d->w;
    grid_set live = d->falling;
    set_join(&live, &d->high);
    EACH_MEMBER(grid, live, 0, w->grid_count) {
        const struct line *l = &d->lines[w->grids[grid]];
        if (!l->high && l->moved <= now)
            SET_REMOVE(d->falling, grid);
        else
            for (unsigned bank = 0; bank < w->bank_count; bank++)
                add_late_light(d, &w->digits[digit_at(w, grid, bank)], now, late);
    }
}

/* This is the one place that says when an element glows. */
static void find_glowing(const drivers *d, element_group group, element_set *glowing) {
    if (!d->lines[group.grid].high)
        return;
    for (unsigned e = group.first; e < group.end; e++)
        glowing->words[e / 64] |= (uint64_t)(d->lines[d->w->elements[e].anode].high != 0) << e % 64;
}

void drivers_look(drivers *d, electrode_levels *s, faint_light *late) {
    const tube_layout *w = d->w;
    if (late && is_multiplexed(w) && !d->unknown && d->fallen > s->from)
        find_late_light(d, s->from, late);
    d->looks++;

    s->on.grids = d->high;
    elements_clear(w, &s->on.glowing);
    EACH_MEMBER(grid, d->high, 0, w->grid_count)
        for (unsigned bank = 0; bank < w->bank_count; bank++)
            if (!d->blind[bank])
                find_glowing(d, w->digits[digit_at(w, grid, bank)], &s->on.glowing);
    for (unsigned e = symbol_element(w, 0); e < w->element_count; e++)
        find_glowing(d, (element_group){e, e + 1, w->elements[e].grid}, &s->on.glowing);
    s->glows = !elements_none(w, &s->on.glowing);
}
