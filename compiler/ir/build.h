// Makes expressions of the IR. Each knows its bounds, so what they decide is folded at once: a
// comparison that must hold, an overflow that cannot happen.
#ifndef PLCC_IR_BUILD_H
#define PLCC_IR_BUILD_H

#include "ir/ir.h"

// Whether a type's values have bounds: BOOL, integers, enumerations, times and dates.
bool ir_is_integral(const Type *type);
Bounds bounds_of(const Type *type);
bool bounds_within(Bounds inner, Bounds outer);
bool bounds_contain(Bounds bounds, int64_t value);

IrExpr *ir_constant(Arena *arena, const Type *type, Constant value);
IrExpr *ir_integer(Arena *arena, TypeKind kind, int64_t value);
IrExpr *ir_bool(Arena *arena, bool value);

IrExpr *ir_variable(Arena *arena, Variable *variable);
IrExpr *ir_self(Arena *arena, const Type *type);
IrExpr *ir_member(Arena *arena, IrExpr *base, Variable *member);
IrExpr *ir_element(Arena *arena, IrExpr *array, IrExpr *subscript);
IrExpr *ir_bit(Arena *arena, IrExpr *word, uint32_t bit);
IrExpr *ir_slice(Arena *arena, IrExpr *word, IrExpr *shift, const Type *type);
// The cells are all constants, all globals, or all members of `self`.
IrExpr *ir_listed(Arena *arena, IrExpr *row, uint32_t count, IrExpr *const *cells);
// A node of any other kind that has one operand, or none.
IrExpr *ir_wrap(Arena *arena, IrKind kind, const Type *type, IrExpr *operand);

// Arithmetic is on 32 or 64 bits. `right` is NULL for a prefix operator.
IrExpr *ir_operation(Arena *arena, Operator op, IrExpr *left, IrExpr *right);
// Integers of any two types, by value.
IrExpr *ir_compare(Arena *arena, Operator op, IrExpr *left, IrExpr *right);
IrExpr *ir_convert(Arena *arena, IrExpr *value, TypeKind kind);
IrExpr *ir_select(Arena *arena, IrExpr *condition, IrExpr *if_true, IrExpr *if_false);
IrExpr *ir_library(Arena *arena, const char *function, const Type *type, uint32_t count,
                   IrExpr *const *operands);

#define IR_CALLING(arena, function, type, ...)                                              \
    ir_library(arena, function, type, sizeof((IrExpr *[]){__VA_ARGS__}) / sizeof(IrExpr *), \
               (IrExpr *[]){__VA_ARGS__})

static inline bool ir_is(const IrExpr *expr, bool value)
{
    return expr->kind == IR_CONSTANT && (expr->constant.bits != 0) == value;
}

// Whether it is a conversion between integers that changes no value that it can meet.
bool ir_keeps_value(const IrExpr *expr);

// Whether it calls the library's string function `stem`, such as "plc_left", of either width.
bool ir_calls_for_text(const IrExpr *expr, const char *stem);

// The same value or place, so that one can stand for the other.
bool ir_equal(const IrExpr *a, const IrExpr *b);

#endif
