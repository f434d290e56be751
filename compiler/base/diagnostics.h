// Errors and warnings. They are collected, and the driver prints them in the order of their places.
#ifndef PLCC_BASE_DIAGNOSTICS_H
#define PLCC_BASE_DIAGNOSTICS_H

#include "base/limits.h"
#include "base/source.h"
#include "base/vec.h"

typedef enum { SEVERITY_WARNING, SEVERITY_ERROR } Severity;

typedef struct {
    Severity severity;
    Place place;
    const char *rule; // "undeclared": shown in brackets, and what -Wno- takes
    const char *message;
    Place related; // what else the message speaks of, if it has a source
} Diagnostic;

// All zeros but `arena` is an empty list.
typedef struct {
    Arena *arena;
    Vec(Diagnostic) list;
    uint32_t errors;
    const char *context; // if set, it opens each message: "Filler, rung 12"
} Diagnostics;

// A message is a lower-case phrase that names the offender and, where it can, the cure.
void diag_error(Diagnostics *diag, Place place, const char *rule, const char *format, ...)
    PRINTF_LIKE(4, 5);
void diag_warning(Diagnostics *diag, Place place, const char *rule, const char *format, ...)
    PRINTF_LIKE(4, 5);

// A suggestion walks every name of its kind, so only the messages that may be shown get one.
static inline bool worth_suggesting(const Diagnostics *diag)
{
    return diag->errors < 2 * LIMIT_ERRORS_PRINTED;
}

// By path, line and column, as strcmp.
int place_compare(Place a, Place b);

static inline const char *severity_name(Severity severity)
{
    return severity == SEVERITY_ERROR ? "error" : "warning";
}

// Orders the list by file, line and column, and drops each repeat of a message at one place.
void diag_sort(Diagnostics *diag);

#endif
