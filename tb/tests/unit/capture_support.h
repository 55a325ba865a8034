/* Plays a capture into a sink that writes down what it hears. */
#ifndef TB_TESTS_CAPTURE_SUPPORT_H
#define TB_TESTS_CAPTURE_SUPPORT_H

#include "sources/capture/capture.h"
#include "unit/support.h"

typedef struct {
    const char *chip;    /* max6920 if null */
    unsigned chain;      /* 1 if 0 */
    const char *wire[2]; /* an input, and what board_wire puts it on */
    const char *pins;    /* the --pin flags, with a '|' between them */
    int64_t hertz;
    const char *time_unit;
    FILE *progress;
    const char *time_column;
    uint64_t header_row;
} capture_setup;

/* Times are in ns. Levels are in hex: on a max6920, clk is 1, din 2, load 4 and blank 8. */
typedef struct {
    char events[2048]; /* "0:0 10:1 20:x2 20:u0=LEVELS/UNKNOWN 30:gap 30:0 40:end", or "" */
    char map[1024];    /* "clk=tb.SCK din=low" */
    char notes[1024];  /* "name: text" for each warning */
    error err;         /* its text is empty if the capture played */
    vfd_time sample_period;
    host_levels driven;
} recording;

/* These last until the next call. */
const recording *record_capture_file(const char *path, capture_setup setup);
const recording *record_text(const char *text, capture_setup setup); /* in a file named "t" */
const char *list_file(const char *path, const char *chip);           /* or the error */

/* The arguments after the text are members of a capture_setup. */
#define RECORD(text, ...) record_text(text, (capture_setup){__VA_ARGS__})

#define assert_events(r, expected) assert_events_of(r, expected, __LINE__)
#define assert_refused(r, cause) assert_refusal_of(r, cause, __LINE__)
void assert_events_of(const recording *r, const char *expected, int line);
void assert_refusal_of(const recording *r, const char *cause, int line);

/* `head`, then `count` times `part`, then `tail`. It lasts until the next call. */
const char *repeated(const char *head, const char *part, size_t count, const char *tail);

/* Packs the bytes with gzip, and writes all but the last `cut` bytes of that. */
const char *scratch_gzip(const char *name, const void *bytes, size_t size, size_t cut);

#define VCD_PINS                                                                                   \
    "$var wire 1 c clk $end $var wire 1 d din $end $var wire 1 l load $end "                       \
    "$var wire 1 b blank $end "
#define VCD_HEAD "$timescale 1ns $end " VCD_PINS "$enddefinitions $end\n"
#define VCD_START VCD_HEAD "#0 0c 0d 0l 0b\n"

#endif
