#include "io/clean.h"
#include "io/quantity.h"
#include "reports/tube/tube.h"

enum { PRINTED_SPANS = 12 };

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

void tube_print(const tube_result *r, FILE *out, bool colour) {
    if (r->texts.count) {
        print_texts(&r->texts, out);
        picture_print(&r->layout, &r->texts.picture, out, colour);
    } else {
        fputs("  display  dark, or never steady enough to read\n", out);
    }
    if (r->ghost.share > 0)
        fprintf(out,
                "  ghost    up to %.3g %% of a digit's light, on digit %u; our limit is %g %%\n",
                100 * r->ghost.share, r->ghost.digit + 1, 100 * r->layout.ghost_limit);
    else if (r->ghosts_measured)
        fputs("  ghost    none\n", out);
}
