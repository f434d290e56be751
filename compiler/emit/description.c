// Types as the runtime sees them: the names, kinds and offsets of their parts.
#include "check/fold.h"
#include "emit/emitter.h"

#include <string.h>

void put_flags(Emitter *em, const Variable *variable, bool is_alias)
{
    const Location *location = variable->location;
    const struct {
        bool is_set;
        const char *name;
    } flags[] = {
        {variable->retention == RETENTION_RETAIN, "RETAIN"},
        {variable->retention == RETENTION_NON_RETAIN, "NON_RETAIN"},
        {variable->constant && variable->section != SECTION_INPUT, "CONSTANT"},
        {variable->hidden || variable->section == SECTION_TEMP, "HIDDEN"},
        {is_alias || variable->stands_for ||
             (location && location->memory && location->memory->rules->retentive),
         "ALIAS"},
        {location != NULL, "LOCATED"},
        {location ? location->is_packed
                  : variable->is_bit || (variable->stands_for && variable->type->kind == TYPE_BOOL),
         "BIT"},
        {variable->configured, "CONFIGURED"},
        {location && location->memory && location_is_spread(location), "SPREAD"},
    };
    bool any = false;
    for (size_t i = 0; i < COUNT_OF(flags); i++) {
        if (flags[i].is_set)
            PUTF(em, "%sPLC_%s", any ? " | " : "", flags[i].name);
        any |= flags[i].is_set;
    }
    PUTF(em, "%s, %u", any ? "" : "0", location ? location->bit : variable->bit);
}

static const Type whole_time = {TYPE_TIME, .size = sizeof(int64_t), .image_size = sizeof(int64_t)};

static void put_member(Emitter *em, const Type *owner, const Variable *member)
{
    if (member->hidden && member->number)
        PUTF(em, "    {\"$%s%u\", ", member->name->text, member->number);
    else
        PUTF(em, "    {\"%s\", ", member->name->text);
    PUTF(em, "%s, ", describe_type(em, member->keeps_ticks ? &whole_time : member->type));
    if (member->location) {
        PUTF(em, "0, %u, ", member->location->offset);
    } else if (type_in_image(owner)) {
        PUTF(em, "0, %u, ", member->image_offset);
    } else {
        PUT(em, "offsetof(");
        put_type_name(em, owner);
        PUT(em, ", ");
        put_variable_name(em, member);
        PUTF(em, "), %u, ", member->image_offset);
    }
    put_flags(em, member, false);
    PUT(em, "},\n");
}

// Those of its bases come first. Returns how many there are so far.
static uint32_t list_members(Emitter *em, const Type *type, uint32_t number, uint32_t count)
{
    EACH(Variable *, each, type->members->list) {
        const Variable *member = *each;
        if (member->is_base) {
            count = list_members(em, member->type, number, count);
        } else if (member->home == HOME_MEMBER || (member->home == HOME_ALIAS && !member->hidden)) {
            if (count++ == 0)
                PUTF(em, "static const PlcMember plcc_members%u[] = {\n", number);
            put_member(em, type, member);
        }
    }
    return count;
}

static uint32_t put_members(Emitter *em, const Type *type, uint32_t number)
{
    uint32_t count = list_members(em, type, number, 0);
    PUT(em, count ? "};\n" : "");
    return count;
}

static void put_enumerators(Emitter *em, const Type *type, uint32_t number)
{
    PUTF(em, "static const PlcEnumerator plcc_values%u[] = {\n", number);
    EACH(Enumerator, enumerator, type->enumerators) {
        PUTF(em, "    {\"%s\", ", enumerator->name->text);
        put_integer(em, TYPE_LINT, constant_wrap(enumerator->value.bits, TYPE_LINT));
        PUT(em, "},\n");
    }
    PUT(em, "};\n");
}

static void put_description(Emitter *em, const Type *type, uint32_t number, const char *head)
{
    uint32_t count = type->kind == TYPE_ENUM ? type->enumerators.count : type->count;
    if (type->members)
        count = put_members(em, type, number);
    if (type->kind == TYPE_ENUM)
        put_enumerators(em, type, number);
    bool is_named = type_is(type, ANY_ELEMENTARY);
    PUTF(em, "%s = {", head);
    if (type->kind != TYPE_ARRAY)
        PUTF(em, ".name = \"%s\", ",
             is_named     ? elementary[type->kind].name
             : type->name ? type->name->text
                          : "ENUM");
    PUTF(em, ".kind = PLC_%s, .size = ",
         is_named                  ? elementary[type->kind].name
         : type->members           ? "STRUCT"
         : type->kind == TYPE_ENUM ? "ENUM"
                                   : "ARRAY");
    if (type_in_image(type)) {
        PUTF(em, "%llu", (unsigned long long)type->image_size);
    } else {
        PUT(em, "sizeof(");
        put_declaration(em, type, NULL);
        PUT(em, ")");
    }
    PUTF(em, ", .image_size = %llu, .count = %u", (unsigned long long)type->image_size, count);
    if (type->kind == TYPE_ARRAY) {
        PUT(em, ", .low = ");
        put_integer(em, TYPE_DINT, constant_signed(type->first));
        PUT(em, type->continues ? ", .continues = true" : "");
    }
    if (type->element)
        PUTF(em, ", .element = %s", describe_type(em, type->element));
    if (type->kind == TYPE_ENUM)
        PUTF(em, ", .enumerators = plcc_values%u", number);
    if (type->members && count)
        PUTF(em, ", .members = plcc_members%u", number);
    PUT(em, "};\n");
}

// What it refers to is described meanwhile, and so stands above it.
static void add_description(Emitter *em, const Type *type, uint32_t number, const char *head)
{
    Text description = {0}, *out = em->file.out;
    em->file.out = &description;
    put_description(em, type, number, head);
    em->file.out = out;
    text_add_bytes(&em->file.descriptions, description.bytes, description.length);
    text_free(&description);
}

static const Type *as_described(const Type *type)
{
    // A time with ticks of its own shows as their number, as it is stored.
    if (type->image_form)
        type = type_of(type->image_size == sizeof(int32_t) ? TYPE_DINT : TYPE_LINT);
    return type->counted                                                      ? type->counted
           : type->origin                                                     ? type->origin
           : type_is(type, ANY_STRING | ANY_AGGREGATE) || type == &whole_time ? type
                                                                              : type_of(type->kind);
}

const char *describe_type(Emitter *em, const Type *type)
{
    type = as_described(type);
    char *pointer = map_get(&em->file.described_types, type);
    if (pointer)
        return pointer;
    const char *shared = map_get(&em->shared_types, type);
    if (shared) {
        text_printf(&em->file.descriptions, "extern const PlcType %s;\n", shared);
        pointer = arena_printf(em->arena, "&%s", shared);
    } else if (type_is(type, ANY_ELEMENTARY & ~ANY_STRING) && type != &whole_time) {
        pointer = arena_printf(em->arena, "&plc_elementary[PLC_%s]", elementary[type->kind].name);
    } else {
        uint32_t number = ++em->file.described;
        pointer = arena_printf(em->arena, "&plcc_type%u", number);
        add_description(em, type, number,
                        arena_printf(em->arena, "static const PlcType %s", pointer + 1));
    }
    map_put(em->arena, &em->file.described_types, type, pointer);
    return pointer;
}

typedef struct {
    Map seen;
    Vec(const Type *) blocks;
    uint32_t members; // of those
} Reached;

static void reach(Emitter *em, Reached *reached, const Type *type)
{
    type = as_described(type_innermost(type));
    if (!type->members || map_get(&reached->seen, type))
        return;
    map_put(em->arena, &reached->seen, type, reached);
    const Block *block = type->block;
    if (block && block->type == type && !block->instruction && !block->test_file) {
        PUSH(em->arena, reached->blocks, type);
        reached->members += type->members->list.count;
    }
    EACH(Variable *, member, type->members->list)
        if ((*member)->home == HOME_MEMBER)
            reach(em, reached, (*member)->type);
}

static uint64_t hash_of(const Name *name)
{
    Digest digest = {0};
    digest_add(&digest, name->text, name->length);
    return digest.low;
}

void emit_shared_types(Emitter *em)
{
    enum { MEMBERS_A_FILE = 4000 };
    Reached reached = {.members = 0};
    EACH(Variable *, global, em->ir->program->globals)
        reach(em, &reached, (*global)->type);
    uint32_t files = 1;
    while (files < reached.members / MEMBERS_A_FILE && files < reached.blocks.count)
        files *= 2;
    if (files == 1)
        return;
    EACH(const Type *, type, reached.blocks)
        map_put(em->arena, &em->shared_types, *type,
                arena_printf(em->arena, "plcc_type_%s", joined_text(em, (*type)->block->name)));
    for (uint32_t file = 0; file < files; file++) {
        Text code = {0};
        File outer = begin_file(em, &code, FILE_FRAME);
        em->file.needs_harness = true;
        EACH(const Type *, type, reached.blocks)
            if (hash_of((*type)->block->name) % files == file)
                add_description(em, *type, ++em->file.described,
                                arena_printf(em->arena, "const PlcType %s",
                                             (char *)map_get(&em->shared_types, *type)));
        finish_file(em, arena_printf(em->arena, "plcc-symbols%u", file + 1),
                    "the names and types in some blocks", outer);
    }
}
