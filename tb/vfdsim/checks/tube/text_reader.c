#include "checks/tube/text_reader.h"
#include "checks/tube/intruders.h"

void text_reader_open(text_reader *e, const tube_layout *w, findings *found) {
    *e = (text_reader){.w = w, .flaws.found = found, .due = UINT64_MAX, .holes_from = LONG_AGO};
    text_history_open(&e->text_history, w);
    tally_open(&e->tally, w);
    exposure_open(&e->scan, w);
    picture_open(&e->seen, w);
}

void text_reader_close(text_reader *e) {
    text_history_free(&e->text_history);
    tally_close(&e->tally, e->w);
    exposure_close(&e->scan);
    picture_close(&e->seen);
}

static void develop(text_reader *e) {
    tally_expose(&e->tally, &e->scan);
    exposure_develop(&e->scan, &e->seen);
}

static bool is_steady(const text_reader *e) {
    const tally *a = &e->tally;
    return e->still || (a->to - a->from >= SHORTEST_TEXT &&
                        (double)tally_repeated(a) >= STEADY_SHARE * (double)a->span);
}

/* Whether most of the digits that have a shape are no characters. */
static bool is_garbled(const text_reader *e) {
    reading r;
    int balance = 0;
    reading_of(e->w, &e->seen.lit, &r);
    for (unsigned digit = 0; digit < digit_count(e->w); digit++)
        balance += !r.characters[digit] ? -1 : r.characters[digit] != ' ';
    return balance < 0;
}

/* Returns whether the tube could be read. */
static bool list_text(text_reader *e) {
    const tally *a = &e->tally;
    text_history *h = &e->text_history;
    if (!is_steady(e))
        return false;
    develop(e);
    const bool fade =
        mark_intruders(e->w, &e->tally, e->follows_text ? &h->picture.lit : NULL, &e->seen.lit);
    develop(e);
    if (elements_none(e->w, &e->seen.lit))
        return false;
    const vfd_time from = a->from - e->holes_from < PERSISTENCE ? e->holes_from : a->from;
    /* A text goes on through a moment in which nothing could be read. */
    if (e->follows_text && from - h->spans[h->count - 1].to < BLINK_PERIOD &&
        elements_equal(e->w, &h->picture.lit, &e->seen.lit))
        text_history_prolong(h, from);
    text_history_add(h, from, a->to, &e->seen);
    e->follows_text = true;
    if (!e->still && !fade && is_multiplexed(e->w))
        flaws_see(&e->flaws, a, &e->scan, &e->seen);
    for (unsigned grid = 0; !e->still && grid < e->w->grid_count; grid++)
        if (!e->scan.light[GRID_TIME][grid])
            SET_ADD(e->skipped, grid);
    return !is_garbled(e);
}

static void read_until(text_reader *e, vfd_time to) {
    tally *a = &e->tally;
    if (a->lit) {
        a->to = to;
        if (!e->unread)
            e->first_unread = a->from;
        *(list_text(e) ? &e->read : &e->unread) += to - a->from;
    }
    tally_clear(a, e->w);
    e->due = UINT64_MAX;
    e->holes_from = LONG_AGO;
}

void text_reader_settle(text_reader *e, vfd_time now) {
    read_until(e, earlier(now, e->end));
}

/* A pattern is new only if it would have had a turn by now. */
static bool begins_text(const text_reader *e, const turn *t) {
    return t->number >= e->due || e->tally.count == MOST_PATTERNS ||
           (t->is_first && t->next_gap && t->number - e->tally.first_number >= t->next_gap);
}

void text_reader_see(text_reader *e, const turn *t, bool stall) {
    const bool still = is_still(e->w, t);
    if (e->tally.turns && (still || e->still || t->has_holes || begins_text(e, t)))
        read_until(e, t->from);
    if (t->has_holes) {
        e->holes_from = e->holes_from == LONG_AGO ? t->from : e->holes_from;
        return;
    }
    e->still = still;
    tally_add(&e->tally, t);
    e->tally.stalled |= stall;
    if (!t->is_first && !t->next_gap)
        e->due = MIN(e->due, t->number + t->usual_gap);
    /* Dark time after a turn is part of it only as far as its dimming had such pauses. */
    if (t->lit)
        e->end = t->last_light + t->pause;
}
