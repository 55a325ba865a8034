/* Reads cells of dots as the nearest characters, since no two fonts are quite alike. */
#ifndef TB_DISPLAY_DOT_READER_H
#define TB_DISPLAY_DOT_READER_H

#include "display/font.h"

/* Reads a line again, if any of its `characters` is 0. A cell stays 0 unless one character is
 * clearly the nearest. */
void dots_read_nearest(const font *f, const shape *cells, unsigned count, uint32_t *characters);

#endif
