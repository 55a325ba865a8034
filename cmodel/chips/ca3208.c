/* CA3208 segment latch-driver. A one-shot on the strobe's rise loads the latch. */
#include "ca320x.h"

#define TABLE "Dynamic Electrical Characteristics, CA3208E: "
#define ENABLED {.high = VFD_CE, .low = VFD_CE_N}

static const vfd_port inputs[] = {
    CLOCK_PIN,
    DATA_PIN,
    LATCH_PIN("strobe"),
    PIN("ce", 3, VFD_ROLE_SELECT),
    PIN("ce_n", 4, VFD_ROLE_SELECT, .active_low = true),
    {0},
};

static const vfd_port outputs[] = {DRIVERS("out", .width = 14, .first = 1), {0}};

/* clang-format off */
static const vfd_limit limits[] = {
    {"fCL", "clock period of", PERIOD_OF(VFD_CLK), .when = ENABLED, .flags = VFD_NEXT,
     .min = VFD_PERIOD(448000), .source = TABLE "Clock Frequency"},
    {"fD", "data period of", PERIOD_OF(VFD_DIN), .when = ENABLED, .flags = VFD_NEXT,
     .min = VFD_PERIOD(224000), .source = TABLE "Data Frequency"},
    {"tSU", SETUP, .when = ENABLED, .flags = VFD_WHEN_TO,
     .min = VFD_NS(500), .source = TABLE "Input Data Set-Up Time"},
    {"tH", HOLD, .when = ENABLED, .flags = VFD_NEXT | VFD_WHEN_FROM,
     .min = VFD_NS(500), .source = TABLE "Input Data Hold Time"},
    {"tCE", "clock follows an enable by", VFD_CHANGE(VFD_CE | VFD_CE_N), VFD_RISE(VFD_CLK),
     .min = VFD_NS(800), .source = TABLE "CE or /CE to Clock"},
    {"tPLH", "output rises after the strobe in", VFD_RISE(VFD_STROBE), .outputs = VFD_DRIVERS,
     .flags = VFD_ONLY_RISING, .min = VFD_NS(400), .max = VFD_NS(1800),
     .source = TABLE "Strobe to Output"},
    {"tPHL", "output falls after the strobe in", VFD_RISE(VFD_STROBE), .outputs = VFD_DRIVERS,
     .flags = VFD_ONLY_FALLING, .max = VFD_NS(2600), .source = TABLE "Strobe to Output"},
    {0},
};

/* The datasheet's text gives no more than this; the rest is in a drawing. */
static const vfd_lead leads[] = {
    {1, 2, "outputs"}, {3, 3, "VCC (the tube supply)"}, {4, 4, "VDD"},
    {5, 8, "CLOCK, STROBE, CE and /CE"}, {9, 9, "DATA"}, {10, 10, "GND"}, {11, 22, "outputs"}, {0},
};

/* The only figure for the tube supply's current is 65 mA, with seven loads of 7.5 mA. */
static const vfd_electrical electrical = {
    CA320X_ELECTRICAL(7500, 267, leads),
    .icc_ua = 800, .ibb_ua = 65000 - 7 * 7500,
    .current_source = CA320X_STATIC "IDD, and ICC less its load",
};
/* clang-format on */

static vfd_outputs step(const vfd_chip *chip, vfd_state *state, vfd_inputs now) {
    const vfd_edges edges = take_inputs(state, now);
    if (edges & VFD_RISE(VFD_STROBE))
        state->latch = state->shift;
    if ((edges & VFD_RISE(VFD_CLK)) && vfd_holds(chip->shifts, now))
        shift_in(chip, state);
    return state->latch;
}

DEFINE_RUN(static, run)

const vfd_chip vfd_ca3208 = {
    .id = "ca3208",
    .inputs = inputs,
    .outputs = outputs,
    .limits = limits,
    .electrical = &electrical,
    .run = run,
    .drivers = 14,
    .stages = 14,
    .shifts = ENABLED,
    .beat = VFD_NS(1250),
};
