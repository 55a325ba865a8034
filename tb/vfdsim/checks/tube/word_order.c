#include "checks/tube/word_order.h"
#include "bench/words.h"
#include "checks/bus/bus_unit.h"
#include "checks/tube/view.h"
#include "io/memory.h"
#include "io/strings.h"
#include <ctype.h>
#include <stdlib.h>
#include <string.h>

/* Some wrong order spells two characters by chance, so it takes three numerals to be sure. */
enum { MOST_MOVED = 12, NUMERAL_SCORE = 2, LEAST_SCORE = 3 * NUMERAL_SCORE };

typedef struct {
    enum { AS_SENT, REVERSED, REVERSED_IN_CHAIN, BYTES_SWAPPED, BYTES_REVERSED, MOVED } kind;
    int by; /* MOVED: the clocks that follow the word; below 0, those that it lacks */
} order;

typedef struct {
    const tube_layout *w;
    const board *b;
    latched_word *words; /* in order of time */
    size_t count;
    vfd_time end;
    bus_unit *bus_units;
} record;

typedef struct {
    bool clean; /* it has only characters that a text would have, and one grid at a time */
    unsigned score;
    int grids; /* how many are scanned, one at a time; 0 if they are not */
    tube_text longest;
} legibility;

static void keep_word(word_listener *self, const latched_word *word) {
    word_order *o = (word_order *)self;
    o->words[o->count++ % KEPT_WORDS] = *word;
}

word_listener *word_order_open(word_order *o) {
    o->listener.word = keep_word;
    return &o->listener;
}

/* Where the bit that belongs at `place` went. Places count back from the last bit that was sent. */
static int64_t source_of(order o, int64_t place, int64_t bits, int64_t chain) {
    switch (o.kind) {
    case REVERSED:
        return bits - 1 - place;
    case REVERSED_IN_CHAIN:
        return chain - 1 - place;
    case BYTES_SWAPPED:
        return (bits / 8 - 1 - place / 8) * 8 + place % 8;
    case BYTES_REVERSED:
        return place ^ 7;
    default:
        return place + o.by;
    }
}

/* `latest` has each unit's last word. Each has seen 64 of its chain's bits. */
static uint64_t chain_bit(const record *r, const latched_word *latest, unsigned head,
                          int64_t place) {
    for (unsigned unit = 0; unit < r->b->unit_count; unit++) {
        const int64_t own = place - r->bus_units[unit].before;
        if (r->bus_units[unit].head == head && r->bus_units[unit].chip->stages && own >= 0 &&
            own < 64)
            return latest[unit].sent >> own & 1;
    }
    return 0;
}

static vfd_outputs reorder(const record *r, const latched_word *latest, unsigned unit, order o) {
    const bus_unit *t = &r->bus_units[unit];
    const int64_t bits = (int64_t)latest[unit].bits;
    if (o.kind == AS_SENT || !t->chip->stages)
        return latest[unit].value;
    uint64_t sent = 0;
    for (unsigned i = 0; i < t->chip->stages; i++) {
        const int64_t source = source_of(o, t->before + i, bits, t->length);
        sent |= (source < bits ? chain_bit(r, latest, t->head, source) : 0) << i;
    }
    return bus_unit_latched(t, sent);
}

static legibility rate(const text_history *s, bool clean) {
    legibility l = {.clean = clean && s->count};
    vfd_time longest = 0;
    for (const display_span *span = s->spans; span < s->spans + s->count; span++) {
        unsigned score = 0;
        for (const char *c = span->text; *c; c++) {
            /* An i is one segment, which any stray bit can light. */
            const bool letter = isalpha((unsigned char)*c) && *c != 'i';
            score += isdigit((unsigned char)*c) ? NUMERAL_SCORE : letter;
            l.clean &= isalnum((unsigned char)*c) || strchr(" .:-+/%°\n", *c);
        }
        /* A tube of one or two digits gives its evidence over several texts. */
        bool is_new = span < s->spans + 3;
        for (const display_span *earlier = s->spans; is_new && earlier < span; earlier++)
            is_new = strcmp(earlier->text, span->text) != 0;
        l.score += is_new ? score : 0;
        if (span->to - span->from > longest) {
            longest = span->to - span->from;
            l.longest = reading_text(s->w, &span->lit);
        }
    }
    return l;
}

static legibility replay(const record *r, order o) {
    findings faults = {0};
    view *v = view_open(r->w, r->b, &faults);
    latched_word *latest = allocate(r->b->unit_count, sizeof *latest);
    bool clean = true;
    for (size_t i = 0, end = 0; clean && i < r->count; i = end) {
        const vfd_time time = r->words[i].time;
        for (; end < r->count && r->words[end].time == time; end++)
            latest[r->words[end].unit] = r->words[end];
        view_change(v, time, BY_WRITING);
        for (; i < end; i++)
            drivers_show(&v->drivers, time, r->words[i].unit,
                         reorder(r, latest, r->words[i].unit, o));
        clean = !findings_get(&faults, FINDING_TWO_GRIDS);
    }
    view_finish(v, r->end);
    legibility l = rate(&v->text_reader.text_history, clean);
    l.grids = clean ? (int)set_count(&v->grids_used) : 0;
    free(latest);
    view_close(v);
    findings_free(&faults);
    return l;
}

static void warn(order o, const legibility *l, vfd_time time, findings *found) {
    static const char *const words[][2] = {
        [REVERSED] = {"its bits were reversed", "Send the highest output's bit first (MSB first)."},
        [REVERSED_IN_CHAIN] = {"its bits were reversed",
                               "Send any padding, and then the highest output's bit (MSB first)."},
        [BYTES_SWAPPED] = {"its bytes were swapped", "Send the highest byte first."},
        [BYTES_REVERSED] = {"the bits of each byte were reversed",
                            "Send each byte with its highest bit first (MSB first)."}};
    label moved = {""};
    append(moved.text, sizeof moved.text, "it were moved %s by %d bit%s", o.by > 0 ? "down" : "up",
           abs(o.by), plural((unsigned)abs(o.by)));
    findings_add(found, FINDING_WORD_ORDER, time,
                 "the word would show \"%s\" if %s\n%s\n"
                 "If the firmware is right, then the tube file does not match the board.",
                 text_on_one_line(l->longest.text).text,
                 o.kind == MOVED ? moved.text : words[o.kind][0],
                 o.kind != MOVED ? words[o.kind][1]
                 : o.by > 0      ? "Padding or a spare clock follows the word. Send it first."
                                 : "The last bits are not clocked in before the latch.");
}

static void try_orders(const record *r, findings *found) {
    const legibility sent = replay(r, (order){AS_SENT, 0});
    if (sent.clean && sent.score >= LEAST_SCORE)
        return;
    order best_order = {AS_SENT, 0};
    legibility best = {.score = sent.clean ? 2 * sent.score : 0};
    for (int n = REVERSED; n < MOVED + 2 * MOST_MOVED; n++) {
        const int distance = (n - MOVED) / 2 + 1;
        const order o = n < MOVED ? (order){(unsigned)n, 0}
                                  : (order){MOVED, (n - MOVED) % 2 ? -distance : distance};
        legibility l = replay(r, o);
        /* To scan every grid in turn, where the words as sent do not, is evidence too. */
        if (l.grids == (int)r->w->grid_count && l.grids > sent.grids && l.score)
            l.score += NUMERAL_SCORE * (unsigned)(l.grids - sent.grids);
        if (l.clean && l.score >= LEAST_SCORE && l.score > best.score && l.grids >= sent.grids) {
            best = l;
            best_order = o;
        }
    }
    if (best.clean)
        warn(best_order, &best, r->words[0].time, found);
}

void word_order_judge(const word_order *o, const text_history *seen, const board *b, vfd_time now,
                      findings *found) {
    const tube_layout *w = seen->w;
    /* The words do not say when the tube was blanked, so what it really showed comes first. */
    const legibility shown = rate(seen, !findings_get(found, FINDING_TWO_GRIDS));
    const size_t count = o->count < KEPT_WORDS ? (size_t)o->count : KEPT_WORDS;
    /* Nor do they say what the host's own pins did. */
    if ((shown.clean && shown.score >= LEAST_SCORE) || !count || wired_host_pins(w))
        return;
    const record r = {w,     b,   allocate(count, sizeof *r.words),
                      count, now, allocate(b->unit_count, sizeof *r.bus_units)};
    memcpy(r.words, o->words, count * sizeof *r.words);
    qsort(r.words, count, sizeof *r.words, words_by_time);
    for (unsigned unit = 0; unit < b->unit_count; unit++)
        r.bus_units[unit] = bus_unit_describe(b, unit, NULL);
    bus_units_measure(r.bus_units);
    try_orders(&r, found);
    free(r.words);
    free(r.bus_units);
}
