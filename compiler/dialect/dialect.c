// What all dialects share, and the list of them.
#include "dialect/dialect.h"

#include <string.h>
#include <strings.h>

const OperatorInfo operators[OPERATORS] = {
#define OPERATOR(name, text, operands) {text, operands},
#include "dialect/operators.def"
#undef OPERATOR
};

const PassingInfo passing[PASSING_MODES] = {
    [PASS_VALUE] = {"value"},
    [PASS_RESULT] = {"result", .copies_out = true, .writes = true},
    [PASS_VALUE_RESULT] = {"value-result", .copies_out = true, .writes = true},
    [PASS_INITIAL_VALUE_RESULT] = {"initial-value-result", .copies_out = true, .writes = true},
    [PASS_REFERENCE] = {"reference", .binds = true, .writes = true},
    [PASS_CONSTANT_REFERENCE] = {"constant-reference", .binds = true},
    [PASS_FRIEND] = {"friend", .binds = true, .writes = true},
};

const ProducerRules producers[PRODUCERS] = {
    [PRODUCER_CODESYS] = {.string_length = 80,
                          .sizes_overlap = true,
                          .pins_by_position = true,
                          .declared_en_is_plain = true,
                          .has_libraries = true,
                          .is_lenient = true,
                          .claims_semaphores = true},
    [PRODUCER_TWINCAT] = {.string_length = 80,
                          .sizes_overlap = true,
                          .counts_bytes = true,
                          .pins_by_position = true,
                          .declared_en_is_plain = true,
                          .has_libraries = true,
                          .is_lenient = true,
                          .claims_semaphores = true},
};

const Area *area_named(const Dialect *dialect, const char *name, size_t length)
{
    for (const Area *area = dialect->areas; area && area->name; area++)
        if (!area->is_symbolic && strlen(area->name) == length &&
            strncasecmp(area->name, name, length) == 0)
            return area;
    return NULL;
}

const Dialect *dialect_named(const char *name)
{
    static const Dialect *const dialects[] = {&dialect_iec, &dialect_pac, &dialect_s90,
                                              &dialect_logix, NULL};
    for (const Dialect *const *dialect = dialects; *dialect; dialect++)
        if (strcasecmp(name, (*dialect)->name) == 0)
            return *dialect;
    return NULL;
}
