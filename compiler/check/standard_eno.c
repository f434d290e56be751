// `Delay.ENO`. A standard block has no room for an ENO, so an instance whose ENO is read gets a
// hidden variable beside it, in which each call stores its EN.
#include "check/checker.h"

static Expr *beside(Checker *ck, const Expr *instance, Variable *eno)
{
    if (instance->kind == EXPR_NAME)
        return variable_expr(ck, instance->place, eno);
    return MAKE(ck->arena, Expr, EXPR_MEMBER, .place = instance->place, .type = eno->type,
                .member = {instance->member.base, eno->name, eno});
}

static Variable *new_eno(Checker *ck, const Variable *instance)
{
    if (instance->home == HOME_MEMBER)
        return hidden_variable(ck, instance->owner, "eno", type_of(TYPE_BOOL));
    Variable *eno =
        MAKE(ck->arena, Variable, .name = joined_name(ck, instance->name, "ENO"),
             .place = instance->place, .type = type_of(TYPE_BOOL), .section = SECTION_GLOBAL,
             .number = instance->number, .test_file = instance->test_file, .hidden = true);
    PUSH(ck->arena, instance->context.scope->global_list, eno);
    return eno;
}

Expr *standard_eno(Checker *ck, const Expr *instance, Place place)
{
    Variable *variable = instance->kind == EXPR_NAME || instance->kind == EXPR_MEMBER
                             ? path_variable(instance)
                             : NULL;
    if (!variable || variable->home != (variable->owner ? HOME_MEMBER : HOME_GLOBAL)) {
        diag_error(ck->diag, place, "unsupported",
                   "the ENO of this %s is not kept; take it in the call, with ENO =>",
                   instance->type->block->name->text);
        return failed_expr(ck, place);
    }
    if (!map_get(&ck->standard_enos, variable))
        map_put(ck->arena, &ck->standard_enos, variable, new_eno(ck, variable));
    return beside(ck, instance, map_get(&ck->standard_enos, variable));
}

static bool is_called_indirectly(const Checker *ck, const Block *block)
{
    EACH(Call *, call, ck->standard_calls)
        if ((*call)->block == block && ((*call)->instance->kind == EXPR_POINTEE ||
                                        path_variable((*call)->instance)->home == HOME_REFERENCE))
            return true;
    return false;
}

// A call through an in-out or a pointer cannot find the variable beside its instance.
static void check_handed_on(Checker *ck, const Expr *path)
{
    const Variable *instance = path_variable(path);
    if (instance && map_get(&ck->standard_enos, instance) &&
        is_called_indirectly(ck, instance->type->block))
        diag_error(ck->diag, path->place, "unsupported",
                   "the ENO of '%s' is read, and is not kept by a call through an in-out or a "
                   "pointer; take it in the call, with ENO =>",
                   instance->name->text);
}

void keep_standard_enos(Checker *ck)
{
    EACH(Reference, reference, ck->references)
        check_handed_on(ck, reference->argument);
    EACH(Expr *, path, ck->reached)
        check_handed_on(ck, *path);
    EACH(Call *, each, ck->standard_calls) {
        Call *call = *each;
        Variable *eno = map_get(&ck->standard_enos, path_variable(call->instance));
        if (eno)
            call->enable = make_assignment(
                ck, beside(ck, call->instance, eno),
                call->enable ? call->enable
                             : literal_expr(ck, eno->place, eno->type, constant_signed(1)));
    }
}
