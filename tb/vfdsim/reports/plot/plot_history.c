#include "reports/plot/plot_history.h"
#include "io/memory.h"
#include "reports/plot/tape.h"
#include <math.h>
#include <stdlib.h>

#define NEVER INT64_MAX

typedef struct {
    vfd_time time;
    unsigned pin;
    float volts;
} sample;

typedef union {
    float volts;
    uint32_t bits;
} float_bits;

static bool read_sample(tape *t, sample *s) {
    const uint64_t *w = t->last.words;
    const bool more = tape_read(t);
    *s = (sample){(vfd_time)w[0], (unsigned)w[1], (float_bits){.bits = (uint32_t)w[2]}.volts};
    return more;
}

static bool read_step(tape *t, pin_step *s) {
    const uint64_t *w = t->last.words;
    const bool more = tape_read(t);
    *s = (pin_step){(vfd_time)w[0], (vfd_inputs)w[1], w[2], w[3], w[4], w[5], w[6]};
    return more;
}

static void write_step(tape *t, pin_step s) {
    tape_write(t,
               (record){{(uint64_t)s.time, s.inputs, s.ref, s.rtl, s.probed, s.unknown, s.unseen}});
}

struct plot_history {
    observer observer;
    struct traces {
        trace_sink sink;
        tape samples;
        uint64_t pins; /* a bit for each that has a trace */
        double low[BOARD_MAX_PINS], high[BOARD_MAX_PINS];
    } traces;
    const board *b;
    tape steps;
    pin_step last;
    vfd_edges clock, latch;
    vfd_time start, first_clock, first_word;
};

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
            write_step(&s->steps, step);
        if (s->first_word == NEVER)
            note_landmarks(s, step);
        s->last = step;
    }
}

static void on_gap(observer *self, vfd_time from, vfd_time to) {
    plot_history *s = (plot_history *)self;
    (void)to;
    write_step(&s->steps, unseen_after(s->last, from));
}

static void on_levels(trace_sink *sink, unsigned pin, double low, double high) {
    struct traces *t = (struct traces *)sink;
    t->pins |= UINT64_C(1) << pin;
    t->low[pin] = low;
    t->high[pin] = high;
}

static void on_sample(trace_sink *sink, unsigned pin, vfd_time time, double volts) {
    tape_write(&((struct traces *)sink)->samples,
               (record){{(uint64_t)time, pin, (float_bits){(float)volts}.bits}});
}

plot_history *plot_history_open(const board *b, error *err) {
    const vfd_chip *chip = b->units->chip;
    plot_history *s = allocate(1, sizeof *s);
    *s = (plot_history){
        .observer = {.batch = on_batch, .gap = on_gap},
        .traces.sink = {.levels = on_levels, .sample = on_sample},
        .b = b,
        .clock = VFD_RISE(vfd_role_pins(chip, VFD_ROLE_CLOCK)),
        .latch = VFD_RISE(vfd_role_pins(chip, VFD_ROLE_LATCH) | vfd_role_pins(chip, VFD_ROLE_SYNC)),
        .start = NEVER,
        .first_clock = NEVER,
        .first_word = NEVER,
    };
    if (tape_open(&s->steps, err) && tape_open(&s->traces.samples, err))
        return s;
    plot_history_close(s);
    return NULL;
}

observer *plot_history_observer(plot_history *s) {
    return &s->observer;
}

trace_sink *plot_history_traces(plot_history *s) {
    return &s->traces.sink;
}

bool plot_history_finish(plot_history *s, error *err) {
    if (!tape_finish(&s->steps, err) || !tape_finish(&s->traces.samples, err))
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
    pin_step step;
    bool more;
    tape_rewind(&s->steps);
    while ((more = read_step(&s->steps, &step)) && (step.time <= wanted.from || !past.pushed)) {
        if (wanted.from < wanted.to)
            past.pushed = 0;
        history_push(&past, step);
    }
    *c = (clip){0};
    history_copy(&past, c);
    for (; more && c->count + 1 < CLIP_STEPS; more = read_step(&s->steps, &step))
        c->steps[c->count++] = step;
    if (more)
        clip_end(c, step.time);
    return !more || step.time >= wanted.to;
}

vfd_time plot_history_edge_start(plot_history *s, unsigned pin, bool rising, vfd_time end) {
    struct traces *t = &s->traces;
    const double level = t->low[pin] + (t->high[pin] - t->low[pin]) * (rising ? 0.1 : 0.9);
    vfd_time start = end;
    sample before = {.volts = NAN}, now;
    tape_rewind(&t->samples);
    while (before.time < end || isnan(before.volts)) {
        if (!read_sample(&t->samples, &now))
            break;
        if (now.pin != pin)
            continue;
        const double share = (level - before.volts) / (now.volts - before.volts);
        if (share >= 0 && share <= 1 && (now.volts > before.volts) == rising)
            start = before.time + (vfd_time)(share * (double)(now.time - before.time));
        before = now;
    }
    return start;
}

bool plot_history_has_traces(const plot_history *s) {
    return s->traces.pins;
}

void plot_history_fill_traces(plot_history *s, figure *f) {
    struct traces *t = &s->traces;
    for (lane *l = f->lanes; l < f->lanes + f->lane_count; l++)
        if (l->pin != NO_PIN && t->pins >> l->pin & 1)
            figure_open_trace(f, l, (pin_levels){t->low[l->pin], t->high[l->pin], true});
    tape_rewind(&t->samples);
    for (sample now; read_sample(&t->samples, &now);)
        for (lane *l = f->lanes; l < f->lanes + f->lane_count; l++)
            if (l->pin == now.pin)
                figure_add_sample(f, l, now.time, now.volts);
}

void plot_history_close(plot_history *s) {
    if (!s)
        return;
    tape_close(&s->steps);
    tape_close(&s->traces.samples);
    free(s);
}
