// What follows from all the calls of a program together.
#include "base/graph.h"
#include "check/checker.h"

static void analyse_blocks(Checker *ck)
{
    BlockVec blocks = ck->program->blocks;
    NodeVec *callees = NEW_ARRAY(ck->arena, NodeVec, blocks.count), callees_first;
    for (uint32_t i = 0; i < blocks.count; i++)
        EACH(Block *, callee, blocks.items[i]->callees)
            PUSH(ck->arena, callees[i], (*callee)->index);
    const uint32_t *components = graph_components(ck->arena, callees, blocks.count, &callees_first);
    EACH(uint32_t, index, callees_first) {
        Block *block = blocks.items[*index];
        const Block *through = NULL;
        PUSH(ck->arena, ck->program->callees_first, block);
        EACH(Block *, callee, block->callees) {
            if (components[(*callee)->index] == components[*index])
                through = *callee;
            block->changes_outside |= (*callee)->changes_outside;
            block->uses_points |= (*callee)->uses_points;
        }
        block->recursive = through != NULL;
        block->changes_outside |= block->recursive;
        if (through && ck->target->faults_continue && !block->test_file)
            block_eno(ck, block); // a call that does not fit the stack passes no power
        else if (through && !block->owner && !through->owner && !block->tag &&
                 (through != block || block->actions.count == 0))
            diag_warning(ck->diag, block->place, "recursion",
                         "'%s' calls itself%s%s, which IEC 61131-3 does not allow",
                         block->name->text, through == block ? "" : " through ",
                         through == block ? "" : through->name->text);
    }
}

typedef Vec(Reference *) ReferenceVec;

// True if the parameter learnt something from this argument.
static bool take_argument(const Reference *reference)
{
    Variable *parameter = reference->parameter;
    const Expr *argument = reference->argument;
    bool is_handed_on = argument->kind == EXPR_NAME && argument->name.variable->capacity;
    uint32_t capacity = is_handed_on ? argument->name.variable->capacity : argument->type->count;
    bool learnt = false;
    if (path_in_image(argument) && !parameter->takes_image)
        learnt = parameter->takes_image = true;
    if (type_is(parameter->type, ANY_STRING) && capacity > parameter->capacity) {
        parameter->capacity = capacity;
        learnt = true;
    }
    return learnt;
}

bool analyse_references(Checker *ck)
{
    bool learnt = false;
    Map handed_on = {0}; // parameter to the references whose argument it is
    ReferenceVec pending = {0};
    EACH(Reference, reference, ck->references) {
        Variable *root = path_variable(path_root(reference->argument));
        PUSH(ck->arena, pending, reference);
        if (!root || root->home != HOME_REFERENCE)
            continue;
        if (!map_get(&handed_on, root))
            map_put(ck->arena, &handed_on, root, NEW(ck->arena, ReferenceVec));
        ReferenceVec *onward = map_get(&handed_on, root);
        PUSH(ck->arena, *onward, reference);
    }
    while (pending.count) {
        const Reference *reference = pending.items[--pending.count];
        const ReferenceVec *onward = map_get(&handed_on, reference->parameter);
        if (!take_argument(reference))
            continue;
        learnt = true;
        if (onward)
            EACH(Reference *, next, *onward)
                PUSH(ck->arena, pending, *next);
    }
    return learnt;
}

// A parameter points either to C data or to bytes of the image. Most types look alike in both.
void check_layouts(Checker *ck)
{
    EACH(Reference, reference, ck->references) {
        const Variable *parameter = reference->parameter;
        const Expr *argument = reference->argument;
        const Variable *root = path_image_root(argument);
        if (root && root->configured && argument->type->kind == TYPE_BOOL &&
            producers[root->context.unit->producer].sizes_overlap)
            diag_error(ck->diag, argument->place, "argument",
                       "the in-out '%s' takes a whole variable, not a bit of one",
                       parameter->name->text);
        else if (reference->is_copied_back && parameter->owner->uses_points)
            diag_warning(ck->diag, argument->place, "copied-argument",
                         "a number in discrete memory reaches '%s' as a copy, which goes back "
                         "after the call; until then %s does not see the two as one",
                         parameter->name->text, parameter->owner->name->text);
        else if (root && root->location && root->location->keeps_transitions &&
                 !parameter->read_only)
            diag_error(ck->diag, argument->place, "unsupported",
                       "'%s' is passed by reference, so it cannot be given a point whose "
                       "transition bit is used; pass a copy",
                       parameter->name->text);
        else if (ck->target->areas && parameter->takes_image && parameter->type->differs_in_image &&
                 (!root || !type_same(parameter->type, argument->type)))
            diag_error(ck->diag, argument->place, "unsupported",
                       "the in-out '%s' holds a string or a time and is given data that has an "
                       "address, so each of its arguments must have an address and be of type %s",
                       parameter->name->text, type_text(ck->arena, parameter->type));
    }
}

void analyse_calls(Checker *ck)
{
    keep_standard_enos(ck);
    check_enos_taken(ck);
    EACH(Block *, called, ck->called_virtually)
        find_overrides(ck, *called);
    analyse_blocks(ck);
    hand_down(ck);
    lay_out_image(ck);
    settle_coils(ck);
}
