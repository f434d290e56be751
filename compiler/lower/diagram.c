// A solved diagram, step by step. Each signal is a temporary, which a later pass folds away.
#include "check/solution.h"
#include "lower/lowering.h"

// What happens when its network has run.
typedef struct {
    IrExpr *condition;
    const Step *step;
} Jump;

typedef struct {
    LoopBody rest;
    Lowering *lw;
    const Diagram *diagram;
    uint32_t turn, networks; // how far it has got
    uint32_t *labels;        // by element; 0 unless something jumps there
    Vec(Jump) jumps;         // of the network that is running
} Running;

IrExpr *detect_edge(Lowering *lw, IrExpr *now, Variable *memory, Edge edge)
{
    Arena *arena = lw->arena;
    IrExpr *before = variable_place(lw, memory);
    now = hold(lw, now);
    IrExpr *high = edge == EDGE_RISING ? now : before, *low = edge == EDGE_RISING ? before : now;
    IrExpr *pulse =
        hold(lw, ir_operation(arena, OP_AND, high, ir_operation(arena, OP_NOT, low, NULL)));
    assign(lw, before, now);
    return pulse;
}

static void set_signal(Lowering *lw, Variable *signal, IrExpr *value)
{
    if (signal->type->kind == TYPE_BOOL)
        value = and_sound(lw, value);
    map_put(lw->arena, &lw->known, signal, keep(lw, convert(lw, value, signal->type)));
}

static void lower_store(Lowering *lw, const Step *step)
{
    IrList *outer = step->guard ? begin_when(lw, lower_value(lw, step->guard)) : lw->at.list;
    IrExpr *value = lower_value(lw, step->value);
    Mark before = mark(lw);
    bool is_plain = step->target->kind == EXPR_NAME && !path_image_root(step->target);
    if (step->storage && !is_plain) {
        begin_when(lw, value);
        value = ir_bool(lw->arena, step->storage == STORAGE_SET);
        before = mark(lw);
    }
    IrExpr *place = lower_target(lw, step->target);
    value = keep_since(lw, value, before);
    // A rung has no branches to mispredict.
    if (step->storage == STORAGE_SET && is_plain)
        value = ir_operation(lw->arena, OP_OR, place, value);
    else if (step->storage == STORAGE_RESET && is_plain)
        value =
            ir_operation(lw->arena, OP_AND, place, ir_operation(lw->arena, OP_NOT, value, NULL));
    assign_if_sound(lw, place, value);
    enter_list(lw, outer);
}

static void lower_block_call(Lowering *lw, const Step *step)
{
    EACH(Variable *, output, step->outputs) {
        (*output)->number = ++lw->at.routine->temporaries;
        (*output)->written = true;
        define_variable(lw, *output, NULL);
    }
    IrExpr *result = step->value->kind == EXPR_CALL ? lower_call(lw, step->value, NULL)
                                                    : lower_value(lw, step->value);
    if (step->signal)
        set_signal(lw, step->signal, result);
}

static void lower_sense(Lowering *lw, const Instruction *instruction, const Step *step)
{
    IrExpr *operand = instruction->uses_transition
                          ? special_operand(lw, IR_ADDRESS, lower_place(lw, step->target, false))
                          : lower_named_operand(lw, OPERAND_POINT, step->target);
    set_signal(lw, step->signal,
               IR_CALLING(lw->arena, instruction->function, type_of(TYPE_BOOL), operand));
}

static void lower_pulse(Lowering *lw, const Instruction *instruction, const Step *step)
{
    IrExpr *power = lower_value(lw, step->value), *place = lower_place(lw, step->target, false);
    IrList *outer = begin_if_sound(lw);
    add_effect(lw, IR_CALLING(lw->arena, instruction->function, type_of(TYPE_VOID),
                              special_operand(lw, IR_ADDRESS, place), power));
    keep_forces(lw, place);
    enter_list(lw, outer);
}

// What a step takes from the rung is a wire, so working it out again changes nothing.
static void cover_output(Lowering *lw, const Element *element, const Step *step)
{
    bool is_coil =
        (step->kind == STEP_STORE || step->kind == STEP_PULSE) && element->kind == ELEMENT_COIL;
    bool calls = step->kind == STEP_CALL && step->value->kind == EXPR_CALL;
    const Expr *power = is_coil || step->kind == STEP_JUMP || step->kind == STEP_RETURN
                            ? step->value
                        : calls ? step->value->call.resolved->enable
                                : NULL;
    bool is_negated = power && power->kind == EXPR_OPERATION && power->op == OP_NOT;
    if (is_negated)
        power = power->operation.left;
    if (power && power->kind == EXPR_NAME && power->type->kind == TYPE_BOOL) {
        IrExpr *value = lower_value(lw, power);
        if (value->kind != IR_CONSTANT)
            cover_power(lw, element, value);
    }
}

static void lower_step(Running *running, const Element *element, const Step *step)
{
    Lowering *lw = running->lw;
    begin_attempt(lw);
    if (lw->covers)
        cover_output(lw, element, step);
    switch (step->kind) {
    case STEP_SENSE:
        lower_sense(lw, element->instruction, step);
        break;
    case STEP_PULSE:
        lower_pulse(lw, element->instruction, step);
        break;
    case STEP_SIGNAL:
        set_signal(lw, step->signal, lower_value(lw, step->value));
        break;
    case STEP_EDGE:
        set_signal(
            lw, step->signal,
            detect_edge(lw, and_sound(lw, lower_value(lw, step->value)), step->memory, step->edge));
        break;
    case STEP_STORE:
        lower_store(lw, step);
        break;
    case STEP_CALL:
        lower_block_call(lw, step);
        break;
    case STEP_EXECUTE: {
        IrList *outer = begin_when(lw, lower_value(lw, step->guard));
        lower_statements(lw, element->statements);
        enter_list(lw, outer);
        break;
    }
    case STEP_LABEL:
        add_label(lw, running->labels[element->index]);
        break;
    case STEP_LOOP_END:
        break;
    default: {
        Jump jump = {hold(lw, lower_value(lw, step->value)), step};
        PUSH(lw->arena, running->jumps, jump);
    }
    }
}

static void take_jump(Running *running, const Step *step)
{
    Lowering *lw = running->lw;
    if (step->kind == STEP_LOOP) {
        begin_attempt(lw);
        lower_for(lw, step->loop, &running->rest);
    } else if (step->kind == STEP_LOOP_EXIT) {
        lower_exit(lw);
    } else if (step->kind == STEP_RETURN) {
        add_goto(lw, &lw->at.end_label);
    } else {
        // It may go back, so what has run is charged first.
        spend(lw, 0);
        add_goto(lw, &running->labels[step->label->index]);
    }
}

static void finish_network(Running *running)
{
    Lowering *lw = running->lw;
    uint32_t work = lw->at.work, count = running->jumps.count;
    const Jump *jumps = running->jumps.items;
    running->jumps.items = NULL;
    running->jumps.count = running->jumps.capacity = 0;
    // A loop takes the rungs after it, so it comes last.
    for (int loops = 0; loops <= 1; loops++) {
        for (const Jump *jump = jumps; count && jump < jumps + count; jump++) {
            if ((jump->step->kind == STEP_LOOP) != loops)
                continue;
            IrList *outer = begin_when(lw, jump->condition);
            take_jump(running, jump->step);
            enter_list(lw, outer);
            lw->at.work = work;
        }
    }
    spend_now_and_then(lw);
}

// In ladder text a rung is placed at its rail.
static void cover_network(Running *running, const Solved *first)
{
    const Diagram *diagram = running->diagram;
    Element *const *element = &diagram->elements.items[first->element->index];
    while (diagram->kind == DIAGRAM_TEXT && (*element)->index > 0 &&
           (*element)->kind != ELEMENT_RAIL)
        element--;
    cover(running->lw, COVER_RUNG, (*element)->place, (*element)->index);
}

// Returns false after the end of a loop.
static bool lower_network(Running *running)
{
    Lowering *lw = running->lw;
    const Solution *solution = running->diagram->solution;
    uint32_t network = solution->order.items[running->turn]->network;
    bool is_noted = false, goes_on = true;
    for (; running->turn < solution->order.count; running->turn++) {
        const Solved *solved = solution->order.items[running->turn];
        if (solved->network != network)
            break;
        if (solved->steps.count == 0)
            continue;
        move_to(lw, solved->element->place);
        lw->at.origin->element = solved;
        if (!is_noted)
            add(lw,
                (IrStmt){IR_NOTE, .text = arena_printf(
                                      lw->arena, "%s %u",
                                      running->diagram->kind == DIAGRAM_FBD ? "network" : "rung",
                                      ++running->networks)});
        if (!is_noted)
            cover_network(running, solved);
        is_noted = true;
        lw->at.work++;
        EACH(Step *, step, solved->steps) {
            lower_step(running, solved->element, *step);
            goes_on &= (*step)->kind != STEP_LOOP_END;
        }
    }
    finish_network(running);
    return goes_on;
}

static void lower_networks(Lowering *lw, LoopBody *rest)
{
    Running *running = (Running *)rest;
    IrExpr *outer = lw->at.sound;
    while (running->turn < running->diagram->solution->order.count && lower_network(running))
        continue;
    lw->at.sound = outer;
}

void lower_diagram(Lowering *lw, const Diagram *diagram)
{
    Running running = {{lower_networks},
                       lw,
                       diagram,
                       .labels = NEW_ARRAY(lw->arena, uint32_t, diagram->elements.count)};
    EACH(Solved *, solved, diagram->solution->order) {
        EACH(Step *, step, (*solved)->steps)
            if ((*step)->kind == STEP_JUMP && !running.labels[(*step)->label->index])
                running.labels[(*step)->label->index] = new_label(lw);
    }
    lower_networks(lw, &running.rest);
}
