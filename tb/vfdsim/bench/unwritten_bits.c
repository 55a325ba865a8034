/* Finds the bits that were never written. Each unit has a second C model that began with other
 * contents, and the outputs on which the two disagree show such bits. After a power-up that is
 * worth a warning. In a chip that was already running, those outputs are merely unknown. */
#include "bench/state.h"

static bool contents_differ(const vfd_state *a, const vfd_state *b) {
    return a->shift != b->shift || a->latch != b->latch || a->digit != b->digit;
}

void unwritten_power_up(unit *u) {
    vfd_start_undefined(u->chip, &u->opposite, u->pins.inputs);
    u->opposite_differs = contents_differ(&u->opposite, &u->state);
}

void unwritten_forget(unit *u) {
    u->opposite = u->state;
    u->opposite.dout = !u->state.dout;
    if (u->chip->stages) {
        u->opposite.shift ^= VFD_BITS(u->chip->stages);
        u->opposite.latch ^= VFD_BITS(u->chip->drivers);
    } else {
        u->opposite.digit = (u->opposite.digit + 1) % u->chip->drivers;
    }
    u->opposite_differs = true;
}

/* The second model takes the other level of each bit that was never written in the unit before it.
 */
static void flip_unwritten(step_list *s) {
    for (size_t i = 0; i < s->count; i++)
        s->events[i].inputs ^= s->tags[i].unwritten_inputs;
}

/* Random pins mean no harm, and a board can do nothing about a chip that cannot be blanked. */
static bool minds_power_up(const bench *b, const unit *u) {
    return !u->running && !b->options.any_timing &&
           (!b->options.from_board || vfd_role_pins(u->chip, VFD_ROLE_ENABLE));
}

static void warn_of_power_up(bench *b, const unit *u, size_t i) {
    const step_list *s = &u->steps;
    const vfd_outputs lit = s->unwritten[i] & VFD_DRIVERS & ~u->held_low;
    if (lit && !((i ? s->unwritten[i - 1] : u->unwritten) & VFD_DRIVERS))
        findings_add(&b->result->findings, FINDING_POWER_UP, s->events[i].time,
                     "u%u %s is enabled before it was ever written\n"
                     "It holds no known level at power-up, so the tube may flash.\n"
                     "Keep the outputs dark until the first word is latched.%s",
                     unit_index(b, u), output_label(u->chip, (unsigned)__builtin_ctzll(lit)).text,
                     u->origin == b->result->start
                         ? " If a capture begins after power-up, say so with --start running."
                         : "");
}

void unwritten_run(bench *b, unit *u, const vfd_state *before) {
    step_list *s = &u->steps;
    s->has_unwritten |= u->opposite_differs || u->enable_unknown || u->pins.unknown;
    if (!s->has_unwritten)
        return;
    if (!u->opposite_differs)
        u->opposite = *before;
    flip_unwritten(s);
    u->chip->run(u->chip, &u->opposite, s->events, s->count, s->unwritten);
    flip_unwritten(s);

    const bool warns = minds_power_up(b, u);
    for (size_t i = 0; i < s->count; i++) {
        const vfd_outputs differ = s->unwritten[i] ^= s->ref[i];
        /* A sequencer that has lost its place may be on any output. */
        const vfd_outputs unknown =
            differ && !u->chip->stages ? VFD_BITS(u->chip->drivers) : differ;
        s->unknown[i] = u->enable_unknown | (u->running ? unknown : 0);
        if (warns)
            warn_of_power_up(b, u, i);
    }
    u->opposite_differs = contents_differ(&u->opposite, &u->state) || s->unwritten[s->count - 1];
    u->opposite.inputs = u->state.inputs;
}
