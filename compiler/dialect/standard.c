// The standard functions and function blocks of IEC 61131-3. The conversions, X_TO_Y, are not
// rows: check/conversion.c reads what they do from their names.
#include "dialect/instruction.h"

#define REALS (ONLY(TYPE_REAL) | ONLY(TYPE_LREAL))
#define COUNTS \
    (ONLY(TYPE_INT) | ONLY(TYPE_DINT) | ONLY(TYPE_LINT) | ONLY(TYPE_UDINT) | ONLY(TYPE_ULINT))

#define ONE "IN:T, =>T"
#define TWO "IN1:T, IN2:T, =>T"
#define MANY "IN1:T, IN2:T, ..., =>T"
#define SHIFT "IN:T, N:ANY_INT, =>T"
#define CHAIN "IN1:T, IN2:T, ..., =>BOOL"
#define TIMER "IN:BOOL, PT:TIME, Q=>BOOL, ET=>TIME, started~LTIME, phase~USINT"
#define TRIGGER "CLK:BOOL, Q=>BOOL, memory~BOOL"
#define HISTORY "last~REAL, second~REAL, third~REAL"
#define SEMAPHORE "CLAIM:BOOL, RELEASE:BOOL, BUSY=>BOOL, claimed~BOOL"

// clang-format off
static const Instruction rows[] = {
    {"ABS",   ONE, ANY_NUM, .function = "plc_abs"},
    {"SQRT",  ONE, REALS,   .function = "plc_sqrt"},
    {"LN",    ONE, REALS,   .function = "plc_ln"},
    {"LOG",   ONE, REALS,   .function = "plc_log"},
    {"EXP",   ONE, REALS,   .function = "plc_exp"},
    {"SIN",   ONE, REALS,   .function = "plc_sin"},
    {"COS",   ONE, REALS,   .function = "plc_cos"},
    {"TAN",   ONE, REALS,   .function = "plc_tan"},
    {"ASIN",  ONE, REALS,   .function = "plc_asin"},
    {"ACOS",  ONE, REALS,   .function = "plc_acos"},
    {"ATAN",  ONE, REALS,   .function = "plc_atan"},
    {"ATAN2", "Y:T, X:T, =>T", REALS, .function = "plc_atan2"},
    {"TRUNC", "IN:T, =>ANY_INT", REALS, .form = FORM_TRUNCATE},

    {"ADD",  MANY, ANY_NUM | ANY_DURATION, FORM_OPERATOR, .op = OP_ADD},
    {"SUB",  TWO,  ANY_NUM | ANY_DURATION, FORM_OPERATOR, .op = OP_SUB},
    {"MUL",  MANY, ANY_NUM,   FORM_OPERATOR, .op = OP_MUL},
    {"DIV",  TWO,  ANY_NUM,   FORM_OPERATOR, .op = OP_DIV},
    {"MOD",  TWO,  ANY_WHOLE, FORM_OPERATOR, .op = OP_MOD},
    {"EXPT", "IN1:T, IN2:ANY_NUM, =>T", REALS, FORM_OPERATOR, .op = OP_POWER},
    {"MOVE", ONE,  ANY_TYPE,  .form = FORM_MOVE},

    {"SHL", SHIFT, ANY_BIT, .function = "plc_shl"},
    {"SHR", SHIFT, ANY_BIT, .function = "plc_shr"},
    {"ROL", SHIFT, ANY_BIT, .function = "plc_rol"},
    {"ROR", SHIFT, ANY_BIT, .function = "plc_ror"},
    {"AND", MANY,  ANY_BIT, FORM_OPERATOR, .op = OP_AND},
    {"OR",  MANY,  ANY_BIT, FORM_OPERATOR, .op = OP_OR},
    {"XOR", MANY,  ANY_BIT, FORM_OPERATOR, .op = OP_XOR},
    {"NOT", ONE,   ANY_BIT, FORM_OPERATOR, .op = OP_NOT},

    {"TO_BIG_ENDIAN",      ONE, ANY_NUM, .function = "plc_reverse"},
    {"FROM_BIG_ENDIAN",    ONE, ANY_NUM, .function = "plc_reverse"},
    {"TO_LITTLE_ENDIAN",   ONE, ANY_NUM, .form = FORM_MOVE},
    {"FROM_LITTLE_ENDIAN", ONE, ANY_NUM, .form = FORM_MOVE},

    {"SEL",   "G:BOOL, IN0:T, IN1:T, =>T",         ANY_TYPE, .form = FORM_SELECT},
    {"MUX",   "K:ANY_INT, IN0:T, IN1:T, ..., =>T", ANY_TYPE, .form = FORM_SELECT},
    {"MAX",   MANY,                    ANY_ELEMENTARY, .function = "plc_max"},
    {"MIN",   MANY,                    ANY_ELEMENTARY, .function = "plc_min"},
    {"LIMIT", "MN:T, IN:T, MX:T, =>T", ANY_ELEMENTARY, .function = "plc_limit"},

    {"GT", CHAIN, ANY_SIMPLE, FORM_CHAIN, .op = OP_GT},
    {"GE", CHAIN, ANY_SIMPLE, FORM_CHAIN, .op = OP_GE},
    {"EQ", CHAIN, ANY_SIMPLE, FORM_CHAIN, .op = OP_EQ},
    {"LE", CHAIN, ANY_SIMPLE, FORM_CHAIN, .op = OP_LE},
    {"LT", CHAIN, ANY_SIMPLE, FORM_CHAIN, .op = OP_LT},
    {"NE", "IN1:T, IN2:T, =>BOOL", ANY_SIMPLE, FORM_CHAIN, .op = OP_NE},

    {"LEN",   "IN|STR:T, =>INT",                 ANY_STRING, .function = "plc_len"},
    {"FIND",  "IN1|STR1:T, IN2|STR2:T, =>INT",   ANY_STRING, .function = "plc_find"},
    {"LEFT",  "IN|STR:T, L|SIZE:ANY_INT, =>T",   ANY_STRING, .function = "plc_left"},
    {"RIGHT", "IN|STR:T, L|SIZE:ANY_INT, =>T",   ANY_STRING, .function = "plc_right"},
    {"MID",   "IN|STR:T, L|LEN:ANY_INT, P|POS:ANY_INT, =>T", ANY_STRING, .function = "plc_mid"},
    {"CONCAT", "IN1|STR1:T, IN2|STR2:T, ..., =>T",
     ANY_STRING, .function = "plc_concat", .length = LENGTH_BUFFERED},
    {"INSERT", "IN1|STR1:T, IN2|STR2:T, P|POS:ANY_INT, =>T",
     ANY_STRING, .function = "plc_insert", .length = LENGTH_BUFFERED},
    {"DELETE", "IN|STR:T, L|LEN:ANY_INT, P|POS:ANY_INT, =>T",
     ANY_STRING, .function = "plc_delete", .length = LENGTH_BUFFERED},
    {"REPLACE", "IN1|STR1:T, IN2|STR2:T, L:ANY_INT, P:ANY_INT, =>T",
     ANY_STRING, .function = "plc_replace", .length = LENGTH_BUFFERED},

    {"ADD_TOD_TIME",    "IN1:TOD, IN2:TIME, =>TOD",       .form = FORM_OPERATOR, .op = OP_ADD},
    {"ADD_DT_TIME",     "IN1:DT, IN2:TIME, =>DT",         .form = FORM_OPERATOR, .op = OP_ADD},
    {"CONCAT_DATE_TOD", "IN1:DATE, IN2:TOD, =>DT",        .form = FORM_OPERATOR, .op = OP_ADD},
    {"SUB_DATE_DATE",   "IN1:DATE, IN2:DATE, =>TIME",     .form = FORM_OPERATOR, .op = OP_SUB},
    {"ADD_LTOD_LTIME",  "IN1:LTOD, IN2:LTIME, =>LTOD",    .form = FORM_OPERATOR, .op = OP_ADD},
    {"ADD_LDT_LTIME",   "IN1:LDT, IN2:LTIME, =>LDT",      .form = FORM_OPERATOR, .op = OP_ADD},
    {"CONCAT_DATE_LTOD", "IN1:LDATE, IN2:LTOD, =>LDT",    .form = FORM_OPERATOR, .op = OP_ADD},
    {"SUB_LDATE_LDATE", "IN1:LDATE, IN2:LDATE, =>LTIME",  .form = FORM_OPERATOR, .op = OP_SUB},
    {"SUB_LTOD_LTIME",  "IN1:LTOD, IN2:LTIME, =>LTOD",    .form = FORM_OPERATOR, .op = OP_SUB},
    {"SUB_LTOD_LTOD",   "IN1:LTOD, IN2:LTOD, =>LTIME",    .form = FORM_OPERATOR, .op = OP_SUB},
    {"SUB_LDT_LTIME",   "IN1:LDT, IN2:LTIME, =>LDT",      .form = FORM_OPERATOR, .op = OP_SUB},
    {"SUB_LDT_LDT",     "IN1:LDT, IN2:LDT, =>LTIME",      .form = FORM_OPERATOR, .op = OP_SUB},
    {"SUB_TOD_TIME",    "IN1:TOD, IN2:TIME, =>TOD",       .form = FORM_OPERATOR, .op = OP_SUB},
    {"SUB_TOD_TOD",     "IN1:TOD, IN2:TOD, =>TIME",       .form = FORM_OPERATOR, .op = OP_SUB},
    {"SUB_DT_TIME",     "IN1:DT, IN2:TIME, =>DT",         .form = FORM_OPERATOR, .op = OP_SUB},
    {"SUB_DT_DT",       "IN1:DT, IN2:DT, =>TIME",         .form = FORM_OPERATOR, .op = OP_SUB},
    {"MULTIME",         "IN1:TIME, IN2:ANY_NUM, =>TIME",  .form = FORM_OPERATOR, .op = OP_MUL},
    {"MUL_TIME",        "IN1:TIME, IN2:ANY_NUM, =>TIME",  .form = FORM_OPERATOR, .op = OP_MUL},
    {"DIVTIME",         "IN1:TIME, IN2:ANY_NUM, =>TIME",  .form = FORM_OPERATOR, .op = OP_DIV},
    {"DIV_TIME",        "IN1:TIME, IN2:ANY_NUM, =>TIME",  .form = FORM_OPERATOR, .op = OP_DIV},

    {"ADR",              "IN:T, =>UDINT",             .form = FORM_SPECIAL, .special = SPECIAL_ADDRESS},
    {"REF",              "IN:T, =>UDINT",             .form = FORM_SPECIAL, .special = SPECIAL_ADDRESS},
    {"SIZEOF",           "IN:T, =>ANY_INT",           .form = FORM_SPECIAL, .special = SPECIAL_SIZE},
    {"XSIZEOF",          "IN:T, =>ANY_INT",           .form = FORM_SPECIAL, .special = SPECIAL_SIZE},
    {"LOWER_BOUND",      "ARR:T, DIM:ANY_INT, =>DINT", .form = FORM_SPECIAL, .special = SPECIAL_LOWER_BOUND},
    {"UPPER_BOUND",      "ARR:T, DIM:ANY_INT, =>DINT", .form = FORM_SPECIAL, .special = SPECIAL_UPPER_BOUND},
    {"__ISVALIDREF",     "IN:T, =>BOOL",              .form = FORM_SPECIAL, .special = SPECIAL_IS_VALID},
    {"__QUERYINTERFACE", "IN:T, TO:T, =>BOOL",        .form = FORM_SPECIAL, .special = SPECIAL_QUERY_INTERFACE},
    {"__QUERYPOINTER",   "IN:T, TO:T, =>BOOL",        .form = FORM_SPECIAL, .special = SPECIAL_QUERY_POINTER},
    {"__NEW",            "TYPE:T, COUNT:ANY_INT?, =>UDINT", .form = FORM_SPECIAL, .special = SPECIAL_NEW},
    {"__DELETE",         "IN:T, =>UDINT",             .form = FORM_SPECIAL, .special = SPECIAL_DELETE},
    {"TIME",             "=>TIME",  .function = "plc_time_now"},
    {"LTIME",            "=>LTIME", .function = "plc_time_now"},

    {"SR", "S1|SET1:BOOL, R|RESET:BOOL, Q1=>BOOL", 0, FORM_BLOCK, .function = "plc_sr", "PlcSr"},
    {"RS", "S|SET:BOOL, R1|RESET1:BOOL, Q1=>BOOL", 0, FORM_BLOCK, .function = "plc_rs", "PlcRs"},
    {"R_TRIG", TRIGGER, 0, FORM_BLOCK, "plc_r_trig", "PlcRTrig",
     .power_in = "CLK", "Q", .takes_inputs = true},
    {"F_TRIG", TRIGGER, 0, FORM_BLOCK, "plc_f_trig", "PlcFTrig",
     .power_in = "CLK", "Q", .takes_inputs = true},
    {"TON",    TIMER,   0, FORM_BLOCK, "plc_ton",    "PlcTon",
     .power_in = "IN", "Q", .takes_inputs = true},
    {"TOF",    TIMER,   0, FORM_BLOCK, "plc_tof",    "PlcTof",
     .power_in = "IN", "Q", .takes_inputs = true},
    {"TP",     TIMER,   0, FORM_BLOCK, "plc_tp",     "PlcTp",
     .power_in = "IN", "Q", .takes_inputs = true},
    {"CTU", "CU:BOOL, R|RESET:BOOL, PV:T, Q=>BOOL, CV=>T, was_up~BOOL",
     COUNTS, FORM_BLOCK, .function = "plc_ctu", "PlcCtu", .takes_inputs = true},
    {"CTD", "CD:BOOL, LD|LOAD:BOOL, PV:T, Q=>BOOL, CV=>T, was_down~BOOL",
     COUNTS, FORM_BLOCK, .function = "plc_ctd", "PlcCtd", .takes_inputs = true},
    {"CTUD", "CU:BOOL, CD:BOOL, R|RESET:BOOL, LD|LOAD:BOOL, PV:T, QU=>BOOL, QD=>BOOL, CV=>T, "
             "was_up~BOOL, was_down~BOOL",
     COUNTS, FORM_BLOCK, .function = "plc_ctud", "PlcCtud"},

    {"HYSTERESIS", "XIN1:REAL, XIN2:REAL, EPS:REAL, Q=>BOOL",
     0, FORM_BLOCK, .function = "plc_hysteresis", "PlcHysteresis"},
    {"INTEGRAL", "RUN:BOOL, R1:BOOL, XIN:REAL, X0:REAL, CYCLE:TIME, Q=>BOOL, XOUT=>REAL",
     0, FORM_BLOCK, .function = "plc_integral", "PlcIntegral"},
    {"DERIVATIVE", "RUN:BOOL, XIN:REAL, CYCLE:TIME, XOUT=>REAL, " HISTORY,
     0, FORM_BLOCK, .function = "plc_derivative", "PlcDerivative"},
    {"PID", "AUTO:BOOL, PV:REAL, SP:REAL, X0:REAL, KP:REAL, TR:REAL, TD:REAL, CYCLE:TIME, "
            "XOUT=>REAL, sum~REAL, " HISTORY,
     0, FORM_BLOCK, .function = "plc_pid", "PlcPid"},
    {"RAMP", "RUN:BOOL, X0:REAL, X1:REAL, TR:TIME, CYCLE:TIME, BUSY=>BOOL, XOUT=>REAL, "
             "start~REAL, elapsed~LTIME",
     0, FORM_BLOCK, .function = "plc_ramp", "PlcRamp"},
    {"RTC", "IN|EN:BOOL, PDT:DT, Q=>BOOL, CDT=>DT, offset~LINT",
     0, FORM_BLOCK, .function = "plc_rtc", "PlcRtc"},
    {"SEMA",         SEMAPHORE, 0, FORM_BLOCK, .function = "plc_sema",         "PlcSema"},
    {"TEST_AND_SET", SEMAPHORE, 0, FORM_BLOCK, .function = "plc_test_and_set", "PlcSema"},
    {0},
};
// clang-format on

// The third edition's typed names, and those of the library Standard64 of CODESYS.
const char *const standard_synonyms[][2] = {
    {"TON_TIME", "TON"},
    {"TOF_TIME", "TOF"},
    {"TP_TIME", "TP"},
    {"TON_LTIME", "TON"},
    {"TOF_LTIME", "TOF"},
    {"TP_LTIME", "TP"},
    {"LTON", "TON"},
    {"LTOF", "TOF"},
    {"LTP", "TP"},
    {"LCTU", "CTU_ULINT"},
    {"LCTD", "CTD_ULINT"},
    {"LCTUD", "CTUD_ULINT"},
    {"WLEN", "LEN_WSTRING"},
    {"WFIND", "FIND_WSTRING"},
    {"WLEFT", "LEFT_WSTRING"},
    {"WRIGHT", "RIGHT_WSTRING"},
    {"WMID", "MID_WSTRING"},
    {"WCONCAT", "CONCAT_WSTRING"},
    {"WINSERT", "INSERT_WSTRING"},
    {"WDELETE", "DELETE_WSTRING"},
    {"WREPLACE", "REPLACE_WSTRING"},
    {"MUL_LTIME", "MUL"},
    {"DIV_LTIME", "DIV"},
    {NULL, NULL},
};

const InstructionTable table_standard = {rows, LANGUAGE_ST | LANGUAGE_LD | LANGUAGE_FBD};
