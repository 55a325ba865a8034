#include "checks/bus/bus.h"
#include "checks/bus/faults.h"
#include "io/memory.h"
#include <stdlib.h>

static bool judge_dark(const decoder *d, vfd_time now) {
    (void)now;
    return enable_judge_dark(&d->enable, d->bus_unit, &d->words);
}

static bool judge_inverted(const decoder *d, vfd_time now) {
    return enable_judge_inverted(&d->enable, d->bus_unit, &d->words, now);
}

static bool judge_phase(const decoder *d, vfd_time now) {
    (void)now;
    return phase_judge(&d->phase, d->bus_unit, d->changes);
}

static bool judge_clock_glitch(const decoder *d, vfd_time now) {
    (void)now;
    return d->rhythm && glitches_judge(&d->rhythm->clock, d->bus_unit, VFD_ROLE_CLOCK);
}

static bool judge_latch_glitch(const decoder *d, vfd_time now) {
    (void)now;
    return d->rhythm && glitches_judge(&d->rhythm->latch, d->bus_unit, VFD_ROLE_LATCH);
}

static bool judge_early(const decoder *d, vfd_time now) {
    return d->rhythm && early_latches_judge(&d->rhythm->early, d->bus_unit, now);
}

static const bursts *bursts_of(const decoder *d) {
    return d->rhythm ? d->rhythm->bursts : NULL;
}

static bool judge_odd(const decoder *d, vfd_time now) {
    (void)now;
    return bursts_of(d) && bursts_judge_odd(bursts_of(d), d->bus_unit);
}

static bool judge_stopped(const decoder *d, vfd_time now) {
    (void)now;
    return bursts_of(d) && !bus_unit_is_open(d->bus_unit, d->inputs) &&
           bursts_judge_unlatched(bursts_of(d), d->bus_unit);
}

/* The warnings that are about a whole run. Each is given once for the nets that it is about. */
static const struct {
    finding_id id;
    bool (*judge)(const decoder *d, vfd_time now);
    vfd_role nets[4];
} verdicts[] = {
    {FINDING_NO_LATCH, judge_no_latch, {VFD_ROLE_LATCH, VFD_ROLE_SELECT}},
    {FINDING_NO_CLOCK, judge_no_clock, {VFD_ROLE_CLOCK}},
    {FINDING_NO_DATA, judge_no_data, {VFD_ROLE_DATA}},
    {FINDING_NO_SYNC, judge_no_sync, {VFD_ROLE_SYNC}},
    {FINDING_ALWAYS_BLANKED, judge_dark, {VFD_ROLE_ENABLE, VFD_ROLE_DIMMER}},
    {FINDING_BLANK_INVERTED, judge_inverted, {VFD_ROLE_ENABLE}},
    {FINDING_SPI_MODE, judge_phase, {VFD_ROLE_CLOCK, VFD_ROLE_DATA}},
    {FINDING_GLITCH, judge_clock_glitch, {VFD_ROLE_CLOCK}},
    {FINDING_GLITCH, judge_latch_glitch, {VFD_ROLE_LATCH}},
    {FINDING_EARLY_LATCH, judge_early, {VFD_ROLE_LATCH}},
    {FINDING_ODD_WORD, judge_odd, {VFD_ROLE_CLOCK, VFD_ROLE_LATCH}},
    {FINDING_NO_LATCH, judge_stopped, {VFD_ROLE_LATCH}},
};

struct bus {
    observer observer;
    unsigned count;
    bus_unit *bus_units;
    decoder *decoders;
    bool (*warned)[COUNT(verdicts)];
    word_listener *listeners;
    const board *b;
    bool *off; /* by unit */
};

static void on_batch(observer *self, unsigned unit, const unit_steps *steps) {
    decoder_run(&((bus *)self)->decoders[unit], steps->events, steps->count);
}

/* Where units take turns on a bus, the order of their latches says whose bits are whose. */
static void on_step(observer *self, vfd_time time, unsigned unit, const unit_pins *pins) {
    bus *s = (bus *)self;
    decoder *d = &s->decoders[unit];
    const uint64_t words = d->words.count;
    decoder_run(d, &(vfd_event){time, pins->inputs}, 1);
    for (unsigned other = 0; d->words.count != words && other < s->count; other++)
        if (bus_units_take_turns(&s->bus_units[unit], &s->bus_units[other]))
            decoder_yield(&s->decoders[other], d->bus_unit->length);
}

static void on_gap(observer *self, vfd_time from, vfd_time to) {
    bus *s = (bus *)self;
    for (unsigned unit = 0; unit < s->count; unit++)
        decoder_gap(&s->decoders[unit], from, to);
}

/* A chip that comes back on has lost the bits that it had. */
static void on_supplies(observer *self, vfd_time time, const supply_levels *levels) {
    bus *s = (bus *)self;
    for (unsigned unit = 0; unit < s->count; unit++) {
        const bool off = unit_power(s->b, &s->b->units[unit], levels) == POWER_OFF;
        if (s->off[unit] && !off && s->decoders[unit].shifted)
            decoder_gap(&s->decoders[unit], time - 1, time - 1);
        s->off[unit] = off;
    }
}

static bool was_given(const bus *s, size_t verdict, unsigned unit) {
    for (unsigned other = 0; other < s->count; other++)
        if (s->warned[other][verdict] &&
            bus_units_share(&s->bus_units[unit], &s->bus_units[other], verdicts[verdict].nets))
            return true;
    return false;
}

/* Gives that warning, or every one, if it is due. */
static void judge(bus *s, vfd_time time, finding_id id) {
    for (size_t v = 0; v < COUNT(verdicts); v++)
        for (unsigned unit = 0; unit < s->count; unit++)
            if ((id == EVERY_FINDING || id == verdicts[v].id) && !was_given(s, v, unit))
                s->warned[unit][v] = verdicts[v].judge(&s->decoders[unit], time);
}

static void on_review(observer *self, vfd_time time, finding_id id) {
    bus *s = (bus *)self;
    for (unsigned unit = 0; unit < s->count; unit++)
        decoder_settle(&s->decoders[unit], time);
    judge(s, time, id);
}

static bool any_take_turns(const bus *s) {
    for (unsigned a = 0; a < s->count; a++)
        for (unsigned b = 0; b < a; b++)
            if (bus_units_take_turns(&s->bus_units[a], &s->bus_units[b]))
                return true;
    return false;
}

/* Readies all that depends on which outputs are wired. */
static void measure(bus *s) {
    bus_units_measure(s->bus_units);
    for (decoder *d = s->decoders; d < s->decoders + s->count; d++) {
        rhythm_close(d->rhythm);
        d->rhythm = rhythm_open(d->bus_unit, d->phase.sample_period, d->running);
    }
}

bus *bus_open(const board *b, bus_setup setup, findings *found) {
    bus *s = allocate(1, sizeof *s);
    *s = (bus){.observer = {.gap = on_gap, .supplies = on_supplies, .review = on_review},
               .b = b,
               .off = allocate(b->unit_count, sizeof *s->off),
               .count = b->unit_count,
               .bus_units = allocate(b->unit_count, sizeof *s->bus_units),
               .decoders = allocate(b->unit_count, sizeof *s->decoders),
               .warned = allocate(b->unit_count, sizeof *s->warned)};
    const vfd_time sample = setup.sample_period + setup.sample_period / ROUNDING_PARTS;
    for (unsigned unit = 0; unit < s->count; unit++) {
        s->bus_units[unit] = bus_unit_describe(b, unit, found);
        s->decoders[unit] = (decoder){&s->bus_units[unit], &s->listeners, .phase = {sample},
                                      .running = setup.running};
    }
    measure(s);
    if (any_take_turns(s))
        s->observer.step = on_step;
    else
        s->observer.batch = on_batch;
    return s;
}

observer *bus_observer(bus *s) {
    return &s->observer;
}

void bus_listen(bus *s, word_listener *listener) {
    listener->next = s->listeners;
    s->listeners = listener;
}

void bus_need(bus *s, const vfd_outputs *wired) {
    for (unsigned unit = 0; unit < s->count; unit++)
        s->bus_units[unit].wired = wired[unit];
    measure(s);
}

void bus_finish(bus *s, vfd_time time) {
    for (unsigned unit = 0; unit < s->count; unit++)
        decoder_finish(&s->decoders[unit], time);
    judge(s, time, EVERY_FINDING);
}

bus_traffic bus_traffic_of(const bus *s) {
    bus_traffic sum = {0};
    for (const decoder *d = s->decoders; d < s->decoders + s->count; d++) {
        if (!d->bus_unit->host_data)
            continue;
        const bursts *b = bursts_of(d);
        const bool pulsed = b && b->words;
        sum.words += pulsed ? b->words : d->words.count;
        sum.regular += pulsed ? b->regular : d->words.alike;
        sum.latches += d->pulses;
        sum.bits += d->shifted;
        sum.changes += d->changes;
        sum.caught += d->caught;
        sum.hides_latches |= enable_hides_latches(&d->enable, &d->words);
        sum.blanks_in_vain |= enable_blanks_in_vain(&d->enable, &d->words);
    }
    return sum;
}

void bus_close(bus *s) {
    if (!s)
        return;
    for (unsigned unit = 0; unit < s->count; unit++)
        rhythm_close(s->decoders[unit].rhythm);
    free(s->bus_units);
    free(s->decoders);
    free(s->warned);
    free(s->off);
    free(s);
}
