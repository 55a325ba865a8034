#include "display/reading.h"
#include <string.h>

bool reading_is_dark(const tube_layout *w, const reading *r) {
    static const reading dark;
    return reading_within(w, r, &dark);
}

bool reading_within(const tube_layout *w, const reading *part, const reading *whole) {
    for (unsigned digit = 0; digit < digit_count(w); digit++)
        if (part->shapes[digit] & ~whole->shapes[digit])
            return false;
    return !(part->symbols & ~whole->symbols);
}

bool readings_equal(const tube_layout *w, const reading *a, const reading *b) {
    return a->symbols == b->symbols &&
           memcmp(a->shapes, b->shapes, digit_count(w) * sizeof *a->shapes) == 0;
}

uint64_t colons_after(const tube_layout *w, unsigned digit) {
    uint64_t colons = 0;
    for (unsigned i = 0; i < w->symbol_count; i++)
        colons |= (uint64_t)(w->symbols[i].colon == digit + 1) << i;
    return colons;
}

tube_text reading_text(const tube_layout *w, const reading *r) {
    tube_text t = {""};
    char *end = t.text;
    uint8_t characters[MAX_DIGITS];
    font_read(w->font, r->shapes, digit_count(w), characters);
    for (unsigned digit = 0; digit < digit_count(w); digit++) {
        if (characters[digit] == DEGREE_SIGN)
            end = stpcpy(end, "°");
        else
            *end++ = (char)characters[digit];
        if (r->shapes[digit] & GLYPH_POINT)
            *end++ = '.';
        if (r->symbols & colons_after(w, digit))
            *end++ = ':';
    }
    return t;
}

/* Takes `mark` from the text if it is `lit`. False if it should be there and is not. */
static bool take_mark(const char **text, char mark, bool lit) {
    const bool there = lit && **text == mark;
    *text += there;
    return there || !lit;
}

static bool spells_from(const tube_layout *w, const reading *r, unsigned first, const char *text) {
    for (unsigned digit = 0; digit < digit_count(w); digit++) {
        const glyph shape = r->shapes[digit] & ~GLYPH_POINT;
        const unsigned wanted = digit >= first && *text ? font_next_character(&text) : ' ';
        const bool fits = font_draws(w->font, wanted, shape) ||
                          (wanted == '?' && !font_character(w->font, shape));
        const bool point = r->shapes[digit] & GLYPH_POINT;
        const bool colon = r->symbols & colons_after(w, digit);
        if (!fits || (digit < first && (point || colon)) || !take_mark(&text, '.', point) ||
            !take_mark(&text, ':', colon))
            return false;
    }
    return !*text;
}

bool reading_spells(const tube_layout *w, const reading *r, const char *text) {
    for (unsigned first = 0; first < digit_count(w); first++)
        if (spells_from(w, r, first, text))
            return true;
    return false;
}
