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

static void cut_into_batches(Arena *arena, BatchVec *batches, Batch files, uint32_t usual)
{
    while (usual > SMALLEST_BATCH && files.count < usual * FEWEST_BATCHES)
        usual /= 2;
    if (files.count)
        qsort(files.items, files.count, sizeof *files.items, by_name);
    Batch batch = {0};
    EACH(const GeneratedFile *, file, files) {
        PUSH(arena, batch, *file);
        if (file == &LAST(files) || is_full(batch, usual)) {
            PUSH(arena, *batches, batch);
            batch = (Batch){0};
        }
    }
}

BatchVec batches_of(Arena *arena, GeneratedFileVec files, uint32_t usual)
{
    BatchVec batches = {0};
    Batch small[FILE_ROLES] = {{0}};
    EACH(const GeneratedFile, file, files) {
        if (file->role == FILE_HEADER)
            continue;
        if (usual < 2 || file->length > LARGEST_BATCHED) {
            Batch alone = {0};
            PUSH(arena, alone, file);
            PUSH(arena, batches, alone);
        } else {
            PUSH(arena, small[file->role], file);
        }
    }
    cut_into_batches(arena, &batches, small[FILE_BLOCK], usual);
    cut_into_batches(arena, &batches, small[FILE_TESTS], usual);
    if (small[FILE_FRAME].count)
        PUSH(arena, batches, small[FILE_FRAME]);
    return batches;
}

const char *batch_name(Arena *arena, Batch batch)
{
    const char *first = batch.items[0]->name;
    return batch.count == 1
               ? first
               : arena_printf(arena, "%.*s+%u.c", (int)strlen(first) - 2, first, batch.count - 1);
}

// The length of the static name that the line declares, if another file may have it too; else 0.
static int find_shared_name(const char *line, const char **name)
{
    if (strncmp(line, "PLC_", 4) == 0) // an attribute
        line += strcspn(line, " \n") + 1;
    if (strncmp(line, "static ", 7) != 0)
        return 0;
    const char *end = line + strcspn(line, "([=;\n");
    while (end[-1] == ' ')
        end--;
    for (*name = end; isalnum((unsigned char)(*name)[-1]) || (*name)[-1] == '_';)
        --*name;
    bool is_shared = strncmp(*name, "inline", 6) == 0 || strncmp(*name, "part", 4) == 0 ||
                     strncmp(*name, "plcc_", 5) == 0;
    return is_shared ? (int)(end - *name) : 0;
}

static void print_renamings(Text *out, const GeneratedFile *file, uint32_t number)
{
    for (const char *at = file->text; (at = strchr(at, '\n')); at++) {
        const char *name = NULL;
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
