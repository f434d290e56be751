// Diagrams: what each kind of element does, as steps.
#include "base/limits.h"
#include "check/wiring.h"

static bool has_call(const Expr *expr)
{
    if (expr->kind == EXPR_OPERATION)
        return has_call(expr->operation.left) ||
               (expr->operation.right && has_call(expr->operation.right));
    for (uint32_t i = 0; expr->kind == EXPR_INDEX && i < expr->index.subscripts.count; i++)
        if (has_call(expr->index.subscripts.items[i]))
            return true;
    return expr->kind == EXPR_CALL || (path_base(expr) && has_call(path_base(expr)));
}

static void declare_label(Wiring *wiring, Element *label)
{
    const Element *earlier = map_get(&wiring->labels, label->name->key);
    if (earlier)
        report_duplicate(wiring->ck, (Label){label->name, label->place}, earlier->place);
    else
        map_put(wiring->ck->arena, &wiring->labels, label->name->key, label);
}

// What is known of an element's outputs before any of its inputs is looked at.
static void prepare(Wiring *wiring, Element *element)
{
    Checker *ck = wiring->ck;
    turn_to(wiring, element);
    wiring->current->title = element_title(ck->arena, element);
    if (element->kind == ELEMENT_BLOCK) {
        prepare_block(wiring, element);
        return;
    }
    if (element->kind == ELEMENT_LABEL)
        declare_label(wiring, element);
    EACH(Pin, pin, element->outputs) {
        if (element->kind == ELEMENT_RAIL)
            pin->signal->read = MAKE(ck->arena, Expr, .kind = EXPR_LITERAL, .place = element->place,
                                     .literal = {constant_signed(1), "TRUE", .kind = TYPE_BOOL});
        else if (element->kind == ELEMENT_READ_WRITE ||
                 (element->kind == ELEMENT_READ && !has_call(element->operand)))
            output_reads(wiring, pin, element->operand);
        else if (element->kind != ELEMENT_JUNCTION && element->kind != ELEMENT_READ)
            pin->signal->known = type_of(TYPE_BOOL);
    }
}

static void warn_unconnected(Wiring *wiring, const Element *element)
{
    diag_warning(wiring->ck->diag, element->place, "unconnected",
                 "nothing is wired to this %s, so it does nothing", wiring->current->title);
}

// NULL, with a warning, when the element's input is open.
static Expr *power_into(Wiring *wiring, const Element *element)
{
    const Type *boolean = type_of(TYPE_BOOL);
    Expr *power =
        element->inputs.count ? input_value(wiring, element->inputs.items, boolean) : NULL;
    if (power)
        return hold_value(wiring, coerce(wiring->ck, power, boolean, "the rung"));
    warn_unconnected(wiring, element);
    return NULL;
}

static void pass_power(Wiring *wiring, Element *element, Expr *power)
{
    if (!power)
        power = literal_expr(wiring->ck, element->place, type_of(TYPE_BOOL), constant_signed(0));
    EACH(Pin, pin, element->outputs)
        set_output(wiring, pin, power);
}

static Expr *operand_of(Wiring *wiring, const Element *element)
{
    Checker *ck = wiring->ck;
    if (element->operand)
        return expr_clone(ck->arena, element->operand);
    if (ck->dialect->shared_continuation && !ck->continuation) {
        ck->continuation = MAKE(ck->arena, Variable, .name = name_of(ck->names, "continued"),
                                .place = element->place, .type = type_of(TYPE_BOOL),
                                .section = SECTION_GLOBAL, .hidden = true);
        PUSH(ck->arena, ck->scope->global_list, ck->continuation);
    }
    if (ck->dialect->shared_continuation)
        wiring->continuation = ck->continuation;
    if (!wiring->continuation) {
        // It is off on entry to the block.
        wiring->continuation =
            hidden_variable(ck, ck->context.block, "continued", type_of(TYPE_BOOL));
        if (ck->context.block->actions.count == 0)
            wiring->continuation->home = HOME_FRAME;
    }
    return variable_expr(ck, element->place, wiring->continuation);
}

// A contact that asks the runtime about its operand.
static Expr *sense(Wiring *wiring, const Element *element)
{
    Checker *ck = wiring->ck;
    const Type *boolean = type_of(TYPE_BOOL);
    Expr *operand = operand_of(wiring, element);
    operand = element->instruction->uses_transition
                  ? check_sensed(ck, check_as(ck, operand, boolean, "a contact"),
                                 element->instruction->name)
                  : check_point(ck, operand);
    Step step = {STEP_SENSE, .signal = signal_variable(wiring, boolean), .target = operand};
    add_step(wiring, step);
    return variable_expr(ck, element->place, step.signal);
}

static void check_contact(Wiring *wiring, Element *element)
{
    Checker *ck = wiring->ck;
    Expr *power = power_into(wiring, element);
    Expr *state = element->instruction && element->instruction->function
                      ? sense(wiring, element)
                      : check_as(ck, operand_of(wiring, element), type_of(TYPE_BOOL), "a contact");
    state = apply_modifiers(wiring, state, element->modifiers, element->place);
    if (expr_calls_block(state))
        state = hold_value(wiring, state);
    pass_power(wiring, element,
               power ? make_operation(ck, element->place, OP_AND, power, state) : NULL);
}

static void store(Wiring *wiring, Expr *target, Expr *value, Storage storage, Expr *guard)
{
    Checker *ck = wiring->ck;
    value = storage ? coerce(ck, value, type_of(TYPE_BOOL), "a set or a reset")
                    : coerce_to_target(ck, value, target);
    add_step(wiring, (Step){STEP_STORE, .target = target, .value = value, .guard = guard,
                            .storage = storage});
}

static Expr *boolean_target(Checker *ck, Expr *target)
{
    if (type_same(target->type, type_of(TYPE_BOOL)))
        return target;
    diag_error(ck->diag, target->place, "type",
               "a coil, a set or a reset needs a BOOL, and %s is %s", expr_title(ck, target),
               type_text(ck->arena, target->type));
    return failed_expr(ck, target->place);
}

static void check_coil(Wiring *wiring, Element *element)
{
    Checker *ck = wiring->ck;
    Expr *power = power_into(wiring, element);
    Expr *target = boolean_target(ck, check_target(ck, operand_of(wiring, element)));
    note_coil(ck, element, target);
    pass_power(wiring, element, power);
    if (!power)
        return;
    Expr *value = apply_modifiers(wiring, power, element->modifiers, element->place);
    if (element->instruction && element->instruction->uses_transition)
        add_step(wiring, (Step){STEP_PULSE, .value = value,
                                .target = check_sensed(ck, target, element->instruction->name)});
    else
        store(wiring, target, value, element->modifiers.storage, NULL);
}

static void check_write(Wiring *wiring, Element *element)
{
    Checker *ck = wiring->ck;
    const Pin *pin = element->inputs.items;
    if (wiring->current->is_absorbed)
        return;
    if (pin->wires.count == 0 && !pin->expression) {
        if (element->kind == ELEMENT_WRITE)
            warn_unconnected(wiring, element);
        return;
    }
    Expr *target = check_target(ck, operand_of(wiring, element));
    if (pin->modifiers.storage)
        target = boolean_target(ck, target);
    Expr *value = input_value(wiring, pin, target->type);
    store(wiring, target, value, pin->modifiers.storage, input_guard(wiring, pin));
}

static void check_read(Wiring *wiring, Element *element)
{
    EACH(Pin, pin, element->outputs)
        if (!pin->signal->read && pin->signal->is_used)
            set_output(wiring, pin, check_value(wiring->ck, operand_of(wiring, element), NULL));
}

static void check_junction(Wiring *wiring, Element *element)
{
    Checker *ck = wiring->ck;
    const Pin *in = element->inputs.items;
    Pin *out = element->outputs.items;
    if (in->wires.count == 1 && in->wires.items[0].source)
        check_source(wiring, in->wires.items[0].source);
    const Expr *variable = input_variable(in);
    if (variable && !out->modifiers.edge && !out->signal->memory) {
        output_reads(wiring, out, variable);
        return;
    }
    Expr *value = input_value(wiring, in, NULL);
    if (!value && out->signal->is_used)
        diag_error(ck->diag, element->place, "unconnected", "nothing is wired to this connector");
    set_output(wiring, out, value ? check_value(ck, value, NULL) : failed_expr(ck, element->place));
    Expr *guard = input_guard(wiring, in);
    if (guard) {
        out->signal->ran = new_signal(wiring, element);
        define_signal(wiring, out->signal->ran, guard);
    }
}

static void check_execute(Wiring *wiring, Element *element)
{
    Checker *ck = wiring->ck;
    bool has_enable = element->inputs.count && element->inputs.items[0].wires.count;
    Expr *power = has_enable
                      ? power_into(wiring, element)
                      : literal_expr(ck, element->place, type_of(TYPE_BOOL), constant_signed(1));
    Language language = ck->language;
    ck->language = LANGUAGE_ST;
    check_statements(ck, element->statements);
    ck->language = language;
    add_step(wiring, (Step){STEP_EXECUTE, .guard = power});
    pass_power(wiring, element, power);
}

static const Element *find_label(Wiring *wiring, const Element *jump)
{
    Checker *ck = wiring->ck;
    const Element *label = map_get(&wiring->labels, jump->name->key);
    if (label)
        return label;
    Suggestion suggestion = {.wanted = jump->name};
    if (worth_suggesting(ck->diag))
        EACH(Element *, element, wiring->diagram->elements)
            if ((*element)->kind == ELEMENT_LABEL)
                suggestion_offer(&suggestion, (*element)->name->text);
    diag_error(ck->diag, jump->place, "undeclared", "there is no label '%s' to jump to%s",
               jump->name->text, suggestion_text(ck->arena, &suggestion));
    return NULL;
}

static void check_jump(Wiring *wiring, Element *element)
{
    bool is_return = element->kind == ELEMENT_RETURN;
    const Element *label = is_return ? NULL : find_label(wiring, element);
    if (label)
        check_jump_region(wiring, element, label);
    Expr *power = power_into(wiring, element);
    if (power)
        add_step(wiring,
                 (Step){is_return ? STEP_RETURN : STEP_JUMP, .value = power, .label = label});
    pass_power(wiring, element, power);
}

static void check_kind(Wiring *wiring, Element *element)
{
    switch (element->kind) {
    case ELEMENT_CONTACT:
        check_contact(wiring, element);
        break;
    case ELEMENT_COIL:
        check_coil(wiring, element);
        break;
    case ELEMENT_WRITE:
    case ELEMENT_READ_WRITE:
        check_write(wiring, element);
        check_read(wiring, element);
        break;
    case ELEMENT_READ:
        check_read(wiring, element);
        break;
    case ELEMENT_JUNCTION:
        check_junction(wiring, element);
        break;
    case ELEMENT_BLOCK:
        check_block_element(wiring, element);
        break;
    case ELEMENT_EXECUTE:
        check_execute(wiring, element);
        break;
    case ELEMENT_LABEL:
        add_step(wiring, (Step){STEP_LABEL, .label = element});
        if (element->inputs.count)
            pass_power(wiring, element, power_into(wiring, element));
        break;
    case ELEMENT_FLOW: {
        Expr *power = power_into(wiring, element);
        check_flow(wiring, element, power);
        pass_power(wiring, element, power);
        break;
    }
    case ELEMENT_JUMP:
    case ELEMENT_RETURN:
        check_jump(wiring, element);
        break;
    default:
        break;
    }
}

void check_element(Wiring *wiring, const Element *element)
{
    Solved *solved = &wiring->solution->elements[element->index];
    if (solved->progress != PROGRESS_NONE)
        return;
    solved->progress = PROGRESS_STARTED;
    Solved *previous = turn_to(wiring, element);
    check_kind(wiring, solved->element);
    turn_to(wiring, previous->element);
    solved->progress = PROGRESS_DONE;
}

static void note_reader(Signal *signal, const Element *reader, const Pin *pin)
{
    bool stores = reader->kind == ELEMENT_WRITE || reader->kind == ELEMENT_READ_WRITE;
    bool is_plain = pin->wires.count == 1 && !pin->modifiers.negated && !pin->modifiers.edge &&
                    !pin->modifiers.storage;
    signal->is_used = true;
    signal->readers++;
    if (stores && is_plain && !signal->store)
        signal->store = reader;
}

static void make_signals(Wiring *wiring)
{
    EACH(Element *, element, wiring->diagram->elements)
        EACH(Pin, pin, (*element)->outputs)
            pin->signal = new_signal(wiring, *element);
    EACH(Element *, element, wiring->diagram->elements) {
        EACH(Pin, pin, (*element)->inputs) {
            EACH(Wire, wire, pin->wires)
                if (wire->source && wire->source->kind != ELEMENT_UNSUPPORTED &&
                    (*element)->kind != ELEMENT_END)
                    note_reader(wire->source->outputs.items[wire->output].signal, *element, pin);
        }
    }
}

void check_diagram(Checker *ck, Diagram *diagram)
{
    bool has_relays =
        diagram->kind == DIAGRAM_TEXT || (diagram->kind == DIAGRAM_LD && ck->dialect->main_block);
    if (has_relays)
        classify_ladder_text(ck, diagram);
    Solution *solution = diagram->solution =
        solve_order(ck->arena, diagram, diagram->kind == DIAGRAM_FBD && ck->dialect->main_block);
    if (solution->oversized) {
        diag_error(ck->diag, solution->oversized->place, "limit",
                   "this network has more than %d elements", LIMIT_NETWORK_ELEMENTS);
        return;
    }
    const char *context = ck->diag->context;
    ck->language = diagram->kind == DIAGRAM_FBD ? LANGUAGE_FBD : LANGUAGE_LD;
    Wiring wiring = {ck, diagram, solution,
                     .calls = NEW_ARRAY(ck->arena, Call *, diagram->elements.count)};
    make_signals(&wiring);
    EACH(Element *, element, diagram->elements)
        prepare(&wiring, *element);
    if (has_relays)
        prepare_flow(&wiring);
    EACH(Solved *, solved, solution->order)
        check_element(&wiring, (*solved)->element);
    finish_signals(&wiring);
    ck->diag->context = context;
    ck->language = LANGUAGE_ST;
}
