// The routines of a program or an Add-On Instruction, and the rungs of those in ladder.
#include "check/chart.h"
#include "check/logix_checker.h"

static Routine *add_routine(Checker *ck, Block *block, const Name *name, Body *body)
{
    Routine *routine =
        MAKE(ck->arena, Routine, name, .body = body, .index = block->logic->routines.count);
    PUSH(ck->arena, block->logic->routines, routine);
    return routine;
}

static Routine *routine_named(Checker *ck, const Block *block, Label label, const char *role)
{
    Routine *routine = label.name ? map_get(&block->logic->by_name, label.name->key) : NULL;
    if (label.name && !routine && !block->variables.damaged)
        diag_error(ck->diag, label.place, "undeclared",
                   "%s has no routine '%s' to be its %s routine", block->name->text,
                   label.name->text, role);
    return routine;
}

static Routine *routine_if(Checker *ck, const Block *block, const char *name, bool runs)
{
    return runs ? map_get(&block->logic->by_name, name_of(ck->names, name)) : NULL;
}

// In text a call lists every parameter but those two.
static bool is_required(const Block *block, const Variable *variable)
{
    if (!is_parameter_section(variable->section) || name_is(variable->name, "ENABLEIN") ||
        name_is(variable->name, "ENABLEOUT"))
        return false;
    return !block->declaration->logix || variable->section == SECTION_IN_OUT ||
           (variable->declaration && variable->declaration->required);
}

static void declare_add_on(Checker *ck, Block *block)
{
    const LogixBlock *exported = block->declaration->logix;
    BlockLogic *logic = block->logic;
    if (exported)
        logic->main = routine_if(ck, block, "LOGIC", true);
    logic->prescan = routine_if(ck, block, "PRESCAN", !exported || exported->runs_prescan);
    logic->postscan = routine_if(ck, block, "POSTSCAN", !exported || exported->runs_postscan);
    logic->enable_in_false =
        routine_if(ck, block, "ENABLEINFALSE", !exported || exported->runs_enable_in_false);
    EACH(Variable *, variable, block->variables.list)
        if (is_required(block, *variable))
            PUSH(ck->arena, logic->listed, *variable);
}

static void refuse_what_logix_lacks(Checker *ck, const Block *block)
{
    if (!block->type || block->base || block->methods.count)
        diag_error(ck->diag, block->place, "declaration",
                   "dialect %s has only programs, and plain function blocks as Add-On Instructions",
                   ck->target->name);
    EACH(Variable *, variable, block->variables.list)
        if (block->type && (*variable)->section == SECTION_TEMP && !block_is_mock(block))
            diag_error(ck->diag, (*variable)->place, "declaration",
                       "in dialect %s every tag keeps its value, so there is no VAR_TEMP",
                       ck->target->name);
}

void declare_logic(Checker *ck, Block *block)
{
    const LogixBlock *exported = block->declaration->logix;
    BlockLogic *logic = block->logic = MAKE(ck->arena, BlockLogic, .task = PLC_LX_UNSCHEDULED);
    refuse_what_logix_lacks(ck, block);
    block->changes_outside = true;
    if (!exported)
        logic->main =
            add_routine(ck, block, block->name,
                        block_is_mock(block) ? NEW(ck->arena, Body) : &block->declaration->body);
    for (uint32_t i = 0; i < block->actions.count; i++) {
        const Action *action = &block->actions.items[i];
        Routine *routine = add_routine(ck, block, action->name, action->body);
        routine->action = action;
        routine->exported =
            exported && i < exported->routines.count ? &exported->routines.items[i] : NULL;
        map_put(ck->arena, &logic->by_name, action->name->key, routine);
    }
    if (block->kind != BLOCK_PROGRAM) {
        declare_add_on(ck, block);
    } else if (exported) {
        logic->main = routine_named(ck, block, exported->main, "main");
        logic->fault = routine_named(ck, block, exported->fault, "fault");
    }
}

// The last that starts at the element, or before it.
static const LogixPart *part_of(const LogixRoutine *routine, const Element *element)
{
    if (element->rung)
        return element->rung <= routine->parts.count ? &routine->parts.items[element->rung - 1]
                                                     : NULL;
    uint32_t low = 0, high = routine->parts.count;
    while (low < high) {
        uint32_t middle = low + (high - low) / 2;
        if (routine->parts.items[middle].first <= element->index)
            low = middle + 1;
        else
            high = middle;
    }
    return low ? &routine->parts.items[low - 1] : NULL;
}

void enter_part(Checker *ck, const Element *element)
{
    LogixChecker *logix = ck->logix;
    const LogixRoutine *exported = logix->routine->exported;
    const LogixPart *part = exported ? part_of(exported, element) : NULL;
    if (!part)
        return;
    if (part != logix->part)
        logix->part_title =
            arena_printf(ck->arena, "%s, %s %u", exported->title,
                         ck->language == LANGUAGE_FBD ? "sheet" : "rung", part->number);
    logix->part = part;
    ck->diag->context = logix->part_title;
}

static Command *check_rung_instruction(Checker *ck, const Element *element)
{
    ExprVec arguments = {NEW_ARRAY(ck->arena, Expr *, element->inputs.count), 0, 0};
    bool is_named = element->outputs.count > 1;
    for (uint32_t i = 1; i < element->inputs.count; i++) {
        arguments.items[arguments.count++] = element->inputs.items[i].expression;
        is_named |= element->inputs.items[i].name != NULL;
    }
    if (!is_named)
        return check_command(ck, element->operand, arguments);
    diag_error(ck->diag, element->place, "argument",
               "in dialect %s operands go by position, with no names", ck->target->name);
    return NULL;
}

static void declare_label(Checker *ck, Map *labels, const Element *element, Command *label)
{
    const Expr *name = label->operands.items[0];
    const Command *earlier = map_get(labels, name->name.name->key);
    if (earlier)
        report_duplicate(ck, (Label){name->name.name, name->place}, earlier->place);
    else
        map_put(ck->arena, labels, name->name.name->key, label);
    if (!is_on_rail(element) ||
        ck->logix->routine->body->diagram->elements.items[element->index - 1]->kind != ELEMENT_RAIL)
        diag_error(ck->diag, element->place, "syntax", "LBL must come first in its rung");
}

static void link_jump(Checker *ck, const Map *labels, Command *jump)
{
    const Expr *name = jump->operands.items[0];
    Command *label = map_get(labels, name->name.name->key);
    ck->diag->context = jump->context;
    jump->label = label;
    if (label)
        label->is_jumped_to = true;
    else
        diag_error(ck->diag, name->place, "undeclared", "there is no label '%s' in this routine",
                   name->name.name->text);
}

static void check_rungs(Checker *ck, Routine *routine, const Diagram *diagram)
{
    Map labels = {0};
    CommandVec jumps = {0};
    uint32_t count = diagram->elements.count;
    routine->commands = (CommandVec){NEW_ARRAY(ck->arena, Command *, count), count, count};
    EACH(Element *, each, diagram->elements) {
        Element *element = *each;
        enter_part(ck, element);
        if (element->kind == ELEMENT_RETURN)
            diag_error(ck->diag, element->place, "undeclared",
                       "dialect %s has no RETURN; use RET or TND", ck->target->name);
        if (element->kind != ELEMENT_BLOCK)
            continue;
        Command *command = routine->commands.items[element->index] =
            check_rung_instruction(ck, element);
        ck->logix->has_begun = true;
        if (!command)
            continue;
        command->solved = add_to_outline(ck, element);
        element->instruction = command->signature ? command->signature->row : NULL;
        LogixRole role = command->signature ? command->signature->row->role : ROLE_LIBRARY;
        routine->has_zones |= role == ROLE_ZONE;
        if (role == ROLE_COIL)
            outline_coil(ck, element, command);
        else if (role == ROLE_LABEL)
            declare_label(ck, &labels, element, command);
        else if (role == ROLE_JUMP)
            PUSH(ck->arena, jumps, command);
    }
    EACH(Command *, jump, jumps)
        link_jump(ck, &labels, *jump);
}

static void check_routine(Checker *ck, Routine *routine, Place place, const char *context)
{
    Diagram *diagram = routine->body->diagram;
    if (diagram)
        begin_outline(ck, diagram);
    ck->logix->routine = routine;
    ck->logix->has_begun = false;
    ck->diag->context = routine->exported ? routine->exported->title : context;
    ck->language = !diagram                        ? LANGUAGE_ST
                   : diagram->kind == DIAGRAM_TEXT ? LANGUAGE_LD
                                                   : LANGUAGE_FBD;
    if (routine->body->chart)
        expand_body(ck, routine->body);
    if (routine->exported && routine->exported->content == ROUTINE_PROTECTED)
        report_stub(ck, place, "protected", "this routine is source-protected", "");
    else if (routine->body->list ||
             (diagram && diagram->kind != DIAGRAM_TEXT && !routine->exported))
        diag_error(ck->diag, place, "unsupported",
                   "dialect %s takes this language only from an L5X export", ck->target->name);
    else if (!diagram)
        check_statements(ck, routine->body->statements);
    else if (diagram->kind == DIAGRAM_TEXT)
        check_rungs(ck, routine, diagram);
    else
        check_sheets(ck, diagram);
    ck->language = LANGUAGE_ST;
    ck->logix->routine = NULL;
}

static Expr *own_tag(Checker *ck, const Block *block, const char *text)
{
    const Name *name = name_of(ck->names, text);
    if (block->kind == BLOCK_PROGRAM || !find_local(ck, name))
        return NULL;
    Expr *tag = check_target(ck, MAKE(ck->arena, Expr, .kind = EXPR_NAME,
                                      .place = find_local(ck, name)->place, .name.name = name));
    return tag->type->kind == TYPE_BOOL ? tag : report_misfit(ck, tag, text, "BOOL");
}

void check_logic(Checker *ck, Block *block)
{
    BlockLogic *logic = block->logic;
    const char *context = ck->diag->context;
    logic->enable_in = own_tag(ck, block, "EnableIn");
    logic->enable_out = own_tag(ck, block, "EnableOut");
    EACH(Routine *, each, logic->routines) {
        Routine *routine = *each;
        size_t index =
            routine->action ? (size_t)(routine->action - block->actions.items) : SIZE_MAX;
        Place place = index < block->declaration->actions.count
                          ? block->declaration->actions.items[index].label.place
                          : block->place;
        if (block->type)
            check_routine(ck, routine, place, context);
    }
    link_routines(ck, block);
    ck->diag->context = context;
}
