// The arithmetic of Logix. Beside each value goes whether it overflowed, where anything can see
// that.
#include "lower/logix_lowering.h"

#include <assert.h>

#include <math.h>

enum { NANOSECONDS_A_MICROSECOND = 1000, WORK_OF_A_FUNCTION = 16 };

Trouble no_trouble(Lowering *lw, bool needed)
{
    IrExpr *none = ir_bool(lw->arena, false);
    return (Trouble){needed || lw->program->project->keeps[PLC_LX_OVERFLOW],
                     none,
                     none,
                     none,
                     none,
                     .keeps_last = false};
}

static void note(Lowering *lw, IrExpr **trouble, IrExpr *condition)
{
    *trouble = hold(lw, either(lw, *trouble, condition));
}

static void note_overflow(Lowering *lw, Trouble *trouble, IrExpr *condition)
{
    if (trouble->tracks_overflow)
        note(lw, &trouble->overflow, condition);
}

static IrExpr *number_like(Lowering *lw, const IrExpr *model, int64_t value)
{
    return ir_constant(lw->arena, type_of(model->type->kind),
                       type_is(model->type, ANY_REAL) ? (Constant){.real = (double)value}
                                                      : constant_signed(value));
}

static IrExpr *is(Lowering *lw, IrExpr *value, Operator op, int64_t number)
{
    if (!type_is(value->type, ANY_REAL))
        return ir_compare(lw->arena, op, value, ir_integer(lw->arena, TYPE_LINT, number));
    if (value->kind == IR_CONSTANT && op == OP_EQ)
        return ir_bool(lw->arena, value->constant.real == (double)number);
    return ir_operation(lw->arena, op, value, number_like(lw, value, number));
}

// The library's function for the type of the first value.
static IrExpr *typed_call(Lowering *lw, const char *stem, TypeKind result, IrExpr *const *values,
                          uint32_t count)
{
    return ir_library(lw->arena, function_for(lw, stem, values[0]->type->kind), type_of(result),
                      count, values);
}

static IrExpr *lreal(Lowering *lw, double value)
{
    return ir_constant(lw->arena, type_of(TYPE_LREAL), (Constant){.real = value});
}

static IrExpr *rounded(Lowering *lw, IrExpr *real, TypeKind kind, Trouble *trouble)
{
    real = hold(lw, ir_convert(lw->arena, real, TYPE_LREAL));
    double end = ldexp(1, elementary[kind].bits - kind_is_signed(kind));
    note_overflow(
        lw, trouble,
        negation(lw, IR_CALLING(lw->arena, "plc_lx_rounds_into", type_of(TYPE_BOOL), real,
                                lreal(lw, kind_is_signed(kind) ? -end : 0), lreal(lw, end))));
    return ir_convert(lw->arena, IR_CALLING(lw->arena, "plc_lx_round", type_of(TYPE_LINT), real),
                      kind);
}

static IrExpr *narrowed(Lowering *lw, IrExpr *value, TypeKind kind, Trouble *trouble)
{
    if (kind_in(kind, ANY_REAL) || value->type->kind == kind)
        return ir_convert(lw->arena, value, kind);
    if (type_is(value->type, ANY_REAL))
        return rounded(lw, value, kind, trouble);
    if (!trouble->tracks_overflow || bounds_within(value->bounds, bounds_of(type_of(kind))))
        return ir_convert(lw->arena, value, kind);
    value = hold(lw, value);
    IrExpr *low_bits = ir_convert(lw->arena, value, kind);
    note_overflow(lw, trouble, ir_compare(lw->arena, OP_NE, low_bits, value));
    return low_bits;
}

static IrExpr *scaled(Lowering *lw, IrExpr *count, TypeKind from, TypeKind to)
{
    if (from == to || !kind_in(from, ANY_DURATION) || !kind_in(to, ANY_DURATION))
        return count;
    return ir_operation(lw->arena, to == TYPE_LTIME ? OP_MUL : OP_DIV,
                        ir_convert(lw->arena, count, TYPE_LINT),
                        ir_integer(lw->arena, TYPE_LINT, NANOSECONDS_A_MICROSECOND));
}

IrExpr *fit_to(Lowering *lw, IrExpr *value, TypeKind unit, const Type *type, Trouble *trouble)
{
    value = scaled(lw, value, unit, counted_as(type));
    if (type_is(type, ANY_DURATION | ONLY(TYPE_DT))) {
        value = narrowed(lw, value, type->image_size == sizeof(int32_t) ? TYPE_DINT : TYPE_LINT,
                         trouble);
        return ir_convert(
            lw->arena, type->kind == TYPE_TIME ? scaled(lw, value, TYPE_TIME, TYPE_LTIME) : value,
            type->kind);
    }
    if (!type_is(type, ANY_NUM))
        return value;
    bool may_be_no_number =
        type_is(value->type, ANY_REAL) && type_is(type, ANY_REAL) && trouble->tracks_overflow;
    value = narrowed(lw, value, type->kind, trouble);
    if (may_be_no_number && value->kind != IR_CONSTANT) {
        value = hold(lw, value);
        note_overflow(lw, trouble,
                      negation(lw, typed_call(lw, "plc_lx_is_finite", TYPE_BOOL, &value, 1)));
    }
    return value;
}

IrExpr *fit_bits_to(Lowering *lw, IrExpr *value, const Type *type, Trouble *trouble)
{
    if (!type_is(type, ANY_WHOLE))
        return fit_to(lw, value, TYPE_LINT, type, trouble);
    unsigned kept = elementary[type->kind].bits, all = elementary[value->type->kind].bits;
    if (kept < all && trouble->tracks_overflow) {
        value = hold(lw, ir_convert(lw->arena, value, all == 64 ? TYPE_LINT : TYPE_DINT));
        int64_t limit = INT64_C(1) << kept;
        note_overflow(lw, trouble,
                      either(lw, is(lw, value, OP_LT, -limit), is(lw, value, OP_GE, limit)));
    }
    return ir_convert(lw->arena, value, type->kind);
}

// +, - or *.
static IrExpr *arithmetic(Lowering *lw, Operator op, IrExpr *a, IrExpr *b, Trouble *trouble)
{
    Arena *arena = lw->arena;
    IrExpr *result = ir_operation(arena, op, a, b);
    TypeKind kind = a->type->kind;
    if (!trouble->tracks_overflow || kind_in(kind, ANY_REAL) ||
        (!result->wraps && result->kind != IR_CONSTANT))
        return result;
    if (kind == TYPE_DINT)
        return narrowed(lw,
                        ir_operation(arena, op, ir_convert(arena, a, TYPE_LINT),
                                     ir_convert(arena, b, TYPE_LINT)),
                        kind, trouble);
    IrExpr *values[] = {hold(lw, a), hold(lw, b)};
    const char *test = op == OP_ADD   ? "plc_lx_add_overflows"
                       : op == OP_SUB ? "plc_lx_sub_overflows"
                                      : "plc_lx_mul_overflows";
    note_overflow(lw, trouble, typed_call(lw, test, TYPE_BOOL, values, 2));
    return ir_operation(arena, op, values[0], values[1]);
}

static IrExpr *division(Lowering *lw, Operator op, IrExpr *a, IrExpr *b, Trouble *trouble)
{
    TypeKind kind = a->type->kind;
    IrExpr *values[] = {hold(lw, a), hold(lw, b)}, *by_zero = is(lw, values[1], OP_EQ, 0);
    note(lw, &trouble->fault, by_zero);
    if (op == OP_DIV && kind_in(kind, ANY_SIGNED))
        note_overflow(lw, trouble,
                      both(lw, is(lw, values[1], OP_EQ, -1),
                           is(lw, values[0], OP_EQ, (int64_t)constant_least(kind).bits)));
    if (kind_in(kind, ANY_REAL) ? op == OP_DIV : ir_is(by_zero, false))
        return ir_operation(lw->arena, op, values[0], values[1]);
    return typed_call(lw, op == OP_DIV ? "plc_lx_div" : "plc_lx_mod", kind, values, 2);
}

static IrExpr *power(Lowering *lw, IrExpr *x, IrExpr *y, Trouble *trouble)
{
    Arena *arena = lw->arena;
    TypeKind kind = x->type->kind, wide = kind == TYPE_DINT ? TYPE_LINT : kind;
    IrExpr *values[] = {hold(lw, ir_convert(arena, x, wide)), hold(lw, ir_convert(arena, y, wide))};
    lw->at.work += WORK_OF_A_FUNCTION;
    if (kind_in(kind, ANY_REAL))
        note(lw, &trouble->fault,
             IR_CALLING(arena, "plc_lx_power_fails", type_of(TYPE_BOOL),
                        ir_convert(arena, values[0], TYPE_LREAL),
                        ir_convert(arena, values[1], TYPE_LREAL)));
    else
        note_overflow(lw, trouble, typed_call(lw, "plc_lx_power_overflows", TYPE_BOOL, values, 2));
    return narrowed(lw, typed_call(lw, "plc_lx_power", wide, values, 2), kind, trouble);
}

// Out of the top bit of the type that it works in; for a difference, the borrow.
static void note_carry(Lowering *lw, Operator op, IrExpr *a, IrExpr *b, Trouble *trouble)
{
    Arena *arena = lw->arena;
    TypeKind kind = a->type->kind == TYPE_DINT ? TYPE_UDINT : TYPE_ULINT;
    a = ir_convert(arena, a, kind);
    b = ir_convert(arena, b, kind);
    trouble->carry =
        hold(lw, op == OP_ADD ? ir_operation(arena, OP_LT, ir_operation(arena, op, a, b), a)
                              : ir_operation(arena, OP_LT, a, b));
}

static IrExpr *operate(Lowering *lw, Operator op, IrExpr *a, IrExpr *b, Trouble *trouble)
{
    trouble->carry = ir_bool(lw->arena, false);
    if ((op == OP_ADD || op == OP_SUB) && lw->program->project->keeps[PLC_LX_CARRY] &&
        ir_is_integral(a->type))
        note_carry(lw, op, a = hold(lw, a), b = hold(lw, b), trouble);
    switch (op) {
    case OP_NEGATE:
        return arithmetic(lw, OP_SUB, number_like(lw, a, 0), a, trouble);
    case OP_ADD:
    case OP_SUB:
    case OP_MUL:
        return arithmetic(lw, op, a, b, trouble);
    case OP_DIV:
    case OP_MOD:
        return division(lw, op, a, b, trouble);
    case OP_POWER:
        return power(lw, a, b, trouble);
    default:
        return ir_operation(lw->arena, op, a, b);
    }
}

static IrExpr *magnitude(Lowering *lw, IrExpr *value, Trouble *trouble)
{
    TypeKind kind = value->type->kind;
    value = hold(lw, value);
    if (kind_in(kind, ANY_SIGNED))
        note_overflow(lw, trouble, is(lw, value, OP_EQ, (int64_t)constant_least(kind).bits));
    return typed_call(lw, "plc_abs", kind, &value, 1);
}

// It takes their bits, with no sign.
static IrExpr *call_on_bits(Lowering *lw, const char *function, TypeKind result, IrExpr **values,
                            uint32_t count)
{
    Arena *arena = lw->arena;
    for (uint32_t i = 0; i < count; i++)
        if (values[i]->type->kind == TYPE_DINT)
            values[i] = ir_convert(arena, values[i], TYPE_UDINT);
    for (uint32_t i = 0; i < count; i++)
        values[i] = ir_convert(arena, values[i], TYPE_ULINT);
    IrExpr *bits = ir_library(arena, function, type_of(result == TYPE_BOOL ? result : TYPE_ULINT),
                              count, values);
    return ir_convert(arena, bits, result);
}

// A number below zero gives zero, and one with too many digits nothing.
static IrExpr *to_bcd(Lowering *lw, IrExpr *value, Trouble *trouble)
{
    TypeKind kind = value->type->kind;
    value = hold(lw, value);
    IrExpr *is_negative = is(lw, value, OP_LT, 0);
    note(lw, &trouble->fault, is_negative);
    note(lw, &trouble->has_no_value,
         is(lw, value, OP_GT, elementary[kind].bits == 64 ? 9999999999999999 : 99999999));
    note_overflow(lw, trouble, trouble->has_no_value);
    value = ir_select(lw->arena, is_negative, number_like(lw, value, 0), value);
    return call_on_bits(lw, "plc_to_bcd", kind, &value, 1);
}

static IrExpr *apply(Lowering *lw, const Instruction *row, IrExpr **values, uint32_t count,
                     Trouble *trouble)
{
    if (row->number == FORMULA_ZERO)
        return dint(lw, 0);
    assert(count > 0);
    TypeKind kind = values[0]->type->kind,
             result = has_trait(row, LOGIX_CONDITION) ? TYPE_BOOL : kind;
    IrExpr *value = values[0];
    switch ((LogixFormula)row->number) {
    case FORMULA_OPERATOR:
        if (row->op == OP_NEGATE || row->op == OP_NOT)
            return operate(lw, row->op, value, NULL, trouble);
        for (uint32_t i = 1; i < count; i++)
            value = operate(lw, row->op, value, values[i], trouble);
        return value;
    case FORMULA_FUNCTION:
        lw->at.work += result == TYPE_BOOL ? 0 : WORK_OF_A_FUNCTION;
        return has_trait(row, LOGIX_BITS) ? call_on_bits(lw, row->function, result, values, count)
                                          : typed_call(lw, row->function, result, values, count);
    case FORMULA_MAGNITUDE:
        return magnitude(lw, value, trouble);
    case FORMULA_WHOLE_PART:
        return kind_in(kind, ANY_REAL) ? typed_call(lw, "plc_lx_truncate", kind, values, 1) : value;
    case FORMULA_TO_BCD:
        return to_bcd(lw, value, trouble);
    default:
        return result == TYPE_BOOL ? convert(lw, value, type_of(TYPE_BOOL)) : value;
    }
}

// Integers compare by their values, whatever their types.
static IrExpr *work_out(Lowering *lw, const Instruction *row, const Expr *const *sources,
                        uint32_t count, const Type *working, Trouble *trouble)
{
    enum { MOST_SOURCES = 8 };
    IrExpr *values[MOST_SOURCES];
    bool compares = row->number == FORMULA_OPERATOR && operator_compares(row->op) &&
                    type_is(working, ANY_WHOLE);
    TypeKind kind = type_is(working, ANY_DURATION | ANY_DATE) ? TYPE_LINT : working->kind;
    for (uint32_t i = 0; i < count; i++) {
        values[i] = scaled(lw, lower_term(lw, sources[i], trouble), counted_as(sources[i]->type),
                           counted_as(working));
        if (type_is(values[i]->type, ANY_REAL))
            values[i] = narrowed(lw, values[i], kind, trouble);
        else if (!compares)
            values[i] = ir_convert(lw->arena, values[i], kind);
    }
    IrExpr *value = compares ? ir_compare(lw->arena, row->op, values[0], values[1])
                             : apply(lw, row, values, count, trouble);
    return value->depth >= IR_DEPTH_LIMIT - 4 ? hold(lw, value) : value;
}

// What is only compared is never stored, which is where its flags would come from.
static IrExpr *keep_last(Lowering *lw, IrExpr *value, Trouble *trouble)
{
    trouble->last = value = hold(lw, value);
    trouble->last_carry = trouble->carry;
    if (type_is(value->type, ANY_REAL))
        note_overflow(lw, trouble,
                      negation(lw, typed_call(lw, "plc_lx_is_finite", TYPE_BOOL, &value, 1)));
    return value;
}

IrExpr *lower_term(Lowering *lw, const Expr *term, Trouble *trouble)
{
    if (term->kind == EXPR_OPERATION && term->operation.row) {
        const Expr *sides[] = {term->operation.left, term->operation.right};
        if (term->operation.row->number == FORMULA_OPERATOR &&
            (operator_compares(term->op) || term->op == OP_DIV))
            note_use(lw, USE_OPERATION, term);
        IrExpr *result = work_out(lw, term->operation.row, sides, sides[1] ? 2 : 1,
                                  term->operation.operand_type, trouble);
        return trouble->keeps_last && term->type->kind != TYPE_BOOL ? keep_last(lw, result, trouble)
                                                                    : result;
    }
    IrExpr *value = lower_value(lw, term);
    if (!type_is(term->type, ANY_DURATION | ONLY(TYPE_DT)))
        return value;
    value = ir_convert(lw->arena, value, TYPE_LINT);
    return term->type->kind == TYPE_TIME ? scaled(lw, value, TYPE_LTIME, TYPE_TIME) : value;
}

IrExpr *lower_formula(Lowering *lw, const Command *command, Trouble *trouble)
{
    return work_out(lw, command->signature->row, (const Expr *const *)command->sources.items,
                    command->sources.count, command->working, trouble);
}

IrExpr *lower_logix_operation(Lowering *lw, const Expr *expr)
{
    Trouble trouble = no_trouble(lw, false);
    IrExpr *value = lower_term(lw, expr, &trouble);
    if (ir_is(trouble.overflow, false) && ir_is(trouble.fault, false))
        return value;
    value = hold(lw, value);
    report_trouble(lw, &trouble, false);
    return value;
}
