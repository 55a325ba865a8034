#include "tools/learn/scan_patterns.h"
#include "io/bits.h"
#include "io/memory.h"
#include <stdlib.h>
#include <string.h>

/* A window must hold a whole scan, and only one text. One length suits a text that soon changes,
 * and the other a slow scan. */
static const vfd_time window_lengths[] = {VFD_PERIOD(40), VFD_PERIOD(5)};

enum { SLOT_BITS = 11, SLOTS = 1 << SLOT_BITS, MOST_USED = SLOTS / 2, MOST_PATTERNS = 512 };

/* A set that is on for less than this part of the longest one's time is only passing through. */
enum { FAINTEST = 16 };

/* A shorter stretch of light may be a word on its way, unless blanking ends it. Two sets in turn
 * may be a fade. */
#define SHORTEST_TURN VFD_NS(20000)
enum { FEWEST_IN_ROUND = 3 };

typedef struct {
    vfd_time end;
    struct slot {
        wire_set wires;
        vfd_time time;
    } slots[SLOTS];
    struct slot *used[MOST_USED]; /* in order of first appearance */
    size_t used_count;
} window;

struct pattern_collector {
    observer observer;
    const wire_list *wires;
    wire_set on, unknown;
    wire_set enabled, shown; /* the wires of the units that are enabled; that ever were */
    vfd_time since;
    bool started;
    window windows[COUNT(window_lengths)];
    scan_pattern round, last_round; /* the sets since one came back, and those before it did */
    scan_pattern scan_patterns[MOST_PATTERNS];
    size_t scan_pattern_count;
};

static bool has_turn(const scan_pattern *s, wire_set turn) {
    for (unsigned i = 0; i < s->turn_count; i++)
        if (s->turns[i] == turn)
            return true;
    return false;
}

static bool same_turns(const scan_pattern *a, const scan_pattern *b) {
    bool same = a->turn_count == b->turn_count;
    for (unsigned i = 0; same && i < b->turn_count; i++)
        same = has_turn(a, b->turns[i]);
    return same;
}

static void keep_scan_pattern(pattern_collector *c, const scan_pattern *s) {
    for (scan_pattern *known = c->scan_patterns; known < c->scan_patterns + c->scan_pattern_count;
         known++) {
        if (same_turns(known, s)) {
            known->seen += s->seen;
            return;
        }
    }
    if (s->turn_count && c->scan_pattern_count < MOST_PATTERNS)
        c->scan_patterns[c->scan_pattern_count++] = *s;
}

static void close_window(pattern_collector *c, window *w) {
    vfd_time longest = 0;
    for (size_t i = 0; i < w->used_count; i++)
        longest = w->used[i]->time > longest ? w->used[i]->time : longest;
    scan_pattern s = {.seen = 1};
    for (size_t i = 0; i < w->used_count; i++) {
        if (w->used[i]->time >= longest / FAINTEST && s.turn_count < MAX_TURNS)
            s.turns[s.turn_count++] = w->used[i]->wires;
        *w->used[i] = (struct slot){0};
    }
    w->used_count = 0;
    keep_scan_pattern(c, &s);
}

static void expose(window *w, wire_set wires, vfd_time time) {
    size_t i = wires * UINT64_C(0x9E3779B97F4A7C15) >> (64 - SLOT_BITS);
    while (w->slots[i].wires && w->slots[i].wires != wires)
        i = (i + 1) % SLOTS;
    if (!wires || (!w->slots[i].wires && w->used_count == MOST_USED))
        return;
    if (!w->slots[i].wires)
        w->used[w->used_count++] = &w->slots[i];
    w->slots[i] = (struct slot){wires, w->slots[i].time + time};
}

/* A text that is too brief for any window still shows as two rounds of the same sets. */
static void follow_round(pattern_collector *c, wire_set wires) {
    scan_pattern *round = &c->round;
    if (round->turn_count && round->turns[round->turn_count - 1] == wires)
        return;
    if (has_turn(round, wires) || round->turn_count == MAX_TURNS) {
        /* What came before its last turn belongs to an earlier text. */
        unsigned stale = 0;
        while (stale < round->turn_count && round->turns[stale] != wires)
            stale++;
        round->turn_count -= stale;
        memmove(round->turns, round->turns + stale, round->turn_count * sizeof *round->turns);
        memset(round->turns + round->turn_count, 0, stale * sizeof *round->turns);
        if (round->turn_count >= FEWEST_IN_ROUND && same_turns(round, &c->last_round))
            keep_scan_pattern(c, round);
        c->last_round = *round;
        *round = (scan_pattern){.seen = 1};
    }
    round->turns[round->turn_count++] = wires;
}

/* Wires that blanking leaves on light nothing then, unless the board never enables the rest. */
static wire_set glowing(const pattern_collector *c) {
    const wire_set dark =
        (c->shown & ~c->enabled) | (c->shown && !c->enabled ? c->wires->hosts : 0);
    return c->unknown ? 0 : c->on & ~dark;
}

static void move_to(pattern_collector *c, vfd_time time) {
    const wire_set wires = glowing(c);
    if (wires && c->started && time - c->since >= SHORTEST_TURN)
        follow_round(c, wires);
    for (size_t i = 0; i < COUNT(c->windows); i++) {
        window *w = &c->windows[i];
        if (c->started)
            expose(w, wires, (time < w->end ? time : w->end) - c->since);
        if (!c->started || time >= w->end) {
            close_window(c, w);
            w->end = time + window_lengths[i];
        }
    }
    c->started = true;
    c->since = time;
}

static void on_step(observer *self, vfd_time time, unsigned unit, const unit_pins *pins) {
    pattern_collector *c = (pattern_collector *)self;
    const bus_unit *t = &c->wires->bus_units[unit];
    const unsigned shift = c->wires->first[unit];
    const wire_set own = VFD_BITS(t->chip->drivers) << shift;
    const bool enabled = bus_unit_enabled(t, pins->inputs);
    if (!enabled && (c->enabled & own) && glowing(c) && time > c->since)
        follow_round(c, glowing(c));
    move_to(c, time);
    c->on = (c->on & ~own) | (pins->ref << shift & own);
    c->unknown = (c->unknown & ~own) | (pins->unknown << shift & own);
    c->enabled = (c->enabled & ~own) | (enabled ? own : 0);
    c->shown |= c->enabled;
}

static void on_host(observer *self, vfd_time time, host_levels levels) {
    pattern_collector *c = (pattern_collector *)self;
    move_to(c, time);
    c->on &= ~c->wires->hosts;
    for (wire_set rest = c->wires->hosts; rest;) {
        const unsigned wire = take_lowest(&rest);
        c->on |= levels & host_mask(c->wires->pins[wire]) ? wire_bit(wire) : 0;
    }
}

static void on_gap(observer *self, vfd_time from, vfd_time to) {
    pattern_collector *c = (pattern_collector *)self;
    move_to(c, from);
    c->started = false;
    move_to(c, to);
}

pattern_collector *pattern_collector_open(const wire_list *wires) {
    pattern_collector *c = allocate(1, sizeof *c);
    c->observer =
        (observer){.step = on_step, .outputs = VFD_DRIVERS, .host = on_host, .gap = on_gap};
    c->wires = wires;
    for (unsigned unit = 0; unit < wires->b->unit_count; unit++)
        c->observer.edges |= VFD_CHANGE(wires->bus_units[unit].gates);
    for (wire_set rest = wires->hosts; rest;)
        c->observer.host_pins |= host_mask(wires->pins[take_lowest(&rest)]);
    return c;
}

observer *pattern_collector_observer(pattern_collector *c) {
    return &c->observer;
}

static int commonest_first(const void *one, const void *other) {
    const scan_pattern *a = one, *b = other;
    if (a->seen != b->seen)
        return a->seen > b->seen ? -1 : 1;
    if (a->turn_count != b->turn_count)
        return a->turn_count > b->turn_count ? -1 : 1;
    return memcmp(a->turns, b->turns, sizeof a->turns);
}

const scan_pattern *pattern_collector_finish(pattern_collector *c, vfd_time time, wire_set wires,
                                             size_t *count) {
    move_to(c, time);
    for (size_t i = 0; i < COUNT(c->windows); i++)
        close_window(c, &c->windows[i]);
    const size_t whole = c->scan_pattern_count;
    c->scan_pattern_count = 0;
    for (const scan_pattern *from = c->scan_patterns; from < c->scan_patterns + whole; from++) {
        scan_pattern s = {.seen = from->seen, .grids = c->wires->hosts};
        for (unsigned i = 0; i < from->turn_count; i++)
            if ((from->turns[i] & wires) && !has_turn(&s, from->turns[i] & wires))
                s.turns[s.turn_count++] = from->turns[i] & wires;
        keep_scan_pattern(c, &s);
    }
    qsort(c->scan_patterns, c->scan_pattern_count, sizeof *c->scan_patterns, commonest_first);
    *count = c->scan_pattern_count;
    return c->scan_patterns;
}

void pattern_collector_close(pattern_collector *c) {
    free(c);
}
