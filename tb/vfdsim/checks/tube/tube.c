/* Joins the tube's model to the bench, and gives the warnings that are about a whole run. */
#include "checks/tube/tube.h"
#include "checks/tube/unwired.h"
#include "checks/tube/view.h"
#include "display/rated_chips.h"
#include "display/tube_file.h"
#include "io/memory.h"
#include <stdlib.h>
#include <string.h>

struct tube {
    observer observer;
    const board *b;
    const tube_layout *w;
    tube_result *shown;
    findings *found;
    view *view;
    unwired unwired;
    struct writing {
        vfd_edges clock;
        vfd_condition open; /* the latch; for a sequencer, the clock that steps it */
    } *writing;             /* by unit */
    bool started;
    vfd_time start;
};

static void start(tube *t, vfd_time time) {
    t->started = true;
    t->start = time;
}

static void on_step(observer *self, vfd_time time, unsigned unit, const unit_pins *pins) {
    tube *t = (tube *)self;
    const struct writing *u = &t->writing[unit];
    if (!t->started)
        start(t, time);
    const bool open = vfd_holds(u->open, pins->inputs), was_open = vfd_holds(u->open, pins->before);
    const bool through = was_open && (vfd_edges_between(pins->before, pins->inputs) & u->clock);
    unwired_advance(&t->unwired, time, &t->view->drivers.high, through);
    unwired_step(&t->unwired, unit, pins);
    view_change(t->view, time,
                through             ? BY_OPEN_LATCH
                : open && !was_open ? BY_WRITING
                                    : BY_BLANKING);
    drivers_step(&t->view->drivers, time, unit, pins);
    if (dimming_step(&t->view->dimming, time, unit, pins, open && !was_open))
        scans_doubt(&t->view->scans, t->view->dimming.first_hidden);
}

static void on_batch(observer *self, unsigned unit, const unit_steps *steps) {
    dimming_batch(&((tube *)self)->view->dimming, unit, steps);
}

static void on_host(observer *self, vfd_time time, host_levels levels) {
    tube *t = (tube *)self;
    view *v = t->view;
    unwired_advance(&t->unwired, time, &v->drivers.high, false);
    view_change(v, time, BY_WRITING);
    drivers_host(&v->drivers, time, levels);
    drivers_host(&v->dimming.drivers, time, levels);
}

static void on_gap(observer *self, vfd_time from, vfd_time to) {
    view_break(((tube *)self)->view, from, to);
}

static void judge_ghosts(tube *t, vfd_time now) {
    (void)now;
    ghosts_warn(&t->view->text_reader.flaws.ghosts, drivers_light_while_blanked(&t->view->drivers),
                t->found);
}

static void judge_unwired(tube *t, vfd_time now) {
    (void)now;
    unwired_judge(&t->unwired, t->found);
}

static void judge_dark(tube *t, vfd_time now) {
    const view *v = t->view;
    if (!v->ever_lit && !v->drivers.unknown && now > t->start)
        findings_add(
            t->found, FINDING_NEVER_LIT, t->start, "nothing on the tube ever lights\n%s",
            !t->w->grids[0] ? "No segment is on. Check the tube file, the words and the blanking."
            : !set_is_empty(&v->grids_used)
                ? "Grids come on, but never with a segment. Check the segments in the tube file."
                : "No grid comes on. Check the grids in the tube file, the words and the "
                  "blanking.");
}

static void judge_grids(tube *t, vfd_time now) {
    (void)now;
    const view *v = t->view;
    if (v->scans.scan_count <= FEWEST_SCANS || v->drivers.unknown)
        return;
    /* A scan by segment has no use for the grid of a blank digit. */
    if (v->faults.by_segment)
        return;
    /* Nor has firmware that is seen to scan a grid for one text, and to skip it for another. */
    EACH_MEMBER(grid, v->text_reader.skipped, 0, t->w->grid_count)
        if (SET_HAS(v->grids_used, grid))
            return;
    char list[400] = "";
    for (unsigned grid = 0; grid < t->w->grid_count; grid++)
        if (!SET_HAS(v->grids_used, grid))
            append(list, sizeof list, "%s%s (digit %u)", *list ? ", " : "", grid_name(t->w, grid),
                   digit_at(t->w, grid, 0) + 1);
    if (*list)
        findings_add(
            t->found, FINDING_UNUSED_GRID, t->start,
            "the scan never turns on grid %s\n"
            "The scan may count too few digits, or the tube file may name the wrong output.\n"
            "If the firmware skips the digits that are blank, nothing is wrong.",
            list);
}

static void judge_reading(tube *t, vfd_time now) {
    (void)now;
    const text_reader *e = &t->view->text_reader;
    if (view_is_unreadable(t->view))
        findings_add(t->found, FINDING_UNREADABLE, e->first_unread,
                     "the tube is lit, but shows no text for %.0f %% of that time\n"
                     "Its shapes change from scan to scan, or most of them are no characters.",
                     100 * (double)e->unread / (double)(e->read + e->unread));
}

/* Gives that warning, or every one, if it is due. */
static void judge(tube *t, vfd_time now, finding_id id) {
    static const struct {
        finding_id id;
        void (*judge)(tube *t, vfd_time now);
    } once[] = {{FINDING_UNWIRED_OUTPUT, judge_unwired},
                {FINDING_NEVER_LIT, judge_dark},
                {FINDING_UNUSED_GRID, judge_grids},
                {FINDING_UNREADABLE, judge_reading}};
    for (size_t i = 0; i < COUNT(once); i++)
        if ((id == EVERY_FINDING || id == once[i].id) && !findings_get(t->found, once[i].id))
            once[i].judge(t, now);
    if (id == EVERY_FINDING || id == FINDING_GHOSTING)
        judge_ghosts(t, now);
}

static void on_review(observer *self, vfd_time time, finding_id id) {
    tube *t = (tube *)self;
    const bool of_texts = id == FINDING_GHOSTING || id == FINDING_STALLED_SCAN ||
                          id == FINDING_UNEVEN_BRIGHTNESS || id == FINDING_SHIMMER ||
                          id == FINDING_UNREADABLE || id == FINDING_UNUSED_GRID;
    (of_texts ? view_settle : view_advance)(t->view, time);
    judge(t, time, id);
}

static bool on_shows(observer *self, vfd_time time, const char *text, error *why) {
    tube *t = (tube *)self;
    const element_set *r = view_glance(t->view, time);
    return reading_spells(t->w, r, text) ||
           fail(why, "the tube shows \"%s\", expected \"%s\"",
                text_on_one_line(reading_text(t->w, r).text).text, text_on_one_line(text).text);
}

tube *tube_open(const char *path, board *b, tube_result *shown, findings *found, error *err) {
    if (!tube_layout_read(&shown->layout, path, b, err) ||
        !ratings_complete(&shown->layout, b, path, err))
        return NULL;
    return tube_watch(&shown->layout, b, shown, found);
}

tube *tube_watch(const tube_layout *w, const board *b, tube_result *shown, findings *found) {
    tube *t = allocate(1, sizeof *t);
    t->w = w;
    t->shown = shown;
    t->b = b;
    t->found = found;
    t->view = view_open(t->w, b, found);
    unwired_open(&t->unwired, w, b);
    t->writing = allocate(b->unit_count, sizeof *t->writing);
    observer *o = &t->observer;
    *o = (observer){.step = on_step,
                    .batch = on_batch,
                    .outputs = VFD_DRIVERS,
                    .gap = on_gap,
                    .review = on_review,
                    .shows = on_shows};
    for (unsigned unit = 0; unit < b->unit_count; unit++) {
        const vfd_chip *chip = b->units[unit].chip;
        const vfd_condition open =
            vfd_role_active(chip, chip->stages ? VFD_ROLE_LATCH : VFD_ROLE_CLOCK);
        t->writing[unit] = (struct writing){vfd_role_edges(chip, VFD_ROLE_CLOCK), open};
        o->edges |= VFD_RISE(open.high) | VFD_FALL(open.low);
        o->edges |= VFD_CHANGE(vfd_role_pins(chip, VFD_ROLE_ENABLE));
    }
    o->host_pins = wired_host_pins(t->w);
    o->host = o->host_pins ? on_host : NULL;
    return t;
}

observer *tube_observer(tube *t) {
    return &t->observer;
}

void tube_keep_picture(tube *t, vfd_time time) {
    t->view->snapshot = t->shown->snapshot = snapshot_open(t->w, time);
}

void tube_join(tube *t, bus *s) {
    vfd_outputs wired[BOARD_MAX_UNITS];
    for (unsigned unit = 0; unit < t->b->unit_count; unit++)
        wired[unit] = drivers_wired(&t->view->drivers, unit);
    bus_need(s, wired);
}

void tube_expect(tube *t, const char *const *texts, size_t count) {
    t->view->text_reader.text_history.wanted = texts;
    t->view->text_reader.text_history.wanted_count = count;
}

static void judge_expected(const tube *t, vfd_time now) {
    const text_history *s = &t->shown->texts;
    const char *const *texts = s->wanted;
    const size_t met = s->met, count = s->wanted_count;
    if (met && met < count)
        findings_add(t->found, FINDING_DISPLAY, now, "the tube does not show \"%s\" after \"%s\"",
                     text_on_one_line(texts[met]).text, text_on_one_line(texts[met - 1]).text);
    else if (met < count && s->count)
        findings_add(
            t->found, FINDING_DISPLAY, now, "the tube never shows \"%s\"; its last text is \"%s\"",
            text_on_one_line(texts[0]).text, text_on_one_line(s->spans[s->count - 1].text).text);
    else if (met < count)
        findings_add(t->found, FINDING_DISPLAY, now,
                     "the tube never shows \"%s\", or any other text",
                     text_on_one_line(texts[0]).text);
}

void tube_finish(tube *t, vfd_time time) {
    view_finish(t->view, time);
    judge(t, time, EVERY_FINDING);

    text_reader *reader = &t->view->text_reader;
    t->shown->ghost = ghosts_largest(&reader->flaws.ghosts);
    t->shown->ghosts_measured = reader->flaws.ghosts.measured;
    t->shown->texts = reader->text_history;
    reader->text_history = (text_history){0};
    snapshot_finish(t->shown->snapshot, &t->shown->texts);
    if (t->shown->texts.cut)
        findings_add(t->found, FINDING_DISPLAY_CUT, t->shown->texts.cut_from,
                     "the list of texts stops after the first %d; the checks go on", MAX_SPANS)
            ->count = t->shown->texts.cut;
    judge_expected(t, time);
}

void tube_close(tube *t) {
    if (!t)
        return;
    view_close(t->view);
    unwired_close(&t->unwired);
    free(t->writing);
    free(t);
}
