#include "display/legibility.h"
#include <sys/param.h>

/* Of the 128 shapes on 7 segments, one in 8 is a numeral, and one in 4 is a usual character. */
enum { NUMERAL_BITS = 3, LETTER_BITS = 2 };

static bool is_among(uint32_t character, const char *characters) {
    return character && character < 0x80 && strchr(characters, (int)character);
}

shape_kind shape_kind_of(font_kind kind, uint32_t character) {
    if (!character)
        return SHAPE_UNKNOWN;
    if (is_among(character, "0123456789"))
        return SHAPE_NUMERAL;
    /* An i is one segment. */
    if (kind == FONT_7 ? is_among(character, "AbCcdEFHhILnoPrtUuy")
                       : is_letter(character) && character != 'i')
        return SHAPE_LETTER;
    if (is_among(character, kind == FONT_7 ? " -" : " -+/%*i") || character == DEGREE_SIGN ||
        kind == FONT_DOTS)
        return SHAPE_PLAIN;
    return SHAPE_RARE;
}

static bool is_new(legibility *l, const shape *s) {
    for (unsigned i = 0; i < l->seen_count; i++)
        if (sets_equal(&l->seen[i], s))
            return false;
    if (l->seen_count < MOST_RATED_SHAPES)
        l->seen[l->seen_count++] = *s;
    return true;
}

void legibility_add(legibility *l, const tube_layout *w, const element_set *lit, unsigned bank) {
    for (unsigned digit = 0; digit < digit_count(w); digit++) {
        shape s = {0};
        EACH_MEMBER(n, *lit, w->digits[digit].first, w->digits[digit].end)
            element_cover(&w->elements[n], &s);
        if ((bank != EVERY_BANK && bank_of(w, digit) != bank) || !is_new(l, &s))
            continue;
        uint32_t character;
        font_read(&w->font, &s, 1, &character);
        const bool declared = font_declared(&w->font, &s);
        l->of[declared ? SHAPE_NUMERAL : shape_kind_of(w->font.kind, character)]++;
        l->letter_like += is_among(character, "015");
    }
}

/* Numerals and letters seldom share a text, so each speaks against the other. */
unsigned legibility_evidence(const legibility *l) {
    const int numerals = (int)l->of[SHAPE_NUMERAL], letters = (int)l->of[SHAPE_LETTER];
    const int either = (int)l->letter_like;
    const int as_number = NUMERAL_BITS * numerals - LETTER_BITS * letters;
    const int as_word = LETTER_BITS * (letters + either) - NUMERAL_BITS * (numerals - either);
    return (unsigned)MAX(0, MAX(as_number, letters ? as_word : 0));
}
