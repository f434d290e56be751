// Calls: what is called, and whether each argument suits the way that it is passed.
#include "check/compatible.h"

// It may be that of a base, which then takes the place of `*block`.
static const Action *action_named(Block **block, const Name *name)
{
    for (Block *each = *block; each; each = each->base) {
        EACH(Action, action, each->actions) {
            if (name_equal(action->name, name)) {
                *block = each;
                return action;
            }
        }
    }
    return NULL;
}

// A call is bound to the action of the type that is written, and would pass over an heir's own.
static void refuse_overridden_action(Checker *ck, const Block *block, Label action)
{
    EACH(Block *, heir, ck->program->classes) {
        if (*heir == block || !block_is_a(*heir, block))
            continue;
        EACH(ActionDecl, own, (*heir)->declaration->actions) {
            if (name_equal(own->label.name, action.name)) {
                diag_error(ck->diag, action.place, "unsupported",
                           "this may be a %s, which overrides the action %s; make it a method",
                           (*heir)->name->text, action.name->text);
                return;
            }
        }
    }
}

static Call *call_of_instance(Checker *ck, Expr *instance)
{
    if (type_failed(instance->type))
        return NULL;
    if (instance->type->kind != TYPE_INSTANCE || !path_variable(instance)) {
        diag_error(ck->diag, instance->place, "not-callable", "%s is %s, which cannot be called",
                   expr_title(ck, instance), type_text(ck->arena, instance->type));
        return NULL;
    }
    for (const Expr *part = instance; part; part = path_base(part)) {
        const Variable *variable = path_variable(part);
        if (variable && (variable->constant || variable->read_only)) {
            diag_error(ck->diag, instance->place, "constant",
                       "'%s' is constant, and a call would change it", variable->name->text);
            return NULL;
        }
    }
    const Block *block = instance->type->block;
    if (ck->context.block && ck->dialect->main_block &&
        name_is(block->name, ck->dialect->main_block)) {
        diag_error(ck->diag, instance->place, "not-callable",
                   "%s runs each sweep, and cannot be called", block->name->text);
        return NULL;
    }
    note_written(ck, instance);
    if (block->declaration && block->declaration->is_class) {
        diag_error(ck->diag, instance->place, "not-callable",
                   "%s is a class, which has only methods to call", block->name->text);
        return NULL;
    }
    Call *call = MAKE(ck->arena, Call, .block = instance->type->block, .instance = instance);
    if (block->tag)
        choose_dispatch(ck, call);
    return call;
}

static Call *call_of_own_action(Checker *ck, Block *block, const Action *action, Place place)
{
    EACH(Variable *, parameter, block->parameters) {
        if (ck->context.block->owner && (*parameter)->home == HOME_REFERENCE) {
            diag_error(ck->diag, place, "unsupported",
                       "a method cannot call an action of a block that has in-outs");
            return NULL;
        }
    }
    return MAKE(ck->arena, Call, .block = block, .action = action);
}

static Call *call_of_block(Checker *ck, Block *block, Place place)
{
    if (block->kind == BLOCK_FUNCTION_BLOCK) {
        diag_error(ck->diag, place, "not-callable",
                   "%s is a function block, so this needs an instance: a variable of that type",
                   block->name->text);
        return NULL;
    }
    InstructionForm form = block->instruction ? block->instruction->form : FORM_TEST;
    if (form != FORM_TEST && (form >= FORM_CALL || !(block->languages & ck->language))) {
        diag_error(ck->diag, place, "not-callable", "%s can stand only in %s", block->name->text,
                   block->languages & LANGUAGE_LD   ? "a rung of a LADDER"
                   : block->languages & LANGUAGE_ST ? "Structured Text"
                                                    : "a function block diagram");
        return NULL;
    }
    return resolve_block(ck, block, place) ? MAKE(ck->arena, Call, .block = block) : NULL;
}

static bool is_instance(Checker *ck, Variable *variable, Place use)
{
    const Type *type = variable ? resolve_variable(ck, variable, use) : NULL;
    if (type && type->pointing == POINTS_UNSEEN)
        type = pointer_target(ck, type);
    return type && (type->kind == TYPE_INSTANCE || type_failed(type));
}

// A variable hides a function of its name only if it can be called itself.
static Call *resolve_name(Checker *ck, Expr *callee)
{
    const Name *name = callee->name.name;
    // What plcc supplies means the standard's LEN, whatever the program calls so.
    if (place_is_system(callee->place) && find_instruction(ck, name))
        return call_of_block(ck, find_instruction(ck, name), callee->place);
    Block *own = ck->context.block;
    Variable *variable = find_local(ck, name);
    Block *object = current_object(ck);
    Block *method = object ? find_method(object, name, ACCESSOR_NONE) : NULL;
    if (method)
        return call_of_method(ck, own_instance(ck, callee->place), method, callee->place);
    const Action *action = action_named(&object, name);
    if (action) {
        refuse_overridden_action(ck, current_object(ck), (Label){name, callee->place});
        return call_of_own_action(ck, object, action, callee->place);
    }
    if (!variable && object && (name_is(name, "SUPER") || name_is(name, "THIS")) &&
        !find_declared(ck, name))
        return call_of_instance(ck, check_expr(ck, callee));
    if (!variable)
        variable = find_global(ck, NULL, name, (Place){0});
    if (!(own && variable && variable == own->result) && is_instance(ck, variable, callee->place))
        return call_of_instance(ck, check_expr(ck, callee));

    const Declared *declared = find_declared(ck, name);
    check_unambiguous(ck, (Label){name, callee->place});
    Block *standard = find_instruction(ck, name);
    bool is_test_word = standard && standard->languages == LANGUAGE_TEST;
    if (declared && declared->block && declared->block->kind != BLOCK_PROGRAM)
        return call_of_block(ck, declared->block, callee->place);
    if (standard && !(declared && declared->block) && (!is_test_word || ck->sees_all))
        return call_of_block(ck, standard, callee->place);
    if (variable || declared)
        return call_of_instance(ck, check_expr(ck, callee));
    if (is_test_word)
        diag_error(ck->diag, callee->place, "undeclared", "%s can be used only inside a TEST",
                   name->text);
    else
        report_undeclared(ck, (Label){name, callee->place}, SEEK_CALLEE);
    return NULL;
}

// Instance.Action, or a member that is an instance.
static Call *resolve_member(Checker *ck, Expr *callee)
{
    Expr *base = callee->member.base;
    if (group_named(ck, base) || enumeration_named(ck, base))
        return call_of_instance(ck, check_expr(ck, callee));
    base = callee->member.base = object_of(ck, check_expr(ck, base));
    Block *block = base->type->block;
    Block *method = block ? find_method(block, callee->member.name, ACCESSOR_NONE) : NULL;
    if (method)
        return call_of_method(ck, base, method, callee->place);
    const Action *action = action_named(&block, callee->member.name);
    bool is_super = action && base->kind == EXPR_NAME && base->name.variable->is_super;
    if (action && is_of_unknown_class(ck, base) && !is_super)
        refuse_overridden_action(ck, base->type->block,
                                 (Label){callee->member.name, callee->place});
    if (action && base->kind == EXPR_NAME && base->name.variable->is_self)
        return call_of_own_action(ck, block, action, callee->place);
    Call *call = call_of_instance(ck, action ? base : check_expr(ck, callee));
    return call && action
               ? MAKE(ck->arena, Call, .block = block, .action = action, .instance = base)
               : call;
}

Call *resolve_callee(Checker *ck, Expr *callee)
{
    flatten_namespaces(ck, callee);
    Call *call = callee->type                  ? call_of_instance(ck, callee)
                 : callee->kind == EXPR_NAME   ? resolve_name(ck, callee)
                 : callee->kind == EXPR_MEMBER ? resolve_member(ck, callee)
                                               : call_of_instance(ck, check_expr(ck, callee));
    if (call && ck->context.block && !call->block->instruction)
        PUSH(ck->arena, ck->context.block->callees, call->block);
    return call;
}

void check_stray_arguments(Checker *ck, ArgumentVec arguments)
{
    EACH(Argument, argument, arguments)
        if (argument->value)
            check_value(ck, argument->value, type_of(TYPE_ERROR));
}

static bool shares_bytes(const Type *parameter, const Type *argument)
{
    if (type_is(parameter, ANY_STRING))
        return parameter->kind == argument->kind;
    if (!parameter->is_open)
        return type_same(parameter, argument) ||
               (parameter->block && type_extends(argument, parameter));
    if (argument->kind != TYPE_ARRAY || argument->continues != parameter->continues)
        return false;
    return parameter->continues ? shares_bytes(parameter->element, argument->element)
                                : type_same(parameter->element, argument->element);
}

// A parameter that cannot be written, or one of a parameterized block, takes a value as well.
static bool takes_value(const Variable *parameter)
{
    bool is_lenient = parameter->constant || parameter->read_only || parameter->owner->flavour;
    return is_lenient && parameter->section != SECTION_OUTPUT &&
           type_is(parameter->type, ANY_SIMPLE);
}

static Expr *check_shared_argument(Checker *ck, const Binding *binding)
{
    const Variable *parameter = binding->parameter;
    Expr *written = binding->value;
    if (!passing[parameter->passing].writes || parameter->read_only)
        return check_value(ck, written, parameter->type);
    if (takes_value(parameter) && !written->type) {
        Expr *value = check_value(ck, expr_clone(ck->arena, written), parameter->type);
        if (!path_variable(value))
            return value;
    }
    return check_target_for(ck, written, parameter->type);
}

// An argument that is not just read: the parameter is the variable itself, or is copied back.
static void check_shared(Checker *ck, Binding *binding)
{
    Variable *parameter = binding->parameter;
    Expr *argument = binding->value = check_shared_argument(ck, binding);
    if (type_failed(argument->type) || type_failed(parameter->type))
        return;
    if (parameter->home == HOME_REFERENCE)
        argument = binding->value = compatible_argument(ck, parameter->type, argument);
    bool is_unpacked =
        parameter->home == HOME_REFERENCE && unpacks_to(ck, parameter->type, argument);
    const Variable *root = path_image_root(argument);
    bool binds = passing[parameter->passing].binds;
    bool is_bit = path_is_slice(argument) ||
                  (argument->kind == EXPR_MEMBER && argument->member.variable->is_bit) ||
                  (root && root->location && root->location->is_packed);
    const char *mistake = NULL;
    bool is_by_value = ck->dialect->copies_bool_inputs && type_is_of_bools(parameter->type) &&
                       parameter->read_only;
    binding->is_copied =
        (takes_value(parameter) && (!path_variable(argument) || !path_variable(argument)->name ||
                                    (is_bit && parameter->read_only))) ||
        (is_by_value && (takes_value(parameter) || type_same(parameter->type, argument->type)));
    binding->is_copied_back =
        binds && !binding->is_copied &&
        (is_unpacked || (root && root->location && location_is_spread(root->location)));
    const Variable *formal = path_variable(path_root(argument));
    if (ck->dialect->copies_bool_inputs && type_is_of_bools(argument->type) && formal &&
        formal->home == HOME_REFERENCE && formal != formal->owner->eno)
        diag_error(ck->diag, argument->place, "argument",
                   "the BOOL parameter '%s' cannot be handed on to another block",
                   formal->name->text);
    if (binding->is_copied) {
        Expr taker = {.kind = EXPR_NAME, .type = parameter->type, .name.variable = parameter};
        binding->value = coerce_to_target(ck, argument, &taker);
    } else if (!path_variable(path_root(argument))) {
        mistake = "a variable";
    } else if (is_bit && binds) {
        mistake = "a whole variable, not a bit of one";
    } else if (!is_unpacked && !shares_bytes(parameter->type, argument->type)) {
        mistake = arena_printf(ck->arena, "a variable of just its type, %s, not %s",
                               type_text(ck->arena, parameter->type),
                               type_text(ck->arena, argument->type));
    }
    if (mistake) {
        diag_error(ck->diag, argument->place, "argument", "'%s' is passed by %s, so it takes %s",
                   parameter->name->text, passing[parameter->passing].text, mistake);
        return;
    }
    // It must be stored somewhere, which a function's input need not be otherwise.
    if (argument->kind == EXPR_NAME && !binding->is_copied)
        argument->name.variable->written = true;
    if (binding->is_copied || binding->is_copied_back)
        argument =
            variable_expr(ck, argument->place, MAKE(ck->arena, Variable, .type = parameter->type));
    if (binds)
        PUSH(ck->arena, ck->references,
             ((Reference){parameter, argument, binding->is_copied_back}));
}

static Expr *check_output(Checker *ck, const Binding *binding, Variable *parameter)
{
    Expr *target = check_target_for(ck, binding->value, parameter->type);
    if (parameter->type->pointing == POINTS_UNSEEN && reference_itself(target))
        target = reference_itself(target);
    else if (parameter->type->pointing == POINTS_UNSEEN ||
             (target->type->pointing > POINTS && !parameter->type->pointing)) {
        diag_error(ck->diag, binding->place, "argument",
                   "'%s' and its variable must both be references or interfaces, or neither",
                   parameter->name->text);
        return failed_expr(ck, target->place);
    }
    Expr *output = variable_expr(ck, binding->place, parameter);
    if (binding->negated)
        output = make_operation(ck, binding->place, OP_NOT, output, NULL);
    return type_failed(coerce_to_target(ck, output, target)->type) ? failed_expr(ck, target->place)
                                                                   : target;
}

static void check_bindings(Checker *ck, Call *call)
{
    EACH(Binding, input, call->inputs) {
        Expr parameter = {.kind = EXPR_NAME, .type = input->parameter->type};
        parameter.name.variable = input->parameter;
        if (input->parameter->passing != PASS_VALUE)
            check_shared(ck, input);
        else
            input->value =
                coerce_to_target(ck, check_value(ck, input->value, parameter.type), &parameter);
    }
    EACH(Binding, output, call->outputs) {
        if (output->parameter->passing == PASS_RESULT)
            output->value = check_output(ck, output, output->parameter);
        else if (output->negated)
            diag_error(ck->diag, output->place, "argument",
                       "'%s' is passed by %s, so it cannot be negated",
                       output->parameter->name->text, passing[output->parameter->passing].text);
        else
            check_shared(ck, output);
    }
}

static void check_enable(Checker *ck, Call *call)
{
    if (call->enable)
        call->enable = check_as(ck, call->enable, type_of(TYPE_BOOL), "EN");
    if (call->eno.value && call->instance && !call->block->owner && !call->action)
        note_eno_taken(ck, call->instance);
    if (call->eno.value) {
        call->eno.parameter = MAKE(ck->arena, Variable, .name = name_of(ck->names, "ENO"),
                                   .type = type_of(TYPE_BOOL));
        call->eno.value = check_output(ck, &call->eno, call->eno.parameter);
    }
}

// An action that its own block calls has that block's in-outs already.
static bool bind_call(Checker *ck, Expr *expr)
{
    Call *call = expr->call.resolved;
    if (!call->action || call->instance)
        return bind_arguments(ck, call, expr->call.arguments, expr->place);
    Block bare = {.name = call->action->name};
    Block *own = call->block;
    call->block = &bare;
    bool bound = bind_arguments(ck, call, expr->call.arguments, expr->place);
    call->block = own;
    return bound;
}

Expr *check_call(Checker *ck, Expr *expr)
{
    if (!expr->call.resolved)
        expr->call.resolved = resolve_callee(ck, expr->call.callee);
    Call *call = expr->call.resolved;
    const Instruction *instruction = call ? call->block->instruction : NULL;
    if (instruction && instruction->form == FORM_TEST) {
        Text text = {0};
        expr_print(&text, expr);
        call->text = text_finish(&text, ck->arena);
    }
    if (!call || !bind_call(ck, expr)) {
        check_stray_arguments(ck, expr->call.arguments);
        return failed_expr(ck, expr->place);
    }
    check_enable(ck, call);
    if (instruction && instruction->form == FORM_POWER)
        return check_power_instruction(ck, expr);
    if (instruction && !call->instance)
        return instruction->form == FORM_TEST ? check_intrinsic(ck, expr)
                                              : check_instruction(ck, expr);
    if (instruction)
        PUSH(ck->arena, ck->standard_calls, call);
    check_bindings(ck, call);
    expr->type = call->block->result ? call->block->result->type : type_of(TYPE_VOID);
    return expr;
}
