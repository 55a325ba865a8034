#include "checks/tube/view.h"
#include "io/memory.h"
#include <stdlib.h>

/* A pause of the clock that ends a word. Bit-banging firmware takes about 15 us a bit. */
#define WORD_GAP MICROSECONDS(50)

static void on_turn(scan_listener *self, const turn *t) {
    scan_faults_turn(&((view *)self)->faults, t);
}

static void on_scan(scan_listener *self, const exposure *x) {
    view *v = (view *)self;
    v->scan_count += x->kind == WHOLE_SCAN;
    scan_faults_scan(&v->faults, x);
    snapshot_see(v->snapshot, x);
    text_reader_see(&v->text_reader, x);
}

view *view_open(const tube_layout *w, const board *b, findings *found) {
    view *v = allocate(1, sizeof *v);
    v->listener = (scan_listener){on_turn, on_scan};
    v->faults.w = w;
    v->faults.found = found;
    drivers_open(&v->drivers, w, b, found);
    scans_open(&v->scans, w, &v->listener);
    text_reader_open(&v->text_reader, w, found);
    return v;
}

void view_close(view *v) {
    if (!v)
        return;
    drivers_close(&v->drivers);
    scans_close(&v->scans);
    text_reader_close(&v->text_reader);
    free(v);
}

static void rest(view *v, vfd_time now) {
    if (!v->scans.active)
        return;
    if (!v->text_reader.text_history.count)
        text_reader_keep_glimpse(&v->text_reader, &v->scans, now);
    scans_stop(&v->scans, now);
    scan_faults_settle(&v->faults, NULL);
    text_reader_rest(&v->text_reader);
}

/* Until now some digits were dark only because the run had not written them. */
static void forget_partial_texts(view *v, vfd_time now) {
    v->ever_known = true;
    rest(v, now);
    while (v->text_reader.text_history.count)
        text_history_drop_last(&v->text_reader.text_history);
    v->text_reader.glimpsed = false;
}

static void end_levels(view *v, vfd_time time, bool by_open_latch) {
    electrode_levels *s = &v->electrode_levels;
    if (v->pending)
        drivers_look(&v->drivers, s, &v->scans.scan);
    v->pending = false;
    if (time == s->from)
        return;
    s->to = time;
    s->rippling = by_open_latch && time - s->from < WORD_GAP;
    if (!v->ever_known && s->glows && !v->drivers.unknown)
        forget_partial_texts(v, s->from);
    v->ever_lit |= s->glows;
    if (!s->rippling)
        set_join(&v->grids_used, &s->on.grids);
    scans_see(&v->scans, s);
    scan_faults_see(&v->faults, s);
    if (time - v->scans.turn.until >= PERSISTENCE)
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
    return v->scans.active ? text_reader_glance(&v->text_reader, &v->scans, time) : &dark;
}

void view_break(view *v, vfd_time from, vfd_time to) {
    view_advance(v, from);
    drivers_break(&v->drivers, from, to);
    rest(v, from);
    v->faults = (scan_faults){
        .w = v->faults.w, .found = v->faults.found, .by_segment = v->faults.by_segment};
    v->electrode_levels.from = to;
}

void view_finish(view *v, vfd_time time) {
    view_break(v, time, time);
    text_reader_finish(&v->text_reader);
}
