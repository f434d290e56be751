// Copying, clearing and comparing bytes, with no header of the C library.
#ifndef PLCC_MEMORY_H
#define PLCC_MEMORY_H

#include <plcc/types.h>

// plc_copy may overlap. The compiler's own forms fold when the size is a constant.
#if PLC_BUILTINS
#define plc_copy(to, from, size) ((void)__builtin_memmove(to, from, size))
#define plc_clear(to, size) ((void)__builtin_memset(to, 0, size))
#define plc_same(a, b, size) (__builtin_memcmp(a, b, size) == 0)
#else
#define plc_copy plc_copy_bytes
#define plc_clear plc_clear_bytes
#define plc_same plc_same_bytes
#endif

void plc_copy_bytes(void *to, const void *from, size_t size);
void plc_clear_bytes(void *to, size_t size);
bool plc_same_bytes(const void *a, const void *b, size_t size);

// plc_copy_text is for a size that is seldom known and mostly small, as a string's is. Knowing only
// its bound, gcc would use a string instruction, which is slower to start than this is to finish.
#if PLC_BUILTINS && defined(__OPTIMIZE__) && !defined(__OPTIMIZE_SIZE__)
// The first and the last `width` bytes, which between them are all.
#define PLC_COPY_ENDS(width)                                                \
    do {                                                                    \
        char first[width], last[width];                                     \
        __builtin_memcpy(first, from, width);                               \
        __builtin_memcpy(last, (const char *)from + size - (width), width); \
        __builtin_memcpy(to, first, width);                                 \
        __builtin_memcpy((char *)to + size - (width), last, width);         \
    } while (0)

// There must be no arm for __builtin_constant_p. The inliner of gcc 12 may count on it, drop the
// others, and then not take it.
static inline __attribute__((always_inline)) void plc_copy_text(void *to, const void *from,
                                                                size_t size)
{
    __asm__("" : "+r"(to), "+r"(from)); // or gcc warns of the arms that a short array never takes
    if (size > 16)
        plc_copy_bytes(to, from, size);
    else if (size >= 8)
        PLC_COPY_ENDS(8);
    else if (size >= 4)
        PLC_COPY_ENDS(4);
    else if (size >= 2)
        PLC_COPY_ENDS(2);
    else if (size)
        *(char *)to = *(const char *)from;
}
#else
#define plc_copy_text plc_copy
#endif

#endif
