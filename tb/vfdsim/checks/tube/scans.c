#include "checks/tube/scans.h"
#include "io/memory.h"
#include <stdlib.h>

/* The queue may be larger than the processor's cache, so a search should seldom have to visit it,
 * and a turn is fetched a little before it leaves. */
enum { BUCKETS_PER_TURN = 4, FETCH_AHEAD = 4 };

/* The bytes at the start of a `pattern` that this tube uses. */
static size_t pattern_size(const scans *c) {
    return sizeof(grid_set) + element_words(c->w) * sizeof(uint64_t);
}

static uint64_t hash_pattern(const scans *c, const pattern *p) {
    uint64_t hash = 0;
    for (unsigned i = 0; i < element_words(c->w); i++)
        hash = (hash + p->glowing.words[i]) * UINT64_C(0x9E3779B97F4A7C15) ^ hash >> 32;
    return hash ^ hash >> 32;
}

static bool is_turn_of(const scans *c, const turn *t, const pattern *p) {
    return memcmp(&t->of->grids, p, pattern_size(c)) == 0;
}

static turn *turn_at(const scans *c, uint64_t number) {
    return &c->queue[number & (c->room - 1)];
}

static uint64_t *bucket_of(const scans *c, uint64_t hash) {
    return &c->buckets[hash & (BUCKETS_PER_TURN * c->room - 1)];
}

static void file_turn(scans *c, turn *t) {
    t->in_bucket = *bucket_of(c, t->hash);
    *bucket_of(c, t->hash) = t->number;
}

/* The turn before `t` of its pattern `p`; null if there is none in the queue. */
static turn *find_earlier(const scans *c, const turn *t, const pattern *p) {
    for (uint64_t n = t->in_bucket; n >= c->oldest; n = turn_at(c, n)->in_bucket)
        if (turn_at(c, n)->hash == t->hash && is_turn_of(c, turn_at(c, n), p))
            return turn_at(c, n);
    return NULL;
}

static void resize_queue(scans *c, uint64_t room) {
    const scans old = *c;
    c->room = room;
    c->queue = allocate(room, sizeof *c->queue);
    c->buckets = allocate(BUCKETS_PER_TURN * room, sizeof *c->buckets);
    for (uint64_t n = c->oldest; n <= c->turn_count; n++) {
        c->open = turn_at(c, n);
        *c->open = *turn_at(&old, n);
        file_turn(c, c->open);
    }
    free(old.queue);
    free(old.buckets);
}

void scans_open(scans *c, const tube_layout *w, turn_listener *listener, void *context) {
    *c = (scans){w, listener, context, .oldest = 1};
    resize_queue(c, 1);
    faint_open(&c->faint, w);
}

static void forget_oldest(scans *c) {
    g_rc_box_release(turn_at(c, c->oldest++)->of);
    __builtin_prefetch(turn_at(c, c->oldest + UINT64_C(2) * FETCH_AHEAD));
    __builtin_prefetch(turn_at(c, c->oldest + FETCH_AHEAD)->of);
}

void scans_close(scans *c) {
    while (c->oldest <= c->turn_count)
        forget_oldest(c);
    free(c->queue);
    free(c->buckets);
    faint_close(&c->faint);
}

/* Firmware mixes two texts on a static display by showing them in turn, too fast to see. */
static bool is_quick(struct neighbour n) {
    return n.distance && n.distance < FLICKER_PERIOD;
}

bool is_still(const tube_layout *w, const turn *t) {
    const bool mixed = t->of->gaps[1] && (is_quick(t->before) || is_quick(t->after));
    return t->until - t->from >= (is_multiplexed(w) ? PERSISTENCE
                                  : mixed           ? FLICKER_PERIOD
                                                    : SHORTEST_TEXT);
}

static void end_turn(scans *c) {
    turn *t = c->open;
    if (t->number <= c->heard)
        return;
    t->faint.count = faint_end_turn(&c->faint);
    if (t->earlier)
        turn_at(c, t->earlier)->after =
            (struct neighbour){t->before.distance, t->until - t->from, t->lit};
}

static void tell(scans *c, turn *t) {
    if (t->number <= c->heard)
        return;
    t->faint.items = faint_take(&c->faint, t->faint.count);
    c->listener(c->context, t);
    c->heard = t->number;
}

void scans_flush(scans *c) {
    if (c->open)
        end_turn(c);
    for (uint64_t n = c->oldest; n <= c->turn_count; n++)
        tell(c, turn_at(c, n));
}

void scans_stop(scans *c) {
    scans_flush(c);
    for (c->open = NULL; c->oldest <= c->turn_count;)
        forget_oldest(c);
}

/* A pattern that has had only one turn may be one that skips scans. */
static bool is_overdue(const turn *last, const turn *t) {
    const vfd_time absence = t->from - last->until;
    return last->usual_gap && absence >= (last->is_first ? PERSISTENCE : SHORTEST_TEXT) &&
           (double)(t->number - last->number) > OVERDUE_RATIO * (double)last->usual_gap;
}

/* Counts a turn of a grid, and returns the gap since its last. */
static uint64_t visit(scans *c, const turn *t, bool afresh) {
    const unsigned grid = first_member(&t->of->grids);
    struct visits *v = &c->grids[grid];
    if (afresh || !is_multiplexed(c->w) || first_member(&c->open->of->grids) != grid)
        *v = (struct visits){v->count + 1, t->number, v->count ? t->number - v->last : 0};
    c->scan_count = MAX(c->scan_count, v->count);
    return v->gap;
}

static void link_turn(scans *c, turn *t, const pattern *p) {
    file_turn(c, t);
    turn *last = find_earlier(c, t, p);
    if (last) {
        t->earlier = last->number;
        t->before = (struct neighbour){t->from - last->from, last->until - last->from, last->lit};
    }
    t->is_first = !last || is_overdue(last, t);
    if (t->is_first) {
        t->of = g_rc_box_alloc0(offsetof(recurrence, grids) + pattern_size(c));
        memcpy(&t->of->grids, p, pattern_size(c));
    } else {
        t->of = g_rc_box_acquire(last->of);
        t->of->gaps[1] = t->of->gaps[0];
        t->of->gaps[0] = last->next_gap = t->number - last->number;
    }
    t->of->last = t->number;
}

static void begin_turn(scans *c, const electrode_levels *s, bool rested) {
    const uint64_t hash = hash_pattern(c, &s->on);
    __builtin_prefetch(bucket_of(c, hash));
    if (c->open && c->open->until - c->open->from >= PERSISTENCE)
        scans_stop(c);
    if (c->open)
        end_turn(c);
    while (c->oldest < c->turn_count && s->from - turn_at(c, c->oldest)->until >= BLINK_PERIOD) {
        tell(c, turn_at(c, c->oldest));
        forget_oldest(c);
    }
    if (c->turn_count + 1 - c->oldest == c->room)
        resize_queue(c, 2 * c->room);

    turn *t = turn_at(c, ++c->turn_count);
    *t = (turn){.number = c->turn_count, .from = s->from, .until = s->from, .hash = hash};
    link_turn(c, t, &s->on);
    const uint64_t grid_gap = visit(c, t, rested || !c->open);
    t->usual_gap = MAX(grid_gap, MAX(t->of->gaps[0], t->of->gaps[1]));
    c->open = t;
}

/* A lone digit has a new turn after those of the blank digits, which are dark. Firmware that keeps
 * sending one word comes back sooner, and writes only once on the way. */
static bool has_rested(const scans *c, vfd_time now) {
    const vfd_time dark = now - c->open->until;
    return c->writes && dark > c->pulse / 2 && (c->writes > 1 || dark > LONGEST_WRITE);
}

static void see_pattern(scans *c, const electrode_levels *s) {
    const bool rested = c->open && has_rested(c, s->from);
    if (!c->open || rested || c->open->number == c->heard || !is_turn_of(c, c->open, &s->on))
        begin_turn(c, s, rested);
    turn *t = c->open;
    c->pulse = s->to - s->from + (s->from == t->until && t->until > t->from ? c->pulse : 0);
    c->writes = 0;
    t->until = s->to;
    t->dimmed_freely |= s->dimmed_freely;
    if (s->hidden)
        return;
    if (t->lit)
        t->pause = later(t->pause, s->from - t->last_light);
    else
        t->first_light = s->from;
    t->last_light = s->to;
    t->lit += s->to - s->from;
}

void scans_see(scans *c, const electrode_levels *s) {
    const tube_layout *w = c->w;
    if (s->glows && s->rippling) {
        EACH_MEMBER(e, s->on.glowing, 0, w->element_count)
            faint_add(&c->faint, slot_of(w, LIGHT_RIPPLE, e), s->to - s->from);
    } else if (s->glows) {
        see_pattern(c, s);
    } else if (c->open) {
        /* An open latch has no edge to show that a blank digit had its turn. */
        const bool other_grid = !set_within(&s->on.grids, &c->open->of->grids);
        c->writes += other_grid ? 2 : s->rewritten && !s->rippling;
        EACH_MEMBER(grid, s->on.grids, 0, s->rippling ? 0 : w->grid_count)
            faint_add(&c->faint, slot_of(w, GRID_TIME, grid), s->to - s->from);
    }
}

void scans_doubt(scans *c, vfd_time since) {
    for (uint64_t n = c->oldest; n <= c->turn_count; n++)
        turn_at(c, n)->has_holes |= turn_at(c, n)->until > since;
}

/* Whether a pattern's last turn is one of the scan that ends with the open turn. */
static bool is_in_scan(const scans *c, const turn *t) {
    const turn *open = c->open;
    if (is_still(c->w, open))
        return t == open;
    const uint64_t gap = MAX(c->grids[first_member(&t->of->grids)].gap, t->usual_gap);
    return !gap || t->number + gap > open->number;
}

vfd_time scans_glance(const scans *c, exposure *x) {
    vfd_time from = c->open->from;
    exposure_clear(x, 0);
    for (uint64_t n = c->oldest; n <= c->turn_count; n++) {
        const turn *t = turn_at(c, n);
        if (t->of->last != n || !is_in_scan(c, t))
            continue;
        const vfd_time lit = t == c->open ? later(t->lit, t->before.lit) : t->lit;
        const vfd_time span = later(t->until - t->from, t->before.span);
        exposure_add(x, LIGHT_SEEN, t->of->words, t->lit);
        exposure_add(x, LIGHT_SENT, t->of->words, t->dimmed_freely ? span : lit);
        exposure_add(x, GRID_TIME, t->of->grids.words, span);
        from = earlier(from, t->from);
    }
    x->period = later(c->open->until - from, 1);
    return from;
}
