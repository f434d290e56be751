// What converts without being asked to. A value with no type of its own, such as `5` or
// `SEL(g, 1, 2)`, is settled by its use. Any other keeps its type here, and lowering converts it.
#include "check/checker.h"

#include "check/solution.h"

#include <math.h>

// Who takes a value: spelt out only if there is something to report.
typedef struct {
    const char *text;
    const Expr *target;
} Taker;

static const char *taker_text(Checker *ck, Taker taker)
{
    return taker.text ? taker.text : expr_title(ck, taker.target);
}

// DINT, unless a part of it may need more.
const Type *default_type(const Expr *value)
{
    if (value->type->kind == TYPE_UNTYPED_REAL)
        return type_of(TYPE_LREAL);
    if (value->kind == EXPR_CONVERSION)
        return type_of(TYPE_LINT);
    if (value->kind == EXPR_OPERATION) {
        const Type *left = default_type(value->operation.left);
        return left->kind == TYPE_DINT && value->operation.right
                   ? default_type(value->operation.right)
                   : left;
    }
    if (value->kind != EXPR_LITERAL || constant_fits(value->literal.value, TYPE_DINT))
        return type_of(TYPE_DINT);
    return type_of(constant_fits(value->literal.value, TYPE_LINT) ? TYPE_LINT : TYPE_ULINT);
}

static Expr *settle_literal(Checker *ck, Expr *value, const Type *type)
{
    Constant constant = value->literal.value;
    if (type_is(type, ANY_REAL)) {
        constant = constant_convert(constant, value->type->kind, type->kind);
        if (!isfinite(constant.real))
            return literal_expr(ck, value->place, type_of(TYPE_LREAL), value->literal.value);
    } else if (!constant_fits(constant, type->kind)) {
        type = default_type(value);
    }
    return literal_expr(ck, value->place, type, constant);
}

static Expr *settle_operation(Checker *ck, Expr *value, const Type *type)
{
    Expr *left = value->operation.left, *right = value->operation.right;
    Operator op = value->op;
    left = settle(ck, left, type);
    if (type_is(type, ANY_REAL))
        left = make_cut(ck, left, type);
    if (right && right->kind != EXPR_LITERAL)
        right = settle(ck, right, op == OP_POWER ? NULL : type);
    return make_operation(ck, value->place, op, left, right);
}

// The first use of a wire settles the element that feeds it.
static Expr *settle_wire(Checker *ck, Expr *value, const Type *type)
{
    Signal *signal = value->wire;
    if (type_is(signal->variable->type, ANY_UNTYPED)) {
        if (signal->source) {
            *signal->source = settle(ck, *signal->source, type);
            type = (*signal->source)->type;
        }
        signal->variable->type = type;
    }
    return variable_expr(ck, value->place, signal->variable);
}

static Expr *widen_literal(Checker *ck, const Expr *value, TypeKind kind)
{
    Constant constant = value->literal.value;
    if (kind_in(kind, ANY_STRING)) {
        uint16_t unit = (uint16_t)constant.bits;
        Constant text = {.units = arena_copy(ck->arena, &unit, sizeof unit), .length = unit != 0};
        return literal_expr(ck, value->place, string_type(ck, kind, 1), text);
    }
    int64_t ticks = (int64_t)constant.bits, scale = kind == TYPE_LTOD ? 1 : 1000;
    if (ticks <= INT64_MAX / scale && ticks >= INT64_MIN / scale)
        return literal_expr(ck, value->place, type_of(kind), constant_signed(ticks * scale));
    diag_error(ck->diag, value->place, "range", "%s holds only 292 years either side of 1970",
               elementary[kind].name);
    return failed_expr(ck, value->place);
}

// A character serves as a string and a date as a long one; 'A' serves as a character.
static Expr *adapt(Checker *ck, Expr *value, TypeKind to)
{
    TypeKind from = value->type->kind;
    if (kind_in(to, ANY_CHAR) && from == kind_widened(to) && value->kind == EXPR_LITERAL &&
        value->literal.value.length == 1)
        return literal_expr(ck, value->place, type_of(to),
                            constant_signed(value->literal.value.units[0]));
    if (to == TYPE_VOID || to != kind_widened(from))
        return value;
    if (value->kind == EXPR_LITERAL)
        return widen_literal(ck, value, to);
    return MAKE(ck->arena, Expr, .kind = EXPR_CONVERSION, .place = value->place,
                .type = type_of(to), .conversion = {value, type_of(from)});
}

Expr *settle(Checker *ck, Expr *value, const Type *type)
{
    if (!type_is(value->type, ANY_UNTYPED))
        return type ? adapt(ck, value, type->kind) : value;
    bool is_real = value->type->kind == TYPE_UNTYPED_REAL;
    // A wire that closes a loop has no source yet, and takes any type.
    bool is_open = value->kind == EXPR_WIRE && !value->wire->source;
    TypeSet takes = is_real                       ? ANY_REAL
                    : is_open                     ? ANY_SIMPLE
                    : value->kind == EXPR_LITERAL ? ANY_BIT | ANY_REAL
                                                  : ANY_BIT;
    if (!type || !type_is(type, takes & ~ANY_UNTYPED))
        type = default_type(value);
    else if (type_is(type, ANY_BIT | ANY_REAL))
        type = type_of(type->kind);
    switch (value->kind) {
    case EXPR_LITERAL:
        return settle_literal(ck, value, type);
    case EXPR_OPERATION:
        return settle_operation(ck, value, type);
    case EXPR_CONVERSION: // TRUNC, which is never cut before its use asks for that
        ck->truncations++;
        value->type = type_of(kind_holds(TYPE_DINT, type->kind) ? TYPE_DINT : TYPE_LINT);
        return value;
    case EXPR_WIRE:
        return settle_wire(ck, value, type);
    default:
        return settle_instruction(ck, value, type);
    }
}

static const Type *common_integer(TypeKind a, TypeKind b)
{
    if (kind_holds(a, b) || kind_holds(b, a))
        return type_of(kind_holds(a, b) ? a : b);
    for (TypeKind wider = TYPE_INT; wider <= TYPE_LINT; wider++)
        if (kind_holds(wider, a) && kind_holds(wider, b))
            return type_of(wider);
    return type_of(kind_is_signed(a) ? b : a);
}

static const Type *common_with_integer(const Type *type, Constant value)
{
    if (constant_fits(value, type->kind))
        return type;
    bool is_signed = kind_is_signed(type->kind) || value.negative;
    TypeKind narrowest = is_signed ? TYPE_SINT : type_is(type, ANY_WORD) ? TYPE_BYTE : TYPE_USINT;
    for (TypeKind wider = narrowest; wider < narrowest + 4; wider++)
        if (kind_holds(wider, type->kind) && constant_fits(value, wider))
            return type_of(wider);
    return type_of(TYPE_ULINT);
}

static const Type *common_number(const Type *a, const Expr *value)
{
    const Type *b = type_of(type_held_as(value->type));
    if (type_is(a, ANY_REAL) || type_is(b, ANY_REAL)) {
        TypeSet both = ONLY(a->kind) | ONLY(b->kind);
        return type_of(both & ONLY(TYPE_LREAL)  ? TYPE_LREAL
                       : both & ONLY(TYPE_REAL) ? TYPE_REAL
                                                : TYPE_UNTYPED_REAL);
    }
    if (a->kind == TYPE_UNTYPED_INT)
        return b;
    if (b->kind != TYPE_UNTYPED_INT)
        return common_integer(a->kind, b->kind);
    return value->kind == EXPR_LITERAL ? common_with_integer(a, value->literal.value) : a;
}

const Type *common_type(const Type *type, const Expr *value)
{
    const Type *other = value->type;
    TypeSet numbers = ANY_NUM | ONLY(TYPE_ENUM);
    if (type->kind == TYPE_ENUM && other->kind == TYPE_ENUM)
        return type->origin == other->origin ? type : NULL;
    if (value->kind == EXPR_WIRE && !value->wire->source && type_is(type, ANY_SIMPLE & ~ANY_NUM))
        return type;
    if (type_is(type, numbers) && type_is(other, numbers))
        return common_number(type_of(type_held_as(type)), value);
    if (type->kind == TYPE_BOOL && other->kind == TYPE_UNTYPED_INT)
        return value->kind != EXPR_LITERAL || constant_fits(value->literal.value, TYPE_BOOL) ? type
                                                                                             : NULL;
    if (type_is(type, ANY_DURATION) && type_is(other, ANY_DURATION))
        return type_of(type->kind == TYPE_LTIME ? TYPE_LTIME : other->kind);
    if (type_is(type, ANY_ELEMENTARY) && type->kind == kind_widened(other->kind))
        return type;
    if (type_is(other, ANY_ELEMENTARY) && other->kind == kind_widened(type->kind))
        return other;
    if (type_is(type, ANY_STRING) && type->kind == other->kind)
        return type->count >= other->count ? type : other;
    return type_same(type, other) ? type : NULL;
}

const Type *common_type_of(Expr *const *values, uint32_t count)
{
    // Those with a type go first, so that each literal is measured against that.
    const Type *type = NULL;
    for (int untyped = 0; untyped <= 1; untyped++) {
        for (uint32_t i = 0; i < count; i++) {
            if (type_is(values[i]->type, ANY_UNTYPED) != untyped)
                continue;
            type = common_type(type ? type : values[i]->type, values[i]);
            if (!type)
                return NULL;
        }
    }
    return type;
}

static Expr *mismatch(Checker *ck, const Expr *value, const Type *type, Taker taker)
{
    const char *cure = "";
    TypeKind from = (type_is(value->type, ANY_UNTYPED) ? default_type(value) : value->type)->kind;
    if (type->pointing)
        cure = "";
    else if (type_is(type, ANY_DURATION) && value->kind == EXPR_LITERAL &&
             type_is(value->type, ANY_NUM))
        cure = "; write a duration, such as T#500ms";
    else if (type->kind == TYPE_BOOL && type_is(value->type, ANY_NUM))
        cure = "; compare it, as in 'x <> 0'";
    else if ((int)from < ELEMENTARY_KINDS && (int)type->kind < ELEMENTARY_KINDS)
        cure = arena_printf(ck->arena, "; convert it with %s_TO_%s", elementary[from].name,
                            elementary[type->kind].name);
    diag_error(ck->diag, value->place, "type", "%s takes %s, not %s%s", taker_text(ck, taker),
               type_text(ck->arena, type), type_text(ck->arena, value->type), cure);
    return failed_expr(ck, value->place);
}

static bool converts(const Checker *ck, const Expr *value, const Type *to)
{
    const Type *from = value->type;
    if (to->kind == TYPE_ENUM && from->kind == TYPE_ENUM && producer_of(ck)->is_lenient)
        return true;
    if (to->kind == TYPE_ENUM && from->kind != TYPE_ENUM)
        return to->numbered && type_is(from, ANY_WHOLE);
    if (type_is(to, ANY_NUM))
        return type_is(from, ONLY(TYPE_ENUM) | (type_is(to, ANY_REAL) ? ANY_NUM : ANY_WHOLE));
    if (to->kind == TYPE_BOOL && from->kind == TYPE_UNTYPED_INT && value->kind == EXPR_LITERAL)
        return constant_fits(value->literal.value, TYPE_BOOL);
    if (type_is(to, ANY_DURATION))
        return type_is(from, ANY_DURATION);
    return type_is(to, ANY_STRING) ? from->kind == to->kind : type_same(from, to);
}

static bool loses_nothing(TypeKind from, TypeKind to)
{
    if (!kind_in(to, ANY_NUM))
        return true;
    if (!kind_in(to, ANY_REAL))
        return kind_holds(to, from);
    return elementary[from].bits < elementary[to].bits || from == to;
}

static void warn_narrowing(Checker *ck, const Expr *value, const Type *type, Taker taker)
{
    const char *from =
        elementary[type_held_as(type_is(value->type, ANY_UNTYPED) ? default_type(value)
                                                                  : value->type)]
            .name;
    const char *to = elementary[type_held_as(type)].name;
    diag_warning(ck->diag, value->place, "narrowing",
                 "%s is %s, which does not hold every %s; if that is meant, write %s_TO_%s",
                 taker_text(ck, taker), to, from, from, to);
}

static Expr *out_of_range(Checker *ck, const Expr *value, const Type *type)
{
    if (type_is(value->type, ANY_REAL)) {
        diag_error(ck->diag, value->place, "range", "%g does not fit REAL",
                   value->literal.value.real);
        return failed_expr(ck, value->place);
    }
    TypeKind kind = type_held_as(type);
    diag_error(ck->diag, value->place, "range", "%s does not fit %s, which holds %s to %s",
               constant_text(ck->arena, value->literal.value), type_text(ck->arena, type),
               constant_text(ck->arena, type->is_subrange ? type->low : constant_least(kind)),
               constant_text(ck->arena, type->is_subrange ? type->high : constant_most(kind)));
    return failed_expr(ck, value->place);
}

static Expr *coerce_literal(Checker *ck, Expr *value, const Type *type, Taker taker)
{
    Constant constant = value->literal.value;
    TypeKind from = type_held_as(value->type), to = type_held_as(type);
    if (kind_in(to, ANY_STRING) && constant.length > type->count && type->count) {
        diag_warning(ck->diag, value->place, "narrowing", "%s keeps only %u of these %u characters",
                     taker_text(ck, taker), type->count, constant.length);
        constant.length = type->count;
    } else if (kind_in(to, ANY_REAL)) {
        constant = constant_convert(constant, from, to);
        if (!isfinite(constant.real))
            return out_of_range(ck, value, type);
    } else if (kind_in(to, ANY_BIT) && !constant_fits(constant, to)) {
        // 16#FFFF is a pattern of bits, which an INT has too.
        bool is_pattern = value->literal.based && constant.bits >> (elementary[to].bits - 1) == 1;
        bool changes_sign = producer_of(ck)->is_lenient && constant.negative &&
                            (int64_t)constant.bits >> (elementary[to].bits - 1) == -1;
        if (from == TYPE_UNTYPED_INT && !is_pattern && !changes_sign)
            return out_of_range(ck, value, type);
        if (!is_pattern)
            warn_narrowing(ck, value, type, taker);
        constant = constant_wrap(constant.bits, to);
    }
    if (type->is_subrange &&
        (constant_compare(constant, type->low) < 0 || constant_compare(constant, type->high) > 0))
        return out_of_range(ck, value, type);
    return literal_expr(ck, value->place, type, constant);
}

static Expr *coerce_for(Checker *ck, Expr *value, const Type *type, Taker taker)
{
    if (type_failed(type) || type_failed(value->type))
        return failed_expr(ck, value->place);
    if (type->pointing) {
        Expr *pointer = coerce_pointer(ck, value, type);
        return pointer ? pointer : mismatch(ck, value, type, taker);
    }
    if (type->describes && !type_same(type, value->type)) {
        Expr *description = describe_variable(ck, value, type);
        return description ? description : mismatch(ck, value, type, taker);
    }
    if (type->is_open || value->type->is_open) {
        diag_error(ck->diag, value->place, "type", "an array of any length cannot be copied whole");
        return failed_expr(ck, value->place);
    }
    // The copy would take along the tag that says which block an instance is of.
    if (type->block && type_same(type, value->type) &&
        (is_of_unknown_class(ck, value) ||
         (taker.target && is_of_unknown_class(ck, taker.target)))) {
        diag_error(ck->diag, value->place, "unsupported",
                   "one side may be an heir of %s, so the instance cannot be copied whole",
                   type->block->name->text);
        return failed_expr(ck, value->place);
    }
    bool is_untyped_for_real = type_is(value->type, ANY_UNTYPED) && type_is(type, ANY_REAL);
    uint32_t truncations = ck->truncations;
    if (value->kind != EXPR_LITERAL || !type_is(value->type, ANY_UNTYPED))
        value = settle(ck, value, type);
    if (type_failed(value->type))
        return value;
    bool is_mixed = ck->dialect->strict_types && type_is(type, ANY_NUM) &&
                    !type_is(value->type, ANY_UNTYPED) && value->type->kind != type->kind;
    if (is_mixed || !converts(ck, value, type))
        return mismatch(ck, value, type, taker);
    if (type->kind == TYPE_ENUM && value->type->kind == TYPE_ENUM && !type_same(type, value->type))
        diag_warning(ck->diag, value->place, "narrowing", "%s is %s, and gets the number of a %s",
                     taker_text(ck, taker), type_text(ck->arena, type),
                     type_text(ck->arena, value->type));
    if (value->kind == EXPR_LITERAL)
        return coerce_literal(ck, value, type, taker);
    if (!is_untyped_for_real && truncations == ck->truncations && type_is(type, ANY_NUM) &&
        !loses_nothing(type_held_as(value->type), type->kind))
        warn_narrowing(ck, value, type, taker);
    return value;
}

Expr *coerce(Checker *ck, Expr *value, const Type *type, const char *what)
{
    return coerce_for(ck, value, type, (Taker){.text = what});
}

Expr *coerce_to_target(Checker *ck, Expr *value, const Expr *target)
{
    return coerce_for(ck, value, target->type, (Taker){.target = target});
}

Expr *check_as(Checker *ck, Expr *expr, const Type *type, const char *what)
{
    return coerce(ck, check_value(ck, expr, type), type, what);
}
