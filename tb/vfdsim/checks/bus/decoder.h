/* Turns one unit's pin events into latched words. */
#ifndef TB_CHECKS_BUS_DECODER_H
#define TB_CHECKS_BUS_DECODER_H

#include "checks/bus/bus.h"
#include "checks/bus/enable.h"
#include "checks/bus/phase.h"
#include "checks/bus/rhythm.h"

typedef struct {
    const bus_unit *bus_unit;
    word_listener *const *listeners;
    phase phase;
    enable enable;

    rhythm *rhythm; /* null if another unit's stands for it */

    vfd_inputs inputs; /* the clock is high after the edge that shifts, whichever that is */
    uint64_t sent;
    uint64_t shifted, changes;   /* shifting edges and data changes, in the whole run */
    uint64_t caught;             /* bits that differed from the one before */
    vfd_time edge, earlier_edge; /* the last two shifting edges */
    vfd_time changed;            /* the last data change */

    /* The stretch since the start, or since a gap in the recording. */
    bool started;
    bool running; /* the chip held data at its start */
    vfd_time start;
    uint64_t start_shifted;
    bool word_seen, register_known;
    bool holding; /* `held` is its first word, whose first bits may have been missed */
    latched_word held;

    /* The word that is being sent. */
    uint64_t word_shifted; /* `shifted` before its first bit */
    uint64_t span;         /* its bits from the first 1 on */
    vfd_time first_edge, longest_pause;
    enum { SHIFTING, OPENED, FLOWING } stage; /* an open latch has it: as it was, or bit by bit */
    vfd_time opened;
    bool rippled, shown; /* the outputs were enabled for one of its edges; since its last edge */

    bool pulsing; /* the latch pin is active for new bits */
    latched_word last;
    words_taken words;

    /* What tells why no word was latched. */
    uint64_t pulses, refused, untaken; /* latch pulses; clocks that shift nothing; bits passed by */
    vfd_time first_activity;
    bool synced; /* a sequencer has been sent back to its first output */
} decoder;

void decoder_run(decoder *d, const vfd_event *events, size_t count);

/* Nothing is known of the time from `from` to `to`. */
void decoder_gap(decoder *d, vfd_time from, vfd_time to);

/* Ends a word that an open latch has taken whole. */
void decoder_settle(decoder *d, vfd_time now);
void decoder_finish(decoder *d, vfd_time now);

/* Another unit on the bus has latched the last `bits`, and so none so far were meant for this. */
void decoder_yield(decoder *d, uint64_t bits);

static inline uint64_t decoder_bits(const decoder *d) {
    return d->shifted - d->word_shifted;
}

#endif
