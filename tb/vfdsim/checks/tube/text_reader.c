#include "checks/tube/text_reader.h"

/* Light that lasts for more scans than this, and never reads as a text, is not a brief one. */
enum { GLIMPSE_SCANS = 8 };

void text_reader_open(text_reader *e, const tube_layout *w, findings *found) {
    e->w = w;
    text_history_open(&e->text_history, w);
    picture_open(&e->seen, w);
    picture_open(&e->glimpse, w);
    e->found = found;
    e->unsettled = LONG_AGO;
    exposure_open(&e->sum, w);
    exposure_open(&e->peek, w);
}

void text_reader_close(text_reader *e) {
    exposure_close(&e->sum);
    exposure_close(&e->peek);
    picture_close(&e->seen);
    picture_close(&e->glimpse);
    text_history_free(&e->text_history);
}

void text_reader_judge(text_reader *e) {
    if (e->scans > 1 && e->whole && is_multiplexed(e->w))
        flaws_judge(&e->flaws, &e->sum, &e->seen.lit, e->from, e->text_history.count, e->found);
}

static bool is_text(const text_reader *e) {
    return e->scans && (e->sum.kind == STILL || (e->scans > 1 && e->to - e->from >= SHORTEST_TEXT));
}

/* It takes a few rounds to see that a digit has its turn in only some scans. Until then, the scans
 * between those read as a text of their own. */
static void take_back_false_start(text_reader *e) {
    const display_span *last = e->text_history.count == 1 ? e->text_history.spans : NULL;
    const vfd_time period = e->sum.period;
    if (last && last->to == e->unsettled && period / 2 > e->text_period &&
        last->to - last->from < 4 * period && elements_within(e->w, &last->lit, &e->seen.lit)) {
        e->from = e->unsettled = last->from;
        text_history_drop_last(&e->text_history);
    }
    e->text_period = period;
}

static void settle(text_reader *e) {
    if (is_text(e) && !elements_none(e->w, &e->seen.lit)) {
        text_reader_judge(e);
        exposure_develop(&e->sum, &e->seen);
        take_back_false_start(e);
        /* The scans in which it was taking shape belong to it. */
        const vfd_time from = e->from - e->unsettled < BLINK_PERIOD ? e->unsettled : e->from;
        text_history_add(&e->text_history, from, e->to, &e->seen, e->sum.kind != STILL);
        e->unsettled = e->to;
    }
    e->scans = 0;
}

/* Whether `x`, which reads as `r`, may be the start of one more scan of the present reading. */
static bool may_continue(const text_reader *e, const exposure *x, const element_set *r) {
    return x->kind == PART_SCAN && e->scans && e->whole && elements_within(e->w, r, &e->seen.lit);
}

void text_reader_see(text_reader *e, const exposure *x) {
    element_set r;
    exposure_read(x, &r);
    if (e->unsettled == LONG_AGO)
        e->unsettled = x->from;
    const bool agrees = e->scans && elements_equal(e->w, &r, &e->seen.lit) &&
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

const element_set *text_reader_glance(text_reader *e, const scans *c, vfd_time now) {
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

void text_reader_keep_glimpse(text_reader *e, const scans *c, vfd_time now) {
    text_reader_glance(e, c, now);
    const vfd_time lit = e->unsettled == LONG_AGO ? 0 : c->turn.until - e->unsettled;
    e->glimpsed = lit < PERSISTENCE || lit / GLIMPSE_SCANS < e->glimpse_to - e->glimpse_from;
}

void text_reader_rest(text_reader *e) {
    if (!e->text_history.count)
        text_reader_judge(e);
    settle(e);
    e->unsettled = LONG_AGO;
}

void text_reader_finish(text_reader *e) {
    if (!e->text_history.count && e->glimpsed && !elements_none(e->w, &e->glimpse.lit))
        text_history_add(&e->text_history, e->glimpse_from, e->glimpse_to, &e->glimpse, false);
    text_history_finish(&e->text_history);
}
