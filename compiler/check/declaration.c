// Declaring blocks and their variables: each gets a name and a home, and as yet no type.
#include "base/limits.h"
#include "check/chart.h"
#include "check/checker.h"

static Home home_of(const Block *block, const Section *section)
{
    if (!section)
        return HOME_MEMBER;
    if (section->kind == SECTION_EXTERNAL)
        return HOME_EXTERNAL;
    if (!block || section->kind == SECTION_GLOBAL || section->kind == SECTION_STATIC ||
        block->kind == BLOCK_TEST)
        return HOME_GLOBAL;
    if (section->kind == SECTION_INSTANCE && block->owner)
        return HOME_MEMBER;
    if (section->kind == SECTION_IN_OUT ||
        (section->has_passing && passing[section->passing].binds))
        return HOME_REFERENCE;
    if (block->kind == BLOCK_FUNCTION)
        return section->kind == SECTION_OUTPUT ? HOME_REFERENCE : HOME_FRAME;
    // Actions share their block's temporaries.
    bool is_temporary = section->kind == SECTION_TEMP && block->declaration->actions.count == 0;
    return is_temporary ? HOME_FRAME : HOME_MEMBER;
}

static PassingMode passing_of(const Dialect *dialect, const Section *section)
{
    if (section->has_passing)
        return section->passing;
    if (section->kind == SECTION_IN_OUT)
        return section->constant ? dialect->constant_in_out : dialect->in_out;
    return section->kind == SECTION_OUTPUT ? dialect->output : dialect->input;
}

VariableVec declare_variables(Checker *ck, const VarDecl *declaration, const Section *section)
{
    Variable model = {.place = declaration->place,
                      .home = declaration->alias ? HOME_ALIAS : home_of(ck->context.block, section),
                      .hidden = declaration->hidden,
                      .owner = section ? ck->context.block : NULL,
                      .edge = declaration->edge,
                      .declaration = declaration,
                      .context = ck->context};
    if (section) {
        model.section = section->kind;
        model.passing = passing_of(ck->dialect, section);
        model.constant = section->constant;
        model.retention = section->retention;
        model.declares_retain = section->retention == RETENTION_RETAIN;
        model.has_passing = section->has_passing;
        model.access = section->access;
    }
    VariableVec variables = {NEW_ARRAY(ck->arena, Variable *, declaration->names.count), 0,
                             declaration->names.count};
    EACH(Label, label, declaration->names) {
        model.name = label->name;
        model.place = label->place;
        PUSH(ck->arena, variables, arena_copy(ck->arena, &model, sizeof model));
    }
    if (variables.count == 0 && declaration->address) {
        Text text = {0};
        address_print(&text, declaration->address);
        model.name = name_of(ck->names, text_finish(&text, ck->arena));
        PUSH(ck->arena, variables, arena_copy(ck->arena, &model, sizeof model));
    }
    return variables;
}

void add_member(Checker *ck, Members *members, Variable *member)
{
    const Variable *earlier = map_get(&members->by_name, member->name->key);
    if (earlier) {
        report_duplicate(ck, (Label){member->name, member->place}, earlier->place);
        if (!member->type) // nothing will resolve it, but it may still be among the parameters
            member->type = type_of(TYPE_ERROR);
        return;
    }
    map_put(ck->arena, &members->by_name, member->name->key, member);
    PUSH(ck->arena, members->list, member);
}

bool is_parameter_section(SectionKind kind)
{
    return kind == SECTION_INPUT || kind == SECTION_OUTPUT || kind == SECTION_IN_OUT;
}

// IEC 61131-3 lets a block declare the EN and ENO that it has anyway.
static bool is_enable_pin(const Checker *ck, const Variable *variable)
{
    const TypeSpec *type = variable->declaration->type;
    if (producers[ck->context.unit->producer].declared_en_is_plain || !type ||
        ck->context.block->owner || type->kind != SPEC_NAMED || !name_is(type->name, "BOOL"))
        return false;
    return (variable->section == SECTION_INPUT && name_is(variable->name, "EN")) ||
           (variable->section == SECTION_OUTPUT && name_is(variable->name, "ENO"));
}

// Its block knows it by name, but it lives outside the call: as a global, or in the instance.
static void declare_lasting(Checker *ck, Block *block, Variable *variable)
{
    const Variable *earlier = map_get(&block->variables.by_name, variable->name->key);
    if (earlier) {
        report_duplicate(ck, (Label){variable->name, variable->place}, earlier->place);
        return;
    }
    map_put(ck->arena, &block->variables.by_name, variable->name->key, variable);
    variable->owner = variable->home == HOME_MEMBER ? block->owner : NULL;
    if (variable->owner) {
        variable->hidden = true;
        variable->number = ++variable->owner->hidden_count;
        PUSH(ck->arena, variable->owner->variables.list, variable);
    } else {
        variable->name = joined_name(ck, block->name, variable->name->text);
        variable->test_file = block->test_file;
        PUSH(ck->arena, ck->context.scope->global_list, variable);
    }
}

static void declare_section(Checker *ck, Block *block, const Section *section)
{
    if (section->kind == SECTION_GLOBAL) {
        declare_globals(ck, section, NULL);
        return;
    }
    if (block->kind == BLOCK_TEST && is_parameter_section(section->kind))
        diag_error(ck->diag, section->place, "declaration", "a test has no parameters");
    bool lasts = block->kind != BLOCK_TEST && (section->kind == SECTION_STATIC ||
                                               (section->kind == SECTION_INSTANCE && block->owner));
    if (section->kind == SECTION_INSTANCE && !block->owner)
        diag_error(ck->diag, section->place, "declaration", "only a method has VAR_INST");
    if (block->kind == BLOCK_FUNCTION && section->retention == RETENTION_RETAIN && !lasts)
        diag_error(ck->diag, section->place, "declaration",
                   "a function keeps nothing between calls, so it has nothing to RETAIN");
    EACH(VarDecl *, declaration, section->declarations) {
        VariableVec variables = declare_variables(ck, *declaration, section);
        EACH(Variable *, variable, variables) {
            if (is_enable_pin(ck, *variable))
                continue;
            if (lasts)
                declare_lasting(ck, block, *variable);
            else
                add_member(ck, &block->variables, *variable);
            if (is_parameter_section(section->kind) && (*variable)->home != HOME_ALIAS)
                PUSH(ck->arena, block->parameters, *variable);
        }
    }
}

static void declare_result(Checker *ck, Block *block)
{
    VarDecl *declaration =
        MAKE(ck->arena, VarDecl, .place = block->place, .type = block->declaration->result);
    Variable *value = MAKE(ck->arena, Variable, .name = block->declaration->label.name,
                           .place = block->place, .home = HOME_FRAME, .owner = block,
                           .declaration = declaration, .context = ck->context);
    add_member(ck, &block->variables, value);
    if (block->declaration->accessor == ACCESSOR_SET) {
        value->section = SECTION_INPUT;
        PUSH(ck->arena, block->parameters, value);
    } else {
        value->passing = PASS_RESULT;
        block->result = value;
    }
}

static void declare_actions(Checker *ck, Block *block)
{
    Map seen = {0};
    EACH(ActionDecl, action, block->declaration->actions) {
        const ActionDecl *earlier = map_get(&seen, action->label.name->key);
        const Variable *variable =
            ck->dialect->data_in_image ? NULL : find_local(ck, action->label.name);
        if (block->kind == BLOCK_FUNCTION || block->kind == BLOCK_TEST)
            diag_error(ck->diag, action->label.place, "declaration",
                       "only a program or a function block has actions");
        else if (earlier || variable)
            report_duplicate(ck, action->label, earlier ? earlier->label.place : variable->place);
        else
            PUSH(ck->arena, block->actions, ((Action){action->label.name, &action->body}));
        map_put(ck->arena, &seen, action->label.name->key, action);
    }
}

Block *declare_block(Checker *ck, BlockDecl *declaration, const Name *name, Block *owner)
{
    if (name && name->length > LIMIT_NAME_LENGTH)
        diag_error(ck->diag, declaration->label.place, "limit",
                   "a full name has at most %d characters", LIMIT_NAME_LENGTH);
    bool is_mock = declaration->is_mock || (owner && block_is_mock(owner));
    uint32_t test_file = is_mock ? 0 : ck->context.scope->test_file;
    Block *block =
        MAKE(ck->arena, Block, .kind = declaration->kind,
             .name = name ? name : name_of(ck->names, "TEST"), .place = declaration->label.place,
             .declaration = declaration, .flavour = declaration->flavour, .test_file = test_file,
             .variables.damaged = declaration->damaged, .variant = TYPE_VOID, .owner = owner);
    block->context = (Context){ck->context.unit, ck->context.scope, block,
                               declaration->scoping ? declaration->scoping : ck->context.scoping};
    if (block->kind == BLOCK_FUNCTION_BLOCK || block->kind == BLOCK_PROGRAM) {
        block->type =
            MAKE(ck->arena, Type, .kind = TYPE_INSTANCE, .name = block->name,
                 .members = &block->variables, .block = block,
                 .least_alignment = ck->dialect->data_in_image ? 4 : 0, .test_file = test_file);
        block->type->origin = block->type;
    }
    Suspended suspended = enter_context(ck, block->context);
    uint32_t names = 0;
    EACH(Section *, section, declaration->sections)
        EACH(VarDecl *, each, (*section)->declarations)
            names += (*each)->names.count;
    map_reserve(ck->arena, &block->variables.by_name, names);
    if (declaration->result)
        declare_result(ck, block);
    EACH(Section *, section, declaration->sections)
        declare_section(ck, block, *section);
    declare_actions(ck, block);
    declare_methods(ck, block);
    declare_chart(ck, block, &declaration->body);
    EACH(ActionDecl, action, declaration->actions)
        declare_chart(ck, block, &action->body);
    if (block->flavour == FLAVOUR_EXTERNAL) {
        block_eno(ck, block);
        block->changes_outside = true;
    }
    leave_context(ck, suspended);
    return block;
}

Variable *hidden_variable(Checker *ck, Block *block, const char *role, const Type *type)
{
    Variable *variable =
        MAKE(ck->arena, Variable, .name = name_of(ck->names, role), .place = block->place,
             .type = type, .owner = block, .number = ++block->hidden_count, .hidden = true,
             .home = block->type ? HOME_MEMBER : HOME_FRAME);
    if (ck->target->retains_by_default)
        variable->retention = RETENTION_NON_RETAIN;
    PUSH(ck->arena, block->variables.list, variable);
    return variable;
}

bool names_eno(const Checker *ck, const Name *name)
{
    return name_is(name, "ENO") || (ck->target->eno_name && name_is(name, ck->target->eno_name));
}

// A block that exists once may call itself, so each call has an ENO of its own.
Variable *block_eno(Checker *ck, Block *block)
{
    const char *name = block->test_file ? NULL : ck->target->eno_name;
    if (!block->eno) {
        block->eno = MAKE(ck->arena, Variable, .name = name_of(ck->names, name ? name : "ENO"),
                          .place = block->place, .type = type_of(TYPE_BOOL), .owner = block,
                          .section = SECTION_OUTPUT,
                          .passing = name ? PASS_INITIAL_VALUE_RESULT : PASS_RESULT,
                          .home = block->type && !block->flavour ? HOME_MEMBER : HOME_REFERENCE);
        PUSH(ck->arena, block->variables.list, block->eno);
    }
    return block->eno;
}
