// The names and types of the program's data, for --watch, --inputs, retention and Modbus.
#include "emit/emitter.h"

#include <string.h>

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
    emit_shared_types(em);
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
