/* Draws the tube as it looks: blue-green phosphor behind grid mesh, filament wires and glass. */
#include "sinks/tube/picture.h"
#include <cairo.h>

/* In pixels. A digit's corners are the middles of its outer strokes. */
enum { WIDTH = 44, HEIGHT = 84, PITCH = 78, ROW_PITCH = 136, MARGIN = 44, RIM = 8 };
#define SLANT 0.09

/* Each stroke's ends, in halves of the digit's width and height. */
static const struct {
    double x0, y0, x1, y1;
} strokes[SEGMENT_DP] = {{0, 0, 1, 0}, {1, 0, 2, 0}, {2, 0, 2, 1}, {2, 1, 2, 2},
                         {0, 2, 1, 2}, {1, 2, 2, 2}, {0, 1, 0, 2}, {0, 0, 0, 1},
                         {0, 1, 1, 1}, {1, 1, 2, 1}, {0, 0, 1, 1}, {1, 0, 1, 1},
                         {2, 0, 1, 1}, {0, 2, 1, 1}, {1, 1, 1, 2}, {1, 1, 2, 2}};

/* Whether segment `s` and the next are the halves of a bar that this tube has whole. */
static bool starts_whole_bar(const wiring *w, unsigned s) {
    return s == SEGMENT_G1 ? w->font == FONT_7
                           : (s == SEGMENT_A1 || s == SEGMENT_D1) && w->font != FONT_16;
}

/* A bar with pointed ends, which mitre with its neighbours'. */
static void trace_segment(cairo_t *cr, const wiring *w, unsigned s) {
    if (s == SEGMENT_DP) {
        cairo_new_sub_path(cr);
        cairo_arc(cr, WIDTH + 13, HEIGHT + 1, 4, 0, 2 * M_PI);
        return;
    }
    const double x1 = starts_whole_bar(w, s) ? 2 : strokes[s].x1;
    const double dx = (x1 - strokes[s].x0) * WIDTH / 2;
    const double dy = (strokes[s].y1 - strokes[s].y0) * HEIGHT / 2;
    const bool inner = s >= SEGMENT_H, diagonal = dx != 0 && dy != 0;
    const double half = diagonal ? 2.1 : w->font != FONT_7 ? 2.7 : 4;
    const double gap = diagonal ? 8 : inner ? 3.5 : 1.6, end = hypot(dx, dy) - gap;
    cairo_save(cr);
    cairo_translate(cr, strokes[s].x0 * WIDTH / 2, strokes[s].y0 * HEIGHT / 2);
    cairo_rotate(cr, atan2(dy, dx));
    cairo_move_to(cr, gap, 0);
    cairo_line_to(cr, gap + half, -half);
    cairo_line_to(cr, end - half, -half);
    cairo_line_to(cr, end, 0);
    cairo_line_to(cr, end - half, half);
    cairo_line_to(cr, gap + half, half);
    cairo_close_path(cr);
    cairo_restore(cr);
}

static void enter_digit(cairo_t *cr, const wiring *w, unsigned digit) {
    const unsigned column = digit % row_length(w), row = digit / row_length(w);
    cairo_identity_matrix(cr);
    cairo_translate(cr, MARGIN + column * PITCH + (PITCH - WIDTH) / 2.0 - 2,
                    MARGIN + row * ROW_PITCH);
}

typedef enum { PHOSPHOR, HALO, CORE } layer;

static void paint_segment(cairo_t *cr, layer l, double level) {
    if (l == HALO) {
        /* Cairo has no blur: faint strokes of falling width add up to one. */
        for (int i = 14; i > 0; i--) {
            cairo_set_source_rgba(cr, 0.05, 0.95, 0.75, level * level * 0.13 / (i + 1.5));
            cairo_set_line_width(cr, 1.2 * i + 0.13 * i * i);
            cairo_stroke_preserve(cr);
        }
        cairo_new_path(cr);
        return;
    }
    if (l == PHOSPHOR)
        cairo_set_source_rgb(cr, 0.075, 0.095, 0.098);
    else
        cairo_set_source_rgba(cr, 0.1 + 0.5 * pow(level, 3), 1, 0.88, level);
    cairo_fill(cr);
}

static void draw_segments(cairo_t *cr, const wiring *w, const picture *p, layer l) {
    for (unsigned digit = 0; digit < digit_count(w); digit++) {
        const unsigned bank = bank_of(w, digit);
        enter_digit(cr, w, digit);
        cairo_transform(cr, &(cairo_matrix_t){1, 0, -SLANT, 1, SLANT * HEIGHT / 2, 0});
        for (unsigned s = 0; s < SEGMENTS; s++) {
            const double level = brightness(w, p, digit, s);
            if (w->banks[bank][s] && !starts_whole_bar(w, s - 1) && (l == PHOSPHOR || level > 0)) {
                trace_segment(cr, w, s);
                paint_segment(cr, l, level);
            }
        }
    }
}

static void draw_mesh(cairo_t *cr, const wiring *w, unsigned digit) {
    const double left = -13, top = -15, width = PITCH - 5, height = HEIGHT + 30;
    enter_digit(cr, w, digit);
    cairo_save(cr);
    cairo_rectangle(cr, left, top, width, height);
    cairo_set_source_rgba(cr, 0.5, 0.62, 0.62, 0.13);
    cairo_set_line_width(cr, 1);
    cairo_stroke_preserve(cr);
    cairo_clip(cr);
    for (int x = -HEIGHT - 30; x < PITCH; x += 4) {
        cairo_move_to(cr, left + x, top);
        cairo_rel_line_to(cr, height, height);
        cairo_move_to(cr, left + x, top + height);
        cairo_rel_line_to(cr, height, -height);
    }
    cairo_set_source_rgba(cr, 0.04, 0.09, 0.09, 0.3);
    cairo_set_line_width(cr, 0.6);
    cairo_stroke(cr);
    cairo_restore(cr);
}

static void draw_filaments(cairo_t *cr, unsigned rows, double width) {
    for (unsigned row = 0; row < rows; row++)
        for (unsigned wire = 0; wire < 2; wire++) {
            cairo_move_to(cr, RIM + 12, MARGIN + row * ROW_PITCH + 20.5 + 43 * wire);
            cairo_rel_line_to(cr, width - 2 * (RIM + 12), 0);
        }
    cairo_set_source_rgba(cr, 0.42, 0.16, 0.07, 0.5);
    cairo_set_line_width(cr, 1);
    cairo_stroke(cr);
}

static void draw_glass(cairo_t *cr, double width, double height) {
    const double radius = 30, inset = RIM + radius;
    for (int corner = 0; corner < 4; corner++)
        cairo_arc(cr, corner % 3 ? inset : width - inset, corner < 2 ? height - inset : inset,
                  radius, corner * M_PI / 2, (corner + 1) * M_PI / 2);
    cairo_close_path(cr);
    cairo_pattern_t *sheen = cairo_pattern_create_linear(0, RIM, 0, height - RIM);
    static const double stops[][2] = {{0, 0.05}, {0.05, 0.15}, {0.14, 0.03}, {0.85, 0}, {1, 0.07}};
    for (size_t i = 0; i < sizeof stops / sizeof *stops; i++)
        cairo_pattern_add_color_stop_rgba(sheen, stops[i][0], 0.7, 0.88, 0.95, stops[i][1]);
    cairo_set_source(cr, sheen);
    cairo_fill_preserve(cr);
    cairo_pattern_destroy(sheen);
    cairo_set_source_rgba(cr, 0.6, 0.78, 0.82, 0.3);
    cairo_set_line_width(cr, 1.5);
    cairo_stroke(cr);
}

static cairo_status_t write_bytes(void *out, const unsigned char *data, unsigned length) {
    return fwrite(data, 1, length, out) == length ? CAIRO_STATUS_SUCCESS : CAIRO_STATUS_WRITE_ERROR;
}

bool picture_write_png(const wiring *w, const picture *p, FILE *out, error *err) {
    const unsigned columns = row_length(w), rows = (digit_count(w) + columns - 1) / columns;
    const int width = (int)(2 * MARGIN + columns * PITCH);
    const int height = (int)(2 * MARGIN + (rows - 1) * ROW_PITCH + HEIGHT);
    cairo_surface_t *surface = cairo_image_surface_create(CAIRO_FORMAT_RGB24, width, height);
    cairo_t *cr = cairo_create(surface);
    cairo_set_source_rgb(cr, 0.016, 0.024, 0.03);
    cairo_paint(cr);
    cairo_set_line_join(cr, CAIRO_LINE_JOIN_ROUND);
    for (layer l = PHOSPHOR; l <= CORE; l++)
        draw_segments(cr, w, p, l);
    for (unsigned digit = 0; w->grids[0] && digit < digit_count(w); digit++)
        draw_mesh(cr, w, digit);
    cairo_identity_matrix(cr);
    draw_filaments(cr, rows, width);
    draw_glass(cr, width, height);
    cairo_destroy(cr);

    const cairo_status_t status = cairo_surface_write_to_png_stream(surface, write_bytes, out);
    cairo_surface_destroy(surface);
    return status == CAIRO_STATUS_SUCCESS ||
           fail(err, "cannot write the picture: %s", cairo_status_to_string(status));
}
