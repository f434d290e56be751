// A string is copied as seldom as can be: a concatenation is built in its target, piece by piece,
// and a local string that only ever holds parts of the inputs is a view of them.
#include "ir/build.h"
#include "optimise/optimise.h"

// Longer routines are cut into parts, which a view would hinder.
enum { LONGEST_WITH_VIEWS = 150 };

typedef struct {
    IrWalk walk;
    Arena *arena;
    Arena scratch;
    bool has_local; // the routine declares a string
    Map owners;     // the local strings that need characters of their own
    bool found_more;
} Texts;

static bool is_stored_text(const IrExpr *expr)
{
    return type_is(expr->type, ANY_STRING) && ir_is_place(expr) &&
           !(expr->kind == IR_VARIABLE && expr->variable->is_buffer);
}

// The variable or member that a string is, or is an element of.
static const Variable *declaration_of(const IrExpr *place)
{
    while (place->kind == IR_ELEMENT)
        place = place->operands[0];
    return place->kind == IR_VARIABLE || place->kind == IR_MEMBER ? place->variable : NULL;
}

// Whether working out `expr` could read the string `target`. A view input never does: its caller
// makes a copy if the call could change it.
static bool may_read(const IrExpr *expr, const IrExpr *target)
{
    if (expr->kind == IR_VARIABLE && expr->variable->is_view)
        return !expr->variable->name;
    if (is_stored_text(expr) && !ir_in_image(expr)) {
        const Variable *own = declaration_of(expr), *other = declaration_of(target);
        if (!own || !other || own == other)
            return true;
        if (own->home != HOME_FRAME && other->home != HOME_FRAME &&
            (own->home == HOME_REFERENCE || other->home == HOME_REFERENCE))
            return true;
    }
    for (uint32_t i = 0; i < expr->count; i++)
        if (may_read(expr->operands[i], target))
            return true;
    return false;
}

static void gather_pieces(Texts *texts, IrExpr *value, IrExprVec *pieces)
{
    if (!ir_calls_for_text(value, "plc_concat")) {
        PUSH(&texts->scratch, *pieces, value);
        return;
    }
    gather_pieces(texts, value->operands[1], pieces);
    gather_pieces(texts, value->operands[2], pieces);
}

static bool stays_in_place(const IrExpr *place, const IrExpr *target)
{
    return place->count == 0 || (stays_in_place(place->operands[0], target) &&
                                 (place->count == 1 || !may_read(place->operands[1], target)));
}

// False unless the statement has been added to `list` as a store and some appendings.
static bool build_in_place(Texts *texts, const IrStmt *stmt, IrList *list)
{
    Arena *arena = texts->arena;
    IrExpr *target = stmt->target;
    IrExprVec pieces = {0};
    gather_pieces(texts, stmt->value, &pieces);
    bool appends_once = pieces.count == 2 && ir_equal(pieces.items[0], target);
    for (uint32_t i = 1; i < pieces.count; i++)
        if (!appends_once && may_read(pieces.items[i], target))
            return false;
    if (!stays_in_place(target, target))
        return false;
    const char *append = target->type->kind == TYPE_WSTRING ? "plc_extend_wstr" : "plc_extend_str";
    for (uint32_t i = ir_equal(pieces.items[0], target); i < pieces.count; i++) {
        IrExpr *piece = pieces.items[i];
        IrExpr *value = i ? IR_CALLING(arena, append, stmt->value->type, target, piece) : piece;
        PUSH(arena, *list,
             MAKE(arena, IrStmt, IR_STORE, stmt->line, .target = target, .value = value));
    }
    return true;
}

static bool stores_concatenation(const IrStmt *stmt)
{
    return stmt->kind == IR_STORE && is_stored_text(stmt->target) && !ir_in_image(stmt->target) &&
           ir_calls_for_text(stmt->value, "plc_concat");
}

static void join_in_list(IrWalk *walk, IrStmt *outer, IrList *list)
{
    Texts *texts = (Texts *)walk;
    bool has_any = false;
    (void)outer;
    EACH(IrStmt *, stmt, *list) {
        const Variable *defined = ir_defined(*stmt);
        texts->has_local |= defined && defined->name && type_is(defined->type, ANY_STRING);
        has_any |= stores_concatenation(*stmt);
        ir_walk_statement(walk, *stmt);
    }
    if (!has_any)
        return;
    IrList joined = {0};
    EACH(IrStmt *, stmt, *list)
        if (!stores_concatenation(*stmt) || !build_in_place(texts, *stmt, &joined))
            PUSH(texts->arena, joined, *stmt);
    *list = joined;
}

static bool may_be_view(const Texts *texts, const IrExpr *expr)
{
    return expr->kind == IR_VARIABLE && expr->variable->name &&
           expr->variable->home == HOME_FRAME && type_is(expr->type, ANY_STRING) &&
           !map_get(&texts->owners, expr->variable);
}

// Whether its characters stay as they are for as long as the call lasts.
static bool is_lasting(const Texts *texts, const IrExpr *value)
{
    if (ir_calls_for_text(value, "plc_left") || ir_calls_for_text(value, "plc_right") ||
        ir_calls_for_text(value, "plc_mid"))
        return is_lasting(texts, value->operands[0]);
    return value->kind == IR_CONSTANT || may_be_view(texts, value);
}

static void must_own(Texts *texts, const IrExpr *place)
{
    if (!may_be_view(texts, place))
        return;
    map_put(&texts->scratch, &texts->owners, place->variable, texts);
    texts->found_more = true;
}

// A string that is more than read, such as by taking its address, must be stored.
static void find_owners_in(IrWalk *walk, IrStmt *stmt, IrExpr *expr)
{
    for (uint32_t i = 0; i < expr->count; i++) {
        if (expr->kind != IR_LIBRARY && expr->kind != IR_OPERATION)
            must_own((Texts *)walk, expr->operands[i]);
        find_owners_in(walk, stmt, expr->operands[i]);
    }
}

static void find_owners(IrWalk *walk, IrStmt *outer, IrList *list)
{
    Texts *texts = (Texts *)walk;
    (void)outer;
    EACH(IrStmt *, each, *list) {
        IrStmt *stmt = *each;
        bool begins_empty = stmt->kind == IR_DEFINE && !stmt->value;
        bool takes_view = stmt->kind == IR_STORE && is_lasting(texts, stmt->value);
        if (stmt->target && !begins_empty && !takes_view)
            must_own(texts, stmt->target);
        for (uint32_t i = 0; stmt->kind == IR_CALL && i < stmt->call->arguments.count; i++) {
            const IrArgument *argument = &stmt->call->arguments.items[i];
            if (argument->value && !argument->parameter->is_view)
                must_own(texts, argument->value);
        }
        ir_walk_statement(walk, stmt);
    }
}

static void make_views(IrWalk *walk, IrStmt *outer, IrList *list)
{
    Texts *texts = (Texts *)walk;
    (void)outer;
    EACH(IrStmt *, each, *list) {
        IrStmt *stmt = *each;
        ir_walk_statement(walk, stmt);
        if (!stmt->target || !may_be_view(texts, stmt->target))
            continue;
        Variable *variable = stmt->target->variable;
        const Type *type = type_of(variable->type->kind);
        variable->is_view = true;
        if (!stmt->value)
            stmt->value = ir_constant(texts->arena, type, (Constant){.length = 0});
        else if (stmt->value->bounds.high.bits > variable->type->count)
            stmt->value = IR_CALLING(
                texts->arena, type->kind == TYPE_WSTRING ? "plc_left_wstr" : "plc_left_str", type,
                stmt->value, ir_integer(texts->arena, TYPE_LINT, variable->type->count));
    }
}

static void choose_views(Texts *texts, IrRoutine *routine)
{
    texts->owners = (Map){0};
    EACH(Variable *, parameter, routine->parameters)
        if (!(*parameter)->is_view)
            map_put(&texts->scratch, &texts->owners, *parameter, texts);
    texts->walk = (IrWalk){find_owners_in, find_owners};
    do {
        texts->found_more = false;
        find_owners(&texts->walk, NULL, &routine->body);
    } while (texts->found_more);
    texts->walk = (IrWalk){.enter = make_views};
    make_views(&texts->walk, NULL, &routine->body);
}

void spare_string_copies(Arena *arena, IrModule *module)
{
    Texts texts = {.arena = arena};
    EACH(IrRoutine *, routine, module->routines) {
        texts.walk = (IrWalk){.enter = join_in_list};
        texts.has_local = false;
        join_in_list(&texts.walk, NULL, &(*routine)->body);
        if (texts.has_local && (*routine)->kind == ROUTINE_BODY &&
            ir_size((*routine)->body) <= LONGEST_WITH_VIEWS)
            choose_views(&texts, *routine);
    }
    arena_free(&texts.scratch);
}
