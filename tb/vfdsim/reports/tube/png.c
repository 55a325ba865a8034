/* Draws the tube as it looks: blue-green phosphor behind grid mesh, filament wires and glass. */
#include "io/memory.h"
#include "reports/png_file.h"
#include "reports/tube/tube.h"
#include <cairo.h>
#include <math.h>
#include <string.h>

/* In pixels. A digit's corners are the middles of its outer strokes. */
enum { WIDTH = 44, HEIGHT = 84, PITCH = 78, ROW_PITCH = 136, MARGIN = 44, RIM = 8 };
enum { DIGITS_PER_ROW = 16, COLON_PITCH = 22, SIGN_PITCH = 50, TUBE_GAP = 26 };
enum {
    LETTER_WIDTH = 9,
    LETTER_HEIGHT = 16,
    LETTER_PITCH = 14,
    LEGEND_GAP = 22,
    LEGEND_PITCH = 34
};
#define SLANT 0.09
enum { CELLS_PER_ROW = 40, DOT_PITCH = 9, DOT_SIZE = 7, CELL_GAP = 15, CELL_ROW_GAP = 36 };

/* Each stroke's ends, in halves of the digit's width and height. */
static const struct {
    double x0, y0, x1, y1;
} strokes[SEGMENT_DP] = {{0, 0, 1, 0}, {1, 0, 2, 0}, {2, 0, 2, 1}, {2, 1, 2, 2},
                         {0, 2, 1, 2}, {1, 2, 2, 2}, {0, 1, 0, 2}, {0, 0, 0, 1},
                         {0, 1, 1, 1}, {1, 1, 2, 1}, {0, 0, 1, 1}, {1, 0, 1, 1},
                         {2, 0, 1, 1}, {0, 2, 1, 1}, {1, 1, 1, 2}, {1, 1, 2, 2}};

/* A bar with pointed ends, which mitre with its neighbours'. */
static void trace_segment(cairo_t *cr, const tube_layout *w, const element *e) {
    const unsigned s = e->place;
    if (e->kind == ELEMENT_POINT) {
        cairo_new_sub_path(cr);
        cairo_arc(cr, WIDTH + 13, HEIGHT + 1, 4, 0, 2 * M_PI);
        return;
    }
    const double x1 = e->kind == ELEMENT_BAR ? 2 : strokes[s].x1;
    const double dx = (x1 - strokes[s].x0) * WIDTH / 2;
    const double dy = (strokes[s].y1 - strokes[s].y0) * HEIGHT / 2;
    const bool inner = s >= SEGMENT_H, diagonal = dx != 0 && dy != 0;
    const double half = diagonal ? 2.1 : w->font.kind != FONT_7 ? 2.7 : 4;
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

/* Symbols of these names are drawn as what they are, left of the digits, as on an IV-18. */
static const struct sign {
    const char *name;
    double y, half_width, radius;
} signs[] = {{"dot", 10, 0, 8}, {"dash", HEIGHT / 2.0, 10, 3.5}, {"minus", HEIGHT / 2.0, 10, 3.5}};

static const struct sign *sign_of(const symbol *s) {
    for (size_t i = 0; i < COUNT(signs); i++)
        if (strcmp(signs[i].name, s->name) == 0)
            return &signs[i];
    return NULL;
}

typedef struct {
    double x, y;
} point;

typedef struct {
    const tube_layout *w;
    const picture *p;
    point digits[MAX_DIGITS];   /* top left corners */
    point legends[MAX_SYMBOLS]; /* likewise, for the symbols that are drawn as their names */
    bool has_signs, single_tubes, dots;
    point size, pitch; /* of a digit */
    double rim;        /* from a digit to the edge of its grid */
    unsigned rows;
    double width, height;
} layout;

static void place_legends(layout *l) {
    double x = MARGIN, y = l->height - MARGIN + LEGEND_PITCH;
    for (unsigned i = 0; i < l->w->symbol_count; i++) {
        const symbol *s = &l->w->symbols[i];
        const double width = (double)strlen(s->name) * LETTER_PITCH;
        if (s->colon || sign_of(s))
            continue;
        if (x > MARGIN && x + width > l->width - MARGIN) {
            x = MARGIN;
            y += LEGEND_PITCH;
        }
        l->legends[i] = (point){x + 8, y};
        l->width = fmax(l->width, x + width + MARGIN);
        l->height = y + LETTER_HEIGHT + MARGIN - 12;
        x += width + LEGEND_GAP;
    }
}

static void measure_digits(layout *l) {
    const tube_layout *w = l->w;
    l->dots = w->font.kind == FONT_DOTS;
    l->size = (point){WIDTH, HEIGHT};
    l->pitch = (point){PITCH, ROW_PITCH};
    l->rim = 13;
    if (!l->dots)
        return;
    l->size = (point){w->font.width * DOT_PITCH, w->font.height * DOT_PITCH};
    l->pitch = (point){l->size.x + CELL_GAP + has_points(w) * DOT_PITCH, l->size.y + CELL_ROW_GAP};
    l->rim = 5;
}

static void lay_out(layout *l) {
    const tube_layout *w = l->w;
    measure_digits(l);
    for (unsigned i = 0; i < w->symbol_count; i++)
        l->has_signs |= sign_of(&w->symbols[i]) != NULL;
    for (unsigned digit = 0; !w->grids[0] && digit < digit_count(w); digit++)
        l->single_tubes |= w->digits[digit].grid != 0;
    const double left = MARGIN + l->has_signs * SIGN_PITCH, gap = l->single_tubes * TUBE_GAP;
    double x = left;
    for (unsigned digit = 0, end = 0; digit < digit_count(w); digit++) {
        if (digit == end) {
            end = row_end(w, digit, l->dots ? CELLS_PER_ROW : DIGITS_PER_ROW);
            x = left;
            l->height =
                MARGIN + l->rows++ * (l->pitch.y + (l->dots ? 2 : 1) * gap) + l->size.y + MARGIN;
        }
        l->digits[digit] = (point){x + l->rim + 2, l->height - MARGIN - l->size.y};
        x += l->pitch.x + (colon_after(w, l->p, digit) < w->element_count ? COLON_PITCH : 0);
        l->width = fmax(l->width, x + MARGIN);
        x += gap;
    }
    place_legends(l);
}

static void enter(cairo_t *cr, point corner, bool slanted) {
    cairo_identity_matrix(cr);
    cairo_translate(cr, corner.x, corner.y);
    if (slanted)
        cairo_transform(cr, &(cairo_matrix_t){1, 0, -SLANT, 1, SLANT * HEIGHT / 2, 0});
}

typedef enum { PHOSPHOR, HALO, CORE } layer;

static void paint(cairo_t *cr, layer l, double level) {
    if (l != PHOSPHOR && level <= 0) {
        cairo_new_path(cr);
        return;
    }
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

static void trace_pill(cairo_t *cr, point middle, double half_width, double radius) {
    cairo_new_sub_path(cr);
    cairo_arc(cr, middle.x + half_width, middle.y, radius, -M_PI / 2, M_PI / 2);
    cairo_arc(cr, middle.x - half_width, middle.y, radius, M_PI / 2, 3 * M_PI / 2);
    cairo_close_path(cr);
}

static void trace_dot(cairo_t *cr, const font *f, const element *e) {
    const bool after = e->kind == ELEMENT_POINT;
    const unsigned column = after ? f->width : e->place % f->width;
    const unsigned row = after ? f->height - 1 : e->place / f->width;
    cairo_rectangle(cr, column * DOT_PITCH + 1 + 2 * after, row * DOT_PITCH + 1, DOT_SIZE,
                    DOT_SIZE);
}

static void draw_digit(cairo_t *cr, const layout *at, unsigned digit, layer l) {
    const tube_layout *w = at->w;
    enter(cr, at->digits[digit], !at->dots);
    for (unsigned e = w->digits[digit].first; e < w->digits[digit].end; e++) {
        if (at->dots)
            trace_dot(cr, &w->font, &w->elements[e]);
        else
            trace_segment(cr, w, &w->elements[e]);
        /* The halos of close dots add up. */
        paint(cr, l, brightness(w, at->p, e) * (at->dots && l == HALO ? 0.7 : 1));
    }
    const unsigned colon = colon_after(w, at->p, digit);
    const double x = at->pitch.x + (at->dots ? 3 : -6) + at->single_tubes * TUBE_GAP / 2.0;
    for (int dot = 0; colon < w->element_count && dot < 2; dot++) {
        trace_pill(cr, (point){x, at->size.y * (0.3 + 0.4 * dot)}, 0, 4.5);
        paint(cr, l, brightness(w, at->p, colon));
    }
}

/* The name is spelt in the tube's own 16-segment font, so that no other font is needed. */
static void draw_legend(cairo_t *cr, const char *name, layer l, double level) {
    for (; *name; cairo_translate(cr, LETTER_PITCH, 0)) {
        const uint32_t character = font_next_character(&name);
        segment_set segments = 0;
        segments_of(FONT_16, is_letter(character) ? character & ~0x20U : character, 0, &segments);
        for (uint64_t rest = segments; rest;) {
            const unsigned s = take_lowest(&rest);
            const double dx = (strokes[s].x1 - strokes[s].x0) * LETTER_WIDTH / 2;
            const double dy = (strokes[s].y1 - strokes[s].y0) * LETTER_HEIGHT / 2;
            cairo_save(cr);
            cairo_translate(cr, strokes[s].x0 * LETTER_WIDTH / 2 + dx / 2,
                            strokes[s].y0 * LETTER_HEIGHT / 2 + dy / 2);
            cairo_rotate(cr, atan2(dy, dx));
            trace_pill(cr, (point){0, 0}, hypot(dx, dy) / 2, 1);
            cairo_restore(cr);
        }
    }
    paint(cr, l, l == HALO ? 0.7 * level : level);
}

static void draw_symbol(cairo_t *cr, const layout *at, unsigned number, layer l) {
    const symbol *s = &at->w->symbols[number];
    const struct sign *sign = sign_of(s);
    const double level = brightness(at->w, at->p, symbol_element(at->w, number));
    if (sign) {
        enter(cr, (point){MARGIN, MARGIN}, false);
        trace_pill(cr, (point){SIGN_PITCH / 2.0 - 1, sign->y}, sign->half_width, sign->radius);
        paint(cr, l, level);
    } else if (!s->colon) {
        enter(cr, at->legends[number], false);
        draw_legend(cr, s->name, l, level);
    }
}

static void draw_mesh(cairo_t *cr, const layout *at, point corner, double width) {
    const double left = -at->rim, top = left - 2, height = at->size.y - 2 * top;
    enter(cr, corner, false);
    cairo_save(cr);
    cairo_rectangle(cr, left, top, width, height);
    cairo_set_source_rgba(cr, 0.5, 0.62, 0.62, 0.13);
    cairo_set_line_width(cr, 1);
    cairo_stroke_preserve(cr);
    cairo_clip(cr);
    for (int x = -(int)height; x < (int)width; x += 4) {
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

static void draw_filaments(cairo_t *cr, const layout *at, double left, double right, double top) {
    const double inset = floor(at->size.y / 4) - 0.5;
    for (unsigned wire = 0; wire < 2; wire++) {
        const double y = top + (wire ? at->size.y - inset : inset);
        cairo_move_to(cr, left, y);
        cairo_line_to(cr, right, y);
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

static void draw_envelopes(cairo_t *cr, const layout *at) {
    for (unsigned digit = 0; digit < digit_count(at->w); digit++) {
        const point corner = at->digits[digit];
        if (at->w->digits[digit].grid)
            draw_mesh(cr, at, corner, at->pitch.x - 5);
        cairo_identity_matrix(cr);
        if (at->single_tubes) {
            const double left = corner.x - at->rim, width = at->pitch.x - 5;
            draw_filaments(cr, at, left - 4, left + width + 4, corner.y);
            enter(cr, (point){left - 9 - RIM, corner.y - MARGIN + RIM}, false);
            draw_glass(cr, width + 18 + 2 * RIM, at->size.y + 2 * (MARGIN - RIM));
        } else if (!digit || corner.y != at->digits[digit - 1].y) {
            draw_filaments(cr, at, RIM + 12, at->width - RIM - 12, corner.y);
        }
    }
    if (at->has_signs)
        draw_mesh(cr, at, (point){MARGIN + at->rim + 2, MARGIN}, SIGN_PITCH - 5);
    cairo_identity_matrix(cr);
    if (!at->single_tubes)
        draw_glass(cr, at->width, at->height);
}

bool picture_write_png(const tube_layout *w, const picture *p, FILE *out, error *err) {
    layout at = {.w = w, .p = p};
    lay_out(&at);
    cairo_surface_t *surface =
        cairo_image_surface_create(CAIRO_FORMAT_RGB24, (int)at.width, (int)at.height);
    cairo_t *cr = cairo_create(surface);
    cairo_set_source_rgb(cr, 0.016, 0.024, 0.03);
    cairo_paint(cr);
    cairo_set_line_join(cr, CAIRO_LINE_JOIN_ROUND);
    for (layer l = PHOSPHOR; l <= CORE; l++) {
        for (unsigned digit = 0; digit < digit_count(w); digit++)
            draw_digit(cr, &at, digit, l);
        for (unsigned i = 0; i < w->symbol_count; i++)
            draw_symbol(cr, &at, i, l);
    }
    draw_envelopes(cr, &at);
    cairo_surface_destroy(surface);
    return png_file_write(cr, out, err);
}
