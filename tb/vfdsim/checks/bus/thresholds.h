/* Every threshold of the bus's check. A "ratio" is how many times longer one time is than another.
 */
#ifndef TB_CHECKS_BUS_THRESHOLDS_H
#define TB_CHECKS_BUS_THRESHOLDS_H

#include <vfd/pins.h>

/* Where a word ends. */

/* Firmware that shifts by hand takes up to some 30 us a bit, so a clock that is still for this long
 * is probably between words. */
#define QUIET VFD_NS(100000)
enum {
    /* The gaps between the bytes of one word differ by less than this. */
    REST_RATIO = 4,
    /* Nor does a short interrupt stretch a bit by as much as this. */
    LONG_PAUSE_RATIO = 32,
    /* A file rounds its times, so two samples may be one part in this more than a period apart. */
    ROUNDING_PARTS = 4,
};

/* How often something must happen to be a habit. */
enum {
    /* A host may clear the display with a pulse or a word or two, and do no more for a while. */
    FEWEST_REPEATS = 4,
    /* A run may end after a word or two, with the outputs blanked for just those. */
    FEWEST_DARK_WORDS = 3,
    /* One change of the data with the clock may be the host setting up its pins. */
    FEWEST_NEAR_CHANGES = 2,
};

/* glitch */
enum {
    /* One routine's pulses differ by far less than this. */
    GLITCH_RATIO = 8,
    /* Ringing dies away within so many pulses. More in a row are a faster device on the bus. */
    MOST_BOUNCES = 3,
};

/* early-latch, odd-word, and a latch that stops */
enum {
    /* A pause ends a burst if it is this much longer than the longest in a usual word. */
    BURST_RATIO = 2,
    /* An SPI keeps its pace to one part in this. Code that moves a pin between two bits cannot. */
    STEADY_PARTS = 32,
    /* The same code comes early by the same number of bits, give or take so many. */
    TAIL_JITTER = 2,
    /* Of words that follow each other closely, fewer than this are interrupted at the same bit. */
    EARLY_PERCENT = 33,
    /* A scan sends each word many times, so a word that is new stands out. */
    REPEATED_PERCENT = 75,
    /* A timer's words come on time to one part in this. */
    PUNCTUAL_PARTS = 4,
};

/* spi-mode */
enum {
    /* An SPI moves its data just after an edge, and firmware that sets it for the next bit does so
     * late in the high phase. The first one of this many parts of that phase tells them apart. */
    PHASE_PARTS = 4,
};

/* always-blanked and blank-inverted */
enum {
    /* Start-up is over within one part in this of the time for which words are sent. */
    START_UP_PARTS = 32,
    /* Blanking takes little of a turn, so the dark is this much longer than either side of an
     * inverted pulse. */
    BLANKING_RATIO = 8,
    /* Such a pulse is about as long after the latch as before it, and dimming is far longer. */
    LOPSIDED_RATIO = 4,
    /* Nobody dims as far as this, so a pulse so short may be that lopsided too. */
    DIMMEST_RATIO = 32,
    /* A few words, as at start-up, may be sent in another way. */
    INVERTED_PERCENT = 75,
    /* Blanking that belongs to the words hides nearly every latch, and dimming only some. */
    HIDDEN_PERCENT = 85,
};

#endif
