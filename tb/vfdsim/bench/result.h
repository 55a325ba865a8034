/* What one run found. */
#ifndef TB_BENCH_RESULT_H
#define TB_BENCH_RESULT_H

#include "bench/board.h"
#include "bench/finding.h"
#include "bench/measurements.h"
#include <vfd/timing.h>

enum { RECENT_CHANGES = 6 };

/* One bound of one limit, over all the units of that chip. */
typedef struct {
    const vfd_chip *chip;
    vfd_check check;
    unsigned unit;     /* where it was first violated */
    uint64_t expected; /* the violations that the stimulus meant to cause */
    vfd_time modelled; /* in a board's run, the timed model's worst delay; 0 if it had none */
} limit_row;

typedef struct {
    vfd_time time;
    uint64_t event;
    unsigned unit, bit;
    const char *culprit;     /* "RTL", "timed model" or "capture" */
    vfd_outputs got, wanted; /* all of the unit's outputs */
    bool unknown;            /* the bit was x or z */
    struct input_change {
        vfd_time time;
        host_levels levels;
    } recent[RECENT_CHANGES + 1]; /* oldest first; the first gives the levels before the rest */
    unsigned recent_count;
} mismatch;

typedef struct {
    uint64_t events, mismatches;
    vfd_time start, end;
    mismatch first_mismatch;
    limit_row *limits;
    size_t limit_count;
    findings findings;
    measurements measured;
    struct unmet {
        uint64_t line;
        vfd_time time;
        char text[200];
    } *unmet; /* the first few failed expectations */
    size_t unmet_listed;
    uint64_t expectations, unmet_count;
} result;

/* Adds a unit's tallies. `expected` has a count for each of its checks. */
void result_add_checks(result *r, unsigned unit, const vfd_chip *chip, const vfd_checker *checker,
                       const uint64_t *expected);

/* Adds the delays of a unit's timed model, which were not measured on the board. */
void result_add_model_delays(result *r, const vfd_chip *chip, const vfd_checker *checker);

/* Whether it is a least time between inputs, to which a margin can be added. */
static inline bool takes_margin(const vfd_check *check) {
    return !check->is_max && !check->limit->outputs && !(check->limit->flags & VFD_ADVISORY);
}

static inline bool limit_failed(const limit_row *row) {
    return row->check.violations > row->expected;
}

/* The sample period that would settle a check's undecided times as they read now, and is no longer
 * than the bound itself; 0 if one of them reads as the bound. */
static inline vfd_time settling_period(const vfd_check *check) {
    return check->closest < check->bound ? check->closest : check->bound;
}

/* Whether the run failed, and if so when it first did. `time` may be null. */
bool result_failed(const result *r, vfd_time *time);

void result_free(result *r);

extern const char *const corner_names[VFD_CORNER_MAX + 1];

#endif
