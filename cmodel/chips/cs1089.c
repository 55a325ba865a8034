/* CS1089: 29 anodes and 3 grids behind a mask ROM. */
#include "parts.h"

#define TABLE "AC Characteristics: "
#define ANODES VFD_BITS(29)
#define GRIDS (VFD_BITS(3) << 29)
#define TO_GRIDS .from = VFD_CHANGE(VFD_GREN) | VFD_RISE(VFD_STB | VFD_CLK), .outputs = GRIDS

static const vfd_port inputs[] = {
    CLOCK_PIN,
    DATA_PIN,
    LATCH_PIN("stb"),
    PIN("gren", 3, VFD_ROLE_ENABLE, .aliases = "grid_en grid_enable vfd_blank"),
    {0},
};

static const vfd_port outputs[] = {
    DOUT_PIN(0),
    DRIVERS("an", .width = 29, .first = 1, .ungated = true, .fall = VFD_NS(2500)),
    DRIVERS("grid", .shift = 29, .width = 3, .first = 1, .fall = VFD_NS(2000)),
    {0},
};

/* clang-format off */
/* Table 1, read from pin to bit. Bit 1 is taken to be the first sent. */
static const uint8_t table_1[32] = {
    1,  2,  3,  4,  5,  6,  7,  8,  /* A1 to A8 */
    16, 15, 14, 13, 12, 11, 10, 9,  /* A9 to A16 */
    23, 22, 21, 20, 19, 18, 17,     /* A17 to A23 */
    25, 26, 27, 28, 29, 30,         /* A24 to A29 */
    31, 32, 24,                     /* G1 to G3 */
};

static const vfd_limit limits[] = {
    {"FC", "clock period of", PERIOD_OF(VFD_CLK), .flags = VFD_NEXT,
     .min = VFD_PERIOD(1000000), .source = TABLE "CLK Frequency"},
    {"TCH", "clock high for", HIGH_TIME(VFD_CLK),
     .min = VFD_NS(200), .source = TABLE "CLK High Time"},
    {"TCL", "clock low for", LOW_TIME(VFD_CLK),
     .min = VFD_NS(200), .source = TABLE "CLK Low Time"},
    {"TSC", "clock follows stb low by", VFD_FALL(VFD_STB), VFD_RISE(VFD_CLK),
     .min = VFD_NS(50), .source = TABLE "STB Low to CLK High Time"},
    {"TST", "stb high for", HIGH_TIME(VFD_STB),
     .min = VFD_NS(500), .source = TABLE "STB High Time"},
    {"data-race", "din changes as the clock rises", VFD_CHANGE(VFD_DIN), VFD_RISE(VFD_CLK),
     .flags = VFD_ADVISORY, .min = 1, .source = "the datasheet gives no setup or hold time"},
    {"TCD", "dout follows the clock by", VFD_FALL(VFD_CLK), .outputs = VFD_DOUT,
     .max = VFD_NS(200), .source = TABLE "CLK Low to DOUT Propagation Delay"},
    {"TAN", "anode follows stb by", THROUGH_LATCH, .outputs = ANODES,
     .max = VFD_NS(5000), .source = TABLE "STB High to Anode Output Propagation Delay"},
    {"TGL", "grid turns on in", TO_GRIDS, .flags = VFD_ONLY_RISING,
     .max = VFD_NS(2000), .source = TABLE "Grid Turn On Propagation Delay"},
    {"TGO", "grid turns off in", TO_GRIDS, .flags = VFD_ONLY_FALLING,
     .max = VFD_NS(5000), .source = TABLE "Grid Turn Off Propagation Delay"},
    {0},
};
/* clang-format on */

static vfd_outputs step(const vfd_chip *chip, vfd_state *state, vfd_inputs now) {
    const vfd_edges edges = take_inputs(state, now);
    if (edges & VFD_RISE(VFD_CLK))
        shift_in(chip, state);
    if (edges & VFD_FALL(VFD_CLK))
        state->dout = last_stage(chip, state);
    if (now & VFD_STB)
        state->latch = through_matrix(chip, state->shift, 1);
    return (state->latch & (now & VFD_GREN ? ANODES | GRIDS : ANODES)) |
           (state->dout ? VFD_DOUT : 0);
}

DEFINE_RUN(static, run)

const vfd_chip vfd_cs1089 = {
    .id = "cs1089",
    .inputs = inputs,
    .outputs = outputs,
    .limits = limits,
    .run = run,
    .drivers = 32,
    .stages = 32,
    .matrix = table_1,
    .transparent = true,
    .resets = true,
    .beat = VFD_NS(500),
};
