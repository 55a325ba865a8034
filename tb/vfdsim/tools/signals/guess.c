#include "tools/signals/guess.h"
#include "checks/repairs/trial.h"
#include "io/memory.h"
#include "io/quantity.h"
#include "sources/mapping/naming.h"
#include "tools/signals/candidates.h"
#include <math.h>
#include <stdlib.h>

typedef struct {
    const signal_list *all;
    const board *b;
    const host_pin *clock; /* the first; null if there is none */
} guesser;

/* A signal for some of the pins. */
typedef struct {
    const channel *channels[BOARD_MAX_PINS];
    host_levels inverted;
    double prior, cost; /* from names and rhythms alone; with its trial */
} guess;

tie tie_for(const board *b, const host_pin *pin) {
    const vfd_port *port = port_of(b, pin);
    bool transparent = true;
    for (const board_unit *unit = b->units; unit < b->units + b->unit_count; unit++)
        transparent &= unit->chip->transparent || !vfd_role_port(unit->chip, VFD_ROLE_LATCH);
    if (port->role == VFD_ROLE_ENABLE || port->role == VFD_ROLE_SELECT ||
        (port->role == VFD_ROLE_LATCH && transparent))
        return port->active_low ? TIE_LOW : TIE_HIGH;
    return port->role == VFD_ROLE_SYNC ? TIE_LOW : CANNOT_TIE;
}

static vfd_role role_of(const guesser *g, unsigned pin) {
    return port_of(g->b, &g->b->pins[pin])->role;
}

static const tally *tally_of(const guesser *g, const channel *c) {
    return &g->all->tallies[c->wire];
}

static const channel *clock_of(const guesser *g, const guess *x) {
    return g->clock ? x->channels[g->clock - g->b->pins] : NULL;
}

/* One pin's edges on their way into a record. */
typedef struct {
    host_levels mask;
    const vfd_time *next, *end;
    bool cut; /* the signal has more edges than that */
    bool is_enable;
} edge_cursor;

static edge_cursor cursor_for(const guesser *g, const guess *x, unsigned pin, vfd_time from,
                              host_levels *levels) {
    const host_levels mask = host_mask(&g->b->pins[pin]);
    const tally *t = tally_of(g, x->channels[pin]);
    size_t first = 0;
    while (first < t->kept && t->edges[first] <= from)
        first++;
    const size_t most = role_of(g, pin) == VFD_ROLE_CLOCK ? TRIED_CLOCK_EDGES : TRIED_OTHER_EDGES;
    const size_t end = t->kept - first > most ? first + most : t->kept;
    const bool high = t->starts_high ^ (first % 2) ^ !!(x->inverted & mask);
    *levels = high ? *levels | mask : *levels & ~mask;
    return (edge_cursor){mask, t->kept ? t->edges + first : NULL, t->kept ? t->edges + end : NULL,
                         end < t->changes, role_of(g, pin) == VFD_ROLE_ENABLE};
}

/* The record starts just before the clock does, and stops where a signal's edges run out. Dimming
 * runs out first, so an enable is tied from there on. */
static pin_record record_of(const guesser *g, const guess *x) {
    const channel *clock = clock_of(g, x);
    const vfd_time from =
        clock && tally_of(g, clock)->changes ? tally_of(g, clock)->first_edge - 1 : g->all->start;
    host_levels tied = g->b->idle;
    for (const host_pin *pin = g->b->pins; pin < g->b->pins + g->b->pin_count; pin++)
        tied |= !pin->optional && tie_for(g->b, pin) == TIE_HIGH ? host_mask(pin) : 0;
    host_levels levels = tied;
    edge_cursor cursors[BOARD_MAX_PINS], *end = cursors;
    for (unsigned pin = 0; pin < g->b->pin_count; pin++)
        if (x->channels[pin] && x->channels[pin]->width == 1 && g->b->pins[pin].width == 1)
            *end++ = cursor_for(g, x, pin, from, &levels);

    pin_record r = {.end = g->all->end, .running = true};
    for (vfd_time now = from, next; now != INT64_MAX && now <= r.end; now = next) {
        next = INT64_MAX;
        for (edge_cursor *c = cursors; c < end; c++) {
            if (c->next != c->end && *c->next == now) {
                levels ^= c->mask;
                c->next++;
            }
            if (c->next != c->end)
                next = earlier(next, *c->next);
            else if (c->cut && c->is_enable)
                levels = (levels & ~c->mask) | (tied & c->mask);
            else if (c->cut)
                r.end = now;
        }
        *PUSH(r.changes, r.count) = (struct input_change){now, levels};
    }
    return r;
}

static trial trial_of_guess(const guesser *g, const guess *x) {
    pin_record r = record_of(g, x);
    const trial t = trial_of_pins(&(trial_setup){g->b, NULL, g->all->sample_period}, &r, r.end, 0);
    pin_record_close(&r);
    return t;
}

/* The faults that inverting a pin may rightly cure. */
static const unsigned wrong_levels[] = {FINDING_OPEN_LATCH, FINDING_ALWAYS_BLANKED,
                                        FINDING_BLANK_INVERTED, END_OF_SYMPTOMS};

static double cost_of(const trial *t) {
    const bus_traffic *x = &t->traffic;
    /* With no words, nothing else that the trial says means much. */
    if (!x->words || x->bits < FEWEST_WORD_BITS * x->words)
        return COST_OF_IRREGULAR_WORDS + COST_OF_LOST_DATA + 2 * COST_OF_WRONG_LEVEL;
    /* Further faults may follow from the first. */
    double cost = has_any(&t->symptoms, wrong_levels) ? COST_OF_WRONG_LEVEL
                  : has_any(&t->symptoms, bus_faults) ? COST_OF_A_FAULT
                                                      : 0;
    cost += COST_OF_IRREGULAR_WORDS * (1 - (double)x->regular / (double)(x->words + 1));
    cost += COST_OF_LONGER_WORDS * log2((double)x->bits / (double)x->words / FEWEST_WORD_BITS);
    cost += COST_OF_IDLE_LATCHES * log2(fmax(1, (double)x->latches / (double)x->words));
    cost += COST_OF_LOST_DATA *
            (1 - fmin(1, (double)x->caught / ((double)x->changes + 1 + (double)x->words / 2)));
    cost -= GAIN_OF_MORE_DATA * log2(1 + (double)x->caught / (double)x->words);
    return cost - x->hides_latches * GAIN_OF_HIDDEN_LATCHES;
}

static double prior_of(const guesser *g, unsigned pin, const channel *c, bool inverted) {
    const vfd_role role = role_of(g, pin);
    const bool needed = role == VFD_ROLE_CLOCK || role == VFD_ROLE_DATA || role == VFD_ROLE_LATCH;
    if (!c)
        return !needed                                         ? 0
               : tie_for(g->b, &g->b->pins[pin]) == CANNOT_TIE ? COST_OF_NO_SIGNAL
                                                               : COST_OF_TIED_LATCH;
    /* A latch keeps time with a scan, and so may seem to run freely. */
    const bool is_free_running = needed && role != VFD_ROLE_LATCH && runs_freely(tally_of(g, c));
    const bool named = name_suits(c, &g->b->pins[pin], role) &&
                       !(is_free_running && is_named_like_system_clock(c));
    if (role == VFD_ROLE_LATCH && !named && tally_of(g, c)->changes < 2) /* as good as tied */
        return COST_OF_TIED_LATCH + inverted * COST_OF_INVERTING - COST_OF_UNPROVEN_PIN / 2;
    return (needed ? 0 : COST_OF_UNPROVEN_PIN) + inverted * COST_OF_INVERTING +
           is_free_running * COST_OF_FREE_RUNNING - named * GAIN_OF_A_NAME -
           is_usual_name(c, port_of(g->b, &g->b->pins[pin])) * GAIN_OF_A_USUAL_NAME;
}

typedef struct {
    guess best[KEPT_GUESSES + 1]; /* the cheapest first */
    unsigned count;
} guesses;

static void offer_guess(const guesser *g, guesses *kept, guess x, unsigned pin, const channel *c,
                        bool inverted, unsigned rank) {
    x.channels[pin] = c;
    x.inverted |= inverted ? host_mask(&g->b->pins[pin]) : 0;
    x.prior += prior_of(g, pin, c, inverted) + COST_OF_RANK * rank;
    const trial t = trial_of_guess(g, &x);
    x.cost = x.prior + cost_of(&t);
    unsigned at = kept->count;
    for (; at && x.cost < kept->best[at - 1].cost; at--)
        kept->best[at] = kept->best[at - 1];
    kept->best[at] = x;
    kept->count += kept->count < KEPT_GUESSES;
}

/* Gives each guess so far each candidate for one more pin, and keeps the cheapest. A signal whose
 * name suits is never inverted, and an enable that has one is not open to doubt, since another
 * choice would hide its faults. */
static void guess_pin(const guesser *g, guesses *so_far, unsigned pin) {
    const host_pin *p = &g->b->pins[pin];
    const vfd_role role = role_of(g, pin);
    guesses kept = {0};
    for (const guess *x = so_far->best; x < so_far->best + so_far->count; x++) {
        const candidates list = candidates_for(g->all, g->b, p, x->channels, clock_of(g, x));
        const bool settled = (role == VFD_ROLE_ENABLE || role == VFD_ROLE_SELECT) && list.count &&
                             name_suits(*list.channels, p, role);
        for (unsigned i = 0; i < (settled ? 1 : list.count); i++) {
            offer_guess(g, &kept, *x, pin, list.channels[i], false, i);
            if ((role == VFD_ROLE_LATCH || role == VFD_ROLE_ENABLE) &&
                !name_suits(list.channels[i], p, role))
                offer_guess(g, &kept, *x, pin, list.channels[i], true, i);
        }
        if (!settled)
            offer_guess(g, &kept, *x, pin, NULL, false, MOST_CANDIDATES);
    }
    *so_far = kept;
}

/* Dimming has nothing to do with the words, so no trial can prove it. Tying the enable would hide
 * it, so that pin gets the one signal that is left and does no harm, or else the one PWM. But a
 * lone signal that rests where the chip is enabled was probably recorded because it is that pin. */
static void guess_dimming(const guesser *g, guess *x, unsigned pin) {
    enum { RESTING, PWM, MOVING, KINDS };
    const contents *file = g->all->contents;
    const channel *clock = clock_of(g, x), *found[KINDS] = {0};
    unsigned counts[KINDS] = {0};
    for (const channel *c = file->channels; c < file->channels + file->channel_count; c++) {
        if (c->alias || !is_free(g->all, g->b, x->channels, c) || is_named_like_no_host_pin(c) ||
            is_named_like_system_clock(c))
            continue;
        const tally *t = tally_of(g, c);
        const bool is[KINDS] = {t->changes <= 1 &&
                                    (t->starts_high != t->changes) ==
                                        (tie_for(g->b, &g->b->pins[pin]) == TIE_HIGH),
                                runs_freely(t) && t->longest < SLOWEST_DIMMING, t->changes > 0};
        /* A system clock is faster than the serial one can be. */
        if (!clock || (is[PWM] && t->longest <= tally_of(g, clock)->shortest))
            continue;
        for (unsigned kind = 0; kind < KINDS; kind++) {
            counts[kind] += is[kind];
            found[kind] = is[kind] ? c : found[kind];
        }
    }
    unsigned kind = counts[MOVING] ? RESTING : KINDS;
    while (kind < KINDS && counts[kind] != 1)
        kind++;
    if (kind == KINDS)
        return;
    const trial tied = trial_of_guess(g, x);
    for (int inverted = 0; inverted <= 1; inverted++) {
        guess with = *x;
        with.channels[pin] = found[kind];
        with.inverted |= inverted ? host_mask(&g->b->pins[pin]) : 0;
        const trial t = trial_of_guess(g, &with);
        if (has_any(&t.symptoms, wrong_levels) <= has_any(&tied.symptoms, wrong_levels)) {
            *x = with;
            return;
        }
    }
}

/* A clk that no other pin vouches for may be the system's, so it must win as a guess. */
static void take_names(guesser *g, const channel **named, guess *x) {
    naming n = naming_start(g->all->contents, g->b);
    find_instance(&n, 0, NULL);
    g->clock = n.clock;
    for (unsigned pin = 0; pin < g->b->pin_count; pin++) {
        const shortlist list = find_input(&n, &g->b->pins[pin]);
        named[pin] = list.count && !list.ambiguous ? list.best.channel : NULL;
        const bool in_doubt = &g->b->pins[pin] == n.clock && named[pin] && !n.own_dump &&
                              !n.instance && is_named_like_system_clock(named[pin]) &&
                              is_free(g->all, g->b, x->channels, named[pin]) &&
                              tally_of(g, named[pin])->changes;
        x->channels[pin] = in_doubt ? NULL : named[pin];
    }
    naming_free(&n);
}

static bool is_open_to_guess(const guesser *g, const guess *x, unsigned pin, vfd_role role) {
    const host_pin *p = &g->b->pins[pin];
    return !x->channels[pin] && !p->optional && p->width == 1 && role_of(g, pin) == role;
}

void guess_pins(const signal_list *all, const board *b, suggestion *pins) {
    /* Each of these makes sense only beside those before it. */
    static const vfd_role order[] = {VFD_ROLE_CLOCK,  VFD_ROLE_LATCH, VFD_ROLE_DATA,
                                     VFD_ROLE_SELECT, VFD_ROLE_SYNC,  VFD_ROLE_ENABLE};
    guesser g = {all, b, NULL};
    const channel *named[BOARD_MAX_PINS];
    guesses kept = {.count = 1};
    take_names(&g, named, kept.best);
    const guess by_name = *kept.best;
    for (size_t i = 0; i < COUNT(order); i++)
        for (unsigned pin = 0; pin < b->pin_count; pin++)
            if (is_open_to_guess(&g, &by_name, pin, order[i]))
                guess_pin(&g, &kept, pin);

    guess *x = kept.best;
    for (unsigned pin = 0; pin < b->pin_count; pin++) {
        const bool left_over = is_open_to_guess(&g, x, pin, VFD_ROLE_ENABLE);
        if (left_over)
            guess_dimming(&g, x, pin);
        const channel *c = x->channels[pin];
        if (c)
            pins[pin] = (suggestion){c, x->inverted & host_mask(&b->pins[pin]),
                                     c == named[pin] ? "by its name"
                                     : name_suits(c, &b->pins[pin], role_of(&g, pin))
                                         ? "a guess from its name"
                                     : left_over ? "a guess: no other signal fits"
                                                 : "a guess from its edges"};
    }
}
