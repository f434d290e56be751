// What a chart adds to its block: a variable for each step, and an action for each body that is
// written in place.
#include "check/chart_sequence.h"
#include "syntax/list.h"

static Charts *charts_of(Checker *ck, const Block *block)
{
    const Chart *own = block->declaration->body.chart;
    if (own && own->sequence)
        return own->sequence->shared;
    EACH(Action, action, block->actions)
        if (action->body->chart && action->body->chart->sequence)
            return action->body->chart->sequence->shared;
    return NEW(ck->arena, Charts);
}

static VarDecl *declaration_of(Checker *ck, Label label, const char *type)
{
    VarDecl *decl = MAKE(ck->arena, VarDecl, .place = label.place);
    PUSH(ck->arena, decl->names, label);
    decl->type = MAKE(ck->arena, TypeSpec, SPEC_NAMED, .place = label.place,
                      .name = name_of(ck->names, type));
    return decl;
}

static Variable *declare_simple(Checker *ck, Block *block, Label label, const char *type,
                                SectionKind kind)
{
    Variable *variable =
        declare_variables(ck, declaration_of(ck, label, type), &(Section){.kind = kind}).items[0];
    add_member(ck, &block->variables, variable);
    return variable;
}

static const Type *flags_type(Checker *ck, Place place)
{
    if (ck->step_flags)
        return ck->step_flags;
    TypeSpec *spec = MAKE(ck->arena, TypeSpec, SPEC_STRUCT, .place = place);
    PUSH(ck->arena, spec->members,
         declaration_of(ck, (Label){name_of(ck->names, "X"), place}, "BOOL"));
    PUSH(ck->arena, spec->members,
         declaration_of(ck, (Label){name_of(ck->names, "T"), place}, "TIME"));
    Suspended suspended =
        enter_context(ck, (Context){.unit = ck->context.unit, .scope = ck->scope});
    ck->step_flags = resolve_struct(ck, spec, name_of(ck->names, "step__flags"));
    leave_context(ck, suspended);
    return ck->step_flags;
}

static Variable *make_flags(Checker *ck, Label label)
{
    return MAKE(ck->arena, Variable, label.name, label.place, flags_type(ck, label.place),
                .section = SECTION_LOCAL, .home = HOME_MEMBER, .owner = ck->context.block,
                .progress = PROGRESS_DONE);
}

static void hide(Block *block, Variable *variable)
{
    variable->hidden = true;
    variable->number = ++block->hidden_count;
}

// Where several charts have a step of one name, the block knows that of its own body, or none.
static void name_step(Checker *ck, Block *block, Sequence *sequence, Variable *flags)
{
    const Name *key = flags->name->key;
    const Sequence *holder = map_get(&sequence->shared->step_names, key);
    if (!holder) {
        map_put(ck->arena, &sequence->shared->step_names, key, sequence);
        add_member(ck, &block->variables, flags);
        return;
    }
    hide(block, flags);
    PUSH(ck->arena, block->variables.list, flags);
    Variable *earlier = map_get(&block->variables.by_name, key);
    if (earlier && holder != sequence && holder->chart != block->declaration->body.chart) {
        hide(block, earlier);
        map_put(ck->arena, &block->variables.by_name, key, NULL);
    }
}

static void declare_steps(Checker *ck, Block *block, Sequence *sequence)
{
    EACH(Step *, step, sequence->steps) {
        Label label = (*step)->node->label;
        if (!label.name)
            label.name = name_of(ck->names, arena_printf(ck->arena, "step__%u", (*step)->index));
        (*step)->flags = make_flags(ck, label);
        name_step(ck, block, sequence, (*step)->flags);
    }
}

// In CODESYS, _Fill.x says whether the action Fill is active.
static void declare_action_flags(Checker *ck, Block *block, Sequence *sequence,
                                 const Association *association)
{
    const Expr *action = association->action;
    if (!action || action->kind != EXPR_NAME || association->qualifier >= QUALIFIER_ENTRY)
        return;
    Label label = {name_of(ck->names, arena_printf(ck->arena, "_%s", action->name.name->text)),
                   action->place};
    if (find_local(ck, label.name))
        return;
    Variable *flags = make_flags(ck, label);
    add_member(ck, &block->variables, flags);
    map_put(ck->arena, &sequence->shared->action_flags, action->name.name->key, flags);
}

static void declare_flags(Checker *ck, Block *block, Sequence *sequence)
{
    const Chart *chart = sequence->chart;
    for (unsigned flag = 0; flag < CHART_FLAGS; flag++) {
        if (!(chart->flags_used >> flag & 1))
            continue;
        Label label = {name_of(ck->names, arena_printf(ck->arena, "SFC%s", chart_flag_names[flag])),
                       chart->place};
        sequence->flags[flag] = find_local(ck, label.name);
        if (!sequence->flags[flag] && (chart->flags_declared >> flag & 1))
            sequence->flags[flag] =
                declare_simple(ck, block, label,
                               flag >= CHART_FLAG_CURRENT_STEP ? "STRING" : "BOOL", SECTION_INPUT);
    }
}

// Makes an action of a body, and returns its name.
static const Name *hoist(Checker *ck, Block *block, Sequence *sequence, Body *body)
{
    Charts *charts = sequence->shared;
    map_put(ck->arena, &ck->chart_parts, body, sequence);
    // Actions share their block's temporaries.
    if (block->actions.count == 0)
        EACH(Variable *, variable, block->variables.list)
            if ((*variable)->home == HOME_FRAME && (*variable)->section == SECTION_TEMP)
                (*variable)->home = HOME_MEMBER;
    const Name *name = name_of(ck->names, arena_printf(ck->arena, "inline__%u", ++charts->hoisted));
    PUSH(ck->arena, block->actions, ((Action){.name = name, .body = body}));
    declare_chart(ck, block, body);
    return name;
}

static void declare_conditions(Checker *ck, Block *block, Sequence *sequence)
{
    Charts *charts = sequence->shared;
    EACH(ChartCondition *, each, sequence->chart->conditions) {
        ChartCondition *condition = *each;
        const ChartCondition *earlier = map_get(&sequence->conditions, condition->label.name->key);
        if (earlier && earlier != condition)
            report_duplicate(ck, condition->label, earlier->label.place);
        map_put(ck->arena, &sequence->conditions, condition->label.name->key, condition);
        bool is_shared = !earlier && map_get(&charts->conditions, condition);
        if (is_shared)
            map_put(ck->arena, &ck->chart_parts, &condition->body, NULL);
        if (earlier || condition->expression || is_shared)
            continue;
        declare_simple(ck, block, condition->label, "BOOL", SECTION_LOCAL);
        if (condition->body.list)
            condition->body.list->result = condition->label;
        map_put(ck->arena, &charts->conditions, condition,
                (void *)hoist(ck, block, sequence, &condition->body));
    }
}

static void declare_associations(Checker *ck, Block *block, Sequence *sequence, ChartNode *step)
{
    EACH(Association, association, step->associations) {
        if (sequence->chart->style == CHART_CODESYS)
            declare_action_flags(ck, block, sequence, association);
        if (!association->action)
            association->action = named((Writer){ck, NULL, association->place},
                                        hoist(ck, block, sequence, &association->body));
    }
}

void declare_chart(Checker *ck, Block *block, Body *body)
{
    Chart *chart = body->chart;
    if (!chart)
        return;
    block->variables.damaged |= chart->damaged;
    if (!block->type) {
        diag_error(
            ck->diag, chart->place, "chart",
            "a chart must remember its steps, so only a program or a function block can be one");
        return;
    }
    Sequence *sequence = MAKE(ck->arena, Sequence, chart, .shared = charts_of(ck, block));
    chart->sequence = sequence;
    trace_chart(ck, sequence);
    declare_conditions(ck, block, sequence);
    if (chart->style == CHART_LOGIX) {
        sequence->controls_from_outside.paused =
            hidden_variable(ck, block, "paused", type_of(TYPE_BOOL));
        sequence->controls_from_outside.restart =
            hidden_variable(ck, block, "restart", type_of(TYPE_DINT));
        return;
    }
    declare_steps(ck, block, sequence);
    declare_flags(ck, block, sequence);
    EACH(Step *, step, sequence->steps)
        declare_associations(ck, block, sequence, (*step)->node);
}

const Sequence *chart_around(const Checker *ck, const Body *body)
{
    return body->chart ? body->chart->sequence : map_get(&ck->chart_parts, body);
}

Variable *own_step(const Checker *ck, const Name *name)
{
    const Step *step = map_get(&ck->charted->steps_by_name, name->key);
    return step && !step->node->tag && step->flags->owner == ck->context.block ? step->flags : NULL;
}
