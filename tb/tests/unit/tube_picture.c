/* The drawings. */
#include "unit/tube_rig.h"
#include <cairo.h>
#include <stdlib.h>

/* "2 88", with the last digit at a tenth of the brightness of the others. */
static void run_dim_last(rig *r) {
    for (unsigned scan = 0; scan < 5; scan++) {
        rig_turns(r, "2 88", 0, 3, (firmware){.lit = 1000});
        rig_turns(r, "2 88", 3, 4, (firmware){.lit = 100, .dark = 900});
    }
    rig_run(r, FOUR_DIGITS);
}

Test(tube_picture, the_terminal_shows_brightness_with_and_without_colour) {
    rig r = {0};
    run_dim_last(&r);
    char *plain = rig_report(&r, false), *coloured = rig_report(&r, true);
    assert_has(plain, "    ╺━━━┓       ┏━━━┓ ┌───┐\n"
                      "        ┃       ┃   ┃ │   │\n"
                      "    ┏━━━┛       ┣━━━┫ ├───┤\n"
                      "    ┃           ┃   ┃ │   │\n"
                      "    ┗━━━╸       ┗━━━┛ └───┘\n"
                      "    24.8%       24.8%  2.5%\n");
    cr_expect_null(strchr(plain, '\033'));
    assert_has(coloured, "\033[38;5;86m━");
    assert_has(coloured, "\033[38;5;36m┐\033[0m\n");
    free(plain);
    free(coloured);
    rig_free(&r);
}

Test(tube_picture, a_colon_has_a_column_of_its_own) {
    rig r = {0};
    rig_scan(&r, "1111", 5, (firmware){0});
    rig_run(&r, FOUR_DIGITS "[symbols]\ncolon2 = out8 -\ncolon3 = out8 out0");
    char *report = rig_report(&r, false);
    assert_has(report, "        ╻     ╻       ╻       ╻\n"
                       "        ┃     ┃ ●     ┃       ┃\n");
    free(report);
    rig_free(&r);
}

Test(tube_picture, a_dark_tube_says_so) {
    rig r = {0};
    rig_say(&r, "chip max6920\nwait 1s");
    rig_run(&r, FOUR_DIGITS);
    char *report = rig_report(&r, false);
    cr_expect_str_eq(report, "  display  dark, or never steady enough to read\n");
    free(report);
    rig_free(&r);
}

static cairo_status_t read_bytes(void *file, unsigned char *data, unsigned length) {
    return fread(data, 1, length, file) == length ? CAIRO_STATUS_SUCCESS : CAIRO_STATUS_READ_ERROR;
}

/* The green at the middle of a digit's top bar. */
static unsigned top_bar(cairo_surface_t *image, size_t digit) {
    const size_t stride = (size_t)cairo_image_surface_get_stride(image);
    uint32_t pixel;
    memcpy(&pixel, cairo_image_surface_get_data(image) + 44 * stride + 4 * (84 + 78 * digit), 4);
    return pixel >> 8 & 0xFF;
}

Test(tube_picture, the_png_glows_by_duty) {
    rig r = {0};
    error err;
    run_dim_last(&r);
    FILE *file = tmpfile();
    cr_assert(file && picture_write_png(&r.shown.layout, &r.shown.texts.picture, file, &err));
    cr_assert_eq(fseek(file, 0, SEEK_SET), 0);
    cairo_surface_t *image = cairo_image_surface_create_from_png_stream(read_bytes, file);
    cr_assert_eq(cairo_image_surface_get_width(image), 400);
    cr_expect_lt(top_bar(image, 1), 50);
    cr_expect(top_bar(image, 3) > 70 && top_bar(image, 3) < 150);
    cr_expect_gt(top_bar(image, 2), 200);
    cairo_surface_destroy(image);
    fclose(file);

    file = fopen("/dev/null", "r");
    cr_assert(file);
    cr_expect_not(picture_write_png(&r.shown.layout, &r.shown.texts.picture, file, &err));
    assert_has(err.text, "cannot write the picture");
    fclose(file);
    rig_free(&r);
}
