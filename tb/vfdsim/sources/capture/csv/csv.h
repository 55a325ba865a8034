/* The parts of the CSV reader. Errors give the cause alone. */
#ifndef TB_SOURCES_CAPTURE_CSV_CSV_H
#define TB_SOURCES_CAPTURE_CSV_CSV_H

#include "sources/capture/csv/digits.h"
#include "sources/capture/csv/layout.h"
#include "sources/capture/reader.h"
#include "sources/capture/sigrok.h"

enum { COLUMN_LIMIT = 4096, CSV_WIRE_LIMIT = 2 * COLUMN_LIMIT };
#define NO_COLUMN SIZE_MAX
#define DIGITS "0123456789"

typedef struct {
    char *cells[COLUMN_LIMIT + 1]; /* unquoted and trimmed */
    size_t count; /* up to the last that is not empty; past the limit if too many */
} csv_row;

static inline const char *csv_cell(const csv_row *row, size_t column) {
    return column < row->count ? row->cells[column] : "";
}

/* The first three are the bits in a digit. */
typedef enum {
    RADIX_BINARY = 1,
    RADIX_OCTAL = 3,
    RADIX_HEX = 4,
    RADIX_UNSIGNED,
    RADIX_SIGNED,
    RADIX_UNSTATED /* binary or hex */
} radix;

/* Where a wire's values stand: in a column of its own, or as one bit of a bus. */
typedef struct {
    size_t column;
    uint32_t bit, width;
    radix radix;
    bool volts; /* the header says so, and that a cell counts ten to the `power` of them */
    int power;

    uint64_t ones, others; /* the cells that hold 1, and those that hold neither 0 nor 1 */
    uint64_t other_line;   /* the first of those */
    char other[41];
    uint64_t empty, longest_empty; /* rows with no value: up to now, and between two values */
} csv_wire;

static inline void csv_has_value(csv_wire *w) {
    w->longest_empty = w->empty > w->longest_empty ? w->empty : w->longest_empty;
    w->empty = 0;
}

/* A few stray numbers among the ones are damage. */
static inline bool csv_holds_volts(const csv_wire *w) {
    return w->volts || (w->others > w->ones && w->others > 1);
}

typedef struct {
    capture *capture;
    const csv_layout *layout;
    char delimiter;
    size_t width;                     /* columns in the header */
    size_t time_column;               /* or NO_COLUMN, if each row is a sample */
    size_t window_column, gap_column; /* or NO_COLUMN */
    csv_wire *wires;
    char *first_row; /* which was read to find the header */
    bool from_sigrok;

    bool counts_samples; /* the time column holds sample numbers */
    vfd_time origin;     /* the time of sample 0 */
    int64_t sigrok_step; /* if this is not 0, the numbers go up by this much for each sample */
    char point;          /* the decimal mark, once a time has shown it */
    bool own_units;      /* each time has its unit after it */
    bool dated;          /* the times are ISO 8601, and count from the first: */
    int64_t first_second;
    vfd_time first_fraction;
    digits digits, scientific; /* of all the times, and of those with a capital E */

    csv_row row, other;
} csv;

/* cell.c */

void csv_split(char *line, char delimiter, csv_row *row); /* cuts up `line` in place */
bool csv_is_comment(const char *line);
bool csv_is_one_of(const char *word, const char *list); /* "a|b", in any case; may be null */
bool csv_is_value(const char *cell);                    /* a level, a number or a time */
bool csv_read_number(const char *text, double *value);  /* at its start */
bool csv_volts_unit(const char *text, int *power);

typedef enum { CELL_BAD, CELL_VALUE, CELL_EMPTY, CELL_CLIPPED } cell_kind;

/* Gives the value as the first pass takes it, or the sign of one that is clipped. */
cell_kind csv_read_cell(const csv_wire *w, const char *cell, int32_t *value);

/* What the present row says of a wire. */
typedef struct {
    uint32_t wire;
    size_t column;
    cell_kind kind;
    int32_t value;
} reading;

/* plain.c */

bool csv_may_be_plain(const csv *f, const reading *readings, size_t count);

/* Reads a row of bare numbers that is not before `*time`, and moves that on. `row` is its number,
 * from 0. False for any other row, and for every fault. */
bool csv_read_plain(csv *f, const char *at, int64_t row, reading *readings, size_t count,
                    vfd_time *time);

/* header.c */

/* What stands above the rows. Any of the three may have no cells. */
typedef struct {
    csv_row names, units;
    csv_row channels; /* sigrok's comment */
} csv_header;

/* Finds the header and the first row, and declares the columns. */
bool csv_read_header(csv *f, error *err);

void csv_split_row(const csv *f, char *line, csv_row *row); /* less the layout's margins */

/* The lines that follow, as far as they are at hand. The caller frees `copy`. */
typedef struct {
    char *copy, *rest;
} csv_lookahead;

csv_lookahead csv_look_ahead(const csv *f);
bool csv_next_ahead(csv *f, csv_lookahead *ahead); /* into `other` */

/* columns.c */

/* `under_names` says that the columns are named above it, so that a few cells may be anything. */
bool csv_is_units_row(const csv_row *row, bool under_names);
bool csv_declare_columns(csv *f, const csv_header *h, error *err); /* `row` is the first row */

/* time.c */

bool csv_time_unit(const char *name, time_unit *unit);

/* Whether `title` is that of a time column. `unit` gets a factor of 0 if it names none. */
bool csv_time_title(const char *title, time_unit *unit, bool *counts_samples);

/* Takes the sample rate from the first column, whose title is as "time unit: ns". */
void csv_read_pace(csv *f, const char *title);

/* Takes the kind of time from the first row's, and settles the time base. */
void csv_first_time(csv *f, const char *cell);

static inline void csv_count_digits(csv *f, const numeral *time, time_unit unit) {
    digits_add(&f->digits, time, unit);
    if (time->exponent == 'E')
        digits_add(&f->scientific, time, unit);
}

bool csv_time(csv *f, char *cell, vfd_time *time, error *err);
bool csv_sample_time(const csv *f, int64_t sample, vfd_time *time, error *err);
bool csv_counted_time(const csv *f, int64_t count, vfd_time *time,
                      error *err); /* of a column that counts */

#endif
