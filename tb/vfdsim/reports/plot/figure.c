#include "reports/plot/figure.h"
#include "io/memory.h"
#include <math.h>
#include <stdlib.h>
#include <string.h>

/* Off scale, the room between two points, as multiples of the usual. */
#define NARROWEST 0.45
#define WIDEST 6.0
#define CUT 2.5 /* for a time that is longer than the widest */

#define MOST_MARGIN VFD_PERIOD(1)

static const board_unit *unit_of(const figure *f) {
    return &f->b->units[f->clip->unit];
}

static unsigned host_pin_of(const board *b, const net *n) {
    return n->kind == NET_HOST ? (unsigned)(board_pin(b, n->name) - b->pins) : NO_PIN;
}

static unsigned add_lane(figure *f, const char *name, lane l) {
    append(l.name.text, sizeof l.name.text, "%s", name);
    f->lanes[f->lane_count] = l;
    return f->lane_count++;
}

figure *figure_open(const board *b, const clip *c, vfd_inputs wanted) {
    figure *f = allocate(1, sizeof *f);
    f->b = b;
    f->clip = c;
    const vfd_chip *chip = unit_of(f)->chip;
    wanted |= ~chip->optional;
    for (size_t i = 0; i < c->count; i++)
        wanted |= c->steps[i].inputs & ~chip->oscillator.pin;
    for (const vfd_port *port = chip->inputs; port->name; port++)
        if (wanted & vfd_port_mask(port))
            add_lane(f, port->name,
                     (lane){.source = SHOW_INPUT,
                            port->shift,
                            port->width,
                            host_pin_of(b, &unit_of(f)->inputs[port - chip->inputs])});
    return f;
}

void figure_close(figure *f) {
    for (unsigned i = 0; f && i < f->lane_count; i++)
        free(f->lanes[i].trace);
    free(f);
}

unsigned figure_add_output(figure *f, const char *name, lane_source source, unsigned shift,
                           unsigned width) {
    return add_lane(f, name, (lane){.source = source, shift, width, NO_PIN});
}

void figure_add_ports(figure *f) {
    for (const vfd_port *port = unit_of(f)->chip->outputs; port->name; port++)
        figure_add_output(f, port->name, SHOW_OUTPUT, port->shift, port->width);
}

void figure_add_supplies(figure *f) {
    for (supply_id id = 0; id < SUPPLY_ANALOG; id++)
        if (f->b->supplies[id].named && f->lane_count < MOST_LANES &&
            (id != SUPPLY_VCC || follows_vcc(f->b, unit_of(f))))
            add_lane(f, supply_names[id], (lane){.source = SHOW_SUPPLY, .pin = SUPPLY_PIN(id)});
}

unsigned figure_lane_of(const figure *f, bool is_input, unsigned bit) {
    for (const lane *l = f->lanes; l < f->lanes + f->lane_count; l++)
        if ((l->source == SHOW_INPUT) == is_input && bit >= l->shift && bit < l->shift + l->width)
            return (unsigned)(l - f->lanes);
    return 0;
}

void figure_add_measure(figure *f, measure m) {
    if (f->measure_count < MOST_MEASURES)
        f->measures[f->measure_count++] = m;
}

vfd_outputs figure_outputs(const figure *f, const pin_step *step) {
    return (step->probed & unit_of(f)->probed) | (step->rtl & ~unit_of(f)->probed);
}

uint64_t lane_value(const figure *f, const lane *l, const point *p) {
    const uint64_t mask = VFD_BITS(l->width) << l->shift;
    const pin_step *s = p->step;
    if (l->source == SHOW_SUPPLY)
        return 0;
    const vfd_outputs captured = l->source == SHOW_OUTPUT ? unit_of(f)->probed : 0;
    if (s->unseen || (l->source != SHOW_INPUT && s->unknown & mask & ~captured) ||
        (l->goes_x && p->time == l->x_at))
        return LANE_UNKNOWN;
    const uint64_t words[] = {[SHOW_INPUT] = s->inputs,
                              [SHOW_OUTPUT] = figure_outputs(f, s),
                              [SHOW_RTL] = s->rtl,
                              [SHOW_EXPECTED] = s->ref};
    return (words[l->source] & mask) >> l->shift;
}

static point point_at(const figure *f, vfd_time time) {
    const pin_step *step = f->clip->steps;
    while (step + 1 < f->clip->steps + f->clip->count && step[1].time <= time)
        step++;
    return (point){time, .step = step};
}

static void add_point(figure *f, vfd_time time) {
    point *p = f->points, *end = p + f->point_count;
    while (p < end && p->time < time)
        p++;
    if (p < end && p->time == time)
        return;
    memmove(p + 1, p, (size_t)(end - p) * sizeof *p);
    *p = point_at(f, time);
    f->point_count++;
}

/* The times at which a lane changes, after that of the clip's first step. */
static size_t list_changes(const figure *f, vfd_time *times) {
    size_t count = 0;
    point before = point_at(f, f->clip->steps->time);
    for (size_t i = 0; i < f->clip->count; i++) {
        const point now = point_at(f, f->clip->steps[i].time);
        bool changes = false;
        for (const lane *l = f->lanes; l < f->lanes + f->lane_count; l++)
            changes |= lane_value(f, l, &now) != lane_value(f, l, &before);
        if (changes)
            times[count++] = now.time;
        before = now;
    }
    return count;
}

static int by_time(const void *a, const void *b) {
    return (*(const vfd_time *)a > *(const vfd_time *)b) -
           (*(const vfd_time *)a < *(const vfd_time *)b);
}

/* The median time between points. */
static vfd_time usual_gap(const figure *f) {
    vfd_time gaps[COUNT(f->points)];
    if (f->point_count < 2)
        return unit_of(f)->chip->beat;
    for (unsigned i = 1; i < f->point_count; i++)
        gaps[i - 1] = f->points[i].time - f->points[i - 1].time;
    qsort(gaps, f->point_count - 1, sizeof *gaps, by_time);
    return gaps[(f->point_count - 1) / 2];
}

void figure_frame_exactly(figure *f, vfd_time from, vfd_time to) {
    vfd_time changes[CLIP_STEPS];
    const size_t count = list_changes(f, changes);
    add_point(f, from);
    add_point(f, to);
    for (size_t i = 0; i < count; i++)
        if (changes[i] > from && changes[i] < to)
            add_point(f, changes[i]);
}

void figure_frame(figure *f, vfd_time from, vfd_time to, unsigned before, unsigned after) {
    vfd_time changes[CLIP_STEPS];
    const size_t count = list_changes(f, changes);
    size_t first = 0, end = count;
    while (first + before < count && changes[first + before] < from)
        first++;
    while (end > after && changes[end - after - 1] > to)
        end--;
    figure_frame_exactly(f, first < end && changes[first] < from ? changes[first] : from,
                         first < end && changes[end - 1] > to ? changes[end - 1] : to);
    add_point(f, from);
    add_point(f, to);

    /* A margin on each side, which stops short of any change that is left out. */
    const vfd_time usual = usual_gap(f), margin = usual < MOST_MARGIN ? usual : MOST_MARGIN;
    const vfd_time left = f->points->time - margin, right = figure_end(f) + 2 * margin;
    const vfd_time known_from = first ? changes[first - 1] : f->clip->steps->time;
    add_point(f, left > known_from ? left : known_from);
    add_point(f, end < count && changes[end] < right ? changes[end] : right);
}

void figure_lay_out(figure *f, unsigned resolution) {
    for (const measure *m = f->measures; m < f->measures + f->measure_count; m++) {
        add_point(f, m->from);
        add_point(f, m->to);
    }
    const double usual = (double)usual_gap(f), whole = (double)(figure_end(f) - f->points->time);
    point *const last = f->points + f->point_count - 1;
    bool fits = resolution || whole < 4 * usual * f->point_count;
    for (const point *p = f->points; p < last && resolution; p++)
        fits &= (double)(p[1].time - p->time) * resolution >= whole;

    f->to_scale = true;
    for (point *p = f->points; p < last; p++) {
        const double gap = (double)(p[1].time - p->time) / usual;
        const double room = fits ? gap : gap > WIDEST ? CUT : fmax(gap, resolution ? NARROWEST : 0);
        f->to_scale &= room == gap;
        p->cut = room < gap;
        p[1].x = p->x + room;
    }
    for (point *p = f->points; p <= last; p++)
        p->x /= last->x;
}

double figure_x(const figure *f, vfd_time time) {
    const point *p = f->points;
    while (p + 2 < f->points + f->point_count && p[1].time < time)
        p++;
    return p->x + (p[1].x - p->x) * (double)(time - p->time) / (double)(p[1].time - p->time);
}

void figure_open_trace(const figure *f, lane *l, pin_levels settled) {
    trace *t = l->trace = allocate(1, sizeof *t);
    if (l->source == SHOW_SUPPLY) {
        t->most = t->needs = supply_needs_mv(unit_of(f)->chip, l->pin - SUPPLY_PIN(0)) / 1e3;
        return;
    }
    t->limits = levels_thresholds(f->b, l->pin);
    t->settled = settled;
    t->least = fmin(0, settled.low);
    t->most = fmax(t->limits.vih, settled.high);
}

static void fill_bin(const figure *f, trace *t, vfd_time time, float volts) {
    struct bin *bin = &t->bins[lround(figure_x(f, time) * (TRACE_BINS - 1))];
    if (!bin->filled)
        *bin = (struct bin){volts, volts, .filled = true};
    if (volts > bin->most || volts < bin->least)
        bin->rises = volts > bin->most;
    bin->least = fminf(bin->least, volts);
    bin->most = fmaxf(bin->most, volts);
    t->least = fmin(t->least, volts);
    t->most = fmax(t->most, volts);
}

/* Where the line from the last sample crosses an end of the figure, or a cut in its axis. */
static void fill_between(const figure *f, trace *t, vfd_time time, float volts) {
    if (!t->begun || time < f->points->time || t->last_time > figure_end(f))
        return;
    for (const point *p = f->points; p < f->points + f->point_count; p++) {
        const double share = (double)(p->time - t->last_time) / (double)(time - t->last_time);
        if (p->time > t->last_time && p->time < time)
            fill_bin(f, t, p->time, (float)(t->last_volts + share * (volts - t->last_volts)));
    }
}

void figure_add_sample(const figure *f, lane *l, vfd_time time, float volts) {
    trace *t = l->trace;
    if (t && l->source == SHOW_SUPPLY && isnan(volts))
        volts = (float)t->needs;
    if (!t || !isfinite(volts))
        return;
    fill_between(f, t, time, volts);
    if (time >= f->points->time && time <= figure_end(f))
        fill_bin(f, t, time, volts);
    t->last_time = time;
    t->last_volts = volts;
    t->begun = true;
}
