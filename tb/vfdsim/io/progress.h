/* A line on a terminal that shows how far a long read has come. */
#ifndef TB_IO_PROGRESS_H
#define TB_IO_PROGRESS_H

#include <stdbool.h>
#include <stdio.h>
#include <vfd/pins.h>

typedef struct {
    FILE *out; /* or null, for no progress */
    const char *path;
    unsigned calls;
    double due; /* as seconds_now counts */
    bool shown;
} progress;

double seconds_now(void); /* on the monotonic clock */

/* Call it for each block that is read. With a negative fraction it shows the capture's time. */
void progress_show(progress *p, double fraction, vfd_time time);

void progress_clear(progress *p);

#endif
