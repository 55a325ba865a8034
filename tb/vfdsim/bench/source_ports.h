/* Signals that a source has beside the pins, for the waveform to show. They do not pass through the
 * bench, so they may be told well before the steps of the same time. */
#ifndef TB_BENCH_SOURCE_PORTS_H
#define TB_BENCH_SOURCE_PORTS_H

#include <stdbool.h>
#include <stddef.h>
#include <vfd/pins.h>

typedef struct {
    struct source_port {
        const char *name;
        unsigned width;
        int left, right;
        const char *scope; /* the instances that it lies in, each followed by a space; or null */
        bool is_real, is_inner; /* the second is no port, but a signal inside the source */
    } *items;
    size_t count;

    /* Null unless someone listens. `bits` is a string of 0, 1 and z from the left, or a real
     * number. */
    void (*change)(void *listener, vfd_time time, size_t index, const char *bits);
    void *listener;
} source_ports;

#endif
