// The program flow of ladder: master control zones, FOR loops, and END.
#include "check/wiring.h"

enum { DEEPEST_LOOP = 5, DEEPEST_ZONE = 255 };

typedef struct {
    Wiring *wiring;
    ElementVec open; // the starts of the zones and loops around the present rung
    uint32_t loops;
    Variable *power; // of the rail; NULL outside every zone
    Vec(Variable *) outer_powers;
} Nesting;

static Solved *solved_of(const Wiring *wiring, const Element *element)
{
    return &wiring->solution->elements[element->index];
}

static void refuse(const Wiring *wiring, const Element *element, const char *reason)
{
    diag_error(wiring->ck->diag, element->place, "flow", "%s %s", element->instruction->name,
               reason);
}

static void find_followers(Wiring *wiring)
{
    for (uint32_t i = wiring->solution->order.count; i-- > 0;) {
        const Element *element = wiring->solution->order.items[i]->element;
        bool counts = element->kind != ELEMENT_JUNCTION || solved_of(wiring, element)->is_followed;
        EACH(Pin, pin, element->inputs)
            EACH(Wire, wire, pin->wires)
                if (wire->source)
                    solved_of(wiring, wire->source)->is_followed |= counts;
    }
}

static bool is_alone(const Wiring *wiring, const Element *element)
{
    const Solved *solved = solved_of(wiring, element);
    Solved *const *order = wiring->solution->order.items;
    bool has_before = solved->turn > 0 && order[solved->turn - 1]->network == solved->network;
    for (uint32_t turn = solved->turn + 1;
         turn < wiring->solution->order.count && order[turn]->network == solved->network; turn++)
        if (order[turn]->element->kind != ELEMENT_JUNCTION)
            return false;
    return !has_before;
}

static void check_shape(const Wiring *wiring, const Element *element)
{
    InstructionForm form = element->instruction->form;
    bool stands_alone = form == FORM_ZONE_END || form == FORM_LOOP_END || form == FORM_END;
    if (stands_alone && !is_alone(wiring, element))
        refuse(wiring, element, "must stand alone in its rung");
    else if (element->instruction->ends_rung && solved_of(wiring, element)->is_followed)
        refuse(wiring, element, "must come last in its rung");
}

static void open_region(Nesting *nesting, Element *start)
{
    Wiring *wiring = nesting->wiring;
    bool is_loop = start->instruction->form == FORM_LOOP;
    if (nesting->open.count &&
        solved_of(wiring, LAST(nesting->open))->network == solved_of(wiring, start)->network)
        refuse(wiring, start, "needs a rung with no other start of a zone or a loop");
    PUSH(wiring->ck->arena, nesting->open, start);
    PUSH(wiring->ck->arena, nesting->outer_powers, nesting->power);
    nesting->loops += is_loop;
    if (is_loop ? nesting->loops == DEEPEST_LOOP + 1
                : nesting->open.count - nesting->loops == DEEPEST_ZONE + 1)
        refuse(wiring, start,
               is_loop ? "is nested more than 5 deep" : "is nested more than 255 deep");
    if (!is_loop)
        nesting->power = wiring->zones[start->index] = signal_variable(wiring, type_of(TYPE_BOOL));
}

static bool ends(const Element *end, const Element *start)
{
    if (end->instruction->form == FORM_LOOP_END)
        return start->instruction->form == FORM_LOOP;
    return start->instruction->form == FORM_ZONE && name_equal(start->name, end->name);
}

static void close_top(Nesting *nesting)
{
    nesting->loops -= nesting->open.items[--nesting->open.count]->instruction->form == FORM_LOOP;
    nesting->power = nesting->outer_powers.items[--nesting->outer_powers.count];
}

static void close_region(Nesting *nesting, const Element *end)
{
    uint32_t depth = nesting->open.count;
    while (depth > 0 && !ends(end, nesting->open.items[depth - 1]))
        depth--;
    if (depth == 0) {
        refuse(nesting->wiring, end, "ends nothing that has been started");
        return;
    }
    while (nesting->open.count > depth) {
        refuse(nesting->wiring, LAST(nesting->open),
               "must end before the zone or loop around it does");
        close_top(nesting);
    }
    close_top(nesting);
    bool is_shared =
        end->instruction->form == FORM_ZONE_END && nesting->wiring->ck->dialect->shares_zone_ends;
    while (is_shared && nesting->open.count && ends(end, LAST(nesting->open)))
        close_top(nesting);
}

// One drawn rail may feed every rung, so each wire into a zone gets a rail of its own.
static void feed_from(Wiring *wiring, Element *element, Variable *power)
{
    Arena *arena = wiring->ck->arena;
    EACH(Pin, pin, element->inputs) {
        EACH(Wire, wire, pin->wires) {
            if (!wire->source || wire->source->kind != ELEMENT_RAIL)
                continue;
            Element *rail = arena_copy(arena, wire->source, sizeof *rail);
            Pin output = rail->outputs.items[wire->output];
            output.signal = arena_copy(arena, output.signal, sizeof *output.signal);
            output.signal->read = NULL;
            output.signal->variable = power;
            rail->outputs = (PinVec){0};
            PUSH(arena, rail->outputs, output);
            *wire = (Wire){rail, 0};
        }
    }
}

void prepare_flow(Wiring *wiring)
{
    Nesting nesting = {.wiring = wiring};
    const Element *region = NULL;
    Variable *power = NULL;
    uint32_t network = UINT32_MAX;
    wiring->zones = NEW_ARRAY(wiring->ck->arena, Variable *, wiring->diagram->elements.count);
    find_followers(wiring);
    EACH(Solved *, solved, wiring->solution->order) {
        Element *element = (*solved)->element;
        if ((*solved)->network != network) {
            network = (*solved)->network;
            region = nesting.open.count ? LAST(nesting.open) : NULL;
            power = nesting.power;
        }
        if (power)
            feed_from(wiring, element, power);
        solved_of(wiring, element)->region = region;
        if (!element->instruction)
            continue;
        InstructionForm form = element->instruction->form;
        check_shape(wiring, element);
        if (form == FORM_ZONE || form == FORM_LOOP)
            open_region(&nesting, element);
        else if (form == FORM_ZONE_END || form == FORM_LOOP_END)
            close_region(&nesting, element);
        else if (form == FORM_LOOP_EXIT && nesting.loops == 0)
            refuse(wiring, element, "can stand only inside a loop");
    }
    EACH(Element *, start, nesting.open)
        refuse(wiring, *start, "is never ended");
}

void check_jump_region(Wiring *wiring, const Element *jump, const Element *label)
{
    if (solved_of(wiring, jump)->region != solved_of(wiring, label)->region)
        diag_error(wiring->ck->diag, jump->place, "flow",
                   "a jump to '%s' would enter or leave a loop or a master control zone",
                   label->name->text);
}

static Expr *loop_operand(Checker *ck, const Binding *operand)
{
    const Type *type = operand->parameter->type;
    bool is_index = operand->parameter->passing != PASS_VALUE;
    Expr *value = is_index ? check_target_for(ck, operand->value, type)
                           : check_value(ck, operand->value, type);
    if (type_is(value->type, ONLY(TYPE_INT) | ONLY(TYPE_UINT) | ONLY(TYPE_WORD)) &&
        !operand->parameter->optional)
        return value;
    value = coerce(ck, value, type, operand->parameter->name->text);
    if (operand->parameter->optional && !type_failed(value->type) &&
        (value->kind != EXPR_LITERAL || value->literal.value.bits == 0))
        diag_error(ck->diag, value->place, "constant", "%s must be a constant other than 0",
                   operand->parameter->name->text);
    return value;
}

static const Stmt *check_loop(Wiring *wiring, const Element *element)
{
    Checker *ck = wiring->ck;
    Call call = {.block = find_instruction(ck, element->operand->name.name)};
    Stmt *loop = MAKE(ck->arena, Stmt, .kind = STMT_FOR, .place = element->place);
    ArgumentVec arguments = {0};
    for (uint32_t i = 1; i < element->inputs.count; i++) {
        const Pin *pin = &element->inputs.items[i];
        Expr *value = input_value(wiring, pin, NULL);
        PUSH(ck->arena, arguments, ((Argument){pin->place, pin->name, .value = value}));
    }
    if (element->outputs.count > 1)
        refuse(wiring, element, "has no outputs");
    if (!bind_arguments(ck, &call, arguments, element->place))
        return loop;
    Expr **slots[] = {&loop->count.variable, &loop->count.first, &loop->count.last,
                      &loop->count.step};
    EACH(Binding, operand, call.inputs)
        for (uint32_t i = 0; i < COUNT_OF(slots); i++)
            if (operand->parameter == call.block->parameters.items[i])
                *slots[i] = loop_operand(ck, operand);
    return loop;
}

// What the rail of its own rung has.
static Expr *rail_power(Wiring *wiring, const Element *element)
{
    const Element *region = solved_of(wiring, element)->region;
    while (region && !wiring->zones[region->index])
        region = solved_of(wiring, region)->region;
    if (region)
        return variable_expr(wiring->ck, element->place, wiring->zones[region->index]);
    return literal_expr(wiring->ck, element->place, type_of(TYPE_BOOL), constant_signed(1));
}

void check_flow(Wiring *wiring, Element *element, Expr *power)
{
    Checker *ck = wiring->ck;
    Place place = element->place;
    if (!power)
        return;
    switch (element->instruction->form) {
    case FORM_END:
        add_step(wiring, (Step){STEP_RETURN,
                                .value = literal_expr(ck, place, power->type, constant_signed(1))});
        break;
    case FORM_ZONE:
        add_step(wiring,
                 (Step){STEP_SIGNAL, wiring->zones[element->index],
                        .value = make_operation(ck, place, OP_AND, rail_power(wiring, element),
                                                make_operation(ck, place, OP_NOT, power, NULL))});
        break;
    case FORM_LOOP: {
        const Stmt *loop = check_loop(wiring, element);
        add_step(wiring, (Step){STEP_LOOP, .value = power, .loop = loop});
        break;
    }
    case FORM_LOOP_EXIT:
        add_step(wiring, (Step){STEP_LOOP_EXIT, .value = power});
        break;
    case FORM_LOOP_END:
        add_step(wiring, (Step){.kind = STEP_LOOP_END});
        break;
    default:
        break;
    }
}
