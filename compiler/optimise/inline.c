// Each block has a C file of its own, so a C compiler can inline only what the caller's file has.
#include "optimise/optimise.h"

// In statements, with those of the blocks that a block inlines itself. Many copies of a block cost
// the C compiler's time and the processor's cache more than its calls do.
enum { ALWAYS_INLINED = 12, LARGEST_INLINED = 60, LARGEST_GROWTH = 1200 };

enum { LARGEST_MACHINE = 300, MOST_MACHINE_CALLS = 4 };

typedef struct {
    uint32_t count; // of the places that call a routine
    bool in_loop;
} Calls;

typedef struct {
    IrWalk walk;
    Arena *arena;
    Map calls; // a routine to its Calls
    bool in_loop;
} Counting;

static void count_calls(IrWalk *walk, IrStmt *outer, IrList *list)
{
    Counting *counting = (Counting *)walk;
    bool was_in_loop = counting->in_loop;
    counting->in_loop |= outer && outer->kind == IR_LOOP;
    EACH(IrStmt *, stmt, *list) {
        const IrRoutine *callee = (*stmt)->kind == IR_CALL ? (*stmt)->call->callee : NULL;
        Calls *calls = callee ? map_get(&counting->calls, callee) : NULL;
        if (callee && !calls)
            map_put(counting->arena, &counting->calls, callee, calls = NEW(counting->arena, Calls));
        if (callee) {
            calls->count++;
            calls->in_loop |= counting->in_loop;
        }
        ir_walk_statement(walk, *stmt);
    }
    counting->in_loop = was_in_loop;
}

// Tests do not count, so that a new one rebuilds no block.
static Map calls_in(Arena *arena, IrProgram *ir)
{
    Counting counting = {{.enter = count_calls}, .arena = arena};
    EACH(IrModule *, module, ir->modules) {
        if ((*module)->test_file)
            continue;
        EACH(IrRoutine *, routine, (*module)->routines) {
            counting.in_loop = false;
            count_calls(&counting.walk, NULL, &(*routine)->body);
            EACH(IrRoutine *, part, (*routine)->parts) {
                counting.in_loop = (*part)->is_row;
                count_calls(&counting.walk, NULL, &(*part)->body);
            }
        }
    }
    return counting.calls;
}

static bool is_worth_inlining(const IrRoutine *routine, uint32_t size, const Calls *calls)
{
    if (routine->is_machine && size <= LARGEST_MACHINE && calls && calls->in_loop &&
        calls->count <= MOST_MACHINE_CALLS)
        return true;
    return size <= ALWAYS_INLINED ||
           (size <= LARGEST_INLINED && (!calls || calls->count <= LARGEST_GROWTH / size));
}

// A C compiler cannot see beforehand how much it gains from a string that is a constant.
static bool gains_from_arguments(const IrRoutine *routine, uint32_t size, const Calls *calls)
{
    bool takes_text = false;
    EACH(Variable *, parameter, routine->parameters)
        takes_text |= (*parameter)->is_view;
    return takes_text && calls && calls->count * (uint64_t)size <= LARGEST_INLINED;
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
            const Calls *callers = map_get(&calls, routine);
            routine->is_inlined = is_worth_inlining(routine, sizing.size, callers);
            routine->must_inline = gains_from_arguments(routine, sizing.size, callers);
            if (routine->is_inlined)
                map_put(arena, &sizes, routine,
                        arena_copy(arena, &sizing.size, sizeof sizing.size));
        }
    }
}
