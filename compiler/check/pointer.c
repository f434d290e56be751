// Pointers, references and interfaces. Each is a UDINT that points into the image, so it takes part
// in arithmetic as any integer does, and no value of it can reach the runtime's own memory.
#include "check/checker.h"

bool may_point(Checker *ck, Place place, const char *what)
{
    bool may = !ck->target->areas && !ck->dialect->data_in_image;
    if (!may)
        diag_error(ck->diag, place, "unsupported", "dialect %s has no %s", ck->target->name, what);
    return may;
}

const Type *pointer_to(Checker *ck, Pointing pointing, const Type *target)
{
    Type *type = arena_copy(ck->arena, type_of(TYPE_UDINT), sizeof *type);
    type->pointing = pointing;
    type->target = MAKE(ck->arena, Target, .type = target);
    return type;
}

const Type *resolve_pointer(Checker *ck, const TypeSpec *spec)
{
    if (!may_point(ck, spec->place, "pointers or references"))
        return type_of(TYPE_ERROR);
    const Type *type = pointer_to(ck, spec->kind == SPEC_POINTER ? POINTS : POINTS_UNSEEN, NULL);
    type->target->spec = spec->base;
    type->target->context = arena_copy(ck->arena, &ck->context, sizeof ck->context);
    PUSH(ck->arena, ck->pointers, type);
    return type;
}

const Type *pointer_target(Checker *ck, const Type *pointer)
{
    Target *target = pointer->target;
    if (target->type)
        return target->type;
    target->type = type_of(TYPE_ERROR); // for a declaration that needs itself
    Suspended suspended = enter_context(ck, *target->context);
    const Type *type = resolve_spec(ck, target->spec, NULL);
    if (type->pointing == POINTS_UNSEEN || type->is_open)
        diag_error(ck->diag, target->spec->place, "type", "nothing can point to %s",
                   type->is_open ? "an array of any length" : "a reference");
    else
        target->type = type;
    leave_context(ck, suspended);
    return target->type;
}

Expr *make_pointee(Checker *ck, Expr *pointer, Expr *index, Place place)
{
    const Type *type = pointer_target(ck, pointer->type);
    if (type_failed(type))
        return failed_expr(ck, place);
    if (type->has_instance)
        PUSH(ck->arena, ck->pointed_to, type);
    return MAKE(ck->arena, Expr, .kind = EXPR_POINTEE, .place = place, .type = type,
                .indirect = {pointer, whole_image(ck), index});
}

Expr *follow_reference(Checker *ck, Expr *expr)
{
    return expr->type->pointing == POINTS_UNSEEN ? make_pointee(ck, expr, NULL, expr->place) : expr;
}

Expr *object_of(Checker *ck, Expr *expr)
{
    return expr->type->pointing == POINTS_TO_OBJECT ? make_pointee(ck, expr, NULL, expr->place)
                                                    : expr;
}

Expr *reference_itself(const Expr *expr)
{
    bool is_followed =
        expr->kind == EXPR_POINTEE && expr->indirect.pointer->type->pointing == POINTS_UNSEEN;
    return is_followed ? expr->indirect.pointer : NULL;
}

static bool is_self(const Expr *expr)
{
    return expr->kind == EXPR_NAME && expr->name.variable->is_self;
}

// pointer^
Expr *check_pointee(Checker *ck, Expr *expr)
{
    Expr *pointer = check_value(ck, expr->indirect.pointer, NULL);
    if (type_failed(pointer->type) || is_self(pointer))
        return pointer;
    if (pointer->type->pointing == POINTS)
        return make_pointee(ck, pointer, NULL, expr->place);
    diag_error(ck->diag, expr->place, "type", "%s is %s, not a pointer", expr_title(ck, pointer),
               type_text(ck->arena, pointer->type));
    return failed_expr(ck, expr->place);
}

// A constant has no place of its own, so it is given one.
static Expr *stored_constant(Checker *ck, Expr *literal)
{
    literal = settle(ck, literal, NULL);
    const Type *type = literal->type;
    if (type_is(type, ANY_STRING) && type->count == 0)
        type = string_type(ck, type->kind, 1);
    Variable *constant = MAKE(
        ck->arena, Variable,
        .name = name_of(ck->names, arena_printf(ck->arena, "constant%u", ++ck->stored_constants)),
        .place = literal->place, .type = type, .initial = MAKE(ck->arena, Value, .expr = literal),
        .section = SECTION_GLOBAL, .hidden = true);
    PUSH(ck->arena, ck->context.scope->global_list, constant);
    return variable_expr(ck, literal->place, constant);
}

Expr *make_address(Checker *ck, Expr *path, Pointing pointing)
{
    if (type_failed(path->type) || !may_point(ck, path->place, "pointers or references"))
        return failed_expr(ck, path->place);
    if (path->kind == EXPR_LITERAL)
        path = stored_constant(ck, path);
    const Variable *root = path_variable(path_root(path)), *located = path_image_root(path);
    bool is_bit = path->kind == EXPR_BIT ||
                  (path->kind == EXPR_MEMBER && path->member.variable->is_bit) ||
                  (located && located->location && located->location->is_packed);
    if (!root || !root->name || is_bit) {
        diag_error(ck->diag, path->place, "not-variable",
                   is_bit ? "a bit has no address of its own" : "only a variable has an address");
        return failed_expr(ck, path->place);
    }
    const Type *type =
        pointer_to(ck, pointing, path->type->is_open ? path->type->element : path->type);
    if (path->kind == EXPR_POINTEE && !path->indirect.index)
        return MAKE(ck->arena, Expr, .kind = EXPR_CONVERSION, .place = path->place, .type = type,
                    .conversion = {.operand = path->indirect.pointer, .from = type});
    note_written(ck, path);
    keep_in_image(ck, path);
    whole_image(ck);
    return MAKE(ck->arena, Expr, .kind = EXPR_ADDRESS_OF, .place = path->place, .type = type,
                .indirect.pointer = path);
}

// text[n], from 0
Expr *make_character(Checker *ck, Expr *text, Expr *index, Place place)
{
    Type *characters =
        MAKE(ck->arena, Type, .kind = TYPE_ARRAY, .count = text->type->count + 1,
             .element = type_of(text->type->kind == TYPE_WSTRING ? TYPE_WORD : TYPE_BYTE));
    type_measure(characters);
    Expr *pointer = make_address(ck, text, POINTS);
    if (type_failed(pointer->type))
        return pointer;
    pointer->type = pointer_to(ck, POINTS, characters);
    Expr *element =
        MAKE(ck->arena, Expr, .kind = EXPR_INDEX, .place = place, .type = characters->element,
             .index.base = make_pointee(ck, pointer, NULL, place));
    PUSH(ck->arena, element->index.subscripts, index);
    return element;
}

static bool is_null(const Expr *value)
{
    return value->kind == EXPR_LITERAL && type_is(value->type, ANY_WHOLE) &&
           value->literal.value.bits == 0;
}

// Whether data of one type can be used through a reference to the other.
static bool can_stand_for(const Type *given, const Type *wanted)
{
    if (type_is(wanted, ANY_STRING))
        return given->kind == wanted->kind;
    return type_same(given, wanted) || type_extends(given, wanted);
}

Expr *coerce_pointer(Checker *ck, Expr *value, const Type *type)
{
    const Type *from = value->type;
    if (is_null(value))
        return literal_expr(ck, value->place, type, value->literal.value);
    if (type->pointing == POINTS && is_self(value))
        return make_address(ck, value, POINTS);
    if (type->pointing == POINTS)
        return type_is(from, ANY_WHOLE) ? make_cut(ck, settle(ck, value, type), type_of(TYPE_UDINT))
                                        : NULL;
    const Type *target = pointer_target(ck, type);
    if (from->pointing == type->pointing)
        return can_stand_for(pointer_target(ck, from), target) ? value : NULL;
    if (!can_stand_for(from, target) || value->kind == EXPR_LITERAL)
        return NULL;
    return make_address(ck, value, type->pointing);
}

Expr *make_attempt(Checker *ck, Expr *value, const Expr *target)
{
    if (type_failed(value->type) || type_failed(target->type))
        return failed_expr(ck, value->place);
    if (value->type->block)
        value = make_address(ck, value, POINTS);
    const Block *from = value->type->pointing ? pointer_target(ck, value->type)->block : NULL;
    const Block *to = target->type->pointing ? pointer_target(ck, target->type)->block : NULL;
    if (!from || !from->tag || !to || !to->tag) {
        diag_error(ck->diag, value->place, "type",
                   "both sides must be an interface, or point to a block that has a base, an heir "
                   "or an interface");
        return failed_expr(ck, value->place);
    }
    whole_image(ck);
    return MAKE(ck->arena, Expr, .kind = EXPR_CONVERSION, .place = value->place,
                .type = target->type,
                .conversion = {value, value->type, CONVERT_IF_INSTANCE, .if_instance_of = to});
}
