/* The [glyphs] section of a tube file. A shape is made of the tube's own elements, so the lines are
 * kept until those have been read. */
#ifndef TB_DISPLAY_GLYPH_LINES_H
#define TB_DISPLAY_GLYPH_LINES_H

#include "display/tube_layout.h"

enum { MAX_GLYPHS = 1024 };

typedef struct {
    struct glyph_line {
        uint32_t character;
        char *value;
        uint64_t line;
    } *items;
    unsigned count;
} glyph_lines;

/* A key may be a character that means something else in the file, so it is read first of all. If
 * `line` starts with a key in quotes, returns a copy that has it as U+XXXX, and otherwise a plain
 * copy. The caller frees it. */
char *glyph_line_escape(const char *line);

/* Takes such a line, once it is in lower case and has no comment. */
bool glyph_lines_add(glyph_lines *g, char *text, uint64_t line, error *err);

/* Declares the glyphs in the font of `w`, which has its digits. `path` is for errors. */
bool glyph_lines_place(const glyph_lines *g, tube_layout *w, const char *path, error *err);

void glyph_lines_free(glyph_lines *g);

/* A shape as the value of such a line. The caller frees it. */
char *glyph_value(const tube_layout *w, const shape *s);

#endif
