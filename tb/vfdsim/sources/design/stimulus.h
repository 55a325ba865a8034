/* What drives a controller's inputs: its clocks, its resets and its fixed levels. */
#ifndef TB_SOURCES_DESIGN_STIMULUS_H
#define TB_SOURCES_DESIGN_STIMULUS_H

#include "sources/design/design.h"
#include "sources/design/instance.h"

typedef struct {
    glue_clock *clocks;
    size_t clock_count;
    uint8_t **resets;
    size_t reset_count;
    const glue_port **driven;
    size_t driven_count;
    vfd_time release; /* when the resets end; 0 if there are none */
} stimulus;

/* Leaves the clocks low and the resets idle. */
bool stimulus_start(stimulus *s, const instance *in, const design_options *options, error *err);
void stimulus_free(stimulus *s);

void stimulus_flip_resets(const stimulus *s);
bool stimulus_drives(const stimulus *s, const glue_port *port);

#endif
