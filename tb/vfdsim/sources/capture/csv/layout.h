/* What sets one writer's CSV apart. Whatever a layout leaves out is found from the file. */
#ifndef TB_SOURCES_CAPTURE_CSV_LAYOUT_H
#define TB_SOURCES_CAPTURE_CSV_LAYOUT_H

#include <stdbool.h>

typedef enum {
    FIRST_IS_ANYTHING,
    FIRST_IS_TIME,
    FIRST_IS_SAMPLE, /* its number */
    FIRST_IS_PACE, /* each row is the next sample, and a step other than 1 is the time between them
                    */
} first_column;

typedef struct {
    const char *writer;
    /* Shell patterns, either of which fits a line down to the first row. That line has lost its
     * spaces and quotes, and has commas between its cells. */
    const char *marks[2];
    first_column first;
    const char *unit;             /* of the time, where the header has none */
    const char *interval, *start; /* the settings that hold the time base, in seconds by default */
    const char *names;            /* the setting that names the channels, in place of a header */
    unsigned margin, stride;      /* of every `stride` columns, the first `margin` hold settings */
    const char *unused;           /* titles that are not signals, with '|' between them */
    const char *window;           /* the column that returns to 0 after a break in the recording */
    const char *gap;              /* and the one that is 1 there */
    bool decoded;                 /* it lists what a decoder found, and is no capture */
    bool sampled;                 /* the rows are evenly spaced samples */
    bool exact;                   /* they are a simulator's steps, and no samples at all */
    bool in_fpga;                 /* a bus is binary or hex, and a row of X is a break */
} csv_layout;

extern const csv_layout *const plain_layout;

/* The layout that `line` is a mark of, or else `so_far`. */
const csv_layout *csv_layout_marked(const char *line, const csv_layout *so_far);

#endif
