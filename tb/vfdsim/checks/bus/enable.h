/* When the outputs are enabled, beside when words are latched: the warnings always-blanked and
 * blank-inverted. A window is one stretch of time for which the outputs are enabled. */
#ifndef TB_CHECKS_BUS_ENABLE_H
#define TB_CHECKS_BUS_ENABLE_H

#include "checks/bus/bus_unit.h"

typedef struct {
    bool on, ever_on;
    bool on_since_latch; /* at any time since the first latch */
    bool latched;        /* at all */

    struct window {
        bool whole;                     /* its start was seen */
        bool has_latch, early;          /* `early`: it opened before the latch did */
        vfd_time from, busy, latch, to; /* `busy`: the word's first bit, or else its latch */
    } window;                           /* the latest */

    uint64_t windows, tight; /* since the first latch; those that only wrap a latch */
    uint64_t brief;          /* short spells of dark since then, in which nothing was latched */
    uint64_t dark_latches;   /* the spells of dark in which something was */
    bool latched_in_dark;    /* since the latest window */
    vfd_time lit;            /* the length of all the windows that are over */
    vfd_time first_tight, tight_length;
} enable;

/* `seen` is false for a first level, which may have been reached at any earlier time. */
void enable_set(enable *e, vfd_time time, bool on, bool seen);

/* The latch takes the bits that were sent from `first_bit` on, or its pulse ends. */
void enable_see_latch(enable *e, vfd_time first_bit, vfd_time time);

typedef struct {
    uint64_t count, alike;           /* `alike`: with as many bits as the one before */
    vfd_time first, first_set, last; /* `first_set`: the first that turns an output on */
    vfd_outputs set;                 /* the outputs that any of them turns on */
} words_taken;

/* Whether the outputs are dark for each latch and seldom otherwise, and yet usefully bright. */
bool enable_hides_latches(const enable *e, const words_taken *words);

/* Whether most words come with one brief spell of dark, which hides no latch. */
bool enable_blanks_in_vain(const enable *e, const words_taken *words);

/* Each tells whether it warns. */
bool enable_judge_dark(const enable *e, const bus_unit *t, const words_taken *words);
bool enable_judge_inverted(const enable *e, const bus_unit *t, const words_taken *words,
                           vfd_time now);

#endif
