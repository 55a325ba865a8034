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
    picture picture, earlier; /* of the last, and of the one before it */
    bool summed;              /* the last was more than one pattern, and so may be a fade */
    size_t cut;               /* how many texts came after the first MAX_SPANS */
    vfd_time cut_from;
} text_history;

void text_history_open(text_history *s, const tube_layout *w);

/* Merges the text with an equal one that ends at `from`. */
void text_history_add(text_history *s, vfd_time from, vfd_time to, const picture *p, bool summed);
void text_history_drop_last(text_history *s);
void text_history_finish(text_history *s);

static inline size_t text_history_listed(const text_history *s) {
    return s->count < MAX_SPANS ? s->count : MAX_SPANS;
}

void text_history_free(text_history *s);

#endif
