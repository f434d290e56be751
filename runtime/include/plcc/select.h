// MIN, MAX and LIMIT. Where two operands do not compare, as with a NaN, the second is chosen.
#ifndef PLCC_SELECT_H
#define PLCC_SELECT_H

#include <plcc/text.h>

// Seeing a constant limit, gcc would branch, where the processor has an instruction that does not.
#if PLC_FOR_SPEED && defined(__SSE2_MATH__) && !defined(__clang__)
#define PLC_HIDE_REAL(x)             \
    do {                             \
        if (__builtin_constant_p(x)) \
            __asm__("" : "+x"(x));   \
    } while (0)
#else
#define PLC_HIDE_REAL(x) (void)(x)
#endif

#define PLC_SELECTIONS(form, Type, a_is_less, a_is_greater, hide)     \
    static inline Type plc_min_##form(Type a, Type b)                 \
    {                                                                 \
        return (a_is_less) ? a : b;                                   \
    }                                                                 \
    static inline Type plc_max_##form(Type a, Type b)                 \
    {                                                                 \
        return (a_is_greater) ? a : b;                                \
    }                                                                 \
    static inline Type plc_limit_##form(Type low, Type in, Type high) \
    {                                                                 \
        hide(low);                                                    \
        hide(high);                                                   \
        return plc_min_##form(plc_max_##form(in, low), high);         \
    }

PLC_SELECTIONS(b, bool, a<b, a> b, (void))
PLC_SELECTIONS(i8, int8_t, a<b, a> b, (void))
PLC_SELECTIONS(i16, int16_t, a<b, a> b, (void))
PLC_SELECTIONS(i32, int32_t, a<b, a> b, (void))
PLC_SELECTIONS(i64, int64_t, a<b, a> b, (void))
PLC_SELECTIONS(u8, uint8_t, a<b, a> b, (void))
PLC_SELECTIONS(u16, uint16_t, a<b, a> b, (void))
PLC_SELECTIONS(u32, uint32_t, a<b, a> b, (void))
PLC_SELECTIONS(u64, uint64_t, a<b, a> b, (void))
PLC_SELECTIONS(f32, float, a<b, a> b, PLC_HIDE_REAL)
PLC_SELECTIONS(f64, double, a<b, a> b, PLC_HIDE_REAL)
PLC_SELECTIONS(str, PlcStr, plc_compare_str(a, b) < 0, plc_compare_str(a, b) > 0, (void))
PLC_SELECTIONS(wstr, PlcWstr, plc_compare_wstr(a, b) < 0, plc_compare_wstr(a, b) > 0, (void))

#endif
