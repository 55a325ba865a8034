/* Fonts of dots, a tube file's own glyphs, and lines of text. */
#include "display/glyph_lines.h"
#include "display/tube_file.h"
#include "io/memory.h"
#include "unit/tube_rig.h"
#include <stdlib.h>

static font font_of(unsigned width, unsigned height) {
    font f = {FONT_DOTS, .width = width, .height = height};
    font_complete(&f);
    return f;
}

/* Rows of five dots, with their top left corner at that place in a cell. */
static shape drawn(const font *f, const char *rows, unsigned left, unsigned top) {
    shape s = {0};
    for (unsigned i = 0; rows[i]; i++)
        if (rows[i] == 'X')
            SET_ADD(s, (top + i / 6) * f->width + left + i % 6);
    return s;
}

static uint32_t read_one(const font *f, shape s) {
    uint32_t character;
    font_read(f, &s, 1, &character);
    return character;
}

Test(tube_dots, every_character_reads_as_itself_in_a_cell_of_any_size) {
    static const unsigned sizes[][2] = {{5, 7}, {5, 8}, {6, 9}, {5, 12}, {16, 16}};
    for (size_t i = 0; i < COUNT(sizes); i++) {
        font f = font_of(sizes[i][0], sizes[i][1]);
        for (uint32_t c = ' '; c <= DEGREE_SIGN; c = c == '~' ? DEGREE_SIGN : c + 1)
            cr_assert(font_shape(&f, c), "no %c", c);
        for (const glyph *g = f.glyphs; g < f.glyphs + f.count; g++)
            cr_expect_eq(read_one(&f, g->shape), g->character, "%c", g->character);
        font_free(&f);
    }
}

Test(tube_dots, one_wrong_dot_never_makes_another_letter_or_numeral) {
    font f = font_of(5, 7);
    unsigned tried = 0, kept = 0;
    for (const char *c = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz"; *c; c++)
        for (unsigned dot = 0; dot < 35; dot++, tried++) {
            shape s = *font_shape(&f, (uint32_t)*c);
            s.words[0] ^= UINT64_C(1) << dot;
            const uint32_t read = read_one(&f, s);
            cr_expect(!read || read == (uint32_t)*c || font_draws(&f, read, &s),
                      "%c with dot %u reads as %c", *c, dot, read);
            kept += read == (uint32_t)*c;
        }
    cr_expect_gt(kept, tried * 95 / 100, "%u of %u", kept, tried);
    font_free(&f);
}

Test(tube_dots, a_shape_is_the_nearest_character_only_if_that_is_clear) {
    static const struct {
        const char *rows;
        uint32_t character;
    } cases[] = {
        {"XXXXX X.... X.... XXXXX X.... X.... XXXXX", 'E'},
        {"...X. ..XX. ...X. ...X. ...X. ...X. ..XXX", '1'},
        {"..... ..... ..... ..... ..... XX... XX...", '.'},
        {"XXXX. X...X X...X XXXX. X.X.. X.... X....", 'P'},
        {"XXXX. X...X X...X .XXX. X...X X...X XXXX.", 'B'},
        {"XXXX. X...X X...X XXX.X X...X X...X XXXX.", 0}, /* between B and D */
        {"X.X.X .X.X. X.X.X .X.X. X.X.X .X.X. X.X.X", 0},
        {"XXXXX XXXXX XXXXX XXXXX XXXXX XXXXX XXXXX", 0},
        {"X.... ..... ..... ..... ..... ..... .....", 0},
    };
    font f = font_of(5, 7);
    for (size_t i = 0; i < COUNT(cases); i++)
        cr_expect_eq(read_one(&f, drawn(&f, cases[i].rows, 0, 0)), cases[i].character, "%s",
                     cases[i].rows);
    font_free(&f);
}

/* At the top of this cell, an underscore lies where the middle of the cell has its dash. */
Test(tube_dots, the_line_says_where_the_font_stands_in_a_larger_cell) {
    font f = font_of(7, 13);
    const shape cells[] = {drawn(&f, "X...X X...X X...X XXXXX X...X X...X X...X", 0, 0),
                           drawn(&f, "XXXXX", 0, 6),
                           drawn(&f, "XXXXX", 0, 3),
                           {{0}}};
    uint32_t text[4];
    font_read(&f, cells, 4, text);
    cr_expect(text[0] == 'H' && text[1] == '_' && text[2] == '-' && text[3] == ' ');
    font_free(&f);
}

static void read_layout(tube_layout *w, const char *text) {
    board b = {0};
    error err;
    cr_assert(board_add(&b, "max6920", 4, &err) && board_finish(&b, 0, &err));
    *w = (tube_layout){0};
    cr_assert(tube_layout_read(w, scratch_text("t.tube", text), &b, &err), "%s", err.text);
    board_free(&b);
}

/* Each word is a digit of FOUR_DIGITS, with a as its lowest bit. */
static element_set lit_by(const unsigned words[4]) {
    return (element_set){{words[0] | words[1] << 8 | words[2] << 16 | words[3] << 24}};
}

Test(tube_dots, a_key_may_be_any_character_and_keeps_its_case) {
    tube_layout w;
    read_layout(&w, FOUR_DIGITS "[Glyphs]\n\";\" = A ; comment\n\"#\"=a b # comment\n\"\"\" = a c\n"
                                "\"=\" = a d\n\"q\" = a e\n\"Q\" = a f\n\"[\" = a g\n\"♥\" = b d\n"
                                "u+1f600 = b e\n\"\"\"Z\"\" = b, g\",,\n\"\"\"\"\"\"\" = c e\";\n"
                                "; \"x\" = c f\n\n\",\" = c g\n\"!\" = b dp");
    static const struct {
        unsigned words[4];
        const char *text;
    } cases[] = {{{0x01, 0x03, 0x05, 0x09}, ";#\"="},
                 {{0x11, 0x21, 0x41, 0x0A}, "qQ[♥"},
                 {{0x12, 0x42, 0x14, 0x24}, "😀Z\"?"},
                 {{0x44, 0x82, 0x02, 0x81}, ",!';."}};
    for (size_t i = 0; i < COUNT(cases); i++) {
        const element_set lit = lit_by(cases[i].words);
        cr_expect_str_eq(reading_text(&w, &lit).text, cases[i].text);
        cr_expect(reading_spells(&w, &lit, cases[i].text));
    }
    tube_layout_free(&w);
}

Test(tube_dots, a_declared_shape_is_only_what_the_file_says) {
    tube_layout w;
    read_layout(&w,
                FOUR_DIGITS "[glyphs]\n\"X\" = b c e f g\n\"S\" = a c d f g\n\"5\" = a c d f g");
    const element_set lit = lit_by((unsigned[]){0x76, 0x6D, 0, 0});
    cr_expect_str_eq(reading_text(&w, &lit).text, "XS  ");
    cr_expect(reading_spells(&w, &lit, "X5"));
    cr_expect_not(reading_spells(&w, &lit, "HS"));
    char *value = glyph_value(&w, font_shape(&w.font, 'S'));
    cr_expect_str_eq(value, "a c d f g");
    free(value);
    tube_layout_free(&w);
}

Test(tube_dots, each_line_of_a_text_is_matched_with_a_line_of_the_tube) {
    tube_layout w;
    read_layout(&w, FOUR_DIGITS "per_line = 2");
    const element_set both = lit_by((unsigned[]){0, 0x06, 0x5B, 0});
    const element_set lower = lit_by((unsigned[]){0, 0, 0x5B, 0x4F});
    cr_expect_str_eq(reading_text(&w, &both).text, " 1\n2 ");
    static const char *const right[] = {" 1\n2 ", "1\n2", "1\\n2"};
    static const char *const wrong[] = {"12",   "1",      "2",      "1 2", "1\n 2",
                                        "2\n1", "1\n2\n", "\n1\n2", ""};
    for (size_t i = 0; i < COUNT(right); i++)
        cr_expect(reading_spells(&w, &both, right[i]), "%s", right[i]);
    for (size_t i = 0; i < COUNT(wrong); i++)
        cr_expect_not(reading_spells(&w, &both, wrong[i]), "%s", wrong[i]);
    cr_expect(reading_spells(&w, &lower, "23") && reading_spells(&w, &lower, "\n23"));
    cr_expect_not(reading_spells(&w, &lower, "23\n") || reading_spells(&w, &lower, "2\n3"));
    tube_layout_free(&w);
}

Test(tube_dots, a_run_crosses_chips_in_either_direction) {
    tube_layout w;
    read_layout(&w, STATIC_DIGIT "grids = out11..u1.out1 !u3.out1..u2.out11");
    static const char *const names[] = {"u0.out11", "u1.out0",  "u1.out1",
                                        "!u3.out1", "!u3.out0", "!u2.out11"};
    cr_assert_eq(w.grid_count, COUNT(names));
    for (unsigned grid = 0; grid < w.grid_count; grid++)
        cr_expect_str_eq(grid_name(&w, grid), names[grid]);
    tube_layout_free(&w);
}
