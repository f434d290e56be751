// What the files of this folder share. Declarations are resolved when they are first needed, so
// their order never matters. A function that checks an expression returns what stands for it from
// then on; after a mistake that has TYPE_ERROR, which fits everywhere, so that there is no echo.
#ifndef PLCC_CHECK_CHECKER_H
#define PLCC_CHECK_CHECKER_H

#include "check/fold.h"
#include "check/model.h"

// A type or a block, by name.
typedef struct {
    Label label;
    const TypeDecl *declaration;
    Block *block;
    const Type *type;
    Context context;
    Progress progress;
} Declared;

// An enumeration that has a value of some name. One that a TYPE declares may be unresolved.
typedef struct Meaning {
    Declared *declared;
    const Type *type;
    struct Meaning *next;
} Meaning;

// The names of the program, or those that one test file adds.
typedef struct Scope {
    struct Scope *outer;
    uint32_t test_file;
    Map declared;    // to a Declared
    Map globals;     // to a VariableVec, since each list or resource may use a name once
    Map groups;      // the names of those lists, resources and configurations
    Map enumerators; // to a Meaning
    Vec(Declared *) declared_list;
    VariableVec global_list;
    Vec(const Name *) enumerator_list;
} Scope;

// A variable that is passed by reference.
typedef struct {
    Variable *parameter;
    Expr *argument;
    bool is_copied_back;
} Reference;

// A variable whose instances FB_init starts, and its initial value.
typedef struct {
    Variable *variable;
    Value *value;
} Started;

// The labels of one list of statements.
typedef struct Labels {
    Map by_name;
    const struct Labels *outer;
} Labels;

typedef struct Loop {
    const Variable *control; // of a FOR
    Place place;
    const struct Loop *outer;
} Loop;

typedef struct {
    Arena *arena;
    Names *names;
    Diagnostics *diag;
    const Dialect *target; // the program's
    Program *program;
    Scope *scope; // the program's own
    Context context;
    const Dialect *dialect; // of the code in hand: a test file is IEC whatever the target
    Language language;
    const Loop *loop;
    bool library;
    bool damaged;  // a declaration was lost, so an unknown name may be an echo
    bool sees_all; // every member can be read and written, as from a test
    Vec(struct Mock *) mocks;
    const Unit *mocking_unit; // the one test file that has them
    uint32_t depth;           // of the declarations being resolved
    uint32_t truncations;     // how many calls of TRUNC have been given a type
    const Type *wanted;       // tells which enumeration a bare value means
    const Expr *beside;       // the untyped literal that a bare address is used with

    Map rows[2];            // name to its Instruction's Row
    Map made;               // name to every Block that stands for a row of that name
    Map instructions[2][3]; // name to the Block that stands for it
    Map addresses;          // text of an address to the variable that stands for it
    Map instances;          // InstanceDecl to its variable
    Map resolved;           // VarDecl to its first variable, whose type the others share
    Map string_types[2];
    const Type *tag_string;
    const Type *step_flags; // the structure of a step's X and T
    Vec(Reference) references;
    Variable *continuation;         // where all blocks share one
    Vec(const Location *) retained; // the points of retentive coils
    VariableVec configured;         // those with an incomplete address

    Map chart_parts;                // a Body that is written in a chart to the Sequence of that
    const struct Sequence *charted; // the chart that the body in hand is, or is written in

    const Labels *labels;
    const Expr *assignee;        // the whole left side of the assignment in hand
    bool rebinds;                // which is a REF=
    const Variable *initialised; // whose initial value is in hand
    Map namespaces, libraries;
    Map standard_enos; // an instance of a standard block to the variable that keeps its ENO
    Vec(Call *) standard_calls;
    BlockVec system_blocks; // those that are called
    Vec(const Type *) pointers, pointed_to;
    ExprVec reached; // the paths that a pointer is made to
    VariableVec aliases;
    BlockVec called_virtually;
    ExprVec eno_takers; // the instances of unknown class whose ENO is taken
    Vec(Started) started;
    uint32_t stored_constants;
    struct LogixChecker *logix; // NULL unless the target has routines
} Checker;

static inline const ProducerRules *producer_of(const Checker *ck)
{
    return &producers[ck->context.unit ? ck->context.unit->producer : PRODUCER_OTHER];
}

// scope.c
void set_context(Checker *ck, Context context);
void declare_unit(Checker *ck, const Unit *unit, Scope *scope);
void declare_globals(Checker *ck, const Section *section, const Name *group);
void declare_global(Checker *ck, Variable *global);
void declare_group(Checker *ck, const Name *name);
void declare_enumerators(Checker *ck, const TypeSpec *spec, Declared *declared, const Type *type);

Variable *find_local(Checker *ck, const Name *name);
// With no group, an ambiguous name is reported at `place`.
Variable *find_global(Checker *ck, const Name *group, const Name *name, Place place);
// Of globals that share a name, that of the one resource that runs the program in hand; or NULL.
Variable *global_of_resource(Checker *ck, const Name *name);
bool is_group(Checker *ck, const Name *name);
typedef enum { SEEK_VALUE, SEEK_TYPE, SEEK_CALLEE } Seek;
void report_undeclared(Checker *ck, Label label, Seek seek);
void report_no_member(Checker *ck, Label label, const Type *type);
void report_duplicate(Checker *ck, Label label, Place first);

// Work on a declaration in its own context, from wherever it is first needed.
typedef struct {
    Context context;
    const Loop *loop;
    const Type *wanted;
    const char *message_context;
    Language language;
    bool sees_all;
    const Variable *initialised;
} Suspended;
Suspended enter_context(Checker *ck, Context context);
void leave_context(Checker *ck, Suspended suspended);
// False, with an error, if the declaration needs itself or the chain of them is too long.
bool may_resolve(Checker *ck, Progress progress, Label label);

// namespace.c
const Name *joined_name(Checker *ck, const Name *outer, const char *inner);
const Name *current_namespace(const Checker *ck);
// The full name of something that is declared here.
const Name *name_in_namespace(Checker *ck, const Name *name);
Declared *find_declared(Checker *ck, const Name *name);
// Logix keeps the names of programs apart, as \Name.
const Name *program_name(Checker *ck, const Name *name);
Declared *find_by_full_name(Checker *ck, const Name *name);
void check_unambiguous(Checker *ck, Label label);
void check_used_namespaces(Checker *ck);
// Turns an unchecked `Metric.Parts` into one name.
void flatten_namespaces(Checker *ck, Expr *expr);
bool is_namespace(Checker *ck, const Name *name);

// library.c
// The name of a type or a block, or what it means if it starts with that of a library.
const Name *without_library(Checker *ck, Label label);
// The same for an unchecked `Library.Name`. A name that a local one would hide gets a dot before
// it.
void drop_library(Checker *ck, Expr *expr);
const Name *outermost_name(Checker *ck, const Name *name); // takes that dot off

// system.c
// ANY and its kin; NULL for any other name.
const Type *generic_type(Checker *ck, Label label);
// The class, address and size of a variable; NULL if it is not of a kind that the type takes.
Expr *describe_variable(Checker *ck, Expr *value, const Type *generic);
Expr *make_new(Checker *ck, const Type *type, ArgumentVec arguments, Expr *count, Place place);
Expr *make_delete(Checker *ck, Expr *pointer);
BlockDecl *naming_function(Checker *ck, const TypeDecl *type);
// The text of an enumerated value whose type has such a function; any other value as it is.
Expr *name_of_value(Checker *ck, Expr *value);

// standard_eno.c
Expr *standard_eno(Checker *ck, const Expr *instance, Place place);
void keep_standard_enos(Checker *ck);

// constant_value.c
// A literal, if the checked expression can be worked out now; else the expression.
Expr *constant_value(Checker *ck, Expr *expr);
// What a simple part of a constant, or of any variable that lasts, starts as; or NULL.
Expr *initial_value_of(Checker *ck, const Expr *path, bool takes_variables);

// structure.c
const Type *resolve_struct(Checker *ck, const TypeSpec *spec, const Name *name);
const Type *counted_string(Checker *ck, uint32_t capacity);

// pointer.c
// False, with an error, in a dialect that has none.
bool may_point(Checker *ck, Place place, const char *what);
const Type *pointer_to(Checker *ck, Pointing pointing, const Type *target);
const Type *resolve_pointer(Checker *ck, const TypeSpec *spec);
const Type *pointer_target(Checker *ck, const Type *pointer);
Expr *check_pointee(Checker *ck, Expr *expr);
Expr *make_pointee(Checker *ck, Expr *pointer, Expr *index, Place place);
Expr *make_address(Checker *ck, Expr *path, Pointing pointing);
Expr *make_character(Checker *ck, Expr *text, Expr *index, Place place);
// What a reference points to; anything else as it is.
Expr *follow_reference(Checker *ck, Expr *expr);
// Likewise for an interface.
Expr *object_of(Checker *ck, Expr *expr);
// The reference that was followed, or NULL.
Expr *reference_itself(const Expr *expr);
// NULL if the value does not fit.
Expr *coerce_pointer(Checker *ck, Expr *value, const Type *type);
// The value of `target ?= value`.
Expr *make_attempt(Checker *ck, Expr *value, const Expr *target);

// inquiry.c
Expr *check_special(Checker *ck, const Call *call);
Expr *make_size(Checker *ck, const Type *type, Place place);

// residence.c
Variable *whole_image(Checker *ck);
void keep_in_image(Checker *ck, Expr *path);
void settle_residence(Checker *ck);

// alias.c
void resolve_alias(Checker *ck, Variable *alias);
void make_bit_member(Checker *ck, Variable *member, Variable *host, uint32_t bit);
void resolve_bit_member(Checker *ck, Variable *member, const Members *members);
// `owner` is NULL unless the alias is named as a member.
Expr *use_alias(Checker *ck, const Variable *alias, Expr *owner, Place place);
void place_aliases(Checker *ck);

// family.c
void link_families(Checker *ck, const Scope *scope);
void check_family(Checker *ck, const Block *block);
Block *find_method(const Block *block, const Name *name, Accessor accessor);
// Of a method, or of a body, that is called for instances of any heir.
void find_overrides(Checker *ck, Block *called);
// Whether the value is an instance that may be of a block which extends that of its type.
bool is_of_unknown_class(const Checker *ck, const Expr *value);
void note_eno_taken(Checker *ck, Expr *instance);
void check_enos_taken(Checker *ck);

// method.c
void declare_methods(Checker *ck, Block *owner);
// The block whose instance the code in hand runs on, or NULL.
Block *current_object(const Checker *ck);
Expr *own_instance(Checker *ck, Place place);
// NULL unless the name is THIS or SUPER.
Expr *check_self(Checker *ck, const Expr *name);
bool may_access(Checker *ck, AccessRight access, const Block *owner, Label label);
void choose_dispatch(Checker *ck, Call *call);
Call *call_of_method(Checker *ck, Expr *instance, Block *method, Place place);
// The call of an accessor; NULL if the instance has no such property.
Expr *check_property(Checker *ck, Expr *instance, Expr *use, const Name *name);
Expr *use_kept_in_out(Checker *ck, Variable *in_out, Place place);

// start.c
bool method_starts_instance(const Block *method);
void note_instance(Checker *ck, Variable *variable);
void check_starts(Checker *ck);
const Value *start_of_new(Checker *ck, const Type *type, ArgumentVec arguments, Place place);

// assignment.c
void check_assignment(Checker *ck, Stmt *stmt);
Expr *check_inner_assignment(Checker *ck, Expr *expr);
Expr *make_assignment(Checker *ck, Expr *target, Expr *value);

// resolve.c
const Type *vendor_type(const Name *name);
const Type *within_limit(Checker *ck, const Type *type, Place place);
const Type *resolve_spec(Checker *ck, const TypeSpec *spec, const Name *name);
const Type *resolve_declared(Checker *ck, Declared *declared, Place use);
const Type *string_type(Checker *ck, TypeKind kind, uint32_t capacity);

// initial.c
const Value *check_initial(Checker *ck, const Initial *initial, const Type *type);

// declaration.c
Block *declare_block(Checker *ck, BlockDecl *declaration, const Name *name, Block *owner);
// A variable for each name, or one for the address if there is none.
VariableVec declare_variables(Checker *ck, const VarDecl *declaration, const Section *section);
bool is_parameter_section(SectionKind kind);
void add_member(Checker *ck, Members *members, Variable *member);
Variable *block_eno(Checker *ck, Block *block);
bool names_eno(const Checker *ck, const Name *name);
// State that outlives a call, where the block has any.
Variable *hidden_variable(Checker *ck, Block *block, const char *role, const Type *type);

// variable.c
const Type *resolve_variable(Checker *ck, Variable *variable, Place use);
bool resolve_block(Checker *ck, Block *block, Place use);
void check_externals(Checker *ck, Block *block);

// address.c
Location *locate(Checker *ck, const Address *address, const Type *type);
void declare_address(Checker *ck, Variable *variable);
Variable *address_variable(Checker *ck, const Address *address);
void lay_out_image(Checker *ck);

// area.c
void declare_areas(Checker *ck);
MemoryArea *memory_area(Checker *ck, const Area *rules);
MemoryArea *local_area(Checker *ck, Block *block);
Location *locate_in_area(Checker *ck, const Address *address, const Type *type);
// Makes sure that the area reaches `bits` on from the location's start; false after an error.
bool use_area(Checker *ck, const Location *location, uint64_t bits, Place place);
Variable *area_words(Checker *ck, MemoryArea *area);
// Moves a symbolic variable to an area, where a BOOL has a transition bit; false if there is none.
bool give_address(Checker *ck, Variable *variable);
void lay_out_areas(Checker *ck);

// area_reference.c
// Whether an unchecked expression takes its type from its use.
bool is_bare_reference(const Expr *expr);
Expr *check_area_address(Checker *ck, const Address *address, Place place);
Expr *check_indirect(Checker *ck, Expr *expr);
// #FST_SCN, #FST_EXE, #This.
Expr *check_nickname(Checker *ck, Expr *expr);
// The same without its #; NULL if it is none.
Expr *check_bare_nickname(Checker *ck, Expr *expr);
// The data at a path's address as `type`, if the path has a fixed address in an area; else NULL.
Expr *view_as(Checker *ck, const Expr *path, const Type *type);
// The same, so many points or words on from a location.
Expr *view_from(Checker *ck, const Location *location, uint32_t skipped, const Type *type,
                Place place);
// A variable whose transition bit is used; it fails if it cannot have one.
Expr *check_sensed(Checker *ck, Expr *path, const char *instruction);
// An I/O address or a module, as the operand POINT.
Expr *check_point(Checker *ck, Expr *written);

// flavour.c
void check_block_kind(Checker *ck, const Block *block);
// Decides how a parameter whose type is known is passed.
void choose_passing(Checker *ck, Variable *parameter);
void choose_retention(Checker *ck, Variable *variable);
// What a transition contact or coil remembers belongs to it, and not to an instance of its block.
Variable *shared_edge_memory(Checker *ck, Block *block);
Variable *block_first_run(Checker *ck, Block *block);
Variable *block_elapsed(Checker *ck, Block *block);
Variable *inherited_words(Checker *ck, Block *block, uint32_t count);
// Gives each caller what the parameterized blocks that it calls inherit.
void hand_down(Checker *ck);

// power.c
Expr *check_power_instruction(Checker *ck, Expr *expr);
// Whether data with elements of one type can be read as the other.
bool data_stands_for(const Type *given, const Type *wanted);
// An operand that must have room for `count` of `type`.
Expr *check_data(Checker *ck, const Call *call, const Binding *operand, const Type *type,
                 uint64_t count);
// A POINT, a TASK or a BLOCK.
Expr *check_named_operand(Checker *ck, OperandKind kind, Expr *written);

// builtin.c
// What is left to check when the operands of a fixed type have been.
void check_builtin(Checker *ck, Expr *expr);

// hardware.c
const HardwareSetting *setting_named(const Hardware *hardware, const char *name);
void check_hardware(Checker *ck, const ConfigurationDecl *configuration);
const Hardware *module_named(Checker *ck, const Expr *expr);
// NULL after an error.
const Location *check_io_address(Checker *ck, Expr *written, const char *what);

// interrupt.c
void check_interrupts(Checker *ck, const ConfigurationDecl *configuration);
void schedule_main(Checker *ck, Place otherwise);

// expr.c
Expr *check_expr(Checker *ck, Expr *expr);
// The same, where a value of type `wanted` is hoped for; it is never a call with no result.
Expr *check_value(Checker *ck, Expr *expr, const Type *wanted);
// The same, for a variable that is going to be written.
Expr *check_target(Checker *ck, Expr *expr);
Expr *check_target_for(Checker *ck, Expr *expr, const Type *wanted);
// Checks `expr`, or with `as_target` a variable to write, for use with a checked value.
Expr *check_beside(Checker *ck, Expr *expr, const Expr *other, bool as_target);
// Whether it is best checked after the other operand.
bool needs_other_operand(Checker *ck, const Expr *expr);
Expr *check_bit(Checker *ck, Expr *expr, bool as_target);
void note_written(Checker *ck, const Expr *path);
Expr *failed_expr(Checker *ck, Place place);
Expr *literal_expr(Checker *ck, Place place, const Type *type, Constant value);
Expr *variable_expr(Checker *ck, Place place, Variable *variable);
// False after an error.
bool check_integer_constant(Checker *ck, Expr *expr, const char *what, Constant *value);
// "'Level'", or "the value" when it is no plain path.
const char *expr_title(Checker *ck, const Expr *expr);

// name.c
Expr *check_name(Checker *ck, Expr *expr, bool as_target);
// Its base has been checked, unless that names a group or an enumeration.
Expr *check_member(Checker *ck, Expr *expr, bool as_target);
Expr *check_enumerator(Checker *ck, Expr *expr);
// Whether it is a bare name that several enumerations have.
bool is_ambiguous_enumerator(Checker *ck, const Expr *expr);
// The list, resource or configuration that an unchecked expression names, or NULL.
const Name *group_named(Checker *ck, const Expr *expr);
Declared *enumeration_named(Checker *ck, const Expr *expr);
// The one instance of a program; NULL, with an error, if it has several.
Variable *sole_instance(Checker *ck, Block *program, Place use);

// coerce.c
// Makes a checked value fit `type`; `what` names the taker, as in "'Count'".
Expr *coerce(Checker *ck, Expr *value, const Type *type, const char *what);
// The same for the value of `target`, which is named only if there is something to report.
Expr *coerce_to_target(Checker *ck, Expr *value, const Expr *target);
Expr *check_as(Checker *ck, Expr *expr, const Type *type, const char *what);
const Type *default_type(const Expr *value);
// Gives an untyped value `type`, or with NULL the type that it has when nothing asks for one.
Expr *settle(Checker *ck, Expr *value, const Type *type);
// The type that values of `type` and the checked `value` both widen to; NULL if there is none.
const Type *common_type(const Type *type, const Expr *value);
// The same for several values, some of which may be untyped.
const Type *common_type_of(Expr *const *values, uint32_t count);

// operation.c
Expr *check_operation(Checker *ck, Expr *expr);
// Of checked operands.
Expr *make_operation(Checker *ck, Place place, Operator op, Expr *left, Expr *right);

// conversion.c
typedef struct {
    TypeKind from, to; // `from` is TYPE_VOID when any will do
    bool truncates, from_bcd, to_bcd;
} Conversion;
// Describes the conversion that a name asks for; false if it is none.
bool conversion_named(const char *capitals, Conversion *conversion);
Expr *make_conversion(Checker *ck, Place place, Conversion conversion, Expr *operand);
// `value` as it is when it has been stored in a variable of `type`.
Expr *make_cut(Checker *ck, Expr *value, const Type *type);
void print_conversions(Text *out, const char *languages);

// signature.c
// Moves along a row's text, if `mark` comes next.
bool take_mark(const char **at, const char *mark);
void index_instructions(Checker *ck);
// The block that stands for an instruction, or NULL.
Block *find_instruction(Checker *ck, const Name *name);
void suggest_instructions(Checker *ck, Suggestion *suggestion, bool blocks_only);
// The input at `position`, from 0, of a function or instruction; NULL if it has too few.
Variable *input_at(Checker *ck, Block *block, uint32_t position);
Variable *parameter_named(Checker *ck, Block *block, const Name *name);

// call.c
// What is called, with no arguments bound yet; NULL after an error.
Call *resolve_callee(Checker *ck, Expr *callee);
// The callee may have been resolved already.
Expr *check_call(Checker *ck, Expr *expr);

// Checks the arguments of a call that cannot be made, for their own mistakes.
void check_stray_arguments(Checker *ck, ArgumentVec arguments);

// binding.c
// Pairs each argument with its parameter, unchecked. False after an error.
bool bind_arguments(Checker *ck, Call *call, ArgumentVec arguments, Place place);

// instruction.c
const char *operand_title(Checker *ck, const Call *call, const Binding *operand);
// Checks the operands that have no fixed type, each knowing the type of the others. False after an
// error.
bool check_operands(Checker *ck, Call *call);
// Works out the variant and the result of an instruction whose arguments are bound.
Expr *check_instruction(Checker *ck, Expr *expr);
Expr *settle_instruction(Checker *ck, Expr *expr, const Type *type);

// mock.c
void find_mocks(Checker *ck, UnitVec units);
// Whether a mock takes the place of this block or type of the program.
bool is_mocked(Checker *ck, const BlockDecl *real, const Name *name);
bool is_mocked_type(const Checker *ck, const Name *name);
Block *declare_mock(Checker *ck, BlockDecl *declaration);
void check_mocks_used(Checker *ck);

// test.c
// Before its body is checked: the paths in `from` that `test` keeps a history of.
void note_watched(Checker *ck, Block *test, const Block *from);
Expr *check_intrinsic(Checker *ck, Expr *expr);

// stmt.c
void check_statements(Checker *ck, StmtVec statements);

// ladder_text.c
// Turns each instruction that is a contact, a coil, a jump or a label into that element.
void classify_ladder_text(Checker *ck, Diagram *diagram);

// coil.c
// Takes the points that a retentive coil drives off the list of those that are cleared.
void settle_coils(Checker *ck);

// diagram.c
void check_diagram(Checker *ck, Diagram *diagram);

// configuration.c
void declare_configuration(Checker *ck, const ConfigurationDecl *configuration);
void declare_instances(Checker *ck, const ConfigurationDecl *configuration);
// A call of a program instance from outside every block.
Expr *check_instance_call(Checker *ck, Variable *instance, ArgumentVec arguments);
// An instance of each program that has none.
void imply_instances(Checker *ck, Scope *scope);
// The calls of the programs of a scope that no configuration orders.
ExprVec schedule_by_name(Checker *ck, const Scope *scope);
void check_configuration(Checker *ck, const ConfigurationDecl *configuration);

// paths.c
void check_paths(Checker *ck, PathDeclVec paths);
// Each instance of a variable that VAR_CONFIG places needs an address of its own.
void check_all_placed(Checker *ck);

// effects.c
// What follows from all calls together: recursion, purity, and what references point to.
void analyse_calls(Checker *ck);
// True if some parameter has learnt something.
bool analyse_references(Checker *ck);
void check_layouts(Checker *ck);

#endif
