#include "reports/plot/subject.h"
#include "io/quantity.h"
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

/* Whether a change at step `i` is a real edge. */
static bool is_joined(const clip *c, size_t i) {
    return i && !c->steps[i - 1].unseen;
}

static vfd_edges edges_at(const clip *c, size_t i) {
    return is_joined(c, i) ? vfd_edges_between(c->steps[i - 1].inputs, c->steps[i].inputs) : 0;
}

static unsigned input_lane(const figure *f, vfd_edges edges) {
    return figure_lane_of(f, true, (unsigned)__builtin_ctz(edges) % VFD_LOGIC_BITS);
}

/* The interval of `limit` that ends at step `end`, if one does. */
static bool find_interval(const figure *f, const vfd_limit *limit, size_t end, measure *m) {
    const clip *c = f->clip;
    const vfd_edges last = edges_at(c, end) & limit->to;
    for (size_t i = end; last && is_joined(c, i); i--) {
        const vfd_edges edges = edges_at(c, i);
        const bool starts = edges & limit->from && (i < end || !(limit->flags & VFD_NEXT));
        const bool tested =
            limit->flags & VFD_WHEN_FROM ? starts : !(limit->flags & VFD_WHEN_TO) || i == end;
        if ((tested && !vfd_holds(limit->when, c->steps[i].inputs)) ||
            (!starts && i < end && edges & limit->to))
            break;
        if (starts) {
            *m = (measure){MEASURE_MET,         input_lane(f, edges & limit->from),
                           input_lane(f, last), c->steps[i].time,
                           c->steps[end].time,  {""}};
            return true;
        }
    }
    return false;
}

static vfd_outputs moved_at(const figure *f, size_t i) {
    const pin_step *s = &f->clip->steps[i];
    return is_joined(f->clip, i) ? figure_outputs(f, s) ^ figure_outputs(f, s - 1) : 0;
}

static vfd_outputs asked_at(const clip *c, size_t i) {
    return is_joined(c, i) ? c->steps[i].ref ^ c->steps[i - 1].ref : 0;
}

/* Whether step `i` asks output `bit` to change by way of `path`. */
static bool starts_path(const figure *f, const vfd_limit *path, size_t i, unsigned bit) {
    const board_unit *unit = &f->b->units[f->clip->unit];
    const pin_step *s = &f->clip->steps[i];
    return asked_at(f->clip, i) >> bit & 1 &&
           vfd_path_find(unit->chip, unit->vcc_mv, s[-1].inputs, s->inputs, bit,
                         s->ref >> bit & 1) == path;
}

/* The first step from `start` on at which output `bit` takes the level that `start` asks for; the
 * clip's count if there is none. */
static size_t answer_to(const figure *f, size_t start, unsigned bit) {
    const pin_step *steps = f->clip->steps;
    size_t i = start;
    while (i < f->clip->count &&
           !((moved_at(f, i) & ~(figure_outputs(f, &steps[i]) ^ steps[start].ref)) >> bit & 1))
        i++;
    return i;
}

static measure path_measure(const figure *f, const vfd_limit *path, size_t start, size_t end,
                            unsigned bit) {
    const clip *c = f->clip;
    return (measure){MEASURE_MET,
                     input_lane(f, edges_at(c, start) & path->from),
                     figure_lane_of(f, false, bit),
                     c->steps[start].time,
                     c->steps[end].time,
                     {""}};
}

static void add_expected(figure *f, lane_source source, unsigned bit) {
    figure_add_output(f, output_label(f->b->units[f->clip->unit].chip, bit).text, source, bit, 1);
    figure_add_output(f, "expected", SHOW_EXPECTED, bit, 1);
}

/* The delay that broke `check`, with lanes for its output. A late one is known by its cause, and an
 * early one by its end. */
static bool find_bad_delay(figure *f, const vfd_check *check, measure *m) {
    const clip *c = f->clip;
    for (size_t start = c->mark; start > 0; start--) {
        for (unsigned bit = 0; bit < VFD_OUTPUT_BITS; bit++) {
            if (!starts_path(f, check->limit, start, bit))
                continue;
            const size_t end = answer_to(f, start, bit);
            const bool came = end < c->count;
            const vfd_time from = c->steps[start].time, due = from + check->bound;
            if (check->is_max ? due != check->first_violation || (came && c->steps[end].time <= due)
                              : !came || c->steps[end].time != check->first_violation)
                continue;
            add_expected(f, SHOW_OUTPUT, bit);
            *m = path_measure(f, check->limit, start, came ? end : start, bit);
            if (!came) {
                m->to = due;
                append(m->text.text, sizeof m->text.text, "%s: no change in %s", check->limit->name,
                       format_duration(check->bound).text);
            }
            return true;
        }
    }
    return false;
}

/* Marks a time that broke `check`, and the time that the limit allows. */
static figure *show_broken(figure *f, const vfd_check *check, measure m, unsigned context) {
    const quantity measured = format_duration(m.to - m.from), bound = format_duration(check->bound);
    const char *side = check->is_max ? "most" : "least";
    if (*m.text.text)
        append(f->title, sizeof f->title, "%s", m.text.text);
    else
        append(f->title, sizeof f->title, "%s: %s %s, needs at %s %s", check->limit->name,
               check->limit->text, measured.text, side, bound.text);
    if (!*m.text.text)
        append(m.text.text, sizeof m.text.text, "%s %s", check->limit->name, measured.text);
    if (check->violations > 1)
        append(f->title, sizeof f->title, " (the first of %" PRIu64 ")", check->violations);
    m.kind = MEASURE_BROKEN;
    figure_add_measure(f, m);

    measure limit = {MEASURE_LIMIT, m.from_lane, m.to_lane, m.from, m.from + check->bound, {""}};
    append(limit.text.text, sizeof limit.text.text, "at %s %s", side, bound.text);
    figure_add_measure(f, limit);
    f->origin = m.from;
    figure_frame(f, m.from, m.to > limit.to ? m.to : limit.to, context, context);
    return f;
}

figure *figure_of_violation(const board *b, const clip *c, const vfd_check *check,
                            unsigned context) {
    const vfd_limit *limit = check->limit;
    figure *f = figure_open(b, c, pins_of(limit->from | limit->to));
    measure m;
    if (limit->outputs ? find_bad_delay(f, check, &m) : find_interval(f, limit, c->mark, &m))
        return show_broken(f, check, m, context);
    figure_close(f);
    return NULL;
}

figure *figure_of_slow_edge(const board *b, const clip *c, const vfd_check *check, vfd_time start) {
    figure *f = figure_open(b, c, 0);
    const unsigned at = input_lane(f, check->limit->from);
    return show_broken(f, check, (measure){.from_lane = at, at, start, check->first_violation}, 0);
}

figure *figure_of_mismatch(const board *b, const clip *c, const mismatch *m, unsigned context) {
    if (m->time < c->steps->time)
        return NULL;
    figure *f = figure_open(b, c, 0);
    const unsigned at = f->lane_count;
    add_expected(f, strcmp(m->culprit, "capture") == 0 ? SHOW_OUTPUT : SHOW_RTL, m->bit);
    f->lanes[at].goes_x = m->unknown;
    f->lanes[at].x_at = f->origin = m->time;
    const int got = m->unknown ? 'x' : m->got >> m->bit & 1 ? '1' : '0';
    const int wanted = m->wanted >> m->bit & 1 ? '1' : '0';
    measure pointer = {MEASURE_BROKEN, at, at, m->time, m->time, {""}};
    append(pointer.text.text, sizeof pointer.text.text, "is %c, should be %c", got, wanted);
    figure_add_measure(f, pointer);
    append(f->title, sizeof f->title, "mismatch: %s is %c in the %s, and should be %c",
           f->lanes[at].name.text, got, m->culprit, wanted);
    figure_frame(f, m->time, m->time, context + context / 2, context - context / 2);
    return f;
}

/* How far `m` is inside the nearer bound of `limit`. */
static vfd_time margin_of(const vfd_limit *limit, const measure *m) {
    const vfd_time time = m->to - m->from;
    return limit->max && (!limit->min || limit->max - time < time - limit->min) ? limit->max - time
                                                                                : time - limit->min;
}

static unsigned crowding(const figure *f, const measure *m) {
    unsigned count = 0;
    for (const measure *other = f->measures; other < f->measures + f->measure_count; other++)
        count += other->from - m->to <= m->to - m->from &&
                 m->from - other->to <= other->to - other->from;
    return count;
}

/* Keeps `m` if it is in the frame, and nearer to breaking `limit` than `best` is. Of two that are
 * alike, it keeps the one with more room. */
static void keep_tighter(const figure *f, const vfd_limit *limit, measure m, measure *best) {
    const vfd_time gain = margin_of(limit, best) - margin_of(limit, &m);
    if (m.from > f->points->time && m.to < figure_end(f) &&
        (best->to < best->from || gain > 0 || (gain == 0 && crowding(f, &m) < crowding(f, best))))
        *best = m;
}

static void find_delays(const figure *f, const vfd_limit *path, size_t start, measure *best) {
    for (unsigned bit = 0; bit < VFD_OUTPUT_BITS; bit++) {
        const size_t end = starts_path(f, path, start, bit) ? answer_to(f, start, bit) : SIZE_MAX;
        /* At corner zero, the RTL has no delay to show. */
        if (end < f->clip->count && f->clip->steps[end].time > f->clip->steps[start].time)
            keep_tighter(f, path, path_measure(f, path, start, end, bit), best);
    }
}

/* Gives `m` its kind. A time outside its limit that the run did not count, as one across a gap in
 * the recording, was never measured, and yields false. */
static bool judge(const evidence *e, const vfd_limit *limit, measure *m) {
    const vfd_time margin = margin_of(limit, m);
    bool violated = false, undecided = false;
    for (const limit_row *row = e->result->limits; row < e->result->limits + e->result->limit_count;
         row++) {
        violated |= row->check.limit == limit && row->check.violations;
        undecided |= row->check.limit == limit && row->check.undecided;
    }
    const vfd_time leeway = m->to - m->from < limit->min ? limit->min_leeway : limit->max_leeway;
    if ((undecided && llabs(margin) < e->sample_period) || (margin < 0 && -margin <= leeway))
        m->kind = MEASURE_UNDECIDED;
    else if (margin < 0)
        m->kind = MEASURE_BROKEN;
    return m->kind != MEASURE_BROKEN || violated;
}

static void add_tightest(figure *f, const evidence *e, const vfd_limit *limit) {
    measure best = {.to = -1}, m;
    for (size_t i = 1; i < f->clip->count; i++) {
        if (limit->outputs)
            find_delays(f, limit, i, &best);
        else if (find_interval(f, limit, i, &m))
            keep_tighter(f, limit, m, &best);
    }
    if (best.to < best.from || !judge(e, limit, &best))
        return;
    char *text = best.text.text;
    const size_t size = sizeof best.text.text;
    append(text, size, "%s %s (", limit->name, format_duration(best.to - best.from).text);
    if (limit->min && limit->max)
        append(text, size, "%s to %s", format_ns(limit->min).text, format_ns(limit->max).text);
    else if (limit->min || limit->max)
        append(text, size, "%s %s", limit->min ? "≥" : "≤",
               format_ns(limit->min + limit->max).text);
    else
        append(text, size, "typical %s", format_ns(limit->typ).text);
    append(text, size, best.kind == MEASURE_UNDECIDED ? ", undecided)" : ")");
    figure_add_measure(f, best);
}

figure *figure_of_span(const board *b, const clip *c, const evidence *e, span s, unsigned context) {
    const board_unit *unit = &b->units[c->unit];
    const vfd_edges unshown = VFD_CHANGE(board_linked(unit) | unit->chip->oscillator.pin);
    figure *f = figure_open(b, c, 0);
    figure_add_ports(f);
    f->origin = s.from;
    if (s.from == s.to)
        figure_frame(f, s.from, s.to, context, context);
    else
        figure_frame_exactly(f, s.from, s.to);
    for (const vfd_limit *limit = unit->chip->limits; limit->name; limit++)
        if (vfd_limit_applies(limit, unit->vcc_mv) &&
            !(limit->flags & (VFD_ADVISORY | VFD_CHAINED)) &&
            (limit->outputs || !((limit->from | limit->to) & unshown)))
            add_tightest(f, e, limit);
    return f;
}
