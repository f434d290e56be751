// What an L5X export says besides declarations. All exports together make one unit.
//
// Controller tags and module tags are its globals. A Program is a BLOCK_PROGRAM, and an Add-On
// Instruction a function block. Neither has a body: its routines are its `actions`. Its sections
// keep the file's order, and EnableIn and EnableOut are an input and an output like any other.
// Each BOOL of an Add-On Instruction, but for an in-out, is an alias for a bit of a hidden DINT.
// Such an alias keeps its `type`, as does a connected InOut parameter.
//
// A program's Input and Public parameters are inputs, and its Output parameters outputs. An InOut
// one is an input too, which is an alias of what it is connected to. A produced or a consumed tag
// is a plain tag, since no other controller is there. Unfinished edits have been reported.
//
// A ladder routine is one DIAGRAM_TEXT, as a LADDER body is. An FBD routine is one DIAGRAM_FBD of
// all its sheets, in which `rung` is 0 and each pair of connectors has become a wire:
//   IRef, ORef   ELEMENT_READ, ELEMENT_WRITE
//   Block, Add-On Instruction
//                ELEMENT_BLOCK, with its type as `name` and its tag as `operand`. It has a named
//                pin for each parameter that is wired. An InOutParameter or an Array is a named
//                input with an `expression`.
//   Function     ELEMENT_BLOCK, with no `name`; `operand` is its type without the __F.
//   JSR, SBR, RET
//                ELEMENT_BLOCK, with no `name`; `operand` is that word, and the inputs are unnamed
//                expressions as in a rung: JSR(Routine, count of inputs, inputs, returns). A wired
//                EnableIn is one more, named input.
//   TextBox      ELEMENT_COMMENT
#ifndef PLCC_SYNTAX_LOGIX_H
#define PLCC_SYNTAX_LOGIX_H

#include "syntax/unit.h"

#include <plcc/logix_cpu.h>

// A rung, or a sheet of an FBD routine.
typedef struct {
    uint32_t number; // as Studio 5000 shows it: rungs count from 0, sheets from 1
    uint32_t first;  // the index of its first element in the diagram
    Place place;
    const char *comment; // NULL when it has none
} LogixPart;

typedef enum {
    ROUTINE_PRESENT,
    ROUTINE_PROTECTED, // source-protected, so its body is empty; the reader has not reported it
    ROUTINE_ABSENT,    // a partial export only names it, so its body is empty
} RoutineContent;

typedef struct {
    const char *title; // "Filler/Main": a message opens with it, and ", rung 12" or ", sheet 2"
    RoutineContent content;
    Vec(LogixPart) parts; // an element's `rung` counts these from 1
    // The input pins that a FeedbackWire feeds ("assume data available").
    Vec(const Pin *) feedback;
} LogixRoutine;

// A ParameterConnection that copies. Both ends are written from outside every program: a
// controller or module tag, or \Program.Tag.
typedef struct {
    Expr *target, *value;
} LogixCopy;

typedef Vec(LogixCopy) LogixCopyVec;

typedef struct LogixBlock {
    Vec(LogixRoutine) routines; // one for each of the block's `actions`, in their order
    bool is_context;            // it only came along with what was exported
    bool is_protected;          // an Add-On Instruction of which only the parameters are known

    // Of a program. A name is NULL when there is no such routine; check reports one that is wrong.
    // In an export of one routine or some rungs, that routine is `main`.
    Label main, fault;
    bool disabled;
    bool is_phase;              // an equipment phase; `main` is its prestate routine
    LogixCopyVec before, after; // each of its scans

    // Of an Add-On Instruction: whether the routines Prescan, Postscan and EnableInFalse run.
    bool runs_prescan, runs_postscan, runs_enable_in_false;
} LogixBlock;

typedef enum { TASK_CONTINUOUS, TASK_PERIODIC, TASK_EVENT } LogixTaskKind;

typedef enum {
    EVENT_INSTRUCTION,
    EVENT_MODULE_INPUT, // a change in `event_tag`
    EVENT_CONSUMED_TAG, // likewise
    EVENT_OTHER,        // of an axis, a motion group or Windows, none of which is there
} LogixEvent;

typedef struct {
    Label label;
    LogixTaskKind kind;
    int64_t rate, watchdog; // in nanoseconds; the rate of an event task is its timeout
    uint32_t priority;
    bool inhibited, holds_outputs; // InhibitTask, DisableUpdateOutputs
    bool has_timeout;
    LogixEvent event;
    Expr *event_tag;   // NULL when there is none
    LabelVec programs; // in order; each is a program of the unit, and in no other task
} LogixTask;

typedef struct {
    Label label; // what GSV and SSV call it; the name may be NULL
    bool inhibited, faults_controller;
    bool is_controller;
    uint32_t product_code;
    Vec(const Name *) tags; // its globals, such as Local:1:I
} LogixModule;

typedef struct LogixUnit {
    Label controller;
    const char *processor; // "1756-L73", or ""
    uint32_t major_revision, minor_revision, serial_number, time_slice;
    PlcLxSerialPort serial_port;
    bool reports_overflow;                 // ReportMinorOverflow
    Label fault_program, power_up_program; // each name is NULL, or that of a program of the unit
    // No input is a whole controller. `tasks` is then one continuous task, of the programs that
    // were exported, or that hold the exported routines and rungs; or it is empty.
    bool is_partial;
    Vec(LogixTask) tasks; // a program that is in none never runs
    Vec(LogixModule) modules;
    uint32_t addresses;    // how many module tags have one; each is numbered from 0
    LabelVec untyped_tags; // that a module has, but whose data does not show their type
    // Types that only show in a tag's data, which does not say where their BOOLs are: a COP of one
    // may not give what a controller gives.
    LabelVec loose_types;
    // Tags that are used with no rung that names them: by a message, an alarm, a task or another
    // controller.
    Vec(const Name *) served_tags;
} LogixUnit;

// A new address that makes a tag such as Local:1:I an input or an output; NULL for any other tag.
Address *logix_address(Arena *arena, LogixUnit *unit, Label tag);

#endif
