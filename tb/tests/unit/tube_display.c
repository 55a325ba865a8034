/* The text over time. */
#include "checks/tube/electrode_levels.h"
#include "display/font.h"
#include "unit/tube_rig.h"
#include <stdlib.h>

#define TWO_STATIC_DIGITS                                                                          \
    "[tube]\na = u1.out0 out0\nb = u1.out1 out1\nc = u1.out2 out2\nd = u1.out3 out3\n"             \
    "e = u1.out4 out4\nf = u1.out5 out5\ng = u1.out6 out6\ndp = u1.out7 -\n"

static const firmware plain;

static void expect_span(const rig *r, size_t index, double from_ms, double to_ms, double slack) {
    const size_t count = text_history_listed(&r->shown.texts);
    const display_span *spans = r->shown.texts.spans;
    cr_assert_lt(index, count);
    cr_expect_float_eq(in_ms(spans[index].from), from_ms, slack, "from %g",
                       in_ms(spans[index].from));
    cr_expect_float_eq(in_ms(spans[index].to), to_ms, slack, "to %g", in_ms(spans[index].to));
}

Test(tube_display, a_text_that_changes_in_mid_scan_leaves_no_mixture) {
    const char *const pairs[][2] = {{"1234", "5678"}, {"1  1", "12  "}, {" 959", "1000"},
                                    {"1234", "  34"}, {"1234", "  56"}, {"  12", "3456"}};
    for (unsigned n = 0; n < sizeof pairs / sizeof *pairs * 8; n++) {
        const char *const *pair = pairs[n / 8];
        const firmware f = {.lit = 2000, .skips_blank = n & 4};
        char both[16] = "";
        append(both, sizeof both, "%s|%s", pair[0], pair[1]);
        rig r = {0};
        rig_turns(&r, pair[0], n % 4, 4, f);
        rig_scan(&r, pair[0], 10, f);
        rig_turns(&r, pair[0], 0, n % 4, f);
        rig_turns(&r, pair[1], n % 4, 4, f);
        rig_scan(&r, pair[1], 10, f);
        rig_turns(&r, "8888", 0, n % 4, f);
        rig_run(&r, FOUR_DIGITS);
        cr_expect_str_eq(r.texts, both);
        cr_expect(!*r.faults || (f.skips_blank && strcmp(r.faults, "unused-grid") == 0));
        rig_free(&r);
    }
}

Test(tube_display, spans_have_the_times_of_the_texts_and_leave_out_the_dark) {
    rig r = {0};
    rig_say(&r, "chip max6920\nwait 1000s");
    rig_scan(&r, "1234", 10, plain);
    rig_scan(&r, "5678", 10, plain);
    rig_say(&r, "set blank=1\nwait 2000000s");
    rig_run(&r, FOUR_DIGITS);
    cr_expect_str_eq(r.texts, "1234|5678");
    cr_expect_str_eq(r.faults, "");
    expect_span(&r, 0, 1e6, 1e6 + 40, 0.5);
    expect_span(&r, 1, 1e6 + 40, 1e6 + 80, 1);
    rig_free(&r);
}

Test(tube_display, a_blink_is_two_spans_and_a_glitch_is_none) {
    rig r = {0};
    rig_scan(&r, "1234", 10, plain);
    rig_say(&r, "set blank=1\nwait 500ms");
    rig_scan(&r, "1234", 10, plain);
    rig_scan(&r, "1834", 1, plain);
    rig_scan(&r, "1234", 10, plain);
    rig_expect(&r, FOUR_DIGITS, "1234|1234", "");
}

Test(tube_display, a_single_scan_is_still_shown) {
    for (unsigned rest = 0; rest < 2; rest++) {
        rig r = {0};
        rig_scan(&r, "12 4", 1, (firmware){.lit = 100});
        rig_say(&r, "set blank=1\nwait %us", rest);
        rig_expect(&r, FOUR_DIGITS, "12 4", "");
    }
}

Test(tube_display, a_lone_digit_is_no_stall) {
    rig r = {0};
    rig_scan(&r, "   7", 40, (firmware){.skips_blank = true});
    rig_scan(&r, "   8", 40, (firmware){.skips_blank = true});
    rig_expect(&r, FOUR_DIGITS, "   7|   8", "unused-grid");
}

Test(tube_display, dimming_changes_neither_text_nor_verdict) {
    rig r = {0};
    rig_say(&r, "chip max6920\nclock blank 100us high=98us\nrepeat 30");
    for (unsigned digit = 0; digit < 4; digit++)
        rig_say(&r, "shift 12 %u\npulse load\nwait 993.5us", rig_word(digit, "1234"[digit]));
    rig_say(&r, "end");
    rig_run(&r, FOUR_DIGITS);
    cr_expect_str_eq(r.texts, "1234");
    cr_expect_str_eq(r.faults, "");
    char *report = rig_report(&r, false);
    assert_has(report, " 0.5%  0.5%  0.5%  0.5%\n");
    free(report);
    rig_free(&r);
}

Test(tube_display, a_static_display_has_no_grid_to_stall) {
    rig r = {0};
    rig_say(&r, "chip max6920 chain=2\nshift 24 0x086_05B\npulse load\nwait 1s\n"
                "shift 24 0x07F_07F\npulse load\nwait 1ms\n"
                "shift 24 0x04F_066\npulse load\nclock blank 1ms high=750us\nwait 1s");
    rig_run(&r, TWO_STATIC_DIGITS);
    cr_expect_str_eq(r.texts, "1.2|34");
    cr_expect_str_eq(r.faults, "");
    expect_span(&r, 0, 0, 1000, 0.1);
    char *report = rig_report(&r, false);
    assert_has(report, "25.0% 25.0%\n");
    free(report);
    rig_free(&r);
}

Test(tube_display, a_chip_with_its_own_blank_pin_dims_or_hides_its_digit) {
    rig r = {0};
    rig_say(&r, "chip max6920 chain=2\nwire u1.blank = dim\nshift 24 0x006_05B\npulse load\n"
                "clock dim 1kHz\nwait 100ms\nclock dim off\nset dim=1\nwait 100ms");
    rig_expect(&r, TWO_STATIC_DIGITS, "12| 2", "");
}

Test(tube_display, the_list_of_texts_is_bounded) {
    rig r = {0};
    rig_say(&r, "chip max6920\nrepeat 5001\nshift 12 0x06\npulse load\nwait 10ms\n"
                "shift 12 0x5B\npulse load\nwait 10ms\nend\nshift 12 0x4F\npulse load\nwait 10ms");
    rig_run(&r, STATIC_DIGIT);
    const size_t count = text_history_listed(&r.shown.texts);
    cr_expect_eq(count, 10000);
    assert_has(rig_message(&r, "display-cut"), "after the first 10000");
    char *report = rig_report(&r, false);
    assert_has(report, "(--json lists 10000 texts)\n  display  \"3\"");
    free(report);
    rig_free(&r);
}
