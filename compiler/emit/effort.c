// How the C compiler should treat a routine, where that is not the usual way.
#include "emit/emitter.h"

typedef struct {
    IrWalk walk;
    uint32_t bools, reals;
    bool runs_machines;
} Stores;

// Loops are where the time goes, so there it looks into all that will be inlined.
static void count_stores(IrWalk *walk, IrStmt *outer, IrList *list)
{
    Stores *stores = (Stores *)walk;
    EACH(IrStmt *, each, *list) {
        IrStmt *stmt = *each;
        IrRoutine *callee = outer && stmt->kind == IR_CALL ? stmt->call->callee : NULL;
        stores->bools += stmt->kind == IR_STORE && stmt->target->type->kind == TYPE_BOOL;
        stores->reals += stmt->kind == IR_STORE && type_is(stmt->target->type, ANY_REAL);
        stores->runs_machines |= callee && callee->is_inlined && callee->is_machine;
        if (outer || stmt->kind == IR_LOOP)
            ir_walk_statement(walk, stmt);
        if (callee && (callee->is_row || callee->is_inlined))
            count_stores(walk, stmt, &callee->body);
    }
}

static bool has_loop(IrList list)
{
    EACH(IrStmt *, stmt, list) {
        if ((*stmt)->kind == IR_LOOP || (*stmt)->kind == IR_GOTO)
            return true;
        EACH(IrArm, arm, (*stmt)->arms)
            if (has_loop(arm->body))
                return true;
    }
    return false;
}

// A guess: it counts up to a small constant, and has no loop inside.
static bool is_short_loop(const IrStmt *stmt)
{
    enum { MOST_PASSES = 32 };
    const IrExpr *test = stmt->value;
    return stmt->kind == IR_LOOP && test->kind == IR_OPERATION && test->op == OP_LE &&
           test->operands[1]->kind == IR_CONSTANT && ir_is_integral(test->operands[1]->type) &&
           test->operands[1]->constant.bits <= MOST_PASSES && !has_loop(stmt->arms.items[0].body);
}

// Whether much of it is rungs, and no loop can take most of its time.
static bool is_straight_logic(const IrRoutine *routine)
{
    uint32_t rungs = 0, statements = 0;
    EACH(IrStmt *, stmt, routine->body) {
        const IrExpr *target = (*stmt)->target;
        rungs += target && target->type->kind == TYPE_BOOL;
        statements += (*stmt)->kind != IR_NOTE;
        if (!is_short_loop(*stmt) && has_loop((IrList){stmt, 1, 1}))
            return false;
    }
    return 3 * rungs >= statements;
}

static const char *effort_for_logic(const IrRoutine *routine)
{
    enum { MANY = 16 };
    Stores stores = {{.enter = count_stores}, .bools = 0};
    IrList body = routine->body;
    count_stores(&stores.walk, NULL, &body);
    if (stores.runs_machines)
        return "PLC_MACHINES ";
    if (stores.bools < MANY || stores.bools <= 4 * stores.reals)
        return "";
    return is_straight_logic(routine) ? "PLC_RUNGS " : "PLC_BOOLEAN ";
}

// Whether each of its statements runs about once in a run, or in a test.
static bool runs_once(const Emitter *em, const IrRoutine *routine)
{
    const IrRoutine *whole = routine->whole ? routine->whole : routine;
    const Block *owner = whole->kind == ROUTINE_INIT ? whole->self->block : NULL;
    bool starts = whole == em->ir->initialise || (owner && owner->kind == BLOCK_PROGRAM);
    return (starts || (whole->kind == ROUTINE_TEST && !has_loop(whole->body))) &&
           !has_loop(routine->body);
}

void put_effort(Emitter *em, const IrRoutine *routine)
{
    PUT(em, runs_once(em, routine) ? "PLC_ONCE " : effort_for_logic(routine));
}
