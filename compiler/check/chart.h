// Charts and instruction lists. Both become hidden variables and statements of the same tree.
#ifndef PLCC_CHECK_CHART_H
#define PLCC_CHECK_CHART_H

#include "check/checker.h"

// For a block's own body and that of each action that it declares, in its context, once its
// variables and actions are declared. It may add to both.
void declare_chart(Checker *ck, Block *block, Body *body);

// For every body, just before its diagram and its statements are checked.
void expand_body(Checker *ck, Body *body);

// The chart that a body is, or is written in; or NULL.
const struct Sequence *chart_around(const Checker *ck, const Body *body);

// The step of that name in `ck->charted`, which comes before those of its block's other charts.
Variable *own_step(const Checker *ck, const Name *name);

// For Logix's SFP and SFR, once every block is declared. While the BOOL `paused` holds, the chart
// stands still. A DINT other than 0 in `restart` starts it afresh when it is next called.
typedef struct {
    Variable *paused, *restart;
} ChartControls;

ChartControls chart_controls(const struct Chart *chart);

// What to put in `restart` for the step of that name, or with NULL for the initial one. 0 if the
// chart has no such step.
int32_t chart_restart_number(const struct Chart *chart, const Name *step);

#endif
