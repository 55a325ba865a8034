#include "display/dot_reader.h"
#include "display/dot_font.h"
#include "io/memory.h"
#include <limits.h>
#include <stdlib.h>
#include <sys/param.h>

/* The distance from a cell to a glyph adds up these. Fonts often differ in the column of a narrow
 * character, and less often in its row, which is all that tells some marks apart. */
enum { PER_DOT = 2, MOVED_SIDEWAYS = 1, MOVED_UP_OR_DOWN = 2 };

/* A wrong character is worse than a ?, so the nearest must pass three tests. */
enum {
    FARTHEST = 5 * PER_DOT,
    LIT_PER_WRONG = 6, /* the two shapes have so many dots for each that differs */
    LEAD = 2           /* any other character is so many times as far, and a dot farther */
};

/* A frame is where a font's 5x7 dots lie in the cell. A window holds those dots and one more on
 * each side, so that a glyph can move by shifting. */
typedef struct {
    unsigned left, top;
} frame;
enum { WINDOW_WIDTH = DOT_FONT_WIDTH + 2, WINDOW_HEIGHT = DOT_FONT_HEIGHT + 2 };

typedef struct {
    uint32_t character;
    unsigned distance, wrong, lit; /* the last two are counts of dots */
    unsigned rival;                /* the distance of the nearest other character */
} match;

static uint64_t window_of(const font *f, const shape *s, frame at) {
    uint64_t window = 0;
    EACH_MEMBER(dot, *s, 0, SET_SIZE) {
        const unsigned x = dot % f->width + 1 - at.left, y = dot / f->width + 1 - at.top;
        if (x < WINDOW_WIDTH && y < WINDOW_HEIGHT)
            window |= UINT64_C(1) << (y * WINDOW_WIDTH + x);
    }
    return window;
}

static unsigned dots_in(uint64_t word) {
    return (unsigned)__builtin_popcountll(word);
}

static void offer(match *best, uint32_t character, unsigned wrong, unsigned moved, unsigned lit) {
    const unsigned distance = wrong * PER_DOT + moved;
    const unsigned rival = character == best->character
                               ? best->rival
                               : MIN(best->rival, MAX(best->distance, distance));
    if (distance < best->distance)
        *best = (match){character, distance, wrong, lit, 0};
    best->rival = rival;
}

/* `windows` has those of the glyphs that are built in, or 0 for one that is not to be tried. */
static match nearest(const font *f, const uint64_t *windows, const shape *cell, frame at) {
    match best = {.distance = INT_MAX, .rival = INT_MAX};
    const unsigned lit = set_count(cell);
    for (const glyph *g = f->glyphs; g < f->glyphs + f->own; g++) {
        unsigned wrong = 0;
        for (size_t i = 0; i < COUNT(cell->words); i++)
            wrong += dots_in(cell->words[i] ^ g->shape.words[i]);
        offer(&best, g->character, wrong, 0, lit + set_count(&g->shape));
    }
    const uint64_t seen = window_of(f, cell, at);
    const unsigned outside = lit - dots_in(seen);
    for (unsigned n = f->own; n < f->count && outside * PER_DOT <= LEAD * FARTHEST; n++) {
        const unsigned both = lit + dots_in(windows[n]);
        for (int down = -1; windows[n] && down <= 1; down++)
            for (int right = -1; right <= 1; right++) {
                const int by = down * WINDOW_WIDTH + right;
                const uint64_t moved = by < 0 ? windows[n] >> -by : windows[n] << by;
                offer(&best, f->glyphs[n].character, outside + dots_in(seen ^ moved),
                      (right ? MOVED_SIDEWAYS : 0U) + (down ? MOVED_UP_OR_DOWN : 0U), both);
            }
    }
    return best;
}

static bool is_clear(match m) {
    return m.distance <= FARTHEST && m.wrong * LIT_PER_WRONG <= m.lit &&
           m.rival >= MAX(m.distance * LEAD, m.distance + PER_DOT);
}

static unsigned misfit(const font *f, const uint64_t *windows, const shape *cells, unsigned count,
                       frame at) {
    unsigned sum = 0;
    for (unsigned i = 0; i < count; i++) {
        const unsigned distance =
            set_is_empty(&cells[i]) ? 0 : nearest(f, windows, &cells[i], at).distance;
        sum += MIN(distance, LEAD * FARTHEST);
    }
    return sum;
}

/* In a larger cell, the font may stand anywhere, but in the same place all along the line. */
static frame find_frame(const font *f, const uint64_t *windows, const shape *cells, unsigned count,
                        frame middle) {
    if (f->width * f->height <= DOT_FONT_WIDTH * DOT_FONT_HEIGHT)
        return middle;
    frame best = middle;
    unsigned least = misfit(f, windows, cells, count, middle);
    for (frame at = {0}; at.top + DOT_FONT_HEIGHT <= f->height; at.top++)
        for (at.left = 0; at.left + DOT_FONT_WIDTH <= f->width; at.left++) {
            const unsigned sum = misfit(f, windows, cells, count, at);
            if (sum < least) {
                least = sum;
                best = at;
            }
        }
    return best;
}

void dots_read_nearest(const font *f, const shape *cells, unsigned count, uint32_t *characters) {
    unsigned known = 0;
    while (known < count && characters[known])
        known++;
    if (known == count)
        return;
    const frame middle = {dot_font_left(f->width), dot_font_top(f->height)};
    uint64_t *windows = allocate(f->count, sizeof *windows);
    for (unsigned n = f->own; n < f->count; n++)
        if (!font_declared(f, &f->glyphs[n].shape))
            windows[n] = window_of(f, &f->glyphs[n].shape, middle);
    const frame at = find_frame(f, windows, cells, count, middle);
    const bool elsewhere = at.left != middle.left || at.top != middle.top;
    for (unsigned i = 0; i < count; i++) {
        if (set_is_empty(&cells[i]) || font_declared(f, &cells[i]) || (characters[i] && !elsewhere))
            continue;
        const match m = nearest(f, windows, &cells[i], at);
        characters[i] = is_clear(m) ? m.character : 0;
    }
    free(windows);
}
