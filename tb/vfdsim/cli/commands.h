/* Each command returns the exit status. With status 2 the cause is in `err`, unless that is empty
 * because the command has printed it. */
#ifndef TB_CLI_COMMANDS_H
#define TB_CLI_COMMANDS_H

#include "cli/options.h"
#include "io/output.h"
#include "reports/report.h"

verdict command_run(const options *o, error *err);
verdict command_random(const options *o, error *err);
verdict command_limits(const options *o, error *err);
verdict command_signals(const options *o, error *err);
verdict command_learn(const options *o, error *err);
verdict command_export(const options *o, error *err);

/* Prints a cause on stderr. */
void complain(const char *cause);

typedef struct source_row source_row;
extern const source_row vector_source, capture_source, design_source, random_source;

/* Runs one file, or one random stimulus, as `r` says. `vcd` may be null. */
void run_job(const options *o, const source_row *source, report *r, const char *vcd);

/* The waveform that --vcd or --waves gives each run, or null. The caller frees them all. */
char **wave_paths(const options *o, const report *reports, size_t count);

/* Whether every file to be written differs from every other, and from every input. */
bool check_paths(const options *o, char *const *vcds, size_t count, error *err);
bool is_operand(const options *o, const char *path);

/* overwriting.c. An `option` names an output, as "--json" does, or is SAVE_FILE. */
#define SAVE_FILE "GTKWave's save file"
bool holds_anything(const char *path);
bool holds_output_of(const char *option, const char *path); /* from an earlier run */
bool may_replace(const char *option, const char *path, error *err);

enum { REPORT_FORMATS = 2 };
typedef struct {
    output of[REPORT_FORMATS];
} report_files;

/* They are opened before the runs, so that no time is spent on a report that cannot be written.
 * Until the runs end, an earlier report says that they did not. */
bool reports_open(report_files *files, const options *o, error *err);
bool reports_write(report_files *files, const options *o, const report *reports, size_t count,
                   error *err);
void reports_close(report_files *files);

/* Puts `cause` in place of the reports of an earlier run. */
void reports_withdraw(const options *o, const char *cause);

#endif
