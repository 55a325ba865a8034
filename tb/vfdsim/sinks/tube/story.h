/* The texts that the tube showed, in order. */
#ifndef TB_SINKS_TUBE_STORY_H
#define TB_SINKS_TUBE_STORY_H

#include "sinks/tube/tube.h"

enum { MAX_SPANS = 10000 };

typedef struct {
    display_span *spans;
    size_t count;
    display_span last; /* the last of all, which `spans` lacks if it is full */
} story;

/* Merges `text` with an equal one that ends at `from`. Past MAX_SPANS, warns and keeps no more. */
void story_add(story *s, vfd_time from, vfd_time to, const char *text, findings *found);
void story_print(const story *s, FILE *out);
void story_free(story *s);

#endif
