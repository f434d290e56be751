// Open addressing with linear probing, never more than three quarters full.
#include "base/map.h"

enum { FIRST_CAPACITY = 8, WORTH_RELEASING = 1 << 15 };

typedef struct MapSlot {
    uintptr_t tag; // the key's complement, so that 0 is a free slot and NULL is still a key
    void *value;
} Slot;

static Slot *find_slot(const Map *map, uintptr_t tag)
{
    uint64_t mixed = tag * UINT64_C(0x9E3779B97F4A7C15);
    mixed = (mixed ^ mixed >> 32) * UINT64_C(0x9E3779B97F4A7C15);
    uint32_t mask = map->capacity - 1;
    uint32_t index = (uint32_t)(mixed >> 32) & mask;
    while (map->slots[index].tag && map->slots[index].tag != tag)
        index = (index + 1) & mask;
    return &map->slots[index];
}

static void resize(Arena *arena, Map *map, uint32_t capacity)
{
    Map old = *map;
    map->capacity = capacity;
    map->slots = NEW_ARRAY(arena, Slot, map->capacity);
    for (uint32_t i = 0; i < old.capacity; i++)
        if (old.slots[i].tag)
            *find_slot(map, old.slots[i].tag) = old.slots[i];
    if (old.capacity >= WORTH_RELEASING)
        arena_release(arena, old.slots);
}

void map_reserve(Arena *arena, Map *map, uint32_t count)
{
    uint32_t capacity = FIRST_CAPACITY;
    while (count > capacity / 4 * 3)
        capacity *= 2;
    if (count && capacity > map->capacity)
        resize(arena, map, capacity);
}

void *map_get(const Map *map, const void *key)
{
    return map->count ? find_slot(map, ~(uintptr_t)key)->value : NULL;
}

void map_put(Arena *arena, Map *map, const void *key, void *value)
{
    if (map->count >= map->capacity / 4 * 3)
        resize(arena, map, map->capacity ? map->capacity * 2 : FIRST_CAPACITY);
    Slot *slot = find_slot(map, ~(uintptr_t)key);
    map->count += !slot->tag;
    *slot = (Slot){~(uintptr_t)key, value};
}
