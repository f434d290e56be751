// Initial values.
#include "read/plcopen.h"

#include "base/limits.h"

#include <string.h>

void plcopen_deepen(uint16_t *depth, uint16_t inner)
{
    if (*depth <= inner)
        *depth = (uint16_t)(inner + 1);
}

bool plcopen_too_deep(Reader *reader, const XmlNode *node, unsigned level, const char *what)
{
    if (level >= LIMIT_NESTING)
        plcopen_error(reader, node, "limit", "%s are nested more than %d deep", what,
                      LIMIT_NESTING);
    return level >= LIMIT_NESTING;
}

void plcopen_index_types(Reader *reader, const XmlNode *data_types)
{
    EACH_CHILD(node, data_types)
        map_put(&reader->xml.scratch, &reader->base_types,
                name_of(reader->names, xml_attribute(node, "name"))->key,
                (void *)xml_child(node, "baseType"));
}

// The element of the type that a holder comes to, past any other names for it; or NULL.
static const XmlNode *underlying_type(Reader *reader, const XmlNode *holder)
{
    const XmlNode *type = xml_first(holder);
    for (unsigned steps = 0; xml_is(type, "derived") && steps < LIMIT_NESTING; steps++) {
        const Name *name = name_of(reader->names, xml_attribute(type, "name"));
        type = xml_first(map_get(&reader->base_types, name->key));
    }
    return type;
}

// Beremiz keeps a string as its user typed it, and adds any missing quotes when it generates code.
static XmlText quoted_for(Reader *reader, const XmlNode *type, XmlText text)
{
    char quote = (char)(xml_is(type, "string") ? '\'' : xml_is(type, "wstring") ? '"' : '\0');
    const char *bytes = text.fragment.text;
    if (!quote || reader->unit->producer != PRODUCER_OTHER || *bytes == '\'' || *bytes == '"' ||
        bytes[text.fragment.length - 1] == quote)
        return text;
    Place place = text.fragment.place;
    place.column -= place.column > 1;
    bytes = arena_printf(&reader->xml.scratch, "%c%s%c", quote, bytes, quote);
    return (XmlText){.fragment = {bytes, text.fragment.length + 2, place}};
}

static Initial *read_value(Reader *reader, const XmlNode *holder, const XmlNode *type,
                           unsigned level);

static void add_item(Reader *reader, Initial *initial, InitialItem item)
{
    PUSH(reader->arena, initial->items, item);
    plcopen_deepen(&initial->depth, item.value ? item.value->depth : 0);
}

// <value repetitionValue="3">. An item with no value needs a count, as in `1()`.
static void add_element(Reader *reader, Initial *array, const XmlNode *node, Initial *value)
{
    const char *count = xml_attribute(node, "repetitionValue");
    InitialItem item = {.value = value};
    if (*count && (!value || strcmp(count, "1") != 0)) {
        item.repeat = plcopen_expression(reader, node, "repetitionValue");
    } else if (!value) {
        item.repeat = expr_new(reader->arena, EXPR_LITERAL, plcopen_place(reader, node));
        item.repeat->literal.kind = TYPE_UNTYPED_INT;
        item.repeat->literal.value = constant_signed(1);
        item.repeat->literal.spelling = "1";
    }
    add_item(reader, array, item);
}

// <value member="Low">
static void add_member(Reader *reader, Initial *structure, const XmlNode *node, Initial *value)
{
    InitialItem item = {.member = plcopen_label(reader, node, "member"), .value = value};
    if (item.member.name && value)
        add_item(reader, structure, item);
}

static Initial *read_items(Reader *reader, const XmlNode *list, const XmlNode *type, unsigned level)
{
    bool is_array = xml_is(list, "arrayValue");
    Initial *initial =
        MAKE(reader->arena, Initial, .kind = is_array ? INITIAL_ARRAY : INITIAL_STRUCT,
             .place = plcopen_place(reader, list));
    const XmlNode *item_type = underlying_type(reader, xml_child(type, "baseType"));
    plcopen_expect(reader, list, "", "value*");
    EACH_CHILD(node, list) {
        if (!xml_is(node, "value"))
            continue;
        Initial *value = read_value(reader, node, item_type, level + 1);
        (is_array ? add_element : add_member)(reader, initial, node, value);
    }
    return initial->items.count ? initial : NULL;
}

// NULL when it is empty. `type` is NULL where it is not known.
static Initial *read_value(Reader *reader, const XmlNode *holder, const XmlNode *type,
                           unsigned level)
{
    const XmlNode *value = xml_first(holder);
    if (!value || plcopen_too_deep(reader, holder, level, "initial values") ||
        !plcopen_expect(reader, holder, "member repetitionValue",
                        "simpleValue arrayValue structValue"))
        return NULL;
    if (value->next) {
        plcopen_error(reader, holder, "xml", "<%s> must hold exactly one value", holder->name);
        return NULL;
    }
    if (!xml_is(value, "simpleValue"))
        return read_items(reader, value, type, level);
    plcopen_expect(reader, value, "value", "");
    XmlText text = xml_attribute_text(&reader->xml, value, "value");
    return text.fragment.length ? xml_initial(&reader->xml, quoted_for(reader, type, text)) : NULL;
}

Initial *plcopen_initial_of(Reader *reader, const XmlNode *owner, const char *holder)
{
    const XmlNode *value = xml_child(owner, "initialValue");
    if (!value)
        return NULL;
    if (!value->children && xml_text(&reader->xml, value).fragment.length)
        plcopen_error(reader, value, "xml", "write the initial value as <simpleValue value=\"\"/>");
    return read_value(reader, value, underlying_type(reader, xml_child(owner, holder)), 0);
}

Initial *plcopen_initial(Reader *reader, const XmlNode *owner)
{
    return plcopen_initial_of(reader, owner, "type");
}
