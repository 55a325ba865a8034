/* Warns when a bit that was never written reaches an enabled output. Each unit has a twin model
 * that powered up with other contents: the outputs on which the two disagree are those bits. */
#include "harness/state.h"

static void note_twin(bench *b, unit *u, vfd_time time, vfd_outputs twin) {
    const vfd_outputs lit = (twin ^ u->pins.ref) & VFD_DRIVERS;
    if (lit && !(u->unwritten & VFD_DRIVERS))
        findings_add(&b->result->findings, WARNS, "power-up", time,
                     "u%u %s is enabled before it was ever written", unit_index(b, u),
                     output_label(u->chip, (unsigned)__builtin_ctzll(lit)).text);
    u->unwritten = twin ^ u->pins.ref;
}

static bool twin_differs(const unit *u) {
    return u->twin.shift != u->state.shift || u->twin.latch != u->state.latch ||
           u->twin.digit != u->state.digit;
}

void power_up_start(bench *b, unit *u, vfd_time time) {
    note_twin(b, u, time, vfd_start_undefined(u->chip, &u->twin, u->pins.inputs));
    b->twins_differ |= twin_differs(u);
}

void power_up_sample_links(bench *b) {
    b->twins_differ = false;
    for (unsigned i = 0; i < b->board->unit_count; i++) {
        unit *u = &b->units[i];
        const net *din = &b->board->units[i].inputs[__builtin_ctz(VFD_DIN)];
        u->din_unwritten = u->chip->stages && din->kind == NET_LINK &&
                           (b->units[din->unit].unwritten >> din->shift & 1);
        b->twins_differ |= twin_differs(u);
    }
}

void power_up_step(bench *b, unit *u, vfd_time time) {
    const vfd_inputs inputs = u->pins.inputs ^ (u->din_unwritten ? VFD_DIN : 0);
    note_twin(b, u, time, vfd_step(u->chip, &u->twin, inputs));
}
