#include "tools/learn/advice.h"
#include <string.h>

/* The pattern of a tube whose segments are on the first wires, and whose grids follow. */
static scan_pattern scan_pattern_of(const lesson *l, font_kind f) {
    scan_pattern s = {.turn_count = l->count};
    for (unsigned i = 0; i < l->count; i++) {
        segment_set shape;
        segments_of(f, l->places[i].character, 0, &shape);
        shape |= l->places[i].point ? POINT_SEGMENT : 0;
        s.turns[i] = (shape & wired_segments(f)) | wire_bit(SEGMENTS + i);
    }
    return s;
}

/* A quick first test: each segment lights under a set of digits that is its own, and not under just
 * one, where it could not be told from that digit's grid. */
static bool tells_segments_apart(const scan_pattern *s, font_kind f) {
    uint64_t under[SEGMENTS] = {0};
    for (unsigned i = 0; i < s->turn_count; i++)
        for (uint64_t rest = s->turns[i] & VFD_BITS(SEGMENTS); rest;)
            under[take_lowest(&rest)] |= UINT64_C(1) << i;
    for (uint64_t rest = wired_segments(f) & ~POINT_SEGMENT; rest;) {
        const unsigned segment = take_lowest(&rest);
        bool own = wire_count(under[segment]) > 1;
        for (unsigned other = segment + 1; other < SEGMENTS; other++)
            own &= under[other] != under[segment];
        if (!own)
            return false;
    }
    return true;
}

static bool settles_all(const char *text, font_kind f, uint64_t *budget) {
    lesson l;
    company c;
    fit found;
    error unused;
    if (!lesson_read(&l, text, &unused))
        return false;
    const scan_pattern s = scan_pattern_of(&l, f);
    if (!tells_segments_apart(&s, f))
        return false;
    company_of(&c, &s);
    bool settled = fit_find(&found, &l, &c, f, budget, &(refusal){0}) && *budget;
    for (unsigned i = 0; i < l.count; i++)
        settled = settled && wire_count(found.maybe_grids[i]) == 1;
    for (unsigned i = 0; i < SEGMENTS; i++)
        settled = settled && wire_count(found.maybe_segments[i]) <= 1;
    return settled;
}

/* Takes `digits` of the alphabet's characters at random, in their order. */
static void draw_text(char *text, const char *alphabet, unsigned digits, bool points,
                      uint64_t *random) {
    for (unsigned taken = 0, left = (unsigned)strlen(alphabet); left; left--, alphabet++) {
        *random = *random * UINT64_C(6364136223846793005) + 1;
        if ((*random >> 33) % left >= digits - taken)
            continue;
        *text++ = *alphabet;
        /* A point on only one digit could not be told from that digit's grid. */
        if (++taken <= 2 && points)
            *text++ = '.';
    }
    *text = '\0';
}

bool suggest_lesson(char text[LESSON_TEXT_SIZE], unsigned digits, font_kind f) {
    enum { TRIES = 8000 };
    /* Numerals come first, since any firmware can show them. */
    const char *const alphabets[] = {f == FONT_7 ? "0123456789" : "",
                                     f == FONT_7 ? "0123456789ACEFHJLPUdhnort"
                                                 : "ABCDEFGHIJKLMNPQRTUVWXYZ2347+*/[]{}%"};
    uint64_t random = 1, budget = 1000000;
    for (unsigned i = 0; i < 4 * TRIES && budget; i++) {
        const char *alphabet = alphabets[i / (2 * TRIES)];
        if (strlen(alphabet) < digits)
            continue;
        draw_text(text, alphabet, digits, i / TRIES % 2 == 0, &random);
        if (settles_all(text, f, &budget))
            return true;
    }
    return false;
}
