// The passes over the IR. None changes what a program does, or the work that it is charged.
// Those that take one module run on it together, while it is in the processor's cache.
#ifndef PLCC_OPTIMISE_OPTIMISE_H
#define PLCC_OPTIMISE_OPTIMISE_H

#include "ir/ir.h"

// Drops each fatal check that has just passed.
void drop_repeated_checks(IrModule *module);

// Builds concatenations in their targets, and makes views of local strings where it can.
void spare_string_copies(Arena *arena, IrModule *module);

// Drops each temporary that nothing reads, and puts the value of one that is read once where it is
// read. It leaves `reads` set in every local variable.
void forward_temporaries(Arena *arena, IrModule *module);

// Makes one store of each IF that only sets or resets a BOOL.
void flatten_latches(Arena *arena, IrModule *module);

// Cuts long routines into parts, since a C compiler's time grows faster than a function's length.
// With `rolls`, a run of like calls first becomes a loop, whose lines a debugger cannot tell apart.
void split_routines(Arena *arena, IrModule *module, bool rolls);

// Makes a routine that has parts, and only one instance, name that instance. It must see every
// call.
void anchor_instances(Arena *arena, IrProgram *ir);

// Marks the blocks that are small enough, for how often they are called, for each caller's file to
// have a copy.
void choose_inlined(Arena *arena, IrProgram *ir);

// Makes each routine say that it is running, for a timer to sample.
void mark_for_profile(Arena *arena, IrProgram *ir);

// About how many sweeps all the tests take. It changes nothing.
double guess_test_sweeps(const IrProgram *ir, int64_t scan_time);

#endif
