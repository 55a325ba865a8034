#include "checks/tube/view.h"
#include "io/memory.h"
#include <stdlib.h>

static void on_turn(void *context, const turn *t) {
    view *v = context;
    text_reader_see(&v->text_reader, t, scan_faults_turn(&v->faults, t));
}

view *view_open(const tube_layout *w, const board *b, findings *found) {
    view *v = allocate(1, sizeof *v);
    v->faults.w = w;
    v->faults.found = found;
    drivers_open(&v->drivers, w, b);
    dimming_open(&v->dimming, &v->drivers);
    scans_open(&v->scans, w, on_turn, v);
    text_reader_open(&v->text_reader, w, found);
    exposure_open(&v->last_scan, w);
    picture_open(&v->glance, w);
    return v;
}

void view_close(view *v) {
    if (!v)
        return;
    drivers_close(&v->drivers);
    dimming_close(&v->dimming);
    scans_close(&v->scans);
    text_reader_close(&v->text_reader);
    exposure_close(&v->last_scan);
    picture_close(&v->glance);
    free(v);
}

static void glance(view *v, picture *p) {
    v->glance_from = scans_glance(&v->scans, &v->last_scan);
    v->glance_to = v->scans.open->until;
    exposure_develop(&v->last_scan, p);
}

static void read_turns(view *v, vfd_time now) {
    if (v->scans.open && !v->text_reader.text_history.count)
        glance(v, &v->glance);
    scans_flush(&v->scans);
    text_reader_settle(&v->text_reader, now);
}

static void rest(view *v, vfd_time now) {
    read_turns(v, now);
    scans_stop(&v->scans);
    v->text_reader.follows_text = false;
}

/* Until now some digits were dark only because the run had not written them. */
static void forget_partial_texts(view *v, vfd_time now) {
    v->ever_known = true;
    rest(v, now);
    text_history_clear(&v->text_reader.text_history);
}

static void take_snapshot(view *v, const electrode_levels *s) {
    const vfd_time time = v->snapshot->time;
    if (s->from <= time && time <= s->to && time - v->scans.open->until < FLICKER_PERIOD)
        glance(v, &v->snapshot->picture);
}

static void end_levels(view *v, vfd_time time, bool by_open_latch) {
    electrode_levels *s = &v->electrode_levels;
    if (v->pending)
        drivers_look(&v->drivers, s, &v->scans.faint);
    v->pending = false;
    if (time == s->from)
        return;
    s->to = time;
    s->rippling = by_open_latch && time - s->from < WORD_GAP;
    if (!v->ever_known && s->glows && !v->drivers.unknown)
        forget_partial_texts(v, s->from);
    v->ever_lit |= s->glows;
    const electrode_levels *sent = v->drivers.unknown ? s : dimming_uncover(&v->dimming, s);
    if (!s->rippling)
        set_join(&v->grids_used, &sent->on.grids);
    scans_see(&v->scans, sent);
    scan_faults_see(&v->faults, sent);
    if (v->scans.open && v->snapshot)
        take_snapshot(v, s);
    if (v->scans.open && time - v->scans.open->until >= PERSISTENCE)
        rest(v, time);
    s->from = time;
    s->rewritten = false;
}

void view_change(view *v, vfd_time time, view_cause cause) {
    if (!v->started)
        v->electrode_levels.from = time;
    if (time > v->electrode_levels.from)
        end_levels(v, time, cause == BY_OPEN_LATCH);
    v->started = v->pending = true;
    v->electrode_levels.rewritten |= cause != BY_BLANKING;
}

void view_advance(view *v, vfd_time time) {
    if (v->started)
        end_levels(v, time, false);
}

const element_set *view_glance(view *v, vfd_time time) {
    static const element_set dark;
    view_advance(v, time);
    if (!v->scans.open)
        return &dark;
    glance(v, &v->glance);
    return &v->glance.lit;
}

void view_settle(view *v, vfd_time time) {
    view_advance(v, time);
    read_turns(v, time);
}

void view_break(view *v, vfd_time from, vfd_time to) {
    view_advance(v, from);
    rest(v, from);
    v->faults = (scan_faults){
        .w = v->faults.w, .found = v->faults.found, .by_segment = v->faults.by_segment};
    v->electrode_levels.from = to;
}

void view_finish(view *v, vfd_time time) {
    view_break(v, time, time);
    text_history *texts = &v->text_reader.text_history;
    if (!texts->count && !view_is_unreadable(v) && !elements_none(texts->w, &v->glance.lit))
        text_history_add(texts, v->glance_from, v->glance_to, &v->glance);
}

bool view_is_unreadable(const view *v) {
    const text_reader *e = &v->text_reader;
    return e->unread > later(e->read, PERSISTENCE) && v->scans.scan_count > FEWEST_SCANS;
}
