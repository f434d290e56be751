// Cuts long lists of statements into parts. Inner lists are split first.
#include "optimise/optimise.h"
#include "optimise/outline.h"

enum { PART_SIZE = 100, LONGEST_WHOLE = 150, SMALLEST_PART = 20, LONGEST_SWITCH = 400 };

// Whether some statements have all the jumps to the labels among them.
typedef struct {
    Map seen; // a label's count in `gotos`, to how many of those have been met
    Map inside;
    uint32_t missing;
    bool exits;
} Closure;

static void take_in(Splitter *splitter, Closure *closure, IrList list)
{
    Arena *scratch = &splitter->scratch;
    Jumps jumps = jumps_in(splitter, list);
    closure->exits |= jumps.exits;
    EACH(IrStmt *, label, jumps.labels) {
        uint32_t *total = &splitter->gotos.items[(*label)->number];
        const uint32_t *seen = map_get(&closure->seen, total);
        map_put(scratch, &closure->inside, total, total);
        closure->missing += *total - (seen ? *seen : 0);
    }
    EACH(IrStmt *, jump, jumps.gotos) {
        uint32_t *total = &splitter->gotos.items[(*jump)->number];
        if (!map_get(&closure->seen, total))
            map_put(scratch, &closure->seen, total, NEW(scratch, uint32_t));
        ++*(uint32_t *)map_get(&closure->seen, total);
        closure->missing -= map_get(&closure->inside, total) != NULL;
    }
}

static bool can_move(Splitter *splitter, IrList list)
{
    Closure closure = {0};
    take_in(splitter, &closure, list);
    return !closure.exits && !closure.missing;
}

// Where a part that starts at `start` should end: best where none of its variables lives on, and
// never while a view does, whose characters may be in the part's own buffer.
static uint32_t choose_end(Splitter *splitter, IrList list, const uint32_t *last_uses,
                           uint32_t start, uint32_t *size)
{
    uint32_t end = start, reach = 0, view_reach = 0, so_far = 0;
    *size = 0;
    Closure closure = {0};
    // Among long jumps every start looks far ahead, and so must give its memory back.
    Arena outer = splitter->scratch;
    splitter->scratch = (Arena){0};
    for (uint32_t i = start; i < list.count && (!closure.missing || so_far < LONGEST_SWITCH); i++) {
        take_in(splitter, &closure, slice(list, i, i + 1));
        if (closure.exits)
            break;
        const Variable *defined = ir_defined(list.items[i]);
        so_far += ir_statement_size(list.items[i]);
        reach = last_uses[i] > reach ? last_uses[i] : reach;
        if (defined && (defined->is_view || defined->is_buffer) && last_uses[i] > view_reach)
            view_reach = last_uses[i];
        if (view_reach > i || closure.missing || list.items[i]->kind == IR_NOTE)
            continue;
        end = i + 1;
        *size = so_far;
        if (so_far >= (reach > i ? LONGEST_WHOLE : PART_SIZE))
            break;
    }
    arena_free(&splitter->scratch);
    splitter->scratch = outer;
    return end;
}

// A variable that outlives the part begins before it instead.
static void hoist(Splitter *splitter, IrStmt *stmt, IrList *outside, IrList *inside)
{
    Arena *arena = splitter->arena;
    Variable *variable = ir_defined(stmt);
    IrExpr *place = ir_variable(arena, variable);
    IrStmt *begin = MAKE(arena, IrStmt, stmt->kind == IR_RESERVE ? IR_RESERVE : IR_DEFINE,
                         stmt->line, .target = place);
    PUSH(arena, *outside, begin);
    IrExpr *value = stmt->value;
    if (stmt->kind == IR_CALL || stmt->kind == IR_EFFECT) {
        Variable *result = arena_copy(arena, variable, sizeof *variable);
        result->number = ++splitter->routine->temporaries;
        value = stmt->target = ir_variable(arena, result);
        PUSH(arena, *inside, stmt);
    }
    if (!value)
        return;
    IrStmt *store = MAKE(arena, IrStmt, IR_STORE, stmt->line, .target = place, .value = value);
    PUSH(arena, *inside, store);
}

static IrList cut_into_parts(Splitter *splitter, IrList list)
{
    Arena *arena = splitter->arena;
    const uint32_t *last_uses = find_last_uses(splitter, list);
    IrList kept = {0};
    for (uint32_t start = 0, end, size; start < list.count; start = end) {
        end = choose_end(splitter, list, last_uses, start, &size);
        end += end == start;
        IrList body = {0};
        for (uint32_t i = start; i < end; i++) {
            if (size < SMALLEST_PART)
                PUSH(arena, kept, list.items[i]);
            else if (last_uses[i] >= end)
                hoist(splitter, list.items[i], &kept, &body);
            else
                PUSH(arena, body, list.items[i]);
        }
        if (body.count)
            outline(splitter, body, &kept);
    }
    return kept;
}

// An arm for all the labels of `group`, which calls a part that tells them apart.
static IrArm outline_arms(Splitter *splitter, IrStmt *group)
{
    IrArm arm = {0};
    EACH(IrArm, inner, group->arms)
        EACH(Constant, label, inner->labels)
            PUSH(splitter->arena, arm.labels, *label);
    PUSH(splitter->arena, group->arms, (IrArm){0});
    IrList body = {0};
    PUSH(splitter->arena, body, group);
    outline(splitter, body, &arm.body);
    return arm;
}

static void split_switch(Splitter *splitter, IrStmt *stmt)
{
    Arena *arena = splitter->arena;
    const IrStmt empty = {IR_SWITCH, stmt->line, .value = stmt->value};
    IrStmt outer = empty, group = empty;
    uint32_t size = 0;
    EACH(IrArm, arm, stmt->arms) {
        bool is_last = arm == &LAST(stmt->arms);
        if (group.arms.count && (is_last || size >= PART_SIZE)) {
            IrArm joined = outline_arms(splitter, arena_copy(arena, &group, sizeof group));
            PUSH(arena, outer.arms, joined);
            group = empty;
            size = 0;
        }
        if (is_last || !can_move(splitter, arm->body)) {
            PUSH(arena, outer.arms, *arm);
        } else {
            PUSH(arena, group.arms, *arm);
            size += ir_size(arm->body) + 1;
        }
    }
    *stmt = outer;
}

static void split_list(Splitter *splitter, IrList *list)
{
    if (ir_size(*list) <= LONGEST_WHOLE)
        return;
    EACH(IrStmt *, stmt, *list) {
        EACH(IrArm, arm, (*stmt)->arms)
            split_list(splitter, &arm->body);
        if ((*stmt)->kind == IR_SWITCH && ir_statement_size(*stmt) > LONGEST_SWITCH)
            split_switch(splitter, *stmt);
    }
    for (uint32_t size = ir_size(*list), before = UINT32_MAX;
         size > LONGEST_WHOLE && size < before / 2; before = size, size = ir_size(*list))
        *list = cut_into_parts(splitter, *list);
}

static void count_gotos(Splitter *splitter)
{
    splitter->gotos.count = 0;
    for (uint32_t label = 0; label <= splitter->routine->labels; label++)
        PUSH(splitter->arena, splitter->gotos, 0);
    Jumps jumps = jumps_in(splitter, splitter->routine->body);
    EACH(IrStmt *, jump, jumps.gotos)
        splitter->gotos.items[(*jump)->number]++;
}

static bool is_machine(const IrRoutine *routine)
{
    enum { MOST_STATES = 32 };
    if (routine->kind != ROUTINE_BODY || routine->block->recursive || routine->parts.count)
        return false;
    uint32_t states = 0;
    EACH(IrStmt *, stmt, routine->body)
        if ((*stmt)->kind == IR_SWITCH && (*stmt)->arms.count > states)
            states = (*stmt)->arms.count;
    return routine->self && states && states <= MOST_STATES;
}

void split_routines(Arena *arena, IrModule *module, bool rolls)
{
    Splitter splitter = {.arena = arena};
    EACH(IrRoutine *, routine, module->routines) {
        splitter.routine = *routine;
        count_gotos(&splitter);
        if (rolls && (*routine)->kind <= ROUTINE_ACTION)
            roll_runs(&splitter, &(*routine)->body);
        split_list(&splitter, &(*routine)->body);
        (*routine)->is_machine = is_machine(*routine);
    }
    arena_free(&splitter.scratch);
}
