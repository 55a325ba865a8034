/* Each fault of the scan, with firmware that has it and firmware that does not. */
#include "unit/tube_rig.h"

static const firmware plain;

/* Three scans of "1234". `turn` is the vector for one digit, and has %u for its word. */
#define SCAN_BY(r, turn)                                                                           \
    for (unsigned n = 0; n < 12; n++)                                                              \
    rig_say(r, turn "\nwait 1ms", rig_word(n % 4, "1234"[n % 4]))

#define ANY_GHOST "ghost_limit = 0%\n"

/* An output is off after 1.8 us and a fall of 1.5 us at the latest, and on after 1.2 us at the
 * soonest. That leaves 2.1 us, which is 0.5 % of 420 us. A word takes about 6.5 us more. */
Test(tube_ghosting, a_latch_with_no_blanking_warns_from_half_a_percent) {
    rig r = {0};
    rig_scan(&r, "1234", 6, (firmware){.lit = 405, .unblanked = true});
    rig_run(&r, FOUR_DIGITS);
    cr_expect_str_eq(r.texts, "1234");
    cr_expect_str_eq(r.faults, "ghosting");
    assert_has(rig_message(&r, "ghosting"), "ghost of 0.51");
    assert_has(rig_message(&r, "ghosting"), "for 2.1 us a scan");
    cr_expect_not(r.found.items[0].fails);
    rig_free(&r);

    rig_scan(&r, "1234", 6, (firmware){.lit = 420, .unblanked = true});
    rig_run(&r, FOUR_DIGITS);
    cr_expect_str_eq(r.faults, "");
    cr_expect_float_eq(r.shown.ghost.share, 2.1 / 426.5, 1e-5);
    rig_free(&r);

    rig_scan(&r, "1234", 6, (firmware){.lit = 420, .unblanked = true});
    rig_expect(&r, FOUR_DIGITS "ghost_limit = 0.4%", "1234", "ghosting");
    rig_scan(&r, "1234", 30, (firmware){.lit = 100, .unblanked = true});
    rig_expect(&r, FOUR_DIGITS "ghost_limit = 3%", "1234", "");
    rig_scan(&r, "1234", 3, plain);
    rig_expect(&r, FOUR_DIGITS ANY_GHOST, "1234", "");
    rig_scan(&r, "8888", 3, (firmware){.unblanked = true});
    rig_expect(&r, FOUR_DIGITS ANY_GHOST, "8888", "");
}

/* BLANK takes outputs off within 1.8 us and their fall of 1.5 us, and lets them on after 1.3 us. */
Test(tube_ghosting, blanking_to_the_nanosecond) {
    rig r = {0};
    rig_say(&r, "chip max6920");
    SCAN_BY(&r, "shift 12 %u\nset blank=1 load=1\nwait 2000ns\nset blank=0 load=0");
    rig_expect(&r, FOUR_DIGITS ANY_GHOST, "1234", "");
    rig_say(&r, "chip max6920");
    SCAN_BY(&r, "shift 12 %u\nset blank=1 load=1\nwait 1999ns\nset blank=0 load=0");
    rig_expect(&r, FOUR_DIGITS ANY_GHOST, "1234", "ghosting");
}

Test(tube_ghosting, typical_figures_and_an_empty_word_between_digits) {
    const char *const tube_text = "[tube]\ngrids=out9..out12\na=out1\nb=out2\nc=out3\nd=out4\n"
                                  "e=out5\nf=out6\ng=out7\n" ANY_GHOST;
    rig r = {0};
    rig_say(&r, "chip hv5812");
    SCAN_BY(&r, "shift 20 %u\npulse strobe");
    rig_expect(&r, tube_text, "1234", "ghosting");
    rig_say(&r, "chip hv5812");
    SCAN_BY(&r, "shift 20 0\npulse strobe\nshift 20 %u\npulse strobe");
    rig_expect(&r, tube_text, "1234", "");
}

Test(tube_ghosting, an_open_latch) {
    rig r = {0};
    rig_say(&r, "chip max6920\nstart load=1");
    SCAN_BY(&r, "shift 12 %u period=10us");
    rig_run(&r, FOUR_DIGITS);
    cr_expect_str_eq(r.texts, "1234");
    cr_expect_str_eq(r.faults, "ghosting");
    assert_has(rig_message(&r, "ghosting"), "half-shifted words");
    rig_free(&r);

    rig_say(&r, "chip max6920");
    SCAN_BY(&r, "set load=1\nshift 12 %u\nset load=0");
    rig_expect(&r, FOUR_DIGITS ANY_GHOST, "1234", "ghosting");

    rig_say(&r, "chip max6920\nstart load=1");
    SCAN_BY(&r, "set blank=1\nshift 12 %u period=10us\nset blank=0");
    rig_expect(&r, FOUR_DIGITS, "1234", "");
}

Test(tube_ghosting, grids_and_segments_that_change_in_turn) {
    for (unsigned mode = 0; mode < 3; mode++) {
        const unsigned first = (unsigned[]){0xF00, 0x0FF, 0xFFF}[mode];
        rig r = {0};
        rig_say(&r, "chip max6920");
        for (unsigned n = 0, old = 0; n < 12; n++) {
            const unsigned word = rig_word(n % 4, "1234"[n % 4]);
            rig_say(&r, "shift 12 %u\nset blank=1\npulse load\nset blank=0\nwait 50us",
                    (word & first) | (old & ~first));
            rig_say(&r, "shift 12 %u\npulse load\nwait 1ms", word);
            old = word;
        }
        rig_expect(&r, FOUR_DIGITS, "1234", mode < 2 ? "ghosting" : "");
    }
}

/* Digits 1 and 2 get each other's segments for 20 us, and digit 4 has a ghost of 2.1 us. */
Test(tube_ghosting, the_largest_cause_comes_first) {
    for (unsigned ripples = 0; ripples < 2; ripples++) {
        rig r = {0};
        for (unsigned scan = 0; scan < 10; scan++) {
            rig_show(&r, rig_word(0, '1'), 300);
            rig_show(&r, rig_word(1, '1') | 0x40, 20);
            rig_show(&r, rig_word(1, '1'), 300);
            rig_show(&r, rig_word(2, '8'), 300);
            rig_say(&r,
                    ripples ? "set load=1\nshift 12 %u period=20us\nset load=0"
                            : "shift 12 %u\npulse load",
                    rig_word(3, '7'));
            rig_say(&r, "wait %uus", ripples ? 1000 : 300);
        }
        rig_run(&r, FOUR_DIGITS);
        cr_expect_str_eq(r.texts, "1187");
        cr_assert_geq(r.found.count, 1);
        cr_expect_eq(r.shown.ghost.cause, ripples ? GHOST_RIPPLE : GHOST_ORDER);
        assert_has(rig_message(&r, "ghosting"),
                   ripples ? "half-shifted" : "another digit's segments");
        if (!ripples) {
            cr_assert_str_eq(r.faults, "ghosting ghosting");
            assert_has(r.found.items[1].text, "for 2.1 us a scan");
        }
        rig_free(&r);
    }
}

Test(tube_grids, two_at_once) {
    rig r = {0};
    rig_say(&r, "chip max6920\nshift 12 0x306\npulse load\nwait 1ms");
    rig_run(&r, FOUR_DIGITS);
    cr_expect_str_eq(r.texts, "11  ");
    cr_expect_str_eq(r.faults, "two-grids");
    assert_has(rig_message(&r, "two-grids"), "out8 and out9");
    rig_free(&r);
}

Test(tube_grids, tied_outputs_must_agree_unless_diodes_join_them) {
    const char *const words[] = {"0x306", "0x106", "0x106"};
    for (unsigned n = 0; n < 3; n++) {
        rig r = {0};
        rig_say(&r, "chip max6920\nshift 12 %s\npulse load\nwait 1ms", words[n]);
        rig_run(&r, n < 2 ? STATIC_DIGIT "grids = out8+out9 out10\n"
                          : STATIC_DIGIT "grids = out8|out9 out10\n");
        cr_expect_str_eq(r.texts, "1 ");
        cr_expect_str_eq(r.faults, n == 1 ? "tied-outputs" : "");
        cr_expect(n != 1 || r.found.items[0].fails);
        rig_free(&r);
    }
}

Test(tube_grids, outputs_of_two_chips_that_move_in_one_instant_agree) {
    rig r = {0};
    rig_say(&r,
            "chip cs1089 chain=2\nstart gren=1\nshift 64 0x80000000_E0000000\npulse stb\nwait 1s");
    rig_expect(&r, "[tube]\na=-\nb=an2\nc=an3\nd=-\ne=-\nf=-\ng=-\ngrids = an1+u1.an1\n", "1", "");
}

Test(tube_stall, the_scan_stops_on_one_grid) {
    rig r = {0};
    rig_scan(&r, "1234", 10, plain);
    rig_turns(&r, "1234", 0, 2, plain);
    rig_say(&r, "wait 299ms");
    rig_turns(&r, "1234", 2, 4, plain);
    rig_scan(&r, "1234", 10, plain);
    rig_run(&r, FOUR_DIGITS);
    cr_expect_str_eq(r.texts, "1234| 2  |1234");
    cr_expect_str_eq(r.faults, "stalled-scan");
    assert_has(rig_message(&r, "stalled-scan"), "out9 (digit 2) for 300 ms");
    rig_free(&r);
}

Test(tube_stall, short_dimmed_and_blanked_stops) {
    const char *const stops[][2] = {
        {"wait 25ms", "stalled-scan"},
        {"wait 3100us", "stalled-scan"},
        {"wait 2900us", ""},
        {"clock blank 1kHz\nwait 30ms\nclock blank off", "stalled-scan"},
        {"set blank=1\nwait 40ms\nset blank=0", ""}};
    for (unsigned n = 0; n < 5; n++) {
        rig r = {0};
        rig_scan(&r, "1234", 10, plain);
        rig_say(&r, "%s", stops[n][0]);
        rig_scan(&r, "1234", 10, plain);
        rig_expect(&r, FOUR_DIGITS, "1234", stops[n][1]);
    }
}

Test(tube_stall, in_the_second_scan) {
    rig r = {0};
    for (unsigned wait = 5; wait <= 20; wait += 15) {
        rig_scan(&r, "1234", 2, plain);
        rig_say(&r, "wait %ums", wait);
        rig_scan(&r, "1234", 10, plain);
        rig_expect(&r, FOUR_DIGITS, "1234", "stalled-scan");
    }

    /* The run may have begun late in a turn that is always long. */
    rig_scan(&r, "1234", 1, plain);
    for (unsigned scan = 0; scan < 10; scan++) {
        rig_scan(&r, "1234", 1, plain);
        rig_say(&r, "wait 5ms");
    }
    rig_expect(&r, FOUR_DIGITS, "1234", "uneven-brightness");
}

/* An interrupt comes so often, and from the start, that no two scans in a row are clean. */
Test(tube_stall, in_nearly_every_scan) {
    for (unsigned every = 5; every <= 11; every += 2) {
        rig r = {0};
        for (unsigned turn = 0; turn < 80; turn++)
            rig_show(&r, rig_word(turn % 4, "1234"[turn % 4]), turn % every ? 500 : 4000);
        rig_run(&r, FOUR_DIGITS);
        cr_expect_str_eq(r.texts, "1234");
        assert_has(rig_message(&r, "stalled-scan"), "for 4 ms");
        rig_free(&r);
    }
}

Test(tube_stall, a_scan_that_slows_down_or_brightens_is_none) {
    rig r = {0};
    rig_scan(&r, "1234", 20, (firmware){.lit = 200});
    rig_scan(&r, "1234", 10, (firmware){.lit = 3000});
    rig_scan(&r, "1234", 10, (firmware){.lit = 50, .dark = 2950});
    rig_scan(&r, "1234", 10, (firmware){.lit = 3000});
    rig_expect(&r, FOUR_DIGITS, "1234", "");
}

Test(tube_stall, a_grid_with_no_segment_is_idle) {
    rig r = {0};
    rig_say(&r, "chip max6920\nshift 12 0x100\npulse load\nwait 1s");
    rig_expect(&r, FOUR_DIGITS, "", "never-lit");
}

Test(tube_flicker, under_50_hz) {
    const unsigned slots[] = {4950, 5050, 10000, 25000};
    for (unsigned n = 0; n < 4; n++) {
        rig r = {0};
        rig_scan(&r, "1234", 6, (firmware){.lit = slots[n]});
        rig_expect(&r, FOUR_DIGITS, "1234", n ? "flicker" : "");
    }
    rig r = {0};
    rig_scan(&r, "1234", 6, (firmware){.lit = 1000, .dark = 60000});
    rig_expect(&r, FOUR_DIGITS, NULL, "flicker");
}

Test(tube_flicker, slow_dimming_flickers_and_blinking_does_not) {
    rig r = {0};
    rig_say(&r, "chip max6920\nshift 12 6\npulse load\nclock blank 30Hz\nwait 1s");
    rig_run(&r, STATIC_DIGIT);
    assert_has(rig_message(&r, "flicker"), "at 30 Hz");
    rig_free(&r);

    for (unsigned blink = 0; blink < 4; blink++) {
        rig_scan(&r, "1234", 15, plain);
        rig_say(&r, "set blank=1\nwait 60ms");
    }
    rig_expect(&r, FOUR_DIGITS, "1234|1234|1234|1234", "");
}

Test(tube_brightness, one_digit_has_less_time) {
    for (unsigned lit = 690; lit <= 710; lit += 20) {
        rig r = {0};
        for (unsigned scan = 0; scan < 5; scan++) {
            rig_turns(&r, "1234", 0, 3, plain);
            rig_turns(&r, "1234", 3, 4, (firmware){.lit = lit, .dark = 300});
        }
        rig_expect(&r, FOUR_DIGITS, "1234", lit < 700 ? "uneven-brightness" : "");
    }
}

/* Table 1, with bit 1 sent first: A1 to A7 are bits 1 to 7, and G1 and G2 are bits 31 and 32. GREN
 * blanks the grids alone, so it must cover the anodes' 5 us and their fall of 2.5 us, less the
 * 1.5 us in which a grid can come on. */
Test(tube_ghosting, the_cs1089_blanks_only_its_grids) {
    for (unsigned settle = 0; settle <= 6; settle += 6) {
        rig r = {0};
        rig_say(&r, "chip cs1089\nrepeat 5");
        for (unsigned n = 0; n < 2; n++)
            rig_say(&r, "set gren=0\nshift 32 %s\npulse stb\nwait %uus\nset gren=1\nwait 1ms",
                    n ? "0xDA000001" : "0x60000002", settle);
        rig_say(&r, "end");
        rig_expect(&r,
                   "[tube]\ngrids = grid1 "
                   "grid2\na=an1\nb=an2\nc=an3\nd=an4\ne=an5\nf=an6\ng=an7\n" ANY_GHOST,
                   "12", settle ? "" : "ghosting");
    }
}
