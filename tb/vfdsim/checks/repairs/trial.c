#include "checks/repairs/trial.h"
#include "bench/bench.h"
#include "checks/tube/tube.h"
#include "io/memory.h"
#include "io/quantity.h"
#include <stdlib.h>

_Static_assert(SET_SIZE - END_OF_SYMPTOMS >= 0, "a bit_set holds every symptom");

/* clang-format off */
const unsigned bus_faults[] = {
    FINDING_NO_LATCH, FINDING_NO_CLOCK, FINDING_NO_DATA, FINDING_NO_SYNC, FINDING_ALWAYS_BLANKED,
    FINDING_BLANK_INVERTED, FINDING_SPI_MODE, FINDING_OPEN_LATCH, FINDING_EARLY_LATCH,
    FINDING_ODD_WORD, FINDING_GLITCH, NO_WORDS, BLANKS_IN_VAIN, END_OF_SYMPTOMS};
/* clang-format on */

bit_set symptom_set(const unsigned *list) {
    bit_set set = {0};
    for (; *list != END_OF_SYMPTOMS; list++)
        SET_ADD(set, *list);
    return set;
}

bool has_any(const bit_set *symptoms, const unsigned *list) {
    while (*list != END_OF_SYMPTOMS && !SET_HAS(*symptoms, *list))
        list++;
    return *list != END_OF_SYMPTOMS;
}

static unsigned evidence_of_usual_texts(const text_history *texts) {
    legibility all = {0};
    for (const display_span *span = texts->spans; span < texts->spans + texts->count; span++) {
        legibility one = {0};
        legibility_add(&one, texts->w, &span->lit, EVERY_BANK);
        if (is_usual(&one))
            legibility_add(&all, texts->w, &span->lit, EVERY_BANK);
    }
    return legibility_evidence(&all);
}

trial trial_of_texts(const text_history *texts, unsigned bank, text_change *change,
                     const void *how) {
    const tube_layout *w = texts->w;
    trial t = {0};
    element_set lit, longest;
    vfd_time longest_time = -1;
    bit_set lit_digits = {0};
    for (size_t i = 0; i < texts->count && (!change || is_usual(&t.text)); i++) {
        const display_span *span = &texts->spans[i];
        elements_copy(w, &lit, &span->lit);
        if (change)
            change(w, &lit, how);
        legibility_add(&t.text, w, &lit, bank);
        for (unsigned digit = 0; digit < digit_count(w); digit++)
            if (digit_is_lit(w, &lit, digit))
                SET_ADD(lit_digits, digit);
        if (span->to - span->from > longest_time) {
            longest_time = span->to - span->from;
            elements_copy(w, &longest, &lit);
        }
    }
    t.lit_digits = set_count(&lit_digits);
    if (!texts->count || !is_usual(&t.text)) {
        SET_ADD(t.symptoms, ILLEGIBLE);
        t.evidence = texts->count && !change ? evidence_of_usual_texts(texts) : 0;
        return t;
    }
    t.evidence = legibility_evidence(&t.text);
    t.longest = text_on_one_line(reading_text(w, &longest).text);
    if (!t.evidence ||
        (t.evidence < LEAST_EVIDENCE && 100 * t.lit_digits < LIT_PERCENT * digit_count(w)))
        SET_ADD(t.symptoms, FEW_DIGITS);
    return t;
}

trial trial_of_run(const findings *found, const bus *s, const text_history *texts) {
    trial t = texts ? trial_of_texts(texts, EVERY_BANK, NULL, NULL) : (trial){0};
    for (size_t i = 0; i < found->count; i++)
        for (unsigned id = 0; id < FINDING_TYPES; id++)
            if (found->items[i].count > found->items[i].expected &&
                strcmp(found->items[i].name, finding_types[id].name) == 0)
                SET_ADD(t.symptoms, id);
    if (!s)
        return t;
    const bus_traffic *x = &t.traffic;
    t.traffic = bus_traffic_of(s);
    /* Data that returns to rest after each bit changes twice for each clock, and none does more. */
    if (2 * x->regular <= x->words || x->bits < FEWEST_WORD_BITS * x->words ||
        x->changes > 2 * (x->bits + x->words))
        SET_ADD(t.symptoms, NO_WORDS);
    if (x->changes >= x->words && 2 * x->caught < x->words)
        SET_ADD(t.symptoms, DATA_IN_VAIN);
    if (x->blanks_in_vain)
        SET_ADD(t.symptoms, BLANKS_IN_VAIN);
    return t;
}

static void play_pins(const board *b, const bench_options *options, const pin_record *r,
                      vfd_time end, host_levels exchanged, result *outcome) {
    pin_sink *sink = bench_open(b, options, outcome);
    for (const struct input_change *c = r->changes; c < r->changes + r->count; c++) {
        const host_levels high = c->levels & exchanged;
        sink->inputs(sink, c->time, high && high != exchanged ? c->levels ^ exchanged : c->levels);
    }
    sink->end(sink, end);
    bench_close(sink);
}

trial trial_of_pins(const trial_setup *setup, const pin_record *r, vfd_time end,
                    host_levels exchanged) {
    board b = *setup->b; /* less its captured outputs, which the record lacks */
    b.units = allocate(b.unit_count, sizeof *b.units);
    for (unsigned unit = 0; unit < b.unit_count; unit++) {
        b.units[unit] = setup->b->units[unit];
        b.units[unit].probed = 0;
    }
    result outcome = {0};
    tube_result *shown = allocate(1, sizeof *shown);
    bus *s = bus_open(&b, (bus_setup){setup->sample_period, r->running}, &outcome.findings);
    tube *t = setup->w ? tube_watch(setup->w, &b, shown, &outcome.findings) : NULL;
    if (t) {
        tube_join(t, s);
        bus_observer(s)->next = tube_observer(t);
    }
    const bench_options options = {.sample_period = setup->sample_period,
                                   .observers = bus_observer(s),
                                   .running = r->running,
                                   .from_board = true};
    play_pins(&b, &options, r, earlier(end, r->end), exchanged, &outcome);
    bus_finish(s, outcome.end);
    if (t)
        tube_finish(t, outcome.end);

    trial found = trial_of_run(&outcome.findings, s, t ? &shown->texts : NULL);
    for (size_t i = 0; i < outcome.limit_count; i++)
        if (limit_failed(&outcome.limits[i]))
            SET_ADD(found.symptoms, BREAKS_LIMIT);
    tube_close(t);
    bus_close(s);
    tube_result_free(shown);
    free(shown);
    result_free(&outcome);
    board_free(&b);
    return found;
}

trial trial_of_words(const trial_setup *setup, const word_record *r, vfd_time end,
                     word_order *order, int by, tube_result *shown) {
    findings found = {0};
    tube *t = tube_watch(setup->w, setup->b, shown, &found);
    observer *o = tube_observer(t);
    latched_word *latest = allocate(setup->b->unit_count, sizeof *latest);
    /* Most wrong orders soon have two grids on at once, and need not be played out. */
    for (size_t i = 0, next = 0;
         i < r->count && !(order && findings_get(&found, FINDING_TWO_GRIDS)); i = next) {
        const vfd_time time = r->words[i].time;
        for (; next < r->count && r->words[next].time == time; next++)
            latest[r->words[next].unit] = r->words[next];
        for (; i < next; i++) {
            const bus_unit *u = &r->bus_units[r->words[i].unit];
            const vfd_inputs open = u->open.high | u->enable.high;
            o->step(o, time, u->unit,
                    &(unit_pins){open ^ u->latch, open,
                                 .ref = word_record_reorder(r, latest, u->unit, order, by)});
        }
    }
    tube_finish(t, end);
    const trial outcome = trial_of_run(&found, NULL, &shown->texts);
    free(latest);
    tube_close(t);
    findings_free(&found);
    return outcome;
}
