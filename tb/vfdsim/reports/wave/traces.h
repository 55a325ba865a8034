/* The signals of one unit, in the order that both files list them. */
#ifndef TB_REPORTS_WAVE_TRACES_H
#define TB_REPORTS_WAVE_TRACES_H

#include "bench/events.h"
#include "bench/result.h"
#include "bench/source_ports.h"
#include <stdio.h>

typedef enum { INPUTS, RTL, REF, PROBED, FLAGS, GROUPS } group;

typedef struct {
    group group;
    char name[40];
    char range[16]; /* "[20:1]", or "" */
    unsigned shift, width;
    uint64_t mask; /* the bits of the group's word that it shows; a flag shows if any is set */
} trace;

enum { MOST_TRACES = UNIT_MAX_INPUTS + 3 * 3 + VFD_MAX_CHECKS + 1 };

/* In the word of FLAGS, bit i is check i. */
#define MISMATCH_FLAG (UINT64_C(1) << VFD_MAX_CHECKS)

typedef struct {
    trace items[MOST_TRACES];
    unsigned count;
} trace_list;

extern const struct group_info {
    const char *scope, *title; /* the scope under the unit's, or null */
} groups[GROUPS];

void list_traces(trace_list *list, const board *b, unsigned unit);

/* `origin` and `end` are the run's times at the VCD's time 0 and at its end. */
void write_save_file(FILE *out, const char *vcd_path, const char *save_path, const board *b,
                     const source_ports *ports, const result *r, vfd_time origin, vfd_time end);

#endif
