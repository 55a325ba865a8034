/* Sets of elements, and the text that the lit ones spell. */
#ifndef TB_DISPLAY_READING_H
#define TB_DISPLAY_READING_H

#include "display/tube_layout.h"

/* Only the words that a tube needs mean anything, so that a small tube does not pay for the rest.
 */
typedef struct {
    uint64_t words[MAX_ELEMENTS / 64];
} element_set;

static inline unsigned element_words(const tube_layout *w) {
    return (w->element_count + 63) / 64;
}

static inline void elements_clear(const tube_layout *w, element_set *s) {
    memset(s->words, 0, element_words(w) * sizeof *s->words);
}

static inline void elements_copy(const tube_layout *w, element_set *to, const element_set *from) {
    memcpy(to->words, from->words, element_words(w) * sizeof *to->words);
}

static inline bool elements_equal(const tube_layout *w, const element_set *a,
                                  const element_set *b) {
    return memcmp(a->words, b->words, element_words(w) * sizeof *a->words) == 0;
}

static inline bool elements_any(const element_set *s, unsigned first, unsigned end) {
    return next_member(s->words, first, end) < end;
}

static inline bool elements_none(const tube_layout *w, const element_set *s) {
    return !elements_any(s, 0, w->element_count);
}

static inline bool digit_is_lit(const tube_layout *w, const element_set *lit, unsigned digit) {
    return elements_any(lit, w->digits[digit].first, w->digits[digit].end);
}

bool elements_within(const tube_layout *w, const element_set *part, const element_set *whole);

/* What each digit shows. */
typedef struct {
    shape shapes[MAX_DIGITS];
    uint32_t characters[MAX_DIGITS];             /* 0 for a shape that is no character */
    bool points[MAX_DIGITS], colons[MAX_DIGITS]; /* after it */
} reading;

void reading_of(const tube_layout *w, const element_set *lit, reading *r);

typedef struct {
    char text[7 * MAX_DIGITS + 1]; /* a character, a point, a colon and a newline for each */
} tube_text;

/* It has a newline between lines, and '?' for a shape that is no character. */
tube_text reading_text(const tube_layout *w, const element_set *lit);

/* Whether the digits and colons spell `text`. A shape stands for each character that it can be,
 * such as 5 and S. Blank digits at either end of a line may be left out, and so may blank lines at
 * either end of the tube. A newline, or a backslash and an n, parts the lines. */
bool reading_spells(const tube_layout *w, const element_set *lit, const char *text);

/* A text as a message quotes it, with \n for a newline. A long one is cut short. */
tube_text text_on_one_line(const char *text);

#endif
