// What the files that check a diagram share. Each element becomes a few steps over signals, which
// are hidden variables; their expressions are checked like any others.
#ifndef PLCC_CHECK_WIRING_H
#define PLCC_CHECK_WIRING_H

#include "check/checker.h"
#include "check/solution.h"

typedef struct {
    Checker *ck;
    const Diagram *diagram;
    Solution *solution;
    Solved *current;
    Call **calls; // of the blocks, by index; NULL after an error
    Vec(Signal *) signals;
    Map labels;
    Variable **zones;       // by the index of a zone's start: whether its rungs have power
    Variable *continuation; // what CONTCOIL leaves for CONTCON
} Wiring;

// diagram.c
void check_element(Wiring *wiring, const Element *element);

// signal.c
// Makes `element` the current one, which messages name; returns the one before.
Solved *turn_to(Wiring *wiring, const Element *element);
Step *add_step(Wiring *wiring, Step step);
Signal *new_signal(Wiring *wiring, const Element *element);
Variable *signal_variable(Wiring *wiring, const Type *type);
// Works a value out now, for use by later steps.
void define_signal(Wiring *wiring, Signal *signal, Expr *value);
Expr *hold_value(Wiring *wiring, Expr *value);
Expr *signal_value(Wiring *wiring, Signal *signal, Place place);
Expr *apply_modifiers(Wiring *wiring, Expr *value, Modifiers modifiers, Place place);
// Checks what feeds the current element, so that it has a type, unless that closes a loop.
void check_source(Wiring *wiring, const Element *source);
// What arrives at an input of the current element; NULL if it is open.
Expr *input_value(Wiring *wiring, const Pin *pin, const Type *wanted);
// Whether the function that feeds an input was enabled; NULL if it always is.
Expr *input_guard(Wiring *wiring, const Pin *pin);
// The unchecked variable that feeds an input, or NULL.
const Expr *input_variable(const Pin *pin);
// An output that is the value of an unchecked expression whenever that is read.
void output_reads(Wiring *wiring, Pin *pin, const Expr *read);
void set_output(Wiring *wiring, Pin *pin, Expr *value);
// Gives each signal its final type, and stores those that late wires read.
void finish_signals(Wiring *wiring);

// ladder_flow.c
// Pairs each zone and loop of ladder text with its end, and holds each rung to its shape.
void prepare_flow(Wiring *wiring);
void check_flow(Wiring *wiring, Element *element, Expr *power);
void check_jump_region(Wiring *wiring, const Element *jump, const Element *label);

// coil.c
void note_coil(Checker *ck, const Element *coil, const Expr *target);

// block_element.c
void prepare_block(Wiring *wiring, Element *element);
void check_block_element(Wiring *wiring, Element *element);

#endif
