// One test, from the start of its process to its outcome.
#ifndef PLCC_HOST_TRIAL_H
#define PLCC_HOST_TRIAL_H

#include "host/support.h"

#include <plcc/test.h>

// Runs a test on a fresh controller. Returns whether it passed; if not, `report` has lines that
// say why. `details` gets a line with the number of sweeps, one with each counter's number and
// count, and after a failure the lines of plc_history_list.
bool plc_run_trial(const PlcProgram *program, const PlcTest *test, PlcTime scan_time,
                   PlcBuffer *report, PlcBuffer *details);

// Ends the test that is running, at one of its statements.
PLC_NORETURN void plc_test_fail(PlcTestSite site, const char *why);
// The same in steps, with the values that tell why.
void plc_begin_failure(PlcTestSite site);
void plc_show_value(const char *label, PlcValue value);
PLC_NORETURN void plc_end_failure(void);

#endif
