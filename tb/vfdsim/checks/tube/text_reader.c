#include "checks/tube/text_reader.h"

void text_reader_open(text_reader *e, const tube_layout *w, findings *found) {
    *e = (text_reader){.w = w, .flaws.found = found, .due = UINT64_MAX, .holes_from = INT64_MAX};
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

static bool has_beyond(const tube_layout *w, const uint64_t *words, const uint64_t *others) {
    for (unsigned i = 0; i < element_words(w); i++)
        if (words[i] & ~others[i])
            return true;
    return false;
}

static bool overlap(const tube_layout *w, const uint64_t *a, const uint64_t *b) {
    for (unsigned i = 0; i < element_words(w); i++)
        if (a[i] & b[i])
            return true;
    return false;
}

/* In these two, `p` and `q` are shapes for one digit. */
static bool is_glitch(const pattern_tally *p, const pattern_tally *q) {
    return p->count * INTRUDER_RATIO < q->count && p->span < q->span;
}

/* Either `p` takes ever more time from `q`, or it adds to the last text, all of which still shows.
 */
static bool fades_over(const text_reader *e, const pattern_tally *p, const pattern_tally *q) {
    const tube_layout *w = e->w;
    const uint64_t *old = e->text_history.picture.lit.words, *lit = e->seen.lit.words;
    const uint64_t *coming = p->of->words, *going = q->of->words;
    if (grows(p) && shrinks(q))
        return true;
    return p->count > 1 && e->follows_text && e->tally.to - e->tally.from <= LONGEST_FADE &&
           has_beyond(w, coming, old) && !has_beyond(w, going, old) &&
           has_beyond(w, going, coming) && !has_beyond(w, coming, lit) && !has_beyond(w, old, lit);
}

/* Glitches are not read, and a fade reads as the text that it starts from. Returns whether there is
 * a fade. */
static bool mark_intruders(text_reader *e) {
    const tally *a = &e->tally;
    bool fade = false;
    for (const pattern_tally *q = a->patterns; q < a->patterns + a->count; q++)
        for (pattern_tally *p = a->patterns; q->count > 1 && p < a->patterns + a->count; p++) {
            if (!overlap(e->w, p->of->words, q->of->words))
                continue;
            const bool fades = fades_over(e, p, q);
            p->intrudes |= fades || is_glitch(p, q);
            fade |= fades;
        }
    return fade;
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
    const bool fade = mark_intruders(e);
    develop(e);
    if (elements_none(e->w, &e->seen.lit))
        return false;
    const vfd_time from =
        a->from - e->holes_from < PERSISTENCE ? earlier(a->from, e->holes_from) : a->from;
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
    e->holes_from = INT64_MAX;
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
        e->holes_from = earlier(e->holes_from, t->from);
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
