/* What the chips' inputs make of the volts on the host's pins. */
#ifndef TB_BENCH_LEVELS_H
#define TB_BENCH_LEVELS_H

#include "bench/board.h"

typedef struct {
    double vil, vih; /* volts */
} thresholds;

/* The strictest over the logic inputs on host pin `pin`, an index of board.pins. */
thresholds levels_thresholds(const board *b, unsigned pin);

static inline bool is_logic_input(const vfd_port *input) {
    return input->role != VFD_ROLE_ANALOG && input->role != VFD_ROLE_OSCILLATOR;
}

bool is_analog_pin(const board *b, const host_pin *pin);

/* The host pins that a chip pulls that way while nothing drives them. */
typedef enum { PULLED_LOW, PULLED_HIGH } pull;
host_levels levels_pulled(const board *b, pull way);

/* The volts at which a host pin settles. A level that is not known is NAN. */
typedef struct {
    double low, high;
    bool measured; /* from a trace, and not stated by the user */
} pin_levels;

#endif
