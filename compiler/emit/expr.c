// Expressions. Each has the C type of its IR type, or int where C would promote it to that.
#include "emit/emitter.h"

#include <math.h>
#include <string.h>

static const char *const c_operators[OPERATORS] = {
    [OP_MUL] = "*", [OP_DIV] = "/", [OP_MOD] = "%", [OP_ADD] = "+", [OP_SUB] = "-",
    [OP_LT] = "<",  [OP_GT] = ">",  [OP_LE] = "<=", [OP_GE] = ">=", [OP_EQ] = "==",
    [OP_NE] = "!=", [OP_AND] = "&", [OP_XOR] = "^", [OP_OR] = "|"};

static const char *const wrapping[OPERATORS] = {
    [OP_NEGATE] = "neg", [OP_MUL] = "mul", [OP_DIV] = "div",
    [OP_MOD] = "mod",    [OP_ADD] = "add", [OP_SUB] = "sub"};

static TypeKind kind_of(const IrExpr *expr)
{
    return type_held_as(expr->type);
}

// Whether C's own promotions already give the operand its new type.
static bool is_promotion(const IrExpr *expr)
{
    if (expr->kind != IR_CONVERT)
        return false;
    TypeKind from = kind_of(expr->operands[0]), to = kind_of(expr);
    if (strcmp(elementary[from].form, elementary[to].form) == 0)
        return true;
    return to == TYPE_DINT && elementary[from].bits < 32;
}

static const IrExpr *as_written(const IrExpr *expr)
{
    while (is_promotion(expr))
        expr = expr->operands[0];
    return expr;
}

// Unsigned arithmetic wraps in C too, but has no MOD by zero.
static bool needs_library(const IrExpr *operation)
{
    return operation->wraps && (kind_is_signed(kind_of(operation)) || operation->op == OP_MOD);
}

static bool is_infix(const IrExpr *expr)
{
    if (expr->kind != IR_OPERATION || needs_library(expr))
        return false;
    if (type_is(expr->operands[0]->type, ANY_STRING))
        return expr->op != OP_EQ && expr->op != OP_NE;
    return expr->count == 2;
}

static bool is_negation(const IrExpr *expr)
{
    if (expr->kind == IR_CONSTANT)
        return type_is(expr->type, ANY_REAL)
                   ? signbit(expr->constant.real)
                   : ir_is_integral(expr->type) && expr->constant.negative;
    return expr->kind == IR_OPERATION && expr->op == OP_NEGATE && !needs_library(expr);
}

static void put_enclosed(Emitter *em, const IrExpr *expr, bool enclosed)
{
    PUT(em, enclosed ? "(" : "");
    put_value(em, expr);
    PUT(em, enclosed ? ")" : "");
}

void put_operand(Emitter *em, const IrExpr *expr)
{
    expr = as_written(expr);
    put_enclosed(em, expr, is_infix(expr) || is_negation(expr) || expr->kind == IR_SELECT);
}

void put_converted(Emitter *em, const IrExpr *expr)
{
    bool widens = expr->kind == IR_CONVERT && ir_is_integral(expr->type) &&
                  kind_holds(kind_of(expr), kind_of(expr->operands[0]));
    put_value(em, widens ? expr->operands[0] : expr);
}

static void put_arguments(Emitter *em, const IrExpr *expr)
{
    PUT(em, "(");
    for (uint32_t i = 0; i < expr->count; i++) {
        PUT(em, i ? ", " : "");
        put_converted(em, expr->operands[i]);
    }
    PUT(em, ")");
}

// 3 for * / %, 2 for + -, 1 for comparisons, and 0 for the rest, which are never left to C's ranks.
static int rank_of(Operator op)
{
    return op <= OP_MOD ? 3 : op <= OP_SUB ? 2 : operator_compares(op) ? 1 : 0;
}

// Without a branch, unless the right side is worth skipping.
static const char *c_operator(const IrExpr *operation)
{
    bool skips = operation->type->kind == TYPE_BOOL && operation->operands[1]->costly;
    if (skips && (operation->op == OP_AND || operation->op == OP_OR))
        return operation->op == OP_AND ? "&&" : "||";
    return c_operators[operation->op];
}

static bool is_logical_not(const IrExpr *expr)
{
    bool is_unequal_text =
        expr->op == OP_NE && expr->count && type_is(expr->operands[0]->type, ANY_STRING);
    return expr->kind == IR_OPERATION && expr->type->kind == TYPE_BOOL &&
           (expr->op == OP_NOT || is_unequal_text);
}

static void put_side(Emitter *em, const IrExpr *operation, uint32_t side)
{
    const IrExpr *operand = as_written(operation->operands[side]);
    int outer = rank_of(operation->op);
    if (is_infix(operand)) {
        bool continues = side == 0 && outer != 1 &&
                         (outer ? rank_of(operand->op) == outer
                                : strcmp(c_operator(operand), c_operator(operation)) == 0);
        put_enclosed(em, operand, !continues && !(outer && rank_of(operand->op) > outer));
    } else if (side == 0 && is_logical_not(operand)) {
        put_enclosed(em, operand, true);
    } else {
        put_operand(em, operand);
    }
}

static void put_text_comparison(Emitter *em, const IrExpr *expr)
{
    bool is_equality = expr->op == OP_EQ || expr->op == OP_NE;
    PUTF(em, "%splc_%s_%s", expr->op == OP_NE ? "!" : "", is_equality ? "equal" : "compare",
         elementary[expr->operands[0]->type->kind].form);
    put_arguments(em, expr);
    if (!is_equality)
        PUTF(em, " %s 0", c_operators[expr->op]);
}

static bool is_converted_bool(const IrExpr *expr)
{
    return expr->kind == IR_CONVERT &&
           (kind_of(expr->operands[0]) == TYPE_BOOL || is_converted_bool(expr->operands[0]));
}

static void put_prefix(Emitter *em, const IrExpr *expr)
{
    TypeKind kind = kind_of(expr);
    if (expr->op == OP_NOT && kind_promoted(kind) != kind && !kind_is_signed(kind)) {
        PUT(em, "(");
        put_operand(em, expr->operands[0]);
        PUT(em, elementary[kind].bits == 8 ? " ^ 0xFF)" : " ^ 0xFFFF)");
        return;
    }
    // gcc looks through the casts, and would warn of ~.
    if (expr->op == OP_NOT && kind != TYPE_BOOL && is_converted_bool(expr->operands[0])) {
        PUT(em, "(");
        put_operand(em, expr->operands[0]);
        PUTF(em, " ^ (%s)-1)", elementary[kind].c_type);
        return;
    }
    PUT(em, expr->op == OP_NEGATE ? "-" : kind == TYPE_BOOL ? "!" : "~");
    put_operand(em, expr->operands[0]);
}

static void put_operation(Emitter *em, const IrExpr *expr)
{
    if (type_is(expr->operands[0]->type, ANY_STRING)) {
        put_text_comparison(em, expr);
    } else if (needs_library(expr)) {
        PUTF(em, "plc_%s_%s", wrapping[expr->op], elementary[kind_of(expr)].form);
        put_arguments(em, expr);
    } else if (expr->count == 1) {
        put_prefix(em, expr);
    } else {
        put_side(em, expr, 0);
        PUT(em, " ");
        PUT(em, c_operator(expr));
        PUT(em, " ");
        put_side(em, expr, 1);
    }
}

// The C operator for a shift of an unsigned number by a constant less than its width, or NULL.
static const char *shift_operator(const IrExpr *call)
{
    const IrExpr *count = call->count == 2 ? call->operands[1] : NULL;
    if (!count || count->kind != IR_CONSTANT || !ir_is_integral(call->type) ||
        count->constant.bits >= elementary[kind_of(call)].bits)
        return NULL;
    return strncmp(call->function, "plc_shl_u", 9) == 0   ? "<<"
           : strncmp(call->function, "plc_shr_u", 9) == 0 ? ">>"
                                                          : NULL;
}

static void put_library_call(Emitter *em, const IrExpr *call)
{
    const char *shift = shift_operator(call);
    em->file.needs_harness |= strcmp(call->function, "plc_keep_forces") == 0;
    if (!shift) {
        PUT(em, call->function);
        put_arguments(em, call);
        return;
    }
    if (*shift == '<' && elementary[kind_of(call)].bits < 32)
        PUTF(em, "(%s)", elementary[kind_of(call)].c_type);
    PUT(em, "(");
    put_operand(em, call->operands[0]);
    PUTF(em, " %s %u)", shift, (unsigned)call->operands[1]->constant.bits);
}

static void put_cast(Emitter *em, TypeKind from, TypeKind to)
{
    PUTF(em, "(%s)", elementary[to].c_type);
    // tcc 0.9.27 leaves the sign on an int8_t that is cast straight to uint16_t.
    if (from == TYPE_SINT && (to == TYPE_UINT || to == TYPE_WORD))
        PUT(em, "(int32_t)");
}

static void put_boxed(Emitter *em, const IrExpr *expr)
{
    const Type *type = expr->type;

    if (type->kind == TYPE_ENUM) {
        const char *description = describe_type(em, type);
        PUTF(em, "(PlcValue){.kind = PLC_ENUM, .enumeration = %s, ", description);
    } else {
        PUTF(em, "(PlcValue){.kind = PLC_%s, ", elementary[type->kind].name);
    }
    PUTF(em, ".%s",
         type_is(type, ANY_STRING) ? elementary[type->kind].form
         : type_is(type, ANY_REAL) ? "real"
                                   : "bits");
    PUT(em, ir_is_integral(type) ? " = (uint64_t)" : " = ");
    put_operand(em, expr->operands[0]);
    PUT(em, "}");
}

static void put_source(Emitter *em, const IrSource *source)
{
    if (note(em, source))
        PUSH(em->arena, em->file.sources, source);
    PUT(em, "&");
    put_source_name(em, source);
}

void put_here(Emitter *em)
{
    if (takes_callers_place(em->routine)) {
        PUT(em, "plcc_caller, plcc_line");
        return;
    }
    put_source(em, em->routine->source);
    PUTF(em, ", %d", (int)em->line - (int)em->routine->source->place.line);
}

static void put_site(Emitter *em, const IrExpr *site)
{
    enum { LONGEST_TEXT = 2000 };
    size_t length = strlen(site->text);
    length = utf8_valid_length(site->text, length < LONGEST_TEXT ? length : LONGEST_TEXT);

    PUT(em, "(PlcTestSite){");
    put_here(em);
    PUT(em, ", ");
    put_string(em, arena_string(em->arena, site->text, length));
    PUT(em, "}");
}

void put_value(Emitter *em, const IrExpr *expr)
{
    switch (expr->kind) {
    case IR_CONSTANT:
        put_constant(em, expr);
        break;
    case IR_LISTED:
        put_listed(em, expr);
        break;
    case IR_OPERATION:
        put_operation(em, expr);
        break;
    case IR_CONVERT:
        if (!is_promotion(expr))
            put_cast(em, kind_of(expr->operands[0]), kind_of(expr));
        put_operand(em, expr->operands[0]);
        break;
    case IR_SELECT:
        for (uint32_t i = 0; i < 3; i++) {
            PUT(em, i == 0 ? "" : i == 1 ? " ? " : " : ");
            put_operand(em, expr->operands[i]);
        }
        break;
    case IR_LIBRARY:
        put_library_call(em, expr);
        break;
    case IR_ADDRESS:
        put_address(em, expr->operands[0]);
        break;
    case IR_SIZE:
        put_size(em, expr->operands[0]);
        break;
    case IR_MASK:
        put_mask(em, expr->operands[0]);
        break;
    case IR_BOXED:
        put_boxed(em, expr);
        break;
    case IR_SITE:
        put_site(em, expr);
        break;
    case IR_SYMBOL:
        PUT(em, expr->text);
        break;
    case IR_BLOCK:
        put_source(em, expr->source);
        break;
    case IR_SOURCE:
        put_here(em);
        break;
    default:
        put_load(em, expr);
    }
}
