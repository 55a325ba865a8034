/* The input checker, and the watch on outputs that have real times. */
#include "unit/support.h"
#include <vfd/vfd.h>

static vfd_checker checker;
static vfd_watch watch;
static vfd_state state;

static void begin(const vfd_chip *chip, vfd_setup setup, vfd_inputs first, bool values_only) {
    vfd_checker_init(&checker, chip, &setup);
    vfd_watch_init(&watch, &checker,
                   (vfd_watch_setup){UINT64_MAX, setup.sample_period, values_only},
                   vfd_start(chip, &state, first));
}

static void drive(int64_t ns, vfd_inputs inputs) {
    const vfd_inputs before = state.inputs;
    vfd_checker_step(&checker, VFD_NS(ns), before, inputs);
    vfd_watch_expect(&watch, VFD_NS(ns), before, inputs, vfd_step(checker.chip, &state, inputs));
}

static void see(int64_t ns, vfd_outputs outputs) {
    vfd_watch_observe(&watch, VFD_NS(ns), outputs);
}

static const vfd_check *check(const char *name, bool is_max) {
    for (unsigned i = 0; i < checker.count; i++)
        if (strcmp(checker.checks[i].limit->name, name) == 0 && checker.checks[i].is_max == is_max)
            return &checker.checks[i];
    abort();
}

Test(timing, keeps_the_worst_and_the_first_violation) {
    begin(&vfd_hv5812, (vfd_setup){0}, 0, false);
    const int64_t widths[] = {400, 150, 149, 125, 300, 140};
    for (int64_t i = 0; i < 6; i++) {
        drive(1000 * (i + 1), VFD_CLK);
        drive(1000 * (i + 1) + widths[i], 0);
    }
    const vfd_check *c = check("tpwclk", false);
    cr_assert(c->checked == 6 && c->violations == 3);
    cr_assert(c->worst == VFD_NS(125) && c->first_violation == VFD_NS(3149));
}

Test(timing, a_change_with_the_edge_is_a_setup_of_zero_and_no_hold) {
    begin(&vfd_max6920, (vfd_setup){0}, 0, false);
    drive(1000, VFD_CLK | VFD_DIN);
    cr_assert(check("tDS", false)->violations == 1 && check("tDS", false)->worst == 0);
    cr_assert_eq(check("tDH", false)->checked, 0);
}

Test(timing, less_than_a_sample_from_the_limit_is_undecided) {
    begin(&vfd_max6920, (vfd_setup){.sample_period = VFD_NS(10)}, 0, false);
    const int64_t widths[] = {45, 46, 64, 65}; /* tCSW is 55 */
    for (int64_t i = 0; i < 4; i++) {
        drive(1000 * (i + 1), VFD_LOAD);
        drive(1000 * (i + 1) + widths[i], 0);
    }
    const vfd_check *c = check("tCSW", false);
    cr_assert(c->violations == 1 && c->undecided == 2 && c->closest == VFD_NS(9));
}

/* A MAX6920 with 0x001 latched and blanked, at 10 us. */
static void blanked(vfd_setup setup, bool values_only) {
    begin(&vfd_max6920, setup, VFD_BLANK | VFD_DIN | VFD_LOAD, values_only);
    drive(1000, VFD_BLANK | VFD_DIN | VFD_LOAD | VFD_CLK);
    drive(2000, VFD_BLANK);
}

Test(watch, a_late_output_is_a_violation_and_no_mismatch) {
    blanked((vfd_setup){0}, false);
    drive(10000, 0);
    see(12501, 1);
    cr_assert_eq(check("tBLANK_R", true)->violations, 1);
    cr_assert_eq(check("tBLANK_R", true)->worst, VFD_NS(2501));
    cr_assert_eq(watch.mismatched, 0);
}

Test(watch, an_edge_with_no_cause_is_a_mismatch) {
    blanked((vfd_setup){0}, false);
    drive(10000, 0);
    see(11000, 2);
    cr_assert(watch.mismatched == 2 && !(watch.wanted & 2) && watch.mismatch_time == VFD_NS(11000));
}

Test(watch, a_stuck_output_is_both) {
    for (int blanks_again = 0; blanks_again < 2; blanks_again++) {
        blanked((vfd_setup){0}, false);
        drive(10000, 0);
        if (blanks_again)
            drive(20000, VFD_BLANK);
        vfd_watch_finish(&watch, VFD_NS(30000));
        cr_assert(check("tBLANK_R", true)->violations == 1 && watch.mismatched == 1);
        cr_assert_eq(watch.mismatch_time, VFD_NS(12500));
    }
}

Test(watch, a_run_may_end_before_an_output_is_due) {
    blanked((vfd_setup){0}, false);
    drive(10000, 0);
    vfd_watch_finish(&watch, VFD_NS(12500));
    cr_assert(!check("tBLANK_R", true)->checked && !watch.mismatched);
}

Test(watch, a_driver_may_swallow_a_short_pulse) {
    blanked((vfd_setup){0}, false);
    drive(10000, 0);
    drive(10300, VFD_BLANK);
    vfd_watch_finish(&watch, VFD_NS(30000));
    cr_assert(!checker.fired && !watch.mismatched);
}

/* At 3.3 V and 5 MHz, tDO is longer than the clock period. */
Test(watch, dout_may_lag_a_clock_but_not_lose_a_bit) {
    for (int loses = 0; loses < 2; loses++) {
        begin(&vfd_max6920, (vfd_setup){.vcc_mv = 3300}, VFD_DIN, false);
        for (int64_t i = 0; i < 13; i++) {
            drive(200 * i + 100, (i ? 0 : VFD_DIN) | VFD_CLK);
            drive(200 * i + 200, 0);
        }
        if (!loses) {
            see(2600, VFD_DOUT); /* the twelfth edge was at 2300 */
            see(2740, 0);
        }
        vfd_watch_finish(&watch, VFD_NS(9000));
        cr_assert_eq(watch.mismatched, loses ? VFD_DOUT : 0);
        cr_assert_eq(check("tDO", true)->checked, loses ? 1 : 2);
    }
}

Test(watch, a_path_with_no_figure_has_an_allowance) {
    for (int64_t delay = 2300; delay <= 2301; delay++) {
        begin(&vfd_ca3207, (vfd_setup){0}, 0, false);
        drive(1000, VFD_GATE2);
        see(1000 + delay, 0);
        cr_assert(!checker.fired && watch.mismatched == (delay > 2300));
    }
}

Test(watch, values_only_checks_no_delay) {
    begin(&vfd_max6921, (vfd_setup){0}, VFD_BLANK | VFD_DIN | VFD_LOAD, true);
    drive(1000, VFD_BLANK | VFD_DIN | VFD_LOAD | VFD_CLK);
    drive(2000, 0);
    see(2000, 1);
    cr_assert(!check("tBLANK_R", false)->checked && !watch.mismatched);
    see(3000, 3);
    cr_assert_eq(watch.mismatched, 2);
}

Test(watch, a_sampled_delay_near_its_limit_is_undecided) {
    for (int64_t delay = 2900; delay <= 3000; delay += 100) {
        blanked((vfd_setup){.sample_period = VFD_NS(500)}, false);
        drive(10000, 0);
        see(10000 + delay, 1);
        cr_assert_eq(check("tBLANK_R", true)->undecided, delay == 2900);
        cr_assert_eq(check("tBLANK_R", true)->violations, delay == 3000);
    }
}

Test(watch, after_an_overrun_the_value_is_still_judged) {
    for (vfd_outputs last = 0; last < 2; last++) {
        blanked((vfd_setup){0}, false);
        for (int i = 0; i <= 2 * VFD_WATCH_DEPTH; i++)
            drive(10000 + i, i % 2 ? VFD_BLANK : 0);
        see(12000, last);
        vfd_watch_finish(&watch, VFD_NS(30000));
        cr_assert(watch.overruns == 1 && watch.mismatched == !last);
    }
}

/* A steady bus, whose intervals a long scan only counts, with now and then a gap that is a little
 * shorter than any before it. */
Test(timing, a_long_scan_tallies_as_single_steps_do) {
    enum { EVENTS = 6000 };
    static vfd_event events[EVENTS];
    static vfd_checker singly;
    for (const vfd_chip *const *chip = vfd_chips; *chip; chip++) {
        for (uint64_t seed = 1, bits = seed; seed < 40; seed++) {
            vfd_time time = -VFD_NS(5000), gap = (*chip)->beat;
            for (size_t i = 0; i < EVENTS; i++) {
                bits = bits * 6364136223846793005 + 1442695040888963407;
                const bool odd = seed % 2 ? i % 512 == 255 + seed % 3 : (bits >> 40) % 700 == 0;
                gap -= odd ? gap / 4 : 0;
                events[i].time = time += odd ? gap : (*chip)->beat;
                events[i].inputs = i % 2 ? events[i - 1].inputs | VFD_CLK
                                         : (vfd_inputs)(bits >> 58) & (i % 50 ? VFD_DIN : 0x1E);
            }
            const vfd_setup setup = {.sample_period = seed % 4 ? 0 : gap / 3};
            vfd_checker_init(&checker, *chip, &setup);
            vfd_checker_init(&singly, *chip, &setup);
            vfd_checker_run(&checker, 0, events, EVENTS);
            for (size_t i = 0; i < EVENTS; i++) {
                /* With no quiet range, every time takes the plain path through the tally. */
                for (unsigned k = 0; k < singly.count; k++)
                    singly.intervals[k].quiet_span = 0;
                vfd_checker_step(&singly, events[i].time, i ? events[i - 1].inputs : 0,
                                 events[i].inputs);
            }
            for (unsigned i = 0; i < checker.count; i++) {
                const vfd_check *a = &checker.checks[i], *b = &singly.checks[i];
                cr_assert(a->checked == b->checked && a->worst == b->worst &&
                              a->violations == b->violations && a->undecided == b->undecided,
                          "%s %s", (*chip)->id, a->limit->name);
            }
        }
    }
}

Test(timing, a_chip_with_too_many_bounds_is_refused) {
    vfd_limit rows[VFD_MAX_CHECKS + 1] = {0};
    vfd_chip chip = vfd_max6920;
    chip.limits = rows;
    for (size_t i = 0; i < VFD_MAX_CHECKS; i++)
        rows[i] = (vfd_limit){"t", "high for", VFD_RISE(VFD_CLK), VFD_FALL(VFD_CLK), .min = 1};
    cr_assert(vfd_checker_init(&checker, &chip, NULL));
    cr_assert_eq(checker.count, VFD_MAX_CHECKS);

    rows[0].max = VFD_NS(1000);
    cr_assert_not(vfd_checker_init(&checker, &chip, NULL));
    begin(&chip, (vfd_setup){0}, 0, false);
    drive(100, VFD_CLK);
    drive(200, 0);
    cr_assert_eq(checker.count, 1);
    cr_assert_str_eq(checker.checks[0].limit->name, "too-many-bounds");
    cr_assert_eq(checker.checks[0].violations, 1);
}

Test(timing, each_of_our_chips_fits) {
    for (const vfd_chip *const *chip = vfd_chips; *chip; chip++)
        for (const vfd_chip *const *sender = vfd_chips; *sender; sender++)
            for (unsigned mv = 3300; mv <= 5000; mv += 1700)
                cr_assert(vfd_checker_init(&checker, *chip,
                                           &(vfd_setup){.vcc_mv = mv, .sender = *sender}));
}
