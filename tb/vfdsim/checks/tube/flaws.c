#include "checks/tube/flaws.h"
#include <stdlib.h>

#define EVEN_RATIO 0.7

static bool is_dimmer(vfd_time light, vfd_time other) {
    return (double)light < EVEN_RATIO * (double)other;
}

/* Whether the dimmest lit digit is much dimmer than the brightest. */
static bool is_uneven(const exposure *x, const element_set *lit, unsigned *dim, unsigned *bright) {
    vfd_time low = INT64_MAX, high = 0;
    for (unsigned digit = 0; digit < digit_count(x->w); digit++) {
        const vfd_time light = digit_is_lit(x->w, lit, digit) ? exposure_peak(x, digit) : 0;
        if (light && light < low) {
            low = light;
            *dim = digit;
        }
        if (light > high) {
            high = light;
            *bright = digit;
        }
    }
    return is_dimmer(low, high);
}

/* A stall or a change of text spoils only a few. */
static bool in_most_scans(const flaws *f, unsigned count) {
    return count > 1 && count >= f->scans - f->scans / 4;
}

/* Stray light that grows or dies away, step by step, is another text that fades in or out. */
static bool is_fading(const flaws *f, bool follows_text) {
    const struct trend *t = &f->stray;
    const bool gradual = t->longest < t->travel / 3 * 2 || (f->scans == 2 && follows_text);
    return gradual && llabs(t->last - t->first) > t->travel / 4 * 3;
}

static void follow_strays(flaws *f, vfd_time light) {
    struct trend *t = &f->stray;
    if (f->scans == 1)
        *t = (struct trend){.first = light, .last = light};
    const vfd_time step = llabs(light - t->last);
    *t = (struct trend){t->first, light, t->travel + step, later(t->longest, step)};
    f->straying += light > 0;
}

void flaws_restart(flaws *f) {
    *f = (flaws){.ghosts = f->ghosts};
}

void flaws_see(flaws *f, const exposure *scan, const exposure *sum, const element_set *lit) {
    unsigned dim = 0, bright = 0;
    f->scans++;
    f->uneven += is_uneven(sum, lit, &dim, &bright) &&
                 is_dimmer(exposure_peak(scan, dim), exposure_peak(scan, bright));
    follow_strays(f, ghost_strays(scan, lit));
}

void flaws_judge(flaws *f, const exposure *x, const element_set *lit, vfd_time from,
                 bool follows_text, findings *found) {
    ghosts_measure(&f->ghosts, x, lit,
                   in_most_scans(f, f->straying) && !is_fading(f, follows_text));
    unsigned dim = 0, bright = 0;
    if (f->judged || !in_most_scans(f, f->uneven) || !is_uneven(x, lit, &dim, &bright))
        return;
    const double percent = 100 / (double)(x->to - x->from);
    findings_add(found, FINDING_UNEVEN_BRIGHTNESS, from,
                 "digit %u is lit for %.3g %% of the time and digit %u for %.3g %%\n"
                 "Give each digit the same time, unless the tube needs more for some of them.",
                 dim + 1, percent * (double)exposure_peak(x, dim), bright + 1,
                 percent * (double)exposure_peak(x, bright));
    f->judged = true;
}
