/* The font of an exported module, where vfd_font's will not do: for dots, or a file's own glyphs.
 */
#ifndef TB_TOOLS_EXPORT_FONT_TABLE_H
#define TB_TOOLS_EXPORT_FONT_TABLE_H

#include "display/tube_layout.h"
#include <stdio.h>

enum { MOST_CODES = 256, DEGREE_CODE = 127 };

typedef struct {
    unsigned codes;                  /* 128 or 256; 0 if vfd_font will do */
    uint32_t characters[MOST_CODES]; /* of each code; 0 for a blank */
    font_kind usual;                 /* has the shapes that the file does not give */
} font_table;

/* Gives a code to each of the file's own characters. */
bool font_table_make(font_table *t, const tube_layout *w, font_kind usual, const char *path,
                     error *err);

/* Whether a code is one that was given to a character outside ASCII. */
bool is_given_code(const font_table *t, unsigned code);

/* The bits of wr_segments, with the point's. */
unsigned shape_width(const tube_layout *w, font_kind kind);

/* Writes the entries of vfd_display's FONT. */
void font_table_write(FILE *out, const font_table *t, const tube_layout *w);

#endif
