#include "display/segments.h"
#include "io/memory.h"

const char *const segment_names[SEGMENTS] = {"a1", "a2", "b", "c", "d1", "d2", "e", "f", "g1",
                                             "g2", "h",  "j", "k", "l",  "m",  "n", "dp"};

/* clang-format off */
enum {
    A1 = 1 << SEGMENT_A1, A2 = 1 << SEGMENT_A2, B = 1 << SEGMENT_B, C = 1 << SEGMENT_C,
    D1 = 1 << SEGMENT_D1, D2 = 1 << SEGMENT_D2, E = 1 << SEGMENT_E, F = 1 << SEGMENT_F,
    G1 = 1 << SEGMENT_G1, G2 = 1 << SEGMENT_G2, H = 1 << SEGMENT_H, J = 1 << SEGMENT_J,
    K = 1 << SEGMENT_K, L = 1 << SEGMENT_L, M = 1 << SEGMENT_M, N = 1 << SEGMENT_N,
    A = A1|A2, D = D1|D2, G = G1|G2,
    RING = A|B|C|D|E|F, FIVE = A|C|D|F|G, BARE_SIX = C|D|E|F|G
};

static const segment_glyph seven[] = {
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
    {'[', A|D|E|F}, {'(', A|D|E|F}, {')', A|B|C|D}, {'*', A|B|F|G}, {'|', E|F},
};

static const segment_glyph fourteen[] = {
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
    {'(', K|N}, {')', H|L}, {'|', J|M}, {'l', J|M},
};

static const segment_glyph sixteen[] = {
    {'1', B|C|K}, {'1', A1|D|J|M}, {'J', B|C|D|E}, {'J', A|D1|E|J|M}, {'J', A|D1|J|M},

    {'b', D1|E|F|G1|M}, {'c', D1|E|G1}, {'c', D2|G2|M}, {'d', B|C|D2|G2|M}, {'d', D1|E|G1|J|M},
    {'e', D1|E|G1|L}, {'f', A2|G|J|M}, {'g', A1|D1|F|G1|J|M}, {'j', D1|E|J|M}, {'l', D2|J|M},
    {'o', D1|E|G1|M}, {'o', C|D2|G2|M}, {'p', A1|E|F|G1|J}, {'q', A1|F|G1|J|M},
    {'s', A1|D1|F|G1|M}, {'t', D1|E|F|G1}, {'t', D2|G|J|M}, {'u', D1|E|M}, {'u', C|D2|M},
    {'y', B|C|D2|G2|J}, {'z', D1|G1|L},

    {'[', A2|D2|J|M}, {']', A1|D1|J|M}, {'{', A2|D2|G1|J|M}, {'}', A1|D1|G2|J|M},
    {'%', A1|C|D2|F|G|J|K|L|M}, {DEGREE_SIGN, A2|B|G2|J}, {DEGREE_SIGN, A1|F|G1|J},
};
/* clang-format on */

segment_set wired_segments(font_kind kind) {
    const segment_set halves = 1U << SEGMENT_A2 | 1U << SEGMENT_D2;
    const segment_set inner = POINT_SEGMENT - (1U << SEGMENT_G2);
    return (2 * POINT_SEGMENT - 1) & ~(kind == FONT_16 ? 0 : halves) &
           ~(kind == FONT_7 ? inner : 0);
}

/* A font has its own table, and those of the fonts with fewer segments. */
const segment_glyph *segment_glyph_at(font_kind kind, unsigned n) {
    static const struct table {
        font_kind kind;
        const segment_glyph *glyphs;
        unsigned count;
    } tables[] = {{FONT_16, sixteen, COUNT(sixteen)},
                  {FONT_14, fourteen, COUNT(fourteen)},
                  {FONT_7, seven, COUNT(seven)}};
    for (const struct table *t = tables; t < tables + COUNT(tables); t++) {
        if (t->kind > kind)
            continue;
        if (n < t->count)
            return &t->glyphs[n];
        n -= t->count;
    }
    return NULL;
}

bool segments_of(font_kind kind, unsigned character, unsigned variant, segment_set *segments) {
    const segment_glyph *g;
    for (unsigned pass = 0; pass <= is_letter(character); pass++, character ^= 0x20)
        for (unsigned n = 0; (g = segment_glyph_at(kind, n)); n++)
            if (g->character == character && !variant--) {
                *segments = g->segments;
                return true;
            }
    return false;
}

unsigned character_of(font_kind kind, segment_set segments) {
    const segment_glyph *g;
    for (unsigned n = 0; (g = segment_glyph_at(kind, n)); n++)
        if (g->segments == segments)
            return g->character;
    return 0;
}

unsigned letter_alike(font_kind kind, segment_set segments) {
    return segments == BARE_SIX ? 'b'
           : kind == FONT_7     ? 0
           : segments == RING   ? 'O'
           : segments == FIVE   ? 'S'
                                : 0;
}
