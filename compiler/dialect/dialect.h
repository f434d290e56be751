// A dialect is data. Outside this folder, ask for the rule and never for the dialect's name.
#ifndef PLCC_DIALECT_DIALECT_H
#define PLCC_DIALECT_DIALECT_H

#include "dialect/types.h"

#include <stddef.h>

typedef enum {
#define OPERATOR(name, ...) OP_##name,
#include "dialect/operators.def"
#undef OPERATOR
    OPERATORS
} Operator;

typedef struct {
    const char *text;
    TypeSet operands;
} OperatorInfo;

extern const OperatorInfo operators[OPERATORS];

static inline bool operator_compares(Operator op)
{
    return op >= OP_LT && op <= OP_NE;
}

// How an argument reaches a parameter: the seven mechanisms of PACSystems, which cover IEC's too.
typedef enum {
    PASS_VALUE,
    PASS_RESULT,
    PASS_VALUE_RESULT,
    PASS_INITIAL_VALUE_RESULT,
    PASS_REFERENCE,
    PASS_CONSTANT_REFERENCE,
    PASS_FRIEND,
    PASSING_MODES
} PassingMode;

typedef struct {
    const char *text;
    bool copies_out; // the parameter's value is copied to the argument after the call
    bool binds;      // the parameter is the argument itself
    bool writes;     // the call may change the argument, so that must be a variable
} PassingInfo;

extern const PassingInfo passing[PASSING_MODES];

// What can go wrong while a program runs.
typedef enum {
    FAULT_SUBSCRIPT,
    FAULT_SUBRANGE,
    FAULT_SELECTOR,
    FAULT_DIVISION,
    FAULT_WATCHDOG,
    FAULT_STACK,
    FAULT_POINTER,
    FAULT_KINDS
} FaultKind;

typedef struct {
    uint16_t group, code;
} FaultRule;

// A memory area with a name, such as %R. Its addresses count from 1.
typedef struct {
    const char *name;
    char direction;    // 'I' if it is scanned in, 'Q' if out, else 'M'
    bool is_discrete;  // of points, not of words
    bool retentive;    // all of it, whatever its variables say
    bool coils_decide; // but for the points that a plain coil drives
    bool never_retentive;
    bool is_status; // the CPU keeps it, so it takes only retentive coils
    bool read_only;
    bool is_local;    // each block has its own
    uint32_t most;    // addresses
    uint32_t least;   // that it has even if the program uses fewer
    uint32_t step;    // it grows by so many
    bool is_symbolic; // no address names it: it is for variables that need a transition bit
} Area;

// A system reference, such as #FST_SCN.
typedef struct {
    const char *name, *area;
    uint32_t number;
} Nickname;

// What a dialect adds to the text of IEC 61131-3. A test file has only the first.
typedef enum {
    SYNTAX_REFERENCES = 1 << 0, // the `areas`' addresses, @Indirect and #Nickname
    SYNTAX_BLOCKS = 1 << 1,    // BLOCK and its kin, BY_REFERENCE and its kin, CPU, MODULE, SCAN_SET
    SYNTAX_SPELLINGS = 1 << 2, // ^ for **, != for <>, ELSEIF, and comments from ' to the line's end
    SYNTAX_TAGS = 1 << 3,      // Local:1:I, S:V, \Program.Tag and Word.[n]; in a test file too
    SYNTAX_OPERANDS = 1 << 4,  // [:=], and operands that are ? or empty
} Syntax;

// The dialects differ only in the operators that rank above these.
#define COMMON_RANKS                                                                   \
    [OP_MUL] = 8, [OP_DIV] = 8, [OP_MOD] = 8, [OP_ADD] = 7, [OP_SUB] = 7, [OP_LT] = 6, \
    [OP_GT] = 6, [OP_LE] = 6, [OP_GE] = 6, [OP_EQ] = 5, [OP_NE] = 5, [OP_AND] = 4,     \
    [OP_AND_THEN] = 4, [OP_XOR] = 3, [OP_OR] = 2, [OP_OR_ELSE] = 2

typedef struct Dialect {
    const char *name;
    unsigned syntax;
    const Area *areas;         // ends in one with no name; NULL for the standard's addresses
    const Nickname *nicknames; // likewise
    uint8_t rank[OPERATORS];   // a higher rank binds tighter; equal ranks go left to right
    uint16_t string_length;    // of a STRING that gives none
    uint32_t watchdog_ms;
    TypeSet lacks;          // the elementary types that it does not have
    bool strict_types;      // nothing converts unasked, and there are no subranges
    bool narrow_arithmetic; // an operator wraps in its operands' own type
    bool plain_subscripts;  // a subscript is a variable or a constant
    bool rising_ranges;     // a CASE range has at least two values
    bool faults_continue;   // a failed check logs its fault and skips the statement or instruction
    bool checks_all_divisors; // those of MOD and of reals too
    bool retains_by_default;  // all but BOOLs outlive a STOP
    bool private_members;     // a block shows only its outputs, and cannot write its inputs
    bool outputs_last_first;  // in a call without names
    uint8_t most_parameters;  // inputs of a block, and as many outputs; 0 if there is no limit
    bool shares_zone_ends;    // zones of one name may have one end
    bool overflow_stops;      // a call that does not fit the stack is fatal in any case
    bool bare_nicknames;      // they need no #
    bool shared_continuation; // a continuation coil feeds contacts in other blocks too
    bool lacks_instances;     // there are no function blocks
    bool lacks_bits_in_words;
    bool has_terminals;      // I/O variables, such as %IX0.5.2.2
    bool narrow_points;      // discrete memory holds nothing of over 16 bits
    bool copies_bool_inputs; // of a parameterized block, which cannot hand a BOOL formal on
    bool data_in_image; // all that outlives a call; aggregates are aligned to 4, and BOOLs packed
    bool has_routines;  // its logic is in the routines of a project, by the rules of check/logix_*
    uint32_t first_run_point;                // the %S address of #FST_EXE, if it has one
    const char *variant_field;               // set in the runtime's description of the CPU
    const char *eno_name;                    // what else ENO is called
    const char *main_block;                  // it alone sweeps, and the program is made of blocks
    const char *runtime_header;              // that generated code needs besides runtime.h
    const struct HardwareRules *hardware;    // NULL unless a configuration describes hardware
    const struct Restrictions *restrictions; // what its manual forbids in ladder, or NULL
    PassingMode input, output, in_out, constant_in_out;
    FaultRule faults[FAULT_KINDS];
    const struct InstructionTable *const *tables; // ends in NULL
} Dialect;

extern const Dialect dialect_iec, dialect_pac, dialect_s90, dialect_logix;

// NULL unless the dialect has an area of that name, in any letter case.
const Area *area_named(const Dialect *dialect, const char *name, size_t length);

// NULL unless plcc has that dialect.
const Dialect *dialect_named(const char *name);

// The tool that wrote a file. Some of the standard's open choices follow it.
typedef enum { PRODUCER_OTHER, PRODUCER_CODESYS, PRODUCER_TWINCAT, PRODUCERS } Producer;

typedef struct {
    uint16_t string_length;    // in place of the dialect's, unless 0
    bool sizes_overlap;        // %IX, %IB and %IW are views of the same bytes
    bool counts_bytes;         // %IW2 starts at byte 2, not at word 2
    bool pins_by_position;     // the pin names of a standard function mean nothing
    bool declared_en_is_plain; // an input named EN, or an output named ENO, is like any other
    bool has_libraries;        // a name that is not declared may be that of one
    bool is_lenient;           // docs/language.md lists what its compiler lets pass
    bool claims_semaphores;    // SEMA is busy only from the call after its claim
} ProducerRules;

extern const ProducerRules producers[PRODUCERS];

#endif
