/* The one model behind every chip file. It works on inputs that are all turned active high. */
#include "parts.h"

typedef struct {
    vfd_inputs inverted, latch, enable, clear; /* 0 for a pin that the chip lacks */
    vfd_outputs dout;
} pinout;

static pinout pinout_of(const vfd_chip *chip) {
    pinout p = {.dout = vfd_role_port(chip, VFD_ROLE_SERIAL_OUT) ? VFD_DOUT : 0};
    for (const vfd_port *port = chip->inputs; port->name; port++) {
        const vfd_inputs pin = 1U << port->shift;
        p.inverted |= port->active_low ? pin : 0;
        p.latch |= port->role == VFD_ROLE_LATCH ? pin : 0;
        p.enable |= port->role == VFD_ROLE_ENABLE ? pin : 0;
        p.clear |= port->role == VFD_ROLE_CLEAR ? pin : 0;
    }
    return p;
}

static uint64_t in_output_order(const vfd_chip *chip, uint64_t shift) {
    return chip->matrix ? through_matrix(chip, shift, 1) : shift;
}

static vfd_outputs step(const vfd_chip *chip, pinout p, vfd_state *state, vfd_inputs inputs) {
    const vfd_inputs before = state->inputs ^ p.inverted, now = inputs ^ p.inverted;
    const vfd_inputs began = now & ~before, ended = before & ~now;
    state->inputs = inputs;

    if (began & p.latch)
        state->latch = in_output_order(chip, state->shift);
    if (chip->late_dout && (ended & VFD_CLK))
        state->dout = last_stage(chip, state);
    if (now & p.clear)
        state->shift = 0;
    else if (began & VFD_CLK)
        shift_in(chip, state);
    if (!p.latch || (chip->transparent && (now & p.latch)))
        state->latch = in_output_order(chip, state->shift);

    const bool dout = chip->late_dout ? state->dout : last_stage(chip, state);
    return (~now & p.enable ? 0 : state->latch) | (dout ? p.dout : 0);
}

RUN_FUNCTION(vfd_run_shift_driver) {
    const pinout p = pinout_of(chip);
    vfd_state local = *state;
    for (size_t i = 0; i < count; i++)
        outputs[i] = step(chip, p, &local, events[i].inputs);
    *state = local;
}
