/* What the board gives a controller's ports: clocks, resets, fixed levels and pulls. */
#ifndef TB_SOURCES_DESIGN_INPUTS_H
#define TB_SOURCES_DESIGN_INPUTS_H

#include "sources/design/design.h"
#include "sources/design/ports.h"

typedef struct {
    port_part *items;
    size_t count;
} part_list;

typedef struct {
    const instance *instance;
    glue_clock *clocks;
    size_t clock_count;
    part_list resets, pulled;
    part_list driven; /* by anything but a pull */
} inputs;

/* Leaves the clocks low and the resets idle. */
bool inputs_start(inputs *in, const instance *design, const design_options *options, error *err);
void inputs_free(inputs *in);

/* Notes that something drives a part. It fails if something else does. */
bool inputs_take(inputs *in, port_part part, error *err);

/* When the resets end in a run of that length; 0 if there are none. */
bool inputs_time_reset(const inputs *in, vfd_time duration, vfd_time *release, error *err);
void inputs_flip_resets(const inputs *in);

bool parts_hold(const part_list *list, port_part part); /* any bit of it */

#endif
