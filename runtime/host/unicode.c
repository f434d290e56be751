// UTF-8, UTF-16 and Windows-1252.
#include "host/unicode.h"

#include <stdlib.h>
#include <string.h>

static bool is_surrogate(uint32_t code)
{
    return code >= 0xD800 && code <= 0xDFFF;
}

uint32_t plc_take_character(PlcStr *utf8)
{
    static const uint32_t least[] = {0, 0x80, 0x800, 0x10000};
    const uint8_t *bytes = (const uint8_t *)utf8->text;
    *utf8 = plc_str(utf8->text + 1, utf8->length - 1);
    if (bytes[0] < 0x80)
        return bytes[0];
    size_t more = bytes[0] >= 0xF0 ? 3 : bytes[0] >= 0xE0 ? 2 : 1;
    if (bytes[0] < 0xC0 || bytes[0] > 0xF4 || more > utf8->length)
        return PLC_BAD_CHARACTER;
    uint32_t code = bytes[0] & 0x3Fu >> more;
    for (size_t i = 1; i <= more; i++) {
        if (bytes[i] >> 6 != 2)
            return PLC_BAD_CHARACTER;
        code = code << 6 | (bytes[i] & 0x3Fu);
    }
    if (code < least[more] || code > 0x10FFFF || is_surrogate(code))
        return PLC_BAD_CHARACTER;
    *utf8 = plc_str(utf8->text + more, utf8->length - more);
    return code;
}

static void append_character(PlcBuffer *utf8, uint32_t character)
{
    static const uint32_t lead[] = {0, 0xC0, 0xE0, 0xF0};
    if (character > 0x10FFFF || is_surrogate(character))
        character = 0xFFFD;
    int more = (character >= 0x80) + (character >= 0x800) + (character >= 0x10000);
    plc_append_char(utf8, (char)(lead[more] | character >> 6 * more));
    while (more-- > 0)
        plc_append_char(utf8, (char)(0x80 | (character >> 6 * more & 0x3F)));
}

void plc_append_narrow(PlcBuffer *utf8, PlcStr windows_1252)
{
    for (size_t i = 0; i < windows_1252.length; i++) {
        uint16_t unit;
        plc_widen(&unit, plc_str(windows_1252.text + i, 1));
        append_character(utf8, unit);
    }
}

void plc_append_wide(PlcBuffer *utf8, PlcWstr utf16)
{
    for (size_t i = 0; i < utf16.length; i++) {
        uint32_t code = utf16.text[i];
        if (code >> 10 == 0x36 && i + 1 < utf16.length && utf16.text[i + 1] >> 10 == 0x37)
            code = 0x10000 + ((code & 0x3FF) << 10 | (utf16.text[++i] & 0x3FFu));
        append_character(utf8, code);
    }
}

static bool is_utf8(PlcStr text)
{
    while (text.length > 0)
        if (plc_take_character(&text) == PLC_BAD_CHARACTER)
            return false;
    return true;
}

static void append_utf16(PlcBuffer *utf8, PlcStr bytes, bool big_endian)
{
    size_t count = bytes.length / 2;
    uint16_t *units = plc_allocate(count, sizeof *units);
    const uint8_t *at = (const uint8_t *)bytes.text;
    for (size_t i = 0; i < count; i++, at += 2)
        units[i] = (uint16_t)(at[!big_endian] << 8 | at[big_endian]);
    plc_append_wide(utf8, plc_wstr(units, count));
    free(units);
}

static bool append_decoded(PlcBuffer *utf8, PlcStr bytes)
{
    // With no mark, UTF-16 shows by the zero byte of its first character.
    bool pairs = bytes.length >= 2;
    bool guessed = false;
    if (pairs && (!bytes.text[0] || memcmp(bytes.text, "\xFE\xFF", 2) == 0))
        append_utf16(utf8, bytes, true);
    else if (pairs && (!bytes.text[1] || memcmp(bytes.text, "\xFF\xFE", 2) == 0))
        append_utf16(utf8, bytes, false);
    else if ((guessed = !is_utf8(bytes)))
        plc_append_narrow(utf8, bytes);
    else
        plc_append_str(utf8, bytes);
    return guessed;
}

bool plc_decode_file(PlcBuffer *utf8, PlcStr bytes)
{
    PlcBuffer decoded = {0};
    bool guessed = append_decoded(&decoded, bytes);
    const char *text = plc_buffer_text(&decoded);
    size_t i = 0, length = decoded.length;
    while (strncmp(text + i, "\xEF\xBB\xBF", 3) == 0)
        i += 3;
    // DOS ended a text with Ctrl-Z.
    if (length > i && text[length - 1] == '\x1A')
        length--;
    for (; i < length; i++)
        if (text[i] != '\r' || text[i + 1] != '\n')
            plc_append_char(utf8, (char)(text[i] == '\r' ? '\n' : text[i]));
    plc_buffer_free(&decoded);
    return guessed;
}
