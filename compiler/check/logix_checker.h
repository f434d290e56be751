// What the files that check Logix logic share, and what the rest of check calls.
#ifndef PLCC_CHECK_LOGIX_CHECKER_H
#define PLCC_CHECK_LOGIX_CHECKER_H

#include "check/checker.h"
#include "check/logix_logic.h"

typedef struct LogixChecker {
    Project *project;
    bool stubs_unknown;
    const Unit *export;                      // NULL if it is all text
    Map signatures;                          // a name to its Signature
    const Instruction *operators[OPERATORS]; // the row of each
    Map tasks;                               // a name to its LogixTask
    Map blocks;                              // a Signature to the Block that lint knows it by
    Map modules;                             // a module's name to the tag that stands for it
    uint32_t module_count;
    CommandVec device_uses; // the first of each instruction
    Map presets;            // a Value that a rung has added to, to its tag
    Routine *routine;       // in hand
    const LogixPart *part;
    const char *part_title;
    bool has_begun;     // the routine has had an instruction or a statement
    bool met_subscript; // that is no constant
} LogixChecker;

#define ANY_TIME (ANY_DURATION | ONLY(TYPE_DT))

// logix_project.c
// Before any declaration is resolved.
void begin_project(Checker *ck, UnitVec units, bool stubs_unknown);
// Gives each block its routines.
void declare_project(Checker *ck);
// False if no export says what runs when.
bool schedule_project(Checker *ck);
// Once the programs are scheduled.
void list_programs(Checker *ck);
// NULL if there is none.
Block *program_named(Checker *ck, Label label);
// NULL unless the name is that of a status flag.
Expr *check_flag(Checker *ck, const Expr *name);
// An error, or with --stub-unknown a warning, that something cannot run. `cure` may be empty.
void report_stub(Checker *ck, Place place, const char *rule, const char *what, const char *cure);

// logix_signature.c
void index_signatures(Checker *ck);
// That for the language in hand, or else any of the name; or NULL.
const Signature *find_signature(Checker *ck, const Name *name);

// logix_formula.c
// A tag, a literal or an expression. A number has the type that it has on its own, until one of the
// functions below has settled it.
Expr *check_term(Checker *ck, Expr *expr);
Expr *check_tag(Checker *ck, Expr *expr, bool is_written);
Expr *settle_alone(Checker *ck, Expr *term);
// For a variable of that type; `what` names that.
Expr *settle_for(Checker *ck, Expr *term, const Type *type, const char *what);
// Returns the type that a row's formula works in. `dest` may be NULL.
const Type *settle_sources(Checker *ck, const Instruction *row, ExprVec sources, const Expr *dest);
LogixCopy make_copy(Checker *ck, Expr *target, Expr *term);
// Reports it unless it has failed already, and returns an expression that has.
Expr *report_misfit(Checker *ck, const Expr *term, const char *what, const char *wanted);

// logix_operand.c
// Adds it to the command's operands.
void check_operand(Checker *ck, Command *command, const OperandRule *rule, Expr *written);
// What is left to check once all have been.
void check_operands_together(Checker *ck, Command *command);
Expr *check_task_name(Checker *ck, const Command *command, const OperandRule *rule,
                      const Expr *written);
// NULL, with an error unless it is optional, if the tag has no such member.
Expr *member_of_tag(Checker *ck, Expr *tag, const Name *name, bool is_optional);

// logix_system.c
// The first three operands of GSV and SSV. An instance that is left empty is NULL.
Expr *check_class(Checker *ck, const Expr *written);
Expr *check_instance(Checker *ck, const Command *command, const OperandRule *rule, Expr *written);
Expr *check_attribute(Checker *ck, const Command *command, const Expr *written);

// logix_device.c
// Gives each module a tag, Name:Module.
void declare_modules(Checker *ck);
// That tag, for a module's own name, which a tag may have too. NULL if it is no such name.
Expr *module_tag(Checker *ck, const Expr *written);
void check_device_command(Checker *ck, Command *command, ExprVec more);
// Once all logic is checked.
void warn_of_devices(Checker *ck);

// logix_motion.c
// Those of a device's `...`. The tags among them become the command's sources.
void check_ignored_operands(Checker *ck, Command *command, ExprVec operands);

// logix_outline.c
void begin_outline(Checker *ck, Diagram *diagram);
// An element runs after those that were added before it.
const struct Solved *add_to_outline(Checker *ck, Element *element);
bool is_on_rail(const Element *element);
void outline_coil(Checker *ck, Element *element, const Command *coil);
// Gives it `as_call`, if it keeps state, holds tasks off, or tests for equality.
void outline_call(Checker *ck, Command *command);

// logix_preset.c
void check_shown(Checker *ck, const Expr *structure, const Name *member, Expr *written);

// logix_command.c
Command *new_command(Checker *ck, CommandKind kind, Place place);
// An instruction of a rung or of ST. NULL if it does nothing, as after a mistake.
Command *check_command(Checker *ck, const Expr *callee, ExprVec arguments);
// The Add-On Instruction, or else the instruction, that may stand here; both are NULL if none does.
const Signature *find_callee(Checker *ck, Label label, Block **add_on);
// The same from the members of its tag, which it returns.
Expr *formula_on_tag(Checker *ck, Command *command, Expr *written);
// Once it has an operand for each rule. False if one of those has failed.
bool finish_command(Checker *ck, Command *command, ExprVec more);
Command *check_instruction_use(Checker *ck, const Signature *signature, Place place,
                               ExprVec arguments);
void find_enables(Checker *ck, Command *command, Expr *tag);

// logix_call.c
Routine *check_routine_name(Checker *ck, const Expr *written);
// What JSR, FOR, SBR, RET and BRK need beyond their rules.
void check_flow_command(Checker *ck, Command *command, ExprVec more);
// Pairs the parameters of each call, and orders the routines.
void link_routines(Checker *ck, Block *block);

// logix_add_on.c
// NULL after a mistake.
Command *begin_add_on(Checker *ck, Block *block, Place place, Expr *instance);
void pass_in_out(Checker *ck, Command *command, Variable *parameter, Expr *written);
Command *check_add_on(Checker *ck, Block *block, Place place, ExprVec arguments);

// logix_routine.c
void declare_logic(Checker *ck, Block *block);
void check_logic(Checker *ck, Block *block);
// Opens the messages that follow with the rung or the sheet.
void enter_part(Checker *ck, const Element *element);

// logix_statement.c
// False if the usual rules are still to check it.
bool check_logix_statement(Checker *ck, Stmt *stmt);

// logix_sheet.c
void check_sheets(Checker *ck, const Diagram *diagram);

#endif
