#include "display/text_history.h"
#include "io/clean.h"
#include "io/memory.h"
#include "io/quantity.h"
#include <math.h>
#include <stdlib.h>

enum { PRINTED_SPANS = 12 };
/* Shares of an element's duty in its own text. */
#define FADING_IN 0.75
#define FADING_OUT 0.9

void text_history_drop_last(text_history *s) {
    s->count--;
    free(s->spans[s->count].text);
    free(s->spans[s->count].duty);
}

/* Whether the last span is the one before it with `next` showing faintly through. With no `next`,
 * the sign of that is that some of the old text has become faint too. A text that is dimmer all
 * over is no fade. */
static bool is_fade(const text_history *s, const picture *next) {
    if (s->count < 2 || !s->summed || s->spans[s->count - 2].to != s->spans[s->count - 1].from)
        return false;
    const picture *last = &s->picture, *old = &s->earlier;
    bool coming = false, going = false;
    double brightest = 0;
    for (unsigned digit = 0; digit < digit_count(s->w); digit++) {
        if (old->lit.shapes[digit] & ~last->lit.shapes[digit])
            return false;
        brightest = fmax(brightest, digit_duty(last, digit));
    }
    for (unsigned digit = 0; digit < digit_count(s->w); digit++)
        for (uint64_t rest = last->lit.shapes[digit]; rest;) {
            const unsigned i = take_lowest(&rest);
            const bool added = !(old->lit.shapes[digit] >> i & 1);
            const double full = !added ? old->duty[digit][i]
                                : next ? next->duty[digit][i]
                                       : digit_duty(old, digit);
            if (added && last->duty[digit][i] >= FADING_IN * fmin(full, brightest))
                return false;
            coming |= added;
            going |= !added && last->duty[digit][i] < FADING_OUT * full;
        }
    return coming && (next || going);
}

/* The picture becomes the mean over the whole span. */
static void extend_last(text_history *s, vfd_time to, const picture *p) {
    display_span *last = &s->spans[s->count - 1];
    const double weight = (double)(to - last->to) / (double)(to - last->from);
    for (unsigned digit = 0; digit < digit_count(s->w); digit++)
        for (unsigned i = 0; i < SEGMENTS; i++)
            s->picture.duty[digit][i] += weight * (p->duty[digit][i] - s->picture.duty[digit][i]);
    for (unsigned i = 0; i < s->w->symbol_count; i++)
        s->picture.symbol_duty[i] += weight * (p->symbol_duty[i] - s->picture.symbol_duty[i]);
    last->to = to;
}

static void add_span(text_history *s, vfd_time from, vfd_time to, const picture *p,
                     findings *found) {
    if (s->count > MAX_SPANS)
        text_history_drop_last(s);
    if (s->count == MAX_SPANS)
        findings_add(found, FINDING_DISPLAY_CUT, from,
                     "the list of texts stops after the first %d; the checks go on", MAX_SPANS);
    *PUSH(s->spans, s->count) =
        (display_span){from, to, copy_text(reading_text(s->w, &p->lit).text), p->lit,
                       allocate(digit_count(s->w), sizeof(double))};
    s->earlier = s->picture;
    s->picture = *p;
}

void text_history_add(text_history *s, vfd_time from, vfd_time to, const picture *p, bool summed,
                      findings *found) {
    const bool follows = s->count && s->spans[s->count - 1].to == from;
    if (follows && readings_equal(s->w, &s->picture.lit, &p->lit)) {
        extend_last(s, to, p);
    } else {
        if (follows && is_fade(s, p)) {
            display_span *old = &s->spans[s->count - 2];
            from = old->to += (from - old->to) / 2;
            s->picture = s->earlier;
            text_history_drop_last(s);
        }
        add_span(s, from, to, p, found);
    }
    s->summed = summed;
    for (unsigned digit = 0; digit < digit_count(s->w); digit++)
        s->spans[s->count - 1].duty[digit] =
            p->lit.shapes[digit] ? digit_duty(&s->picture, digit) : 0;
}

void text_history_finish(text_history *s) {
    if (is_fade(s, NULL)) {
        s->spans[s->count - 2].to = s->spans[s->count - 1].to;
        s->picture = s->earlier;
        text_history_drop_last(s);
    }
}

static void print_span(const tube_layout *w, const display_span *span, FILE *out) {
    fprintf(out, "  display  \"%s\"", span->text);
    const char *joint = " with ";
    for (unsigned i = 0; i < w->symbol_count; i++)
        if ((span->lit.symbols >> i & 1) && !w->symbols[i].colon) {
            fputs(joint, out);
            put_clean(out, w->symbols[i].name);
            joint = ", ";
        }
    fprintf(out, "  from %s to %s\n", format_instant(span->from).text,
            format_instant(span->to).text);
}

void text_history_print(const text_history *s, FILE *out) {
    if (!s->count) {
        fputs("  display  dark, or never steady enough to read\n", out);
        return;
    }
    for (size_t i = 0; i + 1 < s->count && i + 1 < PRINTED_SPANS; i++)
        print_span(s->w, &s->spans[i], out);
    if (s->count > PRINTED_SPANS)
        fprintf(out, "  display  ... (--json lists %zu texts)\n", text_history_listed(s));
    print_span(s->w, &s->spans[s->count - 1], out);
}

void text_history_free(text_history *s) {
    while (s->count)
        text_history_drop_last(s);
    free(s->spans);
}
