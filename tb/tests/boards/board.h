/* A display board and its firmware. Nothing here comes from the program, so that the test is a
 * second reading of the chips and the fonts. */
#ifndef TB_TESTS_BOARDS_BOARD_H
#define TB_TESTS_BOARDS_BOARD_H

#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>

typedef int64_t ns;
#define US(n) ((ns)(n) * 1000)
#define MS(n) (US(n) * 1000)

enum { MOST_GRIDS = 9, MOST_BANKS = 4, MOST_SEGMENTS = 15, MOST_DIGITS = 12, TEXTS = 3 };

typedef struct {
    const char *id, *latch;
    unsigned outputs, first; /* how many it has, and the number of the lowest */
    bool has_dout, transparent;
    const char *blank;
} driver_chip;

/* What the host shifts, highest bit first. */
typedef struct {
    uint64_t bits;
    unsigned count;
} word;

typedef enum { PIN_CLK, PIN_DIN, PIN_LATCH, PIN_BLANK, PINS } host_pin;

typedef struct display_board display_board;
typedef struct host host;

struct display_board {
    uint64_t random;

    const driver_chip *chip;
    unsigned chain;
    unsigned grids; /* 0 for a static display */
    unsigned banks, segments;
    unsigned grid_bits[MOST_GRIDS], segment_bits[MOST_BANKS][MOST_SEGMENTS];

    enum { SPI_MODE_0, SPI_MODE_3, BIT_BANGED } sender;
    enum { LATCH_PULSE, LATCH_SELECT, LATCH_OPEN } latch; /* a select is low while a word is sent */
    enum { UNBLANKED, BLANKED_TO_LATCH, BLANKED_TO_SHIFT } blanking;
    unsigned word_length; /* with its padding */
    ns bit, byte_gap;
    ns step; /* from one thing that the firmware does to the next */

    bool backwards; /* the scan runs from right to left */
    ns turn;        /* each grid's time */
    unsigned jitter_percent;
    enum { UNDIMMED, DIMMED_IN_STEP, DIMMED_FREELY } dimming;
    unsigned duty_percent;
    ns pwm_period;

    char texts[TEXTS][MOST_DIGITS + 1];
    ns text_time;
    bool changes_mid_scan;

    /* These make a fault or a habit, and may be null. Turns count from 0, through all the scans. */
    void (*alter)(const display_board *b, unsigned turn, word *w);
    ns (*turn_time)(display_board *b, unsigned turn);
    void (*send)(host *h, unsigned turn, word w); /* in place of host_send */
    unsigned choice[2];                           /* for their own use */

    /* Faults between the host and the chip, and in the tube file. */
    host_pin crossed[2];
    bool inverted[PINS];
    unsigned unnamed_grids; /* the last so many */

    ns sent[TEXTS]; /* set by board_write_capture: when each text's first word began */
};

/* A number from `low` to `high`, both included. */
unsigned pick(display_board *b, unsigned low, unsigned high);

/* A correct board. It is never dimmed freely, since that may shimmer. */
display_board board_invent(uint64_t seed);

/* Gives one board in three a chain of 74HC595, whose latch takes an edge, in place of its chips. */
void board_vary_chip(display_board *b);

/* The word that shows one grid's part of a text. */
word board_word(const display_board *b, const char *text, unsigned grid);

static inline unsigned board_turns(const display_board *b) {
    return b->grids ? b->grids : 1;
}

static inline unsigned board_digits(const display_board *b) {
    return board_turns(b) * b->banks;
}

static inline unsigned board_outputs(const display_board *b) {
    return b->chain * b->chip->outputs;
}

void board_write_tube(const display_board *b, FILE *out);
void board_write_capture(display_board *b, FILE *out); /* as a VCD */

/* The firmware at work, for a board's `send`. */
struct host {
    display_board *b;
    FILE *out;
    ns now, stamped;
    bool levels[PINS], stuck[PINS];
    ns pwm_edge; /* the next one; 0 until the PWM runs */
};

void host_set(host *h, host_pin pin, bool level);
void host_wait(host *h, ns time);
void host_blank(host *h, bool dark); /* does nothing while a PWM has the pin */
void host_shift_bit(host *h, bool bit);
void host_shift(host *h, word w);
void host_latch(host *h);
void host_send(host *h, word w); /* shifts, latches and blanks by the board's habits */

#endif
