// The tables of a rolled loop: of constants, of pointers to globals, or of offsets of members.
#include "emit/emitter.h"

static void put_cell(Emitter *em, const IrExpr *listed, const IrExpr *cell)
{
    if (cell->kind == IR_CONSTANT) {
        put_constant(em, cell);
    } else if (cell->kind == IR_VARIABLE) {
        put_address(em, cell);
    } else {
        PUT(em, "offsetof(");
        put_type_name(em, listed->operands[1]->type);
        PUT(em, ", ");
        put_variable_name(em, cell->variable);
        PUT(em, ")");
    }
}

static uint32_t put_table(Emitter *em, const IrExpr *listed)
{
    enum { CELLS_A_LINE = 4 };
    IrKind kind = listed->cells->items[0]->kind;
    Text *code = em->file.out;
    uint32_t number = ++em->file.described;
    em->file.out = &em->file.descriptions;
    PUT(em, kind == IR_VARIABLE ? "static " : "static const ");
    put_type_name(em, kind == IR_MEMBER ? type_of(TYPE_UDINT) : listed->type);
    PUTF(em, " %splcc_list%u[] = {", kind == IR_VARIABLE ? "*const " : "", number);
    for (uint32_t i = 0; i < listed->cells->count; i++) {
        PUT(em, i % CELLS_A_LINE ? " " : "\n    ");
        put_cell(em, listed, listed->cells->items[i]);
        PUT(em, ",");
    }
    PUT(em, "\n};\n");
    em->file.out = code;
    return number;
}

static Variable *const *slot_of(Emitter *em, const Members *members, const Variable *member)
{
    if (!map_get(&em->member_slots, member))
        EACH(Variable *, each, members->list)
            map_put(em->arena, &em->member_slots, *each, each);
    return map_get(&em->member_slots, member);
}

static bool are_declared_alike(const Variable *a, const Variable *b)
{
    return a->home == b->home && !a->location == !b->location && a->configured == b->configured &&
           type_same(a->type, b->type);
}

// Whether the members are declared in order, with the same types from each to the next.
static bool are_evenly_spaced(Emitter *em, const IrExpr *listed)
{
    const IrExprVec *cells = listed->cells;
    const Members *members = listed->operands[1]->type->members;
    Variable *const *first = slot_of(em, members, cells->items[0]->variable);
    Variable *const *second = slot_of(em, members, cells->items[1]->variable);
    if (cells->count < 3 || second <= first)
        return false;
    Variable *const *slot = second;
    for (uint32_t row = 2; row < cells->count; row++) {
        Variable *const *next = slot_of(em, members, cells->items[row]->variable);
        if (next - slot != second - first)
            return false;
        for (Variable *const *model = first; slot < next; slot++, model++)
            if (!are_declared_alike(*slot, *model))
                return false;
    }
    return true;
}

static void put_from_table(Emitter *em, const IrExpr *listed)
{
    uint32_t table = put_table(em, listed);
    PUTF(em, "plcc_list%u[", table);
    put_value(em, listed->operands[0]);
    PUT(em, "]");
}

// With no table to wait for, the processor knows sooner where each load and store is.
static void put_spaced(Emitter *em, const IrExpr *listed)
{
    PUT(em, "PLC_SPACED(");
    put_type_name(em, listed->operands[1]->type);
    for (uint32_t row = 0; row < 3; row++) {
        PUT(em, ", ");
        put_variable_name(em, listed->cells->items[row]->variable);
    }
    PUT(em, ", ");
    put_value(em, listed->operands[0]);
    PUT(em, ")");
}

void put_listed(Emitter *em, const IrExpr *listed)
{
    if (listed->cells->items[0]->kind != IR_MEMBER) {
        put_from_table(em, listed);
        return;
    }
    PUT(em, "(");
    put_type_name(em, listed->type);
    PUT(em, " *)(void *)((char *)");
    put_address(em, listed->operands[1]);
    PUT(em, " + ");
    if (are_evenly_spaced(em, listed))
        put_spaced(em, listed);
    else
        put_from_table(em, listed);
    PUT(em, ")");
}
