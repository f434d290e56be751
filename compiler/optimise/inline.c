// Each block has a C file of its own, so a C compiler can inline only what the caller's file has.
#include "optimise/optimise.h"

// In statements, with those of the blocks that a block inlines itself. Many copies of a block cost
// the C compiler's time and the processor's cache more than its calls do.
enum { ALWAYS_INLINED = 12, LARGEST_INLINED = 60, LARGEST_GROWTH = 1200 };

typedef struct {
    IrWalk walk;
    Arena *arena;
    Map calls; // a routine to the number of places that call it
} Counting;

static void count_calls(IrWalk *walk, IrStmt *outer, IrList *list)
{
    Counting *counting = (Counting *)walk;
    (void)outer;
    EACH(IrStmt *, stmt, *list) {
        const IrRoutine *callee = (*stmt)->kind == IR_CALL ? (*stmt)->call->callee : NULL;
        if (callee && !map_get(&counting->calls, callee))
            map_put(counting->arena, &counting->calls, callee, NEW(counting->arena, uint32_t));
        if (callee)
            ++*(uint32_t *)map_get(&counting->calls, callee);
        ir_walk_statement(walk, *stmt);
    }
}

// Tests do not count, so that a new one rebuilds no block.
static Map calls_in(Arena *arena, IrProgram *ir)
{
    Counting counting = {{.enter = count_calls}, .arena = arena};
    EACH(IrModule *, module, ir->modules) {
        if ((*module)->test_file)
            continue;
        EACH(IrRoutine *, routine, (*module)->routines) {
            count_calls(&counting.walk, NULL, &(*routine)->body);
            EACH(IrRoutine *, part, (*routine)->parts)
                count_calls(&counting.walk, NULL, &(*part)->body);
        }
    }
    return counting.calls;
}

static bool is_worth_inlining(uint32_t size, const uint32_t *calls)
{
    return size <= ALWAYS_INLINED ||
           (size <= LARGEST_INLINED && (!calls || *calls <= LARGEST_GROWTH / size));
}

// A C compiler cannot see beforehand how much it gains from a string that is a constant.
static bool gains_from_arguments(const IrRoutine *routine, uint32_t size, const uint32_t *calls)
{
    bool takes_text = false;
    EACH(Variable *, parameter, routine->parameters)
        takes_text |= (*parameter)->is_view;
    return takes_text && calls && *calls * (uint64_t)size <= LARGEST_INLINED;
}

typedef struct {
    IrWalk walk;
    const Map *sizes;
    uint32_t size;
} Sizing;

static void add_callees(IrWalk *walk, IrStmt *outer, IrList *list)
{
    Sizing *sizing = (Sizing *)walk;
    (void)outer;
    EACH(IrStmt *, stmt, *list) {
        const IrRoutine *callee = (*stmt)->kind == IR_CALL ? (*stmt)->call->callee : NULL;
        const uint32_t *size = callee ? map_get(sizing->sizes, callee) : NULL;
        sizing->size += size ? *size : 0;
        ir_walk_statement(walk, *stmt);
    }
}

void choose_inlined(Arena *arena, IrProgram *ir)
{
    Map sizes = {0}, calls = calls_in(arena, ir);
    EACH(IrModule *, module, ir->modules) {
        EACH(IrRoutine *, each, (*module)->routines) {
            IrRoutine *routine = *each;
            if (routine->kind != ROUTINE_BODY || routine->block->kind == BLOCK_PROGRAM ||
                routine->block->recursive || routine->parts.count)
                continue;
            Sizing sizing = {{.enter = add_callees}, &sizes, ir_size(routine->body)};
            add_callees(&sizing.walk, NULL, &routine->body);
            const uint32_t *callers = map_get(&calls, routine);
            routine->is_inlined = is_worth_inlining(sizing.size, callers);
            routine->must_inline = gains_from_arguments(routine, sizing.size, callers);
            if (routine->is_inlined)
                map_put(arena, &sizes, routine,
                        arena_copy(arena, &sizing.size, sizeof sizing.size));
        }
    }
}
