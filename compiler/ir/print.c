// The IR as text, for `plcc dump --ir`.
#include "check/fold.h"
#include "ir/build.h"

typedef struct {
    Text *out;
    Arena scratch;
    int indent;
} Printer;

static void print_expr(Printer *printer, const IrExpr *expr);

static const char *type_name(Printer *printer, const Type *type)
{
    return type_text(&printer->scratch, type);
}

static void print_variable(Printer *printer, const Variable *variable)
{
    if (!variable->name)
        text_printf(printer->out, "$%u", variable->number);
    else if (variable->hidden && variable->number)
        text_printf(printer->out, "$%s%u", variable->name->text, variable->number);
    else
        text_add(printer->out, variable->name->text);
}

static void print_string(Printer *printer, const IrExpr *expr)
{
    bool is_wide = expr->type->kind == TYPE_WSTRING;
    text_add_char(printer->out, is_wide ? '"' : '\'');
    for (uint32_t i = 0; i < expr->constant.length; i++) {
        unsigned unit = expr->constant.units[i];
        if (unit >= ' ' && unit <= '~' && unit != '$' && unit != '\'' && unit != '"')
            text_add_char(printer->out, (char)unit);
        else
            text_printf(printer->out, "$%0*X", is_wide ? 4 : 2, unit);
    }
    text_add_char(printer->out, is_wide ? '"' : '\'');
}

static void print_constant(Printer *printer, const IrExpr *expr)
{
    const Type *type = expr->type;
    const char *unit = type_is(type, ONLY(TYPE_DATE) | ONLY(TYPE_DT)) ? "us"
                       : type_is(type, ANY_DURATION | ANY_DATE)       ? "ns"
                                                                      : "";
    if (type->kind == TYPE_BOOL)
        text_add(printer->out, expr->constant.bits ? "TRUE" : "FALSE");
    else if (type_is(type, ANY_STRING))
        print_string(printer, expr);
    else if (type_is(type, ANY_REAL))
        text_printf(printer->out, "%s#%.*g", elementary[type->kind].name,
                    type->kind == TYPE_REAL ? 9 : 17, expr->constant.real);
    else
        text_printf(printer->out, "%s%s", constant_text(&printer->scratch, expr->constant), unit);
}

static void print_application(Printer *printer, const char *name, const IrExpr *expr)
{
    text_printf(printer->out, "%s(", name);
    for (uint32_t i = 0; i < expr->count; i++) {
        text_add(printer->out, i ? ", " : "");
        print_expr(printer, expr->operands[i]);
    }
    text_add_char(printer->out, ')');
}

static void print_operation(Printer *printer, const IrExpr *expr)
{
    static const char *const names[OPERATORS] = {
#define OPERATOR(name, ...) #name,
#include "dialect/operators.def"
#undef OPERATOR
    };
    TypeKind kind = type_held_as(expr->operands[0]->type);
    text_printf(printer->out, "%s%s%s", names[expr->op], kind == TYPE_BOOL ? "" : ".",
                kind == TYPE_BOOL ? "" : elementary[kind].name);
    print_application(printer, expr->wraps ? ".wrap" : "", expr);
}

static void print_expr(Printer *printer, const IrExpr *expr)
{
    static const char *const words[] = {
        [IR_VIEW] = "view",     [IR_FIELD] = "field",     [IR_POSITION] = "position",
        [IR_SELECT] = "select", [IR_ADDRESS] = "address", [IR_SIZE] = "size",
        [IR_MASK] = "mask",     [IR_BOXED] = "boxed",     [IR_SITE] = "site",
        [IR_SOURCE] = "source", [IR_LISTED] = "listed"};
    switch (expr->kind) {
    case IR_VARIABLE:
        print_variable(printer, expr->variable);
        break;
    case IR_SELF:
        text_add(printer->out, "self");
        break;
    case IR_MEMBER:
        print_expr(printer, expr->operands[0]);
        text_add_char(printer->out, '.');
        print_variable(printer, expr->variable);
        break;
    case IR_ELEMENT:
        print_expr(printer, expr->operands[0]);
        text_add_char(printer->out, '[');
        print_expr(printer, expr->operands[1]);
        text_add_char(printer->out, ']');
        break;
    case IR_BIT:
        print_expr(printer, expr->operands[0]);
        text_printf(printer->out, ".%u", expr->bit);
        break;
    case IR_SYMBOL:
    case IR_BLOCK:
        text_add(printer->out, expr->kind == IR_BLOCK ? expr->source->name : expr->text);
        break;
    case IR_CONSTANT:
        print_constant(printer, expr);
        break;
    case IR_OPERATION:
        print_operation(printer, expr);
        break;
    case IR_CONVERT:
        print_application(printer, elementary[expr->type->kind].name, expr);
        break;
    default:
        print_application(printer, expr->kind == IR_LIBRARY ? expr->function : words[expr->kind],
                          expr);
    }
}

static void start_line(Printer *printer, const char *word)
{
    text_printf(printer->out, "%*s%s", 2 * printer->indent, "", word);
}

static void print_line(Printer *printer, const char *word, const IrExpr *expr)
{
    start_line(printer, word);
    if (expr)
        print_expr(printer, expr);
    text_add_char(printer->out, '\n');
}

static void print_list(Printer *printer, IrList list);

static void print_routine_name(Printer *printer, const IrRoutine *routine)
{
    const char *owner = routine->self ? routine->self->name->text : routine->source->name;
    if (routine->kind == ROUTINE_PART) {
        print_routine_name(printer, routine->whole);
        text_printf(printer->out, " part %u", routine->number);
    } else if (routine->kind == ROUTINE_OWN) {
        text_printf(printer->out, "%s%.0u", routine->name, routine->number);
    } else if (routine->kind == ROUTINE_TEST) {
        text_printf(printer->out, "test %u", routine->block->index);
    } else {
        text_printf(printer->out, "%s%s%s%s", routine->kind == ROUTINE_INIT ? "init " : "", owner,
                    routine->name ? "." : "", routine->name ? routine->name : "");
    }
}

static void print_copies(Printer *printer, const char *word, IrList copies)
{
    if (copies.count == 0)
        return;
    printer->indent++;
    print_line(printer, word, NULL);
    print_list(printer, copies);
    printer->indent--;
}

static void print_call(Printer *printer, const IrStmt *stmt)
{
    const IrCall *call = stmt->call;
    start_line(printer, "");
    if (stmt->target) {
        print_expr(printer, stmt->target);
        text_printf(printer->out, " : %s := ", type_name(printer, stmt->target->type));
    }
    text_printf(printer->out, "%s ", call->handed_to ? call->handed_to : "call");
    if (call->callee)
        print_routine_name(printer, call->callee);
    else
        text_add(printer->out, call->standard->name->text);
    if (call->instance) {
        text_add(printer->out, " on ");
        print_expr(printer, call->instance);
    }
    if (call->condition) {
        text_add(printer->out, " if ");
        print_expr(printer, call->condition);
    }
    text_add_char(printer->out, '\n');
    printer->indent++;
    EACH(IrArgument, argument, call->arguments) {
        start_line(printer, "");
        print_variable(printer, argument->parameter);
        text_printf(printer->out, " by %s%s", passing[argument->mode].text,
                    argument->value ? ": " : "");
        if (argument->value)
            print_expr(printer, argument->value);
        text_add_char(printer->out, '\n');
        print_copies(printer, "copy in", argument->copy_in);
        print_copies(printer, "copy out", argument->copy_out);
    }
    printer->indent--;
}

static void print_switch(Printer *printer, const IrStmt *stmt)
{
    print_line(printer, "switch ", stmt->value);
    EACH(IrArm, arm, stmt->arms) {
        start_line(printer, arm->labels.count ? "case" : "else");
        EACH(Constant, label, arm->labels)
            text_printf(printer->out, " %s", constant_text(&printer->scratch, *label));
        text_add_char(printer->out, '\n');
        print_list(printer, arm->body);
    }
}

static void print_store(Printer *printer, const IrStmt *stmt)
{
    start_line(printer, "");
    print_expr(printer, stmt->target);
    if (stmt->kind != IR_STORE && stmt->target->variable->is_buffer)
        text_printf(printer->out, " : buffer of %u", stmt->target->variable->capacity);
    else if (stmt->kind != IR_STORE)
        text_printf(printer->out, " : %s", type_name(printer, stmt->target->type));
    if (stmt->kind != IR_RESERVE)
        text_add(printer->out, stmt->value ? " := " : " := zeros");
    if (stmt->value)
        print_expr(printer, stmt->value);
    text_add_char(printer->out, '\n');
}

static void print_statement(Printer *printer, const IrStmt *stmt)
{
    static const char *const faults[FAULT_KINDS] = {"subscript", "subrange", "selector", "division",
                                                    "watchdog",  "stack",    "pointer"};
    switch (stmt->kind) {
    case IR_DEFINE:
    case IR_RESERVE:
    case IR_STORE:
        print_store(printer, stmt);
        break;
    case IR_CLEAR:
        print_line(printer, "clear ", stmt->target);
        break;
    case IR_CALL:
        print_call(printer, stmt);
        break;
    case IR_EFFECT:
        if (stmt->target)
            print_store(printer, stmt);
        else
            print_line(printer, "do ", stmt->value);
        break;
    case IR_IF:
    case IR_LOOP:
        print_line(printer, stmt->kind == IR_IF ? "if " : "while ", stmt->value);
        print_list(printer, stmt->arms.items[0].body);
        if (stmt->kind == IR_IF && stmt->arms.items[1].body.count) {
            print_line(printer, "else", NULL);
            print_list(printer, stmt->arms.items[1].body);
        }
        break;
    case IR_SWITCH:
        print_switch(printer, stmt);
        break;
    case IR_EXIT:
        print_line(printer, "exit", NULL);
        break;
    case IR_LABEL:
    case IR_GOTO:
    case IR_SPEND:
        if (stmt->value) {
            print_line(printer, "spend ", stmt->value);
            break;
        }
        start_line(printer, stmt->kind == IR_LABEL  ? "label"
                            : stmt->kind == IR_GOTO ? "goto"
                                                    : "spend");
        text_printf(printer->out, " %u\n", stmt->number);
        break;
    case IR_CHECK:
        print_line(printer,
                   arena_printf(&printer->scratch, "%s %s at line %u if ",
                                stmt->continues ? "log" : "fault", faults[stmt->fault], stmt->line),
                   stmt->value);
        break;
    case IR_NOTE:
        start_line(printer, "// ");
        text_printf(printer->out, "%s\n", stmt->text);
        break;
    }
}

static void print_list(Printer *printer, IrList list)
{
    printer->indent++;
    EACH(IrStmt *, stmt, list)
        print_statement(printer, *stmt);
    printer->indent--;
}

void ir_print_routine(Text *out, const IrRoutine *routine)
{
    Printer printer = {.out = out};
    text_add(out, "routine ");
    print_routine_name(&printer, routine);
    text_add_char(out, '(');
    EACH(Variable *, each, routine->parameters) {
        text_add(out, each == routine->parameters.items ? "" : ", ");
        print_variable(&printer, *each);
        text_printf(out, " : %s by %s", type_name(&printer, (*each)->type),
                    passing[(*each)->passing].text);
    }
    text_add_char(out, ')');
    if (routine->result)
        text_printf(out, " : %s", type_name(&printer, routine->result->type));
    text_add_char(out, '\n');
    print_list(&printer, routine->body);
    text_add_char(out, '\n');
    arena_free(&printer.scratch);
}

void ir_print(Text *out, const IrProgram *ir)
{
    EACH(IrModule *, module, ir->modules) {
        EACH(IrRoutine *, routine, (*module)->routines) {
            EACH(IrRoutine *, part, (*routine)->parts)
                ir_print_routine(out, *part);
            ir_print_routine(out, *routine);
        }
    }
}
