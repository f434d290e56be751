// Initial values: `7`, `[1, 3(0)]` and `(Low := 1, High := 9)`.
#include "base/limits.h"
#include "check/checker.h"
#include "check/tag_data.h"

// A constant whose value is no literal stands for the expression that it was given. In CODESYS so
// does any other variable.
static bool make_static(Checker *ck, Expr **slot)
{
    Expr *expr = *slot;
    switch (expr->kind) {
    case EXPR_NAME:
    case EXPR_MEMBER:
    case EXPR_INDEX: {
        Expr *value = initial_value_of(ck, expr, producer_of(ck)->is_lenient);
        *slot = value ? value : expr;
        return value != NULL;
    }
    case EXPR_OPERATION:
        return make_static(ck, &expr->operation.left) &&
               (!expr->operation.right || make_static(ck, &expr->operation.right));
    case EXPR_CONVERSION:
        return make_static(ck, &expr->conversion.operand);
    case EXPR_SIZE_OF:
        return true;
    case EXPR_ADDRESS_OF:
        return !expr_calls_block(expr);
    case EXPR_CALL: {
        Call *call = expr->call.resolved;
        const Instruction *instruction = call->block->instruction;
        if (!instruction || instruction->form == FORM_TEST || call->inputs.count == 0 ||
            call->instance || call->enable || call->eno.value)
            return false;
        EACH(Binding, input, call->inputs)
            if (!make_static(ck, &input->value))
                return false;
        return true;
    }
    default:
        return expr->kind == EXPR_LITERAL;
    }
}

// Takes each term from `room`, until there is none. Constants that each name the last one twice
// double at each step.
static bool fits_room(const Expr *expr, uint32_t *room)
{
    if (*room == 0)
        return false;
    --*room;
    if (expr->kind == EXPR_OPERATION)
        return fits_room(expr->operation.left, room) &&
               (!expr->operation.right || fits_room(expr->operation.right, room));
    if (expr->kind == EXPR_CONVERSION)
        return fits_room(expr->conversion.operand, room);
    if (expr->kind == EXPR_CALL)
        EACH(Binding, input, expr->call.resolved->inputs)
            if (!fits_room(input->value, room))
                return false;
    return true;
}

static const Value *check_simple(Checker *ck, Expr *written, const Type *type)
{
    Expr *expr = check_as(ck, written, type, "this declaration");
    if (type_failed(expr->type) || type_failed(type))
        return NULL;
    if (type_is(type, ANY_AGGREGATE) && expr->kind == EXPR_NAME && expr->name.variable->constant &&
        expr->type == type)
        return expr->name.variable->initial;
    // What lasts for one call may start as anything that is known by then.
    const Variable *variable = ck->initialised;
    bool is_computed = variable && variable->home == HOME_FRAME &&
                       variable->section != SECTION_INPUT && !variable->constant &&
                       (variable->owner->owner || ck->context.unit->producer != PRODUCER_OTHER);
    if (!is_computed && (type_is(type, ANY_AGGREGATE) || !make_static(ck, &expr))) {
        diag_error(ck->diag, written->place, "constant", "an initial value must be a constant");
        return NULL;
    }
    if (!is_computed && !fits_room(expr, &(uint32_t){LIMIT_INITIAL_TERMS})) {
        diag_error(ck->diag, written->place, "limit",
                   "with the constants that it names, this initial value has more than %d terms",
                   LIMIT_INITIAL_TERMS);
        return NULL;
    }
    return MAKE(ck->arena, Value, .expr = expr);
}

static bool lists_rows(const Initial *initial)
{
    EACH(InitialItem, item, initial->items)
        if (item->value)
            return item->value->kind == INITIAL_ARRAY;
    return false;
}

// The items run across all dimensions, the last one fastest, unless they are lists themselves.
static const Value *check_array(Checker *ck, const Initial *initial, const Type *type)
{
    const Type *element = type->element;
    uint64_t room = type->count;
    uint32_t dimensions = 1;
    bool rows = lists_rows(initial);
    const Type *innermost = type;
    while (innermost->continues)
        innermost = innermost->element;
    bool lists_elements = rows && innermost->element->kind == TYPE_ARRAY;
    for (const Type *outer = type;
         element->kind == TYPE_ARRAY && (!rows || (lists_elements && outer->continues));
         outer = element, element = element->element, dimensions++)
        room *= element->count;

    Value *value = NEW(ck->arena, Value);
    uint64_t next = 0;
    EACH(InitialItem, item, initial->items) {
        Constant count = constant_signed(1);
        if (item->repeat && !check_integer_constant(ck, item->repeat, "a repeat count", &count))
            return NULL;
        if (count.negative || count.bits > room - next) {
            diag_error(ck->diag, initial->place, "range",
                       "there are more initial values than the %llu that %s holds",
                       (unsigned long long)room, type_text(ck->arena, type));
            return NULL;
        }
        const Value *part = item->value ? check_initial(ck, item->value, element) : NULL;
        if (part && count.bits)
            PUSH(ck->arena, value->items,
                 ((ValueItem){NULL, (uint32_t)next, (uint32_t)count.bits, dimensions, part}));
        next += count.bits;
    }
    return value;
}

static const Value *check_struct(Checker *ck, const Initial *initial, const Type *type)
{
    Value *value = NEW(ck->arena, Value);
    Map seen = {0};
    EACH(InitialItem, item, initial->items) {
        Variable *member = type->block ? parameter_named(ck, type->block, item->member.name) : NULL;
        if (!member)
            member = member_named(type->members, item->member.name);
        if (!member && type->block && find_method(type->block, item->member.name, ACCESSOR_SET)) {
            diag_error(ck->diag, item->member.place, "unsupported",
                       "a property cannot be given an initial value; pass it to FB_init");
        } else if (!member) {
            report_no_member(ck, item->member, type);
        } else if ((member->home != HOME_MEMBER && !variable_is_own_bit(member)) ||
                   member->constant) {
            diag_error(ck->diag, item->member.place, "access",
                       "'%s' cannot be given a value for one instance", member->name->text);
        } else if (map_get(&seen, member)) {
            diag_error(ck->diag, item->member.place, "duplicate", "'%s' is given twice",
                       member->name->text);
        } else if (item->value) {
            map_put(ck->arena, &seen, member, item);
            const Value *part = check_initial(ck, item->value, member->type);
            if (part)
                PUSH(ck->arena, value->items, ((ValueItem){.member = member, .value = part}));
        }
    }
    return value;
}

const Value *check_initial(Checker *ck, const Initial *initial, const Type *type)
{
    if (type_failed(type))
        return NULL;
    if (initial->kind == INITIAL_STORED)
        return check_stored_data(ck, initial, type);
    if (initial->kind == INITIAL_VALUE)
        return check_simple(ck, initial->value, type);
    if (initial->kind == INITIAL_ARRAY && type->kind == TYPE_ARRAY)
        return check_array(ck, initial, type);
    if (initial->kind == INITIAL_STRUCT && type->members)
        return check_struct(ck, initial, type);
    diag_error(ck->diag, initial->place, "type", "this is the initial value of %s, not of %s",
               initial->kind == INITIAL_ARRAY ? "an array" : "a structure",
               type_text(ck->arena, type));
    return NULL;
}
