// Arithmetic and comparisons: real-equality, time-equality, constant-comparison, integer-division,
// self-assignment and no-result.
#include "analysis/linter.h"

#include "check/fold.h"

#include <math.h>

typedef enum { GIVEN_CONSTANT = 1 << 0, GIVEN_COPY = 1 << 1, GIVEN_OTHER = 1 << 2 } Given;

// A MOV of Logix is no call, so its source is the mention before, if it is no constant.
static void note_given(Linter *lint, const Reading *reading, const Mention *write)
{
    const Expr *value = value_given(write);
    Facts *facts = facts_of(lint, path_variable(write->path));
    if (!value && traits_of_origin(write->origin) & TRAIT_COPIES) {
        const Mention *before = write->index ? reading->mentions.items[write->index - 1] : NULL;
        value = before && before->origin == write->origin ? before->path : NULL;
        facts->given |= value ? 0 : GIVEN_CONSTANT;
        if (!value)
            return;
    }
    const Variable *source = value ? path_variable(value) : NULL;
    facts->given |= source                                 ? GIVEN_COPY
                    : value && value->kind == EXPR_LITERAL ? GIVEN_CONSTANT
                                                           : GIVEN_OTHER;
    facts->copy_of = source ? source : facts->copy_of;
}

static bool is_zero(const Expr *expr)
{
    return expr->kind == EXPR_LITERAL &&
           (type_is(expr->type, ANY_REAL) ? expr->literal.value.real == 0
                                          : !expr->literal.value.bits);
}

static bool is_same_path(const Expr *a, const Expr *b)
{
    if (a->kind != b->kind)
        return false;
    if (a->kind == EXPR_LITERAL)
        return type_is(a->type, ANY_WHOLE) && a->literal.value.bits == b->literal.value.bits;
    if (a->kind == EXPR_NAME)
        return a->name.variable == b->name.variable;
    if (a->kind == EXPR_MEMBER)
        return a->member.variable == b->member.variable && is_same_path(path_base(a), path_base(b));
    if (a->kind != EXPR_INDEX || a->index.subscripts.count != b->index.subscripts.count)
        return false;
    for (uint32_t i = 0; i < a->index.subscripts.count; i++)
        if (!is_same_path(a->index.subscripts.items[i], b->index.subscripts.items[i]))
            return false;
    return is_same_path(path_base(a), path_base(b));
}

// The block has not worked it out, so it only asks whether it was given that very value.
static bool is_as_given(Linter *lint, const Expr *operand)
{
    const Variable *root = path_variable(path_root(operand));
    bool is_parameter = root && (root->section == SECTION_INPUT || root->section == SECTION_IN_OUT);
    return is_parameter && !(xref_usage(lint->xref, root)->inside & MAY_CHANGE);
}

static bool is_whole_number(const Expr *literal)
{
    return !type_is(literal->type, ANY_REAL) ||
           floor(literal->literal.value.real) == literal->literal.value.real;
}

// Zero is a guard or a default. A copy is compared to see a change, and a variable that is only
// given constants is a code. What differs from itself is not a number.
static bool is_exact(Linter *lint, const Expr *a, const Expr *b)
{
    const Facts *facts = path_variable(a) ? facts_of(lint, path_variable(a)) : &(Facts){0};
    if (is_zero(a) || is_same_path(a, b))
        return true;
    if (b->kind == EXPR_LITERAL)
        return facts->given == GIVEN_CONSTANT || (is_as_given(lint, a) && is_whole_number(b));
    return (facts->copy_of && facts->copy_of == path_variable(b)) ||
           (facts->given & GIVEN_COPY && !(facts->given & GIVEN_OTHER) && path_variable(b)) ||
           (is_as_given(lint, a) && is_as_given(lint, b));
}

void lint_equalities(Linter *lint)
{
    EACH(Equality, each, lint->equalities)
        if (!is_exact(lint, each->left, each->right) && !is_exact(lint, each->right, each->left))
            warn(lint, RULE_REAL_EQUALITY, each->site,
                 "reals are rounded, so they may never be exactly equal; compare with >= or <=, or "
                 "within a tolerance");
}

static bool is_elapsed_time(const Expr *expr)
{
    const Variable *member = expr->kind == EXPR_MEMBER ? expr->member.variable : NULL;
    return member && member->owner && traits_of(member->owner->instruction) & TRAIT_TIMES &&
           name_is(member->name, "ET");
}

static void lint_equality(Linter *lint, Site site, const Expr *a, const Expr *b)
{
    const Expr *time = is_elapsed_time(a) ? b : is_elapsed_time(b) ? a : NULL;
    if (type_is(a->type, ANY_REAL) || type_is(b->type, ANY_REAL))
        PUSH(lint->arena, lint->equalities, ((Equality){site, a, b}));
    else if (time && time->kind == EXPR_LITERAL && !is_zero(time))
        warn(lint, RULE_TIME_EQUALITY, site,
             "ET moves a sweep at a time, so it may step over this value; compare with >=");
}

// `variable op literal`
static void lint_range(Linter *lint, Site site, Operator op, const Expr *variable,
                       const Expr *literal)
{
    if (literal->kind != EXPR_LITERAL || !path_variable(variable) ||
        !type_is(variable->type, ANY_INT | ANY_WORD) || !type_is(literal->type, ANY_WHOLE))
        return;
    TypeKind kind = variable->type->kind;
    int to_least = constant_compare(literal->literal.value, constant_least(kind));
    int to_most = constant_compare(literal->literal.value, constant_most(kind));
    bool never = op == OP_LT   ? to_least <= 0
                 : op == OP_LE ? to_least < 0
                 : op == OP_GT ? to_most >= 0
                 : op == OP_GE ? to_most > 0
                               : op == OP_EQ && (to_least < 0 || to_most > 0);
    if (never)
        warn(lint, RULE_CONSTANT_COMPARISON, site, "'%s' is %s, so it is never %s %s",
             path_title(lint->arena, variable), elementary[kind].name, operators[op].text,
             constant_text(lint->arena, literal->literal.value));
}

static Operator mirrored(Operator op)
{
    return op == OP_LT   ? OP_GT
           : op == OP_GT ? OP_LT
           : op == OP_LE ? OP_GE
           : op == OP_GE ? OP_LE
                         : op;
}

// Whether it is the value, or a term or a factor of it.
static bool is_term_of(const Expr *value, const Expr *term, unsigned depth)
{
    if (value == term || value->kind != EXPR_OPERATION || depth == 0)
        return value == term;
    return is_term_of(value->operation.left, term, depth - 1) ||
           (value->operation.right && is_term_of(value->operation.right, term, depth - 1));
}

static void lint_division(Linter *lint, Site site, const Stmt *stmt, const Expr *division)
{
    enum { DEEPEST = 4 };
    if (stmt && stmt->kind == STMT_ASSIGN && type_is(stmt->assign.target->type, ANY_REAL) &&
        type_is(division->type, ANY_INT | ANY_WORD) &&
        is_term_of(stmt->assign.value, division, DEEPEST))
        warn(lint, RULE_INTEGER_DIVISION, site,
             "this divides integers, so the fraction is gone before '%s' takes it; convert one to "
             "REAL first",
             path_title(lint->arena, stmt->assign.target));
}

static void lint_result(Linter *lint, Site site, const Operation *operation)
{
    const Block *callee = operation->expr->call.resolved->block;
    const Stmt *stmt = operation->origin->stmt;
    bool is_used = stmt && !(stmt->kind == STMT_CALL && stmt->call == operation->expr);
    if (!is_used || !callee->declaration || callee->recursive || !callee->result || callee->owner ||
        callee->result->initial || !callee->declaration->body.statements.count ||
        xref_usage(lint->xref, callee->result)->doing & MAY_CHANGE)
        return;
    site.related = callee->place;
    warn(lint, RULE_NO_RESULT, site, "'%s' never assigns its result", callee->name->text);
}

static void lint_operation(Linter *lint, Site site, const Operation *operation)
{
    const Expr *expr = operation->expr;
    if (expr->kind == EXPR_CALL) {
        const Call *call = expr->call.resolved;
        if (traits_of(call->block->instruction) & TRAIT_EQUATES && call->inputs.count >= 2)
            lint_equality(lint, site, call->inputs.items[0].value, call->inputs.items[1].value);
        lint_result(lint, site, operation);
        return;
    }
    Operator op = expr->op;
    const Expr *left = expr->operation.left, *right = expr->operation.right;
    if (op == OP_DIV) {
        lint_division(lint, site, operation->origin->stmt, expr);
        return;
    }
    if (op == OP_EQ || op == OP_NE)
        lint_equality(lint, site, left, right);
    lint_range(lint, site, op, left, right);
    lint_range(lint, site, mirrored(op), right, left);
}

void lint_values(Linter *lint, const Reading *reading)
{
    const Logic *logic = reading->logic;
    EACH(Operation, operation, reading->operations)
        if (operation->origin)
            lint_operation(lint, site_in(logic, operation->origin, operation->expr->place),
                           operation);
    EACH(Mention *, mention, reading->mentions)
        if ((*mention)->doing & MAY_CHANGE && type_is((*mention)->path->type, ANY_REAL))
            note_given(lint, reading, *mention);
    // Only these, since under a condition it says "leave it as it is".
    EACH(Stmt *, each, logic_body(logic)->statements) {
        const Stmt *stmt = *each;
        if (stmt->kind == STMT_ASSIGN && is_same_path(stmt->assign.target, stmt->assign.value))
            warn(lint, RULE_SELF_ASSIGNMENT, site_in(logic, NULL, stmt->place),
                 "'%s' is assigned to itself", path_title(lint->arena, stmt->assign.target));
    }
}
