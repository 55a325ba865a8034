/* Every threshold and weight by which `vfdsim signals` guesses. */
#ifndef TB_TOOLS_SIGNALS_THRESHOLDS_H
#define TB_TOOLS_SIGNALS_THRESHOLDS_H

/* The search. These keep it to some hundreds of trials, of a few dozen words each. */
enum { MOST_CANDIDATES = 6, KEPT_GUESSES = 5, TRIED_CLOCK_EDGES = 2048, TRIED_OTHER_EDGES = 4096 };

/* A signal's rhythm. */
enum {
    /* Fewer edges show no rhythm, and fewer than a byte's show no burst. */
    FEWEST_FREE_EDGES = 8,
    FEWEST_BURST_EDGES = 16,
    /* A PWM's longer level lasts up to twice its mean, and a scan leaves far longer pauses. */
    FREE_PAUSE_RATIO = 3,
    /* A word has at least a byte, so a latch has at most one edge for so many of the clock's. */
    CLOCKS_PER_LATCH = 8,
};

/* A level that lasts this long would flicker, so that signal only blinks. */
#define SLOWEST_DIMMING VFD_NS(20000000)

/* What a guess costs. Words that make no sense weigh most, and then the faults of the bus. A real
 * fault must cost less than leaving out the signal that shows it. */
#define COST_OF_IRREGULAR_WORDS 8.0 /* for all of them */
#define COST_OF_LOST_DATA 4.0       /* if no clock takes any change of it */
#define COST_OF_NO_SIGNAL 16.0      /* for a clock or data */
#define COST_OF_FREE_RUNNING 3.0    /* for a clock or data that never pauses */
#define COST_OF_TIED_LATCH 2.5
#define COST_OF_WRONG_LEVEL 2.0 /* a fault that inverting a pin may rightly cure */
#define COST_OF_A_FAULT 0.75    /* any other */
#define COST_OF_INVERTING 1.5
#define COST_OF_UNPROVEN_PIN 0.5  /* for any other pin that might as well be tied */
#define COST_OF_LONGER_WORDS 0.25 /* each time that they double, as under too fast a clock */
#define COST_OF_IDLE_LATCHES 0.5  /* each time that they double, as under a PWM */
#define COST_OF_RANK 0.01         /* settles a tie */
#define GAIN_OF_A_NAME 2.5
#define GAIN_OF_A_USUAL_NAME 1.0 /* on top of that: SCK, and not SCK_delayed */
#define GAIN_OF_HIDDEN_LATCHES 2.0
#define GAIN_OF_MORE_DATA 0.5 /* each time that the changes that are taken double */

#endif
