/* Segments, and the characters that they spell. */
#ifndef TB_SINKS_TUBE_FONT_H
#define TB_SINKS_TUBE_FONT_H

#include <stdbool.h>
#include <stdint.h>

/* A letter for each segment, in bit order. 'g' and 'G' are the halves of the middle bar, which
 * light together on a 7-segment digit. */
#define SEGMENT_LETTERS "abcdefgGhjklmn."
enum { SEGMENT_G1 = 6, SEGMENT_G2, SEGMENT_H, SEGMENT_DP = 14, SEGMENTS };

typedef uint16_t glyph; /* a set of segments */

/* Writes at most 2 * count + 1 bytes: for each digit a character, or '?', and its decimal point. */
void spell(const glyph *digits, unsigned count, bool fourteen, char *text);

#endif
