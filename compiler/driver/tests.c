// Each variant becomes a test program, which prints its outcomes in order and leaves them in a
// file.
#include "driver/tests.h"

#include "driver/build.h"
#include "driver/disk.h"
#include "driver/junit.h"
#include "driver/lcov.h"
#include "host/support.h"

#include <plcc/format.h>
#include <plcc/program.h>

#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
    Arena *arena;
    const Options *options;
    const Inputs *inputs;
    bool is_quiet;
    TestResults results;
    uint32_t matched; // by the filters, whatever their shard
} Testing;

static char *lower_case(Arena *arena, const char *text)
{
    char *copy = arena_string(arena, text, strlen(text));
    for (char *at = copy; *at; at++)
        *at = (char)tolower((unsigned char)*at);
    return copy;
}

// Only * is special, since titles hold brackets and question marks.
static bool matches(Arena *arena, const char *filter, const char *text)
{
    const char *at = lower_case(arena, text);
    char *rest = NULL;
    for (char *part = strtok_r(lower_case(arena, filter), "*", &rest); part && at;
         part = strtok_r(NULL, "*", &rest)) {
        at = strstr(at, part);
        at = at ? at + strlen(part) : NULL;
    }
    return at != NULL;
}

// A filter that ends as a test file does names files; any other, titles.
static bool is_chosen(Testing *testing, const TestResult *test)
{
    const Options *options = testing->options;
    bool passes = options->filters.count == 0;
    EACH(const char *, filter, options->filters)
        passes |= matches(testing->arena, *filter,
                          path_ends(*filter, ".test.st") ? test->path : test->title);
    if (!passes)
        return false;
    uint32_t turn = testing->matched++;
    return !options->shards || turn % options->shards == options->shard - 1;
}

// Adds the tests that are to run to the results, and returns a digit for each test of the variant.
static const char *choose_tests(Testing *testing, const Variant *variant)
{
    Arena *arena = testing->arena;
    Text digits = {0};
    EACH(Unit *, unit, variant->units) {
        EACH(BlockDecl *, block, (*unit)->blocks) {
            if ((*block)->kind != BLOCK_TEST)
                continue;
            TestResult test = {arena_printf(arena, "%s", (*block)->title),
                               arena_printf(arena, "%s", (*unit)->source->path),
                               .line = (*block)->label.place.line};
            bool runs = is_chosen(testing, &test);
            text_add_char(&digits, runs ? '1' : '0');
            if (runs)
                PUSH(arena, testing->results.tests, test);
        }
    }
    return text_finish(&digits, arena);
}

// Cuts off the text up to the separator, or else all of it.
static char *take_until(char **text, char separator)
{
    char *start = *text, *end = strchr(start, separator);
    *text = end ? end + 1 : start + strlen(start);
    if (end)
        *end = '\0';
    return start;
}

static uint64_t take_number(char **text, char separator)
{
    return strtoull(take_until(text, separator), NULL, 10);
}

static History read_history(Arena *arena, char *line)
{
    History history = {.name = arena_printf(arena, "%s", take_until(&line, '\t'))};
    while (*line) {
        Change change = {.sweep = take_number(&line, '\t')};
        change.value = arena_printf(arena, "%s", take_until(&line, '\t'));
        PUSH(arena, history.changes, change);
    }
    return history;
}

static void read_details(Arena *arena, char *details, TestResult *test, CoverPointVec points)
{
    test->sweeps = take_number(&details, '\n');
    for (char *counts = take_until(&details, '\n'); *counts;) {
        uint64_t point = take_number(&counts, ' '), count = take_number(&counts, ' ');
        if (point < points.count)
            points.items[point].count += count;
    }
    while (*details)
        PUSH(arena, test->histories, read_history(arena, take_until(&details, '\n')));
}

// host/options.h has the format.
static bool read_results(Testing *testing, const char *path, uint32_t first, CoverPointVec points)
{
    PlcBuffer file = {0};
    uint32_t next = first;
    int error = plc_read_file(path, &file);
    for (size_t at = 0; !error && at < file.length && next < testing->results.tests.count; next++) {
        char *report = file.data + at, *details = report + strlen(report) + 1;
        if (details >= file.data + file.length)
            break;
        at = (size_t)(details - file.data) + strlen(details) + 1;
        TestResult *test = &testing->results.tests.items[next];
        test->passed = take_number(&report, ' ') != 0;
        test->duration = (int64_t)take_number(&report, '\n');
        test->report = arena_printf(testing->arena, "%s", report);
        read_details(testing->arena, details, test, points);
    }
    plc_buffer_free(&file);
    return next == testing->results.tests.count ||
           plc_error("the test program left no outcome of some tests");
}

static int run_program(Testing *testing, const Cache *cache, const Product *product,
                       const char *digits, uint32_t first, CoverPointVec points)
{
    Arena *arena = testing->arena;
    const char *path = path_join(arena, cache->scratch, "results");
    Words command = {0};
    words_append(arena, &command, WORDS("plcc", "--results", path, "--chosen", digits));
    if (testing->is_quiet)
        PUSH(arena, command, "--quiet");
    words_append(arena, &command, testing->options->passed);
    int status = process_run_program(arena, product->path, command);
    stats_step(testing->options->stats, "run");
    if (status > PLC_EXIT_FAILED)
        return status;
    return read_results(testing, path, first, points) ? PLC_EXIT_OK : PLC_EXIT_USAGE;
}

static int64_t scan_time_of(const Options *options)
{
    static const char option[] = "--scan-time=";
    int64_t given = 0;
    EACH(const char *, word, options->passed)
        if (strncmp(*word, option, strlen(option)) == 0)
            given = plc_parse_time(plc_str_of(*word + strlen(option)));
    return given > 0 ? given : PLC_USUAL_SCAN_TIME;
}

// Optimising a statement costs about what it saves in this many sweeps.
static Options options_of_build(const Testing *testing, const Pipeline *pipeline)
{
    enum { LONG_RUN = 200000 };
    Options options = *testing->options;
    if (options.has_level || options.debug)
        return options;
    options.level = pipeline_test_sweeps(pipeline, scan_time_of(&options)) >= LONG_RUN ? 2 : 0;
    options.is_quick = options.level == 0 && testing->inputs->counts[INPUT_C] == 0;
    return options;
}

// A test that fails is no reason for another status than 0.
static int run_variant(Testing *testing, const Variant *variant)
{
    uint32_t first = testing->results.tests.count;
    const char *digits = choose_tests(testing, variant);
    if (testing->results.tests.count == first)
        return PLC_EXIT_OK;
    Options options = options_of_build(testing, variant->pipeline);
    GeneratedFileVec files = pipeline_generate(variant->pipeline, options.level > 0);
    stats_step(options.stats, "generate C");
    Cache cache;
    if (!cache_open(testing->arena, &cache))
        return PLC_EXIT_USAGE;
    Product product;
    int status = build_product(&cache, &options, testing->inputs, files, &product);
    if (status == PLC_EXIT_OK && !process_interrupted())
        status = run_program(testing, &cache, &product, digits, first,
                             pipeline_coverage(variant->pipeline));
    cache_close(&cache);
    return status;
}

static int run_variants(Testing *testing, VariantVec variants)
{
    EACH(const Variant, variant, variants) {
        int status = run_variant(testing, variant);
        if (status != PLC_EXIT_OK)
            return status;
        coverage_add(testing->arena, &testing->results.coverage,
                     pipeline_coverage(variant->pipeline));
    }
    return PLC_EXIT_OK;
}

// Lint must not see the counters, so they come from a compilation of their own.
static int run_counted(Testing *testing)
{
    Options options = *testing->options;
    options.command = COMMAND_TEST;
    Inputs inputs;
    if (!inputs_load(testing->arena, &options, &inputs))
        return PLC_EXIT_USAGE;
    Compilation *compilation = compilation_new(options.dialect ? options.dialect : &dialect_iec);
    compilation->stubs_unknown = options.stubs_unknown;
    PipelineOptions wanted = {.tests = true,
                              .line_directives = options.debug,
                              .verify = options.verify,
                              .covers = true,
                              .skips_lint = true,
                              .stats = options.stats};
    VariantVec variants = compile_variants(compilation, &options, &inputs, wanted);
    testing->inputs = &inputs;
    int status = compilation->diag->errors ? PLC_EXIT_FAILED : run_variants(testing, variants);
    testing->inputs = NULL;
    compilation_free(compilation);
    return status;
}

bool tests_collect(Arena *arena, const Options *options, TestResults *results)
{
    Options own = *options;
    own.library = false;
    if (own.scan_time) {
        own.passed = (Words){0};
        PUSH(arena, own.passed, arena_printf(arena, "--scan-time=%s", own.scan_time));
    }
    Testing testing = {arena, &own, .is_quiet = true};
    bool sound = run_counted(&testing) == PLC_EXIT_OK;
    *results = sound ? testing.results : (TestResults){0};
    return sound;
}

static bool write_file(const Testing *testing, const char *path,
                       void (*print)(PlcBuffer *, const TestResults *))
{
    if (!path)
        return true;
    PlcBuffer text = {0};
    print(&text, &testing->results);
    int error = disk_replace(testing->arena, path, plc_buffer_text(&text), text.length, 0666);
    plc_buffer_free(&text);
    return disk_wrote(path, error);
}

int tests_run(Arena *arena, const Options *options, const Inputs *inputs, VariantVec variants)
{
    Testing testing = {arena, options, inputs, .is_quiet = false};
    int status = options->coverage ? run_counted(&testing) : run_variants(&testing, variants);
    if (status != PLC_EXIT_OK)
        return status;
    if (options->filters.count && testing.matched == 0) {
        plc_error("no test matches --filter '%s'", options->filters.items[0]);
        return PLC_EXIT_USAGE;
    }
    uint32_t failures = 0;
    EACH(const TestResult, test, testing.results.tests)
        failures += !test->passed;
    printf("%u passed, %u failed\n", testing.results.tests.count - failures, failures);
    fflush(stdout);
    if (!write_file(&testing, options->junit, junit_print) ||
        !write_file(&testing, options->coverage, lcov_print))
        return PLC_EXIT_USAGE;
    return failures ? PLC_EXIT_FAILED : PLC_EXIT_OK;
}
