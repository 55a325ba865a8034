/* Watches the serial bus of every unit: finds each word that is latched, and warns of the ways in
 * which firmware commonly drives such a bus wrongly. */
#ifndef TB_CHECKS_BUS_BUS_H
#define TB_CHECKS_BUS_BUS_H

#include "bench/events.h"
#include "bench/finding.h"

typedef struct {
    vfd_time time; /* when the latch took its last bit */
    unsigned unit;
    uint64_t bits;  /* shifted since the word before it */
    uint64_t value; /* the latch, in output order */
    uint64_t sent;  /* the last 64 bits that reached the unit's data pin; the newest is bit 0 */
} latched_word;

/* An implementation has this as its first member. Each unit's words come in order, but one unit may
 * be ahead of another. The words that a chain latches together have the same time. */
typedef struct word_listener word_listener;
struct word_listener {
    void (*word)(word_listener *self, const latched_word *word);
    word_listener *next;
};

typedef struct {
    vfd_time sample_period; /* 0 if the times are exact */
    bool running;           /* the chips already hold data at the start */
} bus_setup;

typedef struct bus bus;

/* `b` and `found`, which gets the warnings, outlive the bus. */
bus *bus_open(const board *b, bus_setup setup, findings *found);
observer *bus_observer(bus *s);

/* These come before the run. */
void bus_listen(bus *s, word_listener *listener);
void bus_need(bus *s, const vfd_outputs *wired); /* by unit; other outputs need no bits */

/* The run ended at `time`. Listeners may still hear a word from each unit. */
void bus_finish(bus *s, vfd_time time);
void bus_close(bus *s);

#endif
