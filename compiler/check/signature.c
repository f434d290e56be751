// Reads an instruction's row into a block with parameters, so that one piece of code binds the
// arguments of every call. dialect/instruction.h describes the notation.
#include "check/checker.h"

#include "check/check.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

enum { MOST_INPUTS = 1000 }; // of an extensible function

typedef struct Row {
    const Instruction *instruction;
    unsigned languages;
    const struct Row *namesake; // for other variants
} Row;

static const Instruction conversion_instruction = {"conversion", "IN:T, =>T", ANY_SIMPLE,
                                                   .form = FORM_CONVERT};
static const Row conversion_row = {&conversion_instruction,
                                   LANGUAGE_ST | LANGUAGE_LD | LANGUAGE_FBD, NULL};

static unsigned languages_of(const InstructionTable *table, const Instruction *row)
{
    return row->languages ? row->languages : table->languages;
}

static void index_rows(Checker *ck, Map *rows, const Dialect *dialect, unsigned languages)
{
    for (const InstructionTable *const *table = dialect->tables; *table; table++) {
        for (const Instruction *row = (*table)->rows; row->name; row++) {
            const Name *name = name_of(ck->names, row->name);
            if (languages_of(*table, row) & languages)
                map_put(ck->arena, rows, name,
                        MAKE(ck->arena, Row, row, languages_of(*table, row), map_get(rows, name)));
        }
    }
}

// The program's own, and then those of its test files.
void index_instructions(Checker *ck)
{
    index_rows(ck, &ck->rows[0], ck->target, ~0u);
    if (ck->target == &dialect_iec)
        return;
    index_rows(ck, &ck->rows[1], &dialect_iec, ~0u);
    index_rows(ck, &ck->rows[1], ck->target, LANGUAGE_TEST);
}

static const Name *take_name(Checker *ck, const char **at)
{
    const char *start = *at;
    while (isalnum((unsigned char)**at) || **at == '_')
        (*at)++;
    return *at == start ? NULL : name_intern(ck->names, start, (size_t)(*at - start));
}

bool take_mark(const char **at, const char *mark)
{
    bool found = strncmp(*at, mark, strlen(mark)) == 0;
    *at += found ? strlen(mark) : 0;
    return found;
}

static uint32_t take_number(const char **at)
{
    char *end;
    unsigned long number = strtoul(*at, &end, 10);
    *at = end;
    return (uint32_t)number;
}

static void take_operand_type(Checker *ck, const Block *block, Variable *operand, const char **at)
{
    const Name *type = take_name(ck, at);
    operand->is_variant = name_is(type, "T");
    operand->operand = name_is(type, "POINT")   ? OPERAND_POINT
                       : name_is(type, "TASK")  ? OPERAND_TASK
                       : name_is(type, "ANY")   ? OPERAND_ANY
                       : name_is(type, "BLOCK") ? OPERAND_BLOCK
                                                : OPERAND_VALUE;
    if (operand->is_variant && block->variant != TYPE_VOID)
        operand->type = type_of(block->variant);
    else if (name_is(type, "ANY_INT") || name_is(type, "ANY_NUM"))
        operand->accepts = name_is(type, "ANY_INT") ? ANY_WHOLE : ANY_NUM;
    else if (!operand->is_variant && !operand->operand)
        operand->type = type_of(any_elementary_named(type->text));
    if (take_mark(at, "*"))
        operand->operand = OPERAND_LIST;
    if (take_mark(at, "[")) {
        operand->operand = OPERAND_DATA;
        operand->length = take_mark(at, "LENGTH") ? 0 : **at == ']' ? 1 : take_number(at);
        take_mark(at, "]");
    }
}

static Variable *take_operand(Checker *ck, Block *block, const char **at)
{
    Variable *operand = MAKE(ck->arena, Variable, .name = take_name(ck, at), .owner = block,
                             .home = block->type ? HOME_MEMBER : HOME_FRAME);
    if (take_mark(at, "|"))
        operand->alias = take_name(ck, at);
    operand->section = SECTION_INPUT;
    if (take_mark(at, "#")) {
        operand->operand = OPERAND_LENGTH;
        operand->length = take_number(at);
        operand->optional = true;
        return operand;
    }
    if (take_mark(at, "=>")) {
        operand->section = SECTION_OUTPUT;
        operand->passing = PASS_RESULT;
    } else if (take_mark(at, "&")) {
        operand->passing = PASS_VALUE_RESULT;
    } else if (take_mark(at, "~")) {
        operand->section = SECTION_LOCAL;
        operand->hidden = true;
    } else if (!take_mark(at, ":")) {
        operand->operand = OPERAND_SOURCE;
        operand->hidden = true;
        return operand;
    }
    take_operand_type(ck, block, operand, at);
    operand->optional = take_mark(at, "?");
    return operand;
}

static void add_operand(Checker *ck, Block *block, Variable *operand)
{
    if (!operand->name) {
        operand->name = name_of(ck->names, "OUT");
        block->result = operand;
    } else if (operand->hidden) {
        PUSH(ck->arena, block->variables.list, operand);
    } else {
        add_member(ck, &block->variables, operand);
        PUSH(ck->arena, block->parameters, operand);
    }
}

static Block *block_of(Checker *ck, const Instruction *instruction, const Name *name,
                       TypeKind variant)
{
    Block *block = MAKE(ck->arena, Block, .kind = BLOCK_FUNCTION, .name = name,
                        .progress = PROGRESS_DONE, .instruction = instruction, .variant = variant);
    if (instruction->form == FORM_BLOCK) {
        block->kind = BLOCK_FUNCTION_BLOCK;
        block->type = MAKE(ck->arena, Type, .kind = TYPE_INSTANCE, .name = name,
                           .members = &block->variables, .block = block);
        block->type->origin = block->type;
        if (variant == TYPE_VOID && instruction->variants)
            block->variant = TYPE_INT;
    }
    for (const char *at = instruction->operands; *at; take_mark(&at, ", ")) {
        if (take_mark(&at, "..."))
            block->extensible = true;
        else
            add_operand(ck, block, take_operand(ck, block, &at));
    }
    block->declared_parameters = block->parameters.count;
    if (block->type)
        type_measure(block->type);
    return block;
}

static bool has_typed_names(const Instruction *row)
{

    return row->form != FORM_TEST && row->form != FORM_TRUNCATE;
}

// Of rows with one name, that for the language in hand, if there is one.
static const Row *better(const Checker *ck, const Row *best, const Row *row)
{
    return !best || (!(best->languages & ck->language) && (row->languages & ck->language)) ? row
                                                                                           : best;
}

// A row by its own name, or by that with a type after it, as in ADD_INT.
static const Row *find_row(Checker *ck, const Name *key, TypeKind *variant)
{
    const Map *rows = &ck->rows[ck->dialect != ck->target];
    const Row *plain = NULL;
    Conversion conversion;
    *variant = TYPE_VOID;
    for (const Row *row = map_get(rows, key); row; row = row->namesake)
        if (!row->instruction->typed_only)
            plain = better(ck, plain, row);
    if (!plain && !ck->dialect->strict_types && conversion_named(key->text, &conversion))
        return &conversion_row;
    const char *joint = strrchr(key->text, '_');
    if (!joint)
        return plain;
    TypeKind kind = any_elementary_named(joint + 1);
    const Row *best = plain;
    const Name *stem = name_intern(ck->names, key->text, (size_t)(joint - key->text));
    for (const Row *row = map_get(rows, stem); row; row = row->namesake)
        if (kind_in(kind, row->instruction->variants) && has_typed_names(row->instruction))
            best = better(ck, best, row);
    *variant = best == plain ? TYPE_VOID : kind;
    return best;
}

static Block *block_for(Checker *ck, const Name *key)
{
    TypeKind variant;
    const Row *row = find_row(ck, key, &variant);
    if (!row)
        return NULL;
    // A function block is one type, whichever language names it.
    BlockVec *made = map_get(&ck->made, key);
    if (!made)
        map_put(ck->arena, &ck->made, key, made = NEW(ck->arena, BlockVec));
    EACH(Block *, block, *made)
        if ((*block)->instruction == row->instruction)
            return *block;
    Block *block = block_of(ck, row->instruction, key, variant);
    block->languages = row->languages;
    PUSH(ck->arena, *made, block);
    return block;
}

static const Name *standard_name(const Checker *ck, const Name *key)
{
    for (size_t i = 0; standard_synonyms[i][0] && ck->dialect == &dialect_iec; i++)
        if (name_is(key, standard_synonyms[i][0]))
            return name_of(ck->names, standard_synonyms[i][1]);
    return key;
}

Block *find_instruction(Checker *ck, const Name *name)
{
    static const char library[] = "STANDARD.";
    const Name *key = name->key;
    if (strncmp(key->text, library, strlen(library)) == 0)
        key = name_of(ck->names, key->text + strlen(library));
    if (producer_of(ck)->claims_semaphores && name_is(key, "SEMA"))
        key = name_of(ck->names, "TEST_AND_SET");
    Map *known = &ck->instructions[ck->dialect != ck->target][ck->language / 2];
    if (!map_get(known, key))
        map_put(ck->arena, known, key, block_for(ck, standard_name(ck, key)));
    return map_get(known, key);
}

static void suggest_joined(Checker *ck, Suggestion *suggestion, const char *a, const char *joint,
                           const char *b)
{
    suggestion_offer(suggestion, arena_printf(ck->arena, "%s%s%s", a, joint, b));
}

static void suggest_row(Checker *ck, Suggestion *suggestion, const Instruction *row)
{
    if (!row->typed_only)
        suggestion_offer(suggestion, row->name);
    for (int kind = 0; kind < ELEMENTARY_KINDS && has_typed_names(row); kind++)
        if (kind_in((TypeKind)kind, row->variants))
            suggest_joined(ck, suggestion, row->name, "_", elementary[kind].name);
}

void suggest_instructions(Checker *ck, Suggestion *suggestion, bool blocks_only)
{
    for (const InstructionTable *const *table = ck->dialect->tables; *table; table++) {
        if ((*table)->languages == LANGUAGE_TEST && !ck->sees_all)
            continue;
        for (const Instruction *row = (*table)->rows; row->name; row++)
            if (blocks_only == (row->form == FORM_BLOCK))
                suggest_row(ck, suggestion, row);
    }
    for (int from = 0; !blocks_only && !ck->dialect->strict_types && from < ELEMENTARY_KINDS;
         from++)
        for (int to = 0; to < ELEMENTARY_KINDS; to++)
            suggest_joined(ck, suggestion, elementary[from].name, "_TO_", elementary[to].name);
}

// The number of an input such as IN2, or -1.
static long input_number(const Name *name)
{
    const char *text = name->key->text;
    if (strncmp(text, "IN", 2) != 0 || !isdigit((unsigned char)text[2]) || name->length > 6)
        return -1;
    char *end;
    long number = strtol(text + 2, &end, 10);
    return *end ? -1 : number;
}

static bool extend(Checker *ck, Block *block)
{
    if (!block->extensible || block->parameters.count >= MOST_INPUTS)
        return false;
    Variable *next = arena_copy(ck->arena, LAST(block->parameters), sizeof *next);
    next->name = name_of(ck->names, arena_printf(ck->arena, "IN%ld", input_number(next->name) + 1));
    next->alias = NULL;
    add_operand(ck, block, next);
    return true;
}

Variable *input_at(Checker *ck, Block *block, uint32_t position)
{
    if (block->extensible) {
        while (position >= block->parameters.count)
            if (!extend(ck, block))
                return NULL;
        return block->parameters.items[position];
    }
    EACH(Variable *, parameter, block->parameters)
        if ((*parameter)->section != SECTION_OUTPUT && position-- == 0)
            return *parameter;
    return NULL;
}

Variable *parameter_named(Checker *ck, Block *block, const Name *name)
{
    while (block->extensible && input_number(name) > input_number(LAST(block->parameters)->name))
        if (!extend(ck, block))
            break;
    Variable *found = member_named(&block->variables, name);
    if (found && found->home != HOME_ALIAS && is_parameter_section(found->section))
        return found;
    // Beremiz draws an RTC with both EN and IN, where others call its IN so.
    const Unit *unit = ck->context.unit;
    if (unit && unit->is_xml && !producer_of(ck)->declared_en_is_plain && name_is(name, "EN"))
        return NULL;
    for (uint32_t i = 0; i < block->declared_parameters; i++) {
        Variable *parameter = block->parameters.items[i];
        if (parameter->alias && name_equal(parameter->alias, name))
            return parameter;
    }
    return NULL;
}

static const char *languages_text(Arena *arena, unsigned languages)
{
    static const char *const names[] = {"ST", "LD", "FBD", "test"};
    Text text = {0};
    for (size_t i = 0; i < COUNT_OF(names); i++)
        if (languages >> i & 1)
            text_printf(&text, "%s%s", text.length ? " " : "", names[i]);
    return text_finish(&text, arena);
}

static bool has_own_row(const Dialect *dialect, const Instruction *general, TypeKind variant)
{
    size_t length = strlen(general->name);
    for (const InstructionTable *const *table = dialect->tables; *table; table++)
        for (const Instruction *row = (*table)->rows; row->name; row++)
            if (strncmp(row->name, general->name, length) == 0 && row->name[length] == '_' &&
                strcmp(row->name + length + 1, elementary[variant].name) == 0)
                return true;
    return false;
}

// A mnemonic may have a row for each language.
typedef struct {
    Compilation *compilation;
    Vec(const Name *) names;
    Map languages;
} Listing;

static void list(Listing *listing, const char *text, unsigned languages)
{
    Arena *arena = listing->compilation->arena;
    const Name *name = name_of(listing->compilation->names, text);
    if (!map_get(&listing->languages, name)) {
        map_put(arena, &listing->languages, name, NEW(arena, unsigned));
        PUSH(arena, listing->names, name);
    }
    *(unsigned *)map_get(&listing->languages, name) |= languages;
}

void check_print_instructions(Compilation *compilation, Text *out)
{
    Arena *arena = compilation->arena;
    Listing listing = {.compilation = compilation};
    for (const InstructionTable *const *table = compilation->dialect->tables; *table; table++) {
        for (const Instruction *row = (*table)->rows; row->name; row++) {
            if (!row->typed_only)
                list(&listing, row->name, languages_of(*table, row));
            for (int kind = 0; kind < ELEMENTARY_KINDS; kind++)
                if (kind_in((TypeKind)kind, row->variants) && has_typed_names(row) &&
                    !has_own_row(compilation->dialect, row, (TypeKind)kind))
                    list(&listing, arena_printf(arena, "%s_%s", row->name, elementary[kind].name),
                         languages_of(*table, row));
        }
    }
    EACH(const Name *, name, listing.names)
        text_printf(out, "%s\t%s\n", (*name)->text,
                    languages_text(arena, *(unsigned *)map_get(&listing.languages, *name)));
    if (!compilation->dialect->strict_types && !compilation->dialect->data_in_image)
        print_conversions(out, languages_text(arena, conversion_row.languages));
}
