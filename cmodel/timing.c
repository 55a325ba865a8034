/* What an input change does to each interval depends only on the levels before and after it, so
 * the limit table is compiled into one plan for each such pair. */
#include "bits.h"
#include <string.h>
#include <vfd/timing.h>

static void add_check(vfd_checker *checker, const vfd_limit *limit, bool is_max) {
    const vfd_time bound = is_max ? limit->max : limit->min;
    if (bound)
        checker->checks[checker->count++] =
            (vfd_check){.limit = limit, .is_max = is_max, .bound = bound};
}

static bool is_measured(const vfd_limit *limit, vfd_inputs linked) {
    if (limit->flags & VFD_CHAINED)
        return linked & VFD_DIN;
    return !limit->outputs && !((limit->from | limit->to) & VFD_CHANGE(linked));
}

static void plan_check(struct vfd_plan *plan, vfd_check_set check, const vfd_limit *limit,
                       vfd_inputs before, vfd_inputs after) {
    const vfd_edges edges = vfd_edges_between(before, after);
    const bool holds = vfd_holds(limit->when, after);
    const bool starts = (edges & limit->from) && (holds || (limit->flags & VFD_WHEN_TO));
    const bool ends = (edges & limit->to) && (holds || (limit->flags & VFD_WHEN_FROM));

    if (starts && ends && !(limit->flags & VFD_NEXT)) {
        plan->instant |= check;
        return;
    }
    if (starts)
        plan->starts |= check;
    if (ends)
        plan->ends |= check;
    else if (holds || (limit->flags & (VFD_WHEN_FROM | VFD_WHEN_TO)))
        plan->keeps |= check;
}

void vfd_checker_init(vfd_checker *checker, const vfd_chip *chip, const vfd_setup *setup) {
    memset(checker, 0, sizeof *checker);
    checker->chip = chip;
    if (setup)
        checker->setup = *setup;
    if (!checker->setup.vcc_mv)
        checker->setup.vcc_mv = VFD_VCC_DEFAULT_MV;

    for (const vfd_limit *limit = chip->limits; limit->name; limit++) {
        if (vfd_limit_applies(limit, checker->setup.vcc_mv)) {
            add_check(checker, limit, false);
            add_check(checker, limit, true);
        }
    }
    for (unsigned i = 0; i < checker->count; i++) {
        const vfd_limit *limit = checker->checks[i].limit;
        if (!is_measured(limit, checker->setup.linked))
            continue;
        for (vfd_inputs before = 0; before <= VFD_LOGIC; before++)
            for (vfd_inputs after = 0; after <= VFD_LOGIC; after++)
                plan_check(&checker->plans[before][after], (vfd_check_set)(1U << i), limit, before,
                           after);
    }
}

void vfd_checker_skip(vfd_checker *checker, vfd_check_set checks) {
    for (vfd_inputs before = 0; before <= VFD_LOGIC; before++) {
        for (vfd_inputs after = 0; after <= VFD_LOGIC; after++) {
            checker->plans[before][after].instant &= (vfd_check_set)~checks;
            checker->plans[before][after].starts &= (vfd_check_set)~checks;
        }
    }
}

/* Notes the range of measurements that pass and are no new worst: those need only be counted. */
static void note_quiet_range(vfd_checker *checker, unsigned index) {
    const vfd_check *check = &checker->checks[index];
    const vfd_time doubt = checker->setup.sample_period;
    vfd_time from = 0, to = INT64_MAX;
    if (check->is_max)
        to = check->worst < check->bound - doubt ? check->worst : check->bound - doubt;
    else
        from = check->worst > check->bound + doubt ? check->worst : check->bound + doubt;
    checker->quiet_from[index] = from;
    checker->quiet_span[index] = to < from ? 0 : (uint64_t)(to - from) + 1;
}

void vfd_checker_tally(vfd_checker *checker, unsigned index, vfd_time time, vfd_time measured,
                       vfd_time sample_period) {
    vfd_check *check = &checker->checks[index];
    const vfd_time margin = check->is_max ? check->bound - measured : measured - check->bound;
    const vfd_time distance = margin < 0 ? -margin : margin;

    if (!check->checked++ || (check->is_max ? measured > check->worst : measured < check->worst))
        check->worst = measured;
    note_quiet_range(checker, index);

    /* A bound of 1 ps asks only whether two edges coincide, which a sample does show. */
    if (distance < sample_period && check->bound > 1) {
        if (!check->undecided++ || distance < check->closest)
            check->closest = distance;
    } else if (margin < 0) {
        if (!check->violations++ || time < check->first_violation)
            check->first_violation = time;
        checker->fired |= (vfd_check_set)(1U << index);
    }
}

void vfd_checker_forget(vfd_checker *checker) {
    checker->open = 0;
}

static void start_intervals(vfd_checker *checker, vfd_time time, uint64_t set) {
    while (set)
        checker->since[take_lowest(&set)] = time;
}

/* Out of line, so that the usual step needs no stack frame. */
static NOT_INLINED void tally_and_start(vfd_checker *checker, vfd_time time,
                                        const struct vfd_plan *plan, uint64_t ending) {
    start_intervals(checker, time, plan->instant);
    for (ending |= plan->instant; ending;) {
        const unsigned i = take_lowest(&ending);
        vfd_checker_tally(checker, i, time, time - checker->since[i], checker->setup.sample_period);
    }
    start_intervals(checker, time, plan->starts);
}

void vfd_checker_step(vfd_checker *checker, vfd_time time, vfd_inputs before, vfd_inputs after) {
    const struct vfd_plan *plan = &checker->plans[before & VFD_LOGIC][after & VFD_LOGIC];
    uint64_t ending = plan->ends & checker->open;
    checker->open = (vfd_check_set)((checker->open & plan->keeps) | plan->starts);

    for (; ending; ending &= ending - 1) {
        const size_t i = lowest(ending);
        if ((uint64_t)(time - checker->since[i] - checker->quiet_from[i]) >= checker->quiet_span[i])
            break;
        checker->checks[i].checked++;
    }
    if (ending | plan->instant)
        tally_and_start(checker, time, plan, ending);
    else
        start_intervals(checker, time, plan->starts);
}
