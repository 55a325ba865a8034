#include "sinks/tube/scan.h"

/* A grid has stalled after PERSISTENCE, or after this if that is far beyond the scan's habit. */
#define SHORTEST_STALL MILLISECONDS(10)
enum { STALL_RATIO = 4 };

static void release(scan *c, unsigned grid) {
    struct scan_grid *g = &c->grids[grid];
    const vfd_time hold = g->lit_until - g->held_from;
    vfd_time usual = 0;
    for (unsigned other = 0; other < c->w->grid_count; other++)
        usual = later(usual, c->grids[other].last_hold);
    const bool unusual = g->last_hold && hold > SHORTEST_STALL && hold / STALL_RATIO > usual;
    if (c->w->grid_count > 1 && (hold >= PERSISTENCE || unusual))
        findings_add(c->found, WARNS, "stalled-scan", g->held_from,
                     "the scan stays on grid %s (digit %u) for %.4g ms", grid_name(c->w, grid),
                     digit_at(c->w, grid, 0) + 1, in_ms(hold));
    else
        g->last_hold = hold;
    c->held &= ~grid_bit(grid);
}

/* One long gap is a pause, and a gap between bursts of quick turns is a blink. */
static void check_flicker(scan *c, unsigned grid, vfd_time now) {
    struct scan_grid *g = &c->grids[grid];
    const vfd_time gap = now - g->lit_until, period = now - g->flash_from;
    if (gap < FLICKER_PERIOD / 4)
        return;
    const bool scanned = g->turns == 1 && c->w->grid_count > 1;
    const bool flashed = g->turns <= 1 && period < BLINK_PERIOD;
    const bool slow = period > FLICKER_PERIOD && gap >= period / 4 && (scanned || flashed);
    if (slow && g->slow)
        findings_add(c->found, WARNS, "flicker", now,
                     "digit %u is refreshed at %.3g Hz, needs at least %g Hz",
                     digit_at(c->w, grid, 0) + 1, 1e3 / in_ms(period), 1e3 / in_ms(FLICKER_PERIOD));
    g->slow = slow;
    g->flash_from = now;
    g->turns = 0;
}

static void light(scan *c, unsigned grid, const scene *s) {
    struct scan_grid *g = &c->grids[grid];
    const grid_set bit = grid_bit(grid);
    if (c->seen & bit)
        check_flicker(c, grid, s->from);
    else
        g->flash_from = s->from;
    g->turns += !(c->previous & bit);
    if ((c->held & bit) && s->from - g->lit_until > FLICKER_PERIOD)
        release(c, grid);
    if (!(c->held & bit))
        g->held_from = s->from;
    g->lit_until = s->to;
    c->held |= bit;
    c->seen |= bit;
}

void scan_see(scan *c, const scene *s) {
    for (grid_set rest = c->held & ~s->latched.grids; rest;)
        release(c, take_lowest(&rest));
    if (s->rippling || !s->on.grids)
        return;

    grid_set rest = s->on.grids;
    const unsigned first = take_lowest(&rest);
    if (rest && s->on.grids != c->previous)
        findings_add(c->found, WARNS, "two-grids", s->from,
                     "grids %s and %s are on at once, and so show the same segments",
                     grid_name(c->w, first), grid_name(c->w, take_lowest(&rest)));

    bool glows = false;
    for (unsigned bank = 0; bank < c->w->bank_count; bank++)
        glows |= s->on.segments[bank] != 0;
    for (rest = glows ? s->on.grids : 0; rest;)
        light(c, take_lowest(&rest), s);
    c->previous = s->on.grids;
}

void scan_finish(scan *c) {
    for (grid_set rest = c->held; rest;)
        release(c, take_lowest(&rest));
}
