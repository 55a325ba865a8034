/* The tube while it showed one text, and two ways to draw it. */
#ifndef TB_DISPLAY_PICTURE_H
#define TB_DISPLAY_PICTURE_H

#include "display/reading.h"
#include <math.h>
#include <stdio.h>

typedef struct {
    reading lit;
    double duty[MAX_DIGITS][SEGMENTS]; /* the share of time that grid and segment are both on */
    double symbol_duty[MAX_SYMBOLS];
} picture;

enum { DIGITS_PER_ROW = 16 };

/* Long tubes are drawn in rows of equal length. */
static inline unsigned row_length(const tube_layout *w) {
    const unsigned rows = (digit_count(w) + DIGITS_PER_ROW - 1) / DIGITS_PER_ROW;
    return (digit_count(w) + rows - 1) / rows;
}

/* A digit's duty is that of its brightest segment. */
static inline double digit_duty(const picture *p, unsigned digit) {
    double duty = 0;
    for (unsigned s = 0; s < SEGMENTS; s++)
        duty = fmax(duty, p->duty[digit][s]);
    return duty;
}

/* As the eye rates it: 1 for a segment that has its grid's full share of the time. */
static inline double brightness(const tube_layout *w, const picture *p, unsigned digit,
                                unsigned s) {
    return pow(fmin(1, p->duty[digit][s] * w->grid_count), 1 / 2.2);
}

static inline double symbol_brightness(const tube_layout *w, const picture *p, unsigned number) {
    return pow(fmin(1, p->symbol_duty[number] * w->grid_count), 1 / 2.2);
}

/* The brightest colon after a digit; below 0 if there is none to light. */
static inline double colon_brightness(const tube_layout *w, const picture *p, unsigned digit) {
    double level = -1;
    for (uint64_t colons = colons_after(w, digit); colons;)
        level = fmax(level, symbol_brightness(w, p, take_lowest(&colons)));
    return level;
}

void picture_print(const tube_layout *w, const picture *p, FILE *out, bool colour);
bool picture_write_png(const tube_layout *w, const picture *p, FILE *out, error *err);

#endif
