#include "checks/tube/scan_faults.h"

/* A turn is a stall after PERSISTENCE, or after this if it is many times the usual length. */
#define SHORTEST_STALL MILLISECONDS(1)
#define EARLY_STALL MILLISECONDS(10) /* after a single scan, which may not be a usual one */
enum { STALL_RATIO = 4 };

/* In a turn of a scan by segment, no bank has more than one anode on. Gives the place of that one
 * under `grid`, from 1, and 0 in any other turn. */
static unsigned lone_anode(const tube_layout *w, const pattern *p, unsigned grid) {
    unsigned lone = 0;
    for (unsigned bank = 0; bank < w->bank_count; bank++) {
        const element_group *group = &w->digits[digit_at(w, grid, bank)];
        const unsigned first = next_member(p->glowing.words, group->first, group->end);
        if (first >= group->end)
            continue;
        if (elements_any(&p->glowing, first + 1, group->end))
            return 0;
        lone = w->elements[first].place + 1;
    }
    return lone;
}

static bool is_lamp_test(const tube_layout *w, const pattern *p) {
    for (unsigned e = 0; e < symbol_element(w, 0); e++)
        if (w->elements[e].kind != ELEMENT_POINT && !SET_HAS(p->glowing, e))
            return false;
    return true;
}

/* Returns the period at which it flickers, or 0. One long gap is a pause, and a gap between bursts
 * of quick turns is a blink. */
static vfd_time flash(struct flasher *g, const electrode_levels *s, bool new_turn,
                      bool multiplexed) {
    const vfd_time gap = s->from - g->lit_until, period = s->from - g->flash_from;
    bool flickers = false;
    if (!g->seen || gap >= FLICKER_PERIOD / 4) {
        const bool scanned = multiplexed && g->turns && period - gap < PERSISTENCE;
        const bool single = g->turns <= 1 && (period < BLINK_PERIOD || scanned);
        const bool slow = g->seen && single && period > FLICKER_PERIOD && gap >= period / 4;
        flickers = slow && g->slow;
        *g = (struct flasher){true, .flash_from = s->from, .slow = slow};
    }
    g->turns += new_turn;
    g->lit_until = s->to;
    return flickers ? period : 0;
}

static void warn_of_flicker(scan_faults *f, vfd_time time, unsigned grid, vfd_time period) {
    if (period)
        findings_add(f->found, FINDING_FLICKER, time,
                     "digit %u is refreshed at %.3g Hz, needs at least %g Hz\n"
                     "Make each turn of the scan shorter, and any dimming faster.",
                     digit_at(f->w, grid, 0) + 1, 1e3 / in_ms(period), 1e3 / in_ms(FLICKER_PERIOD));
}

void scan_faults_see(scan_faults *f, const electrode_levels *s) {
    const tube_layout *w = f->w;
    if (s->rippling || !elements_any(&s->on.glowing, 0, symbol_element(w, 0)))
        return;
    const unsigned first = first_member(&s->on.grids);
    const unsigned second = next_member(s->on.grids.words, first + 1, w->grid_count);
    const bool several = second < w->grid_count;
    const unsigned anode = several ? lone_anode(w, &s->on, first) : 0;
    if (several && !anode && !sets_equal(&s->on.grids, &f->previous) && !is_lamp_test(w, &s->on))
        findings_add(f->found, FINDING_TWO_GRIDS, s->from,
                     "grids %s and %s are on at once, and so show the same segments\n"
                     "Check the grids in the tube file, and that each word has one grid's bit.",
                     grid_name(w, first), grid_name(w, second));

    f->by_segment |= anode != 0;
    if (anode)
        warn_of_flicker(f, s->from, first,
                        flash(&f->anodes[anode], s, anode != f->previous_anode, true));
    EACH_MEMBER(grid, s->on.grids, first, w->grid_count)
        warn_of_flicker(f, s->from, grid,
                        flash(&f->grids[grid], s, !SET_HAS(f->previous, grid), is_multiplexed(w)));
    f->previous = s->on.grids;
    f->previous_anode = anode;
}

static void warn_of_stall(scan_faults *f, struct stall *s) {
    if (s->length.span) {
        const unsigned grid = s->grid;
        findings_add(f->found, FINDING_STALLED_SCAN, s->from,
                     "the scan stays on grid %s (digit %u) for %.4g ms\n"
                     "Something holds up the scan, so this digit flashes and the others dim.\n"
                     "Scan from a timer's interrupt, or blank the tube while the scan is stopped.",
                     grid_name(f->w, grid), digit_at(f->w, grid, 0) + 1, in_ms(s->length.span));
    }
    s->length.span = 0;
}

static turn_length longer(turn_length a, turn_length b) {
    return (turn_length){later(a.span, b.span), later(a.lit, b.lit)};
}

/* A blanked pause lengthens only the span, and more brightness only the light. */
static bool stands_out(turn_length length, turn_length usual) {
    return length.span >= SHORTEST_STALL && length.span / STALL_RATIO > usual.span &&
           length.lit / STALL_RATIO > usual.lit;
}

static bool is_unusual(const scan_faults *f, turn_length length) {
    return f->scans && (f->scans > 1 || length.span >= EARLY_STALL) &&
           stands_out(length, longer(f->longest[0], longer(f->longest[1], f->longest[2])));
}

static bool is_scanned(const tube_layout *w, const turn *t) {
    return is_multiplexed(w) && !set_is_empty(&t->on.grids) && !is_lamp_test(w, &t->on);
}

static bool is_stall(const scan_faults *f, const turn *t, turn_length length) {
    const bool held = length.span >= PERSISTENCE && t->pause <= FLICKER_PERIOD;
    return (held || is_unusual(f, length)) && is_scanned(f->w, t);
}

/* Dimming may have hidden the rest of the last turn, until `now`. */
static void widen_last_turn(scan_faults *f, vfd_time now) {
    if (f->last_habit)
        f->last_habit->room[0].span = later(f->last_habit->room[0].span, now - f->last_from);
    f->last_habit = NULL;
}

static void note_turn(scan_faults *f, const turn *t, bool counts) {
    widen_last_turn(f, t->from);
    if (counts) {
        struct habit *h = f->last_habit = &f->habits[first_member(&t->on.grids)];
        if (t->until - t->from > h->longest[0].length.span)
            h->longest[0] =
                (struct stall){t->from, {t->until - t->from, t->lit}, first_member(&t->on.grids)};
        const vfd_time from = f->last_until ? f->last_until : t->from;
        h->room[0] = longer(h->room[0], (turn_length){t->until - from, t->lit});
    }
    f->last_from = t->from;
    f->last_until = t->until;
}

void scan_faults_turn(scan_faults *f, const turn *t) {
    const turn_length length = {t->until - t->from, t->lit};
    if (f->reported && t->from == f->reported_turn)
        return;
    const bool stall = is_stall(f, t, length);
    const bool slower = stall && f->suspect.length.span && length.span < PERSISTENCE;
    note_turn(f, t, !stall && is_scanned(f->w, t));
    if (slower)
        f->suspect.length.span = 0;
    warn_of_stall(f, &f->suspect);
    if (!stall || slower)
        f->longest[0] = longer(f->longest[0], length);
    else
        f->suspect = (struct stall){t->from, length, first_member(&t->on.grids)};
    if (length.span >= PERSISTENCE)
        warn_of_stall(f, &f->suspect);
}

void scan_faults_scan(scan_faults *f, const exposure *x) {
    widen_last_turn(f, x->to);
    for (struct habit *h = f->habits; h < f->habits + f->w->grid_count; h++) {
        if (f->scans > 1 && x->kind == WHOLE_SCAN && h->room[0].span && h->room[2].span &&
            stands_out(h->longest[1].length, longer(h->room[0], h->room[2])))
            warn_of_stall(f, &h->longest[1]);
        *h = (struct habit){.longest[1] = h->longest[0], .room = {[1] = h->room[0], h->room[1]}};
    }
    f->scans = x->kind == WHOLE_SCAN ? f->scans + (f->scans < 2) : 0;
    f->longest[2] = f->longest[1];
    f->longest[1] = f->longest[0];
    f->longest[0] = (turn_length){0};
}

void scan_faults_settle(scan_faults *f, const turn *open) {
    if (open && is_stall(f, open, (turn_length){open->until - open->from, open->lit})) {
        scan_faults_turn(f, open);
        f->reported = true;
        f->reported_turn = open->from;
    }
    warn_of_stall(f, &f->suspect);
}
