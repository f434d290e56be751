// The names and types of the program's data, for --watch, --inputs, retention and Modbus.
#include "check/fold.h"
#include "emit/emitter.h"

#include <string.h>

static void put_flags(Emitter *em, const Variable *variable, bool is_alias)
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

static void put_description(Emitter *em, const Type *type, uint32_t number)
{
    uint32_t count = type->kind == TYPE_ENUM ? type->enumerators.count : type->count;
    if (type->members)
        count = put_members(em, type, number);
    if (type->kind == TYPE_ENUM)
        put_enumerators(em, type, number);
    bool is_named = type_is(type, ANY_ELEMENTARY);
    PUTF(em, "static const PlcType plcc_type%u = {", number);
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

const char *describe_type(Emitter *em, const Type *type)
{
    // A time with ticks of its own shows as their number, as it is stored.
    if (type->image_form)
        type = type_of(type->image_size == sizeof(int32_t) ? TYPE_DINT : TYPE_LINT);
    type = type->counted                                                      ? type->counted
           : type->origin                                                     ? type->origin
           : type_is(type, ANY_STRING | ANY_AGGREGATE) || type == &whole_time ? type
                                                                              : type_of(type->kind);
    char *pointer = map_get(&em->file.described_types, type);
    if (pointer)
        return pointer;
    if (type_is(type, ANY_ELEMENTARY & ~ANY_STRING) && type != &whole_time) {
        pointer = arena_printf(em->arena, "&plc_elementary[PLC_%s]", elementary[type->kind].name);
    } else {
        // What it refers to is described meanwhile, and so stands above it.
        uint32_t number = ++em->file.described;
        Text description = {0}, *out = em->file.out;
        em->file.out = &description;
        put_description(em, type, number);
        em->file.out = out;
        text_add_bytes(&em->file.descriptions, description.bytes, description.length);
        text_free(&description);
        pointer = arena_printf(em->arena, "&plcc_type%u", number);
    }
    map_put(em->arena, &em->file.described_types, type, pointer);
    return pointer;
}

typedef struct {
    Emitter *em;
    Map listed; // by name
} Listing;

// False if the name is taken.
static bool put_symbol(Listing *listing, const char *name, const Variable *variable,
                       const IrExpr *place, bool is_alias)
{
    Emitter *em = listing->em;
    const Name *key = name_of(em->names, name)->key;
    if (map_get(&listing->listed, key))
        return false;
    map_put(em->arena, &listing->listed, key, listing);
    PUTF(em, "    {{\"%s\", %s, 0, %u, ", name, describe_type(em, variable->type),
         variable->location ? variable->location->offset : 0);
    put_flags(em, variable, is_alias);
    PUT(em, "}, ");
    if (variable->location)
        PUT(em, "NULL");
    else
        put_address(em, place);
    PUT(em, "},\n");
    return true;
}

static const char *qualified(Emitter *em, const Variable *global)
{
    const char *group = global->group ? global->group->text : "PROGRAM";
    return arena_printf(em->arena, "%s.%s", group, global->name->text);
}

// A global has its own name unless that is ambiguous, and also the name with its group's.
static void put_globals(Listing *listing)
{
    Emitter *em = listing->em;
    VariableVec globals = em->ir->program->globals;
    for (uint32_t i = 0; i < globals.count; i++) {
        Variable *global = globals.items[i];
        const IrExpr *place = ir_variable(em->arena, global);
        if (global->hidden)
            continue;
        bool is_bare = !global->has_namesake && !global->number &&
                       put_symbol(listing, global->name->text, global, place, false);
        if (global->group || !is_bare)
            put_symbol(listing, qualified(em, global), global, place, is_bare);
    }
    EACH(Block *, block, em->ir->program->blocks) {
        Variable *sole = (*block)->instances.count == 1 ? (*block)->instances.items[0] : NULL;
        if (sole && !sole->implied)
            put_symbol(listing, (*block)->name->text, sole, ir_variable(em->arena, sole), true);
    }
}

static void put_access(Listing *listing, const IrAccess *access)
{
    const IrExpr *place = access->place;
    Variable alias = {.type = place->type, .constant = !access->access->writable};
    Location location = {.offset = 0};
    if (ir_in_image(place)) {
        location = fixed_location(place);
        alias.location = &location;
    }
    put_symbol(listing, access->access->name->text, &alias, place, true);
}

// Of several things at one address, the largest is listed.
static void put_addresses(Listing *listing)
{
    Emitter *em = listing->em;
    const Program *program = em->ir->program;
    for (uint32_t i = program->locations.count; i-- > 0;) {
        Location *location = program->locations.items[i];
        Text name = {0};
        address_print(&name, location->address);
        put_symbol(listing, name.bytes, &(Variable){.type = location->type, .location = location},
                   NULL, true);
        text_free(&name);
    }
}

static void put_nicknames(Listing *listing)
{
    const Dialect *dialect = listing->em->dialect;
    for (const Nickname *nickname = dialect->nicknames; nickname && nickname->name; nickname++) {
        const Area *rules = area_named(dialect, nickname->area, strlen(nickname->area));
        EACH(MemoryArea *, area, listing->em->ir->program->areas) {
            Location location = {.offset = (*area)->offset + nickname->number - 1};
            if ((*area)->rules == rules)
                put_symbol(listing, nickname->name,
                           &(Variable){.type = type_of(TYPE_BOOL),
                                       .location = &location,
                                       .constant = rules->read_only},
                           NULL, true);
        }
    }
}

void emit_symbols(Emitter *em)
{
    Text code = {0};
    File outer = begin_file(em, &code, FILE_FRAME);
    Listing listing = {.em = em};
    em->file.needs_harness = true;
    PUT(em, "const PlcSymbol plcc_symbols[] = {\n");
    put_globals(&listing);
    EACH(IrAccess, access, em->ir->accesses)
        put_access(&listing, access);
    // The runtime finds an address in a named area by itself.
    if (!em->dialect->areas)
        put_addresses(&listing);
    put_nicknames(&listing);
    PUT(em, "    {{NULL, NULL, 0, 0, 0, 0}, NULL},\n};\n");
    finish_file(em, "plcc-symbols", "the names and types of the program's data", outer);
}
