/* A source's own ports in the VCD. Their changes come before the bench's steps of the same time,
 * and on an idle bus long before, so they wait their turn in a temporary file. */
#ifndef TB_REPORTS_WAVE_PORT_CHANGES_H
#define TB_REPORTS_WAVE_PORT_CHANGES_H

#include "bench/source_ports.h"
#include "io/record_file.h"
#include <stdio.h>

#define PORT_SCOPE "design"

typedef struct {
    const source_ports *ports; /* null if the source has none */
    record_file file;
    record_list list;
    record_reader reader;
    uint64_t waiting;
    vfd_time oldest; /* the time of the first change that is waiting */
} port_changes;

/* Declares the ports in `vcd`, and listens to them. */
void port_changes_open(port_changes *q, source_ports *ports, FILE *vcd);

/* Writes the oldest change. */
void port_changes_pop(port_changes *q, FILE *vcd);

bool port_changes_check(const port_changes *q, error *err); /* that no change was lost */
void port_changes_close(port_changes *q);

#endif
