// FOR, WHILE and REPEAT. Every pass is charged to the watchdog.
#include "lower/lowering.h"

enum { MOST_WORK_AT_ONCE = 20000 };

typedef struct {
    LoopLabels labels;
    IrStmt *stmt;
    IrList *outer;
    uint32_t work_before, gotos_before;
} Looping;

static void begin_loop(Lowering *lw, Looping *loop, IrExpr *condition)
{
    *loop = (Looping){.labels.outer = lw->at.loop,
                      .stmt = add_compound(lw, IR_LOOP, condition, 1),
                      .work_before = lw->at.work,
                      .gotos_before = lw->at.gotos};
    loop->outer = enter_list(lw, &loop->stmt->arms.items[0].body);
    lw->at.loop = &loop->labels;
    lw->at.work = 1;
}

static void lower_loop_body(Lowering *lw, Looping *loop, const Stmt *stmt, StmtVec body)
{
    lower_statements(lw, body);
    move_to(lw, stmt->place);
    if (loop->labels.next)
        spend(lw, WORK_WORTH_CHARGING);
    add_label(lw, loop->labels.next);
}

static void leave_loop(Lowering *lw, Looping *loop, uint32_t work)
{
    enter_list(lw, loop->outer);
    lw->at.loop = loop->labels.outer;
    lw->at.work = loop->work_before + work;
    add_label(lw, loop->labels.exit);
}

// A short loop whose `passes` are known is charged as a whole, so that nothing slows its body.
static void end_loop(Lowering *lw, Looping *loop, uint64_t passes)
{
    uint64_t work = passes * (lw->at.work + 1);
    bool at_once = passes && passes < MOST_WORK_AT_ONCE && work < MOST_WORK_AT_ONCE &&
                   !loop->labels.is_left_early;
    if (!at_once)
        spend(lw, 0);
    leave_loop(lw, loop, at_once ? (uint32_t)work : 0);
}

void lower_exit(Lowering *lw)
{
    LoopLabels *loop = lw->at.loop;
    loop->is_left_early = true;
    if (loop->in_switch)
        add_goto(lw, &loop->exit);
    else
        add(lw, (IrStmt){.kind = IR_EXIT});
}

static void exit_if(Lowering *lw, IrExpr *condition)
{
    IrList *outer = enter_list(lw, &add_compound(lw, IR_IF, condition, 2)->arms.items[0].body);
    add(lw, (IrStmt){.kind = IR_EXIT});
    enter_list(lw, outer);
}

void lower_loop(Lowering *lw, const Stmt *stmt)
{
    Looping loop;
    begin_loop(lw, &loop, ir_bool(lw->arena, true));
    if (stmt->kind == STMT_WHILE) {
        IrExpr *condition = and_sound(lw, lower_value(lw, stmt->loop.condition));
        if (lw->at.list->count == 0)
            loop.stmt->value = condition;
        else
            exit_if(lw, ir_operation(lw->arena, OP_NOT, condition, NULL));
    }
    lower_loop_body(lw, &loop, stmt, stmt->loop.body);
    if (stmt->kind == STMT_REPEAT) {
        move_to(lw, stmt->loop.condition->place);
        IrExpr *goes_on =
            ir_operation(lw->arena, OP_NOT, lower_value(lw, stmt->loop.condition), NULL);
        exit_if(lw, ir_operation(lw->arena, OP_NOT, and_sound(lw, goes_on), NULL));
        move_to(lw, stmt->place);
    }
    end_loop(lw, &loop, 0);
}

// FOR variable := first TO last BY step. The limit and the step are worked out once.
typedef struct {
    const Stmt *stmt;
    LoopBody *body;
    TypeKind kind;
    IrExpr *place, *first, *last, *step;
    IrExpr *goes_up;
    IrExpr *counter;
    Variable *shadowed; // the variable, if the counter can stand for it in the body
} Count;

// Whether nothing that the body calls can change the variable.
static bool is_private(const Lowering *lw, const Variable *variable)
{
    const Block *block = lw->at.routine->block;
    if (variable_in_image(variable) || variable->forced || variable->edge || variable->steers_loop)
        return false;
    return variable->home == HOME_FRAME || (variable->home == HOME_MEMBER && !variable->exposed &&
                                            !block->actions.count && !block->recursive);
}

// `value`, or `edge` if it is beyond that; in the edge's type, which holds the result.
static IrExpr *clamped(Lowering *lw, IrExpr *value, Operator beyond, IrExpr *edge)
{
    IrExpr *result = ir_select(lw->arena, ir_compare(lw->arena, beyond, value, edge), edge,
                               ir_convert(lw->arena, value, edge->type->kind));
    if (result->kind == IR_SELECT && beyond == OP_GT)
        result->bounds.high = edge->constant;
    else if (result->kind == IR_SELECT)
        result->bounds.low = edge->constant;
    return result;
}

static IrExpr *by_direction(Lowering *lw, const Count *count, IrExpr *up, IrExpr *down)
{
    return ir_select(lw->arena, count->goes_up, up, down);
}

static IrExpr *within(Lowering *lw, const Count *count, IrExpr *value, IrExpr *limit)
{
    return by_direction(lw, count, ir_compare(lw->arena, OP_LE, value, limit),
                        ir_compare(lw->arena, OP_GE, value, limit));
}

// The loop ends at its variable's own last value.
static IrExpr *limit_of(Lowering *lw, const Count *count, TypeKind kind)
{
    Arena *arena = lw->arena;
    IrExpr *last = count->last;
    if (!bounds_within(last->bounds, bounds_of(type_of(kind))) && kind_is_signed(kind))
        last = hold(
            lw, clamped(lw, last, OP_GT, ir_constant(arena, type_of(kind), constant_most(kind))));
    IrExpr *most = ir_constant(arena, type_of(kind), constant_most(count->kind));
    IrExpr *least = ir_constant(arena, type_of(kind), constant_least(count->kind));
    return hold(lw, by_direction(lw, count, clamped(lw, last, OP_GT, most),
                                 clamped(lw, last, OP_LT, least)));
}

// Runs the body, and returns the variable's value after it.
static IrExpr *lower_pass(Lowering *lw, const Count *count, Looping *loop, const IrExpr *limit)
{
    IrExpr *current = ir_variable(lw->arena, count->counter->variable);
    Bounds bounds = bounds_of(type_of(count->kind));
    if (count->shadowed && ir_is(count->goes_up, true))
        bounds = (Bounds){count->first->bounds.low, limit->bounds.high};
    else if (count->shadowed && ir_is(count->goes_up, false))
        bounds = (Bounds){limit->bounds.low, count->first->bounds.high};
    if (constant_compare(bounds.low, bounds.high) <= 0 && bounds_within(bounds, current->bounds))
        current->bounds = bounds;
    if (count->place->type->is_subrange)
        assign(lw, count->place, current);
    if (count->shadowed)
        map_put(lw->arena, &lw->known, count->shadowed,
                ir_convert(lw->arena, current, count->kind));
    if (count->body)
        count->body->lower(lw, count->body);
    lower_loop_body(lw, loop, count->stmt, count->stmt->count.body);
    if (count->shadowed)
        map_put(lw->arena, &lw->known, count->shadowed, NULL);
    return count->shadowed ? current
                           : ir_convert(lw->arena, load(lw, count->place), current->type->kind);
}

static void step_on(Lowering *lw, const Count *count, IrExpr *current)
{
    IrExpr *step = ir_convert(lw->arena, count->step, current->type->kind);
    assign(lw, count->counter, ir_operation(lw->arena, OP_ADD, current, step));
    if (!count->place->type->is_subrange)
        assign(lw, count->place, count->counter);
}

static uint64_t known_passes(const Count *count, const IrExpr *limit)
{
    if (!count->shadowed || count->first->kind != IR_CONSTANT || limit->kind != IR_CONSTANT ||
        count->step->kind != IR_CONSTANT || count->step->constant.bits == 0)
        return 0;
    int64_t steps = (int64_t)(limit->constant.bits - count->first->constant.bits) /
                    (int64_t)count->step->constant.bits;
    return steps < 0 ? 1 : (uint64_t)steps + 1;
}

// Whether it is the counter, give or take a constant. `before` may define a temporary for it.
static bool follows_counter(const IrExpr *value, const Count *count, const IrStmt *before)
{
    if (ir_keeps_value(value) ||
        (value->kind == IR_OPERATION && value->count == 2 &&
         (value->op == OP_ADD || value->op == OP_SUB) && value->operands[1]->kind == IR_CONSTANT))
        return follows_counter(value->operands[0], count, before);
    if (value->kind != IR_VARIABLE)
        return false;
    if (before && before->kind == IR_DEFINE && before->value &&
        ir_defined(before) == value->variable)
        return follows_counter(before->value, count, NULL);
    return value->variable == count->counter->variable;
}

// Whether a subscript that every pass checks would end the loop before it has done much work.
static bool is_kept_short(const Lowering *lw, const Count *count, const Looping *loop)
{
    int64_t step = count->step->kind == IR_CONSTANT ? (int64_t)count->step->constant.bits : 0;
    if (!count->shadowed || (step != 1 && step != -1) || lw->at.gotos != loop->gotos_before)
        return false;
    const IrStmt *before = NULL;
    EACH(IrStmt *, each, *lw->at.list) {
        const IrStmt *stmt = *each;
        if (stmt->kind == IR_CHECK && !stmt->continues && !lw->at.reports && stmt->target &&
            follows_counter(stmt->target, count, before) &&
            stmt->range->high.bits - stmt->range->low.bits < MOST_WORK_AT_ONCE / (lw->at.work + 1))
            return true;
        before = stmt;
    }
    return false;
}

// Such a loop is charged afterwards, for the passes that it has made.
static void end_short_loop(Lowering *lw, const Count *count, Looping *loop)
{
    Arena *arena = lw->arena;
    int64_t work = (int64_t)lw->at.work * (int64_t)count->step->constant.bits;
    leave_loop(lw, loop, 0);
    IrExpr *distance = ir_operation(arena, OP_SUB, ir_convert(arena, count->counter, TYPE_LINT),
                                    ir_convert(arena, count->first, TYPE_LINT));
    add(lw, (IrStmt){IR_SPEND, .value = ir_operation(arena, OP_MUL, distance,
                                                     ir_integer(arena, TYPE_LINT, work))});
}

// The counter is wider than the variable, so it cannot overflow.
static void count_in_wider(Lowering *lw, Count *count)
{
    Arena *arena = lw->arena;
    IrExpr *limit = limit_of(lw, count, TYPE_LINT);
    IrExpr *step = ir_convert(arena, count->step, TYPE_LINT);
    IrExpr *reached =
        count->shadowed ? limit : ir_convert(arena, load(lw, count->place), TYPE_LINT);
    Bounds narrow = bounds_of(type_of(TYPE_DINT));
    bool fits = bounds_within(ir_operation(arena, OP_ADD, reached, step)->bounds, narrow) &&
                bounds_within(count->first->bounds, narrow) && bounds_within(limit->bounds, narrow);
    TypeKind kind = fits ? TYPE_DINT : TYPE_LINT;
    count->counter = new_temporary(lw, type_of(kind), ir_convert(arena, count->first, kind));
    Looping loop;
    begin_loop(lw, &loop, within(lw, count, count->counter, limit));
    step_on(lw, count, lower_pass(lw, count, &loop, limit));
    uint64_t passes = known_passes(count, limit);
    if (!passes && is_kept_short(lw, count, &loop))
        end_short_loop(lw, count, &loop);
    else
        end_loop(lw, &loop, passes);
}

// With nothing wider to count in, the last pass is the one within a step of the limit.
static void count_by_distance(Lowering *lw, Count *count)
{
    Arena *arena = lw->arena;
    TypeKind kind = kind_is_signed(count->kind) ? TYPE_LINT : TYPE_ULINT;
    IrExpr *limit = limit_of(lw, count, kind);
    IrExpr *goes_on =
        new_temporary(lw, type_of(TYPE_BOOL), within(lw, count, count->first, count->last));
    count->counter = new_temporary(lw, type_of(kind), ir_convert(arena, count->first, kind));
    Looping loop;
    begin_loop(lw, &loop, goes_on);
    IrExpr *current = lower_pass(lw, count, &loop, limit);
    IrExpr *here = ir_convert(arena, current, TYPE_ULINT),
           *end = ir_convert(arena, limit, TYPE_ULINT);
    IrExpr *step = ir_convert(arena, count->step, TYPE_ULINT);
    IrExpr *distance = by_direction(lw, count, ir_operation(arena, OP_SUB, end, here),
                                    ir_operation(arena, OP_SUB, here, end));
    IrExpr *stride = by_direction(lw, count, step, ir_operation(arena, OP_NEGATE, step, NULL));
    assign(lw, goes_on,
           ir_operation(arena, OP_AND, within(lw, count, current, limit),
                        ir_operation(arena, OP_GE, distance, stride)));
    step_on(lw, count, current);
    end_loop(lw, &loop, 0);
}

void lower_for(Lowering *lw, const Stmt *stmt, LoopBody *body)
{
    Arena *arena = lw->arena;
    const Expr *variable = stmt->count.variable;
    Count count = {.stmt = stmt, .body = body, .kind = variable->type->kind};
    count.first = hold(lw, lower_as(lw, stmt->count.first, variable->type));
    count.last = hold(lw, lower_value(lw, stmt->count.last));
    count.step = stmt->count.step ? hold(lw, lower_value(lw, stmt->count.step))
                                  : ir_integer(arena, TYPE_DINT, 1);
    count.goes_up = hold(lw, ir_compare(arena, OP_GE, count.step, ir_integer(arena, TYPE_DINT, 0)));
    count.place = pin(lw, lower_place(lw, variable, false));
    if (!body && variable->kind == EXPR_NAME && is_private(lw, variable->name.variable))
        count.shadowed = variable->name.variable;
    IrList *outer = begin_if_sound(lw);
    assign(lw, count.place, count.first);
    Bounds short_step = {constant_signed(INT32_MIN), constant_signed(UINT32_MAX)};
    if (elementary[count.kind].bits <= 32 && bounds_within(count.step->bounds, short_step))
        count_in_wider(lw, &count);
    else
        count_by_distance(lw, &count);
    enter_list(lw, outer);
}
