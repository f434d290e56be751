// A statement that names `Table[I]` three times checks `I` three times. This pass keeps the first.
#include "ir/build.h"
#include "optimise/optimise.h"

enum { FURTHEST = 32 };

static bool is_fatal_check(const IrStmt *stmt)
{
    return stmt->kind == IR_CHECK && !stmt->continues;
}

// Only checks and new temporaries may stand between the two: they change nothing that was read.
static bool has_passed(IrList before, const IrStmt *check)
{
    for (uint32_t back = 1; back <= before.count && back <= FURTHEST; back++) {
        const IrStmt *stmt = before.items[before.count - back];
        if (is_fatal_check(stmt) && ir_equal(stmt->value, check->value))
            return true;
        if (!is_fatal_check(stmt) && stmt->kind != IR_DEFINE)
            return false;
    }
    return false;
}

static void drop_in_list(IrWalk *walk, IrStmt *outer, IrList *list)
{
    IrList kept = {list->items, 0, list->capacity};
    (void)outer;
    EACH(IrStmt *, stmt, *list) {
        ir_walk_statement(walk, *stmt);
        if (!is_fatal_check(*stmt) || !has_passed(kept, *stmt))
            kept.items[kept.count++] = *stmt;
    }
    *list = kept;
}

void drop_repeated_checks(IrModule *module)
{
    EACH(IrRoutine *, routine, module->routines)
        drop_in_list(&(IrWalk){.enter = drop_in_list}, NULL, &(*routine)->body);
}
