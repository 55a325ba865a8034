#include "bench/result.h"
#include "io/memory.h"
#include "io/quantity.h"
#include <stdlib.h>

const char *const corner_names[] = {"zero", "min", "typ", "max"};

static void add_advice(result *r, const vfd_check *check, uint64_t expected) {
    finding *f = findings_add_advice(&r->findings, check->limit, check->first_violation);
    if (f->count == 1 && check->bound > 1)
        append(f->text, sizeof f->text, " %s, typically needs %s",
               format_duration(check->worst).text, format_duration(check->bound).text);
    f->count += check->violations - 1;
    f->expected += expected;
}

static limit_row *row_for(result *r, const vfd_chip *chip, const vfd_check *check) {
    for (size_t i = 0; i < r->limit_count; i++)
        if (r->limits[i].check.limit == check->limit &&
            r->limits[i].check.is_max == check->is_max &&
            r->limits[i].check.bound == check->bound && r->limits[i].chip == chip)
            return &r->limits[i];
    limit_row *row = PUSH(r->limits, r->limit_count);
    *row = (limit_row){.chip = chip, .check = {check->limit, check->is_max, .bound = check->bound}};
    return row;
}

static void merge(limit_row *row, unsigned unit, const vfd_check *more) {
    vfd_check *sum = &row->check;
    if (more->checked && (!sum->checked || (more->worst > sum->worst) == sum->is_max))
        sum->worst = more->worst;
    if (more->undecided && (!sum->undecided || more->closest < sum->closest))
        sum->closest = more->closest;
    if (more->violations && (!sum->violations || more->first_violation < sum->first_violation)) {
        sum->first_violation = more->first_violation;
        row->unit = unit;
    }
    sum->checked += more->checked;
    sum->undecided += more->undecided;
    sum->violations += more->violations;
}

void result_add_checks(result *r, unsigned unit, const vfd_chip *chip, const vfd_checker *checker,
                       const uint64_t *expected) {
    for (unsigned i = 0; i < checker->count; i++) {
        const vfd_check *check = &checker->checks[i];
        if (!(check->limit->flags & VFD_ADVISORY)) {
            limit_row *row = row_for(r, chip, check);
            merge(row, unit, check);
            row->expected += expected[i];
        } else if (check->violations) {
            add_advice(r, check, expected[i]);
        }
    }
}

void result_add_model_delays(result *r, const vfd_chip *chip, const vfd_checker *checker) {
    for (const vfd_check *c = checker->checks; c < checker->checks + checker->count; c++) {
        if (!c->checked)
            continue;
        limit_row *row = row_for(r, chip, c);
        if (!row->modelled || (c->worst > row->modelled) == c->is_max)
            row->modelled = c->worst;
        if (c->violations)
            findings_add_about(&r->findings, FINDING_MODEL_DELAY, c->limit->name,
                               c->first_violation, "the timed model itself misses %s",
                               c->limit->name);
    }
}

static void keep_earlier(vfd_time *first, bool happened, vfd_time time) {
    if (happened && time < *first)
        *first = time;
}

static bool finding_failed(const finding *f) {
    return f->fails && f->count > f->expected;
}

bool result_failed(const result *r, vfd_time *time) {
    vfd_time first = INT64_MAX;
    keep_earlier(&first, r->mismatches, r->first_mismatch.time);
    for (size_t i = 0; i < r->unmet_listed; i++)
        keep_earlier(&first, true, r->unmet[i].time);
    for (size_t i = 0; i < r->limit_count; i++)
        keep_earlier(&first, limit_failed(&r->limits[i]), r->limits[i].check.first_violation);
    for (size_t i = 0; i < r->findings.count; i++)
        keep_earlier(&first, finding_failed(&r->findings.items[i]), r->findings.items[i].first);
    if (time)
        *time = first;
    return first != INT64_MAX;
}

void result_free(result *r) {
    free(r->limits);
    free(r->measured.dissipations);
    free(r->unmet);
    findings_free(&r->findings);
    *r = (result){0};
}
