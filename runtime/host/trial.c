// The statements of the test language. They act on the one test that this process runs.
#include "host/trial.h"

#include "host/history.h"
#include "host/machine.h"
#include "host/value.h"
#include "host/variable.h"

#include <inttypes.h>
#include <stdlib.h>

// A test's own loops end by a budget of statements, apart from the watchdog's. What a loop sets
// going counts too, or it could sweep for hours; but no single statement uses much of it up.
enum { BUDGET = 1000000000, SWEEP_COST = 20, LARGEST_COST = BUDGET / 5000 };

// Of a longer run only so many last sweeps leave a history, so that it keeps its speed.
enum { SWEEPS_SAMPLED = 10000 };

typedef void Routine(void);

// Generated code passes no state, so there is one of these.
static struct {
    PlcMachine machine;
    const PlcTest *test;
    PlcBuffer *report;
    jmp_buf end;
    bool asserted[PLC_FAULT_TABLE_SIZE]; // by place in the fault table
    PlcHistory history;
    const char *failed; // the text of the statement
    Routine **invariants, *plant;
    size_t invariant_count;
    uint64_t *counts; // for coverage
    size_t point_count;
} trial;

static PlcCpu *const cpu = &trial.machine.cpu;

static void append_indented(PlcStr text)
{
    for (size_t i = 0; i < text.length; i++) {
        if (text.text[i] != '\r')
            plc_append_char(trial.report, text.text[i]);
        if (text.text[i] == '\n')
            plc_append_text(trial.report, "  ");
    }
}

void plc_begin_failure(PlcTestSite site)
{
    trial.failed = site.text;
    plc_append_place(trial.report, site.source, site.line);
    plc_append_text(trial.report, ": failure: ");
    append_indented(plc_str_of(site.text));
    plc_append_char(trial.report, '\n');
}

void plc_show_value(const char *label, PlcValue value)
{
    plc_print(trial.report, "  %-10s ", label);
    plc_append_literal(trial.report, value);
    plc_append_char(trial.report, '\n');
}

void plc_end_failure(void)
{
    plc_append_text(trial.report, "  after ");
    plc_append_moment(trial.report, cpu->sweeps, cpu->clock);
    plc_append_text(trial.report, cpu->running ? "\n" : ", in STOP\n");
    plc_history_sample(&trial.history, cpu->sweeps);
    if (cpu->sweeps > 0)
        plc_history_show(&trial.history, trial.failed, trial.report);
    longjmp(trial.end, 1);
}

void plc_test_fail(PlcTestSite site, const char *why)
{
    plc_begin_failure(site);
    plc_print(trial.report, "  %s\n", why);
    plc_end_failure();
}

static void resume_budget(int64_t budget, uint64_t cost)
{
    plc_work.left = budget - (int64_t)(cost < LARGEST_COST ? cost : LARGEST_COST);
}

static const char too_long[] = "that would outlast the controller's clock, which counts 292 years";

// In RUN or in STOP, and no further than `cpu->end`.
static void run_sweeps(uint64_t count)
{
    uint64_t last = cpu->sweeps + count;
    plc_cpu_sweep(cpu, count);
    plc_cpu_idle(cpu, last - cpu->sweeps);
}

// The invariants see what the logic has made of its inputs, before the plant changes those.
static void after_sweep(void)
{
    for (size_t i = 0; i < trial.invariant_count; i++)
        trial.invariants[i]();
    if (trial.plant)
        plc_test_guard(trial.plant);
    plc_history_sample(&trial.history, cpu->sweeps);
}

void plc_test_always(Routine *invariant)
{
    for (size_t i = 0; i < trial.invariant_count; i++)
        if (trial.invariants[i] == invariant)
            return;
    PLC_PUSH(trial.invariants, trial.invariant_count, invariant);
}

void plc_test_plant(Routine *plant)
{
    trial.plant = plant;
}

void plc_cover(uint32_t point)
{
    while (point >= trial.point_count)
        PLC_PUSH(trial.counts, trial.point_count, 0);
    trial.counts[point]++;
}

static void sweep(PlcTestSite site, uint64_t count)
{
    if (count > plc_sweeps_left(cpu))
        plc_test_fail(site, too_long);
    uint64_t last = cpu->sweeps + count;
    int64_t budget = plc_work.left;
    if (!trial.plant && trial.invariant_count == 0 && count > SWEEPS_SAMPLED) {
        run_sweeps(count - SWEEPS_SAMPLED);
        plc_history_forget(&trial.history);
    }
    plc_history_sample(&trial.history, cpu->sweeps);
    while (cpu->sweeps < last && cpu->time < cpu->end) {
        uint64_t before = cpu->sweeps;
        run_sweeps(1);
        plc_work.left = budget;
        if (cpu->sweeps == before)
            break;
        after_sweep();
    }
    plc_work.left = budget;
}

static void charge_sweeps(uint64_t count)
{
    resume_budget(plc_work.left, (count < BUDGET ? count : BUDGET) * SWEEP_COST);
}

void plc_test_scan(PlcTestSite site, int64_t sweeps)
{
    if (sweeps < 0)
        plc_test_fail(site, "the number of sweeps is negative");
    sweep(site, (uint64_t)sweeps);
    charge_sweeps((uint64_t)sweeps);
}

// The scan time may change meanwhile.
void plc_test_run_for(PlcTestSite site, PlcTime duration)
{
    if (duration < 0)
        plc_test_fail(site, "the duration is negative");
    uint64_t before = cpu->sweeps;
    PlcTime end = cpu->end = plc_later_by(cpu->time, duration);
    if (end == PLC_NEVER)
        plc_test_fail(site, too_long);
    while (cpu->time < end)
        sweep(site, plc_sweeps_in(cpu, end - cpu->time));
    cpu->end = PLC_NEVER;
    charge_sweeps(cpu->sweeps - before);
}

PlcTime plc_test_clock(void)
{
    return cpu->time;
}

void plc_test_step(PlcTestSite site, PlcTime start, PlcTime limit)
{
    if (cpu->time - start < limit) {
        // Only its first sweeps are charged, as they would be in a RUN_FOR.
        bool charged = (cpu->time - start) / cpu->scan_time < LARGEST_COST / SWEEP_COST;
        sweep(site, 1);
        resume_budget(plc_work.left, charged ? SWEEP_COST : 0);
        return;
    }
    plc_begin_failure(site);
    plc_show_value("not within", (PlcValue){.kind = PLC_TIME, .bits = (uint64_t)limit});
    plc_end_failure();
}

void plc_test_assert_fault(PlcTestSite site, int64_t group, int64_t code)
{
    bool found = cpu->faults.logged > 0 && cpu->faults.latest.rule.group == group &&
                 cpu->faults.latest.rule.code == code;
    for (size_t i = 0; i < cpu->faults.count; i++) {
        const PlcFault *fault = &cpu->faults.entries[i];
        if (fault->rule.group == group && fault->rule.code == code)
            found = trial.asserted[i] = true;
    }
    if (!found)
        plc_test_fail(site,
                      cpu->faults.count ? "only other faults were logged" : "no fault was logged");
}

int32_t plc_test_fault_count(void)
{
    return cpu->faults.logged < INT32_MAX ? (int32_t)cpu->faults.logged : INT32_MAX;
}

bool plc_test_cpu_running(void)
{
    return cpu->running;
}

// It is in STOP afterwards, so its last scans have run.
void plc_test_cpu_stop(void)
{
    int64_t budget = plc_work.left;
    plc_cpu_stop_after(cpu, cpu->last_scans);
    while (cpu->running && plc_sweeps_left(cpu) > 0)
        plc_cpu_sweep(cpu, 1);
    plc_work.left = budget;
}

void plc_test_charge(PlcTestSite site, const PlcSource *block, PlcTime duration)
{
    if (duration < 0)
        plc_test_fail(site, "the duration is negative");
    size_t i = 0;
    while (i < cpu->charge_count && cpu->charges[i].block != block)
        i++;
    if (i == cpu->charge_count)
        PLC_PUSH(cpu->charges, cpu->charge_count, (PlcCharge){.block = block});
    cpu->charges[i].duration = duration;
    cpu->simulates = true;
}

void plc_test_interrupt(PlcTestSite site, uint32_t task, PlcTime after)
{
    if (after < 0)
        plc_test_fail(site, "the duration is negative");
    PlcRaise raise = {plc_later_by(cpu->time, after), task};
    size_t place = cpu->raise_count;
    PLC_PUSH(cpu->raises, cpu->raise_count, raise);
    for (; place > 0 && cpu->raises[place - 1].time <= raise.time; place--)
        cpu->raises[place] = cpu->raises[place - 1];
    cpu->raises[place] = raise;
    cpu->simulates = true;
}

PlcTime plc_test_sweep_time(void)
{
    return cpu->sweep_times.last;
}

static void restart(void (*transition)(PlcCpu *))
{
    plc_machine_find_retained(&trial.machine);
    transition(cpu);
    resume_budget(plc_work.left, SWEEP_COST);
}

void plc_test_cpu_run(void)
{
    restart(plc_cpu_run);
}

void plc_test_power_cycle(void)
{
    restart(plc_cpu_power_cycle);
}

static void call(void *statement)
{
    (*(void (**)(void))statement)();
}

void plc_test_guard(void (*statement)(void))
{
    int64_t budget = plc_work.left;
    plc_work.left = cpu->watchdog;
    plc_cpu_guard(cpu, call, &statement);
    resume_budget(budget, (uint64_t)(cpu->watchdog - plc_work.left));
}

void plc_unforce(void *data, size_t size, uint8_t mask)
{
    size_t kept = 0;
    for (size_t i = 0; i < cpu->force_count; i++) {
        PlcForce force = cpu->forces[i];
        if ((uintptr_t)force.at - (uintptr_t)data < size)
            force.mask &= (uint8_t)~mask;
        if (force.mask)
            cpu->forces[kept++] = force;
    }
    cpu->force_count = kept;
}

void plc_force(void *data, size_t size, uint8_t mask)
{
    plc_unforce(data, size, mask);
    bool is_point = plc_is_point(cpu->program, data);
    for (uint8_t *at = data; at < (uint8_t *)data + size; at++)
        PLC_PUSH(cpu->forces, cpu->force_count, (PlcForce){at, is_point ? 1 : mask, *at, is_point});
}

// One assertion stands for every fault of its kind and rule, and so does one report.
static bool was_asserted(const PlcFault *fault)
{
    for (size_t i = 0; i < cpu->faults.count; i++) {
        const PlcFault *other = &cpu->faults.entries[i];
        if (trial.asserted[i] && other->kind == fault->kind &&
            plc_same_rule(other->rule, fault->rule))
            return true;
    }
    return false;
}

// A fault outside the controller's logic and outside a guarded call has nowhere to go on.
static void report_own_fault(void)
{
    const PlcFault *fault = &cpu->faults.latest;
    if (fault->kind == PLC_FAULT_WATCHDOG) {
        cpu->faults.count -= cpu->faults.count == cpu->faults.logged;
        plc_append_place(trial.report, fault->source, fault->line);
        plc_print(trial.report,
                  ": failure: this loop does not end: the test has used up its %d "
                  "statements\n",
                  BUDGET);
    } else if (was_asserted(fault)) {
        plc_append_fault(trial.report, cpu, fault);
    }
}

static void run_statements(void)
{
    void (*statements)(void) = trial.test->run;
    plc_work.left = BUDGET;
    if (setjmp(trial.end) == 0 && !plc_cpu_guard(cpu, call, &statements))
        report_own_fault();
}

static void report_unasserted_faults(void)
{
    for (size_t i = 0; i < cpu->faults.count; i++) {
        const PlcFault *fault = &cpu->faults.entries[i];
        if (fault->action != PLC_FATAL || was_asserted(fault))
            continue;
        plc_append_fault(trial.report, cpu, fault);
        plc_print(trial.report, "  a test that expects it says ASSERT_FAULT(%d, %d)\n",
                  fault->rule.group, fault->rule.code);
        trial.asserted[i] = true;
    }
}

static void report_driver_failure(void)
{
    if (trial.machine.io.failure.length == 0)
        return;
    plc_append_place(trial.report, trial.test->source, 0);
    plc_print(trial.report, ": failure: %s\n", trial.machine.io.failure.data);
}

static void list_counts(PlcBuffer *details)
{
    for (size_t i = 0; i < trial.point_count; i++)
        if (trial.counts[i])
            plc_print(details, "%zu %" PRIu64 " ", i, trial.counts[i]);
    plc_append_char(details, '\n');
}

bool plc_run_trial(const PlcProgram *program, const PlcTest *test, PlcTime scan_time,
                   PlcBuffer *report, PlcBuffer *details)
{
    trial.test = test;
    trial.report = report;
    plc_clear(trial.asserted, sizeof trial.asserted);
    plc_machine_open(&trial.machine, program, scan_time);
    plc_history_open(&trial.history, program, test->watched);
    plc_history_sample(&trial.history, 0);
    if (!plc_driver.is_model || plc_machine_connect(&trial.machine))
        run_statements();
    plc_history_sample(&trial.history, cpu->sweeps);
    plc_print(details, "%" PRIu64 "\n", cpu->sweeps);
    plc_machine_halt(&trial.machine);
    report_unasserted_faults();
    report_driver_failure();
    list_counts(details);
    if (report->length > 0)
        plc_history_list(&trial.history, details);
    plc_history_close(&trial.history);
    free(trial.invariants);
    free(trial.counts);
    plc_machine_close(&trial.machine);
    return report->length == 0;
}
