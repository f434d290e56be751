// The expressions of Logix. A formula works in one type, which its widest operand decides, its
// destination included. A comparison, and an operation on bits, is a formula of its own within it.
#include "check/logix_checker.h"

#include <float.h>
#include <math.h>

static const TypeSet numbers = ANY_NUM | ANY_TIME;

Expr *report_misfit(Checker *ck, const Expr *term, const char *what, const char *wanted)
{
    const Type *type = type_is(term->type, ANY_UNTYPED) ? NULL : term->type;
    if (!type_failed(term->type))
        diag_error(ck->diag, term->place, "type", "%s takes %s, and %s is %s", what, wanted,
                   expr_title(ck, term), type ? type_text(ck->arena, type) : "a number");
    return failed_expr(ck, term->place);
}

// Such as 16#FFFF_0000, which is a DINT below zero unless its formula has room for it.
static bool is_pattern(const Expr *literal)
{
    return literal->literal.based && constant_fits(literal->literal.value, TYPE_UDINT);
}

// The narrowest type that a formula with this operand can work in.
static TypeKind own_kind(const Expr *term)
{
    if (term->type->kind == TYPE_UNTYPED_INT)
        return is_pattern(term) ? TYPE_DINT : default_type(term)->kind;
    if (term->type->kind == TYPE_UNTYPED_REAL)
        return fabs(term->literal.value.real) > FLT_MAX ? TYPE_LREAL : TYPE_REAL;
    TypeKind kind = counted_as(term->type);
    if (!kind_in(kind, ANY_WHOLE))
        return kind;
    return kind_holds(TYPE_DINT, kind)    ? TYPE_DINT
           : kind_holds(TYPE_UDINT, kind) ? TYPE_UDINT
           : kind_is_signed(kind)         ? TYPE_LINT
                                          : TYPE_ULINT;
}

static TypeKind widest(TypeSet kinds)
{
    static const TypeKind ranked[] = {TYPE_LTIME, TYPE_TIME, TYPE_LREAL, TYPE_REAL,
                                      TYPE_ULINT, TYPE_LINT, TYPE_UDINT};
    if (kind_in(TYPE_REAL, kinds) && (kinds & (ONLY(TYPE_LINT) | ONLY(TYPE_ULINT))))
        kinds |= ONLY(TYPE_LREAL);
    for (size_t i = 0; i < COUNT_OF(ranked); i++)
        if (kind_in(ranked[i], kinds))
            return ranked[i];
    return TYPE_DINT;
}

static Expr *settle_literal(Checker *ck, const Expr *literal, TypeKind kind)
{
    Constant value = literal->literal.value;
    TypeKind own = own_kind(literal);
    if (literal->type->kind == TYPE_UNTYPED_REAL) {
        own = kind == TYPE_LREAL ? kind : own;
        value = constant_convert(value, TYPE_LREAL, own);
    } else if (kind_in(kind, ANY_WHOLE) && constant_fits(value, kind)) {
        own = kind;
    } else {
        value = constant_wrap(value.bits, own);
    }
    return literal_expr(ck, literal->place, type_of(own), value);
}

static bool is_own_formula(const Instruction *row)
{
    return has_trait(row, LOGIX_BITS | LOGIX_CONDITION);
}

static Expr *widen(Checker *ck, Expr *term, TypeKind kind)
{
    if (type_is(term->type, ANY_UNTYPED))
        return settle_literal(ck, term, kind);
    if (term->kind != EXPR_OPERATION || !term->operation.row || !type_is(term->type, numbers) ||
        is_own_formula(term->operation.row))
        return term;
    term->type = term->operation.operand_type = type_of(kind);
    term->operation.left = widen(ck, term->operation.left, kind);
    if (term->operation.right)
        term->operation.right = widen(ck, term->operation.right, kind);
    return term;
}

Expr *settle_alone(Checker *ck, Expr *term)
{
    return type_is(term->type, numbers) ? widen(ck, term, own_kind(term)) : term;
}

// Up to four characters are a number too, with the first as its high byte.
static Expr *as_number(Checker *ck, Expr *term)
{
    if (term->kind != EXPR_LITERAL || term->type->kind != TYPE_STRING ||
        term->literal.value.length - 1 > 3)
        return term;
    Constant value = constant_signed(0);
    for (uint32_t i = 0; i < term->literal.value.length; i++)
        value.bits = value.bits << 8 | term->literal.value.units[i];
    Expr *number = literal_expr(ck, term->place, type_of(TYPE_UNTYPED_INT), value);
    number->literal.based = true;
    return number;
}

static Expr *as_bool(Checker *ck, Expr *term)
{
    bool is_bit = term->kind == EXPR_LITERAL && type_is(term->type, ANY_WHOLE) &&
                  constant_fits(term->literal.value, TYPE_BOOL);
    return is_bit ? literal_expr(ck, term->place, type_of(TYPE_BOOL), term->literal.value) : term;
}

static Expr *fill_with_zeros(Checker *ck, Expr *term, TypeKind working)
{
    TypeKind kind = term->type->kind;
    if (!kind_in(kind, ANY_SIGNED) || elementary[kind].bits >= elementary[working].bits)
        return term;
    return MAKE(ck->arena, Expr, .kind = EXPR_CONVERSION, .place = term->place,
                .type = type_of(kind - TYPE_SINT + TYPE_USINT), .conversion = {term, term->type});
}

static const Type *settle_bits(Checker *ck, ExprVec sources, TypeSet kinds, bool fills)
{
    bool is_long = kinds & (ONLY(TYPE_LREAL) | ANY_TIME);
    TypeKind kind = widest((kinds & ANY_WHOLE) | (is_long ? ONLY(TYPE_LINT) : 0));
    EACH(Expr *, source, sources) {
        bool is_literal = type_is((*source)->type, ANY_UNTYPED);
        *source = is_literal ? widen(ck, *source, kind) : settle_alone(ck, *source);
        if (fills && !is_literal)
            *source = fill_with_zeros(ck, *source, kind);
    }
    return type_of(kind);
}

// False after an error.
static bool all_are(Checker *ck, ExprVec sources, TypeSet types, const char *what,
                    const char *wanted)
{
    EACH(Expr *, source, sources) {
        if (!type_is((*source)->type, types)) {
            report_misfit(ck, *source, what, wanted);
            return false;
        }
    }
    return true;
}

static const Type *settle_numbers(Checker *ck, const Instruction *row, const char *what,
                                  ExprVec sources, const Expr *dest, bool fills)
{
    TypeSet kinds = has_trait(row, LOGIX_REAL) ? ONLY(TYPE_REAL) : 0;
    EACH(Expr *, source, sources)
        *source = as_number(ck, *source);
    if (!all_are(ck, sources, numbers, what, "a number"))
        return type_of(TYPE_ERROR);
    EACH(Expr *, source, sources)
        kinds |= ONLY(own_kind(*source));
    // An unsigned destination does not make its sources unsigned.
    if (dest && type_is(dest->type, numbers))
        kinds |= ONLY(own_kind(dest) == TYPE_ULINT ? TYPE_LINT : own_kind(dest));
    if (has_trait(row, LOGIX_BITS))
        return settle_bits(ck, sources, kinds, fills);
    if ((kinds & ANY_TIME) && (kinds & ANY_REAL)) {
        diag_error(ck->diag, sources.items[0]->place, "type", "%s cannot mix a time and a REAL",
                   what);
        return type_of(TYPE_ERROR);
    }
    return type_of(widest(kinds) == TYPE_UDINT ? TYPE_LINT : widest(kinds));
}

static bool has_tag_of(ExprVec sources, TypeKind kind)
{
    uint32_t literals = 0;
    EACH(Expr *, source, sources) {
        if ((*source)->type->kind == kind && ((*source)->kind != EXPR_LITERAL || kind == TYPE_BOOL))
            return true;
        literals += (*source)->type->kind == kind;
    }
    return literals && literals == sources.count;
}

static const Type *choose_working(Checker *ck, const Instruction *row, const char *what,
                                  ExprVec sources, const Expr *dest, bool fills)
{
    bool is_operator = row->number == FORMULA_OPERATOR;
    bool takes_bools = is_operator && (row->op == OP_NOT || row->op >= OP_EQ);
    if (takes_bools && has_tag_of(sources, TYPE_BOOL)) {
        EACH(Expr *, source, sources)
            *source = as_bool(ck, *source);
        return type_of(all_are(ck, sources, ONLY(TYPE_BOOL), what, "a BOOL beside a BOOL")
                           ? TYPE_BOOL
                           : TYPE_ERROR);
    }
    if (is_operator && operator_compares(row->op) && has_tag_of(sources, TYPE_STRING))
        return type_of(all_are(ck, sources, ONLY(TYPE_STRING), what, "a string beside a string")
                           ? TYPE_STRING
                           : TYPE_ERROR);
    return settle_numbers(ck, row, what, sources, dest, fills);
}

static void widen_all(Checker *ck, const Instruction *row, ExprVec sources, const Type *working)
{
    if (type_is(working, numbers) && !has_trait(row, LOGIX_BITS))
        EACH(Expr *, source, sources)
            *source = widen(ck, *source, working->kind);
}

const Type *settle_sources(Checker *ck, const Instruction *row, ExprVec sources, const Expr *dest)
{
    const Type *working = choose_working(ck, row, row->name, sources, dest, true);
    widen_all(ck, row, sources, working);
    return working;
}

Expr *settle_for(Checker *ck, Expr *term, const Type *type, const char *what)
{
    static const Instruction move = {"MOV", .number = FORMULA_SAME};
    if (type_failed(type) || type_failed(term->type))
        return failed_expr(ck, term->place);
    if (type_is(type, numbers)) {
        ExprVec sources = {&term, 1, 1};
        const Type *working =
            settle_numbers(ck, &move, what, sources, &(Expr){.type = type}, false);
        return type_failed(working) ? failed_expr(ck, term->place) : widen(ck, term, working->kind);
    }
    term = type->kind == TYPE_BOOL ? as_bool(ck, term) : term;
    if (type->kind == TYPE_STRING ? term->type->kind == TYPE_STRING : type_same(term->type, type))
        return term;
    return report_misfit(ck, term, what, type_text(ck->arena, type));
}

LogixCopy make_copy(Checker *ck, Expr *target, Expr *term)
{
    bool fits = term->type == target->type && term->kind != EXPR_OPERATION;
    return (LogixCopy){target,
                       fits ? term : settle_for(ck, term, target->type, expr_title(ck, target))};
}

// Ladder's expressions extend the sign even of what they take as bits.
static Expr *apply(Checker *ck, const Expr *written, const Instruction *row, const char *what,
                   ExprVec sources)
{
    const Type *working = choose_working(ck, row, what, sources, NULL, ck->language != LANGUAGE_LD);
    if (type_failed(working))
        return failed_expr(ck, written->place);
    if (is_own_formula(row))
        widen_all(ck, row, sources, working);
    return MAKE(
        ck->arena, Expr, .kind = EXPR_OPERATION, .depth = written->depth, .place = written->place,
        .type = has_trait(row, LOGIX_CONDITION) ? type_of(TYPE_BOOL) : working, .op = row->op,
        .operation = {sources.items[0], sources.count > 1 ? sources.items[1] : NULL, working, row});
}

static Expr *negated_literal(Checker *ck, const Expr *written, const Expr *literal)
{
    Constant value = literal->literal.value;
    if (!type_is(literal->type, ANY_UNTYPED) ||
        constant_fold(OP_NEGATE, literal->type->kind, value, value, &value) != FOLD_DONE)
        return NULL;
    return literal_expr(ck, written->place, literal->type, value);
}

static Expr *check_operator(Checker *ck, const Expr *expr)
{
    Operator op = expr->op;
    op = op == OP_AND_THEN ? OP_AND : op == OP_OR_ELSE ? OP_OR : op;
    Expr *sides[] = {check_term(ck, expr->operation.left), expr->operation.right};
    if (sides[1])
        sides[1] = check_term(ck, sides[1]);
    if (type_failed(sides[0]->type) || (sides[1] && type_failed(sides[1]->type)))
        return failed_expr(ck, expr->place);
    Expr *literal = op == OP_NEGATE ? negated_literal(ck, expr, sides[0]) : NULL;
    return literal ? literal
                   : apply(ck, expr, ck->logix->operators[op], operators[op].text,
                           (ExprVec){sides, sides[1] ? 2 : 1, 2});
}

// The count of its sources, or 0 if it is no function.
static uint32_t arity_of(const Signature *signature)
{
    const Instruction *row = signature->row;
    if (row->role != ROLE_FORMULA || has_trait(row, LOGIX_BLOCK) ||
        row->number == FORMULA_OPERATOR || row->number == FORMULA_SAME ||
        LAST(signature->operands).is_read != has_trait(row, LOGIX_CONDITION))
        return 0;
    uint32_t count = signature->operands.count - !has_trait(row, LOGIX_CONDITION);
    return count <= 2 ? count : 0;
}

static Expr *check_function(Checker *ck, const Expr *call)
{
    const Name *name = call->call.callee->kind == EXPR_NAME ? call->call.callee->name.name : NULL;
    const Signature *signature = name ? find_signature(ck, name) : NULL;
    uint32_t arity = signature ? arity_of(signature) : 0;
    ExprVec sources = {0};
    bool is_sound = arity && call->call.arguments.count == arity;
    EACH(Argument, argument, call->call.arguments)
        is_sound &= argument->value && !argument->name;
    if (name && !signature && !find_declared(ck, name))
        report_undeclared(ck, (Label){name, call->place}, SEEK_CALLEE);
    else if (!arity)
        diag_error(ck->diag, call->place, "type",
                   "%s is no function, so it cannot stand in an expression",
                   name ? name->text : "this");
    else if (!is_sound)
        diag_error(ck->diag, call->place, "argument", "%s takes %s", name->text,
                   arity == 1 ? "one operand" : "two operands");
    for (uint32_t i = 0; is_sound && i < arity; i++) {
        Expr *source = check_term(ck, call->call.arguments.items[i].value);
        PUSH(ck->arena, sources, source);
    }
    return is_sound ? apply(ck, call, signature->row, name->text, sources)
                    : failed_expr(ck, call->place);
}

static void check_subscript(Checker *ck, Expr **subscript)
{
    *subscript = settle_alone(ck, check_term(ck, *subscript));
}

// They are formulas too, so they are checked before the path that they are in.
static void check_subscripts(Checker *ck, Expr *path)
{
    for (; path && !path->type; path = path_base(path)) {
        if (path->kind == EXPR_BIT && path->bit.index)
            check_subscript(ck, &path->bit.index);
        else if (path->kind == EXPR_INDEX)
            EACH(Expr *, subscript, path->index.subscripts)
                check_subscript(ck, subscript);
    }
}

// An alias may hide a subscript, and an in-out has its bounds only as it runs.
static bool has_open_subscript(const Expr *path)
{
    for (; path; path = path_base(path)) {
        if (path->kind == EXPR_BIT && path->bit.index)
            return true;
        if (path->kind == EXPR_INDEX)
            EACH(Expr *, subscript, path->index.subscripts)
                if ((*subscript)->kind != EXPR_LITERAL || path->index.base->type->is_open)
                    return true;
    }
    return false;
}

Expr *check_tag(Checker *ck, Expr *expr, bool is_written)
{
    Expr *tag = expr->kind == EXPR_NAME && !expr->type ? check_flag(ck, expr) : NULL;
    if (tag)
        return tag;
    const Expr *root = path_root(expr);
    if (root->kind != EXPR_NAME && root->kind != EXPR_ERROR) {
        diag_error(ck->diag, expr->place, "not-variable", "a tag is needed here%s",
                   is_written ? ", since it is written" : "");
        return failed_expr(ck, expr->place);
    }
    check_subscripts(ck, expr);
    tag = is_written ? check_target(ck, expr) : check_value(ck, expr, NULL);
    ck->logix->met_subscript |= has_open_subscript(tag);
    return tag;
}

Expr *check_term(Checker *ck, Expr *expr)
{
    if (expr->type)
        return expr;
    switch (expr->kind) {
    case EXPR_LITERAL:
        return check_value(ck, expr, NULL);
    case EXPR_OPERATION:
        return check_operator(ck, expr);
    case EXPR_CALL:
        return check_function(ck, expr);
    default:
        return check_tag(ck, expr, false);
    }
}
