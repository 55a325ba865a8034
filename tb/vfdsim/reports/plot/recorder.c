#include "reports/plot/recorder.h"
#include "io/memory.h"
#include <stdlib.h>

/* Enough of a long batch for a fault at the very start of the next. */
enum { TAIL = 24 };

/* A unit's faults are its checks, and then the mismatch. */
enum { MISMATCH = VFD_MAX_CHECKS, FAULTS };

typedef struct {
    history past;
    bool probed; /* a late output may be found many steps after its cause */
    clip *clips[FAULTS];
    uint32_t seen, filling; /* a bit for each fault */
} track;

struct recorder {
    observer observer;
    track *tracks;
    unsigned count;
};

void history_copy(const history *h, clip *c) {
    c->count = h->pushed < CLIP_BEFORE ? h->pushed : CLIP_BEFORE;
    c->mark = c->count - 1;
    for (size_t i = 0; i < c->count; i++)
        c->steps[i] = h->steps[(h->pushed - c->count + i) % CLIP_BEFORE];
}

static uint32_t new_faults(const track *t, const unit_steps *s, size_t i) {
    return s->marks ? (s->marks[i].fired | (uint32_t)s->marks[i].mismatch << MISMATCH) & ~t->seen
                    : 0;
}

static bool has_new_faults(const track *t, const unit_steps *s) {
    for (size_t i = 0; s->marks && i < s->count; i++)
        if (new_faults(t, s, i))
            return true;
    return false;
}

static void look_closer(track *t, unsigned unit, const unit_steps *s, size_t i) {
    const uint32_t faults = new_faults(t, s, i);
    history_push(&t->past, step_of(s, i));
    for (unsigned f = 0; f < FAULTS; f++) {
        clip *c = t->clips[f];
        if (t->filling >> f & 1) {
            if (c->count < c->mark + CLIP_AFTER) {
                c->steps[c->count++] = step_of(s, i);
            } else {
                clip_end(c, s->events[i].time);
                t->filling &= ~(1U << f);
            }
        } else if (faults >> f & 1) {
            c = t->clips[f] = allocate(1, sizeof *c);
            c->unit = unit;
            c->limit = f == MISMATCH ? NULL : s->checker->checks[f].limit;
            c->is_max = f != MISMATCH && s->checker->checks[f].is_max;
            history_copy(&t->past, c);
        }
    }
    t->seen |= faults;
    t->filling |= faults;
}

static void on_batch(observer *self, unsigned unit, const unit_steps *s) {
    track *t = &((recorder *)self)->tracks[unit];
    size_t i = 0;
    if (t->filling || has_new_faults(t, s)) {
        for (; i < s->count; i++)
            look_closer(t, unit, s, i);
    } else if (s->count > TAIL && !t->probed) {
        t->past.pushed = 0;
        i = s->count - TAIL;
    }
    for (; i < s->count; i++)
        history_push(&t->past, step_of(s, i));
}

/* A clip must not show the levels on both sides of a gap as if an edge had joined them. */
static void on_gap(observer *self, vfd_time from, vfd_time to) {
    recorder *r = (recorder *)self;
    (void)to;
    for (track *t = r->tracks; t < r->tracks + r->count; t++) {
        for (unsigned f = 0; f < FAULTS; f++)
            if (t->filling >> f & 1)
                clip_end(t->clips[f], from);
        t->past.pushed = t->filling = 0;
    }
}

recorder *recorder_open(const board *b) {
    recorder *r = allocate(1, sizeof *r);
    *r = (recorder){{.batch = on_batch, .gap = on_gap},
                    allocate(b->unit_count, sizeof *r->tracks),
                    b->unit_count};
    for (unsigned i = 0; i < b->unit_count; i++)
        r->tracks[i].probed = b->units[i].probed;
    return r;
}

observer *recorder_observer(recorder *r) {
    return &r->observer;
}

const clip *recorder_find(const recorder *r, unsigned unit, const vfd_limit *limit, bool is_max) {
    for (unsigned f = 0; f < FAULTS; f++) {
        const clip *c = r->tracks[unit].clips[f];
        if (c && c->limit == limit && c->is_max == is_max)
            return c;
    }
    return NULL;
}

void recorder_close(recorder *r) {
    if (!r)
        return;
    for (track *t = r->tracks; t < r->tracks + r->count; t++)
        for (unsigned f = 0; f < FAULTS; f++)
            free(t->clips[f]);
    free(r->tracks);
    free(r);
}
