// Which argument of a call is for which parameter.
#include "check/checker.h"

typedef struct {
    Checker *ck;
    Call *call;
    Map bound; // parameter to its argument
    bool failed;
} Binder;

static void refuse(Binder *binder, const Argument *argument, const char *parameter,
                   const char *reason)
{
    diag_error(binder->ck->diag, argument->place, "argument", "'%s' of %s %s", parameter,
               binder->call->block->name->text, reason);
    binder->failed = true;
}

static void report_unknown(Binder *binder, const Argument *argument)
{
    Checker *ck = binder->ck;
    const Block *block = binder->call->block;
    binder->failed = true;
    if (block->variables.damaged)
        return;
    Suggestion suggestion = {.wanted = argument->name};
    Text names = {0};
    for (uint32_t i = 0, listed = 0; i < block->parameters.count && worth_suggesting(ck->diag);
         i++) {
        const Variable *parameter = block->parameters.items[i];
        suggestion_offer(&suggestion, parameter->name->text);
        if ((parameter->section == SECTION_OUTPUT) != argument->is_output || ++listed > 9)
            continue;
        text_printf(&names, "%s%s", listed == 1 ? "; it has " : ", ",
                    listed == 9 ? "..." : parameter->name->text);
    }
    const char *list = text_finish(&names, ck->arena);
    diag_error(ck->diag, argument->place, "argument", "%s has no %s '%s'%s", block->name->text,
               argument->is_output ? "output" : "input", argument->name->text,
               suggestion.best ? suggestion_text(ck->arena, &suggestion) : list);
}

static void bind(Binder *binder, Variable *parameter, const Argument *argument)
{
    bool is_output = parameter->section == SECTION_OUTPUT;
    if (argument->name && is_output != argument->is_output) {
        refuse(binder, argument, parameter->name->text,
               is_output ? "is an output; write '=>'" : "is no output; write ':='");
    } else if (map_get(&binder->bound, parameter) && parameter->operand != OPERAND_LIST) {
        refuse(binder, argument, parameter->name->text, "is given twice");
    } else if (argument->value) {
        Binding binding = {parameter, argument->value, argument->place,
                           .negated = argument->negated};
        map_put(binder->ck->arena, &binder->bound, parameter, argument->value);
        if (is_output)
            PUSH(binder->ck->arena, binder->call->outputs, binding);
        else
            PUSH(binder->ck->arena, binder->call->inputs, binding);
    }
}

static void bind_named(Binder *binder, const Argument *argument)
{
    Call *call = binder->call;
    Variable *parameter = parameter_named(binder->ck, call->block, argument->name);
    bool is_enable = name_is(argument->name, "EN"), is_eno = names_eno(binder->ck, argument->name);
    if (parameter)
        bind(binder, parameter, argument);
    else if (!is_enable && !is_eno)
        report_unknown(binder, argument);
    else if (argument->is_output != is_eno)
        refuse(binder, argument, argument->name->text,
               is_eno ? "is an output; write '=>'" : "is no output; write ':='");
    else if (is_eno ? call->eno.value : call->enable)
        refuse(binder, argument, argument->name->text, "is given twice");
    else if (is_eno)
        call->eno = (Binding){NULL, argument->value, argument->place, .negated = argument->negated};
    else
        call->enable = argument->value;
}

static uint32_t count_inputs(const Block *block)
{
    uint32_t count = 0;
    uint32_t declared = block->instruction ? block->declared_parameters : block->parameters.count;
    for (uint32_t i = 0; i < declared; i++)
        count += block->parameters.items[i]->section != SECTION_OUTPUT;
    return count;
}

// The output that stands `position` after the last input, when they go from last to first.
static Variable *output_from_last(const Block *block, uint32_t position)
{
    for (uint32_t i = block->parameters.count; i-- > 0;)
        if (block->parameters.items[i]->section == SECTION_OUTPUT && position-- == 0)
            return block->parameters.items[i];
    return NULL;
}

// IEC 61131-3, non-formal call: the parameters as they are declared, with or without the outputs.
static void bind_positional(Binder *binder, ArgumentVec arguments, uint32_t count)
{
    Block *block = binder->call->block;
    bool last_first = binder->ck->dialect->outputs_last_first;
    bool has_outputs = count == block->parameters.count && !last_first;
    for (uint32_t i = 0; i < count; i++) {
        Variable *parameter =
            has_outputs ? block->parameters.items[i] : input_at(binder->ck, block, i);
        if (!parameter && last_first)
            parameter = output_from_last(block, i - count_inputs(block));
        if (parameter) {
            bind(binder, parameter, &arguments.items[i]);
            continue;
        }
        if (!block->variables.damaged)
            diag_error(binder->ck->diag, arguments.items[i].place, "argument",
                       "%s takes %u input%s, not %u", block->name->text, i, i == 1 ? "" : "s",
                       count);
        binder->failed = true;
        return;
    }
}

// A formal call may leave out any input of a user's block, which then keeps its value.
static void require_inputs(Binder *binder, Place place, bool all)
{
    const Call *call = binder->call;
    const Block *block = call->block;
    uint32_t count = block->parameters.count;
    if (block->extensible)
        count = call->inputs.count > count_inputs(block) ? call->inputs.count : count_inputs(block);
    for (uint32_t i = 0; i < count && !binder->failed; i++) {
        const Variable *parameter = block->parameters.items[i];
        bool is_output = parameter->section == SECTION_OUTPUT;
        // A BOOL output of an instruction is power flow, which may be left open.
        bool needed = is_output ? block->instruction && !call->instance &&
                                      (parameter->operand || !parameter->type ||
                                       parameter->type->kind != TYPE_BOOL)
                                : all || parameter->passing != PASS_VALUE;
        if (producer_of(binder->ck)->is_lenient && parameter->passing == PASS_VALUE &&
            parameter->declaration && parameter->declaration->initial)
            continue;
        needed &= !parameter->optional && !(call->is_super && !block->owner);
        if (!needed || map_get(&binder->bound, parameter))
            continue;
        diag_error(binder->ck->diag, place, "argument", "%s needs its %s '%s'", block->name->text,
                   is_output                              ? "output"
                   : parameter->section == SECTION_IN_OUT ? "in-out"
                                                          : "input",
                   parameter->name->text);
        binder->failed = true;
    }
}

static void order_as_declared(Binder *binder)
{
    Call *call = binder->call;
    BindingVec ordered = {0};
    EACH(Variable *, parameter, call->block->parameters) {
        Expr *value = map_get(&binder->bound, *parameter);
        if (value && (*parameter)->section != SECTION_OUTPUT)
            PUSH(binder->ck->arena, ordered, ((Binding){*parameter, value, .place = value->place}));
        if (ordered.count == call->inputs.count)
            break;
    }
    call->inputs = ordered;
}

bool bind_arguments(Checker *ck, Call *call, ArgumentVec arguments, Place place)
{
    Binder binder = {.ck = ck, .call = call};
    uint32_t positional = 0;
    while (positional < arguments.count && !arguments.items[positional].name)
        positional++;
    bind_positional(&binder, arguments, positional);
    for (uint32_t i = positional; i < arguments.count; i++) {
        if (arguments.items[i].name) {
            bind_named(&binder, &arguments.items[i]);
        } else if (producer_of(ck)->is_lenient && input_at(ck, call->block, i)) {
            bind(&binder, input_at(ck, call->block, i), &arguments.items[i]);
        } else if (!binder.failed) {
            diag_error(ck->diag, arguments.items[i].place, "argument",
                       "an argument without a name cannot follow one with a name");
            binder.failed = true;
        }
    }
    bool is_standard_function = call->block->instruction && !call->instance;
    require_inputs(&binder, place, positional > 0 || is_standard_function);
    if (is_standard_function && call->block->instruction->form != FORM_POWER &&
        positional < arguments.count)
        order_as_declared(&binder);
    return !binder.failed;
}
