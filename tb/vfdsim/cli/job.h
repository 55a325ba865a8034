/* One run: a source feeds the bench, observers watch it, judges weigh what they saw, and writers
 * put that in files. Each of those is a row, in the file of that name. */
#ifndef TB_CLI_JOB_H
#define TB_CLI_JOB_H

#include "bench/bench.h"
#include "bench/source_ports.h"
#include "checks/bus/bus.h"
#include "checks/electrical/volts.h"
#include "cli/commands.h"
#include "io/output.h"
#include "reports/word_file.h"

typedef struct {
    const options *options;
    const source_row *source;
    report *report;
    const char *vcd;       /* may be null */
    const char *tube_file; /* from --tube, or else from a vector; may be null */
    bench_options setup;
    error err;

    /* What the rows keep between their calls. */
    struct vector *vector;
    struct capture *capture;
    struct design *design;
    struct replica *replica;
    source_ports *ports; /* null if the source has none */
    struct tube *tube;
    struct repairs *repairs;
    struct wave *wave;
    struct learner *learner;
    struct plot_history *plot_history;
    host_volts *volts;
    struct supply_check *supply_check;
    struct contention *contention;
    struct loads *loads;
    bus *bus; /* null in a random run */
    output words;
    word_file word_file;
} job;

/* In every kind of row, a call that returns false leaves the cause in `err`, and any call but
 * `build` and `play` may be null. `close` always comes, even if `open` failed or was never reached.
 */
struct source_row {
    source_traits traits;
    bool is_design;        /* --top, --param and --set are about it, and not about a replica */
    bool (*build)(job *j); /* fills in the report's board */
    bool (*open)(job *j);  /* maps the pins, and fills in its own part of `setup` */
    bool (*play)(job *j, pin_sink *sink);
    bool (*finish)(job *j);
    void (*close)(job *j);
};

typedef enum {
    WIRE,   /* adds pins to the board, before the source opens */
    OPEN,   /* does nothing unless the options ask for it */
    FINISH, /* after a run that reached its end */
    PHASES
} job_phase;

typedef struct {
    bool (*at[PHASES])(job *j);
    void (*close)(job *j);
} job_row;

typedef struct {
    const job_row *rows;
    size_t count;
} job_table;

/* Each phase goes through the three in this order, and through their rows in order. */
extern const job_table job_observers, job_judges, job_writers;

void job_observe(job *j, observer *o);

#endif
