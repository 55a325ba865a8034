#include "display/font.h"
#include <stddef.h>
#include <string.h>

const char *const segment_names[SEGMENTS] = {"a1", "a2", "b", "c", "d1", "d2", "e", "f", "g1",
                                             "g2", "h",  "j", "k", "l",  "m",  "n", "dp"};

typedef struct {
    uint8_t character;
    glyph shape;
} entry;

/* A character's usual shape comes first, and so does a shape's usual reading. */
/* clang-format off */
enum {
    A1 = 1 << SEGMENT_A1, A2 = 1 << SEGMENT_A2, B = 1 << SEGMENT_B, C = 1 << SEGMENT_C,
    D1 = 1 << SEGMENT_D1, D2 = 1 << SEGMENT_D2, E = 1 << SEGMENT_E, F = 1 << SEGMENT_F,
    G1 = 1 << SEGMENT_G1, G2 = 1 << SEGMENT_G2, H = 1 << SEGMENT_H, J = 1 << SEGMENT_J,
    K = 1 << SEGMENT_K, L = 1 << SEGMENT_L, M = 1 << SEGMENT_M, N = 1 << SEGMENT_N,
    A = A1|A2, D = D1|D2, G = G1|G2,
    RING = A|B|C|D|E|F, FIVE = A|C|D|F|G, BARE_SIX = C|D|E|F|G
};

static const entry seven[] = {
    {' ', 0}, {'0', RING}, {'1', B|C}, {'2', A|B|D|E|G}, {'3', A|B|C|D|G}, {'4', B|C|F|G},
    {'5', FIVE}, {'6', A|BARE_SIX}, {'6', BARE_SIX}, {'7', A|B|C}, {'7', A|B|C|F}, {'8', RING|G},
    {'9', A|B|C|D|F|G}, {'9', A|B|C|F|G},

    {'A', A|B|C|E|F|G}, {'C', A|D|E|F}, {'E', A|D|E|F|G}, {'F', A|E|F|G}, {'G', A|C|D|E|F},
    {'H', B|C|E|F|G}, {'I', E|F}, {'J', B|C|D|E}, {'J', B|C|D}, {'K', A|C|E|F|G}, {'L', D|E|F},
    {'M', A|C|E|G}, {'M', A|C|E}, {'N', A|B|C|E|F}, {'P', A|B|E|F|G}, {'U', B|C|D|E|F},
    {'W', B|D|F|G}, {'W', B|D|F},
    {'a', A|B|C|D|E|G}, {'c', D|E|G}, {'d', B|C|D|E|G}, {'e', A|B|D|E|F|G}, {'h', C|E|F|G},
    {'i', C}, {'i', E}, {'j', C|D}, {'n', C|E|G}, {'o', C|D|E|G}, {'r', E|G}, {'t', D|E|F|G},
    {'u', C|D|E}, {'y', B|C|D|F|G},

    {'-', G}, {'_', D}, {'=', D|G}, {'"', B|F}, {'\'', B}, {'\'', F}, {']', A|B|C|D},
    {'/', B|E|G}, {'\\', C|F|G}, {'^', A|B|F}, {'?', A|B|E|G}, {DEGREE_SIGN, A|B|F|G},

    /* These borrow the shape of another. */
    {'I', B|C}, {'O', RING}, {'S', FIVE}, {'V', B|C|D|E|F}, {'X', B|C|E|F|G}, {'Z', A|B|D|E|G},
    {'b', BARE_SIX}, {'g', A|B|C|D|F|G}, {'l', E|F}, {'l', B|C}, {'q', A|B|C|F|G}, {'v', C|D|E},
    {'[', A|D|E|F}, {'(', A|D|E|F}, {')', A|B|C|D}, {'*', A|B|F|G}, {'|', E|F}, {0},
};

static const entry fourteen[] = {
    {'0', RING|K|L}, {'0', RING|H|N}, {'1', B|C|K}, {'1', J|M}, {'3', A|B|C|D|G2},
    {'5', A|D|F|G1|N}, {'7', A|B|C}, {'7', A|K|L}, {'7', A|K|M},

    {'B', A|B|C|D|G2|J|M}, {'B', A|B|C|D|G|J|M}, {'D', A|B|C|D|J|M}, {'E', A|D|E|F|G1},
    {'F', A|E|F|G1}, {'G', A|C|D|E|F|G2}, {'I', A|D|J|M}, {'K', E|F|G1|K|N}, {'M', B|C|E|F|H|K},
    {'N', B|C|E|F|H|N}, {'Q', RING|N}, {'R', A|B|E|F|G|N}, {'R', A|E|F|G1|K|N},
    {'S', A|C|D|G2|H}, {'T', A|J|M}, {'V', E|F|K|L}, {'V', B|C|H|N}, {'W', B|C|E|F|L|N},
    {'X', H|K|L|N}, {'Y', H|K|M}, {'Y', B|F|G|M}, {'Z', A|D|K|L}, {'Z', A|D|G|K|L},
    {'A', A|B|C|E|F|G}, {'A', B|C|G2|K|L}, {'2', A|B|D|E|G}, {'2', A|B|D|G2|L},
    {'4', B|C|F|G}, {'4', F|G|J|M},

    {'a', D|E|G1|M}, {'b', D|E|F|G1|N}, {'d', B|C|D|G2|L}, {'e', D|E|G1|L}, {'f', G|K|M},
    {'g', B|C|D|G2|K}, {'h', E|F|G1|M}, {'i', M}, {'j', E|J|L}, {'k', J|K|M|N}, {'m', C|E|G|M},
    {'n', E|G1|M}, {'p', E|F|G1|H}, {'q', B|C|G2|K}, {'r', E|G1}, {'s', D|G2|N},
    {'t', D|E|F|G1}, {'v', E|L}, {'w', C|E|L|N}, {'x', G|L|N}, {'y', B|C|D|G2|J}, {'z', D|G1|L},

    {'+', G|J|M}, {'*', G|H|J|K|L|M|N}, {'*', G|H|K|L|N}, {'*', H|J|K|L|M|N}, {'/', K|L},
    {'\\', H|N}, {'<', K|N}, {'>', H|L}, {'$', FIVE|J|M}, {'\'', J}, {'\'', K}, {',', L},
    {'"', F|J}, {'"', B|J}, {'#', B|C|D|G|J|M}, {'%', C|F|K|L}, {'%', C|F|G|H|K|L|N},
    {'?', A|B|G2|M}, {'^', L|N}, {'`', H}, {'@', A|B|D|E|F|G2|J},
    {'(', K|N}, {')', H|L}, {'|', J|M}, {'l', J|M}, {0},
};

static const entry sixteen[] = {
    {'1', B|C|K}, {'1', A1|D|J|M}, {'J', B|C|D|E}, {'J', A|D1|E|J|M}, {'J', A|D1|J|M},

    {'b', D1|E|F|G1|M}, {'c', D1|E|G1}, {'c', D2|G2|M}, {'d', B|C|D2|G2|M}, {'d', D1|E|G1|J|M},
    {'e', D1|E|G1|L}, {'f', A2|G|J|M}, {'g', A1|D1|F|G1|J|M}, {'j', D1|E|J|M}, {'l', D2|J|M},
    {'o', D1|E|G1|M}, {'o', C|D2|G2|M}, {'p', A1|E|F|G1|J}, {'q', A1|F|G1|J|M},
    {'s', A1|D1|F|G1|M}, {'t', D1|E|F|G1}, {'t', D2|G|J|M}, {'u', D1|E|M}, {'u', C|D2|M},
    {'y', B|C|D2|G2|J}, {'z', D1|G1|L},

    {'[', A2|D2|J|M}, {']', A1|D1|J|M}, {'{', A2|D2|G1|J|M}, {'}', A1|D1|G2|J|M},
    {'%', A1|C|D2|F|G|J|K|L|M}, {DEGREE_SIGN, A2|B|G2|J}, {DEGREE_SIGN, A1|F|G1|J}, {0},
};
/* clang-format on */

glyph wired_segments(font f) {
    const glyph halves = 1U << SEGMENT_A2 | 1U << SEGMENT_D2;
    const glyph inner = GLYPH_POINT - (1U << SEGMENT_G2);
    return (2 * GLYPH_POINT - 1) & ~(f == FONT_16 ? 0 : halves) & ~(f == FONT_7 ? inner : 0);
}

/* A font has its own table, and those of the fonts with fewer segments. */
static const entry *const *tables_of(font f) {
    static const entry *const tables[] = {sixteen, fourteen, seven, NULL};
    return tables + (f == FONT_16 ? 0 : f == FONT_14 ? 1 : 2);
}

static bool is_letter(unsigned character) {
    return (character | 0x20) >= 'a' && (character | 0x20) <= 'z';
}

bool font_shape(font f, unsigned character, unsigned variant, glyph *shape) {
    for (unsigned pass = 0; pass <= is_letter(character); pass++, character ^= 0x20)
        for (const entry *const *table = tables_of(f); *table; table++)
            for (const entry *e = *table; e->character; e++)
                if (e->character == character && !variant--) {
                    *shape = e->shape;
                    return true;
                }
    return false;
}

bool font_draws(font f, unsigned character, glyph shape) {
    glyph known;
    for (unsigned variant = 0; font_shape(f, character, variant, &known); variant++)
        if (known == shape)
            return true;
    return false;
}

unsigned font_character(font f, glyph shape) {
    for (const entry *const *table = tables_of(f); *table; table++)
        for (const entry *e = *table; e->character; e++)
            if (e->shape == shape)
                return e->character;
    return 0;
}

/* The letter that a numeral's shape may stand for; 0 if it can only be the numeral. */
static uint8_t letter_alike(font f, glyph digit) {
    const glyph shape = digit & ~GLYPH_POINT;
    return shape == BARE_SIX ? 'b'
           : f == FONT_7     ? 0
           : shape == RING   ? 'O'
           : shape == FIVE   ? 'S'
                             : 0;
}

/* Such shapes are letters in a word that has letters and no sure numeral. A 6 with no tail is
 * common, as in "6F", so it takes two letters to make it a b. */
static void choose_letters(font f, const glyph *digits, unsigned count, uint8_t *word) {
    unsigned letters = 0;
    for (unsigned i = 0; i < count; i++) {
        if (word[i] == DEGREE_SIGN ||
            (word[i] >= '0' && word[i] <= '9' && !letter_alike(f, digits[i])))
            return;
        letters += is_letter(word[i]);
    }
    for (unsigned i = 0; i < count; i++) {
        const uint8_t letter = letter_alike(f, digits[i]);
        if (letter && letters > (letter == 'b'))
            word[i] = letter;
    }
}

void font_read(font f, const glyph *digits, unsigned count, uint8_t *characters) {
    bool slashed = false;
    for (unsigned i = 0; i < count; i++) {
        const unsigned character = font_character(f, digits[i] & ~GLYPH_POINT);
        characters[i] = (uint8_t)(character ? character : '?');
        slashed |= character == '0' && (digits[i] & ~GLYPH_POINT) != RING;
    }
    for (unsigned first = 0, end = 0; end <= count; end++) {
        /* Where zeros have a slash, a plain ring is no zero. */
        if (end < count && slashed && (digits[end] & ~GLYPH_POINT) == RING)
            characters[end] = 'O';
        if (end == count || characters[end] == ' ') {
            choose_letters(f, digits + first, end - first, characters + first);
            first = end + 1;
        }
    }
}

unsigned font_next_character(const char **text) {
    const uint8_t first = (uint8_t)**text;
    const bool degree = strncmp(*text, "°", strlen("°")) == 0;
    do
        ++*text;
    while (((uint8_t)**text & 0xC0) == 0x80);
    return degree ? DEGREE_SIGN : first < 0x80 ? first : 0x7F;
}
