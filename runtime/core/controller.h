// A controller: its mode, its scheduler and its fault table. The core has no heap and makes no
// system calls, so whoever sets a controller up lends it a port and all the memory that it needs.
#ifndef PLCC_CORE_CONTROLLER_H
#define PLCC_CORE_CONTROLLER_H

#include "core/personality.h"
#include "core/port.h"
#include "core/retained.h"

enum { PLC_STACK_LIMIT = 4 << 20 }; // for logic, in bytes

#define PLC_NEVER INT64_MAX

typedef struct PlcTaskState {
    PlcTask task;
    uint32_t index;   // among the program's
    PlcTime due;      // its next periodic release, or PLC_NEVER
    PlcTime watchdog; // its own, or 0
    uint64_t round;   // the last in which it ran
    uint64_t arrival; // its place in the queue, if it was raised and has not run since; else 0
    bool triggered;   // its SINGLE input or its device, when that was last sampled
    bool ready, running;
    bool masked;    // what would make it ready is dropped
    bool suspended; // it waits, though it may be ready
} PlcTaskState;

// What a test has arranged: that each run of a block takes so long, or that a task is raised.
typedef struct {
    const PlcSource *block;
    PlcTime duration;
} PlcCharge;

typedef struct {
    PlcTime time;
    uint32_t task;
} PlcRaise;

// Of the sweeps in RUN, each from its start to the end of its output scan.
typedef struct {
    uint64_t count;
    PlcTime last, shortest, longest, total;
    PlcTime worst_lateness;
} PlcSweepTimes;

// The bits `mask` of a byte are held at those of `value`.
typedef struct {
    uint8_t *at;
    uint8_t mask, value;
    bool is_point; // a write that the force undoes leaves no transition
} PlcForce;

// The sweep or task that is running.
typedef struct {
    bool is_logic;      // else nothing is
    PlcTaskState *task; // NULL for the sweep
    size_t more_urgent; // how many of the tasks may preempt it
    PlcTime began;
    PlcTime watched;  // when the watchdog began to count
    bool has_tripped; // the watchdog, whose fault was cleared
} PlcActivity;

// core/scheduler.h says what a slice is.
typedef struct {
    PlcTime end; // PLC_NEVER outside one
    bool paused, abandoned;
} PlcSlice;

typedef struct PlcCpu {
    const PlcProgram *program;
    PlcPort *port;
    PlcTime given_scan_time; // 0 leaves it to the program
    PlcTaskState *tasks;     // one for each of the program's, the most urgent first
    void *state;             // the personality's
    PlcRetained retained;
    PlcForce *forces;
    size_t force_count;
    PlcCharge *charges;
    size_t charge_count;
    PlcRaise *raises; // the last is the next
    size_t raise_count;

    const PlcPersonality *personality;
    PlcTime scan_time, watchdog;
    uint32_t last_scans; // how many sweeps follow a request to stop

    bool running;
    bool halted;                 // only a power cycle leads back to RUN
    volatile int stop_requested; // a signal handler may set it; the logic in hand is finished
    uint64_t final_sweep;        // after which it stops, or 0
    bool winding_down;           // it is past that, but has a slice to finish
    PlcTime end;                 // no sweep begins from then on
    PlcTime clock;               // when the next sweep is due
    PlcTime next_release;        // when a task may next become ready
    PlcTime next_event;          // the same, but for periodic releases
    uint64_t sweeps;             // that have begun, in RUN or in STOP
    uint64_t rounds, arrivals;   // of the scheduler; of raised tasks
    uint64_t skipped;            // sweeps and releases that the clock had already passed
    size_t anytime; // how many of the tasks may run at any phase; the personality runs the others
    bool has_triggers;
    PlcTime sweep_due; // of the latest sweep
    PlcSweepTimes sweep_times;
    uint32_t stack_used;
    PlcFaultHistory faults;

    // The rest is kept only where logic can take time: on the wall clock, or if it `simulates`.
    bool simulates;
    PlcTime time;     // the present, in virtual time
    PlcTime fed;      // when logic last reset the watchdog
    int64_t fed_work; // the statements that such resets have forgiven in this sweep
    PlcActivity activity;
    PlcSlice slice;
    PlcTime sweep_began;
    bool stirred; // something has happened in this sweep that the personality must attend to
} PlcCpu;

// The controller whose logic is running. Generated code passes none, so the core finds it here.
extern PlcCpu *plc_cpu;

static inline PlcTime plc_later_by(PlcTime time, PlcTime duration)
{
    return duration < PLC_NEVER - time ? time + duration : PLC_NEVER;
}

static inline PlcTime plc_earlier(PlcTime a, PlcTime b)
{
    return a < b ? a : b;
}

static inline bool plc_logic_takes_time(const PlcCpu *cpu)
{
    return cpu->simulates || cpu->port->clock;
}

// The present moment of logic that can take time.
static inline PlcTime plc_cpu_time(const PlcCpu *cpu)
{
    return cpu->port->clock ? cpu->port->clock(cpu->port) : cpu->time;
}

// The shortest interval if all logic is in tasks and some are periodic; else 10 ms.
PlcTime plc_default_scan_time(const PlcProgram *program);

// The first power-up of a controller whose first fields are set and whose others are zero. It
// ends in RUN, before the first sweep, with the field's inputs at their initial values.
void plc_cpu_power_up(PlcCpu *cpu);

// Outputs go off in the field, and the image stands.
void plc_cpu_stop(PlcCpu *cpu);

// The same once so many more sweeps have ended, unless it is to stop sooner. With 0, the sweep in
// hand is the last.
void plc_cpu_stop_after(PlcCpu *cpu, uint32_t sweeps);

// Acts on `stop_requested`, between sweeps. It is still running if it has last scans to make.
void plc_cpu_hear_stop(PlcCpu *cpu);

// From STOP to RUN: all that is neither retained nor forced gets its initial value again.
void plc_cpu_run(PlcCpu *cpu);

// A STOP and a RUN, with the clock set back to zero between them.
void plc_cpu_power_cycle(PlcCpu *cpu);

void plc_scan_inputs(PlcCpu *cpu);
void plc_scan_outputs(PlcCpu *cpu);

// Gives a fault its moment, and adds it to the history.
void plc_record_fault(PlcCpu *cpu, PlcFault *fault);

// How many more sweeps the clock can count.
static inline uint64_t plc_sweeps_left(const PlcCpu *cpu)
{
    return (uint64_t)((PLC_NEVER - 1 - cpu->clock) / cpu->scan_time);
}

// How many sweeps begin within a duration that is not negative.
static inline uint64_t plc_sweeps_in(const PlcCpu *cpu, PlcTime duration)
{
    return (uint64_t)(duration / cpu->scan_time) + (duration % cpu->scan_time != 0);
}

// Runs `count` sweeps, each with the tasks that fall due before the next, or fewer if the
// controller stops or reaches `end`. A request to stop is heard after a sweep, or while waiting for
// one.
void plc_cpu_sweep(PlcCpu *cpu, uint64_t count);

// In STOP, lets the virtual time of `count` sweeps pass, but not far beyond `end`.
void plc_cpu_idle(PlcCpu *cpu, uint64_t count);

// On the wall clock, returns when `time` has come or the controller is asked to stop.
PlcTime plc_cpu_wait(PlcCpu *cpu, PlcTime time);

// Runs logic, or what calls logic. Returns false if a fatal fault cut it short.
bool plc_cpu_guard(PlcCpu *cpu, void (*work)(void *), void *argument);

#endif
