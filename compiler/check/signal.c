// Signals: how a value gets from an output pin to the inputs that are wired to it.
#include "check/wiring.h"

Solved *turn_to(Wiring *wiring, const Element *element)
{
    Checker *ck = wiring->ck;
    Solved *previous = wiring->current;
    wiring->current = &wiring->solution->elements[element->index];
    if (ck->context.unit->is_xml) {
        Solved *solved = wiring->current;
        if (!solved->context)
            solved->context = arena_printf(ck->arena, "%s, %s %llu", ck->context.block->name->text,
                                           element_word(element), (unsigned long long)element->id);
        ck->diag->context = solved->context;
    }
    return previous;
}

Step *add_step(Wiring *wiring, Step step)
{
    Step *added = arena_copy(wiring->ck->arena, &step, sizeof step);
    PUSH(wiring->ck->arena, wiring->current->steps, added);
    return added;
}

Signal *new_signal(Wiring *wiring, const Element *element)
{
    Signal *signal = MAKE(wiring->ck->arena, Signal, .element = element);
    PUSH(wiring->ck->arena, wiring->signals, signal);
    return signal;
}

Variable *signal_variable(Wiring *wiring, const Type *type)
{
    Checker *ck = wiring->ck;
    // A subrange is checked where a variable of it is stored, not on the way there.
    return MAKE(ck->arena, Variable, .place = wiring->current->element->place,
                .type = type->is_subrange ? type_of(type->kind) : type, .home = HOME_FRAME,
                .owner = ck->context.block, .hidden = true);
}

// State that outlives the call; an error in a function, which has none.
static Variable *memory_variable(Wiring *wiring, const char *role, const Type *type, Place place)
{
    Checker *ck = wiring->ck;
    if (!ck->context.block->type)
        diag_error(ck->diag, place, "no-memory",
                   "this needs a value from the call before, and a function keeps none; make '%s' "
                   "a function block",
                   ck->context.block->name->text);
    return hidden_variable(ck, ck->context.block, role, type);
}

void define_signal(Wiring *wiring, Signal *signal, Expr *value)
{
    signal->variable = signal_variable(wiring, value->type);
    signal->source =
        &add_step(wiring, (Step){STEP_SIGNAL, .signal = signal->variable, .value = value})->value;
}

static Expr *flexible_expr(Checker *ck, Signal *signal, Place place)
{
    if (!type_is(signal->variable->type, ANY_UNTYPED))
        return variable_expr(ck, place, signal->variable);
    return MAKE(ck->arena, Expr, .kind = EXPR_WIRE, .place = place, .type = signal->variable->type,
                .wire = signal);
}

Expr *signal_value(Wiring *wiring, Signal *signal, Place place)
{
    return signal->variable ? flexible_expr(wiring->ck, signal, place)
                            : failed_expr(wiring->ck, place);
}

Expr *hold_value(Wiring *wiring, Expr *value)
{
    bool is_signal = value->kind == EXPR_NAME && !value->name.variable->name;
    if (value->kind == EXPR_LITERAL || is_signal || type_failed(value->type))
        return value;
    Signal *signal = new_signal(wiring, wiring->current->element);
    define_signal(wiring, signal, value);
    return signal_value(wiring, signal, value->place);
}

Expr *apply_modifiers(Wiring *wiring, Expr *value, Modifiers modifiers, Place place)
{
    Checker *ck = wiring->ck;
    const Type *boolean = type_of(TYPE_BOOL);
    if (modifiers.negated)
        value = make_operation(ck, place, OP_NOT, value, NULL);
    if (!modifiers.edge)
        return value;
    bool is_shared = ck->dialect->main_block && ck->context.block->kind == BLOCK_FUNCTION_BLOCK;
    Step step = {STEP_EDGE, .signal = signal_variable(wiring, boolean),
                 .memory = is_shared ? shared_edge_memory(ck, ck->context.block)
                                     : memory_variable(wiring, "edge", boolean, place),
                 .value = coerce(ck, value, boolean, "an edge"), .edge = modifiers.edge};
    add_step(wiring, step);
    return variable_expr(ck, place, step.signal);
}

static Expr *remembered(Wiring *wiring, Signal *signal, Place place, bool is_late)
{
    Checker *ck = wiring->ck;
    if (!signal->memory) {
        const Type *type = signal->known ? signal->known : type_of(TYPE_UNTYPED_INT);
        if (signal->variable)
            type = settle(ck, signal_value(wiring, signal, place), NULL)->type;
        if (type_is(type, ANY_STRING) && type->count == 0)
            type = string_type(ck, type->kind, ck->dialect->string_length);
        signal->memory = is_late ? memory_variable(wiring, "wire", type, place)
                                 : hidden_variable(ck, ck->context.block, "wire", type);
    }
    return flexible_expr(ck, MAKE(ck->arena, Signal, .variable = signal->memory), place);
}

static bool runs_late(const Wiring *wiring, const Element *source)
{
    return source->kind != ELEMENT_RAIL &&
           wiring->solution->elements[source->index].turn >= wiring->current->turn;
}

static Expr *take(Wiring *wiring, Signal *signal, Place place, const Type *wanted)
{
    Checker *ck = wiring->ck;
    bool is_late = runs_late(wiring, signal->element);
    if (signal->read && (!signal->variable || is_late)) {
        Expr *read = expr_clone(ck->arena, signal->read);
        if (!wanted &&
            (needs_other_operand(ck, read) ||
             (ck->dialect->main_block && wiring->current->element->kind == ELEMENT_BLOCK)))
            return read;
        Solved *reader = turn_to(wiring, signal->element);
        read = check_value(ck, read, wanted);
        turn_to(wiring, reader->element);
        return read;
    }
    if (is_late || wiring->solution->can_skip)
        return remembered(wiring, signal, place, is_late);
    return signal_value(wiring, signal, place);
}

void check_source(Wiring *wiring, const Element *source)
{
    if (!runs_late(wiring, source) ||
        wiring->solution->elements[source->index].loop != wiring->current->loop)
        check_element(wiring, source);
}

static Signal *signal_on(Wiring *wiring, const Wire *wire)
{
    if (!wire->source || wire->source->kind == ELEMENT_UNSUPPORTED)
        return NULL;
    check_source(wiring, wire->source);
    return wire->source->outputs.items[wire->output].signal;
}

Expr *input_value(Wiring *wiring, const Pin *pin, const Type *wanted)
{
    Checker *ck = wiring->ck;
    Expr *value = pin->expression;
    EACH(Wire, wire, pin->wires) {
        Signal *signal = signal_on(wiring, wire);
        Expr *next =
            signal ? take(wiring, signal, pin->place, wanted) : failed_expr(ck, pin->place);
        if (pin->wires.count > 1 && !(wire != pin->wires.items && type_failed(value->type)))
            next = check_as(ck, next, type_of(TYPE_BOOL), "an input with several wires");
        else if (pin->wires.count > 1)
            continue;
        value =
            wire == pin->wires.items ? next : make_operation(ck, pin->place, OP_OR, value, next);
    }
    // A block's arguments are checked with its call, which knows what a bare enumerator means.
    if (!value || !(wanted || pin->modifiers.negated || pin->modifiers.edge))
        return value;
    return apply_modifiers(wiring, check_value(ck, value, wanted), pin->modifiers, pin->place);
}

Expr *input_guard(Wiring *wiring, const Pin *pin)
{
    const Signal *signal = pin->wires.count == 1 ? signal_on(wiring, pin->wires.items) : NULL;
    return signal && signal->ran ? take(wiring, signal->ran, pin->place, NULL) : NULL;
}

const Expr *input_variable(const Pin *pin)
{
    const Wire *wire = pin->wires.items;
    if (pin->modifiers.negated || pin->modifiers.edge || pin->wires.count > 1)
        return NULL;
    if (pin->wires.count == 0)
        return pin->expression;
    if (!wire->source || wire->source->kind == ELEMENT_UNSUPPORTED)
        return NULL;
    const Signal *signal = wire->source->outputs.items[wire->output].signal;
    return signal->variable ? NULL : signal->read;
}

void output_reads(Wiring *wiring, Pin *pin, const Expr *read)
{
    if (pin->modifiers.edge)
        return;
    if (pin->modifiers.negated)
        read = MAKE(wiring->ck->arena, Expr, .kind = EXPR_OPERATION, .place = read->place,
                    .op = OP_NOT, .operation = {expr_clone(wiring->ck->arena, read)});
    pin->signal->read = read;
}

void set_output(Wiring *wiring, Pin *pin, Expr *value)
{
    if (pin->signal->is_used)
        define_signal(wiring, pin->signal,
                      apply_modifiers(wiring, value, pin->modifiers, pin->place));
}

static void store_memory(Wiring *wiring, Signal *signal)
{
    Checker *ck = wiring->ck;
    Place place = signal->element->place;
    Expr *value = signal_value(wiring, signal, place);
    if (type_is(signal->memory->type, ANY_UNTYPED))
        value = settle(ck, value, NULL);
    if (type_is(signal->memory->type, ANY_UNTYPED))
        signal->memory->type = value->type;
    turn_to(wiring, signal->element);
    add_step(wiring, (Step){STEP_STORE, .target = variable_expr(ck, place, signal->memory),
                            .value = coerce(ck, value, signal->memory->type,
                                            "the input that this output is fed back to")});
}

void finish_signals(Wiring *wiring)
{
    EACH(Signal *, signal, wiring->signals)
        if ((*signal)->memory)
            store_memory(wiring, *signal);
    // Last to first, so that what a signal feeds has its say before the default does.
    for (uint32_t turn = wiring->solution->order.count; turn-- > 0;) {
        const Solved *solved = wiring->solution->order.items[turn];
        turn_to(wiring, solved->element);
        for (uint32_t i = solved->steps.count; i-- > 0;) {
            Step *step = solved->steps.items[i];
            if (step->value)
                step->value = settle(wiring->ck, step->value, NULL);
            if (step->value && step->signal && step->kind != STEP_EDGE)
                step->signal->type = signal_variable(wiring, step->value->type)->type;
        }
    }
}
