/* The inside of the bench, shared by the files of this folder alone. */
#ifndef TB_HARNESS_STATE_H
#define TB_HARNESS_STATE_H

#include "harness/bench.h"
#include "harness/dut.h"
#include <vfd/watch.h>

typedef struct {
    const vfd_chip *chip;
    const dut_model *model;
    void *dut;
    vfd_state state;
    unit_pins pins;
    vfd_inputs next_inputs;

    vfd_watch *timed, *probe; /* null where there is nothing to watch */
    vfd_outputs probe_known, probe_unknown;

    /* A second C model that powered up otherwise, to find bits that were never written. */
    vfd_state twin;
    vfd_outputs unwritten;
    bool din_unwritten;

    /* For each check: the violations that a vector has claimed, and `checked` when it last asked.
     */
    uint64_t claimed[VFD_MAX_CHECKS], asked[VFD_MAX_CHECKS];
    vfd_checker checker;
} unit;

enum { HISTORY = 8, BATCH = 256 };

typedef struct {
    pin_sink sink;
    const board *board;
    bench_options options;
    result *result;
    unit *units;
    vfd_outputs *links; /* each unit's RTL outputs, for board_inputs */
    host_levels levels;
    bool twins_differ;
    struct input_change history[HISTORY]; /* a ring, indexed by the event count */
    findings claimed_findings;
    vfd_event batch[BATCH];
    size_t batched;
} bench;

static inline unsigned unit_index(const bench *b, const unit *u) {
    return (unsigned)(u - b->units);
}

static inline void record(bench *b, vfd_time time, host_levels levels) {
    b->history[b->result->events++ % HISTORY] = (struct input_change){time, levels};
    for (observer *o = b->options.observers; o; o = o->next)
        if (o->host && (b->result->events == 1 || ((levels ^ b->levels) & o->host_pins)))
            o->host(o, time, levels);
    b->levels = levels;
}

/* batch.c. While it suits, batch_add stands in for the sink's `inputs`; whatever reads a unit
 * flushes first. */
bool batch_suits(const bench *b);
void batch_add(pin_sink *sink, vfd_time time, host_levels levels);
void batch_flush(bench *b);

/* shared_nets.c: the checks of a unit that an earlier unit makes on the very same nets. */
vfd_check_set board_repeated_checks(const board *b, const board_unit *self,
                                    const vfd_checker *checker);

/* compare.c */
void compare_rtl(bench *b, unit *u, vfd_time time);
void compare_probe(bench *b, unit *u, vfd_time time, vfd_outputs levels, vfd_outputs unknown);
void compare_finish(bench *b, unit *u, vfd_time source_end, vfd_time rtl_end);

/* power_up.c */
void power_up_start(bench *b, unit *u, vfd_time time);
void power_up_sample_links(bench *b);
void power_up_step(bench *b, unit *u, vfd_time time);

/* expect.c */
void expect_check(pin_sink *sink, vfd_time time, const expectation *e);

#endif
