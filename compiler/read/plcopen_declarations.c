// Types and lists of variables.
#include "read/plcopen.h"

#include <string.h>

static TypeSpec *read_held_type(Reader *reader, const XmlNode *holder, unsigned level);
static VarDecl *read_variable(Reader *reader, const XmlNode *node, unsigned level);

static TypeSpec *new_type(Reader *reader, const XmlNode *node, TypeSpecKind kind)
{
    return MAKE(reader->arena, TypeSpec, .kind = kind, .place = plcopen_place(reader, node));
}

static TypeSpec *named_type(Reader *reader, const XmlNode *node, const char *name)
{
    TypeSpec *type = new_type(reader, node, SPEC_NAMED);
    type->name = name_of(reader->names, name);
    return type;
}

// <string length="20"/>
static TypeSpec *read_string(Reader *reader, const XmlNode *node, const char *name)
{
    plcopen_expect(reader, node, "length", "");
    TypeSpec *type = named_type(reader, node, name);
    if (*xml_attribute(node, "length")) {
        type->kind = SPEC_SIZED;
        type->length = plcopen_expression(reader, node, "length");
    }
    return type;
}

// <derived name="TON"/>. CODESYS puts there, as text, any type that has no element of its own.
static TypeSpec *read_derived(Reader *reader, const XmlNode *node)
{
    plcopen_expect(reader, node, "name", "");
    XmlText name = xml_attribute_text(&reader->xml, node, "name");
    if (name.fragment.length)
        return read_type(reader->xml.compilation, name.fragment);
    plcopen_error(reader, node, "xml", "<derived> has no 'name'");
    return new_type(reader, node, SPEC_ERROR);
}

// <dimension lower="0" upper="9"/>, or a <range> likewise.
static void add_range(Reader *reader, const XmlNode *node, TypeSpec *type)
{
    plcopen_expect(reader, node, "lower upper", "");
    if (strcmp(xml_attribute(node, "lower"), "*") == 0) {
        PUSH(reader->arena, type->ranges, (Range){0});
        return;
    }
    Range range = {plcopen_expression(reader, node, "lower"), NULL};
    range.high = plcopen_expression(reader, node, "upper");
    PUSH(reader->arena, type->ranges, range);
}

static TypeSpec *read_array(Reader *reader, const XmlNode *node, unsigned level)
{
    TypeSpec *type = new_type(reader, node, SPEC_ARRAY);
    if (!plcopen_expect(reader, node, "", "dimension* baseType") ||
        !plcopen_require(reader, node, "dimension"))
        return new_type(reader, node, SPEC_ERROR);
    EACH_CHILD(child, node)
        if (xml_is(child, "dimension"))
            add_range(reader, child, type);
    type->base = read_held_type(reader, plcopen_require(reader, node, "baseType"), level + 1);
    plcopen_deepen(&type->depth, type->base->depth);
    return type;
}

static TypeSpec *read_subrange(Reader *reader, const XmlNode *node, unsigned level)
{
    if (!plcopen_expect(reader, node, "", "range baseType"))
        return new_type(reader, node, SPEC_ERROR);
    const XmlNode *range = plcopen_require(reader, node, "range");
    TypeSpec *base = read_held_type(reader, plcopen_require(reader, node, "baseType"), level + 1);
    if (base->kind != SPEC_NAMED && base->kind != SPEC_ERROR)
        diag_error(reader->diag, base->place, "xml", "a subrange must be of an integer type");
    if (!range || base->kind != SPEC_NAMED)
        return new_type(reader, node, SPEC_ERROR);
    base->kind = SPEC_SUBRANGE;
    add_range(reader, range, base);
    return base;
}

// <value name="Idle" value="10"/>
static void add_enumerator(Reader *reader, const XmlNode *node, TypeSpec *type)
{
    plcopen_expect(reader, node, "name value", "");
    EnumeratorDecl enumerator = {plcopen_label(reader, node, "name"), NULL};
    if (*xml_attribute(node, "value"))
        enumerator.value = plcopen_expression(reader, node, "value");
    if (enumerator.label.name)
        PUSH(reader->arena, type->enumerators, enumerator);
    else
        type->damaged = true;
}

static TypeSpec *read_enum(Reader *reader, const XmlNode *node, unsigned level)
{
    TypeSpec *type = new_type(reader, node, SPEC_ENUM);
    const XmlNode *values = xml_child(node, "values"), *base = xml_child(node, "baseType");
    type->damaged = !plcopen_expect(reader, node, "", "values baseType");
    type->damaged |= !plcopen_expect(reader, values, "", "value*");
    EACH_CHILD(value, values)
        if (xml_is(value, "value"))
            add_enumerator(reader, value, type);
    if (base) {
        type->base = read_held_type(reader, base, level + 1);
        plcopen_deepen(&type->depth, type->base->depth);
    }
    if (!type->enumerators.count && !type->damaged)
        plcopen_error(reader, node, "xml", "the enumeration has no values");
    return type->enumerators.count ? type : new_type(reader, node, SPEC_ERROR);
}

// False if a declaration was lost.
static bool add_variables(Reader *reader, const XmlNode *list, unsigned level, VarDeclVec *to)
{
    bool whole = true;
    EACH_CHILD(child, list) {
        if (!xml_is(child, "variable"))
            continue;
        VarDecl *variable = read_variable(reader, child, level);
        if (variable)
            PUSH(reader->arena, *to, variable);
        whole &= variable != NULL;
    }
    return whole;
}

static TypeSpec *read_struct(Reader *reader, const XmlNode *node, unsigned level)
{
    TypeSpec *type = new_type(reader, node, SPEC_STRUCT);
    type->is_union = xml_is(node, "union");
    type->damaged = !plcopen_expect(reader, node, type->is_union ? "name" : "", "variable*");
    type->damaged |= !add_variables(reader, node, level + 1, &type->members);
    EACH(VarDecl *, member, type->members)
        plcopen_deepen(&type->depth, (*member)->type->depth);
    return type;
}

static TypeSpec *read_pointer(Reader *reader, const XmlNode *node, unsigned level)
{
    TypeSpec *type = new_type(reader, node, SPEC_POINTER);
    plcopen_expect(reader, node, "", "baseType");
    type->base = read_held_type(reader, plcopen_require(reader, node, "baseType"), level + 1);
    plcopen_deepen(&type->depth, type->base->depth);
    return type;
}

static TypeSpec *refuse_type(Reader *reader, const XmlNode *node)
{
    plcopen_error(reader, node, "xml",
                  "<%.80s> is not a type; name one as <derived name=\"%.80s\"/>", node->name,
                  node->name);
    return new_type(reader, node, SPEC_ERROR);
}

static TypeSpec *read_type_element(Reader *reader, const XmlNode *node, unsigned level)
{
    if (xml_is(node, "derived"))
        return read_derived(reader, node);
    if (xml_is(node, "string") || xml_is(node, "STRING"))
        return read_string(reader, node, "STRING");
    if (xml_is(node, "wstring") || xml_is(node, "WSTRING"))
        return read_string(reader, node, "WSTRING");
    if (xml_is(node, "array"))
        return read_array(reader, node, level);
    if (xml_is(node, "struct"))
        return read_struct(reader, node, level);
    if (xml_is(node, "enum"))
        return read_enum(reader, node, level);
    if (xml_is(node, "subrangeSigned") || xml_is(node, "subrangeUnsigned"))
        return read_subrange(reader, node, level);
    if (xml_is(node, "pointer"))
        return read_pointer(reader, node, level);
    if (any_elementary_named(node->name) == TYPE_ERROR && strncmp(node->name, "ANY", 3) != 0)
        return refuse_type(reader, node);
    plcopen_expect(reader, node, "", "");
    return named_type(reader, node, node->name);
}

static TypeSpec *read_held_type(Reader *reader, const XmlNode *holder, unsigned level)
{
    if (!holder || plcopen_too_deep(reader, holder, level, "types"))
        return new_type(reader, holder, SPEC_ERROR);
    if (holder->children && !holder->children->next)
        return read_type_element(reader, holder->children, level);
    plcopen_error(reader, holder, "xml", "<%s> must hold exactly one type", holder->name);
    return new_type(reader, holder, SPEC_ERROR);
}

TypeSpec *plcopen_type(Reader *reader, const XmlNode *holder)
{
    return read_held_type(reader, holder, 0);
}

Address *plcopen_address(Reader *reader, const XmlNode *owner)
{
    XmlText text = xml_attribute_text(&reader->xml, owner, "address");
    return text.fragment.length ? read_address(reader->xml.compilation, text.fragment) : NULL;
}

// <InputAssignment><Name>Fast</Name><Value>TRUE</Value>, for FB_init.
static void add_argument(Reader *reader, const XmlNode *node, VarDecl *variable)
{
    Fragment name = xml_text(&reader->xml, xml_child(node, "Name")).fragment;
    XmlText value = xml_text(&reader->xml, plcopen_require(reader, node, "Value"));
    Argument argument = {.place = plcopen_place(reader, node)};
    if (plcopen_is_identifier(name.text, name.length))
        argument.name = name_of(reader->names, name.text);
    else if (name.length)
        plcopen_error(reader, node, "xml", "'%s' is not a name", plcopen_quote(reader, name.text));
    if (value.fragment.length)
        argument.value = xml_expression(&reader->xml, value);
    PUSH(reader->arena, variable->arguments, argument);
}

// CODESYS exports an in-out of ARRAY[*] as an input that is a pointer, with its true type aside.
static const XmlNode *open_array_of(const XmlNode *variable)
{
    return plcopen_pragma(variable, "variable_length_array");
}

// <variable name="Start" address="%IX0.0">. NULL when it has no proper name.
static VarDecl *read_variable(Reader *reader, const XmlNode *node, unsigned level)
{
    Label label = plcopen_label(reader, node, "name");
    if (!label.name)
        return NULL;
    bool whole = plcopen_expect(reader, node, "name address", "type initialValue");
    const XmlNode *type = whole ? plcopen_require(reader, node, "type") : NULL;
    VarDecl *variable = MAKE(reader->arena, VarDecl, .place = label.place);
    PUSH(reader->arena, variable->names, label);
    variable->address = plcopen_address(reader, node);
    XmlText open_array = xml_attribute_text(&reader->xml, open_array_of(node), "Value");
    variable->type = open_array.fragment.length
                         ? read_type(reader->xml.compilation, open_array.fragment)
                         : read_held_type(reader, type, level);
    EACH_CHILD(assignment, plcopen_data(node, "inputassignments"))
        add_argument(reader, assignment, variable);
    variable->initial = plcopen_initial(reader, node);
    return variable;
}

// What is persistent outlasts a power cycle too; plcc has no download for it to outlast.
static Retention read_retention(Reader *reader, const XmlNode *list)
{
    bool retain = plcopen_flag(reader, list, "retain");
    bool persistent = plcopen_flag(reader, list, "persistent");
    if (!plcopen_flag(reader, list, "nonretain"))
        return retain || persistent ? RETENTION_RETAIN : RETENTION_DEFAULT;
    if (retain || persistent)
        plcopen_error(reader, list, "xml", "<%s> is both retentive and 'nonretain'", list->name);
    return RETENTION_NON_RETAIN;
}

static bool add_section(Reader *reader, const XmlNode *list, Section section, SectionVec *sections)
{
    bool whole =
        plcopen_expect(reader, list, "name constant retain nonretain persistent nonpersistent",
                       "variable* addData");
    whole &= plcopen_check_data(reader, list, "");
    section.place = plcopen_place(reader, list);
    section.constant = plcopen_flag(reader, list, "constant");
    section.retention = read_retention(reader, list);
    plcopen_own_passing(reader, list, &section);
    Section *open = NULL;
    EACH_CHILD(node, list) {
        VarDecl *variable = xml_is(node, "variable") ? read_variable(reader, node, 0) : NULL;
        whole &= variable || !xml_is(node, "variable");
        SectionKind kind = open_array_of(node) ? SECTION_IN_OUT : section.kind;
        if (variable && (!open || open->kind != kind)) {
            open = arena_copy(reader->arena, &section, sizeof section);
            open->kind = kind;
            PUSH(reader->arena, *sections, open);
        }
        if (variable)
            PUSH(reader->arena, open->declarations, variable);
    }
    return whole;
}

// CODESYS runs the sections of a list together under the first one's qualifiers, and keeps the true
// sections aside.
bool plcopen_variables(Reader *reader, const XmlNode *list, SectionKind kind, SectionVec *sections)
{
    const char *name = xml_attribute(list, "name");
    Section section = {.kind = kind, .qualified_only = plcopen_pragma(list, "qualified_only")};
    if (kind == SECTION_GLOBAL && plcopen_is_identifier(name, strlen(name)))
        section.list = name_of(reader->names, name);

    const XmlNode *parts = plcopen_data(list, "mixedattrsvarlist");
    if (!xml_first(parts))
        return add_section(reader, list, section, sections);
    bool whole = plcopen_check_data(reader, list, "mixedattrsvarlist");
    EACH_CHILD(part, parts)
        whole &= add_section(reader, part, section, sections);
    return whole;
}

static void read_layout(Reader *reader, const XmlNode *node, TypeSpec *type)
{
    const XmlNode *base = xml_child(plcopen_data(node, "datatypeinheritance"), "Extends");
    const XmlNode *mode = plcopen_pragma(node, "pack_mode");
    if (type->kind != SPEC_STRUCT)
        return;
    if (base) {
        type->name = plcopen_ancestor(reader, base).name;
        type->damaged |= !type->name;
    }
    if (mode) {
        unsigned choice = plcopen_choice(reader, mode, "Value", "0 1 2 4 8");
        type->packing = (uint8_t)(choice ? 1U << (choice - 1) : 1);
    }
}

void plcopen_data_type(Reader *reader, const XmlNode *node)
{
    TypeDecl *decl = MAKE(reader->arena, TypeDecl, .label = plcopen_label(reader, node, "name"));
    if (!decl->label.name) {
        reader->unit->damaged = true;
        return;
    }
    reader->diag->context = decl->label.name->text;
    if (xml_is(node, "union")) {
        decl->type = read_struct(reader, node, 0);
    } else {
        bool whole = plcopen_expect(reader, node, "name", "baseType initialValue");
        decl->type = plcopen_type(reader, whole ? plcopen_require(reader, node, "baseType") : NULL);
        decl->initial = plcopen_initial_of(reader, node, "baseType");
    }
    read_layout(reader, node, decl->type);
    decl->has_names = plcopen_pragma(node, "to_string");
    decl->qualified_only = plcopen_pragma(node, "qualified_only");
    PUSH(reader->arena, reader->unit->types, decl);
    reader->diag->context = NULL;
}
