// What starts an instance: FB_init, and the methods with call_after_init.
#include "check/checker.h"

bool method_starts_instance(const Block *method)
{
    return method->owner && name_is(method->declaration->label.name, "FB_INIT");
}

static Block *starter_of(Checker *ck, const Block *block)
{
    Block **namesakes = map_get(&block->methods_by_name, name_of(ck->names, "FB_INIT"));
    return namesakes ? namesakes[ACCESSOR_NONE] : NULL;
}

void note_instance(Checker *ck, Variable *variable)
{
    const Type *type = variable->type;
    const Block *block = type_innermost(type)->block;
    bool has_starter = false, has_finisher = false;
    if (variable->home == HOME_EXTERNAL || passing[variable->passing].binds)
        return;
    if (block && block->declaration && block->declaration->is_abstract)
        diag_error(ck->diag, variable->place, "type", "%s is ABSTRACT, so it has no instances",
                   block->name->text);
    for (const Block *each = block; each; each = each->base) {
        has_starter |= starter_of(ck, each) != NULL;
        EACH(Block *, method, each->methods)
            has_finisher |= (*method)->declaration->runs_after_init;
    }
    if (!has_starter && variable->declaration->arguments.count && !type_failed(type) &&
        !(block && block->variables.damaged))
        diag_error(ck->diag, variable->place, "argument", "%s has no FB_init to take arguments",
                   type_text(ck->arena, type));
    if (!has_starter && !has_finisher)
        return;
    Value *value = variable->initial ? arena_copy(ck->arena, variable->initial, sizeof *value)
                                     : NEW(ck->arena, Value);
    variable->initial = value;
    PUSH(ck->arena, ck->started, ((Started){variable, value}));
}

// The two flags come first, and a base takes those of the declaration's arguments that it knows.
static Expr *check_start(Checker *ck, const Variable *variable, Expr *instance, Block *starter,
                         bool is_last)
{
    enum { FLAGS = 2 };
    ArgumentVec written = variable->declaration->arguments, arguments = {0};
    for (uint32_t i = 0; i < FLAGS && i < starter->parameters.count; i++)
        PUSH(ck->arena, arguments,
             ((Argument){variable->place, starter->parameters.items[i]->name,
                         .value = literal_expr(ck, variable->place, type_of(TYPE_BOOL),
                                               constant_signed(i == 0))}));
    for (uint32_t i = 0; i < written.count; i++) {
        Argument argument = written.items[i];
        const Variable *by_position = argument.name ? NULL : input_at(ck, starter, FLAGS + i);
        argument.name = by_position ? by_position->name : argument.name;
        argument.value = expr_clone(ck->arena, argument.value);
        if (is_last || (argument.name && parameter_named(ck, starter, argument.name)))
            PUSH(ck->arena, arguments, argument);
    }
    Call *call = MAKE(ck->arena, Call, .block = starter, .instance = instance);
    return check_call(ck, MAKE(ck->arena, Expr, .kind = EXPR_CALL, .place = variable->place,
                               .call = {instance, arguments, call}));
}

static void add_starts(Checker *ck, Started started, const Block *block, bool is_last)
{
    Block *starter = starter_of(ck, block);
    if (block->base)
        add_starts(ck, started, block->base, is_last && !starter);
    if (!starter)
        return;
    Expr *instance = variable_expr(ck, started.variable->place, started.value->instance);
    Expr *call = check_start(ck, started.variable, instance, starter, is_last);
    PUSH(ck->arena, started.value->starts, call);
}

// A method with call_after_init runs once, as the instance's own block overrides it.
static void add_finishes(Checker *ck, Started started, const Block *block, Map *called)
{
    Place place = started.variable->place;
    if (block->base)
        add_finishes(ck, started, block->base, called);
    EACH(Block *, each, block->methods) {
        const BlockDecl *declaration = (*each)->declaration;
        Block *method = find_method(started.value->instance->type->block, declaration->label.name,
                                    ACCESSOR_NONE);
        if (!declaration->runs_after_init || !method || map_get(called, method))
            continue;
        map_put(ck->arena, called, method, method);
        Expr *instance = variable_expr(ck, place, started.value->instance);
        Call *call = MAKE(ck->arena, Call, .block = method, .instance = instance);
        PUSH(ck->arena, started.value->finishes,
             check_call(ck, MAKE(ck->arena, Expr, .kind = EXPR_CALL, .place = place,
                                 .call = {instance, .resolved = call})));
    }
}

static void check_started(Checker *ck, Started started)
{
    const Type *type = type_innermost(started.variable->type);
    Map called = {0};
    started.value->instance =
        MAKE(ck->arena, Variable, .name = started.variable->name, .type = type, .home = HOME_FRAME);
    add_starts(ck, started, type->block, true);
    add_finishes(ck, started, type->block, &called);
}

void check_starts(Checker *ck)
{
    for (uint32_t i = 0; i < ck->started.count; i++) {
        Started started = ck->started.items[i];
        Suspended suspended = enter_context(ck, started.variable->context);
        ck->initialised = started.variable;
        check_started(ck, started);
        leave_context(ck, suspended);
    }
    ck->started.count = 0;
}

const Value *start_of_new(Checker *ck, const Type *type, ArgumentVec arguments, Place place)
{
    Variable *object =
        MAKE(ck->arena, Variable, .name = name_of(ck->names, "new"), .place = place, .type = type,
             .declaration = MAKE(ck->arena, VarDecl, place, .arguments = arguments));
    uint32_t waiting = ck->started.count;
    note_instance(ck, object);
    if (ck->started.count == waiting)
        return NEW(ck->arena, Value);
    check_started(ck, ck->started.items[--ck->started.count]);
    return object->initial;
}
