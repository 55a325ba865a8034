#include "checks/bus/decoder.h"
#include "checks/bus/faults.h"

static void announce(decoder *d, const latched_word *word) {
    for (word_listener *l = *d->listeners; l; l = l->next)
        l->word(l, word);
}

/* The held word was whole if no longer one follows it. */
static void release_held(decoder *d, uint64_t next_bits) {
    if (d->holding && d->held.bits >= next_bits)
        announce(d, &d->held);
    d->holding = false;
}

static bool may_have_missed_bits(const decoder *d) {
    const vfd_time lead = d->first_edge - d->start;
    return d->running && !d->word_seen && (lead < QUIET || lead / REST_RATIO < d->longest_pause);
}

static void start_word(decoder *d) {
    d->word_shifted = d->shifted;
    d->longest_pause = 0;
    d->span = 0;
    d->stage = SHIFTING;
    d->rippled = false;
}

static void count_word(decoder *d, vfd_time time, vfd_outputs value) {
    if (!d->words.count++)
        d->words.first = time;
    if (!d->words.set)
        d->words.first_set = time;
    d->words.last = time;
    d->words.set |= value;
}

/* Firmware that idles its clock high makes one edge as it sets up its pins. */
static bool is_setting_up(const decoder *d) {
    return d->shifted == 1 && (d->inputs & VFD_CLK);
}

static void clear_register(decoder *d) {
    d->sent = 0;
    d->register_known = true;
}

static void take_word(decoder *d, vfd_time time) {
    const bus_unit *t = d->bus_unit;
    if (is_setting_up(d)) {
        start_word(d);
        return;
    }
    const latched_word word = {time,    t->unit, decoder_bits(d), bus_unit_latched(t, d->sent),
                               d->sent, d->span};
    const bool partial = may_have_missed_bits(d);
    d->register_known |= !d->running || d->shifted - d->start_shifted >= t->reach;
    if (word.bits && word.bits < t->needed && !partial)
        warn_of_short_shift(t, &word);

    /* With no new bits, a latch mostly takes the same word again. */
    const bool is_new = word.bits || word.value != d->last.value;
    d->words.alike += word.bits && (!d->word_seen || word.bits == d->last.bits);
    if (is_new)
        count_word(d, time, word.value);
    if (is_new && d->register_known) {
        release_held(d, word.bits);
        if ((d->holding = partial))
            d->held = word;
        else
            announce(d, &word);
    }
    d->last = word;
    d->word_seen = true;
    if (t->clears)
        clear_register(d);
    start_word(d);
}

static bool is_long(vfd_time pause, vfd_time usual) {
    return usual && pause > QUIET && pause / LONG_PAUSE_RATIO > usual;
}

/* With the latch open, a word ends when the clock pauses, or when the outputs have been enabled to
 * show it. It takes both, or a long pause, to end one that is too short, since the host may only
 * have been interrupted. */
static bool pause_ends_word(const decoder *d, vfd_time now) {
    const vfd_time pause = now - d->edge;
    const bool rested = pause / REST_RATIO > d->longest_pause;
    const bool blanked_again = d->shown && !d->rippled && !d->enable.on;
    if (decoder_bits(d) < d->bus_unit->length)
        return (rested && blanked_again && decoder_bits(d) > 1) ||
               (d->shown && is_long(pause, d->longest_pause));
    return rested || blanked_again || is_long(pause, d->edge - d->earlier_edge);
}

static void take_open_word(decoder *d) {
    take_word(d, d->stage == OPENED ? d->opened : d->edge);
}

static void shift_bit(decoder *d, vfd_event e) {
    if (d->stage != SHIFTING && decoder_bits(d) && pause_ends_word(d, e.time))
        take_open_word(d);
    if (!decoder_bits(d))
        d->first_edge = e.time;
    else if (e.time - d->edge > d->longest_pause)
        d->longest_pause = e.time - d->edge;
    d->shifted++;
    d->earlier_edge = d->edge;
    d->edge = e.time;
    d->sent = d->sent << 1 | !!(e.inputs & VFD_DIN);
    d->span += (d->span | (d->sent & 1)) != 0;
    d->caught += (d->sent ^ d->sent >> 1) & 1;
    if (!bus_unit_is_open(d->bus_unit, e.inputs))
        return;

    d->stage = FLOWING;
    d->shown = d->enable.on;
    enable_see_latch(&d->enable, d->first_edge, e.time);
    /* A bit that comes just as the latch opens is part of the word that it opens for. */
    if (d->enable.on && bus_unit_is_open(d->bus_unit, d->inputs) && !d->rippled && d->shifted > 1) {
        d->rippled = true;
        warn_of_open_latch(d->bus_unit, e.time, d->pulses > 0);
    }
}

static void latch_rose(decoder *d, vfd_time time) {
    const bus_unit *t = d->bus_unit;
    d->pulses++;
    d->phase.idles_high = d->inputs & VFD_CLK;
    d->pulsing = decoder_bits(d) || !t->chip->stages;
    if (d->pulsing)
        enable_see_latch(&d->enable, d->first_edge, time);
    if (!t->chip->stages) {
        count_word(d, time, t->gated);
    } else if (!t->chip->transparent || decoder_bits(d) >= t->length) {
        take_word(d, time);
    } else { /* the rest of the word may follow */
        d->stage = OPENED;
        d->opened = time;
        d->shown = d->enable.on;
    }
}

static void latch_fell(decoder *d, vfd_time time) {
    if (d->stage != SHIFTING)
        take_open_word(d);
    if (d->pulsing && d->enable.window.has_latch)
        enable_see_latch(&d->enable, d->first_edge, time);
    d->pulsing = false;
}

/* VFD_DIN if the host drives it and the chip is listening, and 0 otherwise. */
static vfd_inputs timed_data(const decoder *d, vfd_inputs inputs) {
    return d->bus_unit->host_data && vfd_holds(d->bus_unit->chip->shifts, inputs) ? VFD_DIN : 0;
}

static void follow_data(decoder *d, vfd_event e, bool shifted) {
    const bool changed = (e.inputs ^ d->inputs) & timed_data(d, e.inputs);
    d->changes += changed;
    d->changed += (e.time - d->changed) * changed; /* data is too random for a branch */
    if (!(e.inputs & VFD_CLK)) {
        phase_clock_fell(&d->phase, e.time);
        return;
    }
    const uint64_t edges = d->shifted - d->start_shifted;
    const vfd_time change = d->changed, edge = d->edge;
    const bool just_before = shifted && d->changes && edge - change <= d->phase.sample_period;
    if (edges && (changed || just_before))
        phase_suspect(&d->phase, change, edge, edges > 1 ? edge - d->earlier_edge : 0);
}

static void take_event(decoder *d, vfd_event e) {
    const bus_unit *t = d->bus_unit;
    const vfd_inputs changed = e.inputs ^ d->inputs;
    const bool clocked = (changed & e.inputs & VFD_CLK) && t->chip->stages;
    const bool shifts = clocked && vfd_holds(t->chip->shifts, e.inputs);
    const bool rose = (changed & t->latch) && vfd_holds(t->open, e.inputs);
    if (changed & t->gates) {
        enable_set(&d->enable, e.time, bus_unit_enabled(t, e.inputs), true);
        d->shown |= d->enable.on;
    }
    if (!d->shifted && !d->refused && !d->pulses) {
        d->first_activity = e.time;
        d->phase.idles_high |= (changed & d->inputs & VFD_CLK) != 0;
    }
    d->refused += clocked && !shifts;
    if (changed & t->sync)
        d->synced |= vfd_holds(vfd_role_active(t->chip, VFD_ROLE_SYNC), e.inputs);

    /* An edge takes the old register, and an open latch the new one. */
    if ((changed & t->latch) && !rose)
        latch_fell(d, e.time);
    if (rose && !t->chip->transparent)
        latch_rose(d, e.time);
    if (shifts)
        shift_bit(d, e);
    if (rose && t->chip->transparent)
        latch_rose(d, e.time);
    if ((changed & (VFD_CLK | VFD_DIN)) && t->host_data)
        follow_data(d, e, shifts);
    if (t->clear && !vfd_holds(t->chip->shifts, e.inputs))
        clear_register(d);
    if (d->rhythm)
        rhythm_see(d->rhythm, d->inputs, e, d->enable.on);
    d->inputs = e.inputs;
}

void decoder_run(decoder *d, const vfd_event *events, size_t count) {
    const vfd_event *e = events, *const end = events + count;
    if (count && !d->started) {
        d->started = true;
        d->start = e->time;
    }
    for (; e < end && e->time <= d->start; e++) { /* first levels are not edges */
        d->inputs = e->inputs ^ d->bus_unit->inverted;
        enable_set(&d->enable, e->time, bus_unit_enabled(d->bus_unit, e->inputs), false);
    }
    for (; e < end; e++)
        take_event(d, (vfd_event){e->time, e->inputs ^ d->bus_unit->inverted});
}

void decoder_settle(decoder *d, vfd_time now) {
    /* With fewer bits than the word before it, it may have been cut off in its padding. */
    const bool whole = decoder_bits(d) >= d->bus_unit->length && decoder_bits(d) >= d->last.bits;
    if (d->stage == OPENED || (d->stage == FLOWING && (whole || pause_ends_word(d, now))))
        take_open_word(d);
}

void decoder_finish(decoder *d, vfd_time now) {
    decoder_settle(d, now);
    release_held(d, 0);
}

void decoder_yield(decoder *d, uint64_t bits) {
    if (d->stage != SHIFTING)
        return;
    if (decoder_bits(d) >= bits + d->bus_unit->length)
        d->untaken += decoder_bits(d) - bits;
    if (d->rhythm && d->rhythm->bursts)
        bursts_restart(d->rhythm->bursts);
    start_word(d);
}

void decoder_gap(decoder *d, vfd_time from, vfd_time to) {
    decoder_finish(d, from);
    /* The last of these bits may have been latched unseen. */
    decoder_yield(d, d->bus_unit->length);
    start_word(d);
    d->started = d->running = true;
    if (d->rhythm)
        rhythm_see_gap(d->rhythm);
    d->start = to;
    d->start_shifted = d->shifted;
    d->word_seen = d->register_known = d->pulsing = d->phase.pending = false;
}
