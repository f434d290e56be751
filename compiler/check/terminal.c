// An I/O variable's address is a rack, a slot, perhaps a sub-slot, a group and a terminal. Each
// group is a run of the input or output table: that of its MODULE if the configuration has one, and
// else one beyond all that references use.
#include "check/terminal.h"

#include <string.h>

typedef struct {
    const Location *first;
    uint64_t start, size; // in bytes of its area
} Group;

static uint64_t number_of(const Hardware *module, const char *name)
{
    const HardwareSetting *setting = setting_named(module, name);
    return setting ? setting->value.bits : 0;
}

// The modules of one slot and one area are its groups, in their order.
static const Hardware *module_of(const Checker *ck, const Location *location)
{
    const uint32_t *levels = location->address->levels.items;
    uint32_t count = location->address->levels.count, skipped = levels[count - 2];
    EACH(Hardware, module, ck->program->modules)
        if (count == 4 && setting_named(module, "SLOT") && number_of(module, "RACK") == levels[0] &&
            number_of(module, "SLOT") == levels[1] && setting_named(module, "AT") &&
            setting_named(module, "AT")->point->memory == location->memory && skipped-- == 0)
            return module;
    return NULL;
}

static void place_group(Checker *ck, Group *group)
{
    MemoryArea *area = group->first->memory;
    const Hardware *module = module_of(ck, group->first);
    uint32_t unit = area->rules->is_discrete ? 1 : 2;
    if (module) {
        group->start = setting_named(module, "AT")->point->start;
        group->size = number_of(module, "POINTS") * unit;
        return;
    }
    enum { ALIGNMENT = 8 };
    group->start = (uint64_t)area->count * unit;
    group->start += -group->start % ALIGNMENT;
    uint64_t count = (group->start + group->size + unit - 1) / unit;
    if (count > area->rules->most)
        diag_error(ck->diag, group->first->address->place, "address",
                   "%%%s has no room left for this I/O variable", area->rules->name);
    else
        area->count = (uint32_t)count;
}

static const Name *group_key(Checker *ck, const Address *address)
{
    Text key = {0};
    text_printf(&key, "%s", address->memory->name);
    for (uint32_t i = 0; i + 1 < address->levels.count; i++)
        text_printf(&key, ".%u", address->levels.items[i]);
    return name_of(ck->names, text_finish(&key, ck->arena));
}

void place_terminals(Checker *ck)
{
    Map by_key = {0};
    Vec(Group *) groups = {0};
    EACH(Location *, each, ck->program->locations) {
        if (!is_terminal(*each))
            continue;
        const Name *key = group_key(ck, (*each)->address);
        if (!map_get(&by_key, key)) {
            PUSH(ck->arena, groups, MAKE(ck->arena, Group, .first = *each));
            map_put(ck->arena, &by_key, key, LAST(groups));
        }
        Group *group = map_get(&by_key, key);
        group->size = (*each)->end > group->size ? (*each)->end : group->size;
    }
    EACH(Group *, group, groups)
        place_group(ck, *group);
    EACH(Location *, each, ck->program->locations) {
        Location *location = *each;
        if (!is_terminal(location))
            continue;
        const Group *group = map_get(&by_key, group_key(ck, location->address));
        if (location->end > group->size)
            diag_error(ck->diag, location->address->place, "address",
                       "this I/O variable runs past the last terminal of its module");
        location->start += group->start;
        location->end += group->start;
    }
}
