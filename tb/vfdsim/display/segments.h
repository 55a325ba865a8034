/* The segments of a digit, and the characters that firmware usually spells with them. */
#ifndef TB_DISPLAY_SEGMENTS_H
#define TB_DISPLAY_SEGMENTS_H

#include <stdbool.h>
#include <stdint.h>

/* A whole bar (a, d or g) covers both of its halves. */
/* clang-format off */
enum {
    SEGMENT_A1, SEGMENT_A2, SEGMENT_B, SEGMENT_C, SEGMENT_D1, SEGMENT_D2, SEGMENT_E, SEGMENT_F,
    SEGMENT_G1, SEGMENT_G2, SEGMENT_H, SEGMENT_J, SEGMENT_K, SEGMENT_L, SEGMENT_M, SEGMENT_N,
    SEGMENT_DP, SEGMENTS
};
/* clang-format on */

extern const char *const segment_names[SEGMENTS]; /* "a1", "a2", "b"... as in a tube file */

typedef uint32_t segment_set;
#define POINT_SEGMENT ((segment_set)1 << SEGMENT_DP)

typedef enum { FONT_DOTS, FONT_7 = 7, FONT_14 = 14, FONT_16 = 16 } font_kind;

enum { DEGREE_SIGN = 0xB0 };

/* The segments that need a wire: a whole bar goes by its left half. */
segment_set wired_segments(font_kind kind);

typedef struct {
    uint8_t character;
    segment_set segments;
} segment_glyph;

/* Entry `n` of a font; null past the last. A character's usual shape comes first, and so does a
 * shape's usual reading. */
const segment_glyph *segment_glyph_at(font_kind kind, unsigned n);

/* The shapes of a character, with no point. Variant 0 is the usual one. Returns false past the
 * last. The shapes of a letter's other case follow its own. */
bool segments_of(font_kind kind, unsigned character, unsigned variant, segment_set *segments);

/* What a shape with no point reads as by itself; 0 if it is no character. */
unsigned character_of(font_kind kind, segment_set segments);

/* The letter that a numeral's shape may stand for; 0 if it can only be the numeral. */
unsigned letter_alike(font_kind kind, segment_set segments);

static inline bool is_letter(unsigned character) {
    return (character | 0x20) >= 'a' && (character | 0x20) <= 'z';
}

#endif
