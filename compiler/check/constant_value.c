// Constants that are no literals: parts of constant arrays and structures, and standard functions
// of constants. They are worked out only where a literal is needed, since a part has an address
// too.
#include "check/checker.h"

#include <string.h>

// The way from a variable to one of its parts.
typedef struct Way {
    const Variable *member; // or else:
    int64_t subscript;
    const struct Way *next;
} Way;

static Expr *part_of_item(const ValueItem *item, const Type *type, const Way *way);

// NULL where the value leaves that part out.
static Expr *part_of_value(const Value *value, const Type *type, const Way *way)
{
    if (!value || !way)
        return value ? value->expr : NULL;
    EACH(ValueItem, item, value->items) {
        Expr *part = part_of_item(item, type, way);
        if (part)
            return part;
    }
    return NULL;
}

static Expr *part_of_item(const ValueItem *item, const Type *type, const Way *way)
{
    if (item->member)
        return item->member == way->member
                   ? part_of_value(item->value, item->member->type, way->next)
                   : NULL;
    int64_t flat = 0;
    for (uint32_t i = 0; i < item->dimensions && way; i++, way = way->next, type = type->element)
        flat = flat * type->count + way->subscript - type->first;
    bool is_among = flat >= item->first && flat - item->first < item->count;
    return is_among ? part_of_value(item->value, type, way) : NULL;
}

// An initial value is laid over that of its type.
static Expr *first_value(Checker *ck, const Value *value, const Type *type, const Way *way)
{
    Expr *part = part_of_value(value, type, way);
    part = part ? part : part_of_value(type->initial, type, way);
    for (const Type *each = type->derived_from; each && !part; each = each->derived_from)
        part = part_of_value(each->initial, type, way);
    if (part || !way)
        return part ? part : literal_expr(ck, (Place){0}, type, (Constant){0});
    return way->member ? first_value(ck, way->member->initial, way->member->type, way->next)
                       : first_value(ck, NULL, type->element, way->next);
}

static Expr *follow(Checker *ck, const Expr *path, const Way *way, bool takes_variables)
{
    if (path->kind == EXPR_MEMBER) {
        const Members *members = path->member.base->type->members;
        return members && !members->overlap && !members->base
                   ? follow(ck, path->member.base, &(Way){path->member.variable, .next = way},
                            takes_variables)
                   : NULL;
    }
    if (path->kind == EXPR_INDEX) {
        uint32_t count = path->index.subscripts.count;
        Way *ways = NEW_ARRAY(ck->arena, Way, count);
        for (uint32_t i = 0; i < count; i++) {
            const Expr *subscript = constant_value(ck, path->index.subscripts.items[i]);
            if (subscript->kind != EXPR_LITERAL)
                return NULL;
            ways[i] = (Way){NULL, (int64_t)subscript->literal.value.bits,
                            .next = i + 1 < count ? &ways[i + 1] : way};
        }
        const Type *array = path->index.base->type;
        for (uint32_t i = 0; i < count; i++, array = array->element)
            if (ways[i].subscript < array->first ||
                ways[i].subscript >= (int64_t)array->first + array->count)
                return NULL;
        return follow(ck, path->index.base, ways, takes_variables);
    }
    const Variable *variable = path->kind == EXPR_NAME ? path->name.variable : NULL;
    if (!variable || !variable->type || variable->location || variable->home == HOME_REFERENCE ||
        variable->type->has_instance)
        return NULL;
    bool is_fixed = variable->constant && variable->section != SECTION_INPUT;
    return is_fixed || (takes_variables && variable->home != HOME_FRAME)
               ? first_value(ck, variable->initial, variable->type, way)
               : NULL;
}

Expr *initial_value_of(Checker *ck, const Expr *path, bool takes_variables)
{
    Expr *value = type_is(path->type, ANY_SIMPLE) ? follow(ck, path, NULL, takes_variables) : NULL;
    if (value && value->kind == EXPR_LITERAL)
        return literal_expr(ck, path->place, path->type, value->literal.value);
    return value ? MAKE(ck->arena, Expr, .kind = EXPR_CONVERSION, .place = path->place,
                        .type = path->type, .conversion = {.operand = value, .from = path->type})
                 : NULL;
}

static Constant extreme(const Constant *values, uint32_t count, int sign)
{
    Constant best = values[0];
    for (uint32_t i = 1; i < count; i++)
        best = constant_compare(values[i], best) * sign > 0 ? values[i] : best;
    return best;
}

static Constant shifted(Constant value, Constant count, TypeKind kind, bool goes_left)
{
    unsigned width = elementary[kind].bits;
    if (count.negative || count.bits >= width)
        return constant_signed(0);
    uint64_t bits = value.bits & (UINT64_MAX >> (64 - width));
    return constant_wrap(goes_left ? bits << count.bits : bits >> count.bits, kind);
}

// False unless it is a function of integers that is worked out here.
static bool apply(const Call *call, TypeKind kind, const Constant *values, Constant *result)
{
    const char *name = call->block->instruction->name;
    uint32_t count = call->inputs.count;
    if (call->block->instruction->form == FORM_SELECT && values[0].bits < count - 1)
        *result = values[1 + values[0].bits];
    else if (strcmp(name, "MIN") == 0 || strcmp(name, "MAX") == 0)
        *result = extreme(values, count, name[1] == 'A' ? 1 : -1);
    else if (strcmp(name, "LIMIT") == 0)
        *result = extreme((Constant[]){extreme(values, 2, 1), values[2]}, 2, -1);
    else if (strcmp(name, "ABS") == 0)
        *result = values[0].negative ? constant_wrap(0 - values[0].bits, kind) : values[0];
    else if (strcmp(name, "SHL") == 0 || strcmp(name, "SHR") == 0)
        *result = shifted(values[0], values[1], kind, name[2] == 'L');
    else if (strcmp(name, "LEN") == 0)
        *result = constant_signed(values[0].length);
    else
        return false;
    return true;
}

static Expr *value_of_call(Checker *ck, Expr *expr)
{
    const Call *call = expr->call.resolved;
    if (!call->block->instruction || call->enable || call->eno.value ||
        !type_is(expr->type, ANY_WHOLE & ~ANY_UNTYPED))
        return expr;
    if (call->expansion)
        return constant_value(ck, call->expansion);
    Constant *values = NEW_ARRAY(ck->arena, Constant, call->inputs.count + 1), result;
    for (uint32_t i = 0; i < call->inputs.count; i++) {
        const Expr *input = constant_value(ck, call->inputs.items[i].value);
        if (input->kind != EXPR_LITERAL)
            return expr;
        values[i] = input->literal.value;
    }
    return apply(call, expr->type->kind, values, &result)
               ? literal_expr(ck, expr->place, expr->type, result)
               : expr;
}

static Expr *value_of_operation(Checker *ck, Expr *expr)
{
    Expr *left = constant_value(ck, expr->operation.left);
    Expr *right = expr->operation.right ? constant_value(ck, expr->operation.right) : left;
    if (left->kind != EXPR_LITERAL || right->kind != EXPR_LITERAL)
        return expr;
    return make_operation(ck, expr->place, expr->op, left, expr->operation.right ? right : NULL);
}

static Expr *value_of_conversion(Checker *ck, Expr *expr)
{
    Expr *operand = constant_value(ck, expr->conversion.operand);
    TypeSet numbers = ANY_NUM | ONLY(TYPE_BOOL);
    if (operand->kind != EXPR_LITERAL || expr->conversion.way == CONVERT_THROUGH ||
        !type_is(expr->conversion.from, numbers) || !type_is(expr->type, numbers & ~ANY_UNTYPED))
        return expr;
    Conversion conversion = {TYPE_VOID, expr->type->kind, .truncates = expr->conversion.truncates};
    return make_conversion(ck, expr->place, conversion,
                           make_cut(ck, operand, type_of(expr->conversion.from->kind)));
}

Expr *constant_value(Checker *ck, Expr *expr)
{
    switch (expr->kind) {
    case EXPR_OPERATION:
        return value_of_operation(ck, expr);
    case EXPR_CONVERSION:
        return value_of_conversion(ck, expr);
    case EXPR_CALL:
        return value_of_call(ck, expr);
    default: {
        Expr *value = initial_value_of(ck, expr, false);
        return value ? constant_value(ck, value) : expr;
    }
    }
}
