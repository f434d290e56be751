// The solve order. Networks run from the top. In one, each end is taken in turn from the top, and
// all that feeds it runs first; a variable on an output is stored as soon as it can be. Elements
// that the file numbers run by their numbers.
#include "base/graph.h"
#include "base/limits.h"
#include "check/solution.h"

#include <stdlib.h>

typedef struct {
    uint32_t joined;     // towards the representative of its network
    ElementVec readers;  // the elements that it feeds
    uint32_t open_wires; // into it, whose sources have not run
    bool feeds;          // something waits for it
    bool reached;
} Node;

typedef struct {
    ElementVec elements;
    uint32_t last_number;
} Network;

typedef struct {
    Arena *arena;
    const Diagram *diagram;
    Solution *solution;
    Node *nodes;
    Vec(Network *) networks;
    ElementVec numbered;
    uint32_t next_numbered;
    uint32_t network;
} Solver;

static bool takes_part(const Element *element)
{
    return element && element->kind != ELEMENT_RAIL && element->kind != ELEMENT_END &&
           element->kind != ELEMENT_COMMENT;
}

static bool is_numbered(const Element *element)
{
    return element->order > 0 && element->kind != ELEMENT_READ && element->kind != ELEMENT_JUNCTION;
}

static bool changes_flow(const Element *element)
{
    return element->kind == ELEMENT_LABEL || element->kind == ELEMENT_JUMP ||
           element->kind == ELEMENT_RETURN || element->kind == ELEMENT_FLOW;
}

// A loop is broken at a variable where it has one: what that feeds reads its old value.
static bool breaks_at_variable(const Solution *solution, const Element *source,
                               const Element *target)
{
    return source->kind == ELEMENT_READ_WRITE &&
           (solution->by_scan ||
            solution->elements[source->index].loop == solution->elements[target->index].loop);
}

static int compare_numbers(double a, double b)
{
    return (a > b) - (a < b);
}

// From the top, then from the left. A file with no positions has them all alike.
static int compare_places(const Element *a, const Element *b)
{
    int order = compare_numbers(a->rung, b->rung);
    if (!order)
        order = compare_numbers(a->y, b->y);
    if (!order && (a->rung || a->y != 0))
        order = (b->kind == ELEMENT_LABEL) - (a->kind == ELEMENT_LABEL);
    if (!order)
        order = compare_numbers(a->x, b->x);
    return order ? order : compare_numbers(a->index, b->index);
}

static int by_place(const void *a, const void *b)
{
    return compare_places(*(Element *const *)a, *(Element *const *)b);
}

static int by_number(const void *left, const void *right)
{
    const Element *a = *(Element *const *)left, *b = *(Element *const *)right;
    return a->order != b->order ? compare_numbers(a->order, b->order) : compare_places(a, b);
}

static void sort(ElementVec elements, int (*compare)(const void *, const void *))
{
    if (elements.count > 1)
        qsort(elements.items, elements.count, sizeof(Element *), compare);
}

static uint32_t representative(Solver *solver, uint32_t index)
{
    Node *nodes = solver->nodes;
    while (nodes[index].joined != index)
        index = nodes[index].joined = nodes[nodes[index].joined].joined;
    return index;
}

static void join(Solver *solver, const Element *a, const Element *b)
{
    solver->nodes[representative(solver, a->index)].joined = representative(solver, b->index);
}

static void find_loops(Solver *solver, ElementVec placed)
{
    uint32_t count = solver->diagram->elements.count;
    NodeVec *successors = NEW_ARRAY(solver->arena, NodeVec, count);
    EACH(Element *, target, placed) {
        EACH(Pin, pin, (*target)->inputs) {
            EACH(Wire, wire, pin->wires) {
                if (!takes_part(wire->source))
                    continue;
                PUSH(solver->arena, successors[wire->source->index], (*target)->index);
                PUSH(solver->arena, solver->nodes[wire->source->index].readers, *target);
                solver->nodes[(*target)->index].open_wires += wire->source->kind != ELEMENT_READ;
                join(solver, wire->source, *target);
            }
        }
    }
    const uint32_t *loops = graph_components(solver->arena, successors, count, NULL);
    for (uint32_t i = 0; i < count; i++)
        solver->solution->elements[i].loop = loops[i];
}

static void find_networks(Solver *solver, ElementVec placed)
{
    for (uint32_t i = 1; i < placed.count; i++)
        if (placed.items[i]->rung && placed.items[i]->rung == placed.items[i - 1]->rung)
            join(solver, placed.items[i], placed.items[i - 1]);
    Network **networks = NEW_ARRAY(solver->arena, Network *, solver->diagram->elements.count);
    EACH(Element *, each, placed) {
        Element *element = *each;
        Node *node = &solver->nodes[element->index];
        Network **network = &networks[representative(solver, element->index)];
        if (!*network) {
            *network = NEW(solver->arena, Network);
            PUSH(solver->arena, solver->networks, *network);
        }
        PUSH(solver->arena, (*network)->elements, element);
        EACH(Element *, reader, node->readers)
            node->feeds |= !breaks_at_variable(solver->solution, element, *reader);
        if (is_numbered(element)) {
            PUSH(solver->arena, solver->numbered, element);
            if (element->order > (*network)->last_number)
                (*network)->last_number = element->order;
        }
    }
    sort(solver->numbered, by_number);
}

static void append(Solver *solver, const Element *element)
{
    Solved *solved = &solver->solution->elements[element->index];
    solved->network = solver->network;
    solved->turn = solver->solution->order.count;
    PUSH(solver->arena, solver->solution->order, solved);
}

static void run(Solver *solver, const Element *element);

static void run_feeders(Solver *solver, const Element *element, const Pin *pin)
{
    ElementVec sources = {0};
    EACH(Wire, wire, pin->wires)
        if (takes_part(wire->source) && !is_numbered(wire->source) &&
            !breaks_at_variable(solver->solution, wire->source, element))
            PUSH(solver->arena, sources, wire->source);
    sort(sources, by_place);
    EACH(Element *, source, sources)
        run(solver, *source);
}

static void run_stores(Solver *solver, const Element *source)
{
    EACH(Element *, each, solver->nodes[source->index].readers) {
        const Element *reader = *each;
        bool stores = reader->kind == ELEMENT_WRITE || reader->kind == ELEMENT_READ_WRITE ||
                      reader->kind == ELEMENT_JUNCTION;
        if (--solver->nodes[reader->index].open_wires == 0 && stores && !is_numbered(reader))
            run(solver, reader);
    }
}

static void run(Solver *solver, const Element *element)
{
    Node *node = &solver->nodes[element->index];
    if (node->reached)
        return;
    node->reached = true;
    EACH(Pin, pin, element->inputs)
        run_feeders(solver, element, pin);
    append(solver, element);
    if (element->kind != ELEMENT_READ)
        run_stores(solver, element);
}

static void run_numbered(Solver *solver, uint32_t last_number)
{
    const Element *previous = NULL;
    for (; solver->next_numbered < solver->numbered.count; solver->next_numbered++) {
        const Element *element = solver->numbered.items[solver->next_numbered];
        if (element->order > last_number)
            return;
        if (previous && (changes_flow(previous) || representative(solver, previous->index) !=
                                                       representative(solver, element->index)))
            solver->network++;
        run(solver, element);
        previous = element;
    }
}

// What feeds it goes first, so that a store takes its turn among the others of its block.
static void run_end(Solver *solver, const Element *end)
{
    EACH(Pin, pin, end->inputs)
        run_feeders(solver, end, pin);
    run(solver, end);
}

static void run_network(Solver *solver, const Network *network)
{
    solver->network++;
    run_numbered(solver, network->last_number);
    EACH(Element *, element, network->elements)
        if (!solver->nodes[(*element)->index].feeds)
            run_end(solver, *element);
    EACH(Element *, element, network->elements)
        run(solver, *element);
}

static void run_drawing(Solver *solver, ElementVec placed)
{
    bool has_label = false, flows_by_place = false;
    EACH(Element *, element, placed) {
        has_label |= (*element)->kind == ELEMENT_LABEL;
        flows_by_place |= changes_flow(*element) && !is_numbered(*element);
    }
    solver->solution->can_skip = has_label && solver->numbered.count > 0;
    // What has a number goes first, as in Beremiz, unless a jump must keep its place among it.
    if (!flows_by_place && solver->numbered.count) {
        solver->network++;
        run_numbered(solver, UINT32_MAX);
    }
    EACH(Network *, network, solver->networks)
        run_network(solver, *network);
}

static void run_scan(Solver *solver, ElementVec placed)
{
    solver->network = 1;
    EACH(Element *, element, placed) {
        // A variable goes with the block that it is wired to, if there is one.
        ElementKind kind = (*element)->kind;
        bool waits =
            (kind == ELEMENT_WRITE || kind == ELEMENT_READ_WRITE || kind == ELEMENT_JUNCTION) &&
            solver->nodes[(*element)->index].open_wires;
        if (kind != ELEMENT_READ && !waits)
            run(solver, *element);
    }
    EACH(Element *, element, placed)
        run(solver, *element);
}

static void find_late_wires(Solver *solver)
{
    Solution *solution = solver->solution;
    EACH(Solved *, target, solution->order) {
        EACH(Pin, pin, (*target)->element->inputs) {
            EACH(Wire, wire, pin->wires) {
                if (takes_part(wire->source) &&
                    solution->elements[wire->source->index].turn >= (*target)->turn)
                    PUSH(solver->arena, solution->late_wires,
                         ((LateWire){wire->source, (*target)->element,
                                     wire->source->kind == ELEMENT_READ_WRITE}));
            }
        }
    }
}

static const Element *oversized(const Solver *solver)
{
    EACH(Network *, network, solver->networks)
        if ((*network)->elements.count > LIMIT_NETWORK_ELEMENTS)
            return (*network)->elements.items[0];
    return NULL;
}

Solution *solve_order(Arena *arena, const Diagram *diagram, bool by_scan)
{
    uint32_t count = diagram->elements.count;
    Solution *solution =
        MAKE(arena, Solution, .elements = NEW_ARRAY(arena, Solved, count), .by_scan = by_scan);
    Solver solver = {arena, diagram, solution, .nodes = NEW_ARRAY(arena, Node, count)};
    ElementVec placed = {0};
    for (uint32_t i = 0; i < count; i++) {
        Element *element = diagram->elements.items[i];
        solution->elements[i].element = element;
        solver.nodes[i].joined = i;
        if (!diagram->has_positions)
            element->x = element->y = 0;
        if (by_scan)
            element->order = 0;
        if (takes_part(element))
            PUSH(arena, placed, element);
    }
    if (diagram->kind != DIAGRAM_TEXT)
        sort(placed, by_place);
    find_loops(&solver, placed);
    find_networks(&solver, placed);
    solution->oversized = oversized(&solver);
    if (solution->oversized)
        return solution;
    if (by_scan)
        run_scan(&solver, placed);
    else if (diagram->kind != DIAGRAM_TEXT)
        run_drawing(&solver, placed);
    for (uint32_t i = 0; diagram->kind == DIAGRAM_TEXT && i < placed.count; i++) {
        solver.network = placed.items[i]->rung;
        append(&solver, placed.items[i]);
    }
    find_late_wires(&solver);
    return solution;
}
