#include "tools/export/font_table.h"
#include <sys/param.h>

enum { POINT_BIT = 128, LEAST_PLACES = 7 /* as in vfd_display */ };

static bool has_point(const tube_layout *w) {
    for (const element *e = w->elements; e < w->elements + w->element_count; e++)
        if (e->kind == ELEMENT_POINT)
            return true;
    return false;
}

static bool has_code(const font_table *t, uint32_t character) {
    for (unsigned code = 0; code < MOST_CODES; code++)
        if (t->characters[code] == character)
            return true;
    return false;
}

/* ASCII leaves the codes from 1 to 31 free. Those from 128 are free if no point needs that bit. */
bool font_table_make(font_table *t, const tube_layout *w, font_kind usual, const char *path,
                     error *err) {
    const font *f = &w->font;
    *t = (font_table){.codes = f->kind == FONT_DOTS || f->own ? POINT_BIT : 0, .usual = usual};
    for (unsigned code = ' '; code < DEGREE_CODE; code++)
        t->characters[code] = code;
    t->characters[DEGREE_CODE] = DEGREE_SIGN;

    const unsigned end = has_point(w) ? POINT_BIT : MOST_CODES;
    unsigned code = 1;
    for (const glyph *g = f->glyphs; g < f->glyphs + f->own; g++) {
        if (has_code(t, g->character))
            continue;
        if (code == end)
            return fail_at(err, path, 0,
                           "no code is left for U+%04X: wr_char has room for 31 glyphs outside "
                           "ASCII, or 159 if the tube has no dp",
                           g->character);
        t->codes = code < POINT_BIT ? POINT_BIT : MOST_CODES;
        t->characters[code] = g->character;
        code = code + 1 == ' ' ? POINT_BIT : code + 1;
    }
    return true;
}

bool is_given_code(const font_table *t, unsigned code) {
    return t->characters[code] && (code < ' ' || code > DEGREE_CODE);
}

unsigned shape_width(const tube_layout *w, font_kind kind) {
    return 1 + (kind == FONT_DOTS ? MAX(w->font.width * w->font.height, LEAST_PLACES) : kind);
}

/* The file's own shape, or else the first usual one that the file has not given to another. */
static shape shape_for(const font_table *t, const font *f, uint32_t character) {
    if (f->kind == FONT_DOTS) {
        const shape *dots = font_shape(f, character);
        return dots ? *dots : (shape){0};
    }
    for (const glyph *g = f->glyphs; g < f->glyphs + f->own; g++)
        if (g->character == character)
            return g->shape;
    if (!character)
        return (shape){0};
    segment_set usual = character == '.' ? POINT_SEGMENT : 0, other;
    for (unsigned variant = 0;
         character != '.' && segments_of(t->usual, character, variant, &other); variant++) {
        const shape s = shape_of_segments(other);
        if (!font_declared(f, &s))
            return s;
        usual = variant ? usual : other;
    }
    return shape_of_segments(usual);
}

/* A whole bar has one bit, as it has one wire. */
static shape as_wired(font_kind kind, shape s) {
    shape bits = {0};
    for (unsigned place = 0, bit = 0; kind != FONT_DOTS && place < SEGMENTS; place++) {
        if (SET_HAS(s, place) && (wired_segments(kind) >> place & 1))
            SET_ADD(bits, bit);
        bit += wired_segments(kind) >> place & 1;
    }
    return kind == FONT_DOTS ? s : bits;
}

static void put_bits(FILE *out, unsigned width, const shape *s) {
    fprintf(out, "%u'h", width);
    for (unsigned digit = (width + 3) / 4; digit--;)
        fprintf(out, "%x",
                digit < SET_SIZE / 4 ? (unsigned)(s->words[digit / 16] >> digit % 16 * 4 & 15) : 0);
}

void font_table_write(FILE *out, const font_table *t, const tube_layout *w) {
    enum { CODES_IN_A_LINE = 4 };
    for (unsigned code = 0; code < t->codes; code++) {
        const shape bits = as_wired(w->font.kind, shape_for(t, &w->font, t->characters[code]));
        fputs(code % CODES_IN_A_LINE ? " " : "        ", out);
        put_bits(out, shape_width(w, w->font.kind), &bits);
        fputc(code + 1 < t->codes ? ',' : ' ', out);
        if ((code + 1) % CODES_IN_A_LINE == 0)
            fprintf(out, "  // from %u\n", code + 1 - CODES_IN_A_LINE);
    }
}
