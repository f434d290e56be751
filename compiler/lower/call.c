// Calls: EN and ENO, and for each argument the copies that its passing mode makes.
#include "lower/lowering.h"

#include <assert.h>

typedef struct {
    IrArgument *argument;
    IrExpr *value;
} Input;

typedef struct {
    Lowering *lw;
    const Call *call;
    IrCall *ir;
    Map bound;          // parameter to its binding
    Vec(Input) waiting; // to be stored in the instance
} Calling;

static IrStmt *add_call_statement(Lowering *lw, IrCall *call)
{
    lw->at.effects++;
    lw->at.work += call->callee ? call->callee->work : 2;
    return add(lw, (IrStmt){IR_CALL, .call = call});
}

IrCall *add_call(Lowering *lw, IrRoutine *callee, IrExpr *instance)
{
    return add_call_statement(lw, MAKE(lw->arena, IrCall, .callee = callee, .instance = instance))
        ->call;
}

// Later statements go to the new argument's copy in.
static IrArgument *begin_argument(Calling *calling, Variable *parameter)
{
    IrCall *call = calling->ir;
    assert(parameter && call->arguments.count < call->arguments.capacity);
    call->arguments.items[call->arguments.count++] =
        (IrArgument){.parameter = parameter, .mode = parameter->passing};
    enter_list(calling->lw, &LAST(call->arguments).copy_in);
    return &LAST(call->arguments);
}

static bool can_be_interrupted(const Program *program)
{
    bool has_sweep = program->sweep.count > 0;

    return program->tasks.count + has_sweep > 1;
}

// A function gets a string or an aggregate itself, not a copy, if nothing could tell.
static IrExpr *function_input(Calling *calling, const Variable *parameter, IrExpr *value)
{
    Lowering *lw = calling->lw;
    const Type *type = parameter->type;
    if (type->is_subrange)
        value = check_range(lw, value, (Bounds){type->low, type->high}, FAULT_SUBRANGE);
    if (!type_is(type, ANY_STRING | ANY_AGGREGATE))
        return convert(lw, value, type);
    bool is_safe = !calling->call->block->changes_outside && !can_be_interrupted(lw->program);
    bool needs_copy = !is_safe && value->kind != IR_CONSTANT;
    if (parameter->written || needs_copy || parameter->takes_image ||
        (!parameter->is_view && ir_in_image(value)))
        return new_temporary(lw, type, value);
    if (!parameter->is_view || value->bounds.high.bits <= type->count)
        return value;
    IrExpr *cut =
        IR_CALLING(lw->arena, function_for(lw, "plc_left", type->kind), type_of(type->kind), value,
                   ir_integer(lw->arena, TYPE_LINT, type->count));
    cut->bounds.high.bits = type->count;
    return cut;
}

// Where a fault only skips the call, nothing is stored until every argument has been checked.
static IrExpr *store_input(Calling *calling, IrArgument *argument, IrExpr *value)
{
    Lowering *lw = calling->lw;
    IrExpr *member = ir_member(lw->arena, calling->ir->instance, argument->parameter);
    if (lw->at.dialect->faults_continue)
        PUSH(lw->arena, calling->waiting, ((Input){argument, value}));
    else
        assign_if_sound(lw, member, value);
    return member;
}

static void store_waiting_inputs(Calling *calling)
{
    Lowering *lw = calling->lw;
    IrCall *call = calling->ir;
    EACH(Input, input, calling->waiting) {
        enter_list(lw,
                   call->condition ? &LAST(call->arguments).copy_in : &input->argument->copy_in);
        assign_if_sound(lw, ir_member(lw->arena, call->instance, input->argument->parameter),
                        input->value);
    }
}

// The copy goes back to the place that it came from, whatever has become of its subscripts.
static void pass_both_ways(Calling *calling, IrArgument *argument, const Binding *binding)
{
    Lowering *lw = calling->lw;
    Variable *parameter = binding->parameter;
    bool is_unpacked =
        !type_same(parameter->type, binding->value->type) && type_is_of_bools(parameter->type);
    IrExpr *place = pin(lw, lower_place(lw, binding->value, false)), *copy;
    if (is_unpacked)
        copy_bits(lw, copy = argument->value = new_temporary(lw, parameter->type, NULL), place,
                  parameter->type->count);
    else if (parameter->home == HOME_MEMBER)
        copy = store_input(calling, argument, load(lw, place));
    else
        copy = argument->value = new_temporary(lw, parameter->type, load(lw, place));
    if (binding->is_copied_back && !parameter->written &&
        parameter->owner->flavour != FLAVOUR_EXTERNAL)
        return;
    argument->mode = PASS_VALUE_RESULT;
    enter_list(lw, &argument->copy_out);
    if (is_unpacked)
        copy_bits(lw, place, copy, parameter->type->count);
    else
        assign(lw, place, copy);
    enter_list(lw, &argument->copy_in);
}

static IrExpr *pass_reference(Lowering *lw, const Binding *binding)
{
    const Variable *parameter = binding->parameter;
    IrExpr *place = pin(lw, passing[parameter->passing].writes && !parameter->read_only
                                ? lower_target(lw, binding->value)
                                : lower_place(lw, binding->value, false));
    bool differs = type_is(place->type, ANY_AGGREGATE) && !type_same(place->type, parameter->type);
    return differs ? ir_wrap(lw->arena, IR_VIEW, parameter->type, place) : place;
}

// What is handed over beside an array of any length, or a string in the image.
static IrExpr *extent_for(Calling *calling, Variable *extent)
{
    Arena *arena = calling->lw->arena;
    const Binding *binding = map_get(&calling->bound, extent->extent_of);
    if (!binding)
        return ir_variable(arena, extent);
    const Expr *argument = binding->value;
    const Type *type = binding->is_copied ? extent->extent_of->type : argument->type;
    if (argument->kind == EXPR_NAME && argument->name.variable->extents && !binding->is_copied)
        return ir_variable(arena, argument->name.variable->extents[extent->number - 1]);
    if (type->kind != TYPE_ARRAY)
        return ir_integer(arena, TYPE_DINT, type->count);
    for (uint32_t i = 0; i < (extent->number - 1) / 2; i++)
        type = type->element;
    return ir_integer(arena, TYPE_DINT,
                      (int64_t)type->first + (extent->number % 2 ? 0 : type->count - 1));
}

// Of an argument that is no variable.
static IrExpr *copy_for(Lowering *lw, const Binding *binding)
{
    const Variable *parameter = binding->parameter;
    IrExpr *value = lower_as(lw, binding->value, parameter->type);
    if (!parameter->takes_image || !lw->program->memory)
        return new_temporary(lw, parameter->type, value);
    IrExpr *slot = frame_slot(lw, parameter->type);
    assign(lw, slot, value);
    return slot;
}

static void pass_input(Calling *calling, const Binding *binding)
{
    Lowering *lw = calling->lw;
    Variable *parameter = binding->parameter;
    IrArgument *argument = begin_argument(calling, parameter);
    if (binding->is_copied_back)
        pass_both_ways(calling, argument, binding);
    else if (binding->is_copied)
        argument->value = copy_for(lw, binding);
    else if (passing[parameter->passing].binds)
        argument->value = pass_reference(lw, binding);
    else if (parameter->passing == PASS_VALUE_RESULT)
        pass_both_ways(calling, argument, binding);
    else if (parameter->home != HOME_MEMBER)
        argument->value = function_input(calling, parameter, lower_value(lw, binding->value));
    else
        store_input(calling, argument, lower_value(lw, binding->value));
    lw->at.work++;
}

static void pass_inputs(Calling *calling)
{
    Lowering *lw = calling->lw;
    BindingVec inputs = calling->call->inputs;
    Mark *marks = NEW_ARRAY(lw->arena, Mark, inputs.count);
    for (uint32_t i = 0; i < inputs.count; i++) {
        pass_input(calling, &inputs.items[i]);
        marks[i] = mark(lw);
        map_put(lw->arena, &calling->bound, inputs.items[i].parameter, &inputs.items[i]);
    }
    for (uint32_t i = 0; i < inputs.count; i++) {
        IrArgument *argument = &calling->ir->arguments.items[i];
        bool is_copy = argument->parameter->written && argument->parameter->home == HOME_REFERENCE;
        if (argument->value && argument->mode == PASS_VALUE && !is_copy)
            argument->value = keep_since(lw, argument->value, marks[i]);
    }
}

static void pass_default(Calling *calling, Variable *parameter)
{
    Lowering *lw = calling->lw;
    IrArgument *argument = begin_argument(calling, parameter);
    argument->value = new_temporary(lw, parameter->type, NULL);
    IrExpr declared = *argument->value;
    declared.type = parameter->type;
    initialise(lw, arena_copy(lw->arena, &declared, sizeof declared), parameter->initial);
}

static IrExpr *negated_for(Lowering *lw, const Binding *binding, IrExpr *value)
{
    return binding->negated ? ir_operation(lw->arena, OP_NOT, value, NULL) : value;
}

void copy_out(Lowering *lw, const Binding *binding, IrExpr *value)
{
    value = negated_for(lw, binding, value);
    Mark before = mark(lw);
    IrExpr *target = lower_target(lw, binding->value);
    assign_if_sound(lw, target, keep_since(lw, value, before));
}

static void pass_output(Calling *calling, Variable *parameter, const Binding *binding)
{
    Lowering *lw = calling->lw;
    if (binding && parameter->passing != PASS_RESULT) {
        pass_input(calling, binding);
        return;
    }
    IrArgument *argument = begin_argument(calling, parameter);
    if (parameter->home != HOME_MEMBER)
        argument->value = parameter->passing == PASS_RESULT
                              ? reserve_temporary(lw, parameter->type)
                              : new_temporary(lw, parameter->type, NULL);
    // A bad subscript must be known before the call that it skips.
    IrExpr *target = binding && lw->at.dialect->faults_continue
                         ? pin(lw, lower_target(lw, binding->value))
                         : NULL;
    enter_list(lw, &argument->copy_out);
    if (!binding)
        return;
    IrExpr *value = argument->value
                        ? argument->value
                        : load(lw, ir_member(lw->arena, calling->ir->instance, parameter));
    if (target)
        assign(lw, target, negated_for(lw, binding, value));
    else
        copy_out(lw, binding, value);
}

// What a parameterized block inherits. An interrupt or a test has only the program's local data.
static IrExpr *inherited(Lowering *lw, const Block *callee, const Variable *parameter)
{
    const Block *caller = lw->at.routine->block;
    caller = caller && !caller->test_file ? caller : NULL;
    if (parameter == callee->local_words)
        return ir_wrap(
            lw->arena, IR_VIEW, parameter->type,
            ir_variable(lw->arena, caller ? caller->local_words : lw->program->program_words));
    if (!caller)
        return ir_constant(lw->arena, parameter->type, constant_signed(0));
    return ir_variable(lw->arena,
                       parameter == callee->first_run ? caller->first_run : caller->elapsed);
}

static void pass_the_rest(Calling *calling, IrExpr *result, IrExpr *eno)
{
    const Call *call = calling->call;
    Block *block = call->block;
    EACH(Binding, output, call->outputs) {
        pass_output(calling, output->parameter, output);
        map_put(calling->lw->arena, &calling->bound, output->parameter, output);
    }
    if (!calling->ir->callee)
        return;
    EACH(Variable *, each, calling->ir->callee->parameters) {
        Variable *parameter = *each;
        if (map_get(&calling->bound, parameter))
            continue;
        if (parameter == block->result || (parameter == block->eno && eno))
            begin_argument(calling, parameter)->value = parameter == block->result ? result : eno;
        else if (parameter->extent_of)
            begin_argument(calling, parameter)->value = extent_for(calling, parameter);
        else if (parameter->hidden)
            begin_argument(calling, parameter)->value = inherited(calling->lw, block, parameter);
        else if (parameter->section == SECTION_OUTPUT)
            pass_output(calling, parameter, NULL);
        else if (parameter->section == SECTION_INPUT)
            pass_default(calling, parameter);
        else // an action shares its block's in-outs
            begin_argument(calling, parameter)->value = ir_variable(calling->lw->arena, parameter);
    }
}

static bool has_forced_member(const Block *block)
{
    EACH(Variable *, member, block->variables.list)
        if ((*member)->forced)
            return true;
    return false;
}

// The runtime's blocks know nothing of forces, so these are put back before any output is read.
static void keep_forces_after(Lowering *lw, IrCall *call)
{
    IrArgument *first = NULL;
    EACH(IrArgument, argument, call->arguments)
        if (!first && argument->copy_out.count)
            first = argument;
    IrList copies = {0}, *outer = first ? enter_list(lw, &copies) : lw->at.list;
    add_effect(lw, ir_library(lw->arena, "plc_keep_forces", type_of(TYPE_VOID), 0, NULL));
    enter_list(lw, outer);
    if (!first)
        return;
    EACH(IrStmt *, stmt, first->copy_out)
        PUSH(lw->arena, copies, *stmt);
    first->copy_out = copies;
}

// The runtime's blocks take a C structure.
static void call_on_copy(Lowering *lw, const IrCall *call)
{
    EACH(IrArgument, argument, call->arguments)
        add_all(lw, argument->copy_in);
    IrExpr *copy = new_temporary(lw, call->instance->type, call->instance);
    add_call_statement(lw, MAKE(lw->arena, IrCall, .standard = call->standard, .instance = copy));
    assign(lw, call->instance, copy);
    EACH(IrArgument, argument, call->arguments)
        add_all(lw, argument->copy_out);
}

// `eno`, unless it is NULL, is a temporary that takes the block's own ENO.
static IrExpr *call_block(Lowering *lw, const Call *call, IrExpr *instance, IrExpr *eno)
{
    Block *block = call->block;
    IrCall *ir = MAKE(lw->arena, IrCall, .instance = instance);
    if (block->instruction)
        ir->standard = block;
    else
        ir->callee = map_get(&lw->routines, call->action ? (const void *)call->action
                                            : call->is_virtual && block->is_dispatched
                                                ? (const void *)&block->overrides
                                                : block);
    ir->arguments.capacity =
        call->inputs.count + call->outputs.count + (ir->callee ? ir->callee->parameters.count : 0);
    ir->arguments.items = NEW_ARRAY(lw->arena, IrArgument, ir->arguments.capacity);
    bool by_pointer = block->result && block->result->home == HOME_REFERENCE;
    IrExpr *result = by_pointer ? reserve_temporary(lw, block->result->type) : NULL;

    Calling calling = {lw, call, ir, .bound = {0}};
    IrList *outer = lw->at.list;
    pass_inputs(&calling);
    pass_the_rest(&calling, result, eno && block->eno->home != HOME_MEMBER ? eno : NULL);
    ir->condition = ir_is(is_sound(lw), true) ? NULL : is_sound(lw);
    store_waiting_inputs(&calling);
    enter_list(lw, outer);
    EACH(Variable *, parameter, block->parameters)
        if ((*parameter)->presence)
            assign(lw, ir_member(lw->arena, instance, (*parameter)->presence),
                   ir_bool(lw->arena, map_get(&calling.bound, *parameter) != NULL));
    if (ir->standard && ir_in_image(instance)) {
        call_on_copy(lw, ir);
        return NULL;
    }
    IrStmt *stmt = add_call_statement(lw, ir);
    if (block->result && !by_pointer)
        result = stmt->target = ir_variable(lw->arena, temporary_variable(lw, block->result->type));
    if (eno && block->eno->home == HOME_MEMBER)
        assign(lw, eno, ir_member(lw->arena, instance, block->eno));
    if (ir->standard && lw->program->has_forces && has_forced_member(block))
        keep_forces_after(lw, ir);
    return result;
}

static void store_result(Lowering *lw, IrExpr *result, const Expr *target)
{
    Mark before = mark(lw);
    IrExpr *place = lower_target(lw, target);
    assign(lw, place, keep_since(lw, result, before));
}

// A disabled call gives zeros, so its result needs room outside the part that may be skipped.
static IrExpr *result_outside(Lowering *lw, IrExpr *result, IrList *outer)
{
    const Type *type = result->type;
    if (type_is(type, ANY_STRING))
        type = string_type_for(lw, result);
    IrList *inner = enter_list(lw, outer);
    IrExpr *kept = new_temporary(lw, type, NULL);
    enter_list(lw, inner);
    assign(lw, kept, result);
    return kept;
}

IrExpr *lower_call(Lowering *lw, const Expr *expr, const Expr *target)
{
    const Call *call = expr->call.resolved;
    const Block *block = call->block;
    note_use(lw, USE_CALL, expr);
    if (block->instruction && block->instruction->form == FORM_POWER) {
        lower_power_instruction(lw, call);
        return NULL;
    }
    IrExpr *instance = call->instance ? pin(lw, lower_place(lw, call->instance, false))
                       : call->action ? ir_self(lw->arena, block->type)
                                      : NULL;
    IrExpr *enable =
        call->enable ? hold(lw, lower_value(lw, call->enable)) : ir_bool(lw->arena, true);
    // The 90-70 has no place for the Y0 of a subroutine with no parameters.
    bool ignores_eno = lw->at.dialect->copies_bool_inputs &&
                       block->flavour == FLAVOUR_PARAMETERIZED && block->parameters.count == 0;
    bool has_own_eno = block->eno && !call->action && !ignores_eno;
    IrExpr *eno = has_own_eno && call->eno.value ? new_temporary(lw, enable->type, NULL) : NULL;

    IrList enabled = {0}, *outer = lw->at.list;
    if (!ir_is(enable, true))
        enter_list(lw, &enabled);
    IrExpr *result = block->instruction && !instance ? lower_instruction(lw, expr)
                                                     : call_block(lw, call, instance, eno);
    if (target)
        store_result(lw, result, target);
    else if (result && !ir_is(enable, true))
        result = result_outside(lw, result, outer);
    enter_list(lw, outer);
    if (!ir_is(enable, true)) {
        IrStmt *choice = add_compound(lw, IR_IF, enable, 2);
        choice->arms.items[0].body = enabled;
        enter_list(lw, &choice->arms.items[1].body);
        if (has_own_eno && block->eno->home == HOME_MEMBER)
            assign(lw, ir_member(lw->arena, instance, block->eno), ir_bool(lw->arena, false));
        enter_list(lw, outer);
    }
    Mark before = mark(lw);
    if (call->eno.value) {
        IrExpr *flow = and_sound(lw, eno ? eno : enable);
        begin_attempt(lw);
        copy_out(lw, &call->eno, flow);
    }
    return result && !target ? keep_since(lw, result, before) : NULL;
}
