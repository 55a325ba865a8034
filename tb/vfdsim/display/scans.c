#include "display/scans.h"
#include "io/memory.h"
#include <stdlib.h>
#include <string.h>

/* One scan may differ from the next by this part of its length. */
enum { JITTER = 16 };

/* Dimming that runs free of the scan favours some digits in each one. Scans are then taken
 * together, until they last for so many of its pauses. */
enum { BEAT_PAUSES = 64 };
#define LONGEST_BEAT MILLISECONDS(40)

/* Sending one word takes less than this. */
#define LONGEST_WRITE MILLISECONDS(1)

/* When an element last came on, and the two intervals before that. */
struct rhythm {
    vfd_time last, intervals[2];
};

void scans_open(scans *c, const tube_layout *w, scan_listener *listener) {
    *c = (scans){w, listener, .written_lit = LONG_AGO, .paused = LONG_AGO,
                 .rhythms = allocate(w->element_count, sizeof *c->rhythms)};
    exposure_open(&c->scan, w);
    for (unsigned i = 0; i < w->element_count; i++)
        c->rhythms[i].last = LONG_AGO;
}

void scans_close(scans *c) {
    exposure_close(&c->scan);
    free(c->rhythms);
}

static bool same_pattern(const tube_layout *w, const pattern *a, const pattern *b) {
    return sets_equal(&a->grids, &b->grids) && elements_equal(w, &a->glowing, &b->glowing);
}

static bool is_still(const scans *c) {
    const turn *t = &c->turn;
    return t->until - t->from >= (is_multiplexed(c->w) ? PERSISTENCE
                                  : t->alternates      ? FLICKER_PERIOD
                                                       : SHORTEST_TEXT);
}

/* Dark time after a turn is part of it only as far as its dimming had such pauses. */
static vfd_time turn_end(const turn *t, vfd_time now) {
    return earlier(now, t->until + t->pause);
}

static void expose_turn(const turn *t, vfd_time now, exposure *x) {
    exposure_clear(x, t->from);
    exposure_light(x, LIGHT_STEADY, &t->on, t->lit);
    x->to = turn_end(t, now);
    x->kind = STILL;
}

static void end_scan(scans *c, vfd_time now, bool whole) {
    c->scan.to = now;
    c->scan.period = c->period ? c->period : now - c->scan.from;
    c->scan.kind = whole ? WHOLE_SCAN : PART_SCAN;
    if (now > c->scan.from)
        c->listener->scan(c->listener, &c->scan);
    exposure_clear(&c->scan, now);
    c->last_period = whole ? c->period : 0;
    c->period = 0;
}

/* Returns whether the scan goes on. */
static bool end_turn(scans *c, vfd_time now) {
    const turn *t = &c->turn;
    c->listener->turn(c->listener, t);
    if (!is_still(c)) {
        exposure_light(&c->scan, LIGHT_STEADY, &t->on, t->lit);
        return true;
    }
    end_scan(c, t->from, false);
    expose_turn(t, now, &c->scan);
    c->listener->scan(c->listener, &c->scan);
    exposure_clear(&c->scan, now);
    return false;
}

typedef struct {
    vfd_time latest;  /* when any of some elements last came on */
    vfd_time slowest; /* the longest of their periods */
} comeback;

/* One long interval is a pause, or a text that lacked the element, and is not its period. */
static inline void come_on(struct rhythm *r, vfd_time now, comeback *all) {
    const vfd_time interval = now - r->last;
    const vfd_time recent = -(vfd_time)(interval <= PERSISTENCE); /* a mask, to save a branch */
    const vfd_time usual = later(r->intervals[0], r->intervals[1]);
    all->latest = later(all->latest, r->last);
    all->slowest = later(all->slowest, earlier(interval, usual) & recent);
    const vfd_time before = r->intervals[0] <= PERSISTENCE ? r->intervals[0] : 0;
    *r = (struct rhythm){now, {interval, before & recent}};
}

/* Whether the pattern brings back an element of this scan that `before` lacked. */
static bool comes_round(scans *c, const pattern *before, const pattern *p, vfd_time now) {
    const tube_layout *w = c->w;
    comeback all = {LONG_AGO, c->period};
    for (unsigned i = 0; i < element_words(w); i++)
        for (uint64_t added = p->glowing.words[i] & ~before->glowing.words[i]; added;)
            come_on(&c->rhythms[64 * i + take_lowest(&added)], now, &all);
    c->period = all.slowest;
    return all.latest >= c->scan.from;
}

/* Firmware fades one text into another on a static display by showing them in turn. */
static bool alternates(scans *c, const pattern *p, vfd_time now) {
    uint64_t hash = 0;
    for (unsigned i = 0; i < element_words(c->w); i++)
        hash = (hash + (hash >> 32) + p->glowing.words[i] + 1) * UINT64_C(0x9E3779B97F4A7C15);
    const bool repeats = hash == c->past[1].hash && c->past[0].hash == c->past[2].hash &&
                         now - c->past[1].from < FLICKER_PERIOD;
    memmove(c->past + 1, c->past, sizeof c->past - sizeof *c->past);
    c->past[0] = (struct past_turn){hash, now};
    return repeats;
}

static vfd_time shortest_scan(const scans *c, vfd_time now) {
    if (!is_multiplexed(c->w) || now - c->written_lit > BLINK_PERIOD ||
        now - c->paused > LONGEST_BEAT)
        return 0;
    return earlier(BEAT_PAUSES * c->pause, LONGEST_BEAT);
}

/* Notes the signs of dimming that runs free: it pauses the light, and yet lets a latch show. */
static void watch_dimming(scans *c, const electrode_levels *s, bool same) {
    const vfd_time dark = s->from - c->turn.until;
    if (s->rewritten && !dark && !same)
        c->written_lit = s->from;
    if (!s->rewritten && dark && dark < SHORTEST_TEXT) {
        c->pause = dark;
        c->paused = s->from;
    }
}

/* With `afresh`, no element counts as staying on from the last turn. */
static void begin_turn(scans *c, const electrode_levels *s, bool afresh) {
    static const pattern dark;
    turn *t = &c->turn;
    const bool goes_on = c->active && end_turn(c, s->from);
    if (!c->active)
        c->scan.from = s->from;
    const bool round = comes_round(c, goes_on && !afresh ? &t->on : &dark, &s->on, s->from);
    const vfd_time length = s->from - c->scan.from, period = later(c->period, c->last_period);
    const bool over =
        goes_on && round && length >= shortest_scan(c, s->from) &&
        length >= period + (sets_equal(&s->on.grids, &c->first_grids) ? -period : period) / JITTER;
    if (over)
        end_scan(c, s->from, true);
    if (over || !goes_on)
        c->first_grids = s->on.grids;

    t->on.grids = s->on.grids;
    elements_copy(c->w, &t->on.glowing, &s->on.glowing);
    t->from = t->until = s->from;
    t->lit = t->pulse = t->pause = 0;
    t->alternates = !is_multiplexed(c->w) && alternates(c, &s->on, s->from);
    c->active = true;
}

/* A lone digit has a new turn after those of the blank digits, which are dark. Firmware that keeps
 * sending one word comes back sooner, and writes only once on the way. */
static bool has_rested(const scans *c, vfd_time now) {
    const turn *t = &c->turn;
    const vfd_time dark = now - t->until;
    return c->writes && dark > t->pulse / 2 && (c->writes > 1 || dark > LONGEST_WRITE);
}

void scans_see(scans *c, const electrode_levels *s) {
    turn *t = &c->turn;
    const vfd_time length = s->to - s->from;
    if (s->glows && s->rippling) {
        exposure_light(&c->scan, LIGHT_RIPPLE, &s->on, length);
    } else if (s->glows) {
        const bool same = c->active && same_pattern(c->w, &t->on, &s->on);
        if (c->active)
            watch_dimming(c, s, same);
        const bool rested = c->active && has_rested(c, s->from);
        if (rested || !same)
            begin_turn(c, s, rested);
        t->pause = later(t->pause, s->from - t->until);
        t->pulse = length + (s->from == t->until ? t->pulse : 0);
        t->lit += length;
        t->until = s->to;
        c->writes = 0;
    } else {
        /* An open latch has no edge to show that a blank digit had its turn. */
        c->writes += !set_within(&s->on.grids, &t->on.grids) ? 2 : s->rewritten && !s->rippling;
    }
    if (c->active && !s->rippling)
        EACH_MEMBER(grid, s->on.grids, 0, c->w->grid_count)
            c->scan.grid_on[grid] += length;
}

void scans_stop(scans *c, vfd_time now) {
    if (c->active && end_turn(c, now))
        end_scan(c, turn_end(&c->turn, now), false);
    c->active = false;
}

void scans_peek(const scans *c, vfd_time now, bool alone, exposure *x) {
    expose_turn(&c->turn, now, x);
    if (alone || is_still(c))
        return;
    exposure_add(x, &c->scan);
    x->from = c->scan.from;
    x->to = turn_end(&c->turn, now);
    x->kind = PART_SCAN;
}
