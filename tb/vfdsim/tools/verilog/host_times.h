/* The least times that vfd_controller must keep for a chip, found among its limits by their edges.
 */
#ifndef TB_TOOLS_VERILOG_HOST_TIMES_H
#define TB_TOOLS_VERILOG_HOST_TIMES_H

#include <vfd/chip.h>

typedef enum {
    TIME_HIGH,   /* from the clock's edge that shifts to its other, at which din changes */
    TIME_LOW,    /* from there to the next that shifts */
    TIME_PERIOD, /* of the clock */
    TIME_CHAIN,  /* its period in a chain */
    TIME_DARKEN, /* from blanking, and from the last clock, to the latch pulse */
    TIME_LOAD,   /* the latch pulse */
    TIME_SETTLE, /* from its end until the outputs have settled and the clock may run */
    TIME_LIGHT,  /* from the end of blanking until the outputs are on */
    HOST_TIMES
} host_time;

extern const char *const host_time_names[HOST_TIMES]; /* "HIGH_PS" and so on */

typedef struct {
    vfd_time ps[HOST_TIMES];
    const vfd_limit *unmet; /* a limit that no such times can keep; null if there is none */
} host_times;

/* The chip has a latch. With a `vcc_mv` of 0, the times suit every supply. */
host_times host_times_at(const vfd_chip *chip, unsigned vcc_mv);

#endif
