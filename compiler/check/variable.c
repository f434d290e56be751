// Resolving variables, each when it is first needed: its type, initial value and address, and the
// global of an external.
#include "check/checker.h"

static void check_address_use(Checker *ck, Variable *variable, const Address *address)
{
    const Block *block = variable->owner;
    bool may_have = variable->home == HOME_GLOBAL ||
                    (variable->home == HOME_MEMBER && block && variable->section != SECTION_TEMP);
    if (variable->home == HOME_EXTERNAL)
        return;
    if (!may_have)
        diag_error(ck->diag, address->place, "address",
                   "'%s' cannot have an address: only a global, or a variable that a program or a "
                   "function block keeps, can",
                   variable->name->text);
    else if (address->levels.count == 0) {
        variable->open_area = address->area;
        PUSH(ck->arena, ck->configured, variable);
    } else
        declare_address(ck, variable);
}

static void check_edge(Checker *ck, Variable *variable)
{
    if (variable->section != SECTION_INPUT || variable->home != HOME_MEMBER ||
        !type_same(variable->type, type_of(TYPE_BOOL))) {
        diag_error(ck->diag, variable->place, "declaration",
                   "only a BOOL input of a function block or a program can be an edge");
        variable->edge = EDGE_NONE;
    }
}

// Its argument's bounds come with it.
static void check_open_array(Checker *ck, Variable *variable)
{
    if (variable->section != SECTION_IN_OUT) {
        diag_error(ck->diag, variable->place, "declaration",
                   "only an in-out can be an array of any length");
        variable->type = type_of(TYPE_ERROR);
    } else if (ck->dialect->data_in_image ||
               may_point(ck, variable->place, "arrays of any length")) {
        give_extents(ck->arena, variable, 2 * type_rank(variable->type));
        whole_image(ck);
    } else {
        variable->type = type_of(TYPE_ERROR);
    }
}

static void check_variable(Checker *ck, Variable *variable)
{
    const VarDecl *declaration = variable->declaration;
    if (declaration->alias) {
        resolve_alias(ck, variable);
        return;
    }
    const Variable *sibling = map_get(&ck->resolved, declaration);
    if (sibling) {
        variable->type = sibling->type;
        variable->initial = sibling->initial;
    } else {
        const Type *type = resolve_spec(ck, declaration->type, NULL);
        ck->initialised = variable;
        if (declaration->initial)
            variable->initial = check_initial(ck, declaration->initial, type);
        ck->initialised = NULL;
        variable->type = type;
        if (declaration->names.count > 1)
            map_put(ck->arena, &ck->resolved, declaration, variable);
    }
    if (variable->section == SECTION_IN_OUT && declaration->initial)
        diag_warning(ck->diag, declaration->initial->place, "unused-initial-value",
                     "an in-out is its argument, so this initial value is never used");
    if (type_innermost(variable->type)->describes && variable->section != SECTION_INPUT &&
        !producer_of(ck)->is_lenient)
        diag_error(ck->diag, variable->place, "declaration", "only an input can be of type %s",
                   type_text(ck->arena, variable->type));
    if (variable->type->is_open)
        check_open_array(ck, variable);
    note_instance(ck, variable);
    if (variable->section == SECTION_IN_OUT)
        variable->capacity = variable->type->count;
    if (declaration->address && !type_failed(variable->type))
        check_address_use(ck, variable, declaration->address);
    if (variable->type->has_instance && variable->home == HOME_FRAME &&
        variable->section != SECTION_INPUT)
        diag_warning(ck->diag, variable->place, "fresh-instance",
                     "'%s' starts afresh at each call, so it remembers nothing; declare it in a "
                     "VAR of a function block or a program",
                     variable->name->text);
    if (variable->edge)
        check_edge(ck, variable);
    if (ck->dialect->main_block && variable->owner && is_parameter_section(variable->section))
        choose_passing(ck, variable);
    if (ck->dialect->retains_by_default)
        choose_retention(ck, variable);
}

const Type *resolve_variable(Checker *ck, Variable *variable, Place use)
{
    if (variable->type)
        return variable->type;
    if (!may_resolve(ck, variable->progress, (Label){variable->name, use}))
        return type_of(TYPE_ERROR);
    variable->progress = PROGRESS_STARTED;
    Suspended suspended = enter_context(ck, variable->context);
    check_variable(ck, variable);
    leave_context(ck, suspended);
    variable->progress = PROGRESS_DONE;
    return variable->type;
}

bool resolve_block(Checker *ck, Block *block, Place use)
{
    if (block->progress == PROGRESS_DONE)
        return true;
    if (!may_resolve(ck, block->progress, (Label){block->name, use}))
        return false;
    block->progress = PROGRESS_STARTED;
    if (place_is_system(block->place))
        PUSH(ck->arena, ck->system_blocks, block);
    ck->depth++;
    if (block->type) // an heir that it holds, which is an error, is measured before it
        block->type->alignment = block->type->image_alignment = 1;
    bool has_sound_base = !block->base || resolve_block(ck, block->base, use);
    for (uint32_t i = 0; i < block->variables.list.count; i++) {
        Variable *variable = block->variables.list.items[i];
        if (variable->home == HOME_EXTERNAL || variable->home == HOME_ALIAS)
            continue;
        const Type *type = resolve_variable(ck, variable, variable->place);
        if (!variable->type)
            variable->type = type;
        if (variable->edge) {
            variable->edge_pulse = hidden_variable(ck, block, "pulse", type);
            variable->edge_memory = hidden_variable(ck, block, "edge", type);
        }
    }
    ck->depth--;
    if (block->type)
        type_measure(block->type);
    block->progress = PROGRESS_DONE;
    return has_sound_base;
}

// A library's externals belong to a program that is not there, so it makes them itself.
static Variable *supply_external(Checker *ck, const Variable *external)
{
    Variable *global = arena_copy(ck->arena, external, sizeof *external);
    global->home = HOME_GLOBAL;
    global->section = SECTION_GLOBAL;
    global->owner = NULL;
    global->constant = false;
    declare_global(ck, global);
    return global;
}

void check_externals(Checker *ck, Block *block)
{
    for (uint32_t i = 0; i < block->variables.list.count; i++) {
        Variable *external = block->variables.list.items[i];
        if (external->home == HOME_ALIAS)
            resolve_variable(ck, external, external->place);
        if (external->home != HOME_EXTERNAL)
            continue;
        const Type *type = resolve_variable(ck, external, external->place);
        Variable *global = find_global(ck, NULL, external->name, (Place){0});
        if (global && global->has_namesake && !global_of_resource(ck, external->name))
            diag_error(ck->diag, external->place, "unsupported",
                       "several lists or resources have a global '%s', and a VAR_EXTERNAL cannot "
                       "choose; remove it, and write %s.%s",
                       external->name->text, global->group->text, external->name->text);
        if (!global && ck->library)
            global = supply_external(ck, external);
        if (!global) {
            if (!ck->damaged)
                diag_error(ck->diag, external->place, "undeclared",
                           "'%s' is external, but no VAR_GLOBAL declares it", external->name->text);
        } else if (!type_same(type, resolve_variable(ck, global, external->place))) {
            diag_error(ck->diag, external->place, "type", "'%s' is %s here, but %s at %s:%u",
                       external->name->text, type_text(ck->arena, type),
                       type_text(ck->arena, global->type), global->place.source->path,
                       global->place.line);
        }
    }
}
