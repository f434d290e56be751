// Addresses, and the image that holds all data that has one: inputs, then outputs, then memory.
// Only what the program uses gets room, so %MW1000000 costs no more than %MW0.
#include "base/limits.h"
#include "check/checker.h"

#include <stdlib.h>
#include <string.h>

static const Type *natural_type(const Address *address)
{
    return type_of(address->size == 'X'   ? TYPE_BOOL
                   : address->size == 'B' ? TYPE_BYTE
                   : address->size == 'W' ? TYPE_WORD
                   : address->size == 'D' ? TYPE_DWORD
                                          : TYPE_LWORD);
}

static const char *address_text(Checker *ck, const Address *address)
{
    Text text = {0};
    address_print(&text, address);
    return text_finish(&text, ck->arena);
}

// The space that the area, the size and all but the last `counted` levels name.
static const Name *space_of(Checker *ck, const Address *address, char size, uint32_t counted)
{
    Text text = {0};
    text_printf(&text, "%c%c%u", address->area, size, counted);
    for (uint32_t i = 0; i + counted < address->levels.count; i++)
        text_printf(&text, ".%u", address->levels.items[i]);
    const Name *space = name_intern(ck->names, text.bytes, text.length);
    text_free(&text);
    return space;
}

// Each size is an area of its own, in which a BOOL is a byte and eight of them make a group.
static void place_apart(Checker *ck, const Address *address, Location *location)
{
    uint32_t count = address->levels.count;
    uint64_t last = LAST(address->levels);
    bool in_group = address->size == 'X' && count > 1 && last < 8;
    location->space = space_of(ck, address, address->size, in_group ? 2 : 1);
    location->start = in_group ? (uint64_t)address->levels.items[count - 2] * 8 + last
                               : last * natural_type(address)->image_size;
}

// All sizes are views of the same bytes.
static void place_overlapping(Checker *ck, const Address *address, Location *location)
{
    uint32_t count = address->levels.count;
    uint64_t last = LAST(address->levels);
    if (address->size != 'X') {
        bool counts_bytes = producers[location->producer].counts_bytes;
        location->start = last * (counts_bytes ? 1 : natural_type(address)->image_size);
    } else {
        location->start = (count > 1 ? address->levels.items[count - 2] : 0) + last / 8;
        location->bit = last % 8;
        location->is_packed = true;
    }
    Address bytes = *address;
    bytes.levels.count -= address->size == 'X' && count > 1;
    location->space = space_of(ck, &bytes, '*', 1);
}

static bool fits_address(const Address *address, const Type *type, bool is_packed)
{
    if (address->size != 'X')
        return type->kind != TYPE_BOOL && !type->has_instance;
    while (!is_packed && type->kind == TYPE_ARRAY)
        type = type->element;
    return type->kind == TYPE_BOOL;
}

Location *locate(Checker *ck, const Address *address, const Type *type)
{
    if (address->memory)
        return locate_in_area(ck, address, type);
    Location *location = MAKE(ck->arena, Location, .address = address, .type = type,
                              .producer = ck->context.unit->producer);
    // A test writes an address as the program does.
    if (ck->context.unit->is_test && ck->program->locations.count)
        location->producer = ck->program->locations.items[0]->producer;
    if (producers[location->producer].sizes_overlap)
        place_overlapping(ck, address, location);
    else
        place_apart(ck, address, location);
    if (!fits_address(address, type, location->is_packed))
        diag_error(ck->diag, address->place, "address", "%s cannot stand at %s, which is %s",
                   type_text(ck->arena, type), address_text(ck, address),
                   address->size == 'X' ? "a bit" : "not a bit");
    // Its parts are copied one by one.
    if (type->parts > LIMIT_LOCATED_PARTS)
        diag_error(ck->diag, address->place, "limit",
                   "a structure at an address has at most %d members in all", LIMIT_LOCATED_PARTS);
    location->end = location->start + type->image_size;
    PUSH(ck->arena, ck->program->locations, location);
    return location;
}

void declare_address(Checker *ck, Variable *variable)
{
    variable->location = locate(ck, variable->declaration->address, variable->type);
}

Variable *address_variable(Checker *ck, const Address *address)
{
    const Name *name = name_of(ck->names, address_text(ck, address));
    // `AT %IW0 : INT` gives the address a type.
    Variable *variable = find_local(ck, name);
    if (!variable)
        variable = find_global(ck, NULL, name, (Place){0});
    if (!variable)
        variable = map_get(&ck->addresses, name);
    if (!variable) {
        const Type *type = natural_type(address);
        variable = MAKE(ck->arena, Variable, .name = name, .place = address->place, .type = type,
                        .section = SECTION_GLOBAL, .location = locate(ck, address, type));
        map_put(ck->arena, &ck->addresses, name, variable);
    }
    return variable;
}

static int area_rank(const Location *location)
{
    return location->address->area == 'I' ? 0 : location->address->area == 'Q' ? 1 : 2;
}

static int compare_locations(const void *left, const void *right)
{
    const Location *a = *(Location *const *)left, *b = *(Location *const *)right;
    if (area_rank(a) != area_rank(b))
        return area_rank(a) - area_rank(b);
    if (a->space != b->space)
        return strcmp(a->space->text, b->space->text);
    if (a->start != b->start)
        return a->start < b->start ? -1 : 1;
    if (a->end != b->end)
        return a->end < b->end ? -1 : 1;
    if (a->bit != b->bit)
        return a->bit - b->bit;
    if (a->address->size != b->address->size)
        return a->address->size - b->address->size;
    return (int)a->type->kind - (int)b->type->kind;
}

static uint64_t first_bit(const Location *location)
{
    return 8 * location->start + location->bit;
}

static uint64_t end_bit(const Location *location)
{
    return location->is_packed ? first_bit(location) + 1 : 8 * location->end;
}

// Files whose sizes overlap and other files are laid out apart, so they cannot share an address.
static void check_mixed_producers(Checker *ck)
{
    Program *program = ck->program;
    const Location *vendors = NULL;
    EACH(Location *, location, program->locations)
        if (producers[(*location)->producer].sizes_overlap)
            vendors = *location;
    if (!vendors)
        return;
    Vec(Location *) all = {0}; // as they would stand if the vendor had written them all
    EACH(Location *, each, program->locations) {
        Location *location = *each;
        if (!producers[location->producer].sizes_overlap) {
            location = MAKE(ck->arena, Location, .address = (*each)->address, .type = (*each)->type,
                            .producer = vendors->producer);
            place_overlapping(ck, location->address, location);
            location->end = location->start + location->type->image_size;
            location->producer = (*each)->producer;
        }
        PUSH(ck->arena, all, location);
    }
    qsort(all.items, all.count, sizeof(Location *), compare_locations);
    const Location *furthest[2] = {NULL, NULL};
    EACH(Location *, each, all) {
        const Location *location = *each;
        bool overlaps = producers[location->producer].sizes_overlap;
        const Location *own = furthest[overlaps], *other = furthest[!overlaps];
        if (!own || own->space != location->space || end_bit(own) < end_bit(location))
            furthest[overlaps] = location;
        if (!other || other->space != location->space || end_bit(other) <= first_bit(location))
            continue;
        const Address *plain = (overlaps ? other : location)->address;
        const Address *theirs = (overlaps ? location : other)->address;
        diag_error(ck->diag, plain->place, "address",
                   "%s cannot share memory with %s at %s:%u, since only there the sizes of address "
                   "overlap; use that variable by its name",
                   address_text(ck, plain), address_text(ck, theirs), theirs->place.source->path,
                   theirs->place.line);
    }
}

void lay_out_image(Checker *ck)
{
    // A configured variable holds its place in bits, in 32 of them.
    enum { LARGEST_IMAGE = 1 << 28 };
    Program *program = ck->program;
    if (ck->target->areas) {
        lay_out_areas(ck);
        return;
    }
    check_mixed_producers(ck);
    if (program->locations.count)
        qsort(program->locations.items, program->locations.count, sizeof(Location *),
              compare_locations);
    uint64_t size = 0, run_end = 0, area_ends[3] = {0};
    const Location *run = NULL; // the first of those that overlap
    EACH(Location *, each, program->locations) {
        Location *location = *each;
        if (!run || run->space != location->space || location->start >= run_end) {
            uint32_t alignment = location->type->image_alignment;
            location->offset = (uint32_t)((size + alignment - 1) / alignment * alignment);
            run = location;
            run_end = 0;
        }
        location->offset = (uint32_t)(run->offset + location->start - run->start);
        run_end = location->end > run_end ? location->end : run_end;
        size = run->offset + run_end - run->start;
        if (size > LARGEST_IMAGE) {
            diag_error(ck->diag, location->address->place, "limit",
                       "the data that has addresses takes more than %d MB", LARGEST_IMAGE >> 20);
            return;
        }
        for (int area = area_rank(location); area < 3; area++)
            area_ends[area] = size;
    }
    program->input_size = (uint32_t)area_ends[0];
    program->output_size = (uint32_t)(area_ends[1] - area_ends[0]);
    program->image_size = (uint32_t)size;
}
