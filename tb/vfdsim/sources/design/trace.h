/* --trace: the signals inside the design. Verilator writes a VCD of them, which is read as it comes
 * and passed on to our own waveform. */
#ifndef TB_SOURCES_DESIGN_TRACE_H
#define TB_SOURCES_DESIGN_TRACE_H

#include "bench/source_ports.h"
#include "sources/design/instance.h"

typedef struct {
    instance *instance; /* null if nothing is traced */
    source_ports *ports;
    size_t port_count;   /* of its items, those that are the top module's ports */
    GHashTable *by_code; /* a GArray of items for each of Verilator's codes */
    GStringChunk *names;
    GPtrArray *scopes; /* that are open in the header */
    GString *line;
    vfd_time time;
} trace;

/* Adds the signals to `ports`, if the design was built to trace. */
void trace_open(trace *t, instance *in, source_ports *ports);

/* Tells of those that have changed. */
void trace_tell(trace *t, vfd_time time);

void trace_close(trace *t);

#endif
