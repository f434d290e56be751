// The references of a dialect with named areas: %R00001, @R00101, #FST_SCN. An address has no type
// of its own, and takes that of its use.
#include "check/locator.h"
#include "check/terminal.h"

#include <stdlib.h>
#include <string.h>

bool is_bare_reference(const Expr *expr)
{
    return !expr->type &&
           (expr->kind == EXPR_INDIRECT || (expr->kind == EXPR_ADDRESS && expr->address->memory));
}

static const Type *type_for_use(const Checker *ck, const Area *area)
{
    const Type *wanted = ck->wanted;
    if (wanted && wanted->kind == TYPE_UNTYPED_REAL)
        return type_of(TYPE_REAL);
    if (wanted && wanted->kind == TYPE_ARRAY && type_is_of_bools(wanted) && !area->is_discrete &&
        wanted->count % 16 == 0) {
        Type *words = MAKE(ck->arena, Type, .kind = TYPE_ARRAY, .count = wanted->count / 16,
                           .element = type_of(TYPE_WORD));
        type_measure(words);
        return words;
    }
    bool is_whole =
        wanted && type_is(wanted, (ANY_NUM & ~ANY_UNTYPED) | ONLY(TYPE_ARRAY) | ONLY(TYPE_ENUM));
    if (is_whole && type_bits(wanted) >= (area->is_discrete ? 1 : 8))
        return wanted;
    if (area->is_discrete)
        return type_of(TYPE_BOOL);
    const Expr *literal = ck->beside;
    if (!literal || !wanted || literal->kind != EXPR_LITERAL || literal->type != wanted ||
        wanted->kind != TYPE_UNTYPED_INT || constant_fits(literal->literal.value, TYPE_INT))
        return type_of(TYPE_INT);
    return type_of(constant_fits(literal->literal.value, TYPE_WORD) ? TYPE_WORD : TYPE_DINT);
}

static Expr *located_expr(Checker *ck, const Address *address, const Type *type, Place place)
{
    Text text = {0};
    address_print(&text, address);
    const Name *name = name_of(ck->names, text_finish(&text, ck->arena));
    uint32_t errors = ck->diag->errors;
    Variable *variable =
        MAKE(ck->arena, Variable, .name = name, .place = place, .type = type,
             .section = SECTION_GLOBAL, .location = locate_in_area(ck, address, type));
    return ck->diag->errors == errors ? variable_expr(ck, place, variable) : failed_expr(ck, place);
}

static Expr *indirect_expr(Checker *ck, Place place, Expr *pointer, Variable *words,
                           const Type *type)
{
    return MAKE(ck->arena, Expr, .kind = EXPR_INDIRECT, .place = place, .type = type,
                .indirect = {pointer, words});
}

Expr *check_area_address(Checker *ck, const Address *address, Place place)
{
    Block *block = ck->context.block;
    const Type *type = type_for_use(ck, address->memory);
    if (address->memory->read_only && type->kind == TYPE_BOOL && LAST(address->levels) &&
        LAST(address->levels) == ck->dialect->first_run_point && block)
        return variable_expr(ck, place, block_first_run(ck, block));
    if (!address->memory->is_local || !block || block->flavour != FLAVOUR_PARAMETERIZED)
        return located_expr(ck, address, type, place);
    uint64_t number = LAST(address->levels), last = number - 1 + (type_bits(type) + 15) / 16;
    if (number == 0 || last > address->memory->most) {
        diag_error(ck->diag, place, "address", "%%%s has addresses 1 to %u", address->memory->name,
                   address->memory->most);
        return failed_expr(ck, place);
    }
    Expr *pointer = literal_expr(ck, place, type_of(TYPE_DINT), constant_signed((int64_t)number));
    return indirect_expr(ck, place, pointer, inherited_words(ck, block, (uint32_t)last), type);
}

// After an @, `R00101` is an address unless a variable has that name.
static Expr *as_address(Checker *ck, Expr *pointer)
{
    const Name *name = pointer->kind == EXPR_NAME ? pointer->name.name : NULL;
    if (!name || find_local(ck, name) || find_global(ck, NULL, name, (Place){0}))
        return pointer;
    size_t letters = strcspn(name->text, "0123456789");
    const Area *area = area_named(ck->target, name->text, letters);
    char *end;
    unsigned long long number = strtoull(name->text + letters, &end, 10);
    if (!area || *end || end == name->text + letters || number > UINT32_MAX)
        return pointer;
    Address *address = MAKE(ck->arena, Address, .place = pointer->place, .memory = area);
    PUSH(ck->arena, address->levels, (uint32_t)number);
    return MAKE(ck->arena, Expr, .kind = EXPR_ADDRESS, .place = pointer->place, .address = address);
}

Expr *check_indirect(Checker *ck, Expr *expr)
{
    Expr *pointer = check_value(ck, as_address(ck, expr->indirect.pointer), type_of(TYPE_UINT));
    const Location *location = pointer->kind == EXPR_NAME ? pointer->name.variable->location : NULL;
    if (type_failed(pointer->type))
        return pointer;
    if (pointer->kind == EXPR_INDIRECT && pointer->indirect.pointer->kind == EXPR_LITERAL) {
        // It is in a caller's local data, of which it may point to any.
        const Area *local = area_named(ck->target, "L", 1);
        return indirect_expr(ck, expr->place, pointer,
                             inherited_words(ck, ck->context.block, local->most),
                             type_for_use(ck, local));
    }
    if (!location || location->memory->rules->is_discrete || location->memory->rules->is_symbolic ||
        is_terminal(location)) {
        diag_error(ck->diag, expr->place, "address",
                   "an indirect reference needs a register, and %s has no address in word memory",
                   expr_title(ck, pointer));
        return failed_expr(ck, expr->place);
    }
    // One word cannot count all of a large area.
    const Area *rules = location->memory->rules;
    pointer = view_as(ck, pointer, type_of(rules->most > UINT16_MAX ? TYPE_DWORD : TYPE_UINT));
    return indirect_expr(ck, expr->place, pointer, area_words(ck, location->memory),
                         type_for_use(ck, rules));
}

Expr *view_from(Checker *ck, const Location *location, uint32_t skipped, const Type *type,
                Place place)
{
    Address *address = arena_copy(ck->arena, location->address, sizeof *address);
    address->place = place;
    address->levels.items =
        arena_copy(ck->arena, address->levels.items, address->levels.count * sizeof(uint32_t));
    address->levels.capacity = address->levels.count;
    LAST(address->levels) += skipped;
    return located_expr(ck, address, type, place);
}

Expr *view_as(Checker *ck, const Expr *path, const Type *type)
{
    const Location *location = path->kind == EXPR_NAME ? path->name.variable->location : NULL;
    return location && location->memory ? view_from(ck, location, 0, type, path->place) : NULL;
}

static Expr *check_own_name(Checker *ck, const Expr *expr)
{
    Block *block = ck->context.block;
    bool is_this = name_is(expr->name.name, "#THIS");
    if (!block || block->test_file || (is_this && block->kind != BLOCK_FUNCTION_BLOCK)) {
        diag_error(ck->diag, expr->place, "undeclared", "%s means something only inside a %s",
                   expr->name.name->text, is_this ? "function block" : "block of the program");
        return failed_expr(ck, expr->place);
    }
    if (!is_this)
        return variable_expr(ck, expr->place, block_first_run(ck, block));
    return variable_expr(ck, expr->place,
                         MAKE(ck->arena, Variable, .name = expr->name.name, .type = block->type,
                              .home = HOME_MEMBER, .is_self = true));
}

Expr *check_nickname(Checker *ck, Expr *expr)
{
    const Name *name = expr->name.name;
    Suggestion suggestion = {.wanted = name};
    if (name_is(name, "#THIS") || name_is(name, "#FST_EXE"))
        return check_own_name(ck, expr);
    for (const Nickname *nickname = ck->target->nicknames; nickname && nickname->name; nickname++) {
        suggestion_offer(&suggestion, nickname->name);
        if (!name_is(name, nickname->name))
            continue;
        Address *address =
            MAKE(ck->arena, Address, .place = expr->place,
                 .memory = area_named(ck->target, nickname->area, strlen(nickname->area)));
        PUSH(ck->arena, address->levels, nickname->number);
        return located_expr(ck, address, type_of(TYPE_BOOL), expr->place);
    }
    diag_error(ck->diag, expr->place, "undeclared", "there is no system reference '%s'%s",
               name->text, suggestion_text(ck->arena, &suggestion));
    return failed_expr(ck, expr->place);
}

Expr *check_bare_nickname(Checker *ck, Expr *expr)
{
    const Name *marked = name_of(ck->names, arena_printf(ck->arena, "#%s", expr->name.name->text));
    bool is_one = name_is(marked, "#FST_EXE");
    for (const Nickname *nickname = ck->target->nicknames; nickname->name; nickname++)
        is_one |= name_is(marked, nickname->name);
    if (!is_one)
        return NULL;
    expr->name.name = marked;
    return check_nickname(ck, expr);
}

Expr *check_sensed(Checker *ck, Expr *path, const char *instruction)
{
    if (type_failed(path->type))
        return path;
    Variable *variable = path_variable(path);
    const char *rule = "argument", *mistake = NULL;
    bool has_kin = find_instruction(ck, name_of(ck->names, "PTCON")) != NULL;
    if (!variable || path->kind == EXPR_BIT || variable->hidden) {
        mistake = "takes a BOOL variable that has a transition bit, not a value or a bit of a word";
    } else if (variable->home == HOME_REFERENCE) {
        mistake = "cannot take a formal parameter";
    } else if (!variable->location && variable->home != HOME_GLOBAL &&
               !(variable->owner && variable->owner->flavour)) {
        rule = "unsupported";
        mistake = "on a member of an instance or a structure is not supported";
    }
    if (mistake) {
        diag_error(ck->diag, path->place, rule, "%s %s%s", instruction, mistake,
                   has_kin ? "; use PTCON, PTCOIL or their kin" : "");
        return failed_expr(ck, path->place);
    }
    if (!variable->location)
        give_address(ck, variable);
    variable->location->is_sensed = true;
    return path;
}

Expr *check_point(Checker *ck, Expr *written)
{
    static const uint32_t MODULE_POINT = 0x80000000; // PLC_MODULE_POINT
    const Hardware *module = module_named(ck, written);
    if (module)
        return literal_expr(ck, written->place, type_of(TYPE_UDINT),
                            constant_signed(MODULE_POINT + (module - ck->program->modules.items)));
    if (fault_locator(ck, written))
        return literal_expr(ck, written->place, type_of(TYPE_UDINT),
                            constant_signed(fault_locator(ck, written)));
    Expr *point = check_value(ck, written, NULL);
    bool is_fixed = point->kind == EXPR_NAME ||
                    (point->kind == EXPR_INDEX && point->index.base->kind == EXPR_NAME &&
                     point->index.subscripts.count == 1 &&
                     point->index.subscripts.items[0]->kind == EXPR_LITERAL);
    if (type_failed(point->type) ||
        (is_fixed && (path_area(point) == 'I' || path_area(point) == 'Q')))
        return point;
    diag_error(ck->diag, point->place, "argument",
               "an input or output point, or the name of a MODULE, is needed here");
    return failed_expr(ck, point->place);
}
