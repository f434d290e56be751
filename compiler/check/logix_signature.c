// Reads the operands of Logix's rows. dialect/logix.h describes the notation.
#include "check/logix_checker.h"

#include <string.h>

static const struct {
    const char *word;
    Shape shape;
    TypeSet types;
} operand_types[] = {
    {"BOOL", SHAPE_VALUE, ONLY(TYPE_BOOL)},
    {"DINT", SHAPE_VALUE, ANY_WHOLE},
    {"LINT", SHAPE_VALUE, ANY_WHOLE},
    {"REAL", SHAPE_VALUE, ANY_NUM},
    {"LREAL", SHAPE_VALUE, ANY_NUM},
    {"WHOLE", SHAPE_DATA, ANY_WHOLE},
    {"NUM", SHAPE_DATA, ANY_NUM | ANY_TIME},
    {"SIMPLE", SHAPE_DATA, ANY_NUM | ANY_TIME | ONLY(TYPE_STRING)},
    {"ANY", SHAPE_DATA, ANY_TYPE & ~ONLY(TYPE_BOOL)},
    {"STRING", SHAPE_STRING, ONLY(TYPE_STRING)},
    {"EXPRESSION", SHAPE_EXPRESSION, ANY_SIMPLE},
    {"MODE", SHAPE_MODE, 0},
    {"NAME", SHAPE_NAME, 0},
    {"TASK", SHAPE_TASK, 0},
    {"CLASS", SHAPE_CLASS, 0},
    {"INSTANCE", SHAPE_INSTANCE, 0},
    {"ATTRIBUTE", SHAPE_ATTRIBUTE, 0},
    {"TAG", SHAPE_TAG, 0},
    {"CHARACTERS", SHAPE_CHARACTERS, 0},
    {"STRIDE", SHAPE_STRIDE, 0},
    {"ROUTINE", SHAPE_ROUTINE, 0},
    {"LABEL", SHAPE_LABEL, 0},
};

static const Name *take_word(Checker *ck, const char **at)
{
    const char *start = *at;
    *at += strcspn(start, ":=&/[*?,) ");
    return name_intern(ck->names, start, (size_t)(*at - start));
}

static void take_type(Checker *ck, OperandRule *rule, const char **at)
{
    rule->shape = take_mark(at, ".")   ? SHAPE_SHOWN
                  : take_mark(at, "(") ? SHAPE_WORD
                                       : SHAPE_STRUCTURE;
    do {
        const Name *word = take_word(ck, at);
        PUSH(ck->arena, rule->words, word);
    } while (take_mark(at, "/") || take_mark(at, " "));
    take_mark(at, ")");
    const Name *word = rule->words.items[0];
    for (size_t i = 0; i < COUNT_OF(operand_types) && rule->shape == SHAPE_STRUCTURE; i++) {
        if (name_is(word, operand_types[i].word)) {
            rule->shape = operand_types[i].shape;
            rule->types = operand_types[i].types;
        }
    }
    rule->kind = elementary_named(word->text);
    bool is_exact = rule->shape == SHAPE_VALUE;
    if (take_mark(at, "[]"))
        rule->shape = SHAPE_ARRAY;
    else if (take_mark(at, "*"))
        rule->shape = SHAPE_RUN;
    else if (is_exact && rule->is_written)
        rule->shape = SHAPE_DATA;
    if (is_exact && rule->shape != SHAPE_VALUE)
        rule->types = ONLY(rule->kind) | (rule->kind == TYPE_DINT ? ONLY(TYPE_UDINT) : 0);
    rule->is_optional = take_mark(at, "?");
}

static OperandRule take_operand(Checker *ck, const char **at)
{
    OperandRule rule = {take_word(ck, at), .shape = SHAPE_SOURCE};
    rule.is_read = **at == ':' || **at == '&';
    rule.is_written = **at == '=' || **at == '&';
    if (take_mark(at, ":") || take_mark(at, "&") || take_mark(at, "=>"))
        take_type(ck, &rule, at);
    return rule;
}

static void index_row(Checker *ck, const Instruction *row, unsigned languages)
{
    LogixChecker *logix = ck->logix;
    const Name *name = name_of(ck->names, row->name);
    Signature *signature =
        MAKE(ck->arena, Signature, row, languages, .namesake = map_get(&logix->signatures, name));
    for (const char *at = row->operands; *at; take_mark(&at, ", ")) {
        signature->has_more = take_mark(&at, "...");
        if (signature->has_more)
            break;
        OperandRule rule = take_operand(ck, &at);
        PUSH(ck->arena, signature->operands, rule);
    }
    map_put(ck->arena, &logix->signatures, name, signature);
    if (row->role == ROLE_FORMULA && row->number == FORMULA_OPERATOR && !logix->operators[row->op])
        logix->operators[row->op] = row;
}

void index_signatures(Checker *ck)
{
    for (const InstructionTable *const *table = ck->target->tables; *table; table++)
        for (const Instruction *row = (*table)->rows; row->name; row++)
            if ((*table)->languages != LANGUAGE_TEST)
                index_row(ck, row, row->languages ? row->languages : (*table)->languages);
}

const Signature *find_signature(Checker *ck, const Name *name)
{
    const Signature *first = map_get(&ck->logix->signatures, name->key);
    for (const Signature *each = first; each; each = each->namesake)
        if (each->languages & ck->language)
            return each;
    return first;
}
