#include "display/glyph_lines.h"
#include "io/clean.h"
#include "io/quantity.h"
#include "reports/tube/tube.h"
#include <stdlib.h>

enum { PRINTED_SPANS = 12, PRINTED_SHAPES = 24 };

/* The shapes that are no character, in the order in which they first showed. */
typedef struct {
    struct unknown_shape {
        shape shape;
        unsigned digit;
        vfd_time from;
    } items[PRINTED_SHAPES + 1];
    unsigned count;
} unknown_shapes;

static void print_span(const tube_layout *w, const display_span *span, FILE *out) {
    fprintf(out, "  display  \"%s\"", text_on_one_line(span->text).text);
    const char *joint = " with ";
    for (unsigned i = 0; i < w->symbol_count; i++)
        if (SET_HAS(span->lit, symbol_element(w, i)) && !w->symbols[i].colon) {
            fputs(joint, out);
            put_clean(out, w->symbols[i].name);
            joint = ", ";
        }
    fprintf(out, "  from %s to %s\n", format_instant(span->from).text,
            format_instant(span->to).text);
}

static void print_texts(const text_history *s, FILE *out) {
    for (size_t i = 0; i + 1 < s->count && i + 1 < PRINTED_SPANS; i++)
        print_span(s->w, &s->spans[i], out);
    if (s->count > PRINTED_SPANS)
        fprintf(out, "  display  ... (--json lists %zu texts)\n", text_history_listed(s));
    print_span(s->w, &s->spans[s->count - 1], out);
}

static void note_shapes(const tube_layout *w, const display_span *span, unknown_shapes *u) {
    reading r;
    reading_of(w, &span->lit, &r);
    for (unsigned digit = 0; digit < digit_count(w) && u->count <= PRINTED_SHAPES; digit++) {
        bool known = r.characters[digit];
        for (unsigned i = 0; i < u->count; i++)
            known |= sets_equal(&u->items[i].shape, &r.shapes[digit]);
        if (!known)
            u->items[u->count++] = (struct unknown_shape){r.shapes[digit], digit, span->from};
    }
}

void tube_print_shapes(const tube_result *r, FILE *out) {
    const text_history *s = &r->texts;
    unknown_shapes u = {0};
    for (size_t i = 0; i < s->count && u.count <= PRINTED_SHAPES; i++)
        if (strchr(s->spans[i].text, '?'))
            note_shapes(s->w, &s->spans[i], &u);
    if (u.count)
        fputs("  shapes   to name a ?, put its line under [glyphs] in the tube file, with its "
              "character\n",
              out);
    for (unsigned i = 0; i < u.count && i < PRINTED_SHAPES; i++) {
        char *value = glyph_value(s->w, &u.items[i].shape);
        fprintf(out, "    \"?\" = %s  ; digit %u at %s\n", value, u.items[i].digit + 1,
                format_instant(u.items[i].from).text);
        free(value);
    }
    if (u.count > PRINTED_SHAPES)
        fputs("    ; more follow once these are named\n", out);
}

void tube_print(const tube_result *r, FILE *out, bool colour) {
    if (r->texts.count) {
        print_texts(&r->texts, out);
        picture_print(&r->layout, &r->texts.picture, out, colour);
    } else {
        fputs("  display  dark, or never steady enough to read\n", out);
    }
    if (r->ghost.share > 0)
        fprintf(out, "  ghost    up to %s %% of a digit's light, on digit %u; our limit is %g %%\n",
                format_figure(100 * r->ghost.share).text, r->ghost.digit + 1,
                100 * r->layout.ghost_limit);
    else if (r->ghosts_measured)
        fputs("  ghost    none\n", out);
}
