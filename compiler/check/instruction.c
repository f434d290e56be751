// Calls of standard functions. Those that are operators or conversions under another name are
// expanded into them; for the others, the operands decide which variant is meant.
#include "check/checker.h"

const char *operand_title(Checker *ck, const Call *call, const Binding *operand)
{
    return arena_printf(ck->arena, "'%s' of %s", operand->parameter->name->text,
                        call->block->name->text);
}

static Expr *check_operand(Checker *ck, const Call *call, const Binding *operand, const Expr *other)
{
    const Variable *parameter = operand->parameter;
    if (parameter->operand)
        return check_named_operand(ck, parameter->operand, operand->value);
    Expr *value = other && parameter->is_variant && !parameter->type
                      ? check_beside(ck, operand->value, other, false)
                      : check_value(ck, operand->value,
                                    parameter->type         ? parameter->type
                                    : parameter->is_variant ? ck->wanted
                                                            : NULL);
    if (parameter->type)
        return make_cut(ck, coerce(ck, value, parameter->type, operand_title(ck, call, operand)),
                        parameter->type);
    if (!parameter->accepts || type_failed(value->type))
        return value;
    if (!type_is(value->type, parameter->accepts | ONLY(TYPE_ENUM))) {
        diag_error(ck->diag, value->place, "type", "%s takes %s, not %s",
                   operand_title(ck, call, operand),
                   parameter->accepts == ANY_NUM ? "a number" : "an integer",
                   type_text(ck->arena, value->type));
        return failed_expr(ck, value->place);
    }
    value = settle(ck, value, NULL);
    return make_cut(ck, value, value->type);
}

bool check_operands(Checker *ck, Call *call)
{
    const Expr *other = NULL;
    bool sound = true;
    for (int ambiguous = 0; ambiguous <= 1; ambiguous++) {
        EACH(Binding, operand, call->inputs) {
            if (ambiguous ? operand->value->type != NULL : needs_other_operand(ck, operand->value))
                continue;
            operand->value = check_operand(ck, call, operand, other);
            if (!other && operand->parameter->is_variant)
                other = operand->value;
            sound &= !type_failed(operand->value->type);
        }
    }
    return sound;
}

static Expr *expand_operator(Checker *ck, const Call *call, Place place)
{
    Operator op = call->block->instruction->op;
    Expr *result = call->inputs.items[0].value;
    if (call->inputs.count == 1)
        result = make_operation(ck, place, op, result, NULL);
    for (uint32_t i = 1; i < call->inputs.count; i++)
        result = make_operation(ck, place, op, result, call->inputs.items[i].value);
    TypeKind variant = call->block->variant;
    bool is_typed = variant != TYPE_VOID && !operator_compares(op);
    return make_cut(ck, result, is_typed ? type_of(variant) : result->type);
}

// NULL when the instruction stays a call.
static Expr *expand(Checker *ck, const Call *call, Place place)
{
    Conversion conversion = {.from = TYPE_VOID, .to = TYPE_UNTYPED_INT, .truncates = true};
    Expr *first = call->inputs.items[0].value;
    switch (call->block->instruction->form) {
    case FORM_OPERATOR:
        return expand_operator(ck, call, place);
    case FORM_CHAIN:
        return call->inputs.count == 2 ? expand_operator(ck, call, place) : NULL;
    case FORM_MOVE:
        return first;
    case FORM_FUNCTION: // CONCAT also joins a date and a time of day
        if (call->block->instruction->length != LENGTH_BUFFERED || !call->block->extensible ||
            call->inputs.count != 2 || !type_is(first->type, ONLY(TYPE_DATE) | ONLY(TYPE_LDATE)) ||
            !type_is(call->inputs.items[1].value->type, ONLY(TYPE_TOD) | ONLY(TYPE_LTOD)))
            return NULL;
        return make_operation(ck, place, OP_ADD, first, call->inputs.items[1].value);
    case FORM_CONVERT:
        conversion_named(call->block->name->text, &conversion);
        return make_conversion(ck, place, conversion, first);
    case FORM_TRUNCATE:
        return make_conversion(ck, place, conversion, first);
    default:
        return NULL;
    }
}

// With `seed`, the type that the operands and that have in common.
static const Type *variant_of(Checker *ck, const Call *call, const Type *seed)
{
    ExprVec values = {0};
    Expr seeded = {.kind = EXPR_ERROR, .type = seed};
    if (seed)
        PUSH(ck->arena, values, &seeded);
    EACH(Binding, operand, call->inputs)
        if (operand->parameter->is_variant)
            PUSH(ck->arena, values, operand->value);
    const Type *common = common_type_of(values.items, values.count);
    TypeSet variants = call->block->instruction->variants;
    if (common && common->kind == TYPE_ENUM && !type_is(common, variants))
        common = common->element;
    if (common && type_is(common, ANY_CHAR & ~variants))
        common = type_of(kind_widened(common->kind));
    // A function of reals takes an integer as the real that its use wants.
    if (common && type_is(common, ANY_WHOLE) && !(variants & ANY_WHOLE) && (variants & ANY_REAL))
        common = type_of(TYPE_UNTYPED_REAL);
    return common;
}

static Expr *refuse_operands(Checker *ck, const Expr *expr)
{
    const Call *call = expr->call.resolved;
    Text types = {0};
    const Type *last = NULL;
    EACH(Binding, operand, call->inputs) {
        if (!operand->parameter->is_variant || operand->value->type == last || types.length > 200)
            continue;
        text_printf(&types, "%s%s", last ? " and " : "",
                    type_text(ck->arena, operand->value->type));
        last = operand->value->type;
    }
    diag_error(ck->diag, expr->place, "type", "%s does not take %s", call->block->name->text,
               text_finish(&types, ck->arena));
    return failed_expr(ck, expr->place);
}

static bool takes_variant(const Instruction *instruction, const Type *variant)
{
    return type_is(variant, instruction->variants) ||
           (variant->kind == TYPE_UNTYPED_REAL && (instruction->variants & ANY_REAL));
}

// Whether it is or joins a string whose positions an INT cannot count.
static bool is_long_string(const Expr *expr)
{
    if (!type_is(expr->type, ANY_STRING))
        return false;
    if (expr->kind == EXPR_CONVERSION)
        return is_long_string(expr->conversion.operand);
    if (expr->kind == EXPR_CALL && expr->call.resolved->block->instruction)
        EACH(Binding, operand, expr->call.resolved->inputs)
            if (is_long_string(operand->value))
                return true;
    return expr->type->count > INT16_MAX;
}

Expr *settle_instruction(Checker *ck, Expr *expr, const Type *type)
{
    Call *call = expr->call.resolved;
    if (call->expansion) {
        call->expansion = settle(ck, call->expansion, type);
        expr->type = call->expansion->type;
        return expr;
    }
    const Type *variant = call->block->variant == TYPE_VOID ? variant_of(ck, call, type) : type;
    EACH(Binding, operand, call->inputs)
        if (operand->parameter->is_variant)
            operand->value = settle(ck, operand->value, variant);
    // Settling may give an operand more room than was asked for.
    if (variant && call->block->variant == TYPE_VOID)
        variant = variant_of(ck, call, variant);
    if (!variant || !type_is(variant, call->block->instruction->variants))
        return refuse_operands(ck, expr);
    call->variant = variant;
    const Variable *result = call->block->result;
    expr->type = result->is_variant ? variant : result->type;
    if (expr->type->kind == TYPE_INT && is_long_string(call->inputs.items[0].value))
        expr->type = type_of(TYPE_DINT);
    // A result that is never stored is not cut.
    if (type_is(expr->type, ANY_STRING))
        expr->type = type_of(expr->type->kind);
    return expr;
}

// An operand is passed as the type that they all have in common, which cuts a sum under 32 bits.
static void cut_operands(Checker *ck, Call *call)
{
    const Instruction *instruction = call->block->instruction;
    const Type *variant = instruction->variants && call->block->variant == TYPE_VOID
                              ? variant_of(ck, call, NULL)
                              : NULL;
    EACH(Binding, operand, call->inputs)
        if (variant && kind_promoted(variant->kind) != variant->kind &&
            operand->parameter->is_variant && operand->value->type->kind == variant->kind)
            operand->value = make_cut(ck, operand->value, variant);
}

// Beside a character, 'A' is one too.
static void match_characters(Checker *ck, Call *call)
{
    const Type *character = NULL;
    EACH(Binding, operand, call->inputs)
        if (operand->parameter->is_variant && type_is(operand->value->type, ANY_CHAR))
            character = operand->value->type;
    EACH(Binding, operand, call->inputs)
        if (character && operand->parameter->is_variant &&
            type_is(operand->value->type, ANY_STRING))
            operand->value = settle(ck, operand->value, character);
}

static void check_selector(Checker *ck, const Call *call)
{
    const Expr *selector = call->inputs.items[0].value;
    if (call->block->instruction->form != FORM_SELECT || selector->kind != EXPR_LITERAL)
        return;
    Constant value = selector->literal.value;
    if (value.negative || value.bits >= call->inputs.count - 1)
        diag_error(ck->diag, selector->place, "range", "%s has inputs 0 to %u, and no input %s",
                   call->block->name->text, call->inputs.count - 2,
                   constant_text(ck->arena, value));
}

Expr *check_instruction(Checker *ck, Expr *expr)
{
    Call *call = expr->call.resolved;
    if (call->inputs.count == 0) {
        expr->type = call->block->result->type;
        return expr;
    }
    if (call->block->instruction->form == FORM_SPECIAL) {
        call->expansion = check_special(ck, call);
        call->inputs.count = 0;
    } else if (check_operands(ck, call)) {
        match_characters(ck, call);
        cut_operands(ck, call);
        call->expansion = expand(ck, call, expr->place);
    } else {
        return failed_expr(ck, expr->place);
    }
    if (call->expansion) {
        expr->type = call->expansion->type;
        bool is_plain = !call->enable && !call->eno.value && !path_variable(call->expansion);
        return is_plain || type_failed(expr->type) ? call->expansion : expr;
    }
    check_selector(ck, call);
    const Type *variant = call->block->variant == TYPE_VOID ? variant_of(ck, call, NULL)
                                                            : type_of(call->block->variant);
    if (!variant || !takes_variant(call->block->instruction, variant))
        return refuse_operands(ck, expr);
    if (!type_is(variant, ANY_UNTYPED))
        return settle_instruction(ck, expr, variant);
    expr->type = variant;
    return call->block->result->is_variant ? expr : settle(ck, expr, NULL);
}
