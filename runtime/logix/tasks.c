// What Logix adds to the scheduler: triggers, timeouts, overlaps, and what GSV tells of a task.
#include "logix/state.h"

#include <plcc/memory.h>
#include <plcc/test.h>

enum { BY_INSTRUCTION = 1 << 0, BY_TIMEOUT = 1 << 1, OVERLAPPED = 1 << 2 };

static PlcLxTaskState *task_of(const PlcTaskState *scheduled)
{
    return &plc_lx_state()->tasks[scheduled->index];
}

// NULL if there is none.
static PlcLxTaskState *continuous_task(const PlcCpu *cpu)
{
    size_t index = cpu->program->task_count;
    return index < plc_lx_project.task_count ? &plc_lx_state()->tasks[index] : NULL;
}

// NULL for the continuous task.
static PlcTaskState *scheduled_as(const PlcLxTaskState *task)
{
    for (size_t i = 0; i < plc_cpu->program->task_count; i++)
        if (task_of(&plc_cpu->tasks[i]) == task)
            return &plc_cpu->tasks[i];
    return NULL;
}

// A new period counts from the last release.
void plc_lx_apply_task(const PlcLxTaskState *task)
{
    PlcCpu *cpu = plc_cpu;
    PlcTaskState *scheduled = scheduled_as(task);
    if (!scheduled)
        return;
    PlcTime now = plc_cpu_time(cpu);
    scheduled->masked = task->task.inhibited;
    scheduled->watchdog = task->task.watchdog;
    plc_lx_state()->has_new_priorities |= scheduled->task.priority != task->task.priority;
    if (task->task.kind == PLC_LX_PERIODIC && scheduled->task.interval != task->task.rate) {
        PlcTime due = plc_later_by(scheduled->due - scheduled->task.interval, task->task.rate);
        scheduled->due = due > now ? due : now;
        scheduled->task.interval = task->task.rate;
        cpu->next_release = plc_earlier(cpu->next_release, scheduled->due);
    }
    if (task->task.has_timeout)
        cpu->next_release = cpu->next_event = plc_earlier(cpu->next_release, now);
}

// Only while no task runs, since it moves them.
static void sort_tasks(PlcCpu *cpu)
{
    for (size_t i = 0; i < cpu->program->task_count; i++) {
        PlcTaskState moved = cpu->tasks[i];
        moved.task.priority = task_of(&moved)->task.priority;
        plc_insert_task(cpu, i, moved);
    }
    plc_lx_state()->has_new_priorities = false;
}

// FNV-1a. An input is looked at in the field, since its task does not wait for the input scan.
static uint64_t digest_of_trigger(const PlcLxTask *task)
{
    const uint8_t *bytes =
        (task->trigger < plc_cpu->program->input_size ? plc_field : plc_image) + task->trigger;
    uint64_t digest = UINT64_C(0xcbf29ce484222325);
    for (uint32_t i = 0; i < task->trigger_size; i++)
        digest = (digest ^ bytes[i]) * UINT64_C(0x100000001b3);
    return digest;
}

// Outside the other tasks, it is that of the continuous one, which is the last; else the longest.
static void set_watchdog(PlcCpu *cpu)
{
    cpu->watchdog = cpu->program->watchdog;
    for (uint32_t i = 0; i < plc_lx_project.task_count; i++) {
        const PlcLxTask *task = &plc_lx_state()->tasks[i].task;
        if (task->kind == PLC_LX_CONTINUOUS || task->watchdog > cpu->watchdog)
            cpu->watchdog = task->watchdog;
    }
}

void plc_lx_start_tasks(PlcCpu *cpu)
{
    for (uint32_t i = 0; i < plc_lx_project.task_count; i++) {
        PlcLxTaskState *task = &plc_lx_state()->tasks[i];
        task->has_run = false;
        task->triggered = cpu->clock;
        task->digest = digest_of_trigger(&task->task);
        plc_lx_apply_task(task);
    }
    sort_tasks(cpu);
    set_watchdog(cpu);
}

PlcTime plc_lx_sense(PlcCpu *cpu, PlcTime now)
{
    PlcTime next = PLC_NEVER;
    for (size_t i = 0; i < cpu->program->task_count; i++) {
        PlcTaskState *scheduled = &cpu->tasks[i];
        PlcLxTaskState *task = task_of(scheduled);
        uint64_t digest = task->task.trigger_size ? digest_of_trigger(&task->task) : task->digest;
        if (digest != task->digest)
            plc_raise_task(cpu, scheduled);
        task->digest = digest;
        if (task->task.kind != PLC_LX_EVENT || !task->task.has_timeout || task->task.rate <= 0)
            continue;
        if (plc_later_by(task->triggered, task->task.rate) <= now) {
            task->status |= scheduled->masked ? 0 : BY_TIMEOUT;
            plc_raise_task(cpu, scheduled);
            task->triggered = now;
        }
        next = plc_earlier(plc_later_by(task->triggered, task->task.rate), next);
    }
    return next;
}

bool plc_lx_admits(PlcCpu *cpu, PlcTaskState *scheduled)
{
    PlcLxTaskState *task = task_of(scheduled);
    task->triggered = plc_cpu_time(cpu);
    if (!scheduled->running && !scheduled->ready)
        return true;
    task->status |= OVERLAPPED;
    task->overlaps++;
    plc_lx_log_overlap();
    return false;
}

void plc_lx_event(uint32_t task)
{
    PlcLxState *state = plc_lx_state();
    PlcLxTaskState *raised = &state->tasks[task];
    PlcTaskState *scheduled = scheduled_as(raised);
    if (raised->task.kind != PLC_LX_EVENT || !scheduled || scheduled->masked)
        return;
    raised->status |= BY_INSTRUCTION;
    plc_raise_task(plc_cpu, scheduled);
    if (!state->faulted)
        plc_preempt(plc_cpu);
}

// The continuous task starts again as it ends, so its scan is all the time between two starts.
static void begin(PlcCpu *cpu, PlcLxTaskState *task)
{
    task->skips = task->task.inhibited;
    if (task->skips || !plc_lx_project.reads_times)
        return;
    PlcTime now = plc_cpu_time(cpu);
    int64_t interval = (now - task->began) / PLC_LX_MICROSECOND;
    if (task->has_run) {
        if (task->shortest_interval == 0 || interval < task->shortest_interval)
            task->shortest_interval = interval;
        if (interval > task->longest_interval)
            task->longest_interval = interval;
        if (task->task.kind == PLC_LX_CONTINUOUS)
            plc_lx_note_scan(&task->times, now - task->began);
    }
    task->has_run = true;
    task->began = now;
    task->start_time = plc_lx_date();
}

void plc_lx_begin_task(PlcCpu *cpu, PlcTaskState *scheduled)
{
    PlcLxTaskState *task = task_of(scheduled);
    uint32_t trigger = task->task.trigger;
    if (task->task.trigger_size && trigger < cpu->program->input_size) {
        plc_copy(plc_image + trigger, plc_field + trigger, task->task.trigger_size);
        plc_keep_forces();
    }
    begin(cpu, task);
}

void plc_lx_finish_task(PlcCpu *cpu, PlcTaskState *scheduled)
{
    PlcLxTaskState *task = task_of(scheduled);
    if (plc_lx_project.reads_times && !task->skips)
        plc_lx_note_scan(&task->times, plc_cpu_time(cpu) - task->began);
    if (!task->task.holds_outputs && cpu->program->output_size > 0)
        plc_scan_outputs(cpu);
}

void plc_lx_begin_sweep(PlcCpu *cpu)
{
    PlcLxTaskState *task = continuous_task(cpu);
    set_watchdog(cpu);
    if (task)
        begin(cpu, task);
}

void plc_lx_end_sweep(PlcCpu *cpu)
{
    if (plc_lx_state()->has_new_priorities)
        sort_tasks(cpu);
}
