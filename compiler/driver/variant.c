#include "driver/variant.h"

#include "syntax/logix.h"

#include <string.h>

typedef Vec(const Source *) SourceVec;

static bool has_mocks(const Unit *unit)
{
    EACH(BlockDecl *, block, unit->blocks)
        if ((*block)->is_mock)
            return true;
    return false;
}

static bool may_have_mocks(const Inputs *inputs)
{
    EACH(const Input, input, inputs->files)
        for (const char *at = input->kind == INPUT_TEST ? input->source->text : ""; *at; at++)
            if ((*at | ' ') == 'm' && (at[1] | ' ') == 'o' && (at[2] | ' ') == 'c' &&
                (at[3] | ' ') == 'k')
                return true;
    return false;
}

// The reader of L5X abridges its sources, so reading one again needs a copy.
static const char **copy_exports(Arena *arena, const Inputs *inputs)
{
    const char **copies = NEW_ARRAY(arena, const char *, inputs->files.count);
    for (uint32_t i = 0; i < inputs->files.count; i++) {
        const Input *input = &inputs->files.items[i];
        if (input->kind == INPUT_L5X)
            copies[i] = arena_string(arena, input->source->text, input->source->length);
    }
    return copies;
}

static void restore_exports(const Inputs *inputs, const char **copies)
{
    for (uint32_t i = 0; copies && i < inputs->files.count; i++)
        if (copies[i])
            source_abridge(inputs->files.items[i].source, copies[i], strlen(copies[i]));
}

static bool program_has(UnitVec units, const BlockDecl *mock)
{
    EACH(Unit *, unit, units)
        EACH(BlockDecl *, block, (*unit)->blocks)
            if (!(*unit)->is_test && name_equal((*block)->label.name, mock->label.name))
                return !(*block)->logix || !(*block)->logix->is_protected;
    return false;
}

// Leaves the mocks of what the program lacks, and what they may need.
static void keep_gap_fillers(Unit *unit, UnitVec units)
{
    uint32_t kept = 0;
    EACH(BlockDecl *, each, unit->blocks) {
        BlockDecl *block = *each;
        bool is_run = block->kind == BLOCK_TEST || block->kind == BLOCK_PROGRAM;
        if (block->is_mock ? !program_has(units, block) : !is_run)
            unit->blocks.items[kept++] = block;
    }
    unit->blocks.count = kept;
    unit->setup = NULL;
}

// With no `mocking` file, the test files that have no mock.
static UnitVec choose_units(Arena *arena, UnitVec units, const Source *mocking)
{
    UnitVec chosen = {0};
    EACH(Unit *, unit, units)
        if (!(*unit)->is_test || (mocking ? (*unit)->source == mocking : !has_mocks(*unit)))
            PUSH(arena, chosen, *unit);
    return chosen;
}

UnitVec first_variant_units(Arena *arena, UnitVec units)
{
    UnitVec chosen = choose_units(arena, units, NULL);
    bool fills_gaps = true;
    EACH(Unit *, unit, chosen)
        fills_gaps &= !(*unit)->is_test;
    EACH(Unit *, unit, units) {
        if (!fills_gaps || !has_mocks(*unit))
            continue;
        keep_gap_fillers(*unit, units);
        if (has_mocks(*unit))
            PUSH(arena, chosen, *unit);
        break;
    }
    return chosen;
}

// Lint takes a mock for a block of the program.
static void drop_warnings_in(Diagnostics *diag, const Source *source)
{
    uint32_t kept = 0;
    EACH(Diagnostic, each, diag->list)
        if (each->severity == SEVERITY_ERROR || each->place.source != source)
            diag->list.items[kept++] = *each;
    diag->list.count = kept;
}

static void drop_diagnostics_from(Diagnostics *diag, uint32_t count)
{
    while (diag->list.count > count)
        diag->errors -= diag->list.items[--diag->list.count].severity == SEVERITY_ERROR;
}

typedef struct {
    Compilation *compilation;
    const Options *options;
    const Inputs *inputs;
    const char **exports; // copies, if the inputs may be parsed again
    UnitVec units;
    bool are_taken;
} Parsing;

// Checking changes the units, so each compilation after the first needs them parsed again.
static UnitVec take_units(Parsing *parsing)
{
    if (parsing->are_taken) {
        restore_exports(parsing->inputs, parsing->exports);
        parsing->units = (UnitVec){0};
        inputs_parse(parsing->compilation, parsing->options, parsing->inputs, &parsing->units);
    }
    parsing->are_taken = true;
    return parsing->units;
}

static Variant start_first(Parsing *parsing, PipelineOptions wanted)
{
    UnitVec own = first_variant_units(parsing->compilation->arena, take_units(parsing));
    return (Variant){pipeline_start(parsing->compilation, own, wanted), own};
}

// An error that no mock hides is found again, with the mocks.
static void lint_first(Parsing *parsing, PipelineOptions wanted, const Source *filler)
{
    Diagnostics *diag = parsing->compilation->diag;
    uint32_t earlier = diag->list.count;
    if (start_first(parsing, wanted).pipeline)
        drop_warnings_in(diag, filler);
    else
        drop_diagnostics_from(diag, earlier);
}

VariantVec compile_variants(Compilation *compilation, const Options *options, const Inputs *inputs,
                            PipelineOptions wanted)
{
    Arena *arena = compilation->arena;
    Parsing parsing = {compilation, options, inputs,
                       .exports = may_have_mocks(inputs) ? copy_exports(arena, inputs) : NULL};
    VariantVec variants = {0};
    bool is_read = inputs_parse(compilation, options, inputs, &parsing.units);
    stats_step(options->stats, "read");
    if (!is_read)
        return variants;
    SourceVec mocking = {0};
    EACH(Unit *, unit, parsing.units)
        if (has_mocks(*unit))
            PUSH(arena, mocking, (*unit)->source);

    bool all_mock = mocking.count && mocking.count == inputs->counts[INPUT_TEST];
    if (!all_mock || options->command != COMMAND_TEST) {
        PUSH(arena, variants, start_first(&parsing, wanted));
        if (all_mock)
            drop_warnings_in(compilation->diag, mocking.items[0]);
    } else if (!wanted.skips_lint) {
        lint_first(&parsing, wanted, mocking.items[0]);
    }

    wanted.skips_lint = true;
    EACH(const Source *, source, mocking) {
        if (variants.count && compilation->diag->errors)
            break;
        UnitVec chosen = choose_units(arena, take_units(&parsing), *source);
        PUSH(arena, variants, ((Variant){pipeline_start(compilation, chosen, wanted), chosen}));
    }
    return variants;
}
