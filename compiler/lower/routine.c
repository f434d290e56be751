// Building a routine, statement by statement.
#include "base/limits.h"
#include "lower/lowering.h"

IrRoutine *new_routine(Lowering *lw, IrRoutine model)
{
    IrRoutine *routine = arena_copy(lw->arena, &model, sizeof model);
    PUSH(lw->arena, lw->module->routines, routine);
    return routine;
}

Building begin_routine(Lowering *lw, IrRoutine *routine)
{
    Building outer = lw->at;
    lw->at = (Building){routine, &routine->body, .line = routine->source->place.line};
    bool is_programs =
        routine->block && !routine->block->test_file && routine->kind != ROUTINE_INIT;
    bool is_mock = is_programs && block_is_mock(routine->block) &&
                   (routine->kind == ROUTINE_BODY || !routine->block->logic);
    lw->at.dialect = is_programs && !is_mock ? lw->target : &dialect_iec;
    return outer;
}

IrList set_aside_body(Lowering *lw)
{
    IrRoutine *routine = lw->at.routine;
    IrList body = routine->body;
    routine->body = (IrList){0};
    lw->at.line = routine->source->place.line;
    return body;
}

void add_all(Lowering *lw, IrList statements)
{
    EACH(IrStmt *, stmt, statements)
        PUSH(lw->arena, *lw->at.list, *stmt);
}

// A call that does not fit only turns its BOOL outputs off.
static void skip_call(Lowering *lw)
{
    const Block *block = lw->at.routine->block;
    EACH(Variable *, each, block->variables.list) {
        Variable *output = *each;
        if (output->section == SECTION_OUTPUT && output->type->kind == TYPE_BOOL)
            assign(lw, variable_place(lw, output), ir_bool(lw->arena, false));
    }
}

// The runtime counts the frames that could add up to more than its stack.
static void account_for_stack(Lowering *lw)
{
    enum { SMALL_FRAME = 4096, CALL_OVERHEAD = 256 };
    IrRoutine *routine = lw->at.routine;
    bool recurses = routine->block && routine->block->recursive && routine->kind != ROUTINE_INIT;
    if (lw->at.frame_bytes > LIMIT_FRAME_BYTES)
        diag_error(lw->diag, routine->source->place, "limit",
                   "one call of %s needs more than %d MB for its temporary values; keep large data "
                   "in a function block or a global, and pass it as an in-out",
                   routine->source->name, LIMIT_FRAME_BYTES >> 20);
    bool is_logic = routine->kind == ROUTINE_BODY || routine->kind == ROUTINE_ACTION;
    if (!is_logic || (!recurses && lw->at.frame_bytes <= SMALL_FRAME))
        return;
    IrExpr *bytes = ir_integer(lw->arena, TYPE_LINT, (int64_t)lw->at.frame_bytes + CALL_OVERHEAD);
    const Type *nothing = type_of(TYPE_VOID);
    add_effect(lw, IR_CALLING(lw->arena, "plc_stack_leave", nothing, bytes));
    IrList rest = set_aside_body(lw);
    IrExpr *here = special_operand(lw, IR_SOURCE, NULL);
    uint32_t skipped = 0;
    if (lw->at.dialect->faults_continue && !lw->at.dialect->overflow_stops) {
        IrExpr *fits = add_effect_for(
            lw, IR_CALLING(lw->arena, "plc_stack_try", type_of(TYPE_BOOL), bytes, here));
        IrList *outer = begin_when(lw, ir_operation(lw->arena, OP_NOT, fits, NULL));
        skip_call(lw);
        add_goto(lw, &skipped);
        enter_list(lw, outer);
    } else {
        add_effect(lw, IR_CALLING(lw->arena, "plc_stack_enter", nothing, bytes, here));
    }
    if (recurses)
        spend(lw, 0);
    add_all(lw, rest);
    add_label(lw, skipped);
}

void finish_routine(Lowering *lw, Building outer)
{
    if (lw->at.end_label) {
        spend(lw, WORK_WORTH_CHARGING);
        add_label(lw, lw->at.end_label);
    }
    close_frame(lw);
    account_for_stack(lw);
    lw->at.routine->work = lw->at.work;
    lw->at = outer;
}

void move_to(Lowering *lw, Place place)
{
    lw->latest = place;
    begin_origin(lw, place);
    if (place.source == lw->at.routine->source->place.source)
        lw->at.line = place.line;
}

IrStmt *add(Lowering *lw, IrStmt stmt)
{
    if (lw->steps_left-- == 0)
        longjmp(lw->overgrown, 1);
    stmt.line = lw->at.line;
    give_origin(lw, &stmt);
    IrStmt *added = arena_copy(lw->arena, &stmt, sizeof stmt);
    PUSH(lw->arena, *lw->at.list, added);
    return added;
}

IrStmt *add_compound(Lowering *lw, IrStmtKind kind, IrExpr *value, uint32_t arms)
{
    return add(lw, (IrStmt){kind, .value = value,
                            .arms = {NEW_ARRAY(lw->arena, IrArm, arms), arms, arms}});
}

IrList *enter_list(Lowering *lw, IrList *list)
{
    IrList *outer = lw->at.list;
    lw->at.list = list;
    return outer;
}

void add_effect(Lowering *lw, IrExpr *library_call)
{
    add(lw, (IrStmt){IR_EFFECT, .value = library_call});
    lw->at.effects++;
}

IrExpr *add_effect_for(Lowering *lw, IrExpr *library_call)
{
    add_effect(lw, library_call);
    return LAST(*lw->at.list)->target =
               ir_variable(lw->arena, temporary_variable(lw, library_call->type));
}

uint32_t new_label(Lowering *lw)
{
    return ++lw->at.routine->labels;
}

void add_goto(Lowering *lw, uint32_t *label)
{
    if (!*label)
        *label = new_label(lw);
    lw->at.gotos++;
    add(lw, (IrStmt){IR_GOTO, .number = *label});
}

void add_label(Lowering *lw, uint32_t label)
{
    if (label)
        add(lw, (IrStmt){IR_LABEL, .number = label});
}

void spend(Lowering *lw, uint32_t at_least)
{
    // Initial values are given before the watchdog runs.
    const IrRoutine *routine = lw->at.routine;
    if (lw->at.work < at_least || routine->kind == ROUTINE_INIT || routine == lw->ir->initialise)
        return;
    add(lw, (IrStmt){IR_SPEND, .number = lw->at.work ? lw->at.work : 1});
    lw->at.work = 0;
}

void spend_now_and_then(Lowering *lw)
{
    // Where one task can interrupt another, this is how long it may have to wait.
    enum { WITH_TASKS = 64, ALONE = 1000 };
    spend(lw, lw->program->tasks.count + (lw->program->sweep.count > 0) > 1 ? WITH_TASKS : ALONE);
}
