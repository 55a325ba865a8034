/* The elements that are lit, and the text that they spell. */
#ifndef TB_DISPLAY_READING_H
#define TB_DISPLAY_READING_H

#include "display/tube_layout.h"

typedef struct {
    uint64_t symbols; /* by their place in the tube file */
    glyph shapes[MAX_DIGITS];
} reading;

typedef struct {
    char text[4 * MAX_DIGITS + 1]; /* a degree sign takes two bytes, and then a point and a colon */
} tube_text;

bool reading_is_dark(const tube_layout *w, const reading *r);
bool reading_within(const tube_layout *w, const reading *part, const reading *whole);
bool readings_equal(const tube_layout *w, const reading *a, const reading *b);

/* The symbols that are colons after `digit`, which counts from 0. */
uint64_t colons_after(const tube_layout *w, unsigned digit);

tube_text reading_text(const tube_layout *w, const reading *r);

/* Whether the digits and colons spell `text`. A shape stands for each character that it can be,
 * such as 5 and S. A text that is shorter than the tube may have blank digits on either side. */
bool reading_spells(const tube_layout *w, const reading *r, const char *text);

#endif
