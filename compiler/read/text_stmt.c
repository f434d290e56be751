// Building statements. text_nesting.c has limited how deep they go.
#include "read/text_reader.h"

static Stmt *new_stmt(Reader *reader, StmtKind kind, Place place)
{
    Stmt *stmt = NEW(reader->arena, Stmt);
    stmt->kind = kind;
    stmt->place = place;
    return stmt;
}

static void deepen(Stmt *stmt, StmtVec body)
{
    EACH(Stmt *, inner, body)
        if ((*inner)->depth >= stmt->depth)
            stmt->depth = (uint16_t)((*inner)->depth + 1);
}

StmtVec build_statements(Reader *reader, StmtVec list, Stmt *stmt)
{
    if (stmt)
        PUSH(reader->arena, list, stmt);
    return list;
}

Stmt *build_statement(Reader *reader, StmtKind kind, const Token *keyword)
{
    return new_stmt(reader, kind, keyword->place);
}

Stmt *build_assignment(Reader *reader, Expr *target, AssignMode mode, Expr *value)
{
    Stmt *stmt = new_stmt(reader, STMT_ASSIGN, first_place(target));
    stmt->assign.target = target;
    stmt->assign.value = value;
    stmt->assign.mode = mode;
    return stmt;
}

Stmt *build_latch(Reader *reader, Expr *target, const Token *sign, bool state)
{
    if (reader_has(reader, SYNTAX_OPERANDS))
        reader_error(reader, sign->place, "syntax", "dialect %s assigns only with := and [:=]",
                     reader->compilation->dialect->name);
    Expr *value = build_bool(reader, sign, state);
    value->place = target->place;
    return build_assignment(reader, target, ASSIGN_PLAIN, value);
}

// In `a S= b R= c`, both follow `c`.
Stmt *build_latched(Reader *reader, StmtVec latches, Expr *condition)
{
    Stmt *stmt = new_stmt(reader, STMT_IF, latches.items[0]->place);
    return build_if_arm(reader, stmt, condition, latches);
}

Stmt *build_jump(Reader *reader, StmtKind kind, const Token *first, const Token *name)
{
    Stmt *stmt = build_statement(reader, kind, first);
    stmt->jump.name = build_label(reader, name).name;
    return stmt;
}

Stmt *build_call_statement(Reader *reader, Expr *call)
{
    if (call->kind == EXPR_ERROR)
        return NULL;
    Stmt *stmt = new_stmt(reader, STMT_CALL, call->place);
    stmt->call = call;
    return stmt;
}

// In CODESYS 2.3 a name alone is a call. Later it is a value that nothing uses.
Stmt *build_bare_statement(Reader *reader, Expr *variable)
{
    if (reader->is_export)
        return build_call_statement(reader, build_call(reader, variable, (ArgumentVec){0}));
    if (variable->kind == EXPR_MEMBER && variable->member.base->kind == EXPR_CALL)
        return build_call_statement(reader, variable->member.base);
    reader_error(reader, first_place(variable), "syntax",
                 "a name alone is no statement; to call it, write '()' after it");
    return NULL;
}

Stmt *build_if(Reader *reader, const Token *keyword, Expr *condition, StmtVec body)
{
    return build_if_arm(reader, build_statement(reader, STMT_IF, keyword), condition, body);
}

Stmt *build_if_arm(Reader *reader, Stmt *stmt, Expr *condition, StmtVec body)
{
    PUSH(reader->arena, stmt->choice.arms, ((IfArm){condition, body}));
    deepen(stmt, body);
    return stmt;
}

Stmt *build_if_end(Stmt *stmt, StmtVec otherwise)
{
    stmt->choice.otherwise = otherwise;
    deepen(stmt, otherwise);
    return stmt;
}

Stmt *build_case(Reader *reader, const Token *keyword, Expr *selector)
{
    Stmt *stmt = build_statement(reader, STMT_CASE, keyword);
    stmt->selection.selector = selector;
    return stmt;
}

Stmt *build_case_arm(Reader *reader, Stmt *stmt, RangeVec labels)
{
    PUSH(reader->arena, stmt->selection.arms, (CaseArm){.labels = labels});
    return stmt;
}

// What was lost may have been the first label.
Stmt *build_lost_in_case(Reader *reader, Stmt *stmt)
{
    if (stmt->selection.arms.count)
        return stmt;
    Range label = {build_lost_expr(reader), NULL};
    return build_case_arm(reader, stmt, build_ranges(reader, (RangeVec){0}, label));
}

Stmt *build_case_statement(Reader *reader, Stmt *stmt, Stmt *inner)
{
    if (!inner)
        return stmt;
    if (stmt->selection.arms.count == 0) {
        if (stmt->selection.selector->kind != EXPR_ERROR)
            reader_error(reader, inner->place, "syntax",
                         "the CASE on line %u needs a label before its first statement",
                         stmt->place.line);
        build_lost_in_case(reader, stmt);
    }
    PUSH(reader->arena, LAST(stmt->selection.arms).body, inner);
    return stmt;
}

Stmt *build_case_end(Stmt *stmt, StmtVec otherwise)
{
    stmt->selection.otherwise = otherwise;
    deepen(stmt, otherwise);
    EACH(CaseArm, arm, stmt->selection.arms)
        deepen(stmt, arm->body);
    return stmt;
}

Stmt *build_for(Reader *reader, const Token *keyword, Expr *variable, Expr *first, Expr *last,
                Expr *step)
{
    Stmt *stmt = build_statement(reader, STMT_FOR, keyword);
    stmt->count.variable = variable;
    stmt->count.first = first;
    stmt->count.last = last;
    stmt->count.step = step;
    return stmt;
}

Stmt *build_lost_for(Reader *reader, const Token *keyword)
{
    return build_for(reader, keyword, build_lost_expr(reader), build_lost_expr(reader),
                     build_lost_expr(reader), NULL);
}

Stmt *build_for_end(Stmt *stmt, StmtVec body)
{
    stmt->count.body = body;
    deepen(stmt, body);
    return stmt;
}

Stmt *build_loop(Reader *reader, const Token *keyword, Expr *condition, StmtVec body)
{
    StmtKind kind = keyword->kind == TOKEN_WHILE ? STMT_WHILE : STMT_REPEAT;
    Stmt *stmt = build_statement(reader, kind, keyword);
    stmt->loop.condition = condition ? condition : build_lost_expr(reader);
    stmt->loop.body = body;
    deepen(stmt, body);
    return stmt;
}
