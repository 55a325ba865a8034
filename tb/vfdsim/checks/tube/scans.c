#include "checks/tube/scans.h"

static guint hash_pattern(gconstpointer key) {
    const recurrence *r = key;
    uint64_t hash = 0;
    for (size_t i = 0; i < (r->size - sizeof r->grids) / sizeof *r->words; i++)
        hash = (hash + r->words[i]) * UINT64_C(0x9E3779B97F4A7C15) ^ hash >> 32;
    return (guint)(hash >> 32);
}

static gboolean same_pattern(gconstpointer one, gconstpointer other) {
    const recurrence *a = one, *b = other;
    return memcmp(&a->grids, &b->grids, a->size) == 0;
}

void scans_open(scans *c, const tube_layout *w, turn_listener *listener, void *context) {
    const size_t words = element_words(w) * sizeof(uint64_t);
    *c = (scans){w, listener, context, .recent = g_hash_table_new(hash_pattern, same_pattern),
                 .wanted = g_rc_box_alloc0(sizeof *c->wanted + words)};
    c->wanted->size = sizeof(grid_set) + words;
    faint_open(&c->faint, w);
}

static void forget_oldest(scans *c) {
    turn *t = c->oldest;
    c->oldest = t->next;
    if (t->of->last == t && g_hash_table_lookup(c->recent, t->of) == t->of)
        g_hash_table_remove(c->recent, t->of);
    g_rc_box_release(t->of);
    g_free(t->faint.items);
    g_free(t);
}

void scans_close(scans *c) {
    while (c->oldest)
        forget_oldest(c);
    g_hash_table_destroy(c->recent);
    g_rc_box_release(c->wanted);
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
    t->faint = faint_take(&c->faint);
    if (t->earlier)
        t->earlier->after = (struct neighbour){t->before.distance, t->until - t->from, t->lit};
}

static void tell(scans *c, const turn *t) {
    if (t->number > c->heard)
        c->listener(c->context, t);
    c->heard = MAX(c->heard, t->number);
}

void scans_flush(scans *c) {
    if (c->open)
        end_turn(c);
    for (const turn *t = c->oldest; t; t = t->next)
        tell(c, t);
}

void scans_stop(scans *c) {
    scans_flush(c);
    for (c->open = NULL; c->oldest;)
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
    memcpy(&c->wanted->grids, p, c->wanted->size);
    recurrence *r = g_hash_table_lookup(c->recent, c->wanted);
    turn *last = t->earlier = r ? r->last : NULL;
    if (last)
        t->before = (struct neighbour){t->from - last->from, last->until - last->from, last->lit};
    t->is_first = !last || is_overdue(last, t);
    if (t->is_first) {
        r = g_rc_box_dup(g_rc_box_get_size(c->wanted), c->wanted);
        g_hash_table_add(c->recent, r);
    } else {
        g_rc_box_acquire(r);
        r->gaps[1] = r->gaps[0];
        r->gaps[0] = last->next_gap = t->number - last->number;
    }
    t->of = r;
    r->last = t;
}

static void begin_turn(scans *c, const electrode_levels *s, bool rested) {
    if (c->open && c->open->until - c->open->from >= PERSISTENCE)
        scans_stop(c);
    if (c->open)
        end_turn(c);
    for (; c->oldest != c->open && s->from - c->oldest->until >= BLINK_PERIOD; forget_oldest(c))
        tell(c, c->oldest);

    turn *t = g_new(turn, 1);
    *t = (turn){.number = ++c->turn_count, .from = s->from, .until = s->from};
    link_turn(c, t, &s->on);
    const uint64_t grid_gap = visit(c, t, rested || !c->open);
    t->usual_gap = MAX(grid_gap, MAX(t->of->gaps[0], t->of->gaps[1]));
    *(c->open ? &c->open->next : &c->oldest) = t;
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
    if (!c->open || rested || c->open->number == c->heard ||
        memcmp(&c->open->of->grids, &s->on, c->wanted->size) != 0)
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
    for (turn *t = c->oldest; t; t = t->next)
        t->has_holes |= t->until > since;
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
    for (const turn *t = c->oldest; t; t = t->next) {
        if (t->of->last != t || !is_in_scan(c, t))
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
