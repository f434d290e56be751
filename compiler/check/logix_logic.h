// The checked logic of a Logix project. Each instruction of a rung, each instruction of ST, and
// each thing that a sheet does is a command. The statements of ST stay syntax trees.
#ifndef PLCC_CHECK_LOGIX_LOGIC_H
#define PLCC_CHECK_LOGIX_LOGIC_H

#include "check/model.h"
#include "dialect/logix.h"
#include "syntax/logix.h"

#include <plcc/logix_cpu.h>

typedef struct Routine Routine;

// dialect/logix.h has the notation.
typedef enum {
    SHAPE_VALUE,
    SHAPE_EXPRESSION,
    SHAPE_DATA,
    SHAPE_ARRAY,
    SHAPE_RUN,
    SHAPE_STRING,
    SHAPE_STRUCTURE,
    SHAPE_TAG,
    SHAPE_CHARACTERS,
    SHAPE_INSTANCE,
    SHAPE_SHOWN,
    SHAPE_WORD,
    SHAPE_MODE,
    SHAPE_NAME,
    SHAPE_TASK,
    SHAPE_CLASS,
    SHAPE_ATTRIBUTE,
    SHAPE_STRIDE,
    SHAPE_ROUTINE,
    SHAPE_LABEL,
    SHAPE_SOURCE,
} Shape;

typedef struct {
    const Name *name;
    Shape shape;
    bool is_read, is_written, is_optional;
    TypeSet types;
    TypeKind kind;           // that a SHAPE_VALUE is converted to
    Vec(const Name *) words; // of a SHAPE_WORD; the types of a structure; the member that is shown
} OperandRule;

// A row, with its operands read.
typedef struct Signature {
    const Instruction *row;
    unsigned languages;
    Vec(OperandRule) operands;
    bool has_more; // operands than these
    const struct Signature *namesake;
} Signature;

typedef enum {
    COMMAND_INSTRUCTION,
    COMMAND_ADD_ON,
    COMMAND_COPY,  // `inputs`
    COMMAND_LATCH, // `wire` takes the first of `sources`
} CommandKind;

typedef struct Command {
    CommandKind kind;
    Place place;
    const char *context; // what opens its messages
    const Signature *signature;
    ExprVec operands;            // one for each rule, or NULL where that has none
    bool may_fault;              // one has a subscript that is worked out as it runs
    bool is_statement;           // of ST
    const struct Solved *solved; // in a rung
    const Expr *as_call;         // for lint, or NULL

    // Of a formula; also the parameters of a JSR, an SBR or a RET, and the tags that a device
    // ignores. A condition has no `dest`, nor has a function of FBD, whose result `wire` takes.
    ExprVec sources;
    const Type *working;
    Expr *dest;
    Variable *wire;

    // In FBD: what is wired to EnableIn, or NULL. The members of its tag, there and in ST.
    Expr *enable, *enable_in, *enable_out;

    // Of a call. That of a transition has its tag as `dest`. A JSR has outputs for each RET of its
    // routine; an Add-On Instruction has one list.
    Routine *routine;
    LogixCopyVec inputs;
    Vec(LogixCopyVec) outputs;
    Expr *instance;
    Expr *owner; // the instance in those: itself, or a stand-in if it has subscripts to work out
    BindingVec in_outs;

    const struct Command *label; // of a jump
    bool is_jumped_to;
    uint32_t number; // of a RET, from 1 in its routine; the count of a JSR's inputs; a fault's code
} Command;

typedef Vec(Command *) CommandVec;

struct Routine {
    const Name *name;
    const Action *action; // NULL for the body of a block that is written as text
    Body *body;
    const LogixRoutine *exported; // NULL in text
    uint32_t index;
    CommandVec commands; // of rungs: by element, or NULL. Of sheets: as they run

    const Command *entry; // its SBR
    CommandVec returns;   // each RET and EOT
    CommandVec calls;
    bool has_zones;
    bool breaks;       // a BRK may end it
    bool is_looped;    // it may run under a FOR
    bool is_scanned;   // the main routine leads to it
    Routine *in_cycle; // the next of those that call each other, or itself
    uint32_t cycle;
};

typedef Vec(Routine *) RoutineVec;

// A program or an Add-On Instruction.
typedef struct BlockLogic {
    RoutineVec routines; // each after those that it calls, once all are checked
    Map by_name;
    Routine *main, *fault; // each of these may be NULL; `main` is an Add-On Instruction's Logic
    Routine *prescan, *postscan, *enable_in_false;
    Expr *enable_in, *enable_out;
    VariableVec listed; // the parameters that a call lists

    // Of a program.
    bool is_listed;
    uint32_t index;
    int32_t task; // or PLC_LX_UNSCHEDULED
    LogixCopyVec before, after;
} BlockLogic;

typedef struct Project {
    const LogixUnit *unit; // NULL if it is all text
    Vec(LogixTask) tasks;  // as the program's, and then any continuous one
    BlockVec programs;     // as the runtime lists them
    Block *fault_handler, *power_up_handler;
    Variable *flags;
    VariableVec modules;      // the MODULE of each but the controller
    Map triggers;             // a task's name to the tag whose change triggers it
    bool reads_times;         // of scans, with GSV
    bool keeps[PLC_LX_FLAGS]; // whether anything can see that flag
    bool reports_overflow;
    bool has_postscan; // an SFC step resets its actions as it ends
    bool resumes;      // a fault routine may clear a major fault
    Map postscans;     // a STMT_CALL to the StmtVec that it postscans
    Map statements;    // a STMT_CALL to its Command
} Project;

static inline bool has_trait(const Instruction *row, unsigned traits)
{
    return (row->traits & traits) != 0;
}

// A formula of times works in a LINT. As its type, TYPE_TIME counts microseconds and TYPE_LTIME
// nanoseconds. This is which of those a tag counts, or else its own kind.
static inline TypeKind counted_as(const Type *type)
{
    if (type->kind == TYPE_LINT && name_is(type->name, "LDT"))
        return TYPE_LTIME;
    return type->kind == TYPE_DT ? TYPE_TIME : type_held_as(type);
}

#endif
