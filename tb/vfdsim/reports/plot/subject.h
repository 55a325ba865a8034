/* The figures that a clip can give. Each is framed with `context` changes on each side of its
 * subject, and is not yet laid out. Each is null if the clip does not reach its subject. */
#ifndef TB_REPORTS_PLOT_SUBJECT_H
#define TB_REPORTS_PLOT_SUBJECT_H

#include "bench/result.h"
#include "reports/plot/figure.h"

/* The first violation of `check`. */
figure *figure_of_violation(const board *b, const clip *c, const vfd_check *check,
                            unsigned context);

/* An edge of `check` that was too slow, and began at `start`. */
figure *figure_of_slow_edge(const board *b, const clip *c, const vfd_check *check, vfd_time start);

figure *figure_of_mismatch(const board *b, const clip *c, const mismatch *m, unsigned context);

/* What the run made of the times that it measured. */
typedef struct {
    const result *result;
    vfd_time sample_period;
} evidence;

/* All the pins in `s`, or around it if it is an instant, with the tightest time of each limit that
 * shows there. */
figure *figure_of_span(const board *b, const clip *c, const evidence *e, span s, unsigned context);

#endif
