/* Stands in for a chip's own oscillator where the source does not drive that pin. It runs only
 * while a chip puts it to use, so an idle capture costs nothing. */
#ifndef TB_SOURCES_OSCILLATOR_H
#define TB_SOURCES_OSCILLATOR_H

#include "bench/events.h"
#include "io/progress.h"

enum { OSCILLATOR_MOST_SECONDS = 600 };

typedef struct {
    pin_sink sink, *next;
    host_levels pins, needed_by, levels;
    bool always, running, high;
    vfd_time period, due;
    uint64_t edges;
    progress progress; /* a short file can hold minutes of them; the caller sets it up */
    bool gave_up;      /* one stretch between events was over OSCILLATOR_MOST_SECONDS */
} oscillator;

/* Returns the sink that the source should feed: `next` itself if there is nothing to supply. */
pin_sink *oscillator_insert(oscillator *o, const board *b, pin_sink *next);

#endif
