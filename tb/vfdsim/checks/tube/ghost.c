#include "checks/tube/ghost.h"

const char *const ghost_cause_names[GHOST_CAUSES] = {"output-delay", "open-latch",
                                                     "separate-changes"};

/* The segments that are lit under any grid of a digit's bank. */
static glyph in_use(const tube_layout *w, const reading *lit, unsigned digit) {
    glyph used = 0;
    for (unsigned grid = 0; grid < w->grid_count; grid++)
        used |= lit->shapes[digit_at(w, grid, bank_of(w, digit))];
    return used;
}

vfd_time ghost_strays(const exposure *x, const reading *lit) {
    vfd_time light = 0;
    for (unsigned digit = 0; digit < digit_count(x->w); digit++)
        for (uint64_t dark = ~lit->shapes[digit] & VFD_BITS(SEGMENTS); dark;)
            light += x->light[LIGHT_STEADY][segment_element(digit, take_lowest(&dark))];
    return light;
}

void ghosts_measure(ghosts *g, const exposure *x, const reading *lit, bool strays) {
    const tube_layout *w = x->w;
    vfd_time brightest = 0;
    const double scans = (double)(x->to - x->from) / (double)later(x->period, 1);
    g->measured = true;
    for (unsigned digit = 0; digit < digit_count(w); digit++)
        brightest = later(brightest, exposure_peak(x, digit));
    for (unsigned digit = 0; brightest && digit < digit_count(w); digit++) {
        const vfd_time own = lit->shapes[digit] ? exposure_peak(x, digit) : brightest;
        const glyph borrowed = strays ? in_use(w, lit, digit) : 0;
        for (uint64_t dark = ~lit->shapes[digit] & VFD_BITS(SEGMENTS); dark;) {
            const unsigned s = take_lowest(&dark), e = segment_element(digit, s);
            /* The digits before and after it in the scan make two ghosts, and not one. */
            const vfd_time late =
                later(x->light[LIGHT_LATE_ANODE][e], x->light[LIGHT_LATE_GRID][e]);
            const vfd_time stray = borrowed >> s & 1 ? x->light[LIGHT_STEADY][e] : 0;
            const vfd_time ripple = x->light[LIGHT_RIPPLE][e];
            /* The delays lengthen a ghost that has another cause. */
            const ghost_cause cause = ripple > stray ? GHOST_RIPPLE
                                      : stray        ? GHOST_ORDER
                                                     : GHOST_DELAY;
            const vfd_time light = late + stray + ripple;
            const double share = (double)light / (double)own;
            if (share > g->worst[cause].share)
                g->worst[cause] =
                    (ghost){cause, share, digit, (vfd_time)((double)light / scans), x->from};
        }
    }
}

ghost ghosts_largest(const ghosts *g) {
    ghost largest = {0};
    for (ghost_cause cause = 0; cause < GHOST_CAUSES; cause++)
        if (g->worst[cause].share > largest.share)
            largest = g->worst[cause];
    return largest;
}

#define WARN(g, found, rest)                                                                       \
    findings_add(found, FINDING_GHOSTING, (g)->from,                                               \
                 "digit %u has a ghost of %.3g %% of its light, for %.3g us a scan: " rest,        \
                 (g)->digit + 1, 100 * (g)->share, in_us((g)->length))

static void warn(const ghost *g, findings *found) {
    if (g->cause == GHOST_DELAY)
        WARN(g, found,
             "its neighbour's segments\n"
             "An output may still be falling when the next one has come on.\n"
             "Blank for that much longer as the digit changes, or scan more slowly.");
    else if (g->cause == GHOST_RIPPLE)
        WARN(g, found,
             "half-shifted words\n"
             "The latch is open while a word is shifted.\n"
             "Close the latch, or blank the tube, while shifting.");
    else
        WARN(g, found,
             "another digit's segments\n"
             "The grids and the segments are not switched at the same time.\n"
             "Keep the tube blanked until both have changed.");
}

void ghosts_warn(ghosts *g, const tube_layout *w, findings *found) {
    for (ghosts rest = *g;;) {
        const ghost next = ghosts_largest(&rest);
        if (next.share == 0 || next.share < w->ghost_limit)
            return;
        if (!g->warned[next.cause])
            warn(&next, found);
        g->warned[next.cause] = true;
        rest.worst[next.cause].share = 0;
    }
}
