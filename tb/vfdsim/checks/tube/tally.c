#include "checks/tube/tally.h"
#include "io/memory.h"
#include <math.h>
#include <stdlib.h>

void tally_open(tally *a, const tube_layout *w) {
    *a = (tally){.faint = allocate(slot_count(w), sizeof *a->faint)};
}

void tally_clear(tally *a, const tube_layout *w) {
    for (const pattern_tally *p = a->patterns; p < a->patterns + a->count; p++) {
        p->of->tally = 0;
        g_rc_box_release(p->of);
    }
    free(a->patterns);
    *a = (tally){.faint = memset(a->faint, 0, slot_count(w) * sizeof *a->faint)};
}

void tally_close(tally *a, const tube_layout *w) {
    tally_clear(a, w);
    free(a->faint);
}

/* The pattern has come round to `now`. */
static void follow_light(tally *a, pattern_tally *p, const struct tallied_turn *now) {
    const struct tallied_turn *last = &p->last;
    swings_see(&p->light, now->from - last->from, last->lit, now->tube_lit - last->tube_lit);
    a->varied += (double)earlier(now->lit, last->lit) <
                 SWING_SHARE * (double)(later(now->lit, last->lit) - DELIBERATE);
}

void tally_add(tally *a, const turn *t) {
    const struct tallied_turn now = {t->number, t->from, t->until - t->from, t->lit, a->lit};
    if (!a->turns++) {
        a->from = t->from;
        a->first_number = t->number;
    }
    if (!t->of->tally) {
        *PUSH(a->patterns, a->count) = (pattern_tally){
            g_rc_box_acquire(t->of), .gap = t->next_gap || t->is_first ? t->next_gap : t->usual_gap,
            .first = now};
        t->of->tally = a->count;
    }
    pattern_tally *p = &a->patterns[t->of->tally - 1];
    if (p->count++)
        follow_light(a, p, &now);
    p->last = now;
    p->span += now.span;
    p->lit += now.lit;
    a->span += now.span;
    a->lit += now.lit;
    a->dimmed_freely |= t->dimmed_freely;
    for (const struct slot_time *f = t->faint.items; f < t->faint.items + t->faint.count; f++) {
        a->faint[f->slot].time += f->time;
        a->faint[f->slot].turns++;
    }
}

/* How many turns a pattern takes to come round; 0 if it takes more than there are. */
static double mean_gap(const tally *a, const pattern_tally *p) {
    if (p->count > 1)
        return (double)(p->last.number - p->first.number) / (double)(p->count - 1);
    return p->gap < a->turns ? (double)p->gap : 0;
}

/* Each pattern counts by its own whole rounds, so it does not matter where the turns were cut. */
static void expose_pattern(const tally *a, const pattern_tally *p, exposure *x) {
    const bool inner = p->count > 2; /* the first turn and the last may be parts */
    const double gap = mean_gap(a, p), turns = (double)(p->count - (inner ? 2 : 0));
    const double share = (gap > 0 ? (double)a->turns / gap : 1) / a->scans / turns;
    const vfd_time lit = p->lit - (inner ? p->first.lit + p->last.lit : 0);
    const vfd_time span = p->span - (inner ? p->first.span + p->last.span : 0);
    const vfd_time sent =
        llround(share * (double)(a->dimmed_freely && is_reached(a, p) ? span : lit));
    exposure_add(x, LIGHT_SEEN, p->of->words, llround(share * (double)lit));
    if (p->intrudes)
        return;
    exposure_add(x, LIGHT_SENT, p->of->words, sent);
    exposure_add(x, GRID_TIME, p->of->grids.words, sent);
    if (p->count > 1 && !grows(p) && !shrinks(p))
        exposure_add(x, LIGHT_STEADY, p->of->words, sent);
}

static void expose_faint_light(const tally *a, exposure *x) {
    for (unsigned slot = slot_of(x->w, LIGHT_RIPPLE, 0); slot < slot_count(x->w); slot++) {
        const struct faint_tally *f = &a->faint[slot];
        if (!f->turns)
            continue;
        const vfd_time per_scan = (vfd_time)((double)f->turns / a->scans + 1 - MOST_SCANS_SHARE);
        x->light[0][slot] += f->time / (vfd_time)f->turns *
                             later(per_scan, a->dimmed_freely && f->turns > CHANCE_HITS);
    }
}

vfd_time tally_repeated(const tally *a) {
    vfd_time span = 0;
    for (const pattern_tally *p = a->patterns; p < a->patterns + a->count; p++)
        span += mean_gap(a, p) > 0 ? p->span : 0;
    return span;
}

void tally_expose(tally *a, exposure *x) {
    const pattern_tally *slowest = NULL;
    for (const pattern_tally *p = a->patterns; p < a->patterns + a->count; p++)
        if (p->count > 1 && (!slowest || mean_gap(a, p) > mean_gap(a, slowest)))
            slowest = p;
    a->scans = slowest ? (double)a->turns / mean_gap(a, slowest) : 1;
    exposure_clear(x, slowest ? (slowest->last.from - slowest->first.from) /
                                    (vfd_time)(slowest->count - 1)
                              : a->to - a->from);
    for (const pattern_tally *p = a->patterns; p < a->patterns + a->count; p++)
        expose_pattern(a, p, x);
    expose_faint_light(a, x);
}
