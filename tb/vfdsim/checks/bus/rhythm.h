/* What the times of one clock's and one latch's edges show, whatever words the chips take. */
#ifndef TB_CHECKS_BUS_RHYTHM_H
#define TB_CHECKS_BUS_RHYTHM_H

#include "checks/bus/bursts.h"
#include "checks/bus/early_latch.h"
#include "checks/bus/glitch.h"

typedef struct {
    const bus_unit *bus_unit;
    glitches clock, latch;
    early_latches early;
    bursts *bursts; /* null unless the host latches words */

    bool whole;        /* the bits since the last latch were all recorded */
    uint64_t bits;     /* since the last latch */
    bool latched_word; /* that latch had a word to take */
    uint64_t clocks, clocks_at_latch_edge;
} rhythm;

/* Returns null if an earlier unit has the same pins. */
rhythm *rhythm_open(const bus_unit *t, vfd_time sample_period, bool running);
void rhythm_close(rhythm *r);

/* In both `before` and `e`, the clock is high after the edge that shifts. */
void rhythm_see(rhythm *r, vfd_inputs before, vfd_event e, bool enabled);
void rhythm_see_gap(rhythm *r);

#endif
