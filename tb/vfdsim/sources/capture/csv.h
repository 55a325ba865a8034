/* The parts of the CSV reader. Errors give the cause alone. */
#ifndef TB_SOURCES_CAPTURE_CSV_H
#define TB_SOURCES_CAPTURE_CSV_H

#include "sources/capture/reader.h"

enum { COLUMN_LIMIT = 4096 };
#define NO_COLUMN SIZE_MAX

typedef struct {
    char *cells[COLUMN_LIMIT + 1]; /* unquoted and trimmed */
    size_t count; /* up to the last that is not empty; past the limit if too many */
} csv_row;

typedef struct {
    capture *capture;
    char delimiter;
    size_t width;       /* columns in the header */
    size_t time_column; /* or NO_COLUMN, if each row is a sample */
    size_t *columns;    /* each wire's */
    char *first_row;    /* which was read to find the header */
    bool typed;         /* sigrok has said that each column is a channel */

    bool counts_samples; /* the time column holds sample numbers */
    int64_t sigrok_step; /* or else, if this is not 0, goes up by this much for each sample */
    char point;          /* the decimal mark, once a time has shown it */
    bool dated;          /* the times are ISO 8601, and count from the first: */
    int64_t first_second;
    vfd_time first_fraction;

    csv_row row, other;
} csv;

/* Cuts up `line` in place. */
void csv_split(char *line, char delimiter, csv_row *row);

bool csv_is_comment(const char *line);

/* A spreadsheet may have made a level into 1.00 or TRUE. */
logic_level csv_level(const char *cell);

/* Finds the header and the first row, and declares the columns. */
bool csv_read_header(csv *f, error *err);

/* Whether `title` is that of a time column. `unit` gets a factor of 0 if it names none. */
bool csv_time_title(const char *title, time_unit *unit, bool *counts_samples);

/* Takes the kind of time from the first row's, and settles the time base. */
void csv_first_time(csv *f, const char *cell, bool from_sigrok);

bool csv_time(csv *f, const char *cell, vfd_time *time, error *err);

#endif
