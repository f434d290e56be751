// Expressions. Readers build them without knowing any name; check fills in what names mean.
#ifndef PLCC_SYNTAX_EXPR_H
#define PLCC_SYNTAX_EXPR_H

#include "base/compilation.h"
#include "base/text.h"
#include "dialect/dialect.h"
#include "syntax/constant.h"

typedef struct Expr Expr;
typedef Vec(Expr *) ExprVec;

// %IX0.7, %MW10, %Q3 or %I*.
typedef struct {
    Place place;
    char area;            // 'I', 'Q' or 'M'
    char size;            // 'X', 'B', 'W', 'D' or 'L'; 'X' also when none is written
    Vec(uint32_t) levels; // none in an incomplete address
    // Where the dialect has named areas, as in %AI0001: the number is then the one level, and
    // `area` and `size` are 0.
    const Area *memory;
} Address;

// `value`, `name := value`, `name => value` or `NOT name => value`.
typedef struct {
    Place place;
    const Name *name; // NULL when it goes by position
    Expr *value;      // NULL when it is left empty, as in `ET =>`
    bool is_output, negated;
} Argument;

typedef Vec(Argument) ArgumentVec;

typedef enum {
    EXPR_ERROR, // already reported
    EXPR_LITERAL,
    EXPR_NAME,
    EXPR_ADDRESS,
    EXPR_ENUMERATOR, // Colour#Red
    EXPR_MEMBER,
    EXPR_BIT, // Status.5, Status.%X5, Status.[n] or Quad.%B1
    EXPR_INDEX,
    EXPR_INDIRECT, // @Cursor, @R00101 or @%R00101
    EXPR_POINTEE,  // Cursor^, with `indirect`. THIS, SUPER and NULL are names
    EXPR_OPERATION,
    EXPR_CALL,
    EXPR_ASSIGNMENT, // (Target := Value), and the rest of A := B := C
    EXPR_TYPE,       // POINTER TO INT or ARRAY[1..2] OF INT, in __NEW or SIZEOF
    // Only check makes these. It also turns each constant expression into a literal.
    EXPR_CONVERSION,
    EXPR_WIRE,
    EXPR_ADDRESS_OF, // `indirect.pointer` is the path
    EXPR_SIZE_OF,    // `conversion.from`
} ExprKind;

typedef enum { CONVERT_PLAINLY, CONVERT_THROUGH, CONVERT_IF_INSTANCE, CONVERT_NEW } ConversionWay;

// There are so many that each is kept to 64 bytes.
struct Expr {
    ExprKind kind : 8;
    Operator op : 8; // of an operation
    uint16_t depth;  // of the tree below: at most LIMIT_EXPRESSION_DEPTH
    bool in_parentheses;
    Place place;             // of an operation's operator, a member's name, or else the first token
    const struct Type *type; // set by check
    union {
        struct {
            Constant value;       // it may not fit its type: check says so
            const char *spelling; // as it was written
            TypeKind kind;        // elementary or untyped
            bool based;           // written as 2#, 8# or 16#
        } literal;
        struct {
            const Name *name;
            struct Variable *variable; // set by check
        } name;
        Address *address;
        const struct TypeSpec *spec;
        struct {
            Expr *pointer;         // a name, which may turn out to be an address, or an address
            struct Variable *area; // set by check: all the words that it can point to
            Expr *index;           // set by check: of pointer[index]
        } indirect;
        struct {
            const Name *type, *value;
        } enumerator;
        struct {
            Expr *base;
            const Name *name;
            struct Variable *variable; // set by check
        } member;
        struct {
            Expr *base;
            uint32_t number;
            uint8_t width; // of %B, %W, %D or %L in bits; 0 for a bit
            Expr *index;   // in place of `number`
        } bit;
        struct {
            Expr *target, *value;
        } assignment;
        struct {
            Expr *base;
            ExprVec subscripts;
        } index;
        struct {
            Expr *left, *right;              // `right` is NULL for a prefix operator
            const struct Type *operand_type; // set by check: what both are converted to
            const struct Instruction *row;   // set by check in Logix, where it may be a function
        } operation;
        struct {
            Expr *callee;
            ArgumentVec arguments;
            struct Call *resolved; // set by check
        } call;
        struct {
            Expr *operand;
            const struct Type *from; // what the operand is passed as
            ConversionWay way;
            bool truncates;
            union {
                const char *through;                // a library function that its bits go through
                const struct Block *if_instance_of; // or else it is null
                const struct Value *starts; // of __NEW: what the pointer points to starts so
            };
        } conversion;
        struct Signal *wire; // one that has no type yet
    };
};

// All else in it is zero.
Expr *expr_new(Arena *arena, ExprKind kind, Place place);

// A deep copy of an expression that has not been checked.
Expr *expr_clone(Arena *arena, const Expr *expr);

// As Structured Text on one line, for an expression that has not been checked.
void expr_print(Text *out, const Expr *expr);

// In capitals, with its size letter and no leading zeros: %IX0.7.
void address_print(Text *out, const Address *address);

#endif
