/* Changes at one time happen together, so each instant is judged once it is over. */
#include "checks/electrical/loads.h"
#include "checks/electrical/current.h"
#include "checks/electrical/ratings.h"
#include "checks/electrical/thresholds.h"
#include "io/bits.h"
#include "io/memory.h"
#include <stdlib.h>

typedef struct {
    vfd_outputs on, unknown;
    vfd_outputs moved; /* in this instant */
    vfd_outputs wired;
    unsigned electrodes[VFD_DOUT_BIT];
} driver;

typedef struct {
    unsigned high; /* how many of its outputs are */
    output_current outputs[MAX_TIED];
} load;

struct loads {
    observer observer;
    const tube_layout *w;
    const board *b;
    result *result;
    driver *units;
    load *loads;       /* by electrode */
    unsigned *sharing; /* by electrode: the fewest outputs that have carried its current */
    vfd_time now;
    bool judged; /* what does not depend on the pins */
};

static void judge_electrode(loads *l, unsigned n) {
    const electrode *e = &l->w->electrodes[n];
    load *d = &l->loads[n];
    unsigned high = 0, unknown = 0;
    for (unsigned i = 0; i < e->pin_count; i++) {
        high += (unsigned)(l->units[e->pins[i].unit].on >> e->pins[i].bit & 1);
        unknown += (unsigned)(l->units[e->pins[i].unit].unknown >> e->pins[i].bit & 1);
    }
    if (high != d->high && high && high + unknown < e->pin_count && !e->diodes)
        findings_add(&l->result->findings, FINDING_TIED_OUTPUTS, l->now,
                     "%s are tied together, and are driven to opposite levels", e->name.text);
    d->high = high;
    const unsigned sharing = e->diodes && high ? high + unknown : e->pin_count;
    if (sharing < l->sharing[n])
        l->sharing[n] = sharing;
    for (unsigned i = 0; i < e->pin_count; i++)
        current_set(&d->outputs[i], l->now,
                    l->units[e->pins[i].unit].on >> e->pins[i].bit & 1 ? sharing : 0);
}

static void warn_of_unused(loads *l, unsigned unit, vfd_outputs risen) {
    const vfd_chip *chip = l->b->units[unit].chip;
    if (risen && l->units[unit].wired && chip->electrical->keep_unused_low)
        findings_add(&l->result->findings, FINDING_UNUSED_OUTPUT, l->now,
                     "%s is on, and drives nothing in the tube file\n"
                     "The %s's datasheet asks that the bits of unused outputs be 0.\n"
                     "Clear that bit, or name the output under [symbols] if it is in use.",
                     driver_label(l->b, unit, take_lowest(&risen)).text, chip->id);
}

static void judge_instant(loads *l) {
    for (unsigned unit = 0; unit < l->b->unit_count; unit++) {
        driver *u = &l->units[unit];
        warn_of_unused(l, unit, u->moved & u->on & ~u->wired);
        for (u->moved &= u->wired; u->moved;)
            judge_electrode(l, u->electrodes[take_lowest(&u->moved)]);
    }
}

static void on_step(observer *self, vfd_time time, unsigned unit, const unit_pins *pins) {
    loads *l = (loads *)self;
    driver *u = &l->units[unit];
    const vfd_outputs unknown = pins->unknown & VFD_DRIVERS,
                      on = pins->ref & VFD_DRIVERS & ~unknown;
    if (time != l->now)
        judge_instant(l);
    l->now = time;
    u->moved |= (on ^ u->on) | (unknown ^ u->unknown);
    u->on = on;
    u->unknown = unknown;
}

/* What the outputs did in the gap is not known, so they count as low. */
static void on_gap(observer *self, vfd_time from, vfd_time to) {
    loads *l = (loads *)self;
    (void)to;
    for (unsigned unit = 0; unit < l->b->unit_count; unit++)
        on_step(self, from, unit, &(unit_pins){.unknown = VFD_DRIVERS});
    judge_instant(l);
}

static void check_packages(loads *l, const electrode *e) {
    for (unsigned i = 1; i < e->pin_count && !e->diodes; i++) {
        const vfd_chip *chip = l->b->units[e->pins[i].unit].chip;
        if (!chip->electrical->tie_within_package)
            chip = l->b->units[e->pins->unit].chip;
        if (e->pins[i].unit == e->pins->unit || !chip->electrical->tie_within_package)
            continue;
        findings_add(&l->result->findings, FINDING_TIED_OUTPUTS, l->result->start,
                     "%s are tied together, and are in two packages\n"
                     "The %s's datasheet allows that only within one package.\n"
                     "Tie outputs of one chip, or join these through diodes and write | for +.",
                     e->name.text, chip->id);
        return;
    }
}

static void judge_so_far(loads *l, vfd_time time) {
    const tube_layout *w = l->w;
    bool scanned[2] = {false, false}; /* some anode, or some grid, has shown its duty */
    judge_instant(l);
    for (unsigned n = 0; n < w->electrode_count; n++)
        for (unsigned i = 0; i < w->electrodes[n].pin_count; i++)
            scanned[w->electrodes[n].is_grid] |= l->loads[n].outputs[i].pulses >= PULSES_FOR_A_DUTY;
    for (unsigned n = 0; n < w->electrode_count; n++) {
        const electrode *e = &w->electrodes[n];
        if (!l->judged)
            check_packages(l, e);
        for (unsigned i = 0; i < e->pin_count; i++)
            current_review(&l->loads[n].outputs[i], time,
                           scanned[e->is_grid] ? 0
                           : e->is_grid        ? 1.0 / w->grid_count
                                               : 1);
    }
    if (!l->judged)
        ratings_check_conditions(w, l->b, l->result);
    ratings_check_dissipation(w, l->b, l->sharing, l->result);
    l->judged = true;
}

static void on_review(observer *self, vfd_time time, finding_id id) {
    if (finding_types[id].about == ABOUT_TUBE || finding_types[id].about == ABOUT_VOLTS)
        judge_so_far((loads *)self, time);
}

static bool has_rules(const tube_layout *w, const board *b) {
    bool any = w->ratings.first_line;
    for (const electrode *e = w->electrodes; e < w->electrodes + w->electrode_count; e++)
        any |= e->pin_count > 1 ||
               (e->pin_count && b->units[e->pins->unit].chip->electrical->keep_unused_low);
    return any;
}

loads *loads_open(const tube_layout *w, const board *b, result *r) {
    if (!has_rules(w, b))
        return NULL;
    loads *l = allocate(1, sizeof *l);
    *l = (loads){{.step = on_step, .outputs = VFD_DRIVERS, .gap = on_gap, .review = on_review},
                 w,
                 b,
                 r,
                 allocate(b->unit_count, sizeof *l->units),
                 allocate(w->electrode_count, sizeof *l->loads),
                 .sharing = allocate(w->electrode_count, sizeof *l->sharing)};
    for (unsigned n = 0; n < w->electrode_count; n++) {
        const electrode *e = &w->electrodes[n];
        l->sharing[n] = e->pin_count;
        for (unsigned i = 0; i < e->pin_count; i++) {
            l->units[e->pins[i].unit].wired |= UINT64_C(1) << e->pins[i].bit;
            l->units[e->pins[i].unit].electrodes[e->pins[i].bit] = n;
            l->loads[n].outputs[i] =
                (output_current){e, b->units[e->pins[i].unit].chip, ratings_drive(w, b, e, i),
                                 ratings_ma(w, e), .result = r};
        }
    }
    return l;
}

observer *loads_observer(loads *l) {
    return &l->observer;
}

void loads_finish(loads *l) {
    judge_so_far(l, l->result->end);
}

void loads_close(loads *l) {
    if (!l)
        return;
    free(l->units);
    free(l->loads);
    free(l->sharing);
    free(l);
}
