/* The Icarus runner. A stimulus goes through the bench with the C models, which gives what must
 * happen, and then through a generated Verilog bench, which must do the same. */
#ifndef TB_ICARUS_ICARUS_H
#define TB_ICARUS_ICARUS_H

#include "bench/bench.h"
#include <stdio.h>

/* How long the Verilog bench runs on after the stimulus: more than any delay or allowance. */
#define SETTLING_TIME VFD_NS(20000)

/* A unit's outputs, with one entry for each time at which they end up changed. */
typedef struct {
    struct sample {
        vfd_time time;
        vfd_outputs levels, unknown;
    } *samples;
    size_t count;
} history;

void history_add(history *h, struct sample s);

typedef struct {
    history outputs;
    vfd_outputs first_probed;
    /* The bench measures shared pins on one unit only, but each has its own Verilog checker. */
    vfd_checker intervals;
    uint64_t path_violations[VFD_MAX_CHECKS];
    bool wrong, wrong_at_end; /* an output had a wrong value; or never came, which is seen last */
} unit_record;

/* Sits between a source and the bench. It writes the stimulus file, and notes what must happen. */
typedef struct {
    pin_sink sink, *bench;
    struct recorder_observer_state {
        observer observer;
        void *recorder;
    } text_reader;
    const board *board;
    FILE *stimulus;
    vfd_time time;
    bool started, ended;
    bool pins_only;    /* the vector's expectations are dropped, and so are its supplies */
    host_levels first; /* the levels at time 0 */
    unit_record *units;
    result result;
    struct bus *bus; /* these give the warnings that a vector may expect */
    struct contention *contention;
} recorder;

void recorder_open(recorder *r, const board *b, bench_options options, FILE *stimulus);
void recorder_free(recorder *r);

typedef struct {
    pin_sink sink, *next;
    const vfd_chip *chip;
    unsigned short seed[3];
    vfd_state state;
    vfd_outputs ideal, shown;
    vfd_time time;
} faulty_part;

/* Probes all outputs of `unit`, which is u0 with the default wiring. Returns the sink for
 * random_play to feed. */
pin_sink *faulty_part_insert(faulty_part *f, board_unit *unit, uint64_t seed, pin_sink *next);

typedef struct {
    vfd_corner corner;
    bool checkers;
    host_levels high_at_first; /* host pins that are to start high with no edge, for any RTL */
} bench_plan;

/* The Verilog bench reads `stimulus` and writes `trace`, and with +vcd the pins of u0 as `u0.vcd`.
 */
void write_bench(FILE *out, const board *b, bench_plan plan);

/* Whether unit `u` has a Verilog checker. */
bool is_checked(const board *b, bench_plan plan, unsigned u);

/* Whether the Verilog bench's trace agrees with the record. */
bool trace_agrees(FILE *trace, const recorder *r, bench_plan plan, error *err);

typedef struct {
    const char *work, *sources, *overrides, *models;
    uint64_t random_events, seed;
    bool vcd, checkers, faulty;
} settings;

typedef struct {
    uint64_t events;
    /* The Verilog has no supplies, volts or tube. A vector about those plays its pins on powered
     * chips, where the two simulators must still agree. */
    bool pins_only;
} case_summary;

/* Runs one file at one corner. */
bool run_case(const settings *s, const char *file, vfd_corner corner, case_summary *summary,
              error *err);

#endif
