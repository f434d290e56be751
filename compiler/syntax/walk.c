#include "syntax/walk.h"

#include "syntax/chart.h"

typedef struct {
    Visit *visit;
    void *context;
    bool takes_addresses;
} Walker;

Expr *written_base(const Expr *path)
{
    return path->kind == EXPR_MEMBER  ? path->member.base
           : path->kind == EXPR_INDEX ? path->index.base
           : path->kind == EXPR_BIT   ? path->bit.base
                                      : NULL;
}

const Expr *written_root(const Expr *path)
{
    while (written_base(path))
        path = written_base(path);
    return path;
}

static void walk_expr(const Walker *walker, Expr *expr, Use use);

static void walk_value(const Walker *walker, Expr *expr)
{
    walk_expr(walker, expr, (Use){.role = ROLE_VALUE});
}

static void walk_path(const Walker *walker, Expr *path, Use use)
{
    use.expr = path;
    walker->visit(walker->context, use);
    for (; path; path = written_base(path)) {
        if (path->kind == EXPR_BIT)
            walk_value(walker, path->bit.index);
        if (path->kind == EXPR_INDEX)
            EACH(Expr *, subscript, path->index.subscripts)
                walk_value(walker, *subscript);
    }
}

static const Name *plain_name(const Expr *expr)
{
    return expr && expr->kind == EXPR_NAME ? expr->name.name : NULL;
}

static void walk_expr(const Walker *walker, Expr *expr, Use use)
{
    if (!expr)
        return;
    ExprKind root = written_root(expr)->kind;
    if (root == EXPR_NAME || (root == EXPR_ADDRESS && walker->takes_addresses)) {
        walk_path(walker, expr, use);
    } else if (expr->kind == EXPR_OPERATION) {
        Operator op = expr->op;
        if (op != OP_AND && op != OP_OR && op != OP_XOR && op != OP_NOT)
            use = (Use){.role = ROLE_VALUE};
        walk_expr(walker, expr->operation.left, use);
        walk_expr(walker, expr->operation.right, use);
    } else if (expr->kind == EXPR_CALL) {
        use = (Use){.role = ROLE_OPERAND, .instruction = plain_name(expr->call.callee)};
        EACH(Argument, argument, expr->call.arguments) {
            use.pin = argument->name;
            walk_expr(walker, argument->value, use);
            use.position++;
        }
    }
}

static void walk_pair(const Walker *walker, Expr *target, Expr *value)
{
    walk_expr(walker, target, (Use){.role = ROLE_PAIRED, .other = value});
    walk_expr(walker, value, (Use){.role = ROLE_PAIRED, .other = target});
}

static void walk_statements(const Walker *walker, StmtVec statements)
{
    static const Use condition = {.role = ROLE_CONDITION};
    EACH(Stmt *, each, statements) {
        const Stmt *stmt = *each;
        switch (stmt->kind) {
        case STMT_ASSIGN:
            walk_pair(walker, stmt->assign.target, stmt->assign.value);
            break;
        case STMT_CALL:
            walk_value(walker, stmt->call);
            break;
        case STMT_IF:
            EACH(IfArm, arm, stmt->choice.arms) {
                walk_expr(walker, arm->condition, condition);
                walk_statements(walker, arm->body);
            }
            walk_statements(walker, stmt->choice.otherwise);
            break;
        case STMT_CASE:
            walk_value(walker, stmt->selection.selector);
            EACH(CaseArm, arm, stmt->selection.arms)
                walk_statements(walker, arm->body);
            walk_statements(walker, stmt->selection.otherwise);
            break;
        case STMT_FOR:
            walk_value(walker, stmt->count.variable);
            walk_value(walker, stmt->count.first);
            walk_value(walker, stmt->count.last);
            walk_value(walker, stmt->count.step);
            walk_statements(walker, stmt->count.body);
            break;
        case STMT_WHILE:
        case STMT_REPEAT:
            walk_expr(walker, stmt->loop.condition, condition);
            walk_statements(walker, stmt->loop.body);
            break;
        default:
            break;
        }
    }
}

static Use operand_of(const Element *block, const Pin *pin)
{
    return (Use){.role = ROLE_OPERAND,
                 .instruction = block->name ? block->name : plain_name(block->operand),
                 .pin = pin->name,
                 .other = block->name ? block->operand : NULL};
}

static void walk_wire(const Walker *walker, Wire wire, const Element *target, const Pin *pin)
{
    const Element *source = wire.source;
    if (!source)
        return;
    if (source->kind == ELEMENT_READ && target->kind == ELEMENT_WRITE)
        walk_pair(walker, target->operand, source->operand);
    else if (source->kind == ELEMENT_READ && target->kind == ELEMENT_BLOCK)
        walk_expr(walker, source->operand, operand_of(target, pin));
    else if (source->kind == ELEMENT_BLOCK && target->kind == ELEMENT_WRITE)
        walk_expr(walker, target->operand, operand_of(source, &source->outputs.items[wire.output]));
}

static void walk_element(const Walker *walker, const Element *element)
{
    uint32_t position = 0;
    EACH(Pin, pin, element->inputs) {
        EACH(Wire, wire, pin->wires)
            walk_wire(walker, *wire, element, pin);
        Use use = operand_of(element, pin);
        use.position = position;
        position += !pin->is_power;
        walk_expr(walker, pin->expression, use);
    }
    walk_statements(walker, element->statements);
}

static void walk_node(const Walker *walker, const ChartNode *node)
{
    walk_expr(walker, node->condition, (Use){.role = ROLE_CONDITION});
    EACH(Association, association, node->associations)
        walk_body(&association->body, walker->visit, walker->context);
}

void walk_body(const Body *body, Visit *visit, void *context)
{
    Walker walker = {visit, context, false};
    walk_statements(&walker, body->statements);
    if (body->diagram)
        EACH(Element *, element, body->diagram->elements)
            walk_element(&walker, *element);
    if (body->chart)
        EACH(ChartNode *, node, body->chart->nodes)
            walk_node(&walker, *node);
}

void walk_paths(StmtVec statements, Visit *visit, void *context)
{
    walk_statements(&(Walker){visit, context, true}, statements);
}
