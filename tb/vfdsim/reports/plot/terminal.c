/* A figure as text, with a line for each pin. */
#include "io/quantity.h"
#include "reports/plot/figure.h"
#include <math.h>
#include <string.h>

enum { COLUMNS = 60, NAME_WIDTH = 9 };

static int column_of(const figure *f, vfd_time time) {
    return (int)lround(figure_x(f, time) * COLUMNS);
}

static const char *level_glyph(const lane *l, uint64_t value) {
    return value == LANE_UNKNOWN ? "x" : l->width > 1 ? "=" : value ? "‾" : "_";
}

static const char *edge_glyph(const lane *l, uint64_t before, uint64_t after, unsigned changes) {
    if (changes > 1)
        return "|";
    if (l->width > 1 || before == LANE_UNKNOWN || after == LANE_UNKNOWN)
        return "X";
    return after ? "/" : "\\";
}

static void put_lane(const figure *f, const lane *l, FILE *out) {
    const point *p = f->points, *const last = p + f->point_count - 1;
    uint64_t value = lane_value(f, l, p);
    fprintf(out, "    %*s  ", NAME_WIDTH, l->name.text);
    for (int column = 0; column < COLUMNS; column++) {
        const uint64_t before = value;
        unsigned changes = 0;
        for (; p + 1 < last && column_of(f, p[1].time) <= column; p++) {
            changes += lane_value(f, l, p + 1) != value;
            value = lane_value(f, l, p + 1);
        }
        const bool cut = p->cut && column == (column_of(f, p->time) + column_of(f, p[1].time)) / 2;
        fputs(changes ? edge_glyph(l, before, value, changes)
              : cut   ? "~"
                      : level_glyph(l, value),
              out);
    }
    fputc('\n', out);
}

/* The text goes on the left of the mark if it would not fit on the right. */
static void put_measure(const figure *f, const measure *m, FILE *out) {
    const int from = NAME_WIDTH + 2 + column_of(f, m->from),
              to = NAME_WIDTH + 2 + column_of(f, m->to);
    char text[2 * sizeof(label)] = "";
    append(text, sizeof text, "%s", m->text.text);
    if (m->kind == MEASURE_BROKEN)
        append(text, sizeof text, ", %s %s", m->from == m->to ? "at" : "from",
               format_instant(m->from).text);
    const int length = (int)strlen(text);
    const bool left = to + length > NAME_WIDTH + COLUMNS + 4 && length < from;
    fprintf(out, "    %*s ", from - 1, left ? text : "");
    for (int column = from; column <= to; column++)
        fputc(from == to ? '^' : column == from || column == to ? '|' : '-', out);
    fprintf(out, "%s%s\n", left ? "" : " ", left ? "" : text);
}

void figure_print(const figure *f, FILE *out) {
    for (const lane *l = f->lanes; l < f->lanes + f->lane_count; l++)
        put_lane(f, l, out);
    for (const measure *m = f->measures; m < f->measures + f->measure_count; m++)
        put_measure(f, m, out);
}
