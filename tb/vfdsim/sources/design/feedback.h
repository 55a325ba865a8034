/* The chips' outputs that drive inputs of the design, as in --pin dout=miso. */
#ifndef TB_SOURCES_DESIGN_FEEDBACK_H
#define TB_SOURCES_DESIGN_FEEDBACK_H

#include "bench/events.h"
#include "sources/design/inputs.h"

typedef struct {
    struct fed_input {
        const char *flag;
        output_ref output;
        bool inverted;
        bit_range input;
    } *items;
    size_t count;
    text_list other_pins; /* the rest of the --pin flags */
} feedback;

bool feedback_start(feedback *f, inputs *in, const board *b, const capture_options *capture,
                    error *err);
void feedback_map(const feedback *f, pin_map *map); /* adds them to the report's list of pins */

/* Gives the design the levels that the outputs have at `time`. Returns when they next change if no
 * pin does, or INT64_MAX. */
vfd_time feedback_apply(const feedback *f, pin_sink *sink, vfd_time time);

void feedback_free(feedback *f);

#endif
