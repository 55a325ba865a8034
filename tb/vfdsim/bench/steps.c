#include "bench/state.h"
#include "io/memory.h"
#include <stdlib.h>
#include <string.h>

#define RESIZE(array, count) ((array) = or_exit(reallocarray(array, count, sizeof *(array))))

void steps_reserve(step_list *s, size_t count) {
    if (count <= s->room)
        return;
    s->room = 2 * count;
    RESIZE(s->events, s->room);
    RESIZE(s->tags, s->room);
    RESIZE(s->ref, s->room);
    RESIZE(s->rtl, s->room);
    RESIZE(s->unwritten, s->room);
    RESIZE(s->unknown, s->room);
    RESIZE(s->marks, s->room);
}

step_mark *steps_mark(step_list *s, size_t i) {
    if (!s->marked)
        memset(s->marks, 0, s->count * sizeof *s->marks);
    s->marked = true;
    return &s->marks[i];
}

void steps_free(step_list *s) {
    free(s->events);
    free(s->tags);
    free(s->ref);
    free(s->rtl);
    free(s->unwritten);
    free(s->unknown);
    free(s->marks);
}
