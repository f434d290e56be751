// The constructs that plcc knows by name but does not take. None of their words is reserved, so
// each shows as a syntax error at its word or just after it. To take one, move it to the grammar.
#include "read/text_reader.h"

typedef enum {
    FIRST,   // it starts a statement or a declaration
    DIALECT, // likewise, but a dialect with SYNTAX_BLOCKS takes it

    BEFORE_TO, // the error is at the TO after it
} Position;

typedef struct {
    const char *word;
    Position position;
    Refusal refusal;
    const char *subject; // the word itself, if NULL
} Unsupported;

static const Unsupported words[] = {
    {"BLOCK", DIALECT, {EXTENT_CLOSER, "END_BLOCK"}, NULL},
    {"PARAMETERIZED_BLOCK", DIALECT, {EXTENT_CLOSER, "END_PARAMETERIZED_BLOCK"}, NULL},
    {"EXTERNAL_BLOCK", DIALECT, {EXTENT_CLOSER, "END_EXTERNAL_BLOCK"}, NULL},
    {"VAR_GENERIC", FIRST, {EXTENT_CLOSER, "END_VAR"}, NULL},
    {"__TRY", FIRST, {EXTENT_CLOSER, "__ENDTRY"}, NULL},
    {"POINTER", BEFORE_TO, {EXTENT_ITEM, NULL}, "a type as an operand"},
    {"BY_VALUE_RESULT", DIALECT, {EXTENT_ITEM, NULL}, NULL},
    {"BY_REFERENCE", DIALECT, {EXTENT_ITEM, NULL}, NULL},
    {"BY_CONSTANT_REFERENCE", DIALECT, {EXTENT_ITEM, NULL}, NULL},
    {"BY_FRIEND", DIALECT, {EXTENT_ITEM, NULL}, NULL},
};

static bool is_first(Reader *reader, uint32_t index)
{
    return index == reader->start ||
           (token_at(reader, index)->starts_line && ends_operand(kind_at(reader, index - 1)));
}

// Whether what follows the word at `index` shows that it is no mere variable.
static bool takes_operand(Reader *reader, uint32_t index)
{
    int after = kind_at(reader, index + 1);
    return kind_between(after, TOKEN_NAME, TOKEN_ADDRESS) || is_keyword(after);
}

// Where the construct's word stands, if it is the cause of the error; or 0.
static uint32_t find_word(Reader *reader, const Unsupported *row)
{
    uint32_t at = reader->at, start = reader->start;
    if (row->position == DIALECT && reader_has(reader, SYNTAX_BLOCKS))
        return 0;
    for (uint32_t index = at > start ? at - 1 : at; index <= at; index++) {
        if (!token_is(token_at(reader, index), row->word) || !takes_operand(reader, index))
            continue;
        if (row->position == BEFORE_TO)
            return kind_at(reader, index + 1) == TOKEN_TO ? index : 0;
        if (is_first(reader, index) || opens_named_block(kind_at(reader, start)))
            return index;
    }
    return 0;
}

bool starts_unsupported(Reader *reader, uint32_t index)
{
    for (size_t i = 0; i < COUNT_OF(words); i++)
        if ((words[i].position == FIRST || words[i].position == DIALECT) &&
            token_is(token_at(reader, index), words[i].word))
            return takes_operand(reader, index);
    return false;
}

// As in `ARRAY[1..2] OF Drive[(3), (4)]`.
static bool follows_arguments_of_elements(Reader *reader)
{
    for (uint32_t index = reader->start; index + 1 < reader->at; index++) {
        int kind = kind_at(reader, index);
        if (kind == TOKEN_ASSIGN)
            break;
        if (kind == TOKEN_NAME && kind_at(reader, index + 1) == TOKEN_LEFT_BRACKET &&
            kind_at(reader, index + 2) == TOKEN_LEFT_PARENTHESIS)
            return reader_in(reader, HOLDS_DECLARATIONS);
    }
    return false;
}

// Constructs that are told by their marks.
static const char *find_marks(Reader *reader)
{
    int before = kind_at(reader, reader->at - 1), after = kind_at(reader, reader->at + 1);
    const Token *token = token_at(reader, reader->at);
    if (follows_arguments_of_elements(reader))
        return "a list of FB_init's arguments for each element of an array";
    switch (token->kind) {
    case TOKEN_SET_ASSIGN:
    case TOKEN_RESET_ASSIGN:
        return reader_in(reader, HOLDS_STATEMENTS) && !token_at(reader, reader->at - 1)->starts_line
                   ? "S= or R= inside an expression"
                   : NULL;
    case TOKEN_NAME:
        return token_is(token, "ACCESS") && reader_in(reader, HOLDS_STATEMENTS) &&
                       ends_operand(before) && takes_operand(reader, reader->at)
                   ? "B&R's ACCESS, for which REF= may serve,"
                   : NULL;
    case TOKEN_WITH:
        return reader->parentheses ? "a task for a function block instance" : NULL;
    case TOKEN_DOT:
        return before != TOKEN_DOT && !ends_operand(before) && may_be_name(after)
                   ? "a '.' before the name of a global, in this place,"
                   : NULL;
    default:
        return NULL;
    }
}

bool refuse_unsupported(Reader *reader, Refusal *refusal)
{
    uint32_t index = reader->at;
    const char *subject = find_marks(reader);
    for (size_t i = 0; i < COUNT_OF(words) && !subject; i++) {
        index = find_word(reader, &words[i]);
        if (!index)
            continue;
        subject = words[i].subject ? words[i].subject : words[i].word;
        *refusal = words[i].refusal;
    }
    if (subject)
        reader_error(reader, token_at(reader, index)->place, "unsupported", "%s is not supported",
                     subject);
    return subject != NULL;
}
