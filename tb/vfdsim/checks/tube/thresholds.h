/* Every threshold of the tube's check. None comes from a datasheet. A "ratio" is how many times
 * more one thing is than another, and a "share" is a part of 1. */
#ifndef TB_CHECKS_TUBE_THRESHOLDS_H
#define TB_CHECKS_TUBE_THRESHOLDS_H

#include <vfd/pins.h>

#define MICROSECONDS(n) (VFD_NS(n) * 1000)
#define MILLISECONDS(n) (MICROSECONDS(n) * 1000)

/* The eye. */

/* Light that comes back within this is seen as never having left. */
#define PERSISTENCE MILLISECONDS(50)
/* Light that comes back less often than this, 50 Hz, flickers. */
#define FLICKER_PERIOD MILLISECONDS(20)
/* From this on, 5 Hz, it blinks. Nothing slower is taken for a scan. */
#define BLINK_PERIOD MILLISECONDS(200)
/* Shimmer is judged through two lags of this length, which together add up about PERSISTENCE. They
 * pass most of a swing at 5 Hz, and a tenth of one at 30 Hz. */
#define EYE_LAG MILLISECONDS(15)

/* Firmware. */

/* Bit-banging takes about 15 us a bit, so a clock that pauses for this long has ended its word. */
#define WORD_GAP MICROSECONDS(50)
/* Sending one word takes less than this. */
#define LONGEST_WRITE MILLISECONDS(1)
/* Firmware takes less than this between two of its pins, so a longer light or pause is meant. */
#define DELIBERATE MICROSECONDS(40)
/* A PWM that an interrupt makes may still miss its period by one part in this. */
enum { PWM_JITTER_PARTS = 64 };
/* Firmware lets its outputs settle for less than one part in this of a turn. */
enum { SETTLING_PARTS = 8 };

/* What is a text. */

/* No eye reads so fast, but simulations often speed up their clocks. */
#define SHORTEST_TEXT MILLISECONDS(5)
/* A pattern has left the tube once it is this late. One glitch makes it twice as late as usual. */
#define OVERDUE_RATIO 2.5
/* Patterns that come round must fill this much of a text's time. It lets one digit in four blur. */
#define STEADY_SHARE (2.0 / 3)
/* Clocks fade within their second. A mixture that stays for longer is what the tube shows. */
#define LONGEST_FADE MILLISECONDS(2000)
enum {
    /* A pattern whose turns grow or shrink by this is fading, and is no ghost. */
    FADING_RATIO = 2,
    /* A shape that has this many fewer turns than another of its digit is a glitch. */
    INTRUDER_RATIO = 3,
    /* An element is lit if it has a fifth of the light of its digit's brightest. */
    ELEMENT_RATIO = 5,
    /* A digit or a symbol is lit if it has a twelfth of the light of the brightest digit. */
    DIGIT_RATIO = 12,
    /* If it cannot be a ghost, a hundredth will do, or a DELIBERATE time. */
    FAINT_RATIO = 100,
    /* Words that never repeat are judged this many at a time, which bounds the memory. */
    MOST_PATTERNS = 4096,
    /* It takes more turns of one grid than this to be sure that there is a scan. */
    FEWEST_SCANS = 2,
};

/* What spoils a text. */

/* A digit with less than this of another's light looks dimmer beside it. */
#define EVEN_SHARE 0.7
/* A change over time is easier to see. */
#define SWING_SHARE 0.85
/* Turns that vary must be added up for this long before their sums are compared. */
#define FAIR_TIME (2 * PERSISTENCE)
/* Faint light belongs to every scan if it comes in this many. The change of a text spoils one. */
#define MOST_SCANS_SHARE 0.6
/* A shorter turn gives too little light to see as a flash. */
#define SHORTEST_STALL MILLISECONDS(1)
enum {
    /* Or there must be this many scans for each turn that varies. */
    FAIR_SCANS = 8,
    /* One hiccup is two swings, and so is a fade in and out. */
    FEWEST_SWINGS = 3,
    /* Dimming that runs free hides most faint light. It still shows more often than this, which is
     * once at each end of a text. */
    CHANCE_HITS = 2,
    /* Interrupts stretch a turn by less than this. */
    STALL_RATIO = 4,
    /* Light flickers only if it is off for one part in this of its period, or more. */
    FLICKER_GAP_PARTS = 4,
};

#endif
