#include "sinks/tube/shifts.h"
#include "io/memory.h"
#include "sinks/tube/scene.h"
#include <inttypes.h>
#include <stdlib.h>

/* A capture whose clock is still for this long at its start did not start in mid-word. */
#define QUIET_START MICROSECONDS(100)

enum { CLK, DIN, LOAD }; /* in the inputs of every chip that shifts */

typedef struct {
    uint64_t bits;
    vfd_time time;
} word;

struct shifter {
    unsigned needed; /* 0 if it does not shift, or a unit further along speaks for it */
    bool transparent, started;
    bool open;      /* a transparent latch has opened, and no bit has come since */
    word current;   /* its time is that of the latch's edge, or of a later bit */
    uint64_t words; /* latched so far */
    word doubtful;  /* the first, if the capture may have missed its start */
    vfd_time start, first_clock, last_clock, longest_gap;
};

static bool same_net(const board_unit *a, const board_unit *b, unsigned input) {
    const net *m = &a->inputs[input], *n = &b->inputs[input];
    return m->kind == n->kind && m->unit == n->unit && m->shift == n->shift;
}

/* The unit whose dout is the din of `unit`; null if there is none. */
static const board_unit *feeder(const board *b, const board_unit *unit) {
    const net *din = &unit->inputs[DIN];
    return unit->chip->stages && din->kind == NET_LINK && din->shift == VFD_DOUT_BIT
               ? &b->units[din->unit]
               : NULL;
}

void shifts_open(shifts *s, const board *b, findings *found) {
    *s = (shifts){b, found, allocate(b->unit_count, sizeof *s->units)};
    for (unsigned u = 0; u < b->unit_count; u++) {
        const vfd_chip *chip = b->units[u].chip;
        s->units[u].transparent =
            vfd_path_find(chip, b->vcc_mv, VFD_LOAD, VFD_LOAD | VFD_CLK, 0, true) != NULL;
        /* Not `stages`: the DS8187's last stage drives no output. */
        s->units[u].needed = chip->stages ? chip->drivers : 0;
        const board_unit *from = feeder(b, &b->units[u]);
        for (unsigned n = 1; from && n < b->unit_count; n++, from = feeder(b, from))
            s->units[u].needed += from->chip->stages;
    }
    for (const board_unit *unit = b->units; unit < b->units + b->unit_count; unit++) {
        const board_unit *from = feeder(b, unit);
        if (from && from != unit && same_net(from, unit, LOAD))
            s->units[from - b->units].needed = 0;
    }
}

static void judge(const shifts *s, unsigned unit, word w) {
    /* With no new bits, a latch takes the same word again. */
    if (w.bits && w.bits < s->units[unit].needed)
        findings_add(s->found, WARNS, "short-shift", w.time,
                     "u%u latches after %" PRIu64 " of the %u bits that it needs", unit, w.bits,
                     s->units[unit].needed);
}

/* On a shared bus, the bits before one chip's latch were not meant for the others. */
static void claim_bus(shifts *s, unsigned unit) {
    const board_unit *self = &s->b->units[unit];
    for (unsigned u = 0; u < s->b->unit_count; u++) {
        const board_unit *other = &s->b->units[u];
        if (s->units[u].needed && !s->units[u].open && !other->chip->shifts.high &&
            same_net(self, other, CLK) && same_net(self, other, DIN) &&
            !same_net(self, other, LOAD))
            s->units[u].current.bits = 0;
    }
}

static void latch(shifts *s, unsigned unit) {
    struct shifter *u = &s->units[unit];
    const vfd_time lead = u->first_clock - u->start;
    if (!u->words++ && (lead < QUIET_START || lead / 4 < u->longest_gap))
        u->doubtful = u->current;
    else
        judge(s, unit, u->current);
    u->current.bits = 0;
    u->open = false;
    claim_bus(s, unit);
}

static void count_bit(struct shifter *u, vfd_time time) {
    if (!u->words && !u->current.bits)
        u->first_clock = time;
    else if (!u->words)
        u->longest_gap = later(u->longest_gap, time - u->last_clock);
    u->last_clock = time;
    u->current = (word){u->current.bits + 1, time};
    u->open = false;
}

void shifts_step(shifts *s, vfd_time time, unsigned unit, const unit_pins *pins) {
    struct shifter *u = &s->units[unit];
    if (!u->needed)
        return;
    if (!u->started)
        u->start = time;
    u->started = true;

    const vfd_inputs rose = pins->inputs & ~pins->before, fell = pins->before & ~pins->inputs;
    if (rose & VFD_LOAD)
        u->current.time = time;
    if ((u->transparent ? fell : rose) & VFD_LOAD)
        latch(s, unit);
    if ((rose & VFD_CLK) && vfd_holds(s->b->units[unit].chip->shifts, pins->inputs))
        count_bit(u, time);
    u->open |= u->transparent && (rose & VFD_LOAD);
}

void shifts_finish(shifts *s) {
    for (unsigned unit = 0; unit < s->b->unit_count; unit++) {
        if (s->units[unit].open)
            latch(s, unit);
        /* Nobody captures just the tail of one word. */
        if (s->units[unit].words == 1)
            judge(s, unit, s->units[unit].doubtful);
    }
}

void shifts_close(shifts *s) {
    free(s->units);
}
