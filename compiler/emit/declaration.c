// Declarations of variables and routines.
#include "emit/emitter.h"

bool is_string_reference(const Variable *variable)
{
    return variable->section == SECTION_IN_OUT && type_is(variable->type, ANY_STRING) &&
           !variable->takes_image;
}

bool is_pointer(const IrRoutine *routine, const Variable *variable)
{
    if (is_string_reference(variable))
        return false;
    return variable->home == HOME_REFERENCE || (routine && map_get(&routine->borrowed, variable));
}

static void put_dimensions(Emitter *em, const Type *type)
{
    for (; type->kind == TYPE_ARRAY; type = type->element)
        PUTF(em, "[%u]", type->count);
}

void put_declaration(Emitter *em, const Type *type, const Variable *variable)
{
    put_type_name(em, type_innermost(type));
    if (variable) {
        PUT(em, " ");
        put_variable_name(em, variable);
    }
    put_dimensions(em, type);
}

static const char *unit_of(const Variable *buffer)
{
    return buffer->type->kind == TYPE_WSTRING ? "uint16_t" : "char";
}

void put_variable_declaration(Emitter *em, const Variable *variable)
{
    if (!variable->is_buffer && !variable->is_view) {
        put_declaration(em, variable->type, variable);
        return;
    }
    PUTF(em, "%s ",
         variable->is_buffer ? unit_of(variable) : elementary[variable->type->kind].c_type);
    put_variable_name(em, variable);
    if (variable->is_buffer)
        PUTF(em, "[%u]", variable->capacity);
}

// An array is handed over as a pointer to its first element.
static void put_pointer(Emitter *em, const Variable *variable)
{
    const Type *type =
        variable->type->kind == TYPE_ARRAY ? variable->type->element : variable->type;
    bool has_rows = type->kind == TYPE_ARRAY && !variable->takes_image;
    if (variable->takes_image)
        PUT(em, "uint8_t");
    else if (variable->is_buffer || variable->is_view)
        PUT(em, variable->is_buffer ? unit_of(variable) : elementary[type->kind].c_type);
    else
        put_type_name(em, type_innermost(type));
    PUT(em, has_rows ? " (*" : " *");
    put_variable_name(em, variable);
    if (has_rows) {
        PUT(em, ")");
        put_dimensions(em, type);
    }
}

static void put_parameter(Emitter *em, const IrRoutine *routine, const Variable *parameter)
{
    if (is_string_reference(parameter)) {
        PUTF(em, "%sRef ", elementary[parameter->type->kind].c_type);
        put_variable_name(em, parameter);
    } else if (is_pointer(routine, parameter)) {
        put_pointer(em, parameter);
    } else {
        put_variable_declaration(em, parameter);
    }
}

void put_external_prototype(Emitter *em, const Block *block)
{
    PUTF(em, "\n// Write this in a C input. It returns Y0.\nbool plc_block_%s(", block->name->text);
    EACH(Variable *, each, block->parameters) {
        Variable parameter = **each;
        parameter.takes_image = false;
        PUT(em, each == block->parameters.items ? "" : ", ");
        put_pointer(em, &parameter);
    }
    PUT(em, block->parameters.count ? ");\n" : "void);\n");
}

void put_self(Emitter *em, const Type *type)
{
    if (type_in_image(type))
        PUT(em, "uint8_t");
    else
        put_type_name(em, type);
    PUT(em, " *self");
}

void put_prototype(Emitter *em, const IrRoutine *routine, bool as_inlined)
{
    PUT(em, as_inlined && routine->must_inline ? "static inline PLC_ALWAYS "
            : as_inlined                       ? "static inline PLC_COPY "
            : routine->is_row                  ? "static inline "
            : routine->kind == ROUTINE_PART    ? "static PLC_NOINLINE "
            : routine->kind == ROUTINE_OWN     ? "static "
                                               : "");
    if (routine->result)
        put_type_name(em, routine->result->type);
    else
        PUT(em, "void");
    PUT(em, " ");
    put_routine_name(em, routine, as_inlined);
    PUT(em, "(");
    if (routine->self) {
        put_self(em, routine->self);
    }
    EACH(Variable *, parameter, routine->parameters) {
        PUT(em, routine->self || parameter != routine->parameters.items ? ", " : "");
        put_parameter(em, routine, *parameter);
    }
    bool has_any = routine->self || routine->parameters.count;
    if (takes_callers_place(routine))
        PUTF(em, "%sconst PlcSource *plcc_caller, int plcc_line)", has_any ? ", " : "");
    else
        PUT(em, has_any ? ")" : "void)");
}
