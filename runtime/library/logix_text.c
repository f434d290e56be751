// The string instructions of Logix.
#include <plcc/format.h>
#include <plcc/logix_math.h>
#include <plcc/logix_text.h>
#include <plcc/memory.h>

#include <stdio.h>
#include <stdlib.h>

static int32_t least(int32_t a, int32_t b)
{
    return a < b ? a : b;
}

static bool require(bool holds, int32_t code, PLC_LX_WHERE)
{
    if (!holds)
        plc_lx_minor(code, source, line);
    return holds;
}

static bool is_sound(PlcLxText text, PLC_LX_WHERE)
{
    return require(text.length >= 0 && text.length <= text.capacity, PLC_LX_BAD_STRING, source,
                   line);
}

static bool is_position(PlcLxText text, int32_t start, PLC_LX_WHERE)
{
    return is_sound(text, source, line) &&
           require(start >= 1 && start <= text.capacity, PLC_LX_BAD_POSITION, source, line);
}

// A quantity that is too large is a fault, but it reaches as far as it can.
static bool is_range(PlcLxText text, int32_t quantity, int32_t start, PLC_LX_WHERE)
{
    if (!is_position(text, start, source, line))
        return false;
    require(quantity >= 0 && quantity <= text.capacity - start, PLC_LX_BAD_POSITION, source, line);
    return quantity >= 0;
}

static PlcLxText part(PlcLxText text, int32_t skipped, int32_t most)
{
    skipped = least(skipped, text.length);
    return (PlcLxText){text.data + skipped, least(most, text.length - skipped), text.capacity};
}

// From the last piece to the first, so that each may be of the destination itself.
static void join(const PlcLxText *pieces, int count, PlcLxString dest, PLC_LX_WHERE)
{
    int32_t total = 0;
    for (int i = 0; i < count; i++)
        total += pieces[i].length;
    require(total <= dest.capacity, PLC_LX_STRING_TOO_LONG, source, line);
    plc_store_i32(dest.at, least(total, dest.capacity));
    while (count-- > 0) {
        total -= pieces[count].length;
        if (total < dest.capacity)
            plc_copy(dest.at + PLC_LX_STRING_DATA + total, pieces[count].data,
                     (size_t)least(pieces[count].length, dest.capacity - total));
    }
}

void plc_lx_move_text(PlcLxText from, PlcLxString dest, PLC_LX_WHERE)
{
    if (is_sound(from, source, line))
        join(&from, 1, dest, source, line);
}

void plc_lx_concat(PlcLxText a, PlcLxText b, PlcLxString dest, PLC_LX_WHERE)
{
    if (is_sound(a, source, line) && is_sound(b, source, line))
        join((PlcLxText[]){a, b}, 2, dest, source, line);
}

void plc_lx_delete(PlcLxText from, int32_t quantity, int32_t start, PlcLxString dest, PLC_LX_WHERE)
{
    if (!is_range(from, quantity, start, source, line))
        return;
    PlcLxText tail = part(part(from, start - 1, INT32_MAX), quantity, INT32_MAX);
    join((PlcLxText[]){part(from, 0, start - 1), tail}, 2, dest, source, line);
}

void plc_lx_insert(PlcLxText a, PlcLxText b, int32_t start, PlcLxString dest, PLC_LX_WHERE)
{
    if (is_sound(b, source, line) && is_position(a, start, source, line))
        join((PlcLxText[]){part(a, 0, start - 1), b, part(a, start - 1, INT32_MAX)}, 3, dest,
             source, line);
}

void plc_lx_mid(PlcLxText from, int32_t quantity, int32_t start, PlcLxString dest, PLC_LX_WHERE)
{
    if (is_range(from, quantity, start, source, line))
        plc_lx_move_text(part(from, start - 1, quantity), dest, source, line);
}

void plc_lx_find(PlcLxText from, PlcLxText search, int32_t start, PlcLxData result, PLC_LX_WHERE)
{
    if (!is_sound(search, source, line) || !is_position(from, start, source, line))
        return;
    int32_t last = search.length ? from.length - search.length + 1 : 0;
    while (start <= last && !plc_same(from.data + start - 1, search.data, (size_t)search.length))
        start++;
    plc_lx_put_integer(result, start <= last ? start : 0, false);
}

static void change_case(PlcLxText from, char first, PlcLxString dest, PLC_LX_WHERE)
{
    if (!is_sound(from, source, line))
        return;
    join(&from, 1, dest, source, line);
    uint8_t *data = dest.at + PLC_LX_STRING_DATA;
    for (int32_t i = plc_load_i32(dest.at); i-- > 0;)
        if (data[i] >= first && data[i] <= first + 'z' - 'a')
            data[i] ^= 'a' ^ 'A';
}

void plc_lx_upper(PlcLxText from, PlcLxString dest, PLC_LX_WHERE)
{
    change_case(from, 'a', dest, source, line);
}

void plc_lx_lower(PlcLxText from, PlcLxString dest, PLC_LX_WHERE)
{
    change_case(from, 'A', dest, source, line);
}

static bool is_digit(PlcLxText text, int32_t at)
{
    return at < text.length && text.data[at] >= '0' && text.data[at] <= '9';
}

// A point that ends a word, as in "No.5", is no part of a number.
static bool follows_point(PlcLxText text, int32_t at)
{
    int before = at > 1 ? text.data[at - 2] | ('a' ^ 'A') : 0;
    return at > 0 && text.data[at - 1] == '.' && (before < 'a' || before > 'z');
}

// From the first digit on, with a point and a minus that stand just before it. An underscore ends
// it, although an IEC literal may hold one.
static PlcLxText first_number(PlcLxText text)
{
    int32_t start = 0;
    while (start < text.length && !is_digit(text, start))
        start++;
    if (start < text.length) {
        start -= follows_point(text, start);
        start -= start > 0 && text.data[start - 1] == '-';
    }
    int32_t end = start;
    while (end < text.length && text.data[end] != '_')
        end++;
    return part(text, start, end - start);
}

// A number that does not fit leaves the destination cleared.
static void finish_number(PlcLxData dest, bool fits, PLC_LX_WHERE)
{
    if (!require(fits, PLC_LX_NUMBER_TOO_LARGE, source, line))
        plc_clear(dest.at, dest.size);
    plc_lx_set_flags(dest, true, source, line);
    plc_image[plc_lx_project.flags + PLC_LX_CARRY] = true;
}

void plc_lx_stod(PlcLxText from, PlcLxData dest, PLC_LX_WHERE)
{
    if (!is_sound(from, source, line))
        return;
    PlcLxText number = first_number(from);
    bool negative = number.length > 0 && number.data[0] == '-', fits = true;
    uint64_t magnitude = 0, most = negative ? (uint64_t)INT64_MAX + 1 : UINT64_MAX;
    for (int32_t i = negative; is_digit(number, i); i++) {
        unsigned digit = number.data[i] - '0';
        fits &= magnitude <= (most - digit) / 10;
        magnitude = magnitude * 10 + digit;
    }
    fits &= plc_lx_put_integer(dest, (int64_t)(negative ? 0 - magnitude : magnitude), !negative);
    finish_number(dest, fits, source, line);
}

void plc_lx_stor(PlcLxText from, PlcLxData dest, PLC_LX_WHERE)
{
    if (!is_sound(from, source, line))
        return;
    PlcLxText number = first_number(from);
    PlcStr digits = {(const char *)number.data, (size_t)number.length};
    double value = dest.kind == PLC_REAL ? plc_parse_f32(digits) : plc_parse_f64(digits);
    finish_number(dest, plc_lx_put_real(dest, value), source, line);
}

// A bad LEN in the destination is a fault, and the digits then put it right.
static void put_digits(PlcStr digits, PlcLxString dest, PLC_LX_WHERE)
{
    is_sound(plc_lx_text(dest.at, dest.capacity), source, line);
    plc_lx_move_text(plc_lx_literal(digits), dest, source, line);
}

void plc_lx_dtos(PlcLxData from, PlcLxString dest, PLC_LX_WHERE)
{
    char buffer[PLC_FORMAT_SIZE];
    int64_t value = plc_lx_integer_of(from);
    PlcStr digits = from.kind == PLC_ULINT  ? plc_format_u64(buffer, (uint64_t)value)
                    : from.kind == PLC_REAL ? plc_format_i64(buffer, (int32_t)value)
                                            : plc_format_i64(buffer, value);
    put_digits(digits, dest, source, line);
}

// A REAL has nine digits, without the zeros that end them.
void plc_lx_rtos(PlcLxData from, PlcLxString dest, PLC_LX_WHERE)
{
    char buffer[PLC_FORMAT_SIZE];
    double value = plc_lx_real_of(from);
    if (from.kind != PLC_LREAL && plc_lx_is_finite_f64(value)) {
        snprintf(buffer, sizeof buffer, "%.8e", (double)(float)value);
        value = strtod(buffer, NULL);
    }
    put_digits(plc_format_f64(buffer, value), dest, source, line);
}
