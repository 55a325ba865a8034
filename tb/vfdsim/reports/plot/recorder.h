/* Keeps the pins around the first violation of each limit, and around the first mismatch. It is on
 * in every run of a capture, so it looks at no more than the tail of a batch that has no fault. */
#ifndef TB_REPORTS_PLOT_RECORDER_H
#define TB_REPORTS_PLOT_RECORDER_H

#include "bench/events.h"

typedef struct {
    vfd_time time;
    vfd_inputs inputs;
    vfd_outputs ref, rtl, probed, unknown;
    bool unseen; /* nothing is known of the pins from here to the next step */
} pin_step;

static inline pin_step unseen_after(pin_step last, vfd_time time) {
    last.time = time > last.time ? time : last.time;
    last.unseen = true;
    return last;
}

typedef struct {
    vfd_time from, to;
} span;

enum { CLIP_BEFORE = 256, CLIP_AFTER = 64, CLIP_STEPS = CLIP_BEFORE + CLIP_AFTER };

/* Some steps of one unit in a row. */
typedef struct {
    unsigned unit;
    const vfd_limit *limit; /* the one that was violated; null for anything else */
    bool is_max;
    size_t count, mark; /* `mark` is the step at which the fault was found */
    pin_step steps[CLIP_STEPS];
} clip;

static inline pin_step step_of(const unit_steps *s, size_t i) {
    return (pin_step){s->events[i].time,
                      s->events[i].inputs,
                      s->ref[i],
                      s->rtl[i],
                      s->probed,
                      s->unknown ? s->unknown[i] : 0,
                      false};
}

/* Adds the last step: the run goes on after `time`, but the clip does not. */
static inline void clip_end(clip *c, vfd_time time) {
    c->steps[c->count] = unseen_after(c->steps[c->count - 1], time);
    c->count++;
}

/* The last steps that were pushed. */
typedef struct {
    pin_step steps[CLIP_BEFORE];
    size_t pushed;
} history;

static inline void history_push(history *h, pin_step step) {
    h->steps[h->pushed++ % CLIP_BEFORE] = step;
}

/* Starts `c` with the steps of `h`, which is not empty, and marks the last of them. */
void history_copy(const history *h, clip *c);

typedef struct recorder recorder;

recorder *recorder_open(const board *b);
observer *recorder_observer(recorder *r);

/* A null `limit` asks for the mismatch. Returns null if `unit` had no such fault. */
const clip *recorder_find(const recorder *r, unsigned unit, const vfd_limit *limit, bool is_max);

void recorder_close(recorder *r);

#endif
