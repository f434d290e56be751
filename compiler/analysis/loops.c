// Loops: subscript-range, endless-loop and counter-after-loop.
#include "analysis/linter.h"

#include <inttypes.h>

// A variable plus a constant.
typedef struct {
    const Variable *variable;
    int64_t offset;
} Shifted;

static bool small_constant(const Expr *expr, int64_t *value)
{
    if (expr->kind != EXPR_LITERAL || !type_is(expr->type, ANY_WHOLE))
        return false;
    *value = (int64_t)expr->literal.value.bits;
    return (*value < 0) == expr->literal.value.negative && *value >= INT32_MIN &&
           *value <= INT32_MAX;
}

static Shifted shifted_of(const Expr *expr)
{
    if (expr->kind == EXPR_NAME)
        return (Shifted){expr->name.variable, 0};
    if (expr->kind != EXPR_OPERATION || (expr->op != OP_ADD && expr->op != OP_SUB))
        return (Shifted){0};
    int64_t offset;
    Shifted shifted = {0};
    if (small_constant(expr->operation.right, &offset))
        shifted = shifted_of(expr->operation.left);
    else if (expr->op == OP_ADD && small_constant(expr->operation.left, &offset))
        shifted = shifted_of(expr->operation.right);
    else
        return shifted;
    shifted.offset += expr->op == OP_ADD ? offset : -offset;
    return shifted;
}

static bool counts_with(const Region *region, const Variable *variable)
{
    const Expr *counter =
        region->loop && region->loop->kind == STMT_FOR ? region->loop->count.variable : NULL;
    return counter && counter->kind == EXPR_NAME && counter->name.variable == variable;
}

// Whether the condition of a choice has the variable in it. That of an ELSE is its IF's.
static bool asks_about(const Reading *reading, const Region *arm, const Variable *variable)
{
    for (uint32_t i = reading->first_mention[arm->stmt->end_use];
         i-- > 0 && reading->mentions.items[i]->origin == arm->stmt->origin;)
        if (reading->mentions.items[i]->root == variable)
            return true;
    return false;
}

// The FOR whose variable it is, unless a choice on the way there tests that variable.
static const Region *loop_counting(const Reading *reading, const Mention *mention,
                                   const Variable *variable)
{
    for (const Region *region = mention->region; region->outer; region = region->outer) {
        if (counts_with(region, variable))
            return region;
        if (asks_about(reading, region, variable))
            break;
    }
    return NULL;
}

static void lint_subscript(Linter *lint, const Reading *reading, const Mention *mention,
                           const Type *array, const Expr *subscript)
{
    Shifted shifted = shifted_of(subscript);
    const Region *region =
        shifted.variable ? loop_counting(reading, mention, shifted.variable) : NULL;
    int64_t first, last, step = 1;
    if (!region || !small_constant(region->loop->count.first, &first) ||
        (region->loop->count.step && !small_constant(region->loop->count.step, &step)) || step == 0)
        return;
    // A loop that is left early may never get to its limit.
    if (!small_constant(region->loop->count.last, &last))
        last = first;
    if (step > 0 ? last < first : last > first)
        return;
    last = region->has_jump ? first : last - (last - first) % step;
    int64_t low = array->first, high = low + array->count - 1, value = first + shifted.offset;
    if (value >= low && value <= high)
        value = last + shifted.offset;
    else if (region->has_jump && mention->jumps > reading->mentions.items[region->first]->jumps)
        return;
    if (value < low || value > high)
        warn(lint, RULE_SUBSCRIPT_RANGE, site_in(mention->logic, mention->origin, subscript->place),
             "with %s at %" PRId64 " this subscript is %" PRId64 ", outside %" PRId64 "..%" PRId64,
             shifted.variable->name->text, value - shifted.offset, value, low, high);
}

static void lint_subscripts(Linter *lint, const Reading *reading, const Mention *mention)
{
    for (const Expr *path = mention->path; path; path = path_base(path)) {
        if (path->kind != EXPR_INDEX || path->index.base->type->is_open ||
            is_endless(path->index.base))
            continue;
        const Type *array = path->index.base->type;
        EACH(Expr *, subscript, path->index.subscripts) {
            lint_subscript(lint, reading, mention, array, *subscript);
            array = array->element;
        }
    }
}

static bool is_changed_in(const Reading *reading, const Region *loop, const Variable *variable)
{
    for (uint32_t i = loop->first; i < loop->end; i++)
        if (reading->mentions.items[i]->root == variable &&
            reading->mentions.items[i]->doing & MAY_CHANGE)
            return true;
    return false;
}

static bool may_change_in(const Linter *lint, const Reading *reading, const Region *loop,
                          const Expr *expr)
{
    if (expr->kind == EXPR_LITERAL)
        return false;
    if (expr->kind == EXPR_OPERATION)
        return may_change_in(lint, reading, loop, expr->operation.left) ||
               (expr->operation.right && may_change_in(lint, reading, loop, expr->operation.right));
    if (expr->kind == EXPR_CONVERSION)
        return may_change_in(lint, reading, loop, expr->conversion.operand);
    if (expr->kind == EXPR_MEMBER || (expr->kind == EXPR_BIT && !expr->bit.index))
        return may_change_in(lint, reading, loop, path_base(expr));
    if (expr->kind != EXPR_NAME)
        return true;
    const Variable *variable = expr->name.variable;
    const Location *location = variable->location;
    bool has_other_names = (location && location->address && path_area(expr) != 'I') ||
                           variable->home == HOME_REFERENCE || variable->is_pointed_to ||
                           variable->is_self || variable->type->block;
    bool others_run =
        loop->has_call || (variable->home == HOME_GLOBAL && lint->xref->program->tasks.count &&
                           path_area(expr) != 'I');
    return has_other_names || (others_run && !ir_is_local(variable)) ||
           is_changed_in(reading, loop, variable);
}

static void lint_endless(Linter *lint, const Reading *reading, const Region *loop)
{
    const Stmt *stmt = loop->loop;
    const Expr *condition = stmt->loop.condition;
    bool ends_at_once = condition->kind == EXPR_LITERAL &&
                        (condition->literal.value.bits != 0) == (stmt->kind == STMT_REPEAT);
    if (!loop->has_jump && !ends_at_once && !may_change_in(lint, reading, loop, condition))
        warn(lint, RULE_ENDLESS_LOOP, site_in(reading->logic, loop->stmt->origin, stmt->place),
             "nothing in this loop changes its condition, and inputs are not scanned while it "
             "runs, so once it repeats only the watchdog ends it");
}

static const Stmt *loop_counted_by(const Mention *write)
{
    const Stmt *stmt = write && write->origin ? write->origin->stmt : NULL;
    return stmt && stmt->kind == STMT_FOR && stmt->count.variable == write->path ? stmt : NULL;
}

static bool is_inside(const Mention *mention, const Stmt *loop)
{
    const Region *region = mention->region;
    while (region && region->loop != loop)
        region = region->outer;
    return region || (mention->origin && mention->origin->stmt == loop);
}

static void lint_counters_after(Linter *lint, const Reading *reading)
{
    Map writes = {0};
    EACH(Mention *, each, reading->mentions) {
        Mention *mention = *each;
        const Stmt *loop = loop_counted_by(map_get(&writes, mention->root));
        if (mention->doing == DOES_READ && (!loop || is_inside(mention, loop)))
            continue;
        if (mention->doing == DOES_READ)
            warn(lint, RULE_COUNTER_AFTER_LOOP, site_of(mention, NULL),
                 "controllers differ in what '%s' holds after its FOR", title_of(lint, mention));
        if (mention->path->kind == EXPR_NAME)
            map_put(lint->scratch, &writes, mention->root, mention);
    }
}

void lint_loops(Linter *lint, const Reading *reading)
{
    if (reading->loops.count == 0)
        return;
    EACH(Mention *, mention, reading->mentions) {
        if (!(*mention)->is_gated && (*mention)->doing != DOES_POINT)
            lint_subscripts(lint, reading, *mention);
        if (loop_counted_by(*mention) && (*mention)->root)
            facts_of(lint, (*mention)->root)->counts = true;
    }
    EACH(Region *, loop, reading->loops)
        if ((*loop)->loop->kind != STMT_FOR)
            lint_endless(lint, reading, *loop);
    if (lint->wanted[RULE_COUNTER_AFTER_LOOP])
        lint_counters_after(lint, reading);
}
