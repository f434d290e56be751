// The conversion functions, whose names say what they do: INT_TO_REAL, TO_REAL, REAL_TRUNC_INT,
// TRUNC_INT, WORD_BCD_TO_UINT, BCD_TO_UINT, UINT_TO_BCD_WORD and UINT_TO_BCD.
#include "check/checker.h"

#include <math.h>
#include <string.h>

// Steps over `word`, and the underscore after it, if the text starts with that whole word.
static bool take_word(const char **text, const char *word)
{
    size_t length = word ? strlen(word) : 0;
    if (!word || strncmp(*text, word, length) != 0)
        return false;
    const char *rest = *text + length;
    if (rest[0] && (rest[0] != '_' || !rest[1]))
        return false;
    *text = rest[0] ? rest + 1 : rest;
    return true;
}

static TypeKind take_type(const char **text)
{
    for (int kind = 0; kind < ELEMENTARY_KINDS; kind++)
        if (take_word(text, elementary[kind].long_name))
            return (TypeKind)kind;
    for (int kind = 0; kind < ELEMENTARY_KINDS; kind++)
        if (take_word(text, elementary[kind].name))
            return (TypeKind)kind;
    for (const Synonym *each = vendor_synonyms; each->name; each++)
        if (take_word(text, each->name))
            return each->kind;
    return TYPE_VOID;
}

static bool is_sound(Conversion conversion)
{
    TypeSet open = ONLY(TYPE_VOID);
    if (conversion.truncates)
        return kind_in(conversion.from, ANY_REAL | open) && kind_in(conversion.to, ANY_WHOLE) &&
               !conversion.from_bcd && !conversion.to_bcd;
    if (conversion.from_bcd)
        return kind_in(conversion.from, ANY_WORD | open) && kind_in(conversion.to, ANY_WHOLE) &&
               !conversion.to_bcd;
    if (conversion.to_bcd)
        return kind_in(conversion.from, ANY_WHOLE | open) &&
               kind_in(conversion.to, ANY_WORD | (conversion.from == TYPE_VOID ? 0 : open));
    return conversion.to != TYPE_VOID;
}

bool conversion_named(const char *capitals, Conversion *conversion)
{
    bool is_open = take_word(&capitals, "ANY_NUM") || take_word(&capitals, "ANY");
    *conversion = (Conversion){.from = is_open ? TYPE_VOID : take_type(&capitals)};
    conversion->from_bcd = take_word(&capitals, "BCD");
    conversion->truncates = take_word(&capitals, "TRUNC");
    if (!conversion->truncates && !take_word(&capitals, "TO"))
        return false;
    conversion->to_bcd = take_word(&capitals, "BCD");
    conversion->to = take_type(&capitals);
    if (*capitals || !is_sound(*conversion))
        return false;
    for (TypeKind word = TYPE_BYTE; conversion->to == TYPE_VOID; word++)
        if (elementary[word].bits == elementary[conversion->from].bits)
            conversion->to = word;
    return true;
}

Expr *make_cut(Checker *ck, Expr *value, const Type *type)
{
    TypeKind from = value->type->kind;
    if (!type_is(type, ANY_ELEMENTARY & ~ANY_UNTYPED & ~ANY_STRING) || type_failed(value->type))
        return value;
    bool may_be_wide =
        value->kind == EXPR_LITERAL
            ? kind_promoted(from) != from && !constant_fits(value->literal.value, from)
            : value->kind == EXPR_OPERATION && from != TYPE_BOOL &&
                  (kind_promoted(from) != from || value->operation.operand_type != type);
    if (from == type->kind && !may_be_wide)
        return value;
    if (value->kind == EXPR_LITERAL && type_is(type, ANY_NUM)) {
        Constant cut =
            constant_convert(value->literal.value, type_held_as(value->type), type->kind);
        if (!type_is(type, ANY_REAL) || isfinite(cut.real))
            return literal_expr(ck, value->place, type, cut);
    }
    return MAKE(ck->arena, Expr, .kind = EXPR_CONVERSION, .place = value->place, .type = type,
                .conversion = {.operand = value, .from = type});
}

static TypeSet operand_kinds(Conversion conversion)
{
    return conversion.truncates                       ? ANY_NUM
           : conversion.from_bcd || conversion.to_bcd ? ANY_WHOLE
                                                      : ANY_SIMPLE;
}

Expr *make_conversion(Checker *ck, Place place, Conversion conversion, Expr *operand)
{
    const Type *from = type_of(conversion.from);
    if (conversion.from != TYPE_VOID) {
        operand = coerce(ck, operand, from, "the conversion");
    } else {
        operand = settle(
            ck, kind_in(conversion.to, ANY_STRING) ? name_of_value(ck, operand) : operand, NULL);
        operand = make_cut(ck, operand, operand->type);
        from = type_is(operand->type, ANY_SIMPLE) ? type_of(type_held_as(operand->type)) : from;
    }
    if (type_failed(operand->type))
        return operand;
    if (!type_is(from, operand_kinds(conversion))) {
        diag_error(ck->diag, operand->place, "type", "the conversion does not take %s",
                   type_text(ck->arena, operand->type));
        return failed_expr(ck, place);
    }
    const Type *to = type_of(conversion.to);
    const char *through = conversion.from_bcd ? "plc_from_bcd"
                          : conversion.to_bcd ? "plc_to_bcd"
                                              : NULL;
    TypeSet numbers = (ANY_NUM | ONLY(TYPE_BOOL)) & ~ANY_UNTYPED;
    if (operand->kind == EXPR_LITERAL && type_is(from, numbers) && type_is(to, numbers) &&
        !through) {
        Constant value = operand->literal.value;
        if (conversion.truncates && type_is(from, ANY_REAL))
            value.real = trunc(value.real);
        value = constant_convert(value, from->kind, to->kind);
        if (!type_is(to, ANY_REAL) || isfinite(value.real))
            return literal_expr(ck, place, to, value);
    }
    return MAKE(ck->arena, Expr, .kind = EXPR_CONVERSION, .place = place, .type = to,
                .conversion = {operand, from, through ? CONVERT_THROUGH : CONVERT_PLAINLY,
                               conversion.truncates, .through = through});
}

void print_conversions(Text *out, const char *languages)
{
    static const char *const joints[] = {"TO", "TRUNC", "BCD_TO", "TO_BCD"};
    for (size_t joint = 0; joint < COUNT_OF(joints); joint++) {
        for (int from = -1; from < ELEMENTARY_KINDS; from++) {
            for (int to = -1; to < ELEMENTARY_KINDS; to++) {
                Text name = {0};
                Conversion conversion;
                if (from >= 0)
                    text_printf(&name, "%s_", elementary[from].name);
                text_add(&name, joints[joint]);
                if (to >= 0)
                    text_printf(&name, "_%s", elementary[to].name);
                if ((from != to || joint > 0) && conversion_named(name.bytes, &conversion))
                    text_printf(out, "%s\t%s\n", name.bytes, languages);
                text_free(&name);
            }
        }
    }
}
