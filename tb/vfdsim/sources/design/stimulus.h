/* What drives a controller's inputs: its clocks, its resets and its fixed levels. */
#ifndef TB_SOURCES_DESIGN_STIMULUS_H
#define TB_SOURCES_DESIGN_STIMULUS_H

#include "sources/design/design.h"
#include "sources/design/instance.h"

/* Half a period is `half` and `rest` / `millihertz` picoseconds, so that edges never drift. */
typedef struct {
    uint8_t *level;
    vfd_time due, half;
    int64_t rest, carried, millihertz;
} clock_input;

typedef struct {
    clock_input *clocks;
    size_t clock_count;
    uint8_t **resets;
    size_t reset_count;
    const glue_port **driven;
    size_t driven_count;
    vfd_time release; /* when the resets end; 0 if there are none */
} stimulus;

/* Leaves the clocks low and the resets idle. */
bool stimulus_start(stimulus *s, const instance *in, const design_options *options, error *err);
void stimulus_free(stimulus *s);

void stimulus_flip_resets(const stimulus *s);
bool stimulus_drives(const stimulus *s, const glue_port *port);

/* Moves the clocks that are due at `time`, and returns when one is next due. */
static inline vfd_time stimulus_tick(const stimulus *s, vfd_time time) {
    vfd_time next = INT64_MAX;
    for (clock_input *c = s->clocks, *end = c + s->clock_count; c < end; c++) {
        if (c->due == time) {
            *c->level ^= 1;
            c->carried += c->rest;
            const bool carry = c->carried >= c->millihertz;
            c->carried -= carry ? c->millihertz : 0;
            c->due += c->half + carry;
        }
        next = c->due < next ? c->due : next;
    }
    return next;
}

#endif
