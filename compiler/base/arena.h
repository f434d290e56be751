// Memory that is taken piece by piece and given back all at once.
#ifndef PLCC_BASE_ARENA_H
#define PLCC_BASE_ARENA_H

#include <stddef.h>
#include <string.h>

#if defined(__GNUC__)
#define PRINTF_LIKE(format_index, first) __attribute__((format(printf, format_index, first)))
#else
#define PRINTF_LIKE(format_index, first)
#endif

#define COUNT_OF(array) (sizeof(array) / sizeof((array)[0]))

// All zeros is an empty arena.
typedef struct {
    struct ArenaChunk *chunks;
    char *next; // the free part of the newest chunk
    size_t room;
} Arena;

enum { ARENA_ALIGNMENT = 8, ARENA_SMALL_PIECE = 4096 };

// What arena_alloc does with a piece that is empty or large, or that needs a new chunk.
void *arena_alloc_rarely(Arena *arena, size_t size);

// Zeroed, aligned, and never NULL: without memory plcc says so and exits.
static inline void *arena_alloc(Arena *arena, size_t size)
{
    size_t whole = (size + ARENA_ALIGNMENT - 1) & ~(size_t)(ARENA_ALIGNMENT - 1);
    if (size - 1 >= ARENA_SMALL_PIECE || whole > arena->room)
        return arena_alloc_rarely(arena, size);
    char *piece = arena->next;
    arena->next += whole;
    arena->room -= whole;
    return piece;
}

static inline void *arena_copy(Arena *arena, const void *bytes, size_t size)
{
    void *copy = arena_alloc(arena, size);
    return size ? memcpy(copy, bytes, size) : copy;
}

char *arena_string(Arena *arena, const char *text, size_t length);
char *arena_printf(Arena *arena, const char *format, ...) PRINTF_LIKE(2, 3);
void arena_free(Arena *arena);
// Gives back early the piece that `inside` points into, if it is so large that it has a chunk to
// itself.
void arena_release(Arena *arena, const void *inside);

// Gives the system what the heap no longer uses, where the C library would keep it.
void heap_trim(void);

// As realloc, but never NULL.
void *heap_resize(void *memory, size_t size);

#define NEW(arena, Type) ((Type *)arena_alloc((arena), sizeof(Type)))
#define NEW_ARRAY(arena, Type, count) ((Type *)arena_alloc((arena), sizeof(Type) * (count)))

// A copy of a compound literal: MAKE(arena, Point, .x = 1).
#define MAKE(arena, Type, ...) ((Type *)arena_copy((arena), &(Type){__VA_ARGS__}, sizeof(Type)))

#endif
