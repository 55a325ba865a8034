#include "sinks/tube/drivers.h"
#include "io/memory.h"
#include <stdlib.h>

/* A pause of the clock that ends a word. Bit-banging firmware takes about 15 us a bit. */
#define WORD_GAP MICROSECONDS(50)

struct driver {
    vfd_outputs wired, on, latched;
    vfd_time moved[VFD_DOUT_BIT]; /* each output's last change, with its worst-case delay */
    /* A second model, whose outputs are always enabled. */
    vfd_state twin;
    vfd_inputs enables, enabled; /* the pins that blank or dim, and their levels for full light */
    bool started;
};

static const struct {
    const char *name;
    bool level;
} enable_pins[] = {{"blank", false}, {"gren", true},   {"blank_in", true},
                   {"vk", false},    {"gate1", false}, {"gate2", false}};

void drivers_open(drivers *d, const wiring *w, const board *b) {
    *d = (drivers){w, b, allocate(b->unit_count, sizeof *d->units), LONG_AGO};
    for (const electrode *e = w->electrodes; e < w->electrodes + w->electrode_count; e++)
        for (unsigned i = 0; i < e->pin_count; i++) {
            d->units[e->pins[i].unit].wired |= UINT64_C(1) << e->pins[i].bit;
            d->units[e->pins[i].unit].moved[e->pins[i].bit] = LONG_AGO;
        }
    for (unsigned u = 0; u < b->unit_count; u++)
        for (size_t i = 0; i < COUNT(enable_pins); i++) {
            const vfd_port *port = vfd_port_find(b->units[u].chip->inputs, enable_pins[i].name);
            const vfd_inputs pin = port ? 1U << port->shift : 0;
            d->units[u].enables |= pin;
            d->units[u].enabled |= enable_pins[i].level ? pin : 0;
        }
}

void drivers_close(drivers *d) {
    free(d->units);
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

bool drivers_step(drivers *d, vfd_time time, unsigned unit, const unit_pins *pins) {
    struct driver *u = &d->units[unit];
    if (!u->wired)
        return false;
    const vfd_chip *chip = d->b->units[unit].chip;
    const vfd_inputs forced = (pins->inputs & ~u->enables) | u->enabled;
    const vfd_outputs on = pins->ref & u->wired;
    const vfd_outputs latched =
        u->wired & (u->started ? vfd_step : vfd_start)(chip, &u->twin, forced);
    const bool moved = on != u->on, relatched = latched != u->latched;

    for (vfd_outputs rest = on ^ u->on; rest;) {
        const unsigned bit = take_lowest(&rest);
        const bool rises = on >> bit & 1;
        const vfd_limit *path =
            vfd_path_find(chip, d->b->vcc_mv, pins->before, pins->inputs, bit, rises);
        u->moved[bit] = time + worst_delay(path, rises);
    }

    const vfd_inputs rose = pins->inputs & ~pins->before, fell = pins->before & ~pins->inputs;
    const bool through = chip->stages && (rose & VFD_CLK) && (pins->before & VFD_LOAD);
    const bool ends = d->ripple_until > time && !through && (moved || (fell & VFD_LOAD));
    if (moved && through)
        d->ripple_until = time + WORD_GAP;
    else if (ends)
        d->ripple_until = time;

    u->on = on;
    u->latched = latched;
    u->started = true;
    return moved || relatched || ends;
}

static unsigned count_high(const drivers *d, const electrode *e, bool latched) {
    unsigned high = 0;
    for (unsigned i = 0; i < e->pin_count; i++) {
        const struct driver *u = &d->units[e->pins[i].unit];
        high += ((latched ? u->latched : u->on) >> e->pins[i].bit & 1) != 0;
    }
    return high;
}

unsigned drivers_high(const drivers *d, const electrode *e) {
    return count_high(d, e, false);
}

static void look(const drivers *d, bool latched, levels *l) {
    const wiring *w = d->w;
    l->grids = 0;
    for (unsigned g = 0; g < w->grid_count; g++)
        if (count_high(d, &w->electrodes[w->grids[g]], latched))
            l->grids |= grid_bit(g);
    for (unsigned bank = 0; bank < w->bank_count; bank++) {
        unsigned set = 0;
        for (unsigned s = 0; s < SEGMENTS; s++)
            if (count_high(d, &w->electrodes[w->banks[bank][s]], latched))
                set |= 1U << s;
        l->segments[bank] = (glyph)set;
        l->grids |= set && !w->grids[0];
    }
}

void drivers_look(const drivers *d, scene *s) {
    look(d, false, &s->on);
    look(d, true, &s->latched);
}

vfd_time drivers_off_by(const drivers *d, const electrode *e) {
    vfd_time time = LONG_AGO;
    for (unsigned i = 0; i < e->pin_count; i++)
        time = later(time, d->units[e->pins[i].unit].moved[e->pins[i].bit]);
    return time;
}

vfd_time drivers_on_from(const drivers *d, const electrode *e) {
    vfd_time time = INT64_MAX;
    for (unsigned i = 0; i < e->pin_count; i++) {
        const struct driver *u = &d->units[e->pins[i].unit];
        if (u->on >> e->pins[i].bit & 1)
            time = earlier(time, u->moved[e->pins[i].bit]);
    }
    return time;
}
