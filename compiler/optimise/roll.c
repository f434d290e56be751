// A plant calls its blocks once for each device, in statements that differ only in names and
// constants. This pass makes such a run a loop over tables of those, so that the code is small
// enough for the processor's caches, and for the C compiler to inline the blocks in it.
#include "optimise/outline.h"
#include "optimise/shape.h"

// Little is saved on a shorter row, and a call of its own helps to predict the callee's branches.
// A state machine is the exception, once it is inlined in the loop.
enum { FEWEST_ROWS = 8, SHORTEST_ROW = 6, LONGEST_ROW = 100 };

// Statements whose temporaries are their own, and the work that is charged just after them.
typedef struct {
    uint32_t start, end, size;
    Shape shape;
    const IrStmt *spend;
} Piece;

typedef Vec(Piece) PieceVec;

// `rows` times the same `width` pieces.
typedef struct {
    Splitter *splitter;
    const Piece *first;
    uint32_t width, rows;
    IrExpr *counter;
    Vec(IrExpr *) columns;
    VariableVec parameters; // what the row's code calls each column
} Run;

static PieceVec cut_into_pieces(Splitter *splitter, IrList list)
{
    const uint32_t *last_uses = find_last_uses(splitter, list);
    PieceVec pieces = {0};
    for (uint32_t i = 0, start = 0, reach = 0; i < list.count; i++) {
        const Variable *defined = ir_defined(list.items[i]);
        if (defined && !defined->name && last_uses[i] > reach)
            reach = last_uses[i];
        if ((reach > i || list.items[i]->kind == IR_NOTE) && i + 1 < list.count)
            continue;
        IrList own = slice(list, start, i + 1);
        Piece piece = {start, i + 1, ir_size(own), shape_of(&splitter->scratch, own), NULL};
        if (i + 1 < list.count && list.items[i + 1]->kind == IR_SPEND && !list.items[i + 1]->value)
            piece.spend = list.items[++i];
        PUSH(&splitter->scratch, pieces, piece);
        start = i + 1;
    }
    return pieces;
}

static bool are_alike(const Piece *a, const Piece *b)
{
    return !a->shape.is_unique && !b->shape.is_unique &&
           a->shape.digest.low == b->shape.digest.low &&
           a->shape.digest.high == b->shape.digest.high;
}

// The longest run that starts at `first`, and of those the narrowest. It has no rows if none does.
static Run find_run(Splitter *splitter, const Piece *first, uint32_t available)
{
    Run best = {splitter, first, .rows = 0};
    uint32_t size = 0;
    bool calls = false, calls_machine = false;
    for (uint32_t width = 1; width <= available / FEWEST_ROWS; width++) {
        const Piece *last = &first[width - 1];
        size += last->size;
        calls |= last->shape.calls;
        calls_machine |= last->shape.calls_machine;
        if (size > LONGEST_ROW || last->shape.is_unique)
            break;
        if (!calls || (best.rows && width % best.width == 0))
            continue;
        bool is_short = size < SHORTEST_ROW && !calls_machine;
        uint32_t length = width, end = is_short ? width * FEWEST_ROWS : available;
        while (length < end && are_alike(&first[length], &first[length - width]))
            length++;
        if (length / width >= FEWEST_ROWS && is_short)
            break;
        if (length / width >= FEWEST_ROWS && length / width * width > best.rows * best.width) {
            best.width = width;
            best.rows = length / width;
        }
    }
    return best;
}

static bool same_cells(IrExpr *const *a, IrExpr *const *b, uint32_t rows)
{
    for (uint32_t row = 0; row < rows; row++)
        if (!same_blank(a[row], b[row]))
            return false;
    return true;
}

// Subscripts often go up by one, and need no table.
static IrExpr *as_count(const Run *run, IrExpr *const *cells)
{
    Arena *arena = run->splitter->arena;
    if (cells[0]->kind != IR_CONSTANT || !type_is(cells[0]->type, ANY_INT) ||
        !bounds_within(cells[0]->bounds, bounds_of(type_of(TYPE_INT))))
        return NULL;
    for (uint32_t row = 0; row < run->rows; row++)
        if (cells[row]->constant.bits != cells[0]->constant.bits + row)
            return NULL;
    int64_t first = (int64_t)cells[0]->constant.bits;
    IrExpr *count =
        first ? ir_operation(arena, OP_ADD, run->counter, ir_integer(arena, TYPE_DINT, first))
              : run->counter;
    return ir_convert(arena, count, type_held_as(cells[0]->type));
}

// What stands in the row's code for the blank that has these cells; NULL if they are all the same.
static IrExpr *column_for(Run *run, IrExpr **cells)
{
    Arena *arena = run->splitter->arena;
    if (same_cells(cells, cells + 1, run->rows - 1))
        return NULL;
    IrExpr *count = as_count(run, cells);
    if (count)
        return count;
    for (uint32_t i = 0; i < run->columns.count; i++)
        if (same_cells(cells, run->columns.items[i]->cells->items, run->rows))
            return ir_variable(arena, run->parameters.items[i]);
    IrExpr *column = ir_listed(arena, run->counter, run->rows, cells);
    Variable *parameter = MAKE(arena, Variable, .type = column->type, .hidden = true, .reads = 1,
                               .home = cells[0]->kind == IR_CONSTANT ? HOME_FRAME : HOME_REFERENCE,
                               .number = ++run->splitter->routine->temporaries);
    PUSH(arena, run->columns, column);
    PUSH(arena, run->parameters, parameter);
    return ir_variable(arena, parameter);
}

static void add_piece(Run *run, uint32_t index, IrList own, IrList *body)
{
    Arena *scratch = &run->splitter->scratch;
    uint32_t count = run->first[index].shape.blanks.count;
    IrExpr **fillings = NEW_ARRAY(scratch, IrExpr *, count);
    IrExpr **cells = NEW_ARRAY(scratch, IrExpr *, run->rows);
    for (uint32_t blank = 0; blank < count; blank++) {
        for (uint32_t row = 0; row < run->rows; row++)
            cells[row] = run->first[row * run->width + index].shape.blanks.items[blank];
        fillings[blank] = column_for(run, cells);
    }
    fill_blanks(run->splitter->arena, own, fillings);
    EACH(IrStmt *, stmt, own)
        if ((*stmt)->kind != IR_NOTE)
            PUSH(run->splitter->arena, *body, *stmt);
}

// Work is charged just where it was, in the rows that had it there.
static void add_spending(Run *run, uint32_t index, IrList *body)
{
    Arena *arena = run->splitter->arena;
    const IrSource *source = run->splitter->routine->source;
    IrExpr **works = NEW_ARRAY(&run->splitter->scratch, IrExpr *, run->rows);
    IrExpr **lines = NEW_ARRAY(&run->splitter->scratch, IrExpr *, run->rows);
    IrExpr *none = ir_integer(arena, TYPE_DINT, -1), *nowhere = ir_integer(arena, TYPE_DINT, 0);
    uint32_t line = 0;
    for (uint32_t row = 0; row < run->rows; row++) {
        const IrStmt *spend = run->first[row * run->width + index].spend;
        works[row] = spend ? ir_integer(arena, TYPE_DINT, spend->number) : none;
        lines[row] = spend ? ir_integer(arena, TYPE_DINT, (int64_t)spend->line - source->place.line)
                           : nowhere;
        line = spend ? spend->line : line;
    }
    if (line == 0)
        return;
    IrExpr *where = ir_wrap(arena, IR_BLOCK, type_of(TYPE_VOID), NULL);
    where->source = source;
    IrExpr *spending = IR_CALLING(arena, "plc_spend_any", type_of(TYPE_VOID),
                                  ir_listed(arena, run->counter, run->rows, works), where,
                                  ir_listed(arena, run->counter, run->rows, lines));
    IrStmt *stmt = MAKE(arena, IrStmt, IR_EFFECT, line, .value = spending);
    PUSH(arena, *body, stmt);
}

static IrStmt *call_of_row(Run *run, IrList list)
{
    IrList body = {0}, calls = {0};
    for (uint32_t i = 0; i < run->width; i++) {
        add_piece(run, i, slice(list, run->first[i].start, run->first[i].end), &body);
        add_spending(run, i, &body);
    }
    outline(run->splitter, body, &calls);
    IrCall *call = calls.items[0]->call;
    call->callee->is_row = true;
    EACH(IrArgument, argument, call->arguments)
        for (uint32_t i = 0; i < run->columns.count; i++)
            if (argument->parameter == run->parameters.items[i])
                argument->value = run->columns.items[i];
    return calls.items[0];
}

static void add_loop(Run *run, IrList list, IrList *rolled)
{
    Arena *arena = run->splitter->arena;
    Variable *variable =
        MAKE(arena, Variable, .type = type_of(TYPE_DINT), .home = HOME_FRAME, .hidden = true,
             .written = true, .reads = 1, .number = ++run->splitter->routine->temporaries);
    IrExpr *counter = ir_variable(arena, variable);
    run->counter = ir_variable(arena, variable);
    run->counter->bounds = (Bounds){constant_signed(0), constant_signed(run->rows - 1)};

    IrStmt *call = call_of_row(run, list);
    IrStmt *begin = MAKE(arena, IrStmt, IR_DEFINE, call->line, .target = counter);
    IrStmt *next =
        MAKE(arena, IrStmt, IR_STORE, call->line, .target = counter,
             .value = ir_operation(arena, OP_ADD, run->counter, ir_integer(arena, TYPE_DINT, 1)));
    IrStmt *loop =
        MAKE(arena, IrStmt, IR_LOOP, call->line, .arms = {NEW(arena, IrArm), 1, 1},
             .value = ir_compare(arena, OP_LT, counter, ir_integer(arena, TYPE_DINT, run->rows)));
    PUSH(arena, loop->arms.items[0].body, call);
    PUSH(arena, loop->arms.items[0].body, next);
    PUSH(arena, *rolled, begin);
    PUSH(arena, *rolled, loop);
}

static bool has_many_calls(IrList list)
{
    uint32_t calls = 0;
    EACH(IrStmt *, stmt, list)
        calls += ((*stmt)->kind == IR_CALL && (*stmt)->call->callee) || (*stmt)->kind == IR_IF;
    return calls >= FEWEST_ROWS;
}

void roll_runs(Splitter *splitter, IrList *list)
{
    if (has_many_calls(*list)) {
        PieceVec pieces = cut_into_pieces(splitter, *list);
        IrList rolled = {0};
        for (uint32_t i = 0; i < pieces.count;) {
            const Piece *piece = &pieces.items[i];
            Run run = find_run(splitter, piece, pieces.count - i);
            if (run.rows)
                add_loop(&run, *list, &rolled);
            for (uint32_t at = piece->start; !run.rows && at < piece->end + !!piece->spend; at++)
                PUSH(splitter->arena, rolled, list->items[at]);
            i += run.rows ? run.rows * run.width : 1;
        }
        *list = rolled;
    }
    EACH(IrStmt *, stmt, *list)
        EACH(IrArm, arm, (*stmt)->arms)
            roll_runs(splitter, &arm->body);
}
