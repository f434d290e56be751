// Finding what logic shows of the module tags that an export leaves undeclared. This comes before
// any body is checked, and follows paths as they are written.
#include "base/limits.h"
#include "check/tag_shape.h"
#include "dialect/logix_types.h"
#include "syntax/logix.h"
#include "syntax/walk.h"

#include <string.h>

enum { MOST_ALIASES = 16 }; // in a chain; a longer one shows nothing

typedef struct {
    Checker *ck;
    const LogixUnit *logix;
    Map by_name;
    ShapeVec tags;
} Survey;

// Where a path is written: in a block, or outside every one; and in which alias, if in one.
typedef struct {
    const Block *block;
    const Variable *alias;
    unsigned depth;
} Site;

static Variable *tag_named(Checker *ck, Site site, const Name *name)
{
    Variable *local = site.block ? member_named(&site.block->variables, name) : NULL;
    return local && local != site.alias ? local : find_global(ck, NULL, name, (Place){0});
}

static Site inside(Site site, const Variable *alias)
{
    return (Site){alias->owner, alias, site.depth + 1};
}

static const Expr *alias_of(const Variable *tag)
{
    return tag->declaration ? tag->declaration->alias : NULL;
}

static bool may_infer(const Survey *survey, const Name *name)
{
    const char *colon = strrchr(name->key->text, ':');
    if (!colon || strncmp(name->key->text, "S:", 2) == 0)
        return false;
    EACH(Label, untyped, survey->logix->untyped_tags)
        if (name_equal(untyped->name, name))
            return true;
    return survey->logix->is_partial && (logix_tag_area(name->key->text) || colon[1] == 'C');
}

static Shape *tag_shape(Survey *survey, Site site, const Expr *name);

static Shape *member_shape(Arena *arena, Shape *owner, const Expr *member)
{
    EACH(Shape *, known, owner->members)
        if (name_equal((*known)->label.name, member->member.name))
            return *known;
    Shape *shape =
        MAKE(arena, Shape, {member->member.name, member->place},
             .path = arena_printf(arena, "%s.%s", owner->path, member->member.name->text));
    PUSH(arena, owner->members, shape);
    return shape;
}

static Shape *element_shape(Arena *arena, Shape *array, const Expr *index)
{
    const Expr *subscript = index->index.subscripts.items[0];
    if (index->index.subscripts.count > 1 || subscript->kind != EXPR_LITERAL ||
        !kind_in(subscript->literal.kind, ANY_WHOLE) || subscript->literal.value.bits > UINT16_MAX)
        array->seen |= SEEN_INDIRECT;
    else if (subscript->literal.value.bits > array->last_subscript)
        array->last_subscript = (uint32_t)subscript->literal.value.bits;
    if (!array->element)
        array->element = MAKE(arena, Shape, {array->label.name, index->place},
                              .path = arena_printf(arena, "%s[0]", array->path));
    return array->element;
}

// NULL unless the path leads into an undeclared module tag, and ends in no bit.
static Shape *shape_of(Survey *survey, Site site, const Expr *path)
{
    if (path->kind == EXPR_NAME)
        return tag_shape(survey, site, path);
    Shape *base = written_base(path) && path->depth < LIMIT_NESTING / 2
                      ? shape_of(survey, site, written_base(path))
                      : NULL;
    if (!base)
        return NULL;
    if (path->kind == EXPR_MEMBER)
        return member_shape(survey->ck->arena, base, path);
    if (path->kind == EXPR_INDEX)
        return element_shape(survey->ck->arena, base, path);
    base->seen |= SEEN_INTEGER;
    if (!path->bit.index && path->bit.number > base->last_bit)
        base->last_bit = path->bit.number;
    return NULL;
}

static Shape *tag_shape(Survey *survey, Site site, const Expr *name)
{
    Arena *arena = survey->ck->arena;
    const Name *written = name->name.name;
    const Variable *tag = tag_named(survey->ck, site, written);
    if (tag)
        return alias_of(tag) && site.depth < MOST_ALIASES
                   ? shape_of(survey, inside(site, tag), alias_of(tag))
                   : NULL;
    Shape *shape = map_get(&survey->by_name, written->key);
    if (!shape && may_infer(survey, written)) {
        shape = MAKE(arena, Shape, {written, name->place}, .path = written->text);
        map_put(arena, &survey->by_name, written->key, shape);
        PUSH(arena, survey->tags, shape);
    }
    return shape;
}

static const Type *declared_type(Checker *ck, Site site, const Expr *expr);

static const Type *type_of_tag(Checker *ck, Site site, Variable *tag)
{
    if (!tag || site.depth == MOST_ALIASES)
        return NULL;
    if (alias_of(tag) && !tag->type)
        return declared_type(ck, inside(site, tag), alias_of(tag));
    return resolve_variable(ck, tag, tag->place);
}

static const Type *type_of_member(Checker *ck, Site site, const Type *owner, const Name *name)
{
    return owner && owner->members ? type_of_tag(ck, site, member_named(owner->members, name))
                                   : NULL;
}

// NULL where only checking would tell.
static const Type *declared_type(Checker *ck, Site site, const Expr *expr)
{
    if (expr->kind == EXPR_BIT || (expr->kind == EXPR_LITERAL && expr->literal.kind == TYPE_BOOL) ||
        (expr->kind == EXPR_OPERATION && operator_compares(expr->op)))
        return type_of(TYPE_BOOL);
    if (expr->kind == EXPR_OPERATION)
        return declared_type(ck, site, expr->operation.left);
    if (expr->kind == EXPR_NAME) {
        const Declared *program =
            expr->name.name->text[0] == '\\' ? find_declared(ck, expr->name.name) : NULL;
        return program && program->block
                   ? program->block->type
                   : type_of_tag(ck, site, tag_named(ck, site, expr->name.name));
    }
    const Type *base = written_base(expr) ? declared_type(ck, site, written_base(expr)) : NULL;
    if (base && expr->kind == EXPR_INDEX)
        return type_innermost(base);
    return base ? type_of_member(ck, site, base, expr->member.name) : NULL;
}

static bool is_among(const Name *name, const char *const *names)
{
    while (*names && !name_is(name, *names))
        names++;
    return *names;
}

// A call lists the instance, and then the required parameters.
static const Variable *parameter_of(Checker *ck, Use use)
{
    const Declared *callee = use.instruction ? find_declared(ck, use.instruction) : NULL;
    if (!callee || !callee->block)
        return NULL;
    if (use.pin)
        return member_named(&callee->block->variables, use.pin);
    uint32_t position = 0;
    EACH(Variable *, parameter, callee->block->variables.list)
        if ((*parameter)->declaration && (*parameter)->declaration->required &&
            ++position == use.position)
            return *parameter;
    return NULL;
}

static unsigned seen_beside(const Type *type)
{
    return type && type->kind == TYPE_BOOL ? SEEN_BOOL : SEEN_WHOLE;
}

static void note_operand(Checker *ck, Site site, Shape *shape, Use use)
{
    static const char *const of_bools[] = {"XIC", "XIO",  "OTE", "OTL",  "OTU",  "ONS", "OSR",
                                           "OSF", "BAND", "BOR", "BXOR", "BNOT", NULL};
    static const char *const of_integers[] = {"MVM", "BTD", "MEQ", "SWPB", NULL};
    const Variable *parameter = parameter_of(ck, use);
    if (parameter && parameter->section == SECTION_IN_OUT && parameter->declaration->type &&
        parameter->declaration->type->kind == SPEC_NAMED)
        shape->type = parameter->declaration->type;
    else if (parameter)
        shape->seen |= seen_beside(type_of_tag(ck, site, (Variable *)parameter));
    else if (is_among(use.instruction, of_bools))
        shape->seen |= SEEN_BOOL;
    else if (is_among(use.instruction, of_integers))
        shape->seen |= SEEN_INTEGER;
    else if (use.other && use.pin)
        shape->seen |=
            seen_beside(type_of_member(ck, site, declared_type(ck, site, use.other), use.pin));
    else if (!name_is(use.instruction, "IOT"))
        shape->seen |= SEEN_WHOLE;
}

typedef struct {
    Survey *survey;
    Site site;
} Visitor;

static void note_use(void *context, Use use)
{
    const Visitor *visitor = context;
    Checker *ck = visitor->survey->ck;
    Shape *shape = shape_of(visitor->survey, visitor->site, use.expr);
    if (!shape)
        return;
    if (use.role == ROLE_OPERAND)
        note_operand(ck, visitor->site, shape, use);
    else if (use.role == ROLE_PAIRED)
        shape->seen |= seen_beside(declared_type(ck, visitor->site, use.other));
    else
        shape->seen |= use.role == ROLE_CONDITION ? SEEN_BOOL : SEEN_WHOLE;
}

static void note_aliases(Survey *survey, VariableVec tags)
{
    EACH(Variable *, tag, tags) {
        const VarDecl *declaration = (*tag)->declaration;
        Shape *shape =
            alias_of(*tag) ? shape_of(survey, inside((Site){0}, *tag), alias_of(*tag)) : NULL;
        if (shape && declaration->type)
            shape->type = declaration->type;
        else if (shape && declaration->radix)
            shape->seen |= declaration->radix == RADIX_REAL ? SEEN_REAL : SEEN_RADIX;
    }
}

static void note_copies(Survey *survey, LogixCopyVec copies)
{
    Visitor outside = {.survey = survey};
    EACH(LogixCopy, copy, copies) {
        note_use(&outside, (Use){copy->target, ROLE_PAIRED, .other = copy->value});
        note_use(&outside, (Use){copy->value, ROLE_PAIRED, .other = copy->target});
    }
}

ShapeVec find_tag_shapes(Checker *ck, const Unit *unit)
{
    Survey survey = {ck, .logix = unit->logix};
    if (!unit->logix->is_partial && !unit->logix->untyped_tags.count)
        return survey.tags;
    note_aliases(&survey, ck->scope->global_list);
    EACH(Declared *, declared, ck->scope->declared_list) {
        const Block *block = (*declared)->block;
        if (!block || block->kind != BLOCK_PROGRAM || !block->declaration->logix)
            continue;
        note_aliases(&survey, block->variables.list);
        note_copies(&survey, block->declaration->logix->before);
        note_copies(&survey, block->declaration->logix->after);
        EACH(ActionDecl, routine, block->declaration->actions)
            walk_body(&routine->body, note_use, &(Visitor){&survey, {.block = block}});
    }
    return survey.tags;
}
