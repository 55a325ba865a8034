#include "display/text_history.h"
#include "io/memory.h"
#include <math.h>
#include <stdlib.h>

/* Shares of an element's duty in its own text. */
#define FADING_IN 0.75
#define FADING_OUT 0.9

void text_history_open(text_history *s, const tube_layout *w) {
    *s = (text_history){.w = w};
    picture_open(&s->picture, w);
    picture_open(&s->earlier, w);
}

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
    const unsigned end = symbol_element(s->w, 0);
    EACH_MEMBER(e, old->lit, 0, end)
        if (!SET_HAS(last->lit, e))
            return false;
    for (unsigned e = 0; e < end; e++)
        brightest = fmax(brightest, last->duty[e]);
    EACH_MEMBER(e, last->lit, 0, end) {
        const bool added = !SET_HAS(old->lit, e);
        const double full = !added ? old->duty[e]
                            : next ? next->duty[e]
                                   : digit_duty(s->w, old, s->w->elements[e].digit);
        if (added && last->duty[e] >= FADING_IN * fmin(full, brightest))
            return false;
        coming |= added;
        going |= !added && last->duty[e] < FADING_OUT * full;
    }
    return coming && (next || going);
}

/* The picture becomes the mean over the whole span. */
static void extend_last(text_history *s, vfd_time to, const picture *p) {
    display_span *last = &s->spans[s->count - 1];
    const double weight = (double)(to - last->to) / (double)(to - last->from);
    for (unsigned e = 0; e < s->w->element_count; e++)
        s->picture.duty[e] += weight * (p->duty[e] - s->picture.duty[e]);
    last->to = to;
}

static void add_span(text_history *s, vfd_time from, vfd_time to, const picture *p) {
    if (s->count > MAX_SPANS)
        text_history_drop_last(s);
    if (s->count == MAX_SPANS && !s->cut++)
        s->cut_from = from;
    *PUSH(s->spans, s->count) =
        (display_span){from, to, copy_text(reading_text(s->w, &p->lit).text), p->lit,
                       allocate(digit_count(s->w), sizeof(double))};
    picture_copy(s->w, &s->earlier, &s->picture);
    picture_copy(s->w, &s->picture, p);
}

void text_history_add(text_history *s, vfd_time from, vfd_time to, const picture *p, bool summed) {
    const bool follows = s->count && s->spans[s->count - 1].to == from;
    if (follows && elements_equal(s->w, &s->picture.lit, &p->lit)) {
        extend_last(s, to, p);
    } else {
        if (follows && is_fade(s, p)) {
            display_span *old = &s->spans[s->count - 2];
            from = old->to += (from - old->to) / 2;
            picture_copy(s->w, &s->picture, &s->earlier);
            text_history_drop_last(s);
        }
        add_span(s, from, to, p);
    }
    s->summed = summed;
    for (unsigned digit = 0; digit < digit_count(s->w); digit++)
        s->spans[s->count - 1].duty[digit] =
            digit_is_lit(s->w, &p->lit, digit) ? digit_duty(s->w, &s->picture, digit) : 0;
}

void text_history_finish(text_history *s) {
    if (is_fade(s, NULL)) {
        s->spans[s->count - 2].to = s->spans[s->count - 1].to;
        picture_copy(s->w, &s->picture, &s->earlier);
        text_history_drop_last(s);
    }
}

void text_history_free(text_history *s) {
    while (s->count)
        text_history_drop_last(s);
    free(s->spans);
    picture_close(&s->picture);
    picture_close(&s->earlier);
}
