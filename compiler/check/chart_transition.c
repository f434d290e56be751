// Transitions. One fires if its steps are active, no earlier one has taken them, and its condition
// holds; only then is that condition worked out.
#include "check/chart_sequence.h"

// Puts each named condition in the place of its name. One that has a body is called first.
static void use_conditions(Writer w, const Sequence *sequence, Expr *expr)
{
    if (!expr)
        return;
    if (expr->kind == EXPR_OPERATION) {
        use_conditions(w, sequence, expr->operation.left);
        use_conditions(w, sequence, expr->operation.right);
    } else if (expr->kind == EXPR_CALL) {
        EACH(Argument, argument, expr->call.arguments)
            use_conditions(w, sequence, argument->value);
    } else if (expr->kind == EXPR_NAME) {
        const ChartCondition *condition = map_get(&sequence->conditions, expr->name.name->key);
        const Name *action = condition ? map_get(&sequence->shared->conditions, condition) : NULL;
        if (action)
            write_call(w, named(w, action));
        else if (condition && condition->expression)
            *expr = *expr_clone(w.ck->arena, condition->expression);
    }
}

static Expr *condition_of(Writer w, const Sequence *sequence, const ChartNode *node)
{
    if (!node->condition)
        return failed_expr(w.ck, w.place);
    Expr *condition = expr_clone(w.ck->arena, node->condition);
    use_conditions(w, sequence, condition);
    if (node->tag) {
        write_assignment(w, expr_clone(w.ck->arena, node->tag), condition);
        return expr_clone(w.ck->arena, node->tag);
    }
    const Variable *tip_mode = sequence->flags[CHART_FLAG_TIP_MODE];
    if (tip_mode)
        condition = joined(w, condition, OP_AND, negation(w, named(w, tip_mode->name)));
    return joined(w, condition, OP_OR, use_of(w, sequence->tipped));
}

static Expr *may_leave(Writer w, const Sequence *sequence, const Step *step)
{
    Expr *may =
        joined(w, is_active(w, sequence, step), OP_AND, negation(w, use_of(w, step->leaving)));
    if (!step->node->least || sequence->chart->style == CHART_LOGIX)
        return may;
    Expr *least = expr_clone(w.ck->arena, step->node->least);
    return joined(w, may, OP_AND, joined(w, age(w, sequence, step->started), OP_GE, least));
}

// As a balanced tree, since any number of sequences may meet.
static Expr *all_may_leave(Writer w, const Sequence *sequence, Step *const *steps, uint32_t count)
{
    if (count <= 1)
        return count ? may_leave(w, sequence, steps[0]) : truth(w, false);
    return joined(w, all_may_leave(w, sequence, steps, count / 2), OP_AND,
                  all_may_leave(w, sequence, steps + count / 2, count - count / 2));
}

void write_transitions(Writer outer, const Sequence *sequence)
{
    EACH(Transition *, each, sequence->transitions) {
        const Transition *transition = *each;
        Writer w = writer_at(outer, transition->node->label.place);
        w = write_if(
            w, all_may_leave(w, sequence, transition->sources.items, transition->sources.count));
        w = write_if(w, condition_of(w, sequence, transition->node));
        EACH(Step *, step, transition->sources)
            write_flag(w, (*step)->leaving, true);
        EACH(Step *, step, transition->targets)
            write_flag(w, (*step)->entering, true);
        write_flag(w, sequence->moved, true);
    }
    const Variable *fired = sequence->flags[CHART_FLAG_TRANS];
    if (fired)
        write_assignment(outer, named(outer, fired->name), use_of(outer, sequence->moved));
}
