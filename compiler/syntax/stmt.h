// The statements of Structured Text. An empty statement leaves no node.
#ifndef PLCC_SYNTAX_STMT_H
#define PLCC_SYNTAX_STMT_H

#include "syntax/expr.h"

typedef struct Stmt Stmt;
typedef Vec(Stmt *) StmtVec;

// The IF, or one ELSIF.
typedef struct {
    Expr *condition;
    StmtVec body;
} IfArm;

// `low`, or `low..high`. Both are NULL in the * of an array of any length.
typedef struct {
    Expr *low, *high;
} Range;

typedef Vec(Range) RangeVec;

typedef struct {
    RangeVec labels;
    StmtVec body;
} CaseArm;

typedef enum {
    STMT_ASSIGN,
    STMT_CALL,
    STMT_IF,
    STMT_CASE,
    STMT_FOR,
    STMT_WHILE,
    STMT_REPEAT,
    STMT_EXIT,
    STMT_CONTINUE,
    STMT_RETURN,
    STMT_LABEL,
    STMT_JUMP,
} StmtKind;

typedef enum {
    ASSIGN_PLAIN,
    ASSIGN_REFERENCE,     // REF=
    ASSIGN_ATTEMPT,       // ?=
    ASSIGN_NON_RETENTIVE, // [:=]
} AssignMode;

struct Stmt {
    StmtKind kind;
    uint16_t depth; // of the statements inside: at most LIMIT_NESTING
    Place place;    // of its first token
    union {
        struct {
            Expr *target, *value;
            AssignMode mode;
        } assign;
        struct {
            const Name *name;
            Stmt *label;  // of a jump; set by check
            bool is_used; // of a label; set by check
        } jump;
        Expr *call;
        struct {
            Vec(IfArm) arms;
            StmtVec otherwise;
        } choice;
        struct {
            Expr *selector;
            Vec(CaseArm) arms;
            StmtVec otherwise;
        } selection;
        struct {
            Expr *variable, *first, *last, *step; // `step` may be NULL
            StmtVec body;
        } count;
        struct {
            Expr *condition; // WHILE's or UNTIL's
            StmtVec body;
        } loop;
    };
};

#endif
