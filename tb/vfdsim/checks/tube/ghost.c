#include "checks/tube/ghost.h"

/* Whether an element's anode lights anything in its bank. */
static bool in_use(const tube_layout *w, const element_set *lit, unsigned e) {
    const unsigned digit = w->elements[e].digit, offset = e - w->digits[digit].first;
    for (unsigned grid = 0; grid < w->grid_count; grid++)
        if (SET_HAS(*lit, w->digits[digit_at(w, grid, bank_of(w, digit))].first + offset))
            return true;
    return false;
}

static void find_worst(const exposure *x, const element_set *lit, vfd_time from, ghost *worst) {
    const tube_layout *w = x->w;
    vfd_time brightest = 0;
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
            const vfd_time stray = steady && in_use(w, lit, e) ? steady : 0;
            const vfd_time ripple = x->light[LIGHT_RIPPLE][e];
            /* The delays lengthen a ghost that has another cause. */
            const ghost_cause cause = ripple > stray ? GHOST_RIPPLE
                                      : stray        ? GHOST_ORDER
                                                     : GHOST_DELAY;
            const vfd_time light = late + stray + ripple;
            const double share = (double)light / (double)own;
            if (share > worst[cause].share)
                worst[cause] = (ghost){cause, share, digit, light, from};
        }
    }
}

void ghosts_measure(ghosts *g, const exposure *x, const element_set *lit, vfd_time from,
                    uint64_t scans) {
    ghost worst[GHOST_CAUSES] = {0};
    find_worst(x, lit, from, worst);
    g->measured = true;
    for (ghost_cause cause = 0; cause < GHOST_CAUSES; cause++) {
        if (worst[cause].share > g->worst[cause].share)
            g->worst[cause] = worst[cause];
        if (!g->scans[cause])
            g->first[cause] = from;
        if (worst[cause].share > 0 && worst[cause].share >= x->w->ghost_limit)
            g->scans[cause] += scans;
    }
}

ghost ghosts_largest(const ghosts *g) {
    ghost largest = {0};
    for (ghost_cause cause = 0; cause < GHOST_CAUSES; cause++)
        if (g->worst[cause].share > largest.share)
            largest = g->worst[cause];
    return largest;
}

void ghosts_warn(ghosts *g, bool blanking_lights, findings *found) {
#define GHOST_OF "digit %u has a ghost of %s %% of its light, for %s us a scan: "
    static const char *const formats[GHOST_CAUSES] = {
        [GHOST_DELAY] =
            GHOST_OF "its neighbour's segments\n"
                     "An output may still be falling when the next one has come on.\n"
                     "Blank for that much longer as the digit changes, or scan more slowly.",
        [GHOST_RIPPLE] = GHOST_OF "half-shifted words\n"
                                  "The latch is open while a word is shifted.\n"
                                  "Close the latch, or blank the tube, while shifting.",
        [GHOST_ORDER] = GHOST_OF "another digit's segments\n"
                                 "The grids and the segments are not switched at the same time.\n"
                                 "Keep the tube blanked until both have changed."};
    static const char no_blanking[] = GHOST_OF
        "light that is not its own\n"
        "Blanking cannot hide this: it turns on the electrodes that the tube file inverts.\n"
        "Leave the outputs enabled, and latch a word with every grid off between digits.";
    ghosts rest = *g;
    for (ghost next; (next = ghosts_largest(&rest)).share > 0; rest.worst[next.cause].share = 0) {
        if (g->scans[next.cause])
            findings_add(found, FINDING_GHOSTING, g->first[next.cause],
                         blanking_lights && next.cause != GHOST_RIPPLE ? no_blanking
                                                                       : formats[next.cause],
                         next.digit + 1, format_figure(100 * next.share).text,
                         format_figure(in_us(next.length)).text)
                ->count += g->scans[next.cause] - 1;
        g->scans[next.cause] = 0;
    }
}
