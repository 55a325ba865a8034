/* The one model behind every chip file. */
#include "parts.h"

/* What the descriptor says, as masks. A pin that the chip lacks is 0. */
typedef struct {
    vfd_inputs inverted; /* turning these over makes every input active high */
    vfd_inputs latch, enable, clear;
    vfd_inputs late_clock; /* the clock, if dout moves as it ends */
    vfd_inputs opens;      /* the latch, if it is transparent */
    vfd_outputs dout;
} pinout;

static pinout pinout_of(const vfd_chip *chip) {
    pinout p = {.late_clock = chip->late_dout ? VFD_CLK : 0};
    for (const vfd_port *port = chip->inputs; port->name; port++) {
        const vfd_inputs pin = 1U << port->shift;
        p.inverted |= port->active_low ? pin : 0;
        p.latch |= port->role == VFD_ROLE_LATCH ? pin : 0;
        p.enable |= port->role == VFD_ROLE_ENABLE ? pin : 0;
        p.clear |= port->role == VFD_ROLE_CLEAR ? pin : 0;
    }
    p.opens = chip->transparent ? p.latch : 0;
    p.dout = vfd_role_port(chip, VFD_ROLE_SERIAL_OUT) ? VFD_DOUT : 0;
    return p;
}

static uint64_t in_output_order(const vfd_chip *chip, uint64_t shift) {
    return chip->matrix ? through_matrix(chip, shift, 1) : shift;
}

/* Moves the registers, on a change of inputs from `before` to `now`, which are both active high. */
static void move_registers(const vfd_chip *chip, const pinout *p, vfd_state *state,
                           vfd_inputs before, vfd_inputs now) {
    const vfd_inputs began = now & ~before, ended = before & ~now;
    if (began & p->latch)
        state->latch = in_output_order(chip, state->shift);
    if (ended & p->late_clock)
        state->dout = last_stage(chip, state);
    if (now & p->clear)
        state->shift = 0;
    else if (began & VFD_CLK)
        shift_in(chip, state);
    if ((now & p->opens) || !p->latch)
        state->latch = in_output_order(chip, state->shift);
}

RUN_FUNCTION(vfd_run_shift_driver) {
    const pinout p = pinout_of(chip);
    vfd_state local = *state;
    for (size_t i = 0; i < count; i++) {
        const vfd_inputs before = local.inputs ^ p.inverted, now = events[i].inputs ^ p.inverted;
        local.inputs = events[i].inputs;
        move_registers(chip, &p, &local, before, now);
        const bool dout = p.late_clock ? local.dout : last_stage(chip, &local);
        outputs[i] = (~now & p.enable ? 0 : local.latch) | dout * p.dout;
    }
    *state = local;
}
