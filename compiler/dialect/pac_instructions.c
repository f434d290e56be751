// The instruction tables of PACSystems, one for each family.
#include "dialect/instruction.h"

const InstructionTable *const tables_pac[] = {
    &table_pac_relay,      &table_pac_structure, &table_pac_diagram,
    &table_pac_control,    &table_pac_test,      &table_pac_math,
    &table_pac_relational, &table_pac_timer,     &table_pac_move,
    &table_pac_convert,    &table_pac_advanced,  &table_pac_bits,
    &table_pac_table,      &table_pac_process,   NULL,
};
