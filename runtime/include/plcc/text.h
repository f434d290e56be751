// The string functions, for STRING (_str) and WSTRING (_wstr) alike. Positions count from 1, and
// of a range only the part inside the string counts. LEFT, RIGHT and MID give views. The others
// write to a buffer that holds the sum of the operands' lengths and overlaps none of them, except
// that the first operand of CONCAT may already stand at its start.
#ifndef PLCC_TEXT_H
#define PLCC_TEXT_H

#include <plcc/memory.h>

// Offsets into a string; `end` is past the last character.
typedef struct {
    size_t start, end;
} PlcSpan;

static inline size_t plc_clamp_length(int64_t count, size_t length)
{
    return count < 0 ? 0 : (uint64_t)count < length ? (size_t)count : length;
}

// What a string of `length` has of the `count` characters from `position` on.
static inline PlcSpan plc_span(size_t length, int64_t count, int64_t position)
{
    PlcSpan span = {0, 0};
    if (position > 0)
        span.start = plc_clamp_length(position - 1, length);
    else
        count = count > 0 ? count - 1 + position : 0;
    span.end = span.start + plc_clamp_length(count, length - span.start);
    return span;
}

// plc_assign cuts its value, which may overlap the variable, and returns the new length.
// plc_join and those with `_into` assign a function's result, and use `buffer` only if it cannot be
// made in place. plc_extend appends to `own`, which is the variable's value.
// plc_compare goes by unsigned codes. plc_find gives 0 if `part` is absent or empty.
#define PLC_STRING_FUNCTIONS(form, View, Unit)                                                   \
    int plc_compare_##form(View a, View b);                                                      \
    uint16_t plc_join_apart_##form(Unit text[], size_t capacity, Unit buffer[], View a, View b); \
    View plc_insert_##form(Unit buffer[], View in, View part, int64_t position);                 \
    View plc_delete_##form(Unit buffer[], View in, int64_t count, int64_t position);             \
    View plc_replace_##form(Unit buffer[], View in, View part, int64_t count, int64_t position); \
    PLC_COLD uint16_t plc_fill_##form(Unit text[], size_t capacity, size_t length,               \
                                      const Unit *more);                                         \
    uint16_t plc_splice_##form(Unit text[], size_t capacity, View in, View part, size_t start,   \
                               size_t end, Unit buffer[]);                                       \
    static inline View plc_##form(const Unit *text, size_t length)                               \
    {                                                                                            \
        View view = {text, length};                                                              \
        return view;                                                                             \
    }                                                                                            \
    static inline uint16_t plc_assign_##form(Unit text[], size_t capacity, View value)           \
    {                                                                                            \
        size_t length = value.length < capacity ? value.length : capacity;                       \
        plc_copy_text(text, value.text, length * sizeof(Unit));                                  \
        return (uint16_t)length;                                                                 \
    }                                                                                            \
    static inline bool plc_equal_##form(View a, View b)                                          \
    {                                                                                            \
        return a.length == b.length && plc_same(a.text, b.text, b.length * sizeof(Unit));        \
    }                                                                                            \
    static inline uint16_t plc_extend_##form(Unit text[], size_t capacity, View own, View more)  \
    {                                                                                            \
        size_t length = own.length + more.length;                                                \
        if (PLC_RARELY(length > capacity))                                                       \
            return plc_fill_##form(text, capacity, own.length, more.text);                       \
        plc_copy_text(text + own.length, more.text, more.length * sizeof(Unit));                 \
        return (uint16_t)length;                                                                 \
    }                                                                                            \
    static inline uint16_t plc_replace_into_##form(Unit text[], size_t capacity, Unit buffer[],  \
                                                   View in, View part, int64_t count,            \
                                                   int64_t position)                             \
    {                                                                                            \
        PlcSpan span = plc_span(in.length, count, position);                                     \
        return plc_splice_##form(text, capacity, in, part, span.start, span.end, buffer);        \
    }                                                                                            \
    static inline uint16_t plc_insert_into_##form(Unit text[], size_t capacity, Unit buffer[],   \
                                                  View in, View part, int64_t position)          \
    {                                                                                            \
        size_t before = plc_clamp_length(position, in.length);                                   \
        return plc_splice_##form(text, capacity, in, part, before, before, buffer);              \
    }                                                                                            \
    static inline uint16_t plc_delete_into_##form(Unit text[], size_t capacity, Unit buffer[],   \
                                                  View in, int64_t count, int64_t position)      \
    {                                                                                            \
        return plc_replace_into_##form(text, capacity, buffer, in, plc_##form(buffer, 0), count, \
                                       position);                                                \
    }                                                                                            \
    static inline int32_t plc_find_##form(View in, View part)                                    \
    {                                                                                            \
        if (part.length == 0 || part.length > in.length)                                         \
            return 0;                                                                            \
        const Unit first = part.text[0], *last = in.text + (in.length - part.length);            \
        for (const Unit *at = in.text; at <= last; at++) {                                       \
            while (last - at >= 4 && *at != first && *++at != first && *++at != first &&         \
                   *++at != first)                                                               \
                at++;                                                                            \
            if (!PLC_RARELY(*at == first))                                                       \
                continue;                                                                        \
            size_t same = 1;                                                                     \
            while (same < part.length && at[same] == part.text[same])                            \
                same++;                                                                          \
            if (same == part.length)                                                             \
                return (int32_t)(at - in.text) + 1;                                              \
        }                                                                                        \
        return 0;                                                                                \
    }                                                                                            \
    static inline View plc_character_##form(Unit buffer[], uint16_t code)                        \
    {                                                                                            \
        buffer[0] = (Unit)code;                                                                  \
        return plc_##form(buffer, code != 0);                                                    \
    }                                                                                            \
    static inline int32_t plc_len_##form(View in)                                                \
    {                                                                                            \
        return (int32_t)in.length;                                                               \
    }                                                                                            \
    static inline View plc_left_##form(View in, int64_t count)                                   \
    {                                                                                            \
        return plc_##form(in.text, plc_clamp_length(count, in.length));                          \
    }                                                                                            \
    static inline View plc_right_##form(View in, int64_t count)                                  \
    {                                                                                            \
        size_t length = plc_clamp_length(count, in.length);                                      \
        return plc_##form(in.text + (in.length - length), length);                               \
    }                                                                                            \
    static inline View plc_mid_##form(View in, int64_t count, int64_t position)                  \
    {                                                                                            \
        PlcSpan span = plc_span(in.length, count, position);                                     \
        return plc_##form(in.text + span.start, span.end - span.start);                          \
    }                                                                                            \
    static inline View plc_concat_##form(Unit buffer[], View a, View b)                          \
    {                                                                                            \
        if (a.text != buffer)                                                                    \
            plc_copy_text(buffer, a.text, a.length * sizeof(Unit));                              \
        plc_copy_text(buffer + a.length, b.text, b.length * sizeof(Unit));                       \
        return plc_##form(buffer, a.length + b.length);                                          \
    }                                                                                            \
    static inline uint16_t plc_join_##form(Unit text[], size_t capacity, Unit buffer[], View a,  \
                                           View b)                                               \
    {                                                                                            \
        if (PLC_RARELY(a.length + b.length > capacity) ||                                        \
            (a.text != text && (uintptr_t)b.text - (uintptr_t)text < capacity * sizeof(Unit)))   \
            return plc_join_apart_##form(text, capacity, buffer, a, b);                          \
        return (uint16_t)plc_concat_##form(text, a, b).length;                                   \
    }

PLC_STRING_FUNCTIONS(str, PlcStr, char)
PLC_STRING_FUNCTIONS(wstr, PlcWstr, uint16_t)

// The code of the first character, or 0.
static inline uint8_t plc_first_str(PlcStr in)
{
    return in.length ? (uint8_t)in.text[0] : 0;
}

static inline uint16_t plc_first_wstr(PlcWstr in)
{
    return in.length ? in.text[0] : 0;
}

// Between Windows-1252 and UTF-16. A character that the first lacks becomes '?'.
PlcWstr plc_widen(uint16_t *buffer, PlcStr narrow);
PlcStr plc_narrow(char *buffer, PlcWstr wide);

#endif
