#include "sources/design/design.h"
#include "io/memory.h"
#include "io/progress.h"
#include "io/quantity.h"
#include "sources/design/feedback.h"
#include "sources/design/outputs.h"
#include "sources/design/reset_filter.h"
#include "sources/design/stimulus.h"
#include "sources/design/trace.h"
#include "sources/mapping/map.h"
#include <stdlib.h>

enum { STEPS_PER_BLOCK = 1 << 12 }; /* of the progress line */

/* The chip's output reaches the design this long after it moves, so that it never acts in the
 * instant that caused it. */
#define FEEDBACK_DELAY ((vfd_time)1)

/* In one instant, the clocks move and the delays end, and then the other inputs change. The pins
 * are read once, when time moves on. */
struct design {
    pin_sink stimulus_sink;
    const char *path;
    instance *instance;
    inputs inputs;
    stimulus stimulus;
    feedback feedback;
    outputs outputs;
    trace trace;
    reset_filter filter;
    findings early_notes; /* from before the run */
    progress progress;

    glue_run run;
    vfd_time duration, release;
    vfd_time feedback_due;
    vfd_time told, stimulated; /* the last instant that was read, and that the stimulus acted in */
    uint64_t judged;           /* of the stimulus's expectations */
    unsigned steps;            /* that are left of this block */
};

static bool choose_duration(design *d, const design_options *o, error *err) {
    const stimulus *s = &d->stimulus;
    d->duration = o->duration ? o->duration : s->length;
    if (s->last_time > d->duration)
        return fail_at(err, o->stimulus, s->last_line,
                       "this is due at %s, after the run has ended; leave --for out",
                       format_instant(s->last_time).text);
    return inputs_time_reset(&d->inputs, d->duration, &d->release, err) ||
           error_locate(err, d->path, 0);
}

static bool connect(design *d, const design_options *options, const capture_options *capture,
                    board *b, pin_map *map, error *err) {
    if (!inputs_start(&d->inputs, d->instance, options, err) ||
        !feedback_start(&d->feedback, &d->inputs, b, capture, err) ||
        !outputs_start(&d->outputs, &d->inputs, b, &d->early_notes, err))
        return false;
    const text_list *pins = &d->feedback.other_pins;
    const map_request request = {pins->items, pins->count, .host_only = true};
    if (!map_signals(&d->outputs.player, &request, b, map, err))
        return false;
    feedback_map(&d->feedback, map);
    trace_open(&d->trace, d->instance, &d->outputs.ports);
    return true;
}

design *design_open(const rtl *r, const char *path, const design_options *options,
                    const capture_options *capture, board *b, pin_map *map, error *err) {
    design *d = allocate(1, sizeof *d);
    d->path = path;
    d->instance = instance_create(r);
    d->progress = (progress){.out = capture->progress, .path = path};
    if ((connect(d, options, capture, b, map, err) || error_locate(err, path, 0)) &&
        (!options->stimulus ||
         stimulus_open(&d->stimulus, options->stimulus, &d->inputs, b, err)) &&
        choose_duration(d, options, err))
        return d;
    design_close(d);
    return NULL;
}

source_ports *design_ports(design *d) {
    return &d->outputs.ports;
}

uint64_t design_tube_line(const design *d) {
    return d->stimulus.vector ? vector_tube_line(d->stimulus.vector) : 0;
}

static vfd_time now(const design *d) {
    return d->instance->host.time;
}

static void settle(design *d) {
    d->run.delay_due = d->instance->rtl->design->eval(d->instance->model, now(d));
}

/* Has the bench hear of all that the pins did before `time`. */
static void send_before(design *d, vfd_time time) {
    error passed;
    player_advance(&d->outputs.player, time, &passed);
}

static void end_instant(design *d) {
    if (d->told == now(d))
        return;
    d->told = now(d);
    if (outputs_tell(&d->outputs, now(d)) && d->feedback.count)
        d->feedback_due = now(d) + FEEDBACK_DELAY;
    trace_tell(&d->trace, now(d));
    if (now(d) == d->release)
        outputs_warn_of_floating(&d->outputs, now(d));
}

static void feed_back(design *d) {
    send_before(d, now(d));
    const vfd_time due = feedback_apply(&d->feedback, &d->filter.sink, now(d) - FEEDBACK_DELAY);
    d->feedback_due = due == INT64_MAX ? due : due + FEEDBACK_DELAY;
    settle(d);
}

static void end_reset(design *d) {
    send_before(d, now(d));
    d->outputs.player.moved = d->outputs.floated = 0;
    inputs_flip_resets(&d->inputs);
    settle(d);
}

/* Leaves the instant at `until` open. */
static void run_to(design *d, vfd_time until) {
    while (now(d) < until) {
        end_instant(d);
        vfd_time stop = MIN(until, d->feedback_due);
        if (now(d) < d->release)
            stop = MIN(stop, d->release);
        const unsigned most = d->outputs.ports.change ? 1 : d->steps; /* a waveform has them all */
        d->steps -= most - d->instance->rtl->design->run(d->instance->model, &d->run, stop, most);
        if (now(d) == d->release)
            end_reset(d);
        if (now(d) == d->feedback_due)
            feed_back(d);
        if (!d->steps) {
            d->steps = STEPS_PER_BLOCK;
            progress_show(&d->progress, (double)now(d) / (double)d->duration, now(d));
        }
    }
}

static void on_stimulus(pin_sink *sink, vfd_time time, host_levels levels) {
    design *d = (design *)sink;
    if (time > d->duration)
        return;
    run_to(d, time);
    stimulus_apply(&d->stimulus, levels);
    settle(d);
    d->stimulated = time;
}

/* As in any vector, an expectation sees its own instant only if a statement has acted in that. */
static void on_expectation(pin_sink *sink, vfd_time time, const expectation *e) {
    design *d = (design *)sink;
    run_to(d, time);
    if (d->stimulated == time)
        end_instant(d);
    send_before(d, time + (d->stimulated == time));
    if (!d->outputs.player.started)
        return;
    d->judged++;
    d->filter.sink.expect(&d->filter.sink, time, e);
}

static void on_stimulus_end(pin_sink *sink, vfd_time time) {
    (void)sink, (void)time;
}

static void simulate(void *self) {
    design *d = self;
    settle(d);
    /* The reset begins with an edge, since an asynchronous one waits for that. */
    inputs_flip_resets(&d->inputs);
    settle(d);
    error never;
    if (d->stimulus.vector)
        vector_play(d->stimulus.vector, &d->stimulus_sink, &never);
    run_to(d, d->duration);
}

static void append_idle_inputs(const design *d, error *err) {
    size_t idle = 0;
    for (const glue_port *p = d->instance->rtl->design->ports; p->name; p++)
        if (p->direction == PORT_INPUT && !parts_hold(&d->inputs.driven, whole_port(p)) &&
            !parts_hold(&d->inputs.pulled, whole_port(p)))
            append(err->text, sizeof err->text, "%s %s",
                   idle++ ? "," : "\n  these inputs stay low, with no --clock, --reset or --set:",
                   p->name);
}

/* Nothing passes by default: a design that leaves a pin open, or never clocks the chip, has checked
 * nothing. A few clocks during the reset alone are what a reset of the wrong polarity gives. */
static bool check_activity(const design *d, error *err) {
    const player *p = &d->outputs.player;
    const board *b = d->outputs.board;
    const host_levels moved =
        p->moved | (d->filter.judged & d->filter.latches ? d->filter.judged : 0);
    const host_pin *still = NULL;
    for (const host_pin *pin = b->pins; pin < b->pins + b->pin_count; pin++) {
        if (host_mask(pin) & p->words[HOST_WORD].bound & ~p->known)
            return fail_at(err, d->path, 0,
                           "nothing in the design drives the output that is on %s, so it floats\n"
                           "  look for a misspelt name, or tie the pin with --pin, or pull the "
                           "port with --pull",
                           pin->name);
        if (!still && host_mask(pin) & p->clocks & ~moved)
            still = pin;
    }
    if (!still)
        return true;
    if (d->outputs.floated & host_mask(still))
        return fail_at(err, d->path, 0,
                       "the clock never moves: the design drives the chip's %s to one level, and "
                       "otherwise leaves it z\n"
                       "  if the board pulls it, as for an open drain, give --pull PORT=high",
                       still->name);
    error_set(
        err, d->path, 0, "the clock never moves: the design makes no edge on the chip's %s in %s%s",
        still->name, format_instant(now(d)).text, d->release ? ", once its reset is over" : "");
    if (d->instance->state == FINISHED)
        append(err->text, sizeof err->text, ", and then it %s", d->instance->why);
    append_idle_inputs(d, err);
    if (d->release)
        append(err->text, sizeof err->text, "\n  a reset that is active low is --reset '!PORT'");
    return false;
}

bool design_play(design *d, pin_sink *sink, findings *notes, error *err) {
    d->stimulus_sink =
        (pin_sink){.inputs = on_stimulus, .expect = on_expectation, .end = on_stimulus_end};
    d->run = (glue_run){.clocks = d->inputs.clocks, .clock_count = d->inputs.clock_count};
    d->feedback_due = INT64_MAX;
    d->told = -1;
    d->steps = STEPS_PER_BLOCK;
    player *p = &d->outputs.player;
    p->sink = reset_filter_insert(&d->filter, d->outputs.board, d->release, sink);
    p->notes = notes;
    findings_merge(notes, &d->early_notes);
    outputs_watch(&d->outputs);

    instance_run(d->instance, simulate, d);
    end_instant(d);
    player_finish(p);
    progress_clear(&d->progress);
    if (d->instance->state == REFUSED)
        return fail_at(err, d->path, 0, "%s", d->instance->why);
    /* A $finish must not let the expectations after it pass unjudged. */
    const bool is_short = d->judged < d->stimulus.expectations;
    instance_finish(d->instance, "the design", is_short ? FAILS : WARNS, now(d), notes);

    const bool has_failed = d->instance->state != RUNNING && d->instance->state != FINISHED;
    if (!has_failed && !check_activity(d, err))
        return false;
    if (is_short && d->instance->state == RUNNING)
        return fail_at(err, d->path, 0,
                       "the stimulus expects something while the chip's pins still float");
    if (!p->started) /* it failed before its pins had levels */
        p->sink->inputs(p->sink, 0, p->words[HOST_WORD].levels);
    p->sink->end(p->sink, now(d));
    return true;
}

void design_close(design *d) {
    if (!d)
        return;
    findings_free(&d->early_notes);
    trace_close(&d->trace);
    outputs_free(&d->outputs);
    feedback_free(&d->feedback);
    stimulus_close(&d->stimulus);
    inputs_free(&d->inputs);
    instance_destroy(d->instance);
    free(d);
}
