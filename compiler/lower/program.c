// The whole program: its blocks, its tests, and the controller's own routines around them.
#include "lower/logix_lowering.h"
#include "lower/lower.h"

#include <stdlib.h>
#include <string.h>

static void begin_module(Lowering *lw, IrModule *module)
{
    lw->module = module;
    PUSH(lw->arena, lw->ir->modules, module);
}

// For what stands outside every block.
static const IrSource *outside_source(Lowering *lw, const char *name, Place place)
{
    IrSource *source = MAKE(lw->arena, IrSource, NULL, name, place, ++lw->outside_sources);
    PUSH(lw->arena, lw->ir->sources, source);
    return source;
}

static void lower_structures(Lowering *lw)
{
    begin_module(lw, lw->ir->types);
    EACH(IrRoutine *, routine, lw->module->routines) {
        Building outer = begin_routine(lw, *routine);
        initialise_members(lw, ir_self(lw->arena, (*routine)->self));
        finish_routine(lw, outer);
    }
}

static void declare_structures(Lowering *lw, const IrSource *source)
{
    lw->module = lw->ir->types = NEW(lw->arena, IrModule);
    EACH(const Type *, type, lw->program->structures)
        if ((*type)->has_initial)
            map_put(lw->arena, &lw->routines, *type,
                    new_routine(lw, (IrRoutine){ROUTINE_INIT, .self = *type, .source = source}));
}

static bool is_cleared_with_image(const Lowering *lw, const Variable *global)
{
    return global->home == HOME_ALIAS ||
           (global->location && global->location->offset < lw->program->image_size);
}

static void clear_globals(Lowering *lw, VariableVec globals, const Block *owner)
{
    EACH(Variable *, global, globals)
        if (!is_cleared_with_image(lw, *global) && (*global)->owner == owner)
            add(lw, (IrStmt){IR_CLEAR, .target = ir_variable(lw->arena, *global)});
}

// FB_init may use any plain global, and that of a program's member any global instance.
static int by_start(const void *left, const void *right)
{
    const Variable *a = *(Variable *const *)left, *b = *(Variable *const *)right;
    const Block *first = a->type->block, *second = b->type->block;
    int order = (first && first->kind == BLOCK_PROGRAM) - (second && second->kind == BLOCK_PROGRAM);
    if (!order && a->place.source && b->place.source)
        order = strcmp(a->place.source->path, b->place.source->path);
    if (!order)
        order = (a->place.line > b->place.line) - (a->place.line < b->place.line);
    if (!order)
        order = (a->place.column > b->place.column) - (a->place.column < b->place.column);
    return order ? order : name_compare(a->name, b->name);
}

static void initialise_globals(Lowering *lw, VariableVec globals, const Block *owner)
{
    VariableVec instances = {0};
    EACH(Variable *, global, globals) {
        if ((*global)->owner != owner || (*global)->home == HOME_ALIAS)
            continue;
        if ((*global)->type->has_instance && !lw->at.dialect->areas &&
            !lw->at.dialect->data_in_image)
            PUSH(lw->arena, instances, *global);
        else
            initialise(lw, ir_variable(lw->arena, *global), (*global)->initial);
    }
    if (instances.count)
        qsort(instances.items, instances.count, sizeof(Variable *), by_start);
    EACH(Variable *, instance, instances)
        initialise(lw, ir_variable(lw->arena, *instance), (*instance)->initial);
}

// Or a SETUP. It starts by calling `before`.
static IrRoutine *lower_test(Lowering *lw, const Block *test, IrRoutine *before)
{
    IrRoutine *routine = MAKE(lw->arena, IrRoutine, ROUTINE_TEST, .block = test,
                              .source = new_source(lw, test, "TEST", test->place));
    Building outer = begin_routine(lw, routine);
    add_call(lw, before, NULL);
    clear_globals(lw, test->variables.list, test);
    EACH(Variable *, variable, test->variables.list)
        if ((*variable)->home == HOME_GLOBAL)
            initialise(lw, ir_variable(lw->arena, *variable), (*variable)->initial);
    lower_body(lw, &test->declaration->body);
    finish_routine(lw, outer);
    PUSH(lw->arena, lw->module->routines, routine);
    return routine;
}

static IrRoutine *lower_plant(Lowering *lw, ExprVec calls, const IrSource *source)
{
    IrRoutine *plant = new_routine(lw, (IrRoutine){ROUTINE_OWN, "plant", .source = source});
    Building outer = begin_routine(lw, plant);
    EACH(Expr *, call, calls)
        lower_call(lw, *call, NULL);
    finish_routine(lw, outer);
    return plant;
}

static void lower_test_file(Lowering *lw, const TestFile *file, uint32_t number)
{
    begin_module(lw, MAKE(lw->arena, IrModule, .test_file = file, .test_number = number,
                          .globals = file->globals));
    if (file->tests.count == 0)
        return;
    const IrSource *source = outside_source(lw, "TEST", (Place){file->source, 1, 1});
    IrRoutine *plant = file->plant.count ? lower_plant(lw, file->plant, source) : NULL;
    IrRoutine *prepare = new_routine(lw, (IrRoutine){ROUTINE_OWN, "prepare", .source = source});
    Building outer = begin_routine(lw, prepare);
    if (plant)
        add_call(lw, plant, NULL)->handed_to = "plc_test_plant";
    clear_globals(lw, file->globals, NULL);
    initialise_globals(lw, file->globals, NULL);
    finish_routine(lw, outer);
    IrRoutine *before = file->setup ? lower_test(lw, file->setup, prepare) : prepare;
    EACH(Block *, test, file->tests) {
        IrRoutine *routine = lower_test(lw, *test, before);
        PUSH(lw->arena, lw->ir->tests, routine);
    }
}

static void lower_initialise(Lowering *lw, const IrSource *source)
{
    const Program *program = lw->program;
    lw->ir->initialise = new_routine(lw, (IrRoutine){ROUTINE_OWN, "initialise", .source = source});
    Building outer = begin_routine(lw, lw->ir->initialise);
    clear_globals(lw, program->globals, NULL);
    EACH(Setting, setting, program->settings) {
        const Location *location = setting->location;
        if (!location)
            continue;
        IrExpr *position = ir_wrap(lw->arena, IR_POSITION, type_of(TYPE_UDINT),
                                   lower_place(lw, setting->path, false));
        add(lw, (IrStmt){IR_STORE, .target = position,
                         .value = ir_integer(lw->arena, TYPE_UDINT,
                                             (int64_t)location->offset * 8 + location->bit)});
    }
    initialise_globals(lw, program->globals, NULL);
    EACH(Setting, setting, program->settings)
        if (setting->initial)
            apply_value(lw, lower_place(lw, setting->path, false), setting->initial);
    finish_routine(lw, outer);
}

static void lower_calls(Lowering *lw, ExprVec calls)
{
    EACH(Expr *, call, calls) {
        move_to(lw, (*call)->place);
        if ((*call)->call.resolved->block->logic)
            lower_program_scan(lw, (*call)->call.resolved->block);
        else
            lower_call(lw, *call, NULL);
        spend_now_and_then(lw);
    }
}

// Only the arguments of a program instance, which a configuration gives, can fault here.
static const IrSource *source_of_calls(Lowering *lw, ExprVec calls, const IrSource *otherwise)
{
    return calls.count ? outside_source(lw, "the configuration", calls.items[0]->place) : otherwise;
}

static void lower_sweep(Lowering *lw, const IrSource *source)
{
    const Program *program = lw->program;
    if (program->sweep.count == 0 && program->tasks.count > 0)
        return;
    lw->ir->sweep =
        new_routine(lw, (IrRoutine){ROUTINE_OWN, "sweep",
                                    .source = source_of_calls(lw, program->sweep, source)});
    Building outer = begin_routine(lw, lw->ir->sweep);
    lower_calls(lw, program->sweep);
    finish_routine(lw, outer);
}

static IrRoutine *lower_single(Lowering *lw, const Task *task, uint32_t number)
{
    const IrSource *source = outside_source(lw, task->name->text, task->single->place);
    IrRoutine *routine =
        new_routine(lw, (IrRoutine){ROUTINE_OWN, "single", number, .source = source});
    Building outer = begin_routine(lw, routine);
    routine->result =
        new_temporary(lw, type_of(TYPE_BOOL), lower_value(lw, task->single))->variable;
    finish_routine(lw, outer);
    return routine;
}

static void lower_task(Lowering *lw, const Task *task, const IrSource *source)
{
    uint32_t number = lw->ir->tasks.count + 1;
    IrTask lowered = {
        task,
        new_routine(lw, (IrRoutine){ROUTINE_OWN, "task", number,
                                    .source = source_of_calls(lw, task->calls, source)}),
        task->single ? lower_single(lw, task, number) : NULL};
    Building outer = begin_routine(lw, lowered.run);
    lower_calls(lw, task->calls);
    finish_routine(lw, outer);
    PUSH(lw->arena, lw->ir->tasks, lowered);
}

static void lower_controller(Lowering *lw, const IrSource *source)
{
    const Program *program = lw->program;
    begin_module(lw, lw->ir->controller = NEW(lw->arena, IrModule));
    EACH(Variable *, global, program->globals)
        if ((*global)->home != HOME_ALIAS)
            PUSH(lw->arena, lw->module->globals, *global);

    lower_initialise(lw, source);
    lower_sweep(lw, source);
    EACH(Task, task, program->tasks)
        lower_task(lw, task, source);
    if (program->project)
        lower_project(lw, source);
    // Their subscripts are constants, so these add no statement.
    Building outer = begin_routine(lw, lw->ir->initialise);
    EACH(Access, access, program->accesses) {
        IrAccess lowered = {access, lower_place(lw, access->path, false)};
        PUSH(lw->arena, lw->ir->accesses, lowered);
    }
    lw->at = outer;
}

static void lower_all(Lowering *lw)
{
    const Program *program = lw->program;
    const IrSource *nowhere = outside_source(lw, "the initial values", (Place){0});
    declare_structures(lw, nowhere);
    EACH(Block *, block, program->callees_first) {
        IrModule *module = declare_routines(lw, *block);
        PUSH(lw->arena, lw->ir->modules, module);
    }
    EACH(IrModule *, module, lw->ir->modules)
        lower_block(lw, *module);
    for (uint32_t i = 0; i < program->test_files.count; i++)
        lower_test_file(lw, &program->test_files.items[i], i + 1);
    lower_structures(lw);
    lower_controller(lw, nowhere);
    reserve_frames(lw);
}

// A copy of a structure, a type's initial value and the inputs that a call leaves out are spelt out
// at each use, so a small program could take all memory.
static void lower_within_limit(Lowering *lw)
{
    if (setjmp(lw->overgrown) == 0)
        lower_all(lw);
    else
        diag_error(lw->diag, lw->latest, "limit",
                   "here the program passes %d steps more than its sources have bytes; each use of "
                   "a large "
                   "initial value, structure or list of inputs is spelt out",
                   LIMIT_STEPS);
}

IrProgram *lower_program(Compilation *compilation, const Program *program, bool covers)
{
    Arena *arena = compilation->arena;
    Lowering *lw =
        MAKE(arena, Lowering, arena, compilation->names, compilation->diag, compilation->dialect,
             program, .ir = MAKE(arena, IrProgram, .program = program), .covers = covers,
             .steps_left = compilation->source_bytes + LIMIT_STEPS);
    lower_within_limit(lw);
    return lw->ir;
}
