// Blocks that extend others or implement interfaces. An heir starts with a hidden member that is
// its base, and the first base with a tag that says which block an instance is of.
#include "base/limits.h"
#include "check/checker.h"

static Block *find_parent(Checker *ck, Label label, bool is_interface)
{
    const Declared *declared = find_declared(ck, without_library(ck, label));
    Block *parent = declared ? declared->block : NULL;
    if (!declared &&
        (name_is(label.name, "__SYSTEM.IQUERYINTERFACE") || name_is(label.name, "IQUERYINTERFACE")))
        return NULL;
    if (!declared && find_instruction(ck, label.name))
        diag_error(ck->diag, label.place, "unsupported",
                   "the standard's %s cannot be extended; give the block an instance of it",
                   label.name->text);
    else if (!declared)
        report_undeclared(ck, label, SEEK_TYPE);
    else if (!parent || parent->kind != BLOCK_FUNCTION_BLOCK ||
             parent->declaration->is_interface != is_interface)
        diag_error(ck->diag, label.place, "type", "'%s' is not %s", label.name->text,
                   is_interface ? "an interface" : "a function block or a class");
    else if (parent->declaration->is_final)
        diag_error(ck->diag, label.place, "type", "'%s' is FINAL, so nothing can extend it",
                   label.name->text);
    else
        return parent;
    ck->context.block->variables.damaged = true;
    return NULL;
}

static void put_first(Checker *ck, Block *block, Variable *member)
{
    VariableVec list = {0};
    PUSH(ck->arena, list, member);
    EACH(Variable *, other, block->variables.list)
        if (*other != member)
            PUSH(ck->arena, list, *other);
    block->variables.list = list;
    block->variables.in_image = true;
    whole_image(ck);
}

static const Value *class_value(Checker *ck, Block *block)
{
    block->class_number = ck->program->classes.count + 1;
    PUSH(ck->arena, ck->program->classes, block);
    return MAKE(ck->arena, Value,
                .expr = literal_expr(ck, block->place, type_of(TYPE_UDINT),
                                     constant_signed(block->class_number)));
}

static void give_tag(Checker *ck, Block *block)
{
    if (block->tag)
        return;
    block->tag = hidden_variable(ck, block, "class", type_of(TYPE_UDINT));
    block->tag->retention = RETENTION_NON_RETAIN;
    block->tag->initial = class_value(ck, block);
    put_first(ck, block, block->tag);
}

static void check_hides_no_variable(Checker *ck, const Block *base, Label label)
{
    const Variable *inherited = member_named(&base->variables, label.name);
    if (inherited && inherited->home != HOME_EXTERNAL && inherited->section != SECTION_TEMP &&
        inherited->access != ACCESS_PRIVATE)
        report_duplicate(ck, label, inherited->place);
}

// A name keeps its kind in a family: no property hides a variable, and no action is also a method.
static void check_inherited_names(Checker *ck, Block *block)
{
    EACH(Variable *, own, block->variables.list)
        if (!(*own)->hidden)
            check_hides_no_variable(ck, block->base, (Label){(*own)->name, (*own)->place});
    EACH(BlockDecl *, own, block->declaration->methods)
        if ((*own)->accessor != ACCESSOR_NONE)
            check_hides_no_variable(ck, block->base, (*own)->label);
    for (const Block *each = block; each; each = each->base) {
        EACH(ActionDecl, action, each->declaration->actions) {
            const Block *method = find_method(block, action->label.name, ACCESSOR_NONE);
            if (method && each == block && method->owner != block)
                report_duplicate(ck, action->label, method->place);
            else if (method && each != block && method->owner == block)
                report_duplicate(ck, method->declaration->label, action->label.place);
        }
    }
}

static void inherit(Checker *ck, Block *block, Block *base)
{
    give_tag(ck, base);
    block->base = base;
    block->tag = base->tag;
    block->variables.base = base->type;
    block->variables.damaged |= base->variables.damaged;
    Variable *inside = hidden_variable(ck, block, "base", base->type);
    Value *initial = NEW(ck->arena, Value);
    PUSH(ck->arena, initial->items,
         ((ValueItem){.member = base->tag, .value = class_value(ck, block)}));
    inside->initial = initial;
    inside->is_base = true;
    put_first(ck, block, inside);

    VariableVec parameters = {0};
    EACH(Variable *, parameter, base->parameters)
        PUSH(ck->arena, parameters, *parameter);
    EACH(Variable *, parameter, block->parameters)
        PUSH(ck->arena, parameters, *parameter);
    block->parameters = parameters;
    check_inherited_names(ck, block);
}

static void add_interface(Checker *ck, Block *block, Block *interface)
{
    if (!block_is_a(block, interface))
        PUSH(ck->arena, block->interfaces, interface);
}

static bool has_room_below(Checker *ck, const Block *parent, Place place)
{
    uint32_t ancestors = parent->interfaces.count;
    for (; parent; parent = parent->base)
        ancestors++;
    if (ancestors > LIMIT_DECLARATION_CHAIN)
        diag_error(ck->diag, place, "limit",
                   "a block extends and implements at most %d others in all",
                   LIMIT_DECLARATION_CHAIN);
    return ancestors <= LIMIT_DECLARATION_CHAIN;
}

static bool link_block(Checker *ck, Block *block, Place use);

static void link_parents(Checker *ck, Block *block, LabelVec labels, bool are_interfaces)
{
    EACH(Label, label, labels) {
        Block *parent = find_parent(ck, *label, are_interfaces);
        if (!parent || !link_block(ck, parent, label->place) ||
            !has_room_below(ck, parent, label->place))
            continue;
        if (!are_interfaces && block->base)
            diag_error(ck->diag, label->place, "declaration", "a block extends only one other");
        else if (!are_interfaces)
            inherit(ck, block, parent);
        else
            add_interface(ck, block, parent);
        EACH(Block *, interface, parent->interfaces)
            add_interface(ck, block, *interface);
        block->variables.damaged |= parent->variables.damaged;
    }
}

static bool link_block(Checker *ck, Block *block, Place use)
{
    const BlockDecl *declaration = block->declaration;
    if (block->linking == PROGRESS_DONE)
        return true;
    if (!may_resolve(ck, block->linking, (Label){block->name, use}))
        return false;
    block->linking = PROGRESS_STARTED;
    Suspended suspended = enter_context(ck, block->context);
    ck->depth++;
    bool has_family =
        declaration->extends.count || declaration->implements.count || declaration->is_interface;
    if (has_family && block->kind != BLOCK_FUNCTION_BLOCK) {
        diag_error(ck->diag, block->place, "declaration",
                   "only a function block or a class can extend or implement");
    } else if (has_family && may_point(ck, block->place, "inheritance or interfaces")) {
        link_parents(ck, block, declaration->extends, declaration->is_interface);
        link_parents(ck, block, declaration->implements, true);
        give_tag(ck, block);
    }
    ck->depth--;
    leave_context(ck, suspended);
    block->linking = PROGRESS_DONE;
    return true;
}

void link_families(Checker *ck, const Scope *scope)
{
    EACH(Declared *, declared, scope->declared_list)
        if ((*declared)->block)
            link_block(ck, (*declared)->block, (*declared)->label.place);
}

Block *find_method(const Block *block, const Name *name, Accessor accessor)
{
    for (const Block *each = block; each; each = each->base) {
        Block **namesakes = map_get(&each->methods_by_name, name->key);
        if (namesakes && namesakes[accessor])
            return namesakes[accessor];
    }
    // An abstract block may leave those of its interfaces to its heirs.
    EACH(Block *, interface, block->interfaces) {
        Block **namesakes = map_get(&(*interface)->methods_by_name, name->key);
        if (namesakes && namesakes[accessor])
            return namesakes[accessor];
    }
    return NULL;
}

static Block *namesake_in(const Block *block, const Block *method)
{
    return find_method(block, method->declaration->label.name, method->declaration->accessor);
}

// Parameters are matched by position, so one may be renamed, but not to the name of another.
static bool same_signature(const Block *a, const Block *b)
{
    if (a->parameters.count != b->parameters.count || !a->result != !b->result ||
        (a->result && !type_same(a->result->type, b->result->type)))
        return false;
    for (uint32_t i = 0; i < a->parameters.count; i++) {
        const Variable *first = a->parameters.items[i], *second = b->parameters.items[i];
        const Variable *namesake = member_named(&b->variables, first->name);
        bool has_moved = namesake && namesake != second && namesake->section == first->section;
        if (has_moved || first->section != second->section || first->passing != second->passing ||
            !type_same(first->type, second->type))
            return false;
    }
    return true;
}

static void check_signature(Checker *ck, const Block *method, const Block *model)
{
    if (!same_signature(method, model) && !method->variables.damaged && !model->variables.damaged)
        diag_error(ck->diag, method->place, "type",
                   "%s must have the parameters and the result of %s, at %s:%u", method->name->text,
                   model->name->text, model->place.source->path, model->place.line);
}

bool method_is_abstract(const Block *method)
{
    return method->declaration->is_abstract ||
           (method->owner && method->owner->declaration->is_interface);
}

// Holds what `block` has for each method of `model` to that method.
static void check_against(Checker *ck, const Block *block, const Block *model)
{
    bool is_concrete = !block->declaration->is_abstract && !block->declaration->is_interface;
    EACH(Block *, each, model->methods) {
        const Block *own = namesake_in(block, *each);
        if (method_starts_instance(*each) || (*each)->declaration->access == ACCESS_PRIVATE)
            continue;
        if (is_concrete && method_is_abstract(own) && !block->variables.damaged)
            diag_error(ck->diag, block->place, "type",
                       "%s lacks %s; write it, or make the block ABSTRACT", block->name->text,
                       own->name->text);
        else if (own != *each && (*each)->declaration->is_final &&
                 !model->declaration->is_interface)
            diag_error(ck->diag, own->place, "type", "%s is FINAL, so it cannot be overridden",
                       (*each)->name->text);
        else if (own != *each)
            check_signature(ck, own, *each);
    }
}

void check_family(Checker *ck, const Block *block)
{
    check_against(ck, block, block);
    for (const Block *model = block->base; model; model = model->base)
        check_against(ck, block, model);
    EACH(Block *, interface, block->interfaces)
        check_against(ck, block, *interface);
    EACH(Block *, method, block->methods) {
        bool is_new = !block->base || !namesake_in(block->base, *method);
        EACH(Block *, interface, block->interfaces)
            is_new &= !namesake_in(*interface, *method);
        if ((*method)->declaration->overrides && is_new && !block->variables.damaged)
            diag_error(ck->diag, (*method)->place, "type", "%s overrides nothing",
                       (*method)->name->text);
    }
}

// The callers of one cannot tell which of the two they call, so both are handed data alike.
static void pass_alike(Checker *ck, Block *model, Block *other)
{
    for (uint32_t i = 0; i < model->parameters.count && model->owner; i++) {
        Variable *pair[] = {model->parameters.items[i], other->parameters.items[i]};
        for (int side = 0; side < 2; side++) {
            pair[side]->written = true;
            if (passing[pair[side]->passing].binds)
                PUSH(ck->arena, ck->references,
                     ((Reference){pair[side],
                                  .argument = variable_expr(ck, model->place, pair[!side])}));
        }
    }
    PUSH(ck->arena, model->callees, other);
}

static uint32_t count_in_outs(const Block *block)
{
    uint32_t count = 0;
    EACH(Variable *, parameter, block->parameters)
        count += (*parameter)->home == HOME_REFERENCE;
    return count;
}

void find_overrides(Checker *ck, Block *called)
{
    if (called->overrides_found)
        return;
    called->overrides_found = true;
    const Block *family = called->owner ? called->owner : called;
    called->is_dispatched = called->owner && method_is_abstract(called);
    Map linked = {0};
    EACH(Block *, each, ck->program->classes) {
        if (!block_is_a(*each, family) || (*each)->declaration->is_interface ||
            (*each)->declaration->is_abstract)
            continue;
        Block *own = called->owner ? namesake_in(*each, called) : *each;
        called->is_dispatched |= own != called;
        // A call that lacks an heir's further in-outs is a fault.
        if (called->owner ? method_is_abstract(own) || !same_signature(own, called)
                          : count_in_outs(own) != count_in_outs(called))
            continue;
        PUSH(ck->arena, called->overrides, ((Override){*each, own}));
        if (own != called && !map_get(&linked, own))
            pass_alike(ck, called, own);
        map_put(ck->arena, &linked, own, own);
    }
}

bool is_of_unknown_class(const Checker *ck, const Expr *value)
{
    const Block *block = value->type->block;
    const Variable *variable = value->kind == EXPR_NAME ? value->name.variable : NULL;
    bool is_indirect = value->kind == EXPR_POINTEE ||
                       (variable && (passing[variable->passing].binds || variable->is_self));
    if (block && block->tag && is_indirect)
        EACH(Block *, class, ck->program->classes)
            if ((*class)->base == block)
                return true;
    return false;
}

void note_eno_taken(Checker *ck, Expr *instance)
{
    if (is_of_unknown_class(ck, instance) &&
        !(instance->kind == EXPR_NAME && instance->name.variable->is_self))
        PUSH(ck->arena, ck->eno_takers, instance);
}

// Each block of a family has an ENO of its own, and a caller sees only that of the type it knows.
void check_enos_taken(Checker *ck)
{
    EACH(Expr *, instance, ck->eno_takers) {
        const Block *block = (*instance)->type->block;
        bool has_eno = false;
        EACH(Block *, class, ck->program->classes)
            has_eno |= (*class)->eno && block_is_a(*class, block);
        if (has_eno)
            diag_error(ck->diag, (*instance)->place, "unsupported",
                       "this may be an heir of %s, so its ENO cannot be taken; use an output",
                       block->name->text);
    }
}
