// Files for make. A user's path is quoted, so that it stays a path; one that make has no way to
// spell is refused.
#include "driver/make.h"

#include "base/map.h"
#include "base/text.h"
#include "driver/disk.h"
#include "driver/toolchain.h"
#include "host/support.h"

#include <ctype.h>
#include <errno.h>
#include <string.h>
#include <unistd.h>

// Whether it means nothing to make and nothing to the shell.
static bool is_plain(char character)
{
    return isalnum((unsigned char)character) || character & 0x80 || strchr("/._-+,@", character);
}

static bool refuse_path(const char *path, char character)
{
    return plc_error("make cannot name '%s', because of its '%c'; rename it", path,
                     iscntrl((unsigned char)character) ? '?' : character);
}

// A word of a variable that only the shell reads.
static bool add_shell_word(Text *out, const char *word)
{
    text_add_char(out, ' ');
    for (const char *at = word; *at; at++) {
        if (*at == '\n' || *at == '\\')
            return refuse_path(word, *at);
        if (*at == '#')
            text_add(out, "\\\\\\#");
        else if (*at == '$')
            text_add(out, "\\$$");
        else
            text_printf(out, "%s%c", is_plain(*at) || *at == '=' ? "" : "\\", *at);
    }
    return true;
}

static bool add_shell_words(Text *out, Words words)
{
    EACH(const char *, word, words)
        if (!add_shell_word(out, *word))
            return false;
    return true;
}

// PLCC_SOURCES is read by make and by the shell, and they agree only on how to quote a space.
static bool add_own_source(Arena *arena, Text *out, const char *given)
{
    const char *path = path_real(arena, given);
    if (!path)
        return plc_error("cannot read '%s': %s", given, strerror(errno));
    for (const char *at = path; *at; at++)
        if (!is_plain(*at) && *at != ' ')
            return refuse_path(path, *at);
    text_add(out, " \\\n   ");
    return add_shell_word(out, path);
}

// It has no rule, so that it leaves the default goal alone, and it finds its own folder.
static bool add_fragment(Arena *arena, Text *out, const Runtime *runtime, const Inputs *inputs,
                         GeneratedFileVec files)
{
    text_add(out, "# " GENERATED_MARK ". Include it, and build with\n"
                  "#   $(CC) $(PLCC_CFLAGS) $(PLCC_SOURCES) $(PLCC_LIBS)\n"
                  "plcc_mk_folder := $(dir $(lastword $(MAKEFILE_LIST)))\n"
                  "PLCC_SOURCES :=");
    EACH(const GeneratedFile, file, files)
        if (file->role != FILE_HEADER)
            text_printf(out, " \\\n    $(plcc_mk_folder)%s", file->name);
    EACH(const Input, input, inputs->files)
        if (input->kind == INPUT_C && !add_own_source(arena, out, input->path))
            return false;
    text_add(out, "\nPLCC_CFLAGS := " GENERATED_STANDARD);
    bool sound = add_shell_words(out, runtime->flags);
    text_add(out, "\nPLCC_LIBS :=");
    sound = sound && add_shell_words(out, runtime->libraries);
    text_add(out, "\n");
    return sound;
}

static bool is_free(Arena *arena, const char *folder, GeneratedFileVec files)
{
    bool sound = true;
    EACH(const GeneratedFile, file, files) {
        const char *path = path_join(arena, folder, file->name);
        if (disk_exists(path) && !disk_is_generated(path))
            sound = plc_error("'%s' is in the way, and plcc did not write it; move it, or emit to "
                              "another folder",
                              path);
    }
    return sound;
}

// What make compiled from a C file goes with it, or a link of `*.o` would keep a deleted block.
static bool remove_generated(Arena *arena, const char *path)
{
    for (const char *ending = "od"; *ending && path_ends(path, ".c"); ending++) {
        const char *built = arena_printf(arena, "%.*s%c", (int)strlen(path) - 1, path, *ending);
        if (strcmp(path_name(built), "plcc.d") != 0)
            unlink(built);
    }
    return unlink(path) == 0 || errno == ENOENT;
}

// This goes first, since where letter case does not count, a stale name may be a wanted file's.
static bool remove_stale(Arena *arena, const char *folder, GeneratedFileVec files)
{
    Names names = {.arena = arena};
    Map wanted = {0};
    EACH(GeneratedFile, file, files)
        map_put(arena, &wanted, name_of(&names, file->name), file);
    Words present;
    if (!disk_wrote(folder, disk_list(arena, folder, &present)))
        return false;
    EACH(const char *, name, present) {
        if (map_get(&wanted, name_of(&names, *name)) ||
            !(path_ends(*name, ".c") || path_ends(*name, ".h")))
            continue;
        const char *path = path_join(arena, folder, *name);
        if (disk_is_generated(path) && !remove_generated(arena, path))
            return plc_error("cannot remove '%s': %s", path, strerror(errno));
    }
    return true;
}

static bool update_folder(Arena *arena, const char *folder, GeneratedFileVec files)
{
    // This is quicker. Where it fails, the long way says why.
    if (!disk_exists(folder) && disk_create_folder(arena, folder, files))
        return true;
    if (!is_free(arena, folder, files) ||
        !disk_wrote(folder, disk_make_folder(arena, folder, 0777)) ||
        !remove_stale(arena, folder, files))
        return false;
    EACH(const GeneratedFile, file, files) {
        const char *path = path_join(arena, folder, file->name);
        if (!disk_wrote(path, disk_update(arena, path, file->text, file->length)))
            return false;
    }
    return true;
}

bool make_emit(Arena *arena, const Options *options, const Inputs *inputs, GeneratedFileVec files)
{
    Runtime runtime;
    Text fragment = {0};
    bool sound = runtime_find(arena, options, &runtime) &&
                 add_fragment(arena, &fragment, &runtime, inputs, files);
    if (sound) {
        // Last, so that make finds it new only when all the C is.
        PUSH(
            arena, files,
            ((GeneratedFile){FRAGMENT_NAME, fragment.bytes, fragment.length, .role = FILE_HEADER}));
        sound = update_folder(arena, options->output, files);
    }
    text_free(&fragment);
    return sound && (!options->writes_dependencies ||
                     make_write_rule(arena, options, inputs,
                                     path_join(arena, options->output, FRAGMENT_NAME), (Words){0}));
}

static bool add_rule_word(Text *out, const char *path, bool is_target)
{
    for (const char *at = path; *at; at++) {
        if (iscntrl((unsigned char)*at) || strchr("\\;=|", *at) || (*at == ')' && !at[1]))
            return refuse_path(path, *at);
        if (*at == '$')
            text_add_char(out, '$');
        else if (strchr(" #:*?[", *at) || (*at == '%' && is_target))
            text_add_char(out, '\\');
        text_add_char(out, *at);
    }
    return true;
}

// Each prerequisite is also a target with no recipe, so that deleting one rebuilds and is no error.
static bool add_rule(Text *out, const char *target, Words prerequisites)
{
    bool sound = add_rule_word(out, target, true);
    text_add(out, ":");
    EACH(const char *, path, prerequisites) {
        text_add(out, " \\\n ");
        sound = sound && add_rule_word(out, *path, false);
    }
    text_add(out, "\n");
    EACH(const char *, path, prerequisites) {
        text_add(out, "\n");
        sound = sound && add_rule_word(out, *path, true);
        text_add(out, ":\n");
    }
    return sound;
}

// As with cc, the target's name with .d for its extension.
static const char *rule_path(Arena *arena, const Options *options, const char *target)
{
    if (options->dependency_file)
        return options->dependency_file;
    const char *name = path_name(target), *dot = strrchr(name, '.');
    bool has_extension = dot && dot > name && strcmp(dot, ".d") != 0;
    int length = has_extension ? (int)(dot - target) : (int)strlen(target);
    return arena_printf(arena, "%.*s.d", length, target);
}

// A folder that was searched counts, since its time moves when a file comes or goes. Writing the
// output may have moved it too, and an unchanged fragment keeps its old time: hence the touch.
bool make_write_rule(Arena *arena, const Options *options, const Inputs *inputs, const char *target,
                     Words headers)
{
    Words all = {0}, prerequisites = {0};
    EACH(const Input, input, inputs->files)
        PUSH(arena, all, input->path);
    EACH(const char *, folder, inputs->folders) // "test/." is never the user's goal "test"
        PUSH(arena, all, path_join(arena, *folder, "."));
    if (options->baseline)
        PUSH(arena, all, options->baseline);
    words_append(arena, &all, headers);
    words_sort(all);
    EACH(const char *, path, all)
        if (!prerequisites.count || strcmp(LAST(prerequisites), *path) != 0)
            PUSH(arena, prerequisites, *path);

    const char *path = rule_path(arena, options, target);
    Text rule = {0};
    bool sound = add_rule(&rule, target, prerequisites) &&
                 disk_wrote(path, disk_update(arena, path, rule.bytes, rule.length));
    text_free(&rule);
    disk_touch(target);
    return sound;
}

void make_read_prerequisites(Arena *arena, const char *path, Words *prerequisites)
{
    PlcBuffer rule = {0};
    plc_read_file(path, &rule);
    plc_append_char(&rule, '\n');
    const char *colon = strstr(rule.data, ": ");
    Text word = {0};
    for (const char *at = colon ? colon + 1 : ""; *at; at++) {
        bool continues = at[0] == '\\' && at[1] == '\n';
        bool is_quoted = (at[0] == '\\' && strchr(" #:", at[1])) || (at[0] == '$' && at[1] == '$');
        at += continues || is_quoted;
        if (is_quoted || !isspace((unsigned char)*at))
            text_add_char(&word, *at);
        else if (word.length)
            PUSH(arena, *prerequisites, text_finish(&word, arena));
        if (*at == '\n' && !continues)
            break;
    }
    plc_buffer_free(&rule);
}
