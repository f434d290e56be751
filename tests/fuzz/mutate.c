// Mutations of text that mostly keep its form, since a changed byte seldom gets past a parser. Each
// removes, replaces or repeats a word, a line, a statement, a bracket or an XML element.
#include "target.h"

#include <ctype.h>
#include <stdbool.h>
#include <string.h>

size_t LLVMFuzzerMutate(uint8_t *bytes, size_t size, size_t most);
size_t LLVMFuzzerCustomMutator(uint8_t *bytes, size_t size, size_t most, unsigned seed);
size_t LLVMFuzzerCustomCrossOver(const uint8_t *bytes, size_t size, const uint8_t *other,
                                 size_t other_size, uint8_t *out, size_t most, unsigned seed);

typedef struct {
    const uint8_t *from, *to;
} Span;

// Widens a place in a text to a piece of one kind, which may be empty.
typedef Span Finder(Span text, const uint8_t *at);

enum { TRIES = 24 };

// From the readers' and the dialects' sources; tests/fuzz/run writes the file.
static const char *const vocabulary[] = {
#include "vocabulary.def"
};

static const char *const edges[] = {
    "0",
    "1",
    "-1",
    "2",
    "7",
    "8",
    "16",
    "31",
    "32",
    "33",
    "63",
    "64",
    "255",
    "256",
    "32767",
    "-32768",
    "65535",
    "65536",
    "2147483647",
    "-2147483648",
    "4294967295",
    "4294967296",
    "9223372036854775807",
    "-9223372036854775808",
    "18446744073709551615",
    "0.0",
    "1.0E38",
    "1.0E308",
    "16#FF",
    "T#0s",
    "T#-1ms",
    "LTIME#106751d",
    "D#1970-01-01",
    "TRUE",
    "''",
    "\"\"",
    "'$'$n'",
    "?",
    "**",
    "",
};

static unsigned random_state;

static size_t below(size_t count)
{
    return count ? (size_t)rand_r(&random_state) % count : 0;
}

static size_t length(Span span)
{
    return (size_t)(span.to - span.from);
}

static bool is_one_of(uint8_t byte, const char *set)
{
    return byte && strchr(set, byte);
}

static bool is_of_word(uint8_t byte)
{
    return isalnum(byte) || is_one_of(byte, "_%#");
}

static Span word(Span text, const uint8_t *at)
{
    while (at < text.to && !is_of_word(*at))
        at++;
    Span span = {at, at};
    while (span.from > text.from && is_of_word(span.from[-1]))
        span.from--;
    while (span.to < text.to && is_of_word(*span.to))
        span.to++;
    return span;
}

static Span number(Span text, const uint8_t *at)
{
    Span span = word(text, at);
    while (span.to < text.to && !isdigit(*span.from))
        span = word(text, span.to);
    return span;
}

static Span between(Span text, const uint8_t *at, const char *ends)
{
    Span span = {at, at};
    while (span.from > text.from && !is_one_of(span.from[-1], ends))
        span.from--;
    while (span.to < text.to && !is_one_of(*span.to, ends))
        span.to++;
    return span;
}

static Span operand(Span text, const uint8_t *at)
{
    Span span = word(text, at);
    return between(text, span.from, ",;:=()<>\"\n\f");
}

static Span line(Span text, const uint8_t *at)
{
    Span span = between(text, at, "\n");
    span.to += span.to < text.to;
    return span;
}

static Span lines(Span text, const uint8_t *at)
{
    Span span = line(text, at);
    for (size_t more = below(12); more && span.to < text.to; more--)
        span.to = line(text, span.to).to;
    return span;
}

static Span statement(Span text, const uint8_t *at)
{
    Span span = between(text, at, ";\n");
    span.to += span.to < text.to;
    return span;
}

// With the name before it.
static Span bracket(Span text, const uint8_t *at)
{
    while (at < text.to && !is_one_of(*at, "(["))
        at++;
    Span span = {at, at};
    for (int depth = 0; span.to < text.to && (depth || span.to == at); span.to++)
        depth += is_one_of(*span.to, "([") - is_one_of(*span.to, ")]");
    while (span.from > text.from && is_of_word(span.from[-1]))
        span.from--;
    return span;
}

static Span attribute(Span text, const uint8_t *at)
{
    while (text.to - at > 1 && (at[0] != '=' || at[1] != '"'))
        at++;
    if (text.to - at <= 2)
        return (Span){at, at};
    Span span = {between(text, at, " ").from, between(text, at + 2, "\"").to};
    span.from -= span.from > text.from;
    span.to += span.to < text.to;
    return span;
}

static Span element(Span text, const uint8_t *at)
{
    while (text.to - at > 1 && (at[0] != '<' || !isalpha(at[1])))
        at++;
    int depth = 0;
    for (const uint8_t *end = at; text.to - end > 1; end++) {
        depth += end[0] == '<' && isalpha(end[1]);
        depth -= (end[0] == '<' && end[1] == '/') || (end[0] == '/' && end[1] == '>');
        if (depth == 0 && end[1] == '>')
            return (Span){at, end + 2};
    }
    return (Span){at, at};
}

static Finder *choose_finder(Span text)
{
    static Finder *const finders[] = {word, word,  word,    operand, operand,   statement,
                                      line, lines, bracket, element, attribute, element};
    size_t all = sizeof finders / sizeof *finders, only_of_xml = 3;
    bool is_xml = length(element(text, text.from)) > 0;
    return finders[below(is_xml ? all : all - only_of_xml)];
}

static Span any(Finder *finder, Span text)
{
    return finder(text, text.from + below(length(text)));
}

// The marks on both sides of a piece tell much of its part, as in `: INT;` and `ADD(`.
static unsigned setting(Span text, Span span)
{
    while (span.from > text.from && span.from[-1] == ' ')
        span.from--;
    while (span.to < text.to && *span.to == ' ')
        span.to++;
    unsigned before = span.from > text.from ? span.from[-1] : 0;
    unsigned after = span.to < text.to ? *span.to : 0;
    if (before == '"' && span.from - text.from > 3) // the end of the attribute's name
        before = span.from[-3];
    return before << 8 | after;
}

static Span any_in_setting(Finder *finder, Span text, unsigned wanted)
{
    Span span = any(finder, text);
    for (size_t tries = below(4) ? TRIES : 0; tries && setting(text, span) != wanted; tries--)
        span = any(finder, text);
    return span;
}

// Returns the size of what it writes, or 0 if that would be more than `most`.
static size_t replace(Span text, Span old, Span new, uint8_t *out, size_t most)
{
    size_t before = (size_t)(old.from - text.from), size = length(text) - length(old) + length(new);
    if (size > most)
        return 0;
    memcpy(out, text.from, before);
    memcpy(out + before, new.from, length(new));
    memcpy(out + before + length(new), old.to, (size_t)(text.to - old.to));
    return size;
}

static size_t graft(Span text, Span donor, uint8_t *out, size_t most)
{
    Finder *finder = choose_finder(text);
    Span old = any(finder, text), new = any_in_setting(finder, donor, setting(text, old));
    if (finder != word && finder != operand && below(2))
        old.to = old.from;
    return replace(text, old, new, out, most);
}

static Span any_string(const char *const *strings, size_t count)
{
    const char *string = strings[below(count)];
    return (Span){(const uint8_t *)string, (const uint8_t *)string + strlen(string)};
}

static size_t mutate(Span text, uint8_t *out, size_t most)
{
    Span edge = any_string(edges, sizeof edges / sizeof *edges);
    Span known = any_string(vocabulary, sizeof vocabulary / sizeof *vocabulary);
    switch (below(8)) {
    case 0:
        return replace(text, any(below(2) ? number : operand, text), edge, out, most);
    case 1:
        return replace(text, any(word, text), known, out, most);
    case 2:
    case 3:
        return replace(text, any(choose_finder(text), text), (Span){out, out}, out, most);
    default:
        return graft(text, text, out, most);
    }
}

size_t LLVMFuzzerCustomMutator(uint8_t *bytes, size_t size, size_t most, unsigned seed)
{
    random_state = seed;
    if (size == 0 || below(8) == 0)
        return LLVMFuzzerMutate(bytes, size, most);
    if (below(32) == 0) { // the options of compiler.c
        bytes[0] = (uint8_t)below(256);
        return size;
    }
    uint8_t *old = memcpy(malloc(size), bytes, size);
    size = mutate((Span){old, old + size}, bytes, most);
    free(old);
    return size;
}

size_t LLVMFuzzerCustomCrossOver(const uint8_t *bytes, size_t size, const uint8_t *other,
                                 size_t other_size, uint8_t *out, size_t most, unsigned seed)
{
    random_state = seed;
    return graft((Span){bytes, bytes + size}, (Span){other, other + other_size}, out, most);
}
