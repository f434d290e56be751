#include "check/chart_writer.h"

Variable *scratch_variable(Checker *ck, const char *role, const Type *type)
{
    Block *block = ck->context.block;
    Variable *variable = hidden_variable(ck, block, role, type);
    if (block->actions.count == 0) // an action has no frame of its own
        variable->home = HOME_FRAME;
    return variable;
}

Expr *use_of(Writer w, Variable *variable)
{
    return variable ? variable_expr(w.ck, w.place, variable) : NULL;
}

Expr *named(Writer w, const Name *name)
{
    return MAKE(w.ck->arena, Expr, .kind = EXPR_NAME, .place = w.place, .name.name = name);
}

Expr *member_of(Writer w, Expr *base, const char *name)
{
    return MAKE(w.ck->arena, Expr, .kind = EXPR_MEMBER, .place = w.place,
                .member = {base, name_of(w.ck->names, name)});
}

Expr *number(Writer w, TypeKind kind, int64_t value)
{
    return literal_expr(w.ck, w.place, type_of(kind), constant_signed(value));
}

Expr *truth(Writer w, bool value)
{
    return number(w, TYPE_BOOL, value);
}

Expr *negation(Writer w, Expr *operand)
{
    return MAKE(w.ck->arena, Expr, .kind = EXPR_OPERATION, .place = w.place, .op = OP_NOT,
                .operation = {operand});
}

Expr *joined(Writer w, Expr *left, Operator op, Expr *right)
{
    if (!left || !right)
        return left ? left : right;
    return MAKE(w.ck->arena, Expr, .kind = EXPR_OPERATION, .place = w.place, .op = op,
                .operation = {left, right});
}

void write_stmt(Writer w, Stmt stmt)
{
    stmt.place = w.place;
    PUSH(w.ck->arena, *w.out, arena_copy(w.ck->arena, &stmt, sizeof stmt));
}

Stmt *write_assignment(Writer w, Expr *target, Expr *value)
{
    write_stmt(w, (Stmt){STMT_ASSIGN, .assign = {.target = target, .value = value}});
    return LAST(*w.out);
}

void write_store(Writer w, Variable *variable, Expr *value)
{
    write_assignment(w, use_of(w, variable), value);
}

void write_flag(Writer w, Variable *flag, bool value)
{
    if (flag)
        write_store(w, flag, truth(w, value));
}

void write_call(Writer w, Expr *callee)
{
    Expr *call =
        MAKE(w.ck->arena, Expr, .kind = EXPR_CALL, .place = w.place, .call.callee = callee);
    write_stmt(w, (Stmt){STMT_CALL, .call = call});
}

void write_jump(Writer w, StmtKind kind, const Name *label)
{
    write_stmt(w, (Stmt){kind, .jump.name = label});
}

Writer write_if(Writer w, Expr *condition)
{
    IfArm *arm = MAKE(w.ck->arena, IfArm, .condition = condition);
    write_stmt(w, (Stmt){STMT_IF, .choice.arms = {arm, 1, 1}});
    w.out = &arm->body;
    return w;
}

Writer write_else(Writer w)
{
    w.out = &LAST(*w.out)->choice.otherwise;
    return w;
}
