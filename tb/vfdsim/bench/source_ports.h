/* Signals that a source has beside the pins, for the waveform to show. They do not pass through the
 * bench, so they may be told well before the steps of the same time. */
#ifndef TB_BENCH_SOURCE_PORTS_H
#define TB_BENCH_SOURCE_PORTS_H

#include <stddef.h>
#include <vfd/pins.h>

typedef struct {
    struct source_port {
        const char *name;
        unsigned width;
        int left, right;
    } *items;
    size_t count;

    /* Null unless someone listens. `bits` is a string of 0 and 1, from the left. */
    void (*change)(void *listener, vfd_time time, size_t index, const char *bits);
    void *listener;
} source_ports;

#endif
