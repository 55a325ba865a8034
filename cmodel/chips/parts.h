/* What the chip descriptions share. */
#ifndef VFD_PARTS_H
#define VFD_PARTS_H

#include <vfd/chip.h>

/* A 1-bit pin, then its role and any other fields. */
#define PIN(label, bit, ...) {.name = (label), .shift = (bit), .width = 1, .role = __VA_ARGS__}

/* The pins that most chips have. Names that leave the polarity open, such as CS and OE, are no
 * aliases. */
#define CLOCK_PIN                                                                                  \
    PIN("clk", 0, VFD_ROLE_CLOCK,                                                                  \
        .aliases = "clock sck sclk srclk shcp sh_cp spi_clk spi_sck spi_sclk vfd_clk")
#define DATA_PIN                                                                                   \
    PIN("din", 1, VFD_ROLE_DATA,                                                                   \
        .aliases = "data mosi copi pico sdi si sin ser data_in spi_mosi vfd_din vfd_data")
#define LATCH_PIN(label)                                                                           \
    PIN(label, 2, VFD_ROLE_LATCH,                                                                  \
        .aliases = "load strobe stb latch lat le ld rclk stcp st_cp vfd_load vfd_strobe")
#define BLANK_PIN                                                                                  \
    PIN("blank", 3, VFD_ROLE_ENABLE, .active_low = true,                                           \
        .aliases = "bl blk blnk blanking vfd_blank")
#define DOUT_PIN(wait) PIN("dout", VFD_DOUT_BIT, VFD_ROLE_SERIAL_OUT, .allowance = (wait))
#define DRIVERS(label, ...) {.name = (label), .role = VFD_ROLE_DRIVER, __VA_ARGS__}

/* The edges of the intervals that most datasheets have. */
#define PERIOD_OF(pin) .from = VFD_RISE(pin), .to = VFD_RISE(pin)
#define HIGH_TIME(pin) .from = VFD_RISE(pin), .to = VFD_FALL(pin)
#define LOW_TIME(pin) .from = VFD_FALL(pin), .to = VFD_RISE(pin)
#define WIDTH_OF(pin) .from = VFD_CHANGE(pin), .to = VFD_CHANGE(pin)
#define SETUP .text = "data set up for", .from = VFD_CHANGE(VFD_DIN), .to = VFD_RISE(VFD_CLK)
#define HOLD .text = "data held for", .from = VFD_RISE(VFD_CLK), .to = VFD_CHANGE(VFD_DIN)

/* A transparent latch passes a change when it opens, and on each clock edge while it is open. */
#define THROUGH_LATCH .from = VFD_RISE(VFD_LOAD | VFD_CLK), .when = {.high = VFD_LOAD}

/* The absolute maximum ratings of most chips allow this much below ground. */
enum { DIODE_DROP_MV = 300 };

/* Stores the new inputs, and returns their edges. */
static inline vfd_edges take_inputs(vfd_state *state, vfd_inputs inputs) {
    const vfd_edges edges = vfd_edges_between(state->inputs, inputs);
    state->inputs = inputs;
    return edges;
}

static inline void shift_in(const vfd_chip *chip, vfd_state *state) {
    state->shift = (state->shift << 1 | !!(state->inputs & VFD_DIN)) & VFD_BITS(chip->stages);
}

static inline bool last_stage(const vfd_chip *chip, const vfd_state *state) {
    return state->shift >> (chip->stages - 1) & 1;
}

/* The register in output order. The datasheets number its bits in the order of sending, from
 * `first_sent`. */
static inline uint64_t through_matrix(const vfd_chip *chip, uint64_t shift, unsigned first_sent) {
    uint64_t word = 0;
    for (unsigned i = 0; i < chip->drivers; i++)
        word |= (shift >> (chip->stages - 1 + first_sent - chip->matrix[i]) & 1) << i;
    return word;
}

#define RUN_FUNCTION(name)                                                                         \
    void name(const vfd_chip *restrict chip, vfd_state *restrict state, const vfd_event *events,   \
              size_t count, vfd_outputs *restrict outputs)

/* A chip's `run`: the loop around its `step`, in one file with it so that the state can stay in
 * registers. */
#define DEFINE_RUN(linkage, name)                                                                  \
    linkage RUN_FUNCTION(name) {                                                                   \
        vfd_state local = *state;                                                                  \
        for (size_t i = 0; i < count; i++)                                                         \
            outputs[i] = step(chip, &local, events[i].inputs);                                     \
        *state = local;                                                                            \
    }

/* A shift register, a transparent latch and a blanking input: MAX6920, MAX6921 and HV5812. */
RUN_FUNCTION(vfd_run_shift_latch);

#endif
