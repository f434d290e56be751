// A list that grows in an arena. All zeros is an empty one.
#ifndef PLCC_BASE_VEC_H
#define PLCC_BASE_VEC_H

#include "base/arena.h"

#include <stdint.h>

#define Vec(Item)                 \
    struct {                      \
        Item *items;              \
        uint32_t count, capacity; \
    }

// `items` or a copy of them, with more room, which it writes to `capacity`.
void *vec_grow(Arena *arena, void *items, uint32_t *capacity, size_t item_size);

// Working out `item` must not change `vec`. Pointers into the list go stale.
#define PUSH(arena, vec, item)                                                                   \
    ((void)((vec).count == (vec).capacity &&                                                     \
            ((vec).items = vec_grow(arena, (vec).items, &(vec).capacity, sizeof *(vec).items))), \
     (void)((vec).items[(vec).count] = (item)), (void)(vec).count++)

#define LAST(vec) ((vec).items[(vec).count - 1])

// Points `item` at each item in turn: EACH(Pin, pin, element->inputs). The list must not grow.
#define EACH(Item, item, vec) \
    for (Item *item = (vec).items; item && item != (vec).items + (vec).count; item++)

#endif
