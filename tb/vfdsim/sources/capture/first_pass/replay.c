/* Plays what the first pass kept. Each wire is read at its own pace, and the earliest change goes
 * first, so that a slow edge on one holds up nothing on the others. */
#include "io/memory.h"
#include "sources/capture/first_pass/edges.h"
#include "sources/capture/first_pass/smoother.h"
#include "sources/capture/reader.h"
#include <math.h>
#include <stdlib.h>

#define NEVER INT64_MAX

typedef struct {
    uint32_t wire;
    const series *series;
    edge_finder finder; /* of which only volts use more than the reader */
    point change;       /* the next one */
    record_reader samples;
    point sample;             /* the next for the sink of traces */
    const pin_binding *volts; /* null unless it is the trace of a supply or an analog input */
    smoother smoother;
} lane;

typedef struct {
    capture *capture;
    lane *lanes;
    size_t count;
    record_reader breaks;
    point next_break;
} replay;

static void next_point(record_reader *r, point *p) {
    if (!read_point(r, p))
        p->time = NEVER;
}

static point change_of(edge e) {
    return (point){e.time, e.rises ? VOLT : 0};
}

static void next_change(lane *l) {
    edge e;
    point step;
    const int32_t value = l->change.value;
    if (l->volts)
        l->change = smoother_next(&l->smoother, &step) ? step : (point){.time = NEVER};
    else if (l->series->holds == HOLDS_VOLTS)
        l->change = edges_next(&l->finder, &e) ? change_of(e) : (point){.time = NEVER};
    else
        while (l->change.time != NEVER && l->change.value == value)
            next_point(&l->finder.reader, &l->change);
}

static unsigned pin_index(const capture *c, const series *w) {
    return (unsigned)(w->pin - c->board->pins);
}

static void send_levels(const capture *c, const series *w) {
    const swing s = w->worst;
    const bool moves = s.low != s.high;
    c->traces->levels(c->traces, pin_index(c, w),
                      moves || !s.mostly_high ? (double)s.low / VOLT : NAN,
                      moves || s.mostly_high ? (double)s.high / VOLT : NAN);
}

/* A supply is followed to within half its error, and an analog input to within half of the finest
 * step that a chip tells apart. */
static int32_t band_of(const capture *c, supply_id id) {
    return id == SUPPLY_ANALOG ? VOLT / 100 : c->board->supplies[id].error_mv * (VOLT / 2000);
}

static void start_lane(capture *c, uint32_t wire_index, lane *l) {
    const series *w = &c->first_pass->wires[wire_index];
    record_file *file = &c->first_pass->file;
    *l = (lane){wire_index, w, .samples = signal_record_read(&w->record, file),
                .sample.time = NEVER};
    edge first;
    l->volts = w->holds == HOLDS_VOLTS ? player_volts_binding(&c->player, wire_index) : NULL;
    if (l->volts) {
        if (!smoother_start(&l->smoother, signal_record_read(&w->record, file),
                            capture_sample_period(c), band_of(c, (supply_id)l->volts->mask),
                            &l->change))
            l->change.time = NEVER;
    } else if (w->holds == HOLDS_VOLTS) {
        const bool any = edges_start(&l->finder, &w->record, file, w->gates, &first);
        l->change = any ? change_of(first) : (point){.time = NEVER};
    } else {
        l->finder.reader = signal_record_read(&w->record, file);
        next_point(&l->finder.reader, &l->change);
    }
    if (w->pin && c->traces) {
        send_levels(c, w);
        if (c->traces->sample)
            next_point(&l->samples, &l->sample);
    }
}

static void send_samples(replay *r, vfd_time until) {
    const capture *c = r->capture;
    while (c->traces && c->traces->sample && r->count) {
        lane *first = r->lanes;
        for (lane *l = r->lanes; l < r->lanes + r->count; l++)
            first = l->sample.time < first->sample.time ? l : first;
        if (first->sample.time > until)
            return;
        c->traces->sample(c->traces, pin_index(c, first->series), first->sample.time,
                          (double)first->sample.value / VOLT);
        next_point(&first->samples, &first->sample);
    }
}

static void play_change(player *p, const lane *l) {
    const int32_t value = l->change.value;
    if (l->volts)
        player_supply(p, l->volts, 10 * (int32_t)lround(value / 1e4));
    else if (l->series->holds == HOLDS_TEXT)
        player_text(p, l->wire, (const char *)&value, sizeof value);
    else if (value < 0)
        player_level(p, l->wire, (logic_level)(value - NOT_A_NUMBER));
    else
        player_level(p, l->wire, value ? LEVEL_HIGH : LEVEL_LOW);
}

static vfd_time next_time(const replay *r) {
    vfd_time time = r->next_break.time;
    for (const lane *l = r->lanes; l < r->lanes + r->count; l++)
        time = l->change.time < time ? l->change.time : time;
    return time;
}

static bool play_lanes(replay *r, error *err) {
    capture *c = r->capture;
    for (vfd_time time; (time = next_time(r)) <= c->first_pass->end;) {
        if (!player_advance(&c->player, time, err))
            return false;
        send_samples(r, time);
        for (; r->next_break.time == time; next_point(&r->breaks, &r->next_break))
            player_break(&c->player);
        for (lane *l = r->lanes; l < r->lanes + r->count; l++)
            for (; l->change.time == time; next_change(l))
                play_change(&c->player, l);
    }
    if (!player_advance(&c->player, c->first_pass->end, err))
        return false;
    send_samples(r, c->first_pass->end);
    return record_file_check(&c->first_pass->file, "the samples", err);
}

static void warn_of_runts(capture *c, const lane *l) {
    const edge_finder *f = &l->finder;
    const char *name = contents_name(&c->contents, l->wire);
    if (f->runts && l->series->pin)
        findings_add_about(&c->notes, FINDING_RUNT, name, f->first_runt,
                           "%s stops between %.2f V and %.2f V and turns back, which is not taken "
                           "for an edge\nThe line is too slow for that pulse, or two outputs drive "
                           "it.\nLook at the trace there, since a real chip may see the pulse.",
                           name, (double)f->gates.falls / VOLT, (double)f->gates.rises / VOLT)
            ->count = f->runts;
}

bool first_pass_play(capture *c, error *err) {
    first_pass *s = c->first_pass;
    replay r = {c, allocate(s->count, sizeof(lane)),
                .breaks = signal_record_read(&s->breaks, &s->file)};
    next_point(&r.breaks, &r.next_break);
    for (uint32_t i = 0; i < s->count; i++)
        if (s->wires[i].record.points.tail)
            start_lane(c, i, &r.lanes[r.count++]);
    const bool ok = play_lanes(&r, err);
    for (lane *l = r.lanes; l < r.lanes + r.count; l++) {
        warn_of_runts(c, l);
        edges_free(&l->finder);
        smoother_free(&l->smoother);
        record_reader_free(&l->samples);
    }
    record_reader_free(&r.breaks);
    free(r.lanes);
    return ok || error_locate(err, c->path, 0);
}
