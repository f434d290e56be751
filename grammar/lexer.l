/* The tokens of Structured Text and ladder text.
 *
 * Every word that is a keyword anywhere is one here; read/text_words.c makes it a name again where
 * it is not. The pattern of a literal is wider than the standard's, so that a malformed one is
 * still one token, whose fault read/text_literal.c can name. No pattern repeats over a zero byte,
 * since flex starts its token again at each. */

%top{
#include "read/text_reader.h"

#include <ctype.h>

// Flex's own code is not written to the project's warnings.
#if defined(__GNUC__)
#pragma GCC diagnostic ignored "-Wconversion"
#pragma GCC diagnostic ignored "-Wsign-conversion"
#pragma GCC diagnostic ignored "-Wsign-compare"
#pragma GCC diagnostic ignored "-Wmissing-prototypes"
#pragma GCC diagnostic ignored "-Wunused-parameter"
#endif
}

%option reentrant prefix="text_scan_" extra-type="Lexer *"
%option 8bit case-insensitive never-interactive nodefault warn
%option noinput nounput noyywrap noyyalloc noyyrealloc nounistd

%{
// Starts a token at the next character.
static void mark(Lexer *lexer, int length)
{
    *lexer->token = (Token){.text = lexer->at, .place = lexer->place, .length = (uint32_t)length};
}

// Steps over ASCII within one line.
static void step(Lexer *lexer, int length)
{
    lexer->at += length;
    lexer->place.column += (uint32_t)length;
}

// Steps over any text.
static void walk(Lexer *lexer, int length)
{
    for (const char *end = lexer->at + length; lexer->at < end; lexer->at++) {
        if (*lexer->at == '\n') {
            lexer->place.line++;
            lexer->place.column = 1;
        } else {
            lexer->place.column += (*lexer->at & 0xC0) != 0x80;
        }
    }
}

// Whether a dot here picks a bit or ends a range, rather than starts a number.
static bool follows_operand(const Lexer *lexer)
{
    int before = lexer->last_end == lexer->at ? (unsigned char)lexer->at[-1] : ' ';
    return isalnum(before) || strchr("_]).", before);
}

// Whether S= here sets a variable, rather than compares one named S.
static bool follows_target(const Lexer *lexer)
{
    int kind = lexer->last_kind;
    return ends_operand(kind) || (may_be_name(kind) && kind < TOKEN_AND_THEN);
}

#define ASCII(kind) return mark(yyextra, yyleng), step(yyextra, yyleng), TOKEN_##kind
#define ANY_TEXT(kind) return mark(yyextra, yyleng), walk(yyextra, yyleng), TOKEN_##kind
#define HAS(feature) (yyextra->syntax & SYNTAX_##feature)
#define ASCII_IF(feature, kind, otherwise) \
    return mark(yyextra, yyleng), step(yyextra, yyleng), \
           HAS(feature) ? TOKEN_##kind : TOKEN_##otherwise
#define WORD(kind) if (yyleng > LIMIT_NAME_LENGTH) ASCII(BAD_NAME); ASCII(kind)
#define OPEN_COMMENT(state) \
    mark(yyextra, yyleng), step(yyextra, yyleng), yyextra->comment_depth = 1, BEGIN(state)
%}

/* In place of INITIAL: where an apostrophe starts a comment, and where names are tags. */
%s APOSTROPHES TAGS
%x STAR_COMMENT SLASH_COMMENT

name      [a-z_][a-z0-9_]*
tail      [a-z0-9_]*
digits    [0-9][0-9_]*
decimal   {digits}(\.{digits})?(e[+-]?{digits})?{tail}
based     {digits}#{tail}
date      {digits}-{digits}-{digits}
daytime   {digits}(:{digits}){1,2}(\.{digits})?
narrow    '([^'$\n\0]|\$[^\n\0])*
wide      \"([^"$\n\0]|\$[^\n\0])*
string    {narrow}'|{wide}\"
pragma    [^}\0]*

/* Beyond ASCII: the no-break space, the byte order mark, and what may be a letter. */
blank     \xC2\xA0|\xEF\xBB\xBF
letter    [\xC3-\xDF\xE0\xE1\xE3-\xED][\x80-\xBF]+

%%

[ \t\r\f\v\x1A]+                        step(yyextra, yyleng);
\n[ \t]*                                |
{blank}                                 |
<APOSTROPHES>'[^\n\0]*                  |
<TAGS>#(end)?region([ \t][^\n\0]*)?      |
"//"[^\n\0]*                            walk(yyextra, yyleng);

"(*"                                    OPEN_COMMENT(STAR_COMMENT);
"/*"                                    OPEN_COMMENT(SLASH_COMMENT);
<STAR_COMMENT>"(*"                      |
<SLASH_COMMENT>"/*"                     {
                                            if (yyextra->flat_comments) // the star may be that of the end
                                                yyless(1);
                                            else
                                                yyextra->comment_depth++;
                                            step(yyextra, yyleng);
                                        }
<STAR_COMMENT>"*)"                      |
<SLASH_COMMENT>"*/"                     {
                                            step(yyextra, yyleng);
                                            if (--yyextra->comment_depth == 0)
                                                BEGIN(yyextra->plain_state);
                                        }
<STAR_COMMENT,SLASH_COMMENT>{
[^*(/\0]+|.                             walk(yyextra, yyleng);
<<EOF>>                                 return TOKEN_OPEN_COMMENT;
}

"{"[ \t]*dialect([ \t]{pragma})?"}"     ANY_TEXT(DIALECT_PRAGMA);
"{"[ \t]*(?-i:(ELS)?IF)[ \t(]{pragma}"}" |
"{"[ \t]*(?-i:ELSE|END_IF)[ \t]*"}"     |
"{"[ \t]*(un)?define[ \t]{pragma}"}"    ANY_TEXT(CONDITIONAL_PRAGMA);
"{{"{pragma}"}}"                        ANY_TEXT(CODE_PRAGMA);
"{"[ \t]*attribute([^{}'\n\0]|'[^'\n\0]*')*"}" ANY_TEXT(ATTRIBUTE_PRAGMA);
"{"{pragma}"}"                          walk(yyextra, yyleng);
"{"{pragma}                             ANY_TEXT(OPEN_PRAGMA);

":="                                    ASCII(ASSIGN);
"?="                                    ASCII(ATTEMPT_ASSIGN);
(S|R|REF)=                              {
                                            if (!follows_target(yyextra)) {
                                                yyless(yyleng - 1);
                                                ASCII(NAME);
                                            }
                                            if (yyleng > 2)
                                                ASCII(REFERENCE_ASSIGN);
                                            if (toupper(yytext[0]) == 'S')
                                                ASCII(SET_ASSIGN);
                                            ASCII(RESET_ASSIGN);
                                        }
"=>"                                    ASCII(ARROW);
";"                                     ASCII(SEMICOLON);
":"                                     ASCII(COLON);
","                                     ASCII(COMMA);
"."                                     ASCII(DOT);
"."%[xbwdl]?[0-9]+                      ASCII(PART);
".."                                    ASCII(DOTS);
"("                                     ASCII(LEFT_PARENTHESIS);
")"                                     ASCII(RIGHT_PARENTHESIS);
"["                                     ASCII(LEFT_BRACKET);
"]"                                     ASCII(RIGHT_BRACKET);
"**"                                    ASCII(POWER);
"*"                                     ASCII(STAR);
"/"                                     ASCII(SLASH);
"+"                                     ASCII(PLUS);
"-"                                     ASCII(MINUS);
"<"                                     ASCII(LESS);
">"                                     ASCII(GREATER);
"<="                                    ASCII(LESS_EQUAL);
">="                                    ASCII(GREATER_EQUAL);
"="                                     ASCII(EQUAL);
"<>"                                    ASCII(UNEQUAL);
"&"                                     ASCII(AMPERSAND);
"^"                                     ASCII_IF(SPELLINGS, POWER, CARET);
"!="                                    ASCII_IF(SPELLINGS, UNEQUAL, FOREIGN_OPERATOR);
"@"                                     ASCII_IF(REFERENCES, AT_SIGN, BAD_CHARACTER);
"=="|"+="|"-="                          |
<INITIAL,APOSTROPHES>"&&"|"||"|"!"      ASCII(FOREIGN_OPERATOR);

ACTION                                  ASCII(ACTION);
AND                                     ASCII(AND);
AND_THEN                                ASCII(AND_THEN);
ARRAY                                   ASCII(ARRAY);
AT                                      ASCII(AT);
BY                                      ASCII(BY);
CASE                                    ASCII(CASE);
CLASS                                   ASCII(CLASS);
CONFIGURATION                           ASCII(CONFIGURATION);
CONSTANT                                ASCII(CONSTANT);
CONTINUE                                ASCII(CONTINUE);
DO                                      ASCII(DO);
ELSE                                    ASCII(ELSE);
ELSIF                                   ASCII(ELSIF);
END_ACTION                              ASCII(END_ACTION);
END_CASE                                ASCII(END_CASE);
END_CLASS                               ASCII(END_CLASS);
END_CONFIGURATION                       ASCII(END_CONFIGURATION);
END_FOR                                 ASCII(END_FOR);
END_FUNCTION                            ASCII(END_FUNCTION);
END_FUNCTION_BLOCK                      ASCII(END_FUNCTION_BLOCK);
END_GET                                 ASCII(END_GET);
END_IF                                  ASCII(END_IF);
END_INTERFACE                           ASCII(END_INTERFACE);
END_LADDER                              ASCII(END_LADDER);
END_METHOD                              ASCII(END_METHOD);
END_NAMESPACE                           ASCII(END_NAMESPACE);
END_PROGRAM                             ASCII(END_PROGRAM);
END_PROPERTY                            ASCII(END_PROPERTY);
END_REPEAT                              ASCII(END_REPEAT);
END_RESOURCE                            ASCII(END_RESOURCE);
END_SET                                 ASCII(END_SET);
END_SETUP                               ASCII(END_SETUP);
END_STEP                                ASCII(END_STEP);
END_STRUCT                              ASCII(END_STRUCT);
END_TEST                                ASCII(END_TEST);
END_TRANSITION                          ASCII(END_TRANSITION);
END_TYPE                                ASCII(END_TYPE);
END_UNION                               ASCII(END_UNION);
END_VAR                                 ASCII(END_VAR);
END_WHILE                               ASCII(END_WHILE);
EXIT                                    ASCII(EXIT);
EXTENDS                                 ASCII(EXTENDS);
FALSE                                   ASCII(FALSE);
FOR                                     ASCII(FOR);
FROM                                    ASCII(FROM);
FUNCTION                                ASCII(FUNCTION);
FUNCTION_BLOCK                          ASCII(FUNCTION_BLOCK);
F_EDGE                                  ASCII(F_EDGE);
GET                                     ASCII(GET);
IF                                      ASCII(IF);
IMPLEMENTS                              ASCII(IMPLEMENTS);
INITIAL_STEP                            ASCII(INITIAL_STEP);
INTERFACE                               ASCII(INTERFACE);
JMP                                     ASCII(JMP);
LADDER                                  ASCII(LADDER);
METHOD                                  ASCII(METHOD);
MOCK                                    ASCII(MOCK);
MOD                                     ASCII(MOD);
NAMESPACE                               ASCII(NAMESPACE);
NON_RETAIN                              ASCII(NON_RETAIN);
NOT                                     ASCII(NOT);
OF                                      ASCII(OF);
ON                                      ASCII(ON);
OR                                      ASCII(OR);
OR_ELSE                                 ASCII(OR_ELSE);
PERSISTENT                              ASCII(PERSISTENT);
POINTER                                 ASCII(POINTER);
PROGRAM                                 ASCII(PROGRAM);
PROPERTY                                ASCII(PROPERTY);
READ_ONLY                               ASCII(READ_ONLY);
READ_WRITE                              ASCII(READ_WRITE);
REFERENCE                               ASCII(REFERENCE);
REF_TO                                  ASCII(REF_TO);
REPEAT                                  ASCII(REPEAT);
RESOURCE                                ASCII(RESOURCE);
RETAIN                                  ASCII(RETAIN);
RETURN                                  ASCII(RETURN);
R_EDGE                                  ASCII(R_EDGE);
SET                                     ASCII(SET);
SETUP                                   ASCII(SETUP);
STEP                                    ASCII(STEP);
STRUCT                                  ASCII(STRUCT);
TASK                                    ASCII(TASK);
TEST                                    ASCII(TEST);
THEN                                    ASCII(THEN);
TO                                      ASCII(TO);
TRANSITION                              ASCII(TRANSITION);
TRUE                                    ASCII(TRUE);
TYPE                                    ASCII(TYPE);
UNION                                   ASCII(UNION);
UNTIL                                   ASCII(UNTIL);
USING                                   ASCII(USING);
VAR                                     ASCII(VAR);
VAR_ACCESS                              ASCII(VAR_ACCESS);
VAR_CONFIG                              ASCII(VAR_CONFIG);
VAR_EXTERNAL                            ASCII(VAR_EXTERNAL);
VAR_GLOBAL                              ASCII(VAR_GLOBAL);
VAR_INPUT                               ASCII(VAR_INPUT);
VAR_INST                                ASCII(VAR_INST);
VAR_IN_OUT                              ASCII(VAR_IN_OUT);
VAR_OUTPUT                              ASCII(VAR_OUTPUT);
VAR_STAT                                ASCII(VAR_STAT);
VAR_TEMP                                ASCII(VAR_TEMP);
WHILE                                   ASCII(WHILE);
WITH                                    ASCII(WITH);
XOR                                     ASCII(XOR);

PUBLIC|PRIVATE|PROTECTED|INTERNAL       |
ABSTRACT|FINAL|OVERRIDE                 ASCII(MODIFIER);

ELSEIF                                  ASCII_IF(SPELLINGS, ELSIF, NAME);
BLOCK                                   ASCII_IF(BLOCKS, BLOCK, NAME);
BY_CONSTANT_REFERENCE                   ASCII_IF(BLOCKS, BY_CONSTANT_REFERENCE, NAME);
BY_FRIEND                               ASCII_IF(BLOCKS, BY_FRIEND, NAME);
BY_REFERENCE                            ASCII_IF(BLOCKS, BY_REFERENCE, NAME);
BY_VALUE                                ASCII_IF(BLOCKS, BY_VALUE, NAME);
BY_VALUE_RESULT                         ASCII_IF(BLOCKS, BY_VALUE_RESULT, NAME);
CPU                                     ASCII_IF(BLOCKS, CPU, NAME);
END_BLOCK                               ASCII_IF(BLOCKS, END_BLOCK, NAME);
END_EXTERNAL_BLOCK                      ASCII_IF(BLOCKS, END_EXTERNAL_BLOCK, NAME);
END_PARAMETERIZED_BLOCK                 ASCII_IF(BLOCKS, END_PARAMETERIZED_BLOCK, NAME);
EXTERNAL_BLOCK                          ASCII_IF(BLOCKS, EXTERNAL_BLOCK, NAME);
MODULE                                  ASCII_IF(BLOCKS, MODULE, NAME);
PARAMETERIZED_BLOCK                     ASCII_IF(BLOCKS, PARAMETERIZED_BLOCK, NAME);
SCAN_SET                                ASCII_IF(BLOCKS, SCAN_SET, NAME);

{name}                                  WORD(NAME);
({name})?({letter}{tail})+              ANY_TEXT(BAD_NAME);
#{name}                                 {
                                            if (!HAS(REFERENCES)) {
                                                yyless(1);
                                                ASCII(BAD_CHARACTER);
                                            }
                                            WORD(NICKNAME);
                                        }

<TAGS>{
\\{name}                                |
{name}(:[0-9]+)+:{name}                 |
{name}:(s|s?[ioc][0-9]*|module)         |
s:(v|z|n|fs|minor)                      WORD(NAME);
{name}:{name}                           {
                                            // As in x:INT. The word is cut again, on its own.
                                            yyless(0);
                                            BEGIN(INITIAL);
                                        }
\.{digits}(e[+-]?{digits})?             {
                                            if (!follows_operand(yyextra))
                                                ASCII(NUMBER);
                                            yyless(1);
                                            ASCII(DOT);
                                        }
1\.(#(q?nan|ind|inf)|\$)0*(e\+0+)?      ASCII(NUMBER);
"&&"                                    ASCII_IF(OPERANDS, LOGICAL_AND, FOREIGN_OPERATOR);
"||"                                    ASCII_IF(OPERANDS, LOGICAL_OR, FOREIGN_OPERATOR);
"^^"                                    ASCII_IF(OPERANDS, XOR, BAD_CHARACTER);
"!"                                     ASCII_IF(OPERANDS, NOT, FOREIGN_OPERATOR);
t32#[+-]?[0-9]{tail}(\.[0-9]{tail})*    |
l?dt#{date}-{daytime}z                  ANY_TEXT(PREFIXED);
"[:=]"                                  ASCII_IF(OPERANDS, FLEETING_ASSIGN, BAD_CHARACTER);
    /* A unit of motion, such as % of Maximum, is as good as left out. */
"%"" "?of" "?(maximum|time)             |
\?\??                                   ASCII_IF(OPERANDS, OMITTED, BAD_CHARACTER);
}

{digits}                                ASCII(INTEGER);
{decimal}|{based}                       ASCII(NUMBER);
{string}                                ANY_TEXT(STRING);
{narrow}\$?|{wide}\$?                   ANY_TEXT(OPEN_STRING);
l?(t|time)#[+-]?[0-9]{tail}(\.[0-9]{tail})* |
l?(d|date)#{date}                       |
l?(tod|time_of_day)#{daytime}           |
l?(dt|date_and_time)#{date}(-{daytime})? |
{name}#([+-]?({decimal}|{based})|{name})? |
{name}#{string}                         ANY_TEXT(PREFIXED);
%[a-z]+(\*|[0-9]{tail}(\.[0-9]{tail})*)? ASCII(ADDRESS);

[\xC0-\xFF][\x80-\xBF]*|.               ANY_TEXT(BAD_CHARACTER);
<<EOF>>                                 return mark(yyextra, 0), TOKEN_END;

%%

void *yyalloc(yy_size_t size, yyscan_t scanner)
{
    return heap_resize(NULL, size);
}

void *yyrealloc(void *memory, yy_size_t size, yyscan_t scanner)
{
    return heap_resize(memory, size);
}

void lexer_open(Lexer *lexer, Fragment input, unsigned syntax)
{
    *lexer = (Lexer){.at = input.length ? input.text : "", .place = input.place, .syntax = syntax,
                     .next_shift = input.shifts, .shifts_left = input.shift_count};
    yylex_init_extra(lexer, &lexer->scanner);
    // As yy_scan_bytes, which copies a byte at a time.
    char *copy = memcpy(heap_resize(NULL, input.length + 2), lexer->at, input.length);
    copy[input.length] = copy[input.length + 1] = YY_END_OF_BUFFER_CHAR;
    yy_scan_buffer(copy, input.length + 2, lexer->scanner)->yy_is_our_buffer = 1;
    struct yyguts_t *yyg = lexer->scanner; // for BEGIN
    lexer->flat_comments = HAS(OPERANDS);
    lexer->plain_state = HAS(SPELLINGS) ? APOSTROPHES : HAS(TAGS) ? TAGS : INITIAL;
    BEGIN(lexer->plain_state);
}

void lexer_close(Lexer *lexer)
{
    yylex_destroy(lexer->scanner);
}

static bool comes_after(Place a, Place b)
{
    return a.line != b.line ? a.line > b.line : a.column > b.column;
}

// Moves a place to where the file has it. The places come in order.
static void shift(Lexer *lexer, Place *place)
{
    for (; lexer->shifts_left && !comes_after(lexer->next_shift->seen, *place); lexer->shifts_left--)
        lexer->shift = lexer->next_shift++;
    const Shift *by = lexer->shift;
    if (!by)
        return;
    if (place->line == by->seen.line)
        place->column = by->real.column + (place->column - by->seen.column);
    place->line = by->real.line + (place->line - by->seen.line);
}

void lexer_next(Lexer *lexer, Token *token)
{
    lexer->token = token;
    if (lexer->ended) {
        mark(lexer, 0);
        shift(lexer, &token->place);
        return;
    }
    token->kind = (uint16_t)yylex(lexer->scanner);
    struct yyguts_t *yyg = lexer->scanner; // for BEGIN
    BEGIN(lexer->plain_state);
    lexer->last_end = lexer->at;
    lexer->last_kind = token->kind;
    token->starts_line = token->place.line != lexer->last_line;
    lexer->last_line = token->place.line;
    shift(lexer, &token->place);
    lexer->ended = token->kind == TOKEN_END || token->kind == TOKEN_OPEN_COMMENT;
}
