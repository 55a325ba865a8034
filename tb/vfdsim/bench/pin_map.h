/* Which signal of a source stands for which pin, for the report. */
#ifndef TB_BENCH_PIN_MAP_H
#define TB_BENCH_PIN_MAP_H

#include <stddef.h>

typedef struct {
    struct pin_signal {
        char *pin, *signal; /* "clk", "board.SCK"; "blank", "low"; "u1.out", "tb.b.out" */
    } *items;
    size_t count;
} pin_map;

void pin_map_remove(pin_map *map, const char *pin);
void pin_map_free(pin_map *map);

#endif
