// What plcc refuses to go past. The manual states each of them.
#ifndef PLCC_BASE_LIMITS_H
#define PLCC_BASE_LIMITS_H

enum {
    LIMIT_FILE_BYTES = 512 << 20,
    LIMIT_NAME_LENGTH = 200,        // a block's name is also that of a file
    LIMIT_EXPRESSION_DEPTH = 2000,  // each operator of a chain is one level
    LIMIT_NESTING = 100,            // of statements, branches, types and initial values
    LIMIT_DECLARATION_CHAIN = 500,  // types, blocks and constants that each need the next
    LIMIT_INITIAL_TERMS = 5000,     // of an initial value, with the constants in it spelt out
    LIMIT_NETWORK_ELEMENTS = 20000, // wired together in one network
    LIMIT_USINGS = 200,             // namespaces in which a name is sought
    LIMIT_STEPS = 1000000,          // statements of the IR, beyond one for each byte of the sources
    LIMIT_STRING_LENGTH = 65535,
    LIMIT_DATA_BYTES = 1 << 30,     // of one type, and of all variables together
    LIMIT_FRAME_BYTES = 1 << 20,    // of the variables that last for one call of a block
    LIMIT_LOCATED_PARTS = 10000,    // the members, at any depth, of a structure with an address
    LIMIT_STRUCTURE_PARTS = 100000, // of any other: through a pointer they are copied one by one
    LIMIT_ERRORS_PRINTED = 100,
};

#endif
