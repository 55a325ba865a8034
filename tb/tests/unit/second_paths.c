/* The readers take the common spelling of a file on a faster path. Each test writes one random
 * capture in that spelling, and in one that the fast path must leave alone. */
#include "unit/capture_support.h"
#include <glib.h>

enum { SEEDS = 150, CHANGES = 40 };

typedef void writer(GString *text, GRand *dice, bool plainly);

static void compare_spellings(writer *write, capture_setup setup) {
    unsigned played = 0;
    for (guint32 seed = 1; seed <= SEEDS; seed++) {
        recording heard[2];
        for (int plainly = 0; plainly < 2; plainly++) {
            GRand *dice = g_rand_new_with_seed(seed);
            GString *text = g_string_new(NULL);
            write(text, dice, plainly);
            heard[plainly] = *record_text(text->str, setup);
            g_string_free(text, true);
            g_rand_free(dice);
        }
        cr_assert_str_eq(heard[0].events, heard[1].events, "seed %u", seed);
        cr_assert_str_eq(heard[0].notes, heard[1].notes, "seed %u", seed);
        cr_assert_str_eq(heard[0].err.text, heard[1].err.text, "seed %u", seed);
        cr_assert_eq(heard[0].sample_period, heard[1].sample_period, "seed %u", seed);
        played += !heard[0].err.text[0];
    }
    cr_assert_gt(played, SEEDS / 2);
}

static int roll(GRand *dice, int sides) {
    return g_rand_int_range(dice, 0, sides);
}

/* An indented token is left to the parser, a vector's value to the player's general path, and all
 * that follows a carriage return to the decoder of single characters. */
static void write_vcd(GString *text, GRand *dice, bool plainly) {
    g_string_append(text, plainly ? "$comment\r$end " VCD_START : "$comment\n$end " VCD_START);
    for (int i = 0, time = 0; i < CHANGES; i++) {
        time += roll(dice, 300) ? roll(dice, 4) * roll(dice, 100000) : -1;
        g_string_append_printf(text, plainly ? " #%d\r\n" : "#%d\n", time);
        for (int n = roll(dice, 3); n >= 0; n--) {
            const char level = "01xz"[roll(dice, roll(dice, 12) ? 2 : 4)];
            g_string_append_printf(text, plainly ? " b%c %c\r\n" : "%c%c\n", level,
                                   "cdlb"[roll(dice, 4)]);
        }
    }
}

Test(second_paths, of_a_vcd) {
    compare_spellings(write_vcd, (capture_setup){.pins = "blank=!blank"});
}

/* A quoted cell is not a bare number. */
static void write_timed_rows(GString *text, GRand *dice, bool plainly) {
    static const char *const times[] = {"%.9f", "%.4E", "%g"}, *const volts[] = {"%.2f", "%+.3e",
                                                                                 "%.0f"};
    const char *time_form = times[roll(dice, 3)], *volt_form = volts[roll(dice, 3)];
    const char *quote = plainly ? "\"" : "";
    g_string_append(text, "Time [s],clk,din (V)\n");
    for (int i = 0, ns = -roll(dice, 500); i < CHANGES; i++, ns += 1 + roll(dice, 90)) {
        g_string_append(text, quote);
        g_string_append_printf(text, time_form, ns * 1e-9);
        g_string_append_printf(text, "%s,%d,", quote, roll(dice, 2));
        const double noise = g_rand_double_range(dice, -0.2, 0.2);
        if (roll(dice, 30))
            g_string_append_printf(text, volt_form, 5 * (i / 5 % 2) + noise);
        g_string_append_c(text, '\n');
    }
}

Test(second_paths, of_rows_of_bare_numbers) {
    compare_spellings(write_timed_rows, (capture_setup){.pins = "load=low|blank=low"});
}

/* With a space after every other row, none repeats the one before. */
static void write_samples(GString *text, GRand *dice, bool plainly) {
    g_string_append(text, "clk,din (V)\n");
    for (int i = 0, row = 0; i < CHANGES; i++) {
        const int clk = roll(dice, 2), din = 5 * roll(dice, 2);
        for (int n = roll(dice, 6); n >= 0; n--)
            g_string_append_printf(text, "%d,%d%s\n", clk, din, plainly && row++ % 2 ? " " : "");
    }
}

Test(second_paths, of_repeated_rows) {
    compare_spellings(write_samples,
                      (capture_setup){.pins = "load=low|blank=low", .hertz = 24000000});
}
