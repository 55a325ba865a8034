/* MAX6920, and its 20-bit sibling MAX6921. DOUT moves on the rising clock edge, as the pin table
 * says; the prose says falling. */
#include "parts.h"

#define TABLE "Serial Interface Timing Characteristics: "

/* tCHAIN is derived from these. */
#define T_DS VFD_NS(5)
#define T_DO_MAX VFD_NS(150)
#define T_DO_MAX_LOW_VCC VFD_NS(240)

/* clang-format off */
#define LIMITS(blank_rise_min)                                                                     \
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
     .flags = VFD_NEXT | VFD_CHAINED | VFD_LOW_VCC,                                                \
     .min = T_DO_MAX_LOW_VCC + T_DS, .source = "derived: tDO max + tDS"},                          \
    {"tDO", "dout follows the clock by", VFD_RISE(VFD_CLK), .outputs = VFD_DOUT,                   \
     .flags = VFD_HIGH_VCC, .min = VFD_NS(20), .typ = VFD_NS(75), .max = T_DO_MAX,                 \
     .source = TABLE "DOUT Propagation Delay, 4.5V to 5.5V"},                                      \
    {"tDO", "dout follows the clock by", VFD_RISE(VFD_CLK), .outputs = VFD_DOUT,                   \
     .flags = VFD_LOW_VCC, .min = VFD_NS(25), .typ = VFD_NS(120), .max = T_DO_MAX_LOW_VCC,         \
     .source = TABLE "DOUT Propagation Delay, 3.0V to 4.5V"},                                      \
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
     .source = TABLE "LOAD Rising to OUT_ Rising Delay"},                                          \
    {0}

#define PART(name, bits, blank_rise_min) {                                                         \
    .id = (name),                                                                                  \
    .inputs = inputs,                                                                              \
    .outputs = (const vfd_port[]){                                                 \
        DOUT_PIN(0), DRIVERS("out", .width = (bits), .fall = VFD_NS(1500)), {0}},                  \
    .limits = (const vfd_limit[]){LIMITS(blank_rise_min)},                                         \
    .run = vfd_run_shift_latch,                                                                    \
    .drivers = (bits),                                                                             \
    .stages = (bits),                                                                              \
    .transparent = true,                                                                           \
    .resets = true,                                                                                \
    .vcc_min_mv = 3000,                                                                            \
    .vcc_max_mv = 5500,                                                                            \
    .beat = VFD_NS(250),                                                                           \
}
/* clang-format on */

static const vfd_port inputs[] = {CLOCK_PIN, DATA_PIN, LATCH_PIN("load"), BLANK_PIN, {0}};

const vfd_chip vfd_max6920 = PART("max6920", 12, 0);
const vfd_chip vfd_max6921 = PART("max6921", 20, VFD_NS(500));
