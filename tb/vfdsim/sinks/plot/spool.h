/* For --plot: all the steps of u0, and all the samples of the traces, in temporary files. What is
 * worth drawing is known only when the run has ended, and memory must stay flat until then. */
#ifndef TB_SINKS_PLOT_SPOOL_H
#define TB_SINKS_PLOT_SPOOL_H

#include "harness/trace.h"
#include "sinks/plot/figure.h"

typedef struct spool spool;

spool *spool_open(const board *b, error *err); /* null on failure */
observer *spool_observer(spool *s);
trace_sink *spool_traces(spool *s);

/* The run has ended. Fails if the files could not be written. */
bool spool_finish(spool *s, error *err);

/* When the first word was latched; failing that, when the clock first rose, or the run began. */
vfd_time spool_first_word(const spool *s);

/* The steps in `wanted`, or around it if it is an instant. False if they are too many. */
bool spool_clip(spool *s, span wanted, clip *c);

/* When the edge of host pin `pin` that ended at `end` passed 10 % of its swing. */
vfd_time spool_edge_start(spool *s, unsigned pin, bool rising, vfd_time end);

/* Gives each lane of a figure that is laid out its trace, if its pin has one. */
void spool_fill_traces(spool *s, figure *f);
bool spool_has_traces(const spool *s);

void spool_close(spool *s);

#endif
