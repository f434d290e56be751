// What an allowance covers:
//   after code on its line          that line
//   before a block or a section     up to its END_
//   before anything else            up to the next semicolon
//   in the comment of an XML node   that node: a rung, a tag, a routine, a block
#include "read/allowance.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#define MARK "{allow"

// Places are worked out at the end, in one pass over the file.
typedef struct {
    const char *rule, *at, *from, *to;
} Found;

typedef Vec(Found) FoundVec;

static const char *past(const char *at, const char *end)
{
    const char *found = strstr(at, end);
    return found ? found + strlen(end) : at + strlen(at);
}

static bool starts(const char *at, const char *text)
{
    return strncmp(at, text, strlen(text)) == 0;
}

// Adds its rules, and returns where it ends; NULL if it is no allowance. A reason may follow a
// colon.
static const char *take_rules(Arena *arena, const char *mark, FoundVec *found, bool *is_for_file)
{
    const char *at = mark + strlen(MARK);
    *is_for_file = starts(at, "-file");
    at += *is_for_file ? strlen("-file") : 0;
    const char *end = at + strcspn(at, "{}\n");
    if (*at != ' ' || *end != '}')
        return NULL;
    while (at += strspn(at, " ,"), at < end && *at != ':') {
        size_t length = strcspn(at, " ,:}");
        PUSH(arena, *found, ((Found){.rule = arena_string(arena, at, length), .at = at}));
        at += length;
    }
    return end + 1;
}

static size_t word_length(const char *at)
{
    size_t length = 0;
    while (isalnum((unsigned char)at[length]) || at[length] == '_')
        length++;
    return length;
}

// Past a comment, a pragma or markup; else `at` itself.
static const char *past_filler(const char *at, bool is_xml)
{
    if (starts(at, "(*") || starts(at, "/*"))
        return past(at + 2, *at == '(' ? "*)" : "*/");
    if (starts(at, "//") || *at == '{')
        return past(at, *at == '{' ? "}" : "\n");
    size_t name = is_xml && *at == '&' ? word_length(at + 1 + (at[1] == '#')) + (at[1] == '#') : 0;
    return name && at[name + 1] == ';' ? at + name + 2 : at;
}

// What may end the construct after an allowance.
enum { SEMICOLON, END_VAR };
static const char *const closers[] = {";",
                                      "END_VAR",
                                      "END_FUNCTION",
                                      "END_FUNCTION_BLOCK",
                                      "END_PROGRAM",
                                      "END_BLOCK",
                                      "END_PARAMETERIZED_BLOCK",
                                      "END_METHOD",
                                      "END_PROPERTY",
                                      "END_ACTION",
                                      "END_CLASS",
                                      "END_TYPE",
                                      "END_LADDER",
                                      "END_CONFIGURATION"};

static size_t closer_of(const char *word)
{
    size_t length = word_length(word);
    if (strncasecmp(word, "VAR", 3) == 0 && (length == 3 || word[3] == '_') &&
        word[length + strspn(word + length, " \t")] != ':')
        return END_VAR;
    for (size_t i = END_VAR + 1; i < COUNT_OF(closers); i++)
        if (strlen(closers[i] + 4) == length && strncasecmp(word, closers[i] + 4, length) == 0)
            return i;
    return SEMICOLON;
}

// The next `closer`; or with none, the next word or semicolon.
static const char *find_next(const char *at, const char *closer, bool is_xml)
{
    while (*at) {
        size_t length = *at == ';' ? 1 : word_length(at);
        const char *after = past_filler(at, is_xml);
        if (length &&
            (!closer || (strlen(closer) == length && strncasecmp(at, closer, length) == 0)))
            break;
        at = after != at ? after : at + (length ? length : 1);
    }
    return at;
}

// The last answer of each search, so that many allowances in one place cost no more than one.
typedef struct {
    const char *line, *line_end, *code, *comment_end;
    const char *word, *closers[COUNT_OF(closers)];
} Known;

static const char *end_of_next(Known *known, const char *at, bool is_xml)
{
    if (!known->word || known->word < at)
        known->word = find_next(at, NULL, is_xml);
    size_t closer = closer_of(known->word);
    if (!known->closers[closer] || known->closers[closer] < known->word)
        known->closers[closer] = find_next(known->word, closers[closer], is_xml);
    return known->closers[closer];
}

// `text` is where the text that holds the mark begins.
static void know_line(Known *known, const char *text, const char *mark, bool is_xml)
{
    if (known->line && known->line >= text && mark < known->line_end)
        return;
    const char *line = mark, *code;
    while (line > text && line[-1] != '\n')
        line--;
    for (code = line; !isalnum((unsigned char)*code) && *code != ';';) // the mark has letters
        code++;
    const char *comment = line + strspn(line, " \t");
    bool is_comment = starts(comment, "//") || starts(comment, "(*") || starts(comment, "/*");
    known->line = line;
    known->code = code;
    known->comment_end = is_comment ? past_filler(comment, is_xml) : line;
    if (!known->line_end || known->line_end <= mark)
        known->line_end = past(mark, "\n");
}

// `end` is just after the mark's allowance.
static void cover_in_text(Known *known, Found *found, const char *mark, const char *end,
                          bool is_xml)
{
    bool follows_code = known->code < mark && known->comment_end <= mark;
    found->from = known->line;
    found->to =
        follows_code
            ? known->line_end
            : end_of_next(known, known->comment_end > end ? known->comment_end : end, is_xml);
}

typedef struct {
    const char *start;
    bool describes_parent, is_drawn_comment;
    Vec(uint32_t) waiting; // for its end
} Node;

typedef struct {
    Arena *arena;
    const Source *source;
    bool is_xml;
    FoundVec found;
    Vec(Node) open;
    const char *mark; // the next one, or NULL
    Known known;
} Scan;

static void cover(Scan *scan, uint32_t index, const char *text, const char *end)
{
    Found *found = &scan->found.items[index];
    for (uint32_t depth = scan->open.count; depth-- > 1;) {
        Node *node = &scan->open.items[depth];
        if (node->is_drawn_comment) {
            found->from = found->to = found->at;
            return;
        }
        if (node->describes_parent) {
            found->from = node[-1].start;
            PUSH(scan->arena, node[-1].waiting, index);
            return;
        }
    }
    know_line(&scan->known, text, scan->mark, scan->is_xml);
    cover_in_text(&scan->known, found, scan->mark, end, scan->is_xml);
}

static void scan_text(Scan *scan, const char *text, const char *text_end)
{
    for (; scan->mark && scan->mark < text_end; scan->mark = strstr(scan->mark + 1, MARK)) {
        uint32_t first = scan->found.count;
        bool is_for_file;
        const char *end = scan->mark < text
                              ? NULL
                              : take_rules(scan->arena, scan->mark, &scan->found, &is_for_file);
        for (uint32_t i = first; end && i < scan->found.count; i++) {
            scan->found.items[i].from = scan->source->text;
            scan->found.items[i].to = scan->source->text + scan->source->length;
            if (!is_for_file)
                cover(scan, i, text, end);
        }
    }
}

static bool is_named(const char *tag, const char *name)
{
    return starts(tag + 1, name) && word_length(tag + 1) == strlen(name);
}

static const char *scan_tag(Scan *scan, const char *tag)
{
    const char *at = tag;
    while (at += strcspn(at, ">\"'"), *at && *at != '>')
        at = past(at + 1, *at == '"' ? "\"" : "'");
    if (tag[1] == '/' && scan->open.count) {
        const Node *closed = &scan->open.items[--scan->open.count];
        EACH(uint32_t, index, closed->waiting)
            scan->found.items[*index].to = at;
    } else if (!strchr("/?!", tag[1]) && at[-1] != '/') {
        Node node = {tag,
                     is_named(tag, "Comment") || is_named(tag, "Description") ||
                         is_named(tag, "documentation"),
                     .is_drawn_comment = is_named(tag, "comment")};
        PUSH(scan->arena, scan->open, node);
    }
    return at + (*at != '\0');
}

static void scan_xml(Scan *scan)
{
    for (const char *at = scan->source->text, *next; *at; at = next) {
        if (starts(at, "<![CDATA[") || starts(at, "<!--")) {
            next = past(at, at[2] == '[' ? "]]>" : "-->");
            scan_text(scan, at + strlen(at[2] == '[' ? "<![CDATA[" : "<!--"), next);
        } else if (*at == '<') {
            next = scan_tag(scan, at);
        } else {
            next = at + strcspn(at, "<");
            scan_text(scan, at, next);
        }
    }
}

typedef struct {
    const char *at;
    Place *place;
} Wanted;

static int by_position(const void *left, const void *right)
{
    const char *a = ((const Wanted *)left)->at, *b = ((const Wanted *)right)->at;
    return (a > b) - (a < b);
}

static void give_places(Arena *arena, const Source *source, FoundVec found, Allowance *allowances)
{
    size_t count = (size_t)found.count * 3;
    Wanted *wanted = NEW_ARRAY(arena, Wanted, count), *next = wanted;
    for (uint32_t i = 0; i < found.count; i++) {
        *next++ = (Wanted){found.items[i].at, &allowances[i].place};
        *next++ = (Wanted){found.items[i].from, &allowances[i].from};
        *next++ = (Wanted){found.items[i].to, &allowances[i].to};
    }
    qsort(wanted, count, sizeof *wanted, by_position);
    Place place = {source, 1, 1};
    const char *at = source->text;
    for (next = wanted; next < wanted + count; next++) {
        for (; at < next->at; at++) {
            if (*at == '\n')
                place = (Place){source, place.line + 1, 1};
            else
                place.column += (*at & 0xC0) != 0x80;
        }
        *next->place = place;
    }
}

void read_allowances(Arena *arena, const Source *source, bool is_xml, AllowanceVec *allowances)
{
    Scan scan = {arena, source, is_xml, .mark = strstr(source->text, MARK)};
    if (scan.mark && is_xml)
        scan_xml(&scan);
    else
        scan_text(&scan, source->text, source->text + source->length);
    uint32_t first = allowances->count;
    EACH(Found, found, scan.found)
        PUSH(arena, *allowances, ((Allowance){.rule = found->rule}));
    if (scan.found.count)
        give_places(arena, source, scan.found, allowances->items + first);
}

AllowanceVec allowances_in_comment(Arena *arena, const char *comment)
{
    FoundVec found = {0};
    AllowanceVec allowances = {0};
    bool is_for_file;
    for (const char *mark = strstr(comment, MARK); mark; mark = strstr(mark + 1, MARK))
        take_rules(arena, mark, &found, &is_for_file);
    EACH(Found, each, found)
        PUSH(arena, allowances, ((Allowance){.rule = each->rule}));
    return allowances;
}
