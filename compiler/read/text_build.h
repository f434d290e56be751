// The constructors that the grammar's actions call. One that takes a node and returns one adds to
// that node. None fails: a mistake is reported, and leaves an error node or a `damaged` flag.
#ifndef PLCC_READ_TEXT_BUILD_H
#define PLCC_READ_TEXT_BUILD_H

#include "read/text_lexer.h"
#include "syntax/list.h"

typedef struct Reader Reader;

typedef struct {
    Operator op;
    Place place;
} OperatorToken;

// What a section or a STRUCT holds.
typedef struct {
    VarDeclVec list;
    bool damaged;
} Declarations;

// The words between a block's keyword and its name.
typedef struct {
    AccessRight access;
    bool is_abstract, is_final, overrides;
} Traits;

// A step or a transition. Its node is NULL if that was lost.
typedef struct {
    ChartNode *node;
    ChartCondition *condition; // of a transition that is written as a list
} ChartPart;

// text_literal.c
Expr *build_number(Reader *reader, const Token *token);
Expr *build_string(Reader *reader, const Token *token);
Expr *build_prefixed(Reader *reader, const Token *token);
Expr *build_bool(Reader *reader, const Token *token, bool value);
const char *build_title(Reader *reader, const Token *token);

// text_address.c
Address *build_address(Reader *reader, const Token *token); // NULL after an error

// text_expr.c
Label build_label(Reader *reader, const Token *name);
Label build_qualified(Reader *reader, Label qualifier, const Token *name); // no name if too long
LabelVec build_labels(Reader *reader, LabelVec list, Label label);
Place first_place(const Expr *expr); // of its first token
Expr *build_lost_expr(Reader *reader);
Expr *build_name(Reader *reader, const Token *name);
Expr *build_address_expr(Reader *reader, const Token *token);
Expr *build_indirect(Reader *reader, const Token *sign, Expr *pointer);
Expr *build_member(Reader *reader, Expr *base, const Token *name);
Expr *build_bit(Reader *reader, Expr *base, const Token *number);
Expr *build_indexed_bit(Reader *reader, Expr *base, const Token *bracket, Expr *index);
Expr *build_part(Reader *reader, Expr *base, const Token *part);
Expr *build_pointee(Reader *reader, Expr *pointer);
Expr *build_inner_assignment(Reader *reader, Expr *target, const Token *sign, Expr *value);
Expr *build_index(Reader *reader, Expr *base, ExprVec subscripts);
Expr *build_call(Reader *reader, Expr *callee, ArgumentVec arguments);
Expr *build_parentheses(Expr *expr);
Expr *build_prefix(Reader *reader, Expr *pending, OperatorToken token);
Expr *build_infix(Reader *reader, Expr *pending, Expr *operand, OperatorToken token);
Expr *build_chain_end(Reader *reader, Expr *pending, Expr *operand);
Argument build_positional(Expr *value);
Argument build_type_argument(Reader *reader, const TypeSpec *spec);
Argument build_input(Reader *reader, const Token *name, Expr *value);
Argument build_output(Reader *reader, Expr *parameter, Expr *target);
ArgumentVec build_arguments(Reader *reader, ArgumentVec list, Argument argument);
ArgumentVec build_list(Reader *reader, ArgumentVec list, const Token *name, ExprVec items);
ExprVec build_exprs(Reader *reader, ExprVec list, Expr *expr);
RangeVec build_ranges(Reader *reader, RangeVec list, Range range);

// text_stmt.c. An empty statement is NULL.
StmtVec build_statements(Reader *reader, StmtVec list, Stmt *stmt);
Stmt *build_statement(Reader *reader, StmtKind kind, const Token *keyword);
Stmt *build_assignment(Reader *reader, Expr *target, AssignMode mode, Expr *value);
Stmt *build_latch(Reader *reader, Expr *target, const Token *sign, bool state);
Stmt *build_latched(Reader *reader, StmtVec latches, Expr *condition);
Stmt *build_jump(Reader *reader, StmtKind kind, const Token *first, const Token *name);
Stmt *build_call_statement(Reader *reader, Expr *call);
Stmt *build_bare_statement(Reader *reader, Expr *variable);
Stmt *build_if(Reader *reader, const Token *keyword, Expr *condition, StmtVec body);
Stmt *build_if_arm(Reader *reader, Stmt *stmt, Expr *condition, StmtVec body);
Stmt *build_if_end(Stmt *stmt, StmtVec otherwise);
Stmt *build_case(Reader *reader, const Token *keyword, Expr *selector);
Stmt *build_case_arm(Reader *reader, Stmt *stmt, RangeVec labels);
Stmt *build_case_statement(Reader *reader, Stmt *stmt, Stmt *inner);
Stmt *build_lost_in_case(Reader *reader, Stmt *stmt);
Stmt *build_case_end(Stmt *stmt, StmtVec otherwise);
Stmt *build_for(Reader *reader, const Token *keyword, Expr *variable, Expr *first, Expr *last,
                Expr *step);
Stmt *build_lost_for(Reader *reader, const Token *keyword);
Stmt *build_for_end(Stmt *stmt, StmtVec body);
Stmt *build_loop(Reader *reader, const Token *keyword, Expr *condition, StmtVec body);

// text_type.c
TypeSpec *build_lost_type(Reader *reader);
TypeSpec *build_named_type(Reader *reader, Label name);
TypeSpec *build_sized(TypeSpec *named, Expr *length);
TypeSpec *build_subrange(Reader *reader, TypeSpec *named, Range range);
TypeSpec *build_array_head(Reader *reader, const Token *keyword, RangeVec ranges);
TypeSpec *build_pointer_head(Reader *reader, const Token *keyword);
TypeSpec *build_prefixed_type(Reader *reader, TypeSpec *head, TypeSpec *base);
TypeSpec *copy_result_type(Reader *reader, const TypeSpec *spec);
TypeSpec *build_struct(Reader *reader, const Token *keyword, const Name *base,
                       Declarations members);
TypeSpec *build_enumerators(Reader *reader, TypeSpec *list, EnumeratorDecl enumerator);
TypeSpec *build_enum(const Token *parenthesis, TypeSpec *list, TypeSpec *base);
TypeSpec *build_based_enum(Reader *reader, TypeSpec *base, TypeSpec *list);
Initial *build_initial_value(Reader *reader, Expr *value);
Initial *build_initial(Reader *reader, InitialKind kind, const Token *bracket, InitialItem first);
Initial *build_initial_item(Reader *reader, Initial *initial, InitialItem item);
Initial *build_bare_list(Reader *reader, InitialItem first);
TypeDecl *build_type_head(Reader *reader, const Token *name, Label base);
void build_type_declaration(Reader *reader, TypeDecl *decl, TypeSpec *type, Initial *initial);
void build_lost_type_declaration(Reader *reader, TypeDecl *decl);

// text_decl.c
VarDecl *build_names(Reader *reader, VarDecl *decl, const Token *name);
VarDecl *build_located(Reader *reader, VarDecl *decl, const Token *at, Address *address);
VarDecl *build_declaration(Reader *reader, VarDecl *decl, TypeSpec *type, ArgumentVec arguments,
                           Edge edge, Initial *initial);
Declarations build_declarations(Reader *reader, Declarations list, VarDecl *decl); // NULL: lost
Declarations build_untyped(Reader *reader, Declarations list, VarDecl *decl);
Section *build_section(Reader *reader, const Token *keyword);
Section *build_qualifier(Reader *reader, Section *section, const Token *word);
Section *build_passing(Reader *reader, Section *section, const Token *word);
Section *build_section_end(Reader *reader, Section *section, Declarations declarations);
void build_unit_globals(Reader *reader, Section *section);
void build_lost_global(Reader *reader);

// text_block.c. A name or a title that was lost is NULL.
const Scoping *build_namespace(Reader *reader, Label name);
void build_using(Reader *reader, const Scoping **scoping, LabelVec names);
void build_mock(Reader *reader, const Token *keyword);
Traits build_trait(Reader *reader, Traits traits, const Token *word);
BlockDecl *build_block(Reader *reader, const Token *keyword, Traits traits, const Token *name,
                       TypeSpec *result);
BlockDecl *build_accessor(Reader *reader, const Token *keyword, Traits traits);
BlockDecl *build_test(Reader *reader, const Token *keyword, const Token *title);
BlockDecl *build_setup(Reader *reader, const Token *keyword);
void build_block_end(Reader *reader, const BlockDecl *block);
BlockDecl *build_ancestors(Reader *reader, BlockDecl *block, const Token *keyword, LabelVec names);
bool takes_members(const BlockDecl *block);

// text_body.c
BlockDecl *build_lost_in_block(Reader *reader, BlockDecl *block);
BlockDecl *build_block_section(Reader *reader, BlockDecl *block, Section *section);
BlockDecl *build_block_paths(Reader *reader, BlockDecl *block, const Token *keyword,
                             PathDeclVec paths);
BlockDecl *build_block_statement(Reader *reader, BlockDecl *block, Stmt *stmt);
BlockDecl *build_block_ladder(Reader *reader, BlockDecl *block, const Token *keyword,
                              Diagram *diagram);
BlockDecl *build_action(Reader *reader, BlockDecl *block, ActionDecl action);
void build_later_action(Reader *reader, ActionDecl action);
BlockDecl *build_block_list(Reader *reader, BlockDecl *block, InstructionList *list);
BlockDecl *build_block_chart(Reader *reader, BlockDecl *block, ChartPart part);
Body build_body_list(Reader *reader, Body body, InstructionList *list);
Body build_body_chart(Reader *reader, Body body, ChartPart part);
Body build_body_statement(Reader *reader, Body body, Stmt *stmt);
Body build_body_ladder(Reader *reader, Body body, const Token *keyword, Diagram *diagram);

// text_configuration.c. A name that was lost is NULL.
ConfigurationDecl *build_configuration(Reader *reader, const Token *name);
ConfigurationDecl *build_configuration_globals(Reader *reader, ConfigurationDecl *configuration,
                                               Section *section);
ConfigurationDecl *build_configuration_paths(Reader *reader, ConfigurationDecl *configuration,
                                             PathDeclVec paths);
ResourceDecl *build_own_resource(Reader *reader, ConfigurationDecl *configuration);
ResourceDecl *build_resource(Reader *reader, const Token *name);
ResourceDecl *build_resource_globals(Reader *reader, ResourceDecl *resource, Section *section);
ConfigurationDecl *build_resource_end(Reader *reader, ConfigurationDecl *configuration,
                                      ResourceDecl *resource);
TaskDecl build_task(Reader *reader, const Token *name, ArgumentVec settings);
void build_task_in(Reader *reader, ResourceDecl *resource, TaskDecl task);
HardwareDecl build_hardware_head(Reader *reader, const Token *keyword, Expr *name);
void build_hardware(Reader *reader, HardwareDecl hardware, ArgumentVec settings);
InstanceDecl build_instance(Reader *reader, Retention retention, const Token *name, Label task,
                            const Token *type, ArgumentVec arguments);
void build_instance_in(Reader *reader, ResourceDecl *resource, InstanceDecl instance);
PathDeclVec build_access_path(Reader *reader, PathDeclVec list, const Token *alias, Expr *path,
                              TypeSpec *type, bool writable);
PathDeclVec build_config_path(Reader *reader, PathDeclVec list, Expr *path, Address *address,
                              TypeSpec *type, Initial *initial);

// text_chart.c
ChartPart build_step(Reader *reader, const Token *keyword, const Token *name, StmtVec associations);
ChartNode *build_transition_start(Reader *reader, const Token *keyword, ArgumentVec settings);
ChartNode *build_transition_head(ChartNode *node, LabelVec sources, LabelVec targets);
ChartPart build_transition(ChartNode *node, Expr *condition);
ChartPart build_list_transition(Reader *reader, ChartNode *node, InstructionList *list);

// text_list.c
ListItem build_item(Reader *reader, ListItemKind kind, const Token *word,
                    const ArgumentVec *operands);
ListItem build_deferred(Reader *reader, const Token *word, Expr *first, InstructionList *inner);
Expr *build_nested_list(Reader *reader, const Token *parenthesis, InstructionList *list);
InstructionList *build_list_item(Reader *reader, InstructionList *list, ListItem item);
InstructionList *build_lost_in_list(InstructionList *list);

// text_ladder.c
Diagram *build_ladder(Reader *reader);
void build_instruction(Reader *reader, Expr *call);
void build_branch(Reader *reader, const Token *bracket);
void build_leg_end(Reader *reader);
void build_branch_end(Reader *reader, const Token *bracket);
void build_rung_end(Reader *reader, const Token *semicolon); // NULL after a syntax error

#endif
