// Building expressions, and grouping their operators by the dialect's ranks.
#include "read/text_literal.h"

#include <string.h>

Label build_label(Reader *reader, const Token *name)
{
    return (Label){name_intern(reader->compilation->names, name->text, name->length), name->place};
}

Label build_qualified(Reader *reader, Label qualifier, const Token *name)
{
    if (!qualifier.name)
        return qualifier;
    if (qualifier.name->length + 1 + name->length > LIMIT_NAME_LENGTH) {
        reader_error(reader, qualifier.place, "limit", "this name has more than %d characters",
                     LIMIT_NAME_LENGTH);
        return (Label){NULL, qualifier.place};
    }
    const char *text =
        arena_printf(reader->arena, "%s.%.*s", qualifier.name->text, (int)name->length, name->text);
    return (Label){name_of(reader->compilation->names, text), qualifier.place};
}

LabelVec build_labels(Reader *reader, LabelVec list, Label label)
{
    if (label.name)
        PUSH(reader->arena, list, label);
    return list;
}

Expr *build_lost_expr(Reader *reader)
{
    return expr_new(reader->arena, EXPR_ERROR, reader->latest.place);
}

static void deepen(Expr *expr, const Expr *below)
{
    if (below && below->depth >= expr->depth)
        expr->depth = (uint16_t)(below->depth + 1);
}

// The expression, or an error in its place if it is too deep.
static Expr *limited(Reader *reader, Expr *expr)
{
    if (expr->depth <= LIMIT_EXPRESSION_DEPTH)
        return expr;
    if (!reader->too_deep)
        reader_error(reader, expr->place, "limit",
                     "this expression has more than %d levels of operators; split it",
                     LIMIT_EXPRESSION_DEPTH);
    reader->too_deep = true;
    return expr_new(reader->arena, EXPR_ERROR, expr->place);
}

Expr *build_name(Reader *reader, const Token *name)
{
    Expr *expr = expr_new(reader->arena, EXPR_NAME, name->place);
    expr->name.name = build_label(reader, name).name;
    return expr;
}

Expr *build_address_expr(Reader *reader, const Token *token)
{
    Address *address = build_address(reader, token);
    Expr *expr = expr_new(reader->arena, address ? EXPR_ADDRESS : EXPR_ERROR, token->place);
    expr->address = address;
    return expr;
}

Expr *build_indirect(Reader *reader, const Token *sign, Expr *pointer)
{
    if (pointer->kind == EXPR_ERROR)
        return pointer;
    Expr *expr = expr_new(reader->arena, EXPR_INDIRECT, sign->place);
    expr->indirect.pointer = pointer;
    deepen(expr, pointer);
    return expr;
}

Place first_place(const Expr *expr)
{
    for (;;) {
        if (expr->kind == EXPR_MEMBER)
            expr = expr->member.base;
        else if (expr->kind == EXPR_OPERATION && expr->operation.right)
            expr = expr->operation.left;
        else if (expr->kind == EXPR_ASSIGNMENT)
            expr = expr->assignment.target;
        else
            return expr->place;
    }
}

Expr *build_member(Reader *reader, Expr *base, const Token *name)
{
    Expr *expr = expr_new(reader->arena, EXPR_MEMBER, name->place);
    expr->member.base = base;
    expr->member.name = build_label(reader, name).name;
    deepen(expr, base);
    return limited(reader, expr);
}

Expr *build_bit(Reader *reader, Expr *base, const Token *number)
{
    Cursor in = cursor_of(number);
    uint64_t value;
    if (take_digits(&in, 10, &value) != DIGITS_GOOD || !at_end(&in) || value > UINT32_MAX)
        return bad_literal(reader, number, "is not the number of a bit");
    Expr *expr = expr_new(reader->arena, EXPR_BIT, first_place(base));
    expr->bit.base = base;
    expr->bit.number = (uint32_t)value;
    deepen(expr, base);
    return limited(reader, expr);
}

// .%X5, .%5 or .%B1
Expr *build_part(Reader *reader, Expr *base, const Token *part)
{
    Cursor in = cursor_of(part);
    in.at += strlen(".%");
    uint8_t width = take(&in, 'B')   ? 8
                    : take(&in, 'W') ? 16
                    : take(&in, 'D') ? 32
                    : take(&in, 'L') ? 64
                                     : 0;
    take(&in, 'X');
    Token number = {in.at, part->place, .length = (uint32_t)(in.end - in.at)};
    Expr *expr = build_bit(reader, base, &number);
    if (expr->kind == EXPR_BIT)
        expr->bit.width = width;
    return expr;
}

Expr *build_pointee(Reader *reader, Expr *pointer)
{
    Expr *expr = expr_new(reader->arena, EXPR_POINTEE, first_place(pointer));
    expr->indirect.pointer = pointer;
    deepen(expr, pointer);
    return limited(reader, expr);
}

Expr *build_inner_assignment(Reader *reader, Expr *target, const Token *sign, Expr *value)
{
    Expr *expr = expr_new(reader->arena, EXPR_ASSIGNMENT, sign->place);
    expr->assignment.target = target;
    expr->assignment.value = value;
    deepen(expr, target);
    deepen(expr, value);
    return limited(reader, expr);
}

Expr *build_indexed_bit(Reader *reader, Expr *base, const Token *bracket, Expr *index)
{
    if (!reader_has(reader, SYNTAX_TAGS)) {
        reader_error(reader, bracket->place, "syntax", "dialect %s has no bits of the form '.[n]'",
                     reader->compilation->dialect->name);
        return expr_new(reader->arena, EXPR_ERROR, bracket->place);
    }
    Expr *expr = expr_new(reader->arena, EXPR_BIT, first_place(base));
    expr->bit.base = base;
    expr->bit.index = index;
    deepen(expr, base);
    deepen(expr, index);
    return limited(reader, expr);
}

Expr *build_index(Reader *reader, Expr *base, ExprVec subscripts)
{
    Expr *expr = expr_new(reader->arena, EXPR_INDEX, first_place(base));
    expr->index.base = base;
    expr->index.subscripts = subscripts;
    deepen(expr, base);
    EACH(Expr *, subscript, subscripts)
        deepen(expr, *subscript);
    return limited(reader, expr);
}

Expr *build_call(Reader *reader, Expr *callee, ArgumentVec arguments)
{
    Expr *expr = expr_new(reader->arena, EXPR_CALL, first_place(callee));
    expr->call.callee = callee;
    expr->call.arguments = arguments;
    deepen(expr, callee);
    EACH(Argument, argument, arguments)
        deepen(expr, argument->value);
    return limited(reader, expr);
}

Expr *build_parentheses(Expr *expr)
{
    expr->in_parentheses = true;
    return expr;
}

// The operators that wait for their last operand form a stack, as in the shunting yard. Each is
// already the node that it will be, and until then its `right` is the one below it.
static Expr *push_operator(Reader *reader, Expr *pending, Expr *left, OperatorToken token)
{
    Expr *expr = expr_new(reader->arena, EXPR_OPERATION, token.place);
    expr->op = token.op;
    expr->operation.left = left;
    expr->operation.right = pending;
    return expr;
}

// Gives the top operator its operand, and returns the operation.
static Expr *pop_operator(Reader *reader, Expr **pending, Expr *operand)
{
    Expr *expr = *pending;
    *pending = expr->operation.right;
    bool is_prefix = !expr->operation.left;
    expr->operation.left = is_prefix ? operand : expr->operation.left;
    expr->operation.right = is_prefix ? NULL : operand;
    deepen(expr, expr->operation.left);
    deepen(expr, operand);
    return limited(reader, expr);
}

Expr *build_prefix(Reader *reader, Expr *pending, OperatorToken token)
{
    return push_operator(reader, pending, NULL, token);
}

Expr *build_infix(Reader *reader, Expr *pending, Expr *operand, OperatorToken token)
{
    while (pending && reader->rank[pending->op] >= reader->rank[token.op])
        operand = pop_operator(reader, &pending, operand);
    return push_operator(reader, pending, operand, token);
}

Expr *build_chain_end(Reader *reader, Expr *pending, Expr *operand)
{
    while (pending)
        operand = pop_operator(reader, &pending, operand);
    return operand;
}

Argument build_positional(Expr *value)
{
    return (Argument){.place = first_place(value), .value = value};
}

Argument build_type_argument(Reader *reader, const TypeSpec *spec)
{
    Expr *type = expr_new(reader->arena, EXPR_TYPE, spec->place);
    type->spec = spec;
    return build_positional(type);
}

Argument build_input(Reader *reader, const Token *name, Expr *value)
{
    return (Argument){.place = name->place, .name = build_label(reader, name).name, .value = value};
}

Argument build_output(Reader *reader, Expr *parameter, Expr *target)
{
    bool negated = parameter->kind == EXPR_OPERATION && parameter->op == OP_NOT;
    const Expr *name = negated ? parameter->operation.left : parameter;
    if (name->kind != EXPR_NAME) {
        Place place = first_place(parameter);
        reader_error(reader, place, "syntax", "only the name of an output can stand before '=>'%s",
                     target ? "; to compare, write '>='" : "");
        return build_positional(expr_new(reader->arena, EXPR_ERROR, place));
    }
    return (Argument){name->place, name->name.name, target, .is_output = true, .negated = negated};
}

ArgumentVec build_arguments(Reader *reader, ArgumentVec list, Argument argument)
{
    PUSH(reader->arena, list, argument);
    return list;
}

// `name := [a, b]` is an argument for each item. All have the place of the name.
ArgumentVec build_list(Reader *reader, ArgumentVec list, const Token *name, ExprVec items)
{
    EACH(Expr *, item, items)
        PUSH(reader->arena, list, build_input(reader, name, *item));
    return list;
}

ExprVec build_exprs(Reader *reader, ExprVec list, Expr *expr)
{
    if (list.count == 0) // most arrays have one dimension
        return (ExprVec){arena_copy(reader->arena, &expr, sizeof expr), 1, 1};
    PUSH(reader->arena, list, expr);
    return list;
}

RangeVec build_ranges(Reader *reader, RangeVec list, Range range)
{
    if (list.count == 0)
        return (RangeVec){arena_copy(reader->arena, &range, sizeof range), 1, 1};
    PUSH(reader->arena, list, range);
    return list;
}
