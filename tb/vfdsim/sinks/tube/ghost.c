#include "sinks/tube/ghost.h"

/* The longest that a grid which has just moved may overlap with any of the `stray` segments. */
static vfd_time overlap(const drivers *d, unsigned grid, bool grid_on, unsigned bank,
                        uint64_t stray) {
    const electrode *all = d->w->electrodes, *g = &all[d->w->grids[grid]];
    vfd_time longest = 0;
    while (stray) {
        const electrode *segment = &all[d->w->banks[bank][take_lowest(&stray)]];
        const vfd_time off = drivers_off_by(d, grid_on ? segment : g);
        const vfd_time on = drivers_on_from(d, grid_on ? g : segment);
        longest = later(longest, off - on);
    }
    return longest;
}

void ghost_of_delay(ghosts *g, const drivers *d, const scene *before, const scene *now) {
    const wiring *w = g->w;
    for (grid_set rest = before->on.grids; rest;) {
        const unsigned grid = take_lowest(&rest);
        for (unsigned bank = 0; bank < w->bank_count; bank++)
            if (before->on.segments[bank] || !before->latched.segments[bank])
                g->own[digit_at(w, grid, bank)] = before->on.segments[bank];
    }
    g->fading = (g->fading | before->on.grids) & ~now->on.grids;
    if (w->grid_count == 1 || now->rippling)
        return;

    vfd_time worst = 0;
    unsigned digit = 0;
    for (grid_set rest = g->fading | (now->on.grids & ~before->on.grids); rest;) {
        const unsigned grid = take_lowest(&rest);
        const bool on = now->on.grids >> grid & 1;
        if (!on && drivers_off_by(d, &w->electrodes[w->grids[grid]]) <= now->from) {
            g->fading &= ~grid_bit(grid);
            continue;
        }
        for (unsigned bank = 0; bank < w->bank_count; bank++) {
            /* A grid that comes on meets the segments that are going off, and the other way. */
            const unsigned lit = now->on.segments[bank], at = digit_at(w, grid, bank);
            const uint64_t met = on ? ~lit : lit & ~(unsigned)before->on.segments[bank];
            const vfd_time length =
                overlap(d, grid, on, bank, met & ~(uint64_t)g->own[at] & VFD_BITS(SEGMENTS));
            if (length > worst) {
                worst = length;
                digit = at;
            }
        }
    }
    if (worst)
        findings_add(
            g->found, WARNS, "ghosting", now->from,
            "digit %u may show its neighbour's segments for %g us a turn, given the output "
            "delays: blank for that much longer as the digit changes",
            digit + 1, in_us(worst));
}

void ghost_of_ripple(ghosts *g, const scene *s) {
    for (unsigned bank = 0; bank < g->w->bank_count; bank++)
        if (g->w->grid_count > 1 && s->on.grids && s->on.segments[bank]) {
            grid_set grids = s->on.grids;
            findings_add(g->found, WARNS, "ghosting", s->from,
                         "digit %u shows a half-shifted word for %g us a clock, as the latch is "
                         "open: close it, or blank, while shifting",
                         digit_at(g->w, take_lowest(&grids), bank) + 1, in_us(s->to - s->from));
            return;
        }
}

void ghost_of_order(ghosts *g, unsigned grid, unsigned bank, const visit *v, const scene *next) {
    const glyph own = visit_reading(v);
    const bool late = v->first.shape == v->handed && (v->first.shape & ~own);
    const bool early = v->last.shape == next->on.segments[bank] && (v->last.shape & ~own);
    const vfd_time length = later(late ? v->first.lit : 0, early ? v->last.lit : 0);
    const unsigned digit = digit_at(g->w, grid, bank);
    /* Once alone may be the text changing in mid-turn. */
    if (length && g->strayed[digit])
        findings_add(
            g->found, WARNS, "ghosting", next->from,
            "digit %u shows its neighbour's segments for %g us, %.2g %% of its turn: blank "
            "until both the grid and the segments have changed",
            digit + 1, in_us(length), 100 * (double)length / (double)v->lit);
    g->strayed[digit] = length > 0;
}
