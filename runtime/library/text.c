// The string functions that are not inline. Each is written once, for units of `width` bytes, and
// the compiler makes a copy for each width.
#include <plcc/text.h>

// A string of either width.
typedef struct {
    const void *text;
    size_t length;
} Units;

#define UNITS(view) ((Units){(view).text, (view).length})

static inline int unit_at(Units in, size_t index, size_t width)
{
    return width == 1 ? ((const uint8_t *)in.text)[index] : ((const uint16_t *)in.text)[index];
}

static inline int compare(Units a, Units b, size_t width)
{
    size_t shared = a.length < b.length ? a.length : b.length;
    for (size_t i = 0; i < shared; i++)
        if (unit_at(a, i, width) != unit_at(b, i, width))
            return unit_at(a, i, width) - unit_at(b, i, width);
    return (a.length > b.length) - (a.length < b.length);
}

// Writes `in` with `part` in place of the span, and returns the length. `in` may stand at `buffer`.
PLC_INLINE size_t splice(void *buffer, Units in, PlcSpan span, Units part, size_t width)
{
    char *to = buffer;
    const char *from = in.text;
    size_t tail = in.length - span.end, resumes = span.start + part.length;
    if (to != from)
        plc_copy_text(to, from, span.start * width);
    if (to != from || resumes != span.end)
        plc_copy_text(to + resumes * width, from + span.end * width, tail * width);
    plc_copy_text(to + span.start * width, part.text, part.length * width);
    return resumes + tail;
}

static inline bool starts_in(const void *at, const void *text, size_t size)
{
    return (uintptr_t)at - (uintptr_t)text < size;
}

#define STRING_FUNCTIONS(form, View, Unit)                                                         \
    int plc_compare_##form(View a, View b)                                                         \
    {                                                                                              \
        return compare(UNITS(a), UNITS(b), sizeof(Unit));                                          \
    }                                                                                              \
    View plc_replace_##form(Unit buffer[], View in, View part, int64_t count, int64_t position)    \
    {                                                                                              \
        PlcSpan span = plc_span(in.length, count, position);                                       \
        return plc_##form(buffer, splice(buffer, UNITS(in), span, UNITS(part), sizeof(Unit)));     \
    }                                                                                              \
    uint16_t plc_join_apart_##form(Unit text[], size_t capacity, Unit buffer[], View a, View b)    \
    {                                                                                              \
        return plc_assign_##form(text, capacity, plc_concat_##form(buffer, a, b));                 \
    }                                                                                              \
    uint16_t plc_fill_##form(Unit text[], size_t capacity, size_t length, const Unit *more)        \
    {                                                                                              \
        plc_copy(text + length, more, (capacity - length) * sizeof(Unit));                         \
        return (uint16_t)capacity;                                                                 \
    }                                                                                              \
    uint16_t plc_splice_##form(Unit text[], size_t capacity, View in, View part, size_t start,     \
                               size_t end, Unit buffer[])                                          \
    {                                                                                              \
        size_t size = capacity * sizeof(Unit);                                                     \
        if (PLC_RARELY(in.length - (end - start) + part.length > capacity ||                       \
                       starts_in(part.text, text, size) ||                                         \
                       (in.text != text && starts_in(in.text, text, size))))                       \
            return plc_assign_##form(                                                              \
                text, capacity,                                                                    \
                plc_replace_##form(buffer, in, part, (int64_t)(end - start), (int64_t)start + 1)); \
        return (uint16_t)splice(text, UNITS(in), (PlcSpan){start, end}, UNITS(part),               \
                                sizeof(Unit));                                                     \
    }                                                                                              \
    View plc_insert_##form(Unit buffer[], View in, View part, int64_t position)                    \
    {                                                                                              \
        size_t before = plc_clamp_length(position, in.length);                                     \
        return plc_replace_##form(buffer, in, part, 0, (int64_t)before + 1);                       \
    }                                                                                              \
    View plc_delete_##form(Unit buffer[], View in, int64_t count, int64_t position)                \
    {                                                                                              \
        return plc_replace_##form(buffer, in, plc_##form(in.text, 0), count, position);            \
    }

STRING_FUNCTIONS(str, PlcStr, char)
STRING_FUNCTIONS(wstr, PlcWstr, uint16_t)

// Windows-1252 differs from Unicode only from 0x80 to 0x9F. Its five gaps stand for themselves.
static const uint16_t from_0x80[32] = {
    0x20AC, 0x0081, 0x201A, 0x0192, 0x201E, 0x2026, 0x2020, 0x2021, 0x02C6, 0x2030, 0x0160,
    0x2039, 0x0152, 0x008D, 0x017D, 0x008F, 0x0090, 0x2018, 0x2019, 0x201C, 0x201D, 0x2022,
    0x2013, 0x2014, 0x02DC, 0x2122, 0x0161, 0x203A, 0x0153, 0x009D, 0x017E, 0x0178,
};

PlcWstr plc_widen(uint16_t *buffer, PlcStr narrow)
{
    for (size_t i = 0; i < narrow.length; i++) {
        uint8_t code = (uint8_t)narrow.text[i];
        buffer[i] = code >= 0x80 && code < 0xA0 ? from_0x80[code - 0x80] : code;
    }
    return plc_wstr(buffer, narrow.length);
}

static char narrow_unit(uint16_t unit)
{
    if (unit < 0x80 || (unit >= 0xA0 && unit <= 0xFF))
        return (char)unit;
    for (int i = 0; i < 32; i++)
        if (from_0x80[i] == unit)
            return (char)(0x80 + i);
    return '?';
}

PlcStr plc_narrow(char *buffer, PlcWstr wide)
{
    size_t length = 0;
    for (size_t i = 0; i < wide.length; i++) {
        bool ends_pair = i > 0 && wide.text[i - 1] >> 10 == 0x36 && wide.text[i] >> 10 == 0x37;
        if (!ends_pair)
            buffer[length++] = narrow_unit(wide.text[i]);
    }
    return plc_str(buffer, length);
}
