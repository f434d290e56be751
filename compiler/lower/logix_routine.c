// The routines of a program or an Add-On Instruction, as they run and as they are prescanned.
#include "lower/logix_lowering.h"

// The rungs of one routine.
typedef struct {
    Lowering *lw;
    IrExpr **powers; // after each element
    IrExpr *zone;    // whether the MCR zone in hand has power; TRUE outside them
    bool in_zone;
    Map labels; // an LBL to its number
} Rungs;

static uint32_t *label_of(Rungs *rungs, const Command *label)
{
    Lowering *lw = rungs->lw;
    if (!map_get(&rungs->labels, label))
        map_put(lw->arena, &rungs->labels, label, MAKE(lw->arena, uint32_t, new_label(lw)));
    return map_get(&rungs->labels, label);
}

// It may go back, so what has run is charged first.
static void lower_jump(Rungs *rungs, const Command *jump, IrExpr *power)
{
    Lowering *lw = rungs->lw;
    uint32_t work = lw->at.work;
    IrList *outer = begin_when(lw, power);
    spend(lw, 0);
    add_goto(lw, label_of(rungs, jump->label));
    enter_list(lw, outer);
    lw->at.work = work;
}

static void lower_flow(Rungs *rungs, const Command *command, IrExpr *power)
{
    Lowering *lw = rungs->lw;
    LogixRole role = command->signature->row->role;
    if (role == ROLE_JUMP) {
        lower_jump(rungs, command, power);
    } else if (role == ROLE_ZONE) {
        rungs->in_zone = !rungs->in_zone;
        assign(lw, rungs->zone, rungs->in_zone ? power : ir_bool(lw->arena, true));
    }
}

// The label stands before the rail, so that a jump into a zone finds it with power.
static IrExpr *begin_rung(Rungs *rungs, const Element *rail)
{
    Lowering *lw = rungs->lw;
    const Routine *routine = lw->at.scanning->routine;
    const Command *first =
        rail->index + 1 < routine->commands.count ? routine->commands.items[rail->index + 1] : NULL;
    move_to(lw, rail->place);
    spend_now_and_then(lw);
    if (!is_running(lw))
        return ir_bool(lw->arena, false);
    if (first && first->is_jumped_to)
        add_label(lw, *label_of(rungs, first));
    const LogixRoutine *exported = routine->exported;
    uint32_t number = exported && rail->rung <= exported->parts.count
                          ? exported->parts.items[rail->rung - 1].number
                          : rail->rung;
    add(lw, (IrStmt){IR_NOTE, .text = arena_printf(lw->arena, "rung %u", number)});
    cover(lw, COVER_RUNG, rail->place, rail->index);
    return rungs->in_zone ? hold(lw, rungs->zone) : ir_bool(lw->arena, true);
}

static IrExpr *power_at(Rungs *rungs, const Element *element)
{
    Lowering *lw = rungs->lw;
    IrExpr *any = ir_bool(lw->arena, false);
    EACH(const Wire, wire, element->inputs.items[0].wires)
        any = hold(lw, either(lw, any, rungs->powers[wire->source->index]));
    return any;
}

// As opposed to a condition, whose result shows in the power of what follows it.
static bool is_output(const Command *command)
{
    LogixRole role = command->signature ? command->signature->row->role : ROLE_LIBRARY;
    return role != ROLE_CONTACT && role != ROLE_FALSE && role != ROLE_NOTHING &&
           role != ROLE_LABEL && (role != ROLE_FORMULA || command->dest) &&
           (role != ROLE_ONE_SHOT || command->operands.count > 1);
}

static void lower_rungs(Lowering *lw, const Routine *routine)
{
    ElementVec elements = routine->body->diagram->elements;
    Rungs rungs = {lw, NEW_ARRAY(lw->arena, IrExpr *, elements.count), .labels = {0}};
    if (routine->has_zones && is_running(lw))
        rungs.zone = new_temporary(lw, type_of(TYPE_BOOL), ir_bool(lw->arena, true));
    EACH(Element *, each, elements) {
        const Element *element = *each;
        const Command *command = routine->commands.items[element->index];
        IrExpr *power =
            element->kind == ELEMENT_RAIL ? begin_rung(&rungs, element) : power_at(&rungs, element);
        if (command) {
            move_to(lw, command->place);
            lw->at.origin->element = is_running(lw) ? command->solved : NULL;
            if (lw->covers && is_running(lw) && power->kind != IR_CONSTANT && is_output(command))
                cover_power(lw, element, power);
            if (command->signature && is_running(lw))
                lower_flow(&rungs, command, power);
            power = lower_command(lw, command, power);
        }
        rungs.powers[element->index] = power;
    }
    lw->at.origin = NULL;
}

static void lower_sheets(Lowering *lw, const Routine *routine)
{
    EACH(Command *, command, routine->commands) {
        move_to(lw, (*command)->place);
        if (is_running(lw) && (*command)->kind != COMMAND_LATCH)
            cover(lw, COVER_STATEMENT, (*command)->place, 0);
        lower_command(lw, *command, ir_bool(lw->arena, is_running(lw)));
        spend_now_and_then(lw);
    }
}

static void lower_instruction_statement(Lowering *lw, const Stmt *stmt)
{
    const Command *command = map_get(&lw->program->project->statements, stmt);
    if (command)
        lower_command(lw, command, ir_bool(lw->arena, is_running(lw)));
}

static void clear_target(Lowering *lw, const Expr *target)
{
    begin_command(lw, &(Command){.may_fault = true}, NULL);
    store_result(lw, target,
                 ir_constant(lw->arena, type_of(type_held_as(target->type)), (Constant){0}), NULL);
    lw->at.sound = lw->at.reports = NULL;
}

// A prescan or a postscan reaches every statement, and assigns only to the targets of [:=].
static void reset_statements(Lowering *lw, StmtVec statements)
{
    EACH(Stmt *, each, statements) {
        const Stmt *stmt = *each;
        move_to(lw, stmt->place);
        if (stmt->kind == STMT_ASSIGN && stmt->assign.mode == ASSIGN_NON_RETENTIVE) {
            clear_target(lw, stmt->assign.target);
        } else if (stmt->kind == STMT_CALL) {
            lower_instruction_statement(lw, stmt);
        } else if (stmt->kind == STMT_IF) {
            EACH(IfArm, arm, stmt->choice.arms)
                reset_statements(lw, arm->body);
            reset_statements(lw, stmt->choice.otherwise);
        } else if (stmt->kind == STMT_CASE) {
            EACH(CaseArm, arm, stmt->selection.arms)
                reset_statements(lw, arm->body);
            reset_statements(lw, stmt->selection.otherwise);
        } else if (stmt->kind == STMT_FOR) {
            reset_statements(lw, stmt->count.body);
        } else if (stmt->kind == STMT_WHILE || stmt->kind == STMT_REPEAT) {
            reset_statements(lw, stmt->loop.body);
        }
    }
}

static void postscan_statements(Lowering *lw, StmtVec statements)
{
    const Scanning *scanning = lw->at.scanning;
    Scanning postscan = {scanning->routine, PLC_LX_POSTSCAN, NULL};
    lw->at.scanning = &postscan;
    reset_statements(lw, statements);
    lw->at.scanning = scanning;
}

void lower_logix_statement(Lowering *lw, const Stmt *stmt)
{
    const StmtVec *postscanned = map_get(&lw->program->project->postscans, stmt);
    if (postscanned)
        postscan_statements(lw, *postscanned);
    else if (stmt->kind == STMT_ASSIGN)
        lower_copy(lw, (LogixCopy){stmt->assign.target, stmt->assign.value}, true);
    else
        lower_instruction_statement(lw, stmt);
}

// Into the routine that is being built.
static void lower_content(Lowering *lw, const Routine *routine, PlcLxScan scan)
{
    const Body *body = routine->body;
    Variable *result = lw->at.routine->result;
    Scanning scanning = {routine, scan, NULL};
    if (result) {
        result->number = ++lw->at.routine->temporaries;
        scanning.exit = define_variable(lw, result, NULL);
    }
    lw->at.scanning = &scanning;
    lw->at.resumes = lw->program->project->resumes;
    if (body->diagram && body->diagram->kind == DIAGRAM_TEXT)
        lower_rungs(lw, routine);
    else if (body->diagram)
        lower_sheets(lw, routine);
    else if (scan == PLC_LX_TRUE)
        lower_statements(lw, body->statements);
    else
        reset_statements(lw, body->statements);
    lw->at.scanning = NULL;
}

// That of a program in an export calls its main routine; any other is the logic itself.
static bool is_body(const Block *block, const Routine *routine)
{
    return routine == block->logic->main && (block->kind != BLOCK_PROGRAM || !routine->action);
}

static IrRoutine action_like(const IrRoutine *body, const char *name)
{
    return (IrRoutine){ROUTINE_ACTION,         name,
                       .block = body->block,   .self = body->self,
                       .source = body->source, .parameters = body->parameters};
}

static void declare_routine(Lowering *lw, IrRoutine *body, const Routine *routine)
{
    IrRoutine *lowered = is_body(body->block, routine)
                             ? body
                             : new_routine(lw, action_like(body, routine->name->text));
    if (lowered != body && (routine->returns.count || routine->breaks))
        lowered->result = MAKE(lw->arena, Variable, .type = type_of(TYPE_DINT), .home = HOME_FRAME,
                               .hidden = true, .written = true);
    set_routine_for(lw, routine, PLC_LX_TRUE, lowered);
    if (routine->action)
        map_put(lw->arena, &lw->routines, routine->action, lowered);
}

// No name of Logix has two underscores in a row.
static void lower_reset(Lowering *lw, const IrRoutine *body, const Routine *routine, PlcLxScan scan)
{
    IrRoutine model =
        action_like(body, arena_printf(lw->arena, "%s__%s", routine->name->text,
                                       scan == PLC_LX_PRESCAN ? "prescan" : "postscan"));
    IrRoutine *reset = new_routine(lw, model);
    Building outer = begin_routine(lw, reset);
    lower_content(lw, routine, scan);
    bool is_empty = reset->body.count == 0;
    finish_routine(lw, outer);
    reset->only_resets = true;
    if (is_empty)
        lw->module->routines.count--;
    else
        set_routine_for(lw, routine, scan, reset);
}

static void lower_entry(Lowering *lw, IrRoutine *body)
{
    const Block *block = body->block;
    const BlockLogic *logic = block->logic;
    const Expr *enables[] = {logic->enable_in, logic->enable_out};
    Building outer = begin_routine(lw, body);
    begin_block(lw, block);
    for (size_t i = 0; i < COUNT_OF(enables); i++)
        if (enables[i])
            store_result(lw, enables[i], ir_bool(lw->arena, true), NULL);
    if (block_is_mock(block))
        lower_body(lw, &block->declaration->body);
    else if (logic->main && is_body(block, logic->main))
        lower_content(lw, logic->main, PLC_LX_TRUE);
    else if (logic->main)
        add_call(lw, routine_for(lw, logic->main, PLC_LX_TRUE), ir_self(lw->arena, block->type));
    finish_routine(lw, outer);
}

void lower_routines(Lowering *lw, const Block *block)
{
    IrRoutine *body = map_get(&lw->routines, block);
    RoutineVec routines = block->logic->routines;
    EACH(Routine *, routine, routines)
        declare_routine(lw, body, *routine);
    EACH(Routine *, routine, routines) {
        if (!is_body(block, *routine)) {
            Building outer = begin_routine(lw, routine_for(lw, *routine, PLC_LX_TRUE));
            lower_content(lw, *routine, PLC_LX_TRUE);
            finish_routine(lw, outer);
        }
        if ((*routine)->is_scanned)
            lower_reset(lw, body, *routine, PLC_LX_PRESCAN);
        if (lw->program->project->has_postscan)
            lower_reset(lw, body, *routine, PLC_LX_POSTSCAN);
    }
    lower_entry(lw, body);
}
