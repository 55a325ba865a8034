/* Captures: VCD, FST, sigrok sessions and CSV, streamed as pin events. */
#ifndef TB_SOURCES_CAPTURE_CAPTURE_H
#define TB_SOURCES_CAPTURE_CAPTURE_H

#include "bench/events.h"
#include "bench/finding.h"
#include "bench/pin_map.h"
#include "bench/result.h"
#include "bench/trace.h"
#include <stdio.h>

typedef struct {
    const char *const *pins; /* each --pin, as PIN=SIGNAL */
    size_t pin_count;
    int64_t sample_millihertz; /* --sample-rate; 0 if not given */
    const char *time_unit;     /* --time-unit, for a file that states none: "1ns", "samples" */
    FILE *progress;            /* where a long read shows its progress, or null */
    const char *time_column;   /* --time-column: a title, a number from 1, "none"; or null */
    uint64_t header_row;       /* --header-row: a line from 1, or NO_HEADER_ROW; 0 if not given */
    const char *const *joined; /* --join: all the files, of which the first gives its name */
    size_t joined_count;
} capture_options;

#define NO_HEADER_ROW UINT64_MAX

typedef struct capture capture;

/* Reads the header. The path "-" is standard input. Returns null on failure. */
capture *capture_open(const char *path, const capture_options *options, error *err);

/* Whether the file holds a recording, even a damaged one or one in a format that we do not read. */
bool is_capture(const char *path);

/* Maps signals to the board's pins, and fills in its `driven` and its units' `probed`. A CSV or
 * a trace is read to its end here, since only all of it shows how it was sampled. */
bool capture_map(capture *c, board *b, pin_map *map, error *err);

vfd_time capture_sample_period(const capture *c); /* 0 if the capture is exact, or does not say */

/* After playing one that states no rate: the step that all its edges keep to, as an analyser's
 * samples would; 0 if there is none. */
vfd_time capture_time_grid(const capture *c);

/* Whether an instrument recorded it, which seldom sees a power-up, and not a simulator. */
bool capture_is_measured(const capture *c);

/* Whether it is the dump of a bench that tells our checker that the outputs have no delays. */
bool capture_has_no_delays(const capture *c);

/* Has capture_play tell `traces` the volts on the host's pins, if the capture holds any. */
void capture_send_traces(capture *c, trace_sink *traces);

/* Streams the rest into `sink`, `end` included. Warnings about the file go to `notes`. */
bool capture_play(capture *c, pin_sink *sink, findings *notes, error *err);

/* After that, takes back the outputs that were mapped by their names and were z throughout. */
void capture_unmap_open_outputs(const capture *c, board *b, pin_map *map);

/* Adds to `r` the limits on how long an edge may take, for the pins that have a trace. */
void capture_time_edges(capture *c, result *r);

void capture_close(capture *c);

#endif
