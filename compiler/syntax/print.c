// Expressions as Structured Text, with the parentheses and the spelling that their author chose.
#include "syntax/unit.h"

#include <inttypes.h>
#include <string.h>

void address_print(Text *out, const Address *address)
{
    enum { NAMED_WIDTH = 6 }; // of the letters and the digits together
    if (address->memory && !address->size) {
        const char *name = address->memory->name;
        text_printf(out, "%%%s%0*" PRIu32, name, NAMED_WIDTH - (int)strlen(name),
                    address->levels.items[0]);
        return;
    }
    text_printf(out, "%%%c%c", address->area, address->size);
    if (address->levels.count == 0)
        text_add_char(out, '*');
    for (uint32_t i = 0; i < address->levels.count; i++)
        text_printf(out, "%s%" PRIu32, i ? "." : "", address->levels.items[i]);
}

static void print_index(Text *out, const Expr *expr)
{
    expr_print(out, expr->index.base);
    text_add_char(out, '[');
    for (uint32_t i = 0; i < expr->index.subscripts.count; i++) {
        text_add(out, i ? ", " : "");
        expr_print(out, expr->index.subscripts.items[i]);
    }
    text_add_char(out, ']');
}

static void print_bit(Text *out, const Expr *expr)
{
    uint8_t width = expr->bit.width;
    expr_print(out, expr->bit.base);
    if (expr->bit.index) {
        text_add(out, ".[");
        expr_print(out, expr->bit.index);
        text_add_char(out, ']');
    } else if (width) {
        text_printf(out, ".%%%c%" PRIu32,
                    width == 8    ? 'B'
                    : width == 16 ? 'W'
                    : width == 32 ? 'D'
                                  : 'L',
                    expr->bit.number);
    } else {
        text_printf(out, ".%" PRIu32, expr->bit.number);
    }
}

static void print_operation(Text *out, const Expr *expr)
{
    const char *symbol = operators[expr->op].text;
    if (!expr->operation.right) {
        text_add(out, symbol);
        text_add(out, expr->op == OP_NOT ? " " : "");
        expr_print(out, expr->operation.left);
        return;
    }
    expr_print(out, expr->operation.left);
    text_printf(out, " %s ", symbol);
    expr_print(out, expr->operation.right);
}

static void print_argument(Text *out, const Argument *argument)
{
    if (argument->name)
        text_printf(out, "%s%s %s%s", argument->negated ? "NOT " : "", argument->name->text,
                    argument->is_output ? "=>" : ":=", argument->value ? " " : "");
    if (argument->value)
        expr_print(out, argument->value);
}

static void print_call(Text *out, const Expr *expr)
{
    expr_print(out, expr->call.callee);
    text_add_char(out, '(');
    for (uint32_t i = 0; i < expr->call.arguments.count; i++) {
        text_add(out, i ? ", " : "");
        print_argument(out, &expr->call.arguments.items[i]);
    }
    text_add_char(out, ')');
}

static void print_bare(Text *out, const Expr *expr)
{
    switch (expr->kind) {
    case EXPR_LITERAL:
        text_add(out, expr->literal.spelling ? expr->literal.spelling : "?");
        break;
    case EXPR_NAME:
        text_add(out, expr->name.name ? expr->name.name->text : "?"); // a wire's variable has none
        break;
    case EXPR_INDIRECT:
        text_add_char(out, '@');
        expr_print(out, expr->indirect.pointer);
        break;
    case EXPR_ADDRESS:
        address_print(out, expr->address);
        break;
    case EXPR_TYPE:
        text_add(out, expr->spec->kind == SPEC_ARRAY ? "ARRAY[...] OF ..." : "POINTER TO ...");
        break;
    case EXPR_ENUMERATOR:
        text_printf(out, "%s#%s", expr->enumerator.type->text, expr->enumerator.value->text);
        break;
    case EXPR_MEMBER:
        expr_print(out, expr->member.base);
        text_printf(out, ".%s", expr->member.name->text);
        break;
    case EXPR_BIT:
        print_bit(out, expr);
        break;
    case EXPR_POINTEE:
        expr_print(out, expr->indirect.pointer);
        text_add_char(out, '^');
        break;
    case EXPR_ASSIGNMENT:
        expr_print(out, expr->assignment.target);
        text_add(out, " := ");
        expr_print(out, expr->assignment.value);
        break;
    case EXPR_INDEX:
        print_index(out, expr);
        break;
    case EXPR_OPERATION:
        print_operation(out, expr);
        break;
    case EXPR_CALL:
        print_call(out, expr);
        break;
    case EXPR_CONVERSION:
        expr_print(out, expr->conversion.operand);
        break;
    case EXPR_WIRE:
    case EXPR_ADDRESS_OF:
    case EXPR_SIZE_OF:
    case EXPR_ERROR:
        text_add_char(out, '?');
        break;
    }
}

void expr_print(Text *out, const Expr *expr)
{
    text_add(out, expr->in_parentheses ? "(" : "");
    print_bare(out, expr);
    text_add(out, expr->in_parentheses ? ")" : "");
}
