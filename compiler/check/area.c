// The named areas of a dialect such as pac. Each is as large as its configured or default size, or
// as the program needs. A word takes two bytes of the image, and a point one.
#include "check/terminal.h"

static uint32_t unit_bytes(const Area *rules)
{
    return rules->is_discrete ? 1 : 2;
}

static MemoryArea *new_area(Checker *ck, const Area *rules, const Block *owner)
{
    MemoryArea *area = MAKE(ck->arena, MemoryArea, rules, owner, .count = rules->least);
    PUSH(ck->arena, ck->program->areas, area);
    return area;
}

void declare_areas(Checker *ck)
{
    for (const Area *rules = ck->target->areas; rules && rules->name; rules++)
        if (!rules->is_local)
            new_area(ck, rules, NULL);
}

MemoryArea *memory_area(Checker *ck, const Area *rules)
{
    EACH(MemoryArea *, area, ck->program->areas)
        if ((*area)->rules == rules)
            return *area;
    return NULL;
}

// That of the main block is the program's own, %P.
MemoryArea *local_area(Checker *ck, Block *block)
{
    if (!block || name_is(block->name, ck->target->main_block))
        return memory_area(ck, area_named(ck->target, "P", 1));
    if (!block->local_area)
        block->local_area = new_area(ck, area_named(ck->target, "L", 1), block);
    return block->local_area;
}

bool use_area(Checker *ck, const Location *location, uint64_t bits, Place place)
{
    MemoryArea *area = location->memory;
    const Area *rules = area->rules;
    uint64_t last =
        location->start / unit_bytes(rules) + (rules->is_discrete ? bits : (bits + 15) / 16);
    uint32_t most = area->is_sized ? area->count : rules->most;
    if (last > most) {
        diag_error(ck->diag, place, "address", "this reaches %%%s%llu, and %%%s ends at %u",
                   rules->name, (unsigned long long)last, rules->name, most);
        return false;
    }
    uint64_t rounded = (last + rules->step - 1) / rules->step * rules->step;
    if (last > area->count)
        area->count = rounded < most ? (uint32_t)rounded : most;
    return true;
}

// NULL if data of that type can stand at the address.
static const char *misfit(const Checker *ck, const Address *address, const Type *type)
{
    const Block *block = ck->context.block;
    bool is_array = type->kind == TYPE_ARRAY;
    type = type_innermost(type);
    if (LAST(address->levels) == 0)
        return "addresses count from 1";
    if (address->size == 'X' && (!type_is(type, ONLY(TYPE_BOOL) | ONLY(TYPE_BYTE)) ||
                                 (is_array && LAST(address->levels) % 8 != 1)))
        return "a discrete terminal takes a BOOL; at 1, 9, 17 and so on also a BYTE, or an array "
               "of either";
    if ((address->memory->is_status || address->memory->read_only) && !ck->sees_all &&
        !type_is(type, ANY_WORD | ONLY(TYPE_BOOL)))
        return "system status memory holds only BOOLs and bit strings";
    if (address->memory->is_local && (!block || block->test_file || block->flavour > FLAVOUR_PLAIN))
        return "only a block has local data of its own";
    if (address->memory->is_local && block && name_is(block->name, ck->target->main_block))
        return "the local data of the main block is %P";
    if (!type_is(type, ANY_BIT | ANY_REAL | ONLY(TYPE_ENUM)))
        return "only BOOLs, numbers and arrays of them are supported at an address";
    if (!address->memory->is_discrete)
        return type->kind == TYPE_BOOL ? "it is a word; name a bit of one, as in %R1.X[0]" : NULL;
    if (ck->dialect->narrow_points && type_bits(type) > 16)
        return "discrete memory holds nothing of over 16 bits";
    bool is_aligned = type->kind == TYPE_BOOL || LAST(address->levels) % 8 == 1;
    return is_aligned ? NULL
                      : "a number in discrete memory starts at a byte: at 1, 9, 17 and so on";
}

Location *locate_in_area(Checker *ck, const Address *address, const Type *type)
{
    const Area *rules = address->memory;
    const char *reason = misfit(ck, address, type);
    Location *location = MAKE(ck->arena, Location, .address = address, .type = type);
    location->memory = rules->is_local ? local_area(ck, ck->context.block) : memory_area(ck, rules);
    if (reason) {
        Text text = {0};
        address_print(&text, address);
        diag_error(ck->diag, address->place, "address", "%s cannot stand at %s: %s",
                   type_text(ck->arena, type), text_finish(&text, ck->arena), reason);
        return location;
    }
    location->start = (uint64_t)(LAST(address->levels) - 1) * unit_bytes(rules);
    location->end = location->start + (rules->is_discrete ? type_bits(type) : type->image_size);
    use_area(ck, location, type_bits(type), address->place);
    PUSH(ck->arena, ck->program->locations, location);
    return location;
}

// Its length is set when the areas are laid out.
Variable *area_words(Checker *ck, MemoryArea *area)
{
    if (!area->words) {
        Type *type =
            MAKE(ck->arena, Type, .kind = TYPE_ARRAY, .first = 1, .element = type_of(TYPE_WORD));
        area->words =
            MAKE(ck->arena, Variable,
                 .name = name_of(ck->names, arena_printf(ck->arena, "%%%s", area->rules->name)),
                 .type = type, .section = SECTION_GLOBAL,
                 .location = MAKE(ck->arena, Location, .type = type, .memory = area));
    }
    return area->words;
}

bool give_address(Checker *ck, Variable *variable)
{
    const Area *rules = ck->target->areas;
    while (rules->name &&
           (!rules->is_symbolic || rules->is_discrete != type_is_of_bools(variable->type)))
        rules++;
    if (!rules->name)
        return false;
    Address *address = MAKE(ck->arena, Address, .place = variable->place, .memory = rules);
    MemoryArea *area = memory_area(ck, rules);
    PUSH(ck->arena, address->levels, area->count + 1);
    variable->location = locate_in_area(ck, address, variable->type);
    area->count = (uint32_t)((variable->location->end + unit_bytes(rules) - 1) / unit_bytes(rules));
    return true;
}

static void place_area(Checker *ck, MemoryArea *area)
{
    Program *program = ck->program;
    uint32_t size = area->count * unit_bytes(area->rules);
    area->offset = program->image_size;
    program->image_size += size;
    program->input_size += area->rules->direction == 'I' ? size : 0;
    program->output_size += area->rules->direction == 'Q' ? size : 0;
    if (!area->words)
        return;
    Type *type = arena_copy(ck->arena, area->words->type, sizeof *type);
    type->count = area->count;
    type_measure(type);
    area->words->type = area->words->location->type = type;
    area->words->location->offset = area->offset;
}

// Only the points whose transition bits something reads pay for keeping them.
static void find_transitions(Checker *ck)
{
    Program *program = ck->program;
    bool *is_sensed = NULL;
    EACH(Location *, each, program->locations) {
        const Location *location = *each;
        if (location->is_sensed && !is_sensed)
            is_sensed = NEW_ARRAY(ck->arena, bool, program->image_size);
        for (uint64_t i = 0; location->is_sensed && i < location->end - location->start; i++)
            is_sensed[location->offset + i] = true;
    }
    EACH(Location *, each, program->locations) {
        Location *location = *each;
        for (uint64_t i = 0; is_sensed && i < location->end - location->start; i++)
            location->keeps_transitions |= is_sensed[location->offset + i];
    }
}

void lay_out_areas(Checker *ck)
{
    place_terminals(ck);
    EACH(MemoryArea *, area, ck->program->areas)
        place_area(ck, *area);
    EACH(Location *, location, ck->program->locations)
        (*location)->offset = (*location)->memory->offset + (uint32_t)(*location)->start;
    find_transitions(ck);
}
