/* Shows the pins around a failure: in the text report, and as the picture of --plot. */
#ifndef TB_REPORTS_PLOT_PLOT_H
#define TB_REPORTS_PLOT_PLOT_H

#include "bench/result.h"
#include "reports/plot/plot_history.h"

/* Each prints nothing if `r` is null, or if the fault began before what it kept. */
void plot_print_violation(const recorder *r, const board *b, const limit_row *row, FILE *out);
void plot_print_mismatch(const recorder *r, const board *b, const mismatch *m, FILE *out);

/* Whether the picture's format can be told from `path`. */
bool plot_check_path(const char *path, error *err);

/* Reads "2us" or "2us..5us". */
bool plot_read_span(const char *text, span *s, error *err);

/* A run that has ended. */
typedef struct {
    const char *file;
    vfd_corner corner;
    vfd_time sample_period;
    const board *b;
    const result *result;
    const recorder *recorder;
    plot_history *plot_history;
    const span *at; /* null for the first failure */
} plot_source;

/* Returns a sentence on what it drew, which the caller frees, or null on failure. */
char *plot_write(const plot_source *from, const char *path, error *err);

#endif
