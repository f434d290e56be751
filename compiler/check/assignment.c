// Assignments of every kind, to a variable, a reference or a property.
#include "check/checker.h"

Expr *make_assignment(Checker *ck, Expr *target, Expr *value)
{
    if (type_failed(target->type) || type_failed(value->type))
        return failed_expr(ck, target->place);
    if (ck->context.block)
        ck->context.block->changes_outside = true;
    return MAKE(ck->arena, Expr, .kind = EXPR_ASSIGNMENT, .place = target->place,
                .type = target->type, .assignment = {target, value});
}

Expr *check_inner_assignment(Checker *ck, Expr *expr)
{
    Expr *target = check_target(ck, expr->assignment.target);
    Expr *value = check_value(ck, expr->assignment.value, target->type);
    return make_assignment(ck, target, coerce_to_target(ck, value, target));
}

// A property comes back as the call of its SET, with no argument yet.
static Expr *check_assignee(Checker *ck, const Stmt *stmt)
{
    ck->assignee = stmt->assign.target;
    ck->rebinds = stmt->assign.mode == ASSIGN_REFERENCE;
    Expr *target = check_target(ck, stmt->assign.target);
    ck->assignee = NULL;
    bool is_setter = target->kind == EXPR_CALL;
    if (stmt->assign.mode != ASSIGN_REFERENCE || is_setter || type_failed(target->type))
        return target;
    Expr *reference = reference_itself(target);
    if (reference && path_variable(reference)) {
        note_written(ck, reference);
        return reference;
    }
    diag_error(ck->diag, target->place, "type", "REF= needs a REFERENCE on its left, and %s is %s",
               expr_title(ck, target), type_text(ck->arena, target->type));
    return failed_expr(ck, target->place);
}

static void call_setter(Checker *ck, Stmt *stmt, Expr *setter)
{
    PUSH(ck->arena, setter->call.arguments, ((Argument){stmt->place, .value = stmt->assign.value}));
    stmt->kind = STMT_CALL;
    stmt->call = check_call(ck, setter);
}

void check_assignment(Checker *ck, Stmt *stmt)
{
    Expr *target = stmt->assign.target, *value = stmt->assign.value;
    AssignMode mode = stmt->assign.mode;
    if (is_bare_reference(target)) {
        // A point is most likely meant as one, and a word as whatever it is given.
        bool is_point = target->kind == EXPR_ADDRESS && target->address->memory->is_discrete;
        value = check_value(ck, value, is_point ? type_of(TYPE_BOOL) : NULL);
        target = check_beside(ck, target, value, true);
    } else if ((target = check_assignee(ck, stmt))->kind == EXPR_CALL) {
        call_setter(ck, stmt, target);
        return;
    } else {
        value = check_value(ck, value, target->type);
    }
    stmt->assign.target = target;
    stmt->assign.value = mode == ASSIGN_ATTEMPT ? make_attempt(ck, value, target)
                                                : coerce_to_target(ck, value, target);
}
