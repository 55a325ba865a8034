#include "sources/capture/guess.h"
#include "sources/mapping/naming.h"
#include <fnmatch.h>
#include <string.h>

typedef struct {
    naming naming;
    const tally *tallies;
    suggestion *pins;
    const channel *clock; /* once it is chosen */
} guesser;

static const char by_edges[] = "a guess from its edges";

/* Parts of names that are common on each kind of pin. */
static const char *const hints[VFD_ROLE_DRIVER][6] = {
    [VFD_ROLE_CLOCK] = {"*clock*", "*ck*", "*scl*"},
    [VFD_ROLE_DATA] = {"*mosi*", "*dat*", "*di*", "*sda*"},
    [VFD_ROLE_LATCH] = {"*load*", "*cs*", "*ss*", "*lat*", "*st[brc]*"},
    [VFD_ROLE_ENABLE] = {"*blank*", "*oe*", "*pwm*"},
};
static const char *const system_clocks[] = {
    "?(i_|sys_|sys|main_|m|a|h|p)@(clk|clock)?(_i|_in|?(_)[0-9]*)", NULL};
static const char *const not_from_the_host[] = {"*miso*", "*out*", "?(sys_|i_|n)@(rst|reset)*",
                                                NULL};

static bool matches(const channel *c, const char *const *patterns) {
    while (*patterns && fnmatch(*patterns, own_name(c), FNM_CASEFOLD | FNM_EXTMATCH) != 0)
        patterns++;
    return *patterns;
}

static const tally *tally_of(const guesser *g, const channel *c) {
    return &g->tallies[c->wire];
}

/* As a system clock or a PWM does: no pause is much longer than the rest. */
static bool runs_freely(const tally *t) {
    return t->changes >= 8 &&
           t->longest / 3 <= (t->last_edge - t->first_edge) / (vfd_time)t->changes;
}

/* As a serial clock does: evenly, with pauses between words. */
static bool ticks_in_bursts(const tally *t) {
    return t->changes >= 16 && 3 * t->even >= 2 * t->changes && !runs_freely(t);
}

/* As a latch is, and a dimming pulse is not. A word has at least a byte. */
static bool is_once_a_word(const guesser *g, const tally *t) {
    return g->clock && t->changes <= tally_of(g, g->clock)->changes / 8;
}

static bool is_free(const guesser *g, const channel *c) {
    for (unsigned i = 0; i < g->naming.board->pin_count; i++)
        if (g->pins[i].channel && g->pins[i].channel->wire == c->wire)
            return false;
    return c->kind == WIRE_LOGIC && c->width == 1;
}

static bool hints_at(const channel *c, const host_pin *pin, vfd_role role) {
    return strcasestr(own_name(c), pin->name) || matches(c, hints[role]);
}

/* How well a signal fits a pin; 0 if it does not. Of equals, the busiest is taken: a clock has more
 * edges than its data, and data more than a latch. Edges say nothing of the other pins. */
static int fitness(const guesser *g, const channel *c, const host_pin *pin, bool by_hint) {
    const vfd_role role = port_of(g->naming.board, pin)->role;
    const tally *t = tally_of(g, c);
    const bool hinted = hints_at(c, pin, role);
    if (role == VFD_ROLE_CLOCK) {
        if (!t->changes || (!hinted && matches(c, not_from_the_host)))
            return 0;
        if (matches(c, system_clocks) && (runs_freely(t) || t->changes < 8))
            return 2;
        return 1 + 4 * hinted + 2 * ticks_in_bursts(t);
    }
    if (role == VFD_ROLE_ENABLE || role == VFD_ROLE_SELECT) /* which may well never move */
        return strcasestr(own_name(c), pin->name) ? 2 : hinted && t->changes;
    if (!t->changes || (g->clock && t->changes > tally_of(g, g->clock)->changes && runs_freely(t)))
        return 0;
    if (by_hint)
        return hinted;
    if (matches(c, not_from_the_host) || matches(c, system_clocks))
        return 0;
    return 1 + (role == VFD_ROLE_DATA ? !runs_freely(t) : is_once_a_word(g, t));
}

static void guess(guesser *g, const host_pin *pin, bool by_hint) {
    const contents *all = g->naming.contents;
    suggestion *s = &g->pins[pin - g->naming.board->pins];
    if (s->channel || pin->optional || pin->width > 1)
        return;
    const channel *found = NULL;
    int best = 0;
    for (const channel *c = all->channels; c < all->channels + all->channel_count; c++) {
        const int fit = is_free(g, c) ? fitness(g, c, pin, by_hint) : 0;
        if (fit > best ||
            (fit && fit == best && tally_of(g, c)->changes > tally_of(g, found)->changes)) {
            found = c;
            best = fit;
        }
    }
    const bool hinted = found && hints_at(found, pin, port_of(g->naming.board, pin)->role);
    *s = (suggestion){found, hinted ? "a guess from its name" : by_edges};
}

/* A clk that no other pin vouches for may be the system's, so it must win as a guess. */
static void guess_clock(guesser *g) {
    const naming *n = &g->naming;
    suggestion *s = &g->pins[n->clock - n->board->pins];
    const suggestion named = *s;
    if (named.channel && !n->own_dump && !n->instance && matches(named.channel, system_clocks))
        s->channel = NULL;
    guess(g, n->clock, false);
    if (named.channel && (!s->channel || s->channel == named.channel ||
                          (ticks_in_bursts(tally_of(g, named.channel)) &&
                           !ticks_in_bursts(tally_of(g, s->channel)))))
        *s = named;
    g->clock = s->channel;
}

/* Data in a regular pattern looks like a dimming pulse, and so may have lost its pin to the latch.
 */
static void untangle_data(guesser *g) {
    const board *b = g->naming.board;
    suggestion *of_role[VFD_ROLE_DRIVER] = {0};
    for (unsigned i = 0; i < b->pin_count; i++)
        if (g->pins[i].channel && g->pins[i].reason == by_edges)
            of_role[port_of(b, &b->pins[i])->role] = &g->pins[i];
    suggestion *data = of_role[VFD_ROLE_DATA], *latch = of_role[VFD_ROLE_LATCH];
    if (data && latch && is_once_a_word(g, tally_of(g, data->channel)) &&
        !is_once_a_word(g, tally_of(g, latch->channel))) {
        const suggestion first = *data;
        *data = *latch;
        *latch = first;
    }
}

/* Tying an enable would hide its faults, so it gets the one moving signal that is left over. */
static void guess_enable(guesser *g) {
    const contents *all = g->naming.contents;
    const board *b = g->naming.board;
    const channel *left = NULL;
    unsigned count = 0;
    for (const channel *c = all->channels; c < all->channels + all->channel_count; c++) {
        const uint64_t changes = tally_of(g, c)->changes;
        const bool slower = g->clock && changes < tally_of(g, g->clock)->changes;
        if (is_free(g, c) && changes && slower && !matches(c, not_from_the_host) &&
            !matches(c, system_clocks)) {
            left = c;
            count++;
        }
    }
    for (unsigned i = 0; count == 1 && i < b->pin_count; i++) {
        if (!g->pins[i].channel && !b->pins[i].optional &&
            port_of(b, &b->pins[i])->role == VFD_ROLE_ENABLE) {
            g->pins[i] = (suggestion){left, "a guess: no other signal is left"};
            return;
        }
    }
}

void guess_pins(const contents *all, const tally *tallies, const board *b, suggestion *pins) {
    guesser g = {naming_start(all, b), tallies, pins, NULL};
    find_instance(&g.naming, 0, NULL);
    for (unsigned i = 0; i < b->pin_count; i++) {
        const shortlist list = find_input(&g.naming, &b->pins[i]);
        if (list.count && !list.ambiguous)
            pins[i] = (suggestion){list.best.channel, "by its name"};
    }
    if (g.naming.clock)
        guess_clock(&g);
    for (int by_hint = 1; by_hint >= 0; by_hint--)
        for (const host_pin *pin = b->pins; pin < b->pins + b->pin_count; pin++)
            guess(&g, pin, by_hint);
    untangle_data(&g);
    guess_enable(&g);
    naming_free(&g.naming);
}
