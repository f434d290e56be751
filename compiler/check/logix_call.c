// Calls of routines: JSR and FOR, with SBR, RET and BRK.
#include "base/graph.h"
#include "check/chart.h"
#include "check/logix_checker.h"

Routine *check_routine_name(Checker *ck, const Expr *written)
{
    const BlockLogic *logic = ck->context.block->logic;
    if (written->kind != EXPR_NAME) {
        diag_error(ck->diag, written->place, "argument", "the name of a routine must stand here");
        return NULL;
    }
    const Name *name = written->name.name;
    Routine *routine = map_get(&logic->by_name, name->key);
    Suggestion suggestion = {.wanted = name};
    for (uint32_t i = 0; !routine && worth_suggesting(ck->diag) && i < logic->routines.count; i++)
        suggestion_offer(&suggestion, logic->routines.items[i]->name->text);
    if (!routine && !ck->context.block->variables.damaged)
        diag_error(ck->diag, written->place, "undeclared", "%s has no routine '%s'%s",
                   ck->context.block->name->text, name->text,
                   suggestion_text(ck->arena, &suggestion));
    if (!routine || !routine->exported || routine->exported->content != ROUTINE_ABSENT)
        return routine;
    diag_warning(ck->diag, written->place, "not-exported",
                 "the routine '%s' is not in the export, so this does nothing", name->text);
    return NULL;
}

static void add_parameters(Checker *ck, Command *command, ExprVec written, uint32_t read)
{
    for (uint32_t i = 0; i < written.count; i++) {
        Expr *parameter = written.items[i];
        if (!parameter) {
            diag_error(ck->diag, command->place, "argument", "a parameter of %s is missing",
                       command->signature->row->name);
            parameter = failed_expr(ck, command->place);
        }
        parameter = i >= read ? check_tag(ck, parameter, true) : check_term(ck, parameter);
        if (parameter->kind == EXPR_OPERATION)
            parameter = settle_alone(ck, parameter);
        PUSH(ck->arena, command->sources, parameter);
    }
}

// JSR(routine, count of inputs, inputs, returns); with no parameters the count may be left out.
static void check_jump_to_subroutine(Checker *ck, Command *command, ExprVec more)
{
    if (more.count == 0)
        return;
    const Expr *count = more.items[0];
    if (!count || count->kind != EXPR_LITERAL || count->literal.kind != TYPE_UNTYPED_INT ||
        count->literal.value.bits >= more.count) {
        diag_error(ck->diag, count ? count->place : command->place, "argument",
                   "after its routine JSR takes the count of its inputs, and then at least so many "
                   "operands");
        return;
    }
    command->number = (uint32_t)count->literal.value.bits;
    add_parameters(ck, command, (ExprVec){more.items + 1, more.count - 1, 0}, command->number);
}

static void check_loop(Checker *ck, Command *command)
{
    Expr **operands = command->operands.items;
    LogixCopy start = make_copy(ck, operands[1], operands[2]);
    PUSH(ck->arena, command->inputs, start);
}

static Expr *check_pause(Checker *ck, Expr *written)
{
    const Name *word = written->kind == EXPR_NAME ? written->name.name : NULL;
    bool pauses = name_is(word, "PAUSE") || name_is(word, "PAUSED");
    if (pauses || name_is(word, "EXECUTE") || name_is(word, "EXECUTING"))
        return literal_expr(ck, written->place, type_of(TYPE_BOOL), constant_signed(pauses));
    Expr *zero = literal_expr(ck, written->place, type_of(TYPE_DINT), constant_signed(0));
    return check_term(ck, MAKE(ck->arena, Expr, .kind = EXPR_OPERATION, .place = written->place,
                               .op = OP_NE, .operation = {written, zero}));
}

// SFP(routine, state) and SFR(routine, step) write what the chart looks at when it is next called.
static void check_chart_command(Checker *ck, Command *command, ExprVec more)
{
    const Instruction *row = command->signature->row;
    const struct Chart *chart = command->routine->body->chart;
    Expr *written = more.count == 1 ? more.items[0] : NULL;
    if (!written) {
        diag_error(ck->diag, command->place, "argument", "%s takes a routine and a %s", row->name,
                   row->role == ROLE_PAUSE ? "state" : "step");
        return;
    }
    command->number = PLC_LX_NO_CHART;
    if (!chart)
        return;
    LogixCopy copy = {variable_expr(ck, command->place, chart_controls(chart).paused), NULL};
    if (row->role == ROLE_PAUSE) {
        copy.value = check_pause(ck, written);
    } else {
        bool is_initial = written->kind == EXPR_LITERAL && written->literal.value.bits == 0;
        const Expr *step = is_initial ? NULL : check_tag(ck, expr_clone(ck->arena, written), false);
        int32_t number = !step ? chart_restart_number(chart, NULL)
                         : written->kind == EXPR_NAME
                             ? chart_restart_number(chart, written->name.name)
                             : 0;
        command->number = PLC_LX_NO_STEP;
        if (number == 0)
            return;
        copy = (LogixCopy){
            variable_expr(ck, command->place, chart_controls(chart).restart),
            literal_expr(ck, command->place, type_of(TYPE_DINT), constant_signed(number))};
    }
    PUSH(ck->arena, command->inputs, copy);
}

void check_flow_command(Checker *ck, Command *command, ExprVec more)
{
    const Instruction *row = command->signature->row;
    Routine *routine = ck->logix->routine;
    if (row->role <= ROLE_BREAK && ck->context.block->kind != BLOCK_PROGRAM) {
        diag_error(ck->diag, command->place, "language", "%s cannot stand in an Add-On Instruction",
                   row->name);
        return;
    }
    switch (row->role) {
    case ROLE_CALL:
    case ROLE_LOOP:
        if (row->role == ROLE_CALL)
            check_jump_to_subroutine(ck, command, more);
        else
            check_loop(ck, command);
        PUSH(ck->arena, routine->calls, command);
        break;
    case ROLE_ENTRY:
        if (ck->logix->has_begun)
            diag_error(ck->diag, command->place, "syntax", "SBR must come first in its routine");
        add_parameters(ck, command, more, 0);
        routine->entry = command;
        break;
    case ROLE_RETURN:
    case ROLE_TRANSITION:
        add_parameters(ck, command, more, more.count);
        PUSH(ck->arena, routine->returns, command);
        command->number = routine->returns.count;
        break;
    case ROLE_BREAK:
        routine->breaks = true;
        break;
    case ROLE_PAUSE:
    case ROLE_RESTART:
        check_chart_command(ck, command, more);
        break;
    case ROLE_EXTERNAL:
        command->number = PLC_LX_NO_EXTERNAL_ROUTINE;
        diag_warning(ck->diag, command->place, "unsimulated",
                     "plcc loads no external routine, so on a true rung %s is major fault 4/%u",
                     row->name, command->number);
        break;
    default:
        break;
    }
}

// As many as both lists have.
static LogixCopyVec pair(Checker *ck, ExprVec targets, ExprVec values)
{
    LogixCopyVec copies = {0};
    for (uint32_t i = 0; i < targets.count && i < values.count; i++) {
        LogixCopy copy = make_copy(ck, targets.items[i], values.items[i]);
        PUSH(ck->arena, copies, copy);
    }
    return copies;
}

static void pair_parameters(Checker *ck, Command *call)
{
    const Routine *callee = call->routine;
    ExprVec inputs = {call->sources.items, call->number, 0}, returns = {0};
    if (call->sources.count > call->number)
        returns =
            (ExprVec){call->sources.items + call->number, call->sources.count - call->number, 0};
    ck->diag->context = call->context;
    if (callee == ck->context.block->logic->fault && inputs.count)
        inputs.items[0] =
            settle_for(ck, inputs.items[0], type_of(TYPE_DINT), "the code of a fault");
    if (callee->entry) {
        call->inputs = pair(ck, callee->entry->sources, inputs);
        call->may_fault |= callee->entry->may_fault;
    }
    EACH(Command *, ret, callee->returns) {
        LogixCopyVec outputs = pair(ck, returns, (*ret)->sources);
        if (call->dest && (*ret)->signature->row->role == ROLE_TRANSITION)
            PUSH(ck->arena, outputs, ((LogixCopy){call->dest, (*ret)->operands.items[0]}));
        PUSH(ck->arena, call->outputs, outputs);
        call->may_fault |= (*ret)->may_fault;
    }
}

static bool is_loop(const Command *call)
{
    return call->signature->row->role == ROLE_LOOP;
}

// Returns whether it has learnt something. A BRK under a JSR ends the FOR above that.
static bool spread(Routine *routine)
{
    bool learnt = false;
    EACH(Command *, call, routine->calls) {
        Routine *callee = (*call)->routine;
        bool is_looped = routine->is_looped || is_loop(*call);
        bool breaks = routine->is_looped && !is_loop(*call) && callee->breaks;
        learnt |= (routine->is_scanned && !callee->is_scanned) ||
                  (is_looped && !callee->is_looped) || (breaks && !routine->breaks);
        callee->is_scanned |= routine->is_scanned;
        callee->is_looped |= is_looped;
        routine->breaks |= breaks;
    }
    return learnt;
}

static void order_routines(Checker *ck, Block *block)
{
    BlockLogic *logic = block->logic;
    RoutineVec routines = logic->routines;
    NodeVec *callees = NEW_ARRAY(ck->arena, NodeVec, routines.count), callees_first;
    EACH(Routine *, routine, routines)
        EACH(Command *, call, (*routine)->calls)
            if ((*call)->routine != logic->fault)
                PUSH(ck->arena, callees[(*routine)->index], (*call)->routine->index);
    const uint32_t *cycles = graph_components(ck->arena, callees, routines.count, &callees_first);
    bool recurses = false;
    logic->routines = (RoutineVec){0};
    EACH(uint32_t, index, callees_first) {
        Routine *routine = routines.items[*index];
        Routine *before = logic->routines.count ? LAST(logic->routines) : NULL;
        routine->cycle = cycles[*index];
        routine->in_cycle = routine;
        if (before && before->cycle == routine->cycle) {
            routine->in_cycle = before->in_cycle;
            before->in_cycle = routine;
        }
        EACH(uint32_t, callee, callees[*index])
            recurses |= cycles[*callee] == routine->cycle;
        PUSH(ck->arena, logic->routines, routine);
    }
    if (recurses)
        PUSH(ck->arena, block->callees, block);
}

void link_routines(Checker *ck, Block *block)
{
    BlockLogic *logic = block->logic;
    EACH(Routine *, routine, logic->routines)
        EACH(Command *, call, (*routine)->calls)
            if (!is_loop(*call))
                pair_parameters(ck, *call);
    order_routines(ck, block);
    if (logic->main)
        logic->main->is_scanned = true;
    for (bool learnt = true; learnt;) {
        learnt = false;
        for (uint32_t i = logic->routines.count; i-- > 0;)
            learnt |= spread(logic->routines.items[i]);
    }
}
