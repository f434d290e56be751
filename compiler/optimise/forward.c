// Lowering makes a temporary of every signal. This pass turns them back into expressions, so that
// a rung is a line of C.
#include "optimise/optimise.h"

static void count_reads(IrExpr *expr, int change, bool is_written)
{
    if (expr->kind == IR_VARIABLE && !is_written && ir_is_local(expr->variable))
        expr->variable->reads += (uint32_t)change;
    for (uint32_t i = 0; i < expr->count; i++)
        count_reads(expr->operands[i], change, is_written && i == 0);
}

static void count_in_expr(IrWalk *walk, IrStmt *stmt, IrExpr *expr)
{
    bool is_written = expr == stmt->target && stmt->kind != IR_CHECK;
    (void)walk;
    count_reads(expr, 1, is_written);
}

static void count_in_list(IrWalk *walk, IrStmt *stmt, IrList *list)
{
    (void)stmt;
    EACH(IrStmt *, inner, *list)
        ir_walk_statement(walk, *inner);
}

// Closes the gaps that NULLs leave.
static void compact(IrList *list)
{
    uint32_t kept = 0;
    EACH(IrStmt *, stmt, *list)
        if (*stmt)
            list->items[kept++] = *stmt;
    list->count = kept;
}

static void drop_unread(IrList *list);

static void drop_inside(IrWalk *walk, IrStmt *stmt, IrList *list)
{
    (void)walk;
    (void)stmt;
    drop_unread(list);
}

static void drop_unread(IrList *list)
{
    for (uint32_t i = list->count; i-- > 0;) {
        IrStmt *stmt = list->items[i];
        const Variable *variable = ir_defined(stmt);
        ir_walk_statement(&(IrWalk){.enter = drop_inside}, stmt);
        if (!variable || variable->name || variable->reads ||
            (variable->written && !variable->is_buffer))
            continue;
        if (stmt->kind == IR_CALL || stmt->kind == IR_EFFECT) {
            stmt->target = NULL;
            continue;
        }
        if (stmt->value)
            count_reads(stmt->value, -1, false);
        list->items[i] = NULL;
    }
    compact(list);
}

// The temporaries whose values would still be the same if they were worked out now.
typedef struct {
    Arena *arena;
    Vec(IrStmt **) fresh;
    bool left_gaps;
} Forwarding;

static IrStmt **definition_of(const Forwarding *forwarding, const Variable *variable)
{
    enum { FURTHEST = 64 };
    uint32_t count = forwarding->fresh.count;
    for (uint32_t back = 1; back <= count && back <= FURTHEST; back++) {
        IrStmt **slot = forwarding->fresh.items[count - back];
        if (*slot && (*slot)->target->variable == variable)
            return slot;
    }
    return NULL;
}

static void substitute(Forwarding *forwarding, IrExpr *expr, unsigned level)
{
    if (expr->kind == IR_VARIABLE && !expr->variable->name && expr->variable->reads == 1) {
        IrStmt **slot = definition_of(forwarding, expr->variable);
        if (slot && level + (*slot)->value->depth <= IR_DEPTH_LIMIT) {
            const IrExpr *value = (*slot)->value;
            *slot = NULL;
            forwarding->left_gaps = true;
            *expr = *value;
        }
        return;
    }
    for (uint32_t i = 0; i < expr->count; i++) {
        IrExpr *operand = expr->operands[i];
        substitute(forwarding, operand, level + 1);
        expr->costly |= operand->costly;
        if (operand->depth >= expr->depth)
            expr->depth = (uint16_t)(operand->depth + 1);
    }
}

static void forward_in_list(Forwarding *forwarding, IrList list);

// What comes before the callee runs just where the call stands.
static void forward_in_call(Forwarding *forwarding, IrCall *call)
{
    EACH(IrArgument, argument, call->arguments)
        forward_in_list(forwarding, argument->copy_in);
    EACH(IrArgument, argument, call->arguments)
        if (argument->value && argument->parameter->home != HOME_REFERENCE)
            substitute(forwarding, argument->value, 0);
    forwarding->fresh.count = 0;
    EACH(IrArgument, argument, call->arguments)
        forward_in_list(forwarding, argument->copy_out);
}

static void forward_in_list(Forwarding *forwarding, IrList list)
{
    EACH(IrStmt *, slot, list) {
        IrStmt *stmt = *slot;
        if (stmt->kind == IR_CALL)
            forward_in_call(forwarding, stmt->call);
        else if (stmt->value && stmt->kind != IR_LOOP && stmt->kind != IR_CHECK)
            substitute(forwarding, stmt->value, 0);
        EACH(IrArm, arm, stmt->arms) {
            forwarding->fresh.count = 0;
            forward_in_list(forwarding, arm->body);
        }
        const Variable *variable = ir_defined(stmt);
        if (stmt->kind != IR_DEFINE && stmt->kind != IR_RESERVE && stmt->kind != IR_CHECK)
            forwarding->fresh.count = 0;
        else if (variable && stmt->value && !variable->name && !variable->written)
            PUSH(forwarding->arena, forwarding->fresh, slot);
    }
}

static void compact_all(IrWalk *walk, IrStmt *outer, IrList *list)
{
    (void)outer;
    compact(list);
    EACH(IrStmt *, stmt, *list)
        ir_walk_statement(walk, *stmt);
}

void forward_temporaries(Arena *arena, IrModule *module)
{
    Forwarding forwarding = {.arena = arena};
    EACH(IrRoutine *, each, module->routines) {
        IrRoutine *routine = *each;
        count_in_list(&(IrWalk){count_in_expr, count_in_list}, NULL, &routine->body);
        if (routine->result)
            routine->result->reads += 2;
        drop_unread(&routine->body);
        forwarding.fresh.count = 0;
        forwarding.left_gaps = false;
        forward_in_list(&forwarding, routine->body);
        if (forwarding.left_gaps)
            compact_all(&(IrWalk){.enter = compact_all}, NULL, &routine->body);
    }
}
