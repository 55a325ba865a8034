/* The reader of chip files: what it makes of a good file, and what it says of a bad one. */
#include "bench/chip_file/chip_file.h"
#include "bench/catalog.h"
#include "io/memory.h"
#include "unit/support.h"
#include <stdlib.h>
#include <vfd/vfd.h>

#define PINS "[chip]\nid = part\noutputs = q1..q16\nclock = ck falling\ndata = d\n"
#define LEVELS "vcc = 2V..6V\nvih = 0.7 vcc\nvil = 0.3 vcc\n"
/* Ten lines, so that what follows starts on line 11. */
#define CHIP PINS "latch = le high\ndout = rising\n" LEVELS
#define LIMITS CHIP "[limits]\n"

static const vfd_chip *parse(const char *text) {
    static vfd_chip *chip;
    error err = {""};
    chip_file_free(chip);
    cr_assert(chip = chip_file_parse("f", text, &err), "%s", err.text);
    return chip;
}

static const vfd_limit *row_at(const vfd_chip *chip, const char *name, unsigned vcc_mv) {
    const vfd_limit *found = NULL;
    for (const vfd_limit *row = chip->limits; row->name; row++) {
        if (strcmp(row->name, name) == 0 && vfd_limit_applies(row, vcc_mv)) {
            cr_assert_null(found, "two rows of %s hold at %u mV", name, vcc_mv);
            found = row;
        }
    }
    return found;
}

Test(chip_file, every_fault_is_named_with_its_line) {
    /* clang-format off */
    static const char *const faults[][2] = {
        {"", "f:1: this is no chip file"},
        {"id = x\n[chip]\n", "f:1: 'id' comes before [chip]"},
        {"[chip\n", "f:1: a section's name ends with ]"},
        {CHIP "[timing]\n", "f:11: unknown section [timing]"},
        {CHIP "[chip]\n", "f:11: this section began already, on line 1"},
        {CHIP "enable\n", "f:11: expected [SECTION] or KEY = VALUE"},
        {CHIP "enable =\n", "f:11: 'enable' has no value"},
        {CHIP "enabel = oe low\n", "f:11: unknown key 'enabel'"},
        {CHIP "Latch = l low\n", "f:11: 'Latch' is set already, on line 6"},
        {CHIP "enable = oe\n", "f:11: expected high or low after"},
        {CHIP "enable = oe rising\n", "f:11: expected high or low after"},
        {CHIP "enable = low\n", "f:11: expected a pin's name first"},
        {CHIP "enable = le low\n", "f:11: two pins are called 'le'"},
        {CHIP "enable = /oe low\n", "f:11: '/oe' cannot name a pin"},
        {CHIP "enable = q3 low\n", "f:3: two pins are called 'q3'"},
        {CHIP "drive = strong\n", "f:11: the drive is push-pull"},
        {PINS LEVELS "dout = yes\n", "f:9: dout is rising or falling"},
        {"[chip]\nid = a-b\n", "f:2: an id is one word"},
        {"\n[chip]\nid = a\n", "f:2: [chip] has no 'clock'"},
        {"[chip]\nid=a\nclock=c rising\ndata=d high\n", "f:4: expected nothing after"},
        {"[chip]\nid=a\nclock=c rising\ndata=d\noutputs=o0..o32\n", "f:5: a chip file has 2 to 32"},
        {"[chip]\nid=a\nclock=c rising\ndata=d\noutputs=o0..p7\n", "f:5: expected a run of outputs"},
        {"[chip]\nid=a\nclock=c rising\ndata=d\noutputs=o999..o1001\n", "f:5: an output's number"},
        {PINS "vcc = 5.5V..4.5V\n", "f:6: a supply is over 0 V, and a range"},
        {PINS "vcc = 4.5..5.5V\n", "f:6: '4.5' is not a voltage"},
        {PINS "vcc = 5V\nvil = 1V\n", "f:1: [chip] has no 'vih'"},
        {PINS "vcc = 5V\nvih = 0.7\n", "f:7: '0.7' is not a level"},
        {PINS "vcc = 5V\nvih = 70 vcc\n", "f:7: a share of vcc"},
        {PINS "vcc = 5V\nvih = 0.667 vcc\n", "f:7: a share of vcc"},
        {PINS "vcc = 5V\nvih = vcc 2V\n", "f:7: expected - or + after vcc"},
        {PINS "vcc = 5V\nvih = 1V\nvil = 2V\n", "f:1: at a vcc of 5 V, vil is 2 V and vih is 1 V"},
        {PINS "vcc = 5V\nvil = 1V\n[limits 5V]\n", "f:1: [chip] has no 'vih'"},
        {PINS "vcc=2V..6V\nvil=.5V\n[limits 2V]\nvih=1V\n[limits 6V]\n", "f:10: neither this column"},
        {LIMITS "vih = 3V\n", "f:12: vih belongs under [chip]"},
        {LIMITS "t(su) = d change -> ck fall >= 1ns\n", "f:12: 't(su)' cannot name a limit"},
        {LIMITS "d change -> ck fall >= 1ns\n", "f:12: expected [SECTION] or KEY = VALUE"},
        {LIMITS "t = d change ck fall >= 1ns\n", "f:12: expected FROM -> TO"},
        {LIMITS "t = -> ck fall >= 1ns\n", "f:12: expected a pin on each side"},
        {LIMITS "t = din change -> ck fall >= 1ns\n", "f:12: the part has no pin 'din'; it has ck d le"},
        {LIMITS "t = d -> ck fall >= 1ns\n", "f:12: expected rise, fall or change after 'd'"},
        {LIMITS "t = d change -> ck fall 1ns\n", "f:12: expected >= or <= before '1ns'"},
        {LIMITS "t = d change -> ck fall\n", "f:12: the limit has no bound"},
        {LIMITS "t = d change -> ck fall > 1ns\n", "f:12: write >="},
        {LIMITS "t = d change -> ck fall >= 25\n", "f:12: '25' is not a time"},
        {LIMITS "t = d change -> ck fall >= -5ns\n", "f:12: '-5ns' is not a time"},
        {LIMITS "t = d change -> ck fall >= 2s\n", "f:12: this time can be 1 s at most"},
        {LIMITS "t = d change -> ck fall <= 0\n", "f:12: only a least time can be 0"},
        {LIMITS "t = d change -> ck fall >= 2ns >= 3ns\n", "f:12: the limit has two bounds"},
        {LIMITS "t = d change -> ck fall >= 2ns <= 1ns\n", "f:12: no time could meet"},
        {LIMITS "t = d change -> ck fall typ 2ns\n", "f:12: only a delay to an output"},
        {LIMITS "t = ck fall -> ck fall >= 8MHz\n", "f:12: a frequency is an upper limit"},
        {LIMITS "t = ck rise -> ck fall <= 8MHz\n", "f:12: a frequency is an upper limit"},
        {LIMITS "t = dout rise -> ck fall >= 1ns\n", "f:12: a limit starts at an input"},
        {LIMITS "t = ck rise -> dout >= 1ns\n", "f:12: a delay to an output needs its longest"},
        {LIMITS "t = ck fall -> dout <= 9ns\n", "f:12: by what [chip] says, that edge never moves dout"},
        {LIMITS "t = le fall -> out <= 9ns\n", "f:12: by what [chip] says, that edge never moves the"},
        {LIMITS "t = le rise -> q <= 9ns\nu = le rise -> q rise <= 8ns\n", "f:13: t already times"},
        {LIMITS "t = le rise -> le fall >= 1ns\nT = le fall -> le rise >= 1ns\n", "f:13: 'T' is set already"},
        {LIMITS "t = le rise -> le fall >= 1ns\n[limits 5V]\nt = le rise -> le fall >= 2ns\n", "f:14: t is under [limits] too"},
        {CHIP "[limits 2V]\nt = le rise -> le fall >= 1ns\n[limits 5V]\nt = le fall -> le rise >= 1ns\n", "f:14: the column on line 11 gives t other edges"},
        {CHIP "[limits 9V]\n", "f:11: this column is outside the vcc"},
        {CHIP "[limits 5]\n", "f:11: '5' is not a voltage"},
        {CHIP "[limits 3V..5V]\n[limits 4V]\n", "f:12: the column on line 11 is for this supply too"},
    };
    /* clang-format on */
    for (size_t i = 0; i < COUNT(faults); i++) {
        error err = {""};
        cr_expect_null(chip_file_parse("f", faults[i][0], &err), "it took %s", faults[i][0]);
        cr_expect(strncmp(err.text, faults[i][1], strlen(faults[i][1])) == 0, "'%s' is not '%s'",
                  err.text, faults[i][1]);
    }
}

/* A file with `most` such lines is read, and one with another is not. */
static void assert_holds(unsigned most, const char *start, const char *line, const char *cause) {
    char text[8192] = "";
    error err;
    append(text, sizeof text, "%s", start);
    for (unsigned i = 1; i <= most; i++)
        append(text, sizeof text, line, i);
    parse(text);
    append(text, sizeof text, line, most + 1);
    cr_assert_null(chip_file_parse("f", text, &err));
    assert_has(err.text, cause);
}

Test(chip_file, its_stated_limits_hold) {
    assert_holds(15, LIMITS, "t%u = le rise -> le fall >= 1ns\n", "f:11: 16 bounds hold");
    assert_holds(64, LIMITS, "t%u = le rise -> le fall >= 0\n", "f:76: a section has at most 64");
    assert_holds(8, CHIP, "[limits 2.%uV]\n", "f:19: a chip file has at most 8 columns");

    error err;
    char *long_file = format_text("%s;%*s\n\n", CHIP, 65536, "");
    cr_assert_null(chip_file_read(scratch_text("long.chip", long_file), &err));
    assert_has(err.text, "long.chip:11: a chip file has at most 64 KiB");
    free(long_file);
}

Test(chip_file, it_takes_a_datasheets_spelling) {
    const vfd_chip *chip = parse("My part\n[LIMITS]\nfCLK=CK Fall->CK Fall<=3 MHz ; typed in\n"
                                 "tH = ck fall -> d change >= 0ns # none\n"
                                 "[ Chip ]\nVIH = VCC-2 V\nvil=0,15*VCC\nvcc = 10.8 V .. 13.2 V\n"
                                 "data\t=\tD\nID = HV1\nclock = CK Falling\noutputs = Q8 .. Q1\n");
    cr_assert_str_eq(chip->id, "hv1");
    cr_assert_eq(row_at(chip, "fCLK", 12000)->min, 333333);
    cr_assert_null(row_at(chip, "tH", 12000));
    cr_assert_eq(vfd_level_mv(vfd_vih(chip->electrical, 12000), 12000), 10000);
    cr_assert_eq(vfd_level_mv(vfd_vil(chip->electrical, 12000), 12000), 1800);

    /* With no latch and no enable, the last bit sent shows at once, on the first that is listed. */
    vfd_state state;
    vfd_start(chip, &state, VFD_CLK | VFD_DIN);
    cr_assert_eq(vfd_step(chip, &state, VFD_DIN), 0x80);
    cr_assert_eq(vfd_step(chip, &state, VFD_CLK), 0x80);
    cr_assert_eq(vfd_step(chip, &state, 0), 0x40);
}

Test(chip_file, between_columns_the_host_must_meet_both_and_the_chip_either) {
    const vfd_chip *chip = parse(CHIP "[limits 6V]\n"
                                      "tSU = d change -> ck fall >= 10ns\n"
                                      "tH = ck fall -> d change >= 20ns\n"
                                      "tDO = ck rise -> dout >= 5ns <= 30ns\n"
                                      "tHIGH = le fall -> ck fall >= 7ns\n"
                                      "[limits 2V..3V]\n"
                                      "tSU = d change -> ck fall >= 50ns\n"
                                      "tH = ck fall -> d change >= 5ns\n"
                                      "tDO = ck rise -> dout >= 9ns <= 100ns\n"
                                      "tLOW = le rise -> le fall >= 8ns <= 90ns\n");
    static const struct {
        const char *name;
        unsigned vcc_mv, min, leeway, max;
    } rows[] = {
        {"tSU", 1000, 50, 0, 0},  {"tSU", 3000, 50, 0, 0},       {"tSU", 3001, 50, 40, 0},
        {"tSU", 5999, 50, 40, 0}, {"tSU", 6000, 10, 0, 0},       {"tSU", 9000, 10, 0, 0},
        {"tH", 4000, 20, 15, 0},  {"tDO", 4000, 5, 0, 100},      {"tHIGH", 4000, 7, 0, 0},
        {"tLOW", 4000, 8, 8, 90}, {"tCHAIN", 4000, 150, 110, 0}, {"tCHAIN", 6000, 40, 0, 0},
    };
    for (size_t i = 0; i < COUNT(rows); i++) {
        const vfd_limit *row = row_at(chip, rows[i].name, rows[i].vcc_mv);
        cr_assert(row && row->min == VFD_NS(rows[i].min) && row->max == VFD_NS(rows[i].max) &&
                      row->min_leeway == VFD_NS(rows[i].leeway) && !row->max_leeway,
                  "%s at %u mV", rows[i].name, rows[i].vcc_mv);
    }
    /* dout moves as the clock rises, and the next chip reads it as the clock falls. */
    cr_assert_str_eq(row_at(chip, "tCHAIN", 6000)->text, "chained clock high for");
    cr_assert_eq(chip->beat, VFD_NS(200));
}

Test(chip_file, thresholds_follow_the_columns) {
    static const struct {
        const char *id;
        unsigned vcc_mv;
        int vih, vil;
    } points[] = {
        {"74hc595", 2000, 1500, 500},   {"74hc595", 3250, 2325, 925},
        {"74hc595", 4500, 3150, 1350},  {"74hc595", 5000, 3500, 1500},
        {"74hc595", 6000, 4200, 1800},  {"cd4094", 3000, 2100, 900},
        {"cd4094", 5000, 3500, 1500},   {"cd4094", 10000, 7000, 3000},
        {"cd4094", 15000, 11000, 4000}, {"cd4094", 18000, 13200, 4800},
        {"tpic6b595", 5000, 4250, 750},
    };
    for (size_t i = 0; i < COUNT(points); i++) {
        error err;
        const vfd_electrical *e = catalog_find(points[i].id, &err)->electrical;
        const unsigned mv = points[i].vcc_mv;
        cr_expect_eq(vfd_level_mv(vfd_vih(e, mv), mv), points[i].vih, "%s %u", points[i].id, mv);
        cr_expect_eq(vfd_level_mv(vfd_vil(e, mv), mv), points[i].vil, "%s %u", points[i].id, mv);
    }
}

Test(chip_file, a_quick_enable_may_overtake_a_latch_that_has_a_least_delay) {
    const char *path = scratch_text("slow.chip", CHIP "enable = oe high\n[limits]\n"
                                                      "tL = le rise -> q >= 300ns <= 500ns\n"
                                                      "tE = oe change -> q <= 50ns\n");
    static const char *const between[] = {"pulse oe 10ns", "wait 10ns"};
    for (size_t early = 0; early < COUNT(between); early++) {
        error err = {""};
        char *text =
            format_text("chip \"%s\"\nstart ck=1 oe=1\nshift 16 1\nset le=1\nwait 60ns\n%s\n"
                        "wait 50ns\nprobe q=1\nwait 1us\nexpect q=1\n",
                        path, between[early]);
        const result *r = run_vector(text, VFD_CORNER_ZERO, &err);
        cr_assert(r, "%s", err.text);
        cr_assert_eq(result_failed(r, NULL), early);
        free(text);
    }
}
