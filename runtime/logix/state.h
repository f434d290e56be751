// What a Logix controller keeps besides the core's own state.
#ifndef PLCC_LOGIX_STATE_H
#define PLCC_LOGIX_STATE_H

#include "core/scheduler.h"

#include <plcc/logix_data.h>

enum { PLC_LX_MICROSECOND = 1000 };

// As MajorFaultRecord has it. A fault routine clears the fault by writing zeros to its type and
// code.
typedef struct {
    uint8_t time[8], type[2], code[2], info[32];
} PlcLxFaultRecord;

// In microseconds.
typedef struct {
    int64_t last, longest;
} PlcLxScanTimes;

typedef struct PlcLxProgramState {
    const PlcLxProgram *program;
    bool disabled, has_run;
    PlcLxFaultRecord major, minor;
    int64_t chart_restart; // SFCRestart, which is only kept
    PlcTime began;
    PlcLxScanTimes times;
    // While it runs: the program that it interrupted, or NULL, and the status flags of that.
    struct PlcLxProgramState *outer;
    uint8_t outer_flags[PLC_LX_FLAGS];
} PlcLxProgramState;

typedef struct {
    PlcLxTask task;      // as SSV has left it
    bool skips, has_run; // the first is whether it was inhibited as its scan began
    PlcTime began;
    PlcTime triggered; // last, which its timeout counts from
    uint64_t digest;   // of the tag that triggers it
    PlcLxScanTimes times;
    int64_t start_time, shortest_interval, longest_interval, status, overlaps; // as GSV gives them
} PlcLxTaskState;

typedef struct {
    int64_t events, bits;
} PlcLxFaultLog;

// In microseconds, but for the adjustment, which is in minutes.
typedef struct {
    int64_t offset; // of the wall clock from the port's date
    int64_t applies_summer_time, summer_adjustment;
} PlcLxClock;

// What an instruction has asked of a device, and has not ended.
typedef struct PlcLxRequest PlcLxRequest;

typedef struct {
    // Looks at the status bits, and returns whether the request has ended.
    bool (*attend)(PlcLxRequest *request);
    // The controller has stopped.
    void (*abort)(PlcLxRequest *request);
} PlcLxDevice;

struct PlcLxRequest {
    const PlcLxDevice *device;
    uint8_t *control;
    int kind;      // these three are the device's own
    uint8_t *data; // an axis, or a string that is read into
    double amount; // a position, or a count of characters
    PlcTime began;
};

enum { PLC_LX_MOST_REQUESTS = 1024 };

typedef struct {
    PlcLxProgramState *running; // NULL outside every program
    PlcLxProgramState *faulted; // whose major fault is being handled, or NULL
    uint32_t holds;             // UIDs that no UIE has ended
    bool has_new_priorities;
    PlcLxTaskState *tasks; // as the project's
    bool *lost;            // for each of the project's modules: its fault has been seen
    PlcLxFaultLog major, minor;
    PlcLxClock clock;
    int64_t time_slice;
    uint32_t port_settings[PLC_LX_PORT_SETTINGS], pending_settings[PLC_LX_PORT_SETTINGS];
    int32_t handshake_lines; // as AHL gives them
    uint32_t request_count;
    PlcLxRequest requests[PLC_LX_MOST_REQUESTS]; // the oldest first
    PlcLxProgramState programs[];
} PlcLxState;

static inline PlcLxState *plc_lx_state(void)
{
    return plc_cpu->state;
}

static inline uint8_t *plc_lx_flags(void)
{
    return plc_image + plc_lx_project.flags;
}

static inline void plc_lx_note_scan(PlcLxScanTimes *times, PlcTime duration)
{
    times->last = duration / PLC_LX_MICROSECOND;
    if (times->last > times->longest)
        times->longest = times->last;
}

// faults.c
void plc_lx_log(PlcCpu *cpu, const PlcFault *fault);
void plc_lx_log_overlap(void);
// Of the controller, and of no program: the handler may clear it. `handler` may be NULL.
void plc_lx_controller_fault(PlcFaultRule rule, const char *cause, void (*handler)(void));

// tasks.c
// Gives the scheduler what SSV has changed.
void plc_lx_apply_task(const PlcLxTaskState *task);
void plc_lx_start_tasks(PlcCpu *cpu);
// Around the logic of a sweep, which is the continuous task.
void plc_lx_begin_sweep(PlcCpu *cpu);
void plc_lx_end_sweep(PlcCpu *cpu);
// These four are the personality's.
PlcTime plc_lx_sense(PlcCpu *cpu, PlcTime now);
bool plc_lx_admits(PlcCpu *cpu, PlcTaskState *scheduled);
void plc_lx_begin_task(PlcCpu *cpu, PlcTaskState *scheduled);
void plc_lx_finish_task(PlcCpu *cpu, PlcTaskState *scheduled);

// clock.c

void plc_lx_set_date(int64_t date);
// To and from the seven DINTs of DateTime. The second is false if they are no date.
void plc_lx_split_date(int64_t date, uint8_t *fields);
bool plc_lx_join_date(const uint8_t *fields, int64_t *date);

// modules.c
int32_t plc_lx_entry_status(const uint8_t *module);
int32_t plc_lx_io_light(void);
// Raises a major fault for a module that has just lost its connection, if its Mode says so.
void plc_lx_watch_modules(void);

// requests.c
// It takes the place of any other request of its `control`. NULL if there is no room.
PlcLxRequest *plc_lx_request(PlcLxRequest request);
PlcLxRequest *plc_lx_find_request(const uint8_t *control);
void plc_lx_drop_request(PlcLxRequest *request);
void plc_lx_attend_requests(PlcCpu *cpu);
void plc_lx_abort_requests(void);

#endif
