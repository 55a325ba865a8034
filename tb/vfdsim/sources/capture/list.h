/* What a capture holds, as `vfdsim signals` lists it. */
#ifndef TB_SOURCES_CAPTURE_LIST_H
#define TB_SOURCES_CAPTURE_LIST_H

#include "sources/capture/capture.h"
#include "sources/mapping/lookup.h"
#include "sources/mapping/player.h"

/* It lasts as long as its capture. */
typedef struct {
    const contents *contents;
    const tally *tallies; /* by wire */
    vfd_time start, end, sample_period;
    const char *time_flag; /* that would give the file a time base; null if it has one */
} signal_list;

/* In place of capture_map and capture_play: reads the whole file, and prints its signals. */
bool capture_list(capture *c, FILE *out, signal_list *list, error *err);

/* A signal's path, with its range. */
selection_name declared_name(const channel *c);

#endif
