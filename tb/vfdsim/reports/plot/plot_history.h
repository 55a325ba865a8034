/* For --plot: all the steps of u0, and all the samples of the traces, in temporary files. What is
 * worth drawing is known only when the run has ended, and memory must stay flat until then. */
#ifndef TB_REPORTS_PLOT_PLOT_HISTORY_H
#define TB_REPORTS_PLOT_PLOT_HISTORY_H

#include "bench/trace.h"
#include "reports/plot/figure.h"

typedef struct plot_history plot_history;

plot_history *plot_history_open(const board *b); /* null on failure */
observer *plot_history_observer(plot_history *s);
trace_sink *plot_history_traces(plot_history *s);

/* The run has ended. Fails if the files could not be written. */
bool plot_history_finish(plot_history *s, error *err);

/* When the first word was latched; failing that, when the clock first rose, or the run began. */
vfd_time plot_history_first_word(const plot_history *s);

/* The steps in `wanted`, or around it if it is an instant. False if they are too many. */
bool plot_history_clip(plot_history *s, span wanted, clip *c);

/* When the edge of host pin `pin` that ended at `end` passed 10 % of its swing. */
vfd_time plot_history_edge_start(plot_history *s, unsigned pin, bool rising, vfd_time end);

/* Gives each lane of a figure that is laid out its trace, if its pin has one. */
void plot_history_fill_traces(plot_history *s, figure *f);
bool plot_history_has_traces(const plot_history *s);

void plot_history_close(plot_history *s);

#endif
