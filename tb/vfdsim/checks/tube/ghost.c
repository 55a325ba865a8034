#include "checks/tube/ghost.h"

/* Whether an element's anode lights anything in its bank. */
static bool in_use(const tube_layout *w, const element_set *lit, unsigned e) {
    const unsigned digit = w->elements[e].digit, offset = e - w->digits[digit].first;
    for (unsigned grid = 0; grid < w->grid_count; grid++)
        if (SET_HAS(*lit, w->digits[digit_at(w, grid, bank_of(w, digit))].first + offset))
            return true;
    return false;
}

vfd_time ghost_strays(const exposure *x, const element_set *lit) {
    vfd_time light = 0;
    for (unsigned e = 0, end = symbol_element(x->w, 0); e < end; e++)
        light += SET_HAS(*lit, e) ? 0 : x->light[LIGHT_STEADY][e];
    return light;
}

void ghosts_measure(ghosts *g, const exposure *x, const element_set *lit, bool strays) {
    const tube_layout *w = x->w;
    vfd_time brightest = 0;
    const double scans = (double)(x->to - x->from) / (double)later(x->period, 1);
    g->measured = true;
    for (unsigned digit = 0; digit < digit_count(w); digit++)
        brightest = later(brightest, exposure_peak(x, digit));
    for (unsigned digit = 0; brightest && digit < digit_count(w); digit++) {
        const vfd_time own = digit_is_lit(w, lit, digit) ? exposure_peak(x, digit) : brightest;
        for (unsigned e = w->digits[digit].first; e < w->digits[digit].end; e++) {
            if (SET_HAS(*lit, e))
                continue;
            /* The digits before and after it in the scan make two ghosts, and not one. */
            const vfd_time late =
                later(x->light[LIGHT_LATE_ANODE][e], x->light[LIGHT_LATE_GRID][e]);
            const vfd_time steady = x->light[LIGHT_STEADY][e];
            const vfd_time stray = strays && steady && in_use(w, lit, e) ? steady : 0;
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
