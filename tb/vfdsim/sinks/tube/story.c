#include "sinks/tube/story.h"
#include "io/memory.h"
#include "io/quantity.h"
#include <stdlib.h>
#include <string.h>

enum { PRINTED_SPANS = 12 };

void story_add(story *s, vfd_time from, vfd_time to, const char *text, findings *found) {
    if (s->count && s->last.to == from && strcmp(s->last.text, text) == 0) {
        s->last.to = to;
        if (s->spans[s->count - 1].from == s->last.from)
            s->spans[s->count - 1].to = to;
        return;
    }
    free(s->last.text);
    s->last = (display_span){from, to, copy_text(text)};
    if (s->count < MAX_SPANS)
        *PUSH(s->spans, s->count) = (display_span){from, to, copy_text(text)};
    else
        findings_add(found, WARNS, "display-cut", from,
                     "the list of texts stops after the first %d; the checks go on", MAX_SPANS);
}

static void print_span(const display_span *span, FILE *out) {
    fprintf(out, "  display  \"%s\"  from %s to %s\n", span->text, format_instant(span->from).text,
            format_instant(span->to).text);
}

void story_print(const story *s, FILE *out) {
    if (!s->count) {
        fputs("  display  dark, or never steady enough to read\n", out);
        return;
    }
    for (size_t i = 0; i + 1 < s->count && i + 1 < PRINTED_SPANS; i++)
        print_span(&s->spans[i], out);
    if (s->count > PRINTED_SPANS)
        fprintf(out, "  display  ... (--json lists %zu texts)\n", s->count);
    print_span(&s->last, out);
}

void story_free(story *s) {
    for (size_t i = 0; i < s->count; i++)
        free(s->spans[i].text);
    free(s->spans);
    free(s->last.text);
}
