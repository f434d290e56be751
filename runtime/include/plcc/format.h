// Conversions of values to text and back, in the forms of the standard's literals.
#ifndef PLCC_FORMAT_H
#define PLCC_FORMAT_H

#include <plcc/types.h>

#define PLC_FORMAT_SIZE 48 // of a buffer; the result stands at its start

PlcStr plc_format_bool(char *buffer, bool value);
PlcStr plc_format_i64(char *buffer, int64_t value);
PlcStr plc_format_u64(char *buffer, uint64_t value);
// The fewest digits that read back exactly: 2.5, 1.0, 1.0E+20; NaN, Inf, -Inf.
PlcStr plc_format_f32(char *buffer, float value);
PlcStr plc_format_f64(char *buffer, double value);
PlcStr plc_format_time(char *buffer, PlcTime value);  // T#1h2m3s4ms
PlcStr plc_format_ltime(char *buffer, PlcTime value); // LTIME#1s5ns
PlcStr plc_format_tod(char *buffer, PlcTime value);   // TOD#12:00:00.5
PlcStr plc_format_date(char *buffer, PlcDate value);  // D#2024-02-29
PlcStr plc_format_dt(char *buffer, PlcDate value);    // DT#2024-02-29-12:00:00
PlcStr plc_format_ltod(char *buffer, PlcTime value);  // LTOD#12:00:00.000000001
PlcStr plc_format_ldate(char *buffer, PlcTime value); // LDATE#2024-02-29
PlcStr plc_format_ldt(char *buffer, PlcTime value);   // LDT#2024-02-29-12:00:00

typedef struct {
    int64_t year, month, day;
} PlcDay;

// Days from 1970-01-01 to the first of a month, which may be the thirteenth; and the reverse.
int64_t plc_days_before(int64_t year, int64_t month);
PlcDay plc_day_numbered(int64_t day);

// TRUE in any letter case, or 1.
bool plc_parse_bool(PlcStr text);

// A number ends at the first character that cannot belong to it; no number at all gives 0.
int64_t plc_parse_integer(PlcStr text);
float plc_parse_f32(PlcStr text);
double plc_parse_f64(PlcStr text);

// An integer wraps, so this one serves the unsigned types too. Most texts are digits alone.
static inline int64_t plc_parse_i64(PlcStr text)
{
    uint64_t number = 0;
    for (size_t i = 0; i < text.length; i++) {
        unsigned digit = (unsigned char)text.text[i] - (unsigned)'0';
        if (PLC_RARELY(digit > 9))
            return plc_parse_integer(text);
        number = number * 10 + digit;
    }
    return (int64_t)number;
}

// With or without the prefix; 0 if the text is malformed.
PlcTime plc_parse_time(PlcStr text);
PlcTime plc_parse_tod(PlcStr text);
PlcDate plc_parse_date(PlcStr text);
PlcDate plc_parse_dt(PlcStr text);
PlcTime plc_parse_ldate(PlcStr text);
PlcTime plc_parse_ldt(PlcStr text);

#endif
