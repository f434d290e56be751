// What all of the host needs: memory, growing buffers, whole files, and messages.
#ifndef PLCC_HOST_SUPPORT_H
#define PLCC_HOST_SUPPORT_H

#include <plcc/text.h>

#include <stdarg.h>

#if PLC_BUILTINS
#define PLC_PRINTF(text, first) __attribute__((format(printf, text, first)))
#else
#define PLC_PRINTF(text, first)
#endif

enum { PLC_EXIT_OK, PLC_EXIT_FAILED, PLC_EXIT_USAGE, PLC_EXIT_FAULT };

// Zeroed. With no memory left, the process ends with a message.
void *plc_allocate(size_t count, size_t size);

// Returns an array of `count` items, grown only by this function, with room for one more.
void *plc_grow(void *items, size_t count, size_t size);

#define PLC_PUSH(items, count, ...) \
    ((items) = plc_grow(items, count, sizeof *(items)), (items)[(count)++] = (__VA_ARGS__))

// Bytes that always have a zero after them, once there are any. All zeros is empty.
typedef struct {
    char *data;
    size_t length, capacity;
} PlcBuffer;

void plc_append(PlcBuffer *buffer, const void *bytes, size_t size);
void plc_append_char(PlcBuffer *buffer, char c);
void plc_append_str(PlcBuffer *buffer, PlcStr text);
void plc_append_text(PlcBuffer *buffer, const char *text);
PLC_PRINTF(2, 3) void plc_print(PlcBuffer *buffer, const char *format, ...);
PLC_PRINTF(2, 0) void plc_print_list(PlcBuffer *buffer, const char *format, va_list arguments);
// Puts ? for each control character from `from` on, so that no path or cell can steer a terminal.
void plc_mask_controls(PlcBuffer *buffer, size_t from);
void plc_buffer_clear(PlcBuffer *buffer);
void plc_buffer_free(PlcBuffer *buffer);

// Appends to `why` and returns false.
PLC_PRINTF(2, 3) bool plc_refuse(PlcBuffer *why, const char *format, ...);

static inline const char *plc_buffer_text(const PlcBuffer *buffer)
{
    return buffer->data ? buffer->data : "";
}

static inline PlcStr plc_buffer_str(const PlcBuffer *buffer)
{
    return plc_str(plc_buffer_text(buffer), buffer->length);
}

// The arguments of a %.*s that shows a user's text, or the start of a long one.
#define PLC_SHOWN(str) (int)((str).length < 200 ? (str).length : 200), (str).text

PlcStr plc_str_of(const char *text);
PlcStr plc_trim(PlcStr text);

// In any letter case.
int plc_compare_names(PlcStr a, PlcStr b);
bool plc_is_name(PlcStr text, const char *name);

// The closest of some names to a misspelt one. `best` stays NULL while none is close.
typedef struct {
    PlcStr wanted;
    const char *best;
    size_t distance;
} PlcGuess;

void plc_consider(PlcGuess *guess, const char *name);
void plc_append_guess(PlcBuffer *buffer, const PlcGuess *guess); // ; did you mean 'X'?

// Reports what plc_read_file has returned. Returns false.
bool plc_unreadable(const char *path, int error);

// Each returns 0 or an errno. A replacement goes through PATH.new and is on the disk when it
// returns; whatever happens, the file is the old one or the new one.
int plc_read_file(const char *path, PlcBuffer *contents);
int plc_replace_file(const char *path, PlcStr contents);

// `program: error: ...` on standard error. plc_error returns false.
void plc_name_program(const char *path);
const char *plc_program_name(void);
PLC_PRINTF(1, 2) bool plc_error(const char *format, ...);
PLC_PRINTF(1, 2) void plc_warning(const char *format, ...);

// Flushes standard output, and says so if any of it was lost.
bool plc_finish_output(void);

#endif
