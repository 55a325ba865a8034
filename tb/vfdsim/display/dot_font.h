/* The font of 5x7 dots that is built in: ASCII and the degree sign. */
#ifndef TB_DISPLAY_DOT_FONT_H
#define TB_DISPLAY_DOT_FONT_H

#include "display/font.h"

enum { DOT_FONT_WIDTH = 5, DOT_FONT_HEIGHT = 7 };

/* Where it stands in a larger cell. */
static inline unsigned dot_font_left(unsigned width) {
    return width > DOT_FONT_WIDTH ? (width - DOT_FONT_WIDTH) / 2 : 0;
}

static inline unsigned dot_font_top(unsigned height) {
    return height > DOT_FONT_HEIGHT ? (height - DOT_FONT_HEIGHT) / 2 : 0;
}

/* Entry `n`, in a cell of that size. Returns false past the last. A smaller cell has
 * none. */
bool dot_glyph_at(unsigned width, unsigned height, unsigned n, glyph *g);

#endif
