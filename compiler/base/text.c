// A buffer that doubles when it is full.
#include "base/text.h"

#include <assert.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

void text_grow(Text *text, size_t more)
{
    size_t needed = text->length + more + 1;
    size_t doubled = text->capacity ? text->capacity * 2 : 128;
    text->capacity = needed > doubled ? needed : doubled;
    text->bytes = heap_resize(text->bytes, text->capacity);
}

static void add_decimal(Text *text, unsigned long long number, bool is_negative)
{
    char digits[24], *first = digits + sizeof digits;
    do
        *--first = (char)('0' + number % 10);
    while (number /= 10);
    if (is_negative)
        *--first = '-';
    text_add_bytes(text, first, (size_t)(digits + sizeof digits - first));
}

static void add_signed(Text *text, long long number)
{
    add_decimal(text, number < 0 ? -(unsigned long long)number : (unsigned long long)number,
                number < 0);
}

static void add_by_library(Text *text, const char *format, va_list arguments) PRINTF_LIKE(2, 0);

static void add_by_library(Text *text, const char *format, va_list arguments)
{
    va_list again;
    va_copy(again, arguments);
    size_t room = text->capacity - text->length;
    int length = vsnprintf(text->bytes + text->length, room, format, arguments);
    assert(length >= 0);
    if ((size_t)length >= room) {
        text_grow(text, (size_t)length);
        vsnprintf(text->bytes + text->length, (size_t)length + 1, format, again);
    }
    va_end(again);
    text->length += (size_t)length;
}

// vsnprintf is slow to start, and most formats have only plain strings and decimal numbers.
void text_vprintf(Text *text, const char *format, va_list arguments)
{
    for (const char *at = format;; at += 2) {
        const char *plain = at;
        while (*at && *at != '%')
            at++;
        text_add_bytes(text, plain, (size_t)(at - plain));
        if (!*at)
            return;
        if (at[1] == 's') {
            const char *string = va_arg(arguments, const char *);
            text_add(text, string ? string : "(null)");
        } else if (at[1] == 'u') {
            add_decimal(text, va_arg(arguments, unsigned), false);
        } else if (at[1] == 'd') {
            add_signed(text, va_arg(arguments, int));
        } else if (strncmp(at, "%llu", 4) == 0) {
            add_decimal(text, va_arg(arguments, unsigned long long), false);
            at += 2;
        } else {
            add_by_library(text, at, arguments);
            return;
        }
    }
}

void text_printf(Text *text, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    text_vprintf(text, format, arguments);
    va_end(arguments);
}

void text_free(Text *text)
{
    free(text->bytes);
    *text = (Text){0};
}

char *text_finish(Text *text, Arena *arena)
{
    char *string = arena_string(arena, text->bytes, text->length);
    text_free(text);
    return string;
}
