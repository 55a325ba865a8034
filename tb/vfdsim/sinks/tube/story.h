/* The texts that the tube showed, in order. */
#ifndef TB_SINKS_TUBE_STORY_H
#define TB_SINKS_TUBE_STORY_H

#include "harness/finding.h"
#include "sinks/tube/picture.h"

enum { MAX_SPANS = 10000 };

typedef struct {
    vfd_time from, to;
    char *text;
    reading lit;
    double *duty; /* by digit; 0 for a blank one */
} display_span;

/* Start from a zeroed one, with `w` set. */
typedef struct {
    const wiring *w;
    display_span *spans; /* once there are MAX_SPANS, one more is the last of all */
    size_t count;
    picture picture, earlier; /* of the last, and of the one before it */
    bool summed;              /* the last was more than one pattern, and so may be a fade */
} story;

/* Merges the text with an equal one that ends at `from`. Past MAX_SPANS, warns. */
void story_add(story *s, vfd_time from, vfd_time to, const picture *p, bool summed,
               findings *found);
void story_drop_last(story *s);
void story_finish(story *s);

static inline size_t story_listed(const story *s) {
    return s->count < MAX_SPANS ? s->count : MAX_SPANS;
}

void story_print(const story *s, FILE *out);
void story_free(story *s);

#endif
