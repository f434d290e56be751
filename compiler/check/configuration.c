// What runs when: program instances and tasks.
#include "check/checker.h"

#include <stdlib.h>

void declare_configuration(Checker *ck, const ConfigurationDecl *configuration)
{
    declare_group(ck, configuration->label.name);
    EACH(Section *, section, configuration->globals)
        declare_globals(ck, *section, configuration->label.name);
    EACH(ResourceDecl, resource, configuration->resources) {
        const Name *group = resource->label.name ? resource->label.name : configuration->label.name;
        declare_group(ck, group);
        EACH(Section *, section, resource->globals)
            declare_globals(ck, *section, group);
    }
}

static Variable *new_instance(Checker *ck, Block *program, Label label)
{
    Variable *instance =
        MAKE(ck->arena, Variable, .name = label.name, .place = label.place, .type = program->type,
             .section = SECTION_GLOBAL, .progress = PROGRESS_DONE);
    PUSH(ck->arena, program->instances, instance);
    return instance;
}

static Block *find_program(Checker *ck, Label label)
{
    const Declared *declared = find_declared(ck, label.name);
    if (declared && declared->block && declared->block->kind == BLOCK_PROGRAM)
        return declared->block;
    if (declared)
        diag_error(ck->diag, label.place, "type", "'%s' is not a PROGRAM, so no task can run it",
                   label.name->text);
    else
        report_undeclared(ck, label, SEEK_VALUE);
    return NULL;
}

void declare_instances(Checker *ck, const ConfigurationDecl *configuration)
{
    EACH(ResourceDecl, resource, configuration->resources) {
        EACH(InstanceDecl, declared, resource->instances) {
            Block *program = declared->is_call ? NULL : find_program(ck, declared->type);
            if (!program)
                continue;
            Variable *instance = new_instance(ck, program, declared->label);
            instance->retention = declared->retention;
            instance->group =
                resource->label.name ? resource->label.name : configuration->label.name;
            declare_global(ck, instance);
            map_put(ck->arena, &ck->instances, declared, instance);
        }
    }
}

void imply_instances(Checker *ck, Scope *scope)
{
    EACH(Declared *, declared, scope->declared_list) {
        Block *program = (*declared)->block;
        if (!program || program->kind != BLOCK_PROGRAM || program->instances.count)
            continue;
        Variable *instance = new_instance(ck, program, (*declared)->label);
        const VariableVec *namesakes = map_get(&scope->globals, program->name->key);
        instance->implied = true;
        instance->number = namesakes ? namesakes->count : 0;
        instance->test_file = scope->test_file;
        PUSH(ck->arena, scope->global_list, instance);
    }
}

Expr *check_instance_call(Checker *ck, Variable *instance, ArgumentVec arguments)
{
    Expr *callee = variable_expr(ck, instance->place, instance);
    return check_call(ck, MAKE(ck->arena, Expr, .kind = EXPR_CALL, .place = instance->place,
                               .call = {callee, .arguments = arguments}));
}

static int by_name(const void *left, const void *right)
{
    return name_compare((*(Variable *const *)left)->name, (*(Variable *const *)right)->name);
}

ExprVec schedule_by_name(Checker *ck, const Scope *scope)
{
    VariableVec instances = {0};
    ExprVec calls = {0};
    EACH(Variable *, global, scope->global_list)
        if ((*global)->implied)
            PUSH(ck->arena, instances, *global);
    if (instances.count)
        qsort(instances.items, instances.count, sizeof(Variable *), by_name);
    EACH(Variable *, instance, instances) {
        Context context = (*instance)->type->block->context;
        context.block = NULL;
        set_context(ck, context);
        Expr *call = check_instance_call(ck, *instance, (ArgumentVec){0});
        PUSH(ck->arena, calls, call);
    }
    return calls;
}

static int64_t check_interval(Checker *ck, Expr *written)
{
    const Expr *interval = check_as(ck, written, type_of(TYPE_LTIME), "a task's INTERVAL");
    if (interval->kind == EXPR_LITERAL && !interval->literal.value.negative)
        return (int64_t)interval->literal.value.bits;
    if (!type_failed(interval->type))
        diag_error(ck->diag, written->place, "constant",
                   "a task's INTERVAL must be a constant duration, from 0 up");
    return 0;
}

static Task *check_task(Checker *ck, const TaskDecl *declared)
{
    Task *task = MAKE(ck->arena, Task, .name = declared->label.name);
    Constant priority = constant_signed(0);
    if (declared->interval)
        task->interval = check_interval(ck, declared->interval);
    if (declared->priority &&
        check_integer_constant(ck, declared->priority, "a task's PRIORITY", &priority) &&
        !constant_fits(priority, TYPE_UINT))
        diag_error(ck->diag, declared->priority->place, "range", "a PRIORITY is from 0 to 65535");
    task->priority = (uint32_t)priority.bits;
    if (declared->single) {
        task->single = check_as(ck, declared->single, type_of(TYPE_BOOL), "a task's SINGLE");
        if (expr_calls_block(task->single))
            diag_error(ck->diag, declared->single->place, "argument",
                       "a task's SINGLE cannot call a block");
    }
    return task;
}

static Variable *scheduled_instance(Checker *ck, const InstanceDecl *declared)
{
    if (!declared->is_call)
        return map_get(&ck->instances, declared);
    Block *program = find_program(ck, declared->type);
    return program ? sole_instance(ck, program, declared->type.place) : NULL;
}

typedef Vec(Task *) TaskVec;

static void check_resource(Checker *ck, const ResourceDecl *resource, TaskVec *tasks, Task *sweep)
{
    Map by_name = {0}, declarations = {0};
    EACH(TaskDecl, declared, resource->tasks) {
        const TaskDecl *earlier = map_get(&declarations, declared->label.name->key);
        if (earlier)
            report_duplicate(ck, declared->label, earlier->label.place);
        Task *task = check_task(ck, declared);
        map_put(ck->arena, &declarations, task->name->key, declared);
        map_put(ck->arena, &by_name, task->name->key, task);
        PUSH(ck->arena, *tasks, task);
    }
    EACH(InstanceDecl, declared, resource->instances) {
        Task *task = declared->task.name ? map_get(&by_name, declared->task.name->key) : sweep;
        Variable *instance = scheduled_instance(ck, declared);
        Expr *call = instance ? check_instance_call(ck, instance, declared->arguments) : NULL;
        if (task && call)
            PUSH(ck->arena, task->calls, call);
        if (task)
            continue;
        Suggestion suggestion = {.wanted = declared->task.name};
        if (worth_suggesting(ck->diag))
            EACH(TaskDecl, other, resource->tasks)
                suggestion_offer(&suggestion, other->label.name->text);
        diag_error(ck->diag, declared->task.place, "undeclared", "there is no task '%s'%s",
                   declared->task.name->text, suggestion_text(ck->arena, &suggestion));
    }
}

static int by_priority(const void *left, const void *right)
{
    const Task *a = *(Task *const *)left, *b = *(Task *const *)right;
    return a->priority != b->priority ? (a->priority < b->priority ? -1 : 1)
                                      : name_compare(a->name, b->name);
}

void check_configuration(Checker *ck, const ConfigurationDecl *configuration)
{
    Program *program = ck->program;
    TaskVec tasks = {0}, free_running = {0};
    Task sweep = {0};
    EACH(ResourceDecl, resource, configuration->resources)
        check_resource(ck, resource, &tasks, &sweep);
    EACH(Task *, task, tasks) {
        if ((*task)->interval || (*task)->single)
            PUSH(ck->arena, program->tasks, **task);
        else
            PUSH(ck->arena, free_running, *task);
    }
    // A task with no trigger is a part of the sweep.
    if (free_running.count)
        qsort(free_running.items, free_running.count, sizeof(Task *), by_priority);
    PUSH(ck->arena, free_running, &sweep);
    EACH(Task *, task, free_running)
        EACH(Expr *, call, (*task)->calls)
            PUSH(ck->arena, program->sweep, *call);
}
