#include "bench/pin_map.h"
#include <stdlib.h>
#include <string.h>

void pin_map_remove(pin_map *map, const char *pin) {
    size_t kept = 0;
    for (size_t i = 0; i < map->count; i++) {
        if (strcmp(map->items[i].pin, pin) != 0) {
            map->items[kept++] = map->items[i];
        } else {
            free(map->items[i].pin);
            free(map->items[i].signal);
        }
    }
    map->count = kept;
}

void pin_map_free(pin_map *map) {
    for (size_t i = 0; i < map->count; i++) {
        free(map->items[i].pin);
        free(map->items[i].signal);
    }
    free(map->items);
    *map = (pin_map){0};
}
