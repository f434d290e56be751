// A checked program: its variables, blocks, calls and tasks. Bodies stay syntax trees, in which
// every expression has its type and every name its variable.
#ifndef PLCC_CHECK_MODEL_H
#define PLCC_CHECK_MODEL_H

#include "check/type.h"
#include "dialect/settings.h"
#include "syntax/unit.h"

// A run of elements, or one member, of an initial value.
typedef struct {
    Variable *member;
    uint32_t first, count; // counted from 0, across `dimensions` of the array
    uint32_t dimensions;
    const Value *value;
} ValueItem;

// An initial value: an expression that reads no variable, or the parts that it gives a value.
struct Value {
    Expr *expr;
    Vec(ValueItem) items;
    ExprVec starts;   // the calls of FB_init that come first, for each `instance` in the variable
    ExprVec finishes; // and those of call_after_init, which come last
    Variable *instance;
    const struct StoredData *stored; // of a tag: it stands for its type's initial value too
};

// A named area as one program has it.
typedef struct {
    const Area *rules;
    const Block *owner; // of a local one
    uint32_t count;     // of points or words
    bool is_sized;      // by the configuration
    uint32_t offset;    // in the image
    Variable *words;    // all of it, for what is reached indirectly
} MemoryArea;

// Where data with an address stands in the image.
typedef struct {
    const Address *address; // NULL for data that is in the image for another reason
    const Name *space;      // addresses in one space can overlap
    uint64_t start, end;    // in the space, in bytes
    bool is_packed;         // it is bit `bit` of its byte
    uint8_t bit;
    uint32_t offset; // in the image, once that is laid out
    const Type *type;
    Producer producer;
    MemoryArea *memory;     // in place of `space`
    bool is_sensed;         // something reads its transition bit
    bool keeps_transitions; // it overlaps such data, so each store updates the transition bit
} Location;

// What an instruction does with an operand; dialect/instruction.h has the notation.
typedef enum {
    OPERAND_VALUE,
    OPERAND_DATA,
    OPERAND_LENGTH,
    OPERAND_POINT,
    OPERAND_TASK,
    OPERAND_BLOCK,
    OPERAND_SOURCE,
    OPERAND_ANY,
    OPERAND_LIST
} OperandKind;

typedef enum {
    HOME_GLOBAL,
    HOME_MEMBER,    // of a structure or an instance
    HOME_FRAME,     // it lasts for one call
    HOME_REFERENCE, // a parameter that is its argument
    HOME_EXTERNAL,  // another name for a global
    HOME_ALIAS,     // another name for a path
} Home;

typedef enum { PROGRESS_NONE, PROGRESS_STARTED, PROGRESS_DONE } Progress;

// Where a declaration stands, which decides what the names in it mean.
typedef struct Context {
    const Unit *unit;
    struct Scope *scope;
    Block *block;
    const Scoping *scoping;
} Context;

struct Variable {
    const Name *name;
    Place place;
    const Type *type;
    const Value *initial;
    Home home;
    SectionKind section : 8;
    PassingMode passing : 8; // of a parameter
    bool declares_retain;
    bool has_passing; // its section names the mode
    Retention retention : 8;
    bool constant;
    bool read_only;     // a parameter that its own block cannot write
    Block *owner;       // NULL for a global or a member of a structure
    const Name *group;  // the list or resource of a global
    uint32_t number;    // tells apart hidden variables, and globals of one name
    uint32_t test_file; // of a global

    bool is_self; // #This, THIS or SUPER
    bool is_super;
    bool is_base; // the part of an heir that it inherits
    bool qualified_only;
    AccessRight access : 8;
    bool has_namesake; // a global of another list or resource has its name
    bool implied;      // the instance of a program that no configuration gives one
    bool hidden;       // no source names it
    bool is_named;     // by something outside the test files, even if it is folded away
    bool written;      // by its own block's body
    bool exposed;      // a member that something outside its block writes
    bool forced;       // a test forces it, or something inside it
    bool forced_whole;
    bool is_mocks_own; // a mock adds it, so no data of an export is for it
    bool steers_loop;  // the body of a FOR that it controls assigns it

    Location *location;

    uint32_t placed;       // how many of its instances VAR_CONFIG gives an address
    uint32_t flat_offset;  // in bits, in a flattened structure
    uint32_t image_offset; // in a structure that is in the image
    char open_area;        // of an incomplete address such as %I*
    bool configured;       // it holds its place in the image, in bits, which VAR_CONFIG gives
    bool resident;         // it lives in the image, though it has no address
    bool is_pointed_to;
    bool keeps_ticks; // a TIME of an instance in the image that no pointer names: it has 64 bits
    bool is_bit;      // a BIT of a structure, which shares a byte with its neighbours
    uint8_t bit;      // of that or an alias, in the byte at `image_offset`
    Expr *stands_for; // of an alias

    // Of a parameter that is its argument, from all the calls of the program.
    bool takes_image;  // some argument has an address, so it points to bytes laid out as there
    uint32_t capacity; // of the longest string
    // What a call hands over with it: the bounds of each dimension of an array of any length, or
    // the capacity of a string in the image. The list ends in NULL.
    Variable **extents;
    const Variable *extent_of;
    Variable *kept; // of an in-out that methods use: the member that points to it

    Variable *presence; // of a parameter: whether the latest call gave it an argument

    // Of an R_EDGE or F_EDGE input: what its block reads instead, and the last value.
    Variable *edge_pulse, *edge_memory;
    Edge edge : 8;

    // Of an instruction's parameter.
    OperandKind operand : 8;
    bool optional;
    bool is_variant; // it has the call's variant as its type
    uint32_t length; // of data, 0 for LENGTH; or the largest LENGTH
    TypeSet accepts; // the types that it takes, unless it is variant
    const Name *alias;

    // Set by lowering and the passes after it. A temporary has no name, only a `number`.
    bool is_view;   // a string that is held as a view of characters kept elsewhere
    bool is_buffer; // room for `capacity` characters
    Progress progress : 8;
    uint32_t reads;

    const VarDecl *declaration; // until it is resolved
    Context context;
};

typedef struct {
    const Name *name;
    Body *body;
} Action;

// What runs for an instance of one block.
typedef struct {
    const Block *class, *body;
} Override;

struct Block {
    BlockKind kind;
    const Name *name;
    Place place;
    BlockDecl *declaration; // NULL for an instruction
    Context context;
    Progress progress;
    uint32_t index;     // among the program's blocks
    uint32_t test_file; // of the file that declares it, from 1; 0 in the program
    Members variables;
    VariableVec parameters; // inputs, in-outs and outputs, as they are declared
    Variable *result;
    Variable *eno; // NULL unless something names it
    Type *type;    // of its instances
    Vec(Action) actions;
    VariableVec instances; // of a program
    uint32_t hidden_count;
    Flavour flavour;
    bool is_charged;           // a test gives it a running time
    Vec(const Name *) watched; // of a test: the paths whose recent values a failure shows
    // NULL unless the block, or one that inherits them from it, needs them. A parameterized block
    // is handed its caller's; any other works its own out from the two globals below.
    Variable *first_run, *elapsed, *local_words;
    Variable *has_run, *stamp;
    uint32_t local_count; // how many words of its caller's a parameterized block uses
    MemoryArea *local_area;

    Block *owner; // of a method
    Block *base;
    Vec(Block *) interfaces; // all that it implements or extends, through others too
    Vec(Block *) methods;
    Map methods_by_name; // to one for each Accessor
    Progress linking;
    Variable *tag;         // NULL unless it has a base, an heir or an interface
    uint32_t class_number; // what the tag holds
    const Type *reference; // of an interface: the type of its variables
    Vec(Override) overrides;
    bool overrides_found, is_dispatched;

    struct BlockLogic *logic; // of a Logix program or Add-On Instruction

    const Instruction *instruction;
    TypeKind variant; // which a typed name such as ADD_INT fixes; else TYPE_VOID
    unsigned languages;
    uint32_t declared_parameters; // those that its row lists
    bool extensible;              // its last input may be repeated

    Vec(Block *) callees;
    bool recursive;
    bool uses_points;     // it, or what it calls, names something in discrete memory
    bool changes_outside; // a call may change more than the block's own outputs and instance
};

typedef Vec(Block *) BlockVec;

typedef struct {
    Variable *parameter;
    Expr *value;
    Place place;
    bool negated;   // of an output
    bool is_copied; // a reference is to a copy, since the argument is no variable or no whole one
    bool is_copied_back;
} Binding;

typedef Vec(Binding) BindingVec;

typedef struct Call {
    Block *block;
    const Action *action;
    Expr *instance;
    const Type *variant; // what T stands for
    // Inputs and in-outs, as they are written; those of an instruction in its own order.
    BindingVec inputs, outputs;
    uint32_t length;  // LENGTH
    const Type *item; // of the structures that a builtin takes
    Expr *enable;
    Binding eno;      // its value is NULL unless ENO is taken
    Expr *expansion;  // the operators that stand for an instruction
    const char *text; // of a statement of the test language
    bool is_virtual;  // the instance may be of an heir
    bool is_super;
} Call;

typedef struct {
    const Name *name;
    int64_t interval;
    uint32_t priority;
    Expr *single;
    ExprVec calls;
    int64_t delay;
    const char *trigger;   // the runtime's word for what else makes it due, or NULL
    const Location *point; // of the trigger; NULL for a module
    uint32_t module;
} Task;

typedef struct {
    const SettingRule *rule;
    Constant value;
    const Location *point;
} HardwareSetting;

// The CPU, a module or a scan set.
typedef struct {
    const Name *name;
    uint32_t number;
    Place place;
    Vec(HardwareSetting) settings;
} Hardware;

typedef Vec(Hardware) HardwareVec;

// Another name for a variable or a part of one, from VAR_ACCESS.
typedef struct {
    const Name *name;
    Expr *path;
    bool writable;
} Access;

// What VAR_CONFIG says of one variable of one instance.
typedef struct {
    Expr *path;
    Location *location;
    const Value *initial;
} Setting;

// One *.test.st.
typedef struct {
    const Source *source;
    BlockVec tests;
    Block *setup; // NULL if it has none
    VariableVec globals;
    ExprVec plant; // the calls of its own programs, which run after each sweep of its tests
} TestFile;

typedef struct {
    BlockVec blocks; // by name; then those of test files but the tests, and the system's
    Vec(const Type *) structures; // each after those that it holds
    BlockVec callees_first;
    VariableVec globals; // program instances too
    Vec(Location *) locations;
    uint32_t input_size, output_size, image_size;
    Vec(Task) tasks;
    ExprVec sweep; // the calls of the programs that are in no task
    Vec(Access) accesses;
    Vec(Setting) settings;
    Vec(TestFile) test_files;
    bool has_forces, has_mocks;
    Vec(MemoryArea *) areas; // in the order of the image
    Hardware cpu;
    HardwareVec modules, scan_sets;
    bool preemptive;
    Vec(const Location *) cleared; // the points of retentive areas that a plain coil drives
    Variable *program_words;       // %P, where a parameterized block may inherit it
    Variable *memory;        // the image, as pointers see it; NULL if only addresses are there
    uint32_t data_end;       // of the image and of what tests keep after it
    BlockVec classes;        // those that have a tag
    struct Project *project; // NULL unless the dialect has routines
} Program;

static inline bool variable_in_image(const Variable *variable)
{
    return variable->location || variable->configured || variable->takes_image;
}

// Whether it is another name for a fixed bit of a member of its own owner.
static inline bool variable_is_own_bit(const Variable *alias)
{
    const Expr *bit = alias->stands_for;
    return bit && bit->kind == EXPR_BIT && !bit->bit.index && bit->bit.base->kind == EXPR_NAME &&
           bit->bit.base->name.variable->home == HOME_MEMBER;
}

// Whether each bit of the data is a point of its own.
static inline bool location_is_spread(const Location *location)
{
    return location->memory && location->memory->rules->is_discrete &&
           !type_is_of_bools(location->type);
}

void give_extents(Arena *arena, Variable *parameter, uint32_t count);

static inline bool block_is_mock(const Block *block)
{
    const BlockDecl *declaration = (block->owner ? block->owner : block)->declaration;
    return declaration && declaration->is_mock;
}

bool block_is_a(const Block *block, const Block *ancestor);
bool method_is_abstract(const Block *method);

// The name or the indirect reference that a path starts with; else what it starts with.
const Expr *path_root(const Expr *path);

// The variable or member that a path ends in, before any subscripts or bit; NULL if it is no path.
Variable *path_variable(const Expr *path);

// The path without its last member, subscripts or bit; NULL when it is a bare name or no path.
Expr *path_base(const Expr *path);

// The variable or member that puts a path in the image, or NULL.
Variable *path_image_root(const Expr *path);

// Whether it is only some bits of a variable.
static inline bool path_is_slice(const Expr *path)
{
    return path->kind == EXPR_BIT ||
           (path->kind == EXPR_INDEX && path->index.base->type->packs_bits);
}

// POINTER TO ARRAY[0..0] is the idiom for an array whose end is not known.
static inline bool is_endless(const Expr *array)
{
    return array->kind == EXPR_POINTEE && array->type->count <= 2 && !array->type->continues &&
           array->indirect.pointer->type->pointing == POINTS;
}

// Whether it is in the image, with an address or without.
bool path_in_image(const Expr *path);

// 'I', 'Q' or 'M' for a path that has an address; else 0.
char path_area(const Expr *path);

// The bits of a flattened structure: its members end to end, with each run of BOOLs filled up to a
// byte.
uint64_t type_flat_bits(const Type *type);

// How many bits an instruction sees in data of this type.
uint64_t type_bits(const Type *type);

// Whether working it out calls a block of the user's.
bool expr_calls_block(const Expr *expr);

#endif
