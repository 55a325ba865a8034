/* From a capture's time stamps and sample numbers to picoseconds. */
#ifndef TB_SOURCES_MAPPING_TIMEBASE_H
#define TB_SOURCES_MAPPING_TIMEBASE_H

#include "io/quantity.h"

/* A stamp counts `factor` times ten to the `power` picoseconds. */
typedef struct {
    int64_t factor;
    int power;
} time_unit;

bool parse_time_unit(const char *text, time_unit *unit); /* "10 ns", "us" */

/* Reads the number at `*text`, and moves past it. */
decimal_status read_stamp(const char **text, char point, time_unit unit, vfd_time *time);

/* Each sample's time is rounded by itself, so that no error adds up. */
bool sample_time(int64_t sample, int64_t millihertz, vfd_time *time, error *err);

/* Sets the error for a time past TIME_LIMIT, and returns false. */
bool time_overflows(error *err);
bool time_runs_backwards(vfd_time from, vfd_time to, error *err); /* likewise */

#endif
