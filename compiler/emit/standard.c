// Calls of the runtime's function blocks. One that is handed its inputs can store them together
// with its outputs, or not at all where they have not changed.
#include "emit/emitter.h"

// The statement that ends the argument's copy in, if it is the store to the input.
static const IrStmt *store_of(const IrArgument *argument)
{
    const IrStmt *last = argument->copy_in.count ? LAST(argument->copy_in) : NULL;
    bool is_store = last && last->kind == IR_STORE && last->target->kind == IR_MEMBER &&
                    last->target->variable == argument->parameter;
    return is_store && argument->parameter->section == SECTION_INPUT ? last : NULL;
}

// Whether it could read an input of such a block, by name or through a reference.
static bool may_read_input(const IrExpr *expr, const Block *block)
{
    if (expr->kind == IR_VARIABLE)
        return expr->variable->home == HOME_REFERENCE && expr->variable->name;
    if (expr->kind == IR_MEMBER && expr->operands[0]->type->block == block &&
        expr->variable->section == SECTION_INPUT)
        return true;
    for (uint32_t i = 0; i < expr->count; i++)
        if (may_read_input(expr->operands[i], block))
            return true;
    return false;
}

bool can_hand_inputs(const IrCall *call, IrList *before)
{
    if (call->callee || !call->standard->instruction->takes_inputs || call->condition)
        return false;
    IrList first = {0};
    EACH(IrArgument, argument, call->arguments) {
        if (argument->copy_in.count == 0)
            continue;
        const IrStmt *store = store_of(argument);
        if (!store || !ir_equal(store->target->operands[0], call->instance))
            return false;
        if (first.count == 0)
            first = argument->copy_in;
        else if (argument->copy_in.count > 1 ||
                 may_read_input(store->value, call->instance->type->block))
            return false;
    }
    if (first.count == 0)
        return false;
    *before = first;
    before->count--;
    return true;
}

static void put_input(Emitter *em, const IrCall *call, Variable *input)
{
    PUT(em, ", ");
    EACH(IrArgument, argument, call->arguments) {
        if (argument->parameter == input && argument->copy_in.count) {
            put_converted(em, store_of(argument)->value);
            return;
        }
    }
    put_load(em, ir_member(em->arena, call->instance, input));
}

void put_standard_call(Emitter *em, const IrCall *call, bool hands_inputs)
{
    const Block *block = call->standard;
    PUT(em, block->instruction->function);
    PUT(em, hands_inputs ? "_with" : "");
    if (block->variant != TYPE_VOID)
        PUTF(em, "_%s", elementary[block->variant].form);
    PUT(em, "(");
    put_address(em, call->instance);
    EACH(Variable *, parameter, block->parameters)
        if (hands_inputs && (*parameter)->section == SECTION_INPUT)
            put_input(em, call, *parameter);
    PUT(em, ")");
}
