// The standard function blocks: timers, edge detectors, bistables and counters. All zeros is the
// initial state of each. Members in capitals are the standard's, and the others are private.
// A function that ends in `_with` first stores its arguments in the inputs. Most calls change
// nothing, and those paths store as little as they can.
#ifndef PLCC_BLOCKS_H
#define PLCC_BLOCKS_H

#include <plcc/cpu.h>
#include <plcc/integer.h>

enum { PLC_TIMER_IDLE, PLC_TIMER_RUNNING, PLC_TIMER_EXPIRED };

typedef struct {
    PlcTime PT, ET;
    PlcTime started; // the clock when ET was zero; stale unless it is running
    union {
        struct {
            bool IN, Q;
            uint8_t phase;
        };
        uint32_t flags; // those three, for one store to set
    };
} PlcTimer;

typedef PlcTimer PlcTon, PlcTof, PlcTp;

#define PLC_TIMER_FLAGS(in, q, phase)                                                   \
    ((uint32_t)(in) << 8 * PLC_BYTE_OF(4, 0) | (uint32_t)(q) << 8 * PLC_BYTE_OF(4, 1) | \
     (uint32_t)(phase) << 8 * PLC_BYTE_OF(4, 2))

// Starts the timer or lets it run on; the caller sets its phase. Once it has expired, a new PT
// changes nothing.
PLC_INLINE bool plc_timer_expired(PlcTimer *timer)
{
    if (timer->phase == PLC_TIMER_EXPIRED)
        return true;
    PlcTime elapsed = plc_sub_i64(plc_now, timer->started);
    // ET never falls, so a retained timer goes on when a power cycle has set the clock back.
    if (PLC_RARELY(timer->phase == PLC_TIMER_IDLE) || PLC_RARELY(elapsed < timer->ET)) {
        elapsed = timer->ET;
        timer->started = plc_sub_i64(plc_now, elapsed);
    }
    if (PLC_RARELY(elapsed >= timer->PT)) {
        timer->ET = timer->PT < 0 ? 0 : timer->PT;
        return true;
    }
    timer->ET = elapsed;
    return false;
}

// TIME() and LTIME().
static inline PlcTime plc_time_now(void)
{
    return plc_now;
}

PLC_INLINE void plc_ton_with(PlcTon *timer, bool in, PlcTime preset)
{
    timer->PT = preset;
    if (!in) {
        timer->ET = 0;
        timer->flags = PLC_TIMER_FLAGS(false, false, PLC_TIMER_IDLE);
    } else if (plc_timer_expired(timer)) {
        timer->flags = PLC_TIMER_FLAGS(true, true, PLC_TIMER_EXPIRED);
    } else {
        timer->flags = PLC_TIMER_FLAGS(true, false, PLC_TIMER_RUNNING);
    }
}

PLC_INLINE void plc_tof_with(PlcTof *timer, bool in, PlcTime preset)
{
    timer->PT = preset;
    if (in) {
        timer->ET = 0;
        timer->flags = PLC_TIMER_FLAGS(true, true, PLC_TIMER_IDLE);
    } else if (!timer->Q) {
        timer->IN = false;
    } else if (plc_timer_expired(timer)) {
        timer->flags = PLC_TIMER_FLAGS(false, false, PLC_TIMER_EXPIRED);
    } else {
        timer->flags = PLC_TIMER_FLAGS(false, true, PLC_TIMER_RUNNING);
    }
}

PLC_INLINE void plc_tp_with(PlcTp *timer, bool in, PlcTime preset)
{
    timer->PT = preset;
    if ((in || timer->phase == PLC_TIMER_RUNNING) && !plc_timer_expired(timer)) {
        timer->flags = PLC_TIMER_FLAGS(in, true, PLC_TIMER_RUNNING);
    } else if (in) {
        timer->flags = PLC_TIMER_FLAGS(true, false, PLC_TIMER_EXPIRED);
    } else {
        timer->ET = 0;
        timer->flags = PLC_TIMER_FLAGS(false, false, PLC_TIMER_IDLE);
    }
}

static inline void plc_ton(PlcTon *timer)
{
    plc_ton_with(timer, timer->IN, timer->PT);
}

static inline void plc_tof(PlcTof *timer)
{
    plc_tof_with(timer, timer->IN, timer->PT);
}

static inline void plc_tp(PlcTp *timer)
{
    plc_tp_with(timer, timer->IN, timer->PT);
}

static inline bool plc_rose(bool *before, bool now)
{
    bool edge = now & !*before;
    *before = now;
    return edge;
}

typedef struct {
    bool CLK, Q;
    bool memory;
} PlcTrigger;

typedef PlcTrigger PlcRTrig, PlcFTrig;

PLC_INLINE void plc_trigger(PlcTrigger *trigger, bool clock, bool level)
{
    if (PLC_RARELY(trigger->CLK != clock) || PLC_RARELY(trigger->Q) ||
        PLC_RARELY(trigger->memory != level)) {
        trigger->CLK = clock;
        trigger->Q = plc_rose(&trigger->memory, level);
    }
}

PLC_INLINE void plc_r_trig_with(PlcRTrig *trigger, bool clock)
{
    plc_trigger(trigger, clock, clock);
}

// As in the standard's body, a first call with CLK off is a fall.
PLC_INLINE void plc_f_trig_with(PlcFTrig *trigger, bool clock)
{
    plc_trigger(trigger, clock, !clock);
}

static inline void plc_r_trig(PlcRTrig *trigger)
{
    trigger->Q = plc_rose(&trigger->memory, trigger->CLK);
}

static inline void plc_f_trig(PlcFTrig *trigger)
{
    trigger->Q = plc_rose(&trigger->memory, !trigger->CLK);
}

typedef struct {
    bool S1, R, Q1;
} PlcSr;

typedef struct {
    bool S, R1, Q1;
} PlcRs;

static inline void plc_sr(PlcSr *latch)
{
    latch->Q1 = latch->S1 | (latch->Q1 & !latch->R);
}

static inline void plc_rs(PlcRs *latch)
{
    latch->Q1 = (latch->S | latch->Q1) & !latch->R1;
}

// A counter stops at the limits of its type.
#define PLC_COUNTERS(form, Type, least, most)                                                      \
    typedef struct {                                                                               \
        Type PV, CV;                                                                               \
        bool CU, R, Q;                                                                             \
        bool was_up;                                                                               \
    } PlcCtu_##form;                                                                               \
    typedef struct {                                                                               \
        Type PV, CV;                                                                               \
        bool CD, LD, Q;                                                                            \
        bool was_down;                                                                             \
    } PlcCtd_##form;                                                                               \
    typedef struct {                                                                               \
        Type PV, CV;                                                                               \
        bool CU, CD, R, LD, QU, QD;                                                                \
        bool was_up, was_down;                                                                     \
    } PlcCtud_##form;                                                                              \
    PLC_INLINE void plc_ctu_with_##form(PlcCtu_##form *counter, bool up, bool reset, Type preset)  \
    {                                                                                              \
        counter->R = reset;                                                                        \
        counter->PV = preset;                                                                      \
        if (PLC_RARELY(counter->CU != up) || PLC_RARELY(counter->was_up != up)) {                  \
            counter->CU = up;                                                                      \
            if (plc_rose(&counter->was_up, up) && counter->CV < (most))                            \
                counter->CV++;                                                                     \
        }                                                                                          \
        if (reset)                                                                                 \
            counter->CV = 0;                                                                       \
        counter->Q = counter->CV >= preset;                                                        \
    }                                                                                              \
    PLC_INLINE void plc_ctd_with_##form(PlcCtd_##form *counter, bool down, bool load, Type preset) \
    {                                                                                              \
        counter->LD = load;                                                                        \
        counter->PV = preset;                                                                      \
        if (PLC_RARELY(counter->CD != down) || PLC_RARELY(counter->was_down != down)) {            \
            counter->CD = down;                                                                    \
            if (plc_rose(&counter->was_down, down) && counter->CV > (least))                       \
                counter->CV--;                                                                     \
        }                                                                                          \
        if (load)                                                                                  \
            counter->CV = preset;                                                                  \
        counter->Q = counter->CV <= 0;                                                             \
    }                                                                                              \
    static inline void plc_ctu_##form(PlcCtu_##form *counter)                                      \
    {                                                                                              \
        plc_ctu_with_##form(counter, counter->CU, counter->R, counter->PV);                        \
    }                                                                                              \
    static inline void plc_ctd_##form(PlcCtd_##form *counter)                                      \
    {                                                                                              \
        plc_ctd_with_##form(counter, counter->CD, counter->LD, counter->PV);                       \
    }                                                                                              \
    static inline void plc_ctud_##form(PlcCtud_##form *counter)                                    \
    {                                                                                              \
        bool up = plc_rose(&counter->was_up, counter->CU);                                         \
        bool down = plc_rose(&counter->was_down, counter->CD);                                     \
        if (counter->R)                                                                            \
            counter->CV = 0;                                                                       \
        else if (counter->LD)                                                                      \
            counter->CV = counter->PV;                                                             \
        else if (up && !down && counter->CV < (most))                                              \
            counter->CV++;                                                                         \
        else if (down && !up && counter->CV > (least))                                             \
            counter->CV--;                                                                         \
        counter->QU = counter->CV >= counter->PV;                                                  \
        counter->QD = counter->CV <= 0;                                                            \
    }

PLC_COUNTERS(i16, int16_t, INT16_MIN, INT16_MAX)
PLC_COUNTERS(i32, int32_t, INT32_MIN, INT32_MAX)
PLC_COUNTERS(i64, int64_t, INT64_MIN, INT64_MAX)
PLC_COUNTERS(u32, uint32_t, 0, UINT32_MAX)
PLC_COUNTERS(u64, uint64_t, 0, UINT64_MAX)

#endif
