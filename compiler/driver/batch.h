// A C compiler takes about as long to start as to compile a small block, so it is given several
// files as one. Which files go together depends on nothing but the program and the compiler, so a
// build gives the same bytes whatever the cache holds.
#ifndef PLCC_DRIVER_BATCH_H
#define PLCC_DRIVER_BATCH_H

#include "base/text.h"
#include "emit/files.h"

typedef Vec(const GeneratedFile *) Batch;
typedef Vec(Batch) BatchVec;

// Puts each C file in one batch. A batch of small files has about `usual` of them.
BatchVec batches_of(Arena *arena, GeneratedFileVec files, uint32_t usual);

// The name and the text of the one file that stands for the batch.
const char *batch_name(Arena *arena, Batch batch);
void batch_print(Text *out, Batch batch);

#endif
