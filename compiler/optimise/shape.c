// One walk both describes and fills, so that the two meet the blanks in the same order.
#include "optimise/shape.h"

#include "ir/build.h"

typedef struct {
    Arena *arena;
    Shape shape;
    Vec(uint64_t) words;
    Map temporaries;         // to the order in which they were defined
    IrExpr *const *fillings; // NULL while describing
} Shaper;

static void add(Shaper *shaper, uint64_t word)
{
    if (!shaper->fillings)
        PUSH(shaper->arena, shaper->words, word);
}

static void add_pointer(Shaper *shaper, const void *pointer)
{
    add(shaper, (uintptr_t)pointer);
}

static void add_text(Shaper *shaper, const char *text)
{
    do
        add(shaper, (uint8_t)*text);
    while (*text++);
}

static void add_type(Shaper *shaper, const Type *type)
{
    add(shaper, type->kind);
    if (type_is(type, ANY_SIMPLE) && type->kind != TYPE_ENUM)
        add(shaper, type->count);
    else
        add_pointer(shaper, type->origin ? type->origin : type);
}

static bool is_blank(const IrExpr *expr)
{
    if (expr->kind == IR_CONSTANT)
        return !type_is(expr->type, ANY_STRING);
    bool is_outermost = expr->kind == IR_MEMBER
                            ? expr->operands[0]->kind == IR_SELF
                            : expr->kind == IR_VARIABLE && expr->variable->home == HOME_GLOBAL;
    return is_outermost && !type_is(expr->type, ANY_STRING | ONLY(TYPE_ARRAY)) &&
           !type_in_image(expr->type) && !ir_in_image(expr);
}

// A C compiler makes much of a constant divisor or count, and the image has constant offsets.
static bool must_stay(const IrExpr *expr, uint32_t operand)
{
    if (expr->operands[operand]->kind != IR_CONSTANT)
        return false;
    if (expr->kind == IR_OPERATION)
        return operand == 1 && (expr->op == OP_DIV || expr->op == OP_MOD);
    if (expr->kind == IR_LIBRARY)
        return !type_is(expr->operands[operand]->type, ANY_REAL);
    return expr->kind == IR_ELEMENT ? ir_in_image(expr) : expr->kind != IR_SELECT;
}

static void add_constant(Shaper *shaper, const IrExpr *constant)
{
    if (!type_is(constant->type, ANY_STRING)) {
        add(shaper, constant->constant.bits);
        return;
    }
    add(shaper, constant->constant.length);
    for (uint32_t i = 0; i < constant->constant.length; i++)
        add(shaper, constant->constant.units[i]);
}

static void add_own_part(Shaper *shaper, const IrExpr *expr)
{
    const uint32_t *order;
    switch (expr->kind) {
    case IR_VARIABLE:
        order = map_get(&shaper->temporaries, expr->variable);
        add(shaper, order ? *order : (uintptr_t)expr->variable);
        break;
    case IR_MEMBER:
        add_pointer(shaper, expr->variable);
        break;
    case IR_CONSTANT:
        add_constant(shaper, expr);
        break;
    case IR_BIT:
        add(shaper, expr->bit);
        break;
    case IR_OPERATION:
        add(shaper, (uint64_t)expr->op << 1 | expr->wraps);
        break;
    case IR_LIBRARY:
    case IR_SYMBOL:
        add_text(shaper, expr->kind == IR_SYMBOL ? expr->text : expr->function);
        break;
    case IR_CONVERT:
        add(shaper, ir_keeps_value(expr));
        break;
    case IR_VIEW:
        add_pointer(shaper, expr->type);
        break;
    case IR_SELF:
    case IR_ELEMENT:
    case IR_SELECT:
    case IR_ADDRESS:
    case IR_SIZE:
    case IR_MASK:
        break;
    default:
        shaper->shape.is_unique = true;
    }
}

// Expressions may be shared, so filling changes a copy.
static void walk_expr(Shaper *shaper, IrExpr **slot, bool stays)
{
    IrExpr *expr = *slot;
    bool blank = expr && !stays && is_blank(expr);
    add(shaper, expr ? (uint64_t)expr->kind << 32 | expr->count << 1 | blank : UINT64_MAX);
    if (!expr)
        return;
    add_type(shaper, expr->type);
    if (blank && shaper->fillings) {
        IrExpr *filling = *shaper->fillings++;
        *slot = filling ? filling : expr;
    } else if (blank) {
        PUSH(shaper->arena, shaper->shape.blanks, expr);
    } else {
        add_own_part(shaper, expr);
        if (shaper->fillings && expr->count) {
            expr = *slot = arena_copy(shaper->arena, expr, sizeof *expr);
            expr->operands =
                arena_copy(shaper->arena, expr->operands, expr->count * sizeof(IrExpr *));
        }
        for (uint32_t i = 0; i < expr->count; i++)
            walk_expr(shaper, &expr->operands[i], must_stay(expr, i));
    }
}

static void define(Shaper *shaper, const Variable *variable)
{
    uint32_t order = shaper->temporaries.count;
    shaper->shape.is_unique |= variable->name != NULL;
    add(shaper,
        (uint64_t)variable->capacity << 2 | (uint64_t)variable->is_view << 1 | variable->is_buffer);
    if (!shaper->fillings)
        map_put(shaper->arena, &shaper->temporaries, variable,
                arena_copy(shaper->arena, &order, sizeof order));
}

static void walk_list(Shaper *shaper, IrList list);

static void walk_call(Shaper *shaper, IrCall *call)
{
    shaper->shape.calls |= call->callee && call->callee->kind != ROUTINE_INIT;
    shaper->shape.calls_machine |= call->callee && call->callee->is_machine;
    shaper->shape.is_unique |= call->handed_to != NULL;
    add_pointer(shaper, call->callee ? (const void *)call->callee : call->standard);
    add(shaper, call->arguments.count);
    EACH(IrArgument, argument, call->arguments) {
        add_pointer(shaper, argument->parameter);
        add(shaper, argument->mode);
        walk_list(shaper, argument->copy_in);
        walk_expr(shaper, &argument->value, false);
    }
    walk_expr(shaper, &call->condition, false);
    walk_expr(shaper, &call->instance, false);
    EACH(IrArgument, argument, call->arguments)
        walk_list(shaper, argument->copy_out);
}

static void walk_statement(Shaper *shaper, IrStmt *stmt)
{
    add(shaper, (uint64_t)stmt->kind << 32 | stmt->arms.count);
    shaper->shape.is_unique |= stmt->kind > IR_IF;
    if (ir_defined(stmt))
        define(shaper, ir_defined(stmt));
    if (stmt->kind == IR_CALL)
        walk_call(shaper, stmt->call);
    walk_expr(shaper, &stmt->value, false);
    walk_expr(shaper, &stmt->target, false);
    for (uint32_t i = 0; stmt->kind == IR_IF && i < stmt->arms.count; i++)
        walk_list(shaper, stmt->arms.items[i].body);
}

static void walk_list(Shaper *shaper, IrList list)
{
    EACH(IrStmt *, stmt, list)
        if ((*stmt)->kind != IR_NOTE)
            walk_statement(shaper, *stmt);
    add(shaper, UINT64_MAX);
}

Shape shape_of(Arena *scratch, IrList list)
{
    Shaper shaper = {.arena = scratch};
    walk_list(&shaper, list);
    digest_add(&shaper.shape.digest, shaper.words.items, shaper.words.count * sizeof(uint64_t));
    return shaper.shape;
}

void fill_blanks(Arena *arena, IrList list, IrExpr *const *fillings)
{
    walk_list(&(Shaper){.arena = arena, .fillings = fillings}, list);
}

bool same_blank(const IrExpr *a, const IrExpr *b)
{
    if (a->kind != b->kind || a->type->kind != b->type->kind)
        return false;
    if (a->kind != IR_CONSTANT)
        return a->variable == b->variable;
    return type_held_as(a->type) == type_held_as(b->type) && a->constant.bits == b->constant.bits;
}
