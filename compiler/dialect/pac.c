// PACSystems.
#include "dialect/instruction.h"
#include "dialect/pac_family.h"
#include "dialect/restrictions.h"
#include "dialect/settings.h"

// In the order of the image.
static const Area areas[] = {
    {"I", 'I', POINTS(32768), .retentive = true},
    {"AI", 'I', .retentive = true, .most = 32640, .least = 64, .step = 64},
    {"Q", 'Q', POINTS(32768)},
    {"AQ", 'Q', .retentive = true, .most = 32640, .least = 64, .step = 64},
    {"S", 'M', STATUS, .never_retentive = true, .read_only = true},
    {"SA", 'M', STATUS, .never_retentive = true, .is_status = true},
    {"SB", 'M', STATUS, .never_retentive = true, .is_status = true},
    {"SC", 'M', STATUS, .never_retentive = true, .is_status = true},
    {"R", 'M', .retentive = true, .most = 32640, .least = 1024, .step = 1024},
    {"M", 'M', POINTS(32768)},
    {"T", 'M', POINTS(1024), .never_retentive = true},
    {"G", 'M', POINTS(7680), .retentive = true},
    {"B", 'M', .is_discrete = true, .most = 1 << 24, .step = 1, .is_symbolic = true},
    {"D", 'M', .most = 5242880, .step = 1, .is_symbolic = true},
    {"P", 'M', .retentive = true, .most = 8192, .step = 1},
    {"L", 'M', .retentive = true, .is_local = true, .most = 8192, .step = 1},
    {"W", 'M', .retentive = true, .most = 5242880, .step = 1024},
    {0},
};

// clang-format off
static const Nickname nicknames[] = {
    FAMILY_NICKNAMES,
    {"#LST_SCN", "S", 2}, {"#PRI_UNT", "S", 33}, {"#SEC_UNT", "S", 34},
    {"#LOC_RDY", "S", 35}, {"#LOC_ACT", "S", 36}, {"#REM_RDY", "S", 37},
    {"#REM_ACT", "S", 38}, {"#LOGICEQ", "S", 39}, {"#RDN_COMM_AVAIL", "S", 41},
    {"#RDN_P1_LINK_UP", "S", 42}, {"#RDN_P2_LINK_UP", "S", 43}, {"#FA_OK", "S", 49},
    {"#OVR_TMP", "SA", 8}, {"#PNIO_ALARM", "SA", 30},
    {0},
};
// clang-format on

const Dialect dialect_pac = {
    .name = "pac",
    FAMILY_RULES,
    .areas = areas,
    .nicknames = nicknames,
    .lacks = ANY_CHAR | ANY_DURATION | ANY_DATE | ONLY(TYPE_SINT) | ONLY(TYPE_LINT) |
             ONLY(TYPE_USINT) | ONLY(TYPE_UDINT) | ONLY(TYPE_ULINT) | ONLY(TYPE_LWORD) |
             ONLY(TYPE_WSTRING),
    .most_parameters = 63,
    .shares_zone_ends = true,
    .has_terminals = true,
    .runtime_header = "pac",
    .hardware = &hardware_pac,
    .restrictions = &restrictions_pac,
    .faults = {[FAULT_SUBSCRIPT] = {22, 52},
               [FAULT_SUBRANGE] = {22, 52},
               [FAULT_SELECTOR] = {22, 52},
               [FAULT_DIVISION] = {22, 53},
               [FAULT_WATCHDOG] = {22, 2},
               [FAULT_STACK] = {22, 7}},
    .tables = tables_pac,
};
