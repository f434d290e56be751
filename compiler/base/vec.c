// The growth of a list.
#include "base/vec.h"

#include <assert.h>
#include <string.h>

void *vec_grow(Arena *arena, void *items, uint32_t *capacity, size_t item_size)
{
    // Most lists stay very short, so one of large items starts smaller.
    uint32_t first = item_size > 2 * sizeof(void *) ? 2 : 4;
    uint32_t old = *capacity;
    assert(old <= UINT32_MAX / 2);
    *capacity = old ? old * 2 : first;
    size_t size = old * item_size;
    if (old && (char *)items + size == arena->next && size <= ARENA_SMALL_PIECE &&
        size <= arena->room) {
        arena_alloc(arena, size); // the list is the newest piece, so it grows where it is
        return items;
    }
    void *grown = arena_alloc(arena, *capacity * item_size);
    return old ? memcpy(grown, items, size) : grown;
}
