#include "tools/signals/candidates.h"
#include "io/strings.h"
#include "sources/mapping/naming.h"
#include <fnmatch.h>
#include <glib.h>
#include <string.h>

/* Parts of names that are common on each kind of pin. */
static const char *const hints[][6] = {
    [VFD_ROLE_CLOCK] = {"*clock*", "*ck*", "*scl*"},
    [VFD_ROLE_DATA] = {"*mosi*", "*dat*", "*di*", "*sda*"},
    [VFD_ROLE_LATCH] = {"*load*", "*cs*", "*ss*", "*lat*", "*st[brc]*"},
    [VFD_ROLE_ENABLE] = {"*blank*", "*oe*", "*pwm*"},
};

static bool matches(const channel *c, const char *const *patterns) {
    while (*patterns && fnmatch(*patterns, own_name(c), FNM_CASEFOLD | FNM_EXTMATCH) != 0)
        patterns++;
    return *patterns;
}

bool is_named_like_system_clock(const channel *c) {
    return matches(c, (const char *const[]){
                          "?(i_|sys_|sys|main_|m|a|h|p)@(clk|clock)?(_i|_in|?(_)[0-9]*)", NULL});
}

bool is_named_like_no_host_pin(const channel *c) {
    return matches(c, (const char *const[]){"*miso*", "*out*", "?(sys_|i_|n)@(rst|reset)*", NULL});
}

supply_id supply_by_name(const channel *c) {
    return matches(c, (const char *const[]){"v@(cc|dd)", NULL})   ? SUPPLY_VCC
           : matches(c, (const char *const[]){"v@(bb|pp)", NULL}) ? SUPPLY_VBB
                                                                  : SUPPLIES;
}

bool name_suits(const channel *c, const host_pin *pin, vfd_role role) {
    return strcasestr(own_name(c), pin->name) ||
           (role <= VFD_ROLE_ENABLE && matches(c, hints[role]));
}

bool is_usual_name(const channel *c, const vfd_port *port) {
    char *name = g_ascii_strdown(own_name(c), -1);
    const bool usual = port->aliases && name_place(port->aliases, name) >= 0;
    g_free(name);
    return usual;
}

bool runs_freely(const tally *t) {
    return t->changes >= FEWEST_FREE_EDGES &&
           t->longest / FREE_PAUSE_RATIO <= (t->last_edge - t->first_edge) / (vfd_time)t->changes;
}

/* As a serial clock does: mostly evenly, with pauses between words. */
static bool ticks_in_bursts(const tally *t) {
    return t->changes >= FEWEST_BURST_EDGES && 3 * t->even >= 2 * t->changes && !runs_freely(t);
}

bool is_free(const signal_list *all, const board *b, const channel *const *taken,
             const channel *c) {
    for (unsigned i = 0; i < b->pin_count; i++)
        if (taken[i] && taken[i]->wire == c->wire)
            return false;
    return c->kind == WIRE_LOGIC && c->width == 1 && !all->tallies[c->wire].is_level &&
           supply_by_name(c) == SUPPLIES;
}

enum { UNFIT, POOR, FAIR, GOOD, NAMED = GOOD };

/* The sum of how well a signal's name and its rhythm fit a pin. */
static int fitness(const channel *c, const tally *t, const host_pin *pin, vfd_role role,
                   const tally *clock) {
    const bool named = name_suits(c, pin, role);
    if (role == VFD_ROLE_ENABLE || role == VFD_ROLE_SELECT) { /* which may well never move */
        if (strcasestr(own_name(c), pin->name))
            return NAMED + GOOD;
    }
    if (!t->changes || (!named && is_named_like_no_host_pin(c)))
        return UNFIT;
    if (role == VFD_ROLE_CLOCK)
        return is_named_like_system_clock(c) && (runs_freely(t) || t->changes < FEWEST_FREE_EDGES)
                   ? FAIR
                   : NAMED * named + (ticks_in_bursts(t) ? GOOD : POOR);
    /* A signal that has stopped before the clock starts is only a level. */
    if (!named && (is_named_like_system_clock(c) || (clock && t->last_edge < clock->first_edge)))
        return UNFIT;
    const bool suits = role == VFD_ROLE_DATA
                           ? !runs_freely(t)
                           : clock && t->changes <= clock->changes / CLOCKS_PER_LATCH;
    return NAMED * named + (suits ? FAIR : POOR);
}

/* Of equals the busiest comes first: a clock has more edges than its data, and data than a latch.
 */
candidates candidates_for(const signal_list *all, const board *b, const host_pin *pin,
                          const channel *const *taken, const channel *clock) {
    const contents *file = all->contents;
    candidates best = {0};
    int fits[MOST_CANDIDATES];
    for (const channel *c = file->channels; c < file->channels + file->channel_count; c++) {
        if (!is_free(all, b, taken, c))
            continue;
        const tally *t = &all->tallies[c->wire];
        int fit =
            fitness(c, t, pin, port_of(b, pin)->role, clock ? &all->tallies[clock->wire] : NULL);
        unsigned at = 0;
        for (; at < best.count; at++) {
            const tally *other = &all->tallies[best.channels[at]->wire];
            if (fit > fits[at] || (fit == fits[at] && t->changes > other->changes))
                break;
            fit = other == t ? UNFIT : fit; /* another name for the same wire */
        }
        if (fit == UNFIT || at == MOST_CANDIDATES)
            continue;
        best.count += best.count < MOST_CANDIDATES;
        for (unsigned i = best.count - 1; i > at; i--) {
            best.channels[i] = best.channels[i - 1];
            fits[i] = fits[i - 1];
        }
        best.channels[at] = c;
        fits[at] = fit;
    }
    return best;
}
