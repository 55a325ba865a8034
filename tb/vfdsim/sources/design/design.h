/* The user's controller as a source: clocks it, and plays its outputs as the host's pins. */
#ifndef TB_SOURCES_DESIGN_DESIGN_H
#define TB_SOURCES_DESIGN_DESIGN_H

#include "bench/source_ports.h"
#include "sources/capture/capture.h"
#include "sources/design/rtl.h"

typedef struct {
    text_list clocks;     /* PORT=RATE */
    text_list resets;     /* PORT or !PORT */
    text_list settings;   /* PORT=VALUE */
    text_list pulls;      /* PORT=high or PORT=low */
    const char *stimulus; /* may be null */
    vfd_time duration;    /* 0 for that of the stimulus */
} design_options;

typedef struct design design;

/* `path` names it in messages. Of `capture`, the pins and the progress count. Maps the outputs as
 * capture_map does. Returns null on failure. */
design *design_open(const rtl *r, const char *path, const design_options *options,
                    const capture_options *capture, board *b, pin_map *map, error *err);

source_ports *design_ports(design *d);

/* The first line of its stimulus that expects something of a tube; 0 if there is none. */
uint64_t design_tube_line(const design *d);

/* Runs it into `sink`, `end` included. What was found in the design itself goes to `notes`. */
bool design_play(design *d, pin_sink *sink, findings *notes, error *err);

void design_close(design *d);

#endif
