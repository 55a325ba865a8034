#include "sinks/plot/plot.h"
#include "io/memory.h"
#include "io/output.h"
#include "io/quantity.h"
#include "sinks/plot/draw.h"
#include "sinks/plot/subject.h"
#include <stdlib.h>
#include <string.h>
#include <strings.h>

/* How many changes stand on each side of the subject, and how finely the axis can be divided. */
enum { TEXT_CONTEXT = 4, TEXT_RESOLUTION = 45 };
enum { FAULT_CONTEXT = 7, WORD_CONTEXT = 12, PICTURE_RESOLUTION = 110 };

static figure *of_violation(const recorder *r, const board *b, const limit_row *row,
                            unsigned context) {
    const clip *c = recorder_find(r, row->unit, row->check.limit, row->check.is_max);
    return c ? figure_of_violation(b, c, &row->check, context) : NULL;
}

static figure *of_mismatch(const recorder *r, const board *b, const mismatch *m, unsigned context) {
    const clip *c = recorder_find(r, m->unit, NULL, false);
    return c ? figure_of_mismatch(b, c, m, context) : NULL;
}

static void print(figure *f, FILE *out) {
    if (!f)
        return;
    figure_lay_out(f, TEXT_RESOLUTION);
    figure_print(f, out);
    figure_close(f);
}

void plot_print_violation(const recorder *r, const board *b, const limit_row *row, FILE *out) {
    print(r ? of_violation(r, b, row, TEXT_CONTEXT) : NULL, out);
}

void plot_print_mismatch(const recorder *r, const board *b, const mismatch *m, FILE *out) {
    print(r ? of_mismatch(r, b, m, TEXT_CONTEXT) : NULL, out);
}

static canvas_opener *format_of(const char *path) {
    const char *suffix = strrchr(basename(path), '.');
    if (!suffix || strcasecmp(suffix, ".svg") == 0)
        return svg_open;
    return strcasecmp(suffix, ".png") == 0 ? png_open : NULL;
}

bool plot_check_path(const char *path, error *err) {
    return format_of(path) || fail(err, "'%s' is neither .svg nor .png", path);
}

/* Around `time`, under the first line of `text`. */
static figure *of_instant(const plot_source *s, clip *room, vfd_time time, const char *name,
                          const char *text) {
    spool_clip(s->spool, time, room);
    figure *f = figure_of_instant(s->b, room, time, WORD_CONTEXT);
    append(f->title, sizeof f->title, "%s%s%.*s", name, *text ? ": " : "", (int)strcspn(text, "\n"),
           text);
    return f;
}

/* A failure that is no measured time. One that holds from the start has no place of its own. */
static figure *of_failure(const plot_source *s, clip *room, vfd_time time, const char *name,
                          const char *text) {
    if (time <= s->result->start)
        return of_instant(s, room, spool_first_word(s->spool), name, text);
    figure *f = of_instant(s, room, time, name, text);
    measure pointer = {MEASURE_BROKEN, f->lane_count - 1, f->lane_count - 1, time, time, {""}};
    append(pointer.text.text, sizeof pointer.text.text, "%s", name);
    figure_add_measure(f, pointer);
    return f;
}

static figure *of_slow_edge(const plot_source *s, clip *room, const limit_row *row) {
    const vfd_check *check = &row->check;
    const board_unit *unit = &s->b->units[row->unit];
    const unsigned edge = (unsigned)__builtin_ctz(check->limit->from);
    const vfd_port *port = vfd_port_at(unit->chip->inputs, edge % VFD_LOGIC_BITS);
    const host_pin *pin = board_pin(s->b, unit->inputs[port - unit->chip->inputs].name);
    if (!pin || row->unit)
        return NULL;
    spool_clip(s->spool, check->first_violation, room);
    return figure_of_slow_edge(s->b, room, check,
                               spool_edge_start(s->spool, (unsigned)(pin - s->b->pins),
                                                edge < VFD_LOGIC_BITS, check->first_violation));
}

static figure *of_row(const plot_source *s, clip *room, const limit_row *row) {
    const vfd_limit *limit = row->check.limit;
    figure *f = limit->to || limit->outputs ? of_violation(s->recorder, s->b, row, FAULT_CONTEXT)
                                            : of_slow_edge(s, room, row);
    return f ? f : of_failure(s, room, row->check.first_violation, limit->name, "violated");
}

/* The row that was violated first, of those that failed or else of all; null if there is none. */
static const limit_row *first_row(const result *r, bool failed) {
    const limit_row *first = NULL;
    for (const limit_row *row = r->limits; row < r->limits + r->limit_count; row++)
        if ((failed ? limit_failed(row) : row->check.violations) &&
            (!first || row->check.first_violation < first->check.first_violation))
            first = row;
    return first;
}

/* The first failure. A wrong supply or level comes last, as any picture of a trace shows it too. */
static figure *of_first_failure(const plot_source *s, clip *room) {
    const result *r = s->result;
    const limit_row *row = first_row(r, true);
    const mismatch *m = r->mismatches ? &r->first_mismatch : NULL;
    vfd_time first = row ? row->check.first_violation : INT64_MAX;
    if (m && m->time < first) {
        first = m->time;
        row = NULL;
    }
    const finding *found = NULL, *standing = NULL;
    for (const finding *f = r->findings.items; f < r->findings.items + r->findings.count; f++) {
        if (f->fails && f->first <= r->start && !standing)
            standing = f;
        if (f->fails && f->first > r->start && f->first < first)
            first = (found = f)->first;
    }
    if (r->unmet_listed && r->unmet->time < first)
        return of_failure(s, room, r->unmet->time, "expectation", r->unmet->text);
    if (found || (standing && !row && !m)) {
        found = found ? found : standing;
        return of_failure(s, room, found->first, found->name, found->text);
    }
    if (row || !m)
        return row ? of_row(s, room, row) : NULL;
    figure *f = of_mismatch(s->recorder, s->b, m, FAULT_CONTEXT);
    return f ? f : of_failure(s, room, m->time, "mismatch", "");
}

static figure *choose(const plot_source *s, clip *room) {
    label title = {""};
    append(title.text, sizeof title.text, "%s timing", s->b->units->chip->id);
    if (s->at)
        return of_instant(s, room, *s->at, title.text, "");
    figure *f = of_first_failure(s, room);
    const limit_row *expected = first_row(s->result, false);
    if (!f && expected) {
        f = of_row(s, room, expected);
        append(f->title, sizeof f->title, " (expected)");
    }
    return f ? f : of_instant(s, room, spool_first_word(s->spool), title.text, "");
}

static void describe(const plot_source *s, figure *f) {
    const board_unit *unit = &s->b->units[f->clip->unit];
    append(f->subtitle, sizeof f->subtitle, "%.300s, %s u%u", s->file, unit->chip->id,
           f->clip->unit);
    if (unit->chip->electrical->vcc_mv.source)
        append(f->subtitle, sizeof f->subtitle, " at %g V", unit->vcc_mv / 1e3);
    if (s->corner != VFD_CORNER_ZERO)
        append(f->subtitle, sizeof f->subtitle, ", the model's delays at corner %s",
               corner_names[s->corner]);
}

bool plot_write(const plot_source *from, const char *path, error *err) {
    const result *r = from->result;
    if (!spool_finish(from->spool, err))
        return false;
    if (from->at && (*from->at < r->start || *from->at > r->end))
        return fail_at(err, from->file, 0, "--plot-at is outside the run, which goes from %s to %s",
                       format_instant(r->start).text, format_instant(r->end).text);
    clip *room = allocate(1, sizeof *room);
    figure *f = choose(from, room);
    describe(from, f);
    figure_lay_out(f, spool_has_traces(from->spool) ? 0 : PICTURE_RESOLUTION);
    spool_fill_traces(from->spool, f);

    output picture;
    const bool ok = output_open(&picture, path, err) &&
                    figure_draw(f, format_of(path), picture.file, err) &&
                    output_commit(&picture, err);
    output_discard(&picture);
    figure_close(f);
    free(room);
    return ok;
}
