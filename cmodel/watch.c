/* Each output has a queue of the changes that the model made and the real pin has yet to show.
 * They alternate in direction, so an edge on the pin answers the oldest. */
#include "bits.h"
#include <string.h>
#include <vfd/watch.h>

typedef struct vfd_queue queue;
typedef struct vfd_change change;

static vfd_outputs mask_of(unsigned bit) {
    return UINT64_C(1) << bit;
}

static change *nth(queue *q, unsigned n) {
    return &q->changes[(q->head + n) % VFD_WATCH_DEPTH];
}

static void drop(vfd_watch *watch, unsigned bit, unsigned n) {
    queue *q = &watch->queues[bit];
    q->head += n;
    q->count -= n;
    q->in_doubt -= n < q->in_doubt ? n : q->in_doubt;
    if (!q->count)
        watch->pending &= ~mask_of(bit);
}

/* The pin should have had the level that it does not have now. */
static void mismatch(vfd_watch *watch, unsigned bit, vfd_time time) {
    if (!watch->mismatched || time < watch->mismatch_time)
        watch->mismatch_time = time;
    watch->mismatched |= mask_of(bit);
    watch->wanted = (watch->wanted & ~mask_of(bit)) | (~watch->observed & mask_of(bit));
}

static void tally(vfd_watch *watch, const change *c, vfd_time time, bool came) {
    vfd_checker *checker = watch->checker;
    for (unsigned i = 0; i < checker->count; i++) {
        const vfd_check *check = &checker->checks[i];
        if (check->limit != c->path || (!came && !check->is_max))
            continue;
        const vfd_time failed_at = check->is_max ? c->cause + check->bound : time;
        vfd_checker_tally(checker, i, failed_at, time - c->cause, watch->setup.sample_period);
    }
}

/* The oldest change has not shown by `time`, and never will. */
static void miss(vfd_watch *watch, unsigned bit, vfd_time time) {
    const change *c = nth(&watch->queues[bit], 0);
    tally(watch, c, time > c->latest ? time : c->latest + 1, false);
    mismatch(watch, bit, c->latest);
}

/* Whether changes `n` and `n + 1` need not show. A driver may swallow a pulse if a later change can
 * overtake its first edge. DOUT carries data, so there the two must differ in delay. */
static bool may_vanish(queue *q, unsigned bit, unsigned n) {
    const change *first = nth(q, n);
    bool may = n + 2 <= q->in_doubt || nth(q, n + 1)->cause == first->cause;
    for (unsigned k = n + 1; !may && k < q->count; k++) {
        const change *c = nth(q, k);
        may = c->earliest <= first->latest &&
              (bit != VFD_DOUT_BIT || c->own_delay || first->own_delay);
    }
    return may;
}

static void give_up(vfd_watch *watch, unsigned bit, vfd_time time) {
    miss(watch, bit, time);
    drop(watch, bit, 1);
    watch->wrong |= mask_of(bit);
}

static void expire(vfd_watch *watch, vfd_time time) {
    for (vfd_outputs set = watch->pending; set;) {
        const unsigned bit = take_lowest(&set);
        queue *q = &watch->queues[bit];
        while (q->count >= 2 && time > nth(q, 1)->latest) {
            if (!may_vanish(q, bit, 0))
                miss(watch, bit, nth(q, 1)->latest);
            drop(watch, bit, 2);
        }
        /* A change that has a limit stays, so that its lateness can be measured. */
        if (q->count == 1 && !nth(q, 0)->path && time > nth(q, 0)->latest)
            give_up(watch, bit, time);
    }
    for (vfd_outputs set = watch->blind & ~watch->ignored; set;) {
        const unsigned bit = take_lowest(&set);
        if (time <= watch->queues[bit].blind_until)
            continue;
        watch->blind &= ~mask_of(bit);
        if ((watch->expected ^ watch->observed) & mask_of(bit)) {
            mismatch(watch, bit, watch->queues[bit].blind_until);
            watch->wrong |= mask_of(bit);
        }
    }
}

static change describe(const vfd_watch *watch, unsigned bit, vfd_time time, const vfd_limit *path) {
    /* A sampled time is certainly late only from a whole sample period past its bound. */
    const vfd_time doubt = watch->setup.sample_period ? watch->setup.sample_period - 1 : 0;
    if (!path || !path->max) {
        const vfd_time allowance = vfd_port_at(watch->checker->chip->outputs, bit)->allowance;
        return (change){NULL, time, time, time + allowance + doubt, false};
    }
    if (watch->setup.values_only)
        return (change){NULL, time, time, time + path->max + doubt, false};
    return (change){path, time, time + path->min, time + path->max + doubt, false};
}

static void push(vfd_watch *watch, unsigned bit, change c) {
    queue *q = &watch->queues[bit];
    if (c.latest > q->blind_until)
        q->blind_until = c.latest;
    if (q->count == VFD_WATCH_DEPTH) {
        /* Too fast to follow: judge this output again once it has had time to settle. */
        drop(watch, bit, q->count);
        watch->blind |= mask_of(bit);
        watch->overruns++;
    } else if (!(watch->blind & mask_of(bit))) {
        *nth(q, q->count++) = c;
        watch->pending |= mask_of(bit);
    }
}

void vfd_watch_init(vfd_watch *watch, vfd_checker *checker, vfd_watch_setup setup,
                    vfd_outputs first) {
    memset(watch, 0, sizeof *watch);
    watch->checker = checker;
    watch->setup = setup;
    watch->expected = watch->observed = first & setup.outputs;
}

void vfd_watch_expect(vfd_watch *watch, vfd_time time, vfd_inputs before, vfd_inputs after,
                      vfd_outputs expected) {
    expire(watch, time);
    expected &= watch->setup.outputs;
    const vfd_outputs changed = expected ^ watch->expected;
    const bool clears = changed && vfd_edges_between(before, after) &
                                       vfd_role_edges(watch->checker->chip, VFD_ROLE_CLEAR);
    for (vfd_outputs set = changed & ~watch->wrong; set;) {
        const unsigned bit = take_lowest(&set);
        const vfd_limit *path = vfd_path_find(watch->checker->chip, watch->checker->setup.vcc_mv,
                                              before, after, bit, expected >> bit & 1);
        change c = describe(watch, bit, time, path);
        c.own_delay = clears || (path && path->flags & (VFD_ONLY_RISING | VFD_ONLY_FALLING));
        push(watch, bit, c);
    }
    watch->wrong &= ~changed;
    watch->expected = expected;
}

/* An edge at `time` is too late for the oldest change, or so early that only the next could be due.
 */
static bool skips_oldest(queue *q, vfd_time time) {
    return time > nth(q, 0)->latest || (time < nth(q, 0)->earliest && time >= nth(q, 1)->earliest);
}

/* Passes over the pulses before the oldest change that an edge at `time` fits. It may fit later
 * ones too, and then all up to the last of those may have shown. False if it fits none. */
static bool skip_to_fit(vfd_watch *watch, unsigned bit, vfd_time time) {
    queue *q = &watch->queues[bit];
    unsigned first = 0, end = 0;
    for (unsigned n = 0; n < q->count && (!n || may_vanish(q, bit, n - 2)); n += 2) {
        if (time < nth(q, n)->earliest || time > nth(q, n)->latest)
            continue;
        first = end ? first : n;
        end = n + 1;
    }
    q->in_doubt = end > q->in_doubt ? end : q->in_doubt;
    drop(watch, bit, first);
    return end;
}

static void answer(vfd_watch *watch, unsigned bit, vfd_time time) {
    queue *q = &watch->queues[bit];
    const bool fits = skip_to_fit(watch, bit, time);
    while (!fits && q->count >= 3 && skips_oldest(q, time) && may_vanish(q, bit, 0))
        drop(watch, bit, 2);
    const change *c = nth(q, 0);
    if (c->path)
        tally(watch, c, time, true);
    else if (time > c->latest)
        mismatch(watch, bit, c->latest);
    drop(watch, bit, 1);
}

void vfd_watch_observe(vfd_watch *watch, vfd_time time, vfd_outputs observed) {
    expire(watch, time);
    observed &= watch->setup.outputs;
    const vfd_outputs moved = (observed ^ watch->observed) & ~watch->blind;
    const vfd_outputs unexplained = moved & ~watch->pending;
    for (vfd_outputs set = moved & watch->pending; set;)
        answer(watch, take_lowest(&set), time);

    watch->observed = observed;
    watch->wrong ^= unexplained;
    for (vfd_outputs set = unexplained & watch->wrong; set;)
        mismatch(watch, take_lowest(&set), time);
}

static vfd_time latest_arrival(const vfd_watch *watch, unsigned bit, vfd_time time) {
    vfd_time latest = describe(watch, bit, time, NULL).latest;
    for (const vfd_limit *path = watch->checker->chip->limits; path->name; path++) {
        if (!(path->outputs >> bit & 1) || !vfd_limit_applies(path, watch->checker->setup.vcc_mv))
            continue;
        const vfd_time arrival = describe(watch, bit, time, path).latest;
        latest = arrival > latest ? arrival : latest;
    }
    return latest;
}

void vfd_watch_ignore(vfd_watch *watch, vfd_time time, vfd_outputs outputs) {
    outputs &= watch->setup.outputs;
    if (outputs == watch->ignored)
        return;
    expire(watch, time);
    for (vfd_outputs set = outputs ^ watch->ignored; set;) {
        const unsigned bit = take_lowest(&set);
        drop(watch, bit, watch->queues[bit].count);
        watch->queues[bit].blind_until = latest_arrival(watch, bit, time);
    }
    watch->blind |= outputs;
    watch->wrong &= ~outputs;
    watch->ignored = outputs;
}

vfd_outputs vfd_watch_moving(const vfd_watch *watch) {
    return watch->pending | watch->blind;
}

void vfd_watch_finish(vfd_watch *watch, vfd_time time) {
    expire(watch, time);
    for (vfd_outputs set = watch->pending; set;) {
        const unsigned bit = take_lowest(&set);
        queue *q = &watch->queues[bit];
        if (time > nth(q, 0)->latest && (q->count == 1 || !may_vanish(q, bit, 0)))
            give_up(watch, bit, time);
    }
}
