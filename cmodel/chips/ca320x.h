/* The figures that the CA3207 and the CA3208 share, as they share a datasheet. */
#ifndef VFD_CA320X_H
#define VFD_CA320X_H

#include "parts.h"

#define CA320X_STATIC "Static Electrical Characteristics: "

/* clang-format off */
#define CA320X_ELECTRICAL(output_ua, output_ohms, pins)                                            \
    .vcc_mv = {4500, 5500, "assumed: the figures are for a VDD of 5 V"},                           \
    .vbb_mv = {35000, 55000, "Features: output voltage range"},                                    \
    .temperature_c = {-40, 85, "Maximum Ratings: Ambient Temperature Range"},                      \
    .vil = {1500, 0, CA320X_STATIC "VIL"},                                                         \
    .vih = {3500, 0, CA320X_STATIC "VIH"},                                                         \
    .vil_min = {-DIODE_DROP_MV, 0, "assumed: as for other CMOS inputs"},                           \
    .vih_max = {DIODE_DROP_MV, 100, "assumed: as for other CMOS inputs"},                          \
    .least_supply_mv = -DIODE_DROP_MV,                                                             \
    .drives = (const vfd_drive[]){                                                                 \
        {VFD_BITS(14), "out", (output_ua), .ohms = (output_ohms),                                  \
         .source = CA320X_STATIC "the condition of VOH"},                                          \
        {0}},                                                                                      \
    .packages = (const vfd_package[]){{"DIP", 750, 13000, 85, .leads = (pins)}, {0}},              \
    .package_source = "Maximum Ratings: Device Dissipation"
/* clang-format on */

#endif
