// The functions that ask about a variable, not about its value: ADR, SIZEOF and their kin.
#include "check/checker.h"

static Expr *refuse(Checker *ck, const Call *call, const Expr *operand, const char *takes)
{
    if (!type_failed(operand->type))
        diag_error(ck->diag, operand->place, "type", "%s takes %s, not %s", call->block->name->text,
                   takes, type_text(ck->arena, operand->type));
    return failed_expr(ck, operand->place);
}

// STRING(20), which reads as a call.
static bool is_sized_string(const Expr *written)
{
    if (written->kind != EXPR_CALL || written->type || written->call.callee->kind != EXPR_NAME ||
        written->call.arguments.count != 1)
        return false;
    const Argument *length = written->call.arguments.items;
    return length->value && !length->name &&
           kind_in(elementary_named(written->call.callee->name.name->key->text), ANY_STRING);
}

// NULL if the unchecked expression is not the name of a type.
static const Type *type_named(Checker *ck, Expr *written)
{
    if (written->kind == EXPR_TYPE)
        return resolve_spec(ck, written->spec, NULL);
    if (is_sized_string(written))
        return resolve_spec(ck,
                            &(TypeSpec){SPEC_SIZED, .place = written->place,
                                        .name = written->call.callee->name.name,
                                        .length = written->call.arguments.items[0].value},
                            NULL);
    flatten_namespaces(ck, written);
    const Name *name = written->kind == EXPR_NAME && !written->type ? written->name.name : NULL;
    if (name && !find_local(ck, name) && !find_global(ck, NULL, name, (Place){0})) {
        const Declared *declared = find_declared(ck, name);
        if (declared ? !declared->block || declared->block->kind == BLOCK_FUNCTION_BLOCK
                     : elementary_named(name->key->text) != TYPE_ERROR || vendor_type(name) ||
                           find_instruction(ck, name))
            return resolve_spec(ck, &(TypeSpec){SPEC_NAMED, .place = written->place, .name = name},
                                NULL);
    }
    return NULL;
}

static const Type *sized_type(Checker *ck, Expr *written)
{
    const Type *named = type_named(ck, written);
    if (named)
        return named;
    const Variable *initialised = ck->initialised;
    ck->initialised = NULL;
    const Type *type = settle(ck, check_value(ck, written, NULL), NULL)->type;
    ck->initialised = initialised;
    return type;
}

Expr *make_size(Checker *ck, const Type *type, Place place)
{
    if (type->is_open)
        diag_error(ck->diag, place, "type",
                   "an array of any length has no fixed size; use LOWER_BOUND and UPPER_BOUND");
    if (type_failed(type) || type->is_open)
        return failed_expr(ck, place);
    if (!type->has_instance)
        return literal_expr(ck, place, type_of(TYPE_UNTYPED_INT),
                            constant_signed((int64_t)type->image_size));
    // A body may still give its block hidden members.
    PUSH(ck->arena, ck->pointed_to, type);
    whole_image(ck);
    return MAKE(ck->arena, Expr, .kind = EXPR_SIZE_OF, .place = place, .type = type_of(TYPE_UDINT),
                .conversion.from = type);
}

// __NEW(Type), __NEW(Type, count) or __NEW(Block(arguments)).
static Expr *check_new(Checker *ck, const Call *call)
{
    Expr *written = call->inputs.items[0].value;
    bool has_arguments = written->kind == EXPR_CALL && !written->type && !is_sized_string(written);
    const Type *type = type_named(ck, has_arguments ? written->call.callee : written);
    if (!type)
        return refuse(ck, call, check_value(ck, written, NULL), "a type");
    if (type_failed(type) || !may_point(ck, written->place, "__NEW"))
        return failed_expr(ck, written->place);
    return make_new(ck, type, has_arguments ? written->call.arguments : (ArgumentVec){0},
                    call->inputs.count > 1 ? call->inputs.items[1].value : NULL, written->place);
}

static Expr *check_delete(Checker *ck, const Call *call)
{
    Expr *pointer = check_target(ck, call->inputs.items[0].value);
    return pointer->type->pointing && may_point(ck, pointer->place, "__DELETE")
               ? make_delete(ck, pointer)
               : refuse(ck, call, pointer, "a pointer");
}

static Expr *check_bound(Checker *ck, const Call *call, bool is_upper)
{
    const Expr *array = check_value(ck, call->inputs.items[0].value, NULL);
    Place place = call->inputs.items[1].place;
    const Type *type = array->type;
    Constant dimension;
    if (type->kind != TYPE_ARRAY)
        return refuse(ck, call, array, "an array");
    if (!check_integer_constant(ck, call->inputs.items[1].value, "a dimension", &dimension))
        return failed_expr(ck, place);
    if (dimension.negative || dimension.bits < 1 || dimension.bits > type_rank(type)) {
        diag_error(ck->diag, place, "range", "%s has dimensions 1 to %u", expr_title(ck, array),
                   type_rank(type));
        return failed_expr(ck, place);
    }
    if (type->is_open)
        return variable_expr(ck, place,
                             path_variable(array)->extents[2 * (dimension.bits - 1) + is_upper]);
    for (uint64_t i = 1; i < dimension.bits; i++)
        type = type->element;
    return literal_expr(ck, place, type_of(TYPE_DINT),
                        constant_signed((int64_t)type->first + (is_upper ? type->count - 1 : 0)));
}

static Expr *is_not_null(Checker *ck, Expr *pointer)
{
    return make_operation(
        ck, pointer->place, OP_NE, pointer,
        literal_expr(ck, pointer->place, type_of(TYPE_UDINT), constant_signed(0)));
}

static Expr *check_validity(Checker *ck, const Call *call)
{
    Expr *operand = check_value(ck, call->inputs.items[0].value, NULL);
    Expr *pointer = reference_itself(operand) ? reference_itself(operand) : operand;
    if (pointer->type->pointing)
        return is_not_null(ck, pointer);
    if (operand->kind == EXPR_NAME && operand->name.variable->section == SECTION_IN_OUT)
        return literal_expr(ck, operand->place, type_of(TYPE_BOOL), constant_signed(1));
    return refuse(ck, call, operand, "a reference");
}

static Expr *check_query(Checker *ck, const Call *call, bool is_tested)
{
    Expr *from = check_value(ck, call->inputs.items[0].value, NULL);
    Expr *to = check_target(ck, call->inputs.items[1].value);
    if (!is_tested && from->type->pointing != POINTS_TO_OBJECT)
        return refuse(ck, call, from, "an interface");
    Expr *value = is_tested ? make_attempt(ck, from, to) : coerce_to_target(ck, from, to);
    return type_failed(value->type) ? value : is_not_null(ck, make_assignment(ck, to, value));
}

Expr *check_special(Checker *ck, const Call *call)
{
    Special special = call->block->instruction->special;
    switch (special) {
    case SPECIAL_ADDRESS:
        return make_address(ck, check_value(ck, call->inputs.items[0].value, NULL), POINTS);
    case SPECIAL_SIZE:
        return make_size(ck, sized_type(ck, call->inputs.items[0].value),
                         call->inputs.items[0].place);
    case SPECIAL_NEW:
        return check_new(ck, call);
    case SPECIAL_DELETE:
        return check_delete(ck, call);
    case SPECIAL_LOWER_BOUND:
    case SPECIAL_UPPER_BOUND:
        return check_bound(ck, call, special == SPECIAL_UPPER_BOUND);
    case SPECIAL_IS_VALID:
        return check_validity(ck, call);
    default:
        return check_query(ck, call, special == SPECIAL_QUERY_INTERFACE);
    }
}
