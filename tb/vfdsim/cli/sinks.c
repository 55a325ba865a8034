/* What can watch a job. */
#include "cli/job.h"
#include "io/output.h"
#include "reports/plot/plot.h"
#include "reports/wave/wave.h"
#include "tools/learn/learn.h"

static bool open_volts(job *j) {
    j->report->volts = volts_open(j->options->host_mv);
    return true;
}

static bool finish_volts(job *j) {
    report *r = j->report;
    volts_check(r->volts, &r->board, r->result.start, &r->result.findings);
    return true;
}

static bool open_bus(job *j) {
    report *r = j->report;
    if (r->kind == RUN_RANDOM) /* which sends nonsense on purpose */
        return true;
    j->bus = bus_open(&r->board, (bus_setup){j->setup.sample_period, j->setup.running},
                      &r->result.findings);
    job_observe(j, bus_observer(j->bus));
    bus_listen(j->bus, word_list_open(&r->words));
    return true;
}

static bool finish_bus(job *j) {
    report *r = j->report;
    if (!j->bus)
        return true;
    bus_finish(j->bus, r->result.end);
    word_list_finish(&r->words);
    if (r->kind != RUN_VECTOR) /* which may be about timing alone */
        word_list_judge(&r->words, &r->board, r->result.start, &r->result.findings);
    return true;
}

static void close_bus(job *j) {
    bus_close(j->bus);
}

static bool open_words(job *j) {
    if (!j->options->words)
        return true;
    if (!output_open(&j->words, j->options->words, &j->err))
        return false;
    bus_listen(j->bus, word_file_open(&j->word_file, &j->report->board, j->words.file));
    return true;
}

static bool finish_words(job *j) {
    if (j->words.file)
        word_file_finish(&j->word_file);
    return output_commit(&j->words, &j->err);
}

static void close_words(job *j) {
    word_file_free(&j->word_file);
    output_discard(&j->words);
}

static bool add_tube(job *j) {
    report *r = j->report;
    if (j->options->tube)
        r->tube = tube_open(j->options->tube, &r->board, &r->result.findings, &j->err);
    return !j->options->tube || r->tube;
}

static bool open_tube(job *j) {
    tube *t = j->report->tube;
    if (t) {
        job_observe(j, tube_observer(t));
        tube_join(t, j->bus);
    }
    return true;
}

static bool draw_tube(job *j) {
    output png;
    const bool ok = output_open(&png, j->options->png, &j->err) &&
                    tube_write_png(j->report->tube, png.file, &j->err) &&
                    output_commit(&png, &j->err);
    output_discard(&png);
    return ok;
}

static bool finish_tube(job *j) {
    report *r = j->report;
    if (!r->tube)
        return true;
    tube_finish(r->tube, r->result.end);
    tube_expect(r->tube, j->options->displays.items, j->options->displays.count);
    return !j->options->png || draw_tube(j);
}

static bool add_learner(job *j) {
    const options *o = j->options;
    if (o->text)
        j->learner =
            learner_open(o->text, o->grids.items, o->grids.count, &j->report->board, &j->err);
    return !o->text || j->learner;
}

static bool open_learn(job *j) {
    if (j->learner)
        job_observe(j, learner_observer(j->learner));
    return true;
}

static bool finish_learn(job *j) {
    const report *r = j->report;
    return !j->learner ||
           learner_finish(j->learner, r->file, &r->result, &r->words, stdout, &j->err);
}

static void close_learn(job *j) {
    learner_close(j->learner);
}

static bool open_wave(job *j) {
    if (!j->vcd)
        return true;
    if (j->options->waves && !make_parents(j->vcd, &j->err))
        return false;
    j->wave = wave_open(j->vcd, &j->report->board, j->ports, &j->err);
    if (j->wave)
        job_observe(j, wave_observer(j->wave));
    return j->wave;
}

static bool finish_wave(job *j) {
    return !j->wave || wave_commit(j->wave, &j->report->result, &j->report->save_file, &j->err);
}

static void close_wave(job *j) {
    wave_close(j->wave);
}

/* A delay counts only if the source holds that output: the timed model's own say nothing of it. */
static bool measured(const report *r, const limit_row *row) {
    const vfd_outputs outputs = row->check.limit->outputs;
    bool held = !outputs;
    for (const board_unit *u = r->board.units; u < r->board.units + r->board.unit_count; u++)
        held |= u->chip == row->chip && (u->probed & outputs);
    return held && row->check.checked;
}

/* A vector says for itself what it checks. Anything else must have measured something to pass. */
static bool finish_evidence(job *j) {
    const report *r = j->report;
    bool any = r->kind == RUN_VECTOR || r->kind == RUN_RANDOM || result_failed(&r->result, NULL);
    for (size_t i = 0; i < r->result.limit_count; i++)
        any |= measured(r, &r->result.limits[i]);
    return any || fail_at(&j->err, r->file, 0,
                          "no limit could be measured, so nothing was checked: the chip's pins "
                          "hardly move. Record at least one whole word, and check that each pin "
                          "has the right signal");
}

static bool finish_strict(job *j) {
    result *res = &j->report->result;
    caveats d = {0};
    add_caveats(&d, j->report);
    if (!j->options->strict || (!d.warnings && !d.undecided))
        return true;
    vfd_time first = res->end;
    for (size_t i = 0; i < res->findings.count; i++) {
        const finding *f = &res->findings.items[i];
        if (f->count > f->expected && f->first < first)
            first = f->first;
    }
    findings_add(&res->findings, FAILS, "strict", first, "--strict does not allow %s",
                 describe_caveats(d).text);
    return true;
}

/* A vector's failure names its line, which says more than a drawing in the report would. */
static bool open_plot(job *j) {
    report *r = j->report;
    if (r->kind == RUN_CAPTURE || r->kind == RUN_DESIGN || j->options->plot) {
        r->recorder = recorder_open(&r->board);
        job_observe(j, recorder_observer(r->recorder));
    }
    if (!j->options->plot)
        return true;
    j->plot_history = plot_history_open(&r->board, &j->err);
    if (j->plot_history) {
        job_observe(j, plot_history_observer(j->plot_history));
        volts_forward(r->volts, plot_history_traces(j->plot_history));
    }
    return j->plot_history;
}

static bool finish_plot(job *j) {
    const options *o = j->options;
    report *r = j->report;
    const plot_source run = {r->file,    r->corner,   r->sample_period, &r->board,
                             &r->result, r->recorder, j->plot_history,  o->plot_at};
    if (o->plot)
        r->plot = plot_write(&run, o->plot, &j->err);
    return !o->plot || r->plot;
}

static void close_plot(job *j) {
    plot_history_close(j->plot_history);
}

/* They open and finish in this order. Those that point at the first failure come after all that can
 * find one. */
const sink_row job_sinks[] = {
    /* clang-format off */
    {NULL, open_bus, finish_bus, close_bus},
    {NULL, open_words, finish_words, close_words},
    {NULL, open_volts, finish_volts, NULL},
    {add_tube, open_tube, finish_tube, NULL},
    {NULL, NULL, finish_evidence, NULL},
    {NULL, open_plot, finish_plot, close_plot},
    {NULL, NULL, finish_strict, NULL},
    {NULL, open_wave, finish_wave, close_wave},
    {add_learner, open_learn, finish_learn, close_learn},
    {0},
    /* clang-format on */
};
