/* Every threshold of the repairs. */
#ifndef TB_CHECKS_REPAIRS_THRESHOLDS_H
#define TB_CHECKS_REPAIRS_THRESHOLDS_H

#include <vfd/pins.h>

/* What is kept to try them on. Each is many scans of a large tube, and plays in some milliseconds.
 */
enum { KEPT_CHANGES = 1 << 16, KEPT_WORDS = 1024 };

enum {
    /* So few changes are the host setting up its pins, and not even a byte. */
    FEWEST_USEFUL_CHANGES = 16,
    /* No display takes words of less than a byte, but a recording may cut some short. */
    FEWEST_WORD_BITS = 6,

    /* Padding that follows a word is shorter than this, and so is a chip or two too many. Each unit
     * keeps only 64 bits of its word. */
    MOST_MOVED_DOWN = 52,
    /* A host that leaves out more bits than this sends too few for anything to read. */
    MOST_MOVED_UP = 12,

    /* Of some dozens of wrong orders, one spells two numerals or three letters by chance. */
    LEAST_EVIDENCE = 8,
    /* A repair that spells just one more numeral than another may owe that to luck. */
    RIVAL_EVIDENCE = 3,
    /* A clock leaves its first digit dark, and perhaps one between its numbers. */
    LIT_PERCENT = 75,
    /* One odd shape is often a glyph of the firmware's own that is two segments from a numeral.
     * That exchange seldom leaves so many different numerals legible. */
    NUMERALS_FOR_ONE_SHAPE = 4,

    /* A fault in one word of so many spoils most scans of a tube. */
    HABIT_WORDS = 16,
    /* A spoilt word gives a symptom as it comes, and another as it goes. */
    SYMPTOMS_PER_FAULT = 2,
};
/* A symptom is dated by the text that it spoils, which may have begun so much earlier. */
#define SYMPTOM_DISTANCE VFD_NS(200000000)

#endif
