// An LD or FBD body while it is read. plcopen_diagram.c makes its elements; then plcopen_wires.c
// joins them, and finds the networks that the file tells of.
#ifndef PLCC_READ_PLCOPEN_DRAWING_H
#define PLCC_READ_PLCOPEN_DRAWING_H

#include "base/limits.h"
#include "read/plcopen.h"

// One element of the file.
typedef struct {
    const XmlNode *node;
    Element *element; // NULL for what adds nothing to the diagram
    uint64_t id;
    bool has_id;
    bool is_blank; // a variable with no text: CODESYS draws an open pin so
    bool is_title; // CODESYS starts a rung with it
    Map outputs;   // of a block: a name's key -> its Pin
} Drawn;

// A <connectionPointIn>, whose wires wait until every element is known.
typedef struct {
    const XmlNode *point;
    const Drawn *sink;
    uint32_t pin;
} Socket;

typedef struct {
    Reader *reader;
    Diagram *diagram;
    const char *owner; // the block or action, as messages name it
    Drawn *drawn;      // in the file's order
    uint32_t count;
    Vec(Socket) sockets;
    bool damaged;           // an element was lost, so a wire from nowhere is an echo
    bool rung_has_instance; // a function block has been drawn since the last title
    char context[2 * LIMIT_NAME_LENGTH + 80];
} Drawing;

// A kind of element, with the attributes and children that it may have.
typedef struct {
    const char *name;
    ElementKind kind;
    const char *attributes, *children;
    void (*read)(Drawing *drawing, Drawn *drawn);
} ElementShape;

// NULL if it is of no kind that plcc knows.
const ElementShape *drawing_shape(const XmlNode *node);

// Messages from now on name this element.
void drawing_focus(Drawing *drawing, const Drawn *drawn);

void drawing_connect(Drawing *drawing);

// Of a body in CFC.
void drawing_check_numbers(Drawing *drawing);

// Of a diagram with no positions.
void drawing_number_rungs(Drawing *drawing);

#endif
