/* Segments, and the characters that they spell. */
#ifndef TB_DISPLAY_FONT_H
#define TB_DISPLAY_FONT_H

#include <stdbool.h>
#include <stdint.h>

/* Every digit counts as having 16 segments and a point. Where a tube has a whole bar (a, d or g),
 * both halves are on the same wire, and so light together. */
/* clang-format off */
enum {
    SEGMENT_A1, SEGMENT_A2, SEGMENT_B, SEGMENT_C, SEGMENT_D1, SEGMENT_D2, SEGMENT_E, SEGMENT_F,
    SEGMENT_G1, SEGMENT_G2, SEGMENT_H, SEGMENT_J, SEGMENT_K, SEGMENT_L, SEGMENT_M, SEGMENT_N,
    SEGMENT_DP, SEGMENTS
};
/* clang-format on */

extern const char *const segment_names[SEGMENTS]; /* "a1", "a2", "b"... as in a tube file */

typedef uint32_t glyph; /* a set of segments */
#define GLYPH_POINT ((glyph)1 << SEGMENT_DP)

typedef enum { FONT_7 = 7, FONT_14 = 14, FONT_16 = 16 } font;

/* The segments of a font that need a wire: a whole bar goes by its left half. */
glyph wired_segments(font f);

/* Characters are ASCII, and this one. */
enum { DEGREE_SIGN = 0xB0 };

/* The shapes of a character, with no point. Variant 0 is the usual one. Returns false past the
 * last. The shapes of a letter's other case follow its own. */
bool font_shape(font f, unsigned character, unsigned variant, glyph *shape);

/* Whether `shape` is any of the character's shapes. */
bool font_draws(font f, unsigned character, glyph shape);

/* What a shape with no point reads as by itself; 0 if it is no character. */
unsigned font_character(font f, glyph shape);

/* Reads a row of digits, with '?' for a shape that is no character. Where characters share a
 * shape, the rest of the word chooses. Points play no part. */
void font_read(font f, const glyph *digits, unsigned count, uint8_t *characters);

/* Takes the next character from a UTF-8 text. One that no font has comes as DEL. */
unsigned font_next_character(const char **text);

#endif
