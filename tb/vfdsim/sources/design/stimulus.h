/* --stimulus: a vector whose pins are the design's inputs. */
#ifndef TB_SOURCES_DESIGN_STIMULUS_H
#define TB_SOURCES_DESIGN_STIMULUS_H

#include "sources/design/inputs.h"
#include "sources/vector/vector.h"

typedef struct {
    pin_finder finder;
    inputs *inputs;
    vector *vector; /* null if the run has none */

    /* The parts that it names, side by side in one word of levels. A later name may be
     * some of the bits of one. */
    struct driven_part {
        port_part part;
        bit_range bits;
        unsigned shift;
    } parts[BOARD_MAX_PINS];
    unsigned part_count, width;
    host_pin found; /* what `finder` last returned */

    vfd_time length;
    uint64_t expectations;
    uint64_t last_line; /* of its last expectation, and when that is */
    vfd_time last_time;
} stimulus;

/* Reads it, and gives the inputs their first levels. Playing it cannot fail after this. */
bool stimulus_open(stimulus *s, const char *path, inputs *in, board *b, error *err);

/* Gives the inputs a word of levels that the vector sent. */
void stimulus_apply(const stimulus *s, host_levels levels);

void stimulus_close(stimulus *s);

#endif
