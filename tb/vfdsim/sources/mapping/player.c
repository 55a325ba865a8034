#include "sources/mapping/player.h"
#include "io/memory.h"
#include "sources/mapping/timebase.h"
#include <stdlib.h>

/* clang-format off */
const uint8_t logic_levels[256] = {
    ['0'] = LEVEL_LOW,     ['L'] = LEVEL_LOW,     ['l'] = LEVEL_LOW,
    ['1'] = LEVEL_HIGH,    ['H'] = LEVEL_HIGH,    ['h'] = LEVEL_HIGH,
    ['X'] = LEVEL_UNKNOWN, ['x'] = LEVEL_UNKNOWN, ['-'] = LEVEL_UNKNOWN,
    ['U'] = LEVEL_UNKNOWN, ['u'] = LEVEL_UNKNOWN, ['W'] = LEVEL_UNKNOWN, ['w'] = LEVEL_UNKNOWN,
    ['Z'] = LEVEL_FLOATING, ['z'] = LEVEL_FLOATING,
};
/* clang-format on */

void player_init(player *p, const contents *c, findings *notes) {
    p->contents = c;
    p->notes = notes;
    p->closest = INT64_MAX;
    p->first_pin_binding = allocate(c->wire_count, sizeof *p->first_pin_binding);
    p->shortcuts = allocate(c->wire_count, sizeof *p->shortcuts);
}

void player_add_pin_binding(player *p, uint32_t wire_index, pin_binding t) {
    t.next = p->first_pin_binding[wire_index];
    const uint64_t pin = t.word == HOST_WORD && !t.next ? t.mask : 0;
    p->shortcuts[wire_index] = (shortcut){pin, t.inverted ? pin : 0};
    *PUSH(p->pin_bindings, p->pin_binding_count) = t;
    p->first_pin_binding[wire_index] = p->pin_binding_count;
    if (t.word == VOLTS_WORD) {
        p->supplies_bound |= 1U << t.mask;
        t = (pin_binding){.word = HOST_WORD, .mask = t.port};
    }
    p->words[t.word].bound |= t.mask;
    p->words[t.word].unknown |= t.mask;
    if (t.word >= p->word_count)
        p->word_count = t.word + 1;
}

void player_free(player *p) {
    free(p->first_pin_binding);
    free(p->shortcuts);
    free(p->pin_bindings);
    for (uint32_t i = 0; p->tallies && i < p->contents->wire_count; i++)
        free(p->tallies[i].edges);
    free(p->tallies);
}

static void send_outputs(player *p) {
    for (unsigned unit = 0; UNIT_WORD(unit) < p->word_count; unit++) {
        pin_word *w = &p->words[UNIT_WORD(unit)];
        if (w->bound && (!w->sent || w->levels != w->sent_levels || w->unknown != w->sent_unknown))
            p->sink->outputs(p->sink, p->time, unit, (w->levels & ~w->unknown) | w->open,
                             w->unknown | w->open);
        w->sent = true;
        w->sent_levels = w->levels;
        w->sent_unknown = w->unknown;
    }
    p->outputs_moved = false;
}

/* Until every pin has had a level. The run begins once they all have, or else just before the
 * first edge or move of a supply. Returns whether the present levels are to be sent. */
static bool take_first_levels(player *p, host_levels changed) {
    const pin_word *host = &p->words[HOST_WORD];
    const host_levels edges = changed & p->known, absent = host->bound & ~p->known;
    const host_levels arrived = absent & ~host->unknown;
    if ((edges || p->supplies_moved) && !p->started) {
        p->started = true;
        if (p->supplies_bound)
            p->sink->supplies(p->sink, p->known_since, &p->sent_supplies);
        p->sink->absent(p->sink, p->known_since, absent);
        p->sink->inputs(p->sink, p->known_since, host->levels ^ changed);
        p->outputs_moved = true;
    }
    if (edges & p->clocks && absent & ~arrived)
        findings_add(p->notes, FINDING_LATE_START, p->time,
                     "the clock moves while another input has no level yet, so the words may be "
                     "wrong; give every pin a level at reset");
    if (edges)
        player_count_edges(p, edges);
    p->known |= arrived;
    if (arrived)
        p->known_since = p->time;
    if (p->started && arrived)
        p->sink->absent(p->sink, p->time, absent & ~arrived);
    const bool begins = !p->started && p->known == host->bound;
    p->started |= begins;
    p->outputs_moved |= begins;
    return begins || (p->started && (changed | arrived));
}

/* Returns whether the sink was told of them. */
static bool send_supplies(player *p, bool begins) {
    const pin_word *host = &p->words[HOST_WORD];
    p->supplies.undriven = host->unknown | p->floating;
    const bool moved = !supplies_equal(&p->supplies, &p->sent_supplies);
    const bool sends = p->supplies_bound && p->started && (moved || begins);
    p->sent_supplies = p->supplies;
    p->supplies_moved = false;
    if (sends)
        p->sink->supplies(p->sink, p->time, &p->supplies);
    return sends;
}

static void send(player *p) {
    pin_word *host = &p->words[HOST_WORD];
    const host_levels changed = host->levels ^ host->sent_levels;
    const bool was_started = p->started;
    bool sends = changed;
    host->sent_levels = host->levels;
    p->flipped = 0;
    if (!p->sink || p->paused)
        return;
    if (p->started && p->known == host->bound) {
        if (changed)
            player_count_edges(p, changed);
    } else {
        sends = take_first_levels(p, changed);
    }
    sends |= send_supplies(p, !was_started);
    if (!p->started)
        return;
    if (sends || p->resumed)
        p->sink->inputs(p->sink, p->time, host->levels);
    if (p->began_unseen) {
        p->sink->gap(p->sink, p->time);
        p->sink->inputs(p->sink, p->time, host->levels);
    }
    p->resumed = p->began_unseen = false;
    const host_levels unknown = (host->unknown | p->floating) & p->known;
    if (unknown & ~host->sent_unknown)
        p->sink->unknown(p->sink, p->time, unknown & ~host->sent_unknown);
    host->sent_unknown = unknown;
    if (p->outputs_moved)
        send_outputs(p);
    p->steady = p->known == host->bound && !host->unknown && !p->floating;
}

bool player_advance_slowly(player *p, vfd_time time, error *err) {
    if (time < p->time && p->timed)
        return time_runs_backwards(p->time, time, err);
    /* Values ahead of the first stamp are at 0, or at that stamp if it is earlier. */
    if (time > p->time)
        send(p);
    if (!p->timed)
        p->first_time = time;
    p->steady &= p->timed;
    p->time = time;
    p->timed = true;
    return true;
}

/* They are enough to play some dozens of words, and take at most 64 MiB. */
enum { MOST_KEPT_EDGES = 1 << 15, MOST_KEPT_IN_ALL = 1 << 22 };

static void settle(player *p, tally *t) {
    const wire *w = &p->contents->wires[t - p->tallies];
    if (!t->settled)
        t->starts_high = t->value >> 1 == LEVEL_HIGH;
    if (t->settled && t->value != t->settled) {
        if (w->kind == WIRE_LOGIC && w->width == 1 && t->changes < MOST_KEPT_EDGES &&
            p->kept_edges < MOST_KEPT_IN_ALL) {
            *PUSH(t->edges, t->kept) = t->time;
            p->kept_edges++;
        }
        if (!t->changes)
            t->first_edge = t->last_edge = t->time;
        const vfd_time gap = t->time - t->last_edge;
        vfd_time *like = &t->gaps[t->changes++ % 2];
        t->even += llabs(gap - *like) <= gap / 3;
        t->shortest = !t->shortest || gap < t->shortest ? gap : t->shortest;
        t->longest = gap > t->longest ? gap : t->longest;
        t->last_edge = t->time;
        *like = gap;
    }
    t->settled = t->value;
}

static void count(player *p, uint32_t wire_index, uint64_t digest) {
    tally *t = &p->tallies[wire_index];
    if (t->time != p->time)
        settle(p, t);
    t->time = p->time;
    t->value = digest << 1 | 1;
}

static uint64_t mix(uint64_t digest, uint64_t item) {
    return (digest ^ item) * 0x100000001B3;
}

/* A logic signal says only whether a supply is there. */
static void switch_supply(player *p, const pin_binding *t, logic_level level) {
    const int32_t on_mv = t->mask == SUPPLY_VCC ? p->logic_vcc_mv : SUPPLY_UNSTATED;
    if (level < LEVEL_UNKNOWN)
        player_supply(p, t, (level == LEVEL_HIGH) != t->inverted ? on_mv : 0);
}

/* What a pin that is z reads as. */
static logic_level level_of_open(player *p, const pin_binding *t) {
    if (t->word != HOST_WORD || t->inverted)
        return LEVEL_FLOATING;
    p->floating |= t->mask & p->pulled_high;
    return t->mask & p->pulled_low    ? LEVEL_LOW
           : t->mask & p->pulled_high ? LEVEL_HIGH
                                      : LEVEL_FLOATING;
}

static void drive(player *p, const pin_binding *t, logic_level level) {
    if (t->word == VOLTS_WORD) {
        switch_supply(p, t, level);
        return;
    }
    pin_word *w = &p->words[t->word];
    p->steady = false;
    p->outputs_moved |= t->word != HOST_WORD;
    const bool floats = level == LEVEL_FLOATING || (level == LEVEL_HIGH && w->pulled_up);
    if (!floats && !p->paused && w->open & t->port) {
        w->open &= ~t->port;
        w->sent = false;
    }
    if (t->word == HOST_WORD)
        p->floating &= ~t->mask;
    if (level == LEVEL_FLOATING)
        level = level_of_open(p, t);
    if (level >= LEVEL_UNKNOWN) {
        w->unknown |= t->mask;
        return;
    }
    const uint64_t change =
        (w->levels ^ -(uint64_t)((level == LEVEL_HIGH) != t->inverted)) & t->mask;
    w->levels ^= change;
    w->unknown &= ~t->mask;
    if (t->word != HOST_WORD)
        return;
    if (p->flipped & change && p->started)
        findings_add(p->notes, FINDING_ZERO_WIDTH, p->time,
                     "an input changes twice at one time, so that pulse is lost; if the times were "
                     "rounded, save them with more digits");
    p->flipped |= change;
}

void player_level_slowly(player *p, uint32_t wire_index, logic_level level) {
    if (p->tallies && level < LEVEL_UNKNOWN)
        count(p, wire_index, level);
    for (uint32_t i = p->first_pin_binding[wire_index]; i; i = p->pin_bindings[i - 1].next)
        drive(p, &p->pin_bindings[i - 1], level);
}

static logic_level level_at(const char *bits, size_t count, size_t bit) {
    const logic_level level = logic_levels[(uint8_t)bits[bit < count ? count - 1 - bit : 0]];
    return bit < count || level >= LEVEL_UNKNOWN ? level : LEVEL_LOW;
}

bool player_bits(player *p, uint32_t wire_index, const char *bits, size_t length, error *err) {
    const uint32_t width = p->contents->wires[wire_index].width;
    for (; length > 1 && *bits == '0' && logic_levels[(uint8_t)bits[1]] < LEVEL_UNKNOWN; length--)
        bits++;
    if (!length || length > width)
        return fail(err, "a value of %zu bits for a signal of %u", length, width);
    uint64_t digest = 0;
    for (size_t i = 0; i < length; i++) {
        if (!logic_levels[(uint8_t)bits[i]])
            return fail(err, "the value '%.*s' is not made of 0, 1, x and z",
                        (int)(length < 40 ? length : 40), bits);
        digest = mix(digest, logic_levels[(uint8_t)bits[i]]);
    }
    if (width == 1)
        player_level(p, wire_index, level_at(bits, length, 0));
    else if (p->tallies)
        count(p, wire_index, digest);
    else
        for (uint32_t i = p->first_pin_binding[wire_index]; i; i = p->pin_bindings[i - 1].next)
            drive(p, &p->pin_bindings[i - 1], level_at(bits, length, p->pin_bindings[i - 1].bit));
    return true;
}

void player_text(player *p, uint32_t wire_index, const char *text, size_t length) {
    uint64_t digest = 0;
    for (size_t i = 0; i < length; i++)
        digest = mix(digest, (uint8_t)text[i]);
    if (p->tallies)
        count(p, wire_index, digest);
}

void player_pause(player *p) {
    if (p->paused)
        return;
    send(p);
    p->paused = true;
    p->steady = false;
    p->paused_at = p->time;
    if (p->started)
        p->sink->gap(p->sink, p->time);
}

void player_resume(player *p) {
    if (!p->paused)
        return;
    p->paused = false;
    p->resumed = p->started;
    p->began_unseen = !p->started;
    /* A dump that is off from its first instant merely starts late. */
    if (p->resumed && p->paused_at > p->first_time)
        findings_add(p->notes, FINDING_DUMP_GAP, p->time,
                     "the dump resumes after $dumpoff: nothing is judged across the gap, and the "
                     "chip's contents are unknown until they are written again");
}

void player_break(player *p) {
    if (!p->started || p->resumed)
        return;
    p->sink->gap(p->sink, p->time);
    p->steady = false;
    p->resumed = true;
    findings_add(p->notes, FINDING_DUMP_GAP, p->time,
                 "the analyser left out some samples: nothing is judged across the gap, and the "
                 "chip's contents are unknown until they are written again");
}

void player_finish(player *p) {
    send(p);
    if (p->paused && p->sink)
        p->time = p->paused_at;
    for (uint32_t i = 0; p->tallies && i < p->contents->wire_count; i++)
        settle(p, &p->tallies[i]);
}
