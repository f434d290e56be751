// Each kind of element of LD and FBD, with its pins and modifiers.
#include "read/plcopen_drawing.h"

#include <string.h>

#define COMMON "localId width height executionOrderId"
#define MODIFIERS "negated edge storage"

static Modifiers read_named_modifiers(Reader *reader, const XmlNode *node, const char *negated,
                                      const char *edge, const char *storage)
{
    Modifiers modifiers = {.negated = plcopen_flag(reader, node, negated)};
    modifiers.edge = (Edge)plcopen_choice(reader, node, edge, "none rising falling");
    modifiers.storage = (Storage)plcopen_choice(reader, node, storage, "none set reset");
    return modifiers;
}

static Modifiers read_modifiers(Reader *reader, const XmlNode *node)
{
    return read_named_modifiers(reader, node, "negated", "edge", "storage");
}

// The schema allows set and reset everywhere, but they mean something only before a variable.
static Modifiers without_storage(Reader *reader, const XmlNode *node, Modifiers modifiers)
{
    if (modifiers.storage != STORAGE_NONE)
        plcopen_error(reader, node, "unsupported",
                      "'%s' is supported only where a variable is written",
                      modifiers.storage == STORAGE_SET ? "set" : "reset");
    modifiers.storage = STORAGE_NONE;
    return modifiers;
}

// NULL when it is empty.
static Expr *read_optional(Reader *reader, const XmlNode *node)
{
    XmlText text = xml_text(&reader->xml, node);
    return text.fragment.length ? xml_expression(&reader->xml, text) : NULL;
}

static void read_point_in(Drawing *drawing, Drawn *drawn, const XmlNode *point, uint32_t index)
{
    Reader *reader = drawing->reader;
    if (!point)
        return;
    plcopen_expect(reader, point, "", "relPosition connection* expression");
    Pin *pin = &drawn->element->inputs.items[index];
    pin->expression = read_optional(reader, xml_child(point, "expression"));
    if (pin->expression && xml_child(point, "connection"))
        plcopen_error(reader, point, "xml", "an input has both a wire and an expression");
    else
        PUSH(&reader->xml.scratch, drawing->sockets, ((Socket){point, drawn, index}));
}

static void read_point_out(Reader *reader, const XmlNode *point, Pin *pin)
{
    plcopen_expect(reader, point, "formalParameter", "relPosition expression");
    pin->expression = read_optional(reader, xml_child(point, "expression"));
}

// Of an element that has at most one input and one output.
static void read_points(Drawing *drawing, Drawn *drawn)
{
    Element *element = drawn->element;
    if (element->inputs.count)
        read_point_in(drawing, drawn, xml_child(drawn->node, "connectionPointIn"), 0);
    if (element->outputs.count)
        read_point_out(drawing->reader, xml_child(drawn->node, "connectionPointOut"),
                       element->outputs.items);
}

static void read_operand(Drawing *drawing, Drawn *drawn, const char *holder)
{
    Reader *reader = drawing->reader;
    Element *element = drawn->element;
    element->operand = read_optional(reader, xml_child(drawn->node, holder));
    if (!element->operand) {
        plcopen_error(reader, drawn->node, "diagram", "it names no variable");
        element->operand = expr_new(reader->arena, EXPR_ERROR, element->place);
    }
    read_points(drawing, drawn);
}

static void read_contact(Drawing *drawing, Drawn *drawn)
{
    Reader *reader = drawing->reader;
    drawn->element->modifiers =
        without_storage(reader, drawn->node, read_modifiers(reader, drawn->node));
    read_operand(drawing, drawn, "variable");
}

static void read_coil(Drawing *drawing, Drawn *drawn)
{
    drawn->element->modifiers = read_modifiers(drawing->reader, drawn->node);
    read_operand(drawing, drawn, "variable");
}

static void read_in_variable(Drawing *drawing, Drawn *drawn)
{
    Reader *reader = drawing->reader;
    drawn->element->outputs.items->modifiers =
        without_storage(reader, drawn->node, read_modifiers(reader, drawn->node));
    read_operand(drawing, drawn, "expression");
}

static void read_out_variable(Drawing *drawing, Drawn *drawn)
{
    drawn->element->inputs.items->modifiers = read_modifiers(drawing->reader, drawn->node);
    read_operand(drawing, drawn, "expression");
}

static void read_in_out_variable(Drawing *drawing, Drawn *drawn)
{
    Reader *reader = drawing->reader;
    const XmlNode *node = drawn->node;
    drawn->element->inputs.items->modifiers =
        read_named_modifiers(reader, node, "negatedIn", "edgeIn", "storageIn");
    drawn->element->outputs.items->modifiers = without_storage(
        reader, node, read_named_modifiers(reader, node, "negatedOut", "edgeOut", "storageOut"));
    read_operand(drawing, drawn, "expression");
}

static void read_right_rail(Drawing *drawing, Drawn *drawn)
{
    Reader *reader = drawing->reader;
    PinVec *inputs = &drawn->element->inputs;
    EACH_CHILD(point, drawn->node) {
        if (xml_is(point, "connectionPointIn") && xml_child(point, "connection")) {
            PUSH(reader->arena, *inputs, ((Pin){.place = plcopen_place(reader, point)}));
            read_point_in(drawing, drawn, point, inputs->count - 1);
        }
    }
}

// A continuation gets its wire later, from the connector of its name.
static void read_junction(Drawing *drawing, Drawn *drawn)
{
    const char *name = xml_attribute(drawn->node, "name");
    if (plcopen_is_identifier(name, strlen(name)))
        drawn->element->name = name_of(drawing->reader->names, name);
    read_points(drawing, drawn);
}

static void read_label_or_jump(Drawing *drawing, Drawn *drawn)
{
    drawn->element->name = plcopen_label(drawing->reader, drawn->node, "label").name;
    if (!drawn->element->name)
        drawn->element->kind = ELEMENT_UNSUPPORTED;
    read_points(drawing, drawn);
}

static void read_comment(Drawing *drawing, Drawn *drawn)
{
    Reader *reader = drawing->reader;
    Fragment text = xml_text(&reader->xml, xml_child(drawn->node, "content")).fragment;
    drawn->element->comment = arena_string(reader->arena, text.text, text.length);
}

// <variable formalParameter="IN" negated="true">
static Pin read_pin(Reader *reader, const XmlNode *node, const char *points, Element *block)
{
    plcopen_expect(reader, node, "formalParameter hidden " MODIFIERS, points);
    Pin pin = {.place = plcopen_place(reader, node), .modifiers = read_modifiers(reader, node)};
    if (*xml_attribute(node, "formalParameter")) {
        pin.name = plcopen_label(reader, node, "formalParameter").name;
        if (!pin.name)
            block->kind = ELEMENT_UNSUPPORTED;
    }
    return pin;
}

static void add_input(Drawing *drawing, Drawn *drawn, const XmlNode *node, Pin pin)
{
    PinVec *inputs = &drawn->element->inputs;
    pin.modifiers = without_storage(drawing->reader, node, pin.modifiers);
    PUSH(drawing->reader->arena, *inputs, pin);
    read_point_in(drawing, drawn, xml_child(node, "connectionPointIn"), inputs->count - 1);
}

static void add_output(Drawing *drawing, Drawn *drawn, const XmlNode *node, Pin pin)
{
    Reader *reader = drawing->reader;
    read_point_out(reader, xml_child(node, "connectionPointOut"), &pin);
    if (!pin.expression)
        pin.modifiers = without_storage(reader, node, pin.modifiers);
    PUSH(reader->arena, drawn->element->outputs, pin);
}

static void read_input(Drawing *drawing, Drawn *drawn, const XmlNode *node)
{
    add_input(drawing, drawn, node,
              read_pin(drawing->reader, node, "connectionPointIn", drawn->element));
}

static void read_output(Drawing *drawing, Drawn *drawn, const XmlNode *node)
{
    add_output(drawing, drawn, node,
               read_pin(drawing->reader, node, "connectionPointOut", drawn->element));
}

static void read_in_out(Drawing *drawing, Drawn *drawn, const XmlNode *node)
{
    Reader *reader = drawing->reader;
    Pin pin = read_pin(reader, node, "connectionPointIn connectionPointOut", drawn->element);
    if (pin.modifiers.negated || pin.modifiers.edge || pin.modifiers.storage)
        plcopen_error(reader, node, "diagram",
                      "an in-out pin passes a variable itself, so it takes no modifier");
    pin.modifiers = (Modifiers){0};
    add_input(drawing, drawn, node, pin);
    add_output(drawing, drawn, node, pin);
}

static void read_pins(Drawing *drawing, Drawn *drawn, const char *name,
                      void (*read)(Drawing *, Drawn *, const XmlNode *))
{
    const XmlNode *list = xml_child(drawn->node, name);
    if (!plcopen_expect(drawing->reader, list, "", "variable*"))
        drawn->element->kind = ELEMENT_UNSUPPORTED;
    EACH_CHILD(node, list)
        if (xml_is(node, "variable"))
            read(drawing, drawn, node);
}

// Such names as AND and MOD are no expressions, so this is not parsed.
Expr *plcopen_callee(Compilation *compilation, Fragment text)
{
    Expr *expr = NULL;
    for (const char *part = text.text; text.length <= LIMIT_NAME_LENGTH; part++) {
        size_t length = strcspn(part, ".");
        if (!plcopen_is_identifier(part, length))
            break;
        Expr *base = expr;
        expr = expr_new(compilation->arena, base ? EXPR_MEMBER : EXPR_NAME, text.place);
        expr->place.column += (uint32_t)(part - text.text);
        if (base) {
            expr->depth = (uint16_t)(base->depth + 1);
            expr->member.base = base;
            expr->member.name = name_intern(compilation->names, part, length);
        } else {
            expr->name.name = name_intern(compilation->names, part, length);
        }
        part += length;
        if (!*part)
            return expr;
    }
    return NULL;
}

static void read_callee(Drawing *drawing, Drawn *drawn)
{
    Reader *reader = drawing->reader;
    Element *element = drawn->element;
    element->operand =
        plcopen_callee(reader->xml.compilation,
                       xml_attribute_text(&reader->xml, drawn->node, "typeName").fragment);
    if (!element->operand) {
        plcopen_label(reader, drawn->node, "typeName"); // says what is wrong with it
        element->kind = ELEMENT_UNSUPPORTED;
    } else if (*xml_attribute(drawn->node, "instanceName")) {
        element->name = name_of(reader->names, xml_attribute(drawn->node, "typeName"));
        element->operand = plcopen_expression(reader, drawn->node, "instanceName");
        drawing->rung_has_instance = true;
    }
}

// The box of CODESYS that holds Structured Text. In LD its ENO may be called Out1.
static void read_execute(Reader *reader, const XmlNode *code, Element *element)
{
    element->statements = xml_statements(&reader->xml, xml_text(&reader->xml, code));
    if (element->inputs.count > 1 || element->outputs.count > 1) {
        diag_error(reader->diag, element->place, "diagram", "EXECUTE has no pins but EN and ENO");
        element->kind = ELEMENT_UNSUPPORTED;
    } else if (element->kind == ELEMENT_BLOCK) {
        element->kind = ELEMENT_EXECUTE;
    }
}

// The in-outs come last, so that the first output is the one that a wire with no name means.
static void read_block(Drawing *drawing, Drawn *drawn)
{
    Reader *reader = drawing->reader;
    plcopen_check_data(reader, drawn->node, "stcode");
    read_pins(drawing, drawn, "inputVariables", read_input);
    read_pins(drawing, drawn, "outputVariables", read_output);
    read_pins(drawing, drawn, "inOutVariables", read_in_out);
    plcopen_own_operands(reader, drawn->node, drawn->element);
    EACH(Pin, pin, drawn->element->outputs)
        if (pin->name)
            map_put(&reader->xml.scratch, &drawn->outputs, pin->name->key, pin);

    const XmlNode *code = plcopen_data(drawn->node, "stcode");
    if (code)
        read_execute(reader, code, drawn->element);
    else
        read_callee(drawing, drawn);
}

static const ElementShape shapes[] = {
    {"contact", ELEMENT_CONTACT, COMMON " " MODIFIERS,
     "position connectionPointIn connectionPointOut variable", read_contact},
    {"coil", ELEMENT_COIL, COMMON " " MODIFIERS,
     "position connectionPointIn connectionPointOut variable", read_coil},
    {"inVariable", ELEMENT_READ, COMMON " " MODIFIERS, "position connectionPointOut expression",
     read_in_variable},
    {"outVariable", ELEMENT_WRITE, COMMON " " MODIFIERS, "position connectionPointIn expression",
     read_out_variable},
    {"inOutVariable", ELEMENT_READ_WRITE,
     COMMON " negatedIn edgeIn storageIn negatedOut edgeOut storageOut",
     "position connectionPointIn connectionPointOut expression", read_in_out_variable},
    {"block", ELEMENT_BLOCK, COMMON " typeName instanceName",
     "position inputVariables inOutVariables outputVariables addData", read_block},
    {"leftPowerRail", ELEMENT_RAIL, COMMON, "position connectionPointOut*", read_points},
    {"rightPowerRail", ELEMENT_END, COMMON, "position connectionPointIn*", read_right_rail},
    {"connector", ELEMENT_JUNCTION, COMMON " name", "position connectionPointIn", read_junction},
    {"continuation", ELEMENT_JUNCTION, COMMON " name", "position connectionPointOut",
     read_junction},
    {"label", ELEMENT_LABEL, COMMON " label", "position", read_label_or_jump},
    {"jump", ELEMENT_JUMP, COMMON " label", "position connectionPointIn", read_label_or_jump},
    {"return", ELEMENT_RETURN, COMMON, "position connectionPointIn", read_points},
    {"comment", ELEMENT_COMMENT, COMMON, "position content", read_comment},
};

const ElementShape *drawing_shape(const XmlNode *node)
{
    for (size_t i = 0; i < COUNT_OF(shapes); i++)
        if (xml_is(node, shapes[i].name))
            return &shapes[i];
    return NULL;
}
