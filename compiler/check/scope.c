// The names that stand outside blocks: declaring them, finding them, and saying what is missing.
#include "base/limits.h"
#include "check/chart.h"
#include "check/checker.h"

void report_duplicate(Checker *ck, Label label, Place first)
{
    diag_error(ck->diag, label.place, "duplicate", "'%s' is already declared, at %s:%u",
               label.name->text, first.source->path, first.line);
}

static void declare_name(Checker *ck, Declared *declared)
{
    Scope *scope = ck->context.scope;
    bool is_apart = ck->target->data_in_image && declared->block &&
                    declared->block->kind == BLOCK_PROGRAM && !declared->block->test_file;
    const Name *key = is_apart ? program_name(ck, declared->label.name) : declared->label.name;
    const Declared *earlier = find_by_full_name(ck, key);
    if (earlier) {
        report_duplicate(ck, declared->label, earlier->label.place);
    } else if (elementary_named(key->key->text) != TYPE_ERROR) {
        diag_error(ck->diag, declared->label.place, "duplicate",
                   "'%s' is the name of an elementary type", declared->label.name->text);
    } else {
        map_put(ck->arena, &scope->declared, key->key, declared);
        PUSH(ck->arena, scope->declared_list, declared);
    }
}

void declare_enumerators(Checker *ck, const TypeSpec *spec, Declared *declared, const Type *type)
{
    Scope *scope = ck->context.scope;
    EACH(EnumeratorDecl, enumerator, spec->enumerators) {
        const Name *name = enumerator->label.name;
        Meaning *others = map_get(&scope->enumerators, name->key);
        if (others && others->declared == declared && others->type == type)
            continue;
        if (!others)
            PUSH(ck->arena, scope->enumerator_list, name);
        map_put(ck->arena, &scope->enumerators, name->key,
                MAKE(ck->arena, Meaning, declared, type, others));
    }
}

void declare_group(Checker *ck, const Name *name)
{
    if (name)
        map_put(ck->arena, &ck->context.scope->groups, name->key, ck->context.scope);
}

static bool same_group(const Name *a, const Name *b)
{
    return a && b ? name_equal(a, b) : a == b;
}

void declare_global(Checker *ck, Variable *global)
{
    Scope *scope = ck->context.scope;
    VariableVec *namesakes = map_get(&scope->globals, global->name->key);
    const VariableVec *outer =
        scope->outer ? map_get(&scope->outer->globals, global->name->key) : NULL;
    if (outer) {
        report_duplicate(ck, (Label){global->name, global->place}, outer->items[0]->place);
        return;
    }
    if (!namesakes) {
        namesakes = NEW(ck->arena, VariableVec);
        map_put(ck->arena, &scope->globals, global->name->key, namesakes);
    }
    EACH(Variable *, other, *namesakes) {
        if (!global->group || !(*other)->group || same_group(global->group, (*other)->group)) {
            report_duplicate(ck, (Label){global->name, global->place}, (*other)->place);
            return;
        }
    }
    global->number = namesakes->count;
    if (namesakes->count)
        global->has_namesake = namesakes->items[0]->has_namesake = true;
    global->test_file = scope->test_file;
    PUSH(ck->arena, *namesakes, global);
    PUSH(ck->arena, scope->global_list, global);
}

void declare_globals(Checker *ck, const Section *section, const Name *group)
{
    Context outer = ck->context;
    if (section->scoping)
        ck->context.scoping = section->scoping;
    if (section->list)
        group = section->list;
    else if (section->scoping && current_namespace(ck)) {
        name_in_namespace(ck, NULL);
        group = current_namespace(ck);
    }
    declare_group(ck, group);
    EACH(VarDecl *, declaration, section->declarations) {
        VariableVec variables = declare_variables(ck, *declaration, section);
        EACH(Variable *, global, variables) {
            (*global)->group = group;
            (*global)->owner = NULL;
            (*global)->qualified_only = section->qualified_only && group;
            declare_global(ck, *global);
        }
    }
    ck->context = outer;
}

void set_context(Checker *ck, Context context)
{
    ck->context = context;
    ck->dialect = context.unit && context.unit->is_test ? &dialect_iec : ck->target;
}

static void declare_one_block(Checker *ck, BlockDecl *declaration)
{
    Scope *scope = ck->context.scope;
    ck->context.scoping = declaration->scoping;
    const Name *name = name_in_namespace(ck, declaration->label.name);
    if (!ck->context.unit->is_test && is_mocked(ck, declaration, name))
        return;
    Block *block = declaration->is_mock ? declare_mock(ck, declaration)
                                        : declare_block(ck, declaration, name, NULL);
    check_block_kind(ck, block);
    if (block->kind == BLOCK_TEST) {
        PUSH(ck->arena, LAST(ck->program->test_files).tests, block);
        return;
    }
    if (declaration->is_mock)
        ck->context.scope = ck->scope;
    declare_name(ck,
                 MAKE(ck->arena, Declared, .label = {block->name, block->place}, .block = block));
    ck->context.scope = scope;
}

void declare_unit(Checker *ck, const Unit *unit, Scope *scope)
{
    set_context(ck, (Context){unit, .scope = scope});
    ck->damaged |= unit->damaged;
    EACH(TypeDecl *, each, unit->types) {
        ck->context.scoping = (*each)->scoping;
        Label label = {name_in_namespace(ck, (*each)->label.name), (*each)->label.place};
        if (is_mocked_type(ck, label.name))
            continue;
        Declared *declared =
            MAKE(ck->arena, Declared, .label = label, .declaration = *each, .context = ck->context);
        if (unit == ck->mocking_unit) // the program needs a vendor's types with its blocks
            ck->context.scope = ck->scope;
        declare_name(ck, declared);
        if (!(*each)->qualified_only)
            declare_enumerators(ck, (*each)->type, declared, NULL);
        if ((*each)->has_names && (*each)->type->enumerators.count &&
            find_by_full_name(ck, label.name) == declared)
            declare_one_block(ck, naming_function(ck, *each));
        ck->damaged |= (*each)->type->kind == SPEC_ENUM && (*each)->type->damaged;
        ck->context.scope = scope;
    }
    EACH(BlockDecl *, each, unit->blocks)
        declare_one_block(ck, *each);
    ck->context.scoping = NULL;
    if (unit->setup)
        LAST(ck->program->test_files).setup = declare_block(ck, unit->setup, NULL, NULL);
    EACH(Section *, section, unit->globals)
        declare_globals(ck, *section, NULL);
}

Variable *find_local(Checker *ck, const Name *name)
{
    const Block *block = ck->context.block;
    Variable *step = ck->charted ? own_step(ck, name) : NULL;
    if (step)
        return step;
    Variable *own = block ? member_named(&block->variables, name) : NULL;
    if (own || !block || !block->owner)
        return own;
    Variable *member = member_named(&block->owner->variables, name);
    return member && member->section != SECTION_TEMP ? member : NULL;
}

Variable *global_of_resource(Checker *ck, const Name *name)
{
    const Block *program = current_object(ck);
    const Name *resource =
        program && program->instances.count ? program->instances.items[0]->group : NULL;
    for (uint32_t i = 1; resource && i < program->instances.count; i++)
        if (!same_group(resource, program->instances.items[i]->group))
            return NULL;
    return resource ? find_global(ck, resource, name, (Place){0}) : NULL;
}

// That of the namespace in hand comes first, and one that needs its list's name never counts.
static Variable *choose_global(Checker *ck, const VariableVec *namesakes, Place place)
{
    Variable *chosen = NULL, *other = NULL;
    const Name *space = current_namespace(ck);
    EACH(Variable *, global, *namesakes) {
        if (space && same_group(space, (*global)->group))
            return *global;
        if ((*global)->qualified_only)
            continue;
        other = chosen && !other ? *global : other;
        chosen = chosen ? chosen : *global;
    }
    Variable *own = other ? global_of_resource(ck, other->name) : NULL;
    if (own)
        return own;
    if (other && place.source)
        diag_error(ck->diag, place, "ambiguous", "'%s' is ambiguous; write %s.%s or %s.%s",
                   chosen->name->text, chosen->group->text, chosen->name->text, other->group->text,
                   chosen->name->text);
    return chosen;
}

Variable *find_global(Checker *ck, const Name *group, const Name *name, Place place)
{
    name = outermost_name(ck, name);
    for (const Scope *scope = ck->context.scope; scope; scope = scope->outer) {
        const VariableVec *namesakes = map_get(&scope->globals, name->key);
        if (!namesakes)
            continue;
        if (group) {
            EACH(Variable *, global, *namesakes)
                if (same_group(group, (*global)->group))
                    return *global;
            continue;
        }
        return choose_global(ck, namesakes, place);
    }
    return NULL;
}

bool is_group(Checker *ck, const Name *name)
{
    for (const Scope *scope = ck->context.scope; scope; scope = scope->outer)
        if (map_get(&scope->groups, name->key))
            return true;
    return false;
}

static void offer_variables(Suggestion *suggestion, VariableVec variables)
{
    EACH(Variable *, variable, variables)
        if (!(*variable)->hidden)
            suggestion_offer(suggestion, (*variable)->name->text);
}

static void offer_scope(Suggestion *suggestion, const Scope *scope, Seek seek)
{
    if (seek != SEEK_TYPE)
        offer_variables(suggestion, scope->global_list);
    EACH(const Name *, name, scope->enumerator_list)
        if (seek == SEEK_VALUE)
            suggestion_offer(suggestion, (*name)->text);
    EACH(Declared *, each, scope->declared_list) {
        const Block *block = (*each)->block;
        bool fits = seek == SEEK_TYPE     ? !block || block->kind == BLOCK_FUNCTION_BLOCK
                    : seek == SEEK_CALLEE ? block && block->kind != BLOCK_FUNCTION_BLOCK
                                          : block && block->kind == BLOCK_PROGRAM;
        if (fits)
            suggestion_offer(suggestion, (*each)->label.name->text);
    }
}

static const char *suggest(Checker *ck, const Name *name, Seek seek)
{
    Suggestion suggestion = {.wanted = name};
    if (!worth_suggesting(ck->diag))
        return "";
    if (ck->context.block && seek != SEEK_TYPE)
        offer_variables(&suggestion, ck->context.block->variables.list);
    for (const Scope *scope = ck->context.scope; scope; scope = scope->outer)
        offer_scope(&suggestion, scope, seek);
    for (int kind = 0; seek == SEEK_TYPE && kind < ELEMENTARY_KINDS; kind++)
        suggestion_offer(&suggestion, elementary[kind].name);
    if (seek != SEEK_VALUE)
        suggest_instructions(ck, &suggestion, seek == SEEK_TYPE);
    return suggestion_text(ck->arena, &suggestion);
}

// A test names a program's variable by its owner, which is easy to forget.
static const char *suggest_owner(Checker *ck, const Name *name)
{
    if (!ck->sees_all || !worth_suggesting(ck->diag))
        return NULL;
    EACH(Variable *, each, ck->scope->global_list) {
        const Type *type = (*each)->type;
        if (type && type->kind == TYPE_INSTANCE && map_get(&type->members->by_name, name->key))
            return arena_printf(ck->arena, "; did you mean '%s.%s'?", (*each)->name->text,
                                name->text);
    }
    return NULL;
}

void report_undeclared(Checker *ck, Label label, Seek seek)
{
    const Block *block = ck->context.block;
    bool is_damaged =
        block && (block->variables.damaged || (block->owner && block->owner->variables.damaged));
    if (ck->damaged || (is_damaged && seek != SEEK_TYPE))
        return;
    const char *cure = seek == SEEK_VALUE ? suggest_owner(ck, label.name) : NULL;
    diag_error(ck->diag, label.place, "undeclared", "%s'%s' is not declared%s",
               seek == SEEK_TYPE ? "the type " : "", label.name->text,
               cure ? cure : suggest(ck, label.name, seek));
}

void report_no_member(Checker *ck, Label label, const Type *type)
{
    if (type->members->damaged)
        return;
    Suggestion suggestion = {.wanted = label.name};
    if (worth_suggesting(ck->diag))
        offer_variables(&suggestion, type->members->list);
    diag_error(ck->diag, label.place, "undeclared", "%s has no member '%s'%s",
               type_text(ck->arena, type), label.name->text,
               suggestion_text(ck->arena, &suggestion));
}

Suspended enter_context(Checker *ck, Context context)
{
    Suspended suspended = {ck->context,  ck->loop,     ck->wanted,     ck->diag->context,
                           ck->language, ck->sees_all, ck->initialised};
    set_context(ck, context);
    ck->language = LANGUAGE_ST;
    ck->loop = NULL;
    ck->wanted = NULL;
    ck->initialised = NULL;
    ck->sees_all = context.block && context.unit && context.unit->is_test &&
                   (context.block->kind == BLOCK_TEST || context.block->kind == BLOCK_PROGRAM ||
                    block_is_mock(context.block));
    bool names_block = context.unit && context.unit->is_xml && context.block;
    ck->diag->context = names_block ? context.block->name->text : NULL;
    ck->depth++;
    return suspended;
}

void leave_context(Checker *ck, Suspended suspended)
{
    set_context(ck, suspended.context);
    ck->language = suspended.language;
    ck->loop = suspended.loop;
    ck->wanted = suspended.wanted;
    ck->initialised = suspended.initialised;
    ck->sees_all = suspended.sees_all;
    ck->diag->context = suspended.message_context;
    ck->depth--;
}

bool may_resolve(Checker *ck, Progress progress, Label label)
{
    if (progress == PROGRESS_STARTED) {
        diag_error(ck->diag, label.place, "circular", "'%s' is needed in its own declaration",
                   label.name->text);
        return false;
    }
    // A type or a block takes one level, and the variable that needs it another.
    if (ck->depth > 2 * LIMIT_DECLARATION_CHAIN) {
        diag_error(ck->diag, label.place, "limit",
                   "'%s' ends a chain of over %d declarations that each need the next",
                   label.name->text, LIMIT_DECLARATION_CHAIN);
        return false;
    }
    return true;
}
