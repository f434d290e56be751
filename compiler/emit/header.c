// Headers: one for each block, each structure, and each capacity of string.
#include "emit/emitter.h"

static const char *string_tag(Emitter *em, const Type *type)
{
    return arena_printf(em->arena, "%sstring%u", type->kind == TYPE_WSTRING ? "w" : "",
                        type->count);
}

static void put_tag(Emitter *em, const Type *type)
{
    if (type_is(type, ANY_STRING))
        PUTF(em, "struct plc_%s", string_tag(em, type));
    else if (type->origin->test_file)
        PUTF(em, "struct test%u_%s", type->origin->test_file, joined_text(em, type->origin->name));
    else
        PUTF(em, "struct %s", safe_name(em, type->origin->name));
}

void put_type_name(Emitter *em, const Type *type)
{
    const Block *block = type->block;
    need_type(em, type);
    if (block && block->instruction && block->variant != TYPE_VOID)
        PUTF(em, "%s_%s", block->instruction->structure, elementary[block->variant].form);
    else if (block && block->instruction)
        PUT(em, block->instruction->structure);
    else if (type->members || type_is(type, ANY_STRING))
        put_tag(em, type);
    else
        PUT(em, elementary[type_held_as(type)].c_type);
}

static void put_structure(Emitter *em, const Type *type)
{
    bool is_empty = true;
    put_tag(em, type);
    PUT(em, " {\n");
    EACH(Variable *, member, type->members->list) {
        if ((*member)->home != HOME_MEMBER || (*member)->location)
            continue;
        PUT(em, "    ");
        put_declaration(em, (*member)->configured ? type_of(TYPE_UDINT) : (*member)->type, *member);
        PUT(em, (*member)->configured ? "; // where it is in the image, in bits\n" : ";\n");
        is_empty = false;
    }
    PUT(em, is_empty ? "    char _nothing;\n};\n" : "};\n");
}

static const Header *string_header(Emitter *em, const Type *type)
{
    Text code = {0};
    File outer = begin_file(em, &code, FILE_HEADER);
    put_tag(em, type);
    PUTF(em, " {\n    uint16_t length;\n    %s text[%u];\n};\n",
         type->kind == TYPE_WSTRING ? "uint16_t" : "char", type->count);
    return finish_file(em, arena_printf(em->arena, "plcc-%s", string_tag(em, type)), "a string",
                       outer);
}

static const Header *structure_header(Emitter *em, const Type *type)
{
    Text code = {0};
    File outer = begin_file(em, &code, FILE_HEADER);
    if (!type_in_image(type))
        put_structure(em, type);
    if (type->has_initial) {
        PUT(em, "\nvoid ");
        put_routine_name(em, &(IrRoutine){ROUTINE_INIT, .self = type}, false);
        PUT(em, "(");
        if (type_in_image(type))
            PUT(em, "uint8_t");
        else
            put_tag(em, type);
        PUT(em, " *self);\n");
    }
    return finish_file(em, file_stem(em, type->name, type->test_file), type->name->text, outer);
}

static const Header *block_header(Emitter *em, const Block *block)
{
    Text code = {0};
    File outer = begin_file(em, &code, FILE_HEADER);
    em->file.declares = block;
    if (block->type && !type_in_image(block->type)) {
        put_structure(em, block->type);
        PUT(em, "\n");
    }
    const IrModule *module = map_get(&em->modules, block);
    EACH(IrRoutine *, routine, module->routines) {
        put_prototype(em, *routine, false);
        PUT(em, ";\n");
    }
    if (block->flavour == FLAVOUR_EXTERNAL)
        put_external_prototype(em, block);
    return finish_file(em, file_stem(em, block->name, block->test_file), block->name->text, outer);
}

static void remember(Emitter *em, const void *key, const Header *header)
{
    map_put(em->arena, &em->headers, key, arena_copy(em->arena, header, sizeof *header));
}

void need_block(Emitter *em, const Block *block)
{
    if (block->instruction || block == em->file.declares)
        return;
    if (!map_get(&em->headers, block))
        remember(em, block, block_header(em, block));
    include(em, map_get(&em->headers, block));
}

void need_type(Emitter *em, const Type *type)
{
    bool is_string = type_is(type, ANY_STRING);
    if (type->block)
        need_block(em, type->block);
    if (type->kind != TYPE_STRUCT && !is_string)
        return;
    const void *key =
        is_string ? (const void *)name_of(em->names, string_tag(em, type)) : type->origin;
    if (!map_get(&em->headers, key))
        remember(em, key, is_string ? string_header(em, type) : structure_header(em, type->origin));
    include(em, map_get(&em->headers, key));
}
