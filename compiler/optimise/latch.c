// An IF that only sets or resets one BOOL becomes a line of logic, as a rung is, with no branch to
// mispredict.
#include "ir/build.h"
#include "optimise/optimise.h"

enum { DEEPEST_CHAIN = 4, DEEPEST_CONDITION = IR_DEPTH_LIMIT - 2 * DEEPEST_CHAIN };

typedef struct {
    IrWalk walk;
    Arena *arena;
    IrExpr *target;
} Latching;

// Whether it may be worked out where it was not before: it is cheap, and needs no guard.
static bool is_harmless(const IrExpr *expr)
{
    if (expr->costly || expr->depth > DEEPEST_CONDITION || ir_in_image(expr) ||
        (expr->kind == IR_ELEMENT && expr->operands[1]->kind != IR_CONSTANT) ||
        (expr->kind == IR_OPERATION && (expr->op == OP_DIV || expr->op == OP_MOD)) ||
        (expr->kind == IR_VARIABLE && !expr->variable->name))
        return false;
    for (uint32_t i = 0; i < expr->count; i++)
        if (!is_harmless(expr->operands[i]))
            return false;
    return true;
}

static bool takes_store(Latching *latching, const IrStmt *store)
{
    IrExpr *target = store->target;
    if (latching->target)
        return ir_equal(latching->target, target);
    latching->target = target;
    bool lasts = target->kind == IR_MEMBER ||
                 (target->kind == IR_VARIABLE && target->variable->home == HOME_GLOBAL);
    return lasts && target->type->kind == TYPE_BOOL && is_harmless(target);
}

// What the target is after a chain of IF and ELSIF; NULL unless each arm stores a constant in it.
static IrExpr *value_after(Latching *latching, const IrStmt *choice, int depth)
{
    Arena *arena = latching->arena;
    IrList then = choice->arms.items[0].body, otherwise = choice->arms.items[1].body;
    const IrStmt *store = then.count == 1 ? then.items[0] : NULL;
    if (!store || store->kind != IR_STORE || store->value->kind != IR_CONSTANT ||
        otherwise.count > 1 || depth == DEEPEST_CHAIN || !takes_store(latching, store))
        return NULL;
    const IrStmt *next = otherwise.count ? otherwise.items[0] : NULL;
    IrExpr *rest = next ? NULL : latching->target;
    if (next && next->kind == IR_IF && is_harmless(next->value))
        rest = value_after(latching, next, depth + 1);
    else if (next && next->kind == IR_STORE && next->value->kind == IR_CONSTANT &&
             takes_store(latching, next))
        rest = next->value;
    if (!rest)
        return NULL;
    IrExpr *value =
        ir_is(store->value, true)
            ? ir_operation(arena, OP_OR, choice->value, rest)
            : ir_operation(arena, OP_AND, ir_operation(arena, OP_NOT, choice->value, NULL), rest);
    // Logic that no longer named a condition could leave a local unread.
    return value->kind == IR_CONSTANT ? NULL : value;
}

static void flatten_in_list(IrWalk *walk, IrStmt *outer, IrList *list)
{
    Latching *latching = (Latching *)walk;
    (void)outer;
    EACH(IrStmt *, each, *list) {
        IrStmt *stmt = *each;
        latching->target = NULL;
        IrExpr *value =
            stmt->kind == IR_IF && is_harmless(stmt->value) ? value_after(latching, stmt, 0) : NULL;
        if (value)
            *stmt = (IrStmt){IR_STORE, stmt->line, .target = latching->target, .value = value};
        else
            ir_walk_statement(walk, stmt);
    }
}

void flatten_latches(Arena *arena, IrModule *module)
{
    Latching latching = {{.enter = flatten_in_list}, .arena = arena};
    EACH(IrRoutine *, routine, module->routines)
        flatten_in_list(&latching.walk, NULL, &(*routine)->body);
}
