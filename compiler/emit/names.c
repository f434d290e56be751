// Names in C. All that plcc makes up starts with an underscore, or with one of `prefixes`.
#include "emit/emitter.h"

#include <string.h>
#include <strings.h>

static const char *const prefixes[] = {"v",      "g",      "p",    "run",  "init", "inline",
                                       "action", "source", "part", "test", "any"};

// The keywords of C up to C23 and of GNU C, and what the freestanding headers and compilers define.
static const char *const reserved[] = {
    "alignas",  "alignof",  "asm",       "auto",          "bool",    "break",  "case",
    "char",     "const",    "constexpr", "continue",      "default", "do",     "double",
    "else",     "enum",     "extern",    "false",         "float",   "for",    "goto",
    "i386",     "if",       "inline",    "int",           "linux",   "long",   "NULL",
    "nullptr",  "offsetof", "register",  "restrict",      "return",  "self",   "short",
    "signed",   "sizeof",   "static",    "static_assert", "struct",  "switch", "thread_local",
    "true",     "typedef",  "typeof",    "typeof_unqual", "union",   "unix",   "unreachable",
    "unsigned", "void",     "volatile",  "while",         "main",    "alloca", "NDEBUG",
    "mips",     "sparc",    "powerpc",   "vector",        "pixel"};

static bool starts_with(const char *text, const char *start)
{
    return strncmp(text, start, strlen(start)) == 0;
}

static bool ends_with(const Name *name, const char *end)
{
    return name->length > strlen(end) && strcmp(name->text + name->length - strlen(end), end) == 0;
}

static bool is_limit_macro(const Name *name)
{
    static const char *const starts[] = {"INT",  "UINT",   "SIZE_", "PTRDIFF_",
                                         "SIG_", "WCHAR_", "WINT_"};
    bool has_start = false;
    for (size_t i = 0; i < COUNT_OF(starts); i++)
        has_start |= starts_with(name->text, starts[i]);
    return has_start && (ends_with(name, "_MAX") || ends_with(name, "_MIN") ||
                         ends_with(name, "_C") || ends_with(name, "_WIDTH"));
}

static bool is_unsafe(const Name *name)
{
    const char *text = name->text;
    if (text[0] == '_' || strncasecmp(text, "plc", 3) == 0 || ends_with(name, "_t") ||
        is_limit_macro(name) || strpbrk(text, ".:"))
        return true;
    for (size_t i = 0; i < COUNT_OF(prefixes); i++) {
        if (!starts_with(text, prefixes[i]))
            continue;
        const char *rest = text + strlen(prefixes[i]);
        if (rest[strspn(rest, "0123456789t")] == '_')
            return true;
    }
    for (size_t i = 0; i < COUNT_OF(reserved); i++)
        if (strcmp(text, reserved[i]) == 0)
            return true;
    return false;
}

static const char separators[] = ".:";

// Each piece has its length before it, and no plain name starts with a digit.
const char *joined_text(Emitter *em, const Name *name)
{
    if (!strpbrk(name->text, separators))
        return name->text;
    Text text = {0};
    for (const char *piece = name->text; *piece;) {
        int length = (int)strcspn(piece, separators);
        text_printf(&text, "%d_%.*s", length, length, piece);
        piece += length + (piece[length] != 0);
    }
    return text_finish(&text, em->arena);
}

const char *safe_name(Emitter *em, const Name *name)
{
    char *known = map_get(&em->c_names, name);
    if (!known) {
        known = arena_printf(em->arena, "%s%s", is_unsafe(name) ? "v_" : "", joined_text(em, name));
        map_put(em->arena, &em->c_names, name, known);
    }
    return known;
}

// "g_", or "g2_" for a namesake, or "gt1_" in a test file.
static void put_prefix(Emitter *em, const char *word, uint32_t number, uint32_t test_file)
{
    PUT(em, word);
    if (number)
        PUTF(em, "%u", number);
    if (test_file)
        PUTF(em, "t%u", test_file);
    PUT(em, "_");
}

void put_variable_name(Emitter *em, const Variable *variable)
{
    if (!variable->name) {
        PUTF(em, "_%u", variable->number);
    } else if (variable->home != HOME_GLOBAL) {
        if (variable->hidden && variable->number)
            PUTF(em, "_%s%u", variable->name->text, variable->number);
        else
            PUT(em, variable->owner && variable->owner->instruction
                        ? variable->name->text
                        : safe_name(em, variable->name));
    } else {
        bool is_program = variable->type->block && variable->type->block->kind == BLOCK_PROGRAM;
        if (variable->owner)
            put_prefix(em, "test", variable->owner->index, 0);
        else if (variable->hidden)
            PUT(em, "plcc_");
        else
            put_prefix(em, is_program ? "p" : "g", variable->number, variable->test_file);
        PUT(em, joined_text(em, variable->name));
    }
}

void put_routine_name(Emitter *em, const IrRoutine *routine, bool as_inlined)
{
    const Block *block = routine->block;
    switch (routine->kind) {
    case ROUTINE_BODY:
        put_prefix(em, as_inlined ? "inline" : "run", 0, block->test_file);
        PUT(em, joined_text(em, block->name));
        break;
    case ROUTINE_DISPATCH:
        put_prefix(em, "any", 0, block->test_file);
        PUT(em, joined_text(em, block->name));
        break;
    case ROUTINE_ACTION: // the length tells A_B.C from A.B_C
        put_prefix(em, "action", block->name->length, block->test_file);
        PUTF(em, "%s_%s", joined_text(em, block->name), routine->name);
        break;
    case ROUTINE_INIT:
        put_prefix(em, "init", 0, routine->self->test_file);
        PUT(em, joined_text(em, routine->self->name));
        break;
    case ROUTINE_TEST:
        PUTF(em, "plcc_test%u", block->index);
        break;
    case ROUTINE_OWN:
        PUTF(em, "%s%s%.0u", em->file.role == FILE_FRAME ? "" : "plcc_own_", routine->name,
             routine->number);
        break;
    case ROUTINE_PART:
        PUTF(em, "part%u_", routine->number);
        put_routine_name(em, routine->whole, false);
        break;
    }
}

void put_source_name(Emitter *em, const IrSource *source)
{
    if (!source->block) {
        PUTF(em, "plcc_source%u", source->number);
    } else if (source->block->kind == BLOCK_TEST) {
        PUTF(em, "plcc_test%u_source", source->block->index);
    } else {
        put_prefix(em, "source", 0, source->block->test_file);
        PUT(em, joined_text(em, source->block->name));
    }
}

const char *file_stem(Emitter *em, const Name *name, uint32_t test_file)
{
    Text stem = {0};
    if (test_file)
        text_printf(&stem, "test%u-", test_file);
    for (const char *at = name->text; *at; at++) {
        if (strchr(separators, *at))
            text_add(&stem, "--");
        else
            text_add_char(&stem, *at);
    }
    return text_finish(&stem, em->arena);
}

void put_string(Emitter *em, const char *text)
{
    PUT(em, "\"");
    for (const unsigned char *at = (const unsigned char *)text; *at; at++) {
        if (*at == '"' || *at == '\\' || *at == '?')
            PUTF(em, "\\%c", *at);
        else if (*at >= ' ' && *at <= '~')
            text_add_char(em->file.out, (char)*at);
        else
            PUTF(em, "\\%03o", *at);
    }
    PUT(em, "\"");
}
