#include "reports/plot/plot_history.h"
#include "io/memory.h"
#include "io/quantity.h"
#include "io/record_file.h"
#include <math.h>
#include <stdlib.h>

#define NEVER INT64_MAX

typedef struct {
    vfd_time time;
    unsigned pin;
    float volts;
} sample;

/* A step is kept as a mask of the halves of its words that differ from the step before, and then
 * those halves. That is far smaller than the capture that it came from. */
enum { STEP_PARTS = sizeof(pin_step) / sizeof(uint32_t) };
_Static_assert(STEP_PARTS <= 16, "the mask needs a bit for each part");

typedef union {
    pin_step step;
    uint32_t parts[STEP_PARTS];
} packed_step;

static bool read_step(record_reader *r, packed_step *s) {
    uint16_t changed;
    bool ok = record_get(r, &changed, sizeof changed);
    for (unsigned i = 0; ok && i < STEP_PARTS; i++)
        ok = !(changed >> i & 1) || record_get(r, &s->parts[i], sizeof s->parts[i]);
    return ok;
}

struct plot_history {
    observer observer;
    struct traces {
        trace_sink sink;
        record_list samples;
        record_file *file;
        uint64_t pins; /* a bit for each that has a trace */
        double low[BOARD_MAX_PINS], high[BOARD_MAX_PINS];
    } traces;
    const board *b;
    record_file file;
    record_list steps;
    packed_step written;
    pin_step last;
    bool has_supplies;
    supply_levels supplies;
    vfd_edges clock, latch;
    vfd_time start, first_clock, first_word;
};

static void write_step(plot_history *s, pin_step step) {
    const packed_step now = {step};
    uint32_t parts[STEP_PARTS];
    uint16_t changed = 0;
    size_t count = 0;
    for (unsigned i = 0; i < STEP_PARTS; i++) {
        if (now.parts[i] != s->written.parts[i]) {
            changed |= (uint16_t)(1U << i);
            parts[count++] = now.parts[i];
        }
    }
    record_put(&s->steps, &s->file, &changed, sizeof changed);
    record_put(&s->steps, &s->file, parts, count * sizeof *parts);
    s->written = now;
}

static void note_landmarks(plot_history *s, pin_step step) {
    if (s->start == NEVER) {
        s->start = step.time;
        return;
    }
    const vfd_edges edges = vfd_edges_between(s->last.inputs, step.inputs);
    if (edges & s->latch && s->first_clock != NEVER)
        s->first_word = step.time;
    if (edges & s->clock && s->first_clock == NEVER)
        s->first_clock = step.time;
}

static void on_batch(observer *self, unsigned unit, const unit_steps *steps) {
    plot_history *s = (plot_history *)self;
    const vfd_inputs oscillator = s->b->units->chip->oscillator.pin;
    for (size_t i = 0; unit == 0 && i < steps->count; i++) {
        const pin_step step = step_of(steps, i);
        /* The oscillator's own edges would crowd all others out of a clip. */
        const bool idle = oscillator && (step.inputs ^ s->last.inputs) == oscillator &&
                          step.rtl == s->last.rtl && step.probed == s->last.probed;
        if (!idle || s->start == NEVER)
            write_step(s, step);
        if (s->first_word == NEVER)
            note_landmarks(s, step);
        s->last = step;
    }
}

static void on_gap(observer *self, vfd_time from, vfd_time to) {
    plot_history *s = (plot_history *)self;
    (void)to;
    write_step(s, unseen_after(s->last, from));
}

static void on_levels(trace_sink *sink, unsigned pin, double low, double high) {
    struct traces *t = (struct traces *)sink;
    t->pins |= UINT64_C(1) << pin;
    t->low[pin] = low;
    t->high[pin] = high;
}

static void on_sample(trace_sink *sink, unsigned pin, vfd_time time, double volts) {
    struct traces *t = (struct traces *)sink;
    record_put(&t->samples, t->file, &(sample){time, pin, (float)volts}, sizeof(sample));
}

static void put_supplies(plot_history *s, vfd_time time) {
    for (supply_id id = 0; s->has_supplies && id < SUPPLY_ANALOG; id++)
        on_sample(&s->traces.sink, SUPPLY_PIN(id), time,
                  s->supplies.mv[id] == SUPPLY_UNSTATED ? NAN : s->supplies.mv[id] / 1e3);
}

static void on_supplies(observer *self, vfd_time time, const supply_levels *levels) {
    plot_history *s = (plot_history *)self;
    put_supplies(s, time);
    s->supplies = *levels;
    s->has_supplies = true;
    put_supplies(s, time);
}

plot_history *plot_history_open(const board *b) {
    const vfd_chip *chip = b->units->chip;
    plot_history *s = allocate(1, sizeof *s);
    *s = (plot_history){
        .observer = {.batch = on_batch, .gap = on_gap, .supplies = on_supplies},
        .traces = {.sink = {.levels = on_levels, .sample = on_sample}, .file = &s->file},
        .b = b,
        .clock = vfd_role_edges(chip, VFD_ROLE_CLOCK),
        .latch = vfd_role_edges(chip, VFD_ROLE_LATCH) | vfd_role_edges(chip, VFD_ROLE_SYNC),
        .start = NEVER,
        .first_clock = NEVER,
        .first_word = NEVER,
    };
    return s;
}

observer *plot_history_observer(plot_history *s) {
    return &s->observer;
}

trace_sink *plot_history_traces(plot_history *s) {
    return &s->traces.sink;
}

bool plot_history_finish(plot_history *s, error *err) {
    put_supplies(s, TIME_LIMIT + VFD_PERIOD(1) * 10); /* they hold to the end of any figure */
    if (!record_file_check(&s->file, "the pins for --plot", err))
        return false;
    return s->start != NEVER || fail(err, "--plot has nothing to draw, as no pin has a level");
}

vfd_time plot_history_first_word(const plot_history *s) {
    return s->first_word != NEVER    ? s->first_word
           : s->first_clock != NEVER ? s->first_clock
                                     : s->start;
}

bool plot_history_clip(plot_history *s, span wanted, clip *c) {
    history past = {0};
    packed_step now = {.parts = {0}};
    bool more;
    record_reader steps = {&s->steps, .file = &s->file};
    while ((more = read_step(&steps, &now)) && (now.step.time <= wanted.from || !past.pushed)) {
        if (wanted.from < wanted.to)
            past.pushed = 0;
        history_push(&past, now.step);
    }
    *c = (clip){0};
    history_copy(&past, c);
    for (; more && c->count + 1 < CLIP_STEPS; more = read_step(&steps, &now))
        c->steps[c->count++] = now.step;
    if (more)
        clip_end(c, now.step.time);
    record_reader_free(&steps);
    return !more || now.step.time >= wanted.to;
}

vfd_time plot_history_edge_start(plot_history *s, unsigned pin, bool rising, vfd_time end) {
    struct traces *t = &s->traces;
    const double level = t->low[pin] + (t->high[pin] - t->low[pin]) * (rising ? 0.1 : 0.9);
    vfd_time start = end;
    sample before = {.volts = NAN}, now;
    record_reader samples = {&t->samples, .file = t->file};
    while (before.time < end || isnan(before.volts)) {
        if (!record_get(&samples, &now, sizeof now))
            break;
        if (now.pin != pin)
            continue;
        const double share = (level - before.volts) / (now.volts - before.volts);
        if (share >= 0 && share <= 1 && (now.volts > before.volts) == rising)
            start = before.time + (vfd_time)(share * (double)(now.time - before.time));
        before = now;
    }
    record_reader_free(&samples);
    return start;
}

bool plot_history_has_traces(const plot_history *s) {
    return s->traces.pins;
}

void plot_history_fill_traces(plot_history *s, figure *f) {
    struct traces *t = &s->traces;
    for (lane *l = f->lanes; l < f->lanes + f->lane_count; l++)
        if (l->source == SHOW_SUPPLY)
            figure_open_trace(f, l, (pin_levels){0});
        else if (l->pin != NO_PIN && t->pins >> l->pin & 1)
            figure_open_trace(f, l, (pin_levels){t->low[l->pin], t->high[l->pin], true});
    record_reader samples = {&t->samples, .file = t->file};
    for (sample now; record_get(&samples, &now, sizeof now);)
        for (lane *l = f->lanes; l < f->lanes + f->lane_count; l++)
            if (l->pin == now.pin)
                figure_add_sample(f, l, now.time, now.volts);
    record_reader_free(&samples);
}

void plot_history_close(plot_history *s) {
    if (!s)
        return;
    record_list_free(&s->steps);
    record_list_free(&s->traces.samples);
    record_file_close(&s->file);
    free(s);
}
