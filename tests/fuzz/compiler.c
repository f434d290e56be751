// Every reader, and all passes after it. An input is a project: a byte of options, then files, each
// a form feed, a letter that chooses the ending of its name, and its text.
#include "target.h"

#include "driver/messages.h"
#include "driver/report.h"
#include "driver/variant.h"

#include <string.h>
#include <unistd.h>

enum { MOST_FILES = 16 };
enum { OPTIMISE = 1, LIBRARY = 2, STUBS = 4, DEBUG = 8, DIALECT_SHIFT = 4, REPORT = 128 };

static const char *const endings[] = {".st", ".test.st", ".xml", ".exp", ".txt", ".csv"};
static const char *const dialects[] = {NULL, "iec", "pac", "s90", "logix", NULL, NULL, NULL};

static Words write_files(Arena *arena, const uint8_t *at, const uint8_t *end)
{
    Words paths = {0};
    while (end - at >= 2 && paths.count < MOST_FILES) {
        const char *ending = endings[(uint8_t)(at[1] - 'a') % COUNT_OF(endings)];
        const char *path = arena_printf(arena, "file%u%s", paths.count, ending);
        const uint8_t *text = at + 2, *next = memchr(text, '\f', (size_t)(end - text));
        at = next ? next : end;
        write_file(path, text, (size_t)(at - text));
        PUSH(arena, paths, path);
    }
    return paths;
}

static void dump(const Pipeline *pipeline)
{
    Text text = {0};
    pipeline_print_order(pipeline, &text);
    pipeline_print_ir(pipeline, &text);
    text_free(&text);
}

static void compile(Compilation *compilation, const Options *options, const Inputs *inputs)
{

    PipelineOptions wanted = {.library = options->library,
                              .tests = inputs->counts[INPUT_TEST] > 0,
                              .line_directives = options->debug,
                              .covers = options->debug && options->level > 0,
                              .verify = true};
    for (RuleId rule = 0; rule < RULES; rule++)
        wanted.rules[rule] = true;
    VariantVec variants = compile_variants(compilation, options, inputs, wanted);
    inputs_silence(compilation, inputs, variants.count ? variants.items[0].units : (UnitVec){0});
    if (!messages_print(compilation->diag, options, (Baseline){0}))
        return;
    if (options->debug)
        dump(variants.items[0].pipeline);
    EACH(Variant, variant, variants)
        pipeline_generate(variant->pipeline, options->level > 0);
}

static void obey(const Options *options, const Inputs *inputs, bool wants_report)
{
    Compilation *compilation = compilation_new(&dialect_iec);
    compilation->stubs_unknown = options->stubs_unknown;
    if (wants_report && !inputs->counts[INPUT_TEST]) // which it would build and run
        make_report(compilation, options, inputs, (Baseline){0});
    else
        compile(compilation, options, inputs);
    compilation_free(compilation);
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size)
{
    if (size < 3)
        return 0;
    Arena arena = {0};
    const char *dialect = dialects[(bytes[0] >> DIALECT_SHIFT) % COUNT_OF(dialects)];
    Options options = {.command = COMMAND_CHECK,
                       .inputs = write_files(&arena, bytes + 1, bytes + size),
                       .output = "report.html",
                       .format = bytes[0] % (FORMAT_SARIF + 1),
                       .dialect = dialect ? dialect_named(dialect) : NULL,
                       .level = bytes[0] & OPTIMISE ? 2 : 0,
                       .library = bytes[0] & LIBRARY,
                       .stubs_unknown = bytes[0] & STUBS,
                       .debug = bytes[0] & DEBUG};
    Inputs inputs;
    if (inputs_load(&arena, &options, &inputs))
        obey(&options, &inputs, bytes[0] & REPORT);
    EACH(const char *, path, options.inputs)
        unlink(*path);
    arena_free(&arena);
    return 0;
}
