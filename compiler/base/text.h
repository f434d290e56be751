// Text that is built up piece by piece, on the heap. All zeros is an empty one.
#ifndef PLCC_BASE_TEXT_H
#define PLCC_BASE_TEXT_H

#include "base/arena.h"

#include <stdarg.h>
#include <stdint.h>

typedef struct {
    char *bytes; // ends in a zero, once anything has been added
    size_t length, capacity;
} Text;

// Afterwards `more` bytes and a zero fit.
void text_grow(Text *text, size_t more);

static inline void text_add_bytes(Text *text, const char *bytes, size_t length)
{
    if (text->capacity - text->length <= length)
        text_grow(text, length);
    char *end = text->bytes + text->length;
    text->length += length;
    if (length)
        memcpy(end, bytes, length);
    end[length] = '\0';
}

static inline void text_add(Text *text, const char *string)
{
    text_add_bytes(text, string, strlen(string));
}

static inline void text_add_char(Text *text, char character)
{
    text_add_bytes(text, &character, 1);
}

void text_printf(Text *text, const char *format, ...) PRINTF_LIKE(2, 3);
void text_vprintf(Text *text, const char *format, va_list arguments) PRINTF_LIKE(2, 0);
void text_free(Text *text);

// Moves the text into the arena and leaves `text` empty. Never NULL.
char *text_finish(Text *text, Arena *arena);

#endif
