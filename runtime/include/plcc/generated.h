// What each generated C file starts with. It is not for code that people write.
#ifndef PLCC_GENERATED_H
#define PLCC_GENERATED_H

#include <plcc/runtime.h>

// With --profile. NULL is the runtime itself.
extern const PlcSource *volatile plc_profiled;
#define plc_profile_in(source) ((void)(plc_profiled = (source)))
void plc_profile_start(size_t blocks);

// C data for a parameter that is given data of the image too, and so is read as little-endian.
#if PLC_BIG_ENDIAN
#define PLC_AS_IMAGE(address, parameter)                                        \
    (uint8_t *)sizeof(struct {                                                  \
        _Static_assert(0, "on a big-endian target, all arguments of " parameter \
                          " must have addresses, or none");                     \
        char unused;                                                            \
    })
#else
#define PLC_AS_IMAGE(address, parameter) ((uint8_t *)(address))
#endif

// Around a loop that counts its work down in a register.
#define PLC_HOLD_WORK int64_t plcc_left = plc_work.left
#define PLC_RETURN_WORK (plc_work.left = plcc_left)
#define plc_spend_held(work, source, line)                                                  \
    (PLC_RARELY((plcc_left -= (work)) < 0)                                                  \
         ? (void)(PLC_RETURN_WORK, plc_safe_point(source, line), plcc_left = plc_work.left) \
         : (void)0)

// For a caller's copy of a block. With the block itself in the same batch, gcc would call that.
#if PLC_FOR_SPEED && !defined(__clang__) && __GNUC__ >= 5
#define PLC_COPY __attribute__((no_icf))
#else
#define PLC_COPY
#endif

// For a routine of mostly boolean logic. From version 12, gcc would shift its results into vectors,
// which is slower than storing each. And for one that loops over state machines, where a tree of
// comparisons is predicted better than one jump through a table.
#if PLC_FOR_SPEED && !defined(__clang__) && __GNUC__ >= 12
#define PLC_BOOLEAN __attribute__((optimize("no-tree-slp-vectorize", "fp-contract=off")))
#define PLC_MACHINES \
    __attribute__((optimize("no-tree-slp-vectorize", "no-jump-tables", "fp-contract=off")))
#else
#define PLC_BOOLEAN
#define PLC_MACHINES
#endif

// As PLC_BOOLEAN, where the logic is straight. These passes take a third of gcc's time, for
// nothing.
#if PLC_FOR_SPEED && !defined(__clang__) && __GNUC__ >= 12
#define PLC_RUNGS                                                                                  \
    __attribute__((optimize("no-tree-slp-vectorize", "no-tree-pre", "no-code-hoisting", "no-gcse", \
                            "no-rerun-cse-after-loop", "no-cse-follow-jumps", "no-tree-vrp",       \
                            "no-dse", "no-tree-dse", "no-store-merging",                           \
                            "no-expensive-optimizations", "fp-contract=off")))
#else
#define PLC_RUNGS
#endif

// For a routine that runs once. Optimising it would take several times as long as compiling it.
#if !PLC_FOR_SPEED
#define PLC_ONCE
#elif defined(__clang__)
#define PLC_ONCE __attribute__((optnone))
#else
#define PLC_ONCE __attribute__((optimize("O0", "fp-contract=off")))
#endif

// The offset of the member for `row`, of some that have the same types between them and begin with
// `a`, `b` and `c`. Padding can make only the first step differ from the rest.
#define PLC_SPACED(Type, a, b, c, row) \
    plc_spaced(offsetof(Type, a), offsetof(Type, b), offsetof(Type, c), (size_t)(row))

PLC_INLINE size_t plc_spaced(size_t a, size_t b, size_t c, size_t row)
{
    return row || b - a == c - b ? b + (row - 1) * (c - b) : a;
}

// These warn of logic that is odd but sound, such as `Flag := Flag`, which the C only mirrors.
#if PLC_BUILTINS
#pragma GCC diagnostic ignored "-Wpragmas"
#pragma GCC diagnostic ignored "-Wunknown-warning-option"
#pragma GCC diagnostic ignored "-Wself-assign"
#pragma GCC diagnostic ignored "-Wbitwise-instead-of-logical"
#pragma GCC diagnostic ignored "-Wtautological-compare"
#pragma GCC diagnostic ignored "-Wswitch-bool"
#pragma GCC diagnostic ignored "-Wtype-limits"
#pragma GCC diagnostic ignored "-Wsign-compare"
#pragma GCC diagnostic ignored "-Wbool-compare"
#pragma GCC diagnostic ignored "-Winfinite-recursion"
#endif

#endif
