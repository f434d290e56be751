// The tags in which Logix shows a chart: SFC_STEP, SFC_STOP and SFC_ACTION. The chart keeps its own
// state, so what an export stores in them does not decide where it starts.
#include "check/chart_sequence.h"
#include "check/logix_checker.h"

Expr *tag_member(Writer w, const Expr *tag, const char *name)
{
    return tag ? member_of(w, expr_clone(w.ck->arena, tag), name) : failed_expr(w.ck, w.place);
}

static void write_bit(Writer w, const Expr *tag, const char *name, bool value)
{
    write_assignment(w, tag_member(w, tag, name), truth(w, value));
}

static void write_counted(Writer w, const Expr *tag)
{
    write_assignment(w, tag_member(w, tag, "Count"),
                     joined(w, tag_member(w, tag, "Count"), OP_ADD, number(w, TYPE_DINT, 1)));
}

static Expr *compared(Writer w, const Expr *tag, const char *left, Operator op, const char *right)
{
    return joined(w, tag_member(w, tag, left), op, tag_member(w, tag, right));
}

static void write_held(Writer w, Variable *started, Variable *span)
{
    const Dialect *dialect = w.ck->dialect;
    w.ck->dialect = &dialect_iec;
    write_store(w, started,
                make_operation(w.ck, w.place, OP_ADD, use_of(w, started), use_of(w, span)));
    w.ck->dialect = dialect;
}

// While it is paused its times stand still too.
void write_requests(Writer w, const Sequence *sequence, Expr *clock)
{
    Checker *ck = w.ck;
    ChartControls asked = sequence->controls_from_outside;
    write_flag(write_if(w, joined(w, use_of(w, asked.restart), OP_NE, number(w, TYPE_DINT, 0))),
               sequence->begun, false);

    w = write_if(w, use_of(w, asked.paused));
    Variable *span = scratch_variable(ck, "pause", type_of(TYPE_LTIME));
    const Dialect *dialect = ck->dialect;
    ck->dialect = &dialect_iec;
    write_store(w, span, make_operation(ck, w.place, OP_SUB, clock, use_of(w, sequence->now)));
    ck->dialect = dialect;
    write_held(w, sequence->now, span);
    EACH(Step *, step, sequence->steps)
        write_held(w, (*step)->started, span);
    EACH(Control *, control, sequence->controls) {
        write_held(w, (*control)->started, span);
        EACH(Timer *, timer, (*control)->timers)
            write_held(w, (*timer)->started, span);
    }
    write_stmt(w, (Stmt){.kind = STMT_RETURN});
}

// FS and LS last until the chart's next call.
void write_tags_aged(Writer outer, const Sequence *sequence)
{
    EACH(Step *, step, sequence->steps) {
        const ChartNode *node = (*step)->node;
        if (node->is_stop)
            continue;
        Writer w = writer_at(outer, node->label.place);
        write_bit(w, node->tag, "FS", false);
        write_bit(w, node->tag, "LS", false);
        write_assignment(w, tag_member(w, node->tag, "SA"), is_active(w, sequence, *step));
    }
}

void write_tag_stopped(Writer w, const Step *step)
{
    write_bit(w, step->node->tag, "X", false);
}

void write_tag_entered(Writer w, const Step *step)
{
    const Expr *tag = step->node->tag;
    write_bit(w, tag, "X", true);
    write_counted(w, tag);
    if (step->node->is_stop)
        return;
    write_bit(w, tag, "FS", true);
    write_bit(w, tag, "SA", false);
}

static void write_setting(Writer w, const Expr *tag, const char *name, Expr *value)
{
    if (value)
        write_assignment(w, tag_member(w, tag, name), value);
}

static void write_alarm(Writer w, const Expr *tag, Operator op, const char *limit,
                        const char *alarm)
{
    Expr *has_limit = joined(w, tag_member(w, tag, limit), OP_GT, number(w, TYPE_DINT, 0));
    Expr *is_watched = joined(w, tag_member(w, tag, "AlarmEn"), OP_AND, has_limit);
    write_bit(write_if(w, joined(w, is_watched, OP_AND, compared(w, tag, "T", op, limit))), tag,
              alarm, true);
}

void write_tag_active(Writer w, const Sequence *sequence, const Step *step)
{
    const ChartNode *node = step->node;
    const Expr *tag = node->tag;
    if (node->is_stop)
        return;
    write_setting(w, tag, "PRE", node->preset);
    write_setting(w, tag, "LimitLow", node->least);
    write_setting(w, tag, "LimitHigh", node->most);
    write_setting(w, tag, "T", age(w, sequence, step->started));
    write_setting(w, tag, "DN", compared(w, tag, "T", OP_GE, "PRE"));
    write_setting(write_if(w, compared(w, tag, "T", OP_GT, "TMax")), tag, "TMax",
                  tag_member(w, tag, "T"));
    write_alarm(w, tag, OP_GT, "LimitHigh", "AlarmHigh");
}

void write_tag_left(Writer w, const Step *step)
{
    const Expr *tag = step->node->tag;
    write_bit(w, tag, "X", false);
    if (step->node->is_stop)
        return;
    write_bit(w, tag, "SA", false);
    write_bit(w, tag, "LS", true);
    write_alarm(w, tag, OP_LT, "LimitLow", "AlarmLow");
}

void write_action_tag(Writer w, const Sequence *sequence, const Control *control)
{
    const Expr *tag = control->first->action;
    Expr *rises =
        joined(w, use_of(w, control->on), OP_AND, negation(w, use_of(w, control->was_on)));
    bool only_ends = control->first->qualifier == QUALIFIER_P0;
    write_counted(write_if(w, joined(w, rises, OP_OR,
                                     use_of(w, only_ends ? control->ending : control->starting))),
                  tag);
    write_setting(w, tag, "Q",
                  joined(w, use_of(w, control->on), OP_OR, use_of(w, control->starting)));
    write_setting(w, tag, "A",
                  joined(w, tag_member(w, tag, "Q"), OP_OR, use_of(w, control->ending)));
    write_setting(write_if(w, use_of(w, control->on)), tag, "T",
                  age(w, sequence, control->started));
}

// Automatic reset, as a statement that only stands for the work: lowering does it as for a prescan.
void write_postscan(Writer w, StmtVec statements)
{
    Project *project = w.ck->logix->project;
    write_stmt(w, (Stmt){.kind = STMT_CALL, .call = truth(w, true)});
    map_put(w.ck->arena, &project->postscans, LAST(*w.out),
            arena_copy(w.ck->arena, &statements, sizeof statements));
    project->has_postscan = true;
}
