#include "ir/build.h"

#include "check/fold.h"
#include "ir/bounds.h"

#include <assert.h>
#include <math.h>
#include <string.h>

static IrExpr *node(Arena *arena, IrKind kind, const Type *type, uint32_t count,
                    IrExpr *const *operands)
{
    IrExpr *expr = MAKE(arena, IrExpr, .kind = kind, .costly = kind == IR_LIBRARY, .depth = 1,
                        .count = count, .type = type, .bounds = bounds_of(type));
    if (count)
        expr->operands = arena_copy(arena, operands, count * sizeof(IrExpr *));
    for (uint32_t i = 0; i < count; i++) {
        expr->costly |= operands[i]->costly;
        if (operands[i]->depth >= expr->depth)
            expr->depth = (uint16_t)(operands[i]->depth + 1);
    }
    return expr;
}

IrExpr *ir_constant(Arena *arena, const Type *type, Constant value)
{
    // Small whole numbers are so many that they are shared. Nothing changes a constant.
    static IrExpr small[ELEMENTARY_KINDS][256];
    if (type == type_of(TYPE_BOOL))
        value = constant_signed(value.bits != 0);
    if (type->kind < COUNT_OF(small) && type == type_of(type->kind) && ir_is_integral(type) &&
        value.bits < COUNT_OF(small[0])) {
        IrExpr *shared = &small[type->kind][value.bits];
        *shared = (IrExpr){IR_CONSTANT, .depth = 1, .type = type, .bounds = {value, value},
                           .constant = value};
        return shared;
    }
    IrExpr *expr = node(arena, IR_CONSTANT, type, 0, NULL);
    expr->constant = value;
    if (ir_is_integral(type))
        expr->bounds = (Bounds){value, value};
    else if (type_is(type, ANY_STRING))
        expr->bounds.high = constant_signed(value.length);
    return expr;
}

IrExpr *ir_integer(Arena *arena, TypeKind kind, int64_t value)
{
    return ir_constant(arena, type_of(kind), constant_signed(value));
}

IrExpr *ir_bool(Arena *arena, bool value)
{
    return ir_integer(arena, TYPE_BOOL, value);
}

IrExpr *ir_variable(Arena *arena, Variable *variable)
{
    IrExpr *expr = node(arena, IR_VARIABLE, variable->type, 0, NULL);
    expr->variable = variable;
    if (type_is(variable->type, ANY_STRING) && variable->capacity)
        expr->bounds.high = constant_signed(variable->capacity);
    return expr;
}

IrExpr *ir_self(Arena *arena, const Type *type)
{
    return node(arena, IR_SELF, type, 0, NULL);
}

IrExpr *ir_member(Arena *arena, IrExpr *base, Variable *member)
{
    // All instances share what has an address of its own.
    if (member->location)
        return ir_variable(arena, member);
    IrExpr *expr = node(arena, IR_MEMBER, member->type, 1, &base);
    expr->variable = member;
    return expr;
}

IrExpr *ir_element(Arena *arena, IrExpr *array, IrExpr *subscript)
{
    return node(arena, IR_ELEMENT, array->type->element, 2, (IrExpr *[]){array, subscript});
}

IrExpr *ir_bit(Arena *arena, IrExpr *word, uint32_t bit)
{
    if (word->kind == IR_CONSTANT)
        return ir_bool(arena, word->constant.bits >> bit & 1);
    IrExpr *expr = node(arena, IR_BIT, type_of(TYPE_BOOL), 1, &word);
    expr->bit = bit;
    return expr;
}

IrExpr *ir_listed(Arena *arena, IrExpr *row, uint32_t count, IrExpr *const *cells)
{
    IrExpr *owner = cells[0]->kind == IR_MEMBER ? cells[0]->operands[0] : NULL;
    IrExpr *expr = node(arena, IR_LISTED, cells[0]->type, owner ? 2 : 1, (IrExpr *[]){row, owner});
    expr->cells =
        MAKE(arena, IrExprVec, arena_copy(arena, cells, count * sizeof(IrExpr *)), count, count);
    return expr;
}

IrExpr *ir_wrap(Arena *arena, IrKind kind, const Type *type, IrExpr *operand)
{
    return node(arena, kind, type, operand ? 1 : 0, &operand);
}

IrExpr *ir_slice(Arena *arena, IrExpr *word, IrExpr *shift, const Type *type)
{
    if (shift->kind == IR_CONSTANT && type->kind == TYPE_BOOL)
        return ir_bit(arena, word, (uint32_t)shift->constant.bits);
    return node(arena, IR_BIT, type, 2, (IrExpr *[]){word, shift});
}

bool ir_keeps_value(const IrExpr *expr)
{
    return expr->kind == IR_CONVERT && ir_is_integral(expr->type) &&
           bounds_within(expr->operands[0]->bounds, bounds_of(expr->type));
}

bool ir_calls_for_text(const IrExpr *expr, const char *stem)
{
    if (expr->kind != IR_LIBRARY || !type_is(expr->type, ANY_STRING))
        return false;
    size_t length = strlen(stem);
    return strncmp(expr->function, stem, length) == 0 && expr->function[length] == '_' &&
           strcmp(expr->function + length + 1, elementary[expr->type->kind].form) == 0;
}

bool ir_equal(const IrExpr *a, const IrExpr *b)
{
    if (a->kind != b->kind || a->count != b->count || a->type->kind != b->type->kind)
        return false;
    bool same = a->kind == IR_VARIABLE || a->kind == IR_MEMBER ? a->variable == b->variable
                : a->kind == IR_CONSTANT
                    ? ir_is_integral(a->type) && a->constant.bits == b->constant.bits
                : a->kind == IR_BIT       ? a->bit == b->bit
                : a->kind == IR_OPERATION ? a->op == b->op
                                          : a->kind != IR_LIBRARY && a->kind != IR_LISTED;
    for (uint32_t i = 0; same && i < a->count; i++)
        same = ir_equal(a->operands[i], b->operands[i]);
    return same;
}

static IrExpr *operation_node(Arena *arena, Operator op, IrExpr *left, IrExpr *right)
{
    const Type *type = type_of(operator_compares(op) ? TYPE_BOOL : type_held_as(left->type));
    IrExpr *expr = node(arena, IR_OPERATION, type, right ? 2 : 1, (IrExpr *[]){left, right});
    expr->op = op;
    expr->costly |= type_is(left->type, ANY_STRING);
    return expr;
}

// NULL unless a constant operand settles it.
static IrExpr *simplify_logic(Arena *arena, Operator op, IrExpr *left, IrExpr *right)
{
    if (op == OP_NOT)
        return left->kind == IR_OPERATION && left->op == OP_NOT ? left->operands[0] : NULL;
    if (right->kind == IR_CONSTANT) {
        IrExpr *other = left;
        left = right;
        right = other;
    }
    if (left->kind != IR_CONSTANT)
        return NULL;
    if (op == OP_XOR)
        return ir_is(left, true) ? ir_operation(arena, OP_NOT, right, NULL) : right;
    return ir_is(left, op == OP_AND) ? right : left;
}

static IrExpr *comparison(Arena *arena, Operator op, IrExpr *left, IrExpr *right)
{
    bool outcome;
    if (bounds_decide(op, left->bounds, right->bounds, &outcome))
        return ir_bool(arena, outcome);
    if (ir_equal(left, right))
        return ir_bool(arena, op == OP_EQ || op == OP_LE || op == OP_GE);
    return operation_node(arena, op, left, right);
}

IrExpr *ir_operation(Arena *arena, Operator op, IrExpr *left, IrExpr *right)
{
    IrExpr *second = right ? right : left;
    TypeKind kind = type_held_as(left->type);
    assert(kind == type_held_as(second->type));
    if (!ir_is_integral(left->type))
        return operation_node(arena, op, left, right);
    if (operator_compares(op))
        return comparison(arena, op, left, second);
    Constant folded;
    if (left->kind == IR_CONSTANT && second->kind == IR_CONSTANT &&
        constant_fold(op, kind, left->constant, second->constant, &folded) == FOLD_DONE)
        return ir_constant(arena, type_of(kind), folded);
    IrExpr *simple = kind == TYPE_BOOL ? simplify_logic(arena, op, left, second) : NULL;
    if (simple)
        return simple;

    IrExpr *expr = operation_node(arena, op, left, right);
    Bounds exact;
    if (bounds_of_operation(op, left->bounds, second->bounds, &exact) &&
        bounds_within(exact, expr->bounds))
        expr->bounds = exact;
    else
        expr->wraps =
            op == OP_ADD || op == OP_SUB || op == OP_MUL || op == OP_NEGATE || op == OP_DIV;
    if (op == OP_MOD)
        expr->wraps = bounds_contain(second->bounds, 0) || bounds_contain(second->bounds, -1);
    return expr;
}

IrExpr *ir_compare(Arena *arena, Operator op, IrExpr *left, IrExpr *right)
{
    static const TypeKind kinds[] = {TYPE_DINT, TYPE_UDINT, TYPE_LINT, TYPE_ULINT};
    bool outcome;
    if (bounds_decide(op, left->bounds, right->bounds, &outcome))
        return ir_bool(arena, outcome);
    Bounds both = bounds_union(left->bounds, right->bounds);
    TypeKind own = kind_promoted(type_held_as(left->type));
    for (size_t i = 0; i <= COUNT_OF(kinds); i++) {
        TypeKind kind = i == 0 ? own : kinds[i - 1];
        if (bounds_within(both, bounds_of(type_of(kind))))
            return ir_operation(arena, op, ir_convert(arena, left, kind),
                                ir_convert(arena, right, kind));
    }
    // One may be below zero, and the other above every LINT.
    bool left_is_signed = left->bounds.low.negative;
    IrExpr *is_negative =
        ir_compare(arena, OP_LT, left_is_signed ? left : right, ir_integer(arena, TYPE_DINT, 0));
    bool holds_then =
        op == OP_NE || (op != OP_EQ && left_is_signed == (op == OP_LT || op == OP_LE));
    return ir_select(arena, is_negative, ir_bool(arena, holds_then),
                     ir_operation(arena, op, ir_convert(arena, left, TYPE_ULINT),
                                  ir_convert(arena, right, TYPE_ULINT)));
}

IrExpr *ir_convert(Arena *arena, IrExpr *value, TypeKind kind)
{
    TypeKind from = type_held_as(value->type);
    const Type *type = type_of(kind);
    if (from == kind)
        return value;
    assert(kind != TYPE_BOOL && (ir_is_integral(value->type) || type_is(type, ANY_REAL)));
    if (value->kind == IR_CONSTANT) {
        Constant constant = constant_convert(value->constant, from, kind);
        if (!type_is(type, ANY_REAL) || isfinite(constant.real))
            return ir_constant(arena, type, constant);
    }
    if (value->kind == IR_CONVERT && ir_is_integral(value->type) &&
        bounds_within(value->operands[0]->bounds, bounds_of(value->type)))
        return ir_convert(arena, value->operands[0], kind);
    IrExpr *expr = node(arena, IR_CONVERT, type, 1, &value);
    if (ir_is_integral(type) && bounds_within(value->bounds, expr->bounds))
        expr->bounds = value->bounds;
    return expr;
}

IrExpr *ir_select(Arena *arena, IrExpr *condition, IrExpr *if_true, IrExpr *if_false)
{
    if (condition->kind == IR_CONSTANT)
        return ir_is(condition, true) ? if_true : if_false;
    IrExpr *expr =
        node(arena, IR_SELECT, if_true->type, 3, (IrExpr *[]){condition, if_true, if_false});
    expr->bounds = bounds_union(if_true->bounds, if_false->bounds);
    return expr;
}

IrExpr *ir_library(Arena *arena, const char *function, const Type *type, uint32_t count,
                   IrExpr *const *operands)
{
    IrExpr *expr = node(arena, IR_LIBRARY, type, count, operands);
    expr->function = function;
    return expr;
}
