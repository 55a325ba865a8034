/* Light over time: dimming that runs free of the scan, shimmer, and the dates and counts of things.
 */
#include "checks/tube/electrode_levels.h"
#include "unit/tube_rig.h"

static const firmware plain;

/* Each turn lasts for 1 ms, so the scan runs at 250 Hz. */
static void scan_unblanked(rig *r, const char *text, unsigned scans) {
    rig_say(r, "repeat %u", scans);
    for (unsigned digit = 0; digit < 4; digit++)
        rig_say(r, "shift 12 %u\npulse load\nwait 993.5us", rig_word(digit, text[digit]));
    rig_say(r, "end");
}

static void start_pwm(rig *r, unsigned period, unsigned dark) {
    rig_say(r, "chip max6920\nclock blank %uus high=%uus", period, dark);
}

/* 495 Hz is 5 Hz from twice the scan's rate, so each digit is dark for 50 ms at a time. */
Test(tube_light, a_slow_beat_shimmers_and_changes_no_text) {
    rig r = {0};
    start_pwm(&r, 2020, 1500);
    scan_unblanked(&r, "1234", 150);
    scan_unblanked(&r, "1235", 150);
    rig_run(&r, FOUR_DIGITS);
    cr_expect_str_eq(r.texts, "1234|1235");
    cr_expect_str_eq(r.faults, "shimmer");
    assert_has(rig_message(&r, "shimmer"), "runs free of the scan");
    rig_free(&r);
}

Test(tube_light, a_fast_beat_is_even_and_steady) {
    rig r = {0};
    start_pwm(&r, 1700, 1300);
    scan_unblanked(&r, "1234", 100);
    rig_expect(&r, FOUR_DIGITS, "1234", "");
}

/* The light falls in every other turn, and drifts by only 2 us a time. */
Test(tube_light, a_digit_that_the_dimming_never_reaches_is_not_in_the_text) {
    rig r = {0};
    start_pwm(&r, 2002, 1600);
    scan_unblanked(&r, "1234", 40);
    rig_expect(&r, FOUR_DIGITS, "1 3 ", "shimmer");
}

Test(tube_light, a_pwm_that_never_drifts_is_dimming_too) {
    rig r = {0};
    start_pwm(&r, 2000, 1600);
    rig_say(&r, "wait 700us");
    scan_unblanked(&r, "1234", 40);
    rig_expect(&r, FOUR_DIGITS, " 2 4", "shimmer");

    /* This one reaches each digit in every third scan. */
    start_pwm(&r, 3000, 2400);
    rig_say(&r, "wait 700us");
    scan_unblanked(&r, "1234", 50);
    scan_unblanked(&r, "5678", 50);
    rig_expect(&r, FOUR_DIGITS, "1234|5678", "");
}

Test(tube_light, free_dimming_hides_neither_a_long_turn_nor_a_ghost) {
    rig r = {0};
    start_pwm(&r, 1024, 700);
    rig_say(&r, "repeat 60");
    for (unsigned digit = 0; digit < 4; digit++)
        rig_say(&r, "shift 12 %u\npulse load\nwait %uus", rig_word(digit, "1234"[digit]),
                digit < 3 ? 900 : 1900);
    rig_say(&r, "end");
    rig_expect(&r, FOUR_DIGITS, "1234", "uneven-brightness");

    start_pwm(&r, 2040, 1500);
    rig_say(&r, "repeat 200");
    rig_scan(&r, "1234", 1, (firmware){.lit = 200, .unblanked = true});
    rig_say(&r, "end");
    rig_expect(&r, FOUR_DIGITS, "1234", "ghosting");
}

Test(tube_light, a_digit_that_blinks_by_blanking_is_gone_from_the_text) {
    rig r = {0};
    for (unsigned scan = 0; scan < 160; scan++) {
        rig_turns(&r, "1234", 0, 3, (firmware){.lit = 400, .dark = 600});
        rig_say(&r, "shift 12 %u\npulse load\nset blank=%u\nwait 400us\nset blank=1\nwait 600us",
                rig_word(3, '4'), scan / 40 % 2);
    }
    rig_expect(&r, FOUR_DIGITS, "1234|123 |1234|123 ", "");
}

Test(tube_light, a_tube_that_fades_in_and_out_does_not_shimmer) {
    rig r = {0};
    for (unsigned scan = 0; scan < 400; scan++) {
        const unsigned step = scan % 100, lit = 20 + 19 * (step < 50 ? step : 100 - step);
        rig_scan(&r, "1234", 1, (firmware){.lit = lit, .dark = 1000 - lit});
    }
    rig_expect(&r, FOUR_DIGITS, "1234", "");
}

Test(tube_light, one_long_turn_is_no_shimmer_but_many_are) {
    for (unsigned every = 21; every <= 121; every += 100) {
        rig r = {0};
        for (unsigned scan = 1; scan < 200; scan++) {
            rig_scan(&r, "1234", 1, (firmware){.lit = 2000});
            rig_say(&r, "wait %ums", scan % every ? 0 : 5);
        }
        rig_expect(&r, FOUR_DIGITS, "1234", every < 100 ? "shimmer" : "");
    }
}

Test(tube_light, a_text_is_dated_from_its_first_new_word) {
    for (unsigned lit = 500; lit <= 2000; lit *= 2) {
        rig r = {0};
        rig_scan(&r, "1111", 10, plain);
        rig_scan(&r, "1122", 10, (firmware){.lit = lit});
        rig_run(&r, FOUR_DIGITS);
        cr_assert_str_eq(r.texts, "1111|1122");
        /* Blanking and sending a word take about 7 us. */
        const double from = in_us(r.shown.texts.spans[1].from);
        cr_expect_float_eq(from, 40 * 1000 + 2 * lit + 43 * 7, 30, "%g", from);
        rig_free(&r);
    }
}

Test(tube_light, a_ghost_is_counted_in_each_scan_that_has_it) {
    rig r = {0};
    rig_scan(&r, "1234", 30, (firmware){.lit = 200, .unblanked = true});
    rig_scan(&r, "8888", 50, (firmware){.lit = 200, .unblanked = true});
    rig_scan(&r, "5671", 40, (firmware){.lit = 200, .unblanked = true});
    rig_run(&r, FOUR_DIGITS);
    cr_assert_str_eq(r.faults, "ghosting");
    cr_expect_eq(r.found.items[0].count, 70, "%lu", r.found.items[0].count);
    rig_free(&r);
}

Test(tube_light, shapes_that_are_no_characters_are_unreadable) {
    for (unsigned odd = 2; odd <= 3; odd++) {
        rig r = {0};
        for (unsigned turn = 0; turn < 100; turn++)
            rig_show(&r, turn % 4 < odd ? rig_word(turn % 4, ' ') | 0x49 : rig_word(turn % 4, '2'),
                     1000);
        rig_expect(&r, FOUR_DIGITS, odd < 3 ? "??22" : "???2", odd < 3 ? "" : "unreadable");
    }
}

Test(tube_light, firmware_that_is_seen_to_skip_blank_digits_has_no_unused_grid) {
    rig r = {0};
    rig_scan(&r, "  99", 10, (firmware){.skips_blank = true});
    rig_scan(&r, " 100", 10, (firmware){.skips_blank = true});
    rig_expect(&r, FOUR_DIGITS, "  99| 100", "");
}

/* A simulation may count a thousand times faster than its board will. */
Test(tube_light, quick_texts_that_come_back_are_each_listed) {
    rig r = {0};
    for (unsigned n = 0; n < 5; n++)
        rig_scan(&r, n % 2 ? "1235" : "1234", 15, (firmware){.lit = 100});
    rig_expect(&r, FOUR_DIGITS, "1234|1235|1234|1235|1234", "");
}
