// Conversions between the elementary types, asked for or implied.
#include "lower/lowering.h"

enum { FORMAT_SIZE = 48 }; // PLC_FORMAT_SIZE
static const int64_t SECONDS_A_DAY = 86400;

const char *function_for(Lowering *lw, const char *stem, TypeKind kind)
{
    return arena_printf(lw->arena, "%s_%s", stem, elementary[kind].form);
}

static IrExpr *with_integer(Lowering *lw, Operator op, IrExpr *value, int64_t number)
{
    value = ir_convert(lw->arena, value, TYPE_LINT);
    return number == 1
               ? value
               : ir_operation(lw->arena, op, value, ir_integer(lw->arena, TYPE_LINT, number));
}

static IrExpr *floored(Lowering *lw, const char *function, IrExpr *value, int64_t divisor)
{
    return IR_CALLING(lw->arena, function, type_of(TYPE_LINT), value,
                      ir_integer(lw->arena, TYPE_LINT, divisor));
}

IrExpr *start_of_day(Lowering *lw, IrExpr *date, TypeKind kind)
{
    int64_t day = SECONDS_A_DAY * (kind == TYPE_LDATE ? 1000000000 : 1000000);
    return ir_convert(lw->arena,
                      with_integer(lw, OP_MUL, floored(lw, "plc_floor_div", date, day), day), kind);
}

IrExpr *time_of_day(Lowering *lw, IrExpr *nanoseconds, TypeKind kind)
{
    return ir_convert(lw->arena,
                      floored(lw, "plc_floor_mod", nanoseconds, SECONDS_A_DAY * 1000000000), kind);
}

// The type that the library reads or writes as text in place of `kind`, and its word for that.
static const char *text_form(TypeKind *kind, bool is_reading)
{
    static const char *const words[ELEMENTARY_KINDS] = {
        [TYPE_BOOL] = "bool",   [TYPE_REAL] = "f32",    [TYPE_LREAL] = "f64", [TYPE_TIME] = "time",
        [TYPE_LTIME] = "ltime", [TYPE_TOD] = "tod",     [TYPE_DATE] = "date", [TYPE_DT] = "dt",
        [TYPE_LTOD] = "ltod",   [TYPE_LDATE] = "ldate", [TYPE_LDT] = "ldt"};
    if (*kind == TYPE_LTIME && is_reading)
        return words[TYPE_TIME];
    if (*kind == TYPE_LTOD && is_reading)
        return words[TYPE_TOD];
    if (words[*kind])
        return words[*kind];
    *kind = is_reading || kind_is_signed(*kind) ? TYPE_LINT : TYPE_ULINT;
    return elementary[*kind].form;
}

static IrExpr *recode(Lowering *lw, IrExpr *text, TypeKind kind)
{
    if (text->type->kind == kind)
        return text;
    IrExpr *buffer = new_buffer(lw, kind, text->bounds.high.bits);
    IrExpr *recoded = IR_CALLING(lw->arena, kind == TYPE_WSTRING ? "plc_widen" : "plc_narrow",
                                 type_of(kind), buffer, text);
    recoded->bounds = text->bounds;
    return recoded;
}

static IrExpr *character_text(Lowering *lw, IrExpr *character)
{
    TypeKind kind = kind_widened(character->type->kind);
    IrExpr *text = IR_CALLING(lw->arena, function_for(lw, "plc_character", kind), type_of(kind),
                              new_buffer(lw, kind, 1), character);
    text->bounds.high = constant_signed(1);
    return text;
}

static IrExpr *first_character(Lowering *lw, IrExpr *text, TypeKind to)
{
    TypeKind kind = kind_widened(to);
    return IR_CALLING(lw->arena, function_for(lw, "plc_first", kind), type_of(to),
                      recode(lw, text, kind));
}

static IrExpr *to_text(Lowering *lw, IrExpr *value, TypeKind to)
{
    TypeKind kind = type_held_as(value->type);
    if (kind_in(kind, ANY_STRING))
        return recode(lw, value, to);
    if (kind_in(kind, ANY_CHAR))
        return recode(lw, character_text(lw, value), to);
    const char *function = arena_printf(lw->arena, "plc_format_%s", text_form(&kind, false));
    IrExpr *buffer = new_buffer(lw, TYPE_STRING, FORMAT_SIZE);
    IrExpr *text = IR_CALLING(lw->arena, function, type_of(TYPE_STRING), buffer,
                              ir_convert(lw->arena, value, kind));
    text->bounds.high = constant_signed(FORMAT_SIZE);
    return recode(lw, text, to);
}

static IrExpr *from_text(Lowering *lw, IrExpr *text, TypeKind to)
{
    if (kind_in(to, ANY_CHAR))
        return first_character(lw, text, to);
    TypeKind kind = to;
    const char *function = arena_printf(lw->arena, "plc_parse_%s", text_form(&kind, true));
    text = recode(lw, text, TYPE_STRING);
    return ir_convert(lw->arena, IR_CALLING(lw->arena, function, type_of(kind), text), to);
}

static IrExpr *real_constant(Lowering *lw, TypeKind kind, int64_t value)
{
    return ir_constant(lw->arena, type_of(kind), (Constant){.real = (double)value});
}

static IrExpr *whole_of(Lowering *lw, const char *function, IrExpr *real)
{
    return IR_CALLING(lw->arena, function, type_of(TYPE_LINT),
                      ir_convert(lw->arena, real, TYPE_LREAL));
}

static IrExpr *time_to_number(Lowering *lw, IrExpr *time, TypeKind to)
{
    Arena *arena = lw->arena;
    int64_t unit = kind_ticks_per_unit(time->type->kind);
    if (kind_in(to, ANY_REAL))
        return ir_convert(arena,
                          ir_operation(arena, OP_DIV, ir_convert(arena, time, TYPE_LREAL),
                                       real_constant(lw, TYPE_LREAL, unit)),
                          to);
    return ir_convert(arena,
                      type_is(time->type, ANY_DATE) ? floored(lw, "plc_floor_div", time, unit)
                                                    : with_integer(lw, OP_DIV, time, unit),
                      to);
}

// A DATE is a whole day, and a TOD within one.
static IrExpr *from_ticks(Lowering *lw, IrExpr *ticks, TypeKind to)
{
    return to == TYPE_DATE || to == TYPE_LDATE ? start_of_day(lw, ticks, to)
           : to == TYPE_TOD || to == TYPE_LTOD ? time_of_day(lw, ticks, to)
                                               : ir_convert(lw->arena, ticks, to);
}

static IrExpr *number_to_time(Lowering *lw, IrExpr *number, TypeKind to)
{
    Arena *arena = lw->arena;
    int64_t unit = kind_ticks_per_unit(to);
    if (!type_is(number->type, ANY_REAL))
        return from_ticks(lw, with_integer(lw, OP_MUL, number, unit), to);
    IrExpr *ticks = ir_operation(arena, OP_MUL, ir_convert(arena, number, TYPE_LREAL),
                                 real_constant(lw, TYPE_LREAL, unit));
    return from_ticks(lw,
                      IR_CALLING(arena, "plc_scale_time", type_of(TYPE_LINT),
                                 ir_integer(arena, TYPE_LINT, 1), ticks),
                      to);
}

static IrExpr *time_to_time(Lowering *lw, IrExpr *time, TypeKind to)
{
    TypeSet dates = ONLY(TYPE_DATE) | ONLY(TYPE_DT);
    if (type_is(time->type, dates) == kind_in(to, dates))
        return from_ticks(lw, time, to);
    if (type_is(time->type, ANY_LONG_DATE))
        return from_ticks(lw, floored(lw, "plc_floor_div", time, 1000), to);
    if (to == TYPE_TOD || to == TYPE_LTOD)
        return ir_convert(lw->arena,
                          with_integer(lw, OP_MUL,
                                       floored(lw, "plc_floor_mod", time, SECONDS_A_DAY * 1000000),
                                       1000),
                          to);
    // A duration is the time since 1970.
    time = with_integer(lw, kind_in(to, dates) ? OP_DIV : OP_MUL, time, 1000);
    return from_ticks(lw, time, to);
}

IrExpr *convert(Lowering *lw, IrExpr *value, const Type *type)
{
    TypeSet times = ANY_DURATION | ANY_DATE;
    if (!type_is(type, ANY_SIMPLE))
        return value;
    TypeKind from = type_held_as(value->type), to = type_held_as(type);
    if (from == to)
        return value;
    if (kind_in(to, ANY_STRING))
        return to_text(lw, value, to);
    if (kind_in(from, ANY_STRING))
        return from_text(lw, value, to);
    if (kind_in(from, ANY_CHAR) && kind_in(to, ANY_CHAR))
        return first_character(lw, character_text(lw, value), to);
    if (to == TYPE_BOOL)
        return ir_operation(lw->arena, OP_NE, value,
                            ir_constant(lw->arena, type_of(from), constant_signed(0)));
    if (kind_in(from, times))
        return kind_in(to, times) ? time_to_time(lw, value, to) : time_to_number(lw, value, to);
    if (kind_in(to, times))
        return number_to_time(lw, value, to);
    if (kind_in(from, ANY_REAL) && !kind_in(to, ANY_REAL))
        value = whole_of(lw, "plc_round", value);
    return ir_convert(lw->arena, value, to);
}

IrExpr *lower_conversion(Lowering *lw, const Expr *expr)
{
    IrExpr *value = lower_as(lw, expr->conversion.operand, expr->conversion.from);
    if (expr->conversion.way == CONVERT_IF_INSTANCE)
        return if_instance_of(lw, value, expr->conversion.if_instance_of);
    if (expr->conversion.way == CONVERT_NEW)
        return start_new(lw, value, expr->type->target->type, expr->conversion.starts);
    if (expr->conversion.way == CONVERT_THROUGH)
        value = IR_CALLING(lw->arena, expr->conversion.through, type_of(TYPE_ULINT),
                           ir_convert(lw->arena, value, TYPE_ULINT));
    if (expr->conversion.truncates && type_is(value->type, ANY_REAL))
        value = whole_of(lw, "plc_trunc", value);
    return convert(lw, value, expr->type);
}
