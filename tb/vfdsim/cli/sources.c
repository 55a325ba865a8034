/* What can move the pins of a job. */
#include "cli/job.h"
#include "cli/user_rtl.h"
#include "io/clean.h"
#include "io/memory.h"
#include "sources/random.h"
#include "sources/vector/vector.h"
#include <inttypes.h>
#include <stdlib.h>

static bool open_vector(job *j) {
    report *r = j->report;
    r->board.vcc_mv = j->options->vcc_mv;
    j->vector = vector_open(r->file, &r->board, &j->err);
    if (j->vector && !j->tube_file)
        j->tube_file = vector_tube(j->vector);
    if (j->vector && !j->tube_file && vector_tube_line(j->vector))
        return fail_at(&j->err, r->file, vector_tube_line(j->vector),
                       "this is about the tube: give its file with --tube FILE");
    return j->vector &&
           (options_agree(j->options, &r->board, &j->err) || error_locate(&j->err, r->file, 0));
}

static bool play_vector(job *j, pin_sink *sink) {
    return vector_play(j->vector, sink, &j->err);
}

static void close_vector(job *j) {
    vector_close(j->vector);
}

static bool build_board(job *j) {
    report *r = j->report;
    return options_board(j->options, &r->board, &j->err) || error_locate(&j->err, r->file, 0);
}

static bool open_capture(job *j) {
    const options *o = j->options;
    report *r = j->report;
    j->capture = capture_open(r->file, &o->capture, &j->err);
    if (!j->capture || !capture_map(j->capture, &r->board, &r->map, &j->err))
        return false;
    j->setup.sample_period = r->sample_period = capture_sample_period(j->capture);
    j->setup.values_only |= capture_has_no_delays(j->capture);
    j->setup.running = r->running =
        o->start == START_BY_FORMAT ? capture_is_measured(j->capture) : o->start == START_RUNNING;
    return true;
}

static bool play_capture(job *j, pin_sink *sink) {
    capture_send_traces(j->capture, &j->volts->sink);
    return capture_play(j->capture, sink, &j->report->result.findings, &j->err);
}

static bool finish_capture(job *j) {
    capture_unmap_open_outputs(j->capture, &j->report->board, &j->report->map);
    j->report->time_grid = capture_time_grid(j->capture);
    capture_time_edges(j->capture, &j->report->result);
    return true;
}

static void close_capture(job *j) {
    capture_close(j->capture);
}

static bool open_random(job *j) {
    board *b = &j->report->board;
    if (!options_board(j->options, b, &j->err))
        return false;
    b->driven = UINT64_MAX;
    return b->pin_count || fail(&j->err, "the wiring leaves no host pin to drive");
}

static bool play_random(job *j, pin_sink *sink) {
    random_play(&j->report->board, j->report->seed, j->options->events, sink);
    return true;
}

/* Says how to reproduce the run. */
static bool finish_random(job *j) {
    const options *o = j->options;
    report *r = j->report;
    /* With no delays, the run can stop at the mismatch. */
    const bool shorten = r->result.mismatches && r->corner == VFD_CORNER_ZERO;
    char *name = shell_word(o->wiring ? o->wiring : o->chip), more[96] = "";
    if (o->chain)
        append(more, sizeof more, " --chain %" PRIu64, o->chain);
    if (o->vcc_mv)
        append(more, sizeof more, " --vcc %g", o->vcc_mv / 1e3);
    if (r->corner != VFD_CORNER_ZERO)
        append(more, sizeof more, " --corner %s", corner_names[r->corner]);
    char *replica = replica_flags(o);
    r->reproduce = format_text("vfdsim random %s %s%s%s --seed %" PRIu64 " --events %" PRIu64
                               " --vcd random.vcd",
                               o->wiring ? "--wiring" : "--chip", name, more, replica, r->seed,
                               shorten ? r->result.first_mismatch.event : o->events);
    free(replica);
    free(name);
    return true;
}

/* clang-format off */
const source_row vector_source = {{.scripted = true}, .build = open_vector, .play = play_vector, .close = close_vector};
const source_row random_source = {{.random = true}, .build = open_random, .play = play_random, .finish = finish_random};
const source_row capture_source = {{.from_board = true}, .build = build_board, .open = open_capture, .play = play_capture,
                                   .finish = finish_capture, .close = close_capture};
const source_row design_source = {{.from_board = true}, .is_design = true, .build = build_board, .open = open_design,
                                  .play = play_design, .close = close_design};
/* clang-format on */
