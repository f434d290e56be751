// The shape of some statements is all of them but their blanks: the constants, and the names of the
// globals and of the members of `self`. Statements of one shape can be one piece of code.
#ifndef PLCC_OPTIMISE_SHAPE_H
#define PLCC_OPTIMISE_SHAPE_H

#include "base/digest.h"
#include "ir/ir.h"

typedef struct {
    Digest digest;
    IrExprVec blanks;
    bool is_unique; // nothing can share its code: it jumps, or it says on which line it is
    bool calls;     // a block of the user's
    bool calls_machine;
} Shape;

// No temporary that the statements define may be used outside them.
Shape shape_of(Arena *scratch, IrList list);

// Puts `*fillings` and those after it in place of the blanks, in order; a NULL leaves its blank.
void fill_blanks(Arena *arena, IrList list, IrExpr *const *fillings);

// Whether two blanks say the same.
bool same_blank(const IrExpr *a, const IrExpr *b);

#endif
