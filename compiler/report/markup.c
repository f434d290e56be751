// Text on its way into HTML and SVG. Drawings use one fixed-width font, so a count gives a width.
#include "report/pages.h"

#include <string.h>

void add_escaped_bytes(Text *out, const char *text, size_t length)
{
    for (const char *at = text; at < text + length; at++) {
        if (*at == '<' || *at == '>')
            text_add(out, *at == '<' ? "&lt;" : "&gt;");
        else if (*at == '&' || *at == '"')
            text_add(out, *at == '&' ? "&amp;" : "&quot;");
        else if ((unsigned char)*at < ' ' && *at != '\n' && *at != '\t')
            text_add_char(out, ' ');
        else
            text_add_char(out, *at);
    }
}

void add_escaped(Text *out, const char *text)
{
    add_escaped_bytes(out, text, strlen(text));
}

static bool starts_character(char byte)
{
    return ((unsigned char)byte & 0xC0) != 0x80;
}

int text_width(const char *text)
{
    int quarters = 0;
    for (; *text; text++)
        quarters += starts_character(*text) ? 29 : 0;
    return (quarters + 3) / 4;
}

const char *text_clipped(Arena *arena, const char *text, int most)
{
    text += strspn(text, " \t\n");
    const char *end = text;
    while (*end && *end != '\n' && (!starts_character(*end) || most-- > 0))
        end++;
    return arena_printf(arena, "%.*s%s", (int)(end - text), text,
                        end[strspn(end, " \t\n")] ? "\xE2\x80\xA6" : "");
}

const char *label_text(Label label)
{
    return label.name ? label.name->text : "?";
}

const char *expr_text(Arena *arena, const Expr *expr)
{
    enum { LONGEST = 2000 };
    if (!expr)
        return "?";
    Text text = {0};
    expr_print(&text, expr);
    const char *whole = text_finish(&text, arena);
    return strlen(whole) > LONGEST ? text_clipped(arena, whole, LONGEST) : whole;
}

void svg_text(Text *out, const char *style, int x, int y, const char *text)
{
    if (!*text)
        return;
    text_printf(out, "<text class=\"%s\" x=\"%d\" y=\"%d\">", style, x, y);
    add_escaped(out, text);
    text_add(out, "</text>");
}

void svg_rectangle(Text *out, const char *style, Rectangle area)
{
    text_printf(out, "<rect class=\"%s\" x=\"%d\" y=\"%d\" width=\"%d\" height=\"%d\"/>", style,
                area.x, area.y, area.width, area.height);
}
