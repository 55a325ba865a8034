/* A latch that comes while the clock runs on: the warning early-latch.
 *
 *     clock  ||||||||||||||||||||||||________________||||||||||||||||||||||||________
 *     latch  ________________|_______________________________________|_______________
 *            <---- head ----> <-tail-><-- longest -->
 */
#ifndef TB_CHECKS_BUS_EARLY_LATCH_H
#define TB_CHECKS_BUS_EARLY_LATCH_H

#include "checks/bus/bus_unit.h"

/* The clocks from one latch to the next. A pause is the time from one clock to the next. */
typedef struct {
    vfd_time latch;
    uint64_t bits, tail; /* `tail`: those before the longest pause */
    uint64_t hidden;     /* the first so many went through an open latch, in the dark */
    vfd_time across;     /* the pause in which the latch came */
    vfd_time first, last, longest, second_longest; /* of the other pauses */
} latch_cycle;

/* Start from a zeroed one, with `sample_period` set. */
typedef struct {
    vfd_time sample_period;
    vfd_time edge;
    latch_cycle before, now;

    uint64_t hurried, early; /* latches that hardly held up the clock; those inside a word */
    uint64_t last_tail;
    latch_cycle first_early;
} early_latches;

void early_latches_see_clock(early_latches *e, vfd_time time, bool hidden);
void early_latches_see_latch(early_latches *e, const bus_unit *t, vfd_time time);
void early_latches_see_gap(early_latches *e);

/* Whether it warns. */
bool early_latches_judge(const early_latches *e, const bus_unit *t, vfd_time now);

#endif
