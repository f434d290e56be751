// What the files of this folder share. A file's code is written first; whatever that names is
// noted on the way, and only that is then included or declared above it.
#ifndef PLCC_EMIT_EMITTER_H
#define PLCC_EMIT_EMITTER_H

#include "emit/emit.h"
#include "ir/build.h"

typedef struct Header {
    uint32_t index; // among the files
    Vec(const struct Header *) includes;
    uint32_t depth;
} Header;

// What a rolled loop has listed so far.
typedef struct {
    const Variable *counter;
    IrExprVec columns;
} Table;

// The file that is being written.
typedef struct {
    Text *out;
    FileRole role;
    const Block *declares; // of a header
    bool needs_harness;    // it describes the program to the runtime, or serves its tests
    Map noted;             // all that is in the lists below
    Vec(const Header *) includes;
    VariableVec globals;
    Vec(const IrSource *) sources;
    IrRoutineVec inlined;
    Text descriptions; // constant data that the code refers to
    uint32_t described;
    Map described_types;
} File;

typedef struct {
    Arena *arena;
    Names *names;
    const Dialect *dialect;
    const IrProgram *ir;
    EmitOptions options;
    GeneratedFileVec files;
    Map headers;      // a Block, the origin of a Type, or a string's tag, to its Header
    Map modules;      // a Block to its IrModule
    Map member_slots; // a member to where it stands in its structure's list, once that is wanted
    Map shared_types; // a Type that a file describes for all, to the name of that
    Map c_names;      // a Name to how C spells it
    File file;
    const IrRoutine *routine;
    Vec(Table *) tables; // of the routine and its parts
    Map tables_by_counter;
    Map used; // the parameters that the routine names
    bool uses_self;
    bool holds_work; // the loop that is being written keeps what is left of it in a local
    uint32_t line;
    int indent;
} Emitter;

#define PUT(em, string) text_add((em)->file.out, string)
#define PUTF(em, ...) text_printf((em)->file.out, __VA_ARGS__)

// names.c
// The user's own spelling, unless C or the runtime could mean something else by it.
const char *safe_name(Emitter *em, const Name *name);
// For use after a prefix. It differs from the name only where that has dots or colons.
const char *joined_text(Emitter *em, const Name *name);
void put_variable_name(Emitter *em, const Variable *variable);
void put_routine_name(Emitter *em, const IrRoutine *routine, bool as_inlined);
void put_source_name(Emitter *em, const IrSource *source);
// "Mixer", or "test1-Mixer" for what a test file declares.
const char *file_stem(Emitter *em, const Name *name, uint32_t test_file);
// Any bytes, as a C string.
void put_string(Emitter *em, const char *text);

// file.c
// Returns the file that was being written, for finish_file to go back to.
File begin_file(Emitter *em, Text *out, FileRole role);
// Returns what a file that includes it needs to know.
const Header *finish_file(Emitter *em, const char *stem, const char *about, File outer);
// True the first time that the file meets `thing`.
bool note(Emitter *em, const void *thing);
void include(Emitter *em, const Header *header);

// declaration.c
// `int16_t Table[10]`; with no variable, the type alone.
void put_declaration(Emitter *em, const Type *type, const Variable *variable);
void put_variable_declaration(Emitter *em, const Variable *variable);
void put_self(Emitter *em, const Type *type);
void put_prototype(Emitter *em, const IrRoutine *routine, bool as_inlined);
// Of the function that the author of an external block writes.
void put_external_prototype(Emitter *em, const Block *block);
// Whether the routine has a pointer to the variable, not the variable itself.
bool is_pointer(const IrRoutine *routine, const Variable *variable);
// A string of any capacity that is passed by reference.
bool is_string_reference(const Variable *variable);

// header.c
// Includes whatever declares the type, if anything does.
void need_type(Emitter *em, const Type *type);
void need_block(Emitter *em, const Block *block);
void put_type_name(Emitter *em, const Type *type);

// place.c
// The name of a variable or of `self`, even where that is a pointer.
void put_root(Emitter *em, const IrExpr *root);
void put_place(Emitter *em, const IrExpr *place);
void put_load(Emitter *em, const IrExpr *place);
// A statement, with no indentation before it or line end after it.
void put_store(Emitter *em, const IrExpr *place, const IrExpr *value);
void put_clear(Emitter *em, const IrExpr *place);
// A pointer to it; for an array, to its first element.
void put_address(Emitter *em, const IrExpr *place);
void put_string_reference(Emitter *em, const IrExpr *place);
void put_size(Emitter *em, const IrExpr *place);
void put_mask(Emitter *em, const IrExpr *place);
// A subscript, counted from 0.
void put_index(Emitter *em, const IrExpr *element);

// image.c
void put_image_address(Emitter *em, const IrExpr *place);
void put_image_load(Emitter *em, const IrExpr *place);
void put_image_store(Emitter *em, const IrExpr *place, const IrExpr *value);
void put_image_mask(Emitter *em, const IrExpr *place);
// Of a place that has an address of its own, and constant subscripts.
Location fixed_location(const IrExpr *place);

// listed.c
// The constant, or a pointer to the place.
void put_listed(Emitter *em, const IrExpr *listed);
// Defines the tables that a routine and its parts have named.
void put_tables(Emitter *em);

// expr.c
void put_value(Emitter *em, const IrExpr *expr);
// In parentheses, unless it is one piece.
void put_operand(Emitter *em, const IrExpr *expr);
// Where C converts it to its type anyway: a store, an argument, a subscript.
void put_converted(Emitter *em, const IrExpr *expr);
// The two arguments that say where the present statement is.
void put_here(Emitter *em);

// A function that plcc supplies has no file, so it is told its caller's place, to name in a fault.
static inline bool takes_callers_place(const IrRoutine *routine)
{
    return routine && (routine->kind == ROUTINE_BODY || routine->kind == ROUTINE_PART) &&
           routine->source->block && place_is_system(routine->source->place);
}

// constant.c
void put_integer(Emitter *em, TypeKind kind, Constant value);
void put_constant(Emitter *em, const IrExpr *constant);

// routine.c
void put_routine(Emitter *em, const IrRoutine *routine, bool as_inlined);

// effort.c
// Any attribute that goes before the definition of a routine that is not inlined.
void put_effort(Emitter *em, const IrRoutine *routine);

// standard.c
// Whether all that the call's copies in do is to store inputs that can be arguments instead, after
// the statements in `before`.
bool can_hand_inputs(const IrCall *call, IrList *before);
// The whole call of a block of the runtime.
void put_standard_call(Emitter *em, const IrCall *call, bool hands_inputs);

// hardware.c
// The further fields of a task that is an interrupt.
void put_interrupt(Emitter *em, const Task *task);
// Defines `hardware`.
void put_hardware(Emitter *em);

// description.c
// A pointer to the runtime's description of the type.
const char *describe_type(Emitter *em, const Type *type);
// The last two fields of a PlcMember.
void put_flags(Emitter *em, const Variable *variable, bool is_alias);
// In a large program, spreads the descriptions of blocks over files of their own, so that a new
// variable rebuilds few of them.
void emit_shared_types(Emitter *em);

// symbols.c
void emit_symbols(Emitter *em);

// program.c
void put_optional_routine(Emitter *em, const IrRoutine *routine);

// logix.c
void put_project(Emitter *em);

#endif
