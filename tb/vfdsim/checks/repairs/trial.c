#include "checks/repairs/trial.h"
#include "bench/bench.h"
#include "checks/tube/tube.h"
#include "io/memory.h"
#include "io/quantity.h"
#include <stdlib.h>

_Static_assert((int)END_OF_SYMPTOMS <= (int)SET_SIZE, "a bit_set holds every symptom");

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

trial trial_of_texts(const text_history *texts, unsigned bank, text_change *change,
                     const void *how) {
    const tube_layout *w = texts->w;
    const display_span *longest = texts->spans, *const end = longest + texts->count;
    trial t = {0};
    element_set lit;
    for (const display_span *span = texts->spans; span < end; span++) {
        elements_copy(w, &lit, &span->lit);
        if (change)
            change(w, &lit, how);
        legibility_add(&t.text, w, &lit, bank);
        if (change && !is_usual(&t.text))
            break;
        if (span->to - span->from > longest->to - longest->from)
            longest = span;
    }
    if (!texts->count || !is_usual(&t.text)) {
        SET_ADD(t.symptoms, ILLEGIBLE);
        return t;
    }
    elements_copy(w, &lit, &longest->lit);
    if (change)
        change(w, &lit, how);
    t.longest = text_on_one_line(reading_text(w, &lit).text);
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
    if (2 * x->regular <= x->words || x->bits < FEWEST_WORD_BITS * x->words)
        SET_ADD(t.symptoms, NO_WORDS);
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
    const bench_options options = {.sample_period = setup->sample_period,
                                   .observers = bus_observer(s),
                                   .running = r->running,
                                   .from_board = true};
    play_pins(&b, &options, r, earlier(end, r->end), exchanged, &outcome);
    bus_finish(s, outcome.end);

    trial found = trial_of_run(&outcome.findings, s, NULL);
    for (size_t i = 0; i < outcome.limit_count; i++)
        if (limit_failed(&outcome.limits[i]))
            SET_ADD(found.symptoms, BREAKS_LIMIT);
    bus_close(s);
    tube_result_free(shown);
    free(shown);
    result_free(&outcome);
    board_free(&b);
    return found;
}
