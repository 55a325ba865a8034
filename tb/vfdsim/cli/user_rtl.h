/* The user's own RTL in a job: a design that is its source, and a replica of one of its chips. */
#ifndef TB_CLI_USER_RTL_H
#define TB_CLI_USER_RTL_H

#include "cli/job.h"

/* Whether the operands of `run` are the files of one design. */
bool names_a_design(const options *o);

/* Whether the flags for the user's RTL fit the command. It builds nothing. */
bool check_rtl_options(const options *o, error *err);

/* The calls of a source's row. */
bool open_design(job *j);
bool play_design(job *j, pin_sink *sink);
void close_design(job *j);

/* These do nothing without --rtl. */
bool open_replica(job *j);
void close_replica(job *j);

/* The flags that name the replica, each after a space, for a shell. The caller frees them. */
char *replica_flags(const options *o);

#endif
