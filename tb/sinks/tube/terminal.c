/* Draws the tube in box-drawing characters: heavy for bright, light for dim. */
#include "sinks/tube/picture.h"
#include <string.h>

enum { ROWS = 5 };
#define VISIBLE 0.15 /* brightness; 1.5 % of a full share of the time */
#define BRIGHT 0.6   /* a third of it */

/* The segment in each cell. '-' joins the halves of the middle bar. */
static const char *const seven_cells[ROWS] = {" aaa  ", "f   b ", " ggg  ", "e   c ", " ddd ."};
static const char *const fourteen_cells[ROWS] = {" aaa  ", "fhjkb ", " g-G  ", "elmnc ", " ddd ."};

static const struct {
    const char *letters, *dim, *bright;
} strokes[] = {
    {"adgG-", "─", "━"}, {"bcefjm", "│", "┃"}, {"hn", "╲", "╲"}, {"kl", "╱", "╱"}, {".", ".", "●"}};

static double cell_brightness(const wiring *w, const picture *p, unsigned digit, char cell) {
    double level = 1;
    for (uint64_t rest = glyph_of((char[]){cell, '\0'}); rest;) {
        const unsigned s = take_lowest(&rest);
        /* However far it is dimmed, the text stays legible. */
        const double least = p->shapes[digit] >> s & 1 ? VISIBLE : 0;
        level = fmin(level, fmax(least, brightness(w, p, digit, s)));
    }
    return level;
}

/* Writes one cell after the spaces that are `owed`, so that no line ends in one. */
static void print_cell(char cell, double level, unsigned *owed, FILE *out, bool colour) {
    /* Blue-greens of the 256-colour palette, dimmest first. */
    static const int shades[] = {23, 30, 36, 43, 50, 86};
    if (level < VISIBLE) {
        ++*owed;
        return;
    }
    size_t i = 0;
    while (!strchr(strokes[i].letters, cell))
        i++;
    fprintf(out, "%*s", (int)*owed, "");
    *owed = 0;
    if (colour)
        fprintf(out, "\033[38;5;%dm", shades[(int)(level * 5.99)]);
    fputs(level < BRIGHT ? strokes[i].dim : strokes[i].bright, out);
}

static void print_digits(const wiring *w, const picture *p, unsigned first, unsigned end, FILE *out,
                         bool colour) {
    for (unsigned row = 0; row < ROWS; row++) {
        unsigned owed = 4;
        for (unsigned digit = first; digit < end; digit++)
            for (const char *c = (w->fourteen ? fourteen_cells : seven_cells)[row]; *c; c++)
                print_cell(*c, *c == ' ' ? 0 : cell_brightness(w, p, digit, *c), &owed, out,
                           colour);
        fputs(colour ? "\033[0m\n" : "\n", out);
    }
    unsigned owed = 4;
    for (unsigned digit = first; digit < end; digit++, owed++) {
        const double percent = 100 * digit_duty(p, digit);
        if (p->shapes[digit])
            fprintf(out, "%*s%4.*f%%", (int)owed, "", percent < 99.95, percent);
        owed = p->shapes[digit] ? 0 : owed + 5;
    }
    fputc('\n', out);
}

void picture_print(const wiring *w, const picture *p, FILE *out, bool colour) {
    const unsigned count = digit_count(w), length = row_length(w);
    for (unsigned first = 0; first < count; first += length)
        print_digits(w, p, first, first + length < count ? first + length : count, out, colour);
}
