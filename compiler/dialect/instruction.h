// An instruction is one row of a table. Checking, lowering and `plcc instructions` all read it.
#ifndef PLCC_DIALECT_INSTRUCTION_H
#define PLCC_DIALECT_INSTRUCTION_H

#include "dialect/dialect.h"

// How a row is checked and lowered.
typedef enum {
    FORM_FUNCTION, // a call of `function`
    FORM_OPERATOR, // `op` between the operands, left to right
    FORM_CHAIN,    // `op` holds between each operand and the next
    FORM_MOVE,
    FORM_SELECT,   // the first operand chooses among the others
    FORM_TRUNCATE, // to the integer type that its use wants
    FORM_CONVERT,  // as its name says
    FORM_SPECIAL,  // `special`
    FORM_BLOCK,    // a function block: `function` takes a `structure`
    FORM_POWER,    // `function` returns the power flow; see below
    FORM_CALL,     // of the block that its first operand names
    FORM_CONTACT,
    FORM_COIL,
    FORM_JUMP,
    FORM_LABEL,
    FORM_END,  // of the block's logic
    FORM_ZONE, // while it has power, the rungs up to its FORM_ZONE_END have none
    FORM_ZONE_END,
    FORM_LOOP, // over the rungs up to its FORM_LOOP_END: an index, its first and last, a step
    FORM_LOOP_EXIT,
    FORM_LOOP_END,
    FORM_TEST, // a statement of the test language: `intrinsic`
} InstructionForm;

// What asks about a variable, not about its value.
typedef enum {
    SPECIAL_ADDRESS,
    SPECIAL_SIZE,
    SPECIAL_LOWER_BOUND,
    SPECIAL_UPPER_BOUND,
    SPECIAL_IS_VALID,
    SPECIAL_QUERY_INTERFACE,
    SPECIAL_QUERY_POINTER,
    SPECIAL_NEW,
    SPECIAL_DELETE,
} Special;

// How long a string result can be.
typedef enum {
    LENGTH_OF_OPERAND, // it is part of an operand
    LENGTH_BUFFERED,   // it is built in a buffer that holds all the operands together
} ResultLength;

typedef enum {
    TEST_SCAN,
    TEST_RUN_UNTIL,
    TEST_ASSERT,
    TEST_ALWAYS,
    TEST_ASSERT_EQ,
    TEST_ASSERT_NEAR,
    TEST_FORCE,
    TEST_UNFORCE,
    TEST_FIELD,
    TEST_SITED, // `function` takes the place of the statement, then the operands
    TEST_PLAIN, // `function` takes nothing
} Intrinsic;

// What a FORM_POWER does that has no `function`, since it needs to know its operands' types.
typedef enum {
    BUILTIN_OPERATOR, // `op` between the inputs, from the left
    BUILTIN_FAN_OUT,
    BUILTIN_ELEMENTS, // of an array: in all, or along dimension `number`
    BUILTIN_BITS,
    BUILTIN_PRESENT, // whether the call gave a parameter an argument
    BUILTIN_COPY,    // of structures
    BUILTIN_EQUAL,
    BUILTIN_FLATTEN,
    BUILTIN_UNFLATTEN,
    BUILTIN_CONSTANTS, // stores a list, and `number` in all that it leaves
} Builtin;

// Whether the variable of a coil outlives a STOP, where the coil decides that.
typedef enum { COIL_ANY, COIL_CLEARS, COIL_RETAINS } CoilRetention;

typedef enum { EDGE_NONE, EDGE_RISING, EDGE_FALLING } Edge;
typedef enum { STORAGE_NONE, STORAGE_SET, STORAGE_RESET } Storage;

// What is done to a signal on its way, in this order.
typedef struct {
    bool negated;
    Edge edge;
    Storage storage;
} Modifiers;

// `operands` is a list such as "MN:T, IN:T, MX:T, =>T". An item is one of
//   NAME:TYPE    an input; NAME may be A|B, where B is another vendor's word for it
//   NAME:TYPE?   an input that may be left out
//   NAME=>TYPE   an output; with no NAME, the result
//   NAME~TYPE    state that only `function` knows
//   ...          the input before it may be repeated, with its number counting up
// A TYPE is elementary, or T for the one of `variants` that the call uses, or ANY_INT or ANY_NUM
// for an operand of any such type, which `function` takes as an int64_t or a double.
//
// FORM_POWER, and TEST_SITED after the site, hand `function` every operand in the list's order:
//   NAME:TYPE        by value; 0 if it is left out
//   NAME=>TYPE       a pointer to a copy of the variable, which is copied back. A BOOL starts as
//                    FALSE, and is written even without power
//   NAME&TYPE        the same for a variable that is given with `:=`
//   NAME:TYPE[N], NAME=>TYPE[N], NAME&TYPE[N]
//                    a PlcData (plcc/pac_data.h), which check knows to hold N of TYPE. N is a
//                    number or LENGTH, or is missing for at least one. The first form also takes
//                    a constant
//   LENGTH#MOST      a constant from 1 to MOST, by default 1, as a uint32_t
//   NAME:POINT       a uint32_t: the image offset of an %I, %Q, %AI or %AQ address, or
//                    PLC_MODULE_POINT plus the index of a MODULE
//   SOURCE           no operand: the two arguments that say where the instruction is
//   NAME:ANY         a variable of any type, for a builtin; likewise NAME=>ANY
//   NAME:TYPE*       a list of constants, for a builtin
//   NAME:TASK          a uint32_t: the index of a task in PlcProgram.tasks
//   NAME:BLOCK       the block's PlcSource; it then calls plc_charge whenever it begins
// A FORM_CONTACT with a `function` passes power while that holds for its operand.
typedef struct Instruction {
    const char *name;
    const char *operands;
    TypeSet variants;
    InstructionForm form;
    const char *function;  // in runtime/library; "_FORM" is added to it if there are variants
    const char *structure; // likewise
    Operator op;
    ResultLength length;
    Intrinsic intrinsic;
    Modifiers modifiers;              // of a contact or a coil
    const char *power_in, *power_out; // the pins that a rung runs through, if not EN and ENO
    bool takes_inputs;   // a block also has `function`_with, which is handed all its inputs
    bool typed_only;     // there is ADD_INT, but no ADD
    bool runs_unpowered; // `function` is called in any case, and takes the power first
    bool moves_bits;     // its data may be of any type, not only of the one that it names
    Builtin builtin;
    Special special;
    uint32_t number;
    CoilRetention retention;
    bool ends_rung;        // nothing may follow it
    bool changes_constant; // with a LENGTH of 1, data that it changes may be a constant
    bool refuses_formals;  // its data cannot be a parameter of the block
    bool is_timed;         // and then a PlcTime: how long it is since its block last ran
    bool uses_transition;  // a contact or coil whose edge is the transition bit of its variable
    unsigned languages;    // if not those of its table
    unsigned role, traits; // of Logix, in place of `form`; see dialect/logix.h
} Instruction;

typedef enum {
    LANGUAGE_ST = 1 << 0,
    LANGUAGE_LD = 1 << 1,
    LANGUAGE_FBD = 1 << 2,
    LANGUAGE_TEST = 1 << 3,
} Language;

typedef struct InstructionTable {
    const Instruction *rows; // ends in one with no name
    unsigned languages;
} InstructionTable;

extern const char *const standard_synonyms[][2]; // a name, and what it stands for; ends in NULL
extern const InstructionTable table_standard, table_relay, table_test;
extern const InstructionTable table_pac_relay, table_pac_control, table_pac_test;
extern const InstructionTable table_pac_math, table_pac_relational, table_pac_timer, table_pac_move,
    table_pac_convert, table_pac_advanced, table_pac_bits, table_pac_table, table_pac_process;
extern const InstructionTable table_pac_structure, table_pac_diagram;
extern const InstructionTable table_s90_relay, table_s90_timer, table_s90_math, table_s90_bits,
    table_s90_data, table_s90_convert, table_s90_control;
extern const InstructionTable *const tables_pac[], *const tables_s90[];

#endif
