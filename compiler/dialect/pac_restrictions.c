// The limits of PACSystems, and its allowed operands where they are narrower than usual.
#include "dialect/restrictions.h"

#include <stddef.h>

#define DRIVEN "%I, %Q, %M, %T, %G, %SA, %SB, %SC, %R, %W, %P, %L or %AQ"
#define REGISTERS "%R, %W, %P or %L"

// clang-format off
static const OperandRule operands[] = {
    {"COIL",           "",        TAKES_AREAS,        DRIVEN},
    {"NCCOIL",         "",        TAKES_AREAS,        DRIVEN},
    {"SETCOIL",        "",        TAKES_AREAS,        DRIVEN},
    {"RESETCOIL",      "",        TAKES_AREAS,        DRIVEN},
    {"TMR",            "ADDRESS", TAKES_AREAS,        REGISTERS},
    {"ONDTR",          "ADDRESS", TAKES_AREAS,        REGISTERS},
    {"OFDT",           "ADDRESS", TAKES_AREAS,        REGISTERS},
    {"UPCTR",          "ADDRESS", TAKES_AREAS,        REGISTERS},
    {"DNCTR",          "ADDRESS", TAKES_AREAS,        REGISTERS},
    {"BIT",            "ADDRESS", TAKES_AREAS,        REGISTERS},
    {"DRUM",           "ADDRESS", TAKES_AREAS,        REGISTERS},
    {"PID",            "ADDRESS", TAKES_AREAS,        REGISTERS},
    {"DATA_INIT_COMM", "Q",       TAKES_AREAS,        "%R, %W, %P, %L, %AI or %AQ"},
    {"DATA_INIT_DLAN", "Q",       TAKES_AREAS,        "%R, %W, %P, %L, %AI or %AQ"},

    {"HIALR",          "",        TAKES_AREAS,        "%AI or %AQ"},
    {"LOALR",          "",        TAKES_AREAS,        "%AI or %AQ"},
    {"COMMREQ",        "IN",      TAKES_AREAS,        "%R, %W, %P, %L, %AI or %AQ"},
    {"COMM_REQ",       "IN",      TAKES_AREAS,        "%R, %W, %P, %L, %AI or %AQ"},
    {"BUS_RMW",        "OP",      TAKES_CONSTANT,     NULL},

    {"BLKMOV",         "IN",      TAKES_CONSTANT,     NULL},
    {"SHFR",           "N",       TAKES_COUNT,        NULL},
    {"MOV",            "IN",      TAKES_WORD_PATTERN, NULL},
    {"BIT_POS",        "IN",      TAKES_LONE_CONSTANT, NULL},
    {"BPOS",           "IN",      TAKES_LONE_CONSTANT, NULL},
    {"MASK_COMP",      "IN",      TAKES_LONE_CONSTANT, NULL},
    {"MCMP",           "IN",      TAKES_LONE_CONSTANT, NULL},
    {"RO",             "IN",      TAKES_LONE_CONSTANT, NULL},
    {"SHIFT",          "IN",      TAKES_LONE_CONSTANT, NULL},
    {"SHL",            "IN",      TAKES_LONE_CONSTANT, NULL},
    {"SHR",            "IN",      TAKES_LONE_CONSTANT, NULL},

    {"DRUM",           "PTN",     TAKES_REFERENCE,    NULL},
    {"DRUM",           "DT",      TAKES_REFERENCE,    NULL},
    {"DRUM",           "FTT",     TAKES_REFERENCE,    NULL},
    {"TBL",            "TB",      TAKES_REFERENCE,    NULL},
    {"LIFO",           "TB",      TAKES_REFERENCE,    NULL},
    {"ARRAY_MOVE",     "SR",      TAKES_REFERENCE,    NULL},
    {"ARRAY_RANGE",    "LL",      TAKES_REFERENCE,    NULL},
    {"ARRAY_RANGE",    "UL",      TAKES_REFERENCE,    NULL},
    {"SEARCH",         "AR",      TAKES_REFERENCE,    NULL},

    {"RANGE",          "",        TAKES_NO_STATUS,    NULL},
    {"BCD",            "",        TAKES_NO_STATUS,    NULL},
    {"INT_TO",         "",        TAKES_NO_STATUS,    NULL},
    {"UINT_TO",        "",        TAKES_NO_STATUS,    NULL},
    {"DINT_TO",        "",        TAKES_NO_STATUS,    NULL},
    {0},
};
// clang-format on

const Restrictions restrictions_pac = {
    .operands = operands,
    .blocks = 767,
    .parameter_bools = 256,
    .parameter_words = 512,
    .limits_externals = true,
};
