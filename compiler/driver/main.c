// The commands. Each that has inputs takes the same road: load the inputs, parse, run the
// pipeline and print the diagnostics. Then it does its own part with the result.
#include "base/text.h"
#include "driver/build.h"
#include "driver/disk.h"
#include "driver/explain.h"
#include "driver/init.h"
#include "driver/make.h"
#include "driver/messages.h"
#include "driver/report.h"
#include "driver/tests.h"
#include "host/support.h"

#include <assert.h>
#include <ctype.h>
#include <errno.h>
#include <stdio.h>
#include <string.h>

typedef struct {
    Arena *arena; // outlasts the compilation
    Options options;
    Inputs inputs;
    Baseline baseline;
    Compilation *compilation;
    VariantVec variants;
    Pipeline *pipeline; // of the first
} Driver;

static int status_of(bool sound)
{
    return sound ? PLC_EXIT_OK : PLC_EXIT_USAGE;
}

static int print_text(Text *text)
{
    if (text->length)
        fwrite(text->bytes, 1, text->length, stdout);
    text_free(text);
    return PLC_EXIT_OK;
}

static int list_instructions(const Driver *driver)
{
    Text text = {0};
    pipeline_print_instructions(driver->compilation, &text);
    return print_text(&text);
}

static int dump(const Driver *driver)
{
    Text text = {0};
    if (driver->options.dump_order)
        pipeline_print_order(driver->pipeline, &text);
    if (driver->options.dump_ir)
        pipeline_print_ir(driver->pipeline, &text);
    return print_text(&text);
}

// In the text and not in a flag, so that make, too, rebuilds just that file when it changes.
static void define_scan_time(Arena *arena, GeneratedFile *file, const char *scan_time)
{
    Text text = {0};
    text_add(&text, "// " GENERATED_MARK ", with --scan-time.\n#define PLCC_SCAN_TIME \"");
    for (const char *at = scan_time; *at; at++) {
        if (isalnum((unsigned char)*at) || strchr("#._", *at))
            text_add_char(&text, *at);
        else
            text_printf(&text, "\\%03o", (unsigned char)*at);
    }
    text_add(&text, "\"\n");
    text_add_bytes(&text, file->text, file->length);
    file->length = text.length;
    digest_add(&file->digest, scan_time, strlen(scan_time));
    file->text = text_finish(&text, arena);
}

static GeneratedFileVec generate(const Driver *driver)
{
    GeneratedFileVec files = pipeline_generate(driver->pipeline, driver->options.level > 0);
    EACH(GeneratedFile, file, files)
        if (driver->options.scan_time && strcmp(file->name, "plcc-main.c") == 0)
            define_scan_time(driver->arena, file, driver->options.scan_time);
    stats_step(driver->options.stats, "generate C");
    return files;
}

static int deliver(const Driver *driver, const Product *product)
{
    const Options *options = &driver->options;
    int error =
        disk_copy(driver->arena, product->path, options->output, options->library ? 0666 : 0777);
    return status_of(
        disk_wrote(options->output, error) &&
        (!options->writes_dependencies || make_write_rule(driver->arena, options, &driver->inputs,
                                                          options->output, product->headers)));
}

// A controller may run for months, and has no use for the compiler's memory.
static int run(Driver *driver, const Product *product)
{
    compilation_free(driver->compilation);
    driver->compilation = NULL;
    Words command = {0};
    PUSH(driver->arena, command, "plcc");
    words_append(driver->arena, &command, driver->options.passed);
    return process_run_program(driver->arena, product->path, command);
}

static int build(Driver *driver)
{
    GeneratedFileVec files = generate(driver);
    Cache cache;
    if (!cache_open(driver->arena, &cache))
        return PLC_EXIT_USAGE;
    Product product;
    int status = build_product(&cache, &driver->options, &driver->inputs, files, &product);
    if (status == PLC_EXIT_OK && !process_interrupted())
        status = driver->options.output ? deliver(driver, &product) : run(driver, &product);
    stats_step(driver->options.stats, driver->options.output ? "write the output" : "run");
    cache_close(&cache);
    return status;
}

static bool compile(Driver *driver)
{
    const Options *options = &driver->options;
    PipelineOptions wanted = {
        .library = options->library,
        .tests = driver->inputs.counts[INPUT_TEST] > 0,
        .profile = options->profile,
        .stats = options->stats,
        .line_directives = options->debug,
        .verify = options->verify,
    };
    for (RuleId rule = 0; rule < RULES; rule++)
        wanted.rules[rule] = warning_level(&options->warnings, rules[rule].name) != WARNING_OFF;
    driver->variants = compile_variants(driver->compilation, options, &driver->inputs, wanted);
    Variant first = driver->variants.count ? driver->variants.items[0] : (Variant){0};
    driver->pipeline = first.pipeline;
    inputs_silence(driver->compilation, &driver->inputs, first.units);
    bool sound = messages_print(driver->compilation->diag, options, driver->baseline);
    assert(driver->pipeline || !sound);
    return sound;
}

static bool is_input(const Driver *driver, const char *path)
{
    const char *real = path_real(driver->arena, path);
    EACH(const Input, input, driver->inputs.files) {
        const char *other = real ? path_real(driver->arena, input->path) : NULL;
        if (other && strcmp(real, other) == 0)
            return true;
    }
    return false;
}

static bool refuse_source(const char *path)
{
    return plc_error("'%s' is the name of a source, so plcc does not write to it", path);
}

static bool may_write(const Driver *driver, const char *path)
{
    if (input_is_named_as_source(path) || is_input(driver, path))
        return refuse_source(path);
    const char *folder = path_folder(driver->arena, path);
    return disk_wrote(path, disk_is_folder(path) ? EISDIR : disk_is_folder(folder) ? 0 : ENOENT);
}

// Before the build, which may be long. A slip such as `-o main.st` must not cost a source.
static bool may_write_outputs(const Driver *driver)
{
    const Options *options = &driver->options;
    const char *rule = options->dependency_file;
    EACH(const char *, path, options->passed_files)
        if (is_input(driver, *path))
            return refuse_source(*path);
    if (options->coverage && !may_write(driver, options->coverage))
        return false;
    if (options->command == COMMAND_BUILD || options->command == COMMAND_REPORT)
        return may_write(driver, options->output) && (!rule || may_write(driver, rule));
    // The rule may go into the folder that emit is about to make.
    return !rule || !disk_exists(rule) || may_write(driver, rule);
}

static int obey(Driver *driver)
{
    const Options *options = &driver->options;
    if (options->command == COMMAND_INSTRUCTIONS)
        return list_instructions(driver);
    if (options->command == COMMAND_INIT)
        return status_of(init_project(driver->arena, options));
    if (options->command == COMMAND_EXPLAIN)
        return status_of(explain_rules(options->inputs));
    if (!inputs_load(driver->arena, options, &driver->inputs) || !may_write_outputs(driver) ||
        (options->baseline && !baseline_read(driver->arena, options->baseline, &driver->baseline)))
        return PLC_EXIT_USAGE;
    if (options->command == COMMAND_REPORT)
        return make_report(driver->compilation, options, &driver->inputs, driver->baseline);
    if (!compile(driver))
        return PLC_EXIT_FAILED;
    switch (options->command) {
    case COMMAND_CHECK:
        return PLC_EXIT_OK;
    case COMMAND_TEST:
        return tests_run(driver->arena, options, &driver->inputs, driver->variants);
    case COMMAND_DUMP:
        return dump(driver);
    case COMMAND_EMIT:
        return status_of(make_emit(driver->arena, options, &driver->inputs, generate(driver)));
    default:
        return build(driver);
    }
}

static int drive(int argc, char **argv)
{
    Arena arena = {0};
    Driver driver = {.arena = &arena};
    OptionsResult result = options_read(&arena, &driver.options, argc, argv);
    int status = status_of(result == OPTIONS_ANSWERED);
    if (result == OPTIONS_READ) {
        const Dialect *dialect = driver.options.dialect;
        driver.compilation = compilation_new(dialect ? dialect : &dialect_iec);
        driver.compilation->stubs_unknown = driver.options.stubs_unknown;
        status = obey(&driver);
        stats_finish(driver.options.stats);
    }
    if (!plc_finish_output())
        status = PLC_EXIT_USAGE;
    if (driver.compilation)
        compilation_free(driver.compilation);
    arena_free(&arena);
    return status;
}

int main(int argc, char **argv)
{
    return process_main(drive, argc, argv);
}
