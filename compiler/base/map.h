// A hash table from one pointer to another, in an arena. All zeros is an empty one.
// It cannot be walked, so no result can come to depend on addresses.
#ifndef PLCC_BASE_MAP_H
#define PLCC_BASE_MAP_H

#include "base/arena.h"

#include <stdint.h>

typedef struct {
    struct MapSlot *slots;
    uint32_t count, capacity;
} Map;

// NULL when the key is absent.
void *map_get(const Map *map, const void *key);
void map_put(Arena *arena, Map *map, const void *key, void *value);
// Makes room for so many keys in all, which leaves less behind than growing does.
void map_reserve(Arena *arena, Map *map, uint32_t count);

#endif
