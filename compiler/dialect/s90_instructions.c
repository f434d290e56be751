// The instruction tables of the Series 90-70, one for each family.
#include "dialect/instruction.h"

// clang-format off
const InstructionTable *const tables_s90[] = {
    &table_s90_relay,
    &table_pac_test,
    &table_s90_timer,
    &table_s90_math,
    &table_s90_bits,
    &table_s90_data,
    &table_s90_convert,
    &table_s90_control,
    NULL,
};
// clang-format on
