// Instructions that give power flow and write their results to operands, as PACSystems has them.
#include "check/terminal.h"

static Expr *check_task_name(Checker *ck, const Expr *written)
{
    const Name *name = written->kind == EXPR_NAME ? written->name.name : NULL;
    Suggestion suggestion = {.wanted = name};
    for (uint32_t i = 0; name && i < ck->program->tasks.count; i++) {
        const Name *task = ck->program->tasks.items[i].name;
        if (name_equal(task, name))
            return literal_expr(ck, written->place, type_of(TYPE_UDINT), constant_signed(i));
        suggestion_offer(&suggestion, task->text);
    }
    diag_error(ck->diag, written->place, "undeclared",
               "the name of a task that has an interval or a trigger is needed here%s",
               suggestion_text(ck->arena, &suggestion));
    return failed_expr(ck, written->place);
}

// It stands for the block by its index.
static Expr *check_block_name(Checker *ck, Expr *written)
{
    const Declared *declared =
        written->kind == EXPR_NAME ? find_declared(ck, written->name.name) : NULL;
    if (!declared || !declared->block) {
        diag_error(ck->diag, written->place, "argument", "the name of a block is needed here");
        return failed_expr(ck, written->place);
    }
    declared->block->is_charged = true;
    return literal_expr(ck, written->place, type_of(TYPE_UDINT),
                        constant_signed(declared->block->index));
}

Expr *check_named_operand(Checker *ck, OperandKind kind, Expr *written)
{
    return kind == OPERAND_POINT  ? check_point(ck, written)
           : kind == OPERAND_TASK ? check_task_name(ck, written)
                                  : check_block_name(ck, written);
}

static const Type *operand_type(const Call *call, const Variable *parameter)
{
    return parameter->type ? parameter->type : call->variant;
}

static bool is_written(const Variable *parameter)
{
    return parameter->passing != PASS_VALUE;
}

static bool is_wire(const Expr *expr)
{
    return expr->kind == EXPR_NAME && expr->type && !expr->name.variable->name;
}

static Expr *check_reference_to(Checker *ck, const Binding *operand, const Type *type)
{
    // A wire takes the type of the output that drives it.
    if (is_wire(operand->value) && type_is(operand->value->type, ANY_UNTYPED))
        operand->value->type = operand->value->name.variable->type = type;
    if (is_wire(operand->value) && operand->parameter->passing == PASS_VALUE_RESULT) {
        diag_error(ck->diag, operand->place, "argument",
                   "'%s' is written, so it needs a variable and not a wire",
                   operand->parameter->name->text);
        return failed_expr(ck, operand->place);
    }
    return is_written(operand->parameter) ? check_target_for(ck, operand->value, type)
                                          : check_value(ck, operand->value, type);
}

static bool is_bool_array(const Type *type)
{
    return type->kind == TYPE_ARRAY && type->element->kind == TYPE_BOOL;
}

// Integers of one width stand for each other, and enough points for any number.
static Expr *check_scalar(Checker *ck, const Call *call, const Binding *operand)
{
    const Type *type = operand_type(call, operand->parameter);
    Expr *value = check_reference_to(ck, operand, type);
    TypeSet typed = ANY_WHOLE & ~ANY_UNTYPED;
    Expr *view = is_bool_array(value->type) && type->kind != TYPE_BOOL &&
                         value->type->count >= type_bits(type)
                     ? view_as(ck, value, type)
                     : NULL;
    if (view)
        return view;
    if (type_is(value->type, typed) && type_is(type, typed) &&
        type_bits(type) == type_bits(value->type))
        return value;
    if (!is_written(operand->parameter) || type_same(type, value->type))
        return coerce(ck, value, type, operand_title(ck, call, operand));
    diag_error(ck->diag, value->place, "type", "%s takes a variable of type %s, not %s",
               operand_title(ck, call, operand), type_text(ck->arena, type),
               type_text(ck->arena, value->type));
    return failed_expr(ck, value->place);
}

// From the operand's start to the end of its variable; for a variable subscript, at the most.
static uint64_t bits_in(const Expr *path)
{
    if (path->kind == EXPR_BIT)
        return bits_in(path->bit.base) - path->bit.number;
    if (path->kind != EXPR_INDEX)
        return type_bits(path->type);
    const Type *array = path->index.base->type;
    uint64_t bits = type_bits(array);
    EACH(Expr *, subscript, path->index.subscripts) {
        if ((*subscript)->kind == EXPR_LITERAL)
            bits -= ((*subscript)->literal.value.bits - (uint64_t)(int64_t)array->first) *
                    type_bits(array->element);
        array = array->element;
    }
    return bits;
}

// Data with an address may run on past its variable, to the end of its area.
static bool has_room(Checker *ck, const Expr *path, uint64_t bits)
{
    const Expr *root = path_root(path);
    const Variable *variable = path_variable(root);
    if (root->kind == EXPR_INDIRECT && root->indirect.pointer->kind == EXPR_LITERAL) {
        uint64_t skipped = type_bits(root->type) - bits_in(path);
        uint64_t last = root->indirect.pointer->literal.value.bits - 1 + (skipped + bits + 15) / 16;
        if (last > area_named(ck->target, "L", 1)->most)
            return false;
        inherited_words(ck, ck->context.block, (uint32_t)last);
    }
    if (root->kind == EXPR_INDIRECT)
        return true;
    if (!variable->location || variable->location->memory->rules->is_symbolic ||
        is_terminal(variable->location))
        return bits_in(path) >= bits;
    use_area(ck, variable->location, type_bits(root->type) - bits_in(path) + bits, path->place);
    return true;
}

// %P and %L end at the last word that is named, so they grow for an operand whose length only the
// running instruction knows.
static void reserve_words(Checker *ck, const Expr *path, uint64_t words)
{
    const Expr *root = path_root(path);
    const Location *location = root->kind == EXPR_NAME ? root->name.variable->location : NULL;
    bool is_inherited = root->kind == EXPR_INDIRECT && root->indirect.pointer->kind == EXPR_LITERAL;
    if (!is_inherited &&
        (!location || location->memory->rules->step != 1 || location->memory->rules->is_symbolic))
        return;
    uint64_t first =
        is_inherited ? root->indirect.pointer->literal.value.bits - 1 : location->start / 2;
    uint64_t room = (area_named(ck->target, "L", 1)->most - first) * 16 -
                    (type_bits(root->type) - bits_in(path));
    has_room(ck, path, words * 16 < room ? words * 16 : room);
}

static bool is_aligned(const Expr *path, const Type *type)
{
    const Variable *root = path_variable(path_root(path));
    if (type->kind == TYPE_BOOL)
        return true;
    if (path->kind == EXPR_BIT)
        return false;
    if (!root->location || !root->location->memory->rules->is_discrete ||
        root->location->memory->rules->is_symbolic)
        return true;
    return (root->location->start + type_bits(root->type) - bits_in(path)) % 8 == 0;
}

// Words and points are bits and nothing more; a number is read only as a number of its own form.
bool data_stands_for(const Type *given, const Type *wanted)
{
    if (type_is(wanted, ANY_WORD | ONLY(TYPE_BOOL)) || given->kind == TYPE_BOOL)
        return true;
    return type_bits(given) == type_bits(wanted) &&
           type_is(given, ANY_REAL) == type_is(wanted, ANY_REAL);
}

Expr *check_data(Checker *ck, const Call *call, const Binding *operand, const Type *type,
                 uint64_t count)
{
    bool is_scratch = call->block->instruction->changes_constant && count == 1 &&
                      operand->parameter->section == SECTION_INPUT &&
                      operand->value->kind == EXPR_LITERAL;
    Expr *data =
        is_scratch ? check_value(ck, operand->value, type) : check_reference_to(ck, operand, type);
    const Type *element = type_innermost(data->type);
    if (type_failed(data->type))
        return data;
    if (data->kind == EXPR_LITERAL && type->kind == TYPE_BOOL && data->type->kind != TYPE_BOOL)
        type = type_of(data->literal.value.negative ? TYPE_INT : TYPE_WORD);
    if (!path_variable(data))
        return coerce(ck, data, type, operand_title(ck, call, operand));
    const Variable *root = path_variable(path_root(data));
    const char *mistake = NULL;
    if (call->block->instruction->refuses_formals && root && root->home == HOME_REFERENCE &&
        !root->hidden)
        mistake = "cannot be a formal parameter";
    else if (is_wire(data) && type_bits(data->type) != count * type_bits(type))
        mistake = arena_printf(ck->arena, "takes %llu of %s, and this wire carries one %s",
                               (unsigned long long)count, type_text(ck->arena, type),
                               type_text(ck->arena, data->type));
    else if (!type_is(element, ANY_BIT | ANY_REAL | ONLY(TYPE_ENUM)))
        mistake = arena_printf(ck->arena, "takes BOOLs or numbers, not %s",
                               type_text(ck->arena, data->type));
    else if (!call->block->instruction->moves_bits && !data_stands_for(element, type))
        mistake = arena_printf(ck->arena, "takes data of type %s, not %s",
                               type_text(ck->arena, type), type_text(ck->arena, element));
    else if (!is_aligned(data, type))
        mistake = "must start at a byte: in discrete memory at 1, 9, 17 and so on";
    else if (!has_room(ck, data, count * type_bits(type)))
        mistake = arena_printf(ck->arena, "needs room for %llu of %s, and %s has less",
                               (unsigned long long)count, type_text(ck->arena, type),
                               expr_title(ck, data));
    if (!mistake && call->block->instruction->function)
        reserve_words(ck, data, call->block->instruction->number);
    if (!mistake)
        return data;
    diag_error(ck->diag, data->place, "argument", "%s %s", operand_title(ck, call, operand),
               mistake);
    return failed_expr(ck, data->place);
}

static void check_length(Checker *ck, Call *call)
{
    call->length = 1;
    EACH(Binding, operand, call->inputs) {
        Constant length;
        if (operand->parameter->operand != OPERAND_LENGTH ||
            !check_integer_constant(ck, operand->value, "LENGTH", &length))
            continue;
        if (length.negative || length.bits < 1 || length.bits > operand->parameter->length)
            diag_error(ck->diag, operand->place, "range", "the LENGTH of %s is from 1 to %u",
                       call->block->name->text, operand->parameter->length);
        else
            call->length = (uint32_t)length.bits;
        operand->value =
            literal_expr(ck, operand->place, type_of(TYPE_UDINT), constant_signed(call->length));
    }
}

// What the operands that have no type of their own suggest.
typedef struct {
    bool has_real, has_point, has_word;
} Hints;

static TypeKind variant_by_hints(const Instruction *instruction, Hints hints)
{
    TypeSet variants = instruction->variants;
    if (!instruction->function && instruction->builtin == BUILTIN_BITS)
        return TYPE_DINT;
    if (hints.has_real && kind_in(TYPE_REAL, variants))
        return TYPE_REAL;
    if (hints.has_point && !hints.has_word && kind_in(TYPE_BOOL, variants))
        return TYPE_BOOL;
    if (kind_in(TYPE_INT, variants))
        return TYPE_INT;
    TypeKind first = hints.has_word && kind_in(TYPE_WORD, variants) ? TYPE_WORD : TYPE_BOOL;
    while (!kind_in(first, variants))
        first++;
    return first;
}

// An instruction with no type in its name takes that of its first operand that has one.
static const Type *variant_by_operands(Checker *ck, const Call *call)
{
    const Instruction *instruction = call->block->instruction;
    Hints hints = {0};
    for (int side = 0; side < 2; side++) {
        BindingVec operands = side != instruction->moves_bits ? call->outputs : call->inputs;
        EACH(Binding, operand, operands) {
            Expr *value = operand->value;
            if (!operand->parameter->is_variant)
                continue;
            if (is_bare_reference(value)) {
                bool is_point = value->kind == EXPR_ADDRESS && value->address->memory->is_discrete;
                hints.has_point |= is_point;
                hints.has_word |= !is_point;
                continue;
            }
            if (!value->type)
                value = check_value(ck, expr_clone(ck->arena, value), NULL);
            const Type *type = type_innermost(value->type);
            hints.has_real |= type->kind == TYPE_UNTYPED_REAL;
            hints.has_word |= value->kind == EXPR_LITERAL && type->kind == TYPE_UNTYPED_INT &&
                              value->literal.value.bits > 1 && !instruction->moves_bits;
            if (type_is(type, instruction->variants & ~ANY_UNTYPED))
                return type_of(type->kind);
        }
    }
    return type_of(variant_by_hints(instruction, hints));
}

static void check_bound(Checker *ck, const Call *call, BindingVec operands)
{
    EACH(Binding, operand, operands) {
        OperandKind kind = operand->parameter->operand;
        if (operand->negated && kind != OPERAND_VALUE)
            diag_error(ck->diag, operand->place, "argument", "%s cannot be negated",
                       operand_title(ck, call, operand));
        if (kind == OPERAND_VALUE)
            operand->value = check_scalar(ck, call, operand);
        else if (kind == OPERAND_DATA)
            operand->value =
                check_data(ck, call, operand, operand_type(call, operand->parameter),
                           operand->parameter->length ? operand->parameter->length : call->length);
        else if (kind == OPERAND_LIST)
            operand->value = check_as(ck, operand->value, operand_type(call, operand->parameter),
                                      operand_title(ck, call, operand));
        else if (kind != OPERAND_LENGTH && kind != OPERAND_ANY)
            operand->value = check_named_operand(ck, kind, operand->value);
    }
}

Expr *check_power_instruction(Checker *ck, Expr *expr)
{
    Call *call = expr->call.resolved;
    const Instruction *instruction = call->block->instruction;
    if (!ck->context.block) {
        diag_error(ck->diag, expr->place, "not-callable", "%s can stand only in a block",
                   call->block->name->text);
        return failed_expr(ck, expr->place);
    }
    if (instruction->variants)
        call->variant = call->block->variant == TYPE_VOID ? variant_by_operands(ck, call)
                                                          : type_of(call->block->variant);
    check_length(ck, call);
    check_bound(ck, call, call->inputs);
    check_bound(ck, call, call->outputs);
    if (!instruction->function)
        check_builtin(ck, expr);
    if (instruction->is_timed)
        block_elapsed(ck, ck->context.block);
    ck->context.block->changes_outside = true;
    expr->type = type_of(TYPE_VOID);
    return expr;
}
