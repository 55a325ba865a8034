/* No reading depends on the order or the manner of the scan. */
#include "unit/tube_rig.h"
#include <stdlib.h>

enum { GRIDS = 0xF00, POINT = 0x80 };

typedef enum { BACKWARDS, BY_SEGMENT, BY_HALVES, POINTS_APART, TO_AND_FRO, MANNERS } manner;

/* The second digit has its point. */
static unsigned word_of(const char *text, unsigned digit) {
    return rig_word(digit, text[digit]) | (digit == 1 ? POINT : 0);
}

/* Each manner has eight turns. */
static unsigned turn_word(manner m, const char *text, unsigned turn) {
    unsigned word = 1U << turn;
    switch (m) {
    case BACKWARDS:
        return turn % 2 ? 0 : word_of(text, 3 - turn / 2);
    case BY_HALVES:
        return word_of(text, turn / 2) & (GRIDS | (turn % 2 ? 0xF0 : 0x0F));
    case POINTS_APART:
        return word_of(text, turn % 4) & (GRIDS | (turn < 4 ? 0x7F : POINT));
    case TO_AND_FRO:
        return word_of(text, turn < 4 ? turn : 7 - turn);
    default:
        for (unsigned digit = 0; digit < 4; digit++)
            word |= word_of(text, digit) >> turn & 1 ? 0x100U << digit : 0;
        return word;
    }
}

static const display_span *only_span(const rig *r) {
    const size_t count = text_history_listed(&r->shown.texts);
    const display_span *spans = r->shown.texts.spans;
    cr_assert_eq(count, 1, "%s", r->texts);
    return spans;
}

Test(tube_scans, every_manner_reads_alike_wherever_the_text_changes) {
    for (manner m = 0; m < MANNERS; m++)
        for (unsigned n = 0; n < 16; n++) {
            rig r = {0};
            for (unsigned turn = 0; turn < 240; turn++)
                rig_show(&r,
                         turn_word(m,
                                   turn < 80 + n % 8 ? "1234"
                                   : turn < 160      ? "8888"
                                                     : "5 70",
                                   turn % 8),
                         n < 8 ? 150 : 2000);
            rig_expect(&r, FOUR_DIGITS, "12.34|88.88|5 .70", "");
        }
}

/* A turn is 993.5 us of light and 6.5 us of blanking. */
Test(tube_scans, the_duty_is_a_share_of_whole_scans) {
    for (manner m = 0; m < MANNERS; m++) {
        rig r = {0};
        for (unsigned turn = 0; turn < 35; turn++) {
            rig_show(&r, turn_word(m, "12 4", turn % 8), 993);
            rig_say(&r, "wait 500ns");
        }
        rig_run(&r, FOUR_DIGITS);
        const double *duty = only_span(&r)->duty, wanted = (m == TO_AND_FRO ? 2 : 1) * 0.9935 / 8;
        for (unsigned digit = 0; digit < 4; digit++)
            cr_expect_float_eq(duty[digit], digit == 2 ? 0 : wanted, m == TO_AND_FRO ? 0.02 : 1e-4,
                               "manner %d digit %u: %g", m, digit, duty[digit]);
        rig_free(&r);
    }
}

Test(tube_scans, a_lamp_test_flashes_with_no_fault) {
    rig r = {0};
    for (unsigned flash = 0; flash < 4; flash++) {
        rig_show(&r, 0xFFF, 250000);
        rig_show(&r, 0, 250000);
    }
    rig_expect(&r, FOUR_DIGITS, "8.8.8.8.|8.8.8.8.|8.8.8.8.|8.8.8.8.", "");
}

Test(tube_scans, a_slow_scan_by_segment_flickers) {
    rig r = {0};
    for (unsigned turn = 0; turn < 48; turn++)
        rig_show(&r, turn_word(BY_SEGMENT, "8888", turn % 8), 4000);
    rig_expect(&r, FOUR_DIGITS, "88.88", "flicker");
}

/* Each pulse of light is too short for a whole scan, and falls on other digits each time. */
Test(tube_scans, dimming_that_runs_free_of_the_scan) {
    rig r = {0};
    rig_say(&r, "chip max6920\nclock blank 2040us high=1500us\nrepeat 100");
    for (unsigned digit = 0; digit < 4; digit++)
        rig_say(&r, "shift 12 %u\npulse load\nwait 700us", rig_word(digit, "1234"[digit]));
    rig_say(&r, "end");
    rig_expect(&r, FOUR_DIGITS, "1234", "");
}

Test(tube_scans, a_dimmed_digit_is_lit_and_a_ghost_is_not) {
    rig r = {0};
    for (unsigned scan = 0; scan < 5; scan++) {
        rig_turns(&r, "12  ", 0, 2, (firmware){0});
        rig_show(&r, rig_word(2, '2'), 30);
        rig_show(&r, rig_word(2, ' '), 970);
        rig_turns(&r, "   4", 3, 4, (firmware){.lit = 30, .dark = 970});
    }
    rig_expect(&r, FOUR_DIGITS, "12 4", "uneven-brightness ghosting");
}

Test(tube_scans, firmware_that_scans_once_and_then_waits_is_uneven) {
    rig r = {0};
    for (unsigned turn = 0; turn < 40; turn++)
        rig_show(&r, rig_word(turn % 4, "1234"[turn % 4]), turn % 4 < 3 ? 50 : 15000);
    rig_expect(&r, FOUR_DIGITS, "1234", "uneven-brightness");
}

Test(tube_scans, two_scans_make_a_text) {
    rig r = {0};
    for (unsigned n = 0; n < 4; n++)
        rig_scan(&r, (const char *[]){"1234", "5678", "5679", "1679"}[n], 2, (firmware){0});
    rig_expect(&r, FOUR_DIGITS, "1234|5678|5679|1679", "");
}

Test(tube_scans, a_fade_is_no_text) {
    for (unsigned steps = 10; steps <= 32; steps += 22) {
        rig r = {0};
        rig_show(&r, rig_word(0, '4'), 100000);
        for (unsigned step = 1; step < steps; step++) {
            rig_show(&r, rig_word(0, '5'), 500 * step);
            rig_show(&r, rig_word(0, '4'), 500 * (32 - step));
        }
        if (steps == 32)
            rig_show(&r, rig_word(0, '5'), 100000);
        rig_expect(&r, STATIC_DIGIT, steps == 32 ? "4|5" : "4", "");
    }
    /* A 9 is a 3 and a 4 together, but at full brightness. */
    rig r = {0};
    for (unsigned n = 0; n < 3; n++)
        rig_scan(&r, (const char *[]){"1113", "1119", "1114"}[n], 5, (firmware){0});
    rig_expect(&r, FOUR_DIGITS, "1113|1119|1114", "");
}

Test(tube_scans, a_dimmer_text_is_no_fade) {
    const firmware dim = {.lit = 300, .dark = 700};
    for (unsigned n = 0; n < 2; n++) {
        rig r = {0};
        rig_scan(&r, "1111", 5, (firmware){0});
        rig_scan(&r, n ? "1117" : "5678", 5, dim);
        rig_scan(&r, "8888", 5, (firmware){0});
        rig_scan(&r, "2345", 5, dim);
        rig_expect(&r, FOUR_DIGITS, n ? "1111|1117|8888|2345" : "1111|5678|8888|2345", "");
    }
}

Test(tube_scans, a_word_may_be_sent_again_and_again_in_its_turn) {
    rig r = {0};
    for (unsigned turn = 0; turn < 20; turn++)
        rig_say(&r,
                "%srepeat 8\nset blank=1\nshift 12 %u period=8us\npulse load\nset blank=0\n"
                "wait 50us\nend",
                turn ? "" : "chip max6920\n", rig_word(turn % 4, "1234"[turn % 4]));
    rig_expect(&r, FOUR_DIGITS, "1234", "");
}

Test(tube_scans, a_digit_may_be_dimmed_by_skipping_scans) {
    for (unsigned phase = 0; phase < 3; phase++) {
        rig r = {0};
        for (unsigned scan = 0; scan < 30; scan++)
            rig_scan(&r, scan % 3 == phase ? "1234" : "123 ", 1, (firmware){0});
        rig_expect(&r, FOUR_DIGITS, "1234", "uneven-brightness");
    }
}

Test(tube_scans, a_fade_under_a_grid_is_no_ghost) {
    rig r = {0};
    for (unsigned turn = 0; turn < 4 * 46; turn++) {
        const unsigned faded = 25 * (turn / 4) + 6 * (turn % 4) + 1;
        rig_show(&r, rig_word(turn % 4, "1234"[turn % 4]), faded < 1000 ? 1001 - faded : 1);
        rig_show(&r, rig_word(turn % 4, "4567"[turn % 4]), faded < 1000 ? faded : 1000);
        if (faded >= 1000 && turn % 4 == 3)
            break;
    }
    rig_scan(&r, "4567", 2, (firmware){0});
    rig_expect(&r, FOUR_DIGITS, "1234|4567", "");
}

Test(tube_scans, a_lone_digit_behind_a_tied_latch_has_not_stalled) {
    rig r = {0};
    rig_say(&r, "chip max6920\nstart load=1 blank=1");
    for (unsigned turn = 0; turn < 80; turn++)
        rig_say(&r, "shift 12 %u\npulse blank 1ms", rig_word(turn % 4, "  7 "[turn % 4]));
    rig_expect(&r, FOUR_DIGITS, "  7 ", "");
}

Test(tube_scans, a_scan_by_segment_needs_no_grid_for_a_blank_digit) {
    rig r = {0};
    for (unsigned turn = 0; turn < 48; turn++)
        rig_show(&r, turn_word(BY_SEGMENT, " 234", turn % 8), 500);
    rig_expect(&r, FOUR_DIGITS, " 2.34", "");
}

Test(tube_scans, a_counter_is_read_until_it_counts_with_every_scan) {
    rig r = {0};
    for (unsigned turn = 0; turn < 400; turn++)
        rig_show(&r, rig_word(turn % 4, (char)('0' + turn / 4 % 10)), 1000);
    rig_expect(&r, FOUR_DIGITS, "8888", "");

    for (unsigned turn = 0; turn < 12 * 13; turn++)
        rig_show(&r, rig_word(turn % 4, (char)('0' + (turn % 4 < 3 ? 1 : turn / 13 % 10))), 1000);
    rig_expect(&r, FOUR_DIGITS, "1110|1111|1112|1113|1114|1115|1116|1117|1118|1119|1110|1111", "");
}

Test(tube_scans, colons_and_symbols) {
    rig r = {0};
    for (unsigned turn = 0; turn < 80; turn++)
        rig_show(&r,
                 turn % 4 < 3 ? rig_word(turn % 4, "123"[turn % 4])
                 : turn < 40  ? 0x803
                              : 0x805,
                 1000);
    rig_run(&r,
            STATIC_DIGIT "grids = out8..out10\n[symbols]\npm = out11 out0\ncolon1 = out11 out1\n"
                         "bell = out11 out2\nmute = out11 out3");
    cr_expect_str_eq(r.texts, "1:23|123");
    cr_expect_str_eq(r.faults, "");
    const size_t count = text_history_listed(&r.shown.texts);
    const display_span *spans = r.shown.texts.spans;
    cr_assert_eq(count, 2);
    const unsigned first = symbol_element(&r.shown.layout, 0);
    cr_expect(spans[0].lit.words[0] >> first == 3 && spans[1].lit.words[0] >> first == 5);
    char *report = rig_report(&r, false);
    assert_has(report, "\"123\" with pm, bell  from");
    assert_has(report, "    ● pm   ● bell   ○ mute\n");
    free(report);
    rig_free(&r);
}

Test(tube_scans, a_single_tube_is_dark_without_its_grid) {
    rig r = {0};
    rig_say(&r, "chip max6920 chain=2\nshift 24 0x106_15B\npulse load\nwait 1s\n"
                "shift 24 0x006_15B\npulse load\nwait 1s");
    rig_expect(&r,
               "[tube]\na=u1.out0 out0\nb=u1.out1 out1\nc=u1.out2 out2\nd=u1.out3 out3\n"
               "e=u1.out4 out4\nf=u1.out5 out5\ng=u1.out6 out6\nbank_grids=u1.out8 out8",
               "12| 2", "");
}

/* The host's pins are those of a second chip's inputs, as a vector has no others. The chip's
 * outputs fall for up to 3.3 us, and the host's pins at once. */
Test(tube_scans, grids_on_the_host) {
    for (unsigned wait = 3200; wait <= 3300; wait += 100) {
        rig r = {0};
        rig_say(&r,
                "chip max6920\nchip max6920\nwire u1.din = left\nwire u1.blank = right\nrepeat 5");
        for (unsigned digit = 0; digit < 2; digit++)
            rig_say(&r,
                    "shift 12 %u\nset left=0 right=0 load=1\nwait %uns\nset %s=1 load=0\nwait 1ms",
                    rig_word(0, "72"[digit]), wait, digit ? "right" : "left");
        rig_say(&r, "end");
        rig_expect(&r, STATIC_DIGIT "grids = @left @right\nghost_limit = 0", "72",
                   wait < 3300 ? "ghosting" : "");
    }
}

Test(tube_scans, nothing_unknown_is_drawn_or_warned_about) {
    rig r = {.running = true};
    rig_say(&r, "chip max6920\nwait 1s");
    rig_expect(&r, FOUR_DIGITS, "", "");

    /* Only a and b have been written, and the rest may be anything. */
    r.running = true;
    rig_say(&r, "chip max6920\nshift 2 3\npulse load\nwait 1s\nshift 12 0x7F\npulse load\nwait 1s");
    rig_expect(&r, STATIC_DIGIT, "8", "");

    /* The capture misses the bits of the second digit's first word. */
    for (unsigned words = 0; words < 2; words++) {
        r.running = true;
        rig_say(&r, "chip max6920 chain=2\nshift 12 6\npulse load\nwait 1s\n%s",
                words ? "shift 24 0x05B_006\npulse load\nwait 1s" : "");
        rig_expect(&r,
                   "[tube]\na=out0 u1.out0\nb=out1 u1.out1\nc=out2 u1.out2\nd=out3 u1.out3\n"
                   "e=out4 u1.out4\nf=out5 u1.out5\ng=out6 u1.out6",
                   words ? "12" : "1 ", "");
    }

    r.running = true;
    rig_say(&r, "chip max6920\nshift 9 0x106\npulse load\nwait 1ms");
    rig_expect(&r, STATIC_DIGIT "grids = out8+out9", "1", "");
}
