/* A burst is a run of clocks with no pause that stands out. This learns how long the burst before a
 * latch usually is, and which words such bursts have held. It then finds a latch that follows
 * another kind of burst (odd-word), and such bursts that no latch follows any more (no-latch). */
#ifndef TB_CHECKS_BUS_BURSTS_H
#define TB_CHECKS_BUS_BURSTS_H

#include "checks/bus/bus_unit.h"

/* The commonest of some numbers, if more than half of them are the same. */
typedef struct {
    uint64_t value, lead;
} majority;

typedef struct {
    vfd_time time;
    uint64_t burst, bits; /* `bits`: all since the latch before */
    uint64_t joined;      /* the burst together with the one before it */
    uint64_t digest;      /* of the bits that the chips took; 0 if those are all 0 */
} sent_word;

enum { MOST_SUSPECTS = 64, KNOWN_WORD_SLOTS = 1 << 16 };

typedef struct {
    vfd_time sample_period;
    size_t length, newest;
    struct sent_bit {
        vfd_time pause; /* since the clock before */
        bool level;
    } *ring; /* the last `length` */

    vfd_time edge;
    uint64_t burst, burst_before, bits;
    uint64_t part;            /* of the burst, since it was last a whole number of usual words */
    vfd_time inner_pauses[3]; /* the longest in each of the last words */
    vfd_time longest_inner;   /* a pause that is longer ends a burst; 0 until there is a word */

    majority usual_burst, usual_bits;
    uint64_t words, regular, repeated; /* `repeated`: the regular ones that were known */
    uint64_t held_up; /* the length of the last regular word that had a pause in it */
    uint8_t known[KNOWN_WORD_SLOTS / 8];
    sent_word suspects[MOST_SUSPECTS];
    size_t suspect_count;
    uint64_t unlisted_suspects;

    vfd_time latch, period; /* the last latch, and its distance from the one before it */
    struct unlatched {
        uint64_t words, ours; /* bursts of the usual length; those that seem meant for this chip */
        vfd_time last;
        bool too_many;
    } unlatched;
    uint64_t most_unlatched; /* of ours, between two latches */
} bursts;

bursts *bursts_open(const bus_unit *t, vfd_time sample_period);
void bursts_close(bursts *b);

void bursts_see_clock(bursts *b, vfd_time time, bool level);
void bursts_see_latch(bursts *b, vfd_time time);

/* The bits so far were for another unit, or were not all recorded. */
void bursts_restart(bursts *b);

/* Each tells whether it warns. */
bool bursts_judge_odd(const bursts *b, const bus_unit *t);
bool bursts_judge_unlatched(const bursts *b, const bus_unit *t);

#endif
