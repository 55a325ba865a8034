#include "display/font.h"
#include "display/dot_font.h"
#include "display/dot_reader.h"
#include "io/memory.h"
#include <glib.h>
#include <stdlib.h>

static void add(font *f, uint32_t character, shape s) {
    *PUSH(f->glyphs, f->count) = (glyph){character, s};
}

void font_declare(font *f, uint32_t character, const shape *s) {
    add(f, character, *s);
    f->own++;
}

/* Segments cannot draw both cases of every letter, so each stands in for the other. */
static void add_segments(font *f) {
    const segment_glyph *g;
    for (unsigned n = 0; (g = segment_glyph_at(f->kind, n)); n++)
        add(f, g->character, shape_of_segments(g->segments));
    for (unsigned n = 0; (g = segment_glyph_at(f->kind, n)); n++)
        if (is_letter(g->character))
            add(f, g->character ^ 0x20U, shape_of_segments(g->segments));
}

void font_complete(font *f) {
    if (f->kind != FONT_DOTS) {
        add_segments(f);
        return;
    }
    add(f, ' ', (shape){0});
    glyph g;
    for (unsigned n = 0; dot_glyph_at(f->width, f->height, n, &g); n++)
        add(f, g.character, g.shape);
}

void font_free(font *f) {
    free(f->glyphs);
}

const shape *font_shape(const font *f, uint32_t character) {
    for (const glyph *g = f->glyphs; g < f->glyphs + f->count; g++)
        if (g->character == character)
            return &g->shape;
    return NULL;
}

static const glyph *find(const font *f, unsigned among, const shape *s) {
    for (unsigned n = 0; n < among; n++)
        if (sets_equal(&f->glyphs[n].shape, s))
            return &f->glyphs[n];
    return NULL;
}

const glyph *font_declared(const font *f, const shape *s) {
    return find(f, f->own, s);
}

bool font_draws(const font *f, uint32_t character, const shape *s) {
    const glyph *end = f->glyphs + (font_declared(f, s) ? f->own : f->count);
    for (const glyph *g = f->glyphs; g < end; g++)
        if (g->character == character && sets_equal(&g->shape, s))
            return true;
    return false;
}

static uint32_t letter_of(const font *f, const shape *s) {
    return font_declared(f, s) ? 0 : letter_alike(f->kind, (segment_set)s->words[0]);
}

/* Some numerals are letters in a word that has letters and no sure numeral. A 6 with no tail is
 * common, as in "6F", so it takes two letters to make it a b. */
static void choose_letters(const font *f, const shape *digits, unsigned count, uint32_t *word) {
    unsigned letters = 0;
    for (unsigned i = 0; i < count; i++) {
        if (word[i] == DEGREE_SIGN ||
            (word[i] >= '0' && word[i] <= '9' && !letter_of(f, &digits[i])))
            return;
        letters += is_letter(word[i]);
    }
    for (unsigned i = 0; i < count; i++) {
        const uint32_t letter = letter_of(f, &digits[i]);
        if (letter && letters > (letter == 'b'))
            word[i] = letter;
    }
}

static void read_in_context(const font *f, const shape *digits, unsigned count,
                            uint32_t *characters) {
    bool slashed = false;
    for (unsigned i = 0; f->kind != FONT_7 && i < count; i++)
        slashed |=
            characters[i] == '0' && letter_alike(f->kind, (segment_set)digits[i].words[0]) != 'O';
    for (unsigned first = 0, end = 0; end <= count; end++) {
        /* Where zeros have a slash, a plain ring is no zero. */
        if (end < count && slashed && letter_of(f, &digits[end]) == 'O')
            characters[end] = 'O';
        if (end == count || characters[end] == ' ') {
            choose_letters(f, digits + first, end - first, characters + first);
            first = end + 1;
        }
    }
}

void font_read(const font *f, const shape *digits, unsigned count, uint32_t *characters) {
    for (unsigned i = 0; i < count; i++) {
        const glyph *g = find(f, f->count, &digits[i]);
        characters[i] = g ? g->character : 0;
    }
    if (f->kind == FONT_DOTS)
        dots_read_nearest(f, digits, count, characters);
    else
        read_in_context(f, digits, count, characters);
}

uint32_t font_next_character(const char **text) {
    const gunichar character = g_utf8_get_char_validated(*text, -1);
    const bool valid = g_unichar_validate(character);
    *text = valid ? g_utf8_next_char(*text) : *text + 1;
    return valid ? character : 0xFFFD;
}
