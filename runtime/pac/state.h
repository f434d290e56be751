// What a PACSystems CPU keeps besides the program's data, and what its parts ask of each other.
#ifndef PLCC_PAC_STATE_H
#define PLCC_PAC_STATE_H

#include "core/scheduler.h"
#include "pac/faults.h"
#include "pac/options.h"

#include <plcc/memory.h>
#include <plcc/pac_control.h>

#define PLC_NO_MODULE UINT32_MAX

typedef enum { PLC_LIMITED, PLC_CONSTANT_WINDOW, PLC_TO_COMPLETION } PlcWindowMode;

enum { PLC_CONTROLLER_WINDOW, PLC_BACKPLANE_WINDOW, PLC_BACKGROUND_WINDOW, PLC_WINDOWS };

typedef struct {
    uint8_t mode, milliseconds;
} PlcWindow;

// A part of the field that is scanned as a whole: a module, or what lies between two.
typedef struct {
    uint32_t first, end;
    uint32_t module;
    bool is_discrete;
} PlcFieldSpan;

// What is known of each byte of the field.
enum { PLC_POINT_FAULT = 1, PLC_HIGH_ALARM = 2, PLC_LOW_ALARM = 4 };

typedef struct {
    const PlcPac *pac;
    const PlcArea *i, *ai, *q, *aq;
    uint8_t *s, *sa; // the first points of %S, and of %SA, %SB and %SC together
    uint32_t module_count, span_count;

    // These follow the structure itself.
    PlcFieldSpan *spans;
    bool *lost;           // by module
    uint8_t *diagnostics; // by offset in the field
    uint8_t *initial;     // of the points `pac->cleared`
    uint8_t *storage;     // or NULL

    PlcTime run_began;
    uint64_t first_sweep;
    bool outputs_disabled;
    bool stays_safe; // in STOP its outputs are not scanned
    bool skips_outputs, skips_inputs;
    bool timed_masked;
    PlcTime next_poll; // of the driver, for edges
    PlcTime wind_down_end;

    bool is_constant_sweep;
    PlcTime constant_sweep; // -1 until one is programmed
    PlcTime usual_scan_time;
    PlcWindow windows[PLC_WINDOWS], next_windows[PLC_WINDOWS];
    uint16_t checksum_words;
    int16_t switch_position;
    bool battery_failed;

    PlcTime date_offset; // of the time-of-day clock from the port's
    int weekday_offset;  // since it keeps the day of the week as that was set
    PlcTime outage;      // the one that is about to end
    PlcTime last_outage;

    PlcPacFaults faults;
    PlcOptionModules options;
} PlcPacState;

static inline PlcPacState *plc_pac(void)
{
    return plc_cpu->state;
}

// For an instruction that changes what the rest of the sweep does.
static inline PlcPacState *plc_pac_stirred(void)
{
    plc_cpu->stirred = true;
    return plc_cpu->state;
}

// In nanoseconds since 1970.
static inline PlcTime plc_pac_date(void)
{
    PlcTime power_up = plc_cpu->port->power_up_date + plc_pac()->date_offset,
            now = plc_cpu_time(plc_cpu);
    return power_up < 0 ? power_up + now : plc_later_by(power_up, now);
}

static inline bool plc_is_option_module(const PlcModule *module)
{
    return module->tasks || module->memory || module->ethernet || module->profinet;
}

// memory.c

// NULL if the dialect has no such area.
const PlcArea *plc_pac_area(const PlcPac *pac, const char *name);

// The area that holds a byte of the image, or NULL.
const PlcArea *plc_pac_area_at(const PlcPac *pac, uint32_t offset);

// By the number that parameter blocks give a type of memory: how many bits it counts at a time, or
// 0 for no such type; and its bits from one on, which are none past its end.
unsigned plc_pac_unit(unsigned type);
PlcData plc_pac_memory(unsigned type, uint64_t first_bit);

// The type that counts the same area by words or bytes.
unsigned plc_pac_whole_type(unsigned type);

enum { PLC_TYPE_AI = 10, PLC_TYPE_AQ = 12, PLC_TYPE_I_BITS = 70, PLC_TYPE_Q_BITS = 72 };

// The first module in a slot, or after `previous` the next.
uint32_t plc_pac_module_in(unsigned rack, unsigned slot, uint32_t previous);

// scan.c

void plc_pac_find_spans(PlcPacState *state);
const PlcFieldSpan *plc_pac_span_at(uint32_t point); // NULL outside the field
void plc_pac_scan_inputs(PlcCpu *cpu);
void plc_pac_scan_outputs(PlcCpu *cpu);
void plc_pac_default_outputs(PlcCpu *cpu);

// sweep.c

void plc_pac_choose_scan_time(PlcCpu *cpu);
void plc_pac_show_run(PlcPacState *state, bool running);
void plc_pac_before_logic(PlcCpu *cpu);
void plc_pac_after_logic(PlcCpu *cpu);
void plc_pac_end_sweep(PlcCpu *cpu);
void plc_pac_idle(PlcCpu *cpu, uint64_t count);
uint64_t plc_pac_coast(PlcCpu *cpu, uint64_t count);

// interrupts.c

void plc_pac_start_tasks(PlcCpu *cpu);
PlcTime plc_pac_sense(PlcCpu *cpu, PlcTime now);
bool plc_pac_admits(PlcCpu *cpu, PlcTaskState *task);

// programs.c

bool plc_pac_schedule_program(PlcTaskState *task);
void plc_pac_finish_task(PlcCpu *cpu, PlcTaskState *task);
void plc_pac_run_programs(PlcCpu *cpu);
bool plc_pac_gives_up(PlcCpu *cpu);

#endif
