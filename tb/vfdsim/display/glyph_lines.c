#include "display/glyph_lines.h"
#include "io/memory.h"
#include "io/strings.h"
#include "io/text.h"
#include <glib.h>
#include <stdlib.h>

/* Takes `quotes` from the text, if it starts so. */
static bool take(const char **text, const char *quotes) {
    const bool there = g_str_has_prefix(*text, quotes);
    *text += there ? strlen(quotes) : 0;
    return there;
}

char *glyph_line_escape(const char *line) {
    /* A spreadsheet doubles each quote, and puts the cell in quotes of its own. */
    static const char *const forms[][2] = {{"", "\""}, {"\"", "\"\""}};
    for (size_t i = 0; i < COUNT(forms); i++) {
        const char *at = line + strspn(line, " \t"), *cell = forms[i][0], *quote = forms[i][1];
        if (!take(&at, cell) || !take(&at, quote) || !*at)
            continue;
        const uint32_t character = take(&at, quote) ? '"' : font_next_character(&at);
        if (take(&at, quote) && at[strspn(at, " \t")] == '=')
            return format_text("%sU+%04X%s", cell, character, at);
    }
    return copy_text(line);
}

bool glyph_lines_add(glyph_lines *g, char *text, uint64_t line, error *err) {
    char *value = text;
    const char *key = text_trim(strsep(&value, "="));
    const bool coded =
        take(&key, "u+") && *key && strlen(key) <= 6 && !key[strspn(key, "0123456789abcdef")];
    if (!value || !coded)
        return fail(err, "write a glyph as \"C\" = SHAPE, with one character between the quotes, "
                         "or as U+XXXX = SHAPE");
    const uint32_t character = (uint32_t)strtoul(key, NULL, 16);
    if (!g_unichar_validate(character) || g_unichar_iscntrl(character))
        return fail(err, "U+%04X is not a character that a text can have", character);
    if (g->count == MAX_GLYPHS)
        return fail(err, "a tube has at most %d glyphs", MAX_GLYPHS);
    *PUSH(g->items, g->count) = (struct glyph_line){character, copy_text(value), line};
    return true;
}

static bool read_row(const font *f, unsigned row, const char *word, shape *s, error *err) {
    if (strlen(word) != f->width || word[strspn(word, "x.")])
        return fail(err, "row %u is '%s': write %u dots, with X for a lit one and . for a dark one",
                    row + 1, word, f->width);
    for (unsigned column = 0; row < f->height && column < f->width; column++)
        if (word[column] == 'x')
            SET_ADD(*s, row * f->width + column);
    return true;
}

static bool read_segment(const char *word, shape *s, error *err) {
    bool known = false;
    for (unsigned place = 0; place < SEGMENTS; place++) {
        const char *name = segment_names[place];
        const bool half = *name == *word && !word[1] && g_ascii_isdigit(name[1]);
        if (half || strcmp(name, word) == 0) {
            SET_ADD(*s, place);
            known = true;
        }
    }
    return known || fail(err, "'%s' is not a segment: list those that are lit, as in a b g", word);
}

/* A glyph that the tube cannot show would never be read. */
static bool check_wired(const tube_layout *w, const shape *s, error *err) {
    const bool dots = w->font.kind == FONT_DOTS;
    shape shown = {0};
    for (const element *e = w->elements; e < w->elements + symbol_element(w, 0); e++) {
        shape covered = {0};
        element_cover(e, &covered);
        if (e->kind == ELEMENT_POINT && !dots)
            SET_ADD(covered, SEGMENT_DP);
        if (set_within(&covered, s))
            set_join(&shown, &covered);
    }
    EACH_MEMBER(place, *s, 0, SET_SIZE)
        if (!SET_HAS(shown, place))
            return dots ? fail(err, "dot %u of row %u is not wired", place % w->font.width + 1,
                               place / w->font.width + 1)
                        : fail(err, "this tube has no segment '%s' to light", segment_names[place]);
    return true;
}

static bool place_glyph(const struct glyph_line *item, tube_layout *w, error *err) {
    font *f = &w->font;
    shape s = {0};
    unsigned count = 0;
    for (char *rest = item->value, *word; (word = strsep(&rest, " ,"));)
        if (*word && !(f->kind == FONT_DOTS ? read_row(f, count++, word, &s, err)
                                            : read_segment(word, &s, err)))
            return false;
    if (count != f->height)
        return fail(err,
                    "the glyph has %u row%s, and a cell has %u; # starts a comment, so write X for "
                    "a lit dot",
                    count, plural(count), f->height);
    if (set_is_empty(&s) && item->character != ' ')
        return fail(err, "the glyph has nothing lit, and such a digit is a space");
    font_declare(f, item->character, &s);
    return check_wired(w, &s, err);
}

bool glyph_lines_place(const glyph_lines *g, tube_layout *w, const char *path, error *err) {
    for (unsigned i = 0; i < g->count; i++)
        if (!place_glyph(&g->items[i], w, err))
            return error_locate(err, path, g->items[i].line);
    return true;
}

void glyph_lines_free(glyph_lines *g) {
    for (unsigned i = 0; i < g->count; i++)
        free(g->items[i].value);
    free(g->items);
}

static bool has_whole_bar(const tube_layout *w, unsigned place) {
    for (const element *e = w->elements; e < w->elements + w->element_count; e++)
        if (e->kind == ELEMENT_BAR && e->place == place)
            return true;
    return false;
}

char *glyph_value(const tube_layout *w, const shape *s) {
    const font *f = &w->font;
    char text[MAX_ROWS * (MAX_COLUMNS + 1) + 1] = "";
    for (unsigned dot = 0; dot < f->width * f->height; dot++)
        append(text, sizeof text, "%s%c", dot % f->width ? "" : " ", SET_HAS(*s, dot) ? 'X' : '.');
    for (unsigned place = 0; f->kind != FONT_DOTS && place < SEGMENTS; place++) {
        const bool whole = has_whole_bar(w, place);
        if (SET_HAS(*s, place))
            append(text, sizeof text, " %.*s", whole ? 1 : 2, segment_names[place]);
        place += whole;
    }
    return copy_text(text + (*text == ' '));
}
