// The intermediate representation: typed, structured, and with nothing left implicit.
// An expression is pure and defined for all values: whatever can fault or change something is a
// statement before it. So a pass may move or drop an expression while what it reads stands.
#ifndef PLCC_IR_IR_H
#define PLCC_IR_IR_H

#include "base/results.h"
#include "check/model.h"

typedef struct IrExpr IrExpr;
typedef struct IrStmt IrStmt;
typedef struct IrRoutine IrRoutine;
typedef Vec(IrStmt *) IrList;
typedef Vec(IrRoutine *) IrRoutineVec;
typedef Vec(IrExpr *) IrExprVec;

enum { IR_DEPTH_LIMIT = 40 }; // of an expression; C compilers have theirs

typedef enum {
    // Places, with their operands. Reading one gives its value.
    IR_VARIABLE,
    IR_SELF,     // the instance that the routine runs on
    IR_MEMBER,   // base
    IR_ELEMENT,  // array, subscript; the subscript is within the bounds
    IR_BIT,      // word; while lowering, maybe a shift too
    IR_VIEW,     // the bytes of the image from a place on, as another type
    IR_FIELD,    // a place in the image, as the device has it
    IR_LISTED,   // row, and `self` if they are its members: one of `cells`, maybe a constant
    IR_POSITION, // a member that VAR_CONFIG places: where in the image, in bits
    // Values.
    IR_CONSTANT,
    IR_OPERATION, // one or two operands of one type
    IR_CONVERT,   // an integer keeps its low bits; a real is never made an integer here
    IR_SELECT,    // condition, if TRUE, if FALSE
    IR_LIBRARY,   // a function of the runtime
    // Only as operands of IR_LIBRARY.
    IR_ADDRESS, // of a place
    IR_SIZE,    // of a place, in bytes
    IR_MASK,    // the bits of each of those bytes that belong to a place
    IR_BOXED,   // a value with its type, for a test to show
    IR_SITE,    // the statement's place and text, for a test to show
    IR_SOURCE,  // the statement's place, as two arguments
    IR_SYMBOL,  // a constant of the runtime, by its name
    IR_BLOCK,   // what tells a block from others
} IrKind;

// All that an integer can be; for a string, its length.
typedef struct {
    Constant low, high;
} Bounds;

struct IrExpr {
    IrKind kind : 8;
    bool wraps : 1;  // the operation may overflow, or divide by zero or -1
    bool costly : 1; // it has a library call in it
    uint16_t depth;
    uint32_t count;
    IrExpr **operands;
    const Type *type;
    Bounds bounds;
    union {
        Constant constant;
        Variable *variable; // also of a member
        uint32_t bit;
        Operator op;
        const char *function;
        const char *text; // of a site or a symbol
        const struct IrSource *source;
        const IrExprVec *cells;
    };
};

typedef enum {
    IR_DEFINE,  // the variable `target` begins, as `value` or as zeros; it lasts to the list's end
    IR_RESERVE, // the same, with no value yet
    IR_STORE,   // `target` takes `value`, of its own type; a string is cut to fit
    IR_CLEAR,   // `target` becomes zeros
    IR_CALL,    // `call`; any `target` is a variable that begins here, as its result
    IR_EFFECT,  // `value` is a library call that changes something; any `target` is as in a call
    IR_IF,      // `value`; two arms
    IR_SWITCH,  // `value`; the last arm is for all other values
    IR_LOOP,    // while `value`; one arm
    IR_EXIT,    // from the loop that it is in, with no switch between
    IR_LABEL,   // `number`
    IR_GOTO,    // `number`, a label of the same routine
    IR_CHECK,   // if `value`, the `fault` is logged; any `target` is what left `range`
    IR_SPEND,   // `value`, or else `number`, of work is charged; more urgent tasks may run here
    IR_NOTE,    // `text`, for the reader
} IrStmtKind;

typedef struct {
    Vec(Constant) labels;
    IrList body;
} IrArm;

// A call runs every `copy_in`, then the callee, then every `copy_out`.
typedef struct {
    Variable *parameter;
    PassingMode mode;
    IrExpr *value; // what the callee is handed; NULL when the parameter is in the instance
    IrList copy_in, copy_out;
} IrArgument;

typedef struct {
    IrRoutine *callee;
    const Block *standard; // or a function block of the runtime
    IrExpr *instance;
    Vec(IrArgument) arguments;
    IrExpr *condition;     // unless it is NULL or TRUE after the copies in, the rest is skipped
    const char *handed_to; // a function of the test harness that takes the callee, and calls it
} IrCall;

// What statements were made from. Those of one origin share it.
typedef struct {
    Place place;
    uint32_t number;              // from 1 in each routine, as they are lowered
    const Stmt *stmt;             // NULL for an ELSIF, the end of a loop, or an element
    const struct Solved *element; // of a diagram, also for statements inside one
} IrOrigin;

typedef enum {
    USE_READ,
    USE_WRITE,
    USE_ADDRESS, // a pointer to it is made
    USE_PLACE,   // the call or the element that names it decides what is done to it
    USE_CALL,
    USE_OPERATION, // a comparison or a division
} UseKind;

// A path, a call or an operation as the source has it.
typedef struct {
    UseKind kind;
    const Expr *expr;
    const IrOrigin *origin;
} IrUse;

struct IrStmt {
    IrStmtKind kind;
    uint32_t line; // in the file of its routine's source
    IrExpr *target, *value;
    Vec(IrArm) arms;
    union {
        IrCall *call;
        uint32_t number;
        const char *text;
        struct {
            FaultKind fault;
            bool continues; // or else the controller stops
            const Bounds *range;
        };
    };
    // Only until the first pass after lowering.
    const IrOrigin *origin;      // NULL if it stands for nothing in the body
    uint32_t first_use, end_use; // its own, among those of its routine
};

// Where a fault is said to be: a block, a test, or what stands outside them.
typedef struct IrSource {
    const Block *block;
    const char *name;
    Place place;
    uint32_t number; // of one that is no block
} IrSource;

typedef enum {
    ROUTINE_BODY,
    ROUTINE_ACTION,
    ROUTINE_DISPATCH, // calls the body that the tag of `self` chooses
    ROUTINE_INIT,     // gives zeroed memory the initial value of `self`
    ROUTINE_TEST,
    ROUTINE_OWN,  // known only in its module: a task, the sweep, a statement of a test
    ROUTINE_PART, // a piece of `whole`, whose variables are its parameters
} RoutineKind;

struct IrRoutine {
    RoutineKind kind;
    const char *name; // of an action, or of a routine of a module's own
    uint32_t number;
    const Block *block;
    const Type *self;
    const IrSource *source;
    VariableVec parameters;
    Variable *result; // of a simple type; any other is the first parameter
    IrList body;
    Vec(IrUse) uses;
    uint32_t temporaries, labels; // how many numbers have been given out
    uint32_t work;                // what a call costs that it does not charge itself
    IrRoutine *whole;
    Map borrowed; // the parameters of a part that it shares with its caller, and does not copy
    IrRoutineVec parts; // each after those that it calls
    bool only_resets;   // it is a prescan or a postscan of logic that stands elsewhere
    bool is_row;        // a part that is the body of a rolled loop
    bool is_machine;    // a short body around a small CASE, which gains by being inlined in a loop
    bool is_inlined;    // a module that calls it has a copy of its own
    bool must_inline;   // and the C compiler is given no choice
};

// What becomes one C file.
typedef struct {
    const Block *block;
    const TestFile *test_file;
    uint32_t test_number;
    IrRoutineVec routines;
    VariableVec globals; // those that it defines
} IrModule;

typedef struct {
    const Task *task;
    IrRoutine *run, *single;
} IrTask;

typedef struct {
    const Access *access;
    IrExpr *place;
} IrAccess;

// What a Logix controller calls in a program besides its body. Each may be NULL.
typedef struct {
    IrRoutine *prescan, *fault_routine;
} IrEntries;

typedef struct {
    const Program *program;
    Vec(IrModule *) modules; // of blocks, callees first; then of test files; then the two below
    IrModule *types, *controller;
    Vec(const IrSource *) sources;
    IrRoutine *initialise, *sweep;
    Vec(IrTask) tasks;
    Vec(IrAccess) accesses;
    IrRoutineVec tests;
    CoverPointVec coverage; // by the numbers of their counters
    uint32_t image_room;    // the image, what tests keep there, and the frames
    Vec(IrEntries) entries; // for each program of a Logix project
    IrRoutine *fault_handler, *power_up_handler;
} IrProgram;

static inline bool ir_is_place(const IrExpr *expr)
{
    return expr->kind <= IR_POSITION && !(expr->kind == IR_VARIABLE && expr->variable->is_view);
}

// The variable that begins at a statement, or NULL.
static inline Variable *ir_defined(const IrStmt *stmt)
{
    bool defines = stmt->kind == IR_DEFINE || stmt->kind == IR_RESERVE || stmt->kind == IR_CALL ||
                   stmt->kind == IR_EFFECT;
    return defines && stmt->target ? stmt->target->variable : NULL;
}

// Whether a variable lasts no longer than a call of its routine.
static inline bool ir_is_local(const Variable *variable)
{
    return variable->home == HOME_FRAME || variable->home == HOME_REFERENCE;
}

// The variable, member or `self` that puts a place in the image; NULL if it is a C object.
const IrExpr *ir_image_root(const IrExpr *place);

static inline bool ir_in_image(const IrExpr *place)
{
    return ir_image_root(place) != NULL;
}

// NULL unless the place is within data that has an address of its own.
const Location *ir_location(const IrExpr *place);

// Whether each bit of the place is a byte of the image.
bool ir_is_spread(const IrExpr *place);

// The bytes that it takes in the image.
uint64_t ir_image_size(const IrExpr *place);

// Where it is in the image, if every variable subscript is at its first value.
uint64_t ir_image_offset(const IrExpr *place);

// Calls `visit` for each expression of the statement itself, and `enter` for each list inside it,
// in the order in which they run. Either may be NULL.
typedef struct IrWalk {
    void (*visit)(struct IrWalk *walk, IrStmt *stmt, IrExpr *expr);
    void (*enter)(struct IrWalk *walk, IrStmt *stmt, IrList *list);
} IrWalk;
void ir_walk_statement(IrWalk *walk, IrStmt *stmt);

// The statements in a list, at any depth.
uint32_t ir_size(IrList list);
uint32_t ir_statement_size(IrStmt *stmt);

// print.c
void ir_print(Text *out, const IrProgram *ir);
void ir_print_routine(Text *out, const IrRoutine *routine);

// verify.c
// NULL if the IR is sound; else what is wrong with it, which is a mistake of plcc's own.
const char *ir_verify(Arena *arena, const IrProgram *ir);

#endif
