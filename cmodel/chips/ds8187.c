/* DS8187. For another mask pattern, copy the descriptor and point `matrix` at that pattern. */
#include "parts.h"

#define TABLE "AC Electrical Characteristics: "

enum { DIMMING_PERIOD = 2048, TOP_STEP_PULSES = 208 };

static const vfd_port inputs[] = {
    CLOCK_PIN,
    DATA_PIN,
    LATCH_PIN("load"),
    PIN("vk", 3, VFD_ROLE_DIMMER),
    PIN("blank_in", 4, VFD_ROLE_ENABLE, .aliases = "vfd_blank"),
    PIN("osc", 5, VFD_ROLE_OSCILLATOR),
    {"vd_mv", VFD_VD_SHIFT, .width = 13, .role = VFD_ROLE_ANALOG},
    {0},
};

/* Allowances: a clock period less the setup time, an oscillator period, and tODL. */
static const vfd_port outputs[] = {
    DOUT_PIN(VFD_NS(3000)),
    PIN("pwm_out", VFD_PWM_OUT_BIT, VFD_ROLE_PWM_OUT, .allowance = VFD_NS(2000)),
    DRIVERS("out", .width = 33, .first = 1, .allowance = VFD_NS(8000), .fall = VFD_NS(5000)),
    {0},
};

/* clang-format off */
/* Table I: the register position behind OUTPUT 1 to 33. Position 0 is the first sent. */
static const uint8_t pattern_aa[33] = {
    14, 15, 1,  33, 5,  6,  7,  28, 27, 31, 18,
    2,  10, 26, 29, 8,  3,  9,  4,  11, 16, 17,
    12, 19, 24, 25, 20, 32, 21, 22, 23, 30, 13,
};

/* The dimming table, steps 1 to 48: the upper end of each step, and its pulse count. */
static const struct { uint16_t up_to_mv, pulses; } steps[] = {
    {2392, 13},  {2425, 14},  {2455, 15},  {2478, 16},  {2511, 17},  {2539, 18},
    {2569, 19},  {2597, 20},  {2622, 21},  {2650, 22},  {2692, 23},  {2744, 24},
    {2785, 26},  {2822, 28},  {2860, 30},  {2898, 32},  {2941, 34},  {2983, 36},
    {3027, 38},  {3076, 40},  {3118, 42},  {3155, 44},  {3204, 46},  {3263, 48},
    {3323, 52},  {3385, 56},  {3444, 60},  {3501, 64},  {3551, 68},  {3594, 72},
    {3631, 76},  {3673, 80},  {3719, 84},  {3766, 88},  {3831, 92},  {3914, 96},
    {3980, 104}, {4043, 112}, {4106, 120}, {4170, 128}, {4231, 136}, {4286, 144},
    {4333, 152}, {4381, 160}, {4434, 168}, {4488, 176}, {4541, 184}, {4621, 192},
};

static const vfd_limit limits[] = {
    {"fc", "clock period of", PERIOD_OF(VFD_CLK), .flags = VFD_NEXT,
     .min = VFD_PERIOD(250000), .source = TABLE "Clock Frequency"},
    {"PWc", "clock high or low for", WIDTH_OF(VFD_CLK), .flags = VFD_NEXT,
     .min = VFD_NS(1300), .source = TABLE "Clock Pulse Width"},
    {"ts", SETUP, .when = {.low = VFD_LOAD}, .flags = VFD_WHEN_TO,
     .min = VFD_NS(1000), .source = TABLE "Data Set-Up Time"},
    {"tH", HOLD, .when = {.low = VFD_LOAD}, .flags = VFD_NEXT | VFD_WHEN_FROM,
     .min = VFD_NS(200), .source = TABLE "Data Hold Time"},
    {"PWL", "load high for", HIGH_TIME(VFD_LOAD),
     .min = VFD_NS(1300), .source = TABLE "Load Pulse Width"},
    {"fOSC", "oscillator period of", PERIOD_OF(VFD_OSC), .when = {.high = VFD_VK},
     .flags = VFD_NEXT, .min = VFD_PERIOD(819200), .max = VFD_PERIOD(307200),
     .source = "Dimming Characteristics: OSC Frequency"},
    {"load-while-clk-high", "load rises while the clock is high",
     VFD_RISE(VFD_LOAD), VFD_RISE(VFD_LOAD), .when = {.high = VFD_CLK},
     .flags = VFD_ADVISORY, .min = 1, .source = "Load Enable Description"},
    {"tODL", "output follows load by", VFD_RISE(VFD_LOAD), .outputs = VFD_DRIVERS,
     .max = VFD_NS(8000), .source = TABLE "Output Delay from Load"},
    {"tODB", "output follows blank_in by", VFD_CHANGE(VFD_BLANK_IN), .outputs = VFD_DRIVERS,
     .when = {.low = VFD_VK}, .max = VFD_NS(7000), .source = TABLE "Output Delay from Blank"},
    {0},
};

static const vfd_lead leads[] = {
    {1, 1, "TEST2"}, {2, 2, "LOAD ENABLE"}, {3, 3, "DATA IN"}, {4, 4, "CLOCK"}, {5, 5, "VD"},
    {6, 6, "VCC (the tube supply)"}, {7, 7, "TEST1"}, {8, 31, "OUTPUT 1 to OUTPUT 24"},
    {33, 41, "OUTPUT 25 to OUTPUT 33"}, {42, 42, "VK"}, {44, 44, "OSC"}, {45, 45, "GND"},
    {46, 46, "DATA OUT"}, {48, 48, "BLANK IN/PWM OUT"}, {0},
};

#define DC "DC Electrical Characteristics: "
#define STRONG (VFD_BITS(8) << 7)
static const vfd_electrical electrical = {
    .vbb_mv = {8000, 18000, "Operating Conditions: Supply Voltage"},
    .temperature_c = {-40, 85, "Operating Conditions: Temperature Range"},
    .vil = {800, 0, DC "VIL"},
    .vih = {3800, 0, DC "VIH"},
    .vih_max = {6000, 0, DC "VIH"},
    .vil_min = {-DIODE_DROP_MV, 0, "Absolute Maximum Ratings: DC Input Voltage"},
    .pulled_high = VFD_BLANK_IN, .pull_source = "inferred from IIL2, which the pin sources at 0 V",
    .driven_by_chip = {VFD_BLANK_IN, {.high = VFD_VK}, "Pin Description: pin 48"},
    .least_supply_mv = -DIODE_DROP_MV,
    .runs_from_vbb_mv = 8000, .runs_from_source = "Operating Conditions: Supply Voltage",
    .supply_rules = (const vfd_supply_rule[]){
        {VFD_LOGIC_OFF | VFD_INPUT_OVER_SUPPLY, "an input is above vbb, which is off",
         "Keep the inputs low while vbb is off, or feed them through resistors.",
         "Absolute Maximum Ratings: DC Input Voltage", .advisory = true},
        {0}},
    .vol = {800, 0, DC "VOL2"},
    .voh = {4000, 0, DC "VOH3"},
    .voh_max = {6000, 0, DC "VOH3"},
    .drives = (const vfd_drive[]){
        {STRONG, "out8 to out15", 2000, .ohms = 400, .source = DC "the condition of VOH2"},
        {VFD_BITS(33) & ~STRONG, "the other outputs", 800, .ohms = 1000,
         .source = DC "the condition of VOH1"},
        {0}},
    .ibb_ua = 20000, .current_source = DC "ICC",
    .packages = (const vfd_package[]){{"DIP", .leads = leads}, {0}},
    .package_source = "Absolute Maximum Ratings: Power Dissipation is left as TBD",
    .fall_source = TABLE "Fall Time",
};
/* clang-format on */

static unsigned pulses_for(unsigned vd_mv) {
    for (size_t i = 0; i < sizeof steps / sizeof *steps; i++)
        if (vd_mv <= steps[i].up_to_mv)
            return steps[i].pulses;
    return TOP_STEP_PULSES;
}

static vfd_outputs step(const vfd_chip *chip, vfd_state *state, vfd_inputs now) {
    const vfd_edges edges = take_inputs(state, now);
    if (edges & VFD_RISE(VFD_LOAD))
        state->latch = through_matrix(chip, state->shift, 0);
    if (now & VFD_LOAD)
        state->shift = 0;
    else if (edges & VFD_RISE(VFD_CLK))
        shift_in(chip, state);
    if (edges & VFD_RISE(VFD_OSC))
        state->phase = (state->phase + 1) % DIMMING_PERIOD;

    const vfd_outputs dout = last_stage(chip, state) ? VFD_DOUT : 0;
    if (!(now & VFD_VK))
        return dout | (now & VFD_BLANK_IN ? state->latch : 0);
    return dout | (state->phase < pulses_for(now >> VFD_VD_SHIFT) ? state->latch | VFD_PWM_OUT : 0);
}

DEFINE_RUN(static, run)

const vfd_chip vfd_ds8187 = {
    .id = "ds8187",
    .inputs = inputs,
    .outputs = outputs,
    .limits = limits,
    .electrical = &electrical,
    .run = run,
    .drivers = 33,
    .stages = 34,
    .shifts = {.low = VFD_LOAD},
    .matrix = pattern_aa,
    .mask_option = true,
    .beat = VFD_NS(2000),
    .optional = VFD_VK | VFD_OSC | (vfd_inputs)VFD_BITS(13) << VFD_VD_SHIFT,
    .oscillator = {VFD_OSC, VFD_VK, VFD_PERIOD(512000)},
};
