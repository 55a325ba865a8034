#include "io/memory.h"
#include "reports/plot/canvas.h"
#include "reports/png_file.h"
#include <cairo.h>
#include <stdlib.h>

/* Dots to a pixel of the drawing, so that small text stays sharp. */
enum { SCALE = 2 };

typedef struct {
    canvas canvas;
    FILE *out;
    cairo_t *cr;
} png;

static cairo_t *in_colour(canvas *c, uint32_t rgb) {
    cairo_t *cr = ((png *)c)->cr;
    cairo_set_source_rgb(cr, (rgb >> 16) / 255.0, (rgb >> 8 & 255) / 255.0, (rgb & 255) / 255.0);
    return cr;
}

static void put_line(canvas *c, const spot *spots, size_t count, pen p) {
    cairo_t *cr = in_colour(c, p.rgb);
    cairo_new_path(cr);
    for (size_t i = 0; i < count; i++)
        cairo_line_to(cr, spots[i].x, spots[i].y);
    cairo_set_line_width(cr, p.width);
    cairo_set_dash(cr, (const double[]){4, 3}, p.dashed ? 2 : 0, 0);
    (p.width > 0 ? cairo_stroke : cairo_fill)(cr);
}

static void put_text(canvas *c, spot at, alignment align, lettering style, const char *text) {
    cairo_t *cr = in_colour(c, style.rgb);
    cairo_text_extents_t size;
    cairo_select_font_face(cr, "DejaVu Sans", CAIRO_FONT_SLANT_NORMAL,
                           style.bold ? CAIRO_FONT_WEIGHT_BOLD : CAIRO_FONT_WEIGHT_NORMAL);
    cairo_set_font_size(cr, style.size);
    cairo_text_extents(cr, text, &size);
    cairo_move_to(cr, at.x - size.x_advance * align / 2, at.y);
    cairo_show_text(cr, text);
}

static bool close_png(canvas *c, error *err) {
    png *p = (png *)c;
    const bool ok = png_file_write(p->cr, p->out, err);
    free(p);
    return ok;
}

canvas *png_open(FILE *out, int width, int height) {
    cairo_surface_t *surface =
        cairo_image_surface_create(CAIRO_FORMAT_RGB24, width * SCALE, height * SCALE);
    png *p = allocate(1, sizeof *p);
    *p = (png){{put_line, put_text, close_png}, out, cairo_create(surface)};
    cairo_surface_destroy(surface);
    cairo_font_options_t *grey = cairo_font_options_create();
    cairo_font_options_set_antialias(grey, CAIRO_ANTIALIAS_GRAY);
    cairo_set_font_options(p->cr, grey);
    cairo_font_options_destroy(grey);
    cairo_scale(p->cr, SCALE, SCALE);
    cairo_set_line_join(p->cr, CAIRO_LINE_JOIN_ROUND);
    cairo_paint(in_colour(&p->canvas, 0xFFFFFF));
    return &p->canvas;
}
