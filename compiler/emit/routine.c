// Routines and their statements.
#include "check/fold.h"
#include "emit/emitter.h"

static void put_list(Emitter *em, IrList list);

static void start_line(Emitter *em)
{
    static const char spaces[] = "                                                ";
    size_t width = 4 * (size_t)em->indent;
    const Source *source = em->routine->source->place.source;
    if (em->options.line_directives && source && em->line) {
        PUTF(em, "#line %u ", em->line);
        put_string(em, source->path);
        PUT(em, "\n");
    }
    text_add_bytes(em->file.out, spaces, width < sizeof spaces ? width : sizeof spaces - 1);
}

static void put_line(Emitter *em, const char *text)
{
    start_line(em);
    PUTF(em, "%s\n", text);
}

static void put_unread(Emitter *em, const Variable *variable)
{
    start_line(em);
    PUT(em, "(void)");
    put_variable_name(em, variable);
    PUT(em, ";\n");
}

static void put_definition(Emitter *em, const IrStmt *stmt)
{
    const Variable *variable = stmt->target->variable;
    bool is_scalar = variable->is_view || !type_is(variable->type, ANY_STRING | ANY_AGGREGATE);
    start_line(em);
    put_variable_declaration(em, variable);
    if (stmt->value) {
        PUT(em, " = ");
        put_converted(em, stmt->value);
    } else if (is_scalar) {
        PUT(em, variable->is_view                   ? " = {0}"
                : variable->type->kind == TYPE_BOOL ? " = false"
                                                    : " = 0");
    }
    PUT(em, ";\n");
    if (!is_scalar && stmt->kind == IR_DEFINE) {
        start_line(em);
        put_clear(em, stmt->target);
        PUT(em, "\n");
    }
    if (variable->reads == 0)
        put_unread(em, variable);
}

static bool has_byte_order(const Type *type)
{
    type = type_innermost(type);
    for (uint32_t i = 0; type->members && i < type->members->list.count; i++)
        if (has_byte_order(type->members->list.items[i]->type))
            return true;
    return !type->members && type->size > 1;
}

static void put_as_image(Emitter *em, const IrRoutine *callee, const IrArgument *argument)
{
    bool is_ordered = has_byte_order(argument->value->type);
    PUT(em, is_ordered ? "PLC_AS_IMAGE(" : "(uint8_t *)");
    put_address(em, argument->value);
    if (!is_ordered)
        return;
    const Name *name = argument->parameter->name;
    PUT(em, ", ");
    put_string(em, arena_printf(em->arena, "%s.%s", callee->block ? callee->block->name->text : "",
                                name ? name->text : ""));
    PUT(em, ")");
}

static void put_argument(Emitter *em, const IrRoutine *callee, const IrArgument *argument)
{
    const Variable *parameter = argument->parameter;
    if (is_string_reference(parameter)) {
        put_string_reference(em, argument->value);
    } else if (is_pointer(callee, parameter) && parameter->takes_image &&
               !ir_in_image(argument->value)) {
        put_as_image(em, callee, argument);
    } else if (is_pointer(callee, parameter)) {
        put_address(em, argument->value);
    } else {
        put_converted(em, argument->value);
    }
}

static void put_callee(Emitter *em, const IrCall *call)
{
    IrRoutine *callee = call->callee;

    if (callee->is_inlined && note(em, callee))
        PUSH(em->arena, em->file.inlined, callee);
    if (callee->kind == ROUTINE_BODY || callee->kind == ROUTINE_ACTION ||
        callee->kind == ROUTINE_DISPATCH)
        need_block(em, callee->block);
    else if (callee->kind == ROUTINE_INIT)
        need_type(em, callee->self);
    put_routine_name(em, callee, callee->is_inlined);
}

// They go by the callee's parameters, whatever order they were worked out in.
static void put_arguments(Emitter *em, const IrCall *call)
{
    uint32_t next = 0;
    if (call->instance)
        put_address(em, call->instance);
    for (uint32_t i = 0; i < call->callee->parameters.count; i++) {
        while (call->arguments.items[next].parameter != call->callee->parameters.items[i])
            next = (next + 1) % call->arguments.count;
        PUT(em, call->instance || i ? ", " : "");
        put_argument(em, call->callee, &call->arguments.items[next]);
    }
    if (takes_callers_place(call->callee)) {
        PUT(em, call->instance || call->callee->parameters.count ? ", " : "");
        put_here(em);
    }
}

static void put_routine_call(Emitter *em, const IrCall *call)
{
    if (call->handed_to)
        PUTF(em, "%s(", call->handed_to);
    put_callee(em, call);
    PUT(em, call->handed_to ? "" : "(");
    put_arguments(em, call);
    PUT(em, ")");
}

static void put_call(Emitter *em, const IrStmt *stmt)
{
    const IrCall *call = stmt->call;
    IrList before = {0};
    bool hands_inputs = can_hand_inputs(call, &before);
    put_list(em, before);
    for (uint32_t i = 0; !hands_inputs && i < call->arguments.count; i++)
        put_list(em, call->arguments.items[i].copy_in);
    em->line = stmt->line;
    if (call->condition) {
        start_line(em);
        PUT(em, "if (");
        put_value(em, call->condition);
        PUT(em, ") {\n");
        em->indent++;
    }
    start_line(em);
    if (stmt->target) {
        put_variable_declaration(em, stmt->target->variable);
        PUT(em, " = ");
    }
    if (call->callee)
        put_routine_call(em, call);
    else
        put_standard_call(em, call, hands_inputs);
    PUT(em, ";\n");
    EACH(IrArgument, argument, call->arguments)
        put_list(em, argument->copy_out);
    if (call->condition) {
        em->indent--;
        put_line(em, "}");
    }
}

static void put_block(Emitter *em, IrList list)
{
    em->indent++;
    put_list(em, list);
    em->indent--;
}

static void put_heading(Emitter *em, const char *word, const IrStmt *stmt)
{
    em->line = stmt->line;
    start_line(em);
    PUTF(em, "%s (", word);
    put_value(em, stmt->value);
    PUT(em, ") {\n");
}

static void put_if(Emitter *em, const IrStmt *stmt)
{
    put_heading(em, "if", stmt);
    for (;;) {
        IrList otherwise = stmt->arms.items[1].body;
        put_block(em, stmt->arms.items[0].body);
        if (otherwise.count == 1 && otherwise.items[0]->kind == IR_IF) {
            stmt = otherwise.items[0];
            put_heading(em, "} else if", stmt);
            continue;
        }
        if (otherwise.count) {
            put_line(em, "} else {");
            put_block(em, otherwise);
        }
        put_line(em, "}");
        return;
    }
}

static void put_switch(Emitter *em, const IrStmt *stmt)
{
    put_heading(em, "switch", stmt);
    EACH(IrArm, arm, stmt->arms) {
        start_line(em);
        EACH(Constant, label, arm->labels) {
            PUT(em, "case ");
            put_constant(em, &(IrExpr){IR_CONSTANT, .type = stmt->value->type, .constant = *label});
            PUT(em, ": ");
        }
        PUT(em, arm->labels.count ? "{\n" : "default: {\n");
        put_block(em, arm->body);
        put_line(em, "    break;");
        put_line(em, "}");
    }
    put_line(em, "}");
}

typedef struct {
    IrWalk walk;
    bool spends, shares_work;
} Spending;

static void find_spending(IrWalk *walk, IrStmt *outer, IrList *list)
{
    Spending *spending = (Spending *)walk;
    (void)outer;
    EACH(IrStmt *, each, *list) {
        IrStmt *stmt = *each;
        spending->spends |= stmt->kind == IR_SPEND;
        spending->shares_work |= stmt->kind == IR_CALL || stmt->kind == IR_EFFECT ||
                                 stmt->kind == IR_LABEL ||
                                 (stmt->kind == IR_CHECK && stmt->continues);
        if (!spending->shares_work)
            ir_walk_statement(walk, stmt);
    }
}

// A loop in which nothing else looks at the work that is left counts it down in a local.
static void put_loop(Emitter *em, const IrStmt *stmt)
{
    Spending spending = {{.enter = find_spending}, .spends = false};
    if (!em->holds_work)
        find_spending(&spending.walk, NULL, &stmt->arms.items[0].body);
    bool holds = spending.spends && !spending.shares_work;
    if (holds) {
        put_line(em, "{");
        em->indent++;
        put_line(em, "PLC_HOLD_WORK;");
        em->holds_work = true;
    }
    put_heading(em, "while", stmt);
    put_block(em, stmt->arms.items[0].body);
    put_line(em, "}");
    if (holds) {
        em->holds_work = false;
        put_line(em, "PLC_RETURN_WORK;");
        em->indent--;
        put_line(em, "}");
    }
}

static void put_check(Emitter *em, const IrStmt *stmt)
{
    static const char *const faults[] = {"SUBSCRIPT", "SUBRANGE", "SELECTOR", "DIVISION",
                                         "WATCHDOG",  "STACK",    "POINTER"};
    start_line(em);
    PUT(em, "if (PLC_RARELY(");
    put_value(em, stmt->value);
    PUT(em, "))\n");
    start_line(em);
    PUT(em, em->holds_work ? "    PLC_RETURN_WORK, " : "    ");
    PUTF(em, "plc_%s%sfault(PLC_FAULT_%s, ", stmt->continues ? "log_" : "",
         stmt->target ? "range_" : "", faults[stmt->fault]);
    put_here(em);
    if (stmt->target) {
        PUT(em, ", (int64_t)");
        put_operand(em, stmt->target);
        Constant ends[] = {stmt->range->low, stmt->range->high};
        for (int i = 0; i < 2; i++) {
            Constant end = constant_wrap(ends[i].bits, TYPE_LINT);
            PUT(em, ", ");
            put_integer(em, constant_fits(end, TYPE_DINT) ? TYPE_DINT : TYPE_LINT, end);
        }
    }
    PUT(em, ");\n");
}

static void put_simple(Emitter *em, const IrStmt *stmt)
{
    start_line(em);
    switch (stmt->kind) {
    case IR_STORE:
        put_store(em, stmt->target, stmt->value);
        break;
    case IR_CLEAR:
        put_clear(em, stmt->target);
        break;
    case IR_EFFECT:
        if (stmt->target) {
            put_variable_declaration(em, stmt->target->variable);
            PUT(em, " = ");
        }
        put_value(em, stmt->value);
        PUT(em, ";");
        break;
    case IR_EXIT:
        PUT(em, "break;");
        break;
    case IR_LABEL:
        PUTF(em, "label%u:;", stmt->number);
        break;
    case IR_GOTO:
        PUTF(em, "%sgoto label%u;", em->holds_work ? "PLC_RETURN_WORK; " : "", stmt->number);
        break;
    case IR_SPEND:
        PUT(em, em->holds_work ? "plc_spend_held(" : "plc_spend(");
        if (stmt->value)
            put_value(em, stmt->value);
        else
            PUTF(em, "%u", stmt->number);
        PUT(em, ", ");
        put_here(em);
        PUT(em, ");");
        break;
    default:
        PUTF(em, "// %s", stmt->text);
    }
    PUT(em, "\n");
}

static void put_statement(Emitter *em, const IrStmt *stmt)
{
    em->line = stmt->line;
    switch (stmt->kind) {
    case IR_DEFINE:
    case IR_RESERVE:
        put_definition(em, stmt);
        break;
    case IR_CALL:
        put_call(em, stmt);
        break;
    case IR_IF:
        put_if(em, stmt);
        break;
    case IR_SWITCH:
        put_switch(em, stmt);
        break;
    case IR_LOOP:
        put_loop(em, stmt);
        break;
    case IR_CHECK:
        put_check(em, stmt);
        break;
    default:
        put_simple(em, stmt);
    }
}

static void put_list(Emitter *em, IrList list)
{
    EACH(IrStmt *, stmt, list)
        put_statement(em, *stmt);
}

static void put_unused_parameters(Emitter *em, const IrRoutine *routine)
{
    if (routine->self && !em->uses_self)
        put_line(em, "(void)self;");
    if (takes_callers_place(routine))
        put_line(em, "(void)plcc_caller, (void)plcc_line;");
    EACH(Variable *, each, routine->parameters) {
        const Variable *parameter = *each;
        if (parameter != routine->result &&
            (!map_get(&em->used, parameter) ||
             (parameter->reads == 0 && !is_pointer(routine, parameter))))
            put_unread(em, parameter);
    }
}

void put_routine(Emitter *em, const IrRoutine *routine, bool as_inlined)
{
    EACH(IrRoutine *, part, routine->parts)
        put_routine(em, *part, false);
    em->routine = routine;
    em->used = (Map){0};
    em->uses_self = false;
    em->line = routine->source->place.line;
    PUT(em, "\n");
    start_line(em);
    if (!as_inlined && !routine->is_row)
        put_effort(em, routine);
    put_prototype(em, routine, as_inlined);
    PUT(em, "\n{\n");
    em->indent = 1;
    if (routine == em->ir->initialise && em->ir->program->image_size)
        PUTF(em, "    plc_clear(plc_image, %u);\n", em->ir->program->image_size);
    put_list(em, routine->body);
    put_unused_parameters(em, routine);
    if (routine->result) {
        start_line(em);
        PUT(em, "return ");
        put_variable_name(em, routine->result);
        PUT(em, ";\n");
    }
    em->indent = 0;
    PUT(em, "}\n");
    if (!routine->whole)
        put_tables(em);
    em->routine = NULL;
}
