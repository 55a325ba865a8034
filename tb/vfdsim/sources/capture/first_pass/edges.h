/* Finds the edges of a trace, with hysteresis, and times them between its samples. */
#ifndef TB_SOURCES_CAPTURE_FIRST_PASS_EDGES_H
#define TB_SOURCES_CAPTURE_FIRST_PASS_EDGES_H

#include "sources/capture/first_pass/swing.h"

typedef struct {
    bool rises;
    vfd_time began, time, ended; /* at the gate that it left, the middle, and the other gate */
    bool whole;                  /* the trace was there to see it begin */
} edge;

typedef struct {
    record_reader reader;
    gates gates;
    point last;
    edge next; /* as far as it has come */
    /* Pulses that settled past the middle, and went all the way back short of the gate. */
    uint64_t runts;
    vfd_time first_runt;
    vfd_time past_since; /* the first sample past the middle */
} edge_finder;

/* The first "edge" is the level at which the trace starts. False if the track is empty. */
bool edges_start(edge_finder *f, const signal_record *t, record_file *s, gates g, edge *first);
bool edges_next(edge_finder *f, edge *e);
void edges_free(edge_finder *f);

#endif
