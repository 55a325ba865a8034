#include "io/clean.h"
#include "io/memory.h"
#include "io/quantity.h"
#include "unit/support.h"

Test(quantity, times_are_exact) {
    static const struct {
        const char *text;
        vfd_time ps;
    } cases[] = {
        {"0", 0},
        {"54ns", 54000},
        {"1.5 us", 1500000},
        {"1,5\u00b5s", 1500000},
        {"0,125us", 125000},
        {"2232.142ns", 2232142},
        {"1e-9s", 1000},
        {"1.25E+3NS", 1250000},
        {".5ns", 500},
        {"1499fs", 1},
        {"1500fs", 2},
        {"499fs", 0},
        {"0e99s", 0},
        {"1e-99s", 0},
        {"448kHz", 2232143},
        {"4000000s", TIME_LIMIT},
    };
    for (size_t i = 0; i < COUNT(cases); i++) {
        vfd_time time = -1;
        error err = {""};
        cr_assert(parse_period(cases[i].text, &time, &err) && time == cases[i].ps, "%s %s",
                  cases[i].text, err.text);
    }
}

Test(quantity, bad_times_say_why) {
    static const char *const cases[][2] = {
        {"54", "not a time"},      {"-1ns", "not a time"},
        {"ns", "not a time"},      {"1,500ns", "thousands"},
        {"4000001s", "too large"}, {"1e99999999999999999999s", "too large"},
        {"0Hz", "not between"},    {"fastHz", "not a frequency"},
    };
    for (size_t i = 0; i < COUNT(cases); i++) {
        vfd_time time;
        error err;
        cr_assert_not(parse_period(cases[i][0], &time, &err), "%s", cases[i][0]);
        assert_has(err.text, cases[i][1]);
    }
}

Test(quantity, integers) {
    uint64_t value;
    error err;
    cr_assert(parse_integer("0xFFFF_FFFF_ffff_FFFF", &value, &err) && value == UINT64_MAX);
    cr_assert(parse_integer("0b1010", &value, &err) && value == 10);
    cr_assert(parse_integer("010", &value, &err) && value == 10);
    static const char *const bad[] = {"", "0x", "0b2", "-1", "1.0", "18446744073709551616"};
    for (size_t i = 0; i < COUNT(bad); i++)
        cr_assert_not(parse_integer(bad[i], &value, &err), "%s", bad[i]);
}

Test(quantity, formats) {
    cr_assert_str_eq(format_ns(-1500).text, "-1.5");
    cr_assert_str_eq(format_duration(125000).text, "125 ns");
    cr_assert_str_eq(format_instant(1250000).text, "1.250 us");
    cr_assert_str_eq(format_instant(1156945875001).text, "1.156945875001 s");
    cr_assert_str_eq(format_rate(75000).text, "13.4 MHz");
    cr_assert_str_eq(format_rate(41666).text, "24 MHz");
    cr_assert_str_eq(format_rate(2000000).text, "500 kHz");
    cr_assert_str_eq(format_sample_rate(81380).text, "12.288 MHz");
    cr_assert_str_eq(format_sample_rate(41667).text, "24 MHz");
}

Test(clean, bad_bytes_and_controls_are_replaced) {
    char *text = clean_text("a\x1b\n\xc3\xa9\xff\xc0\x80\xed\xa0", KEEP_NEWLINES);
    cr_assert_str_eq(text, "a\uFFFD\n\u00e9\uFFFD\uFFFD\uFFFD\uFFFD\uFFFD");
    free(text);
    text = shell_word("it's $x");
    cr_assert_str_eq(text, "'it'\\''s $x'");
    free(text);
}
