// Ladder and function block diagrams, drawn or written as text: elements, joined by wires.
#ifndef PLCC_SYNTAX_DIAGRAM_H
#define PLCC_SYNTAX_DIAGRAM_H

#include "dialect/instruction.h"
#include "syntax/stmt.h"

typedef struct Element Element;
typedef Vec(Element *) ElementVec;

// The start of a wire.
typedef struct {
    Element *source; // NULL when it comes from nowhere, which has been reported
    uint32_t output; // an index into the source's outputs
} Wire;

typedef struct Pin {
    Place place;
    const Name *name; // NULL when it has none
    bool is_power;    // the rung's own pin in ladder text: check decides which parameter it is
    Modifiers modifiers;
    Vec(Wire) wires;       // of an input; several are an OR
    Expr *expression;      // an input's value, or an output's target, written at the pin itself
    struct Signal *signal; // set by check
} Pin;

typedef Vec(Pin) PinVec;

typedef enum {           // inputs, outputs
    ELEMENT_RAIL,        // 0, 1: the left power rail
    ELEMENT_END,         // any, 0: the right power rail
    ELEMENT_JUNCTION,    // 1, 1: a connector, a continuation wired to it, or where branches meet
    ELEMENT_CONTACT,     // 1, 1: `operand`, `modifiers`
    ELEMENT_COIL,        // 1, 1: `operand`, `modifiers`
    ELEMENT_READ,        // 0, 1: `operand`; modifiers are on the pin
    ELEMENT_WRITE,       // 1, 0: likewise
    ELEMENT_READ_WRITE,  // 1, 1: likewise
    ELEMENT_BLOCK,       // any, any: `operand` is what is called; see below
    ELEMENT_EXECUTE,     // 0 or 1, 0 or 1: `statements`, between EN and ENO
    ELEMENT_LABEL,       // 0, 0: `name`
    ELEMENT_JUMP,        // 1, 0: `name`
    ELEMENT_RETURN,      // 1, 0
    ELEMENT_COMMENT,     // 0, 0: `comment`
    ELEMENT_FLOW,        // set by check in ladder text: the start or end of a zone or a loop
    ELEMENT_UNSUPPORTED, // any, any: already reported
} ElementKind;

// A drawn block has its instance as `operand` and its type as `name`; a function has the function
// as `operand` and no `name`. In ladder text every instruction is a block, contacts and coils too,
// since only the dialect knows what a name is: its first input and first output are the power
// pins, and each argument is one more pin, with an `expression`.
struct Element {
    ElementKind kind;
    Place place;
    uint64_t id;    // what its file calls it; in ladder text, a count from 1
    uint32_t index; // in the diagram's elements
    uint32_t order; // the executionOrderId, or 0
    uint32_t rung;  // from 1, where the file says which network it is in; else 0 in every element
    double x, y, width, height; // y grows downwards
    PinVec inputs, outputs;
    Expr *operand;
    const Name *name;
    Modifiers modifiers;
    StmtVec statements;
    const char *comment;
    const Instruction *instruction; // set by check: of a contact or a coil in ladder text
};

typedef enum { DIAGRAM_LD, DIAGRAM_FBD, DIAGRAM_TEXT } DiagramKind;

typedef struct {
    DiagramKind kind;
    bool has_positions;        // if not, the file's order is all there is
    ElementVec elements;       // in the file's order
    struct Solution *solution; // set by check
} Diagram;

// Adds an element, with the unnamed pins that its kind always has, each at `place`.
Element *diagram_add(Arena *arena, Diagram *diagram, ElementKind kind, Place place);

#endif
