/* Invents the hardware and the firmware's habits, and writes the tube file. */
#include "boards/board.h"
#include "io/memory.h"
#include <string.h>

static const driver_chip chips[] = {{"max6920", "load", 12, 0, true, true, "blank"},
                                    {"max6921", "load", 20, 0, true, true, "blank"},
                                    {"max6931", "load", 20, 0, false, true, "blank"},
                                    {"hv5812", "strobe", 20, 1, true, true, "blank"}};

/* Each tube has a point as well. */
enum { SEVEN = 8, FOURTEEN = 15 };
static const char *const seven[SEVEN] = {"a", "b", "c", "d", "e", "f", "g", "dp"};
static const char *const fourteen[FOURTEEN] = {"a", "b", "c", "d", "e", "f", "g1", "g2",
                                               "h", "j", "k", "l", "m", "n", "dp"};
static const char *const numerals[] = {"abcdef", "bc",     "abdeg", "abcdg",   "bcfg",
                                       "acdfg",  "acdefg", "abc",   "abcdefg", "abcdfg"};

static const char *segment_name(const display_board *b, unsigned segment) {
    return (b->segments == SEVEN ? seven : fourteen)[segment];
}

/* SplitMix64, so that a seed gives the same board on every machine. */
unsigned pick(display_board *b, unsigned low, unsigned high) {
    uint64_t z = b->random += UINT64_C(0x9E3779B97F4A7C15);
    z = (z ^ z >> 30) * UINT64_C(0xBF58476D1CE4E5B9);
    z = (z ^ z >> 27) * UINT64_C(0x94D049BB133111EB);
    return low + (unsigned)((z ^ z >> 31) % ((uint64_t)(high - low) + 1));
}

static void invent_tube(display_board *b) {
    static const struct {
        unsigned least_grids, most_grids, banks, segments;
    } tubes[] = {{4, 4, 1, SEVEN},    {4, 9, 1, SEVEN}, {6, 9, 1, SEVEN}, {6, 9, 1, SEVEN},
                 {4, 8, 1, FOURTEEN}, {2, 6, 2, SEVEN}, {0, 0, 4, SEVEN}};
    const unsigned kind = pick(b, 0, COUNT(tubes) - 1);
    b->grids = pick(b, tubes[kind].least_grids, tubes[kind].most_grids);
    b->banks = tubes[kind].banks;
    b->segments = tubes[kind].segments;
    do {
        b->chip = &chips[pick(b, 0, COUNT(chips) - 1)];
        b->chain = (b->grids + b->banks * b->segments - 1) / b->chip->outputs + 1;
    } while (b->chain > 1 && !b->chip->has_dout);
}

/* The wires are in order, with the grids or the segments first, or as the tracks happened to lie.
 */
static void invent_wiring(display_board *b) {
    enum { SEGMENTS_FIRST, GRIDS_FIRST, SCATTERED } manner = pick(b, SEGMENTS_FIRST, SCATTERED);
    unsigned bits[64] = {0};
    for (unsigned i = 0; i < board_outputs(b); i++) {
        const unsigned other = manner == SCATTERED ? pick(b, 0, i) : i;
        bits[i] = bits[other];
        bits[other] = i;
    }
    const unsigned *grid = manner == GRIDS_FIRST ? bits : bits + board_outputs(b) - b->grids;
    const unsigned *anode = manner == GRIDS_FIRST ? bits + b->grids : bits;
    memcpy(b->grid_bits, grid, b->grids * sizeof *grid);
    for (unsigned bank = 0; bank < b->banks; bank++, anode += b->segments)
        memcpy(b->segment_bits[bank], anode, b->segments * sizeof *anode);
}

static void invent_habits(display_board *b) {
    b->sender = pick(b, SPI_MODE_0, BIT_BANGED);
    b->latch = pick(b, 0, 2) ? LATCH_PULSE : LATCH_SELECT;
    b->blanking = pick(b, UNBLANKED, BLANKED_TO_SHIFT);
    b->word_length = b->sender == BIT_BANGED ? board_outputs(b) : (board_outputs(b) + 7) / 8 * 8;
    b->bit = b->sender == BIT_BANGED ? pick(b, 1000, 6000) : 500U << pick(b, 0, 3);
    b->byte_gap = b->sender == BIT_BANGED ? 0 : pick(b, 0, 3000);
    b->step = pick(b, 1000, 5000);

    b->backwards = pick(b, 0, 1);
    b->turn = US(b->grids ? pick(b, 800, b->grids > 6 ? 1800 : 2500) : pick(b, 2000, 20000));
    b->jitter_percent = pick(b, 0, 2);
    /* A static display that is dimmed once for each word would flicker. */
    b->dimming =
        b->grids && b->blanking != UNBLANKED ? pick(b, UNDIMMED, DIMMED_IN_STEP) : UNDIMMED;
    b->duty_percent = pick(b, 15, 90);
}

/* As on a clock, each text may differ from the last in its final digits only. */
static void invent_texts(display_board *b) {
    const unsigned digits = board_digits(b);
    for (unsigned n = 0; n < TEXTS; n++) {
        char *text = b->texts[n];
        const unsigned kept = n ? pick(b, 0, digits - 1) : 0;
        memcpy(text, b->texts[n ? n - 1 : 0], n ? digits : 0);
        for (unsigned i = kept; i < digits; i++)
            for (const char old = text[i]; text[i] == old;)
                text[i] = (char)pick(b, '0', '9');
        if (!n && digits > 4 && !pick(b, 0, 3))
            text[0] = ' ';
    }
    b->text_time = MS(pick(b, 90, 150));
    b->changes_mid_scan = pick(b, 0, 1);
}

display_board board_invent(uint64_t seed) {
    display_board b = {.random = seed};
    invent_tube(&b);
    invent_wiring(&b);
    invent_habits(&b);
    invent_texts(&b);
    return b;
}

void board_vary_chip(display_board *b) {
    static const driver_chip shift_register = {"74hc595", "latch", 8, 0, true, false, "oe_n"};
    if (pick(b, 0, 2))
        return;
    b->chain = (board_outputs(b) + 7) / 8;
    b->chip = &shift_register;
    b->word_length = board_outputs(b);
}

word board_word(const display_board *b, const char *text, unsigned grid) {
    word w = {b->grids ? UINT64_C(1) << b->grid_bits[grid] : 0, b->word_length};
    for (unsigned bank = 0; bank < b->banks; bank++) {
        const char character = text[bank * board_turns(b) + grid];
        for (unsigned s = 0; character != ' ' && s < b->segments - 1; s++)
            if (strchr(numerals[character - '0'], *segment_name(b, s)))
                w.bits |= UINT64_C(1) << b->segment_bits[bank][s];
    }
    return w;
}

static void write_output(const display_board *b, unsigned bit, FILE *out) {
    fprintf(out, " u%u.out%u", bit / b->chip->outputs, bit % b->chip->outputs + b->chip->first);
}

void board_write_tube(const display_board *b, FILE *out) {
    fputs(b->grids ? "[tube]\ngrids =" : "[tube]", out);
    for (unsigned grid = 0; grid < b->grids - b->unnamed_grids; grid++)
        write_output(b, b->grid_bits[grid], out);
    for (unsigned s = 0; s < b->segments; s++) {
        fprintf(out, "\n%s =", segment_name(b, s));
        for (unsigned bank = 0; bank < b->banks; bank++)
            write_output(b, b->segment_bits[bank][s], out);
    }
    fputc('\n', out);
}
