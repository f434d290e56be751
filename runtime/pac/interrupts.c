// What raises an interrupt, and what masks or suspends it.
#include "pac/services.h"

// On the wall clock, a driver is asked for edges so often.
#define POLL_INTERVAL PLC_MILLISECOND

enum { FIRST_WINDOW_PRIORITY = 100, TYPE_MODULE_INTERRUPT = 17 };

#define EACH_TASK(state)                       \
    for (PlcTaskState *state = plc_cpu->tasks; \
         state < plc_cpu->tasks + plc_cpu->program->task_count; state++)

static unsigned alarms_of(uint32_t point)
{
    const PlcFieldSpan *span = plc_pac_span_at(point);
    if (!span || span->is_discrete)
        return 0;
    unsigned alarms = plc_pac()->diagnostics[point] & (PLC_HIGH_ALARM | PLC_LOW_ALARM);
    if (span->module == PLC_NO_MODULE)
        return alarms;
    const PlcModule *module = &plc_pac()->pac->modules[span->module];
    int16_t value = plc_load_i16(plc_field + point);
    return alarms | (value > module->high_limit ? PLC_HIGH_ALARM : 0) |
           (value < module->low_limit ? PLC_LOW_ALARM : 0);
}

bool plc_pac_hialr(uint32_t point)
{
    return alarms_of(point) & PLC_HIGH_ALARM;
}

bool plc_pac_loalr(uint32_t point)
{
    return alarms_of(point) & PLC_LOW_ALARM;
}

static bool has_point(const PlcTask *task)
{
    return task->trigger >= PLC_ON_RISE && task->trigger <= PLC_ON_LOW_ALARM;
}

// It interrupts when this becomes true.
static bool is_triggered(const PlcTask *task)
{
    switch (task->trigger) {
    case PLC_ON_RISE:
        return plc_field[task->point] & PLC_POINT_VALUE;
    case PLC_ON_FALL:
        return !(plc_field[task->point] & PLC_POINT_VALUE);
    case PLC_ON_HIGH_ALARM:
        return plc_pac_hialr(task->point);
    case PLC_ON_LOW_ALARM:
        return plc_pac_loalr(task->point);
    default:
        return false;
    }
}

static uint32_t module_of(const PlcTask *task)
{
    return task->trigger == PLC_ON_MODULE ? task->point
           : has_point(task)              ? plc_pac_span_at(task->point)->module
                                          : PLC_NO_MODULE;
}

// An edge in STOP is lost.
void plc_pac_start_tasks(PlcCpu *cpu)
{
    cpu->anytime = 0;
    EACH_TASK(state)
    {
        state->triggered = is_triggered(&state->task);
        cpu->anytime += state->task.priority < FIRST_WINDOW_PRIORITY;
    }
}

void plc_pac_sense_edges(void)
{
    EACH_TASK(state)
    {
        bool triggered = is_triggered(&state->task);
        if (triggered && !state->triggered)
            plc_raise_task(plc_cpu, state);
        state->triggered = triggered;
    }
}

PlcTime plc_pac_sense(PlcCpu *cpu, PlcTime now)
{
    PlcPacState *pac = cpu->state;
    bool polls = false;
    EACH_TASK(state)
    polls |= has_point(&state->task) && cpu->port->clock && cpu->port->read_inputs;
    if (polls && now >= pac->next_poll) {
        pac->next_poll = now - now % POLL_INTERVAL + POLL_INTERVAL;
        cpu->port->read_inputs(cpu->port);
    }
    plc_pac_sense_edges();
    return polls ? pac->next_poll : PLC_NEVER;
}

// Under normal scheduling a block waits behind a running one at most once, whatever raises it.
static bool is_block_waiting(const PlcCpu *cpu, const PlcTask *task)
{
    const PlcTaskState *running = cpu->activity.task;
    if (plc_pac()->pac->preemptive || !task->block || !running || running->task.is_program)
        return false;
    EACH_TASK(state)
    if (state->ready && state->task.block == task->block)
        return true;
    return false;
}

bool plc_pac_admits(PlcCpu *cpu, PlcTaskState *task)
{
    uint32_t module = module_of(&task->task);
    if (module != PLC_NO_MODULE && plc_pac()->lost[module])
        return false;
    return task->task.is_program ? plc_pac_schedule_program(task)
                                 : !is_block_waiting(cpu, &task->task);
}

static bool is_trigger(const PlcTask *task, uint32_t point)
{
    if (task->trigger == PLC_ON_MODULE)
        return point == PLC_MODULE_POINT + task->point;
    return has_point(task) && task->point == point;
}

bool plc_pac_mask_io_intr(bool masks, uint32_t point)
{
    bool found = false;
    EACH_TASK(state)
    {
        if (is_trigger(&state->task, point)) {
            state->masked = masks;
            found = true;
        }
    }
    return found;
}

// All the interrupts of a module; where none is declared, those of the point.
static bool suspend(bool suspends, uint32_t module, uint32_t point)
{
    bool found = false;
    if (module != PLC_NO_MODULE && plc_pac()->lost[module])
        return false;
    EACH_TASK(state)
    {
        if (module == PLC_NO_MODULE ? is_trigger(&state->task, point)
                                    : module_of(&state->task) == module) {
            state->suspended = suspends;
            found = true;
        }
    }
    if (found && !suspends)
        plc_preempt(plc_cpu);
    return found;
}

bool plc_pac_susp_io_intr(bool suspends, uint32_t point)
{
    EACH_TASK(state)
    if (is_trigger(&state->task, point))
        return suspend(suspends, module_of(&state->task), point);
    return false;
}

// The point that a type and a number from 1 name, or one that triggers nothing.
static uint32_t point_named(unsigned type, unsigned number)
{
    const PlcPacState *state = plc_pac();
    bool is_pac = !state->pac->is_s90;
    for (uint32_t i = 0; i < state->module_count && is_pac && type == TYPE_MODULE_INTERRUPT; i++)
        if (number > 0 && state->pac->modules[i].interrupt_id == number)
            return PLC_MODULE_POINT + i;
    const PlcArea *area = type == PLC_TYPE_I_BITS         ? state->i
                          : type == PLC_TYPE_AI           ? state->ai
                          : type == PLC_TYPE_AQ && is_pac ? state->aq
                                                          : NULL;
    if (!area || number < 1 || number > area->count)
        return UINT32_MAX;
    return area->offset + (number - 1) * (area->is_discrete ? 1 : 2);
}

bool plc_serve_io_mask(const PlcService *service)
{
    uint32_t point = point_named(plc_word(service, 1) & UINT8_MAX, plc_word(service, 2));
    return plc_word(service, 0) <= 1 && plc_pac_mask_io_intr(plc_word(service, 0), point);
}

bool plc_serve_io_suspension(const PlcService *service)
{
    uint32_t point = point_named(PLC_TYPE_I_BITS, plc_word(service, 2));
    const PlcFieldSpan *span = plc_pac_span_at(point);
    if (plc_word(service, 0) > 1 || plc_word(service, 1) != PLC_TYPE_I_BITS || !span)
        return false;
    bool is_first = span->module == PLC_NO_MODULE || span->first == point;
    return is_first && suspend(plc_word(service, 0), span->module, point);
}

bool plc_serve_timed_mask(const PlcService *service)
{
    enum { READ, CHANGE };
    PlcPacState *pac = plc_pac();
    if (plc_word(service, 0) == READ) {
        plc_set_word(service, 1, pac->timed_masked);
        return true;
    }
    if (plc_word(service, 0) != CHANGE || plc_word(service, 1) > 1)
        return false;
    pac->timed_masked = plc_word(service, 1);
    EACH_TASK(state)
    if (state->task.interval > 0)
        state->masked = pac->timed_masked;
    return true;
}
