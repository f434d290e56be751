// The whole program, in passes: declare every name, resolve the declarations, check the
// configuration and the bodies, and then work out what needs all of them.
#include "base/limits.h"
#include "check/chart.h"
#include "check/check.h"
#include "check/logix_checker.h"
#include "check/restriction.h"
#include "check/tag_data.h"

#include <stdlib.h>
#include <string.h>

typedef struct {
    const ConfigurationDecl *declaration;
    Context context;
} Configuration;

typedef Vec(Scope *) ScopeVec;

static int compare_units(const void *left, const void *right)
{
    const Unit *a = *(Unit *const *)left, *b = *(Unit *const *)right;
    return a->is_test != b->is_test ? a->is_test - b->is_test
                                    : strcmp(a->source->path, b->source->path);
}

static int compare_blocks(const void *left, const void *right)
{
    const Block *a = *(Block *const *)left, *b = *(Block *const *)right;
    if (a->test_file != b->test_file)
        return a->test_file < b->test_file ? -1 : 1;
    return name_compare(a->name, b->name);
}

static int compare_globals(const void *left, const void *right)
{
    const Variable *a = *(Variable *const *)left, *b = *(Variable *const *)right;
    int order = name_compare(a->name, b->name);
    return order ? order : (a->number > b->number) - (a->number < b->number);
}

static void take_configurations(Checker *ck, const Unit *unit, Configuration *chosen)
{
    EACH(ConfigurationDecl *, each, unit->configurations) {
        Label label = (*each)->label;
        if (unit->is_test) {
            diag_error(ck->diag, label.place, "unsupported",
                       "a CONFIGURATION cannot stand in a test file");
            continue;
        }
        if (chosen->declaration && !ck->library)
            diag_error(ck->diag, label.place, "duplicate",
                       "a controller has one CONFIGURATION, and there is one already at %s:%u",
                       chosen->declaration->label.place.source->path,
                       chosen->declaration->label.place.line);
        if (!chosen->declaration)
            *chosen = (Configuration){*each, ck->context};
        declare_configuration(ck, *each);
    }
}

static ScopeVec declare_all(Checker *ck, UnitVec units, Configuration *configuration)
{
    ScopeVec scopes = {0};
    PUSH(ck->arena, scopes, ck->scope);
    find_mocks(ck, units);
    EACH(Unit *, unit, units) {
        if ((*unit)->is_test) {
            PUSH(ck->arena, ck->program->test_files, ((TestFile){.source = (*unit)->source}));
            Scope *scope = MAKE(ck->arena, Scope, ck->scope, .test_file = scopes.count);
            PUSH(ck->arena, scopes, scope);
        }
        declare_unit(ck, *unit, LAST(scopes));
        take_configurations(ck, *unit, configuration);
    }
    if (configuration->declaration && !ck->target->main_block) {
        set_context(ck, configuration->context);
        declare_instances(ck, configuration->declaration);
    }
    EACH(Scope *, scope, scopes) {
        imply_instances(ck, *scope);
        link_families(ck, *scope);
    }
    return scopes;
}

static void resolve_scope(Checker *ck, const Scope *scope)
{
    for (uint32_t i = 0; i < scope->global_list.count; i++)
        resolve_variable(ck, scope->global_list.items[i], scope->global_list.items[i]->place);
    EACH(Declared *, each, scope->declared_list) {
        Declared *declared = *each;
        if (place_is_system(declared->label.place))
            continue;
        if (declared->block) {
            resolve_block(ck, declared->block, declared->label.place);
            PUSH(ck->arena, ck->program->blocks, declared->block);
            EACH(Block *, method, declared->block->methods) {
                resolve_block(ck, *method, (*method)->place);
                PUSH(ck->arena, ck->program->blocks, *method);
            }
        } else {
            resolve_declared(ck, declared, declared->label.place);
        }
    }
}

// What had to wait until every declaration was known.
static void resolve_late(Checker *ck)
{
    for (uint32_t i = 0; i < ck->pointers.count; i++)
        pointer_target(ck, ck->pointers.items[i]);
    ck->pointers.count = 0;
    check_starts(ck);
}

static void check_body(Checker *ck, Body *body)
{
    ck->charted = chart_around(ck, body);
    expand_body(ck, body);
    if (body->diagram)
        check_diagram(ck, body->diagram);
    check_statements(ck, body->statements);
    ck->charted = NULL;
}

static void check_bodies(Checker *ck, Block *block)
{
    Context context = block->context;
    if (block_is_mock(block))
        context.unit = ck->mocking_unit;
    Suspended suspended = enter_context(ck, context);
    check_body(ck, &block->declaration->body);
    EACH(Action, action, block->actions)
        if (!block->logic)
            check_body(ck, action->body);
    leave_context(ck, suspended);
}

static void check_block(Checker *ck, Block *block)
{
    Suspended suspended = enter_context(ck, block->context);
    resolve_block(ck, block, block->place);
    resolve_late(ck);
    check_used_namespaces(ck);
    check_family(ck, block);
    check_externals(ck, block);
    if (block->logic)
        check_logic(ck, block);
    if (!block->logic || block_is_mock(block))
        check_bodies(ck, block);
    check_paths(ck, block->declaration->paths);
    leave_context(ck, suspended);
}

static void check_test(Checker *ck, TestFile *file, Block *test, uint32_t index)
{
    test->index = index;
    check_block(ck, test);
    EACH(Variable *, variable, test->variables.list)
        if ((*variable)->home == HOME_GLOBAL)
            PUSH(ck->arena, file->globals, *variable);
}

static void check_tests(Checker *ck, TestFile *file, const Scope *scope, uint32_t *tests)
{
    EACH(Block *, test, file->tests) {
        note_watched(ck, *test, *test);
        if (file->setup)
            note_watched(ck, *test, file->setup);
        check_test(ck, file, *test, ++*tests);
    }
    if (file->setup)
        check_test(ck, file, file->setup, ++*tests);
    EACH(Variable *, global, scope->global_list)
        PUSH(ck->arena, file->globals, *global);
}

// They join the program only once something calls them.
static void check_system_blocks(Checker *ck)
{
    for (uint32_t i = 0; i < ck->system_blocks.count; i++) {
        Block *block = ck->system_blocks.items[i];
        block->index = ck->program->blocks.count;
        PUSH(ck->arena, ck->program->blocks, block);
        check_block(ck, block);
    }
}

static void check_data_size(Checker *ck, VariableVec globals, uint64_t *total)
{
    EACH(Variable *, global, globals) {
        uint64_t before = *total;
        *total += (*global)->home == HOME_ALIAS ? 0 : (*global)->type->size;
        if (before <= LIMIT_DATA_BYTES && *total > LIMIT_DATA_BYTES)
            diag_error(ck->diag, (*global)->place, "limit",
                       "with '%s' the program's data takes more than %d MB", (*global)->name->text,
                       LIMIT_DATA_BYTES >> 20);
    }
}

static void schedule(Checker *ck, Configuration configuration, ScopeVec scopes, Place start)
{
    Program *program = ck->program;
    if (ck->target->main_block) {
        Suspended suspended = enter_context(
            ck, configuration.declaration ? configuration.context : (Context){.scope = ck->scope});
        if (configuration.declaration) {
            check_hardware(ck, configuration.declaration);
            check_paths(ck, configuration.declaration->paths);
            check_interrupts(ck, configuration.declaration);
        }
        if (!ck->library)
            schedule_main(ck, start);
        leave_context(ck, suspended);
    } else if (configuration.declaration) {
        Suspended suspended = enter_context(ck, configuration.context);
        check_paths(ck, configuration.declaration->paths);
        check_configuration(ck, configuration.declaration);
        leave_context(ck, suspended);
    } else if (!ck->library || ck->logix) {
        if (!ck->logix || !schedule_project(ck))
            program->sweep = schedule_by_name(ck, ck->scope);
    }
    for (uint32_t i = 1; i < scopes.count; i++)
        program->test_files.items[i - 1].plant = schedule_by_name(ck, scopes.items[i]);
    if (ck->logix)
        list_programs(ck);
    if (ck->library)
        program->sweep.count = program->tasks.count = 0;
}

static void finish(Checker *ck)
{
    Program *program = ck->program;
    if (ck->diag->errors)
        return;
    analyse_calls(ck);
    program->globals = ck->scope->global_list;
    if (program->globals.count)
        qsort(program->globals.items, program->globals.count, sizeof(Variable *), compare_globals);
    settle_residence(ck);
    check_layouts(ck);
    uint64_t total = 0;
    check_data_size(ck, program->globals, &total);
    EACH(TestFile, file, program->test_files)
        check_data_size(ck, file->globals, &total);
    check_all_placed(ck);
}

Program *check_program(Compilation *compilation, UnitVec units, bool library)
{
    Arena *arena = compilation->arena;
    Program *program = NEW(arena, Program);
    Checker *ck =
        MAKE(arena, Checker, arena, compilation->names, compilation->diag, compilation->dialect,
             program, NEW(arena, Scope), .dialect = compilation->dialect, .language = LANGUAGE_ST,
             .library = library);
    if (units.count)
        qsort(units.items, units.count, sizeof(Unit *), compare_units);
    index_instructions(ck);
    declare_areas(ck);
    if (ck->target->has_routines)
        begin_project(ck, units, compilation->stubs_unknown);
    Configuration configuration = {0};
    ScopeVec scopes = declare_all(ck, units, &configuration);
    infer_module_tags(ck, units);
    EACH(Scope *, scope, scopes)
        resolve_scope(ck, *scope);
    resolve_late(ck);
    if (program->blocks.count)
        qsort(program->blocks.items, program->blocks.count, sizeof(Block *), compare_blocks);
    if (ck->logix)
        declare_project(ck);

    schedule(ck, configuration, scopes, (Place){units.count ? units.items[0]->source : NULL, 1, 1});
    for (uint32_t i = 0; i < program->blocks.count; i++) {
        program->blocks.items[i]->index = i;
        check_block(ck, program->blocks.items[i]);
    }
    uint32_t tests = 0;
    for (uint32_t i = 1; i < scopes.count; i++)
        check_tests(ck, &program->test_files.items[i - 1], scopes.items[i], &tests);
    check_system_blocks(ck);
    check_restrictions(ck);
    check_mocks_used(ck);
    if (ck->logix)
        warn_of_devices(ck);
    finish(ck);
    return program;
}
