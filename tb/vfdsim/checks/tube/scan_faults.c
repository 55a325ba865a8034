#include "checks/tube/scan_faults.h"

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

static bool is_lamp_test(const tube_layout *w, const uint64_t *glowing) {
    for (unsigned e = 0; e < symbol_element(w, 0); e++)
        if (w->elements[e].kind != ELEMENT_POINT && next_member(glowing, e, e + 1) != e)
            return false;
    return true;
}

/* Returns the period at which it flickers, or 0. One long gap is a pause, and a gap between bursts
 * of quick turns is a blink. */
static vfd_time flash(struct flasher *g, const electrode_levels *s, bool new_turn,
                      bool multiplexed) {
    const vfd_time gap = s->from - g->lit_until, period = s->from - g->flash_from;
    bool flickers = false;
    if (!g->seen || gap >= FLICKER_PERIOD / FLICKER_GAP_PARTS) {
        const bool scanned = multiplexed && g->turns && period - gap < PERSISTENCE;
        const bool single = g->turns <= 1 && (period < BLINK_PERIOD || scanned);
        const bool slow =
            g->seen && single && period > FLICKER_PERIOD && gap >= period / FLICKER_GAP_PARTS;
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
    if (several && !anode && !s->hidden && !sets_equal(&s->on.grids, &f->previous) &&
        !is_lamp_test(w, s->on.glowing.words))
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

/* A stall stands out from its pattern's turns on either side. A blanked pause lengthens only a
 * turn, and more brightness only its light. */
static bool is_stall(const turn *t) {
    const vfd_time span = t->last_light - t->first_light;
    const vfd_time usual = later(t->before.span, t->after.span);
    if (span >= PERSISTENCE)
        return t->pause <= FLICKER_PERIOD;
    return usual && span >= SHORTEST_STALL && span / STALL_RATIO > usual &&
           t->lit / STALL_RATIO > later(t->before.lit, t->after.lit);
}

bool scan_faults_turn(scan_faults *f, const turn *t) {
    const tube_layout *w = f->w;
    if (!is_stall(t) || t->has_holes || !is_multiplexed(w) || set_is_empty(&t->of->grids) ||
        is_lamp_test(w, t->of->words))
        return false;
    const unsigned grid = first_member(&t->of->grids);
    findings_add(f->found, FINDING_STALLED_SCAN, t->from,
                 "the scan stays on grid %s (digit %u) for %.4g ms\n"
                 "Something holds up the scan, so this digit flashes and the others dim.\n"
                 "Scan from a timer's interrupt, or blank the tube while the scan is stopped.",
                 grid_name(w, grid), digit_at(w, grid, 0) + 1, in_ms(t->until - t->from));
    return true;
}
