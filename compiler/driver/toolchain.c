// Finding the runtime and the C compiler, and telling one compiler from another without running it.
#include "driver/toolchain.h"

#include "driver/disk.h"
#include "host/support.h"

#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

// Every program of that name along PATH, since the first may be a wrapper for the next.
static Words find_programs(Arena *arena, const char *name)
{
    Words found = {0};
    const char *folders = strchr(name, '/') ? "." : getenv("PATH");
    for (const char *at = folders ? folders : "/bin:/usr/bin";; at++) {
        size_t length = strcspn(at, ":");
        const char *path = path_join(arena, length ? arena_string(arena, at, length) : ".", name);
        if (access(path, X_OK) == 0 && (path = path_real(arena, path)))
            PUSH(arena, found, path);
        at += length;
        if (!*at)
            return found;
    }
}

static const char *own_path(Arena *arena, const char *self)
{
    const char *path = path_real(arena, "/proc/self/exe");
    Words found = path ? (Words){0} : find_programs(arena, self);
    return found.count ? found.items[0] : path ? path : self;
}

static const char *resolve(Arena *arena, const char *folder, const char *path)
{
    return path_real(arena, *path == '/' ? path : path_join(arena, folder, path));
}

static bool locate(Arena *arena, const char *self, Runtime *runtime)
{
    // From plcc's own folder: a build tree, an installation that may have moved, and the one that
    // was configured.
    static const struct {
        const char *library, *include;
    } places[] = {
        {"libplcc.a", PLCC_SOURCE_FOLDER "/runtime/include"},
        {"../lib/plcc/libplcc.a", "../include"},
        {PLCC_LIBRARY_FOLDER "/libplcc.a", PLCC_INCLUDE_FOLDER},
    };
    const char *folder = path_folder(arena, own_path(arena, self));
    for (size_t i = 0; i < COUNT_OF(places); i++) {
        runtime->library = resolve(arena, folder, places[i].library);
        runtime->include = resolve(arena, folder, places[i].include);
        if (runtime->library && runtime->include &&
            disk_exists(path_join(arena, runtime->include, "plcc/runtime.h")))
            return true;
    }
    return plc_error("cannot find plcc's runtime, libplcc.a and its headers, from '%s' or in '%s'; "
                     "run plcc where it was built, or use 'make install'",
                     folder, PLCC_LIBRARY_FOLDER);
}

bool runtime_find(Arena *arena, const Options *options, Runtime *runtime)
{
    *runtime = (Runtime){0};
    if (!locate(arena, options->self, runtime))
        return false;
    // A fused multiply and add would round differently from one machine to the next.
    words_append(arena, &runtime->flags,
                 WORDS("-ffp-contract=off", "-fno-math-errno",
                       arena_printf(arena, "-O%d", options->level),
                       arena_printf(arena, "-I%s", runtime->include)));
    if (options->debug)
        PUSH(arena, runtime->flags, "-g");
    PUSH(arena, runtime->libraries, runtime->library);
    return words_split(arena, &runtime->libraries, PLCC_RUNTIME_LIBS);
}

static void digest_add_string(Digest *digest, const char *string)
{
    digest_add(digest, string, strlen(string));
}

void digest_add_words(Digest *digest, Words words)
{
    EACH(const char *, word, words)
        digest_add_string(digest, *word);
    digest_add(digest, &words.count, sizeof words.count);
}

void digest_add_stamp(Digest *digest, const char *path)
{
    struct stat status;
    if (stat(path, &status) != 0 || !S_ISREG(status.st_mode))
        return;
    int64_t stamp[] = {status.st_size, status.st_mtim.tv_sec, status.st_mtim.tv_nsec};
    digest_add(digest, stamp, sizeof stamp);
}

// By the program's own name, such as x86_64-linux-gnu-gcc-12.
static CompilerFamily family_of(const char *path)
{
    static const char *const names[] = {
        [COMPILER_GCC] = "gcc", [COMPILER_CLANG] = "clang", [COMPILER_TCC] = "tcc"};
    const char *name = path_name(path);
    size_t end = strlen(name);
    while (end && strchr("-.0123456789", name[end - 1]))
        end--;
    size_t start = end;
    while (start && name[start - 1] != '-')
        start--;
    for (CompilerFamily family = COMPILER_GCC; family <= COMPILER_TCC; family++)
        if (end - start == strlen(names[family]) &&
            strncmp(name + start, names[family], end - start) == 0)
            return family;
    return COMPILER_OTHER;
}

static void digest_compiler(Arena *arena, Toolchain *toolchain)
{
    static const char *const variables[] = {"CPATH",        "C_INCLUDE_PATH",  "COMPILER_PATH",
                                            "LIBRARY_PATH", "GCC_EXEC_PREFIX", "SDKROOT"};
    digest_add_words(&toolchain->digest, toolchain->cc);
    EACH(const char *, word, toolchain->cc) {
        Words programs = find_programs(arena, *word);
        CompilerFamily family = programs.count ? family_of(programs.items[0]) : COMPILER_OTHER;
        if (word == toolchain->cc.items || family == COMPILER_TCC)
            toolchain->family = family;
        digest_add_words(&toolchain->digest, programs);
        EACH(const char *, program, programs)
            digest_add_stamp(&toolchain->digest, *program);
    }
    for (size_t i = 0; i < COUNT_OF(variables); i++) {
        const char *value = getenv(variables[i]);
        digest_add_string(&toolchain->digest, value ? value : "");
    }
}

// A flag may name a file, as in `-include FILE`, `-specs=FILE` and `@FILE`.
static void digest_flags(Digest *digest, Words flags)
{
    digest_add_words(digest, flags);
    EACH(const char *, flag, flags) {
        const char *mark = strpbrk(*flag, "=@");
        digest_add_stamp(digest, mark ? mark + 1 : *flag);
    }
}

static void digest_headers(Arena *arena, Digest *digest, const char *include)
{
    const char *folder = path_join(arena, include, "plcc");
    Words names;
    disk_list(arena, folder, &names);
    digest_add_words(digest, names);
    EACH(const char *, name, names) {
        PlcBuffer header = {0};
        plc_read_file(path_join(arena, folder, *name), &header);
        digest_add(digest, plc_buffer_text(&header), header.length);
        plc_buffer_free(&header);
    }
}

// tcc compiles ten times as fast, but the user's flags may be meant for another compiler.
static const char *default_compiler(Arena *arena, const Options *options)
{
    const char *cflags = getenv("CFLAGS"), *ldflags = getenv("LDFLAGS");
    bool has_flags = (cflags && *cflags) || (ldflags && *ldflags);
    return options->is_quick && !has_flags && find_programs(arena, "tcc").count ? "tcc" : "cc";
}

bool toolchain_find(Arena *arena, const Options *options, Toolchain *toolchain)
{
    *toolchain = (Toolchain){0};
    if (!runtime_find(arena, options, &toolchain->runtime) ||
        !words_from_environment(arena, &toolchain->cc, "CC", default_compiler(arena, options)) ||
        !words_from_environment(arena, &toolchain->cflags, "CFLAGS", "") ||
        !words_from_environment(arena, &toolchain->ldflags, "LDFLAGS", "") ||
        !words_from_environment(arena, &toolchain->ar, "AR", "ar"))
        return false;
    Digest *digest = &toolchain->digest;
    digest_add_string(digest, PACKAGE_STRING " " GENERATED_STANDARD);
    digest_add_stamp(digest, own_path(arena, options->self));
    digest_compiler(arena, toolchain);
    digest_add_words(digest, toolchain->runtime.flags);
    digest_flags(digest, toolchain->cflags);
    digest_headers(arena, digest, toolchain->runtime.include);
    // Debugging information and the user's flags may hold paths that start from here.
    const char *here = path_real(arena, ".");
    if (here && (options->debug || toolchain->cflags.count))
        digest_add_string(digest, here);
    return true;
}
