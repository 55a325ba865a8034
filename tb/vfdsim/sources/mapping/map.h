/* Puts signals on the board's pins: those of a capture, or the outputs of a design. */
#ifndef TB_SOURCES_MAPPING_MAP_H
#define TB_SOURCES_MAPPING_MAP_H

#include "bench/pin_map.h"
#include "sources/mapping/player.h"

typedef struct {
    const char *const *pins; /* each --pin, as PIN=SIGNAL */
    size_t pin_count;
    bool host_only; /* no signal is taken for an output of the chip unless a --pin says so */
} map_request;

/* Adds the bindings to `p`, and fills in the board's `driven` and its units' `probed`. */
bool map_signals(player *p, const map_request *request, board *b, pin_map *map, error *err);

#endif
