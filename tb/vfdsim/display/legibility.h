/* Whether what a tube shows reads as firmware usually writes, and how unlikely that is by chance.
 * Nearly half of all shapes on 7 segments are some character, so being one proves little. */
#ifndef TB_DISPLAY_LEGIBILITY_H
#define TB_DISPLAY_LEGIBILITY_H

#include "display/reading.h"

typedef enum {
    SHAPE_UNKNOWN, /* no character */
    SHAPE_RARE,    /* a character that few displays show, such as a J on 7 segments */
    SHAPE_PLAIN,   /* a blank, a dash or the like, which any stray bit can make */
    SHAPE_LETTER,
    SHAPE_NUMERAL, /* or a glyph that the tube file declares */
    SHAPE_KINDS
} shape_kind;

/* `character` is what a shape reads as by itself, or 0. */
shape_kind shape_kind_of(font_kind kind, uint32_t character);

enum { MOST_RATED_SHAPES = 48, EVERY_BANK = MAX_DIGITS };

/* Start from a zeroed one. */
typedef struct {
    unsigned of[SHAPE_KINDS]; /* how many different shapes there were */
    unsigned letter_like;     /* the numerals among them that are letters too: O, I and S */
    shape seen[MOST_RATED_SHAPES];
    unsigned seen_count;
} legibility;

/* Adds the digits of one bank, or of every one. */
void legibility_add(legibility *l, const tube_layout *w, const element_set *lit, unsigned bank);

static inline bool is_usual(const legibility *l) {
    return !l->of[SHAPE_UNKNOWN] && !l->of[SHAPE_RARE];
}

/* About how many bits of luck it would take for wrong wires to spell so much. */
unsigned legibility_evidence(const legibility *l);

#endif
