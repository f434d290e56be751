// Initial values. Memory starts as zeros, so only what differs from that is stored.
#include "check/tag_image.h"
#include "lower/lowering.h"

#include <stdlib.h>

// The element that is number `flat`, from 0, across some dimensions.
static IrExpr *element_at(Lowering *lw, IrExpr *array, IrExpr *flat, uint32_t dimensions)
{
    Arena *arena = lw->arena;
    for (; dimensions > 0; dimensions--) {
        int64_t stride = 1;
        const Type *inner = array->type->element;
        for (uint32_t i = 1; i < dimensions; i++, inner = inner->element)
            stride *= inner->count;
        IrExpr *size = ir_integer(arena, TYPE_DINT, stride);
        IrExpr *index = stride == 1 ? flat : ir_operation(arena, OP_DIV, flat, size);
        if (array->type->first)
            index = ir_operation(arena, OP_ADD, index,
                                 ir_integer(arena, TYPE_DINT, array->type->first));
        flat = ir_operation(arena, OP_MOD, flat, size);
        array = element_of(lw, array, index);
    }
    return array;
}

static void apply(Lowering *lw, IrExpr *place, const Value *value, bool is_zeros);

static IrExpr *member_of(Lowering *lw, IrExpr *place, Variable *member)
{
    if (place->type->counted)
        place = ir_wrap(lw->arena, IR_VIEW, place->type->counted, place);
    if (!member->stands_for)
        return ir_member(lw->arena, place, member);
    const Expr *bit = member->stands_for;
    return ir_bit(lw->arena, ir_member(lw->arena, place, bit->bit.base->name.variable),
                  bit->bit.number);
}

// Makes the calls for each instance in the place.
static void start(Lowering *lw, IrExpr *place, const Value *value, ExprVec calls)
{
    if (place->type->kind == TYPE_ARRAY) {
        IrList *outer;
        IrExpr *counter = begin_count(lw, place->type->count, &outer);
        start(lw, element_at(lw, place, counter, 1), value, calls);
        end_count(lw, counter, outer);
        return;
    }
    map_put(lw->arena, &lw->at.places, value->instance, place);
    EACH(Expr *, call, calls)
        lower_call(lw, *call, NULL);
}

static void apply_item(Lowering *lw, IrExpr *place, const ValueItem *item, bool is_zeros)
{
    IrExpr *first = ir_integer(lw->arena, TYPE_DINT, item->first);
    if (item->member) {
        apply(lw, member_of(lw, place, item->member), item->value, is_zeros);
    } else if (item->count == 1) {
        apply(lw, element_at(lw, place, first, item->dimensions), item->value, is_zeros);
    } else {
        IrList *outer;
        IrExpr *counter = begin_count(lw, item->count, &outer);
        IrExpr *flat = item->first ? ir_operation(lw->arena, OP_ADD, counter, first) : counter;
        apply(lw, element_at(lw, place, flat, item->dimensions), item->value, is_zeros);
        end_count(lw, counter, outer);
    }
}

static void store_piece(Lowering *lw, IrExpr *place, const uint8_t *bytes, uint64_t start,
                        uint64_t end)
{
    uint16_t *units = NEW_ARRAY(lw->arena, uint16_t, end - start);
    for (uint64_t i = start; i < end; i++)
        units[i - start] = bytes[i];
    Constant piece = {.units = units, .length = (uint32_t)(end - start)};
    add_effect(lw, IR_CALLING(lw->arena, "plc_store_piece", type_of(TYPE_VOID),
                              special_operand(lw, IR_ADDRESS, place),
                              ir_integer(lw->arena, TYPE_UDINT, (int64_t)start),
                              ir_constant(lw->arena, type_of(TYPE_STRING), piece)));
}

// A tag's stored data, as runs of bytes with the long runs of zeros left out.
static void apply_stored(Lowering *lw, IrExpr *place, const struct StoredData *stored)
{
    enum { LONGEST_GAP = 200, LONGEST_PIECE = 4000 };
    TagImage image = tag_image(lw->arena, stored, place->type);
    for (uint64_t start = image.low; start < image.high; start++) {
        if (!image.bytes[start])
            continue;
        uint64_t end = start + 1;
        for (uint64_t at = end;
             at < image.high && at < end + LONGEST_GAP && at < start + LONGEST_PIECE; at++)
            end = image.bytes[at] ? at + 1 : end;
        store_piece(lw, place, image.bytes, start, end);
        start = end - 1;
    }
    free(image.bytes);
}

static bool holds_mock(const Type *type)
{
    type = type_innermost(type);
    if (!type->has_instance || !type->members)
        return false;
    EACH(Variable *, member, type->members->list)
        if ((*member)->home == HOME_MEMBER &&
            ((*member)->is_mocks_own || holds_mock((*member)->type)))
            return true;
    return false;
}

// Stored data stands for every initial value but those that a mock adds.
static void initialise_mocks(Lowering *lw, IrExpr *place)
{
    if (!holds_mock(place->type))
        return;
    const Members *members = place->type->members;
    if (!members) { // an array
        IrList *outer;
        IrExpr *counter = begin_count(lw, place->type->count, &outer);
        initialise_mocks(lw, element_at(lw, place, counter, 1));
        end_count(lw, counter, outer);
        return;
    }
    EACH(Variable *, member, members->list) {
        if ((*member)->home != HOME_MEMBER)
            continue;
        if ((*member)->is_mocks_own)
            initialise(lw, member_of(lw, place, *member), (*member)->initial);
        else
            initialise_mocks(lw, member_of(lw, place, *member));
    }
}

static void apply(Lowering *lw, IrExpr *place, const Value *value, bool is_zeros)
{
    if (value->stored)
        apply_stored(lw, place, value->stored);
    if (value->stored && lw->program->has_mocks)
        initialise_mocks(lw, place);
    if (value->starts.count)
        start(lw, place, value, value->starts);
    EACH(ValueItem, item, value->items)
        apply_item(lw, place, item, is_zeros && value->starts.count == 0);
    if (value->finishes.count)
        start(lw, place, value, value->finishes);
    if (!value->expr)
        return;
    IrExpr *given = lower_value(lw, value->expr);
    bool is_zero =
        given->kind == IR_CONSTANT &&
        (type_is(given->type, ANY_STRING) ? given->constant.length : given->constant.bits) == 0;
    if (!is_zero || !is_zeros)
        assign(lw, place, given);
}

void apply_value(Lowering *lw, IrExpr *place, const Value *value)
{
    apply(lw, place, value, false);
}

void initialise_members(Lowering *lw, IrExpr *place)
{
    EACH(Variable *, member, place->type->members->list)
        if (((*member)->home == HOME_MEMBER || variable_is_own_bit(*member)) &&
            ((*member)->initial || (*member)->type->has_initial))
            initialise(lw, member_of(lw, place, *member), (*member)->initial);
}

static void initialise_as(Lowering *lw, IrExpr *place, const Type *type)
{
    if (!type->has_initial)
        return;
    if (type->derived_from) {
        if (!type->initial || !type_is(type, ANY_SIMPLE))
            initialise_as(lw, place, type->derived_from);
    } else if (type->kind == TYPE_ARRAY) {
        IrList *outer;
        IrExpr *counter = begin_count(lw, type->count, &outer);
        initialise_as(lw, element_at(lw, place, counter, 1), type->element);
        end_count(lw, counter, outer);
    } else if (type->members && ir_in_image(place) && !type_in_image(type)) {
        initialise_members(lw, place);
    } else if (type->members) {
        add_call(lw, map_get(&lw->routines, type->origin), place);
    }
    if (type->initial)
        apply(lw, place, type->initial, false);
}

void initialise(Lowering *lw, IrExpr *place, const Value *initial)
{
    if ((place->kind == IR_VARIABLE || place->kind == IR_MEMBER) && place->variable->place.source)
        lw->latest = place->variable->place;
    if (!initial || (!type_is(place->type, ANY_SIMPLE) && !initial->stored))
        initialise_as(lw, place, place->type);
    if (initial)
        apply(lw, place, initial, !place->type->has_initial && !ir_in_image(place));
}
