/* The figures that the electrical checks add to the datasheets'. */
#ifndef TB_CHECKS_ELECTRICAL_THRESHOLDS_H
#define TB_CHECKS_ELECTRICAL_THRESHOLDS_H

#include <vfd/pins.h>

enum {
    /* An oscilloscope cannot be trusted to tell a level from a limit that is nearer than this. */
    SCOPE_ERROR_MV = 50,
    /* An input's protection diode conducts from this far above the chip's supply. */
    CLAMP_MV = 300,
    /* The ambient, where the tube file gives none. */
    ROOM_TEMPERATURE_C = 25,
    /* Two pulses may be neighbours within one scan, so it takes three to show a duty. */
    PULSES_FOR_A_DUTY = 3,
};

/* A scan that does not flicker repeats within this time, so an output whose heat has been over its
 * rating for this long is not between two turns. */
#define DUTY_WINDOW VFD_PERIOD(50)

/* Heat is summed in floating point, and a duty that is exactly at its limit must pass. */
#define HEAT_TOLERANCE 1e-9

#endif
