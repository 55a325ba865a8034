#include "reports/plot/draw.h"
#include "io/clean.h"
#include "io/memory.h"
#include "io/quantity.h"
#include <inttypes.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

/* In pixels. A row, under a lane, holds measures side by side. */
enum { WIDTH = 960, LEFT = 96, RIGHT = 872, BORDER = 16, HEADING = 70, FOOT = 62 };
enum { LANE = 24, TRACE = 92, SPACING = 18, ROW = 19, SLOPE = 3, ARROW = 6 };

enum {
    INK = 0x1B2430,
    FAINT = 0x66707C,
    RULE = 0xA9B1BB,
    BLUE = 0x1A5FB4,
    RED = 0xC01C28,
    GREEN = 0x1E7A46,
    AMBER = 0xB35C00,
    PALE_RED = 0xFDE8E8,
    PALE_GREY = 0xE6E9ED,
    WHITE = 0xFFFFFF
};

static const uint32_t measure_colours[] = {[MEASURE_MET] = BLUE,
                                           [MEASURE_UNDECIDED] = AMBER,
                                           [MEASURE_BROKEN] = RED,
                                           [MEASURE_LIMIT] = GREEN};
static const lettering small = {FAINT, 11, false};

typedef struct {
    const figure *f;
    canvas *c;
    double tops[MOST_LANES], bottoms[MOST_LANES], axis;
    struct place {
        double from, to;    /* the arrow */
        double left, right; /* with its text */
        double text_x, y;
        alignment align;
        unsigned lane, row;
    } places[MOST_MEASURES];
} drawing;

#define LINE(d, with, ...)                                                                         \
    (d)->c->line((d)->c, (const spot[]){__VA_ARGS__},                                              \
                 sizeof((const spot[]){__VA_ARGS__}) / sizeof(spot), with)

static pen stroke(uint32_t rgb, double width) {
    return (pen){rgb, width, false};
}

static pen dashes(uint32_t rgb) {
    return (pen){rgb, 0.8, true};
}

static pen fill(uint32_t rgb) {
    return (pen){rgb, 0, false};
}

static void box(drawing *d, uint32_t rgb, spot a, spot b) {
    LINE(d, fill(rgb), a, {b.x, a.y}, b, {a.x, b.y});
}

static double across(double share) {
    return LEFT + share * (RIGHT - LEFT);
}

/* A guess, as an SVG's font is the viewer's. */
static double text_width(const char *text, double size) {
    size_t letters = 0;
    for (; *text; text++)
        letters += (*text & 0xC0) != 0x80;
    return 0.56 * size * (double)letters;
}

static bool heads_fit(double from, double to) {
    return to - from > 3 * ARROW;
}

/* Where the other of a broken time and its limit ends; NAN if `m` is not one of such a pair. */
static double end_of_pair(const figure *f, const measure *m) {
    const bool paired = f->measure_count == 2 && f->measures[1].kind == MEASURE_LIMIT;
    return paired ? across(figure_x(f, f->measures[m == f->measures].to)) : NAN;
}

/* The text goes into the arrow if it fits there, and else beside it. The row is the one above the
 * lower of two lanes. */
static struct place place_of(const figure *f, const measure *m) {
    const double from = across(figure_x(f, m->from)), to = across(figure_x(f, m->to));
    const double width = text_width(m->text.text, small.size);
    const double gap = heads_fit(from, to) ? ARROW : 3 * ARROW;
    const unsigned lower = m->from_lane > m->to_lane ? m->from_lane : m->to_lane;
    struct place p = {from,
                      to,
                      from - gap,
                      to + gap,
                      .text_x = (from + to) / 2,
                      .align = ALIGN_CENTRE,
                      .lane = lower - (m->from_lane != m->to_lane)};
    const bool fits = width + 4 * ARROW <= to - from;
    /* The line at the end of a broken time, or of its limit, must not cross the other's text. */
    const double text_from = fits ? p.text_x - width / 2 : p.right, line = end_of_pair(f, m);
    const bool crossed = line > text_from - ARROW && line < text_from + width + ARROW;
    if (fits && !crossed)
        return p;
    if (crossed)
        p.right = fmax(p.right, line + ARROW);
    p.align = p.right + width < WIDTH - BORDER ? ALIGN_LEFT : ALIGN_RIGHT;
    p.text_x = p.align == ALIGN_LEFT ? p.right : p.left;
    *(p.align == ALIGN_LEFT ? &p.right : &p.left) += p.align == ALIGN_LEFT ? width : -width;
    return p;
}

static bool collides(const drawing *d, const struct place *p) {
    for (const struct place *other = d->places; other < p; other++)
        if (other->lane == p->lane && other->row == p->row && other->left < p->right + 3 * ARROW &&
            p->left < other->right + 3 * ARROW)
            return true;
    return false;
}

static void arrange(drawing *d) {
    const figure *f = d->f;
    unsigned rows[MOST_LANES] = {0};
    for (unsigned i = 0; i < f->measure_count; i++) {
        struct place *p = &d->places[i];
        for (*p = place_of(f, &f->measures[i]); collides(d, p);)
            p->row++;
        if (p->row >= rows[p->lane])
            rows[p->lane] = p->row + 1;
    }
    d->axis = HEADING;
    for (unsigned i = 0; i < f->lane_count; i++) {
        d->tops[i] = d->axis;
        d->bottoms[i] = d->axis + (f->lanes[i].trace ? TRACE : LANE);
        d->axis = d->bottoms[i] + rows[i] * ROW + SPACING;
    }
    for (struct place *p = d->places; p < d->places + f->measure_count; p++)
        p->y = d->bottoms[p->lane] + (p->row + 1) * ROW;
}

/* One stretch of a bus, or of a pin whose level is not known. */
static void draw_cell(drawing *d, unsigned index, double left, double right, uint64_t value) {
    const double top = d->tops[index], bottom = d->bottoms[index], middle = (top + bottom) / 2;
    const double in = left > LEFT ? fmin(SLOPE, (right - left) / 2) : 0;
    const double out = right < RIGHT ? fmin(SLOPE, (right - left) / 2) : 0;
    const spot outline[] = {{left, in > 0 ? middle : top},
                            {left + in, top},
                            {right - out, top},
                            {right, out > 0 ? middle : top},
                            {right, out > 0 ? middle : bottom},
                            {right - out, bottom},
                            {left + in, bottom},
                            {left, in > 0 ? middle : bottom}};
    if (value == LANE_UNKNOWN)
        d->c->line(d->c, outline, COUNT(outline), fill(PALE_GREY));
    d->c->line(d->c, outline, 4, stroke(INK, 1.5));
    d->c->line(d->c, outline + 4, 4, stroke(INK, 1.5));

    const lane *l = &d->f->lanes[index];
    label text = {""};
    if (value == LANE_UNKNOWN)
        append(text.text, sizeof text.text, "unknown");
    else if (l->source == SHOW_INPUT)
        append(text.text, sizeof text.text, "%" PRIu64, value);
    else
        append(text.text, sizeof text.text, "0x%0*" PRIX64, (int)(l->width + 3) / 4, value);
    const double width = text_width(text.text, 12), centre = (left + right) / 2;
    if (width + 2 * SLOPE < right - left) {
        box(d, value == LANE_UNKNOWN ? PALE_GREY : WHITE, (spot){centre - width / 2, top + 4},
            (spot){centre + width / 2, bottom - 4});
        d->c->text(d->c, (spot){centre, middle + 4}, ALIGN_CENTRE, (lettering){INK, 11, false},
                   text.text);
    }
}

/* One stretch of a pin, with the halves of the edges at its ends. */
static void draw_level(drawing *d, unsigned index, double left, double right, bool high) {
    const double y = high ? d->tops[index] : d->bottoms[index],
                 slope = fmin(SLOPE, (right - left) / 2);
    const double middle = (d->tops[index] + d->bottoms[index]) / 2;
    LINE(d, stroke(d->f->lanes[index].source == SHOW_EXPECTED ? GREEN : INK, 1.5),
         {left, left > LEFT ? middle : y}, {left + slope, y}, {right - slope, y},
         {right, right < RIGHT ? middle : y});
}

static void draw_logic(drawing *d, unsigned index) {
    const lane *l = &d->f->lanes[index];
    const point *const last = d->f->points + d->f->point_count - 1;
    for (const point *p = d->f->points, *end; p < last; p = end) {
        const uint64_t value = lane_value(d->f, l, p);
        for (end = p + 1; end < last && lane_value(d->f, l, end) == value;)
            end++;
        if (l->width > 1 || value == LANE_UNKNOWN)
            draw_cell(d, index, across(p->x), across(end->x), value);
        else
            draw_level(d, index, across(p->x), across(end->x), value);
    }
}

static double height_of(const drawing *d, unsigned index, double volts) {
    const trace *t = d->f->lanes[index].trace;
    return d->bottoms[index] - TRACE * (volts - t->least) / (t->most - t->least);
}

static void draw_threshold(drawing *d, unsigned index, const char *name, double volts, pen p) {
    const double y = height_of(d, index, volts);
    label text = {""};
    append(text.text, sizeof text.text, "%s%.3g V", name, volts);
    LINE(d, p, {LEFT, y}, {RIGHT, y});
    d->c->text(d->c, (spot){RIGHT + 6, y + 4}, ALIGN_LEFT, (lettering){p.rgb, 10, false},
               text.text);
}

/* A level that misses the threshold at `limit` volts. Its name keeps clear of that one's. */
static void draw_wrong_level(drawing *d, unsigned index, const char *name, double volts,
                             double limit) {
    const double y = height_of(d, index, volts), apart = y - height_of(d, index, limit);
    label text = {""};
    append(text.text, sizeof text.text, "%s %.3g V", name, volts);
    LINE(d, dashes(RED), {LEFT, y}, {RIGHT, y});
    d->c->text(d->c, (spot){RIGHT + 6, y + 4 + copysign(fmax(0, 11 - fabs(apart)), apart)},
               ALIGN_LEFT, (lettering){RED, 10, false}, text.text);
}

static void draw_supply_limits(drawing *d, unsigned index) {
    const trace *t = d->f->lanes[index].trace;
    const double room = 11 * (t->most - t->least) / TRACE; /* the volts that a label takes */
    draw_threshold(d, index, "needs ", t->needs, dashes(GREEN));
    if (t->needs > room)
        draw_threshold(d, index, "", 0, stroke(RULE, 0.5));
    if (t->most - t->needs > 0.8 * room)
        draw_threshold(d, index, "", t->most, stroke(RULE, 0.5));
}

static void draw_input_limits(drawing *d, unsigned index) {
    const trace *t = d->f->lanes[index].trace;
    draw_threshold(d, index, "VIH ", t->limits.vih, dashes(GREEN));
    draw_threshold(d, index, "VIL ", t->limits.vil, dashes(GREEN));
    draw_threshold(d, index, "", 0, stroke(RULE, 0.5));
    if (t->settled.high < t->limits.vih - 0.005)
        draw_wrong_level(d, index, "high", t->settled.high, t->limits.vih);
    if (t->settled.low > t->limits.vil + 0.005)
        draw_wrong_level(d, index, "low", t->settled.low, t->limits.vil);
}

static void draw_trace(drawing *d, unsigned index) {
    const trace *t = d->f->lanes[index].trace;
    (d->f->lanes[index].source == SHOW_SUPPLY ? draw_supply_limits : draw_input_limits)(d, index);
    spot spots[2 * TRACE_BINS];
    size_t count = 0;
    for (const struct bin *bin = t->bins; bin < t->bins + TRACE_BINS; bin++) {
        const double x = across((double)(bin - t->bins) / (TRACE_BINS - 1));
        if (bin->filled)
            spots[count++] = (spot){x, height_of(d, index, bin->rises ? bin->least : bin->most)};
        if (bin->most > bin->least)
            spots[count++] = (spot){x, height_of(d, index, bin->rises ? bin->most : bin->least)};
    }
    if (count)
        d->c->line(d->c, spots, count, stroke(INK, 1.2));
}

/* The sign for time that is left out, across the line at `y`. */
static void draw_cut(drawing *d, double x, double y) {
    LINE(d, fill(WHITE), {x - 4, y + 5}, {x, y - 5}, {x + 4, y - 5}, {x, y + 5});
    LINE(d, stroke(FAINT, 1), {x - 4, y + 5}, {x, y - 5});
    LINE(d, stroke(FAINT, 1), {x, y + 5}, {x + 4, y - 5});
}

static void draw_lane(drawing *d, unsigned index) {
    const figure *f = d->f;
    const lane *l = &f->lanes[index];
    d->c->text(d->c, (spot){LEFT - 12, (d->tops[index] + d->bottoms[index]) / 2 + 4}, ALIGN_RIGHT,
               (lettering){l->source == SHOW_EXPECTED ? GREEN : INK, 13, true}, l->name.text);
    (l->trace ? draw_trace : draw_logic)(d, index);
    for (const point *p = f->points; p < f->points + f->point_count; p++) {
        const uint64_t value = lane_value(f, l, p);
        const bool both = l->width > 1 || value == LANE_UNKNOWN;
        if (p->cut && !l->trace && (both || value))
            draw_cut(d, across((p->x + p[1].x) / 2), d->tops[index]);
        if (p->cut && (l->trace || both || !value))
            draw_cut(d, across((p->x + p[1].x) / 2), d->bottoms[index]);
    }
}

/* The line from an edge to the row of its measure. */
static void draw_witness(drawing *d, const struct place *p, double x, unsigned index, pen with) {
    const double middle = (d->tops[index] + d->bottoms[index]) / 2;
    LINE(d, with, {x, middle}, {x, p->y + (middle < p->y ? 5 : -5)});
}

static void draw_head(drawing *d, double x, double y, double way, uint32_t rgb) {
    LINE(d, fill(rgb), {x, y}, {x - way * ARROW, y - 2.5}, {x - way * ARROW, y + 2.5});
}

static void draw_arrow(drawing *d, const measure *m, const struct place *p) {
    const uint32_t rgb = measure_colours[m->kind];
    const double way = heads_fit(p->from, p->to) ? 1 : -1, reach = way > 0 ? 0 : 2 * ARROW;
    const double width = text_width(m->text.text, small.size),
                 left = p->text_x - width * p->align / 2;
    const bool inside = p->align == ALIGN_CENTRE;
    /* Among many measures, the text would else be crossed by the lines of others. */
    if (m->kind == MEASURE_MET || m->kind == MEASURE_UNDECIDED)
        box(d, WHITE, (spot){left, p->y - 7}, (spot){left + width, p->y + 7});
    LINE(d, stroke(rgb, 1), {p->from - reach, p->y}, {inside ? left - 2 : p->to + reach, p->y});
    if (inside)
        LINE(d, stroke(rgb, 1), {left + width + 2, p->y}, {p->to, p->y});
    draw_head(d, p->from, p->y, -way, rgb);
    draw_head(d, p->to, p->y, way, rgb);
    d->c->text(d->c, (spot){p->text_x, p->y + 4}, p->align, (lettering){rgb, small.size, false},
               m->text.text);
}

/* "-250 ns", "1.8 us" */
static label short_time(vfd_time time) {
    static const char *const units[] = {"ns", "us", "ms", "s"};
    double value = (double)time / 1e3;
    size_t unit = 0;
    for (; fabs(value) >= 1e3 && unit + 1 < COUNT(units); unit++)
        value /= 1e3;
    label l = {""};
    append(l.text, sizeof l.text, "%.4g%s%s", value, time ? " " : "", time ? units[unit] : "");
    return l;
}

/* A tick at each point, with its time where there is room. */
static void draw_axis(drawing *d) {
    const figure *f = d->f;
    const double room = 62, origin = across(figure_x(f, f->origin));
    double last = -room;
    label shown = {""};
    LINE(d, stroke(RULE, 1), {LEFT, d->axis}, {RIGHT, d->axis});
    for (const point *p = f->points + (f->points->time < f->origin);
         p + 1 < f->points + f->point_count; p++) {
        const double x = across(p->x);
        const label time = short_time(p->time - f->origin);
        const bool named = p->time == f->origin || (x - last >= room && fabs(x - origin) >= room &&
                                                    strcmp(time.text, shown.text) != 0);
        LINE(d, stroke(named ? FAINT : RULE, 1), {x, d->axis}, {x, d->axis + (named ? 7 : 3)});
        if (named) {
            d->c->text(d->c, (spot){x, d->axis + 20}, ALIGN_CENTRE, small, time.text);
            shown = time;
            last = x;
        }
    }
    bool cut = false;
    for (const point *p = f->points; p < f->points + f->point_count; p++)
        cut |= p->cut;
    char note[160] = "";
    append(note, sizeof note, "Times count from %s.%s", format_instant(f->origin).text,
           cut           ? " The axis is not to scale, and // marks time that is left out."
           : f->to_scale ? ""
                         : " The axis is not to scale.");
    d->c->text(d->c, (spot){LEFT, d->axis + 44}, ALIGN_LEFT, small, note);
}

/* Shrinks the letters of a line that is too long. */
static void draw_heading(drawing *d, double y, lettering style, const char *line) {
    char *text = clean_text(line, KEEP_NONE);
    style.size =
        fmin(style.size, floor((WIDTH - 2 * BORDER) / text_width(text, style.bold ? 1.1 : 1)));
    d->c->text(d->c, (spot){BORDER, y}, ALIGN_LEFT, style, text);
    free(text);
}

bool figure_draw(const figure *f, canvas_opener *open, FILE *out, error *err) {
    drawing d = {.f = f};
    arrange(&d);
    d.c = open(out, WIDTH, (int)d.axis + FOOT);
    draw_heading(&d, 26, (lettering){INK, 15, true}, f->title);
    draw_heading(&d, 45, (lettering){FAINT, 12, false}, f->subtitle);
    for (unsigned i = 0; i < f->measure_count; i++) {
        const measure *m = &f->measures[i];
        const struct place *p = &d.places[i];
        if (m->kind == MEASURE_BROKEN)
            box(&d, PALE_RED, (spot){p->from - 1, HEADING - 8}, (spot){p->to + 1, d.axis});
        const pen witness = dashes(m->kind == MEASURE_MET ? RULE : measure_colours[m->kind]);
        draw_witness(&d, p, p->from, m->from_lane, witness);
        draw_witness(&d, p, p->to, m->to_lane, witness);
    }
    for (unsigned i = 0; i < f->lane_count; i++)
        draw_lane(&d, i);
    for (unsigned i = 0; i < f->measure_count; i++)
        draw_arrow(&d, &f->measures[i], &d.places[i]);
    draw_axis(&d);
    return d.c->close(d.c, err);
}
