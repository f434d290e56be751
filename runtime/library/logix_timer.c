// What the timers and counters of Logix do while they count; the rest is inline.
#include <plcc/logix_timer.h>

void plc_lx_time_on(uint8_t *timer, PLC_LX_WHERE)
{
    int status = timer[PLC_LX_STATUS];
    if (plc_lx_timer_fails(timer, source, line))
        return;
    bool done = status & PLC_LX_DN || plc_lx_accumulate(timer, status & PLC_LX_EN);
    plc_lx_stamp(timer, PLC_LX_EN | (done ? PLC_LX_DN : PLC_LX_TT));
}

void plc_lx_time_off(uint8_t *timer, PLC_LX_WHERE)
{
    if (plc_lx_timer_fails(timer, source, line))
        return;
    bool done = plc_lx_accumulate(timer, !(timer[PLC_LX_STATUS] & PLC_LX_EN));
    plc_lx_stamp(timer, done ? 0 : PLC_LX_TT | PLC_LX_DN);
}

// A wrap undoes one the other way. While one stands, DN keeps its state.
void plc_lx_count_edge(uint8_t *counter, int enable)
{
    bool up = enable == PLC_LX_CU;
    int status = counter[PLC_LX_STATUS];
    int32_t count = plc_load_i32(counter + PLC_LX_COUNTER_ACC);
    if (!(status & enable)) {
        int wrap = up ? PLC_LX_OV : PLC_LX_UN, opposite = up ? PLC_LX_UN : PLC_LX_OV;
        if (count == (up ? INT32_MAX : INT32_MIN))
            status = status & opposite ? status & ~(wrap | opposite) : status | wrap;
        count = plc_add_i32(count, up ? 1 : -1);
        plc_store_i32(counter + PLC_LX_COUNTER_ACC, count);
    }
    if (!(status & (PLC_LX_OV | PLC_LX_UN)))
        status = (status & ~PLC_LX_DN) |
                 (count >= plc_load_i32(counter + PLC_LX_COUNTER_PRE) ? PLC_LX_DN : 0);
    counter[PLC_LX_STATUS] = (uint8_t)(status | enable);
}
