/* One run: joins a source to the bench, and the bench to its sinks. */
#include "cli/commands.h"
#include "harness/bench.h"
#include "io/clean.h"
#include "io/memory.h"
#include "io/output.h"
#include "sinks/wave/wave.h"
#include "sources/oscillator.h"
#include "sources/random.h"
#include "sources/vector/vector.h"
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
    const options *options;
    report *report;
    vector *vector;
    capture *capture;
    wave *wave;
    error err;
} job;

static bool open_source(job *j) {
    const options *o = j->options;
    report *r = j->report;
    switch (r->kind) {
    case RUN_VECTOR:
        r->board.vcc_mv = o->vcc_mv;
        j->vector = vector_open(r->file, &r->board, &j->err);
        return j->vector &&
               (options_agree(o, &r->board, &j->err) || error_locate(&j->err, r->file, 0));
    case RUN_CAPTURE:
        if (!options_board(o, &r->board, &j->err))
            return error_locate(&j->err, r->file, 0);
        j->capture = capture_open(r->file, &o->capture, &j->err);
        if (!j->capture || !capture_map(j->capture, &r->board, &r->map, &j->err))
            return false;
        r->sample_period = capture_sample_period(j->capture);
        return true;
    default:
        if (!options_board(o, &r->board, &j->err))
            return false;
        r->board.driven = UINT64_MAX;
        return r->board.pin_count || fail(&j->err, "the wiring leaves no host pin to drive");
    }
}

static bool play(job *j, pin_sink *sink) {
    report *r = j->report;
    if (j->vector)
        return vector_play(j->vector, sink, &j->err);
    if (j->capture)
        return capture_play(j->capture, sink, &r->result.findings, &j->err);
    random_play(&r->board, r->seed, j->options->events, sink);
    return true;
}

static void observe(bench_options *setup, observer *o) {
    o->next = setup->observers;
    setup->observers = o;
}

static bool draw_tube(job *j) {
    output png;
    const bool ok = output_open(&png, j->options->png, &j->err) &&
                    tube_write_png(j->report->tube, png.file, &j->err) &&
                    output_commit(&png, &j->err);
    output_discard(&png);
    return ok;
}

static bool simulate(job *j, const char *vcd) {
    const options *o = j->options;
    report *r = j->report;
    bench_options setup = {.corner = r->corner,
                           .sample_period = r->sample_period,
                           .values_only = o->values_only,
                           .any_timing = r->kind == RUN_RANDOM};
    if (o->tube) {
        if (!(r->tube = tube_open(o->tube, &r->board, &j->err)))
            return false;
        observe(&setup, tube_observer(r->tube));
    }
    if (vcd) {
        if ((o->waves && !make_parents(vcd, &j->err)) ||
            !(j->wave = wave_open(vcd, &r->board, &j->err)))
            return false;
        observe(&setup, wave_observer(j->wave));
    }

    oscillator supply;
    pin_sink *bench = bench_open(&r->board, &setup, &r->result);
    const bool played = play(j, oscillator_insert(&supply, &r->board, bench));
    bench_close(bench);
    if (!played)
        return false;
    if (supply.gave_up)
        return fail_at(&j->err, r->file, 0,
                       "no pin moves for over %d s, which is too long for the bench to supply the "
                       "oscillator; is the time base right?",
                       OSCILLATOR_MOST_SECONDS);
    if (r->tube)
        tube_finish(r->tube, r->result.end, &r->result.findings);
    return (!j->wave || wave_commit(j->wave, &r->result, &r->save_file, &j->err)) &&
           (!o->png || draw_tube(j));
}

static char *how_to_reproduce(const options *o, const report *r) {
    /* With no delays, the run can stop at the mismatch. */
    const bool shorten = r->result.mismatches && r->corner == VFD_CORNER_ZERO;
    char *name = shell_word(o->wiring ? o->wiring : o->chip), more[96] = "";
    if (o->chain)
        append(more, sizeof more, " --chain %" PRIu64, o->chain);
    if (o->vcc_mv)
        append(more, sizeof more, " --vcc %g", o->vcc_mv / 1e3);
    if (r->corner != VFD_CORNER_ZERO)
        append(more, sizeof more, " --corner %s", corner_names[r->corner]);
    char *line = format_text("vfdsim random %s %s%s --seed %" PRIu64 " --events %" PRIu64
                             " --vcd random.vcd",
                             o->wiring ? "--wiring" : "--chip", name, more, r->seed,
                             shorten ? r->result.first_mismatch.event : o->events);
    free(name);
    return line;
}

void run_job(const options *o, report *r, const char *vcd) {
    job j = {.options = o, .report = r};
    if (!open_source(&j) || !simulate(&j, vcd))
        r->error = copy_text(j.err.text);
    else if (r->kind == RUN_RANDOM)
        r->reproduce = how_to_reproduce(o, r);
    wave_close(j.wave);
    vector_close(j.vector);
    if (j.capture)
        capture_close(j.capture);
}
