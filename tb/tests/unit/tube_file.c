/* Tube files, good and bad. */
#include "unit/tube_rig.h"

#define FOUR_DOTS "[dots]\nwidth = 2\nrow1 = out0 out1\nrow2 = out2 -\n"

static void expect_refusal(const char *chip, unsigned chain, const char *text, const char *cause) {
    board b = {0};
    error err;
    cr_assert(board_add(&b, chip, chain, &err) && board_finish(&b, 0, &err));
    tube_result shown = {0};
    cr_assert_null(tube_open(scratch_text("t.tube", text), &b, &shown, NULL, &err), "took: %s",
                   text);
    tube_result_free(&shown);
    assert_has(err.text, "t.tube");
    assert_has(err.text, cause);
    board_free(&b);
}

Test(tube_file, errors_give_line_and_cause) {
    static const char *const cases[][2] = {
        {";[tube]\n;a = out0", ":2: there is no [tube] section"},
        {"[tube]", ":1: [tube] has no segment 'a'"},
        {"a = out0", ":1: 'a' is not under [tube]"},
        {"; one\n\n[valve]", ":3: unknown section [valve]"},
        {"[tube]\nout0\nb = nothing", ":2: expected [SECTION] or KEY = VALUE"},
        {"[tube]\ngrid = out0", ":2: unknown key 'grid'; the keys of [tube] are a1 a2 b c"},
        {"[tube]\na b = out0", ":2: unknown key 'a b'"},
        {"[tube]\na =", ":2: no output is named"},
        {"[tube]\na = out12", ":2: the max6920 has no out12"},
        {"[tube]\na = u1.out1", ":2: no unit for 'u1.out1'"},
        {"[tube]\na = out", ":2: 'out' is 12 outputs"},
        {"[tube]\na = dout", ":2: 'dout' is a logic output"},
        {"[tube]\na = out0\na = out1", ":3: 'a' is set already, on line 2"},
        {"[tube]\na = out0\nb = out[0]", ":3: out0 is wired already, on line 2"},
        {"[tube]\na = out0 + out1", ":2: write tied outputs with no spaces"},
        {"[tube]\na = out0+out1|out2", ":2: 'out0+out1|out2' mixes"},
        {"[tube]\na = out0+out1+out2+out3+out4+out5+out6+out7+out8", ":2: at most 8 outputs"},
        {"[tube]\na = out0..out99", ":2: the max6920 has no out99"},
        {"[tube]\na = out1\ngrids = out3..out0", ":3: out1 is wired already"},
        {"[tube]\na = out0\nb = out1", ":3: [tube] has no segment 'c'"},
        {"[tube]\na = out0 out1\nb = out2", ":3: 'b' lists 1 and 'a' lists 2"},
        {STATIC_DIGIT "g1 = out8", ":8: the middle bar is g, or g1 and g2"},
        {STATIC_DIGIT "a2 = out8", ":2: the top bar is a, or a1 and a2"},
        {"[tube]\na1 = out0", ":2: [tube] has no segment 'a2'"},
        {STATIC_DIGIT "bank_grids = out8 out9",
         ":10: 'bank_grids' lists 2 and each segment lists 1"},
        {FOUR_DIGITS "bank_grids = @g", ":11: a digit has one grid"},
        {STATIC_DIGIT "grids = @g1 @G1", ":10: @g1 is wired already"},
        {STATIC_DIGIT "grids = @", ":10: '@': name one of the host's pins"},
        {STATIC_DIGIT "grids = @g1..@g4", ":10: '@g1..@g4': name one"},
        {STATIC_DIGIT "grids = @a_name_that_goes_on_for_far_too_long",
         ":10: a pin's name has at most"},
        {STATIC_DIGIT "ghost_limit = faint", ":10: 'faint' is not a number"},
        {STATIC_DIGIT "ghost_limit = 101%", ":10: ghost_limit is a share"},
        {STATIC_DIGIT "[symbols]\npm = out8", ":11: write a symbol as NAME = GRID ANODE"},
        {STATIC_DIGIT "[symbols]\npm = - -", ":11: write a symbol as NAME = GRID ANODE"},
        {STATIC_DIGIT "[symbols]\npm = out8 out99", ":11: the max6920 has no out99"},
        {STATIC_DIGIT "[symbols]\npm = out8 out0+out1", ":11: out0 is wired already"},
        {STATIC_DIGIT "[symbols]\np m = out8 -", ":11: a symbol's name is one word"},
        {STATIC_DIGIT "[symbols]\npm = out8 -\nPM = out9 -",
         ":12: 'pm' is set already, on line 11"},
        {STATIC_DIGIT "[symbols]\ncolon2 = out8 -",
         ":11: colon2 would follow digit 2, and the digits are 1 to 1"},
        {STATIC_DIGIT "grids = out8 -", ":10: each grid needs an output"},
        {"[tube]\na = ! out0", ":2: write one ! right before an output"},
        {"[tube]\na = out0+!out1", ":2: put the ! before the whole entry"},
        {FOUR_DIGITS "[symbols]\npm = !out8 -", ":12: line 10 has out8: write it the same way"},
        {FOUR_DIGITS "per_line = 0", ":11: per_line is from 1 to"},
        {FOUR_DIGITS "per_line = 5", ":11: per_line is 5, and the tube has only 4 digits"},
        {STATIC_DIGIT "off_delay = 5ms", ":10: off_delay is at most 1 ms"},
        {"[tube]\nrow1 = out0", ":2: 'row1' belongs under [dots]"},
        {"[dots]\nrow17 = out0", ":2: unknown key 'row17'"},
        {"[dots]\nwidth = 17", ":2: width is from 1 to 16"},
        {"[tube]\n[dots]", ":2: [dots] has no 'row1'"},
        {STATIC_DIGIT "[dots]", ":3: 'b' is a segment, and [dots] takes the place"},
        {"[dots]\nrow1 = out0..out3", ":2: 'row1' lists 4: give 5 entries a bank"},
        {FOUR_DOTS "row4 = out4 out5", ":5: [dots] has 'row4', and no 'row3'"},
        {FOUR_DOTS "row3 = out4", ":5: 'row3' lists 1 and 'row1' lists 2"},
        {FOUR_DOTS "[tube]\ndp = out4 out5", ":6: 'dp' lists 2 and the rows have 1"},
        {FOUR_DOTS "[glyphs]\nA = XX ..", ":6: write a glyph as \"C\" = SHAPE"},
        {FOUR_DOTS "[glyphs]\n\"AB\" = XX ..", ":6: write a glyph as"},
        {FOUR_DOTS "[glyphs]\nU+000A = XX ..", ":6: U+000A is not a character"},
        {FOUR_DOTS "[glyphs]\nU+D800 = XX ..", ":6: U+D800 is not a character"},
        {FOUR_DOTS "[glyphs]\n\"A\" = XX", ":6: the glyph has 1 row, and a cell has 2"},
        {FOUR_DOTS "[glyphs]\n\"A\" = XX 01", ":6: row 2 is '01': write 2 dots"},
        {FOUR_DOTS "[glyphs]\n\"A\" = .. ..", ":6: the glyph has nothing lit"},
        {FOUR_DOTS "[glyphs]\n\"A\" = .. .X", ":6: dot 2 of row 2 is not wired"},
        {STATIC_DIGIT "[glyphs]\n\"A\" = a z", ":11: 'z' is not a segment"},
        {STATIC_DIGIT "[glyphs]\n\"A\" = a1 b", ":11: this tube has no segment 'a1'"},
        {STATIC_DIGIT "order = random", ":10: the order is 'banks' or 'interleaved'"},
        {STATIC_DIGIT "[ratings]\nvbb = 40 A", ":11: '40 a' is not a number of V"},
        {STATIC_DIGIT "[ratings]\nvbb = 40", ":11: [ratings] needs 'segment_current'"},
        {FOUR_DIGITS "[ratings]\nvbb = 40\nsegment_current = 1", "needs 'grid_current'"},
    };
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++)
        expect_refusal("max6920", 1, cases[i][0], cases[i][1]);
    expect_refusal("max6920", 2, "[tube]\ngrids = u1.out0..out3", ":2: out3 is on u0");
}

Test(tube_file, limits) {
    char text[2048] = STATIC_DIGIT;
    for (unsigned unit = 1; unit <= 22; unit++)
        append(text, sizeof text, "grids += u%u.out0..u%u.out11\n", unit, unit);
    expect_refusal("max6920", 23, text, ":31: a tube has at most 256 digits");

    snprintf(text, sizeof text, "; %300s\n[tube]\na = out0 %300s", "comment", "out1");
    expect_refusal("max6920", 1, text, ":3: the line is over 197 characters");

    error err;
    cr_expect_null(tube_open("no/such.tube", &(board){0}, &(tube_result){0}, NULL, &err));
    assert_has(err.text, "no/such.tube");
}

Test(tube_file, as_people_and_spreadsheets_save_it) {
    const char *const files[] = {
        "\xEF\xBB\xBF; IV-18, left to right,,\r\n[tube],,\r\n,,\r\n\"grids = out8, out9, out10, "
        "out11\",,\r\n" SEVEN_SEGMENTS,
        "\"; quoted, as it has a comma\";\n[tube];;\n;;\ngrids = out8..out11;;\n" SEVEN_SEGMENTS,
        "[tube]\ngrids = \"out8 out9 out10 out11\"\norder = \"banks\"\n" SEVEN_SEGMENTS,
        "sep=,\nWiring: my clock\n# note\n[Tube] ; note\n  Grids\t=\tOUT[8]\tu0.out9 # note\n  "
        "grids += out10 out11 ; "
        "note\norder = banks\n" SEVEN_SEGMENTS,
    };
    for (size_t i = 0; i < sizeof files / sizeof *files; i++) {
        rig r = {0};
        rig_scan(&r, "1234", 3, (firmware){0});
        rig_expect(&r, files[i], "1234", "");
    }
}

Test(tube_file, two_banks_in_either_order) {
#define TWO_BANKS                                                                                  \
    "[tube]\ngrids = out8 out9\na=out0 u1.out0\nb=out1 u1.out1\nc=out2 u1.out2\nd=out3 u1.out3\n"  \
    "e=out4 u1.out4\nf=out5 u1.out5\ng=out6 u1.out6\n"
    for (unsigned n = 0; n < 2; n++) {
        rig r = {0};
        rig_say(&r, "chip max6920 chain=2\nrepeat 5\n"
                    "set blank=1\nshift 24 0x04F_106\npulse load\nset blank=0\nwait 1ms\n"
                    "set blank=1\nshift 24 0x066_25B\npulse load\nset blank=0\nwait 1ms\nend");
        rig_expect(&r, n ? TWO_BANKS "order = interleaved" : TWO_BANKS, n ? "1324" : "1234", "");
    }
}
