// Where the Structured Text of Logix differs from the standard's.
#include "check/logix_checker.h"

static Expr *check_condition(Checker *ck, Expr *written)
{
    return settle_for(ck, check_term(ck, written), type_of(TYPE_BOOL), "a condition");
}

static void check_assign(Checker *ck, Stmt *stmt)
{
    AssignMode mode = stmt->assign.mode;
    Expr *target = check_tag(ck, stmt->assign.target, true);
    stmt->assign.value = make_copy(ck, target, check_term(ck, stmt->assign.value)).value;
    stmt->assign.target = target;
    if (mode != ASSIGN_PLAIN && mode != ASSIGN_NON_RETENTIVE)
        diag_error(ck->diag, stmt->place, "syntax", "dialect %s assigns only with := and [:=]",
                   ck->target->name);
    else if (mode == ASSIGN_NON_RETENTIVE && !type_is(target->type, ANY_SIMPLE))
        report_misfit(ck, target, "[:=]", "a BOOL, a number or a string");
}

static void check_instruction_statement(Checker *ck, const Stmt *stmt)
{
    const Expr *call = stmt->call;
    ExprVec arguments = {0};
    bool is_plain = call->kind == EXPR_CALL;
    for (uint32_t i = 0; is_plain && i < call->call.arguments.count; i++) {
        is_plain = !call->call.arguments.items[i].name;
        PUSH(ck->arena, arguments, call->call.arguments.items[i].value);
    }
    if (is_plain)
        map_put(ck->arena, &ck->logix->project->statements, stmt,
                check_command(ck, call->call.callee, arguments));
    else if (call->kind != EXPR_ERROR)
        diag_error(ck->diag, call->place, "syntax",
                   "an instruction has its operands in parentheses, by position");
}

// The condition of a transition may be JSR(routine), which is then what an EOT there gives.
static bool check_transition_call(Checker *ck, Stmt *stmt)
{
    Expr *tag = stmt->assign.target, *call = stmt->assign.value;
    if (!ck->logix->routine->body->chart || call->kind != EXPR_CALL ||
        call->call.callee->kind != EXPR_NAME || !name_is(call->call.callee->name.name, "JSR"))
        return false;
    *stmt = (Stmt){STMT_CALL, .place = stmt->place, .call = call};
    check_instruction_statement(ck, stmt);
    Command *command = map_get(&ck->logix->project->statements, stmt);
    Expr *state = check_tag(ck, tag, true);
    if (command)
        command->dest = settle_for(ck, state, type_of(TYPE_BOOL), "a transition");
    return true;
}

static Expr *unchecked_operation(Checker *ck, Operator op, Expr *left, Expr *right)
{
    return MAKE(ck->arena, Expr, .kind = EXPR_OPERATION, .place = right->place, .op = op,
                .operation = {left, right});
}

// A CASE on a REAL is an IF with an arm for each of its own.
static void compare_in_turn(Checker *ck, Stmt *stmt, Expr *selector)
{
    Stmt choice = {STMT_IF, stmt->depth, stmt->place,
                   .choice.otherwise = stmt->selection.otherwise};
    EACH(CaseArm, arm, stmt->selection.arms) {
        Expr *any = NULL;
        EACH(Range, label, arm->labels) {
            Expr *holds = check_term(
                ck, unchecked_operation(ck, label->high ? OP_GE : OP_EQ, selector, label->low));
            if (label->high)
                holds = unchecked_operation(ck, OP_AND, holds,
                                            unchecked_operation(ck, OP_LE, selector, label->high));
            any = check_term(ck, any ? unchecked_operation(ck, OP_OR, any, holds) : holds);
        }
        PUSH(ck->arena, choice.choice.arms, ((IfArm){any, arm->body}));
    }
    *stmt = choice;
}

static void check_selector(Checker *ck, Stmt *stmt)
{
    Expr *selector = stmt->selection.selector =
        settle_alone(ck, check_term(ck, stmt->selection.selector));
    if (type_is(selector->type, ANY_REAL) && stmt->selection.arms.count)
        compare_in_turn(ck, stmt, selector);
}

// The usual rules take it from here, and convert it as a store would.
static Expr *check_bound(Checker *ck, Expr *written, const Expr *variable, bool is_first)
{
    Expr *bound = settle_alone(ck, check_term(ck, written));
    if (!type_is(bound->type, ANY_NUM) || !type_is(variable->type, ANY_WHOLE))
        return type_failed(variable->type) ? failed_expr(ck, bound->place) : bound;
    bool converts = bound->kind != EXPR_LITERAL ? is_first || type_is(bound->type, ANY_REAL)
                                                : type_is(bound->type, ANY_REAL);
    if (converts)
        return MAKE(ck->arena, Expr, .kind = EXPR_CONVERSION, .place = bound->place,
                    .type = variable->type, .conversion = {bound, bound->type});
    return bound->kind == EXPR_LITERAL
               ? literal_expr(ck, bound->place, type_of(TYPE_UNTYPED_INT), bound->literal.value)
               : bound;
}

static void check_count(Checker *ck, Stmt *stmt)
{
    const Expr *variable = stmt->count.variable = check_tag(ck, stmt->count.variable, true);
    stmt->count.first = check_bound(ck, stmt->count.first, variable, true);
    stmt->count.last = check_bound(ck, stmt->count.last, variable, false);
    if (stmt->count.step)
        stmt->count.step = check_bound(ck, stmt->count.step, variable, false);
}

bool check_logix_statement(Checker *ck, Stmt *stmt)
{
    StmtKind kind = stmt->kind;
    if (kind == STMT_ASSIGN && !check_transition_call(ck, stmt))
        check_assign(ck, stmt);
    else if (kind == STMT_CALL && !map_get(&ck->logix->project->postscans, stmt))
        check_instruction_statement(ck, stmt);
    else if (kind == STMT_CASE)
        check_selector(ck, stmt);
    else if (kind == STMT_FOR)
        check_count(ck, stmt);
    else if (kind == STMT_WHILE || kind == STMT_REPEAT)
        stmt->loop.condition = check_condition(ck, stmt->loop.condition);
    else if (kind == STMT_IF)
        EACH(IfArm, arm, stmt->choice.arms)
            arm->condition = check_condition(ck, arm->condition);
    ck->logix->has_begun = true;
    return kind == STMT_ASSIGN || kind == STMT_CALL;
}
