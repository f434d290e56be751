// The files of a program: one for each module, and those that tie them to the runtime.
#include "emit/emitter.h"

static void put_module(Emitter *em, const IrModule *module)
{
    EACH(Variable *, global, module->globals) {
        if ((*global)->location)
            continue;
        note(em, *global);
        put_variable_declaration(em, *global);
        PUT(em, ";\n");
    }
    EACH(IrRoutine *, routine, module->routines)
        put_routine(em, *routine, false);
}

static void emit_module(Emitter *em, const IrModule *module)
{
    const Block *block = module->block;
    if (module->routines.count == 0 && module->globals.count == 0)
        return;
    Text code = {0};
    File outer = begin_file(em, &code,
                            block               ? FILE_BLOCK
                            : module->test_file ? FILE_TESTS
                                                : FILE_FRAME);
    em->file.needs_harness =
        module->test_file || (block && block->test_file) || em->ir->coverage.count;
    if (block)
        need_block(em, block);
    put_module(em, module);
    if (block)
        finish_file(em, file_stem(em, block->name, block->test_file), block->name->text, outer);
    else if (module->test_file)
        finish_file(em, arena_printf(em->arena, "plcc-tests%u", module->test_number),
                    "the tests of one file", outer);
    else
        finish_file(em, "plcc-types", "the initial values of structures", outer);
}

void put_optional_routine(Emitter *em, const IrRoutine *routine)
{
    if (routine)
        put_routine_name(em, routine, false);
    else
        PUT(em, "NULL");
}

static void put_tasks(Emitter *em)
{
    PUT(em, "\nstatic const PlcTask tasks[] = {\n");
    EACH(IrTask, task, em->ir->tasks) {
        PUTF(em, "    {.name = \"%s\", .run = ", task->task->name->text);
        put_routine_name(em, task->run, false);
        PUTF(em, ", .interval = INT64_C(%lld), .single = ", (long long)task->task->interval);
        put_optional_routine(em, task->single);
        PUTF(em, ", .priority = %u", task->task->priority);
        if (em->dialect->hardware)
            put_interrupt(em, task->task);
        PUT(em, "},\n");
    }
    PUT(em, "};\n");
}

static void put_controller(Emitter *em)
{
    const IrProgram *ir = em->ir;
    const Program *program = ir->program;
    PUT(em, "\nextern const PlcSymbol plcc_symbols[];\n\nconst PlcProgram plcc_program = {\n"
            "    .initialise = initialise,\n    .sweep = ");
    put_optional_routine(em, ir->sweep);
    PUTF(em, ",\n    .tasks = %s,\n    .task_count = %u,\n", ir->tasks.count ? "tasks" : "NULL",
         ir->tasks.count);
    PUTF(em, "    .watchdog = %u * PLC_MILLISECOND,\n    .faults = {", em->dialect->watchdog_ms);
    for (int kind = 0; kind < FAULT_KINDS; kind++)
        PUTF(em, "%s{%u, %u}", kind ? ", " : "", em->dialect->faults[kind].group,
             em->dialect->faults[kind].code);
    PUTF(em, "},\n    .input_size = %u,\n    .output_size = %u,\n    .image_size = %u,\n",
         program->input_size, program->output_size, program->image_size);
    if (program->project)
        PUT(em, "    .personality = &plc_lx_personality,\n");
    PUTF(em, "    .symbols = plcc_symbols,\n%s};\n",
         em->dialect->hardware ? "    .personality = &plc_pac_personality,\n    .pac = &hardware,\n"
                               : "");
}

static void emit_controller(Emitter *em)
{
    const Program *program = em->ir->program;
    uint32_t field_size = program->input_size + program->output_size;
    Text code = {0};
    File outer = begin_file(em, &code, FILE_FRAME);
    em->file.needs_harness = true;
    PUTF(em, "uint8_t plc_image[%u], plc_field[%u];\n", em->ir->image_room ? em->ir->image_room : 1,
         field_size ? field_size : 1);
    put_module(em, em->ir->controller);
    if (em->ir->tasks.count)
        put_tasks(em);
    if (em->dialect->hardware)
        put_hardware(em);
    if (program->project)
        put_project(em);
    put_controller(em);
    finish_file(em, "plcc-program", "the globals, the sweep and the tasks", outer);
}

// All that says where a block is stands here, so that moving one changes no other file.
static void emit_places(Emitter *em)
{
    Text code = {0};
    File outer = begin_file(em, &code, FILE_FRAME);
    EACH(const IrSource *, each, em->ir->sources) {
        const IrSource *source = *each;
        PUT(em, "const PlcSource ");
        put_source_name(em, source);
        PUTF(em, " = {\"%s\", ", source->name);
        put_string(em, source->place.source ? source->place.source->path : "plcc");
        PUTF(em, ", %u};\n", source->place.line);
    }
    finish_file(em, "plcc-places", "where each block is", outer);
}

static void put_watched(Emitter *em, const Block *test)
{
    enum { LONGEST_LITERAL = 4095 }; // that C promises
    Text names = {0};
    EACH(const Name *, path, test->watched)
        if (names.length + (*path)->length < LONGEST_LITERAL)
            text_printf(&names, "%s\n", (*path)->text);
    PUT(em, ", ");
    put_string(em, text_finish(&names, em->arena));
}

static void put_tests(Emitter *em)
{
    EACH(IrRoutine *, test, em->ir->tests) {
        PUSH(em->arena, em->file.sources, (*test)->source);
        put_prototype(em, *test, false);
        PUT(em, ";\n");
    }
    PUT(em, "\nstatic const PlcTest tests[] = {\n");
    EACH(IrRoutine *, test, em->ir->tests) {
        PUT(em, "    {");
        put_string(em, (*test)->block->declaration->title);
        PUT(em, ", &");
        put_source_name(em, (*test)->source);
        PUT(em, ", ");
        put_routine_name(em, *test, false);
        put_watched(em, (*test)->block);
        PUT(em, "},\n");
    }
    PUT(em, "    {NULL, NULL, NULL, NULL},\n};\n");
}

static void emit_main(Emitter *em)
{
    Text code = {0};
    File outer = begin_file(em, &code, FILE_FRAME);
    em->file.needs_harness = true;
    PUT(em, "extern const PlcProgram plcc_program;\n");
    if (em->options.entry == ENTRY_TESTS)
        put_tests(em);
    PUT(em, "\nint main(int argc, char **argv)\n{\n");
    if (em->options.profile)
        PUTF(em, "    plc_profile_start(%u);\n", em->ir->sources.count);
    if (em->options.entry == ENTRY_TESTS)
        PUTF(em, "    return plc_test_main(&plcc_program, tests, %u, argc, argv);\n",
             em->ir->tests.count);
    else
        PUT(em, "#ifdef PLCC_SCAN_TIME\n"
                "    return plc_run_main_with(&plcc_program, PLCC_SCAN_TIME, argc, argv);\n"
                "#else\n"
                "    return plc_run_main(&plcc_program, argc, argv);\n"
                "#endif\n");
    PUT(em, "}\n");
    finish_file(em, "plcc-main", "the command line", outer);
}

GeneratedFileVec emit_program(Compilation *compilation, const IrProgram *ir, EmitOptions options)
{
    Emitter *em = MAKE(compilation->arena, Emitter, compilation->arena, compilation->names,
                       compilation->dialect, ir, .options = options);
    EACH(IrModule *, module, ir->modules)
        if ((*module)->block)
            map_put(em->arena, &em->modules, (*module)->block, *module);
    EACH(IrModule *, module, ir->modules)
        if (*module != ir->controller)
            emit_module(em, *module);
    emit_controller(em);
    emit_places(em);
    emit_symbols(em);
    if (options.entry != ENTRY_NONE)
        emit_main(em);
    return em->files;
}
