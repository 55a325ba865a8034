/* One run: a source joined to the bench, and the bench to its sinks. Each source is a row in
 * sources.c, and each sink a row in sinks.c. */
#ifndef TB_CLI_JOB_H
#define TB_CLI_JOB_H

#include "bench/bench.h"
#include "bench/source_ports.h"
#include "cli/commands.h"
#include "io/output.h"
#include "reports/word_file.h"

typedef struct {
    const options *options;
    report *report;
    const char *vcd; /* may be null */
    bench_options setup;
    error err;

    /* What the rows keep between their calls. */
    struct vector *vector;
    struct capture *capture;
    struct design *design;
    struct replica *replica;
    source_ports *ports; /* null if the source has none */
    struct wave *wave;
    struct learner *learner;
    struct plot_history *plot_history;
    bus *bus; /* null in a random run */
    output words;
    word_file word_file;
} job;

/* In both kinds of row, a call that returns false leaves the cause in `err`. `close` always comes,
 * even if `open` failed or was never reached. */
typedef struct {
    bool (*build)(job *j); /* fills in the report's board */
    bool (*open)(job *j);  /* may be null; maps the pins, and fills in its own part of `setup` */
    bool (*play)(job *j, pin_sink *sink);
    bool (*finish)(job *j); /* may be null */
    void (*close)(job *j);  /* likewise */
} source_row;

typedef struct {
    bool (*wire)(job *j);   /* may be null; adds pins to the board, before the source opens */
    bool (*open)(job *j);   /* may be null; does nothing unless the options ask for it */
    bool (*finish)(job *j); /* after a run that reached its end */
    void (*close)(job *j);  /* may be null */
} sink_row;

extern const source_row job_sources[]; /* by the report's kind */
extern const sink_row job_sinks[];     /* ends on a null `finish` */

void job_observe(job *j, observer *o);

#endif
