// The state of reading one text, and the stages between the lexer and the parser:
//
//   text_tokens.c       keeps the tokens, looks ahead, and hands them to the parser
//   text_pragma.c       notes attributes, and leaves out what {IF} says to
//   text_words.c        decides whether a word is a keyword where it stands
//   text_new_words.c    does so for the words of the third edition, of CODESYS and of tests
//   text_tags.c         does so for tags, and mends what else Logix writes in its own way
//   text_marks.c        tells apart the uses of a mark that one token ahead does not
//   text_list.c         does all that in their place, in Instruction List
//   text_nesting.c      pairs each opening keyword with its END_
//
// and, after a syntax error,
//
//   text_unsupported.c  names the construct, if it is one that plcc does not take
//   text_message.c      else words the mistake
//   text_recovery.c     finds where to go on
#ifndef PLCC_READ_TEXT_READER_H
#define PLCC_READ_TEXT_READER_H

#include "base/limits.h"
#include "base/map.h"
#include "grammar/parser.h"

#include <strings.h>

// What a construct holds. Each is a bit, so that several make a set.
typedef enum {
    IN_FILE = 1 << 0,
    IN_FRAGMENT = 1 << 1, // of statements
    IN_VALUE = 1 << 2,    // any other fragment
    IN_BLOCK = 1 << 3,
    IN_ACTION = 1 << 4,
    IN_STATEMENT = 1 << 5,
    IN_UNTIL = 1 << 6,
    IN_LADDER = 1 << 7,
    IN_SECTION = 1 << 8,
    IN_PATHS = 1 << 9,
    IN_TYPES = 1 << 10,
    IN_STRUCT = 1 << 11,
    IN_CONFIGURATION = 1 << 12,
    IN_RESOURCE = 1 << 13,
    IN_STEP = 1 << 14,
    IN_TRANSITION = 1 << 15,
    IN_LIST = 1 << 16,
} Context;

enum {
    HOLDS_STATEMENTS = IN_FRAGMENT | IN_BLOCK | IN_ACTION | IN_STATEMENT | IN_STEP,
    HOLDS_DECLARATIONS = IN_SECTION | IN_TYPES | IN_STRUCT,
    HOLDS_TASKS = IN_CONFIGURATION | IN_RESOURCE,
};

// A construct that is open.
typedef struct {
    Context context;
    uint16_t opener, closer; // token kinds
    uint32_t depth;          // of statements, or of structures
    Place place;
    uint32_t blamed_line; // of the one inside that lacks its end, to judge by the indentation
    bool has_else;
} Frame;

// A token's part in the structure.
typedef enum {
    NESTING_PLAIN, // none
    NESTING_TAKEN, // it has opened, divided or closed a construct
    NESTING_STRAY, // it has nothing to belong to
    NESTING_EARLY, // it has been replaced by the closer that is missing before it
} Nesting;

// A branch of a rung that is open.
typedef struct {
    Element *entry;
    Pin exit; // the wires from its legs so far
} Branch;

// An {IF} that is open.
typedef struct {
    Place place;
    bool is_on;    // this arm's text counts
    bool is_spent; // no later arm's does
} Conditional;

struct Reader {
    Compilation *compilation;
    Arena *arena;
    const uint8_t *rank;       // of each operator
    Unit *unit;                // NULL in a fragment
    BlockDecl *block;          // the innermost that is open, or else the latest
    BlockDecl *owner;          // the latest that is no method
    BlockDecl *property;       // the latest
    unsigned accessors;        // that it has so far, as bits
    uint32_t block_conditions; // the transitions so far that are written as lists
    NestedListVec nested;      // for the next instruction
    const Scoping *scoping;
    uint8_t type_attributes; // of the latest TYPE
    bool mocks;              // MOCK stood before the next block
    bool is_part;            // a declaration part, whose block needs no end
    bool is_export;          // of CODESYS 2.3
    struct {
        StmtVec statements;
        Expr *expression;
        Initial *initial;
        TypeSpec *type;
        Address *address;
        InstructionList *list;
    } result; // of a fragment

    // The tokens from the one before the present statement or declaration to the furthest that
    // has been looked at. All positions are indexes into them.
    Lexer lexer;
    Token *tokens;
    uint32_t count, capacity;
    uint32_t next;              // the first that the parser has not had
    uint32_t at;                // where the latest was taken
    uint32_t start, next_start; // of the item that `at` is in, and that `next` is in
    uint32_t ahead_from, ahead; // what structure_ahead last found
    uint32_t no_rungs_before;   // how far find_headless_ladder_end has searched in vain
    uint32_t parentheses;       // open in this item
    uint32_t brackets;          // likewise, of both kinds
    uint64_t groupings;         // bit n: the nth of those is a '(' that no name stands before
    uint64_t list_levels;       // likewise, for a '(' that holds instructions
    bool has_assigned;          // a ':=' has stood outside them
    Token latest;               // what the parser had last
    Nesting nesting;            // of `latest`
    Token inserted[4];          // to go before `next`, from last to first
    uint32_t inserted_count;

    // A mistake in the structure shows twice. These sets of closers keep the second time quiet.
    uint32_t excused_extra, excused_missing;
    Map reported_names;
    const void *mixed_body;           // the last that was reported as followed by statements
    const BlockDecl *filled_bodiless; // the last that was reported as having a body
    Place last_error;
    bool has_error, has_text;
    bool cut_short;  // the rest of the text is lost, so its end is no further mistake
    bool is_repeat;  // `latest` has already caused a syntax error
    bool lost_names; // the last syntax error may have cost a declaration
    bool too_deep;   // this statement or declaration has been reported as such

    struct {
        uint8_t attributes; // for the next token
        Vec(Conditional) open;
        Map defined; // to the text of its value
    } pragmas;

    struct {
        Diagram *diagram;
        Element *rail;   // of this rung
        Element *source; // of the power here; NULL after RETURN()
        uint32_t rung;
        bool in_rung;
        Vec(Branch) branches;
    } ladder;

    Frame *top;
    Frame frames[LIMIT_NESTING + 8]; // with room for the file, a block and their like
};

static inline bool kind_between(int kind, int first, int last)
{
    return kind >= first && kind <= last;
}

static inline bool is_keyword(int kind)
{
    return kind >= TOKEN_AND;
}

// Before text_words.c has seen it, such a token may be a name.
static inline bool may_be_name(int kind)
{
    return kind == TOKEN_NAME || kind >= TOKEN_END_BLOCK;
}

static inline bool is_structure(int kind)
{
    return kind_between(kind, TOKEN_FUNCTION, TOKEN_RESOURCE);
}

// BLOCK and its kin.
static inline bool opens_flavoured(int kind)
{
    return kind_between(kind, TOKEN_BLOCK, TOKEN_EXTERNAL_BLOCK);
}

static inline bool closes_flavoured(int kind)
{
    return kind_between(kind, TOKEN_END_BLOCK, TOKEN_END_EXTERNAL_BLOCK);
}

static inline bool opens_member(int kind)
{
    return kind == TOKEN_METHOD || kind == TOKEN_PROPERTY;
}

static inline bool opens_named_block(int kind)
{
    return kind_between(kind, TOKEN_FUNCTION, TOKEN_PROGRAM) ||
           kind_between(kind, TOKEN_BLOCK, TOKEN_NAMESPACE);
}

static inline bool opens_section(int kind)
{
    return kind_between(kind, TOKEN_VAR, TOKEN_VAR_GLOBAL) || kind == TOKEN_VAR_STAT ||
           kind == TOKEN_VAR_INST;
}

static inline bool opens_step(int kind)
{
    return kind == TOKEN_INITIAL_STEP || kind == TOKEN_STEP;
}

static inline bool opens_bracket(int kind)
{
    return kind == TOKEN_LEFT_PARENTHESIS || kind == TOKEN_LEFT_BRACKET || kind == TOKEN_DEFER ||
           kind == TOKEN_NESTED || kind == TOKEN_ARGUMENTS_PARENTHESIS;
}

static inline bool is_assign(int kind)
{
    return kind_between(kind, TOKEN_ASSIGN, TOKEN_ATTEMPT_ASSIGN);
}

static inline bool is_hardware(int kind)
{
    return kind_between(kind, TOKEN_MODULE, TOKEN_SCAN_SET);
}

static inline bool is_passing(int kind)
{
    return kind_between(kind, TOKEN_BY_VALUE, TOKEN_BY_FRIEND);
}

static inline bool is_closer(int kind)
{
    return kind_between(kind, TOKEN_END_FUNCTION, TOKEN_END_LADDER);
}

static inline uint32_t closer_bit(int kind)
{
    return is_closer(kind) ? 1U << (kind - TOKEN_END_FUNCTION) : 0;
}

static inline bool ends_operand(int kind)
{
    return kind_between(kind, TOKEN_NAME, TOKEN_RIGHT_BRACKET) || kind == TOKEN_TRUE ||
           kind == TOKEN_FALSE;
}

static inline bool reader_in(const Reader *reader, unsigned contexts)
{
    return (reader->top->context & contexts) != 0;
}

static inline bool reader_has(const Reader *reader, Syntax syntax)
{
    return (reader->lexer.syntax & syntax) != 0;
}

// text.c

// Parses a unit or a part of one, and closes the reader.
void parse_declarations(Reader *reader);

// text_tokens.c

// `syntax` is as much of the dialect's as this text may use.
void reader_open(Reader *reader, Compilation *compilation, Fragment input, int entry,
                 unsigned syntax);
void reader_close(Reader *reader);

void read_tokens_up_to(Reader *reader, uint32_t index);

// Reads on as far as `index`. The pointer lasts until the next call.
static inline Token *token_at(Reader *reader, uint32_t index)
{
    if (index >= reader->count)
        read_tokens_up_to(reader, index);
    return &reader->tokens[index];
}

static inline int kind_at(Reader *reader, uint32_t index)
{
    return token_at(reader, index)->kind;
}

// Whether the token is the word, in any letter case.
static inline bool token_is(const Token *token, const char *capitals)
{
    return token->length == strlen(capitals) &&
           strncasecmp(token->text, capitals, token->length) == 0;
}

// The first reserved word from `from` on that opens, divides or closes a construct; or the end.
// END_BLOCK and its kin count as reserved.
uint32_t structure_ahead(Reader *reader, uint32_t from);

// Puts a token of that kind before all that the parser has yet to get.
void reader_insert(Reader *reader, int kind, Place place);

// Makes room for `count` tokens at `index`, or takes that many away.
void tokens_widen(Reader *reader, uint32_t index, uint32_t count);
void tokens_remove(Reader *reader, uint32_t index, uint32_t count);

// Drops the rest of the text, after an error that says why.
void reader_cut_short(Reader *reader, uint32_t from);

// Reports an error, unless the last one was at the same place.
void reader_error(Reader *reader, Place place, const char *rule, const char *format, ...)
    PRINTF_LIKE(4, 5);

// text_words.c

// The kind of the token at `index`, once those before it are settled. A word that is no keyword
// there becomes a name for good.
int settle_word(Reader *reader, uint32_t index);

// Whether the token can stand after the name that starts a statement or a declaration.
bool follows_name(int kind);

// Whether an operand or a name must come after the token.
bool wants_name(const Reader *reader, int kind);

// Whether a construct that ends with the token is open.
bool is_open(const Reader *reader, int closer);

// text_new_words.c

bool is_new_word(int kind);
bool is_new_keyword_here(Reader *reader, uint32_t index);

// text_pragma.c. Each is false if no token is left of the one given.

bool take_pragma(Reader *reader, Token *token);
bool take_text(Reader *reader, Token *token); // any other token

// text_list.c

// Whether a body in Instruction List starts at `index`.
bool starts_instructions(Reader *reader, uint32_t index);

// Gives the token at `at` its kind.
void settle_in_list(Reader *reader);

// text_marks.c

// Before the name at `at` is taken: makes it a label, or a keyword in another spelling.
void mend_name(Reader *reader);
void make_label(Reader *reader);

// The kind of the mark at `at` as the parser must see it.
int settle_mark(Reader *reader, int kind);

// text_tags.c

// Whether the reserved word at `index` is the name of a tag.
bool names_tag(Reader *reader, uint32_t index);

// Before the token at `at` is taken: splits or joins names.
void mend_tag(Reader *reader);

// After it: puts in the operand that is left empty next, if one is.
void mark_empty_operand(Reader *reader);

// text_nesting.c

// Judges `token`, a copy of the one at `next`, and may correct its kind.
Nesting nesting_admit(Reader *reader, Token *token);

void nesting_open(Reader *reader, const Token *opener);

// TOKEN_END if there is none.
int closer_of(int opener);
int opener_of(int closer);

// Whether a file can hold what the token opens.
bool opens_in_file(int kind);

// text_unsupported.c

typedef enum {
    EXTENT_ITEM,   // as much as any syntax error costs
    EXTENT_CLOSER, // up to its own closing word
} Extent;

typedef struct {
    Extent extent;
    const char *closer;
} Refusal;

// Reports the construct at the syntax error and returns true, if plcc knows it but lacks it.
bool refuse_unsupported(Reader *reader, Refusal *refusal);

// Whether such a construct starts at `index`.
bool starts_unsupported(Reader *reader, uint32_t index);

// text_message.c. `expected` says for each kind of token whether the parser could have taken it.
void report_syntax_error(Reader *reader, const bool *expected);

// text_recovery.c

void reader_recover(Reader *reader, const bool *expected);

// Whether a statement or a declaration seems to start at `index`, at the start of a line.
bool starts_item(Reader *reader, uint32_t index);

#endif
