/* Finds where a trace comes to rest between its two usual levels, as it does when two outputs
 * drive one line. */
#ifndef TB_SOURCES_CAPTURE_FIRST_PASS_PLATEAU_H
#define TB_SOURCES_CAPTURE_FIRST_PASS_PLATEAU_H

#include "sources/capture/first_pass/swing.h"

typedef struct {
    uint64_t count;
    vfd_time first;
    swing worst; /* the usual swing, narrowed to the highest low and the lowest high */
} plateaus;

/* Only a rest between the chip's thresholds counts. `period` is the time between samples. */
plateaus plateaus_find(const signal_record *t, record_file *file, swing usual, thresholds chip,
                       vfd_time period);

#endif
