/* Learns random wirings from words that are typed here, and not taken from the font. */
#include "tools/learn/advice.h"
#include "tools/learn/guess.h"
#include "unit/support.h"

static const char *const numerals[] = {"abcdef", "bc",     "abdeg", "abcdg",   "bcfg",
                                       "acdfg",  "acdefg", "abc",   "abcdefg", "abcdfg"};
static const unsigned segment_of[] = {SEGMENT_A1, SEGMENT_B, SEGMENT_C,  SEGMENT_D1,
                                      SEGMENT_E,  SEGMENT_F, SEGMENT_G1, SEGMENT_DP};

typedef enum { BY_DIGIT, BY_HALVES, BY_SEGMENT } manner;

/* Wires 0 to 7 of `wires` are a to g and the point, and the grids follow. */
static scan_pattern show(const char *text, const unsigned *wires, manner m) {
    scan_pattern s = {0};
    wire_set by_segment[8] = {0};
    for (const unsigned *grid = wires + 8; *text; text += 1 + (text[1] == '.'), grid++) {
        wire_set halves[2] = {wire_bit(*grid), wire_bit(*grid)};
        for (unsigned i = 0; i < 8; i++) {
            if (i < 7 ? *text != ' ' && strchr(numerals[*text - '0'], (int)('a' + i))
                      : text[1] == '.') {
                halves[m == BY_HALVES && i > 3] |= wire_bit(wires[i]);
                by_segment[i] |= wire_bit(wires[i]) | wire_bit(*grid);
            }
        }
        for (unsigned i = 0; m != BY_SEGMENT && i <= m; i++)
            s.turns[s.turn_count++] = halves[i];
    }
    for (unsigned i = 0; m == BY_SEGMENT && i < 8; i++)
        if (by_segment[i])
            s.turns[s.turn_count++] = by_segment[i];
    return s;
}

static uint64_t next_random(uint64_t *state) {
    return (*state = *state * 6364136223846793005 + 1442695040888963407) >> 33;
}

static void shuffle(unsigned *wires, unsigned count, scan_pattern *s, uint64_t *state) {
    for (unsigned i = 0; wires && i < count; i++) {
        const unsigned k = (unsigned)(next_random(state) % (i + 1));
        wires[i] = wires[k];
        wires[k] = i;
    }
    for (unsigned i = 1; s && i < s->turn_count; i++) {
        const uint64_t k = next_random(state) % (i + 1), turn = s->turns[i];
        s->turns[i] = s->turns[k];
        s->turns[k] = turn;
    }
}

static lesson text_read;
static company seen;

static bool learn(fit *f, const char *text, const scan_pattern *s) {
    error err;
    uint64_t budget = 300000;
    cr_assert(lesson_read(&text_read, text, &err), "%s", err.text);
    company_of(&seen, s);
    const bool found = fit_find(f, &text_read, &seen, FONT_7, &budget, &(refusal){0});
    cr_assert(budget, "%s took too long", text);
    return found;
}

Test(learn, the_true_wiring_is_always_among_those_offered_in_any_scan) {
    uint64_t state = 1;
    for (unsigned round = 0; round < 600; round++) {
        unsigned wires[20] = {0};
        char text[32] = "";
        for (unsigned i = 0, length = 0; i < 3 + round % 7; i++) {
            text[length++] = (char)('0' + next_random(&state) % 10);
            if (next_random(&state) % 5 == 0)
                text[length++] = '.';
        }
        shuffle(wires, 20, NULL, &state);
        scan_pattern s = show(text, wires, (manner)(round % 3));
        shuffle(NULL, 0, &s, &state);
        fit f;
        cr_assert(learn(&f, text, &s), "%s in round %u", text, round);
        for (unsigned i = 0; i < text_read.count; i++)
            cr_assert(f.maybe_grids[i] & wire_bit(wires[8 + i]), "%s in round %u", text, round);
        for (unsigned i = 0; i < 8; i++)
            cr_assert(!(seen.active & wire_bit(wires[i])) ||
                          (f.maybe_segments[segment_of[i]] & wire_bit(wires[i])),
                      "%s in round %u", text, round);
    }
}

Test(learn, the_suggested_text_leaves_one_wiring) {
    uint64_t state = 2;
    for (unsigned digits = 5; digits <= 10; digits++) {
        unsigned wires[20] = {0};
        char text[LESSON_TEXT_SIZE];
        cr_assert(suggest_lesson(text, digits, FONT_7));
        shuffle(wires, 20, NULL, &state);
        const scan_pattern s = show(text, wires, BY_DIGIT);
        fit f;
        cr_assert(learn(&f, text, &s));
        for (unsigned i = 0; i < digits; i++)
            cr_assert_eq(f.maybe_grids[i], wire_bit(wires[8 + i]), "%s", text);
        for (unsigned i = 0; i < 8; i++)
            cr_assert_eq(f.maybe_segments[segment_of[i]], wire_bit(wires[i]), "%s", text);
    }
}

Test(learn, another_text_of_the_run_tells_a_lone_segment_from_its_grid) {
    uint64_t state = 3;
    for (unsigned round = 0; round < 20; round++) {
        unsigned wires[20] = {0};
        shuffle(wires, 20, NULL, &state);
        const scan_pattern scan_patterns[] = {show("1234", wires, BY_DIGIT),
                                              show("7680", wires, BY_DIGIT)};
        fit f;
        cr_assert(learn(&f, "1234", scan_patterns));
        guess_rest(&f, &text_read, &seen, VFD_BITS(20), 0, scan_patterns, 2);
        for (unsigned i = 0; i < 4; i++)
            cr_assert_eq(f.grids[i], wires[8 + i]);
        for (unsigned i = 0; i < 7; i++)
            cr_assert_eq(f.segments[segment_of[i]], wires[i], "round %u, segment %u", round, i);
    }
}

Test(learn, a_text_that_is_not_shown_does_not_fit) {
    static const char *const texts[][2] = {
        {"8888", "0000"},  {"23478", "23479"}, {"23478", "2347"},   {"1234", "12345"},
        {"1234", "1.234"}, {"1234", "12:34"},  {"123456", "111111"}};
    static const unsigned wires[] = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13};
    for (size_t i = 0; i < sizeof texts / sizeof *texts; i++) {
        const scan_pattern s = show(texts[i][0], wires, BY_DIGIT);
        fit f;
        cr_assert(!learn(&f, texts[i][1], &s), "%s fits %s", texts[i][1], texts[i][0]);
    }
}

Test(learn, the_scan_chooses_between_a_wiring_and_its_mirror_image) {
    uint64_t state = 4;
    for (unsigned round = 0; round < 20; round++) {
        unsigned wires[20] = {0};
        shuffle(wires, 20, NULL, &state);
        const scan_pattern s = show("2058801", wires, BY_DIGIT);
        fit f;
        cr_assert(learn(&f, "2058801", &s));
        guess_rest(&f, &text_read, &seen, VFD_BITS(20), 0, &s, 1);
        cr_assert(wire_count(f.maybe_grids[0]) > 1);
        cr_assert_eq(f.grids[0], wires[8], "round %u", round);
    }
}

/* The grids are in order on the chip and in the scan, which leaves out the blank digits. */
Test(learn, equal_and_blank_digits_get_the_grids_that_follow_each_other) {
    static const char *const texts[] = {"9 59 32", "10 00 00", "00000007", "2 22 2 3",
                                        "88188188 4"};
    for (size_t n = 0; n < 2 * sizeof texts / sizeof *texts; n++) {
        const char *text = texts[n / 2];
        const unsigned digits = (unsigned)strlen(text);
        unsigned wires[20] = {0, 1, 2, 3, 4, 5, 6, 7};
        for (unsigned i = 0; i < digits; i++)
            wires[8 + i] = n % 2 ? 19 - i : 9 + i;
        const scan_pattern whole = show(text, wires, BY_DIGIT);
        scan_pattern s = {0};
        for (unsigned i = 0; i < digits; i++)
            if (text[i] != ' ')
                s.turns[s.turn_count++] = whole.turns[i];
        fit f;
        cr_assert(learn(&f, text, &s));
        guess_rest(&f, &text_read, &seen, VFD_BITS(20), 0, &s, 1);
        for (unsigned i = 0; i < digits; i++)
            cr_expect_eq(f.grids[i], wires[8 + i], "digit %u of '%s'", i + 1, text);
    }
}
