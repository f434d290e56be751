// Methods and properties: declaring them, calling them, THIS and SUPER.
#include "check/checker.h"

void declare_methods(Checker *ck, Block *owner)
{
    static const char *const endings[] = {"", ".get", ".set"};
    EACH(BlockDecl *, each, owner->declaration->methods) {
        Label label = (*each)->label;
        if (!owner->type || ck->target->areas) {
            diag_error(ck->diag, label.place, "declaration",
                       "only a function block, a class or a program of dialect iec has methods");
            return;
        }
        Block **namesakes = map_get(&owner->methods_by_name, label.name->key);
        if (!namesakes)
            map_put(ck->arena, &owner->methods_by_name, label.name->key,
                    namesakes = NEW_ARRAY(ck->arena, Block *, COUNT_OF(endings)));
        const Variable *variable = map_get(&owner->variables.by_name, label.name->key);
        const Block *earlier =
            namesakes[(*each)->accessor] ? namesakes[(*each)->accessor] : namesakes[ACCESSOR_NONE];
        if (earlier || variable) {
            report_duplicate(ck, label, earlier ? earlier->place : variable->place);
            continue;
        }
        EACH(ActionDecl, action, owner->declaration->actions)
            if (name_equal(action->label.name, label.name))
                report_duplicate(ck, label, action->label.place);
        const char *ending =
            arena_printf(ck->arena, "%s%s", label.name->text, endings[(*each)->accessor]);
        Block *method = declare_block(ck, *each, joined_name(ck, owner->name, ending), owner);
        method->changes_outside = true;
        namesakes[(*each)->accessor] = method;
        PUSH(ck->arena, owner->methods, method);
    }
}

Block *current_object(const Checker *ck)
{
    Block *block = ck->context.block;
    return block && block->owner ? block->owner : block && block->type ? block : NULL;
}

static Expr *self_as(Checker *ck, const Block *block, Place place, bool is_super)
{
    return variable_expr(ck, place,
                         MAKE(ck->arena, Variable,
                              .name = name_of(ck->names, is_super ? "SUPER" : "THIS"),
                              .place = place, .type = block->type, .owner = current_object(ck),
                              .home = HOME_REFERENCE, .is_self = true, .is_super = is_super));
}

Expr *check_self(Checker *ck, const Expr *name)
{
    const Block *object = current_object(ck);
    bool is_super = name_is(name->name.name, "SUPER");
    if (!object || ck->target->areas || (!is_super && !name_is(name->name.name, "THIS")))
        return NULL;
    if (!is_super || object->base)
        return self_as(ck, is_super ? object->base : object, name->place, is_super);
    if (!object->variables.damaged)
        diag_error(ck->diag, name->place, "undeclared", "%s extends no block, so it has no SUPER",
                   object->name->text);
    return failed_expr(ck, name->place);
}

Expr *own_instance(Checker *ck, Place place)
{
    return self_as(ck, current_object(ck), place, false);
}

bool may_access(Checker *ck, AccessRight access, const Block *owner, Label label)
{
    const Block *object = current_object(ck);
    if (access < ACCESS_PROTECTED || object == owner ||
        (access == ACCESS_PROTECTED && object && block_is_a(object, owner)))
        return true;
    diag_error(ck->diag, label.place, "access", "'%s' is %s, so only %s%s can use it",
               label.name->text, access == ACCESS_PRIVATE ? "PRIVATE" : "PROTECTED",
               owner->name->text, access == ACCESS_PRIVATE ? "" : " and the blocks that extend it");
    return false;
}

// Whether the instance may be of an heir of its type.
static bool may_be_heir(const Expr *instance)
{
    const Variable *variable = instance->kind == EXPR_NAME ? instance->name.variable : NULL;
    return instance->type->block->tag &&
           (instance->kind == EXPR_POINTEE || (variable && passing[variable->passing].binds) ||
            (variable && variable->is_self && !variable->is_super));
}

void choose_dispatch(Checker *ck, Call *call)
{
    const Expr *instance = call->instance;
    call->is_super = instance->kind == EXPR_NAME && instance->name.variable->is_super;
    if (may_be_heir(instance) && call->block->declaration->access != ACCESS_PRIVATE &&
        !method_starts_instance(call->block)) {
        call->is_virtual = true;
        PUSH(ck->arena, ck->called_virtually, call->block);
    } else if (call->block->owner && method_is_abstract(call->block) &&
               !instance->type->block->variables.damaged) {
        diag_error(ck->diag, instance->place, "not-callable",
                   "%s is abstract, so it cannot be called", call->block->name->text);
    }
}

Call *call_of_method(Checker *ck, Expr *instance, Block *method, Place place)
{
    if (!may_access(ck, method->declaration->access, method->owner,
                    (Label){method->declaration->label.name, place}) ||
        !resolve_block(ck, method, place))
        return NULL;
    if (!path_variable(path_root(instance))) {
        diag_error(ck->diag, place, "not-variable", "a method needs an instance that is stored");
        return NULL;
    }
    note_written(ck, instance);
    Call *call = MAKE(ck->arena, Call, .block = method, .instance = instance);
    choose_dispatch(ck, call);
    return call;
}

static bool is_reference(Checker *ck, Block *getter, Place place)
{
    return getter && resolve_block(ck, getter, place) &&
           getter->result->type->pointing == POINTS_UNSEEN;
}

Expr *check_property(Checker *ck, Expr *instance, Expr *use, const Name *name)
{
    Block *getter = find_method(instance->type->block, name, ACCESSOR_GET);
    Block *setter = find_method(instance->type->block, name, ACCESSOR_SET);
    if (!getter && !setter)
        return NULL;
    bool sets = use == ck->assignee && (ck->rebinds || !is_reference(ck, getter, use->place));
    Block *accessor = sets ? setter : getter;
    if (!accessor)
        diag_error(ck->diag, use->place, "access",
                   "the property '%s' has no %s, so it cannot be %s", name->text,
                   sets ? "SET" : "GET", sets ? "written" : "read");
    Call *call = accessor ? call_of_method(ck, instance, accessor, use->place) : NULL;
    if (!call)
        return failed_expr(ck, use->place);
    if (ck->context.block)
        PUSH(ck->arena, ck->context.block->callees, accessor);
    return MAKE(ck->arena, Expr, .kind = EXPR_CALL, .place = use->place,
                .type = sets ? type_of(TYPE_VOID) : getter->result->type,
                .call = {use, .resolved = call});
}

Expr *use_kept_in_out(Checker *ck, Variable *in_out, Place place)
{
    if (in_out->type->is_open) {
        diag_error(ck->diag, place, "access",
                   "an array of any length exists only while its block's body runs");
        return failed_expr(ck, place);
    }
    if (!in_out->kept) {
        in_out->kept =
            hidden_variable(ck, in_out->owner, "kept", pointer_to(ck, POINTS_UNSEEN, in_out->type));
        in_out->kept->retention = RETENTION_NON_RETAIN;
        keep_in_image(ck, variable_expr(ck, place, in_out));
    }
    return variable_expr(ck, place, in_out->kept);
}
