#include "checks/repairs/word_record.h"
#include "io/memory.h"
#include <stdlib.h>

static void keep_word(word_listener *self, const latched_word *word) {
    word_record *r = (word_record *)self;
    r->words[r->next] = *word;
    r->next = (r->next + 1) % KEPT_WORDS;
    r->count += r->count < KEPT_WORDS;
}

void word_record_open(word_record *r, const board *b) {
    r->listener.word = keep_word;
    r->b = b;
    r->bus_units = allocate(b->unit_count, sizeof *r->bus_units);
    for (unsigned unit = 0; unit < b->unit_count; unit++)
        r->bus_units[unit] = bus_unit_describe(b, unit, NULL);
    bus_units_measure(r->bus_units);
}

void word_record_close(word_record *r) {
    free(r->bus_units);
}

void word_record_sort(word_record *r) {
    qsort(r->words, r->count, sizeof *r->words, words_by_time);
    r->next = r->count % KEPT_WORDS;
}

/* Each unit has seen 64 of its chain's bits. */
static uint64_t chain_bit(const word_record *r, const latched_word *latest, unsigned head,
                          int64_t place) {
    for (const bus_unit *t = r->bus_units; t < r->bus_units + r->b->unit_count; t++) {
        const int64_t own = place - t->before;
        if (t->head == head && t->chip->stages && own >= 0 && own < 64)
            return latest[t->unit].sent >> own & 1;
    }
    return 0;
}

vfd_outputs word_record_reorder(const word_record *r, const latched_word *latest, unsigned unit,
                                word_order *order, int by) {
    const bus_unit *t = &r->bus_units[unit];
    const int64_t bits = (int64_t)latest[unit].bits;
    if (!order)
        return latest[unit].value;
    uint64_t sent = 0;
    for (unsigned i = 0; i < t->chip->stages + t->lag; i++) {
        const int64_t source = order((bit_place){t->before + i, bits, t->length, by});
        sent |= (source < bits ? chain_bit(r, latest, t->head, source) : 0) << i;
    }
    return bus_unit_latched(t, sent);
}
