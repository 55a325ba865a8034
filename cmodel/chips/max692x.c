/* MAX6920, its 20-bit sibling MAX6921, and the MAX6931, which is that with no DOUT. DOUT moves on
 * the rising clock edge, as the pin table says; the prose says falling. */
#include "parts.h"

#define TABLE "Serial Interface Timing Characteristics: "
#define DC "Electrical Characteristics: "

enum { VCC_MIN_MV = 3000, VCC_MAX_MV = 5500 };

/* tCHAIN is derived from these. */
#define T_DS VFD_NS(5)
#define T_DO_MAX VFD_NS(150)
#define T_DO_MAX_LOW_VCC VFD_NS(240)

/* Below 4.5 V, the MAX6921's datasheet asks a little more of a cascade than that sum. */
#define DERIVED .min = T_DO_MAX_LOW_VCC + T_DS, .source = "derived: tDO max + tDS"
#define AT_4_MHZ .min = VFD_PERIOD(4000000), .source = "the limit on a cascade below 4.5V: 4 MHz"

/* clang-format off */
#define INTERVALS(...)                                                                             \
    {"tCP", "clock period of", PERIOD_OF(VFD_CLK), .flags = VFD_NEXT,                              \
     .min = VFD_NS(200), .source = TABLE "CLK Clock Period"},                                      \
    {"tCH", "clock high for", HIGH_TIME(VFD_CLK),                                                  \
     .min = VFD_NS(90), .source = TABLE "CLK Pulse-Width High"},                                   \
    {"tCL", "clock low for", LOW_TIME(VFD_CLK),                                                    \
     .min = VFD_NS(90), .source = TABLE "CLK Pulse-Width Low"},                                    \
    {"tDS", SETUP,                                                                                 \
     .min = T_DS, .source = TABLE "DIN Setup Time"},                                               \
    {"tDH", HOLD, .flags = VFD_NEXT | VFD_HIGH_VCC,                                                \
     .min = VFD_NS(15), .source = TABLE "DIN Hold Time, 4.5V to 5.5V"},                            \
    {"tDH", HOLD, .flags = VFD_NEXT | VFD_LOW_VCC,                                                 \
     .min = VFD_NS(20), .source = TABLE "DIN Hold Time, 3V to 4.5V"},                              \
    {"tCSH", "load follows the clock by", VFD_RISE(VFD_CLK), VFD_RISE(VFD_LOAD),                   \
     .min = VFD_NS(100), .source = TABLE "CLK Rise to LOAD Rise Hold"},                            \
    {"tCSW", "load high for", HIGH_TIME(VFD_LOAD),                                                 \
     .min = VFD_NS(55), .source = TABLE "LOAD Pulse High"},                                        \
    {"tCHAIN", "chained clock period of", PERIOD_OF(VFD_CLK),                                      \
     .flags = VFD_NEXT | VFD_CHAINED | VFD_HIGH_VCC,                                               \
     .min = T_DO_MAX + T_DS, .source = "derived: tDO max + tDS"},                                  \
    {"tCHAIN", "chained clock period of", PERIOD_OF(VFD_CLK),                                      \
     .flags = VFD_NEXT | VFD_CHAINED | VFD_LOW_VCC, __VA_ARGS__}

#define DOUT_DELAYS                                                                                \
    {"tDO", "dout follows the clock by", VFD_RISE(VFD_CLK), .outputs = VFD_DOUT,                   \
     .flags = VFD_HIGH_VCC, .min = VFD_NS(20), .typ = VFD_NS(75), .max = T_DO_MAX,                 \
     .source = TABLE "DOUT Propagation Delay, 4.5V to 5.5V"},                                      \
    {"tDO", "dout follows the clock by", VFD_RISE(VFD_CLK), .outputs = VFD_DOUT,                   \
     .flags = VFD_LOW_VCC, .min = VFD_NS(25), .typ = VFD_NS(120), .max = T_DO_MAX_LOW_VCC,         \
     .source = TABLE "DOUT Propagation Delay, 3.0V to 4.5V"}

#define OUT_DELAYS(blank_rise_min)                                                                 \
    {"tBLANK_F", "output falls after blank in", VFD_RISE(VFD_BLANK), .outputs = VFD_DRIVERS,       \
     .flags = VFD_ONLY_FALLING, .typ = VFD_NS(900), .max = VFD_NS(1800),                           \
     .source = TABLE "BLANK Rising to OUT_ Falling Delay"},                                        \
    {"tBLANK_R", "output rises after blank in", VFD_FALL(VFD_BLANK), .outputs = VFD_DRIVERS,       \
     .flags = VFD_ONLY_RISING, .min = (blank_rise_min), .typ = VFD_NS(1300), .max = VFD_NS(2500),  \
     .source = TABLE "BLANK Falling to OUT_ Rising Delay"},                                        \
    {"tLOAD_F", "output falls after load in", THROUGH_LATCH, .outputs = VFD_DRIVERS,               \
     .flags = VFD_ONLY_FALLING, .typ = VFD_NS(900), .max = VFD_NS(1800),                           \
     .source = TABLE "LOAD Rising to OUT_ Falling Delay"},                                         \
    {"tLOAD_R", "output rises after load in", THROUGH_LATCH, .outputs = VFD_DRIVERS,               \
     .flags = VFD_ONLY_RISING, .typ = VFD_NS(1200), .max = VFD_NS(2400),                           \
     .source = TABLE "LOAD Rising to OUT_ Rising Delay"}

#define ELECTRICAL(icc, ibb, ibb_dark, package_list) {                                             \
    .vcc_mv = {VCC_MIN_MV, VCC_MAX_MV, DC "Logic Supply Voltage"},                                 \
    .vbb_mv = {8000, 76000, DC "Tube Supply Voltage"},                                             \
    .temperature_c = {-40, 125, "Absolute Maximum Ratings: Operating Temperature Range"},          \
    .vil = {0, 30, DC "Logic-Low Input Voltage"},                                                  \
    .vih = {0, 80, DC "Logic-High Input Voltage"},                                                 \
    .vih_max = {300, 100, "Absolute Maximum Ratings: All Other Pins"},                             \
    .vil_min = {-DIODE_DROP_MV, 0, "Absolute Maximum Ratings: All Other Pins"},                    \
    .least_supply_mv = -DIODE_DROP_MV, .supply_rules = supply_rules,                               \
    .ibb_dark_ua = (ibb_dark), .dark_source = DC "Tube Supply Operating Current",                  \
    .tie_within_package = "Paralleling Outputs",                                                   \
    .vol = {500, 0, DC "Low-Voltage DOUT"},                                                        \
    .voh = {-500, 100, DC "High-Voltage DOUT"},                                                    \
    .voh_max = {0, 100, "assumed: the supply"},                                                    \
    .drives = drives, .longest_pulse = VFD_NS(1000000), .weak_below_mv = 15000,                    \
    .icc_ua = (icc), .ibb_ua = (ibb), .current_source = "Power Dissipation: ICC and IBB",          \
    .packages = (package_list),                                                                    \
    .package_source = "Absolute Maximum Ratings: Continuous Power Dissipation",                    \
    .fall_source = DC "Fall Time OUT_",                                                            \
}

#define PART(name, bits, has_dout, figures, ...) {                                                 \
    .id = (name),                                                                                  \
    .inputs = inputs,                                                                              \
    .outputs = (const vfd_port[]){                                                                 \
        DOUT_PIN(0), DRIVERS("out", .width = (bits), .fall = VFD_NS(1500)), {0}} + !(has_dout),    \
    .limits = (const vfd_limit[]){__VA_ARGS__, {0}},                                               \
    .electrical = &(figures),                                                                      \
    .run = (has_dout) ? vfd_run_shift_latch : run_without_dout,                                    \
    .drivers = (bits),                                                                             \
    .stages = (bits),                                                                              \
    .transparent = true,                                                                           \
    .resets = true,                                                                                \
    .vcc_min_mv = VCC_MIN_MV,                                                                      \
    .vcc_max_mv = VCC_MAX_MV,                                                                      \
    .beat = VFD_NS(250),                                                                           \
}

/* The resistances are the drops at 25 mA from -40 to 125 C: 2.5 V, and 3 V on a low VBB. */
static const vfd_drive drives[] = {
    {VFD_DRIVERS, "out", 40000, 75000, 100, 120, "Output Current Ratings"},
    {0},
};

static const vfd_supply_rule supply_rules[] = {
    {VFD_LOGIC_OFF | VFD_INPUT_HIGH, "an input is high while vcc is off",
     "Keep the inputs low or floating while vcc is off, as their diodes would feed the chip.",
     .source = "Power-Supply Sequencing"},
    {0},
};

/* The datasheet's text leaves the order of these outputs open; it is taken from the MAX6921. */
static const vfd_lead leads_12[] = {
    {1, 1, "VBB"}, {2, 2, "DOUT"}, {3, 8, "OUT11 to OUT6"}, {9, 9, "BLANK"}, {10, 10, "GND"},
    {11, 11, "CLK"}, {12, 12, "LOAD"}, {13, 18, "OUT5 to OUT0"}, {19, 19, "DIN"}, {20, 20, "VCC"},
    {0},
};

static const vfd_lead leads_20[] = {
    {1, 1, "VBB"}, {2, 2, "DOUT"}, {3, 12, "OUT19 to OUT10"}, {13, 13, "BLANK"}, {14, 14, "GND"},
    {15, 15, "CLK"}, {16, 16, "LOAD"}, {17, 26, "OUT9 to OUT0"}, {27, 27, "DIN"}, {28, 28, "VCC"},
    {0},
};

#define TSSOP_LEADS(pin_9) (const vfd_lead[]){                                                     \
    {1, 5, "OUT4 to OUT0"}, {6, 6, "DIN"}, {7, 7, "VCC"}, {8, 8, "VBB"}, {9, 9, (pin_9)},          \
    {10, 19, "OUT19 to OUT10"}, {20, 20, "BLANK"}, {21, 21, "GND"}, {22, 22, "CLK"},               \
    {23, 23, "LOAD"}, {24, 28, "OUT9 to OUT5"}, {0},                                               \
}

static const vfd_package packages_12[] = {{"SO", 800, 10000, 70, .leads = leads_12}, {0}};
static const vfd_package packages_20[] = {
    {"TSSOP", 1025, 12800, 70, .leads = TSSOP_LEADS("DOUT")},
    {"SO", 1000, 12500, 70, .leads = leads_20},
    {"PLCC", 842, 10500, 70, .leads = leads_20},
    {0},
};
static const vfd_package packages_no_dout[] = {
    {"TSSOP", 1025, 12800, 70, .leads = TSSOP_LEADS("VSS")},
    {0},
};

static const vfd_electrical electrical_12 = ELECTRICAL(700, 900, 4200, packages_12);
static const vfd_electrical electrical_20 = ELECTRICAL(1000, 1400, 6900, packages_20);
static const vfd_electrical electrical_no_dout = ELECTRICAL(1000, 1400, 6900, packages_no_dout);
/* clang-format on */

static const vfd_port inputs[] = {CLOCK_PIN, DATA_PIN, LATCH_PIN("load"), BLANK_PIN, {0}};

static RUN_FUNCTION(run_without_dout) {
    vfd_run_shift_latch(chip, state, events, count, outputs);
    for (size_t i = 0; i < count; i++)
        outputs[i] &= VFD_DRIVERS;
}

const vfd_chip vfd_max6920 =
    PART("max6920", 12, true, electrical_12, INTERVALS(DERIVED), DOUT_DELAYS, OUT_DELAYS(0));
const vfd_chip vfd_max6921 = PART("max6921", 20, true, electrical_20, INTERVALS(AT_4_MHZ),
                                  DOUT_DELAYS, OUT_DELAYS(VFD_NS(500)));
const vfd_chip vfd_max6931 =
    PART("max6931", 20, false, electrical_no_dout, INTERVALS(AT_4_MHZ), OUT_DELAYS(VFD_NS(500)));
