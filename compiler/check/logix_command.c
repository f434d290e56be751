// One instruction, of a rung or of ST: what it names, and its operands.
#include "check/logix_checker.h"

#include <assert.h>

Command *new_command(Checker *ck, CommandKind kind, Place place)
{
    ck->logix->met_subscript = false;
    return MAKE(ck->arena, Command, kind, place, ck->diag->context,
                .is_statement = ck->language == LANGUAGE_ST);
}

static const char *language_text(Language language)
{
    return language == LANGUAGE_LD ? "ladder" : language == LANGUAGE_ST ? "Structured Text" : "FBD";
}

static void report_unknown(Checker *ck, Label label)
{
    Suggestion suggestion = {.wanted = label.name};
    if (worth_suggesting(ck->diag)) {
        suggest_instructions(ck, &suggestion, false);
        EACH(Block *, block, ck->program->blocks)
            if ((*block)->kind == BLOCK_FUNCTION_BLOCK)
                suggestion_offer(&suggestion, (*block)->name->text);
    }
    report_stub(
        ck, label.place, "undeclared",
        arena_printf(
            ck->arena,
            "'%s' is no instruction that plcc knows, and no Add-On Instruction of the project",
            label.name->text),
        suggestion_text(ck->arena, &suggestion));
}

const Signature *find_callee(Checker *ck, Label label, Block **add_on)
{
    const Declared *declared = find_declared(ck, label.name);
    Block *block = declared ? declared->block : NULL;
    const Signature *signature = find_signature(ck, label.name);
    *add_on = NULL;
    if (block && block->kind == BLOCK_FUNCTION_BLOCK) {
        if (block->declaration->logix && block->declaration->logix->is_protected)
            report_stub(ck, label.place, "protected",
                        arena_printf(ck->arena, "the Add-On Instruction '%s' is source-protected",
                                     label.name->text),
                        "");
        else
            *add_on = block;
    } else if (signature && (signature->languages & ck->language)) {
        return signature;
    } else if (signature) {
        diag_error(ck->diag, label.place, "language", "%s cannot stand in %s", signature->row->name,
                   language_text(ck->language));
    } else if (!ck->damaged && !block) {
        report_unknown(ck, label);
    }
    return NULL;
}

// Works out its sources and its destination from its operands.
static void finish_formula(Checker *ck, Command *command)
{
    const Instruction *row = command->signature->row;
    for (uint32_t i = 0; i < command->signature->operands.count; i++) {
        const OperandRule *rule = &command->signature->operands.items[i];
        Expr *operand = command->operands.items[i];
        bool is_term = rule->shape == SHAPE_DATA || rule->shape == SHAPE_EXPRESSION ||
                       rule->shape == SHAPE_VALUE;
        if (is_term && operand && rule->is_written)
            command->dest = operand;
        if (is_term && operand && rule->is_read)
            PUSH(ck->arena, command->sources, operand);
    }
    if (row->number != FORMULA_SAME) {
        command->working = settle_sources(ck, row, command->sources, command->dest);
        return;
    }
    Expr **source = command->sources.items;
    if (command->dest)
        *source = settle_for(ck, *source, command->dest->type, row->name);
    else if (type_is((*source)->type, ANY_BIT | ANY_REAL))
        *source = settle_alone(ck, *source);
    else
        *source = report_misfit(ck, *source, row->name, "a comparison or a number");
    command->working = (*source)->type;
}

void find_enables(Checker *ck, Command *command, Expr *tag)
{
    command->enable_in = member_of_tag(ck, tag, name_of(ck->names, "EnableIn"), true);
    command->enable_out = member_of_tag(ck, tag, name_of(ck->names, "EnableOut"), true);
}

Expr *formula_on_tag(Checker *ck, Command *command, Expr *written)
{
    const Instruction *row = command->signature->row;
    Expr *tag = check_tag(ck, written, true);
    if (!row->structure || tag->type->kind != TYPE_STRUCT ||
        !name_is(tag->type->origin->name, row->structure)) {
        return report_misfit(ck, tag, row->name, row->structure ? row->structure : "no tag");
    }
    EACH(const OperandRule, rule, command->signature->operands) {
        Expr *member = member_of_tag(ck, tag, rule->name, false);
        PUSH(ck->arena, command->operands, member);
    }
    finish_formula(ck, command);
    if (!command->dest)
        command->dest = member_of_tag(ck, tag, name_of(ck->names, "Dest"), false);
    find_enables(ck, command, tag);
    return tag;
}

static Expr *extent_of(Checker *ck, const Expr *array, const Type *dimension, uint32_t number)
{
    if (!dimension->is_open)
        return literal_expr(ck, array->place, type_of(TYPE_DINT),
                            constant_signed(dimension->count));
    Variable **ends = array->name.variable->extents + 2 * (size_t)number;
    Expr *span = make_operation(ck, array->place, OP_SUB, variable_expr(ck, array->place, ends[1]),
                                variable_expr(ck, array->place, ends[0]));
    return make_operation(ck, array->place, OP_ADD, span,
                          literal_expr(ck, array->place, type_of(TYPE_DINT), constant_signed(1)));
}

// SIZE(array, dimension, size). The array may be written as one of its elements, and a string
// stands for its DATA.
static void finish_size(Checker *ck, Command *command)
{
    Expr *array = command->operands.items[0], *dimension = command->operands.items[1];
    assert(array && dimension);
    if (array->kind == EXPR_INDEX)
        array = array->index.base;
    else if (array->type->counted)
        array = member_of_tag(ck, array, name_of(ck->names, "DATA"), false);
    const Type *type = array->type;
    if (type->kind != TYPE_ARRAY) {
        report_misfit(ck, array, "SIZE", "an array");
    } else if (dimension->kind != EXPR_LITERAL ||
               dimension->literal.value.bits >= type_rank(type)) {
        diag_error(ck->diag, dimension->place, "range",
                   "the dimension of %s is a number from 0 to %u", expr_title(ck, array),
                   type_rank(type) - 1);
    } else {
        uint32_t number = (uint32_t)dimension->literal.value.bits;
        for (uint32_t i = 0; i < number; i++)
            type = type->element;
        LogixCopy copy = {command->operands.items[2], extent_of(ck, array, type, number)};
        PUSH(ck->arena, command->inputs, copy);
    }
}

static void check_within(Checker *ck, const Command *command, uint32_t index, unsigned least,
                         unsigned most)
{
    const Expr *operand = command->operands.items[index];
    assert(operand);
    if (operand->kind == EXPR_LITERAL && type_is(operand->type, ANY_WHOLE) &&
        (operand->literal.value.bits < least || operand->literal.value.bits > most))
        diag_error(ck->diag, operand->place, "range", "%s of %s is from %u to %u here",
                   command->signature->operands.items[index].name->text,
                   command->signature->row->name, least, most);
}

static unsigned width_of(const Expr *operand)
{
    assert(operand);
    return operand->kind == EXPR_LITERAL ? 64 : elementary[operand->type->kind].bits;
}

// BTD(source, source bit, dest, dest bit, length)
static void check_bit_field(Checker *ck, const Command *command)
{
    unsigned from = width_of(command->operands.items[0]), to = width_of(command->operands.items[2]);
    check_within(ck, command, 1, 0, from - 1);
    check_within(ck, command, 3, 0, to - 1);
    check_within(ck, command, 4, 1, from == 64 || to == 64 ? 64 : 32);
}

static bool is_listed(const Checker *ck, const OperandRule *rule)
{
    return rule->shape != SHAPE_SOURCE &&
           (rule->shape != SHAPE_SHOWN || ck->language == LANGUAGE_LD);
}

static bool has_its_operands(Checker *ck, const Command *command, uint32_t given)
{
    const Signature *signature = command->signature;
    uint32_t wanted = 0;
    EACH(const OperandRule, rule, signature->operands)
        wanted += is_listed(ck, rule);
    if (given == wanted || (given > wanted && signature->has_more))
        return true;
    Text names = {0};
    EACH(const OperandRule, rule, signature->operands)
        if (is_listed(ck, rule))
            text_printf(&names, "%s%s", names.length ? ", " : ": ", rule->name->text);
    diag_error(ck->diag, command->place, "argument", "%s takes %u operand%s, not %u%s",
               signature->row->name, wanted, wanted == 1 ? "" : "s", given,
               text_finish(&names, ck->arena));
    return false;
}

bool finish_command(Checker *ck, Command *command, ExprVec more)
{
    const Instruction *row = command->signature->row;
    EACH(Expr *, operand, command->operands)
        if (*operand && type_failed((*operand)->type))
            return false;
    if (has_trait(row, LOGIX_FIELD))
        check_bit_field(ck, command);
    if (row->role == ROLE_FORMULA || row->role == ROLE_FILE)
        finish_formula(ck, command);
    else if (row->role == ROLE_SIZE)
        finish_size(ck, command);
    else if (row->role == ROLE_LIBRARY)
        check_operands_together(ck, command);
    else if (row->role >= ROLE_CALL && row->role <= ROLE_EXTERNAL)
        check_flow_command(ck, command, more);
    if (row->role == ROLE_LIBRARY && has_trait(row, LOGIX_BLOCK) && ck->language != LANGUAGE_LD)
        command->enable_in =
            member_of_tag(ck, command->operands.items[0], name_of(ck->names, "EnableIn"), true);
    if (has_trait(row, LOGIX_DEVICE))
        check_device_command(ck, command, more);
    command->may_fault = ck->logix->met_subscript;
    outline_call(ck, command);
    return true;
}

Command *check_instruction_use(Checker *ck, const Signature *signature, Place place,
                               ExprVec arguments)
{
    const Instruction *row = signature->row;
    Command *command = new_command(ck, COMMAND_INSTRUCTION, place);
    command->signature = signature;
    if (row->role == ROLE_FORMULA && command->is_statement) {
        if (has_trait(row, LOGIX_BLOCK) && arguments.count == 1 && arguments.items[0])
            formula_on_tag(ck, command, arguments.items[0]);
        else
            diag_error(ck->diag, place, "argument",
                       has_trait(row, LOGIX_BLOCK)
                           ? "%s takes one operand, its tag"
                           : "in Structured Text %s is a function; assign its result",
                       row->name);
        command->may_fault = ck->logix->met_subscript;
        return command;
    }
    if (!has_its_operands(ck, command, arguments.count))
        return NULL;
    EACH(const OperandRule, rule, signature->operands) {
        bool takes_one = is_listed(ck, rule);
        check_operand(ck, command, rule, takes_one ? *arguments.items : NULL);
        if (takes_one)
            arguments.items++, arguments.count--;
    }
    return finish_command(ck, command, arguments) ? command : NULL;
}

Command *check_command(Checker *ck, const Expr *callee, ExprVec arguments)
{
    if (callee->kind != EXPR_NAME) {
        if (callee->kind != EXPR_ERROR)
            diag_error(ck->diag, callee->place, "syntax",
                       "the name of an instruction must stand here");
        return NULL;
    }
    Block *add_on;
    const Signature *signature =
        find_callee(ck, (Label){callee->name.name, callee->place}, &add_on);
    if (add_on)
        return check_add_on(ck, add_on, callee->place, arguments);
    return signature ? check_instruction_use(ck, signature, callee->place, arguments) : NULL;
}
