#include "parts.h"

static vfd_outputs step(const vfd_chip *chip, vfd_state *state, vfd_inputs inputs) {
    if (take_inputs(state, inputs) & VFD_RISE(VFD_CLK))
        shift_in(chip, state);
    if (inputs & VFD_LOAD)
        state->latch = state->shift;
    return (inputs & VFD_BLANK ? 0 : state->latch) | (last_stage(chip, state) ? VFD_DOUT : 0);
}

DEFINE_RUN(extern, vfd_run_shift_latch)
