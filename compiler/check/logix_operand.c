// The operands of an instruction, each by its rule.
#include "check/logix_checker.h"

#include <plcc/logix_array.h>

static const char *taker(Checker *ck, const Command *command, const OperandRule *rule)
{
    return arena_printf(ck->arena, "%s of %s", rule->name->text, command->signature->row->name);
}

static const char *words_text(Checker *ck, const OperandRule *rule)
{
    Text text = {0};
    for (uint32_t i = 0; i < rule->words.count; i++)
        text_printf(&text, "%s%s",
                    i == 0                      ? ""
                    : i + 1 < rule->words.count ? ", "
                                                : " or ",
                    rule->words.items[i]->text);
    return text_finish(&text, ck->arena);
}

static const char *wanted_text(Checker *ck, const OperandRule *rule)
{
    if (rule->shape == SHAPE_STRUCTURE || rule->shape == SHAPE_WORD)
        return words_text(ck, rule);
    bool takes_text = kind_in(TYPE_STRING, rule->types);
    if (kind_in(TYPE_STRUCT, rule->types))
        return "a number, a string or a structure";
    if (kind_in(TYPE_UNTYPED_REAL, rule->types))
        return takes_text ? "a number or a string" : "a number";
    return kind_in(TYPE_UNTYPED_INT, rule->types) ? "an integer" : rule->words.items[0]->text;
}

static Expr *misfit(Checker *ck, const Command *command, const OperandRule *rule, const Expr *term)
{
    return report_misfit(ck, term, taker(ck, command, rule), wanted_text(ck, rule));
}

// Of an array, the type of its elements; else the type itself.
static const Type *element_type(const Expr *operand)
{
    return type_innermost(operand->type);
}

Expr *member_of_tag(Checker *ck, Expr *tag, const Name *name, bool is_optional)
{
    if (is_optional && !(tag->type->members && member_named(tag->type->members, name)))
        return NULL;
    bool sees_all = ck->sees_all;
    ck->sees_all = true;
    Expr *member = check_value(
        ck, MAKE(ck->arena, Expr, .kind = EXPR_MEMBER, .place = tag->place, .member = {tag, name}),
        NULL);
    ck->sees_all = sees_all;
    return member;
}

static Expr *number(Checker *ck, const Expr *written, int64_t value)
{
    return literal_expr(ck, written->place, type_of(TYPE_DINT), constant_signed(value));
}

// In capitals, as it is written but for slashes and underscores: HIGH/LOW and High_Low are HIGHLOW.
static const Name *word_of(Checker *ck, const Expr *written)
{
    Text text = {0}, word = {0};
    expr_print(&text, written);
    for (size_t i = 0; i < text.length; i++)
        if (text.bytes[i] != '/' && text.bytes[i] != '_' && text.bytes[i] != ' ')
            text_add_char(&word, text.bytes[i]);
    text_free(&text);
    return name_of(ck->names, text_finish(&word, ck->arena))->key;
}

static bool is_count(const Expr *written, uint64_t least, uint64_t most)
{
    return written->kind == EXPR_LITERAL && written->literal.kind == TYPE_UNTYPED_INT &&
           !written->literal.value.negative && written->literal.value.bits >= least &&
           written->literal.value.bits <= most;
}

static Expr *refuse(Checker *ck, const Command *command, const OperandRule *rule,
                    const Expr *written, const char *wanted)
{
    if (written->kind != EXPR_ERROR)
        diag_error(ck->diag, written->place, "argument", "%s takes %s", taker(ck, command, rule),
                   wanted);
    return failed_expr(ck, written->place);
}

static Expr *check_word(Checker *ck, const Command *command, const OperandRule *rule,
                        const Expr *written)
{
    if (is_count(written, 0, rule->words.count - 1))
        return number(ck, written, (int64_t)written->literal.value.bits);
    const Name *word = word_of(ck, written);
    for (uint32_t i = 0; i < rule->words.count; i++)
        if (name_equal(word, rule->words.items[i]))
            return number(ck, written, i);
    return refuse(ck, command, rule, written, words_text(ck, rule));
}

static Expr *check_mode(Checker *ck, const Command *command, const OperandRule *rule,
                        const Expr *written)
{
    if (is_count(written, 1, INT32_MAX))
        return number(ck, written, (int64_t)written->literal.value.bits);
    const Name *word = word_of(ck, written);
    if (name_is(word, "ALL") || name_is(word, "INC"))
        return number(ck, written, name_is(word, "ALL") ? PLC_LX_ALL : PLC_LX_INCREMENTAL);
    return refuse(ck, command, rule, written, "ALL, INC or a count of elements");
}

static Expr *check_free_name(Checker *ck, const Command *command, const Expr *written)
{
    Text text = {0};
    if (written)
        expr_print(&text, written);
    const Name *name = name_of(ck->names, text_finish(&text, ck->arena))->key;
    uint16_t *units = NEW_ARRAY(ck->arena, uint16_t, name->length);
    for (uint32_t i = 0; i < name->length; i++)
        units[i] = (unsigned char)name->text[i];
    return literal_expr(ck, written ? written->place : command->place, type_of(TYPE_STRING),
                        (Constant){.units = units, .length = name->length});
}

Expr *check_task_name(Checker *ck, const Command *command, const OperandRule *rule,
                      const Expr *written)
{
    const Project *project = ck->logix->project;
    if (written->kind != EXPR_NAME)
        return refuse(ck, command, rule, written, "the name of a task");
    const LogixTask *task = map_get(&ck->logix->tasks, written->name.name->key);
    if (task)
        return number(ck, written, task - project->tasks.items);
    Suggestion suggestion = {.wanted = written->name.name};
    EACH(const LogixTask, each, project->tasks)
        suggestion_offer(&suggestion, each->label.name->text);
    if (project->unit && project->unit->is_partial)
        diag_warning(ck->diag, written->place, "not-exported",
                     "the task '%s' is not in the export, so this does nothing",
                     written->name.name->text);
    else
        diag_error(ck->diag, written->place, "undeclared", "there is no task '%s'%s",
                   written->name.name->text, suggestion_text(ck->arena, &suggestion));
    return failed_expr(ck, written->place);
}

static Expr *check_stride(Checker *ck, const Command *command, const OperandRule *rule,
                          const Expr *written)
{
    const Expr *operand = LAST(command->operands);
    const Type *array = operand->kind == EXPR_INDEX ? operand->index.base->type : operand->type;
    if (!is_count(written, 0, INT32_MAX))
        return refuse(ck, command, rule, written, "a number from 0");
    if (array->is_open && array->continues)
        return refuse(ck, command, rule, written, "only an array whose dimensions are known");
    uint64_t dimension = written->literal.value.bits;
    if (dimension >= (array->kind == TYPE_ARRAY ? type_rank(array) : 1))
        return number(ck, written, 0);
    int64_t stride = 1;
    for (uint64_t i = 1; array->continues; i++) {
        array = array->element;
        stride *= i > dimension ? array->count : 1;
    }
    return number(ck, written, stride);
}

static bool is_structure_of(const OperandRule *rule, const Type *type)
{
    EACH(const Name *const, name, rule->words)
        if (type->kind == TYPE_STRUCT && name_equal(type->origin->name, *name))
            return true;
    return false;
}

static Expr *check_structure(Checker *ck, const Command *command, const OperandRule *rule,
                             Expr *written)
{
    Expr *tag = check_tag(ck, written, rule->is_written);
    return is_structure_of(rule, tag->type) ? tag : misfit(ck, command, rule, tag);
}

static Expr *check_characters(Checker *ck, const Command *command, const OperandRule *rule,
                              Expr *written)
{
    Expr *tag = check_tag(ck, written, rule->is_written);
    if (tag->type->kind == TYPE_STRING || type_is(element_type(tag), ANY_WHOLE))
        return tag;
    return report_misfit(ck, tag, taker(ck, command, rule), "a string or integers");
}

// An array stands for its first element where a run of elements is taken.
static Expr *check_data_operand(Checker *ck, const Command *command, const OperandRule *rule,
                                Expr *written)
{
    const Instruction *row = command->signature->row;
    bool is_run = rule->shape == SHAPE_ARRAY || rule->shape == SHAPE_RUN;
    Expr *term = rule->is_written || is_run ? check_tag(ck, written, rule->is_written)
                                            : check_term(ck, written);
    if (row->role == ROLE_SIZE && !rule->is_written && rule->shape == SHAPE_DATA)
        return term;
    if (term->kind == EXPR_OPERATION && rule->shape != SHAPE_EXPRESSION && !command->is_statement)
        return refuse(ck, command, rule, term, "a tag or a number; CPT and CMP take expressions");
    const Type *type =
        is_run || kind_in(TYPE_STRUCT, rule->types) ? element_type(term) : term->type;
    bool is_text = term->kind == EXPR_LITERAL && type->kind == TYPE_STRING;
    if (rule->shape == SHAPE_VALUE && term->kind == EXPR_LITERAL &&
        (is_text || rule->kind == TYPE_BOOL))
        return settle_for(ck, term, type_of(rule->kind), taker(ck, command, rule));
    bool is_formula = row->role == ROLE_FORMULA || row->role == ROLE_FILE;
    if (is_text ? !is_formula && rule->shape != SHAPE_STRING : !type_is(type, rule->types))
        return misfit(ck, command, rule, term);
    if (rule->shape == SHAPE_VALUE && rule->kind != TYPE_BOOL)
        return settle_for(ck, term, type_of(rule->kind), rule->name->text);
    return is_formula ? term : settle_alone(ck, term);
}

static Expr *checked(Checker *ck, Command *command, const OperandRule *rule, Expr *written)
{
    switch (rule->shape) {
    case SHAPE_STRUCTURE:
        return check_structure(ck, command, rule, written);
    case SHAPE_WORD:
        return check_word(ck, command, rule, written);
    case SHAPE_MODE:
        return check_mode(ck, command, rule, written);
    case SHAPE_TASK:
        return check_task_name(ck, command, rule, written);
    case SHAPE_CLASS:
        return check_class(ck, written);
    case SHAPE_ATTRIBUTE:
        return check_attribute(ck, command, written);
    case SHAPE_TAG:
        return written->kind == EXPR_NAME
                   ? check_tag(ck, written, false)
                   : refuse(ck, command, rule, written, "a whole tag, not a part of one");
    case SHAPE_CHARACTERS:
        return check_characters(ck, command, rule, written);
    case SHAPE_STRIDE:
        return check_stride(ck, command, rule, written);
    case SHAPE_LABEL:
        if (written->kind != EXPR_NAME)
            return refuse(ck, command, rule, written, "a name");
        written->type = type_of(TYPE_VOID);
        return written;
    case SHAPE_ROUTINE:
        command->routine = check_routine_name(ck, written);
        return command->routine ? NULL : failed_expr(ck, written->place);
    default:
        return check_data_operand(ck, command, rule, written);
    }
}

static const Expr *last_structure(const Command *command)
{
    uint32_t i = command->operands.count - 1;
    while (command->signature->operands.items[i].shape != SHAPE_STRUCTURE)
        i--;
    return command->operands.items[i];
}

void check_operand(Checker *ck, Command *command, const OperandRule *rule, Expr *written)
{
    Expr *operand = NULL;
    bool is_left_out =
        !written || (rule->is_optional && rule->shape != SHAPE_VALUE && is_count(written, 0, 0));
    if (rule->shape == SHAPE_NAME) {
        operand = check_free_name(ck, command, written);
    } else if (rule->shape == SHAPE_INSTANCE) {
        operand = check_instance(ck, command, rule, written);
    } else if (rule->shape == SHAPE_SHOWN && written) {
        check_shown(ck, last_structure(command), rule->words.items[0], written);
    } else if (!is_left_out) {
        operand = checked(ck, command, rule, written);
    } else if (!rule->is_optional && rule->shape != SHAPE_SOURCE && rule->shape != SHAPE_SHOWN) {
        diag_error(ck->diag, command->place, "argument", "%s is missing", taker(ck, command, rule));
        operand = failed_expr(ck, command->place);
    }
    PUSH(ck->arena, command->operands, operand);
}

static void warn_of_loose_layout(Checker *ck, const Expr *a, const Expr *b)
{
    const LogixUnit *unit = ck->logix->project->unit;
    const Type *type = element_type(a);
    if (!unit || !type->members || !type->name || type_same(type, element_type(b)))
        return;
    EACH(const Label, loose, unit->loose_types)
        if (name_equal(loose->name, type->name))
            diag_warning(ck->diag, a->place, "inferred-layout",
                         "the export does not say where the BOOLs of %s are, so these bytes may "
                         "differ from a controller's",
                         type->name->text);
}

// Numbers convert, and FLL repeats one over a structure.
static bool moves_to(const Type *from, const Type *to, Shape shape)
{
    TypeSet numbers = ANY_NUM | ANY_TIME;
    return type_is(from, numbers) ? type_is(to, numbers) || shape == SHAPE_RUN
                                  : type_same(from, to);
}

static bool swaps_to(const Type *from, const Type *to)
{
    return (from->image_size == 2 || from->image_size == 4) && to->image_size >= from->image_size &&
           type_is(from, ANY_REAL) == type_is(to, ANY_REAL);
}

void check_operands_together(Checker *ck, Command *command)
{
    const Instruction *row = command->signature->row;
    const OperandRule *rules = command->signature->operands.items;
    Expr *const *operands = command->operands.items;
    if (command->operands.count >= 2 && rules[1].shape == SHAPE_RUN) {
        warn_of_loose_layout(ck, operands[0], operands[1]);
        warn_of_loose_layout(ck, operands[1], operands[0]);
    }
    // No attribute is a real number, and its bytes are not converted.
    if (command->operands.count > 3 && rules[0].shape == SHAPE_CLASS &&
        type_is(element_type(operands[3]), ANY_REAL))
        report_misfit(ck, operands[3], taker(ck, command, &rules[3]),
                      "an integer, a string or a structure");
    if (has_trait(row, LOGIX_MOVES) &&
        !moves_to(element_type(operands[0]), element_type(operands[1]), rules[1].shape))
        report_misfit(ck, operands[0], taker(ck, command, &rules[0]),
                      type_text(ck->arena, element_type(operands[1])));
    if (has_trait(row, LOGIX_SWAPS) && !swaps_to(operands[0]->type, operands[2]->type))
        diag_error(ck->diag, operands[0]->place, "type",
                   "%s takes an INT to an INT or a DINT, a DINT to a DINT, or a REAL to a REAL",
                   row->name);
}
