#include "harness/pin_map.h"
#include <stdlib.h>

void pin_map_free(pin_map *map) {
    for (size_t i = 0; i < map->count; i++) {
        free(map->items[i].pin);
        free(map->items[i].signal);
    }
    free(map->items);
    *map = (pin_map){0};
}
