// The assertions of the test language that compare values.
#include "host/trial.h"
#include "host/value.h"

#include <math.h>

static void begin_assertion(PlcTestSite site, PlcStr why)
{
    plc_begin_failure(site);
    if (why.length > 0)
        plc_show_value("why", (PlcValue){.kind = PLC_STRING, .str = why});
}

void plc_test_assert(PlcTestSite site, bool holds, PlcStr why)
{
    if (holds)
        return;
    begin_assertion(site, why);
    plc_show_value("actual", (PlcValue){.kind = PLC_BOOL, .bits = false});
    plc_show_value("expected", (PlcValue){.kind = PLC_BOOL, .bits = true});
    plc_end_failure();
}

void plc_test_assert_compared(PlcTestSite site, bool holds, PlcStr why, PlcValue left,
                              PlcValue right)
{
    if (holds)
        return;
    begin_assertion(site, why);
    plc_show_value("left", left);
    plc_show_value("right", right);
    plc_end_failure();
}

static bool is_negative(PlcValue value)
{
    return plc_kind_is_signed(value.kind) && (int64_t)value.bits < 0;
}

static bool equal(PlcValue a, PlcValue b)
{
    if (a.kind == PLC_STRING)
        return plc_equal_str(a.str, b.str);
    if (a.kind == PLC_WSTRING)
        return plc_equal_wstr(a.wstr, b.wstr);
    if (plc_kind_is_real(a.kind))
        return a.real == b.real;
    return a.bits == b.bits && is_negative(a) == is_negative(b);
}

static void begin_mismatch(PlcTestSite site, PlcValue actual, PlcValue expected)
{
    plc_begin_failure(site);
    plc_show_value("actual", actual);
    plc_show_value("expected", expected);
}

void plc_test_assert_eq(PlcTestSite site, PlcValue actual, PlcValue expected)
{
    if (equal(actual, expected))
        return;
    begin_mismatch(site, actual, expected);
    plc_end_failure();
}

static bool near(PlcValue a, PlcValue b, PlcValue tolerance)
{
    if (plc_kind_is_real(a.kind))
        return (a.real == b.real ? 0 : fabs(a.real - b.real)) <= tolerance.real;
    uint64_t distance = (int64_t)a.bits < (int64_t)b.bits ? b.bits - a.bits : a.bits - b.bits;
    bool microseconds = a.kind == PLC_DATE || a.kind == PLC_DT;
    return !is_negative(tolerance) && distance <= tolerance.bits / (microseconds ? 1000 : 1);
}

void plc_test_assert_near(PlcTestSite site, PlcValue actual, PlcValue expected, PlcValue tolerance)
{
    if (near(actual, expected, tolerance))
        return;
    begin_mismatch(site, actual, expected);
    plc_show_value("tolerance", tolerance);
    plc_end_failure();
}
