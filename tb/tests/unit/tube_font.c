/* Shapes and characters, both ways. */
#include "display/font.h"
#include "unit/support.h"

/* Capitals are the right halves; a, d and g are the left halves, and ^, _ and - the whole bars. */
static segment_set shape_of(const char *letters, size_t length) {
    static const char order[] = "aAbcdDefgGhjklmn.", whole[] = "^_-";
    static const unsigned left[] = {SEGMENT_A1, SEGMENT_D1, SEGMENT_G1};
    segment_set shape = 0;
    for (size_t i = 0; i < length; i++) {
        const char *bar = strchr(whole, letters[i]);
        shape |= bar ? 3U << left[bar - whole] : 1U << (strchr(order, letters[i]) - order);
    }
    return shape;
}

/* Commas part the digits. */
static void expect_reading(font_kind kind, const char *shapes, const char *wanted) {
    shape digits[32];
    uint32_t characters[32];
    uint8_t text[33] = {0};
    unsigned count = 0;
    for (size_t length; *shapes; shapes += length + (shapes[length] == ',')) {
        length = strcspn(shapes, ",");
        digits[count++] = shape_of_segments(shape_of(shapes, length) & ~POINT_SEGMENT);
    }
    font f = {.kind = kind};
    font_complete(&f);
    font_read(&f, digits, count, characters);
    font_free(&f);
    for (unsigned i = 0; i < count; i++)
        text[i] = (uint8_t)(characters[i] ? characters[i] : '?');
    cr_expect_str_eq((char *)text, wanted, "'%s' is not '%s'", text, wanted);
}

Test(tube_font, seven_segments) {
    expect_reading(FONT_7, "^_ef-,e-,e-.,,-,^bc_ef,^c_f-,^_", "Err -05?");
    expect_reading(FONT_7, "c_ef-,^bf-,^_ef",
                   "6\xB0"
                   "C");
    expect_reading(FONT_7, "^ef-,^_ef-,c_ef-,,c_ef-,^ef-", "FEb 6F");
}

Test(tube_font, letters_and_numerals_that_share_a_shape) {
    expect_reading(FONT_14, "^c_f-,^bc_ef,_ef,^_jm,^bc_jm,,bc,^bc_ef,^c_f-,efkl,,^bc_ef",
                   "SOLID 105V 0");
    expect_reading(FONT_16, "^c_f-,^bc_efkl,^efg,,^bc_ef", "50F O");
    expect_reading(FONT_16, "^c_f-,^bc_ef,AbGj,^efg",
                   "50\xB0"
                   "F");
}

Test(tube_font, lower_case) {
    expect_reading(FONT_14, "ceGgm,_egm,hkln,_Gn", "maXs");
    expect_reading(FONT_16, "defgm,degm,aefgj,defg", "bopt");
}

Test(tube_font, each_font_draws_every_letter_and_numeral_with_its_own_segments) {
    const font_kind fonts[] = {FONT_7, FONT_14, FONT_16};
    for (unsigned i = 0; i < 3; i++)
        for (const char *c = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz"; *c;
             c++) {
            segment_set shape;
            cr_assert(segments_of(fonts[i], (unsigned)*c, 0, &shape), "no %c", *c);
            cr_expect(fonts[i] != FONT_7 || shape < 1U << SEGMENT_H);
            cr_expect(fonts[i] == FONT_16 || (shape & 1) == (shape >> 1 & 1));
            if (*c <= '9' || (fonts[i] != FONT_7 && *c <= 'Z' && *c != 'O'))
                cr_expect_eq(character_of(fonts[i], shape), (unsigned)*c, "%c", *c);
        }
    segment_set shape;
    cr_expect_not(segments_of(FONT_7, '+', 0, &shape));

    font f = {.kind = FONT_7};
    font_complete(&f);
    const bit_set one = shape_of_segments(shape_of("bc", 2));
    cr_expect(font_draws(&f, '1', &one) && font_draws(&f, 'I', &one) && font_draws(&f, 'i', &one));
    cr_expect_not(font_draws(&f, '8', &one));
    font_free(&f);
}

Test(tube_font, characters_of_a_text) {
    const char *text = "1°€C";
    const unsigned wanted[] = {'1', DEGREE_SIGN, 0x20AC, 'C'};
    for (unsigned i = 0; i < 4; i++)
        cr_expect_eq(font_next_character(&text), wanted[i]);
    cr_expect_str_empty(text);
}
