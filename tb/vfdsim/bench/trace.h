/* How the volts of an oscilloscope's capture leave their source. */
#ifndef TB_BENCH_TRACE_H
#define TB_BENCH_TRACE_H

#include "bench/board.h"

/* Hears the samples of each host pin that has a trace. An implementation has this as its first
 * member. */
typedef struct trace_sink trace_sink;
struct trace_sink {
    /* Once for each such pin, before its samples: the volts at which it settles, without noise or
     * overshoot. A level that the pin never takes is NAN. `pin` is an index of board.pins. */
    void (*levels)(trace_sink *sink, unsigned pin, double low, double high);
    /* Each sample, in order of time. Null if the samples are not wanted. */
    void (*sample)(trace_sink *sink, unsigned pin, vfd_time time, double volts);
};

#endif
