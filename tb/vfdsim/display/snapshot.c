#include "display/snapshot.h"
#include "io/memory.h"
#include <math.h>
#include <stdlib.h>

snapshot *snapshot_open(const tube_layout *w, vfd_time time) {
    snapshot *s = allocate(1, sizeof *s);
    s->time = time;
    picture_open(&s->picture, w);
    return s;
}

void snapshot_close(snapshot *s) {
    if (s)
        picture_close(&s->picture);
    free(s);
}

/* A span has a duty for each digit. Its symbols are drawn like the brightest of those. */
static void draw_span(const tube_layout *w, const display_span *span, picture *p) {
    double brightest = 0;
    for (unsigned digit = 0; digit < digit_count(w); digit++)
        brightest = fmax(brightest, span->duty[digit]);
    p->lit = span->lit;
    for (unsigned n = 0; n < w->element_count; n++) {
        const element *e = &w->elements[n];
        p->duty[n] = !SET_HAS(p->lit, n)         ? 0
                     : e->kind != ELEMENT_SYMBOL ? span->duty[e->digit]
                     : brightest > 0             ? brightest
                                                 : 1.0 / w->grid_count;
    }
}

void snapshot_finish(snapshot *s, const text_history *texts) {
    const display_span *span = NULL;
    for (size_t i = 0; s && i < texts->count && texts->spans[i].from <= s->time; i++)
        span = &texts->spans[i];
    if (!span)
        return;
    const tube_layout *w = texts->w;
    if (s->time <= span->to && !elements_equal(w, &span->lit, &s->picture.lit)) {
        draw_span(w, span, &s->picture);
    } else if (s->time > span->to && elements_within(w, &s->picture.lit, &span->lit)) {
        elements_clear(w, &s->picture.lit);
        memset(s->picture.duty, 0, w->element_count * sizeof *s->picture.duty);
    }
}
