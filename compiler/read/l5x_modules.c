// Modules. An export does not list their tags: each is named for its module's place, and has the
// type that its Decorated data shows.
#include "read/l5x_reader.h"

#include <ctype.h>
#include <string.h>

void l5x_locate(L5xReader *reader, VarDecl *tag)
{
    const Name *name = tag->names.items[0].name;
    if (strchr(name->text, ':'))
        map_put(&reader->scratch, &reader->module_tags, name->key, tag);
    if (!tag->alias)
        tag->address = logix_address(reader->arena, reader->logix, tag->names.items[0]);
}

static bool is_network(Item port)
{
    static const char *const networks[] = {"Ethernet", "ControlNet", "DeviceNet", "RIO",
                                           "SERCOS",   "SynchLink",  "DH+",       "DHP"};
    for (size_t i = 0; i < COUNT_OF(networks); i++)
        if (attribute_is(port, "Type", networks[i]))
            return true;
    return false;
}

// NULL for a module on a network.
static const char *slot_of(L5xReader *reader, Item module)
{
    EACH_ITEM(port, child_item(module, "Ports")) {
        const char *address = attribute(port, "Address");
        if (l5x_flag(reader, port, "Upstream", false) && !is_network(port) && *address &&
            !address[strspn(address, "0123456789")] && strlen(address) < 10)
            return address;
    }
    return NULL;
}

typedef struct {
    L5xReader *reader;
    LogixModule *module;
    const Name *parent;
    const char *slot;
} Site;

// The name is NULL if the module has neither a name nor a slot, or has such a tag already.
static Label new_tag(const Site *site, Item item, const char *suffix)
{
    L5xReader *reader = site->reader;
    const Name *owner = site->slot ? site->parent : site->module->label.name;
    if (!owner)
        return (Label){0};
    const Name *name =
        name_of(reader->compilation->names,
                arena_printf(&reader->scratch, "%s%s%s:%s", owner->text, site->slot ? ":" : "",
                             site->slot ? site->slot : "", suffix));
    EACH(const Name *, known, site->module->tags)
        if (*known == name)
            return (Label){0};
    if (!map_get(&reader->module_tags, name->key))
        return (Label){name, item_place(item)};
    PUSH(reader->arena, site->module->tags, name);
    return (Label){0};
}

static void add_tag(const Site *site, VarDecl *tag)
{
    L5xReader *reader = site->reader;
    l5x_locate(reader, tag);
    PUSH(reader->arena, reader->globals->declarations, tag);
    PUSH(reader->arena, site->module->tags, tag->names.items[0].name);
}

static bool is_suffix(const char *text, size_t length)
{
    for (size_t i = 0; i < length; i++)
        if (!isalnum((unsigned char)text[i]))
            return false;
    return length >= 1 && length <= 4 && isalpha((unsigned char)*text);
}

// Unless the connection says, the type does: the tag of AB:1756_DNB_Status:S:0 ends in S.
static const char *suffix_of(Arena *arena, const char *stated, Item data, const char *usual)
{
    if (is_suffix(stated, strlen(stated)))
        return stated;
    const char *type = attribute(data, "DataType"), *end = strrchr(type, ':'), *start = end;
    while (start && start > type && start[-1] != ':')
        start--;
    return start && start > type && is_suffix(start, (size_t)(end - start))
               ? arena_string(arena, start, (size_t)(end - start))
               : usual;
}

static void read_tag(const Site *site, Item item, const char *stated, const char *usual)
{
    L5xReader *reader = site->reader;
    if (!item.node)
        return;
    Item data = l5x_decorated(item);
    Label label = new_tag(site, item, suffix_of(&reader->scratch, stated, data, usual));
    if (label.name && !data.node)
        PUSH(reader->arena, reader->logix->untyped_tags, label);
    if (!label.name || !data.node)
        return;
    VarDecl *tag = l5x_declaration(reader, label);
    tag->type = l5x_type(reader, data, "Dimensions");
    tag->initial = l5x_initial(reader, item);
    add_tag(site, tag);
}

// The array in an adapter's own tag that has an element for each slot; NULL if there is none.
static const char *rack_array(const Site *site, const char *kind)
{
    const Entry *adapter = entry_named(&site->reader->modules, site->parent);
    if (!adapter)
        return NULL;
    EACH_ITEM(connection, child_item(child_item(adapter->item, "Communications"), "Connections"))
        EACH_ITEM(member, l5x_decorated(child_item(connection, kind)))
            if (xml_is(member.node, "ArrayMember") &&
                (attribute_is(member, "Name", "Slot") || attribute_is(member, "Name", "Data")))
                return attribute(member, "Name");
    return NULL;
}

// With a rack connection, Rack:2:I is an alias for Rack:I.Slot[2] or Rack:I.Data[2].
static void read_rack_tag(const Site *site, Item item, const char *kind, const char *suffix)
{
    L5xReader *reader = site->reader;
    Label label =
        item.node && site->slot && site->parent ? new_tag(site, item, suffix) : (Label){0};
    if (!label.name)
        return;
    const char *array = rack_array(site, kind);
    if (!array) {
        PUSH(reader->arena, reader->logix->untyped_tags, label);
        return;
    }
    const char *path = arena_printf(&reader->scratch, "%s:%s.%s[%s]", site->parent->text, suffix,
                                    array, site->slot);
    VarDecl *tag = l5x_declaration(reader, label);
    tag->alias =
        read_expression(reader->compilation, (Fragment){path, strlen(path), .place = label.place});
    add_tag(site, tag);
}

static void read_module(L5xReader *reader, const Entry *entry)
{
    Item item = entry->item, communications = child_item(item, "Communications");
    LogixModule module = {entry->label, .inhibited = l5x_flag(reader, item, "Inhibited", false),
                          .faults_controller = l5x_flag(reader, item, "MajorFault", false)};
    Site site = {reader, &module, l5x_label(reader, item, "ParentModule", false).name,
                 slot_of(reader, item)};
    module.is_controller =
        site.parent && module.label.name && name_equal(site.parent, module.label.name);
    module.product_code = module.is_controller ? l5x_count(reader, item, "ProductCode", 0) : 0;
    read_tag(&site, child_item(communications, "ConfigTag"), "C", "C");
    EACH_ITEM(connection, child_item(communications, "Connections")) {
        read_tag(&site, child_item(connection, "InputTag"), attribute(connection, "InputTagSuffix"),
                 "I");
        read_tag(&site, child_item(connection, "OutputTag"),
                 attribute(connection, "OutputTagSuffix"), "O");
        read_rack_tag(&site, child_item(connection, "InAliasTag"), "InputTag", "I");
        read_rack_tag(&site, child_item(connection, "OutAliasTag"), "OutputTag", "O");
    }
    PUSH(reader->arena, reader->logix->modules, module);
}

void l5x_read_modules(L5xReader *reader)
{
    EACH(Entry *, entry, reader->modules.entries)
        read_module(reader, *entry);
}
