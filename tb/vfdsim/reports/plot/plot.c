#include "reports/plot/plot.h"
#include "io/memory.h"
#include "io/output.h"
#include "io/quantity.h"
#include "reports/plot/draw.h"
#include "reports/plot/subject.h"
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

/* An oscilloscope's times may be negative. */
static bool read_instant(const char *text, vfd_time *time, error *err) {
    const bool ok = parse_time(text + (*text == '-'), time, err);
    *time *= *text == '-' ? -1 : 1;
    return ok;
}

bool plot_read_span(const char *text, span *s, error *err) {
    char *from = copy_text(text), *dots = strstr(from, "..");
    if (dots)
        *dots = '\0';
    const bool ok =
        read_instant(from, &s->from, err) && read_instant(dots ? dots + 2 : from, &s->to, err);
    free(from);
    return ok && (s->from <= s->to || fail(err, "'%s' ends before it begins", text));
}

static figure *of_span(const plot_source *s, const clip *c, span wanted) {
    return figure_of_span(s->b, c, &(evidence){s->result, s->sample_period}, wanted, WORD_CONTEXT);
}

/* Around `time`, under `name` and the first line of `text`. */
static figure *of_instant(const plot_source *s, clip *room, vfd_time time, const char *name,
                          const char *text) {
    plot_history_clip(s->plot_history, (span){time, time}, room);
    figure *f = of_span(s, room, (span){time, time});
    append(f->title, sizeof f->title, "%s: %.*s", name, (int)strcspn(text, "\n"), text);
    return f;
}

/* A failure that is no measured time. One that holds from the start has no place of its own. */
static figure *of_failure(const plot_source *s, clip *room, vfd_time time, const char *name,
                          const char *text) {
    if (time <= s->result->start)
        return of_instant(s, room, plot_history_first_word(s->plot_history), name, text);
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
    plot_history_clip(s->plot_history, (span){check->first_violation, check->first_violation},
                      room);
    return figure_of_slow_edge(
        s->b, room, check,
        plot_history_edge_start(s->plot_history, (unsigned)(pin - s->b->pins),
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

/* One that holds from the start, as a wrong level does, comes last: any picture shows it. */
static vfd_time rank_of(const result *r, const finding *f) {
    return f->first > r->start ? f->first : INT64_MAX - 1;
}

/* --strict fails for a warning, and it is the warning that there is to see. */
static const finding *first_finding(const result *r, bool fails) {
    const finding *first = NULL;
    for (const finding *f = r->findings.items; f < r->findings.items + r->findings.count; f++)
        if (f->fails == fails && f->count > f->expected &&
            f != findings_get(&r->findings, FINDING_STRICT) &&
            (!first || rank_of(r, f) < rank_of(r, first)))
            first = f;
    return first;
}

static figure *of_first_failure(const plot_source *s, clip *room) {
    const result *r = s->result;
    const limit_row *row = first_row(r, true);
    const finding *found = first_finding(r, true);
    const mismatch *m = &r->first_mismatch;
    enum { ROW, MISMATCH, UNMET, FINDING, NONE } first = NONE;
    const vfd_time times[] = {
        [ROW] = row ? row->check.first_violation : INT64_MAX,
        [MISMATCH] = r->mismatches ? m->time : INT64_MAX,
        [UNMET] = r->unmet_listed ? r->unmet->time : INT64_MAX,
        [FINDING] = found ? rank_of(r, found) : INT64_MAX,
        [NONE] = INT64_MAX,
    };
    for (unsigned kind = 0; kind < NONE; kind++)
        first = times[kind] < times[first] ? kind : first;
    if (row && first == ROW)
        return of_row(s, room, row);
    if (found && first == FINDING)
        return of_failure(s, room, found->first, found->name, found->text);
    if (first == UNMET)
        return of_failure(s, room, r->unmet->time, "expectation", r->unmet->text);
    if (first != MISMATCH)
        return NULL;
    figure *f = of_mismatch(s->recorder, s->b, m, FAULT_CONTEXT);
    return f ? f : of_failure(s, room, m->time, "mismatch", "an output is wrong");
}

static figure *of_request(const plot_source *s, clip *room, error *err) {
    const result *r = s->result;
    if (s->at->from < r->start || s->at->from > r->end) {
        error_set(err, s->file, 0, "--plot-at is outside the run, which goes from %s to %s",
                  format_instant(r->start).text, format_instant(r->end).text);
        return NULL;
    }
    if (!plot_history_clip(s->plot_history, *s->at, room)) {
        error_set(err, s->file, 0,
                  "--plot-at takes in more than the %d changes that a picture can show; end it by "
                  "%s, or use --vcd",
                  CLIP_STEPS, format_instant(room->steps[CLIP_STEPS - 1].time).text);
        return NULL;
    }
    figure *f = of_span(s, room, (span){s->at->from, s->at->to < r->end ? s->at->to : r->end});
    append(f->title, sizeof f->title, "%s timing", s->b->units->chip->id);
    return f;
}

static figure *choose(const plot_source *s, clip *room, const char **what) {
    figure *f = of_first_failure(s, room);
    const limit_row *expected = first_row(s->result, false);
    const finding *warning = first_finding(s->result, false);
    *what = f          ? "the first failure"
            : expected ? "the first violation, which was expected"
            : warning  ? "the first warning"
                       : "the first word, as nothing failed";
    if (f || expected)
        return f ? f : of_row(s, room, expected);
    if (warning)
        return of_failure(s, room, warning->first, warning->name, warning->text);
    return of_instant(s, room, plot_history_first_word(s->plot_history), s->b->units->chip->id,
                      "no limit was violated");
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

static bool write_figure(const plot_source *s, figure *f, const char *path, error *err) {
    describe(s, f);
    figure_add_supplies(f);
    figure_lay_out(f, plot_history_has_traces(s->plot_history) ? 0 : PICTURE_RESOLUTION);
    plot_history_fill_traces(s->plot_history, f);
    output picture;
    const bool ok = output_open(&picture, path, err) &&
                    figure_draw(f, format_of(path), picture.file, err) &&
                    output_commit(&picture, err);
    output_discard(&picture);
    return ok;
}

char *plot_write(const plot_source *from, const char *path, error *err) {
    if (!plot_history_finish(from->plot_history, err))
        return NULL;
    const char *what = "the time that was asked for";
    clip *room = allocate(1, sizeof *room);
    figure *f = from->at ? of_request(from, room, err) : choose(from, room, &what);
    const bool ok = f && write_figure(from, f, path, err);
    figure_close(f);
    free(room);
    return ok ? format_text("%s shows %s", path, what) : NULL;
}
