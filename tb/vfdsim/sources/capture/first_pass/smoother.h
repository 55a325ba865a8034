/* Turns the trace of a supply, or of an analog input, into steps that leave out its noise. */
#ifndef TB_SOURCES_CAPTURE_FIRST_PASS_SMOOTHER_H
#define TB_SOURCES_CAPTURE_FIRST_PASS_SMOOTHER_H

#include "sources/capture/first_pass/signal_record.h"

/* The trace is averaged over blocks of time, and takes a step when a block is further than `band`
 * from the last step. Values are microvolts. */
typedef struct {
    record_reader reader;
    point last, ahead; /* the samples on either side of `block` */
    bool more;         /* there is one ahead */
    vfd_time block, width;
    int32_t band;
    point step; /* the last */
} smoother;

/* False if the trace is empty. Otherwise `first` is the level at which it starts. */
bool smoother_start(smoother *s, record_reader trace, vfd_time sample_period, int32_t band,
                    point *first);
bool smoother_next(smoother *s, point *step);
void smoother_free(smoother *s);

#endif
