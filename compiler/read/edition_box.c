// From a cell to a box. Operands go by position: those of the heading, then the inputs and the
// outputs as they are drawn. Their names come from the instruction's row, or the block's
// declaration.
#include "base/limits.h"
#include "read/edition_ladder.h"
#include "read/plcopen.h"

#include <string.h>

typedef enum { SLOT_HEADING, SLOT_INPUT, SLOT_OUTPUT, SLOT_SIDES } Side;

typedef struct {
    const Name *name; // NULL for the variable of a contact or a coil
    bool is_bool, is_optional;
} Slot;

typedef Vec(Slot) SlotVec;

// What a cell must give.
typedef struct {
    Project *project;
    const Owner *owner;
    const Cell *cell;
    Box box;
    const char *subject; // "instance" or "block" if the first operand names what is called
    SlotVec sides[SLOT_SIDES];
    bool is_relation, takes_spares;
} Shape;

// Where the drawing differs from the row: all the inputs or all the outputs, from the top.
static const struct {
    const char *mnemonic, *order;
    Side side;
} drawn_orders[] = {
    {"MASK_COMP_", "MC Q BN", SLOT_OUTPUT}, {"MCMP_", "MC Q BN", SLOT_OUTPUT},
    {"SEARCH_", "FD ONX", SLOT_OUTPUT},     {"SRCH_", "FD ONX", SLOT_OUTPUT},
    {"RANGE_", "L1 L2 IN", SLOT_INPUT},
};

// Their rows have the result as the power flow, but it is drawn as Q.
static const char relations[] = "EQ NE GT GE LT LE EQ_DATA";

// The boxes of the Series 90-30, whose names end in _30.
static const struct {
    const char *starts;
    const char *lacks;
    bool lacks_top;
} series_30[] = {
    {"AND_ OR_ XOR_ NOT_", "LENGTH", false},
    {"TMR_ OFDT_ ONDTR_ UPCTR DNCTR", "CV", false},
    {"EQ_ NE_ GT_ GE_ LT_ LE_ MASK_COMP_", "", true},
};

static void add_mnemonic(Project *project, const char *text, const Instruction *row)
{
    const Name *name = name_of(project->names, text);
    map_put(&project->scratch, &project->instructions, name, (void *)row);
    PUSH(&project->scratch, project->mnemonics, name);
}

void edition_index_instructions(Project *project)
{
    const InstructionTable *const *table = project->compilation->dialect->tables;
    for (; *table; table++) {
        for (const Instruction *row = (*table)->rows; row->name; row++) {
            if (!((row->languages ? row->languages : (*table)->languages) & LANGUAGE_LD))
                continue;
            if (!row->typed_only)
                add_mnemonic(project, row->name, row);
            for (int kind = 0; kind < ELEMENTARY_KINDS; kind++)
                if (kind_in((TypeKind)kind, row->variants))
                    add_mnemonic(
                        project,
                        arena_printf(&project->scratch, "%s_%s", row->name, elementary[kind].name),
                        row);
        }
    }
}

static bool starts_with_any(const Name *name, const char *starts)
{
    for (; *starts; starts += strspn(starts, " ")) {
        size_t length = strcspn(starts, " ");
        if (strncmp(name->key->text, starts, length) == 0)
            return true;
        starts += length;
    }
    return false;
}

static void add_slot(Shape *shape, Side side, Slot slot)
{
    PUSH(&shape->project->scratch, shape->sides[side], slot);
}

// One item of a row's operands; dialect/instruction.h has the notation. False if the text of a
// cell cannot hold it.
static bool add_operand(Shape *shape, const Instruction *row, const char *item, size_t length)
{
    size_t name_length = strcspn(item, "|:=&#~,");
    const char *mark = item + strcspn(item, ":=&#~,");
    if (!*mark || *mark == ',' || *mark == '~')
        return true;
    const char *type = mark + (*mark == '=' ? 2 : 1);
    Slot slot = {name_intern(shape->project->names, item, name_length),
                 strncmp(type, "BOOL", 4) == 0 && type[4] != '[', item[length - 1] == '?'};
    if (*mark == '#' || name_is(slot.name, "ADDRESS"))
        add_slot(shape, SLOT_HEADING, slot);
    else if (row->form != FORM_BLOCK || !slot.is_optional)
        add_slot(shape, *mark == '=' ? SLOT_OUTPUT : SLOT_INPUT, slot);
    return !memchr(item, '*', length);
}

static void put_in_drawn_order(SlotVec slots, const char *order)
{
    for (uint32_t i = 0; i < slots.count; i++) {
        for (uint32_t j = i; j < slots.count; j++) {
            Slot slot = slots.items[j];
            if (plcopen_find_word(order, slot.name->text) == (int)i) {
                slots.items[j] = slots.items[i];
                slots.items[i] = slot;
            }
        }
    }
}

static void remove_slot(Shape *shape, const char *name)
{
    for (SlotVec *slots = shape->sides; slots != shape->sides + SLOT_SIDES; slots++) {
        uint32_t kept = 0;
        EACH(Slot, slot, *slots)
            if (!name_is(slot->name, name))
                slots->items[kept++] = *slot;
        slots->count = kept;
    }
}

static uint32_t count_operands(const Shape *shape)
{
    return (shape->subject != NULL) + shape->sides[SLOT_HEADING].count +
           shape->sides[SLOT_INPUT].count + shape->sides[SLOT_OUTPUT].count + shape->is_relation;
}

static void use_enable_pins(Shape *shape)
{
    Pin *in = shape->box.inputs.items, *out = shape->box.outputs.items;
    in->is_power = out->is_power = false;
    in->name = name_of(shape->project->names, "EN");
    out->name = name_of(shape->project->names, "ENO");
}

// A cell that leaves out IN and Q of a timer, or CLK and Q, has them in its top row.
static void shape_standard_block(Shape *shape, const Instruction *row, const Name *name)
{
    shape->subject = "instance";
    shape->box.type = name;
    if (row->power_in && shape->cell->operands.count + 2 == count_operands(shape)) {
        remove_slot(shape, row->power_in);
        remove_slot(shape, row->power_out);
    } else {
        use_enable_pins(shape);
    }
}

static bool shape_instruction(Shape *shape, const Instruction *row, const Name *name)
{
    Project *project = shape->project;
    InstructionForm form = row->form;
    shape->box.callee = edition_name(project, name, shape->cell->word.place);
    shape->box.is_contact = form == FORM_CONTACT;
    if (form > FORM_CALL && form != FORM_LOOP) {
        if (*row->operands || form == FORM_JUMP || form == FORM_LABEL || form == FORM_ZONE ||
            form == FORM_ZONE_END)
            add_slot(shape, SLOT_HEADING, (Slot){0});
        return true;
    }
    for (const char *item = row->operands; *item; item += strspn(item, ", ")) {
        size_t length = strcspn(item, ",");
        if (!add_operand(shape, row, item, length)) {
            diag_error(project->diag, shape->cell->word.place, "unsupported",
                       "how ladder text holds the constants of %s is not known; write this block "
                       "in a LADDER body",
                       name->text);
            return false;
        }
        item += length;
    }
    for (size_t i = 0; i < COUNT_OF(drawn_orders); i++)
        if (starts_with_any(name, drawn_orders[i].mnemonic))
            put_in_drawn_order(shape->sides[drawn_orders[i].side], drawn_orders[i].order);
    shape->is_relation = plcopen_find_word(relations, row->name) >= 0;
    shape->box.top = shape->is_relation ? TOP_ENABLE : TOP_FLOW;
    if (form == FORM_BLOCK)
        shape_standard_block(shape, row, name);
    return true;
}

static bool shape_series_30(Shape *shape, const Instruction *row, const Name *name)
{
    for (size_t i = 0; i < COUNT_OF(series_30); i++) {
        if (!starts_with_any(name, series_30[i].starts) || !shape_instruction(shape, row, name))
            continue;
        remove_slot(shape, series_30[i].lacks);
        if (series_30[i].lacks_top)
            shape->box.top = TOP_NOTHING;
        return true;
    }
    diag_error(shape->project->diag, shape->cell->word.place, "unsupported",
               "the operands of %s are not known; replace it with %s", shape->box.title,
               name->text);
    return false;
}

static void shape_block(Shape *shape, const BlockDecl *block, const char *subject)
{
    shape->subject = subject;
    shape->takes_spares = true;
    EACH(Section *, section, block->sections) {
        SectionKind kind = (*section)->kind;
        if (kind != SECTION_INPUT && kind != SECTION_OUTPUT && kind != SECTION_IN_OUT)
            continue;
        EACH(VarDecl *, declaration, (*section)->declarations) {
            const TypeSpec *type = (*declaration)->type;
            bool is_bool = type && type->kind == SPEC_NAMED && name_is(type->name, "BOOL");
            EACH(Label, label, (*declaration)->names)
                if (!name_is(label->name, kind == SECTION_OUTPUT ? "ENO" : "EN"))
                    add_slot(shape, kind == SECTION_OUTPUT ? SLOT_OUTPUT : SLOT_INPUT,
                             (Slot){label->name, is_bool, true});
        }
    }
}

static bool shape_call(Shape *shape)
{
    Project *project = shape->project;
    shape->subject = "block";
    if (!shape->cell->operands.count)
        return true;
    Fragment text = shape->cell->operands.items[0];
    const char *comma = memchr(text.text, ',', text.length);
    text.length = comma ? (size_t)(comma - text.text) : text.length;
    const Name *name = name_intern(project->names, text.text, text.length);
    const Owner *callee = map_get(&project->owners, name->key);
    if (callee) {
        shape->box.title = arena_printf(&project->scratch, "CALL %s", name->text);
        shape_block(shape, callee->block, "block");
    } else if (!project->damaged) {
        const char *quote = edition_quote(project, text);
        diag_error(project->diag, text.place, "undeclared",
                   "there is no block '%s'; give its rungs as %s.txt, or declare it", quote, quote);
    }
    return callee && !callee->block->damaged;
}

static void report_unknown(Shape *shape, const Name *name)
{
    Project *project = shape->project;
    Suggestion suggestion = {.wanted = name};
    if (project->damaged)
        return;
    if (worth_suggesting(project->diag))
        EACH(const Name *, mnemonic, project->mnemonics)
            suggestion_offer(&suggestion, (*mnemonic)->text);
    diag_error(project->diag, shape->cell->word.place, "undeclared",
               "'%s' is neither an instruction of ladder nor a declared function block%s",
               shape->box.title, suggestion_text(&project->scratch, &suggestion));
}

static bool find_shape(Shape *shape)
{
    Project *project = shape->project;
    Fragment word = shape->cell->word;
    const Name *name = name_intern(project->names, word.text, word.length);
    const Owner *type = map_get(&project->owners, name->key);
    if (type && type->block->kind == BLOCK_FUNCTION_BLOCK) {
        shape->box.type = name;
        shape_block(shape, type->block, "instance");
        return !type->block->damaged;
    }
    if (name_is(name, "COMM_REQ") && !map_get(&project->instructions, name->key))
        name = name_of(project->names, "COMMREQ");
    const Instruction *row = map_get(&project->instructions, name->key);
    if (row)
        return row->form == FORM_CALL ? shape_call(shape) : shape_instruction(shape, row, name);
    if (word.length > 3 && strncmp(word.text + word.length - 3, "_30", 3) == 0) {
        const Name *stem = name_intern(project->names, word.text, word.length - 3);
        row = map_get(&project->instructions, stem->key);
        if (row)
            return shape_series_30(shape, row, stem);
    }
    report_unknown(shape, name);
    return false;
}

static void report_count(const Shape *shape)
{
    Text form = {0};
    if (shape->subject)
        text_printf(&form, " %s", shape->subject);
    for (int side = 0; side < SLOT_SIDES; side++)
        EACH(Slot, slot, shape->sides[side])
            if (slot->name)
                text_printf(&form, " %s", slot->name->text);
    text_add(&form, shape->is_relation ? " Q" : "");
    uint32_t count = count_operands(shape);
    const char *names = text_finish(&form, &shape->project->scratch);
    diag_error(shape->project->diag, shape->cell->word.place, "argument",
               "%s has %u operand%s here, but takes %u%s%s", shape->box.title,
               shape->cell->operands.count, shape->cell->operands.count == 1 ? "" : "s", count,
               *names ? ":" : "", names);
}

static bool is_series_30_relation(const Shape *shape)
{
    return shape->is_relation && shape->box.top == TOP_NOTHING;
}

// A call may end in more `**` than its block has pins.
static bool has_its_operands(const Shape *shape)
{
    uint32_t given = shape->cell->operands.count, wanted = count_operands(shape);
    while (shape->takes_spares && given > wanted &&
           edition_is(shape->cell->operands.items[given - 1], "**"))
        given--;
    if (given == wanted || (is_series_30_relation(shape) && given + 1 == wanted))
        return true;
    report_count(shape);
    return false;
}

// NULL, with an error, for `**`.
static Expr *read_required(const Shape *shape, Fragment text)
{
    Expr *operand = edition_operand(shape->project, shape->owner, text);
    if (!operand)
        diag_error(shape->project->diag, text.place, "argument",
                   "%s needs an operand here, since no wire can reach it", shape->box.title);
    return operand;
}

// The length of a box that also has an address may stand before it or after it.
static void order_headings(SlotVec headings, const Fragment *first)
{
    uint32_t length;
    if (headings.count == 2 && edition_number(*first, UINT32_MAX, &length))
        put_in_drawn_order(headings, "LENGTH ADDRESS");
}

// The Q of a Series 90-30 relation is flow alone. Its place in the text is empty, or repeats an
// operand of the next box.
static void add_result(Shape *shape, const Fragment *text)
{
    Project *project = shape->project;
    const Cell *cell = shape->cell;
    Outlet outlet = {0};
    if (!is_series_30_relation(shape))
        outlet.coil = edition_operand(project, shape->owner, *text);
    else if (text != cell->operands.items + cell->operands.count && !edition_is(*text, "**"))
        diag_warning(project->diag, text->place, "ignored",
                     "the result of %s goes only to its wire, so this operand is ignored",
                     shape->box.title);
    PUSH(&project->scratch, shape->box.outlets, outlet);
}

static bool add_pins(Shape *shape)
{
    Project *project = shape->project;
    Box *box = &shape->box;
    const Fragment *text = shape->cell->operands.items;
    if (shape->subject)
        box->callee = read_required(shape, *text++);
    bool whole = box->callee && box->callee->kind != EXPR_ERROR;
    order_headings(shape->sides[SLOT_HEADING], text);
    box->headings = shape->sides[SLOT_HEADING].count;
    for (int side = 0; side < SLOT_SIDES; side++) {
        PinVec *pins = side == SLOT_OUTPUT ? &box->outputs : &box->inputs;
        EACH(Slot, slot, shape->sides[side]) {
            Pin pin = {text->place, .name = slot->name};
            pin.expression = side == SLOT_HEADING ? read_required(shape, *text++)
                                                  : edition_operand(project, shape->owner, *text++);
            whole &= pin.expression ? pin.expression->kind != EXPR_ERROR : side != SLOT_HEADING;
            Outlet outlet = {pins->count, .is_flow = slot->is_bool && box->type,
                             .is_needed = !slot->is_bool && !slot->is_optional && !box->type};
            if (side == SLOT_OUTPUT)
                PUSH(&project->scratch, box->outlets, outlet);
            PUSH(project->arena, *pins, pin);
        }
    }
    if (shape->is_relation)
        add_result(shape, text);
    return whole;
}

Box edition_box(Project *project, const Owner *owner, const Cell *cell)
{
    Shape shape = {project, owner, cell, .box.title = edition_quote(project, cell->word)};
    Pin power = {cell->word.place, .is_power = true};
    PUSH(project->arena, shape.box.inputs, power);
    PUSH(project->arena, shape.box.outputs, power);
    if (cell->is_broken || !find_shape(&shape) || !has_its_operands(&shape) || !add_pins(&shape))
        shape.box.callee = NULL;
    return shape.box;
}
