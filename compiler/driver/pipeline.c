#include "driver/pipeline.h"

#include "check/check.h"
#include "check/solution.h"
#include "emit/emit.h"
#include "lower/lower.h"
#include "optimise/optimise.h"

#include <stdio.h>
#include <stdlib.h>

struct Pipeline {
    Compilation *compilation;
    PipelineOptions options;
    IrProgram *ir;
};

static void verify(const Pipeline *pipeline, const char *pass)
{
    const char *mistake =
        pipeline->options.verify ? ir_verify(pipeline->compilation->arena, pipeline->ir) : NULL;
    if (!mistake)
        return;
    fprintf(stderr, "plcc: internal error: after %s, %s", pass, mistake);
    exit(2);
}

Pipeline *pipeline_start(Compilation *compilation, UnitVec units, PipelineOptions options)
{
    const Program *program = check_program(compilation, units, options.library);
    stats_step(options.stats, "check");
    if (compilation->diag->errors)
        return NULL;
    Pipeline *pipeline = MAKE(compilation->arena, Pipeline, compilation, options,
                              lower_program(compilation, program, options.covers));
    stats_step(options.stats, "lower");
    if (!compilation->diag->errors && !options.skips_lint)
        lint_program(compilation, pipeline->ir, options.rules);
    forget_uses(pipeline->ir);
    heap_trim();
    if (compilation->diag->errors)
        return NULL;
    verify(pipeline, "lowering");
    stats_step(options.stats, "lint");
    EACH(IrModule *, module, pipeline->ir->modules) {
        drop_repeated_checks(*module);
        spare_string_copies(compilation->arena, *module);
        forward_temporaries(compilation->arena, *module);
    }
    verify(pipeline, "forwarding");
    return pipeline;
}

void pipeline_print_order(const Pipeline *pipeline, Text *out)
{
    program_print_order(pipeline->ir->program, out);
}

void pipeline_print_ir(const Pipeline *pipeline, Text *out)
{
    ir_print(out, pipeline->ir);
}

GeneratedFileVec pipeline_generate(Pipeline *pipeline, bool optimise)
{
    PipelineOptions options = pipeline->options;
    Arena *arena = pipeline->compilation->arena;
    bool merges_lines = optimise && !options.line_directives;
    EACH(IrModule *, module, pipeline->ir->modules) {
        if (merges_lines)
            flatten_latches(arena, *module);
        split_routines(arena, *module, merges_lines);
    }
    verify(pipeline, "splitting");
    if (optimise && !options.library) {
        anchor_instances(arena, pipeline->ir);
        verify(pipeline, "anchoring");
    }
    if (optimise)
        choose_inlined(arena, pipeline->ir);
    if (options.profile)
        mark_for_profile(arena, pipeline->ir);
    stats_step(options.stats, "optimise");
    Entry entry = options.tests ? ENTRY_TESTS : options.library ? ENTRY_NONE : ENTRY_CONTROLLER;
    return emit_program(pipeline->compilation, pipeline->ir,
                        (EmitOptions){entry, options.line_directives, .profile = options.profile});
}

CoverPointVec pipeline_coverage(const Pipeline *pipeline)
{
    return pipeline->ir->coverage;
}

double pipeline_test_sweeps(const Pipeline *pipeline, int64_t scan_time)
{
    return guess_test_sweeps(pipeline->ir, scan_time);
}

void pipeline_print_instructions(Compilation *compilation, Text *out)
{
    check_print_instructions(compilation, out);
}
