/* What an input change does to each interval depends only on the levels before and after it, so
 * the limit table is compiled into one plan for each such pair. */
#include "bits.h"
#include "link.h"
#include <string.h>
#include <vfd/timing.h>

enum { SPARE_STAMP = VFD_MAX_CHECKS };

/* Counts the bounds that do not fit, too. */
static void add_check(vfd_checker *checker, const vfd_limit *limit, bool is_max, vfd_time strict,
                      vfd_time leeway) {
    const vfd_time bound = is_max ? strict + leeway : strict - leeway;
    if (strict && checker->count++ < VFD_MAX_CHECKS)
        checker->checks[checker->count - 1] =
            (vfd_check){.limit = limit, .is_max = is_max, .bound = bound, .leeway = leeway};
}

/* A caller that ignores the refusal must not see a pass. */
static void refuse(vfd_checker *checker) {
    static const vfd_limit too_many = {"too-many-bounds", "the chip has too many bounds to check",
                                       .min = 1, .source = "VFD_MAX_CHECKS"};
    checker->checks[0] = (vfd_check){&too_many, .bound = 1, .checked = 1, .violations = 1};
    checker->count = checker->fired = 1;
}

static bool is_measured(const vfd_limit *limit, vfd_inputs linked) {
    if (limit->flags & VFD_CHAINED)
        return linked & VFD_DIN;
    return !limit->outputs && !((limit->from | limit->to) & VFD_CHANGE(linked));
}

static bool start_alike(const vfd_limit *a, const vfd_limit *b) {
    return a->from == b->from && a->when.high == b->when.high && a->when.low == b->when.low &&
           !((a->flags ^ b->flags) & VFD_WHEN_TO);
}

static void plan_stamp(struct vfd_plan *plan, size_t stamp) {
    for (size_t i = 0; i < sizeof plan->stamps; i++) {
        if (plan->stamps[i] == SPARE_STAMP || plan->stamps[i] == stamp) {
            plan->stamps[i] = (uint8_t)stamp;
            return;
        }
    }
    plan->more_stamps |= (vfd_check_set)(1U << stamp);
}

static void plan_check(vfd_checker *checker, unsigned index, vfd_inputs before, vfd_inputs after) {
    struct vfd_plan *plan = &checker->plans[before][after];
    const vfd_limit *limit = checker->checks[index].limit;
    const vfd_check_set check = (vfd_check_set)(1U << index);
    const vfd_edges edges = vfd_edges_between(before, after);
    const bool holds = vfd_holds(limit->when, after);
    const bool starts = (edges & limit->from) && (holds || (limit->flags & VFD_WHEN_TO));
    const bool ends = (edges & limit->to) && (holds || (limit->flags & VFD_WHEN_FROM));

    if (starts && ends && !(limit->flags & VFD_NEXT)) {
        plan->instant |= check;
        return;
    }
    if (starts) {
        plan->starts |= check;
        plan_stamp(plan, checker->intervals[index].stamp);
    }
    if (ends)
        plan->ends |= check;
    else if (holds || (limit->flags & (VFD_WHEN_FROM | VFD_WHEN_TO)))
        plan->keeps |= check;
}

static void make_plan(vfd_checker *checker, vfd_inputs before, vfd_inputs after) {
    struct vfd_plan *plan = &checker->plans[before][after];
    *plan = (struct vfd_plan){.stamps = {SPARE_STAMP, SPARE_STAMP}};
    for (unsigned i = 0; i < checker->count; i++)
        if (checker->measured >> i & 1)
            plan_check(checker, i, before, after);
    plan->unusual = plan->instant || plan->more_stamps;
}

bool vfd_checker_init(vfd_checker *checker, const vfd_chip *chip, const vfd_setup *setup) {
    memset(checker, 0, sizeof *checker);
    checker->chip = chip;
    if (setup)
        checker->setup = *setup;
    if (!checker->setup.vcc_mv)
        checker->setup.vcc_mv = VFD_VCC_DEFAULT_MV;

    const vfd_link link = vfd_link_for(chip, &checker->setup);
    for (const vfd_limit *limit = chip->limits; limit->name; limit++) {
        if (vfd_limit_applies(limit, checker->setup.vcc_mv) &&
            !(link.replaces && (limit->flags & VFD_CHAINED))) {
            add_check(checker, limit, false, limit->min, limit->min_leeway);
            add_check(checker, limit, true, limit->max, limit->max_leeway);
        }
    }
    add_check(checker, link.limit, false, link.bound, link.leeway);
    if (checker->count > VFD_MAX_CHECKS) {
        refuse(checker);
        return false;
    }
    for (unsigned i = 0; i < checker->count; i++)
        if (is_measured(checker->checks[i].limit, checker->setup.linked))
            checker->measured |= (vfd_check_set)(1U << i);
    for (unsigned i = 0; i < checker->count; i++)
        for (size_t *stamp = &checker->intervals[i].stamp;
             !start_alike(checker->checks[*stamp].limit, checker->checks[i].limit);)
            ++*stamp;

    for (vfd_inputs before = 0; before <= VFD_LOGIC; before++)
        for (vfd_inputs after = 0; after <= VFD_LOGIC; after++)
            make_plan(checker, before, after);
    return true;
}

void vfd_checker_skip(vfd_checker *checker, vfd_check_set checks) {
    checker->measured &= (vfd_check_set)~checks;
    for (vfd_inputs before = 0; before <= VFD_LOGIC; before++) {
        for (vfd_inputs after = 0; after <= VFD_LOGIC; after++) {
            checker->plans[before][after].instant &= (vfd_check_set)~checks;
            checker->plans[before][after].starts &= (vfd_check_set)~checks;
        }
    }
}

bool vfd_checker_is_busy(const vfd_checker *checker) {
    return checker->measured;
}

/* Notes the range of measurements that pass and are no new worst: those need only be counted. */
static void note_quiet_range(vfd_checker *checker, unsigned index) {
    const vfd_check *check = &checker->checks[index];
    const vfd_time doubt = checker->setup.sample_period + check->leeway;
    vfd_time from = 0, to = INT64_MAX;
    if (check->is_max)
        to = check->worst < check->bound - doubt ? check->worst : check->bound - doubt;
    else
        from = check->worst > check->bound + doubt ? check->worst : check->bound + doubt;
    checker->intervals[index].quiet_from = from;
    checker->intervals[index].quiet_span = to < from ? 0 : (uint64_t)(to - from) + 1;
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
    } else if (margin >= 0 && margin < check->leeway) {
        if (!check->between || (measured > check->worst_between) == check->is_max)
            check->worst_between = measured;
        if (!check->between++)
            check->first_between = time;
    } else if (margin < 0) {
        if (!check->violations++ || time < check->first_violation)
            check->first_violation = time;
        checker->fired |= (vfd_check_set)(1U << index);
    }
}

void vfd_checker_forget(vfd_checker *checker) {
    checker->open = 0;
}

/* Counts the intervals of `ending` for as long as they are quiet, and returns the rest. */
static uint64_t count_quiet(vfd_checker *checker, vfd_time time, uint64_t ending) {
    for (; ending; ending &= ending - 1) {
        uint64_t rest = ending;
        struct vfd_interval *v = &checker->intervals[take_lowest(&rest)];
        if ((uint64_t)(time - checker->stamps[v->stamp] - v->quiet_from) >= v->quiet_span)
            break;
        v->quiet_count++;
    }
    return ending;
}

static void do_the_unusual(vfd_checker *checker, vfd_time time, const struct vfd_plan *plan,
                           uint64_t ending) {
    for (ending |= plan->instant; ending;) {
        const unsigned i = take_lowest(&ending);
        const vfd_time start =
            plan->instant >> i & 1 ? time : checker->stamps[checker->intervals[i].stamp];
        vfd_checker_tally(checker, i, time, time - start, checker->setup.sample_period);
    }
    for (uint64_t set = plan->more_stamps; set;)
        checker->stamps[take_lowest(&set)] = time;
}

size_t vfd_checker_scan(vfd_checker *checker, vfd_inputs before, const vfd_event *events,
                        size_t count) {
    uint64_t open = checker->open;
    const struct vfd_plan *plans = checker->plans[before & VFD_LOGIC];
    size_t i = 0;
    for (; i < count; i++) {
        const vfd_time time = events[i].time;
        const struct vfd_plan *plan = &plans[events[i].inputs & VFD_LOGIC];
        plans = checker->plans[events[i].inputs & VFD_LOGIC];
        const uint64_t ending = count_quiet(checker, time, plan->ends & open);
        if (ending | plan->unusual) {
            do_the_unusual(checker, time, plan, ending);
            count = checker->fired ? i + 1 : count;
        }
        /* Two stores with no test: which pins move is too random for a branch. */
        checker->stamps[plan->stamps[0]] = checker->stamps[plan->stamps[1]] = time;
        open = (open & plan->keeps) | plan->starts;
    }
    checker->open = (vfd_check_set)open;
    for (i = 0; i < checker->count; i++) {
        checker->checks[i].checked += checker->intervals[i].quiet_count;
        checker->intervals[i].quiet_count = 0;
    }
    return count;
}

void vfd_checker_run(vfd_checker *checker, vfd_inputs before, const vfd_event *events,
                     size_t count) {
    vfd_check_set fired = checker->fired;
    for (size_t i = 0; i < count; before = events[i - 1].inputs) {
        checker->fired = 0;
        i += vfd_checker_scan(checker, before, events + i, count - i);
        fired |= checker->fired;
    }
    checker->fired = fired;
}

void vfd_checker_step(vfd_checker *checker, vfd_time time, vfd_inputs before, vfd_inputs after) {
    vfd_checker_run(checker, before, &(vfd_event){time, after}, 1);
}
