// The tokens on their way from the lexer to the parser.
#include "read/text_reader.h"

#include <assert.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

static Context context_of_entry(int entry)
{
    if (entry == TOKEN_START_UNIT)
        return IN_FILE;
    if (entry == TOKEN_START_LIST)
        return IN_LIST;
    if (entry == TOKEN_START_RUNG)
        return IN_LADDER;
    return entry == TOKEN_START_STATEMENTS ? IN_FRAGMENT : IN_VALUE;
}

void reader_open(Reader *reader, Compilation *compilation, Fragment input, int entry,
                 unsigned syntax)
{
    enum { FIRST_CAPACITY = 32 };
    memset(reader, 0, offsetof(Reader, frames));
    reader->compilation = compilation;
    reader->arena = compilation->arena;
    reader->rank = compilation->dialect->rank;
    lexer_open(&reader->lexer, input, syntax);

    // So that every token has one before it.
    reader->tokens = heap_resize(NULL, FIRST_CAPACITY * sizeof(Token));
    reader->tokens[0] = (Token){.text = "", .place = input.place, .kind = TOKEN_SEMICOLON};
    reader->capacity = FIRST_CAPACITY;
    reader->count = reader->next = reader->next_start = 1;

    reader->top = reader->frames;
    *reader->top = (Frame){.context = context_of_entry(entry), .opener = (uint16_t)entry};
    reader_insert(reader, entry, input.place);
}

void reader_close(Reader *reader)
{
    lexer_close(&reader->lexer);
    free(reader->tokens);
    reader->tokens = NULL;
}

void reader_error(Reader *reader, Place place, const char *rule, const char *format, ...)
{
    if (place.line == reader->last_error.line && place.column == reader->last_error.column &&
        reader->has_error)
        return;
    reader->last_error = place;
    reader->has_error = true;

    Text message = {0};
    va_list arguments;
    va_start(arguments, format);
    text_vprintf(&message, format, arguments);
    va_end(arguments);
    diag_error(reader->compilation->diag, place, rule, "%s", message.bytes);
    text_free(&message);
}

// Bison calls this only when its stack is full.
void text_error(Reader *reader, const char *message)
{
    (void)message;
    if (!reader->too_deep)
        reader_error(
            reader, reader->latest.place, "limit",
            "this is nested too deeply: an expression has at most %d levels, and anything else %d",
            LIMIT_EXPRESSION_DEPTH, LIMIT_NESTING);
}

void reader_cut_short(Reader *reader, uint32_t from)
{
    token_at(reader, from)->kind = TOKEN_END;
    reader->count = from + 1;
    reader->ahead = 0;
    reader->lexer.ended = reader->cut_short = true;
}

static void make_room(Reader *reader, uint32_t count)
{
    if (reader->count + count > reader->capacity) {
        reader->capacity = 2 * reader->capacity + count;
        reader->tokens = heap_resize(reader->tokens, reader->capacity * sizeof(Token));
    }
}

void tokens_widen(Reader *reader, uint32_t index, uint32_t count)
{
    make_room(reader, count);
    Token *first = reader->tokens + index;
    memmove(first + count, first, (reader->count - index) * sizeof(Token));
    reader->count += count;
    reader->ahead = reader->no_rungs_before = 0;
}

void tokens_remove(Reader *reader, uint32_t index, uint32_t count)
{
    Token *first = reader->tokens + index;
    reader->count -= count;
    memmove(first, first + count, (reader->count - index) * sizeof(Token));
    reader->ahead = reader->no_rungs_before = 0;
}

static void read_token(Reader *reader)
{
    make_room(reader, 1);
    Token *token = &reader->tokens[reader->count];
    lexer_next(&reader->lexer, token);
    bool is_pragma = kind_between(token->kind, TOKEN_DIALECT_PRAGMA, TOKEN_OPEN_COMMENT);
    if (!(is_pragma ? take_pragma(reader, token) : take_text(reader, token)))
        return;
    reader->count++;

    // A test file is the standard's text, but its mocks are blocks of the dialect.
    if (token->kind == TOKEN_MOCK)
        reader->lexer.syntax |= reader->compilation->dialect->syntax & SYNTAX_BLOCKS;

    // After a dot a keyword is a member's name, unless the dot is a slip at the end of a line.
    if (is_keyword(token->kind) && token[-1].kind == TOKEN_DOT &&
        !(token->starts_line && is_structure(token->kind)))
        token->kind = TOKEN_NAME;
    reader->lexer.last_kind = token->kind;
}

void read_tokens_up_to(Reader *reader, uint32_t index)
{
    while (index >= reader->count)
        read_token(reader);
}

// The answer is kept, so that many errors in one stretch do not each search all of it.
uint32_t structure_ahead(Reader *reader, uint32_t from)
{
    if (from >= reader->ahead_from && from <= reader->ahead)
        return reader->ahead;
    uint32_t index = from;
    for (int kind; (kind = kind_at(reader, index)) != TOKEN_END; index++)
        if ((is_structure(kind) && !may_be_name(kind)) ||
            kind_between(kind, TOKEN_END_BLOCK, TOKEN_END_UNION))
            break;
    reader->ahead_from = from;
    reader->ahead = index;
    return index;
}

void reader_insert(Reader *reader, int kind, Place place)
{
    assert(reader->inserted_count < COUNT_OF(reader->inserted));
    reader->inserted[reader->inserted_count++] =
        (Token){.text = "", .place = place, .kind = (uint16_t)kind};
}

// Starts a statement or a declaration, and forgets the tokens of the last if it can.
static void begin_item(Reader *reader)
{
    if (reader->next_start == reader->count) {
        reader->tokens[0] = reader->tokens[reader->count - 1];
        reader->count = reader->next = reader->next_start = 1;
        reader->ahead = reader->no_rungs_before = 0;
    }
    reader->start = reader->next_start;
    reader->parentheses = reader->brackets = 0;
    reader->too_deep = reader->has_assigned = false;
}

// Whether what follows the keyword, up to THEN or the like, is one item with it.
static bool has_head(int kind)
{
    return opens_named_block(kind) || kind == TOKEN_CONFIGURATION ||
           kind_between(kind, TOKEN_IF, TOKEN_WHILE) || kind == TOKEN_ELSIF ||
           kind == TOKEN_UNTIL || kind == TOKEN_TEST || kind == TOKEN_ACTION ||
           kind == TOKEN_RESOURCE || opens_step(kind) || kind == TOKEN_TRANSITION;
}

// `CONFIGURATION Name` and `RESOURCE Name ON Type` end in no mark, but starts_list must know where
// the item after them begins.
static bool ends_configuration_head(Reader *reader)
{
    int first = kind_at(reader, reader->start);
    uint32_t length = reader->next - reader->start;
    return reader_has(reader, SYNTAX_BLOCKS) && ((first == TOKEN_CONFIGURATION && length == 2) ||
                                                 (first == TOKEN_RESOURCE && length == 4));
}

// Notes where items end.
static void follow_plain(Reader *reader, int kind)
{
    switch (kind) {
    case TOKEN_LEFT_PARENTHESIS:
        reader->parentheses++;
        break;
    case TOKEN_RIGHT_PARENTHESIS:
        reader->parentheses--;
        break;
    case TOKEN_LABEL:
    case TOKEN_MOCK:
    case TOKEN_SEMICOLON:
    case TOKEN_THEN:
    case TOKEN_DO:
        reader->next_start = reader->next;
        break;
    case TOKEN_NAME:
        if (reader_in(reader, HOLDS_TASKS) && ends_configuration_head(reader))
            reader->next_start = reader->next;
        break;
    case TOKEN_OF:
    case TOKEN_COLON:
        if (reader_in(reader, IN_STATEMENT | IN_ACTION | IN_STEP))
            reader->next_start = reader->next;
        break;
    default:
        break;
    }
}

// The semicolon after END_STRUCT may be left out.
static void end_struct(Reader *reader, Place place)
{
    int following = kind_at(reader, reader->next);
    if (following != TOKEN_SEMICOLON && following != TOKEN_ASSIGN && !reader_in(reader, IN_VALUE))
        reader_insert(reader, TOKEN_SEMICOLON, place);
}

// So may the one before END_TYPE.
static bool lacks_last_semicolon(Reader *reader)
{
    return kind_at(reader, reader->next) == TOKEN_END_TYPE && reader_in(reader, IN_TYPES) &&
           reader->next_start != reader->next && reader->brackets == 0 &&
           ends_operand(kind_at(reader, reader->next - 1));
}

// In a statement `.Count` is one name: the global, even if a local is called so too.
static void join_global_dot(Reader *reader)
{
    uint32_t at = reader->at;
    int before = kind_at(reader, at - 1);
    if (kind_at(reader, at) != TOKEN_DOT || before == TOKEN_DOT || ends_operand(before) ||
        !reader_in(reader, HOLDS_STATEMENTS) ||
        reader_has(reader, SYNTAX_TAGS | SYNTAX_REFERENCES) || opens_named_block(before) ||
        opens_member(before) || before == TOKEN_MODIFIER || before == TOKEN_TRANSITION ||
        kind_at(reader, at + 1) != TOKEN_NAME || kind_at(reader, at + 2) == TOKEN_COLON)
        return;
    Token *dot = &reader->tokens[at];
    if (dot[1].text != dot->text + 1)
        return;
    dot->kind = TOKEN_NAME;
    dot->length += dot[1].length;
    tokens_remove(reader, at + 1, 1);
}

// Gives the token at `at` the kind that it has where it stands.
static void settle_token(Reader *reader)
{
    if (reader_in(reader, IN_LIST)) {
        settle_in_list(reader);
    } else if (starts_instructions(reader, reader->at)) {
        tokens_widen(reader, reader->at, 1);
        reader->tokens[reader->at].kind = TOKEN_LIST;
    } else {
        join_global_dot(reader);
        settle_word(reader, reader->at);
        if (reader_has(reader, SYNTAX_TAGS))
            mend_tag(reader);
        if (reader->tokens[reader->at].kind == TOKEN_NAME)
            mend_name(reader);
    }
}

static void take_token(Reader *reader, Token *token)
{
    if (reader->start != reader->next_start)
        begin_item(reader);
    if (lacks_last_semicolon(reader)) {
        tokens_widen(reader, reader->next, 1);
        reader->tokens[reader->next].kind = TOKEN_SEMICOLON;
    }
    reader->at = reader->next;
    settle_token(reader);
    *token = reader->tokens[reader->at];

    bool is_plain = reader->at != reader->start && !is_keyword(token->kind) && token->kind;
    reader->nesting = is_plain ? NESTING_PLAIN : nesting_admit(reader, token);
    reader->is_repeat = false;
    if (reader->nesting != NESTING_EARLY)
        reader->next++;
    switch (reader->nesting) {
    case NESTING_PLAIN:
        follow_plain(reader, token->kind);
        token->kind = (uint16_t)settle_mark(reader, token->kind);
        if (reader_has(reader, SYNTAX_OPERANDS))
            mark_empty_operand(reader);
        break;
    case NESTING_STRAY:
        token->kind = TOKEN_STRAY;
        break;
    case NESTING_TAKEN:
    case NESTING_EARLY:
        reader->next_start = has_head(token->kind) ? reader->at : reader->next;
        if (token->kind == TOKEN_END_STRUCT || token->kind == TOKEN_END_UNION)
            end_struct(reader, token->place);
        break;
    }
}

int text_lex(TEXT_STYPE *value, Reader *reader)
{
    if (reader->inserted_count)
        reader->latest = reader->inserted[--reader->inserted_count];
    else
        take_token(reader, &reader->latest);

    // All tokens have values of the one type.
    value->TOKEN_NAME = reader->latest;
    return reader->latest.kind;
}
