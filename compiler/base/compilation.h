// What every stage of one compilation shares.
#ifndef PLCC_BASE_COMPILATION_H
#define PLCC_BASE_COMPILATION_H

#include "base/diagnostics.h"
#include "base/map.h"
#include "base/name.h"

typedef struct {
    Arena *arena;
    Names *names;
    Diagnostics *diag;
    const struct Dialect *dialect;
    bool stubs_unknown;    // a block or instruction that plcc lacks does nothing, and is a warning
    Map *passages;         // NULL unless a report wants the text of bodies; see read/passage.h
    uint64_t source_bytes; // of all the inputs
} Compilation;

Compilation *compilation_new(const struct Dialect *dialect);
void compilation_free(Compilation *compilation);

#endif
