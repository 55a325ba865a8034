/* What a board's outputs did, with no wiring known: the different steady pictures of a run. */
#ifndef TB_TOOLS_LEARN_SCAN_PATTERNS_H
#define TB_TOOLS_LEARN_SCAN_PATTERNS_H

#include "bench/events.h"
#include "tools/learn/wires.h"

enum { MAX_TURNS = 64 };

/* The sets of wires that take turns to be on, in the order of the scan. */
typedef struct {
    wire_set turns[MAX_TURNS];
    unsigned turn_count;
    uint64_t seen;  /* in how many stretches of the run */
    wire_set grids; /* the wires that are known to be grids */
} scan_pattern;

typedef struct pattern_collector pattern_collector;

pattern_collector *pattern_collector_open(const wire_list *wires); /* `wires` outlives it */
observer *pattern_collector_observer(pattern_collector *c);

/* The run ended at `time`. Returns its patterns, the commonest first, with only these wires. */
const scan_pattern *pattern_collector_finish(pattern_collector *c, vfd_time time, wire_set wires,
                                             size_t *count);
void pattern_collector_close(pattern_collector *c);

#endif
