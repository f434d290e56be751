// What a name in an expression means: a variable, a member, a program or an enumerated value.
#include "check/checker.h"

static const Enumerator *enumerator_of(const Type *type, const Name *name)
{
    return map_get(&type->enumerators_by_name, name->key);
}

static const Type *meant_type(Checker *ck, const Meaning *meaning, Place use)
{
    return meaning->type ? meaning->type : resolve_declared(ck, meaning->declared, use);
}

static const Meaning *meanings_of(Checker *ck, const Name *name)
{
    for (const Scope *scope = ck->context.scope; scope; scope = scope->outer) {
        const Meaning *meanings = map_get(&scope->enumerators, name->key);
        if (meanings)
            return meanings;
    }
    return NULL;
}

static bool names_variable(Checker *ck, const Name *name)
{
    return find_local(ck, name) || find_global(ck, NULL, name, (Place){0});
}

bool is_ambiguous_enumerator(Checker *ck, const Expr *expr)
{
    if (expr->kind != EXPR_NAME || expr->type || names_variable(ck, expr->name.name))
        return false;
    const Meaning *meanings = meanings_of(ck, expr->name.name);
    return meanings && meanings->next;
}

// NULL when no enumeration has such a value.
static Expr *check_bare_enumerator(Checker *ck, const Expr *expr)
{
    const Name *name = expr->name.name;
    const Enumerator *found = ck->wanted ? enumerator_of(ck->wanted, name) : NULL;
    if (found)
        return literal_expr(ck, expr->place, ck->wanted, found->value);
    const Meaning *meanings = meanings_of(ck, name);
    if (!meanings)
        return NULL;
    const Type *type = meant_type(ck, meanings, expr->place);
    if (meanings->next && !(ck->wanted && type_failed(ck->wanted)))
        diag_error(ck->diag, expr->place, "ambiguous",
                   "several enumerations have a value '%s'; write its type too, as in %s#%s",
                   name->text, type->name ? type->name->text : "Type", name->text);
    found = meanings->next ? NULL : enumerator_of(type, name);
    return found ? literal_expr(ck, expr->place, type, found->value) : failed_expr(ck, expr->place);
}

static Expr *check_value_of(Checker *ck, Declared *declared, const Name *name, Place place)
{
    const Type *type =
        declared->block ? declared->block->type : resolve_declared(ck, declared, place);
    const Enumerator *found = type ? enumerator_of(type, name) : NULL;
    if (found)
        return literal_expr(ck, place, type, found->value);
    if (type && (type_failed(type) || ck->damaged))
        return failed_expr(ck, place);
    Suggestion suggestion = {.wanted = name};
    for (uint32_t i = 0; type && worth_suggesting(ck->diag) && i < type->enumerators.count; i++)
        suggestion_offer(&suggestion, type->enumerators.items[i].name->text);
    diag_error(ck->diag, place, "undeclared", "%s has no value '%s'%s", declared->label.name->text,
               name->text, suggestion_text(ck->arena, &suggestion));
    return failed_expr(ck, place);
}

// Type#Value
Expr *check_enumerator(Checker *ck, Expr *expr)
{
    Declared *declared =
        find_declared(ck, without_library(ck, (Label){expr->enumerator.type, expr->place}));
    if (declared)
        return check_value_of(ck, declared, expr->enumerator.value, expr->place);
    report_undeclared(ck, (Label){expr->enumerator.type, expr->place}, SEEK_TYPE);
    return failed_expr(ck, expr->place);
}

Declared *enumeration_named(Checker *ck, const Expr *expr)
{
    if (expr->kind != EXPR_NAME || expr->type || names_variable(ck, expr->name.name) ||
        ck->target->data_in_image)
        return NULL;
    Declared *declared = find_declared(ck, expr->name.name);
    return declared && (!declared->block || declared->block->kind != BLOCK_PROGRAM) ? declared
                                                                                    : NULL;
}

const Name *group_named(Checker *ck, const Expr *expr)
{
    if (expr->type)
        return NULL;
    if (expr->kind == EXPR_NAME) {
        const Name *name = expr->name.name;
        if (!is_group(ck, name) || names_variable(ck, name))
            return NULL;
        const Declared *declared = find_declared(ck, name);
        return declared && declared->block && declared->block->kind == BLOCK_PROGRAM ? NULL : name;
    }
    if (expr->kind != EXPR_MEMBER || !is_group(ck, expr->member.name))
        return NULL;
    const Name *outer = group_named(ck, expr->member.base);
    return outer && !find_global(ck, outer, expr->member.name, expr->place) ? expr->member.name
                                                                            : NULL;
}

static bool is_foldable(const Variable *variable)
{
    return variable->constant && variable->section != SECTION_INPUT &&
           variable->section != SECTION_IN_OUT && !variable->location && variable->initial &&
           variable->initial->expr && variable->initial->expr->kind == EXPR_LITERAL;
}

static bool refuses_writing(Checker *ck, const Variable *variable, Place place)
{
    if (variable->constant)
        diag_error(ck->diag, place, "constant", "'%s' is CONSTANT, so it cannot be written",
                   variable->name->text);
    return variable->constant;
}

// Whether it exists by the time that the variable in hand is given its initial value.
static bool exists_before(const Variable *variable, const Variable *initialised)
{
    if (variable->home == HOME_GLOBAL || variable->constant)
        return true;
    if (initialised->home != HOME_FRAME || initialised->section == SECTION_INPUT)
        return initialised->home == HOME_MEMBER && variable->home == HOME_MEMBER;
    Place first = variable->place, then = initialised->place;
    return variable->home != HOME_FRAME || variable->section == SECTION_INPUT ||
           first.line < then.line || (first.line == then.line && first.column < then.column);
}

static void note_named(const Checker *ck, Variable *variable)
{
    variable->is_named |= !ck->context.unit || !ck->context.unit->is_test;
}

// Turns `expr` into a use of `variable`.
static Expr *use_variable(Checker *ck, Expr *expr, Variable *variable, bool as_target)
{
    const Type *type = resolve_variable(ck, variable, expr->place);
    note_named(ck, variable);
    if (type_failed(type) || (as_target && refuses_writing(ck, variable, expr->place)))
        return failed_expr(ck, expr->place);
    if (variable->home == HOME_ALIAS)
        return use_alias(ck, variable, NULL, expr->place);
    if (ck->initialised && !exists_before(variable, ck->initialised)) {
        diag_error(ck->diag, expr->place, "constant", "an initial value must be a constant");
        return failed_expr(ck, expr->place);
    }
    if (variable->home == HOME_REFERENCE && ck->context.block->owner &&
        variable->owner != ck->context.block)
        return use_kept_in_out(ck, variable, expr->place);
    if (variable->home == HOME_MEMBER &&
        !may_access(ck, variable->access, variable->owner, (Label){variable->name, expr->place}))
        return failed_expr(ck, expr->place);
    if (type->block && !resolve_block(ck, type->block, expr->place))
        return failed_expr(ck, expr->place);
    if (variable->edge_pulse && variable->owner != current_object(ck)) {
        diag_error(ck->diag, expr->place, "unsupported",
                   "only the body of %s finds the edges of '%s', so an heir cannot use it",
                   variable->owner->name->text, variable->name->text);
        return failed_expr(ck, expr->place);
    }
    if (is_foldable(variable))
        return literal_expr(ck, expr->place, type, variable->initial->expr->literal.value);
    expr->kind = EXPR_NAME;
    expr->name.name = variable->name;
    expr->name.variable = variable->edge_pulse ? variable->edge_pulse : variable;
    expr->type = type;
    return expr;
}

Variable *sole_instance(Checker *ck, Block *program, Place use)
{
    if (program->instances.count == 1)
        return program->instances.items[0];
    if (program->instances.count > 1)
        diag_error(ck->diag, use, "ambiguous",
                   "the program '%s' has several instances; name one, such as '%s'",
                   program->name->text, program->instances.items[0]->name->text);
    return NULL;
}

static Expr *check_implied(Checker *ck, Expr *expr, bool as_target)
{
    const Name *name = expr->name.name;
    Block *block = ck->context.block;
    Declared *declared =
        ck->target->data_in_image ? find_declared(ck, program_name(ck, name)) : NULL;
    declared = declared ? declared : find_declared(ck, name);
    if (declared && declared->block && declared->block->kind == BLOCK_PROGRAM) {
        Variable *instance = sole_instance(ck, declared->block, expr->place);
        return instance ? use_variable(ck, expr, instance, as_target)
                        : failed_expr(ck, expr->place);
    }
    Expr *self = check_self(ck, expr);
    if (self)
        return self;
    if (!declared && name_is(name, "NULL"))
        return literal_expr(ck, expr->place, type_of(TYPE_UNTYPED_INT), constant_signed(0));
    if (block && block->kind != BLOCK_TEST && !block->owner && names_eno(ck, name))
        return use_variable(ck, expr, block_eno(ck, block), as_target);
    // A body runs only while it is enabled.
    if (block && block->kind != BLOCK_TEST && name_is(name, "EN"))
        return literal_expr(ck, expr->place, type_of(TYPE_BOOL), constant_signed(1));
    Expr *nickname = !declared && ck->target->bare_nicknames ? check_bare_nickname(ck, expr) : NULL;
    if (nickname)
        return nickname;
    if (declared)
        diag_error(ck->diag, expr->place, "type", "'%s' is %s, not a variable", name->text,
                   !declared->block                          ? "a type"
                   : declared->block->kind == BLOCK_FUNCTION ? "a function"
                                                             : "a function block");
    else
        report_undeclared(ck, (Label){name, expr->place}, SEEK_VALUE);
    return failed_expr(ck, expr->place);
}

Expr *check_name(Checker *ck, Expr *expr, bool as_target)
{
    const Name *name = expr->name.name;
    Variable *local = find_local(ck, name);
    if (local && local->home != HOME_EXTERNAL)
        return use_variable(ck, expr, local, as_target);
    if (local)
        note_named(ck, local);
    if (local && as_target && refuses_writing(ck, local, expr->place))
        return failed_expr(ck, expr->place);
    const Block *object = local ? NULL : current_object(ck);
    if (object &&
        (find_method(object, name, ACCESSOR_GET) || find_method(object, name, ACCESSOR_SET)))
        return check_property(ck, own_instance(ck, expr->place), expr, name);
    Variable *global = find_global(ck, NULL, name, local ? (Place){0} : expr->place);
    // Where an enumeration is wanted, its own value comes before a global of another type.
    bool wants_value = !local && !as_target && ck->wanted && enumerator_of(ck->wanted, name);
    if (global &&
        (!wants_value || type_same(resolve_variable(ck, global, expr->place), ck->wanted)))
        return use_variable(ck, expr, global, as_target);
    if (local)
        return failed_expr(ck, expr->place);
    Expr *value = check_bare_enumerator(ck, expr);
    return value ? value : check_implied(ck, expr, as_target);
}

static bool is_friend(const Expr *instance)
{
    const Variable *variable = instance->kind == EXPR_NAME ? instance->name.variable : NULL;
    return variable && (variable->passing == PASS_FRIEND || variable->is_self);
}

static bool may_reach(Checker *ck, const Variable *member, const Expr *base, Place place,
                      bool as_target)
{
    const Block *object = current_object(ck);
    bool is_kin = object && member->owner && !ck->dialect->private_members &&
                  block_is_a(object, member->owner);
    const Block *block = is_friend(base) || ck->sees_all || is_kin ? NULL : base->type->block;
    if (!ck->sees_all && member->owner &&
        !may_access(ck, member->access, member->owner, (Label){member->name, place}))
        return false;
    if (block && ck->dialect->private_members && (as_target || member->section != SECTION_OUTPUT)) {
        diag_error(ck->diag, place, "access",
                   "outside %s only its outputs can be used, and only read; '%s' %s",
                   block->name->text, member->name->text,
                   member->section == SECTION_OUTPUT ? "is written here" : "is none");
        return false;
    }
    if ((member->home != HOME_MEMBER && member->home != HOME_ALIAS) ||
        member->section == SECTION_TEMP) {
        diag_error(ck->diag, place, "access", "'%s' %s", member->name->text,
                   member->home == HOME_EXTERNAL ? "is a global; write its name alone"
                                                 : "exists only while its block runs");
        return false;
    }
    if (as_target && block && member->section != SECTION_INPUT && block->kind != BLOCK_PROGRAM &&
        member->access != ACCESS_PUBLIC && !ck->dialect->data_in_image) {
        diag_error(ck->diag, place, "access",
                   "'%s' is no input of %s, so only that block can write it", member->name->text,
                   block->name->text);
        return false;
    }
    return !as_target || member->section == SECTION_INPUT || !refuses_writing(ck, member, place);
}

static Variable *find_member(Checker *ck, const Type *type, const Name *name)
{
    Variable *member = member_named(type->members, name);
    if (member || !type->block)
        return member;
    if (!type->block->instruction && names_eno(ck, name))
        return block_eno(ck, type->block);
    return parameter_named(ck, type->block, name);
}

// Block.Constant, or a static variable.
static Expr *check_of_block(Checker *ck, Expr *expr, const Block *block, bool as_target)
{
    Variable *member = member_named(&block->variables, expr->member.name);
    if (member) {
        resolve_variable(ck, member, expr->place);
        note_named(ck, member);
    }
    if (member && member->type && is_foldable(member) && !as_target)
        return literal_expr(ck, expr->place, member->type, member->initial->expr->literal.value);
    if (member && member->home == HOME_GLOBAL)
        return use_variable(ck, expr, member, as_target);
    diag_error(ck->diag, expr->member.base->place, "type", "'%s' is a %s, not a variable",
               block->name->text, block->type ? "function block" : "function");
    return failed_expr(ck, expr->place);
}

// Status.Ready, where that is a constant; NULL if it is none.
static Expr *check_named_bit(Checker *ck, const Expr *expr, bool as_target)
{
    const Name *name = expr->member.name;
    if (!type_is(expr->member.base->type, ANY_WHOLE) || ck->dialect->data_in_image ||
        !names_variable(ck, name))
        return NULL;
    Constant number;
    if (!check_integer_constant(
            ck, MAKE(ck->arena, Expr, .kind = EXPR_NAME, .place = expr->place, .name.name = name),
            "a bit's number", &number))
        return failed_expr(ck, expr->place);
    return check_bit(ck,
                     MAKE(ck->arena, Expr, .kind = EXPR_BIT, .place = expr->place,
                          .bit = {expr->member.base, .number = constant_fits(number, TYPE_UDINT)
                                                                   ? (uint32_t)number.bits
                                                                   : UINT32_MAX}),
                     as_target);
}

static Expr *check_part(Checker *ck, Expr *expr, bool as_target)
{
    Expr *base = expr->member.base;
    Label label = {expr->member.name, expr->place};
    const Type *type = base->type->counted ? base->type->counted : base->type;
    if (!type->members) {
        Expr *bit = check_named_bit(ck, expr, as_target);
        if (!bit && !type_failed(type))
            diag_error(ck->diag, label.place, "type", "%s is %s, which has no member '%s'",
                       expr_title(ck, base), type_text(ck->arena, type), label.name->text);
        return bit ? bit : failed_expr(ck, label.place);
    }
    Variable *member = find_member(ck, type, label.name);
    Expr *property = !member && type->block ? check_property(ck, base, expr, label.name) : NULL;
    if (property)
        return property;
    if (!member && type->block && !as_target && name_is(label.name, "ENO") && !ck->target->areas)
        return standard_eno(ck, base, label.place);
    if (!member)
        report_no_member(ck, label, type);
    if (!member || type_failed(resolve_variable(ck, member, label.place)))
        return failed_expr(ck, label.place);
    note_named(ck, member);
    bool is_own = base->kind == EXPR_NAME && base->name.variable->is_self && !ck->target->areas;
    if (type->block && member == type->block->eno)
        note_eno_taken(ck, base);
    if (member->home == HOME_GLOBAL ||
        (is_own && (member->home == HOME_REFERENCE || member->edge_pulse)))
        return use_variable(ck, expr, member, as_target);
    if (!may_reach(ck, member, base, label.place, as_target))
        return failed_expr(ck, label.place);
    if (member->home == HOME_ALIAS)
        return use_alias(ck, member, base, label.place);
    if (is_foldable(member) && base->kind == EXPR_NAME && !as_target)
        return literal_expr(ck, label.place, member->type, member->initial->expr->literal.value);
    member->exposed |= as_target && !ck->sees_all;
    expr->member.variable = member;
    expr->type = member->type;
    return expr;
}

// base.name
Expr *check_member(Checker *ck, Expr *expr, bool as_target)
{
    Expr *base = expr->member.base;
    Label label = {expr->member.name, expr->place};
    Declared *enumeration = enumeration_named(ck, base);
    const Name *group = group_named(ck, base);
    if (group) {
        Variable *global = find_global(ck, group, label.name, label.place);
        if (global)
            return use_variable(ck, expr, global, as_target);
        if (!ck->damaged)
            diag_error(ck->diag, label.place, "undeclared", "%s has no variable '%s'", group->text,
                       label.name->text);
        return failed_expr(ck, label.place);
    }
    if (enumeration && enumeration->block)
        return check_of_block(ck, expr, enumeration->block, as_target);
    if (enumeration)
        return check_value_of(ck, enumeration, label.name, label.place);
    expr->member.base = object_of(ck, base);
    return check_part(ck, expr, as_target);
}
