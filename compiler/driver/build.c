// A build asks the cache for the whole product, then for each object, compiles what is missing and
// links. The user's C and LDFLAGS reach files that plcc cannot see, so nothing that depends on them
// is cached.
#include "driver/build.h"

#include "driver/batch.h"
#include "driver/disk.h"
#include "driver/make.h"
#include "driver/toolchain.h"
#include "host/support.h"

#include <stdlib.h>
#include <string.h>

typedef struct {
    Batch batch; // empty for the user's C
    size_t length;
    const char *source, *path;
    Digest key;
} Object;

typedef Vec(Object) ObjectVec;

typedef struct {
    Arena *arena;
    Cache *cache;
    const Options *options;
    Toolchain toolchain;
    GeneratedFileVec files;
    ObjectVec objects;
    bool has_own_c;
} Build;

static const char *in_scratch(const Build *build, const char *name)
{
    return path_join(build->arena, build->cache->scratch, name);
}

static const char *with_extension(const Build *build, const char *path, char extension)
{
    return arena_printf(build->arena, "%.*s%c", (int)strlen(path) - 1, path, extension);
}

static bool is_generated(const Object *object)
{
    return object->batch.count > 0;
}

static void add_generated(Build *build, Batch batch)
{
    Object object = {batch, .source = in_scratch(build, batch_name(build->arena, batch)),
                     .key = build->toolchain.digest};
    object.path = with_extension(build, object.source, 'o');
    EACH(const GeneratedFile *, file, batch) {
        digest_add(&object.key, (*file)->name, strlen((*file)->name));
        digest_add(&object.key, &(*file)->digest, sizeof(Digest));
        object.length += (*file)->length;
    }
    PUSH(build->arena, build->objects, object);
}

// An edit compiles a whole batch again, so the slower the compiler, the smaller the batch. A
// wrapper such as ccache works file by file, as do an archive and a debugger.
static uint32_t usual_batch(const Build *build)
{
    const Options *options = build->options;
    if (build->toolchain.family == COMPILER_OTHER || options->library || options->debug)
        return 1;
    return build->toolchain.family == COMPILER_TCC ? 32 : 8;
}

// Two C inputs may share a name, and no generated file has a dot in its stem.
static void add_own(Build *build, const char *path)
{
    const char *name =
        arena_printf(build->arena, "%u.%.200s.o", (unsigned)build->objects.count, path_name(path));
    const char *source = strchr("-@", *path) ? arena_printf(build->arena, "./%s", path) : path;
    PUSH(build->arena, build->objects,
         ((Object){.source = source, .path = in_scratch(build, name)}));
    build->has_own_c = true;
}

// ccache tells files apart by their paths, and the scratch folder's name differs in each build. So
// the compiler runs in that folder, unless a word of its command may be a path from here.
static bool compiles_in_scratch(const Build *build)
{
    bool has_ccache = false;
    EACH(const char *, word, build->toolchain.cc) {
        has_ccache |= strcmp(path_name(*word), "ccache") == 0;
        if (**word == '-' || (**word != '/' && strchr(*word, '/')))
            return false;
    }
    EACH(const char *, flag, build->toolchain.cflags)
        if (**flag != '-' || !(*flag)[1] || !strchr("DOUWfms", (*flag)[1]) || strpbrk(*flag, "/.,"))
            return false;
    return has_ccache && !build->options->debug;
}

static Words compile_command(const Build *build, const Object *object)
{
    Arena *arena = build->arena;
    const Toolchain *toolchain = &build->toolchain;
    Words command = {0};
    bool is_in_scratch = is_generated(object) && compiles_in_scratch(build);
    if (is_in_scratch)
        words_append(arena, &command,
                     WORDS("sh", "-c", "cd \"$0\" && exec \"$@\"", build->cache->scratch));
    words_append(arena, &command, toolchain->cc);
    if (is_generated(object))
        PUSH(arena, command, GENERATED_STANDARD);
    else if (build->options->writes_dependencies)
        words_append(arena, &command,
                     WORDS("-MD", "-MF", with_extension(build, object->path, 'd')));
    words_append(arena, &command, toolchain->runtime.flags);
    if (object->batch.count > 1 &&
        toolchain->family != COMPILER_TCC) // the linker drops unused blocks
        PUSH(arena, command, "-ffunction-sections");
    if (!is_generated(object)) // for the headers of external blocks
        words_append(arena, &command, WORDS("-I", build->cache->scratch));
    if (build->options->debug) // the scratch folder's name differs in each build
        PUSH(arena, command,
             arena_printf(arena, "-fdebug-prefix-map=%s=plcc", build->cache->scratch));
    words_append(arena, &command, toolchain->cflags);
    // Extensions count in any letter case, but to a C compiler ".C" means C++.
    if (!is_generated(object) && object->source[strlen(object->source) - 1] == 'C')
        PUSH(arena, command, "-xc");
    words_append(arena, &command,
                 WORDS("-pipe", "-c", is_in_scratch ? path_name(object->source) : object->source,
                       "-o", is_in_scratch ? path_name(object->path) : object->path));
    return command;
}

static bool write_source(const char *path, const char *text, size_t length)
{
    return disk_wrote(path, disk_create(path, text, length, 0600));
}

static bool write_batch(const Object *object)
{
    Text text = {0};
    batch_print(&text, object->batch);
    bool sound = write_source(object->source, text.bytes, text.length);
    text_free(&text);
    return sound;
}

static void need_includes(const GeneratedFile *file, bool *is_needed)
{
    EACH(const uint32_t, index, file->includes)
        is_needed[*index] = true;
}

static bool write_sources(const Build *build, ObjectVec missing)
{
    bool sound = true, *is_needed = NEW_ARRAY(build->arena, bool, build->files.count);
    EACH(const Object, object, missing) {
        sound = sound && (!is_generated(object) || write_batch(object));
        EACH(const GeneratedFile *, file, object->batch)
            need_includes(*file, is_needed);
    }
    // A header comes after those that it includes. The user's C may include any.
    for (uint32_t i = build->files.count; sound && i-- > 0;) {
        const GeneratedFile *file = &build->files.items[i];
        if (is_needed[i] || (build->has_own_c && file->role == FILE_HEADER)) {
            need_includes(file, is_needed);
            sound = write_source(in_scratch(build, file->name), file->text, file->length);
        }
    }
    return sound;
}

// The user's C goes first, as it may have errors; then the longest, so that no processor idles.
static int by_urgency(const void *left, const void *right)
{
    const Object *a = left, *b = right;
    size_t first = is_generated(a) ? a->length : SIZE_MAX,
           second = is_generated(b) ? b->length : SIZE_MAX;
    return first != second ? (first < second ? 1 : -1) : strcmp(a->path, b->path);
}

static int blame(const Object *object)
{
    if (!is_generated(object)) {
        plc_error("the C compiler failed on '%s'", object->source);
        return PLC_EXIT_FAILED;
    }
    plc_error("the C compiler failed on the generated %s. Unless CC or CFLAGS is wrong or the disk "
              "is full, that is a bug in plcc; 'plcc emit' writes the C",
              path_name(object->source));
    return PLC_EXIT_USAGE;
}

static int compile(Build *build, ObjectVec missing)
{
    qsort(missing.items, missing.count, sizeof(Object), by_urgency);
    if (!write_sources(build, missing))
        return PLC_EXIT_USAGE;
    Job *jobs = NEW_ARRAY(build->arena, Job, missing.count);
    for (uint32_t i = 0; i < missing.count; i++)
        jobs[i].command = compile_command(build, &missing.items[i]);
    bool sound = process_run_jobs(build->arena, jobs, missing.count, build->options->jobs);
    const Object *failed = NULL;
    for (uint32_t i = 0; i < missing.count; i++) {
        const Object *object = &missing.items[i];
        if (jobs[i].state == JOB_DONE && is_generated(object))
            cache_store(build->cache, object->key, object->path);
        if (jobs[i].state == JOB_FAILED && !failed)
            failed = object;
    }
    return sound ? PLC_EXIT_OK : failed ? blame(failed) : PLC_EXIT_USAGE;
}

static uint32_t count_files(ObjectVec objects)
{
    uint32_t count = 0;
    EACH(const Object, object, objects)
        count += is_generated(object) ? object->batch.count : 1;
    return count;
}

static int gather_objects(Build *build)
{
    ObjectVec missing = {0};
    EACH(const Object, object, build->objects)
        if (!is_generated(object) || !cache_fetch(build->cache, object->key, object->path))
            PUSH(build->arena, missing, *object);
    stats_step(build->options->stats, "search the cache");
    int status = missing.count ? compile(build, missing) : PLC_EXIT_OK;
    stats_step(build->options->stats,
               arena_printf(build->arena, "compile %u of %u files with %s -O%d",
                            count_files(missing), count_files(build->objects),
                            build->toolchain.cc.items[0], build->options->level));
    return status;
}

static Words link_command(const Build *build, const char *path)
{
    Arena *arena = build->arena;
    const Toolchain *toolchain = &build->toolchain;
    bool library = build->options->library;
    Words command = {0};
    words_append(arena, &command, library ? toolchain->ar : toolchain->cc);
    if (!library)
        words_append(arena, &command, toolchain->cflags);
    words_append(arena, &command, WORDS(library ? "rcs" : "-o", path));
    EACH(const Object, object, build->objects)
        PUSH(arena, command, object->path);
    if (library)
        return command;
    if (toolchain->family != COMPILER_TCC)
        PUSH(arena, command, "-Wl,--gc-sections");
    // The runtime's debugging information is most of a small program, and slow to link.
    if (toolchain->family != COMPILER_TCC && !build->options->debug && !toolchain->cflags.count)
        PUSH(arena, command, "-Wl,-S");
    words_append(arena, &command, toolchain->ldflags);
    words_append(arena, &command, toolchain->runtime.libraries);
    return command;
}

static int link_objects(const Build *build, const char *path)
{
    Job job = {.command = link_command(build, path)};
    if (process_run_jobs(build->arena, &job, 1, 1))
        return disk_exists(path) ||
                       plc_error("'%s' ended well but wrote nothing", job.command.items[0])
                   ? PLC_EXIT_OK
                   : PLC_EXIT_USAGE;
    if (job.state != JOB_FAILED)
        return PLC_EXIT_USAGE;
    plc_error("'%s' could not %s", job.command.items[0],
              build->options->library ? "write the archive" : "link the program");
    return build->has_own_c ? PLC_EXIT_FAILED : PLC_EXIT_USAGE;
}

static Digest product_key(const Build *build)
{
    const Toolchain *toolchain = &build->toolchain;
    Digest key = toolchain->digest;
    digest_add_words(&key, build->options->library ? toolchain->ar : toolchain->runtime.libraries);
    digest_add_stamp(&key, toolchain->runtime.library);
    EACH(const Object, object, build->objects)
        digest_add(&key, &object->key, sizeof object->key);
    return key;
}

static void list_headers(const Build *build, Words *headers)
{
    EACH(const Object, object, build->objects)
        if (!is_generated(object))
            make_read_prerequisites(build->arena, with_extension(build, object->path, 'd'),
                                    headers);
}

int build_product(Cache *cache, const Options *options, const Inputs *inputs,
                  GeneratedFileVec files, Product *product)
{
    Build build = {cache->arena, cache, options, .files = files};
    if (!toolchain_find(build.arena, options, &build.toolchain))
        return PLC_EXIT_USAGE;
    BatchVec batches = batches_of(build.arena, files, usual_batch(&build));
    EACH(const Batch, batch, batches)
        add_generated(&build, *batch);
    EACH(const Input, input, inputs->files)
        if (input->kind == INPUT_C)
            add_own(&build, input->path);

    *product = (Product){.path = in_scratch(&build, options->library ? "blocks.a" : "program")};
    bool is_cached = !build.has_own_c && !build.toolchain.ldflags.count;
    Digest key = product_key(&build);
    if (is_cached && cache_fetch(cache, key, product->path)) {
        stats_step(options->stats, "find the program in the cache");
        return PLC_EXIT_OK;
    }
    int status = gather_objects(&build);
    if (status == PLC_EXIT_OK)
        status = link_objects(&build, product->path);
    stats_step(options->stats, "link");
    if (status == PLC_EXIT_OK && !cache_vouch(cache, product->path))
        status = PLC_EXIT_USAGE;
    if (status == PLC_EXIT_OK && is_cached)
        cache_store(cache, key, product->path);
    if (options->writes_dependencies)
        list_headers(&build, &product->headers);
    return status;
}
