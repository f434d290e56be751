// The C compiler, its flags, and the runtime that programs are built against.
#ifndef PLCC_DRIVER_TOOLCHAIN_H
#define PLCC_DRIVER_TOOLCHAIN_H

#include "base/digest.h"
#include "driver/options.h"

// What any make or compiler needs in order to build generated C.
typedef struct {
    const char *include, *library; // both from the root
    Words flags;                   // for generated C and for the user's own
    Words libraries;
} Runtime;

// What generated C is written in. The user's own C is left to the compiler's default.
#define GENERATED_STANDARD "-std=c11"

// In the build tree that plcc stands in, or else installed. False after reporting.
bool runtime_find(Arena *arena, const Options *options, Runtime *runtime);

typedef enum { COMPILER_OTHER, COMPILER_GCC, COMPILER_CLANG, COMPILER_TCC } CompilerFamily;

typedef struct {
    Words cc, cflags, ldflags, ar; // from the environment
    Runtime runtime;
    CompilerFamily family; // a wrapper is COMPILER_OTHER, unless tcc follows it
    Digest digest;         // of all but a generated file's text that decides its object
} Toolchain;

// False after reporting.
bool toolchain_find(Arena *arena, const Options *options, Toolchain *toolchain);

void digest_add_words(Digest *digest, Words words);

// Folds in a file's size and time, if there is such a file.
void digest_add_stamp(Digest *digest, const char *path);

#endif
