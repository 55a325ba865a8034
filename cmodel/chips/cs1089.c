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

static const vfd_limit edge_limits[] = {
    {"TCR", "clock rises in", VFD_RISE(VFD_CLK), .max = VFD_NS(100), .source = TABLE "CLK Rise Time"},
    {"TCF", "clock falls in", VFD_FALL(VFD_CLK), .max = VFD_NS(100), .source = TABLE "CLK Fall Time"},
    {0},
};

static const vfd_lead dip[] = {
    {1, 3, "GRID1 to GRID3"}, {4, 19, "AN1 to AN16"}, {20, 20, "GND"}, {21, 33, "AN17 to AN29"},
    {34, 34, "DOUT"}, {35, 35, "DIN"}, {36, 36, "CLK"}, {37, 37, "STB"}, {38, 38, "GREN"},
    {40, 40, "VBB"}, {0},
};

static const vfd_lead plcc[] = {
    {2, 5, "AN26 to AN29"}, {6, 6, "DOUT"}, {7, 7, "DIN"}, {8, 8, "CLK"}, {9, 9, "STB"},
    {10, 10, "GREN"}, {13, 13, "VBB"}, {14, 16, "GRID1 to GRID3"}, {17, 22, "AN1 to AN6"},
    {24, 33, "AN7 to AN16"}, {35, 35, "GND"}, {36, 44, "AN17 to AN25"}, {0},
};

#define DC "Electrical Characteristics: "
static const vfd_electrical electrical = {
    .vbb_mv = {8000, 16500, DC "VBB Input Voltage"},
    .temperature_c = {-40, 105, DC "TJ"}, .of_junction = true,
    .vil = {1600, 0, DC "Input Low Voltage"},
    .vih = {3300, 0, DC "Input High Voltage"},
    .vih_max = {6000, 0, "Maximum Ratings: Input Voltages"},
    .vil_min = {-600, 0, "Maximum Ratings: Input Voltages"},
    .least_supply_mv = -600, .runs_from_vbb_mv = 7500, .runs_from_source = DC "Reset Mode",
    .keep_unused_low = "Application Information",
    .vol = {500, 0, DC "DOUT Output, VOL"},
    .voh = {3900, 0, DC "DOUT Output, VOH"},
    .voh_max = {5700, 0, "Application Information: VOH with no load"},
    .pulled_low = VFD_GREN, .pull_source = DC "GREN Input, Pull-down Current",
    .edge_limits = edge_limits,
    .drives = (const vfd_drive[]){
        {VFD_BITS(23), "an1 to an23", 2000, .ohms = 250, .source = DC "AN1 - AN23 Outputs"},
        {ANODES & ~VFD_BITS(23), "an24 to an29", 20000, .ohms = 25,
         .source = DC "AN24 - AN29 Outputs"},
        {GRIDS, "grid", 50000, .ohms = 15, .source = DC "GRID1, GRID2, GRID3 Outputs"},
        {0}},
    .ibb_ua = 5000, .current_source = DC "IBB0 Current",
    .packages = (const vfd_package[]){
        {"DIP", .c_per_w = 45, .leads = dip}, {"PLCC", .c_per_w = 55, .leads = plcc}, {0}},
    .package_source = "Maximum Ratings: Package Thermal Resistance",
    .fall_source = TABLE "Anode and Grid Fall Time",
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
    .electrical = &electrical,
    .run = run,
    .drivers = 32,
    .stages = 32,
    .matrix = table_1,
    .transparent = true,
    .late_dout = true,
    .resets = true,
    .beat = VFD_NS(500),
};
