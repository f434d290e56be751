// The table of a rolled loop. Its columns are constants, pointers to globals, or offsets of
// members.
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

static void put_table_name(Emitter *em, const Table *table)
{
    PUTF(em, "plcc_table%u_", table->counter->number);
    put_routine_name(em, em->routine->whole ? em->routine->whole : em->routine, false);
}

static uint64_t width_of(const IrExpr *column)
{
    IrKind kind = column->cells->items[0]->kind;
    return kind == IR_VARIABLE ? sizeof(uint64_t)
           : kind == IR_MEMBER ? sizeof(uint32_t)
                               : column->type->size;
}

static void put_column(Emitter *em, const IrExpr *column, uint32_t number)
{
    IrKind kind = column->cells->items[0]->kind;
    PUT(em, "    ");
    put_type_name(em, kind == IR_MEMBER ? type_of(TYPE_UDINT) : column->type);
    PUTF(em, " %scolumn%u;\n", kind == IR_VARIABLE ? "*" : "", number);
}

// The wide columns come first, so that a row has little padding.
static void put_table(Emitter *em, const Table *table)
{
    IrExprVec columns = {0};
    PUT(em, "static const struct {\n");
    for (int is_wide = 1; is_wide >= 0; is_wide--) {
        for (uint32_t i = 0; i < table->columns.count; i++) {
            IrExpr *column = table->columns.items[i];
            if ((width_of(column) > sizeof(uint32_t)) != is_wide)
                continue;
            put_column(em, column, i + 1);
            PUSH(em->arena, columns, column);
        }
    }
    PUT(em, "} ");
    put_table_name(em, table);
    PUT(em, "[] = {\n");
    for (uint32_t row = 0; row < table->columns.items[0]->cells->count; row++) {
        EACH(IrExpr *, column, columns) {
            PUT(em, column == columns.items ? "    {" : ", ");
            put_cell(em, *column, (*column)->cells->items[row]);
        }
        PUT(em, "},\n");
    }
    PUT(em, "};\n");
}

void put_tables(Emitter *em)
{
    Text *code = em->file.out;
    em->file.out = &em->file.descriptions;
    EACH(Table *, table, em->tables)
        put_table(em, *table);
    em->tables.count = 0;
    em->file.out = code;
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
    const Variable *counter = listed->operands[0]->variable;
    Table *table = map_get(&em->tables_by_counter, counter);
    if (!table) {
        table = MAKE(em->arena, Table, .counter = counter);
        map_put(em->arena, &em->tables_by_counter, counter, table);
        PUSH(em->arena, em->tables, table);
    }
    PUSH(em->arena, table->columns, arena_copy(em->arena, listed, sizeof *listed));
    put_table_name(em, table);
    PUT(em, "[");
    put_value(em, listed->operands[0]);
    PUTF(em, "].column%u", table->columns.count);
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
