#include "cli/job.h"
#include "cli/user_rtl.h"
#include "io/memory.h"
#include "io/progress.h"
#include "sources/oscillator.h"

void job_observe(job *j, observer *o) {
    o->next = j->setup.observers;
    j->setup.observers = o;
}

static bool simulate(job *j, const source_row *source) {
    report *r = j->report;
    oscillator supply;
    pin_sink *bench = bench_open(&r->board, &j->setup, &r->result);
    pin_sink *sink = oscillator_insert(&supply, &r->board, bench);
    supply.progress = (progress){.out = j->options->capture.progress, .path = r->file};
    const bool played = source->play(j, sink);
    progress_clear(&supply.progress);
    bench_close(bench);
    return played &&
           (!supply.gave_up ||
            fail_at(&j->err, r->file, 0,
                    "no pin moves for over %d s, which is too long for the bench to supply the "
                    "oscillator; is the time base right?",
                    OSCILLATOR_MOST_SECONDS));
}

void run_job(const options *o, report *r, const char *vcd) {
    const double start = seconds_now();
    const source_row *source = &job_sources[r->kind];
    job j = {o, r, vcd, .setup = {.corner = r->corner, .values_only = o->values_only}};
    bool ok = source->build(&j);
    for (const sink_row *sink = job_sinks; ok && sink->finish; sink++)
        ok = !sink->wire || sink->wire(&j);
    ok = ok && (!source->open || source->open(&j)) && open_replica(&j);
    for (const sink_row *sink = job_sinks; ok && sink->finish; sink++)
        ok = !sink->open || sink->open(&j);
    ok = ok && simulate(&j, source) && (!source->finish || source->finish(&j));
    for (const sink_row *sink = job_sinks; ok && sink->finish; sink++)
        ok = sink->finish(&j);
    if (!ok)
        r->error = copy_text(j.err.text);

    for (const sink_row *sink = job_sinks; sink->finish; sink++)
        if (sink->close)
            sink->close(&j);
    close_replica(&j);
    if (source->close)
        source->close(&j);
    r->seconds = seconds_now() - start;
}
