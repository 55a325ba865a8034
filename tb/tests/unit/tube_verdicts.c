/* The warnings about a whole run: a dark tube, a grid that is left out, and bits in a wrong order.
 */
#include "io/memory.h"
#include "unit/tube_rig.h"

Test(tube_verdicts, never_lit_says_which_side_is_missing) {
    for (unsigned grids = 0; grids < 2; grids++) {
        rig r = {0};
        for (unsigned turn = 0; turn < 20; turn++)
            rig_show(&r, grids ? rig_word(turn % 4, ' ') : 0x7F, 1000);
        rig_run(&r, FOUR_DIGITS);
        cr_expect_str_eq(r.faults, "never-lit");
        assert_has(rig_message(&r, "never-lit"),
                   grids ? "never with a segment" : "No grid comes on");
        rig_free(&r);
    }
}

Test(tube_verdicts, a_grid_is_unused_only_after_whole_scans) {
    rig r = {0};
    for (unsigned scan = 0; scan < 5; scan++)
        rig_turns(&r, "1234", 0, 3, (firmware){0});
    rig_run(&r, FOUR_DIGITS);
    cr_expect_str_eq(r.faults, "unused-grid");
    assert_has(rig_message(&r, "unused-grid"), "grid out11 (digit 4)\n");
    rig_free(&r);

    rig_turns(&r, "1234", 0, 3, (firmware){0});
    rig_expect(&r, FOUR_DIGITS, "123 ", "");
    rig_scan(&r, "123 ", 5, (firmware){0});
    rig_expect(&r, FOUR_DIGITS, "123 ", "");
}

static unsigned reverse(unsigned word, unsigned bits) {
    unsigned reversed = 0;
    while (bits--) {
        reversed = reversed << 1 | (word & 1);
        word >>= 1;
    }
    return reversed;
}

static unsigned garble(size_t way, unsigned word) {
    const unsigned ways[] = {reverse(word, 16),
                             reverse(word, 12),
                             (word & 0xFF) << 8 | word >> 8,
                             reverse(word >> 8, 8) << 8 | reverse(word, 8),
                             word << 4,
                             word << 1,
                             word};
    return ways[way];
}

Test(tube_verdicts, each_wrong_order_is_named_with_its_text) {
    const char *const causes[] = {"its bits were reversed\nSend the highest",
                                  "its bits were reversed\nSend any padding",
                                  "its bytes were swapped",
                                  "the bits of each byte were reversed",
                                  "moved down by 4 bits",
                                  "moved down by 1 bit\n",
                                  NULL};
    for (size_t way = 0; way < COUNT(causes); way++) {
        rig r = {0};
        rig_say(&r, "chip max6920");
        for (unsigned turn = 0; turn < 20; turn++)
            rig_say(&r, "set blank=1\nshift 16 %u\npulse load\nset blank=0\nwait 1ms",
                    garble(way, rig_word(turn % 4, "2059"[turn % 4])));
        rig_run(&r, FOUR_DIGITS);
        if (causes[way]) {
            assert_has(rig_message(&r, "word-order"), "\"2059\"");
            assert_has(rig_message(&r, "word-order"), causes[way]);
        } else {
            cr_expect_str_eq(r.faults, "");
        }
        rig_free(&r);
    }
}

Test(tube_verdicts, two_digits_are_enough_if_the_scan_comes_right_too) {
    rig r = {0};
    for (unsigned turn = 0; turn < 20; turn++)
        rig_show(&r, rig_word(turn % 2, "42"[turn % 2]) << 2, 1000);
    rig_run(&r, STATIC_DIGIT "grids = out8 out9");
    assert_has(rig_message(&r, "word-order"), "\"42\" if it were moved down by 2 bits");
    rig_free(&r);
}

Test(tube_verdicts, a_chain_of_more_than_64_bits_that_is_sent_backwards) {
    rig r = {0};
    rig_say(&r, "chip max6921 chain=4");
    for (unsigned unit = 0; unit < 4; unit++)
        rig_say(&r, "shift 20 %u", reverse(rig_word(0, "4096"[unit]) & 0xFF, 20));
    rig_say(&r, "pulse load\nwait 100ms");
    char text[512] = "[tube]\n";
    for (unsigned s = 0; s < 7; s++)
        append(text, sizeof text, "%c = u0.out%u u1.out%u u2.out%u u3.out%u\n", 'a' + s, s, s, s,
               s);
    rig_run(&r, text);
    assert_has(rig_message(&r, "word-order"), "\"4096\" if its bits were reversed");
    rig_free(&r);
}

Test(tube_verdicts, shapes_that_are_no_characters_are_not_blamed_on_the_order) {
    for (unsigned shape = 1; shape < 0x80; shape++) {
        rig r = {0};
        for (unsigned turn = 0; turn < 12; turn++)
            rig_show(&r, 0x100U << turn % 4 | shape, 1000);
        rig_run(&r, FOUR_DIGITS);
        cr_expect_str_eq(r.faults, "", "0x%02X: %s", shape,
                         r.found.count ? r.found.items[0].text : "");
        rig_free(&r);
    }
}

Test(tube_verdicts, a_text_that_blinks_in_halves_is_not_blamed_on_the_order) {
    rig r = {0};
    for (unsigned blink = 0; blink < 3; blink++) {
        for (unsigned turn = 0; turn < 60 + blink; turn++)
            rig_show(&r, rig_word(turn / 2 % 3, "045"[turn / 2 % 3]) & (turn % 2 ? 0xFF0 : 0xF0F),
                     1000);
        rig_say(&r, "set blank=1\nwait 100ms");
    }
    rig_expect(&r, STATIC_DIGIT "grids = out8..out10", "045|045|045", "");
}

/* With each byte reversed, segment d would be e, which alone reads as an i. */
Test(tube_verdicts, a_row_of_lone_segments_is_no_evidence) {
    rig r = {0};
    rig_say(&r, "chip max6921");
    for (unsigned turn = 0; turn < 40; turn++)
        rig_say(&r, "set blank=1\nshift 24 %u\npulse load\nset blank=0\nwait 1ms",
                0x100U << turn % 8 | 0x8);
    rig_expect(&r, STATIC_DIGIT "grids = out8..out15", "________", "");
}

Test(tube_verdicts, a_tube_that_never_settles_is_unreadable) {
    rig r = {0};
    for (unsigned scan = 0; scan < 40; scan++)
        rig_scan(&r, (const char *[]){"8123", "8456", "8790"}[scan % 3], 1,
                 (firmware){.lit = 4900});
    rig_expect(&r, FOUR_DIGITS, "", "unreadable");
}

Test(tube_verdicts, bits_that_reach_no_wired_output_are_not_needed) {
    for (unsigned bits = 7; bits <= 8; bits++) {
        rig r = {0};
        rig_say(&r, "chip max6920\nwait 1ms\nshift %u 6\npulse load\nwait 1ms", bits);
        rig_run(&r, STATIC_DIGIT);
        cr_expect_eq(findings_named(&r.bus_found, "short-shift") != NULL, bits == 7);
        rig_free(&r);
    }
}
