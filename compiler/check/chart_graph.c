// From a chart's links to the steps before and after each transition.
#include "check/chart_sequence.h"

#include <stdlib.h>

typedef struct {
    Checker *ck;
    Sequence *sequence;
    Map made;    // node to its Step or its Transition
    Map visited; // node to the one that the latest search through it set out from
    bool has_lost_name;
} Tracer;

static void refuse(Tracer *tracer, Place place, const char *message)
{
    if (!tracer->sequence->chart->damaged)
        diag_error(tracer->ck->diag, place, "chart", "%s", message);
}

static bool is_step(const ChartNode *node)
{
    return node->kind == NODE_STEP || node->kind == NODE_MACRO;
}

static void add_step(Tracer *tracer, ChartNode *node, bool is_inner)
{
    Checker *ck = tracer->ck;
    Sequence *sequence = tracer->sequence;
    Step *step = MAKE(ck->arena, Step, node, sequence->steps.count,
                      .is_initial = node->is_initial && !is_inner);
    PUSH(ck->arena, sequence->steps, step);
    map_put(ck->arena, &tracer->made, node, step);
    if (!node->label.name)
        return;
    const Step *earlier = map_get(&sequence->steps_by_name, node->label.name->key);
    if (earlier)
        report_duplicate(ck, node->label, earlier->node->label.place);
    else
        map_put(ck->arena, &sequence->steps_by_name, node->label.name->key, step);
}

static void add_nodes(Tracer *tracer, const Chart *chart, bool is_inner)
{
    Sequence *sequence = tracer->sequence;
    sequence->chart->damaged |= chart->damaged;
    EACH(ChartNode *, each, chart->nodes) {
        ChartNode *node = *each;
        if (is_step(node))
            add_step(tracer, node, is_inner);
        if (node->kind == NODE_MACRO && node->inner)
            add_nodes(tracer, node->inner, true);
        if (node->kind == NODE_TRANSITION) {
            Transition *transition =
                MAKE(tracer->ck->arena, Transition, node, .index = sequence->transitions.count);
            PUSH(tracer->ck->arena, sequence->transitions, transition);
            map_put(tracer->ck->arena, &tracer->made, node, transition);
        }
    }
}

static void add_named(Tracer *tracer, StepVec *steps, LabelVec names)
{
    Checker *ck = tracer->ck;
    Sequence *sequence = tracer->sequence;
    EACH(Label, label, names) {
        Step *step = map_get(&sequence->steps_by_name, label->name->key);
        if (step) {
            PUSH(ck->arena, *steps, step);
            continue;
        }
        Suggestion suggestion = {.wanted = label->name};
        if (worth_suggesting(ck->diag))
            EACH(Step *, other, sequence->steps)
                if ((*other)->node->label.name)
                    suggestion_offer(&suggestion, (*other)->node->label.name->text);
        if (!sequence->chart->damaged)
            diag_error(ck->diag, label->place, "undeclared", "this chart has no step '%s'%s",
                       label->name->text, suggestion_text(ck->arena, &suggestion));
        tracer->has_lost_name = true;
    }
}

// A link from `origin` has led to a step, a jump or a transition.
static void arrive(Tracer *tracer, const ChartNode *origin, const ChartNode *end, bool is_parallel)
{
    Arena *arena = tracer->ck->arena;
    bool leaves_step = is_step(origin);
    if (leaves_step != (end->kind == NODE_TRANSITION)) {
        refuse(tracer, end->label.place,
               leaves_step ? "a step leads here with no transition between them"
                           : "this transition follows another, with no step between them");
        return;
    }
    Transition *transition = map_get(&tracer->made, leaves_step ? end : origin);
    transition->joins |= leaves_step && is_parallel;
    transition->forks |= !leaves_step && is_parallel;
    if (leaves_step)
        PUSH(arena, transition->sources, map_get(&tracer->made, origin));
    else if (end->kind == NODE_JUMP)
        add_named(tracer, &transition->targets, end->targets);
    else
        PUSH(arena, transition->targets, map_get(&tracer->made, end));
}

static void follow_links(Tracer *tracer, ChartNode *origin)
{
    typedef struct {
        const ChartNode *node;
        bool is_parallel;
    } Path;
    Arena *arena = tracer->ck->arena;
    Vec(Path) paths = {0};
    PUSH(arena, paths, ((Path){origin, false}));
    while (paths.count) {
        Path path = paths.items[--paths.count];
        EACH(ChartNode *, each, path.node->next) {
            const ChartNode *node = *each;
            if (map_get(&tracer->visited, node) == origin)
                continue;
            map_put(arena, &tracer->visited, node, origin);
            if (node->kind == NODE_SELECTION || node->kind == NODE_SIMULTANEOUS)
                PUSH(arena, paths,
                     ((Path){node, path.is_parallel || node->kind == NODE_SIMULTANEOUS}));
            else
                arrive(tracer, origin, node, path.is_parallel);
        }
    }
}

static void check_ends(Tracer *tracer, Transition *transition)
{
    Place place = transition->node->label.place;
    if ((transition->sources.count > 1 && !transition->joins) ||
        (transition->targets.count > 1 && !transition->forks))
        refuse(tracer, place, "only a simultaneous branch can join a transition to several steps");
    add_named(tracer, &transition->sources, transition->node->sources);
    add_named(tracer, &transition->targets, transition->node->targets);
    if (!transition->sources.count && !transition->node->sources.count)
        refuse(tracer, place, "no step leads to this transition");
    else if (!transition->targets.count && !tracer->has_lost_name)
        refuse(tracer, place, "this transition leads to no step");
    EACH(Step *, step, transition->sources)
        (*step)->has_exit = true;
    EACH(Step *, step, transition->targets)
        (*step)->has_entrance = true;
}

static void find_macro_ends(Tracer *tracer, Step *macro)
{
    uint32_t firsts = 0, lasts = 0;
    Step *marked = NULL;
    ChartNodeVec nodes = macro->node->inner ? macro->node->inner->nodes : (ChartNodeVec){0};
    EACH(ChartNode *, node, nodes) {
        Step *step = is_step(*node) ? map_get(&tracer->made, *node) : NULL;
        if (step && (*node)->is_initial)
            marked = step;
        if (step && !step->has_entrance && firsts++ == 0)
            macro->first = step;
        if (step && !step->has_exit && lasts++ == 0)
            macro->last = step;
        if (step && !macro->first) // a loop may lead back to it
            macro->first = step;
    }
    macro->first = marked ? marked : macro->first;
    if (!macro->first || (firsts > 1 && !marked) || lasts != 1)
        refuse(
            tracer, macro->node->label.place,
            "a macro step must hold one first step, and one last step that no transition leaves");
}

// Adds what is entered, or left, along with each macro step.
static void open_macros(Arena *arena, StepVec *steps, bool entered)
{
    for (uint32_t i = 0; i < steps->count; i++) {
        Step *inner = entered ? steps->items[i]->first : steps->items[i]->last;
        if (inner)
            PUSH(arena, *steps, inner);
    }
}

static int compare_transitions(const void *left, const void *right)
{
    const Transition *a = *(Transition *const *)left, *b = *(Transition *const *)right;
    if (a->node->has_priority != b->node->has_priority)
        return a->node->has_priority ? -1 : 1;
    if (a->node->priority != b->node->priority)
        return a->node->priority < b->node->priority ? -1 : 1;
    if (a->node->x < b->node->x || a->node->x > b->node->x)
        return a->node->x < b->node->x ? -1 : 1;
    return a->index < b->index ? -1 : a->index > b->index;
}

void trace_chart(Checker *ck, Sequence *sequence)
{
    Tracer tracer = {ck, .sequence = sequence};
    add_nodes(&tracer, sequence->chart, false);
    EACH(Step *, step, sequence->steps)
        follow_links(&tracer, (*step)->node);
    EACH(Transition *, transition, sequence->transitions)
        follow_links(&tracer, (*transition)->node);
    EACH(Transition *, transition, sequence->transitions)
        check_ends(&tracer, *transition);

    bool has_initial = false;
    EACH(Step *, step, sequence->steps) {
        if ((*step)->node->kind == NODE_MACRO)
            find_macro_ends(&tracer, *step);
        if ((*step)->is_initial && (*step)->first)
            (*step)->first->is_initial = true;
        has_initial |= (*step)->is_initial;
    }
    if (!has_initial && sequence->steps.count)
        refuse(&tracer, sequence->chart->place, "this chart has no initial step");
    EACH(Transition *, transition, sequence->transitions) {
        open_macros(ck->arena, &(*transition)->sources, false);
        open_macros(ck->arena, &(*transition)->targets, true);
    }
    if (sequence->transitions.count)
        qsort(sequence->transitions.items, sequence->transitions.count, sizeof(Transition *),
              compare_transitions);
}
