/* What weighs a whole job, once its observers have finished. */
#include "checks/repairs/consequences.h"
#include "cli/job.h"
#include "io/memory.h"
#include <string.h>

/* A delay counts only if the source holds that output: the timed model's own say nothing of it. */
static bool measured(const report *r, const limit_row *row) {
    const vfd_outputs outputs = row->check.limit->outputs;
    bool held = !outputs;
    for (const board_unit *u = r->board.units; u < r->board.units + r->board.unit_count; u++)
        held |= u->chip == row->chip && (u->probed & outputs);
    return held && row->check.checked;
}

/* Someone's board or design must have measured something to pass. */
static bool judge_evidence(job *j) {
    const report *r = j->report;
    bool any = !r->source.from_board || result_failed(&r->result, NULL);
    bool has_intervals = false;
    for (size_t i = 0; i < r->result.limit_count; i++) {
        any |= measured(r, &r->result.limits[i]);
        has_intervals |= !r->result.limits[i].check.limit->outputs;
    }
    if (!any && !has_intervals)
        return fail_at(&j->err, r->file, 0,
                       "the %s has no limit between its inputs, so nothing was checked: give its "
                       "chip file some under [limits]",
                       board_label(&r->board).text);
    return any || fail_at(&j->err, r->file, 0,
                          "no limit could be measured, so nothing was checked: the chip's pins "
                          "hardly move. Record at least one whole word, and check that each pin "
                          "has the right signal");
}

static bool is_allowed(const options *o, const finding *f) {
    for (size_t i = 0; i < o->allowed.count; i++)
        if (strcmp(o->allowed.items[i], f->name) == 0)
            return true;
    return false;
}

static bool judge_strict(job *j) {
    result *res = &j->report->result;
    caveats d = {0};
    add_caveats(&d, j->report);
    vfd_time first = res->end;
    for (const finding *f = res->findings.items; f < res->findings.items + res->findings.count;
         f++) {
        if (f->count <= f->expected)
            continue;
        if (!f->fails && is_allowed(j->options, f))
            d.warnings--;
        else if (f->first < first)
            first = f->first;
    }
    if (j->options->strict && (d.warnings || d.undecided))
        findings_add(&res->findings, FINDING_STRICT, first, "--strict does not allow %s",
                     describe_caveats(d).text);
    return true;
}

static bool judge_consequences(job *j) {
    report *r = j->report;
    drop_consequences(&r->result, r->words.total / r->board.unit_count, j->options->allowed.items,
                      j->options->allowed.count);
    return true;
}

static const job_row rows[] = {
    {.at[FINISH] = judge_consequences},
    {.at[FINISH] = judge_evidence},
    {.at[FINISH] = judge_strict},
};
const job_table job_judges = {rows, COUNT(rows)};
