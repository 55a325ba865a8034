/* The texts that the tube showed, in order. */
#ifndef TB_DISPLAY_TEXT_HISTORY_H
#define TB_DISPLAY_TEXT_HISTORY_H

#include "display/picture.h"

enum { MAX_SPANS = 10000 };

typedef struct {
    vfd_time from, to;
    char *text;
    element_set lit;
    double *duty; /* by digit; 0 for a blank one */
} display_span;

typedef struct {
    const tube_layout *w;
    display_span *spans; /* once there are MAX_SPANS, one more is the last of all */
    size_t count;
    picture picture; /* of the last */
    size_t cut;      /* how many texts came after the first MAX_SPANS */
    vfd_time cut_from;

    const char *const *wanted; /* texts that should come in this order */
    size_t wanted_count, met;
} text_history;

void text_history_open(text_history *s, const tube_layout *w);

/* Merges the text with an equal one that ends at `from`. */
void text_history_add(text_history *s, vfd_time from, vfd_time to, const picture *p);

/* The last text stays until `to`. */
static inline void text_history_prolong(text_history *s, vfd_time to) {
    s->spans[s->count - 1].to = to;
}

void text_history_clear(text_history *s);

static inline size_t text_history_listed(const text_history *s) {
    return s->count < MAX_SPANS ? s->count : MAX_SPANS;
}

void text_history_free(text_history *s);

#endif
