/* What watches the bench during a job. */
#include "checks/electrical/contention.h"
#include "checks/electrical/loads.h"
#include "checks/electrical/supply_check.h"
#include "checks/repairs/repairs.h"
#include "checks/tube/tube.h"
#include "cli/job.h"
#include "io/memory.h"
#include <stdlib.h>

static bool open_volts(job *j) {
    report *r = j->report;
    j->volts = volts_open(j->options->host_mv, &r->board, &r->result);
    job_observe(j, &j->volts->observer);
    return true;
}

static bool finish_volts(job *j) {
    volts_check(j->volts);
    return true;
}

static void close_volts(job *j) {
    free(j->volts);
}

static bool open_supplies(job *j) {
    report *r = j->report;
    if (supplies_move(&r->board)) {
        j->supply_check = supply_check_open(&r->board, r->source.from_board || r->tube, &r->result);
        job_observe(j, supply_check_observer(j->supply_check));
    }
    return true;
}

static bool finish_supplies(job *j) {
    if (j->supply_check)
        supply_check_finish(j->supply_check);
    return true;
}

static void close_supplies(job *j) {
    supply_check_close(j->supply_check);
}

static bool open_contention(job *j) {
    report *r = j->report;
    if (!r->source.random && (j->contention = contention_open(&r->board, &r->result.findings)))
        job_observe(j, contention_observer(j->contention));
    return true;
}

static bool finish_contention(job *j) {
    if (j->contention)
        contention_finish(j->contention);
    return true;
}

static void close_contention(job *j) {
    free(j->contention);
}

static bool open_bus(job *j) {
    report *r = j->report;
    if (r->source.random)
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
    if (r->source.from_board) /* a script may be about timing alone */
        bus_judge_words(&r->words, &r->board, r->result.start, &r->result.findings);
    return true;
}

static void close_bus(job *j) {
    bus_close(j->bus);
}

static bool add_tube(job *j) {
    report *r = j->report;
    if (!j->tube_file)
        return true;
    r->tube = allocate(1, sizeof *r->tube);
    j->tube = tube_open(j->tube_file, &r->board, r->tube, &r->result.findings, &j->err);
    if (j->tube && j->options->png_at)
        tube_keep_picture(j->tube, j->options->png_at->from);
    return j->tube;
}

static bool open_tube(job *j) {
    tube *t = j->tube;
    if (t) {
        job_observe(j, tube_observer(t));
        tube_join(t, j->bus);
        tube_expect(t, j->options->displays.items, j->options->displays.count);
    }
    return true;
}

static bool finish_tube(job *j) {
    if (j->tube)
        tube_finish(j->tube, j->report->result.end);
    return true;
}

static void close_tube(job *j) {
    tube_close(j->tube);
}

static bool open_repairs(job *j) {
    report *r = j->report;
    if (!j->bus)
        return true;
    const trial_setup setup = {&r->board, r->tube ? &r->tube->layout : NULL,
                               j->setup.sample_period};
    j->repairs = repairs_open(setup, j->setup.running, j->bus, &r->result.findings);
    job_observe(j, repairs_observer(j->repairs));
    return true;
}

static bool finish_repairs(job *j) {
    const report *r = j->report;
    if (j->repairs)
        repairs_finish(j->repairs, r->result.end, r->tube ? &r->tube->texts : NULL);
    return true;
}

static void close_repairs(job *j) {
    repairs_close(j->repairs);
}

static bool open_loads(job *j) {
    report *r = j->report;
    if (r->tube && (j->loads = loads_open(&r->tube->layout, &r->board, &r->result)))
        job_observe(j, loads_observer(j->loads));
    return true;
}

static bool finish_loads(job *j) {
    if (j->loads)
        loads_finish(j->loads);
    return true;
}

static void close_loads(job *j) {
    loads_close(j->loads);
}

/* A script's failure names its line, which says more than a drawing in the report would. */
static bool open_recorder(job *j) {
    report *r = j->report;
    if (r->source.from_board || j->options->plot) {
        r->recorder = recorder_open(&r->board);
        job_observe(j, recorder_observer(r->recorder));
    }
    return true;
}

static const job_row rows[] = {
    /* clang-format off */
    {{NULL, open_bus, finish_bus}, close_bus},
    {{NULL, open_volts, finish_volts}, close_volts},
    {{NULL, open_supplies, finish_supplies}, close_supplies},
    {{NULL, open_contention, finish_contention}, close_contention},
    {{NULL, open_loads, finish_loads}, close_loads},
    {{add_tube, open_tube, finish_tube}, close_tube},
    {{NULL, open_repairs, finish_repairs}, close_repairs},
    {{NULL, open_recorder, NULL}, NULL},
    /* clang-format on */
};
const job_table job_observers = {rows, COUNT(rows)};
