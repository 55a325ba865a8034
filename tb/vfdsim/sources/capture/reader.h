/* What the readers of the formats share. */
#ifndef TB_SOURCES_CAPTURE_READER_H
#define TB_SOURCES_CAPTURE_READER_H

#include "io/progress.h"
#include "io/text.h"
#include "sources/capture/capture.h"
#include "sources/capture/first_pass/first_pass.h"
#include "sources/mapping/player.h"
#include "sources/mapping/timebase.h"

/* Errors come with their file and place. `close` follows `open` even if that failed. */
typedef struct {
    const char *name;
    bool (*open)(capture *c, error *err); /* fills in the contents and the time base */
    bool (*first_pass)(capture *c,
                       error *err);       /* may be null; may read the file into `first_pass` */
    bool (*play)(capture *c, error *err); /* if there is none, gives every value to the player */
    void (*close)(capture *c);
} capture_format;

extern const capture_format vcd_format, fst_format, sr_format, csv_format, join_format;

struct capture {
    char *path;
    capture_options options;
    stream *source;    /* null if it is joined from several */
    text_reader *text; /* if there is one, it owns the source */
    const capture_format *format;
    void *state;     /* the format's own */
    bool recognised; /* it is some kind of recording, whether or not it can be read */

    contents contents;
    time_unit unit;
    int64_t millihertz;    /* the sample rate; 0 if there is none */
    const char *untimed;   /* why there is no time base, or null */
    const char *time_flag; /* and the flag that would give one */
    bool counts_samples;   /* the stamps are sample numbers, whatever unit the file gives them */
    vfd_time time_step;    /* of a stamp's last digit; 0 if it is not known */
    bool coarse;           /* that step takes the place of the sample period */
    bool interpolated;     /* some edges were timed between samples */
    char *guesses;         /* lines for a listing, or null */

    first_pass *first_pass; /* or null */
    trace_sink *traces;

    player player;
    board *board;
    progress progress;
    findings notes;
};

/* What the file states wins over a flag, with a warning if they differ. */
void capture_states_rate(capture *c, int64_t millihertz);
void capture_states_unit(capture *c, time_unit unit);

/* If neither the file nor a flag gave one, the capture can be listed but not played. */
void capture_needs_rate(capture *c, const char *why);
void capture_needs_unit(capture *c, const char *why);

/* Warns if `time_step` is too coarse for the sample rate, or if there is no rate to say. */
void capture_check_time_step(capture *c);

/* After playing: fails if the edges cannot have been sampled at the rate. */
bool capture_check_rate(capture *c, error *err);

/* Notes something that the reader took the file to mean. */
PRINTF_LIKE(2) void capture_guesses(capture *c, const char *format, ...);

/* The file stops short, at `line` if that is not 0. Returns true, as it is checked up to there. */
bool capture_was_cut(capture *c, uint64_t line);

/* Once the player knows which wires it wants, and before they are read. */
bool capture_first_pass(capture *c, error *err);

/* Gives all the values to the player. */
bool capture_read(capture *c, error *err);

#endif
