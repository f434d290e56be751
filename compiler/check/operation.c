// Operators. An operation has the type that its operands have in common, and `operand_type` is
// what they are brought to; one on constants becomes a literal.
#include "check/checker.h"

static bool is_logic(Operator op)
{
    return op == OP_AND || op == OP_OR || op == OP_XOR;
}

static Expr *refuse(Checker *ck, Place place, Operator op, const Expr *left, const Expr *right)
{
    const char *text = operators[op].text, *first = type_text(ck->arena, left->type);
    if (right)
        diag_error(ck->diag, place, "type", "'%s' does not take %s and %s%s", text, first,
                   type_text(ck->arena, right->type),
                   op == OP_ADD && type_is(left->type, ANY_STRING) ? "; join strings with CONCAT"
                                                                   : "");
    else
        diag_error(ck->diag, place, "type", "'%s' does not take %s", text, first);
    return failed_expr(ck, place);
}

// Under 32 bits a result stays whole until it is stored, so a literal may not fit its own type.
static Expr *small_result(Checker *ck, const Expr *expr, Constant a, Constant b, Constant value)
{
    TypeKind kind = expr->type->kind;
    Operator op = expr->op;
    bool is_unsigned =
        !kind_is_signed(kind) && !a.negative && !b.negative && op != OP_SUB && op != OP_NEGATE;
    TypeKind held = ck->dialect->narrow_arithmetic ? kind : is_unsigned ? TYPE_UDINT : TYPE_DINT;
    return literal_expr(ck, expr->place, expr->type, constant_wrap(value.bits, held));
}

static bool is_zero(const Expr *expr)
{
    return expr->kind == EXPR_LITERAL && type_is(expr->type, ANY_WHOLE) &&
           expr->literal.value.bits == 0;
}

static Expr *fold(Checker *ck, Expr *expr)
{
    Operator op = expr->op;
    const Expr *left = expr->operation.left;
    const Expr *right = expr->operation.right ? expr->operation.right : left;
    const Type *operand_type = expr->operation.operand_type;
    if (op == OP_DIV && is_zero(right) && !type_is(expr->type, ANY_REAL)) {
        diag_error(ck->diag, expr->place, "division-by-zero", "this divides by zero");
        return failed_expr(ck, expr->place);
    }
    if (left->kind != EXPR_LITERAL || right->kind != EXPR_LITERAL || !operand_type)
        return expr;
    TypeKind kind = type_held_as(operand_type);
    Constant a = left->literal.value, b = right->literal.value, result;
    if (kind_in(kind, ANY_REAL)) {
        a = constant_convert(a, type_held_as(left->type), kind);
        b = constant_convert(b, type_held_as(right->type), op == OP_POWER ? TYPE_LREAL : kind);
    } else if (kind_in(kind, ANY_WHOLE & ~ANY_UNTYPED) && !operator_compares(op) &&
               elementary[kind].bits == 64) {
        a = constant_wrap(a.bits, kind);
        b = constant_wrap(b.bits, kind);
    }
    bool is_small = kind_promoted(kind) != kind && op != OP_NOT && !operator_compares(op);
    // What NOT 1 is depends on its width, which only its use gives.
    if (op == OP_NOT && kind == TYPE_UNTYPED_INT)
        return expr;
    FoldResult status = constant_fold(op, is_small ? TYPE_LINT : kind, a, b, &result);
    if (status == FOLD_OVERFLOW) {
        diag_error(ck->diag, expr->place, "range", "this constant does not fit 64 bits");
        return failed_expr(ck, expr->place);
    }
    if (status != FOLD_DONE)
        return expr;
    if (is_small)
        return small_result(ck, expr, a, b, result);
    bool is_whole_in_32 = kind_promoted(expr->type->kind) != expr->type->kind;
    if (type_is(expr->type, ANY_WHOLE & ~ANY_UNTYPED) &&
        !constant_fits(result, is_whole_in_32 ? TYPE_DINT : expr->type->kind))
        return expr;
    Expr *literal = literal_expr(ck, expr->place, expr->type, result);
    literal->literal.based = is_logic(op) && (left->literal.based || right->literal.based);
    return literal;
}

static Expr *operation(Checker *ck, Place place, Operator op, Expr *left, Expr *right,
                       const Type *operand_type, const Type *type)
{
    return fold(ck, MAKE(ck->arena, Expr, .kind = EXPR_OPERATION, .place = place, .type = type,
                         .op = op, .operation = {left, right, operand_type}));
}

// TYPE_VOID where the standard gives the operator no meaning for these.
static TypeKind time_result(Operator op, TypeKind left, TypeKind right)
{
    bool by_duration = kind_in(right, ANY_DURATION);
    if (op == OP_MUL || op == OP_DIV)
        return kind_in(left, ANY_DURATION) && kind_in(right, ANY_NUM) ? left : TYPE_VOID;
    if (op != OP_ADD && op != OP_SUB)
        return TYPE_VOID;
    if (kind_in(left, ANY_DATE) && by_duration)
        return left;
    if (op == OP_ADD && left == TYPE_DATE && right == TYPE_TOD)
        return TYPE_DT;
    if (op == OP_ADD && left == TYPE_LDATE && right == TYPE_LTOD)
        return TYPE_LDT;
    if (op != OP_SUB || !kind_in(left, ANY_DATE) || left != right)
        return TYPE_VOID;
    return kind_in(left, ANY_LONG_DATE) ? TYPE_LTIME : TYPE_TIME;
}

// An operation on a time or date and something of another type; NULL if this is none.
static Expr *time_operation(Checker *ck, Place place, Operator op, Expr *left, Expr *right)
{
    TypeKind result = time_result(op, left->type->kind, right->type->kind);
    if (result == TYPE_VOID && (op == OP_ADD || op == OP_MUL))
        result = time_result(op, right->type->kind, left->type->kind);
    if (result == TYPE_VOID)
        return NULL;
    left = settle(ck, left, NULL);
    right = settle(ck, right, NULL);
    TypeSet exact = ANY_DURATION | ANY_SIGNED;
    bool folds = left->kind == EXPR_LITERAL && right->kind == EXPR_LITERAL &&
                 type_is(left->type, exact) && type_is(right->type, exact);
    return operation(ck, place, op, left, right, folds ? type_of(result) : NULL, type_of(result));
}

// An address has no type of its own, and stands as an INT where nothing gives it one.
static bool is_address(const Expr *operand)
{
    const Name *name = operand && operand->kind == EXPR_NAME ? operand->name.variable->name : NULL;
    return (name && name->text[0] == '%') || (operand && operand->kind == EXPR_INDIRECT);
}

// With strict types, arithmetic is for numbers and logic for bit strings.
static bool is_out_of_place(const Checker *ck, Operator op, const Expr *operand)
{
    bool is_bitwise = op == OP_AND || op == OP_OR || op == OP_XOR || op == OP_NOT;
    TypeSet refused = operator_compares(op) ? ANY_STRING
                      : is_bitwise          ? ANY_INT & ~ANY_UNTYPED
                      : op == OP_NEGATE     ? ANY_WORD | ONLY(TYPE_UINT)
                                            : ANY_WORD;
    bool is_named = operand && path_variable(operand) && !is_address(operand);
    return ck->dialect->strict_types && is_named && type_is(operand->type, refused);
}

static Expr *power(Checker *ck, Place place, Expr *left, Expr *right)
{
    TypeSet bases = ck->dialect->strict_types ? ANY_REAL : ANY_NUM;
    if (!type_is(left->type, bases) || !type_is(right->type, ANY_NUM))
        return refuse(ck, place, OP_POWER, left, right);
    if (ck->dialect->strict_types && !type_is(left->type, ANY_UNTYPED) &&
        !type_is(right->type, ANY_UNTYPED) &&
        (left->type->kind == TYPE_LREAL) != (right->type->kind == TYPE_LREAL))
        return refuse(ck, place, OP_POWER, left, right);
    const Type *type = type_of(TYPE_UNTYPED_REAL);
    if (type_is(left->type, ANY_REAL & ~ANY_UNTYPED))
        type = type_of(left->type->kind);
    if (type->kind != TYPE_UNTYPED_REAL || right->kind != EXPR_LITERAL)
        right = settle(ck, right, NULL);
    return operation(ck, place, OP_POWER, left, right, type, type);
}

// AND, OR and XOR work on bits, so a signed operand or a mask does not widen the result.
static const Type *logic_result(const Expr *left, const Expr *right, const Type *common)
{
    if (!type_is(left->type, ANY_WHOLE & ~ANY_UNTYPED))
        return common;
    unsigned bits = elementary[left->type->kind].bits;
    bool same_width =
        right->type->kind == TYPE_UNTYPED_INT
            ? right->kind == EXPR_LITERAL && right->literal.value.bits >> (bits - 1) == 1
            : type_is(right->type, ANY_WHOLE) && elementary[right->type->kind].bits == bits;
    return same_width ? type_of(left->type->kind) : common;
}

static Expr *prefix(Checker *ck, Place place, Operator op, Expr *operand)
{
    const Type *type = operand->type;
    if (!type_is(type, ANY_SIMPLE) || !kind_in(type_held_as(type), operators[op].operands))
        return refuse(ck, place, op, operand, NULL);
    type = type_of(type_held_as(type));
    return operation(ck, place, op, operand, NULL, type, type);
}

static bool takes(Operator op, const Type *common)
{
    if (type_is(common, ANY_DURATION) && (op == OP_ADD || op == OP_SUB))
        return true;
    return type_is(common, operators[op].operands);
}

// Whether an operand would have to change its type.
static bool is_mixed(const Expr *operand, const Type *common)
{
    return type_is(operand->type, ANY_NUM & ~ANY_UNTYPED) && operand->type->kind != common->kind;
}

// Beside a character 'A' is one too, and beside a long date any date is long.
static Expr *beside(Checker *ck, Expr *operand, const Type *other)
{
    if (type_is(other, ANY_CHAR) && type_is(operand->type, ANY_STRING))
        return settle(ck, operand, other);
    if (type_is(other, ANY_LONG_DATE) && type_is(operand->type, ANY_DATE & ~ANY_LONG_DATE))
        return settle(ck, operand, type_of(kind_widened(operand->type->kind)));
    return operand;
}

Expr *make_operation(Checker *ck, Place place, Operator op, Expr *left, Expr *right)
{
    if (type_failed(left->type) || (right && type_failed(right->type)))
        return failed_expr(ck, place);
    if (is_out_of_place(ck, op, left) || is_out_of_place(ck, op, right))
        return refuse(ck, place, op, left, right);
    if (!right)
        return prefix(ck, place, op, left);
    if (op == OP_POWER)
        return power(ck, place, left, right);
    right = beside(ck, right, left->type);
    left = beside(ck, left, right->type);
    if (type_failed(left->type) || type_failed(right->type))
        return failed_expr(ck, place);
    Expr *timed = time_operation(ck, place, op, left, right);
    if (timed)
        return timed;

    const Type *common = common_type_of((Expr *[]){left, right}, 2);
    if (!common && left->type->kind == TYPE_ENUM && producer_of(ck)->is_lenient)
        common = common_type(left->type->element, right);
    if (common && common->kind == TYPE_ENUM && !operator_compares(op))
        common = common->element;
    if (!common || !takes(op, common) ||
        (ck->dialect->strict_types && (is_mixed(left, common) || is_mixed(right, common))))
        return refuse(ck, place, op, left, right);
    const Type *result = operator_compares(op) ? type_of(TYPE_BOOL)
                         : is_logic(op)        ? logic_result(left, right, common)
                                               : common;
    bool both_constant = left->kind == EXPR_LITERAL && right->kind == EXPR_LITERAL;
    if (type_is(common, ANY_UNTYPED) && (both_constant || !operator_compares(op)))
        return operation(ck, place, op, left, right, common, result);

    if (common->kind == TYPE_UNTYPED_INT)
        common = default_type(default_type(left)->kind == TYPE_DINT ? right : left);
    // Settling may give an operand more room than was asked for, and TRUNC is compared whole.
    Expr *settled[] = {left, right};
    for (int i = 0; i < 2; i++)
        settled[i] =
            settle(ck, settled[i],
                   operator_compares(op) && settled[i]->kind == EXPR_CONVERSION ? NULL : common);
    if (type_failed(settled[0]->type) || type_failed(settled[1]->type))
        return failed_expr(ck, place);
    const Type *wider = common_type_of(settled, 2);
    if (!wider && left->type->kind == TYPE_ENUM)
        wider = common;
    if (!wider)
        return refuse(ck, place, op, settled[0], settled[1]);
    return operation(ck, place, op, settled[0], settled[1], wider, result);
}

Expr *check_operation(Checker *ck, Expr *expr)
{
    Expr *left = expr->operation.left, *right = expr->operation.right;
    // A bare address in a sum is of the sum's type.
    const Type *wanted = ck->target->areas && !operator_compares(expr->op) ? ck->wanted : NULL;
    if (right && needs_other_operand(ck, left)) {
        right = check_value(ck, right, wanted);
        left = wanted && type_is(right->type, ANY_UNTYPED) ? check_value(ck, left, wanted)
                                                           : check_beside(ck, left, right, false);
    } else {
        left = check_value(ck, left, wanted);
        if (right)
            right = wanted && type_is(left->type, ANY_UNTYPED)
                        ? check_value(ck, right, wanted)
                        : check_beside(ck, right, left, false);
    }
    Operator op = expr->op;
    Expr *result = make_operation(ck, expr->place, op, left, right);
    bool moves_pointer = right && left->type->pointing == POINTS &&
                         (op == OP_ADD || op == OP_SUB) && type_is(result->type, ANY_WHOLE) &&
                         !right->type->pointing;
    if (!moves_pointer)
        return result;
    return MAKE(ck->arena, Expr, .kind = EXPR_CONVERSION, .place = expr->place, .type = left->type,
                .conversion = {.operand = result, .from = left->type});
}
