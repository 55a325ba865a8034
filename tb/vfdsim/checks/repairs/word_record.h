/* The last words of a run, and what the latches would have taken from them in another order. */
#ifndef TB_CHECKS_REPAIRS_WORD_RECORD_H
#define TB_CHECKS_REPAIRS_WORD_RECORD_H

#include "bench/words.h"
#include "checks/bus/bus_unit.h"
#include "checks/repairs/thresholds.h"

/* A word of `bits` for a chain that takes `length`. Places count back from the last bit sent. */
typedef struct {
    int64_t place, bits, length;
    int by; /* for an order that has a number */
} bit_place;

/* Where the bit that belongs at a place went. */
typedef int64_t word_order(bit_place p);

typedef struct {
    word_listener listener;
    const board *b;
    bus_unit *bus_units;
    latched_word words[KEPT_WORDS];
    size_t count, next;
} word_record;

void word_record_open(word_record *r, const board *b);
void word_record_close(word_record *r);

/* Puts the words in order of time. Call it before the following. */
void word_record_sort(word_record *r);

/* What `unit` would have latched, given each unit's `latest` word. A null `order` is as sent. */
vfd_outputs word_record_reorder(const word_record *r, const latched_word *latest, unsigned unit,
                                word_order *order, int by);

#endif
