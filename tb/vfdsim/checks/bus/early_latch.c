#include "checks/bus/early_latch.h"
#include "io/strings.h"
#include <inttypes.h>
#include <stdlib.h>
#include <sys/param.h>

static void add_pause(latch_cycle *c, vfd_time pause) {
    if (pause > c->longest) {
        c->second_longest = c->longest;
        c->longest = pause;
        c->tail = c->bits;
    } else if (pause > c->second_longest) {
        c->second_longest = pause;
    }
}

void early_latches_see_clock(early_latches *e, vfd_time time, bool hidden) {
    latch_cycle *c = &e->now;
    const vfd_time pause = time - e->edge;
    if (c->bits)
        add_pause(c, c->last = pause);
    else
        c->across = pause;
    if (c->bits == 1)
        c->first = pause;
    c->hidden += hidden && c->hidden == c->bits;
    c->bits++;
    e->edge = time;
}

static bool ends_burst(vfd_time pause, const latch_cycle *c) {
    return pause / REST_RATIO > c->across;
}

/* Only hardware can keep the pace of its bits while the processor moves the latch. */
static bool keeps_pace(const early_latches *e, vfd_time bit) {
    return bit && llabs(e->now.across - bit) <= bit / STEADY_PARTS + e->sample_period;
}

/* Between two bytes, the rest could be for another device, unless the word was still short.
 * And firmware may open a latch there on purpose, in the dark. */
static bool parts_bytes(const early_latches *e, const bus_unit *t) {
    const latch_cycle *c = &e->now, *before = &e->before;
    const uint64_t head = before->bits - (ends_burst(before->longest, c) ? before->tail : 0);
    const vfd_time byte_gap = MAX(c->second_longest, before->second_longest);
    return head < t->chain_needs && c->hidden < c->tail && c->across / BURST_RATIO < byte_gap;
}

static void judge_cycle(early_latches *e, const bus_unit *t) {
    const latch_cycle *c = &e->now;
    if (!e->before.bits || !c->bits)
        return;
    const bool runs_on =
        keeps_pace(e, e->before.last) || keeps_pace(e, c->first) || parts_bytes(e, t);
    e->hurried += runs_on || c->across / REST_RATIO < c->second_longest;
    if (!runs_on || !ends_burst(c->longest, c))
        return;
    /* An interrupt parts words that follow each other closely too, but at any bit. */
    const bool as_before = !e->early || (c->tail <= e->last_tail + TAIL_JITTER &&
                                         e->last_tail <= c->tail + TAIL_JITTER);
    e->last_tail = c->tail;
    if (as_before && !e->early++)
        e->first_early = *c;
}

void early_latches_see_latch(early_latches *e, const bus_unit *t, vfd_time time) {
    judge_cycle(e, t);
    if (e->now.bits)
        e->before = e->now;
    e->now = (latch_cycle){.latch = time};
}

void early_latches_see_gap(early_latches *e) {
    e->before = e->now = (latch_cycle){0};
}

bool early_latches_judge(const early_latches *so_far, const bus_unit *t, vfd_time now) {
    early_latches e = *so_far;
    if (e.now.bits < t->chain_needs) /* or else a whole word may be waiting for its latch */
        add_pause(&e.now, now - e.edge);
    judge_cycle(&e, t);
    if (100 * e.early <= EARLY_PERCENT * e.hurried)
        return false;
    const uint64_t tail = e.first_early.tail;
    bus_unit_warn(t, FINDING_EARLY_LATCH, e.first_early.latch,
                  "latches while the clock runs on at the same pace, for %" PRIu64 " more bit%s\n"
                  "The host probably moves %s as soon as it has handed the last byte to its SPI.\n"
                  "Wait until the SPI has finished, and only then latch.",
                  tail, plural(tail), bus_unit_pin(t, VFD_ROLE_LATCH))
        ->count = e.early;
    return true;
}
