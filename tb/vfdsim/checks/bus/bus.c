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
};

struct bus {
    observer observer;
    unsigned count;
    bus_unit *bus_units;
    decoder *decoders;
    bool (*warned)[COUNT(verdicts)];
    word_listener *listeners;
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

bus *bus_open(const board *b, bus_setup setup, findings *found) {
    bus *s = allocate(1, sizeof *s);
    *s = (bus){.observer = {.gap = on_gap, .review = on_review},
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
    bus_units_measure(s->bus_units);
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
    bus_units_measure(s->bus_units);
}

void bus_finish(bus *s, vfd_time time) {
    for (unsigned unit = 0; unit < s->count; unit++)
        decoder_finish(&s->decoders[unit], time);
    judge(s, time, EVERY_FINDING);
}

void bus_close(bus *s) {
    if (!s)
        return;
    free(s->bus_units);
    free(s->decoders);
    free(s->warned);
    free(s);
}
