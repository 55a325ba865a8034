/* What the readers of the formats share. */
#ifndef TB_SOURCES_CAPTURE_READER_H
#define TB_SOURCES_CAPTURE_READER_H

#include "io/text.h"
#include "sources/capture/capture.h"
#include "sources/capture/player.h"
#include "sources/capture/progress.h"
#include "sources/capture/timebase.h"

/* Errors come with their file and place. `close` follows `open` even if that failed. */
typedef struct {
    const char *name;
    bool (*open)(capture *c, error *err); /* fills in the contents and the time base */
    bool (*play)(capture *c, error *err); /* gives every value to the player */
    void (*close)(capture *c);
} capture_format;

extern const capture_format vcd_format, fst_format, sr_format, csv_format;

struct capture {
    char *path;
    capture_options options;
    stream *source;
    text_reader *text; /* if there is one, it owns the source */
    const capture_format *format;
    void *state; /* the format's own */

    contents contents;
    time_unit unit;
    int64_t millihertz;    /* the sample rate; 0 if there is none */
    const char *untimed;   /* why there is no time base, or null */
    const char *time_flag; /* and the flag that would give one */

    player player;
    const board *board;
    progress progress;
    findings notes;
};

/* What the file states wins over a flag, with a warning if they differ. */
void capture_states_rate(capture *c, int64_t millihertz);
void capture_states_unit(capture *c, time_unit unit);

/* If neither the file nor a flag gave one, the capture can be listed but not played. */
void capture_needs_rate(capture *c, const char *why);
void capture_needs_unit(capture *c, const char *why);

/* The file stops short, at `line` if that is not 0. Returns true, as it is checked up to there. */
bool capture_was_cut(capture *c, uint64_t line);

/* Gives all the values to the player. */
bool capture_read(capture *c, error *err);

#endif
