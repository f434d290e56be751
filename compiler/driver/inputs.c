// From the paths on the command line to syntax trees: search, sort, load, tell the kind, parse.
#include "driver/inputs.h"

#include "analysis/silence.h"
#include "base/map.h"
#include "driver/disk.h"
#include "host/support.h"
#include "read/edition.h"
#include "read/l5x.h"
#include "read/system.h"
#include "read/text.h"
#include "read/twincat.h"
#include "read/xml.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

typedef struct {
    const char *path;
    const Name *identity;
    bool named; // by the user, and not found by a search
} Found;

typedef struct {
    Arena *arena;
    const Options *options;
    Inputs *inputs;
    Names identities;
    Map searched; // by identity, since a link may lead back to a folder
    Vec(Found) found;
    bool failed;
} Search;

static void refuse(Search *search, const char *path, const char *reason)
{
    plc_error("cannot read '%s': %s", path, reason);
    search->failed = true;
}

// The same for all the paths that lead to one file.
static const Name *identity_of(Search *search, const struct stat *status)
{
    return name_of(&search->identities,
                   arena_printf(search->arena, "%llx:%llx", (unsigned long long)status->st_dev,
                                (unsigned long long)status->st_ino));
}

static bool is_named_as_xml(const char *path)
{
    static const char *const endings[] = {".xml",   ".l5x",  ".tcpou", ".tcdut",
                                          ".tcgvl", ".tcio", ".tctto"};
    for (size_t i = 0; i < COUNT_OF(endings); i++)
        if (path_ends(path, endings[i]))
            return true;
    return false;
}

static bool is_named_as_text(const char *path)
{
    return path_ends(path, ".st") || path_ends(path, ".il") || path_ends(path, ".exp");
}

bool input_is_named_as_source(const char *path)
{
    return is_named_as_text(path) || path_ends(path, ".c") || is_named_as_xml(path);
}

// Most files of such names are none of plcc's, so only their contents tell.
static bool may_be_export(const char *path)
{
    return path_ends(path, ".txt") || path_ends(path, ".csv") || path_ends(path, ".tsv") ||
           path_ends(path, ".snf");
}

static void search_folder(Search *search, const char *folder, const struct stat *status);

static void search_entry(Search *search, const char *path)
{
    struct stat status;
    if (stat(path, &status) != 0) {
        if (input_is_named_as_source(path))
            refuse(search, path, strerror(errno));
    } else if (S_ISDIR(status.st_mode)) {
        if (!disk_exists(path_join(search->arena, path, "CACHEDIR.TAG")))
            search_folder(search, path, &status);
    } else if (S_ISREG(status.st_mode) && (input_is_named_as_source(path) || may_be_export(path))) {
        if (!path_ends(path, ".c") || !disk_is_generated(path))
            PUSH(search->arena, search->found,
                 ((Found){path, identity_of(search, &status), false}));
    }
}

// Hidden names are those of version control, and of editors' locks and backups.
static void search_folder(Search *search, const char *folder, const struct stat *status)
{
    Arena *arena = search->arena;
    const Name *identity = identity_of(search, status);
    if (map_get(&search->searched, identity))
        return;
    map_put(arena, &search->searched, identity, search);
    Words names;
    int error = disk_list(arena, folder, &names);
    if (error)
        refuse(search, folder, strerror(error));
    if (!disk_is_generated(path_join(arena, folder, FRAGMENT_NAME)))
        PUSH(arena, search->inputs->folders, folder);
    EACH(const char *, name, names)
        if (**name != '.')
            search_entry(search, path_join(arena, folder, *name));
}

static void search_named(Search *search, const char *path)
{
    struct stat status;
    if (stat(path, &status) != 0)
        refuse(search, path, strerror(errno));
    else if (S_ISDIR(status.st_mode))
        search_folder(search, path, &status);
    else
        PUSH(search->arena, search->found, ((Found){path, identity_of(search, &status), true}));
}

static int by_path(const void *left, const void *right)
{
    const Found *a = left, *b = right;
    int order = strcmp(a->path, b->path);
    return order ? order : b->named - a->named;
}

// A folder is searched once, under the first path that leads to it, so the paths are sorted first.
static void search_all(Search *search)
{
    Words paths = {0};
    words_append(search->arena, &paths, search->options->inputs);
    words_sort(paths);
    EACH(const char *, path, paths)
        search_named(search, *path);
    if (search->found.count)
        qsort(search->found.items, search->found.count, sizeof(Found), by_path);
}

static void keep(Search *search, InputKind kind, const char *path, const Source *source)
{
    PUSH(search->arena, search->inputs->files, ((Input){kind, path, source}));
    search->inputs->counts[kind]++;
}

static const char *why_unknown(const char *path, XmlFormat format)
{
    if (format == XML_OTHER)
        return "it is XML, but its root element is that of neither PLCopen, TwinCAT, L5X nor "
               "Machine "
               "Edition";
    if (may_be_export(path))
        return "it is neither ladder text, which holds 'END_RUNG;', nor a variable list, which has "
               "the headings Name, DataType and IOAddress";
    return "it is not XML, and its name ends in none of .st (Structured Text), .il, .exp, .c, .txt "
           "and .csv";
}

// A search passes over XML of other kinds, such as a test report, and over other text.
static void keep_by_contents(Search *search, const Found *found, const Source *source)
{
    const char *path = found->path;
    XmlFormat format = xml_format(source);
    if (format != XML_NONE && format != XML_OTHER) {
        InputKind kind = format == XML_PLCOPEN   ? INPUT_PLCOPEN
                         : format == XML_L5X     ? INPUT_L5X
                         : format == XML_TWINCAT ? INPUT_TWINCAT
                                                 : INPUT_MACHINE_EDITION;
        if (found->named || input_is_named_as_source(path))
            keep(search, kind, path, source);
    } else if (is_named_as_text(path)) {
        keep(search, INPUT_TEXT, path, source);
    } else if (may_be_export(path) && (edition_is_ladder(source) || edition_is_table(source))) {
        keep(search, INPUT_MACHINE_EDITION, path, source);
    } else if (format == XML_NONE && is_named_as_xml(path)) {
        refuse(search, path, source->length ? "it is not XML" : "it is empty");
    } else if (found->named) {
        refuse(search, path, why_unknown(path, format));
    }
}

static void load(Search *search, const Found *found)
{
    const char *path = found->path, *reason;
    Command command = search->options->command;
    bool is_test = path_ends(path, ".test.st");
    if (is_test && command != COMMAND_TEST && command != COMMAND_CHECK && command != COMMAND_REPORT)
        return;
    if (path_ends(path, ".c")) {
        keep(search, INPUT_C, path, NULL);
        return;
    }
    const Source *source = source_read(search->arena, path, &reason);
    if (source && is_test)
        keep(search, INPUT_TEST, path, source);
    else if (source)
        keep_by_contents(search, found, source);
    else if (found->named || input_is_named_as_source(path))
        refuse(search, path, reason);
}

static bool has_enough(const Options *options, const Inputs *inputs)
{
    const char *first = options->inputs.items[0];
    const char *others = options->inputs.count > 1 ? " or the other inputs" : "";
    if (options->command == COMMAND_TEST && !inputs->counts[INPUT_TEST])
        return plc_error("there is no *.test.st in '%s'%s", first, others);
    return inputs->files.count > inputs->counts[INPUT_C] ||
           plc_error("there is no program in '%s'%s: no .st source%s, and no editor's export",
                     first, others, options->command == COMMAND_CHECK ? "" : " other than tests");
}

bool inputs_load(Arena *arena, const Options *options, Inputs *inputs)
{
    *inputs = (Inputs){0};
    Search search = {arena, options, inputs, .identities.arena = arena};
    search_all(&search);
    Map loaded = {0};
    EACH(Found, found, search.found) {
        uint32_t before = inputs->files.count;
        if (!map_get(&loaded, found->identity))
            load(&search, found);
        if (inputs->files.count > before)
            map_put(arena, &loaded, found->identity, found);
    }
    return !search.failed && has_enough(options, inputs);
}

// NULL if the file does not say. Tests are IEC whatever the program is, so theirs have no say.
static const char *dialect_stated(Compilation *compilation, const Input *input, Place *place)
{
    if (input->kind == INPUT_PLCOPEN)
        return read_plcopen_dialect(compilation, input->source, place);
    return input->kind == INPUT_TEXT ? read_dialect_pragma(compilation->arena, input->source, place)
                                     : NULL;
}

static const Dialect *dialect_of(Compilation *compilation, const Inputs *inputs)
{
    if (inputs->counts[INPUT_L5X])
        return &dialect_logix;
    const Dialect *chosen = NULL;
    const char *chooser = NULL;
    EACH(const Input, input, inputs->files) {
        Place place;
        const char *name = dialect_stated(compilation, input, &place);
        if (!name)
            continue;
        const Dialect *dialect = dialect_named(name);
        if (!dialect) {
            diag_error(compilation->diag, place, "unsupported", "%s",
                       dialect_refusal(compilation->arena, name));
        } else if (chosen && dialect != chosen) {
            diag_error(compilation->diag, place, "dialect",
                       "this file is in dialect %s, but '%s' is in %s", name, chooser,
                       chosen->name);
        } else {
            chosen = dialect;
            chooser = input->path;
        }
    }
    return chosen ? chosen : inputs->counts[INPUT_MACHINE_EDITION] ? &dialect_pac : &dialect_iec;
}

static void refuse_formats(Compilation *compilation, const Inputs *inputs)
{
    const Dialect *dialect = compilation->dialect;
    EACH(const Input, input, inputs->files) {
        bool is_codesys = input->kind == INPUT_TWINCAT ||
                          (input->kind == INPUT_TEXT && path_ends(input->path, ".exp"));
        if (is_codesys && (dialect->main_block || dialect->syntax & SYNTAX_TAGS))
            diag_error(compilation->diag, (Place){input->source, 1, 1}, "dialect",
                       "this is an export of CODESYS or TwinCAT, so the dialect cannot be %s",
                       dialect->name);
        bool is_l5x = input->kind == INPUT_L5X;
        if (is_l5x ? !(dialect->syntax & SYNTAX_TAGS)
                   : input->kind == INPUT_MACHINE_EDITION && !dialect->main_block)
            diag_error(compilation->diag, (Place){input->source, 1, 1}, "dialect",
                       "this is an export of %s, not %s",
                       is_l5x ? "Logix, so the dialect must be logix"
                              : "Machine Edition, so the dialect must be pac or s90",
                       dialect->name);
    }
}

static const Source **sources_of(Arena *arena, const Inputs *inputs, InputKind kind)
{
    const Source **sources = NEW_ARRAY(arena, const Source *, inputs->counts[kind]);
    uint32_t count = 0;
    EACH(const Input, input, inputs->files)
        if (input->kind == kind)
            sources[count++] = input->source;
    return sources;
}

bool inputs_parse(Compilation *compilation, const Options *options, const Inputs *inputs,
                  UnitVec *units)
{
    Arena *arena = compilation->arena;
    compilation->dialect = options->dialect ? options->dialect : dialect_of(compilation, inputs);
    refuse_formats(compilation, inputs);
    if (compilation->diag->errors)
        return false;
    compilation->source_bytes = 0;
    EACH(const Input, input, inputs->files) {
        compilation->source_bytes += input->source ? input->source->length : 0;
        if (input->kind == INPUT_PLCOPEN)
            PUSH(arena, *units, read_plcopen(compilation, input->source));
        else if (input->kind == INPUT_TEXT && path_ends(input->path, ".exp"))
            PUSH(arena, *units, read_export(compilation, input->source));
        else if (input->kind == INPUT_TEXT || input->kind == INPUT_TEST)
            PUSH(arena, *units, read_text(compilation, input->source, input->kind == INPUT_TEST));
    }
    read_twincat(compilation, sources_of(arena, inputs, INPUT_TWINCAT),
                 inputs->counts[INPUT_TWINCAT], units);
    UnitVec logix =
        read_l5x(compilation, sources_of(arena, inputs, INPUT_L5X), inputs->counts[INPUT_L5X]);
    EACH(Unit *, unit, logix)
        PUSH(arena, *units, *unit);
    read_edition(compilation, sources_of(arena, inputs, INPUT_MACHINE_EDITION),
                 inputs->counts[INPUT_MACHINE_EDITION], units);
    schedule_exports(compilation, *units);
    add_system_units(compilation, units);
    return true;
}

void inputs_silence(Compilation *compilation, const Inputs *inputs, UnitVec units)
{
    AllowanceVec allowances = {0};
    EACH(const Input, input, inputs->files) {
        if (!input->source)
            continue;
        const char *text = input->source->text;
        read_allowances(compilation->arena, input->source, text[strspn(text, " \t\n")] == '<',
                        &allowances);
    }
    silence_warnings(compilation, units, allowances);
}
