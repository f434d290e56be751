// The arithmetic of Logix that is not inline: remainders, powers, roots and angles.
#include <plcc/logix_math.h>

#include <math.h>

// A remainder by zero is what the quotient would be.
#define REAL_FUNCTIONS(form, Type, suffix, pi)                  \
    Type plc_lx_mod_##form(Type a, Type b)                      \
    {                                                           \
        volatile Type whole_part = trunc##suffix(a / b) * b;    \
        return b == 0 ? a / b : a - whole_part;                 \
    }                                                           \
    Type plc_lx_power_##form(Type x, Type y)                    \
    {                                                           \
        return y == 0 ? 1 : x == 0 ? 0 : plc_expt_##form(x, y); \
    }                                                           \
    Type plc_lx_truncate_##form(Type x)                         \
    {                                                           \
        return trunc##suffix(x) + 0;                            \
    }                                                           \
    Type plc_lx_degrees_##form(Type x)                          \
    {                                                           \
        return x * 180 / (pi);                                  \
    }                                                           \
    Type plc_lx_radians_##form(Type x)                          \
    {                                                           \
        return x * (pi) / 180;                                  \
    }

REAL_FUNCTIONS(f32, float, f, 3.141593f)
REAL_FUNCTIONS(f64, double, , 3.14159265358979323846)

bool plc_lx_power_fails(double x, double y)
{
    return x < 0 && trunc(y) != y;
}

int64_t plc_lx_round_large(double x)
{
    if (!isfinite(x))
        return x > 0 ? -1 : 0;
    uint64_t low_bits = (uint64_t)fmod(nearbyint(fabs(x)), 0x1p64);
    return (int64_t)(x < 0 ? 0 - low_bits : low_bits);
}

uint64_t plc_lx_power_u64(uint64_t x, uint64_t y)
{
    uint64_t power = 1;
    for (; y; y >>= 1, x *= x)
        power *= y & 1 ? x : 1;
    return power;
}

int64_t plc_lx_power_i64(int64_t x, int64_t y)
{
    if (y < 0 && x != 1 && x != -1)
        return 0;
    return (int64_t)plc_lx_power_u64((uint64_t)x, (uint64_t)y);
}

static bool power_exceeds(uint64_t x, uint64_t y, uint64_t most)
{
    for (uint64_t power = 1; x > 1 && y > 0; y--, power *= x)
        if (power > most / x)
            return true;
    return false;
}

bool plc_lx_power_overflows_u64(uint64_t x, uint64_t y)
{
    return power_exceeds(x, y, UINT64_MAX);
}

bool plc_lx_power_overflows_i64(int64_t x, int64_t y)
{
    return y > 0 && power_exceeds((uint64_t)plc_abs_i64(x), (uint64_t)y,
                                  (uint64_t)INT64_MAX + (x < 0 && y % 2));
}

bool plc_lx_mul_overflows_i64(int64_t a, int64_t b)
{
    uint64_t most = (uint64_t)INT64_MAX + ((a < 0) != (b < 0));
    return b != 0 && (uint64_t)plc_abs_i64(a) > most / (uint64_t)plc_abs_i64(b);
}

uint64_t plc_lx_root_u64(uint64_t x)
{
    uint64_t root = (uint64_t)sqrt((double)x);
    return root > UINT32_MAX || root * root > x ? root - 1 : root;
}
