#include "checks/tube/flaws.h"

/* Whether a pattern is a digit's, and is neither a ghost nor a glitch. */
static bool is_main(const tally *a, const pattern_tally *p) {
    return p->count > 1 && p->span * (vfd_time)a->count >= a->span / 2 &&
           !set_is_empty(&p->of->grids);
}

static void warn_of_shimmer(flaws *f, const tally *a, const tube_layout *w, const pattern_tally *p,
                            double depth) {
    findings_add(f->found, FINDING_SHIMMER, a->from,
                 "the light of digit %u falls to %.0f %% while the text is steady\n%s",
                 digit_at(w, first_member(&p->of->grids), 0) + 1, 100 * depth,
                 a->dimmed_freely
                     ? "The dimming runs free of the scan, and falls on some digits more than on "
                       "others.\nDim much faster than the scan, or in step with it."
                     : "Its share of the light changes from scan to scan.\n"
                       "Scan from a timer's interrupt, and keep the other interrupts short.");
}

/* Returns whether any digit's light has moved. A beat of the dimming may be too slow to swing
 * within one text, and it then shows as some digits getting less of their turns than others. */
static bool judge_shimmer(flaws *f, const tally *a, const tube_layout *w) {
    const pattern_tally *busiest = NULL, *dim = NULL, *bright = NULL;
    bool moved = false;
    for (const pattern_tally *p = a->patterns; p < a->patterns + a->count; p++) {
        if (!is_main(a, p))
            continue;
        busiest = !busiest || p->light.alone > busiest->light.alone ? p : busiest;
        moved |= p->light.count;
        dim = !dim || let_through(p) < let_through(dim) ? p : dim;
        bright = !bright || let_through(p) > let_through(bright) ? p : bright;
    }
    if (!busiest)
        return false;
    if (busiest->light.alone >= FEWEST_SWINGS)
        warn_of_shimmer(f, a, w, busiest, 1 - busiest->light.depth);
    else if (a->dimmed_freely && (!is_reached(a, dim) || a->to - a->from >= FAIR_TIME) &&
             let_through(dim) < EVEN_SHARE * let_through(bright))
        warn_of_shimmer(f, a, w, dim, let_through(dim) / let_through(bright));
    return moved;
}

static void judge_evenness(flaws *f, const tally *a, const exposure *x, const picture *p) {
    unsigned dim = 0, bright = 0;
    vfd_time least = INT64_MAX, most = 0;
    for (unsigned digit = 0; digit < digit_count(x->w); digit++) {
        const vfd_time light = digit_is_lit(x->w, &p->lit, digit) ? exposure_peak(x, digit) : 0;
        dim = light && light < least ? digit : dim;
        least = light ? earlier(least, light) : least;
        bright = light > most ? digit : bright;
        most = later(most, light);
    }
    if ((double)least < EVEN_SHARE * (double)most)
        findings_add(f->found, FINDING_UNEVEN_BRIGHTNESS, a->from,
                     "digit %u is lit for %.3g %% of the time and digit %u for %.3g %%\n"
                     "Give each digit the same time, unless the tube needs more for some of them.",
                     dim + 1, 100 * digit_duty(x->w, p, dim), bright + 1,
                     100 * digit_duty(x->w, p, bright));
}

void flaws_see(flaws *f, const tally *a, const exposure *x, const picture *p) {
    ghosts_measure(&f->ghosts, x, &p->lit, a->from, (uint64_t)(a->scans + 0.5));
    const bool fair = (double)(a->varied * FAIR_SCANS) < a->scans || a->to - a->from >= FAIR_TIME;
    if (a->stalled)
        return;
    /* What free dimming does to the light is no part of what was sent. */
    if ((!judge_shimmer(f, a, x->w) || a->dimmed_freely) && fair)
        judge_evenness(f, a, x, p);
}
