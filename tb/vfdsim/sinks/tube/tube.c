/* Cuts the run into scenes, and shows each to the eye and to the checks. */
#include "sinks/tube/tube.h"
#include "io/memory.h"
#include "sinks/tube/eye.h"
#include "sinks/tube/ratings.h"
#include "sinks/tube/scan.h"
#include "sinks/tube/shifts.h"
#include <stdlib.h>

typedef struct {
    unsigned high; /* how many of an electrode's outputs are */
    vfd_time since;
} drive;

struct tube {
    observer observer;
    const board *b;
    wiring w;
    findings found;
    drivers drivers;
    shifts shifts;
    ghosts ghosts;
    scan scan;
    eye eye;
    drive *drives; /* by electrode */

    scene scene; /* the present one, which has no end yet */
    vfd_time ripple_until;
    bool started;
    bool pending; /* outputs moved at `now`, and more may follow in the same instant */
    vfd_time now;
};

static void show(tube *t, vfd_time to) {
    scene *s = &t->scene;
    s->to = to;
    if (to > s->from) {
        eye_see(&t->eye, s);
        scan_see(&t->scan, s);
    }
}

static void end_scene(tube *t, vfd_time time) {
    if (t->scene.rippling && t->ripple_until < time) {
        show(t, t->ripple_until);
        t->scene.from = t->ripple_until;
        t->scene.rippling = false;
    }
    show(t, time);
}

/* Electrode `i` now has `high` of its outputs high. */
static void redrive(tube *t, unsigned i, unsigned high, vfd_time time) {
    const electrode *e = &t->w.electrodes[i];
    drive *d = &t->drives[i];
    if (high == d->high)
        return;
    if (high && high < e->pin_count && !e->diodes)
        findings_add(&t->found, FAILS, "tied-outputs", time,
                     "%s are tied together, and are driven to opposite levels", e->name.text);
    if (!high)
        ratings_check_pulse(&t->w, t->b, e, d->since, time, &t->found);
    if (!d->high)
        d->since = time;
    d->high = high;
}

static void next_scene(tube *t) {
    end_scene(t, t->now);
    scene next = {.from = t->now, .rippling = t->drivers.ripple_until > t->now};
    drivers_look(&t->drivers, &next);
    ghost_of_delay(&t->ghosts, &t->drivers, &t->scene, &next);
    if (t->scene.rippling && next.rippling)
        ghost_of_ripple(&t->ghosts, &t->scene);
    for (unsigned i = 1; i < t->w.electrode_count; i++)
        redrive(t, i, drivers_high(&t->drivers, &t->w.electrodes[i]), t->now);
    t->scene = next;
    t->ripple_until = t->drivers.ripple_until;
    t->pending = false;
}

static void step(observer *self, vfd_time time, unsigned unit, const unit_pins *pins) {
    tube *t = (tube *)self;
    if (!t->started) {
        t->started = true;
        t->scene.from = t->eye.formed = t->eye.unsettled = time;
        ratings_check(&t->w, t->b, time, &t->found);
    }
    if (t->pending && time > t->now)
        next_scene(t);
    t->now = time;
    t->pending |= drivers_step(&t->drivers, time, unit, pins);
    shifts_step(&t->shifts, time, unit, pins);
}

tube *tube_open(const char *path, board *b, error *err) {
    tube *t = allocate(1, sizeof *t);
    if (!wiring_read(&t->w, path, b, err)) {
        tube_close(t);
        return NULL;
    }
    t->observer.step = step;
    t->b = b;
    t->ghosts.w = t->scan.w = t->eye.w = t->eye.light.w = &t->w;
    t->ghosts.found = t->scan.found = t->eye.found = &t->found;
    t->eye.ghosts = &t->ghosts;
    t->drives = allocate(t->w.electrode_count, sizeof *t->drives);
    drivers_open(&t->drivers, &t->w, b);
    shifts_open(&t->shifts, b, &t->found);
    return t;
}

observer *tube_observer(tube *t) {
    return &t->observer;
}

const wiring *tube_wiring(const tube *t) {
    return &t->w;
}

void tube_finish(tube *t, vfd_time time, findings *list) {
    if (t->pending)
        next_scene(t);
    end_scene(t, time);
    for (unsigned i = 1; i < t->w.electrode_count; i++)
        redrive(t, i, 0, time);
    eye_finish(&t->eye, time);
    scan_finish(&t->scan);
    shifts_finish(&t->shifts);
    findings_merge(list, &t->found);
}

const display_span *tube_display(const tube *t, size_t *count) {
    *count = t->eye.story.count;
    return t->eye.story.spans;
}

void tube_print(const tube *t, FILE *out, bool colour) {
    story_print(&t->eye.story, out);
    if (t->eye.story.count)
        picture_print(&t->w, &t->eye.picture, out, colour);
    ratings_print(&t->w, t->b, out);
}

bool tube_write_png(const tube *t, FILE *out, error *err) {
    return picture_write_png(&t->w, &t->eye.picture, out, err);
}

void tube_close(tube *t) {
    if (!t)
        return;
    story_free(&t->eye.story);
    shifts_close(&t->shifts);
    drivers_close(&t->drivers);
    findings_free(&t->found);
    free(t->drives);
    free(t->w.electrodes);
    free(t);
}
