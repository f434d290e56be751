#include "driver/batch.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

enum {
    LARGEST_BATCHED = 16 << 10, // bytes of C; beside more, the compiler's start is a small cost
    FEWEST_BATCHES = 4,         // so that a small program still keeps several processors busy
    SMALLEST_BATCH = 4,
};

static int by_name(const void *left, const void *right)
{
    return strcmp((*(const GeneratedFile *const *)left)->name,
                  (*(const GeneratedFile *const *)right)->name);
}

// Names decide where a batch ends, and not positions, so that a new block disturbs few batches.
static bool is_full(Batch batch, uint32_t usual)
{
    Digest digest = {0};
    digest_add(&digest, LAST(batch)->name, strlen(LAST(batch)->name));
    return batch.count >= usual * 3 / 2 ||
           (batch.count > usual / 2 && digest.low % (usual / 2) == 0);
}

static void cut_into_batches(Arena *arena, BatchVec *batches, Batch blocks, uint32_t usual)
{
    while (usual > SMALLEST_BATCH && blocks.count < usual * FEWEST_BATCHES)
        usual /= 2;
    qsort(blocks.items, blocks.count, sizeof *blocks.items, by_name);
    Batch batch = {0};
    EACH(const GeneratedFile *, file, blocks) {
        PUSH(arena, batch, *file);
        if (file == &LAST(blocks) || is_full(batch, usual)) {
            PUSH(arena, *batches, batch);
            batch = (Batch){0};
        }
    }
}

BatchVec batches_of(Arena *arena, GeneratedFileVec files, uint32_t usual)
{
    BatchVec batches = {0};
    Batch blocks = {0}, frame = {0};
    EACH(const GeneratedFile, file, files) {
        if (file->role == FILE_HEADER)
            continue;
        if (usual < 2 || file->length > LARGEST_BATCHED || file->role == FILE_APART) {
            Batch alone = {0};
            PUSH(arena, alone, file);
            PUSH(arena, batches, alone);
        } else if (file->role == FILE_BLOCK) {
            PUSH(arena, blocks, file);
        } else {
            PUSH(arena, frame, file);
        }
    }
    if (blocks.count)
        cut_into_batches(arena, &batches, blocks, usual);
    if (frame.count)
        PUSH(arena, batches, frame);
    return batches;
}

const char *batch_name(Arena *arena, Batch batch)
{
    const char *first = batch.items[0]->name;
    return batch.count == 1
               ? first
               : arena_printf(arena, "%.*s+%u.c", (int)strlen(first) - 2, first, batch.count - 1);
}

// Of the definition that starts at `line`; empty unless another file may have the same name.
static int find_shared_name(const char *line, const char **name)
{
    const char *end = line + strcspn(line, "([=;\n");
    while (end[-1] == ' ')
        end--;
    for (*name = end; isalnum((unsigned char)(*name)[-1]) || (*name)[-1] == '_';)
        --*name;
    bool is_shared = strncmp(*name, "inline", 6) == 0 || strncmp(*name, "plcc_", 5) == 0;
    return is_shared ? (int)(end - *name) : 0;
}

static void print_renamings(Text *out, const GeneratedFile *file, uint32_t number)
{
    for (const char *at = file->text; (at = strstr(at, "\nstatic ")); at++) {
        const char *name;
        int length = find_shared_name(at + 1, &name);
        if (length)
            text_printf(out, "#undef %.*s\n#define %.*s plcc%u_%.*s\n", length, name, length, name,
                        number, length, name);
    }
}

void batch_print(Text *out, Batch batch)
{
    for (uint32_t i = 0; i < batch.count; i++) {
        const GeneratedFile *file = batch.items[i];
        if (batch.count > 1) {
            print_renamings(out, file, i);
            text_printf(out, "#line 1 \"%s\"\n", file->name);
        }
        text_add_bytes(out, file->text, file->length);
    }
}
