// The one grammar of Structured Text, declarations and ladder text. It knows no names and no
// precedence, and its actions only call the constructors of read/text_build.h.
//
// Recovery is shared with the reader, which stands between the lexer and the parser:
// - The reader pairs each opening keyword with its END_, adding or dropping one where it must.
// - After a syntax error it skips what belongs to the mistake, and then sends RESUME.
// So each construct has a rule with `lost` right after its opening keyword, or in its list of
// items, and an error never costs more than one item. An `open_x` is an x that lacks only its end.

%require "3.6"
%expect 0
%define api.pure full
%define api.prefix {text_}
%define api.token.prefix {TOKEN_}
%define api.token.raw
%define api.value.type union
%define parse.error custom
%param {Reader *reader}

%code requires {
#include "read/text_build.h"
}

%code provides {
// The parser's view of the reader.
int text_lex(TEXT_STYPE *value, Reader *reader);
void text_error(Reader *reader, const char *message);

// A keyword or a mark as it is written, or else what the token is: "a name".
const char *token_kind_text(int kind);
}

%code {
#include "read/text_reader.h"

// Room for the deepest brackets that LIMIT_EXPRESSION_DEPTH allows.
#define YYMAXDEPTH (8 * LIMIT_EXPRESSION_DEPTH)
}

// The order of the tokens counts: read/text_reader.h tells each group by its first and last.
%token END 0 "the end"
%token START_UNIT START_STATEMENTS START_EXPRESSION START_INITIAL START_TYPE START_ADDRESS
%token START_RUNG START_LIST RESUME

// What the reader deals with, and what no rule takes.
%token DIALECT_PRAGMA ATTRIBUTE_PRAGMA CONDITIONAL_PRAGMA CODE_PRAGMA OPEN_PRAGMA OPEN_COMMENT
%token OPEN_STRING BAD_NAME BAD_CHARACTER FOREIGN_OPERATOR STRAY

// What read/text_marks.c makes of a mark by where it stands, and an operand that is ? or empty.
%token <Token> LIST_BRACKET INNER_ASSIGN ITEM_COMMA ARGUMENTS_PARENTHESIS BARE_END LABEL OMITTED

// What read/text_list.c makes of the first word of an instruction, and of a "(" that holds a list.
%token <Token> OPCODE DEFER NESTED

%token <Token>
    NAME "a name" INTEGER "an integer" NUMBER "a number" STRING "a string"
    PREFIXED "a typed literal" NICKNAME "a system reference" ADDRESS "an address"
    PART CARET "^" RIGHT_PARENTHESIS ")" RIGHT_BRACKET "]" SEMICOLON ";" DOT "."

// Marks that something must follow.
%token <Token>
    ASSIGN ":=" FLEETING_ASSIGN "[:=]" SET_ASSIGN "S=" RESET_ASSIGN "R=" REFERENCE_ASSIGN "REF="
    ATTEMPT_ASSIGN "?="
    ARROW "=>" COLON ":" COMMA "," DOTS ".." LEFT_PARENTHESIS "(" LEFT_BRACKET "["
    POWER "**" STAR "*" SLASH "/" PLUS "+" MINUS "-" LESS "<" GREATER ">" LESS_EQUAL "<="
    GREATER_EQUAL ">=" EQUAL "=" UNEQUAL "<>" LOGICAL_AND "&&" LOGICAL_OR "||"
    AMPERSAND "&" AT_SIGN "@"

// Reserved words.
%token <Token>
    AND OR XOR MOD NOT TRUE FALSE THEN DO OF TO BY EXIT RETURN
    ARRAY AT CONSTANT RETAIN NON_RETAIN STRUCT

// Reserved words that open, divide or close a construct.
%token <Token>
    FUNCTION FUNCTION_BLOCK PROGRAM TYPE CONFIGURATION
    VAR VAR_INPUT VAR_OUTPUT VAR_IN_OUT VAR_TEMP VAR_EXTERNAL VAR_GLOBAL VAR_ACCESS VAR_CONFIG
    IF CASE FOR WHILE REPEAT ELSIF ELSE UNTIL
    END_FUNCTION END_FUNCTION_BLOCK END_PROGRAM END_TYPE END_CONFIGURATION END_RESOURCE END_ACTION
    END_VAR END_STRUCT END_IF END_CASE END_FOR END_WHILE END_REPEAT

// Words that are keywords only where no name can stand.
%token <Token>
    END_BLOCK END_PARAMETERIZED_BLOCK END_EXTERNAL_BLOCK END_TEST END_SETUP END_METHOD END_PROPERTY
    END_GET END_SET END_CLASS END_INTERFACE END_NAMESPACE END_STEP END_TRANSITION END_UNION
    END_LIST END_LADDER
    BLOCK PARAMETERIZED_BLOCK EXTERNAL_BLOCK CLASS INTERFACE METHOD PROPERTY NAMESPACE
    GET SET SETUP UNION VAR_STAT VAR_INST INITIAL_STEP STEP TRANSITION LIST
    TEST LADDER ACTION RESOURCE
    TASK WITH ON MODULE CPU SCAN_SET
    BY_VALUE BY_REFERENCE BY_CONSTANT_REFERENCE BY_VALUE_RESULT BY_FRIEND
    READ_ONLY READ_WRITE R_EDGE F_EDGE CONTINUE
    MODIFIER EXTENDS IMPLEMENTS USING MOCK PERSISTENT POINTER REFERENCE REF_TO FROM JMP
    AND_THEN OR_ELSE

%type <Expr *> expression pending operand literal variable call optional_expression
%type <Expr *> assigned inner_assignment path condition_then condition_do step
%type <ExprVec> expressions
%type <OperatorToken> prefix infix
%type <Argument> argument
%type <ArgumentVec> arguments argument_list connections init_arguments
%type <Range> range bounds case_label
%type <RangeVec> ranges case_labels
%type <Stmt *> statement open_if open_case for_head latch
%type <StmtVec> statements otherwise latches
%type <Initial *> initial optional_initial open_array_initial struct_initial open_struct_initial
%type <Initial *> loose_initial bare_list
%type <InitialItem> array_item repeated_item member_item
%type <TypeSpec *> type simple_type named_type result_type enumerators
%type <TypeSpec *> based_enumerators type_prefix
%type <EnumeratorDecl> enumerator numbered_enumerator
%type <VarDecl *> declaration declared names
%type <Address *> address optional_location
%type <Edge> edge
%type <AssignMode> assign
%type <Declarations> declarations
%type <Section *> section globals section_head globals_head
%type <Token> section_keyword qualifier passing block_keyword result_keyword
%type <BlockDecl *> open_block head
%type <Traits> traits
%type <Label> action_head qualified_name
%type <LabelVec> qualified_names
%type <ActionDecl> action
%type <TypeDecl *> type_head
%type <const Scoping *> namespace_head
%type <Body> action_body
%type <ChartNode *> transition_head transition_start
%type <ChartPart> chart_part
%type <LabelVec> steps step_names
%type <Token> step_keyword
%type <InstructionList *> list list_items inner_list
%type <ListItem> list_item
%type <ArgumentVec> list_operands
%type <Diagram *> ladder
%type <ConfigurationDecl *> open_configuration
%type <ResourceDecl *> open_resource
%type <TaskDecl> task
%type <HardwareDecl> hardware_head
%type <InstanceDecl> instance
%type <Retention> retention
%type <Label> with_task
%type <PathDeclVec> access_paths config_paths
%type <bool> direction

%%

input
    : START_UNIT unit
    | START_STATEMENTS statements           { reader->result.statements = $2; }
    | START_EXPRESSION expression           { reader->result.expression = $2; }
    | START_EXPRESSION expression ";"       { reader->result.expression = $2; }
    | START_INITIAL initial                 { reader->result.initial = $2; }
    | START_TYPE type                       { reader->result.type = $2; }
    | START_ADDRESS address                 { reader->result.address = $2; }
    | START_LIST list_items                 { reader->result.list = $2; }
    | START_RUNG series                     { build_rung_end(reader, NULL); }
    | START_RUNG series ";"                 { build_rung_end(reader, &$3); }
    ;

unit
    : %empty
    | unit ";"
    | unit block
    | unit MOCK                             { build_mock(reader, &$2); }
    | unit action                           { build_later_action(reader, $2); }
    | unit type_declarations END_TYPE
    | unit namespace_head unit END_NAMESPACE
                                            { reader->scoping = $2; }
    | unit USING qualified_names ";"        { build_using(reader, &reader->scoping, $3); }
    | unit globals                          { build_unit_globals(reader, $2); }
    | unit open_configuration END_CONFIGURATION
    | unit lost                             { build_lost_global(reader); }
    ;

// What a syntax error has cost.
lost
    : error RESUME                          { yyerrok; }
    ;

// Its value is the scoping around it.
namespace_head
    : NAMESPACE traits qualified_name       { $$ = build_namespace(reader, $3); }
    | NAMESPACE traits lost                 { $$ = build_namespace(reader, (Label){0}); }
    ;

qualified_name
    : NAME                                  { $$ = build_label(reader, &$1); }
    | qualified_name "." NAME               { $$ = build_qualified(reader, $1, &$3); }
    ;

qualified_names
    : qualified_name                        { $$ = build_labels(reader, (LabelVec){0}, $1); }
    | qualified_names "," qualified_name    { $$ = build_labels(reader, $1, $3); }
    ;

// Blocks, and their methods, properties and accessors. The reader has seen to it that each stands
// where it may, and that its end is the right one.

block
    : open_block block_end                  { build_block_end(reader, $1); }
    ;

block_end
    : END_FUNCTION | END_FUNCTION_BLOCK | END_PROGRAM | END_CLASS | END_INTERFACE
    | END_BLOCK | END_PARAMETERIZED_BLOCK | END_EXTERNAL_BLOCK | END_TEST | END_SETUP
    | END_METHOD | END_PROPERTY | END_GET | END_SET
    ;

open_block
    : head
    | open_block EXTENDS qualified_names    { $$ = build_ancestors(reader, $1, &$2, $3); }
    | open_block IMPLEMENTS qualified_names { $$ = build_ancestors(reader, $1, &$2, $3); }
    | open_block USING qualified_names ";"  { build_using(reader, &$1->scoping, $3); }
    | open_block section                    { $$ = build_block_section(reader, $1, $2); }
    | open_block globals                    { $$ = build_block_section(reader, $1, $2); }
    | open_block VAR_ACCESS access_paths END_VAR
                                            { $$ = build_block_paths(reader, $1, &$2, $3); }
    | open_block block
    | open_block action                     { $$ = build_action(reader, $1, $2); }
    | open_block statement                  { $$ = build_block_statement(reader, $1, $2); }
    | open_block LADDER ladder END_LADDER   { $$ = build_block_ladder(reader, $1, &$2, $3); }
    | open_block list                       { $$ = build_block_list(reader, $1, $2); }
    | open_block chart_part                 { $$ = build_block_chart(reader, $1, $2); }
    | open_block lost                       { $$ = build_lost_in_block(reader, $1); }
    ;

head
    : block_keyword traits NAME             { $$ = build_block(reader, &$1, $2, &$3, NULL); }
    | block_keyword traits lost             { $$ = build_block(reader, &$1, $2, NULL, NULL); }
    | result_keyword traits NAME            { $$ = build_block(reader, &$1, $2, &$3, NULL); }
    | result_keyword traits NAME ":" result_type
                                            { $$ = build_block(reader, &$1, $2, &$3, $5); }
    | result_keyword traits NAME ":" lost
        { $$ = build_block(reader, &$1, $2, &$3, build_lost_type(reader)); }
    | result_keyword traits lost            { $$ = build_block(reader, &$1, $2, NULL, NULL); }
    | GET traits                            { $$ = build_accessor(reader, &$1, $2); }
    | SET traits                            { $$ = build_accessor(reader, &$1, $2); }
    | TEST STRING                           { $$ = build_test(reader, &$1, &$2); }
    | TEST lost                             { $$ = build_test(reader, &$1, NULL); }
    | SETUP                                 { $$ = build_setup(reader, &$1); }
    ;

block_keyword
    : FUNCTION_BLOCK | PROGRAM | CLASS | INTERFACE | BLOCK | PARAMETERIZED_BLOCK | EXTERNAL_BLOCK
    ;

result_keyword
    : FUNCTION | METHOD | PROPERTY
    ;

traits
    : %empty                                { $$ = (Traits){0}; }
    | traits MODIFIER                       { $$ = build_trait(reader, $1, &$2); }
    ;

action
    : action_head action_body END_ACTION    { $$ = (ActionDecl){.label = $1, .body = $2}; }
    ;

action_head
    : ACTION NAME                           { $$ = build_label(reader, &$2); }
    | ACTION NAME ":"                       { $$ = build_label(reader, &$2); }
    | ACTION lost                           { $$ = (Label){0}; }
    ;

action_body
    : %empty                                { $$ = (Body){0}; }
    | action_body statement                 { $$ = build_body_statement(reader, $1, $2); }
    | action_body LADDER ladder END_LADDER  { $$ = build_body_ladder(reader, $1, &$2, $3); }
    | action_body list                      { $$ = build_body_list(reader, $1, $2); }
    | action_body chart_part                { $$ = build_body_chart(reader, $1, $2); }
    | action_body lost
    ;

// Variables

section
    : section_head declarations END_VAR     { $$ = build_section_end(reader, $1, $2); }
    ;

globals
    : globals_head declarations END_VAR     { $$ = build_section_end(reader, $1, $2); }
    ;

section_head
    : section_keyword                       { $$ = build_section(reader, &$1); }
    | section_head qualifier                { $$ = build_qualifier(reader, $1, &$2); }
    | section_head passing                  { $$ = build_passing(reader, $1, &$2); }
    ;

globals_head
    : VAR_GLOBAL                            { $$ = build_section(reader, &$1); }
    | globals_head qualifier                { $$ = build_qualifier(reader, $1, &$2); }
    | globals_head passing                  { $$ = build_passing(reader, $1, &$2); }
    ;

section_keyword
    : VAR | VAR_INPUT | VAR_OUTPUT | VAR_IN_OUT | VAR_TEMP | VAR_EXTERNAL | VAR_STAT | VAR_INST
    ;

qualifier
    : CONSTANT | RETAIN | NON_RETAIN | PERSISTENT | MODIFIER
    ;

passing
    : BY_VALUE | BY_REFERENCE | BY_CONSTANT_REFERENCE | BY_VALUE_RESULT | BY_FRIEND
    ;

declarations
    : %empty                                { $$ = (Declarations){0}; }
    | declarations ";"
    | declarations declaration              { $$ = build_declarations(reader, $1, $2); }
    | declarations declared ":" lost        { $$ = build_untyped(reader, $1, $2); }
    | declarations lost                     { $$ = build_declarations(reader, $1, NULL); }
    ;

declaration
    : declared ":" type init_arguments edge optional_initial ";"
                                            { $$ = build_declaration(reader, $1, $3, $4, $5, $6); }
    ;

init_arguments
    : %empty                                { $$ = (ArgumentVec){0}; }
    | ARGUMENTS_PARENTHESIS arguments ")"   { $$ = $2; }
    ;

declared
    : names
    | names AT address                      { $$ = build_located(reader, $1, &$2, $3); }
    | AT address                            { $$ = build_located(reader, NULL, &$1, $2); }
    ;

names
    : NAME                                  { $$ = build_names(reader, NULL, &$1); }
    | names "," NAME                        { $$ = build_names(reader, $1, &$3); }
    ;

edge
    : %empty                                { $$ = EDGE_NONE; }
    | R_EDGE                                { $$ = EDGE_RISING; }
    | F_EDGE                                { $$ = EDGE_FALLING; }
    ;

address
    : ADDRESS                               { $$ = build_address(reader, &$1); }
    ;

// Types

type_declarations
    : TYPE                                  { reader->type_attributes = $1.attributes; }
    | type_declarations ";"
    | type_declarations type_head type optional_initial ";"
                                            { build_type_declaration(reader, $2, $3, $4); }
    | type_declarations type_head lost      { build_lost_type_declaration(reader, $2); }
    | type_declarations lost                { build_lost_global(reader); }
    ;

type_head
    : type_traits NAME ":"                  { $$ = build_type_head(reader, &$2, (Label){0}); }
    | type_traits NAME EXTENDS qualified_name ":"
                                            { $$ = build_type_head(reader, &$2, $4); }
    ;

// All that is compiled is one library, so INTERNAL hides nothing.
type_traits
    : %empty
    | type_traits MODIFIER
    ;

type
    : simple_type
    | type_prefix type                      { $$ = build_prefixed_type(reader, $1, $2); }
    | STRUCT declarations END_STRUCT        { $$ = build_struct(reader, &$1, NULL, $2); }
    | STRUCT EXTENDS qualified_name declarations END_STRUCT
                                            { $$ = build_struct(reader, &$1, $3.name, $4); }
    | UNION declarations END_UNION          { $$ = build_struct(reader, &$1, NULL, $2); }
    | "(" enumerators ")"                   { $$ = build_enum(&$1, $2, NULL); }
    | "(" enumerators ")" named_type        { $$ = build_enum(&$1, $2, $4); }
    | named_type "(" based_enumerators ")"  { $$ = build_based_enum(reader, $1, $3); }
    ;

result_type
    : simple_type
    | type_prefix result_type               { $$ = build_prefixed_type(reader, $1, $2); }
    ;

simple_type
    : named_type
    | named_type "[" expression "]"         { $$ = build_sized($1, $3); }
    | named_type "(" expression ")"         { $$ = build_sized($1, $3); }
    | named_type "(" range ")"              { $$ = build_subrange(reader, $1, $3); }
    ;

named_type
    : qualified_name                        { $$ = build_named_type(reader, $1); }
    ;

type_prefix
    : ARRAY "[" ranges "]" OF               { $$ = build_array_head(reader, &$1, $3); }
    | POINTER TO                            { $$ = build_pointer_head(reader, &$1); }
    | REFERENCE TO                          { $$ = build_pointer_head(reader, &$1); }
    | REF_TO                                { $$ = build_pointer_head(reader, &$1); }
    ;

ranges
    : bounds                                { $$ = build_ranges(reader, (RangeVec){0}, $1); }
    | ranges "," bounds                     { $$ = build_ranges(reader, $1, $3); }
    ;

bounds
    : range
    | "*"                                   { $$ = (Range){NULL, NULL}; }
    ;

range
    : expression ".." expression            { $$ = (Range){$1, $3}; }
    ;

enumerators
    : enumerator                            { $$ = build_enumerators(reader, NULL, $1); }
    | enumerators "," enumerator            { $$ = build_enumerators(reader, $1, $3); }
    ;

// `INT (Idle := 0, Run)`: the first has a number, which tells it from a length.
based_enumerators
    : numbered_enumerator                   { $$ = build_enumerators(reader, NULL, $1); }
    | based_enumerators "," enumerator      { $$ = build_enumerators(reader, $1, $3); }
    ;

enumerator
    : NAME
        { $$ = (EnumeratorDecl){build_label(reader, &$1), NULL}; }
    | numbered_enumerator
    ;

numbered_enumerator
    : NAME ":=" expression                  { $$ = (EnumeratorDecl){build_label(reader, &$1), $3}; }
    ;

// Initial values

optional_initial
    : %empty                                { $$ = NULL; }
    | ":=" loose_initial                    { $$ = $2; }
    | "REF=" expression                     { $$ = build_initial_value(reader, $2); }
    ;

// CODESYS 2.3 writes an array without its brackets.
loose_initial
    : initial
    | repeated_item                         { $$ = build_bare_list(reader, $1); }
    | bare_list
    ;

bare_list
    : array_item ITEM_COMMA array_item
        { $$ = build_initial_item(reader, build_bare_list(reader, $1), $3); }
    | bare_list ITEM_COMMA array_item       { $$ = build_initial_item(reader, $1, $3); }
    ;

initial
    : expression                            { $$ = build_initial_value(reader, $1); }
    | open_array_initial "]"
    | struct_initial
    ;

struct_initial
    : open_struct_initial ")"
    ;

open_struct_initial
    : "(" member_item                       { $$ = build_initial(reader, INITIAL_STRUCT, &$1, $2); }
    | open_struct_initial "," member_item   { $$ = build_initial_item(reader, $1, $3); }
    ;

member_item
    : NAME ":=" loose_initial
        { $$ = (InitialItem){build_label(reader, &$1), NULL, $3}; }
    ;

open_array_initial
    : "[" array_item                        { $$ = build_initial(reader, INITIAL_ARRAY, &$1, $2); }
    | open_array_initial "," array_item     { $$ = build_initial_item(reader, $1, $3); }
    ;

array_item
    : initial                               { $$ = (InitialItem){.value = $1}; }
    | repeated_item
    ;

repeated_item
    : literal "(" ")"                       { $$ = (InitialItem){.repeat = $1}; }
    | literal "(" initial ")"               { $$ = (InitialItem){.repeat = $1, .value = $3}; }
    | literal struct_initial                { $$ = (InitialItem){.repeat = $1, .value = $2}; }
    ;

// Configurations

open_configuration
    : CONFIGURATION NAME                    { $$ = build_configuration(reader, &$2); }
    | CONFIGURATION lost                    { $$ = build_configuration(reader, NULL); }
    | open_configuration ";"
    | open_configuration hardware
    | open_configuration globals            { $$ = build_configuration_globals(reader, $1, $2); }
    | open_configuration open_resource END_RESOURCE
                                            { $$ = build_resource_end(reader, $1, $2); }
    | open_configuration task
        { build_task_in(reader, build_own_resource(reader, $1), $2); }
    | open_configuration instance
        { build_instance_in(reader, build_own_resource(reader, $1), $2); }
    | open_configuration VAR_ACCESS access_paths END_VAR
                                            { $$ = build_configuration_paths(reader, $1, $3); }
    | open_configuration VAR_CONFIG config_paths END_VAR
                                            { $$ = build_configuration_paths(reader, $1, $3); }
    | open_configuration lost               { build_lost_global(reader); }
    ;

open_resource
    : RESOURCE NAME ON NAME                 { $$ = build_resource(reader, &$2); }
    | RESOURCE lost                         { $$ = build_resource(reader, NULL); }
    | open_resource ";"
    | open_resource hardware
    | open_resource globals                 { $$ = build_resource_globals(reader, $1, $2); }
    | open_resource task                    { build_task_in(reader, $1, $2); }
    | open_resource instance                { build_instance_in(reader, $1, $2); }
    | open_resource lost                    { build_lost_global(reader); }
    ;

task
    : TASK NAME "(" arguments ")" ";"       { $$ = build_task(reader, &$2, $4); }
    | TASK NAME lost                        { $$ = build_task(reader, &$2, (ArgumentVec){0}); }
    ;

hardware
    : hardware_head "(" arguments ")" ";"   { build_hardware(reader, $1, $3); }
    ;

hardware_head
    : CPU                                   { $$ = build_hardware_head(reader, &$1, NULL); }
    | MODULE NAME
        { $$ = build_hardware_head(reader, &$1, build_name(reader, &$2)); }
    | SCAN_SET INTEGER
        { $$ = build_hardware_head(reader, &$1, build_number(reader, &$2)); }
    ;

instance
    : PROGRAM retention NAME with_task ":" NAME connections ";"
                                            { $$ = build_instance(reader, $2, &$3, $4, &$6, $7); }
    ;

retention
    : %empty                                { $$ = RETENTION_DEFAULT; }
    | RETAIN                                { $$ = RETENTION_RETAIN; }
    | NON_RETAIN                            { $$ = RETENTION_NON_RETAIN; }
    ;

with_task
    : %empty                                { $$ = (Label){0}; }
    | WITH NAME                             { $$ = build_label(reader, &$2); }
    ;

connections
    : %empty                                { $$ = (ArgumentVec){0}; }
    | "(" arguments ")"                     { $$ = $2; }
    ;

access_paths
    : %empty                                { $$ = (PathDeclVec){0}; }
    | access_paths NAME ":" path ":" type direction ";"
                                            { $$ = build_access_path(reader, $1, &$2, $4, $6, $7); }
    | access_paths lost
    ;

// A resource's name may stand before an address, and all resources share one image.
path
    : variable
    | variable "." ADDRESS                  { $$ = build_address_expr(reader, &$3); }
    ;

direction
    : %empty                                { $$ = false; }
    | READ_ONLY                             { $$ = false; }
    | READ_WRITE                            { $$ = true; }
    ;

config_paths
    : %empty                                { $$ = (PathDeclVec){0}; }
    | config_paths variable optional_location ":" type optional_initial ";"
                                            { $$ = build_config_path(reader, $1, $2, $3, $5, $6); }
    | config_paths lost                     { build_lost_global(reader); }
    ;

optional_location
    : %empty                                { $$ = NULL; }
    | AT address                            { $$ = $2; }
    ;

// Statements

statements
    : %empty                                { $$ = (StmtVec){0}; }
    | statements statement                  { $$ = build_statements(reader, $1, $2); }
    | statements lost
    ;

// The semicolon after an END_ is an empty statement, so it may be left out.
statement
    : ";"                                   { $$ = NULL; }
    | variable assign assigned ";"          { $$ = build_assignment(reader, $1, $2, $3); }
    | latches assigned ";"                  { $$ = build_latched(reader, $1, $2); }
    | call ";"                              { $$ = build_call_statement(reader, $1); }
    | variable BARE_END                     { $$ = build_bare_statement(reader, $1); }
    | open_if otherwise END_IF              { $$ = build_if_end($1, $2); }
    | open_case otherwise END_CASE          { $$ = build_case_end($1, $2); }
    | for_head statements END_FOR           { $$ = build_for_end($1, $2); }
    | WHILE condition_do statements END_WHILE
                                            { $$ = build_loop(reader, &$1, $2, $3); }
    | REPEAT statements UNTIL expression repeat_end
                                            { $$ = build_loop(reader, &$1, $4, $2); }
    | REPEAT statements lost_until END_REPEAT
                                            { $$ = build_loop(reader, &$1, NULL, $2); }
    | EXIT ";"                              { $$ = build_statement(reader, STMT_EXIT, &$1); }
    | CONTINUE ";"                          { $$ = build_statement(reader, STMT_CONTINUE, &$1); }
    | RETURN ";"                            { $$ = build_statement(reader, STMT_RETURN, &$1); }
    | LABEL                                 { $$ = build_jump(reader, STMT_LABEL, &$1, &$1); }
    | JMP NAME ";"                          { $$ = build_jump(reader, STMT_JUMP, &$1, &$2); }
    ;

assign
    : ":="                                  { $$ = ASSIGN_PLAIN; }
    | "[:=]"                                { $$ = ASSIGN_NON_RETENTIVE; }
    | "REF="                                { $$ = ASSIGN_REFERENCE; }
    | "?="                                  { $$ = ASSIGN_ATTEMPT; }
    ;

latches
    : latch                                 { $$ = build_statements(reader, (StmtVec){0}, $1); }
    | latches latch                         { $$ = build_statements(reader, $1, $2); }
    ;

latch
    : variable "S="                         { $$ = build_latch(reader, $1, &$2, true); }
    | variable "R="                         { $$ = build_latch(reader, $1, &$2, false); }
    ;

assigned
    : expression
    | inner_assignment
    ;

inner_assignment
    : variable INNER_ASSIGN assigned        { $$ = build_inner_assignment(reader, $1, &$2, $3); }
    ;

open_if
    : IF condition_then statements          { $$ = build_if(reader, &$1, $2, $3); }
    | open_if ELSIF condition_then statements
                                            { $$ = build_if_arm(reader, $1, $3, $4); }
    ;

condition_then
    : expression THEN
    | lost                                  { $$ = build_lost_expr(reader); }
    ;

condition_do
    : expression DO
    | lost                                  { $$ = build_lost_expr(reader); }
    ;

otherwise
    : %empty                                { $$ = (StmtVec){0}; }
    | ELSE statements                       { $$ = $2; }
    ;

// Labels and statements may both start with a name, so they stand in one list. For a misspelt CASE
// the reader sends CASE RESUME.
open_case
    : CASE expression OF                    { $$ = build_case(reader, &$1, $2); }
    | CASE lost
        { $$ = build_case(reader, &$1, build_lost_expr(reader)); }
    | CASE RESUME
        { $$ = build_case(reader, &$1, build_lost_expr(reader)); }
    | open_case case_labels ":"             { $$ = build_case_arm(reader, $1, $2); }
    | open_case statement                   { $$ = build_case_statement(reader, $1, $2); }
    | open_case lost                        { $$ = build_lost_in_case(reader, $1); }
    ;

case_labels
    : case_label                            { $$ = build_ranges(reader, (RangeVec){0}, $1); }
    | case_labels "," case_label            { $$ = build_ranges(reader, $1, $3); }
    ;

case_label
    : expression                            { $$ = (Range){$1, NULL}; }
    | range
    ;

for_head
    : FOR variable ":=" expression TO expression step DO
                                            { $$ = build_for(reader, &$1, $2, $4, $6, $7); }
    | FOR lost                              { $$ = build_lost_for(reader, &$1); }
    ;

step
    : %empty                                { $$ = NULL; }
    | BY expression                         { $$ = $2; }
    ;

repeat_end
    : END_REPEAT
    | ";" END_REPEAT
    ;

// The reader reports a REPEAT that has no UNTIL.
lost_until
    : %empty
    | UNTIL lost
    ;

// Ladder text. The diagram grows from left to right, as the power flows.

ladder
    : %empty                                { $$ = build_ladder(reader); }
    | ladder series ";"                     { build_rung_end(reader, &$3); }
    | ladder lost                           { build_rung_end(reader, NULL); }
    ;

series
    : %empty
    | series call                           { build_instruction(reader, $2); }
    | series open_branch "]"                { build_branch_end(reader, &$3); }
    ;

open_branch
    : branch_start series                   { build_leg_end(reader); }
    | open_branch "," series                { build_leg_end(reader); }
    ;

branch_start
    : "["                                   { build_branch(reader, &$1); }
    ;

// Charts. A step's associations are written as calls are.

chart_part
    : step_keyword NAME ":" statements END_STEP
                                            { $$ = build_step(reader, &$1, &$2, $4); }
    | step_keyword lost statements END_STEP { $$ = (ChartPart){0}; }
    | transition_head ":=" expression transition_end
                                            { $$ = build_transition($1, $3); }
    | transition_head ":" list END_TRANSITION
                                            { $$ = build_list_transition(reader, $1, $3); }
    | TRANSITION transition_name "(" lost END_TRANSITION
                                            { $$ = (ChartPart){0}; }
    | transition_start lost END_TRANSITION  { $$ = (ChartPart){0}; }
    | transition_head lost END_TRANSITION   { $$ = build_transition($1, NULL); }
    ;

step_keyword
    : INITIAL_STEP | STEP
    ;

transition_head
    : transition_start FROM steps TO steps  { $$ = build_transition_head($1, $3, $5); }
    ;

transition_start
    : TRANSITION transition_name
        { $$ = build_transition_start(reader, &$1, (ArgumentVec){0}); }
    | TRANSITION transition_name "(" arguments ")"
                                            { $$ = build_transition_start(reader, &$1, $4); }
    ;

// Nothing can refer to it.
transition_name
    : %empty
    | NAME
    ;

transition_end
    : END_TRANSITION
    | ";" END_TRANSITION
    ;

steps
    : NAME
        { $$ = build_labels(reader, (LabelVec){0}, build_label(reader, &$1)); }
    | "(" step_names ")"                    { $$ = $2; }
    ;

step_names
    : NAME
        { $$ = build_labels(reader, (LabelVec){0}, build_label(reader, &$1)); }
    | step_names "," NAME
        { $$ = build_labels(reader, $1, build_label(reader, &$3)); }
    ;

// Instruction List. The reader puts LIST and END_LIST around it.

list
    : LIST list_items END_LIST              { $$ = $2; }
    ;

list_items
    : %empty                                { $$ = NEW(reader->arena, InstructionList); }
    | list_items list_item                  { $$ = build_list_item(reader, $1, $2); }
    | list_items lost                       { $$ = build_lost_in_list($1); }
    ;

inner_list
    : %empty                                { $$ = NEW(reader->arena, InstructionList); }
    | inner_list list_item                  { $$ = build_list_item(reader, $1, $2); }
    ;

list_item
    : LABEL                                 { $$ = build_item(reader, ITEM_LABEL, &$1, NULL); }
    | OPCODE                                { $$ = build_item(reader, ITEM_PLAIN, &$1, NULL); }
    | OPCODE list_operands                  { $$ = build_item(reader, ITEM_PLAIN, &$1, &$2); }
    | OPCODE ARGUMENTS_PARENTHESIS arguments ")"
                                            { $$ = build_item(reader, ITEM_FORMAL, &$1, &$3); }
    | OPCODE DEFER inner_list ")"           { $$ = build_deferred(reader, &$1, NULL, $3); }
    | OPCODE DEFER expression inner_list ")"
                                            { $$ = build_deferred(reader, &$1, $3, $4); }
    ;

list_operands
    : expression
        { $$ = build_arguments(reader, (ArgumentVec){0}, build_positional($1)); }
    | list_operands "," expression
        { $$ = build_arguments(reader, $1, build_positional($3)); }
    ;

// Expressions. `pending` is the operators so far that still wait for their right operand.

expression
    : operand
    | pending operand                       { $$ = build_chain_end(reader, $1, $2); }
    ;

pending
    : prefix                                { $$ = build_prefix(reader, NULL, $1); }
    | "+"                                   { $$ = NULL; }
    | pending prefix                        { $$ = build_prefix(reader, $1, $2); }
    | pending "+"
    | operand infix                         { $$ = build_infix(reader, NULL, $1, $2); }
    | pending operand infix                 { $$ = build_infix(reader, $1, $2, $3); }
    ;

prefix
    : "-"                                   { $$ = (OperatorToken){OP_NEGATE, $1.place}; }
    | NOT                                   { $$ = (OperatorToken){OP_NOT, $1.place}; }
    ;

infix
    : "**"                                  { $$ = (OperatorToken){OP_POWER, $1.place}; }
    | "*"                                   { $$ = (OperatorToken){OP_MUL, $1.place}; }
    | "/"                                   { $$ = (OperatorToken){OP_DIV, $1.place}; }
    | MOD                                   { $$ = (OperatorToken){OP_MOD, $1.place}; }
    | "+"                                   { $$ = (OperatorToken){OP_ADD, $1.place}; }
    | "-"                                   { $$ = (OperatorToken){OP_SUB, $1.place}; }
    | "<"                                   { $$ = (OperatorToken){OP_LT, $1.place}; }
    | ">"                                   { $$ = (OperatorToken){OP_GT, $1.place}; }
    | "<="                                  { $$ = (OperatorToken){OP_LE, $1.place}; }
    | ">="                                  { $$ = (OperatorToken){OP_GE, $1.place}; }
    | "="                                   { $$ = (OperatorToken){OP_EQ, $1.place}; }
    | "<>"                                  { $$ = (OperatorToken){OP_NE, $1.place}; }
    | AND                                   { $$ = (OperatorToken){OP_AND, $1.place}; }
    | "&"                                   { $$ = (OperatorToken){OP_AND, $1.place}; }
    | AND_THEN                              { $$ = (OperatorToken){OP_AND_THEN, $1.place}; }
    | "&&"                                  { $$ = (OperatorToken){OP_AND_THEN, $1.place}; }
    | "||"                                  { $$ = (OperatorToken){OP_OR_ELSE, $1.place}; }
    | XOR                                   { $$ = (OperatorToken){OP_XOR, $1.place}; }
    | OR                                    { $$ = (OperatorToken){OP_OR, $1.place}; }
    | OR_ELSE                               { $$ = (OperatorToken){OP_OR_ELSE, $1.place}; }
    ;

operand
    : literal
    | variable
    | call
    | "(" assigned ")"                      { $$ = build_parentheses($2); }
    ;

literal
    : INTEGER                               { $$ = build_number(reader, &$1); }
    | NUMBER                                { $$ = build_number(reader, &$1); }
    | STRING                                { $$ = build_string(reader, &$1); }
    | PREFIXED                              { $$ = build_prefixed(reader, &$1); }
    | TRUE                                  { $$ = build_bool(reader, &$1, true); }
    | FALSE                                 { $$ = build_bool(reader, &$1, false); }
    ;

variable
    : NAME                                  { $$ = build_name(reader, &$1); }
    | ADDRESS                               { $$ = build_address_expr(reader, &$1); }
    | NICKNAME                              { $$ = build_name(reader, &$1); }
    | "@" NAME
        { $$ = build_indirect(reader, &$1, build_name(reader, &$2)); }
    | "@" ADDRESS
        { $$ = build_indirect(reader, &$1, build_address_expr(reader, &$2)); }
    | variable "." NAME                     { $$ = build_member(reader, $1, &$3); }
    | variable "." INTEGER                  { $$ = build_bit(reader, $1, &$3); }
    | variable PART                         { $$ = build_part(reader, $1, &$2); }
    | variable "^"                          { $$ = build_pointee(reader, $1); }
    | call "." NAME                         { $$ = build_member(reader, $1, &$3); }
    | call "^"                              { $$ = build_pointee(reader, $1); }
    | variable "." "[" expression "]"       { $$ = build_indexed_bit(reader, $1, &$3, $4); }
    | variable "[" expressions "]"          { $$ = build_index(reader, $1, $3); }
    ;

expressions
    : expression                            { $$ = build_exprs(reader, (ExprVec){0}, $1); }
    | expressions "," expression            { $$ = build_exprs(reader, $1, $3); }
    ;

call
    : variable "(" arguments ")"            { $$ = build_call(reader, $1, $3); }
    ;

// CODESYS allows a comma after the last.
arguments
    : %empty                                { $$ = (ArgumentVec){0}; }
    | argument_list
    | argument_list ","
    ;

argument_list
    : argument                              { $$ = build_arguments(reader, (ArgumentVec){0}, $1); }
    | argument_list "," argument            { $$ = build_arguments(reader, $1, $3); }
    | NAME ":=" LIST_BRACKET expressions "]"
        { $$ = build_list(reader, (ArgumentVec){0}, &$1, $4); }
    | argument_list "," NAME ":=" LIST_BRACKET expressions "]"
        { $$ = build_list(reader, $1, &$3, $6); }
    ;

// Before the arrow stands a name, or NOT and a name.
argument
    : expression                            { $$ = build_positional($1); }
    | OMITTED                               { $$ = (Argument){.place = $1.place}; }
    | type_prefix result_type
        { $$ = build_type_argument(reader, build_prefixed_type(reader, $1, $2)); }
    | NAME ":=" optional_expression         { $$ = build_input(reader, &$1, $3); }
    | NAME ":=" NESTED inner_list ")"
        { $$ = build_input(reader, &$1, build_nested_list(reader, &$3, $4)); }
    | expression "=>" optional_expression   { $$ = build_output(reader, $1, $3); }
    ;

optional_expression
    : %empty                                { $$ = NULL; }
    | expression
    ;

%%

const char *token_kind_text(int kind)
{
    return yysymbol_name((yysymbol_kind_t)kind);
}

static int yyreport_syntax_error(const yypcontext_t *context, Reader *reader)
{
    yysymbol_kind_t kinds[YYNTOKENS];
    bool expected[YYNTOKENS] = {false};
    int count = yypcontext_expected_tokens(context, kinds, YYNTOKENS);
    for (int i = 0; i < count; i++)
        expected[kinds[i]] = true;
    reader_recover(reader, expected);
    return 0;
}
