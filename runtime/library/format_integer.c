// Integers and BOOLs as text, and back.
#include "literal.h"

#include <plcc/image.h>

char *plc_put_word(char *at, const char *word)
{
    while (*word)
        *at++ = *word++;
    return at;
}

char *plc_put_decimal(char *at, uint64_t number, int least_digits)
{
    int digits = 1;
    for (uint64_t power = 10; digits < 20 && number >= power; power *= 10)
        digits++;
    char *end = at + (digits < least_digits ? least_digits : digits);
    for (char *digit = end; digit > at; number /= 10)
        *--digit = (char)('0' + number % 10);
    return end;
}

PlcStr plc_format_bool(char *buffer, bool value)
{
    return plc_written(buffer, plc_put_word(buffer, value ? "TRUE" : "FALSE"));
}

// `digits` has one in each byte, the first in the lowest. They are stored at once, as a copy that
// follows would have to wait for several stores to finish.
static inline PlcStr put_digits(char *buffer, uint64_t digits, unsigned zeros, unsigned count)
{
    plc_store_u64((uint8_t *)buffer, (digits | UINT64_C(0x3030303030303030)) >> 8 * zeros);
    return plc_str(buffer, count - zeros);
}

// The number is halved into ever narrower lanes, until each byte has a digit.
static inline PlcStr put_eight_digits(char *buffer, uint32_t number)
{
    uint64_t fours = number / 10000 | (uint64_t)(number % 10000) << 32;
    uint64_t hundreds = fours * 10486 >> 20 & UINT64_C(0x0000007F0000007F);
    uint64_t twos = (fours - 100 * hundreds) << 16 | hundreds;
    uint64_t tens = twos * 103 >> 10 & UINT64_C(0x000F000F000F000F);
    unsigned zeros = (unsigned)((number < 1000) + (number < 10000) + (number < 100000) +
                                (number < 1000000) + (number < 10000000));
    return put_digits(buffer, (twos - 10 * tens) << 8 | tens, zeros, 8);
}

static inline PlcStr put_unsigned(char *buffer, uint64_t value)
{
    uint32_t number = (uint32_t)value;
    if (value < 100)
        return put_digits(buffer, number / 10 | number % 10 << 8, number < 10, 2);
    if (value < 100000000)
        return put_eight_digits(buffer, number);
    return plc_written(buffer, plc_put_decimal(buffer, value, 1));
}

PlcStr plc_format_u64(char *buffer, uint64_t value)
{
    return put_unsigned(buffer, value);
}

PlcStr plc_format_i64(char *buffer, int64_t value)
{
    if (value >= 0)
        return put_unsigned(buffer, (uint64_t)value);
    *buffer = '-';
    return plc_str(buffer, 1 + plc_format_u64(buffer + 1, 0 - (uint64_t)value).length);
}

bool plc_take_word(PlcScanner *in, const char *word)
{
    PlcScanner ahead = *in;
    for (; *word; word++, ahead.at++)
        if (plc_upper(plc_peek(&ahead)) != *word)
            return false;
    *in = ahead;
    return true;
}

bool plc_at_end(PlcScanner in)
{
    return plc_scanner(plc_written(in.at, in.end)).at == in.end;
}

bool plc_take_bool(PlcScanner *in, bool *value)
{
    plc_take_word(in, "BOOL#");
    *value = plc_take_word(in, "TRUE") || plc_take(in, '1');
    return *value || plc_take_word(in, "FALSE") || plc_take(in, '0');
}

// 16 for what is a digit in no base.
static unsigned digit_value(char c)
{
    if (plc_is_digit(c))
        return (unsigned)(c - '0');
    return plc_upper(c) >= 'A' && plc_upper(c) <= 'F' ? (unsigned)(plc_upper(c) - 'A' + 10) : 16;
}

static inline bool take_digits(PlcScanner *in, unsigned base, PlcInteger *value)
{
    const char *start = in->at, *at = start;
    uint64_t number = 0;
    for (; at < in->end; at++) {
        unsigned digit = digit_value(*at);
        if (digit >= base) {
            if (*at == '_' && at > start)
                continue;
            break;
        }
        if (PLC_RARELY(number >> 59) && number > (UINT64_MAX - digit) / base)
            value->overflowed = true;
        number = number * base + digit;
    }
    in->at = at;
    value->magnitude = number;
    return at > start;
}

bool plc_take_digits(PlcScanner *in, unsigned base, PlcInteger *value)
{
    return take_digits(in, base, value);
}

static inline bool take_integer(PlcScanner *in, PlcInteger *value)
{
    *value = (PlcInteger){.negative = plc_take_sign(in)};
    if (!take_digits(in, 10, value))
        return false;
    uint64_t base = value->magnitude;
    if (plc_peek(in) != '#' || (base != 2 && base != 8 && base != 16))
        return true;
    PlcScanner ahead = {in->at + 1, in->end};
    PlcInteger based = {.negative = value->negative, .based = true};
    if (plc_take_digits(&ahead, (unsigned)base, &based)) {
        *in = ahead;
        *value = based;
    }
    return true;
}

bool plc_take_integer(PlcScanner *in, PlcInteger *value)
{
    return take_integer(in, value);
}

bool plc_parse_bool(PlcStr text)
{
    PlcScanner in = plc_scanner(text);
    bool value;
    return plc_take_bool(&in, &value) && plc_at_end(in) && value;
}

int64_t plc_parse_integer(PlcStr text)
{
    PlcScanner in = plc_scanner(text);
    PlcInteger value;
    take_integer(&in, &value);
    return (int64_t)(value.negative ? 0 - value.magnitude : value.magnitude);
}
