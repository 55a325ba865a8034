/* A font is a table of characters and their shapes. */
#ifndef TB_DISPLAY_FONT_H
#define TB_DISPLAY_FONT_H

#include "display/segments.h"
#include "io/bit_set.h"

enum { MAX_ROWS = 16, MAX_COLUMNS = 16 };

/* The places of a digit that are lit. A place is a SEGMENT_, or the dot `row * width + column`. */
typedef bit_set shape;

typedef struct {
    uint32_t character; /* in Unicode */
    shape shape;
} glyph;

typedef struct {
    font_kind kind;
    unsigned width, height; /* of a cell of dots */
    glyph *glyphs;          /* the usual shape of a character, and reading of a shape, come first */
    unsigned count;
    unsigned own; /* so many at the start are from the tube file */
} font;

static inline shape shape_of_segments(segment_set segments) {
    return (shape){{segments}};
}

/* Start from a zeroed font, with its kind and size set. The tube file's own glyphs come first, and
 * then those that are built in. */
void font_declare(font *f, uint32_t character, const shape *s);
void font_complete(font *f);
void font_free(font *f);

/* The usual shape of a character; null if the font has none. */
const shape *font_shape(const font *f, uint32_t character);

/* Whether `s` is any of the character's shapes. A shape from the tube file is only what that says.
 */
bool font_draws(const font *f, uint32_t character, const shape *s);

/* The tube file's own glyph of that shape; null if there is none. */
const glyph *font_declared(const font *f, const shape *s);

/* Reads a line of digits, with 0 for a shape that is no character. Where characters share a shape
 * of segments, the rest of the word chooses. Dots need only be near to a character. */
void font_read(const font *f, const shape *digits, unsigned count, uint32_t *characters);

/* Takes the next character from a UTF-8 text. A byte that is not UTF-8 comes as U+FFFD. */
uint32_t font_next_character(const char **text);

#endif
