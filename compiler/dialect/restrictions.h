// What a manual forbids in ladder logic, beyond the types of the operands.
#ifndef PLCC_DIALECT_RESTRICTIONS_H
#define PLCC_DIALECT_RESTRICTIONS_H

#include <stdbool.h>
#include <stdint.h>

typedef enum {
    TAKES_CONSTANT,
    TAKES_REFERENCE,      // anything but a constant
    TAKES_AREAS,          // an address is in one of `areas`
    TAKES_NO_STATUS,      // not even as a bit string
    TAKES_SHORT_CONSTANT, // a constant DINT fits an INT
    TAKES_WORD_PATTERN,   // a constant gives at most 16 BOOLs
    TAKES_LONE_CONSTANT,  // a constant only if LENGTH is 1
    TAKES_COUNT,          // a constant from 1 to LENGTH, for which IN and Q have room
} OperandRestriction;

// One line of a table of valid memory types.
typedef struct {
    const char *instruction; // how the names of its rows begin
    const char *operand;     // likewise
    OperandRestriction takes;
    const char *areas; // "%R, %P or %L"
} OperandRule;

// A limit of 0 is none.
typedef struct Restrictions {
    const OperandRule *operands; // ends in one with no instruction
    uint32_t blocks;             // besides the main one
    uint32_t calls_in_block, calls_of_block;
    uint32_t coils_in_rung;
    uint32_t parameter_bools, parameter_words; // the length of one, in a block that is not external
    bool limits_externals;                     // or in any
} Restrictions;

extern const Restrictions restrictions_pac, restrictions_s90;

#endif
