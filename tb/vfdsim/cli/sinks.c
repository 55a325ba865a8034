/* What can watch a job. */
#include "cli/job.h"
#include "io/output.h"
#include "sinks/wave/wave.h"

static bool open_volts(job *j) {
    j->report->volts = volts_open(j->options->host_mv);
    return true;
}

static bool finish_volts(job *j) {
    report *r = j->report;
    volts_check(r->volts, &r->board, r->result.start, &r->result.findings);
    return true;
}

static bool open_tube(job *j) {
    report *r = j->report;
    if (!j->options->tube)
        return true;
    r->tube = tube_open(j->options->tube, &r->board, &j->err);
    if (r->tube)
        job_observe(j, tube_observer(r->tube));
    return r->tube;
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
    if (r->tube)
        tube_finish(r->tube, r->result.end, &r->result.findings);
    return !j->options->png || draw_tube(j);
}

static bool open_wave(job *j) {
    if (!j->vcd)
        return true;
    if (j->options->waves && !make_parents(j->vcd, &j->err))
        return false;
    j->wave = wave_open(j->vcd, &j->report->board, &j->err);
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

/* They open and finish in this order. Those that point at the first failure come after all that can
 * find one. */
const sink_row job_sinks[] = {
    {open_volts, finish_volts, NULL},
    {open_tube, finish_tube, NULL},
    {open_wave, finish_wave, close_wave},
    {0},
};
