#include "cli/job.h"
#include "cli/user_rtl.h"
#include "io/memory.h"
#include "io/progress.h"
#include "sources/oscillator.h"

void job_observe(job *j, observer *o) {
    o->next = j->setup.observers;
    j->setup.observers = o;
}

static bool simulate(job *j) {
    report *r = j->report;
    oscillator supply;
    pin_sink *bench = bench_open(&r->board, &j->setup, &r->result);
    pin_sink *sink = oscillator_insert(&supply, &r->board, bench);
    supply.progress = (progress){.out = j->options->capture.progress, .path = r->file};
    const bool played = j->source->play(j, sink);
    progress_clear(&supply.progress);
    bench_close(bench);
    return played &&
           (!supply.gave_up ||
            fail_at(&j->err, r->file, 0,
                    "no pin moves for over %d s, which is too long for the bench to supply the "
                    "oscillator; is the time base right?",
                    OSCILLATOR_MOST_SECONDS));
}

enum { TABLES = 3 };
static const job_table *const tables[TABLES] = {&job_observers, &job_judges, &job_writers};

static bool run_phase(job *j, job_phase phase) {
    for (size_t t = 0; t < TABLES; t++)
        for (const job_row *row = tables[t]->rows; row < tables[t]->rows + tables[t]->count; row++)
            if (row->at[phase] && !row->at[phase](j))
                return false;
    return true;
}

static void close_rows(job *j) {
    for (size_t t = 0; t < TABLES; t++)
        for (const job_row *row = tables[t]->rows; row < tables[t]->rows + tables[t]->count; row++)
            if (row->close)
                row->close(j);
}

void run_job(const options *o, const source_row *source, report *r, const char *vcd) {
    const double start = seconds_now();
    r->source = source->traits;
    job j = {o,
             source,
             r,
             vcd,
             o->tube,
             .setup = {.corner = r->corner,
                       .margin = r->margin,
                       .values_only = o->values_only,
                       .from_board = r->source.from_board,
                       .any_timing = r->source.random}};
    const bool ok = source->build(&j) && run_phase(&j, WIRE) &&
                    (!source->open || source->open(&j)) && open_replica(&j) &&
                    run_phase(&j, OPEN) && simulate(&j) &&
                    (!source->finish || source->finish(&j)) && run_phase(&j, FINISH);
    if (!ok)
        r->error = copy_text(j.err.text);

    close_rows(&j);
    close_replica(&j);
    if (source->close)
        source->close(&j);
    r->seconds = seconds_now() - start;
}
