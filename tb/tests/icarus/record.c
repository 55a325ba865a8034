/* A line of the stimulus file is a delay, a target and its levels. Target 0 is the host's pins, and
 * target n + 1 the probed outputs of unit n. The last line has target -1. */
#include "checks/bus/bus.h"
#include "checks/electrical/contention.h"
#include "icarus/icarus.h"
#include "io/memory.h"
#include <inttypes.h>
#include <stdlib.h>

void history_add(history *h, struct sample s) {
    if (h->count && h->samples[h->count - 1].time == s.time)
        h->count--;
    const struct sample *last = h->count ? &h->samples[h->count - 1] : NULL;
    if (!last || last->levels != s.levels || last->unknown != s.unknown)
        *PUSH(h->samples, h->count) = s;
}

static void put_line(recorder *r, vfd_time time, int target, uint64_t levels) {
    fprintf(r->stimulus, "%" PRId64 " %d %" PRIx64 "\n", time - r->time, target, levels);
    r->time = time;
}

static void on_batch(observer *self, unsigned unit, const unit_steps *steps) {
    const recorder *r = ((struct recorder_observer_state *)self)->recorder;
    unit_record *u = &r->units[unit];
    if (!u->outputs.count)
        u->first_probed = steps->probed;
    for (size_t i = 0; i < steps->count; i++) {
        history_add(&u->outputs,
                    (struct sample){.time = steps->events[i].time, .levels = steps->rtl[i]});
        *(r->ended ? &u->wrong_at_end : &u->wrong) |= steps->marks && steps->marks[i].mismatch;
    }
    vfd_checker_run(&u->intervals, steps->before, steps->events, steps->count);
    /* A link between different chips gives the bench's checker other rows. */
    const vfd_check *const theirs = steps->checker->checks, *const ours = u->intervals.checks;
    for (unsigned c = 0; c < u->intervals.count; c++)
        for (unsigned t = 0; t < steps->checker->count; t++)
            if (theirs[t].limit == ours[c].limit && theirs[t].is_max == ours[c].is_max)
                u->path_violations[c] = theirs[t].violations;
}

static void on_inputs(pin_sink *sink, vfd_time time, host_levels levels) {
    recorder *r = (recorder *)sink;
    put_line(r, time, 0, levels);
    r->first = time ? r->first : levels;
    r->bench->inputs(r->bench, time, levels);
    for (unsigned u = 0; !r->started && u < r->board->unit_count; u++)
        if (r->board->units[u].probed)
            put_line(r, time, (int)u + 1, r->units[u].first_probed);
    r->started = true;
}

static void on_unknown(pin_sink *sink, vfd_time time, host_levels pins) {
    recorder *r = (recorder *)sink;
    r->bench->unknown(r->bench, time, pins);
}

static void on_outputs(pin_sink *sink, vfd_time time, unsigned unit, vfd_outputs levels,
                       vfd_outputs unknown) {
    recorder *r = (recorder *)sink;
    r->bench->outputs(r->bench, time, unit, levels, unknown);
    put_line(r, time, (int)unit + 1, levels);
}

static void on_expect(pin_sink *sink, vfd_time time, const expectation *e) {
    recorder *r = (recorder *)sink;
    if (!r->pins_only)
        r->bench->expect(r->bench, time, e);
}

static void on_supplies(pin_sink *sink, vfd_time time, const supply_levels *levels) {
    (void)sink;
    (void)time;
    (void)levels;
}

static void on_end(pin_sink *sink, vfd_time time) {
    recorder *r = (recorder *)sink;
    put_line(r, time, -1, 0);
    bench_flush(r->bench);
    r->ended = true;
    r->bench->end(r->bench, time);
}

void recorder_open(recorder *r, const board *b, bench_options options, FILE *stimulus) {
    *r = (recorder){
        .sink = {on_inputs, on_unknown, on_outputs, on_expect, .end = on_end,
                 .supplies = on_supplies},
        .text_reader = {{.batch = on_batch}, r},
        .board = b,
        .stimulus = stimulus,
        .units = allocate(b->unit_count, sizeof *r->units),
    };
    for (unsigned u = 0; u < b->unit_count; u++)
        vfd_checker_init(
            &r->units[u].intervals, b->units[u].chip,
            &(vfd_setup){.vcc_mv = b->units[u].vcc_mv, .linked = board_linked(&b->units[u])});
    r->bus = bus_open(b, (bus_setup){0}, &r->result.findings);
    r->text_reader.observer.next = bus_observer(r->bus);
    if ((r->contention = contention_open(b, &r->result.findings)))
        bus_observer(r->bus)->next = contention_observer(r->contention);
    options.observers = &r->text_reader.observer;
    r->bench = bench_open(b, &options, &r->result);
}

void recorder_free(recorder *r) {
    bench_close(r->bench);
    bus_close(r->bus);
    free(r->contention);
    for (unsigned u = 0; u < r->board->unit_count; u++)
        free(r->units[u].outputs.samples);
    free(r->units);
    result_free(&r->result);
}
