// What the files of this folder share. Lowering an expression adds the statements that it needs,
// checks and calls, to the current list, and returns a pure expression for the rest. Operands are
// worked out from left to right: one that a later call could change is kept in a temporary.
#ifndef PLCC_LOWER_LOWERING_H
#define PLCC_LOWER_LOWERING_H

#include "check/fold.h"
#include "ir/build.h"

#include <setjmp.h>

typedef struct LoopLabels {
    uint32_t exit, next; // 0 until something jumps there
    bool in_switch;
    bool is_left_early;
    struct LoopLabels *outer;
} LoopLabels;

// What a call keeps in the image; see memory.c.
typedef struct {
    Variable *start;
    uint64_t size;
    VariableVec outputs; // that are worked out there, and handed over at the end
} Frame;

// The routine that is being built.
typedef struct {
    IrRoutine *routine;
    IrList *list;
    uint32_t line;
    uint32_t end_label;
    uint32_t effects; // counts the statements that may have changed a variable
    uint32_t gotos;   // counts the jumps
    uint32_t work;    // not yet charged to the watchdog
    uint64_t frame_bytes;
    LoopLabels *loop;
    const Dialect *dialect; // a test file is IEC whatever the program
    IrExpr *sound;          // see attempt.c
    Frame frame;
    Map places; // a variable to the place that stands for it
    Map labels; // a STMT_LABEL to its number
    IrExpr *self;
    IrOrigin *origin;
    uint32_t uses_given;             // to statements
    bool resumes;                    // a fault routine may clear what a check finds
    IrExpr *reports;                 // unless it is NULL or TRUE, a failed check is no fault
    const struct Scanning *scanning; // of a Logix routine
} Building;

typedef struct {
    Arena *arena;
    Names *names;
    Diagnostics *diag;
    const Dialect *target;
    const Program *program;
    IrProgram *ir;
    IrModule *module;
    Building at;
    Map routines; // a Block, an Action, or the origin of a Type to initialise, to its routine
    Map known;    // a variable to the temporary that has its value for now
    bool covers;  // the logic counts what runs
    uint32_t outside_sources;
    uint64_t steps_left;
    Place latest;      // what is being lowered
    jmp_buf overgrown; // where lowering ends if no step is left
    IrExpr *recent_members[1024];
    struct {
        Variable *top, *end;
        uint64_t size, slack;
        bool recurse;
    } frames;
} Lowering;

// A point in the current list.
typedef struct {
    IrList *list;
    uint32_t position, effects;
} Mark;

// routine.c
IrRoutine *new_routine(Lowering *lw, IrRoutine model);
// Returns what was being built, for finish_routine to go back to.
Building begin_routine(Lowering *lw, IrRoutine *routine);
void finish_routine(Lowering *lw, Building outer);
// Empties the routine, so that something can be put before what it held.
IrList set_aside_body(Lowering *lw);
void add_all(Lowering *lw, IrList statements);
void move_to(Lowering *lw, Place place);
IrStmt *add(Lowering *lw, IrStmt stmt);
// Adds a statement with empty arms.
IrStmt *add_compound(Lowering *lw, IrStmtKind kind, IrExpr *value, uint32_t arms);
// Returns the list before, to go back to.
IrList *enter_list(Lowering *lw, IrList *list);
void add_effect(Lowering *lw, IrExpr *library_call);
// The same; returns its result.
IrExpr *add_effect_for(Lowering *lw, IrExpr *library_call);
uint32_t new_label(Lowering *lw);
void add_goto(Lowering *lw, uint32_t *label);
void add_label(Lowering *lw, uint32_t label);
// Charges the work so far, if there is at least that much.
void spend(Lowering *lw, uint32_t at_least);
// The same, as often as a long run of statements should.
void spend_now_and_then(Lowering *lw);
enum { WORK_WORTH_CHARGING = 32 }; // less may be charged for a branch that is not taken

// use.c
void note_use(Lowering *lw, UseKind kind, const Expr *expr);
void begin_origin(Lowering *lw, Place place);
// The statement takes the present origin, and the uses since the last one.
void give_origin(Lowering *lw, IrStmt *stmt);

// temporary.c
// One that may be stored to; `value` is NULL for zeros. A string of no capacity is a view.
IrExpr *new_temporary(Lowering *lw, const Type *type, IrExpr *value);
// The same, with no value yet.
IrExpr *reserve_temporary(Lowering *lw, const Type *type);
IrExpr *new_buffer(Lowering *lw, TypeKind kind, uint64_t capacity);
IrExpr *define_variable(Lowering *lw, Variable *variable, IrExpr *value);
Variable *temporary_variable(Lowering *lw, const Type *type);
// The value as it is now, cheap to use many times. A string's characters may still change.
IrExpr *hold(Lowering *lw, IrExpr *value);
// The same, if it is not already cheap.
IrExpr *share(Lowering *lw, IrExpr *value);
// The type of a variable that holds the string whole.
const Type *string_type_for(Lowering *lw, const IrExpr *value);
// The value as it is now, whatever happens later.
IrExpr *keep(Lowering *lw, IrExpr *value);
// The same place, whatever happens to its subscripts.
IrExpr *pin(Lowering *lw, IrExpr *place);
Mark mark(const Lowering *lw);
// The value as it was at the mark. Later marks go stale.
IrExpr *keep_since(Lowering *lw, IrExpr *value, Mark since);

// attempt.c
// Returns the attempt that it is inside, for the caller to put back in `at.sound`.
IrExpr *begin_attempt(Lowering *lw);
// Whether no check of this attempt has failed so far.
IrExpr *is_sound(Lowering *lw);
IrExpr *and_sound(Lowering *lw, IrExpr *condition);
// Each returns the list to go back to.
IrList *begin_when(Lowering *lw, IrExpr *condition);
IrList *begin_if_sound(Lowering *lw);
void assign_if_sound(Lowering *lw, IrExpr *place, IrExpr *value);
// Returns `value`, or where the program goes on after the fault, `harmless` in its place.
IrExpr *add_check(Lowering *lw, IrStmt check, IrExpr *value, IrExpr *harmless);

// point.c
IrExpr *special_operand(Lowering *lw, IrKind kind, IrExpr *operand);
bool is_in_field(const IrExpr *place);
IrExpr *load_spread(Lowering *lw, IrExpr *place);
// False unless the place is points that need more than a plain store, and has been stored to.
bool store_points(Lowering *lw, IrExpr *place, IrExpr *value);
// A POINT, a TASK or a BLOCK.
IrExpr *lower_named_operand(Lowering *lw, OperandKind kind, const Expr *operand);
// The PlcData for a run of `bits` from the start of the operand.
IrExpr *lower_data(Lowering *lw, const Expr *operand, const Type *element, uint64_t bits);

// From one place to another, each of which is BOOLs or numbers.
void copy_bits(Lowering *lw, IrExpr *to, IrExpr *from, uint32_t count);

// The bits of a value, and the value of some bits.
IrExpr *bits_of(Lowering *lw, IrExpr *value);
IrExpr *value_of_bits(Lowering *lw, IrExpr *bits, const Type *type);

// builtin.c
// Returns the power flow. `outputs` has, for each of the instruction's operands, any copy to write.
IrExpr *lower_builtin(Lowering *lw, const Call *call, IrExpr *const *outputs);

// external.c
void lower_external(Lowering *lw, const Block *block);

// power.c
void lower_power_instruction(Lowering *lw, const Call *call);

// memory.c
IrExpr *data_at_pointer(Lowering *lw, IrExpr *pointer, const Type *type);
IrExpr *pointer_to_place(Lowering *lw, IrExpr *place);
IrExpr *checked_pointer(Lowering *lw, IrExpr *pointer);
// Only its start is known to be sound, until check_reach has seen the part of it that is used.
IrExpr *lower_pointee(Lowering *lw, const Expr *path);
IrExpr *check_reach(Lowering *lw, IrExpr *place);
void fault_if(Lowering *lw, IrExpr *condition, FaultKind fault);
// So many bytes past the top of the frames may be touched.
void leave_room_for(Lowering *lw, uint64_t bytes);
// Gives what __NEW made its initial value, unless there was no room. Returns the pointer.
IrExpr *start_new(Lowering *lw, IrExpr *pointer, const Type *type, const Value *initial);
IrExpr *frame_slot(Lowering *lw, const Type *type);
void close_frame(Lowering *lw);
void reserve_frames(Lowering *lw);

// slice.c
IrExpr *part_of_word(Lowering *lw, IrExpr *word, const Expr *bit);
IrExpr *element_of(Lowering *lw, IrExpr *array, IrExpr *subscript);
IrExpr *load_slice(Lowering *lw, IrExpr *part);
void store_slice(Lowering *lw, IrExpr *part, IrExpr *value);

// dispatch.c
void lower_dispatch(Lowering *lw);
IrExpr *if_instance_of(Lowering *lw, IrExpr *pointer, const Block *family);

// place.c
// The same as lower_place, for its address alone.
IrExpr *lower_unreached(Lowering *lw, const Expr *path, bool in_field);
// Of a string in the image.
IrExpr *capacity_of(Lowering *lw, const IrExpr *text);
// The words that an indirect reference points to, of which `count` must be in the area.
IrExpr *lower_indirect(Lowering *lw, const Expr *path, uint64_t count);
IrExpr *variable_place(Lowering *lw, Variable *variable);
// With `in_field`, as the device has it.
IrExpr *lower_place(Lowering *lw, const Expr *path, bool in_field);
// The place that writing the path changes: for a test, an input is the device's.
IrExpr *lower_target(Lowering *lw, const Expr *path);
IrExpr *load(Lowering *lw, IrExpr *place);
// Faults unless `value` is in the range; returns it, with what is then known of it.
IrExpr *check_range(Lowering *lw, IrExpr *value, Bounds range, FaultKind fault);

// store.c
// Converts, checks a subrange, and stores.
void assign(Lowering *lw, IrExpr *place, IrExpr *value);
void assign_unforced(Lowering *lw, IrExpr *place, IrExpr *value);
// Puts forced values back, if changing the place could have changed one.
void keep_forces(Lowering *lw, const IrExpr *place);
// A loop over `count` values from 0; returns the counter. The list to go back to is in `outer`.
IrExpr *begin_count(Lowering *lw, uint32_t count, IrList **outer);
void end_count(Lowering *lw, IrExpr *counter, IrList *outer);

// initial.c
// Gives a place that is all zeros the initial value of its type, and then `initial`.
void initialise(Lowering *lw, IrExpr *place, const Value *initial);
void apply_value(Lowering *lw, IrExpr *place, const Value *value);
void initialise_members(Lowering *lw, IrExpr *place);

// expr.c
// Its type may be wider than the expression's, until it is stored or passed.
IrExpr *lower_value(Lowering *lw, const Expr *expr);
// As a variable of that type would hold it, though a string is not cut.
IrExpr *lower_as(Lowering *lw, const Expr *expr, const Type *type);
void lower_operands(Lowering *lw, uint32_t count, const Expr *const *exprs, IrExpr **values);

// operation.c
IrExpr *lower_operation(Lowering *lw, const Expr *expr);
// Of values of any two types that have one in common, which is `type`.
IrExpr *compare_as(Lowering *lw, Operator op, IrExpr *left, IrExpr *right, const Type *type);

// conversion.c
IrExpr *convert(Lowering *lw, IrExpr *value, const Type *type);
IrExpr *lower_conversion(Lowering *lw, const Expr *expr);
// "plc_abs" and INT make "plc_abs_i16".
const char *function_for(Lowering *lw, const char *stem, TypeKind kind);
IrExpr *start_of_day(Lowering *lw, IrExpr *date, TypeKind kind);
IrExpr *time_of_day(Lowering *lw, IrExpr *nanoseconds, TypeKind kind);

// call.c
// NULL when there is no result, or when `target` takes it; a disabled call leaves that alone.
IrExpr *lower_call(Lowering *lw, const Expr *expr, const Expr *target);
// Stores an output where its binding says.
void copy_out(Lowering *lw, const Binding *binding, IrExpr *value);
IrCall *add_call(Lowering *lw, IrRoutine *callee, IrExpr *instance);

// instruction.c
IrExpr *lower_instruction(Lowering *lw, const Expr *expr);

// test.c
IrExpr *lower_intrinsic(Lowering *lw, const Expr *expr);
// False unless the statement calls a block from a test, and has been lowered under a guard.
bool lower_guarded(Lowering *lw, const Stmt *stmt);

// cover.c
enum { NOT_COVERED = INT32_MAX };
void cover(Lowering *lw, CoverKind kind, Place place, uint32_t element);
void cover_power(Lowering *lw, const Element *output, IrExpr *power);
// Returns `first` for cover_arm, which counts an arm at the start of its list.
uint32_t declare_arms(Lowering *lw, Place place, uint32_t count);
void cover_arm(Lowering *lw, IrList *list, uint32_t first, uint32_t arm);

// stmt.c

void lower_statements(Lowering *lw, StmtVec statements);
void lower_statement(Lowering *lw, const Stmt *stmt);
// Into an arm of a choice; `longest` gathers the work of the longest arm.
void lower_arm(Lowering *lw, IrList *list, StmtVec statements, uint32_t *longest);

// choice.c
void lower_if(Lowering *lw, const Stmt *stmt);
void lower_case(Lowering *lw, const Stmt *stmt);

// loop.c
// What a loop runs: its own statements, or the rungs that follow it.
typedef struct LoopBody {
    void (*lower)(Lowering *lw, struct LoopBody *body);
} LoopBody;
// With NULL, its own statements.
void lower_for(Lowering *lw, const Stmt *stmt, LoopBody *body);
void lower_loop(Lowering *lw, const Stmt *stmt);
void lower_exit(Lowering *lw);

// diagram.c
void lower_diagram(Lowering *lw, const Diagram *diagram);
// Whether `now` has had that edge since the last time; it updates `memory`.
IrExpr *detect_edge(Lowering *lw, IrExpr *now, Variable *memory, Edge edge);

// block.c
// Makes the module of a block, with routines that have their parameters and no bodies yet.
IrModule *declare_routines(Lowering *lw, Block *block);
void lower_block(Lowering *lw, IrModule *module);
void begin_block(Lowering *lw, const Block *block);
void lower_body(Lowering *lw, const Body *body);
const IrSource *new_source(Lowering *lw, const Block *block, const char *name, Place place);

#endif
