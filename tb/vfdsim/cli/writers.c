/* What a job writes, once every verdict is in. */
#include "cli/job.h"
#include "io/memory.h"
#include "io/output.h"
#include "io/quantity.h"
#include "reports/plot/plot.h"
#include "reports/tube/tube.h"
#include "reports/wave/wave.h"
#include "tools/learn/learn.h"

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

static bool draw_tube(job *j) {
    if (!j->options->png)
        return true;
    const tube_result *t = j->report->tube;
    const result *run = &j->report->result;
    if (t->snapshot && (t->snapshot->time < run->start || t->snapshot->time > run->end))
        return fail_at(&j->err, j->report->file, 0,
                       "--png-at is outside the run, which goes from %s to %s",
                       format_instant(run->start).text, format_instant(run->end).text);
    const picture *p = t->snapshot ? &t->snapshot->picture : &t->texts.picture;
    output png;
    const bool ok = output_open(&png, j->options->png, &j->err) &&
                    picture_write_png(&t->layout, p, png.file, &j->err) &&
                    output_commit(&png, &j->err);
    output_discard(&png);
    return ok;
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

static bool open_plot(job *j) {
    report *r = j->report;
    if (!j->options->plot)
        return true;
    j->plot_history = plot_history_open(&r->board);
    job_observe(j, plot_history_observer(j->plot_history));
    volts_forward(j->volts, plot_history_traces(j->plot_history));
    return true;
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

static const job_row rows[] = {
    /* clang-format off */
    {{NULL, open_words, finish_words}, close_words},
    {{NULL, NULL, draw_tube}, NULL},
    {{NULL, open_plot, finish_plot}, close_plot},
    {{NULL, open_wave, finish_wave}, close_wave},
    {{add_learner, open_learn, finish_learn}, close_learn},
    /* clang-format on */
};
const job_table job_writers = {rows, COUNT(rows)};
