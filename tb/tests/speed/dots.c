/* Usage: dots SCANS
 * Writes a capture of the board of vectors/tubes/till.tube, which scrolls a message. */
#include "display/dot_font.h"
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>

enum { CELLS = 40, DOTS = DOT_FONT_WIDTH * DOT_FONT_HEIGHT, WORD_BITS = 80 };
enum { HALF_BIT_NS = 250, BLANK_NS = 10000, LIT_NS = 150000, SCANS_A_STEP = 25 };

static uint64_t now;

static void change(const char *levels, unsigned then_ns) {
    printf("#%" PRIu64 "\n%s\n", now, levels);
    now += then_ns;
}

static shape shape_of(char character) {
    glyph g;
    for (unsigned n = 0; dot_glyph_at(DOT_FONT_WIDTH, DOT_FONT_HEIGHT, n, &g); n++)
        if (g.character == (uint32_t)character)
            return g.shape;
    return (shape){0};
}

/* The next word goes out while the last one is lit. */
static void write_turn(unsigned cell, shape dots) {
    static bool data;
    for (unsigned bit = WORD_BITS; bit--;) {
        const bool level = bit < DOTS ? SET_HAS(dots, DOTS - 1 - bit) : bit == CELLS + cell;
        change(level == data ? "0c" : level ? "0c\n1d" : "0c\n0d", HALF_BIT_NS);
        change("1c", HALF_BIT_NS);
        data = level;
    }
    change("1b", BLANK_NS);
    change("1s", HALF_BIT_NS);
    change("0s", BLANK_NS);
    change("0b", LIT_NS);
}

int main(int argc, char **argv) {
    static const char message[] = "Sphinx of black quartz, judge my vow! 0123456789 ";
    if (argc != 2)
        return 2;
    puts("$timescale 1 ns $end\n$var wire 1 c clk $end\n$var wire 1 d din $end\n"
         "$var wire 1 s strobe $end\n$var wire 1 b blank $end\n$enddefinitions $end");
    change("1c\n0d\n0s\n1b", BLANK_NS);
    for (uint64_t scan = 0, count = strtoull(argv[1], NULL, 10); scan < count; scan++)
        for (unsigned cell = 0; cell < CELLS; cell++)
            write_turn(cell,
                       shape_of(message[(scan / SCANS_A_STEP + cell) % (sizeof message - 1)]));
    return fflush(stdout) != 0;
}
