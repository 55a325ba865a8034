#include "checks/tube/drivers.h"
#include "io/memory.h"
#include <stdlib.h>

/* Some anodes of a bank, in the order of their elements in each of its digits. */
struct anodes {
    uint64_t high, falling; /* the second may not be off yet */
    uint64_t switched;      /* since the last look */
};

struct line {
    unsigned high, unknown; /* how many of the electrode's outputs turn it on, and are unknown */
    vfd_time moved;    /* in the worst case: how soon it was on, or else how late it will be off */
    unsigned grid;     /* its number in the scan, from 1; 0 if it has none */
    uint64_t switched; /* the look that first sees it as it is now; 0 if it only glitched */
    struct anodes *anodes;
    uint64_t anode; /* its bit among those */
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

static void place_anodes(drivers *d) {
    const tube_layout *w = d->w;
    for (const element_group *group = w->digits; group < w->digits + digit_count(w); group++)
        if (group->end - group->first > 64 * d->anode_words)
            d->anode_words = (group->end - group->first + 63) / 64;
    const size_t words = (size_t)w->bank_count * d->anode_words;
    d->anodes = allocate(words + 1, sizeof *d->anodes);
    for (unsigned n = 0; n < w->electrode_count; n++)
        d->lines[n].anodes = &d->anodes[words];
    for (unsigned bank = 0; bank < w->bank_count; bank++) {
        const element_group *group = &w->digits[digit_at(w, 0, bank)];
        for (unsigned i = 0; i < group->end - group->first; i++) {
            struct line *l = &d->lines[w->elements[group->first + i].anode];
            l->anodes = &d->anodes[bank * d->anode_words + i / 64];
            l->anode = UINT64_C(1) << i % 64;
        }
    }
}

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
    place_anodes(d);
    d->lines[0].high = 1; /* an element that lacks a grid or an anode does not wait for it */
}

void drivers_close(drivers *d) {
    free(d->units);
    free(d->lines);
    free(d->anodes);
}

vfd_outputs drivers_wired(const drivers *d, unsigned unit) {
    return d->units[unit].wired;
}

static bool is_on_while_blanked(const drivers *d, unsigned n) {
    const electrode *e = &d->w->electrodes[n];
    const vfd_chip *chip = d->b->units[e->pins->unit].chip;
    return !n || (e->inverted && e->pin_count && chip->output_stage != VFD_THREE_STATE &&
                  vfd_role_pins(chip, VFD_ROLE_ENABLE));
}

bool drivers_light_while_blanked(const drivers *d) {
    for (const element *e = d->w->elements; e < d->w->elements + symbol_element(d->w, 0); e++)
        if (is_on_while_blanked(d, e->grid) && is_on_while_blanked(d, e->anode))
            return true;
    return false;
}

/* One of the electrode's outputs turns it on or lets it go, and takes until `moved` to do so. */
static void move(drivers *d, struct line *l, bool on, vfd_time moved) {
    if (on ? l->high++ : --l->high)
        return;
    const bool glitch = l->switched == d->looks;
    l->switched = glitch ? 0 : d->looks;
    l->moved = glitch ? LONG_AGO : on ? moved : moved + d->w->off_delay;
    l->anodes->high ^= l->anode;
    l->anodes->switched ^= l->anode;
    if (!on) {
        l->anodes->falling |= l->anode;
        d->fallen = later(d->fallen, l->moved);
    }
    if (l->grid && on) {
        SET_ADD(d->high, l->grid - 1);
        SET_REMOVE(d->falling, l->grid - 1);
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

/* Once all that fell is off, the search for late light need not look at any of it. */
static void forget_fallen(drivers *d, vfd_time now) {
    if (d->fallen > now)
        return;
    d->falling = (grid_set){0};
    for (unsigned i = 0; i < d->w->bank_count * d->anode_words; i++)
        d->anodes[i].falling = 0;
}

void drivers_step(drivers *d, vfd_time time, unsigned unit, const unit_pins *pins) {
    struct driver *u = &d->units[unit];
    const vfd_outputs unknown = pins->unknown & u->wired;
    const vfd_outputs on = vfd_holds(u->driving, pins->inputs)
                               ? (pins->ref ^ u->inverted) & u->wired & ~(unknown | pins->unpowered)
                               : 0;
    if (unknown != u->unknown)
        set_unknown(d, u, unknown);
    forget_fallen(d, time);
    move_outputs(d, time, unit, pins, on & ~u->on, true);
    move_outputs(d, time, unit, pins, u->on & ~on, false);
    u->on = on;
}

void drivers_show(drivers *d, vfd_time time, unsigned unit, vfd_outputs outputs) {
    const vfd_inputs enabled = d->units[unit].driving.high;
    drivers_step(d, time, unit, &(unit_pins){enabled, enabled, .ref = outputs});
}

void drivers_host(drivers *d, vfd_time time, host_levels levels) {
    forget_fallen(d, time);
    for (unsigned n = 1; n < d->w->electrode_count; n++) {
        const electrode *e = &d->w->electrodes[n];
        const bool on = !(levels & e->host) == e->inverted;
        if (e->host && on == !d->lines[n].high)
            move(d, &d->lines[n], on, time);
    }
}

/* An element glows while one of its electrodes is on and the other is still falling. Each such
 * overlap is added once, when the later of the two is switched. */
static void add_late_light(const drivers *d, unsigned number, bool grid_on, vfd_time now,
                           faint_light *late) {
    const tube_layout *w = d->w;
    const struct line *grid = &d->lines[w->grids[number]];
    const uint64_t with_grid = grid->switched == d->looks ? UINT64_MAX : 0;
    const vfd_time grid_moved = later(now, grid->moved);
    const light_kind kind = grid_on ? LIGHT_LATE_ANODE : LIGHT_LATE_GRID;
    for (unsigned bank = 0; bank < w->bank_count; bank++) {
        const element_group *group = &w->digits[digit_at(w, number, bank)];
        const struct anodes *a = &d->anodes[(size_t)bank * d->anode_words];
        for (unsigned first = group->first; first < group->end; first += 64, a++) {
            uint64_t rest = grid_on ? a->falling & ~a->high : a->high;
            for (rest &= with_grid | a->switched; rest;) {
                const unsigned e = first + take_lowest(&rest);
                const vfd_time lead = later(now, d->lines[w->elements[e].anode].moved) - grid_moved;
                faint_add(late, slot_of(w, kind, e), grid_on ? lead : -lead);
            }
        }
    }
}

static void find_late_light(const drivers *d, vfd_time now, faint_light *late) {
    EACH_MEMBER(grid, d->high, 0, d->w->grid_count)
        add_late_light(d, grid, true, now, late);
    EACH_MEMBER(grid, d->falling, 0, d->w->grid_count)
        add_late_light(d, grid, false, now, late);
}

static void light_digit(const drivers *d, const element_group *group, unsigned bank,
                        element_set *glowing) {
    const struct anodes *a = &d->anodes[(size_t)bank * d->anode_words];
    for (unsigned first = group->first; first < group->end; first += 64, a++) {
        glowing->words[first / 64] |= a->high << first % 64;
        if (first % 64 && a->high >> (64 - first % 64))
            glowing->words[first / 64 + 1] |= a->high >> (64 - first % 64);
    }
}

/* This is the one place that says when an element glows. */
static void find_glowing(const drivers *d, element_set *glowing) {
    const tube_layout *w = d->w;
    elements_clear(w, glowing);
    EACH_MEMBER(grid, d->high, 0, w->grid_count)
        for (unsigned bank = 0; bank < w->bank_count; bank++) {
            const element_group *group = &w->digits[digit_at(w, grid, bank)];
            if (d->lines[group->grid].high && !d->blind[bank])
                light_digit(d, group, bank, glowing);
        }
    for (unsigned e = symbol_element(w, 0); e < w->element_count; e++)
        if (d->lines[w->elements[e].grid].high && d->lines[w->elements[e].anode].high)
            SET_ADD(*glowing, e);
}

void drivers_look(drivers *d, electrode_levels *s, faint_light *late) {
    const tube_layout *w = d->w;
    if (late && is_multiplexed(w) && !d->unknown && d->fallen > s->from)
        find_late_light(d, s->from, late);
    d->looks++;
    for (unsigned i = 0; i < w->bank_count * d->anode_words; i++)
        d->anodes[i].switched = 0;

    s->on.grids = d->high;
    find_glowing(d, &s->on.glowing);
    s->glows = !elements_none(w, &s->on.glowing);
}
