/* Watches the serial bus of every unit: finds each word that is latched, and warns of the ways in
 * which firmware commonly drives such a bus wrongly. */
#ifndef TB_CHECKS_BUS_BUS_H
#define TB_CHECKS_BUS_BUS_H

#include "bench/events.h"
#include "bench/finding.h"
#include "bench/words.h"

typedef struct {
    vfd_time sample_period; /* 0 if the times are exact */
    bool running;           /* the chips already hold data at the start */
} bus_setup;

/* How much a run looked like a display's bus, summed over the units that the host sends to. */
typedef struct {
    uint64_t words, regular; /* those with as many bits as most */
    uint64_t bits, latches;
    uint64_t changes, caught; /* of the data; those that a clock took */
    bool hides_latches;  /* there is a spell of blanking for each word, which holds its latch */
    bool blanks_in_vain; /* there is one brief spell for each word, which misses its latch */
} bus_traffic;

typedef struct bus bus;

/* `b` and `found`, which gets the warnings, outlive the bus. */
bus *bus_open(const board *b, bus_setup setup, findings *found);
observer *bus_observer(bus *s);

/* These come before the run. */
void bus_listen(bus *s, word_listener *listener);
void bus_need(bus *s, const vfd_outputs *wired); /* by unit; other outputs need no bits */

/* The run ended at `time`. Listeners may still hear a word from each unit. */
void bus_finish(bus *s, vfd_time time);
bus_traffic bus_traffic_of(const bus *s);
void bus_close(bus *s);

/* Warns of a recording, from `start` on, whose words could light nothing, unless `found` already
 * says why. */
void bus_judge_words(const word_list *list, const board *b, vfd_time start, findings *found);

#endif
