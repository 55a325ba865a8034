/* The two levels between which a trace moves, and where its edges are taken. All are microvolts. */
#ifndef TB_SOURCES_CAPTURE_FIRST_PASS_SWING_H
#define TB_SOURCES_CAPTURE_FIRST_PASS_SWING_H

#include "bench/levels.h"
#include "sources/capture/first_pass/signal_record.h"

enum { VOLT = 1000000 };

/* A trace that stays somewhere for this long has settled there. No chip takes a shorter pulse. */
#define SETTLING_TIME VFD_NS(50)

typedef struct {
    int32_t low, high; /* equal if it rests at one level, whatever spikes it has */
    bool mostly_high;
} swing;

int32_t round_level(double value); /* to what an oscilloscope can tell */

/* `least` and `most` are the extremes of the track's values. */
swing swing_measure(const signal_record *t, record_file *s, int32_t least, int32_t most);

/* A trace has fallen once it is down to `falls`, and risen once it is up to `rises`. The time of
 * the edge is that at which it last passed `middle`. */
typedef struct {
    int32_t falls, middle, rises;
} gates;

/* At `percent` of the swing from either end. */
gates gates_within(swing s, int percent);

/* At the chip's own thresholds where the levels clear them, or else where the host meant them.
 * `chip` is NAN for a signal that is not on an input. */
gates gates_for(swing s, thresholds chip);

#endif
