#include "display/text_history.h"
#include "io/memory.h"
#include <stdlib.h>

void text_history_open(text_history *s, const tube_layout *w) {
    *s = (text_history){.w = w};
    picture_open(&s->picture, w);
}

static void drop_last(text_history *s) {
    s->count--;
    free(s->spans[s->count].text);
    free(s->spans[s->count].duty);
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
        drop_last(s);
    if (s->count == MAX_SPANS && !s->cut++)
        s->cut_from = from;
    *PUSH(s->spans, s->count) =
        (display_span){from, to, copy_text(reading_text(s->w, &p->lit).text), p->lit,
                       allocate(digit_count(s->w), sizeof(double))};
    picture_copy(s->w, &s->picture, p);
    s->met += s->met < s->wanted_count && reading_spells(s->w, &p->lit, s->wanted[s->met]);
}

void text_history_add(text_history *s, vfd_time from, vfd_time to, const picture *p) {
    const bool follows = s->count && s->spans[s->count - 1].to == from;
    if (follows && elements_equal(s->w, &s->picture.lit, &p->lit))
        extend_last(s, to, p);
    else
        add_span(s, from, to, p);
    for (unsigned digit = 0; digit < digit_count(s->w); digit++)
        s->spans[s->count - 1].duty[digit] =
            digit_is_lit(s->w, &p->lit, digit) ? digit_duty(s->w, &s->picture, digit) : 0;
}

void text_history_clear(text_history *s) {
    while (s->count)
        drop_last(s);
    s->cut = s->met = 0;
}

void text_history_free(text_history *s) {
    text_history_clear(s);
    free(s->spans);
    picture_close(&s->picture);
}
