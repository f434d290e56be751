// The Series 90-70.
#include "dialect/instruction.h"
#include "dialect/pac_family.h"
#include "dialect/restrictions.h"
#include "dialect/settings.h"

#define GLOBAL 'M', POINTS(1280), .retentive = true

// In the order of the image.
static const Area areas[] = {
    {"I", 'I', POINTS(12288), .retentive = true},
    {"AI", 'I', .retentive = true, .most = 8192, .least = 64, .step = 64},
    {"Q", 'Q', POINTS(12288), .retentive = true, .coils_decide = true},
    {"AQ", 'Q', .retentive = true, .most = 8192, .least = 64, .step = 64},
    {"S", 'M', STATUS, .never_retentive = true, .read_only = true},
    {"SA", 'M', STATUS, .never_retentive = true, .is_status = true},
    {"SB", 'M', STATUS, .never_retentive = true, .is_status = true},
    {"SC", 'M', STATUS, .never_retentive = true, .is_status = true},
    {"R", 'M', .retentive = true, .most = 16384, .least = 1024, .step = 1024},
    {"M", 'M', POINTS(12288), .retentive = true, .coils_decide = true},
    {"T", 'M', POINTS(256), .never_retentive = true},
    {"G", GLOBAL},
    {"GA", GLOBAL},
    {"GB", GLOBAL},
    {"GC", GLOBAL},
    {"GD", GLOBAL},
    {"GE", GLOBAL},
    {"B", 'M', POINTS(1 << 24), .is_symbolic = true},
    {"P", 'M', .retentive = true, .most = 8192, .step = 1},
    {"L", 'M', .retentive = true, .is_local = true, .most = 8192, .step = 1},
    {0},
};

static const Nickname nicknames[] = {FAMILY_NICKNAMES, {0}};

const Dialect dialect_s90 = {
    .name = "s90",
    FAMILY_RULES,
    .areas = areas,
    .nicknames = nicknames,
    .lacks = ANY_CHAR | ONLY(TYPE_LREAL) | ONLY(TYPE_STRING) | ANY_DURATION | ANY_DATE |
             ONLY(TYPE_SINT) | ONLY(TYPE_LINT) | ONLY(TYPE_USINT) | ONLY(TYPE_UDINT) |
             ONLY(TYPE_ULINT) | ONLY(TYPE_LWORD) | ONLY(TYPE_WSTRING),
    .most_parameters = 7,
    .overflow_stops = true,
    .bare_nicknames = true,
    .shared_continuation = true,
    .lacks_instances = true,
    .lacks_bits_in_words = true,
    .narrow_points = true,
    .copies_bool_inputs = true,
    .first_run_point = 121,
    .variant_field = "is_s90",
    .runtime_header = "s90",
    .hardware = &hardware_s90,
    .restrictions = &restrictions_s90,
    .faults = {[FAULT_SUBSCRIPT] = {22, 1},
               [FAULT_SUBRANGE] = {22, 1},
               [FAULT_SELECTOR] = {22, 1},
               [FAULT_DIVISION] = {22, 53},
               [FAULT_WATCHDOG] = {22, 2},
               [FAULT_STACK] = {22, 7}},
    .tables = tables_s90,
};
