// Tags and parameters: of the controller, of a program, and of an Add-On Instruction.
#include "read/l5x_reader.h"

#include <string.h>

static Radix radix_of(Item tag)
{
    static const char *const whole[] = {"Decimal", "Binary", "Hex", "Octal", "ASCII"};
    for (size_t i = 0; i < COUNT_OF(whole); i++)
        if (attribute_is(tag, "Radix", whole[i]))
            return RADIX_INTEGER;
    bool is_real = attribute_is(tag, "Radix", "Float") || attribute_is(tag, "Radix", "Exponential");
    return is_real ? RADIX_REAL : RADIX_NONE;
}

static void note_served(L5xReader *reader, const char *path)
{
    const Name *root = name_intern(reader->compilation->names, path, strcspn(path, ".["));
    PUSH(reader->arena, reader->logix->served_tags, root);
}

static void note_users(L5xReader *reader, Item tag, Label label)
{
    if (attribute_is(tag, "TagType", "Produced") || attribute_is(tag, "TagType", "Consumed") ||
        child_item(tag, "AlarmConditions").node)
        PUSH(reader->arena, reader->logix->served_tags, label.name);
    if (!attribute_is(tag, "DataType", "MESSAGE"))
        return;
    EACH_ITEM(data, tag) {
        Item parameters = child_item(data, "MessageParameters");
        if (parameters.node) {
            note_served(reader, attribute(parameters, "LocalElement"));
            note_served(reader, attribute(parameters, "DestinationTag"));
        }
    }
}

static VarDecl *l5x_tag(L5xReader *reader, Item tag, Label label)
{
    note_users(reader, tag, label);
    VarDecl *declaration = l5x_declaration(reader, label);
    if (attribute_is(tag, "TagType", "Alias") || *attribute(tag, "AliasFor")) {
        declaration->alias = l5x_operand(reader, tag, "AliasFor");
        declaration->radix = radix_of(tag);
    } else {
        declaration->type = l5x_type(reader, tag, "Dimensions");
        declaration->initial = l5x_initial(reader, tag);
    }
    return declaration;
}

// Adds to the last section if that is of this kind.
static void l5x_declare(L5xReader *reader, BlockDecl *block, SectionKind kind, VarDecl *declaration)
{
    if (!block->sections.count || LAST(block->sections)->kind != kind)
        PUSH(reader->arena, block->sections,
             MAKE(reader->arena, Section, kind, .place = declaration->place));
    PUSH(reader->arena, LAST(block->sections)->declarations, declaration);
}

void l5x_read_globals(L5xReader *reader)
{
    reader->globals =
        MAKE(reader->arena, Section, SECTION_GLOBAL, .place = item_place(reader->controller));
    PUSH(reader->arena, reader->unit->globals, reader->globals);
    EACH(Entry *, entry, reader->tags.entries) {
        if ((*entry)->rank == RANK_REFERENCE)
            continue;
        VarDecl *tag = l5x_tag(reader, (*entry)->item, (*entry)->label);
        l5x_locate(reader, tag);
        PUSH(reader->arena, reader->globals->declarations, tag);
    }
}

static SectionKind section_of(L5xReader *reader, Item tag)
{
    static const struct {
        const char *usage;
        SectionKind kind;
    } usages[] = {{"", SECTION_LOCAL},        {"Local", SECTION_LOCAL}, {"Normal", SECTION_LOCAL},
                  {"Static", SECTION_LOCAL},  {"Input", SECTION_INPUT}, {"Public", SECTION_INPUT},
                  {"Output", SECTION_OUTPUT}, {"InOut", SECTION_IN_OUT}};
    for (size_t i = 0; i < COUNT_OF(usages); i++)
        if (attribute_is(tag, "Usage", usages[i].usage))
            return usages[i].kind;
    diag_error(reader->diag, item_place(tag), "xml",
               "Usage must be Input, Output, InOut or Public");
    return SECTION_LOCAL;
}

// An InOut array takes one of any size.
static void make_reference(VarDecl *parameter)
{
    parameter->required = true;
    parameter->initial = NULL;
    if (parameter->type)
        EACH(Range, range, parameter->type->ranges)
            *range = (Range){0};
}

// The BOOLs of an Add-On Instruction are bits of hidden DINTs, each where its first BOOL is.
typedef struct {
    BlockDecl *block;
    VarDecl *host;
    Datum *defaults; // of its bits
    uint32_t bits;   // in all hosts so far
} Packing;

static bool starts_set(const Initial *initial)
{
    const StoredData *stored = initial ? initial->stored : &(StoredData){0};
    const Datum *datum = stored->named ? stored->named : stored->listed;
    return datum ? !datum_is_zero(datum) : stored->raw && stored->raw_size && stored->raw[0] & 1;
}

static void add_host(L5xReader *reader, Packing *packing, Place place)
{
    const char *name = arena_printf(&reader->scratch, "hidden__bits%u", packing->bits / 32);
    packing->host =
        l5x_declaration(reader, (Label){name_of(reader->compilation->names, name), place});
    packing->host->hidden = true;
    packing->host->type = l5x_named_type(reader, place, "DINT");
    packing->defaults = NEW(reader->arena, Datum);
    packing->host->initial =
        MAKE(reader->arena, Initial, INITIAL_STORED, .place = place,
             .stored = MAKE(reader->arena, StoredData, .named = packing->defaults));
    l5x_declare(reader, packing->block, SECTION_LOCAL, packing->host);
}

static void add_parameter(L5xReader *reader, Packing *packing, SectionKind kind, VarDecl *parameter)
{
    if (kind != SECTION_IN_OUT && parameter->type && name_is(parameter->type->name, "BOOL")) {
        uint32_t bit = packing->bits % 32;
        if (bit == 0)
            add_host(reader, packing, parameter->place);
        if (starts_set(parameter->initial) || name_is(parameter->names.items[0].name, "ENABLEIN"))
            packing->defaults->bits |= (uint64_t)1 << bit;
        parameter->alias = l5x_bit_expr(reader, packing->host->names.items[0], bit);
        parameter->initial = NULL;
        packing->bits++;
    }
    l5x_declare(reader, packing->block, kind, parameter);
}

static void read_parameter(L5xReader *reader, Item item, Packing *packing)
{
    Label label = l5x_label(reader, item, "Name", true);
    if (!label.name) {
        packing->block->damaged = true;
        return;
    }
    VarDecl *parameter = l5x_tag(reader, item, label);
    SectionKind kind = section_of(reader, item);
    parameter->required = l5x_flag(reader, item, "Required", false);
    if (kind == SECTION_IN_OUT)
        make_reference(parameter);
    add_parameter(reader, packing, kind, parameter);
}

// Studio 5000 always lists these first, but other tools that write L5X leave them out.
static void imply_enable(L5xReader *reader, Item parameters, Packing *packing, const char *name,
                         SectionKind kind)
{
    EACH_ITEM(parameter, parameters)
        if (attribute_is(parameter, "Name", name))
            return;
    Label label = {name_of(reader->compilation->names, name), packing->block->label.place};
    VarDecl *enable = l5x_declaration(reader, label);
    enable->type = l5x_named_type(reader, label.place, "BOOL");
    add_parameter(reader, packing, kind, enable);
}

void l5x_read_parameters(L5xReader *reader, Item instruction, BlockDecl *block)
{
    Item parameters = child_item(instruction, "Parameters");
    Packing packing = {.block = block};
    imply_enable(reader, parameters, &packing, "EnableIn", SECTION_INPUT);
    imply_enable(reader, parameters, &packing, "EnableOut", SECTION_OUTPUT);
    EACH_ITEM(parameter, parameters)
        if (xml_is(parameter.node, "Parameter"))
            read_parameter(reader, parameter, &packing);
    EACH_ITEM(local, child_item(instruction, "LocalTags"))
        if (xml_is(local.node, "LocalTag"))
            read_parameter(reader, local, &packing);
}

void l5x_read_program_tags(L5xReader *reader, const Contents *program)
{
    EACH(Entry *, each, program->tags.entries) {
        Entry *entry = *each;
        if (entry->rank == RANK_REFERENCE)
            continue;
        SectionKind kind = section_of(reader, entry->item);
        entry->declaration = l5x_tag(reader, entry->item, entry->label);
        l5x_declare(reader, program->block, kind == SECTION_IN_OUT ? SECTION_INPUT : kind,
                    entry->declaration);
    }
}
