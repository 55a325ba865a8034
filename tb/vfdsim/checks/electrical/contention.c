/* A pin that the host lets go of may move too, and the bench says so only after that step. So each
 * move waits here until its instant is over. */
#include "checks/electrical/contention.h"
#include "io/memory.h"

struct contention {
    observer observer;
    const board *b;
    findings *found;
    bool waiting;
    vfd_time time;
    const board_unit *unit;
    bool has_gap;
    vfd_time gap_end; /* the steps then are no real edges */
};

static const vfd_port *port_at(const vfd_chip *chip, vfd_inputs pins) {
    return vfd_port_at(chip->inputs, (unsigned)__builtin_ctz(pins));
}

void contention_finish(contention *c) {
    if (!c->waiting)
        return;
    c->waiting = false;
    const vfd_chip *chip = c->unit->chip;
    const vfd_condition when = chip->electrical->driven_by_chip.when;
    const char *pin = port_at(chip, chip->electrical->driven_by_chip.pin)->name;
    findings_add(c->found, FINDING_PIN_CONTENTION, c->time,
                 "u%u %s is moved while %s is %s, which makes that pin an output\n"
                 "Two outputs then drive one line.\n"
                 "Leave the pin open meanwhile. If the signal is the chip's own, map it as an "
                 "output, and tie %s with --pin.",
                 (unsigned)(c->unit - c->b->units), pin, port_at(chip, when.high | when.low)->name,
                 when.high ? "high" : "low", pin);
}

static void on_step(observer *self, vfd_time time, unsigned index, const unit_pins *pins) {
    contention *c = (contention *)self;
    const board_unit *unit = &c->b->units[index];
    const vfd_electrical *e = unit->chip->electrical;
    if (!((pins->before ^ pins->inputs) & e->driven_by_chip.pin) ||
        !vfd_holds(e->driven_by_chip.when, pins->before) ||
        !vfd_holds(e->driven_by_chip.when, pins->inputs) || (c->has_gap && time == c->gap_end))
        return;
    if (time != c->time)
        contention_finish(c);
    if (!c->waiting)
        c->unit = unit;
    c->waiting = true;
    c->time = time;
}

static void on_unknown(observer *self, vfd_time time, host_levels pins) {
    contention *c = (contention *)self;
    if (!c->waiting || time != c->time)
        return;
    const vfd_chip *chip = c->unit->chip;
    const net *n =
        &c->unit->inputs[port_at(chip, chip->electrical->driven_by_chip.pin) - chip->inputs];
    c->waiting = n->kind != NET_HOST || !(pins >> n->shift & 1);
}

static void on_gap(observer *self, vfd_time from, vfd_time to) {
    contention *c = (contention *)self;
    (void)from;
    c->has_gap = true;
    c->gap_end = to;
}

static void on_review(observer *self, vfd_time time, finding_id id) {
    (void)time;
    if (id == FINDING_PIN_CONTENTION)
        contention_finish((contention *)self);
}

contention *contention_open(const board *b, findings *found) {
    vfd_inputs pins = 0;
    for (const board_unit *unit = b->units; unit < b->units + b->unit_count; unit++)
        pins |= unit->chip->electrical->driven_by_chip.pin;
    if (!pins)
        return NULL;
    contention *c = allocate(1, sizeof *c);
    *c = (contention){{.step = on_step,
                       .edges = VFD_CHANGE(pins),
                       .unknown = on_unknown,
                       .gap = on_gap,
                       .review = on_review},
                      b,
                      .found = found};
    return c;
}

observer *contention_observer(contention *c) {
    return &c->observer;
}
