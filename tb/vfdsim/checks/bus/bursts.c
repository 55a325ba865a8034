#include "checks/bus/bursts.h"
#include "io/memory.h"
#include "io/quantity.h"
#include "io/strings.h"
#include <inttypes.h>
#include <stdlib.h>
#include <sys/param.h>

bursts *bursts_open(const bus_unit *t, vfd_time sample_period) {
    bursts *b = allocate(1, sizeof *b);
    b->sample_period = sample_period;
    b->length = t->chain_needs;
    b->ring = allocate(b->length, sizeof *b->ring);
    return b;
}

void bursts_close(bursts *b) {
    if (b)
        free(b->ring);
    free(b);
}

/* Boyer and Moore's vote. */
static void vote(majority *m, uint64_t value) {
    if (!m->lead)
        m->value = value;
    m->lead += m->value == value ? 1 : UINT64_MAX;
}

static const struct sent_bit *bit_at(const bursts *b, size_t age) {
    return &b->ring[age <= b->newest ? b->newest - age : b->newest + b->length - age];
}

static uint64_t mixed(uint64_t bits) {
    return (bits ^ bits >> 29) * UINT64_C(0x9E3779B97F4A7C15);
}

static uint64_t digest_of(const bursts *b) {
    uint64_t digest = 0;
    for (size_t age = 0; age < b->length;) {
        uint64_t bits = 0;
        for (const size_t end = MIN(age + 64, b->length); age < end; age++)
            bits = 2 * bits + bit_at(b, age)->level;
        digest = mixed(mixed(digest ^ bits));
    }
    return digest;
}

static size_t slot_of(uint64_t digest) {
    return digest / (UINT64_MAX / KNOWN_WORD_SLOTS + 1);
}

static bool is_known(const bursts *b, uint64_t digest) {
    return b->known[slot_of(digest) / 8] >> slot_of(digest) % 8 & 1;
}

/* On a bus that has carried nothing else, a word that comes on time is ours whatever it holds. */
static bool is_on_time(const bursts *b, vfd_time since) {
    return b->words >= FEWEST_REPEATS && b->usual_bits.value == b->usual_burst.value &&
           !b->most_unlatched && llabs(since - b->period) <= b->period / PUNCTUAL_PARTS;
}

static void see_usual_burst(bursts *b, vfd_time time) {
    struct unlatched *u = &b->unlatched;
    const uint64_t digest = digest_of(b);
    if (digest) { /* a host that reads from another device sends zeros too */
        u->words++;
        u->ours += is_known(b, digest) || is_on_time(b, time - u->last);
    }
    u->last = time;
    u->too_many |= u->ours >= FEWEST_REPEATS * (b->most_unlatched + 1) && 2 * u->ours > u->words;
}

void bursts_see_clock(bursts *b, vfd_time time, bool level) {
    const vfd_time pause = time - b->edge;
    b->edge = time;
    b->newest = b->newest + 1 < b->length ? b->newest + 1 : 0;
    b->ring[b->newest] = (struct sent_bit){pause, level};
    if (b->longest_inner && pause > b->longest_inner) {
        b->burst_before = b->burst;
        b->burst = b->part = 0;
    }
    b->bits++;
    b->burst++;
    if (++b->part == b->usual_burst.value) {
        b->part = 0;
        see_usual_burst(b, time);
    }
}

/* The gaps between a word's bytes are the host's own pace, but an interrupt in it is not. */
static void learn_pace(bursts *b) {
    vfd_time longest = 0, *last = b->inner_pauses;
    for (size_t age = 0; age + 1 < MIN(b->bits, b->length); age++)
        longest = MAX(longest, bit_at(b, age)->pause);
    last[2] = last[1] ? last[1] : longest;
    last[1] = last[0] ? last[0] : longest;
    last[0] = longest;
    b->longest_inner = BURST_RATIO * MIN(longest, MIN(last[1], last[2])) + b->sample_period;
}

/* A word that an interrupt only held up has the usual number of bits. */
static bool is_regular(const bursts *b, const sent_word *w) {
    return w->burst == b->usual_burst.value || w->bits == b->usual_burst.value;
}

/* Whole bytes for another device may run straight into a word. */
static bool ends_in_word(const bursts *b, uint64_t clocks) {
    return clocks >= b->usual_burst.value && (clocks - b->usual_burst.value) % 8 == 0;
}

/* Two bursts that add up to a word may be its two parts, or another device's bytes and its end.
 * They are its parts if the first is no whole bytes, or if this host's words do get held up. */
static bool is_in_two_parts(const bursts *b, const sent_word *w) {
    const uint64_t usual = b->usual_burst.value;
    return w->burst < usual && ends_in_word(b, w->joined) &&
           (b->held_up == usual || (usual - w->burst) % 8);
}

/* A word that holds what a regular one has held came to no harm. Where words do not repeat, only
 * the counts can tell that, and they cannot once a host has been seen to be interrupted. */
static bool is_odd(const bursts *b, const sent_word *w) {
    const uint64_t usual = b->usual_burst.value;
    if (is_regular(b, w) || ends_in_word(b, w->burst) || !w->digest || is_known(b, w->digest) ||
        is_in_two_parts(b, w))
        return false;
    if (100 * b->repeated >= REPEATED_PERCENT * b->regular)
        return true;
    return b->held_up != usual && w->burst < usual && w->bits != b->usual_bits.value;
}

static void suspect(bursts *b, const sent_word *w) {
    if (b->suspect_count == MOST_SUSPECTS) {
        b->suspect_count = 0;
        for (const sent_word *old = b->suspects; old < b->suspects + MOST_SUSPECTS; old++)
            if (is_odd(b, old))
                b->suspects[b->suspect_count++] = *old;
    }
    if (b->suspect_count < MOST_SUSPECTS)
        b->suspects[b->suspect_count++] = *w;
    else
        b->unlisted_suspects += is_odd(b, w);
}

static void see_word(bursts *b, const sent_word *w) {
    vote(&b->usual_burst, w->burst);
    vote(&b->usual_bits, w->bits);
    b->regular += is_regular(b, w);
    /* A word that has only just won the vote is judged again later. */
    if (is_regular(b, w) && (b->usual_burst.lead > 1 || !b->words)) {
        b->held_up = w->burst < b->usual_burst.value ? w->bits : b->held_up;
        b->repeated += is_known(b, w->digest);
        b->known[slot_of(w->digest) / 8] |= (uint8_t)(1U << slot_of(w->digest) % 8);
    } else {
        suspect(b, w);
    }
    b->period = w->time - b->latch;
    b->latch = w->time;
    b->words++;
}

void bursts_see_latch(bursts *b, vfd_time time) {
    if (b->bits > 1) { /* one edge may come as the host sets up its pins */
        learn_pace(b);
        see_word(b,
                 &(sent_word){time, b->burst, b->bits, b->burst + b->burst_before, digest_of(b)});
    }
    if (b->unlatched.ours > b->most_unlatched + 1)
        b->most_unlatched = b->unlatched.ours - 1;
    b->unlatched = (struct unlatched){.last = b->unlatched.last};
    bursts_restart(b);
}

void bursts_restart(bursts *b) {
    b->burst = b->burst_before = b->bits = b->part = 0;
}

bool bursts_judge_odd(const bursts *b, const bus_unit *t) {
    const sent_word *first = NULL;
    uint64_t count = b->unlisted_suspects;
    for (const sent_word *w = b->suspects + b->suspect_count; w-- > b->suspects;) {
        if (is_odd(b, w)) {
            first = w;
            count++;
        }
    }
    if (!first || b->regular < FEWEST_REPEATS || 2 * b->regular <= b->words ||
        b->usual_burst.value < t->chain_needs / 2)
        return false;
    bus_unit_warn(t, FINDING_ODD_WORD, first->time,
                  "latches after a burst of %" PRIu64 " clock%s, where most words have %" PRIu64
                  "\n%s",
                  first->burst, plural(first->burst), b->usual_burst.value,
                  first->bits > first->burst
                      ? "An interrupt probably writes to another device in the middle of the "
                        "word.\nKeep other code off the bus from a word's first bit to its latch."
                      : "Clocks were lost or added, so the bits land on the wrong outputs.\n"
                        "Look at the clock there, and at what else can move it.")
        ->count = count;
    return true;
}

bool bursts_judge_unlatched(const bursts *b, const bus_unit *t) {
    if (!b->unlatched.too_many)
        return false;
    bus_unit_warn(t, FINDING_NO_LATCH, b->latch,
                  "latches for the last time at %s, and %" PRIu64 " more words follow\n"
                  "From then on %s does not move, so the outputs keep that word.\n"
                  "Look for a loose wire, or for code that gives the pin another use.",
                  format_instant(b->latch).text, b->unlatched.words,
                  bus_unit_pin(t, VFD_ROLE_LATCH));
    return true;
}
