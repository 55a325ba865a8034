/* The MAX6920's ratings. The figures are the datasheet's. */
#include "unit/tube_rig.h"
#include <stdlib.h>

#define SIX_SEGMENTS "[tube]\na=out0\nb=out1\nc=out2\nd=out3\ne=out4\nf=out5\ng=-\n"

/* A segment and a grid, which is out8 or the tied pair, are high for `pulse`. */
static void run_rated(rig *r, const char *tube_layout, const char *ratings, const char *pulse) {
    char text[512] = "";
    append(text, sizeof text, "%s\n[ratings]\n%s\n", tube_layout, ratings);
    rig_say(r, "chip max6920\nshift 12 %s\npulse load\nwait 0\nset blank=1\npulse blank %s",
            strstr(tube_layout, "out6+out7") ? "0x0C1" : "0x101", pulse);
    rig_run(r, text);
}

static void expect_power(const char *tube_layout, const char *ratings, const char *wanted) {
    rig r = {0};
    run_rated(&r, tube_layout, ratings, "1ms");
    char *report = rig_report(&r, false);
    assert_has(report, wanted);
    cr_expect_str_eq(r.faults, "");
    free(report);
    rig_free(&r);
}

Test(tube_ratings, the_static_example) {
    expect_power("[tube]\na=out0 out6\nb=out1 out7\nc=out2 out8\nd=out3 out9\ne=out4 out10\n"
                 "f=out5 out11\ng=- -",
                 "vcc = 5.25V\nvbb = 18V\nsegment_current = 2mA", "lit it is 24.7 mW");
}

/* The datasheet rounds 99.171 mW to 99. */
Test(tube_ratings, the_multiplexed_example) {
    expect_power(SIX_SEGMENTS "grids = out6..out11",
                 "vcc = 5.25\nvbb = 42\nsegment_current = 0.4\ngrid_current = 24\nambient = 125",
                 "of 250 mW allowed at 125 C in SO; that is while blanked, and lit it is 99.2 mW");
}

/* 5 V x 0.7 mA + 76 V x 4.2 mA */
Test(tube_ratings, a_blanked_chip_draws_more_from_the_tube_supply) {
    expect_power(SIX_SEGMENTS, "vbb = 76\nsegment_current = 1", "up to 322.7 mW");
}

/* 5 V x 0.7 mA + 12 V x 0.9 mA + 6 x (3 V x 10 mA / 25 mA) x 10 mA */
Test(tube_ratings, the_drop_is_larger_under_15_v) {
    expect_power(SIX_SEGMENTS, "vbb = 12\nsegment_current = 10\nambient = -40",
                 "up to 86.3 mW, of 800 mW allowed at -40 C");
}

Test(tube_ratings, each_limit_at_its_figure_and_past_it) {
#define GRID_MA "vbb=40\nsegment_current=1\ngrid_current="
    static const struct {
        const char *grids, *ratings, *pulse, *fault;
    } cases[] = {
        {"out8", GRID_MA "40", "1s", ""},
        {"out8", GRID_MA "40.1", "1ms", "peak-current"},
        {"out8 out9", GRID_MA "56.5", "1ms", ""},
        {"out8 out9", GRID_MA "56.6", "1ms", "peak-current"},
        {"out8..out10", GRID_MA "69.2", "1ms", ""},
        {"out8..out10", GRID_MA "69.3", "1ms", "peak-current"},
        {"out8..out11", GRID_MA "75", "1ms", ""},
        {"out8..out11", GRID_MA "75.1", "1ms", "peak-current"},
        {"out8..out11", GRID_MA "40.1", "1000001ns", "long-pulse"},
        {"out6+out7", GRID_MA "80", "1ms", ""},
        /* 3.5 + 36 + 6 x 0.1 x I x I + 0.1 mW, against 800 mW or, at 125 C, 250 mW. */
        {"out8", "vbb=40\ngrid_current=1\nsegment_current=35.5", "1ms", ""},
        {"out8", "vbb=40\ngrid_current=1\nsegment_current=35.7", "1ms", "dissipation"},
        {"out8", "vbb=40\ngrid_current=1\nsegment_current=18.8\nambient=125", "1ms", "dissipation"},
        {"out8", "vbb=40\ngrid_current=1\nsegment_current=41", "1ms", "peak-current dissipation"},
        {"out8", "vbb=76\ngrid_current=1\nsegment_current=1", "1ms", ""},
        {"out8", "vbb=76.1\ngrid_current=1\nsegment_current=1", "1ms", "operating-range"},
    };
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        char tube_layout[128] = SIX_SEGMENTS "grids = ";
        append(tube_layout, sizeof tube_layout, "%s", cases[i].grids);
        rig r = {0};
        run_rated(&r, tube_layout, cases[i].ratings, cases[i].pulse);
        cr_expect_str_eq(r.faults, cases[i].fault, "case %zu: '%s'", i, r.faults);
        cr_expect(!r.found.count || r.found.items[0].fails);
        rig_free(&r);
    }
}

/* Grid out8 has `high` of each `period`, in `pieces` that a fast dimmer leaves, and then out9 has a
 * moment. Returns whether that is too much. */
static bool overloads(const char *ma, unsigned scans, unsigned high, unsigned period,
                      unsigned pieces) {
    rig r = {0};
    char text[256] = SIX_SEGMENTS "grids = out8 out9\n[ratings]\n" GRID_MA;
    append(text, sizeof text, "%s\n", ma);
    rig_say(&r, "chip max6920\nstart blank=1\nrepeat %u\nshift 12 0x101\npulse load", scans);
    rig_say(&r, "repeat %u\npulse blank %uus\nwait 1us\nend", pieces, high / pieces);
    /* Each word and its latch take 6.75 us, and the second one's pulse 1 us more. */
    rig_say(&r, "shift 12 0x201\npulse load\npulse blank 1us\nwait %uns\nend",
            1000 * (period - high - pieces) - 14500);
    rig_run(&r, text);
    const bool found = strstr(r.faults, "peak-current");
    cr_expect(!strstr(r.faults, "long-pulse"));
    rig_free(&r);
    return found;
}

/* The limit is 40 mA over the root of the duty, whatever the number of grids. */
Test(tube_ratings, the_pulsed_rating_follows_the_measured_duty) {
    for (unsigned scans = 5; scans <= 50; scans *= 10) {
        cr_expect(!overloads("50", scans, 640, 1000, 1));
        cr_expect(overloads("50", scans, 641, 1000, 1));
        cr_expect(!overloads("75", scans, 280, 1000, 1));
        cr_expect(overloads("75", scans, 290, 1000, 1));
        cr_expect(!overloads("75", scans, 280, 1000, 10));
        cr_expect(overloads("75", scans, 290, 1000, 10));
    }
}
