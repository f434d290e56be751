// Places that are C objects: reading them, writing them, and pointing to them.
#include "emit/emitter.h"

static bool is_array(const IrExpr *place)
{
    return place->type->kind == TYPE_ARRAY ||
           (place->kind == IR_VARIABLE && place->variable->is_buffer);
}

static bool through_pointer(const Emitter *em, const IrExpr *place)
{
    return place->kind == IR_SELF ||
           (place->kind == IR_VARIABLE && is_pointer(em->routine, place->variable));
}

static bool is_reference_to_text(const IrExpr *place)
{
    return place->kind == IR_VARIABLE && is_string_reference(place->variable);
}

void put_root(Emitter *em, const IrExpr *root)
{
    if (root->kind == IR_SELF) {
        em->uses_self = true;
        PUT(em, "self");
        return;
    }
    Variable *variable = root->variable;
    if (variable->home == HOME_GLOBAL && note(em, variable))
        PUSH(em->arena, em->file.globals, variable);
    else if (variable->home != HOME_GLOBAL)
        map_put(em->arena, &em->used, variable, variable);
    put_variable_name(em, variable);
}

// Up to the name of one of its members.
static void put_owner(Emitter *em, const IrExpr *place)
{
    if (through_pointer(em, place))
        put_root(em, place);
    else
        put_place(em, place);
    PUT(em, through_pointer(em, place) ? "->" : ".");
}

void put_index(Emitter *em, const IrExpr *element)
{
    const IrExpr *subscript = element->operands[1];
    long long first = element->operands[0]->type->first;
    // A narrow counter hides from a C compiler that the loop walks the array.
    if (ir_keeps_value(subscript) && subscript->operands[0]->type->kind == TYPE_DINT)
        subscript = subscript->operands[0];
    if (subscript->kind == IR_CONSTANT) {
        PUTF(em, "%lld", (long long)subscript->constant.bits - first);
    } else if (first == 0) {
        put_converted(em, subscript);
    } else {
        put_operand(em, subscript);
        PUTF(em, " %c %lld", first < 0 ? '+' : '-', first < 0 ? -first : first);
    }
}

void put_place(Emitter *em, const IrExpr *place)
{
    bool is_followed = through_pointer(em, place) && !is_array(place);
    switch (place->kind) {
    case IR_MEMBER:
        put_owner(em, place->operands[0]);
        put_variable_name(em, place->variable);
        break;
    case IR_ELEMENT:
        put_place(em, place->operands[0]);
        PUT(em, "[");
        put_index(em, place);
        PUT(em, "]");
        break;
    case IR_POSITION:
        put_place(em, place->operands[0]);
        break;
    default:
        PUT(em, is_followed ? "(*" : "");
        put_root(em, place);
        PUT(em, is_followed ? ")" : "");
    }
}

static bool is_stored_text(const IrExpr *place)
{
    bool is_bare =
        place->kind == IR_VARIABLE && (place->variable->is_view || place->variable->is_buffer);
    return type_is(place->type, ANY_STRING) && !is_bare;
}

static void put_characters(Emitter *em, const IrExpr *place)
{
    put_owner(em, place);
    PUT(em, "text");
}

static void put_length(Emitter *em, const IrExpr *place)
{
    PUT(em, is_reference_to_text(place) ? "*" : "");
    put_owner(em, place);
    PUT(em, "length");
}

static void put_capacity(Emitter *em, const IrExpr *place)
{
    if (!is_reference_to_text(place)) {
        PUTF(em, "%u", place->type->count);
        return;
    }
    put_owner(em, place);
    PUT(em, "capacity");
}

void put_string_reference(Emitter *em, const IrExpr *place)
{
    if (is_reference_to_text(place)) {
        put_place(em, place);
        return;
    }
    PUTF(em, "(%sRef){", elementary[place->type->kind].c_type);
    put_characters(em, place);
    PUT(em, ", &");
    put_length(em, place);
    PUTF(em, ", %u}", place->type->count);
}

void put_load(Emitter *em, const IrExpr *place)
{
    if (ir_in_image(place)) {
        put_image_load(em, place);
    } else if (place->kind == IR_BIT) {
        PUT(em, "(bool)(");
        put_operand(em, place->operands[0]);
        PUTF(em, " >> %u & 1)", place->bit);
    } else if (is_stored_text(place)) {
        PUTF(em, "plc_%s(", elementary[place->type->kind].form);
        put_characters(em, place);
        PUT(em, ", ");
        put_length(em, place);
        PUT(em, ")");
    } else {
        put_place(em, place);
    }
}

void put_address(Emitter *em, const IrExpr *place)
{
    if (ir_in_image(place)) {
        put_image_address(em, place);
    } else if (place->kind == IR_LISTED) {
        put_listed(em, place);
    } else if (place->kind == IR_BIT) {
        PUT(em, "(uint8_t *)");
        put_address(em, place->operands[0]);
        PUTF(em, " + PLC_BYTE_OF(%u, %u)", (unsigned)place->operands[0]->type->size,
             place->bit / 8);
    } else if (through_pointer(em, place)) {
        put_root(em, place);
    } else {
        PUT(em, is_array(place) ? "" : "&");
        put_place(em, place);
    }
}

void put_size(Emitter *em, const IrExpr *place)
{
    if (ir_in_image(place) || place->kind == IR_BIT) {
        PUTF(em, "%llu", (unsigned long long)ir_image_size(place));
        return;
    }
    PUT(em, "sizeof(");
    put_declaration(em, place->type, NULL);
    PUT(em, ")");
}

void put_mask(Emitter *em, const IrExpr *place)
{
    if (ir_in_image(place))
        put_image_mask(em, place);
    else
        PUTF(em, "%u", place->kind == IR_BIT ? 1u << place->bit % 8 : 0xFFu);
}

static void put_bit_store(Emitter *em, const IrExpr *place, const IrExpr *value)
{
    const IrExpr *word = place->operands[0];
    const Elementary *type = &elementary[type_held_as(word->type)];
    const char *wide = type->bits == 64 ? "uint64_t" : "uint32_t";
    put_place(em, word);
    PUTF(em, " = (%s)(((%s)", type->c_type, wide);
    put_place(em, word);
    PUTF(em, " & ~((%s)1 << %u)) | (%s)", wide, place->bit, wide);
    put_operand(em, value);
    PUTF(em, " << %u);", place->bit);
}

// The functions that have a form which works in the target, and takes their operands after that.
static const char *in_place_form(const IrExpr *value)
{
    static const char *const forms[][2] = {{"plc_concat", "join"},
                                           {"plc_extend", "extend"},
                                           {"plc_insert", "insert_into"},
                                           {"plc_delete", "delete_into"},
                                           {"plc_replace", "replace_into"}};
    for (size_t i = 0; i < COUNT_OF(forms); i++)
        if (ir_calls_for_text(value, forms[i][0]))
            return forms[i][1];
    return NULL;
}

static void put_text_store(Emitter *em, const IrExpr *place, const IrExpr *value)
{
    const char *form = in_place_form(value);
    put_length(em, place);
    PUTF(em, " = plc_%s_%s(", form ? form : "assign", elementary[place->type->kind].form);
    put_characters(em, place);
    PUT(em, ", ");
    put_capacity(em, place);
    for (uint32_t i = 0; i < (form ? value->count : 1); i++) {
        PUT(em, ", ");
        put_converted(em, form ? value->operands[i] : value);
    }
    PUT(em, ");");
}

void put_store(Emitter *em, const IrExpr *place, const IrExpr *value)
{
    if (is_array(place) || (place->type->members && ir_in_image(place))) {
        PUT(em, "plc_copy(");
        put_address(em, place);
        PUT(em, ", ");
        put_address(em, value);
        PUT(em, ", ");
        put_size(em, place);
        PUT(em, ");");
    } else if (ir_in_image(place)) {
        put_image_store(em, place, value);
    } else if (place->kind == IR_BIT) {
        put_bit_store(em, place, value);
    } else if (is_stored_text(place)) {
        put_text_store(em, place, value);
    } else {
        put_place(em, place);
        PUT(em, " = ");
        put_converted(em, value);
        PUT(em, ";");
    }
}

void put_clear(Emitter *em, const IrExpr *place)
{
    if (is_stored_text(place) && !ir_in_image(place)) {
        put_length(em, place);
        PUT(em, " = 0, ");
        put_characters(em, place);
        PUT(em, "[0] = 0;");
        return;
    }
    if (type_is(place->type, ANY_SIMPLE) && !ir_in_image(place)) {
        put_place(em, place);
        PUT(em, place->type->kind == TYPE_BOOL ? " = false;" : " = 0;");
        return;
    }
    PUT(em, "plc_clear(");
    put_address(em, place);
    PUT(em, ", ");
    put_size(em, place);
    PUT(em, ");");
}
