// The wires of an LD or FBD body, and its networks where the file tells them.
#include "read/plcopen_drawing.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

// In the FBD of CODESYS, the localIds of network n start at n times this.
#define IDS_A_NETWORK UINT64_C(10000000000)

typedef struct {
    Drawing *drawing;
    Reader *reader;
    const Drawn **by_id; // those that have one, in its order
    uint32_t count;
} Wiring;

static int compare_ids(const void *left, const void *right)
{
    const Drawn *a = *(const Drawn *const *)left, *b = *(const Drawn *const *)right;
    return a->id != b->id ? (a->id > b->id) - (a->id < b->id) : (a > b) - (a < b);
}

static void index_ids(Wiring *wiring)
{
    Drawing *drawing = wiring->drawing;
    wiring->by_id = NEW_ARRAY(&wiring->reader->xml.scratch, const Drawn *, drawing->count + 1);
    for (uint32_t i = 0; i < drawing->count; i++)
        if (drawing->drawn[i].has_id)
            wiring->by_id[wiring->count++] = &drawing->drawn[i];
    qsort(wiring->by_id, wiring->count, sizeof *wiring->by_id, compare_ids);
    for (uint32_t i = 1; i < wiring->count; i++) {
        const Drawn *first = wiring->by_id[i - 1], *second = wiring->by_id[i];
        if (first->id != second->id)
            continue;
        drawing_focus(drawing, second);
        plcopen_error(wiring->reader, second->node, "diagram",
                      "its localId is also that of the <%.80s> on line %u", first->node->name,
                      first->node->line);
        drawing->damaged = true;
    }
}

// NULL unless just one element has that id.
static const Drawn *find_id(const Wiring *wiring, uint64_t id)
{
    uint32_t low = 0, high = wiring->count;
    while (low < high) {
        uint32_t middle = low + (high - low) / 2;
        if (wiring->by_id[middle]->id < id)
            low = middle + 1;
        else
            high = middle;
    }
    if (low == wiring->count || (low + 1 < wiring->count && wiring->by_id[low + 1]->id == id))
        return NULL;
    return wiring->by_id[low]->id == id ? wiring->by_id[low] : NULL;
}

// Whether the point of a block's <variable> lies at `end`.
static bool lies_at(Reader *reader, const Element *block, const XmlNode *pin, const XmlNode *end)
{
    const XmlNode *offset = xml_child(xml_child(pin, "connectionPointOut"), "relPosition");
    return offset &&
           block->x + plcopen_decimal(reader, offset, "x") == plcopen_decimal(reader, end, "x") &&
           block->y + plcopen_decimal(reader, offset, "y") == plcopen_decimal(reader, end, "y");
}

// A wire that names no pin comes from the output at which it is drawn, or else from the first.
static uint32_t output_by_position(Reader *reader, const Drawn *source, const XmlNode *connection)
{
    static const char *const lists[] = {"outputVariables", "inOutVariables"};
    const XmlNode *end = NULL;
    EACH_CHILD(position, connection)
        if (xml_is(position, "position"))
            end = position;
    uint32_t index = 0;
    for (size_t i = 0; end && i < COUNT_OF(lists); i++) {
        EACH_CHILD(pin, xml_child(source->node, lists[i])) {
            if (xml_is(pin, "variable") && lies_at(reader, source->element, pin, end))
                return index;
            index += xml_is(pin, "variable");
        }
    }
    return 0;
}

// Where a block's first output branches, CODESYS names the variable at the far end, not the pin.
static bool names_own_variable(Reader *reader, const Drawn *sink, const char *name)
{
    const XmlNode *operand =
        xml_child(sink->node, xml_is(sink->node, "outVariable") ? "expression" : "variable");
    return reader->unit->producer != PRODUCER_OTHER &&
           strcmp(xml_text(&reader->xml, operand).fragment.text, name) == 0;
}

static void report_unknown_output(Reader *reader, const XmlNode *connection, const Drawn *source,
                                  const Name *name)
{
    Suggestion suggestion = {.wanted = name};
    if (worth_suggesting(reader->diag))
        EACH(Pin, pin, source->element->outputs)
            if (pin->name)
                suggestion_offer(&suggestion, pin->name->text);
    plcopen_error(reader, connection, "diagram",
                  "a wire comes from '%s', but block %" PRIu64 " has no such output%s",
                  plcopen_quote(reader, name->text), source->id,
                  suggestion_text(reader->arena, &suggestion));
}

static Wire wire_from_block(Reader *reader, const XmlNode *connection, const Drawn *source,
                            const Drawn *sink)
{
    Element *block = source->element;
    const char *text = xml_attribute(connection, "formalParameter");
    if (!*text)
        return (Wire){block, output_by_position(reader, source, connection)};
    const Name *name = name_of(reader->names, text);
    const Pin *pin = map_get(&source->outputs, name->key);
    if (pin)
        return (Wire){block, (uint32_t)(pin - block->outputs.items)};
    if (names_own_variable(reader, sink, text))
        return (Wire){block, 0};
    report_unknown_output(reader, connection, source, name);
    return (Wire){0};
}

static Wire wire_from(Reader *reader, const XmlNode *connection, const Drawn *source,
                      const Drawn *sink)
{
    Element *element = source->element;
    if (element && element->kind == ELEMENT_UNSUPPORTED)
        return (Wire){0};
    if (!element || !element->outputs.count) {
        plcopen_error(reader, connection, "diagram",
                      "a wire comes from %s %" PRIu64 ", which has no output", source->node->name,
                      source->id);
        return (Wire){0};
    }
    if (element->kind == ELEMENT_BLOCK)
        return wire_from_block(reader, connection, source, sink);
    return (Wire){element, 0};
}

// <connection refLocalId="9" formalParameter="Q"/>
static void add_wire(Wiring *wiring, const XmlNode *connection, const Drawn *sink, Pin *pin)
{
    Reader *reader = wiring->reader;
    plcopen_expect(reader, connection, "refLocalId formalParameter", "position*");
    Wire wire = {0};
    uint64_t id;
    if (plcopen_count(reader, connection, "refLocalId", UINT64_MAX, &id)) {
        const Drawn *source = find_id(wiring, id);
        if (source && source->is_blank)
            return;
        if (source)
            wire = wire_from(reader, connection, source, sink);
        else if (!wiring->drawing->damaged)
            plcopen_error(reader, connection, "diagram",
                          "a wire comes from element %" PRIu64 ", which is not in the diagram", id);
    }
    PUSH(reader->arena, pin->wires, wire);
}

static const Name *connector_key(Reader *reader, const Drawn *drawn)
{
    return name_of(reader->names, xml_attribute(drawn->node, "name"))->key;
}

static void add_connector(Drawing *drawing, Map *connectors, Drawn *drawn)
{
    Reader *reader = drawing->reader;
    const Name *key = connector_key(reader, drawn);
    const Drawn *first = map_get(connectors, key);
    if (!first) {
        map_put(&reader->xml.scratch, connectors, key, drawn);
        return;
    }
    drawing_focus(drawing, drawn);
    plcopen_error(reader, drawn->node, "diagram", "the connector on line %u is also called '%s'",
                  first->node->line, plcopen_quote(reader, xml_attribute(drawn->node, "name")));
}

static void continue_from(Drawing *drawing, const Map *connectors, const Drawn *drawn)
{
    Reader *reader = drawing->reader;
    const Drawn *connector = map_get(connectors, connector_key(reader, drawn));
    Wire wire = {0};
    if (!connector) {
        drawing_focus(drawing, drawn);
        plcopen_error(reader, drawn->node, "diagram", "no connector is called '%s'",
                      plcopen_quote(reader, xml_attribute(drawn->node, "name")));
    } else if (connector->element->kind == ELEMENT_JUNCTION) {
        wire.source = connector->element;
    }
    PUSH(reader->arena, drawn->element->inputs.items->wires, wire);
}

static void join_continuations(Drawing *drawing)
{
    Map connectors = {0};
    Drawn *end = drawing->drawn + drawing->count;
    for (Drawn *drawn = drawing->drawn; drawn < end; drawn++)
        if (xml_is(drawn->node, "connector") && *xml_attribute(drawn->node, "name"))
            add_connector(drawing, &connectors, drawn);
    for (const Drawn *drawn = drawing->drawn; drawn < end; drawn++)
        if (xml_is(drawn->node, "continuation") && drawn->element->kind == ELEMENT_JUNCTION)
            continue_from(drawing, &connectors, drawn);
}

// The junction that is all that feeds this junction, or NULL.
static const Element *sole_junction_before(const Element *element)
{
    if (element->kind != ELEMENT_JUNCTION || element->inputs.items->wires.count != 1)
        return NULL;
    const Element *source = element->inputs.items->wires.items->source;
    return source && source->kind == ELEMENT_JUNCTION ? source : NULL;
}

// A ring of nothing but connectors would carry zero for ever.
static void refuse_rings(Drawing *drawing)
{
    Reader *reader = drawing->reader;
    const Drawn **reached_from =
        NEW_ARRAY(&reader->xml.scratch, const Drawn *, drawing->diagram->elements.count);
    for (const Drawn *drawn = drawing->drawn; drawn < drawing->drawn + drawing->count; drawn++) {
        const Element *at = drawn->element;
        for (; at && !reached_from[at->index]; at = sole_junction_before(at))
            reached_from[at->index] = drawn;
        if (at && reached_from[at->index] == drawn) {
            drawing_focus(drawing, drawn);
            plcopen_error(reader, drawn->node, "diagram",
                          "this comes from a connector that is fed only by itself");
        }
    }
}

void drawing_connect(Drawing *drawing)
{
    Wiring wiring = {.drawing = drawing, .reader = drawing->reader};
    index_ids(&wiring);
    EACH(Socket, socket, drawing->sockets) {
        drawing_focus(drawing, socket->sink);
        Pin *pin = &socket->sink->element->inputs.items[socket->pin];
        EACH_CHILD(connection, socket->point)
            if (xml_is(connection, "connection"))
                add_wire(&wiring, connection, socket->sink, pin);
    }
    join_continuations(drawing);
    refuse_rings(drawing);
}

// In CFC each wire goes through a connector with no name.
static const Element *first_source(const Element *element)
{
    const Pin *pin = element->inputs.items;
    return element->inputs.count && pin->wires.count ? pin->wires.items[0].source : NULL;
}

// An export does not say whether its editor goes by the numbers or by data flow. A function has no
// output of the call before, so there numbers against a wire can only mean the latter.
void drawing_check_numbers(Drawing *drawing)
{
    for (const Drawn *drawn = drawing->drawn; drawn < drawing->drawn + drawing->count; drawn++) {
        const Element *store = drawn->element;
        if (!store || store->kind != ELEMENT_WRITE || !store->order)
            continue;
        const Element *source = first_source(store);
        if (source && source->kind == ELEMENT_JUNCTION)
            source = first_source(source);
        if (!source || source->kind != ELEMENT_BLOCK || source->order <= store->order)
            continue;
        if (drawing->reader->in_function) {
            EACH(Element *, element, drawing->diagram->elements)
                (*element)->order = 0;
            return;
        }
        drawing_focus(drawing, drawn);
        diag_warning(
            drawing->reader->diag, store->place, "stale-export",
            "it is numbered before its block, so it gets the output of the call before; "
            "if the editor orders by data flow, choose the explicit order and export again");
    }
}

static bool is_rail(const Element *element)
{
    return element->kind == ELEMENT_RAIL || element->kind == ELEMENT_END;
}

// The LD of CODESYS: a title starts each rung, but its comment and its label may stand before it.
static bool number_by_titles(Drawing *drawing)
{
    uint32_t rung = 0;
    bool has_logic = false;
    for (const Drawn *drawn = drawing->drawn; drawn < drawing->drawn + drawing->count; drawn++) {
        Element *element = drawn->element;
        if (drawn->is_title) {
            rung++;
            has_logic = false;
        } else if (element) {
            bool is_label = element->kind == ELEMENT_LABEL;
            bool leads = element->kind == ELEMENT_COMMENT || (is_label && has_logic);
            element->rung = rung + (leads || rung == 0);
            has_logic |= !leads && !is_label;
        }
    }
    return rung > 0;
}

static bool number_by_ids(const Diagram *diagram)
{
    EACH(Element *, element, diagram->elements) {
        (*element)->rung = (uint32_t)((*element)->id / IDS_A_NETWORK);
        if ((*element)->rung == 0)
            return false;
    }
    return true;
}

// Each rung has a left rail of its own, and follows it in the file. A label is of the rung below.
static bool number_by_rails(const Diagram *diagram)
{
    uint32_t rung = 0;
    bool has_logic = false;
    EACH(Element *, each, diagram->elements) {
        Element *element = *each;
        if (element->kind == ELEMENT_RAIL) {
            rung++;
            has_logic = false;
        }
        element->rung = rung + (rung == 0 || (element->kind == ELEMENT_LABEL && has_logic));
        has_logic |= element->inputs.count > 0;
        EACH(Pin, pin, element->inputs)
            EACH(Wire, wire, pin->wires)
                if (wire->source && wire->source->kind == ELEMENT_RAIL &&
                    wire->source->rung != element->rung)
                    return false;
    }
    return rung > 1;
}

static bool wires_stay_in_rungs(const Diagram *diagram)
{
    EACH(Element *, element, diagram->elements)
        EACH(Pin, pin, (*element)->inputs)
            EACH(Wire, wire, pin->wires)
                if (wire->source && !is_rail(wire->source) && !is_rail(*element) &&
                    wire->source->rung != (*element)->rung)
                    return false;
    return true;
}

void drawing_number_rungs(Drawing *drawing)
{
    Diagram *diagram = drawing->diagram;
    bool told = number_by_titles(drawing) || number_by_ids(diagram) || number_by_rails(diagram);
    if (!told || !wires_stay_in_rungs(diagram))
        EACH(Element *, element, diagram->elements)
            (*element)->rung = 0;
}
