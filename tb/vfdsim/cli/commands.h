/* Each command returns the exit status. With status 2 the cause is in `err`, unless that is empty
 * because the command has printed it. */
#ifndef TB_CLI_COMMANDS_H
#define TB_CLI_COMMANDS_H

#include "cli/options.h"
#include "sinks/report.h"

verdict command_run(const options *o, error *err);
verdict command_random(const options *o, error *err);
verdict command_limits(const options *o, error *err);
verdict command_signals(const options *o, error *err);

/* Prints a cause on stderr. */
void complain(const char *cause);

/* Runs one file, or one random stimulus, as `r` says. `vcd` may be null. */
void run_job(const options *o, report *r, const char *vcd);

/* The waveform that --waves gives run `r`. The caller frees it. */
char *wave_path_for(const options *o, const report *r);

/* Whether every file to be written differs from every other, and from every input. */
bool check_paths(const options *o, char *const *vcds, size_t count, error *err);

#endif
