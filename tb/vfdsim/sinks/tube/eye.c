#include "sinks/tube/eye.h"

/* Light that lasts for more scans than this, and never reads as a text, is not a brief one. */
enum { GLIMPSE_SCANS = 8 };

void eye_open(eye *e, const wiring *w, findings *found) {
    e->w = e->story.w = w;
    e->found = found;
    e->unsettled = LONG_AGO;
    exposure_open(&e->sum, w);
    exposure_open(&e->peek, w);
}

void eye_close(eye *e) {
    exposure_close(&e->sum);
    exposure_close(&e->peek);
    story_free(&e->story);
}

void eye_judge(eye *e) {
    if (e->scans > 1 && e->whole && is_multiplexed(e->w))
        flaws_judge(&e->flaws, &e->sum, &e->seen.lit, e->from, e->story.count, e->found);
}

static bool is_text(const eye *e) {
    return e->scans && (e->sum.kind == STILL || (e->scans > 1 && e->to - e->from >= SHORTEST_TEXT));
}

/* It takes a few rounds to see that a digit has its turn in only some scans. Until then, the scans
 * between those read as a text of their own. */
static void take_back_false_start(eye *e) {
    const display_span *last = e->story.count == 1 ? e->story.spans : NULL;
    const vfd_time period = e->sum.period;
    if (last && last->to == e->unsettled && period / 2 > e->text_period &&
        last->to - last->from < 4 * period && reading_within(e->w, &last->lit, &e->seen.lit)) {
        e->from = e->unsettled = last->from;
        story_drop_last(&e->story);
    }
    e->text_period = period;
}

static void settle(eye *e) {
    if (is_text(e) && !reading_is_dark(e->w, &e->seen.lit)) {
        eye_judge(e);
        exposure_develop(&e->sum, &e->seen);
        take_back_false_start(e);
        /* The scans in which it was taking shape belong to it. */
        const vfd_time from = e->from - e->unsettled < BLINK_PERIOD ? e->unsettled : e->from;
        story_add(&e->story, from, e->to, &e->seen, e->sum.kind != STILL, e->found);
        e->unsettled = e->to;
    }
    e->scans = 0;
}

/* Whether `x`, which reads as `r`, may be the start of one more scan of the present reading. */
static bool may_continue(const eye *e, const exposure *x, const reading *r) {
    return x->kind == PART_SCAN && e->scans && e->whole && reading_within(e->w, r, &e->seen.lit);
}

void eye_see(eye *e, const exposure *x) {
    reading r;
    exposure_read(x, &r);
    if (e->unsettled == LONG_AGO)
        e->unsettled = x->from;
    const bool agrees = e->scans && readings_equal(e->w, &r, &e->seen.lit) &&
                        (x->kind == STILL) == (e->sum.kind == STILL);
    if (may_continue(e, x, &r)) {
        e->scans += agrees;
        e->to = x->to;
        return;
    }
    if (!agrees) {
        settle(e);
        e->seen.lit = r;
        exposure_clear(&e->sum, x->from);
        e->sum.kind = x->kind;
        e->from = x->from;
        e->whole = 0;
        flaws_restart(&e->flaws);
    }
    exposure_add(&e->sum, x);
    e->scans++;
    e->to = x->to;
    if (x->kind == WHOLE_SCAN) {
        e->whole++;
        flaws_see(&e->flaws, x, &e->sum, &r);
    }
}

const reading *eye_glance(eye *e, const scans *c, vfd_time now) {
    const exposure *x = &e->peek;
    scans_peek(c, now, !is_multiplexed(e->w) && !(e->whole > 1 && is_text(e)), &e->peek);
    exposure_read(x, &e->glimpse.lit);
    e->glimpse_from = x->from;
    e->glimpse_to = x->to;
    const bool fragment = x->kind == PART_SCAN && e->scans && e->whole &&
                          x->to - x->from < (e->sum.to - e->sum.from) / e->whole / 4 * 3;
    if (fragment || may_continue(e, x, &e->glimpse.lit)) {
        e->glimpse.lit = e->seen.lit;
        e->glimpse_from = e->from;
        x = &e->sum;
    }
    exposure_develop(x, &e->glimpse);
    return &e->glimpse.lit;
}

void eye_keep_glimpse(eye *e, const scans *c, vfd_time now) {
    eye_glance(e, c, now);
    const vfd_time lit = e->unsettled == LONG_AGO ? 0 : c->turn.until - e->unsettled;
    e->glimpsed = lit < PERSISTENCE || lit / GLIMPSE_SCANS < e->glimpse_to - e->glimpse_from;
}

void eye_rest(eye *e) {
    if (!e->story.count)
        eye_judge(e);
    settle(e);
    e->unsettled = LONG_AGO;
}

void eye_finish(eye *e) {
    if (!e->story.count && e->glimpsed && !reading_is_dark(e->w, &e->glimpse.lit))
        story_add(&e->story, e->glimpse_from, e->glimpse_to, &e->glimpse, false, e->found);
    story_finish(&e->story);
}
