// The C forms of the elementary types, and what a C compiler may be told about generated code.
#ifndef PLCC_TYPES_H
#define PLCC_TYPES_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#if defined(__GNUC__) && !defined(__TINYC__)
#define PLC_BUILTINS 1
#define PLC_RARELY(condition) __builtin_expect(!!(condition), 0)
#define PLC_NOINLINE __attribute__((noinline))
#define PLC_COLD __attribute__((cold))
#define PLC_NORETURN __attribute__((noreturn))
#else
#define PLC_BUILTINS 0
#define PLC_RARELY(condition) (condition)
#define PLC_NOINLINE
#define PLC_COLD
#define PLC_NORETURN
#endif

// For what is only worth having in its caller's body, however large that is.
#if PLC_BUILTINS && defined(__OPTIMIZE__) && !defined(__OPTIMIZE_SIZE__)
#define PLC_FOR_SPEED 1
#define PLC_ALWAYS __attribute__((always_inline))
#else
#define PLC_FOR_SPEED 0
#define PLC_ALWAYS
#endif
#define PLC_INLINE static inline PLC_ALWAYS

#if defined(__BYTE_ORDER__) && __BYTE_ORDER__ == __ORDER_BIG_ENDIAN__
#define PLC_BIG_ENDIAN 1
#else
#define PLC_BIG_ENDIAN 0
#endif

// The byte of a C number of `size` bytes that holds its bits from 8 * `index` up.
#define PLC_BYTE_OF(size, index) (PLC_BIG_ENDIAN ? (size)-1 - (index) : (index))

typedef int64_t PlcTime; // nanoseconds: since midnight in a TOD, since 1970 in an LDATE or LDT
typedef int64_t PlcDate; // DATE and DT in microseconds since 1970-01-01

#define PLC_MILLISECOND INT64_C(1000000) // as a PlcTime
#define PLC_SECOND INT64_C(1000000000)
#define PLC_DATE_SECOND INT64_C(1000000) // as a PlcDate

// A string variable of n characters, which do not end in a zero.
#define PLC_STRING(Unit, n) \
    struct {                \
        uint16_t length;    \
        Unit text[n];       \
    }

// The value of a string: a view of characters that are kept elsewhere. `text` is never NULL.
typedef struct {
    const char *text; // Windows-1252
    size_t length;
} PlcStr;

typedef struct {
    const uint16_t *text; // UTF-16
    size_t length;
} PlcWstr;

// A string variable of any capacity, passed by reference.
typedef struct {
    char *text;
    uint16_t *length;
    size_t capacity;
} PlcStrRef;

typedef struct {
    uint16_t *text;
    uint16_t *length;
    size_t capacity;
} PlcWstrRef;

// Where a block starts. Its code counts lines from there, so moving it changes none of its C.
typedef struct {
    const char *block, *file;
    int32_t line;
} PlcSource;

#endif
