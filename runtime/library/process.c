// The supplied blocks for process control, RTC and the semaphores.
#include <plcc/process.h>

static float seconds(PlcTime duration)
{
    return (float)((double)duration / 1e9);
}

void plc_hysteresis(PlcHysteresis *block)
{
    block->Q = block->Q ? !(block->XIN1 < block->XIN2 - block->EPS)
                        : block->XIN1 > block->XIN2 + block->EPS;
}

void plc_integral(PlcIntegral *block)
{
    block->Q = !block->R1;
    if (block->R1)
        block->XOUT = block->X0;
    else if (block->RUN)
        block->XOUT += block->XIN * seconds(block->CYCLE);
}

// The slope of the straight line that fits the last four inputs best.
void plc_derivative(PlcDerivative *block)
{
    if (!block->RUN) {
        block->XOUT = 0;
        block->last = block->second = block->third = block->XIN;
        return;
    }
    float rise = 3 * (block->XIN - block->third) + block->last - block->second;
    block->XOUT = rise / (10 * seconds(block->CYCLE));
    block->third = block->second;
    block->second = block->last;
    block->last = block->XIN;
}

// By hand, the sum follows X0, so that the change to AUTO makes no jump.
void plc_pid(PlcPid *block)
{
    float error = block->PV - block->SP;
    PlcDerivative slope = {block->CYCLE,  error,        0,          block->last,
                           block->second, block->third, block->AUTO};
    plc_derivative(&slope);
    block->last = slope.last;
    block->second = slope.second;
    block->third = slope.third;
    block->sum =
        block->AUTO ? block->sum + error * seconds(block->CYCLE) : block->TR * (block->X0 - error);
    block->XOUT = block->KP * (error + block->sum / block->TR + slope.XOUT * block->TD);
}

void plc_ramp(PlcRamp *block)
{
    block->BUSY = block->RUN && block->elapsed < block->TR;
    if (block->BUSY) {
        block->XOUT = block->start +
                      (block->X1 - block->start) * seconds(block->elapsed) / seconds(block->TR);
        block->elapsed = plc_add_i64(block->elapsed, block->CYCLE);
    } else if (block->RUN) {
        block->XOUT = block->X1;
    } else {
        block->XOUT = block->start = block->X0;
        block->elapsed = 0;
    }
}

void plc_rtc(PlcRtc *block)
{
    PlcDate now = plc_now / 1000;
    if (block->IN && !block->Q)
        block->offset = plc_sub_i64(block->PDT, now);
    block->CDT = block->IN ? plc_add_i64(now, block->offset) : 0;
    block->Q = block->IN;
}

void plc_sema(PlcSema *block)
{
    block->BUSY = block->claimed = block->CLAIM || (block->claimed && !block->RELEASE);
}

void plc_test_and_set(PlcSema *block)
{
    bool was_claimed = block->claimed;
    plc_sema(block);
    block->BUSY &= was_claimed;
}
