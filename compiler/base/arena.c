// Chunks of zeroed memory, each handed out from its start to its end.
#include "base/arena.h"

#include <assert.h>
#include <stdarg.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <unistd.h>
#ifdef __GLIBC__
#include <malloc.h>
#endif

enum {

    FIRST_CHUNK = 8 << 10,
    LARGEST_CHUNK = 1 << 20,
    LARGE_PIECE = 256 << 10,
};

// ASan sees a stray access to a piece only if the piece has a chunk to itself.
#if defined(__has_feature)
#define HAS_ASAN __has_feature(address_sanitizer)
#elif defined(__SANITIZE_ADDRESS__)
#define HAS_ASAN 1
#else
#define HAS_ASAN 0
#endif

typedef struct ArenaChunk {
    struct ArenaChunk *older;
    size_t step; // the size of the next ordinary chunk
    size_t size;
    bool is_one_piece;
    uint64_t bytes[];
} Chunk;

static _Noreturn void out_of_memory(void)
{
    fputs("plcc: error: out of memory\n", stderr);
    exit(2);
}

// Page faults are a fifth of a large compilation, and cost less when they are asked for together.
// Huge pages would cost less still, but three times as much in a virtual machine whose host has
// taken back its free memory. It is only advice, so a refusal changes nothing.
static void ask_for_pages(char *bytes, size_t size)
{
#ifdef MADV_POPULATE_WRITE
    size_t skipped = -(uintptr_t)bytes % (size_t)sysconf(_SC_PAGESIZE);
    if (size == LARGEST_CHUNK)
        madvise(bytes + skipped, size - skipped, MADV_POPULATE_WRITE);
#else
    (void)bytes, (void)size;
#endif
}

static char *add_chunk(Arena *arena, size_t size, size_t step, bool is_one_piece)
{
    Chunk *chunk = calloc(1, sizeof(Chunk) + size);
    if (!chunk)
        out_of_memory();
    *chunk = (Chunk){arena->chunks, step, size, is_one_piece};
    arena->chunks = chunk;
    return (char *)chunk->bytes;
}

// A large piece gets a chunk to itself, so that the free part of the present one is not lost.
static void *alloc_from_new_chunk(Arena *arena, size_t size)
{
    size_t step = arena->chunks ? arena->chunks->step : FIRST_CHUNK;
    if (size > step / 4 || size > LARGE_PIECE)
        return add_chunk(arena, size, step, true);
    char *piece = add_chunk(arena, step, step < LARGEST_CHUNK ? step * 2 : step, false);
    ask_for_pages(piece, step);
    arena->next = piece + size;
    arena->room = step - size;
    return piece;
}

void *arena_alloc_rarely(Arena *arena, size_t size)
{
    if (size > SIZE_MAX / 2)
        out_of_memory();
    if (HAS_ASAN)
        return add_chunk(arena, size, 0, true);
    size = size ? (size + ARENA_ALIGNMENT - 1) & ~(size_t)(ARENA_ALIGNMENT - 1) : ARENA_ALIGNMENT;
    if (size > LARGE_PIECE || size > arena->room)
        return alloc_from_new_chunk(arena, size);
    char *piece = arena->next;
    arena->next += size;
    arena->room -= size;
    return piece;
}

char *arena_string(Arena *arena, const char *text, size_t length)
{
    char *copy = arena_alloc(arena, length + 1);
    return length ? memcpy(copy, text, length) : copy;
}

char *arena_printf(Arena *arena, const char *format, ...)
{
    char small[256];
    va_list arguments;
    va_start(arguments, format);
    int length = vsnprintf(small, sizeof small, format, arguments);
    va_end(arguments);
    assert(length >= 0);
    if ((size_t)length < sizeof small)
        return arena_string(arena, small, (size_t)length);

    char *text = arena_alloc(arena, (size_t)length + 1);
    va_start(arguments, format);
    vsnprintf(text, (size_t)length + 1, format, arguments);
    va_end(arguments);
    return text;
}

void arena_free(Arena *arena)
{
    Chunk *chunk = arena->chunks;
    *arena = (Arena){0};
    while (chunk) {
        Chunk *older = chunk->older;
        free(chunk);
        chunk = older;
    }
}

void arena_release(Arena *arena, const void *inside)
{
    for (Chunk **link = &arena->chunks; *link; link = &(*link)->older) {
        Chunk *chunk = *link;
        if (chunk->is_one_piece && chunk->size > LARGE_PIECE &&
            (uintptr_t)inside - (uintptr_t)chunk->bytes < chunk->size) {
            *link = chunk->older;
            free(chunk);
            return;
        }
    }
}

void heap_trim(void)
{
#ifdef __GLIBC__
    malloc_trim(0);
#endif
}

void *heap_resize(void *memory, size_t size)
{
    void *resized = realloc(memory, size ? size : 1);
    if (!resized)
        out_of_memory();
    return resized;
}
