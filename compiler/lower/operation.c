// Operators, each at the width that the dialect gives it.
#include "lower/logix_lowering.h"

IrExpr *compare_as(Lowering *lw, Operator op, IrExpr *left, IrExpr *right, const Type *type)
{
    if (type_is(type, ANY_WHOLE))
        return ir_compare(lw->arena, op, left, right);
    left = convert(lw, left, type);
    return ir_operation(lw->arena, op, left, convert(lw, right, type));
}

static IrExpr *checked_divisor(Lowering *lw, IrExpr *divisor)
{
    Arena *arena = lw->arena;
    const Type *type = divisor->type;
    bool is_integral = ir_is_integral(type);
    if (is_integral ? !bounds_contain(divisor->bounds, 0)
                    : divisor->kind == IR_CONSTANT && divisor->constant.real != 0)
        return divisor;
    divisor = share(lw, divisor);
    IrExpr *is_zero =
        ir_operation(arena, OP_EQ, divisor, ir_constant(arena, type, constant_signed(0)));
    IrExpr *one =
        ir_constant(arena, type, is_integral ? constant_signed(1) : (Constant){.real = 1});
    return add_check(lw, (IrStmt){IR_CHECK, .value = is_zero, .fault = FAULT_DIVISION}, divisor,
                     one);
}

// In IEC 61131-3, MOD by zero is zero, and a real over zero an infinity.
static IrExpr *arithmetic(Lowering *lw, Operator op, IrExpr *left, IrExpr *right)
{
    bool is_checked = lw->at.dialect->checks_all_divisors
                          ? op == OP_DIV || op == OP_MOD
                          : op == OP_DIV && ir_is_integral(left->type);
    return ir_operation(lw->arena, op, left, is_checked ? checked_divisor(lw, right) : right);
}

// The right side cannot fault once the left has decided, as in `i <= 9 AND Table[i] > 0`. A call
// there is still made, unless the operator is AND_THEN or OR_ELSE.
static IrExpr *lower_logic(Lowering *lw, const Expr *expr)
{
    Operator written = expr->op;
    Operator op = written == OP_AND || written == OP_AND_THEN ? OP_AND : OP_OR;
    IrExpr *left = lower_value(lw, expr->operation.left);
    Mark after_left = mark(lw);
    IrList needs = {0};
    IrList *outer = enter_list(lw, &needs);
    IrExpr *right = lower_value(lw, expr->operation.right);
    enter_list(lw, outer);
    bool can_fault = false;
    EACH(IrStmt *, stmt, needs)
        can_fault |= (*stmt)->kind != IR_DEFINE && (*stmt)->kind != IR_RESERVE;
    if (!can_fault || (op == written && after_left.effects != lw->at.effects)) {
        left = keep_since(lw, left, after_left);
        EACH(IrStmt *, stmt, needs)
            PUSH(lw->arena, *outer, *stmt);
        return ir_operation(lw->arena, op, left, right);
    }
    IrExpr *result = new_temporary(lw, type_of(TYPE_BOOL), left);
    IrStmt *guard = add_compound(
        lw, IR_IF, op == OP_AND ? result : ir_operation(lw->arena, OP_NOT, result, NULL), 2);
    guard->arms.items[0].body = needs;
    enter_list(lw, &guard->arms.items[0].body);
    assign(lw, result, right);
    enter_list(lw, outer);
    return result;
}

// Durations count nanoseconds, and dates microseconds.
static IrExpr *in_microseconds(Lowering *lw, IrExpr *time)
{
    return ir_operation(lw->arena, OP_DIV, ir_convert(lw->arena, time, TYPE_LINT),
                        ir_integer(lw->arena, TYPE_LINT, 1000));
}

static IrExpr *scale_time(Lowering *lw, Operator op, IrExpr *time, IrExpr *number)
{
    Arena *arena = lw->arena;
    if (type_is(number->type, ANY_REAL))
        return IR_CALLING(arena, op == OP_MUL ? "plc_scale_time" : "plc_divide_time",
                          type_of(time->type->kind), time, ir_convert(arena, number, TYPE_LREAL));
    number = ir_convert(arena, number, time->type->kind);
    return arithmetic(lw, op, time, number);
}

static IrExpr *time_operation(Lowering *lw, Operator op, IrExpr *left, IrExpr *right, TypeKind kind)
{
    Arena *arena = lw->arena;
    if (left->type->kind != kind && right->type->kind == kind && op != OP_SUB)
        return time_operation(lw, op, right, left, kind);
    if (op == OP_MUL || op == OP_DIV)
        return scale_time(lw, op, left, right);
    if (left->type->kind == TYPE_TOD && right->type->kind == TYPE_DATE)
        return time_operation(lw, op, right, left, kind);
    bool is_date = type_is(left->type, ONLY(TYPE_DATE) | ONLY(TYPE_DT));
    bool is_span = left->type->kind == right->type->kind;
    IrExpr *result = ir_operation(arena, op, ir_convert(arena, left, TYPE_LINT),
                                  is_date && !is_span ? in_microseconds(lw, right)
                                                      : ir_convert(arena, right, TYPE_LINT));
    if (is_date && is_span)
        result = ir_operation(arena, OP_MUL, result, ir_integer(arena, TYPE_LINT, 1000));
    if (kind == TYPE_TOD || kind == TYPE_LTOD)
        return time_of_day(lw, result, kind);
    return kind == TYPE_DATE || kind == TYPE_LDATE ? start_of_day(lw, result, kind)
                                                   : ir_convert(arena, result, kind);
}

// Under 32 bits it is a DINT, unless unsigned operands give a product that only a UDINT holds.
static TypeKind working_kind(Operator op, const Type *type, const IrExpr *left, const IrExpr *right)
{
    TypeKind kind = type_held_as(type), promoted = kind_promoted(kind);
    if (op == OP_NOT)
        return kind;
    bool may_be_negative =
        op == OP_SUB || op == OP_NEGATE || left->bounds.low.negative || right->bounds.low.negative;
    if (promoted == kind || kind_is_signed(kind) || may_be_negative)
        return promoted;
    if (left->type->kind == TYPE_UDINT || right->type->kind == TYPE_UDINT)
        return TYPE_UDINT;
    Constant product;
    bool is_large = op == OP_MUL &&
                    constant_fold(op, TYPE_UNTYPED_INT, left->bounds.high, right->bounds.high,
                                  &product) == FOLD_DONE &&
                    !constant_fits(product, TYPE_DINT);
    return is_large ? TYPE_UDINT : promoted;
}

IrExpr *lower_operation(Lowering *lw, const Expr *expr)
{
    if (expr->operation.row)
        return lower_logix_operation(lw, expr);
    Arena *arena = lw->arena;
    Operator op = expr->op;
    const Type *type = expr->operation.operand_type;
    bool is_prefix = !expr->operation.right;
    if (type && type->kind == TYPE_BOOL && op >= OP_AND && op != OP_XOR)
        return lower_logic(lw, expr);
    IrExpr *values[2];
    lower_operands(lw, is_prefix ? 1 : 2,
                   (const Expr *[]){expr->operation.left, expr->operation.right}, values);
    IrExpr *left = values[0], *right = is_prefix ? left : values[1];
    if (!type)
        return time_operation(lw, op, left, right, expr->type->kind);
    if (operator_compares(op))
        return compare_as(lw, op, left, right, type);
    if (op == OP_POWER) {
        lw->at.work += 16;
        return IR_CALLING(arena, function_for(lw, "plc_expt", type->kind), type,
                          ir_convert(arena, left, type->kind),
                          ir_convert(arena, right, TYPE_LREAL));
    }
    TypeKind kind = working_kind(op, type, left, right);
    left = ir_convert(arena, left, kind);
    IrExpr *result = is_prefix ? ir_operation(arena, op, left, NULL)
                               : arithmetic(lw, op, left, ir_convert(arena, right, kind));
    return lw->at.dialect->narrow_arithmetic ? convert(lw, result, expr->type) : result;
}
