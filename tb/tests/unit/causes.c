/* Repairs of pins and of segments, a grid that the tube file lacks, and which warnings give way. */
#include "checks/repairs/consequences.h"
#include "unit/tube_rig.h"

static unsigned exchange(unsigned word, unsigned one, unsigned other) {
    return (word >> one ^ word >> other) & 1 ? word ^ 1U << one ^ 1U << other : word;
}

static void scan_exchanged(rig *r, const char *text, unsigned one, unsigned other) {
    for (unsigned turn = 0; turn < 20; turn++)
        rig_show(r, exchange(rig_word(turn % 4, text[turn % 4]), one, other), 1000);
}

Test(causes, two_segments_are_named_with_their_text) {
    rig r = {0};
    scan_exchanged(&r, "2037", 5, 6);
    rig_say(&r, "expect warning segments-swapped 1");
    rig_run(&r, FOUR_DIGITS);
    assert_has(rig_message(&r, "segments-swapped"), "\"2037\" if f and g were exchanged");
    rig_free(&r);

    scan_exchanged(&r, "2037", 3, 7);
    rig_run(&r, FOUR_DIGITS);
    assert_has(rig_message(&r, "segments-swapped"), "\"2037\" if d and dp were exchanged");
    rig_free(&r);
}

Test(causes, a_glyph_of_the_firmwares_own_is_not_blamed_on_two_segments) {
    /* Beside 3, 0 and 0, a and b alone would be a 1 if a and c were exchanged. */
    rig r = {0};
    for (unsigned turn = 0; turn < 20; turn++)
        rig_show(&r, turn % 4 == 3 ? 0x803 : rig_word(turn % 4, "300"[turn % 4]), 1000);
    rig_expect(&r, FOUR_DIGITS, "300?", "");
}

Test(causes, junk_is_not_taken_for_a_text) {
    /* Moved down by a bit, the grids take their turns and the digits read "0GJJ". */
    static const unsigned shapes[] = {0x3F, 0x3D, 0x1E, 0x1E};
    rig r = {0};
    rig_say(&r, "chip max6920");
    for (unsigned turn = 0; turn < 20; turn++)
        rig_say(&r, "set blank=1\nshift 13 %u\npulse load\nset blank=0\nwait 1ms",
                (0x100U << turn % 4 | shapes[turn % 4]) << 1);
    rig_run(&r, FOUR_DIGITS);
    cr_expect(!findings_get(&r.found, FINDING_WORD_ORDER), "%s", r.faults);
    rig_free(&r);
}

Test(causes, an_output_that_takes_a_turn_is_missing_from_the_file) {
    rig r = {0};
    rig_scan(&r, "2059", 5, (firmware){0});
    rig_run(&r, STATIC_DIGIT "grids = out8 out9 out11");
    assert_has(rig_message(&r, "unwired-output"), "out10 takes its turn");
    rig_free(&r);

    /* The same behind an inverting stage. */
    for (unsigned turn = 0; turn < 20; turn++)
        rig_show(&r, rig_word(turn % 4, "2059"[turn % 4]) ^ 0xF00, 1000);
    rig_run(&r, STATIC_DIGIT "grids = !out8 !out9 !out10");
    assert_has(rig_message(&r, "unwired-output"), "out11 takes its turn");
    rig_free(&r);

    /* A turn with no segment loses nothing, and a lamp is on beside the grids too. */
    rig_scan(&r, "205 ", 5, (firmware){0});
    rig_expect(&r, STATIC_DIGIT "grids = out8..out10", "205", "");
    for (unsigned turn = 0; turn < 20; turn++)
        rig_show(&r, rig_word(turn % 4, "2058"[turn % 4]) | 0x800, 1000);
    rig_expect(&r, STATIC_DIGIT "grids = out8..out10", "205", "");
}

static const char *pins_swapped(const char *wires, const char *turn) {
    static char text[1024];
    rig r = {0};
    rig_say(&r, "chip max6920\n%s", wires);
    for (unsigned n = 0; n < 20; n++) {
        for (unsigned bit = 12; bit--;)
            rig_say(&r, "set d=%u\npulse c", rig_word(n % 4, "2059"[n % 4]) >> bit & 1);
        rig_say(&r, "%s", turn);
    }
    rig_run(&r, FOUR_DIGITS);
    const finding *f = findings_get(&r.found, FINDING_PINS_SWAPPED);
    snprintf(text, sizeof text, "%s", f ? f->text : "");
    rig_free(&r);
    return text;
}

#define WIRES(clk, din, load, blank)                                                               \
    "wire clk = " clk "\nwire din = " din "\nwire load = " load "\nwire blank = " blank
#define BLANKED_LATCH "set b=1\nwait 5us\npulse l\nwait 5us\nset b=0\nwait 1ms"

Test(causes, two_pins_are_named_if_the_bus_works_the_other_way_round) {
    assert_has(pins_swapped(WIRES("l", "d", "c", "b"), BLANKED_LATCH), "\"2059\" if l and c were");
    assert_has(pins_swapped(WIRES("d", "c", "l", "b"), BLANKED_LATCH), "\"2059\" if d and c were");
    assert_has(pins_swapped(WIRES("c", "d", "b", "l"), BLANKED_LATCH), "\"2059\" if b and l were");
    assert_has(pins_swapped(WIRES("c", "l", "d", "b"), BLANKED_LATCH), "\"2059\" if l and d were");
    assert_has(pins_swapped(WIRES("b", "d", "l", "c"), BLANKED_LATCH), "\"2059\" if b and c were");
    assert_has(pins_swapped(WIRES("d", "c", "1", "b"), "wait 1us\nwait 1ms"),
               "\"2059\" if d and c");
    assert_has(pins_swapped(WIRES("c", "b", "l", "d"), BLANKED_LATCH), "\"2059\" if b and d were");
    /* This scan has ghosts too, but nobody could see them before. */
    assert_has(pins_swapped(WIRES("l", "d", "c", "b"), "pulse l\nwait 100us"), "\"2059\"");

    cr_expect_str_empty(pins_swapped(WIRES("c", "d", "l", "b"), BLANKED_LATCH));
    /* A latch that is dead, and a tube that is dimmed only a little. */
    cr_expect_str_empty(pins_swapped(WIRES("c", "d", "l", "b"), "pulse b 5us\nwait 1ms"));
    cr_expect_str_empty(
        pins_swapped(WIRES("c", "d", "l", "b"), "pulse l\nwait 500us\npulse b 5us\nwait 500us"));
}

Test(causes, pins_that_may_be_swapped_give_no_other_cause) {
    for (unsigned swapped = 0; swapped < 2; swapped++) {
        rig r = {.with_bus = true};
        rig_say(&r, "chip max6920\n%s",
                swapped ? WIRES("l", "d", "c", "b") : WIRES("c", "d", "l", "b"));
        /* The shape is no character, so no exchange lets the tube read. */
        for (unsigned n = 0; n < 20; n++) {
            for (unsigned bit = swapped ? 12 : 8; bit--;)
                rig_say(&r, "set d=%u\npulse c", (rig_word(n % 4, ' ') | 0x49) >> bit & 1);
            rig_say(&r, BLANKED_LATCH);
        }
        rig_run(&r, FOUR_DIGITS);
        cr_expect(!findings_get(&r.found, FINDING_PINS_SWAPPED));
        assert_has(rig_message(&r, "short-shift"), swapped ? "No cause" : "counts too few");
        rig_free(&r);
    }
}

/* Which warnings are left of a glitch that came `glitches` times in 1000 words, and its followers.
 */
static const char *left_after(uint64_t glitches, const char *allowed) {
    static char names[128];
    result r = {0};
    findings_add(&r.findings, FINDING_FLICKER, VFD_NS(900000000), "long after it");
    findings_add(&r.findings, FINDING_GLITCH, 20, "the cause")->count = glitches;
    findings_add(&r.findings, FINDING_TWO_GRIDS, 30, "with it");
    findings_add(&r.findings, FINDING_GHOSTING, 30, "far more often")->count = 500;
    findings_add(&r.findings, FINDING_SHORT_SHIFT, 30, "by a vector")->expected = 1;
    findings_add(&r.findings, FINDING_TIED_OUTPUTS, 30, "a failure");
    drop_consequences(&r, 1000, &allowed, allowed != NULL);
    *names = '\0';
    for (size_t i = 0; i < r.findings.count; i++)
        append(names, sizeof names, "%s ", r.findings.items[i].name);
    findings_free(&r.findings);
    return names;
}

Test(causes, a_cause_hides_only_the_warnings_that_it_can_explain) {
    cr_expect_str_eq(left_after(500, NULL), "glitch short-shift tied-outputs ");
    cr_expect_str_eq(left_after(1, NULL), "flicker glitch ghosting short-shift tied-outputs ");
    assert_has(left_after(500, "glitch"), "flicker glitch two-grids ");
}
