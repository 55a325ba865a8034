/* One run, with all that the reports say about it. */
#ifndef TB_REPORTS_REPORT_H
#define TB_REPORTS_REPORT_H

#include "bench/pin_map.h"
#include "bench/result.h"
#include "bench/supplies.h"
#include "bench/words.h"
#include "display/tube_result.h"
#include "reports/plot/recorder.h"
#include <stdio.h>

/* What the checks and the reports need to know of a run's source. */
typedef struct {
    bool scripted;   /* it says for itself what it checks, and by which line */
    bool random;     /* it sends nonsense on purpose, from a seed */
    bool from_board; /* it is someone's board or design, whose signals are mapped to pins */
} source_traits;

typedef struct {
    const char *file;
    source_traits source;
    vfd_corner corner;
    const char *variant; /* the flags that tell it from other runs of its file; may be null */
    vfd_time margin;     /* by which the least times between inputs were raised */
    double seconds;      /* that it took */
    char *error;         /* why it could not run; nothing below holds then */
    board board;
    result result;
    pin_map map;
    const char *stimulus; /* the file that has the expectations, if that is not `file` */
    const char *replica;  /* the first file of --rtl, or null */
    const vfd_chip *replica_of;
    vfd_time sample_period;
    vfd_time time_grid; /* with no sample period: the step that all the edges keep to, or 0 */
    bool running;       /* the chips held data at the start */
    recorder *recorder; /* may be null */
    word_list words;
    tube_result *tube; /* null if the run has none */
    char *plot;        /* a sentence on what --plot drew */
    char *save_file;   /* GTKWave's, if a waveform was written */
    uint64_t seed;     /* of a random source */
    char *reproduce;
} report;

typedef enum { VERDICT_PASS, VERDICT_FAIL, VERDICT_ERROR } verdict; /* also the exit status */

typedef struct {
    size_t of[VERDICT_ERROR + 1];
} verdict_counts;

verdict report_verdict(const report *r);
verdict_counts count_verdicts(const report *reports, size_t count);
void report_free(report *r);

/* What does not fail a run, and yet keeps a pass from being the whole story. */
typedef struct {
    size_t warnings; /* but for those that a vector expected */
    size_t undecided;
} caveats;

void add_caveats(caveats *sum, const report *r);
label describe_caveats(caveats d); /* "2 warnings and 1 undecided limit"; empty if there are none */

/* The first mismatch in a sentence, which the caller frees. */
char *describe_mismatch(const report *r);

typedef struct {
    bool margins; /* the table of limits, for vectors too */
    bool colour;
} text_style;

void write_text(FILE *out, const report *r, text_style style);
void write_heading(FILE *out, const report *r, bool colour); /* its first line */
void write_volts(FILE *out, const report *r);
void write_power(FILE *out, const report *r);
void write_words(FILE *out, const report *r);
void write_summary(FILE *out, const report *reports, size_t count);
void write_json(FILE *out, const report *reports, size_t count);
void write_junit(FILE *out, const report *reports, size_t count);

#endif
