// The text reader on what the third edition, CODESYS and TwinCAT add.
#include "reading.h"

static void set_up(void)
{
    compilation = compilation_new(&dialect_iec);
}

static Unit *unit_of(const char *text)
{
    return read_text(compilation, source_from_text(compilation->arena, "a.st", text), true);
}

static Unit *good_unit(const char *text)
{
    Unit *unit = unit_of(text);
    ck_assert_str_eq(messages(), "");
    ck_assert(!unit->damaged);
    return unit;
}

static StmtVec good_statements(const char *text)
{
    StmtVec body = read_statements(compilation, fragment_of(text));
    ck_assert_str_eq(messages(), "");
    return body;
}

static const char *const new_words[] = {
    "Class",
    "Interface",
    "Method",
    "Property",
    "Namespace",
    "Get",
    "Set",
    "Setup",
    "Union",
    "Var_Stat",
    "Var_Inst",
    "Public",
    "Final",
    "Override",
    "Extends",
    "Implements",
    "Using",
    "Mock",
    "Persistent",
    "Pointer",
    "Reference",
    "Ref_To",
    "Jmp",
    "End_Set",
    "End_Method",
    "End_Union",
    "End_Namespace",
    "S",
    "R",
    "Ref",
    "FunctionBlock",
    "Step",
    "Initial_Step",
    "Transition",
    "From",
    "End_Step",
    "Ld",
    "Cal",
    "Ret",
};

START_TEST(a_new_word_is_still_a_name)
{
    const char *pattern = "TYPE @ : STRUCT @ : @; END_STRUCT; E : (@, B); END_TYPE\n"
                          "FUNCTION @ : @ VAR_INPUT @ : @; END_VAR @ := @; END_FUNCTION\n"
                          "FUNCTION_BLOCK @ @ := 1; END_FUNCTION_BLOCK\n"
                          "PROGRAM @ VAR @, a : @ := @; END_VAR VAR RETAIN @ AT %MW1 : @; END_VAR\n"
                          "@(@ := @, @ => @); @.@[@] := @ AND_THEN @=1;\n"
                          "IF @=1 OR @ THEN @ := 1; END_IF FOR @ := @ TO @ BY @ DO @(); END_FOR\n"
                          "CASE @ OF @: @ := 1; @, @..@: ; END_CASE END_PROGRAM";
    Text text = {0};
    for (const char *at = pattern; *at; at++)
        text_add_bytes(&text, *at == '@' ? new_words[_i] : at,
                       *at == '@' ? strlen(new_words[_i]) : 1);
    const Unit *unit = good_unit(text_finish(&text, compilation->arena));
    ck_assert_uint_eq(unit->blocks.count, 3);
    EACH(BlockDecl *, block, unit->blocks)
        ck_assert_str_eq((*block)->label.name->text, new_words[_i]);
    ck_assert_uint_eq(unit->blocks.items[2]->body.statements.count, 5);
}
END_TEST

static const struct {
    const char *text, *target, *value;
    AssignMode mode;
} assignments[] = {
    {"p^.q^[1] := THIS^.Next().Last()^;", "p^.q^[1]", "THIS^.Next().Last()^", ASSIGN_PLAIN},
    {"a.%B1.3 := b.%X2 OR b.%7 OR c.%l0.%w1.0;", "a.%B1.3", "b.2 OR b.7 OR c.%L0.%W1.0",
     ASSIGN_PLAIN},
    {"a := b := (c := TIME()) + f(d := 1);", "a", "b := (c := TIME()) + f(d := 1)", ASSIGN_PLAIN},
    {"a.TO REF= b;", "a.TO", "b", ASSIGN_REFERENCE},
    {"a ?= b;", "a", "b", ASSIGN_ATTEMPT},
};

START_TEST(an_assignment_has_its_parts)
{
    const Stmt *stmt = good_statements(assignments[_i].text).items[0];
    ck_assert_str_eq(printed(stmt->assign.target), assignments[_i].target);
    ck_assert_str_eq(printed(stmt->assign.value), assignments[_i].value);
    ck_assert_int_eq(stmt->assign.mode, assignments[_i].mode);
}
END_TEST

START_TEST(labels_are_told_from_those_of_a_case)
{
    StmtVec body =
        good_statements("Again: JMP Out; CASE a OF Red: IF b THEN In: f(); END_IF END_CASE Out:");
    ck_assert_uint_eq(body.count, 4);
    ck_assert(body.items[0]->kind == STMT_LABEL && name_is(body.items[0]->jump.name, "AGAIN"));
    ck_assert(body.items[1]->kind == STMT_JUMP && name_is(body.items[1]->jump.name, "OUT"));
    const Stmt *choice = body.items[2]->selection.arms.items[0].body.items[0];
    ck_assert_int_eq(choice->choice.arms.items[0].body.items[0]->kind, STMT_LABEL);
    ck_assert_int_eq(body.items[3]->kind, STMT_LABEL);
}
END_TEST

START_TEST(types_are_read)
{
    TypeDecl **types =
        good_unit("{attribute 'pack_mode' := '2'} TYPE INTERNAL A EXTENDS Lib.B : STRUCT "
                  "END_STRUCT END_TYPE\n"
                  "TYPE U : UNION a : POINTER TO ARRAY[*, *] OF REF_TO INT; END_UNION\n"
                  "  {attribute 'qualified_only'} E : (P, Q) END_TYPE")
            ->types.items;
    ck_assert(name_is(types[0]->type->name, "LIB.B") && types[0]->type->packing == 2);
    ck_assert(types[1]->type->is_union && !types[1]->type->packing && !types[1]->qualified_only);
    const TypeSpec *pointer = types[1]->type->members.items[0]->type;
    ck_assert(pointer->kind == SPEC_POINTER && pointer->base->base->kind == SPEC_POINTER);
    ck_assert(pointer->base->ranges.count == 2 && !pointer->base->ranges.items[1].low);
    ck_assert(types[2]->qualified_only);
}
END_TEST

START_TEST(variables_are_read)
{
    Section **sections =
        good_unit(
            "PROGRAM P VAR_STAT PERSISTENT RETAIN PRIVATE\n"
            "  a : Drive(3, Fast := TRUE) := (b := 1, 2, c := 3); d : Level(0..3);\n"
            "  e : ARRAY[1..SIZEOF(a)] OF STRING(3) := 2('a'), 'b'; f : REFERENCE TO INT REF= d;\n"
            "END_VAR; VAR_INST END_VAR END_PROGRAM")
            ->blocks.items[0]
            ->sections.items;
    ck_assert(sections[0]->kind == SECTION_STATIC && sections[1]->kind == SECTION_INSTANCE);
    ck_assert(sections[0]->retention == RETENTION_RETAIN && sections[0]->access == ACCESS_PRIVATE);
    VarDecl **decls = sections[0]->declarations.items;
    ck_assert(decls[0]->arguments.count == 2 && decls[0]->initial->items.count == 2);
    ck_assert_uint_eq(decls[0]->initial->items.items[0].value->items.count, 2);
    ck_assert(decls[1]->type->kind == SPEC_SUBRANGE && decls[2]->type->base->kind == SPEC_SIZED);
    ck_assert(decls[2]->initial->items.count == 2 && decls[2]->initial->items.items[0].repeat);
    ck_assert(decls[3]->type->kind == SPEC_REFERENCE && decls[3]->initial);
}
END_TEST

START_TEST(members_stand_inside_their_block_or_after_it)
{
    Unit *unit = good_unit(
        "FUNCTION_BLOCK PUBLIC ABSTRACT F EXTENDS L.G IMPLEMENTS I, J VAR END_VAR\n"
        "  METHOD PROTECTED FINAL OVERRIDE Set : INT; VAR a : INT; END_VAR END_METHOD\n"
        "  PROPERTY PUBLIC P : STRING(3) GET P := a; END_GET SET PRIVATE END_SET END_PROPERTY\n"
        "  f(); END_FUNCTION_BLOCK\n"
        "METHOD Later END_METHOD ACTION Last: g(); END_ACTION\n"
        "INTERFACE I EXTENDS J, K END_INTERFACE CLASS FINAL C END_CLASS");
    const BlockDecl *block = unit->blocks.items[0];
    ck_assert(block->is_abstract && block->extends.count == 1 && block->implements.count == 2);
    ck_assert(block->methods.count == 4 && block->actions.count == 1 &&
              block->body.statements.count == 1);
    BlockDecl **methods = block->methods.items;
    ck_assert(methods[0]->access == ACCESS_PROTECTED && methods[0]->is_final &&
              methods[0]->overrides);
    ck_assert(methods[1]->accessor == ACCESSOR_GET && methods[1]->body.statements.count == 1);
    ck_assert(methods[1]->access == ACCESS_PUBLIC && methods[2]->access == ACCESS_PRIVATE);
    ck_assert_ptr_ne(methods[1]->result->length, methods[2]->result->length);
    ck_assert(unit->blocks.items[1]->is_interface && unit->blocks.items[2]->is_class);
}
END_TEST

START_TEST(a_declaration_knows_where_it_stands)
{
    Unit *unit = good_unit(
        "NAMESPACE A.B USING C, D.E; NAMESPACE INTERNAL F FUNCTION G USING H; END_FUNCTION\n"
        "END_NAMESPACE TYPE T : INT; END_TYPE END_NAMESPACE PROGRAM P END_PROGRAM");
    const Scoping *inner = unit->blocks.items[0]->scoping, *middle = unit->types.items[0]->scoping;
    ck_assert(name_is(inner->name, "A.B.F") && name_is(inner->used.items[0].name, "H"));
    ck_assert(inner->outer->outer == middle && name_is(middle->used.items[1].name, "D.E"));
    ck_assert(name_is(middle->outer->outer->name, "A") && !unit->blocks.items[1]->scoping);
}
END_TEST

START_TEST(a_test_file_has_a_setup_and_mocks)
{
    compilation->dialect = &dialect_pac;
    Unit *unit =
        good_unit("SETUP a := 1; END_SETUP MOCK FUNCTION F END_FUNCTION PROGRAM P END_PROGRAM\n"
                  "MOCK BLOCK B END_BLOCK");
    ck_assert_uint_eq(unit->setup->body.statements.count, 1);
    BlockDecl **blocks = unit->blocks.items;
    ck_assert(blocks[0]->is_mock && !blocks[1]->is_mock && blocks[2]->is_mock);
}
END_TEST

START_TEST(declaration_parts_need_no_end)
{
    Unit unit = {0};
    BlockDecl *block = read_declaration(
        compilation, &unit, NULL, fragment_of("FUNCTION_BLOCK F VAR Configuration : INT; END_VAR"));
    BlockDecl *method = read_declaration(compilation, &unit, block, fragment_of("METHOD M : INT"));
    BlockDecl *property =
        read_declaration(compilation, &unit, block, fragment_of("PROPERTY P : INT"));
    BlockDecl *get = read_accessor(compilation, &unit, block, property, ACCESSOR_GET,
                                   fragment_of("PRIVATE\nVAR a : INT; END_VAR"));
    BlockDecl *set =
        read_accessor(compilation, &unit, block, property, ACCESSOR_SET, fragment_of(""));
    ck_assert_ptr_null(
        read_declaration(compilation, &unit, NULL, fragment_of("TYPE T : INT; END_TYPE")));
    const char *list =
        "{attribute 'qualified_only'} VAR_GLOBAL END_VAR VAR_GLOBAL CONSTANT END_VAR";
    read_global_list(compilation, &unit, name_of(compilation->names, "GVL"), fragment_of(list));
    ck_assert_str_eq(messages(), "");
    ck_assert(unit.blocks.count == 1 && unit.types.count == 1 && block->methods.count == 3);
    ck_assert(block->methods.items[0] == method && block->methods.items[2] == set);
    ck_assert(get->access == ACCESS_PRIVATE && get->sections.count == 1 &&
              name_is(get->label.name, "P"));
    ck_assert(unit.globals.items[1]->qualified_only && name_is(unit.globals.items[1]->list, "GVL"));
}
END_TEST

static const char *const conditionals[][2] = {
    {"{IF defined(A)} 1 ? {ELSE} 2 {END_IF}", "2"},
    {"{IF NOT defined (A) AND (TRUE OR FALSE)} 1 {ELSIF TRUE} 2 {ELSE} 3 {END_IF}", "1"},
    {"{IF FALSE} {IF TRUE} 1 {ELSE} 2 {END_IF} {define A} {ELSIF NOT defined(A)} 3 {END_IF}", "3"},
    {"{define A '1'} {IF hasvalue(a, '2')} 1 {ELSIF hasvalue(a, '1')} 2 {END_IF}", "2"},
    {"{define A} {undefine A} {IF defined(A)} 1 + {END_IF} 2", "2"},
};

START_TEST(conditional_text_is_left_out)
{
    ck_assert_str_eq(printed(good_expression(conditionals[_i][0])), conditionals[_i][1]);
}
END_TEST

static const char *const conditions[][2] = {
    {"a AND f(b := 1)", "a AND f(b := 1)"},
    {":= a;", "a"},
    {"done := a", "a"},
    {"b := a; Done := b;", NULL},
    {"IF a THEN Done := b; END_IF", NULL},
};

START_TEST(a_condition_is_an_expression_or_statements)
{
    ChartCondition condition = {.label.name = name_of(compilation->names, "Done")};
    read_condition(compilation, &condition, fragment_of(conditions[_i][0]));
    ck_assert_str_eq(messages(), "");
    if (conditions[_i][1])
        ck_assert_str_eq(printed(condition.expression), conditions[_i][1]);
    else
        ck_assert(!condition.expression && condition.body.statements.count);
}
END_TEST

START_TEST(a_list_may_have_lost_its_line_ends)
{
    const InstructionList *list =
        read_list(compilation, fragment_of("LD a ST\nb ADD( c NOT\n) Again: Lib.F 1, 2 NOT\nRET"));
    ck_assert_str_eq(messages(), "");
    Text out = {0};
    EACH(ListItem, item, list->items)
        text_printf(&out, "%s/%u ", item->word.name->text,
                    item->inner ? item->inner->items.count : item->operands.count);
    ck_assert_str_eq(text_finish(&out, compilation->arena),
                     "LD/1 ST/1 ADD/2 Again/0 Lib.F/2 NOT/0 RET/0 ");
}
END_TEST

static Unit *export_of(const char *text)
{
    return read_export(compilation, source_from_text(compilation->arena, "a.exp", text));
}

START_TEST(an_export_has_parts_that_are_no_text)
{
    Unit *unit = export_of(
        "(* @PATH := '\\/A' *)\nPROGRAM PLC_PRG\nVAR a : ARRAY[1..2] OF INT := 7; END_VAR\n"
        "(* @END_DECLARATION := '0' *)\n(*\nLIBRARY\n*)\nReset;\nEND_PROGRAM\n"
        "ACTION\tReset:\n\tLD 0\n\tST a[1]\nEND_ACTION\n"
        "FUNCTIONBLOCK F\nEND_FUNCTION_BLOCK\nVAR_CONFIG\n\nEND_VAR\n"
        "LIBRARY\nC:\\{x(*.lib\nEND_LIBRARY\nRESOURCE\n"
        "TASK Fast (PRIORITY := 1, INTERVAL := T#5ms);\nPLC_PRG();\n{Additional_info : 1}\n"
        "END_TASK\nEND_RESOURCE");
    ck_assert_str_eq(messages(), "");
    const BlockDecl *program = unit->blocks.items[0];
    ck_assert(unit->blocks.count == 2 && program->actions.items[0].body.list->items.count == 2);
    ck_assert_str_eq(printed(program->body.statements.items[0]->call), "Reset()");
    ck_assert_int_eq(program->sections.items[0]->declarations.items[0]->initial->kind,
                     INITIAL_ARRAY);
    schedule_exports(compilation, (UnitVec){&unit, 1, 1});
    const ResourceDecl *resource = unit->configurations.items[0]->resources.items;
    ck_assert(unit->configurations.count == 1 &&
              name_is(resource->instances.items[0].task.name, "FAST"));
    ck_assert_str_eq(printed(resource->tasks.items[0].interval), "T#5ms");
}
END_TEST

START_TEST(an_export_with_no_task_runs_plc_prg)
{
    Unit *unit = export_of("PROGRAM Other\nEND_PROGRAM\nPROGRAM PLC_PRG\nEND_PROGRAM\n");
    schedule_exports(compilation, (UnitVec){&unit, 1, 1});
    const ResourceDecl *resource = unit->configurations.items[0]->resources.items;
    ck_assert(resource->instances.count == 1 &&
              name_is(resource->instances.items[0].type.name, "PLC_PRG"));
}
END_TEST

START_TEST(a_drawn_body_in_an_export_is_refused_by_name)
{
    Unit *unit =
        export_of("PROGRAM P\n(* @END_DECLARATION := '0' *)\n_LD_BODY\n_NETWORKS : 1\nEND_PROGRAM\n"
                  "ACTION A:\n_FBD_BODY\n'\nEND_ACTION\nPROGRAM Q\nEND_PROGRAM\n");
    ck_assert(unit->blocks.count == 2 && compilation->diag->errors == 2);
    ck_assert_ptr_nonnull(strstr(messages(), "3:1 a body in ladder is not supported"));
    ck_assert_ptr_nonnull(strstr(messages(), "7:1 a body in FBD is not supported"));
}
END_TEST

#define BLOCK(text) "FUNCTION_BLOCK F\n" text "\nEND_FUNCTION_BLOCK"

static const char *const mistakes[][2] = {
    {BLOCK("METHOD A\nMETHOD B END_METHOD"), "3:1 the METHOD on line 2 has no END_METHOD"},
    {BLOCK("METHOD A IF a THEN END_METHOD"), "2:20 the IF on line 2 has no END_IF"},
    {BLOCK("METHOD PUBLIC PRIVATE A END_METHOD"), "2:15 PRIVATE cannot follow PUBLIC"},
    {BLOCK("PROPERTY P : INT END_PROPERTY"), "2:10 the property 'P' has neither GET nor SET"},
    {BLOCK("PROPERTY P GET END_GET END_PROPERTY"), "2:10 the property 'P' needs a ':' and a type"},
    {BLOCK("PROPERTY P : INT GET END_GET GET END_GET END_PROPERTY"),
     "2:30 this property already has its GET"},
    {BLOCK("EXTENDS A, B"), "2:12 only an INTERFACE can extend more than one"},
    {BLOCK("{IF defined(variable: a)} {END_IF}"),
     "2:1 a condition in a pragma can ask only defined(Name) and hasvalue(Name, 'text')"},
    {BLOCK("{IF FALSE}"), "2:1 this {IF} has no {END_IF}"},
    {BLOCK("{ELSE}"), "2:1 this {ELSE} belongs to no {IF}"},
    {BLOCK("a ACCESS ADR(b);"), "2:3 B&R's ACCESS, for which REF= may serve, is not supported"},
    {BLOCK("a := b S= c;"), "2:8 S= or R= inside an expression is not supported"},
    {BLOCK("VAR a : ARRAY[1..2] OF F[(1), (2)]; END_VAR"),
     "2:29 a list of FB_init's arguments for each element of an array is not supported"},
    {BLOCK("a := . b;"), "2:6 a '.' before the name of a global, in this place, is not supported"},
    {BLOCK("a := b.[1];"), "2:8 dialect iec has no bits of the form '.[n]'"},
    {"CLASS C f(); g(); END_CLASS", "1:9 a CLASS has no body; put this in a method"},
    {"METHOD M END_METHOD",
     "1:1 a METHOD belongs to a FUNCTION_BLOCK, a PROGRAM, a CLASS or an INTERFACE"},
    {"TYPE A EXTENDS B : INT; END_TYPE", "1:16 only a STRUCT can extend a type, and only one"},
    {"NAMESPACE N junk END_NAMESPACE",
     "1:13 expected TEST, or a declaration such as FUNCTION or TYPE, not 'junk'"},
    {"SETUP END_SETUP\nSETUP END_SETUP", "2:1 this file already has a SETUP, on line 1"},
};

START_TEST(a_mistake_gets_one_message)
{
    unit_of(mistakes[_i][0]);
    ck_assert_str_eq(messages(), mistakes[_i][1]);
}
END_TEST

int main(void)
{
    TCase *tests = tcase_create("text_extended");
    tcase_add_checked_fixture(tests, set_up, tear_down);
    tcase_add_loop_test(tests, a_new_word_is_still_a_name, 0, COUNT_OF(new_words));
    tcase_add_loop_test(tests, an_assignment_has_its_parts, 0, COUNT_OF(assignments));
    tcase_add_test(tests, labels_are_told_from_those_of_a_case);
    tcase_add_test(tests, types_are_read);
    tcase_add_test(tests, variables_are_read);
    tcase_add_test(tests, members_stand_inside_their_block_or_after_it);
    tcase_add_test(tests, a_declaration_knows_where_it_stands);
    tcase_add_test(tests, a_test_file_has_a_setup_and_mocks);
    tcase_add_test(tests, declaration_parts_need_no_end);
    tcase_add_loop_test(tests, conditional_text_is_left_out, 0, COUNT_OF(conditionals));
    tcase_add_loop_test(tests, a_condition_is_an_expression_or_statements, 0, COUNT_OF(conditions));
    tcase_add_test(tests, a_list_may_have_lost_its_line_ends);
    tcase_add_test(tests, an_export_has_parts_that_are_no_text);
    tcase_add_test(tests, an_export_with_no_task_runs_plc_prg);
    tcase_add_test(tests, a_drawn_body_in_an_export_is_refused_by_name);
    tcase_add_loop_test(tests, a_mistake_gets_one_message, 0, COUNT_OF(mistakes));
    return run_tests("text_extended", tests);
}
