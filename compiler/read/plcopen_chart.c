// An SFC body: its steps, transitions and action blocks, and the links between them. Elements of LD
// and FBD may stand among those, to work out a transition's condition.
#include "read/plcopen_drawing.h"

#include "read/xml_fragment.h"

#include <inttypes.h>
#include <string.h>
#include <strings.h>

#define COMMON "localId width height executionOrderId"
#define POINTS "position connectionPointIn connectionPointOut"

typedef struct {
    const XmlNode *node;
    ChartNode *made;    // NULL for what is no node of the chart
    uint32_t last_walk; // the latest walk along wires that came by it; 0 for none
} Part;

typedef Vec(Part *) PartVec;

typedef struct {
    Reader *reader;
    Chart *chart, *whole; // they differ inside a macro step
    unsigned depth;
    PartVec parts;
    Map by_id, connectors, branches;
    uint32_t walk;
} Sheet;

static void read_sheet(Sheet *sheet, const XmlNode *node);

static const Name *key_of(const Sheet *sheet, const XmlNode *node, const char *attribute)
{
    return name_of(sheet->reader->names, xml_attribute(node, attribute))->key;
}

// NULL, with an error, if there is none.
static Part *source_of(Sheet *sheet, const XmlNode *connection)
{
    Part *source = map_get(&sheet->by_id, key_of(sheet, connection, "refLocalId"));
    if (!source) {
        plcopen_error(sheet->reader, connection, "chart",
                      "a link comes from element %s, which is not in the chart",
                      plcopen_quote(sheet->reader, xml_attribute(connection, "refLocalId")));
        sheet->whole->damaged = true;
    }
    return source;
}

static void reach(Sheet *sheet, PartVec *found, Part *part)
{
    if (part && part->last_walk != sheet->walk) {
        part->last_walk = sheet->walk;
        PUSH(&sheet->reader->xml.scratch, *found, part);
    }
}

// Adds the elements whose wires end anywhere inside `node`.
static void reach_sources(Sheet *sheet, PartVec *found, const XmlNode *node)
{
    if (xml_is(node, "continuation"))
        reach(sheet, found, map_get(&sheet->connectors, key_of(sheet, node, "name")));
    EACH_CHILD(child, node) {
        if (xml_is(child, "connection"))
            reach(sheet, found, source_of(sheet, child));
        else
            reach_sources(sheet, found, child);
    }
}

static bool is_junction(const Part *part)
{
    return xml_is(part->node, "connector") || xml_is(part->node, "continuation");
}

// The nodes that lead to an element, through any connectors.
static PartVec nodes_before(Sheet *sheet, const XmlNode *node)
{
    PartVec found = {0}, nodes = {0};
    sheet->walk++;
    EACH_CHILD(point, node)
        if (xml_is(point, "connectionPointIn"))
            reach_sources(sheet, &found, point);
    for (uint32_t i = 0; i < found.count; i++) {
        Part *part = found.items[i];
        if (part->made) {
            PUSH(&sheet->reader->xml.scratch, nodes, part);
        } else if (is_junction(part)) {
            reach_sources(sheet, &found, part->node);
        } else {
            plcopen_error(sheet->reader, node, "chart", "a link cannot lead from <%.80s> to <%s>",
                          part->node->name, node->name);
            sheet->whole->damaged = true;
        }
    }
    return nodes;
}

static Expr *name_expr(Reader *reader, Label label)
{
    return MAKE(reader->arena, Expr, .kind = EXPR_NAME, .place = label.place,
                .name.name = label.name);
}

static Expr *negated_if(Reader *reader, const XmlNode *node, Expr *value)
{
    if (!value || !plcopen_flag(reader, node, "negated"))
        return value;
    return MAKE(reader->arena, Expr, .kind = EXPR_OPERATION, .place = value->place,
                .depth = (uint16_t)(value->depth + 1), .op = OP_NOT, .operation = {value});
}

static ChartCondition *new_condition(Reader *reader, const XmlNode *node)
{
    const char *name = arena_printf(&reader->xml.scratch, "condition__%u", ++reader->unnamed);
    return MAKE(reader->arena, ChartCondition,
                .label = {name_of(reader->names, name), plcopen_place(reader, node)});
}

static Expr *use_condition(Sheet *sheet, ChartCondition *condition)
{
    if (condition->expression)
        return condition->expression;
    PUSH(sheet->reader->arena, sheet->whole->conditions, condition);
    return name_expr(sheet->reader, condition->label);
}

void plcopen_condition(Reader *reader, const XmlNode *holder, ChartCondition *condition)
{
    const XmlNode *text = xml_child(holder, "ST");
    if (text)
        read_condition(reader->xml.compilation, condition,
                       xml_fragment(&reader->xml, xml_text(&reader->xml, text)));
    else
        plcopen_worksheet(reader, holder, &condition->body);
}

// The elements that feed the point become a diagram of their own.
static Expr *read_wired(Sheet *sheet, const XmlNode *point)
{
    Reader *reader = sheet->reader;
    PartVec found = {0};
    XmlNodeVec nodes = {0};
    sheet->walk++;
    reach_sources(sheet, &found, point);
    for (uint32_t i = 0; i < found.count; i++) {
        PUSH(&reader->xml.scratch, nodes, found.items[i]->node);
        if (!found.items[i]->made)
            reach_sources(sheet, &found, found.items[i]->node);
    }
    if (nodes.count == 0) {
        plcopen_error(reader, point, "chart", "nothing is wired to the condition");
        return NULL;
    }
    const XmlNode *first = nodes.items[0];
    if (nodes.count == 1 && xml_is(first, "inVariable") &&
        plcopen_choice(reader, first, "edge", "none rising falling") == 0) {
        XmlText text = xml_text(&reader->xml, xml_child(first, "expression"));
        return negated_if(reader, first, xml_expression(&reader->xml, text));
    }
    ChartCondition *condition = new_condition(reader, point);
    condition->body.diagram =
        plcopen_wired_value(reader, nodes, point, name_expr(reader, condition->label));
    return use_condition(sheet, condition);
}

static Expr *read_inline(Sheet *sheet, const XmlNode *node)
{
    Reader *reader = sheet->reader;
    ChartCondition *condition = new_condition(reader, node);
    const char *name = xml_attribute(node, "name");
    if (plcopen_is_identifier(name, strlen(name)))
        condition->label.name = name_of(reader->names, name);
    plcopen_condition(reader, node, condition);
    return use_condition(sheet, condition);
}

// Version 1.0 may have the wire straight in the <condition>.
static Expr *read_transition_condition(Sheet *sheet, const XmlNode *transition)
{
    Reader *reader = sheet->reader;
    const XmlNode *node = xml_child(transition, "condition");
    if (!xml_first(node)) {
        plcopen_error(reader, transition, "chart", "the transition has no condition");
        return NULL;
    }
    if (!plcopen_expect(reader, node, "negated", "reference inline connectionPointIn connection*"))
        return NULL;
    const XmlNode *reference = xml_child(node, "reference"), *text = xml_child(node, "inline");
    const XmlNode *point = xml_child(node, "connectionPointIn");
    return negated_if(reader, node,
                      reference ? plcopen_expression(reader, reference, "name")
                      : text    ? read_inline(sheet, text)
                                : read_wired(sheet, point ? point : node));
}

static void read_transition(Sheet *sheet, const Part *part)
{
    uint64_t priority = 0;
    part->made->has_priority =
        *xml_attribute(part->node, "priority") &&
        plcopen_count(sheet->reader, part->node, "priority", UINT32_MAX, &priority);
    part->made->priority = (uint32_t)priority;
    part->made->condition = read_transition_condition(sheet, part->node);
}

// CODESYS keys the properties of a step by GUID, of which the first eight digits are enough.
static void read_step_property(Reader *reader, const XmlNode *attribute, ChartNode *step)
{
    static const char actions[] = "a6b08bd8 700a583f a2621e18"; // from QUALIFIER_ENTRY on
    static const char limits[] = "cacf1a68 b693554c";           // the minimum time, and the maximum
    static const char harmless[] = "38391c6d 7d894980 bc882c11 6844a48e 62e1754b";
    const char *key = arena_printf(&reader->xml.scratch, "%.8s", xml_attribute(attribute, "guid"));
    XmlText text = xml_text(&reader->xml, attribute);
    int action = plcopen_find_word(actions, key), limit = plcopen_find_word(limits, key);
    if (!text.fragment.length || strcasecmp(text.fragment.text, "FALSE") == 0)
        return;
    if (action >= 0) {
        Association association = {text.fragment.place, (Qualifier)(QUALIFIER_ENTRY + action),
                                   .action = xml_expression(&reader->xml, text)};
        PUSH(reader->arena, step->associations, association);
    } else if (limit >= 0) {
        *(limit ? &step->most : &step->least) = xml_expression(&reader->xml, text);
    } else if (plcopen_find_word(harmless, key) < 0) {
        plcopen_error(reader, attribute, "unsupported",
                      "the step's property %s, which is '%s', is not supported",
                      plcopen_quote(reader, key), plcopen_quote(reader, text.fragment.text));
    }
}

static void refuse_negation(Reader *reader, const XmlNode *node)
{
    if (plcopen_flag(reader, node, "negated"))
        plcopen_error(reader, node, "unsupported", "a negated <%s> is not supported", node->name);
}

static void read_step(Sheet *sheet, const Part *part)
{
    refuse_negation(sheet->reader, part->node);
    part->made->is_initial = plcopen_flag(sheet->reader, part->node, "initialStep");
    EACH_CHILD(attribute, plcopen_data(part->node, "sfc/element"))
        read_step_property(sheet->reader, attribute, part->made);
}

static void read_macro(Sheet *sheet, const Part *part)
{
    Reader *reader = sheet->reader;
    const XmlNode *body = xml_child(xml_child(part->node, "body"), "SFC");
    part->made->inner = MAKE(reader->arena, Chart, .place = part->made->label.place);
    if (body && sheet->depth < LIMIT_NESTING) {
        read_sheet(&(Sheet){reader, part->made->inner, sheet->whole, .depth = sheet->depth + 1},
                   body);
        return;
    }
    if (body)
        plcopen_error(reader, body, "limit", "macro steps are nested more than %d deep",
                      LIMIT_NESTING);
    else
        plcopen_error(reader, part->node, "chart", "a macro step needs a body in SFC");
    sheet->whole->damaged = true;
}

// In CODESYS a jump may go to the label of a simultaneous branch.
static void read_jump(Sheet *sheet, const Part *part)
{
    Reader *reader = sheet->reader;
    Label target = plcopen_label(reader, part->node, "targetName");
    ChartNode *branch = target.name ? map_get(&sheet->branches, target.name->key) : NULL;
    if (branch) {
        part->made->kind = NODE_SELECTION;
        PUSH(reader->arena, part->made->next, branch);
    } else if (target.name) {
        PUSH(reader->arena, part->made->targets, target);
    } else {
        sheet->whole->damaged = true;
    }
}

typedef struct {
    const char *name;
    ChartNodeKind kind;
    const char *attributes, *children;
    void (*read)(Sheet *sheet, const Part *part);
} Shape;

static const Shape shapes[] = {
    {"step", NODE_STEP, COMMON " name initialStep negated", POINTS " connectionPointOutAction",
     read_step},
    {"macroStep", NODE_MACRO, COMMON " name", POINTS " body", read_macro},
    {"transition", NODE_TRANSITION, COMMON " priority", POINTS " condition", read_transition},
    {"jumpStep", NODE_JUMP, COMMON " targetName", "position connectionPointIn", read_jump},
    {"selectionDivergence", NODE_SELECTION, COMMON, POINTS "*", NULL},
    {"simultaneousDivergence", NODE_SIMULTANEOUS, COMMON " name", POINTS "*", NULL},
    {"selectionConvergence", NODE_SELECTION, COMMON,
     "position connectionPointIn* connectionPointOut", NULL},
    {"simultaneousConvergence", NODE_SIMULTANEOUS, COMMON,
     "position connectionPointIn* connectionPointOut", NULL},
};

static const Shape *shape_of(const XmlNode *node)
{
    for (size_t i = 0; i < COUNT_OF(shapes); i++)
        if (xml_is(node, shapes[i].name))
            return &shapes[i];
    return NULL;
}

static ChartNode *add_node(Sheet *sheet, const XmlNode *node, const Shape *shape)
{
    Reader *reader = sheet->reader;
    sheet->whole->damaged |= !plcopen_expect(reader, node, shape->attributes, shape->children);
    Label label = {NULL, plcopen_place(reader, node)};
    if (shape->kind == NODE_STEP || (shape->kind == NODE_MACRO && *xml_attribute(node, "name"))) {
        label = plcopen_label(reader, node, "name");
        sheet->whole->damaged |= !label.name;
    }
    if (!label.name && (shape->kind == NODE_STEP || shape->kind == NODE_MACRO))
        label.name = new_condition(reader, node)->label.name;
    ChartNode *made = chart_add(reader->arena, sheet->chart, shape->kind, label);
    made->x = plcopen_decimal(reader, xml_child(node, "position"), "x");
    made->y = plcopen_decimal(reader, xml_child(node, "position"), "y");
    made->width = plcopen_decimal(reader, node, "width");
    made->height = plcopen_decimal(reader, node, "height");
    if (shape->kind == NODE_SIMULTANEOUS && sheet->whole->style == CHART_CODESYS)
        map_put(&reader->xml.scratch, &sheet->branches, key_of(sheet, node, "name"), made);
    return made;
}

static void add_part(Sheet *sheet, const XmlNode *node)
{
    Reader *reader = sheet->reader;
    Arena *scratch = &reader->xml.scratch;
    const Shape *shape = shape_of(node);
    Part *part = MAKE(scratch, Part, node, .made = shape ? add_node(sheet, node, shape) : NULL);
    PUSH(scratch, sheet->parts, part);
    uint64_t id;
    if (!plcopen_count(reader, node, "localId", UINT64_MAX, &id)) {
        sheet->whole->damaged = true;
        return;
    }
    const Part *first = map_get(&sheet->by_id, key_of(sheet, node, "localId"));
    if (first) {
        plcopen_error(reader, node, "chart",
                      "the localId %" PRIu64 " is also that of the <%.80s> on line %u", id,
                      first->node->name, first->node->line);
        sheet->whole->damaged = true;
    }
    map_put(scratch, &sheet->by_id, key_of(sheet, node, "localId"), part);
    if (xml_is(node, "connector"))
        map_put(scratch, &sheet->connectors, key_of(sheet, node, "name"), part);
}

static Expr *optional_expression(Reader *reader, const XmlNode *node, const char *attribute)
{
    return *xml_attribute(node, attribute) ? plcopen_expression(reader, node, attribute) : NULL;
}

// <action qualifier="L" duration="T#2s">. In version 1.0 its <inline> may be bare text.
static void read_association(Reader *reader, const XmlNode *node, ChartNode *step)
{
    plcopen_expect(reader, node, COMMON " qualifier duration indicator",
                   "relPosition reference inline connectionPointOut");
    Association association = {.place = plcopen_place(reader, node)};
    const char *letters = xml_attribute(node, "qualifier");
    if (*letters && !qualifier_named(letters, &association.qualifier))
        plcopen_error(reader, node, "unsupported", "the qualifier '%s' is not supported",
                      plcopen_quote(reader, letters));
    if (qualifier_is_timed(association.qualifier))
        association.duration = optional_expression(reader, node, "duration");
    association.indicator = optional_expression(reader, node, "indicator");
    const XmlNode *reference = xml_child(node, "reference"), *body = xml_child(node, "inline");
    if (reference)
        association.action = plcopen_expression(reader, reference, "name");
    else if (xml_first(body))
        plcopen_worksheet(reader, body, &association.body);
    else
        association.body.statements = xml_statements(&reader->xml, xml_text(&reader->xml, body));
    PUSH(reader->arena, step->associations, association);
}

static void read_action_block(Sheet *sheet, const XmlNode *node)
{
    Reader *reader = sheet->reader;
    plcopen_expect(reader, node, COMMON " negated", "position connectionPointIn action*");
    refuse_negation(reader, node);
    PartVec steps = nodes_before(sheet, node);
    if (steps.count == 0)
        diag_warning(reader->diag, plcopen_place(reader, node), "unconnected",
                     "this action block belongs to no step, so it does nothing");
    EACH(Part *, step, steps) {
        if ((*step)->made->kind != NODE_STEP) {
            plcopen_error(reader, node, "chart", "an action block belongs to a step, not to <%s>",
                          (*step)->node->name);
            continue;
        }
        EACH_CHILD(action, node)
            if (xml_is(action, "action"))
                read_association(reader, action, (*step)->made);
    }
}

static void read_part(Sheet *sheet, const Part *part)
{
    if (xml_is(part->node, "actionBlock"))
        read_action_block(sheet, part->node);
    if (!part->made)
        return;
    PartVec before = nodes_before(sheet, part->node);
    EACH(Part *, source, before)
        PUSH(sheet->reader->arena, (*source)->made->next, part->made);
    const Shape *shape = shape_of(part->node);
    if (shape->read)
        shape->read(sheet, part);
}

static void read_sheet(Sheet *sheet, const XmlNode *node)
{
    static const char idle[] = "actionBlock comment leftPowerRail rightPowerRail";
    Reader *reader = sheet->reader;
    plcopen_check_data(reader, node, "");
    EACH_CHILD(child, node)
        if (plcopen_is_element(child))
            add_part(sheet, child);
    EACH(Part *, part, sheet->parts)
        read_part(sheet, *part);
    EACH(Part *, each, sheet->parts) {
        const Part *part = *each;
        if (!part->made && !part->last_walk && !sheet->whole->damaged &&
            plcopen_find_word(idle, part->node->name) < 0)
            diag_warning(reader->diag, plcopen_place(reader, part->node), "unconnected",
                         "this <%.80s> feeds no transition, so it does nothing", part->node->name);
    }
}

// <Flags><Reset Declare="true" Use="true"/>. With no settings, a flag counts if it is declared.
static void read_flags(Reader *reader, const XmlNode *settings, Chart *chart)
{
    for (unsigned flag = 0; flag < CHART_FLAGS; flag++) {
        const XmlNode *node = xml_child(xml_child(settings, "Flags"), chart_flag_names[flag]);
        bool is_used = node && plcopen_flag(reader, node, "Use");
        chart->flags_used |= (unsigned)(is_used || !node) << flag;
        chart->flags_declared |= (unsigned)(is_used && plcopen_flag(reader, node, "Declare"))
                                 << flag;
    }
}

Chart *plcopen_chart(Reader *reader, const XmlNode *node)
{
    Chart *chart = MAKE(reader->arena, Chart, .place = plcopen_place(reader, node));
    if (reader->unit->producer != PRODUCER_OTHER) {
        chart->style = CHART_CODESYS;
        read_flags(reader, reader->chart_settings, chart);
    }
    EACH(ChartCondition *, condition, reader->conditions)
        PUSH(reader->arena, chart->conditions, *condition);
    read_sheet(&(Sheet){reader, chart, .whole = chart}, node);
    return chart;
}
