// Expressions.
#include "lower/lowering.h"

#include <assert.h>

static IrExpr *lower_path(Lowering *lw, const Expr *path)
{
    note_use(lw, USE_READ, path);
    IrExpr *known = path->kind == EXPR_NAME ? map_get(&lw->known, path->name.variable) : NULL;
    return known ? known : load(lw, lower_place(lw, path, false));
}

// Like any sum under 32 bits, a constant one is whole until it is stored.
static IrExpr *lower_literal(Lowering *lw, const Expr *literal)
{
    Constant value = literal->literal.value;
    const Type *type = literal->type;
    if (type_is(type, ANY_WHOLE) && !constant_fits(value, type->kind))
        type = type_of(constant_fits(value, TYPE_DINT) ? TYPE_DINT : TYPE_UDINT);
    return ir_constant(lw->arena, type, value);
}

static IrExpr *lower_inner_assignment(Lowering *lw, const Expr *expr)
{
    IrExpr *value = keep(lw, lower_value(lw, expr->assignment.value));
    IrExpr *place = pin(lw, lower_target(lw, expr->assignment.target));
    assign(lw, place, value);
    return keep(lw, load(lw, place));
}

static IrExpr *lower_kind(Lowering *lw, const Expr *expr)
{
    switch (expr->kind) {
    case EXPR_LITERAL:
        return lower_literal(lw, expr);
    case EXPR_BIT:
        note_use(lw, USE_READ, expr);
        return load(lw, part_of_word(lw, lower_as(lw, expr->bit.base, expr->bit.base->type), expr));
    case EXPR_ADDRESS_OF:
        note_use(lw, USE_ADDRESS, expr->indirect.pointer);
        return pointer_to_place(lw, lower_unreached(lw, expr->indirect.pointer, false));
    case EXPR_SIZE_OF:
        return ir_integer(lw->arena, TYPE_UDINT, (int64_t)expr->conversion.from->image_size);
    case EXPR_ASSIGNMENT:
        return lower_inner_assignment(lw, expr);
    case EXPR_OPERATION:
        if (operator_compares(expr->op) || expr->op == OP_DIV)
            note_use(lw, USE_OPERATION, expr);
        return lower_operation(lw, expr);
    case EXPR_CONVERSION:
        return lower_conversion(lw, expr);
    case EXPR_CALL:
        return lower_call(lw, expr, NULL);
    default:
        assert(path_base(expr) || path_variable(expr));
        return lower_path(lw, expr);
    }
}

IrExpr *lower_value(Lowering *lw, const Expr *expr)
{
    IrExpr *value = lower_kind(lw, expr);
    return value->depth >= IR_DEPTH_LIMIT ? hold(lw, value) : value;
}

IrExpr *lower_as(Lowering *lw, const Expr *expr, const Type *type)
{
    return convert(lw, lower_value(lw, expr), type);
}

void lower_operands(Lowering *lw, uint32_t count, const Expr *const *exprs, IrExpr **values)
{
    enum { FEW = 4 };
    Mark few[FEW], *marks = count <= FEW ? few : NEW_ARRAY(lw->arena, Mark, count);
    for (uint32_t i = 0; i < count; i++) {
        values[i] = lower_value(lw, exprs[i]);
        marks[i] = mark(lw);
    }
    for (uint32_t i = count; i-- > 0;)
        values[i] = keep_since(lw, values[i], marks[i]);
}
