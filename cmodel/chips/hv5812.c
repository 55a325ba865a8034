/* HV5812. Its output delays and its clock frequency are typical figures only. */
#include "parts.h"

#define TABLE "AC Characteristics: "

static const vfd_port inputs[] = {CLOCK_PIN, DATA_PIN, LATCH_PIN("strobe"), BLANK_PIN, {0}};

/* Allowances: a clock period at 5 MHz, and twice the slowest typical delay. */
static const vfd_port outputs[] = {
    DOUT_PIN(VFD_NS(200)),
    DRIVERS("out", .width = 20, .first = 1, .allowance = VFD_NS(4000), .fall = VFD_NS(1450)),
    {0},
};

/* clang-format off */
static const vfd_limit limits[] = {
    {"tsu", SETUP,
     .min = VFD_NS(75), .source = TABLE "Data set-up time"},
    {"th", HOLD, .flags = VFD_NEXT,
     .min = VFD_NS(75), .source = TABLE "Data hold time"},
    {"tpwd", "data steady for", WIDTH_OF(VFD_DIN), .flags = VFD_NEXT,
     .min = VFD_NS(150), .source = TABLE "Minimum data pulse width"},
    {"tpwclk", "clock high for", HIGH_TIME(VFD_CLK),
     .min = VFD_NS(150), .source = TABLE "Minimum clock pulse width"},
    {"tcks", "strobe follows the clock by", VFD_RISE(VFD_CLK), VFD_RISE(VFD_STROBE),
     .min = VFD_NS(300), .source = TABLE "Minimum time between clock activation and strobe"},
    {"tpws", "strobe high for", HIGH_TIME(VFD_STROBE),
     .min = VFD_NS(100), .source = TABLE "Minimum strobe pulse width"},
    {"fCLK", "clock period of", PERIOD_OF(VFD_CLK), .flags = VFD_NEXT | VFD_ADVISORY,
     .min = VFD_PERIOD(5000000), .source = TABLE "Maximum clock frequency, typical at 125 C"},
    {"tPHL", "output falls after blank in", VFD_RISE(VFD_BLANK), .outputs = VFD_DRIVERS,
     .flags = VFD_ONLY_FALLING, .typ = VFD_NS(2000), .source = TABLE "Blanking to output delay"},
    {"tPLH", "output rises after blank in", VFD_FALL(VFD_BLANK), .outputs = VFD_DRIVERS,
     .flags = VFD_ONLY_RISING, .typ = VFD_NS(1000), .source = TABLE "Blanking to output delay"},
    {"tsto", "output follows the strobe by", THROUGH_LATCH, .outputs = VFD_DRIVERS,
     .typ = VFD_NS(500), .source = TABLE "Typical time between strobe and output transition"},
    {0},
};

static const vfd_lead leads[] = {
    {1, 1, "VPP"}, {2, 2, "DATA OUT"}, {3, 12, "HVOUT20 to HVOUT11"}, {13, 13, "BLANKING"},
    {14, 14, "GND"}, {15, 15, "CLOCK"}, {16, 16, "STROBE"}, {17, 26, "HVOUT10 to HVOUT1"},
    {27, 27, "DATA IN"}, {28, 28, "VDD"}, {0},
};

#define SEQUENCE "Recommended Operating Conditions: Power-up sequence"
static const vfd_supply_rule supply_rules[] = {
    {VFD_LOGIC_OFF | VFD_TUBE_SUPPLY_UP, "vbb is up while vcc is off",
     "Turn vcc on before vbb, and turn it off after vbb has fallen.", .source = SEQUENCE},
    {VFD_LOGIC_OFF | VFD_INPUT_HIGH, "an input is high while vcc is off",
     "Keep the inputs low until vcc is on, and take them low before it goes.", .source = SEQUENCE},
    {VFD_TUBE_SUPPLY_UP | VFD_INPUT_UNKNOWN, "vbb is up while an input has no known level",
     "Drive every input before vbb comes, or give each a pull resistor.", .source = SEQUENCE},
    {VFD_TUBE_SUPPLY_DROPPED | VFD_LATCHING, "a word is latched after vbb has dropped below vcc",
     "Stop sending words before vbb goes, or keep vbb up.", .source = SEQUENCE},
    {0},
};

static const vfd_electrical electrical = {
    .vcc_mv = {4500, 5500, "Recommended Operating Conditions: VDD"},
    .vbb_mv = {20000, 80000, "Recommended Operating Conditions: VPP"},
    .temperature_c = {-40, 125, "Recommended Operating Conditions: Tj"}, .of_junction = true,
    .vil = {800, 0, "DC Characteristics: VIL"},
    .vih = {3500, 0, "DC Characteristics: VIH"},
    .vih_max = {300, 100, "Absolute Maximum Ratings: Logic input levels"},
    .vil_min = {-DIODE_DROP_MV, 0, "Absolute Maximum Ratings: Logic input levels"},
    .least_supply_mv = -500, .supply_rules = supply_rules,
    .vol = {250, 0, "DC Characteristics: VOL, DATA OUT, read as mV"},
    .voh = {-500, 100, "DC Characteristics: VOH, DATA OUT, 4.5 V at a VDD of 5 V"},
    .voh_max = {0, 100, "assumed: the supply"},
    .drives = (const vfd_drive[]){
        {VFD_BITS(20), "out", 25000, .ohms = 120,
         .source = "DC Characteristics: the condition of VOH"},
        {0}},
    .icc_ua = 300, .ibb_ua = 100, .current_source = "DC Characteristics: IDDQ and IPPQ",
    .packages = (const vfd_package[]){
        {"PDIP", 2000, .c_per_w = 43, .leads = leads},
        {"PLCC", 1900, .c_per_w = 48, .leads = leads},
        {"SOW", 1700, .c_per_w = 55, .leads = leads}, {0}},
    .package_source = "Absolute Maximum Ratings: Power dissipation; Typical Thermal Resistance",
    .fall_source = TABLE "Output fall time, typical",
};
/* clang-format on */

const vfd_chip vfd_hv5812 = {
    .id = "hv5812",
    .inputs = inputs,
    .outputs = outputs,
    .limits = limits,
    .electrical = &electrical,
    .run = vfd_run_shift_latch,
    .drivers = 20,
    .stages = 20,
    .transparent = true,
    .beat = VFD_NS(500),
};
