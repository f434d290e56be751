// The statements of the test language, as calls of the runtime's test harness.
#include "lower/lowering.h"

#define DO(lw, function, ...) \
    add_effect(lw, IR_CALLING((lw)->arena, function, type_of(TYPE_VOID), __VA_ARGS__))

static IrExpr *site_of(Lowering *lw, const Call *call)
{
    IrExpr *site = special_operand(lw, IR_SITE, NULL);
    site->text = call->text;
    return site;
}

// Integers are shown and compared as they are; anything else as the type that both sides share.
static IrExpr *boxed(Lowering *lw, IrExpr *value, const Type *type)
{
    if (type_is(type, ANY_WHOLE) && value->type->kind == TYPE_ENUM)
        type = value->type->element;
    else if (type_is(type, ANY_WHOLE))
        type = value->type;
    return ir_wrap(lw->arena, IR_BOXED, type, convert(lw, value, type));
}

static void lower_assert(Lowering *lw, const Call *call)
{
    const Expr *condition = call->inputs.items[0].value;
    bool compares = condition->kind == EXPR_OPERATION && operator_compares(condition->op);
    const Expr *exprs[3] = {compares ? condition->operation.left : condition};
    IrExpr *values[3];
    uint32_t count = 1;
    if (compares)
        exprs[count++] = condition->operation.right;
    if (call->inputs.count > 1)
        exprs[count++] = call->inputs.items[1].value;
    lower_operands(lw, count, exprs, values);
    IrExpr *why = call->inputs.count > 1
                      ? values[count - 1]
                      : ir_constant(lw->arena, type_of(TYPE_STRING), (Constant){.units = NULL});
    if (!compares) {
        DO(lw, "plc_test_assert", site_of(lw, call), values[0], why);
        return;
    }
    const Type *type = condition->operation.operand_type;
    IrExpr *left = hold(lw, values[0]), *right = hold(lw, values[1]);
    IrExpr *holds = compare_as(lw, condition->op, left, right, type);
    DO(lw, "plc_test_assert_compared", site_of(lw, call), holds, why, boxed(lw, left, type),
       boxed(lw, right, type));
}

// A test's variables are globals, so a routine of its own can see them.
static IrRoutine *routine_of_test(Lowering *lw, const char *name)
{
    const IrRoutine *test = lw->at.routine;
    return new_routine(lw, (IrRoutine){ROUTINE_OWN, name, lw->module->routines.count + 1,
                                       test->block, .source = test->source});
}

static void lower_always(Lowering *lw, const Expr *expr)
{
    IrRoutine *routine = routine_of_test(lw, "always");
    Building outer = begin_routine(lw, routine);
    move_to(lw, expr->place);
    lower_assert(lw, expr->call.resolved);
    finish_routine(lw, outer);
    add_call(lw, routine, NULL)->handed_to = "plc_test_always";
}

static void lower_run_until(Lowering *lw, const Call *call)
{
    const Type *time = type_of(TYPE_LTIME);
    IrExpr *limit = hold(lw, lower_as(lw, call->inputs.items[1].value, time));
    IrExpr *start = new_temporary(lw, time, ir_library(lw->arena, "plc_test_clock", time, 0, NULL));
    IrStmt *loop = add_compound(lw, IR_LOOP, ir_bool(lw->arena, true), 1);
    IrList *body = &loop->arms.items[0].body, *outer = enter_list(lw, body);
    IrStmt *done = add_compound(lw, IR_IF, lower_value(lw, call->inputs.items[0].value), 2);
    enter_list(lw, &done->arms.items[0].body);
    add(lw, (IrStmt){.kind = IR_EXIT});
    enter_list(lw, body);
    DO(lw, "plc_test_step", site_of(lw, call), start, limit);
    enter_list(lw, outer);
}

static void lower_force(Lowering *lw, const Call *call)
{
    bool forces = call->inputs.count > 1;
    IrExpr *value = forces ? keep(lw, lower_value(lw, call->inputs.items[1].value)) : NULL;
    IrExpr *place = pin(lw, lower_place(lw, call->inputs.items[0].value, false));
    if (forces)
        assign_unforced(lw, place, value);
    DO(lw, forces ? "plc_force" : "plc_unforce", special_operand(lw, IR_ADDRESS, place),
       special_operand(lw, IR_SIZE, place), special_operand(lw, IR_MASK, place));
}

// The harness takes the site, and then each operand.
static void lower_sited(Lowering *lw, const Call *call)
{
    const Instruction *instruction = call->block->instruction;
    enum { MOST_OPERANDS = 7 };
    const Expr *exprs[MOST_OPERANDS];
    IrExpr *values[1 + MOST_OPERANDS] = {site_of(lw, call)};
    uint32_t count = call->inputs.count;
    for (uint32_t i = 0; i < count; i++)
        exprs[i] = call->inputs.items[i].value;
    lower_operands(lw, count, exprs, values + 1);
    for (uint32_t i = 0; i < count; i++) {
        const Variable *parameter = call->inputs.items[i].parameter;
        IrExpr **value = &values[i + 1];
        if (parameter->operand)
            *value = lower_named_operand(lw, parameter->operand, exprs[i]);
        else if (call->variant)
            *value =
                boxed(lw, *value,
                      i == 2 && !type_is(call->variant, ANY_REAL) ? (*value)->type : call->variant);
    }
    // SCAN() is SCAN(1); any other operand that is left out is 0.
    for (; count < call->block->parameters.count; count++)
        values[count + 1] = ir_integer(lw->arena, TYPE_DINT, instruction->intrinsic == TEST_SCAN);
    add_effect(lw,
               ir_library(lw->arena, instruction->function, type_of(TYPE_VOID), count + 1, values));
}

IrExpr *lower_intrinsic(Lowering *lw, const Expr *expr)
{
    const Call *call = expr->call.resolved;
    const Instruction *instruction = call->block->instruction;
    switch (instruction->intrinsic) {
    case TEST_FIELD:
        return load(lw, lower_place(lw, call->inputs.items[0].value, true));
    case TEST_PLAIN: {
        IrExpr *plain = ir_library(lw->arena, instruction->function, expr->type, 0, NULL);
        if (call->block->result)
            return plain;
        add_effect(lw, plain);
        break;
    }
    case TEST_ASSERT:
        lower_assert(lw, call);
        break;
    case TEST_ALWAYS:
        lower_always(lw, expr);
        break;
    case TEST_RUN_UNTIL:
        lower_run_until(lw, call);
        break;
    case TEST_FORCE:
    case TEST_UNFORCE:
        lower_force(lw, call);
        break;
    default:
        lower_sited(lw, call);
    }
    return NULL;
}

static bool may_fault(const Stmt *stmt)
{
    if (stmt->kind == STMT_ASSIGN)
        return expr_calls_block(stmt->assign.value) || expr_calls_block(stmt->assign.target);
    if (stmt->kind != STMT_CALL || stmt->call->kind != EXPR_CALL)
        return false;
    const Instruction *instruction = stmt->call->call.resolved->block->instruction;
    return !instruction;
}

bool lower_guarded(Lowering *lw, const Stmt *stmt)
{
    const IrRoutine *test = lw->at.routine;
    if (test->kind != ROUTINE_TEST || !may_fault(stmt))
        return false;
    IrRoutine *routine = routine_of_test(lw, "statement");
    Building outer = begin_routine(lw, routine);
    lower_statement(lw, stmt);
    finish_routine(lw, outer);
    add_call(lw, routine, NULL)->handed_to = "plc_test_guard";
    return true;
}
