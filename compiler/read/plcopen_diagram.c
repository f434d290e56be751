// An LD or FBD body: which of its elements hold logic, and where each stands.
#include "read/plcopen_drawing.h"

#include <stdio.h>
#include <string.h>
#include <strings.h>

void drawing_focus(Drawing *drawing, const Drawn *drawn)
{
    const char *id = drawn->has_id ? xml_attribute(drawn->node, "localId") : "";
    snprintf(drawing->context, sizeof drawing->context, "%s, %.30s%s%.30s", drawing->owner,
             drawn->node->name, *id ? " " : "", id);
    drawing->reader->diag->context = drawing->context;
}

static void add_element(Drawing *drawing, Drawn *drawn, ElementKind kind)
{
    Reader *reader = drawing->reader;
    const XmlNode *node = drawn->node, *position = xml_child(node, "position");
    Element *element =
        diagram_add(reader->arena, drawing->diagram, kind, plcopen_place(reader, node));
    element->id = drawn->id;
    element->x = plcopen_decimal(reader, position, "x");
    element->y = plcopen_decimal(reader, position, "y");
    element->width = plcopen_decimal(reader, node, "width");
    element->height = plcopen_decimal(reader, node, "height");
    uint64_t order = 0;
    if (*xml_attribute(node, "executionOrderId"))
        plcopen_count(reader, node, "executionOrderId", UINT32_MAX, &order);
    element->order = (uint32_t)order;
    drawing->diagram->has_positions |= element->x != 0 || element->y != 0;
    drawn->element = element;
}

// The wires say all that <ParallelBranch> does, but for its mode.
static void check_branch_mode(Drawing *drawing, const XmlNode *branch)
{
    Reader *reader = drawing->reader;
    if (drawing->rung_has_instance && strcasecmp(xml_attribute(branch, "mode"), "sce") == 0)
        diag_warning(reader->diag, plcopen_place(reader, branch), "ignored",
                     "short-circuit evaluation is ignored: a function block in this branch is "
                     "called even when another leg passes power");
}

// False unless it is one of those of CODESYS that hold no logic.
static bool read_vendor_element(Drawing *drawing, Drawn *drawn)
{
    XmlDocument *xml = &drawing->reader->xml;
    const XmlNode *node = drawn->node, *branch = plcopen_data(node, "ldparallelbranch");
    const char *type = xml_text(xml, plcopen_data(node, "fbdelementtype")).fragment.text;
    drawn->is_title = strcmp(type, "networktitle") == 0;
    if (drawn->is_title)
        drawing->rung_has_instance = false;
    if (branch)
        check_branch_mode(drawing, branch);
    return drawn->is_title || branch || plcopen_data(node, "fbd/implementationattributes");
}

static void refuse_element(Drawing *drawing, Drawn *drawn)
{
    Reader *reader = drawing->reader;
    const XmlNode *node = drawn->node;
    bool is_error = xml_is(node, "error");
    const XmlNode *note = xml_child(node, is_error ? "content" : "alternativeText");
    const char *text = plcopen_quote(reader, xml_text(&reader->xml, note).fragment.text);
    if (is_error)
        plcopen_error(reader, node, "diagram", "the exporting tool marked a mistake: '%s'", text);
    else if (xml_is(node, "vendorElement"))
        plcopen_error(reader, node, "unsupported", "the vendor's element '%s' is not supported",
                      text);
    else
        plcopen_error(reader, node, "unsupported", "<%.80s> is not supported in LD or FBD",
                      node->name);
    add_element(drawing, drawn, ELEMENT_UNSUPPORTED);
}

static bool is_blank_variable(Reader *reader, const XmlNode *node)
{
    return reader->unit->producer != PRODUCER_OTHER &&
           (xml_is(node, "inVariable") || xml_is(node, "outVariable")) &&
           xml_child(node, "expression") &&
           !xml_text(&reader->xml, xml_child(node, "expression")).fragment.length;
}

static void read_element(Drawing *drawing, Drawn *drawn)
{
    Reader *reader = drawing->reader;
    const XmlNode *node = drawn->node;
    reader->diag->context = drawing->owner;
    drawn->has_id = plcopen_count(reader, node, "localId", UINT64_MAX, &drawn->id);
    drawing->damaged |= !drawn->has_id;
    drawing_focus(drawing, drawn);

    drawn->is_blank = is_blank_variable(reader, node);
    if (drawn->is_blank || (xml_is(node, "vendorElement") && read_vendor_element(drawing, drawn)))
        return;
    const ElementShape *shape = drawing_shape(node);
    if (!shape) {
        refuse_element(drawing, drawn);
    } else if (plcopen_expect(reader, node, shape->attributes, shape->children)) {
        add_element(drawing, drawn, shape->kind);
        shape->read(drawing, drawn);
    } else {
        add_element(drawing, drawn, ELEMENT_UNSUPPORTED);
    }
}

// Positions decide the order, so one that is missing cannot be guessed.
static void require_positions(Drawing *drawing)
{
    for (const Drawn *drawn = drawing->drawn; drawn < drawing->drawn + drawing->count; drawn++) {
        const XmlNode *position = xml_child(drawn->node, "position");
        if (drawn->element && drawn->element->kind != ELEMENT_UNSUPPORTED &&
            (!*xml_attribute(position, "x") || !*xml_attribute(position, "y"))) {
            drawing_focus(drawing, drawn);
            plcopen_error(drawing->reader, drawn->node, "xml",
                          "it needs a <position> with 'x' and 'y', as the other elements have");
        }
    }
}

bool plcopen_is_element(const XmlNode *node)
{
    return !xml_is(node, "addData") && !xml_is(node, "documentation");
}

// There is room for one more.
static Drawing read_elements(Reader *reader, XmlNodeVec nodes, DiagramKind kind)
{
    Drawing drawing = {.reader = reader,
                       .diagram = MAKE(reader->arena, Diagram, .kind = kind),
                       .owner = reader->diag->context,
                       .drawn = NEW_ARRAY(&reader->xml.scratch, Drawn, nodes.count + 1)};
    EACH(const XmlNode *, node, nodes) {
        drawing.drawn[drawing.count].node = *node;
        read_element(&drawing, &drawing.drawn[drawing.count++]);
    }
    reader->diag->context = drawing.owner;
    return drawing;
}

Diagram *plcopen_wired_value(Reader *reader, XmlNodeVec nodes, const XmlNode *point, Expr *target)
{
    Drawing drawing = read_elements(reader, nodes, DIAGRAM_LD);
    Drawn *end = &drawing.drawn[drawing.count++];
    end->node = point;
    add_element(&drawing, end, ELEMENT_WRITE);
    end->element->operand = target;
    PUSH(&reader->xml.scratch, drawing.sockets, ((Socket){point, end, 0}));
    drawing_connect(&drawing);
    EACH(Element *, element, drawing.diagram->elements)
        (*element)->order = 0;
    reader->diag->context = drawing.owner;
    return drawing.diagram;
}

Diagram *plcopen_diagram(Reader *reader, const XmlNode *node, DiagramKind kind)
{
    plcopen_check_data(reader, node, "");
    XmlNodeVec nodes = {0};
    EACH_CHILD(child, node)
        if (plcopen_is_element(child))
            PUSH(&reader->xml.scratch, nodes, child);
    Drawing drawing = read_elements(reader, nodes, kind);
    drawing_connect(&drawing);
    if (xml_is(node, "CFC"))
        drawing_check_numbers(&drawing);
    else if (drawing.diagram->has_positions)
        require_positions(&drawing);
    else
        drawing_number_rungs(&drawing);
    reader->diag->context = drawing.owner;
    return drawing.diagram;
}
