/* A source's own ports in the VCD. Their changes come before the bench's steps of the same time,
 * and on an idle bus long before, so they wait their turn in a temporary file. */
#ifndef TB_REPORTS_WAVE_PORT_QUEUE_H
#define TB_REPORTS_WAVE_PORT_QUEUE_H

#include "bench/source_ports.h"
#include "io/error.h"
#include <stdio.h>

#define PORT_SCOPE "design"

typedef struct {
    const source_ports *ports; /* null if the source has none */
    FILE *writer, *reader;
    uint64_t waiting;
    vfd_time oldest; /* the time of the first change that is waiting */
} port_queue;

/* Declares the ports in `vcd`, and listens to them. */
bool port_queue_open(port_queue *q, source_ports *ports, FILE *vcd, error *err);

/* Writes the oldest change. */
void port_queue_pop(port_queue *q, FILE *vcd);

bool port_queue_check(const port_queue *q, error *err); /* that no change was lost */
void port_queue_close(port_queue *q);

#endif
