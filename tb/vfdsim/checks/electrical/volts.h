/* The levels of the host's pins, from --host-volts or from a trace, and what follows from them. */
#ifndef TB_CHECKS_ELECTRICAL_VOLTS_H
#define TB_CHECKS_ELECTRICAL_VOLTS_H

#include "bench/events.h"
#include "bench/levels.h"
#include "bench/result.h"
#include "bench/trace.h"

typedef struct {
    trace_sink sink;
    observer observer; /* for a vector that expects one of its findings */
    const board *b;
    result *result;
    bool checked;
    trace_sink *plot; /* hears the traces too; may be null */
} host_volts;

/* `host_mv` is the high level of each pin that has no trace; 0 if it is not known. The caller frees
 * the result. */
host_volts *volts_open(unsigned host_mv, const board *b, result *r);

/* Passes the traces on to `plot`. */
void volts_forward(host_volts *v, trace_sink *plot);

/* The supplies, the links and the host's levels. Only the first call does anything. */
void volts_check(host_volts *v);

#endif
