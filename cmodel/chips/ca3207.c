/* CA3207 sequencer. Its decoded Johnson counter is an index modulo 14. */
#include "ca320x.h"

#define TABLE "Dynamic Electrical Characteristics, CA3207E: "
#define GATES (VFD_GATE1 | VFD_GATE2)

static const vfd_port inputs[] = {
    CLOCK_PIN,
    PIN("sync", 1, VFD_ROLE_SYNC),
    PIN("gate1", 2, VFD_ROLE_ENABLE, .active_low = true),
    PIN("gate2", 3, VFD_ROLE_ENABLE, .active_low = true),
    {0},
};

/* The allowance is the slowest figure that the datasheet has, tGE. */
static const vfd_port outputs[] = {
    DRIVERS("out", .width = 14, .first = 1, .allowance = VFD_NS(2300)), {0}};

/* clang-format off */
static const vfd_limit limits[] = {
    {"fCL", "clock period of", PERIOD_OF(VFD_CLK), .flags = VFD_NEXT,
     .min = VFD_PERIOD(14000), .source = TABLE "Clock Frequency"},
    {"tSW", "sync high for", HIGH_TIME(VFD_SYNC),
     .min = VFD_NS(2000), .source = TABLE "Sync Pulse Width"},
    {"tSG", "gate opens after sync in", VFD_RISE(VFD_SYNC), VFD_FALL(GATES),
     .min = VFD_NS(500), .source = TABLE "Lead Time Sync to Gate"},
    {"tCG", "gate opens after the clock in", VFD_RISE(VFD_CLK), VFD_FALL(GATES),
     .min = VFD_NS(500), .source = TABLE "Lead Time Clock to Gate"},
    {"tGI", "output falls after gate1 in", VFD_RISE(VFD_GATE1), .outputs = VFD_DRIVERS,
     .flags = VFD_ONLY_FALLING, .max = VFD_NS(1500), .source = TABLE "Input-to-Output Inhibit"},
    {"tGE", "output rises after gate1 in", VFD_FALL(VFD_GATE1), .outputs = VFD_DRIVERS,
     .flags = VFD_ONLY_RISING, .max = VFD_NS(2300), .source = TABLE "Input-to-Output Enable"},
    {0},
};

/* The datasheet's text gives no more than this; the rest is in a drawing. */
static const vfd_lead leads[] = {
    {1, 2, "outputs"}, {3, 3, "VCC (the tube supply)"}, {4, 4, "VDD"}, {5, 5, "GATE 1"},
    {6, 6, "GATE 2"}, {7, 7, "the resistor that delays GATE 1"}, {8, 9, "CLOCK and SYNC"},
    {10, 10, "GND"}, {11, 22, "outputs"}, {0},
};

static const vfd_electrical electrical = {
    CA320X_ELECTRICAL(40000, 50, leads),
    .icc_ua = 1000, .ibb_ua = 10000, .current_source = CA320X_STATIC "IDD and ICC",
};
/* clang-format on */

static vfd_outputs step(const vfd_chip *chip, vfd_state *state, vfd_inputs now) {
    const vfd_edges edges = take_inputs(state, now);
    if (edges & VFD_RISE(VFD_SYNC))
        state->digit = 0;
    else if (edges & VFD_RISE(VFD_CLK))
        state->digit = (state->digit + 1) % chip->drivers;
    return now & GATES ? 0 : UINT64_C(1) << state->digit;
}

DEFINE_RUN(static, run)

const vfd_chip vfd_ca3207 = {
    .id = "ca3207",
    .inputs = inputs,
    .outputs = outputs,
    .limits = limits,
    .electrical = &electrical,
    .run = run,
    .drivers = 14,
    .beat = VFD_NS(40000),
};
