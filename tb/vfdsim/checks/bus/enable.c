#include "checks/bus/enable.h"
#include "io/quantity.h"
#include "io/strings.h"
#include <inttypes.h>

/* Dimming spends nearly all of its window with the bus at rest. An inverted blanking pulse is
 * shorter than the dark, starts just before the word or the latch, and ends soon after the latch.
 * It may go on for longer if it opened ahead of the latch, and is too short to be a useful
 * brightness. */
static bool is_tight(const struct window *w, vfd_time next) {
    const vfd_time before = w->latch - w->from, after = w->to - w->latch, dark = next - w->to;
    return w->has_latch && before + after < dark && w->busy - w->from <= dark / BLANKING_RATIO &&
           ((after / LOPSIDED_RATIO <= before && after <= dark / BLANKING_RATIO) ||
            (w->early && after / DIMMEST_RATIO <= before && after <= dark / DIMMEST_RATIO));
}

/* The latest window is over, and the dark after it lasted until `next`. */
static void count_window(enable *e, vfd_time next) {
    const struct window *w = &e->window;
    e->windows += w->whole && e->latched;
    if (w->whole && is_tight(w, next) && !e->tight++) {
        e->first_tight = w->from;
        e->tight_length = w->to - w->from;
    }
}

void enable_set(enable *e, vfd_time time, bool on, bool seen) {
    if (!seen) {
        e->window = (struct window){0};
    } else if (on && !e->on) {
        const struct window *w = &e->window;
        e->brief += w->whole && e->latched && !e->latched_in_dark &&
                    time - w->to < (w->to - w->from) / BLANKING_RATIO;
        e->dark_latches += e->latched_in_dark;
        e->latched_in_dark = false;
        count_window(e, time);
        e->window = (struct window){.whole = true, .from = time};
    } else if (!on && e->on) {
        e->window.to = time;
        e->lit += e->window.whole ? time - e->window.from : 0;
    }
    e->on = on;
    e->ever_on |= on;
    e->on_since_latch |= on && e->latched;
}

void enable_see_latch(enable *e, vfd_time first_bit, vfd_time time) {
    e->latched = true;
    e->latched_in_dark |= !e->on;
    const bool closes_with_it = e->window.has_latch && e->window.to == time;
    if (!e->on && !closes_with_it)
        return;
    if (!e->window.has_latch) {
        e->window.early = time > e->window.from;
        e->window.busy = first_bit >= e->window.from ? first_bit : time;
    }
    e->on_since_latch = e->window.has_latch = true;
    e->window.latch = time;
}

bool enable_hides_latches(const enable *e, const words_taken *words) {
    return e->dark_latches > 1 && 100 * (e->dark_latches + 1) >= HIDDEN_PERCENT * words->count &&
           e->windows <= 2 * words->count &&
           e->lit >= (words->last - words->first) / BLANKING_RATIO;
}

bool enable_blanks_in_vain(const enable *e, const words_taken *words) {
    return 2 * e->brief > words->count && e->windows < 2 * words->count;
}

/* As in "gate1 and gate2 low". */
static label enabling_levels(const bus_unit *t) {
    label levels = {""};
    for (const vfd_port *port = t->chip->inputs; port->name; port++)
        if (port->role == VFD_ROLE_ENABLE)
            append(levels.text, sizeof levels.text, "%s%s", levels.text[0] ? " and " : "",
                   port->name);
    append(levels.text, sizeof levels.text, " %s", bus_unit_level(t, VFD_ROLE_ENABLE, true));
    return levels;
}

/* A host that blanks only while it starts up, and does so the wrong way up, shows just that. */
static bool showed_only_the_start(const enable *e, const words_taken *words) {
    return !e->on && words->set && words->count > FEWEST_DARK_WORDS &&
           e->window.to - words->first_set < (words->last - words->first_set) / START_UP_PARTS;
}

bool enable_judge_dark(const enable *e, const bus_unit *t, const words_taken *words) {
    /* A board may use only the outputs that the enable leaves alone. */
    const bool all_gated = t->gated == VFD_BITS(t->chip->drivers);
    if ((e->on_since_latch && !showed_only_the_start(e, words)) ||
        words->count < (e->ever_on ? FEWEST_DARK_WORDS : 1) ||
        !(all_gated || (words->set & t->gated & t->wired)))
        return false;
    bus_unit_warn(t, FINDING_ALWAYS_BLANKED, words->first,
                  "%s %" PRIu64 " %s%s, and never enables %s %s\n%s\nThe chip needs %s for that.",
                  t->chip->stages ? "latches" : "takes", words->count,
                  t->chip->stages ? "word" : "step", plural(words->count),
                  all_gated ? "its outputs" : "its grids",
                  e->on_since_latch   ? "after the start"
                  : words->count == 1 ? "to show it"
                                      : "to show them",
                  bus_unit_linked(t, VFD_ROLE_ENABLE)
                      ? "The chip that drives its enable probably has its dimming turned off."
                      : "The pin is probably stuck, inverted, or mapped to the wrong signal.",
                  enabling_levels(t).text);
    return true;
}

bool enable_judge_inverted(const enable *e, const bus_unit *t, const words_taken *words,
                           vfd_time now) {
    enable sum = *e;
    if (!sum.on)
        count_window(&sum, now);
    /* Nearly every window wraps a latch, and nearly every latch is wrapped. The end of the run may
     * have cut one short. */
    const uint64_t most = sum.windows > words->count ? sum.windows : words->count;
    if (!sum.tight || 100 * (sum.tight + (sum.tight > 1)) < INVERTED_PERCENT * most ||
        bus_unit_linked(t, VFD_ROLE_ENABLE))
        return false;
    bus_unit_warn(t, FINDING_BLANK_INVERTED, sum.first_tight,
                  "has its outputs enabled only for %s around each %s, and dark in between\n"
                  "The host probably drives %s the wrong way up.\n"
                  "Invert it: the outputs are on with %s.",
                  format_instant(sum.tight_length).text, t->chip->stages ? "latch" : "step",
                  bus_unit_pin(t, VFD_ROLE_ENABLE), enabling_levels(t).text);
    return true;
}
