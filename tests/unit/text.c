// The reader of Structured Text: the trees that it builds, and what it says of mistakes.
#include "reading.h"

#include "base/limits.h"

#define SECOND INT64_C(1000000000)
#define DAY_IN_MICROSECONDS INT64_C(86400000000)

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

// The five parts in order, with the second and the fourth repeated.
static const char *nested(const char *const parts[5], int times)
{
    Text out = {0};
    text_add(&out, parts[0]);
    for (int i = 0; i < times; i++)
        text_add(&out, parts[1]);
    text_add(&out, parts[2]);
    for (int i = 0; i < times; i++)
        text_add(&out, parts[3]);
    text_add(&out, parts[4]);
    return text_finish(&out, compilation->arena);
}

static const struct {
    const char *text;
    TypeKind kind;
    int64_t value;
} whole_literals[] = {
    {"1_000", TYPE_UNTYPED_INT, 1000},
    {"007", TYPE_UNTYPED_INT, 7},
    {"2#1010_0001", TYPE_UNTYPED_INT, 161},
    {"8#777", TYPE_UNTYPED_INT, 511},
    {"16#1e", TYPE_UNTYPED_INT, 30},
    {"2#1__0", TYPE_UNTYPED_INT, 2},
    {"word#16#FF00", TYPE_WORD, 65280},
    {"INT#-5", TYPE_INT, -5},
    {"INT#-0", TYPE_INT, 0},
    {"LINT#-9223372036854775808", TYPE_LINT, INT64_MIN},
    {"true", TYPE_BOOL, 1},
    {"BOOL#FALSE", TYPE_BOOL, 0},
    {"BOOL#1", TYPE_BOOL, 1},
    {"T#1d2h3m4s5ms", TYPE_TIME, 93784005 * INT64_C(1000000)},
    {"TIME#25h_15m", TYPE_TIME, 90900 * SECOND},
    {"t#-1.5M", TYPE_TIME, -90 * SECOND},
    {"T#0.3s", TYPE_TIME, 300000000},
    {"LTIME#1ms2us3ns", TYPE_LTIME, 1002003},
    {"LT#9223372036854775807ns", TYPE_LTIME, INT64_MAX},
    {"LT#-9223372036854775808ns", TYPE_LTIME, INT64_MIN},
    {"TOD#23:59:59.25", TYPE_TOD, 86399 * SECOND + SECOND / 4},
    {"TIME_OF_DAY#6:30", TYPE_TOD, 23400 * SECOND},
    {"D#1970-01-01", TYPE_DATE, 0},
    {"DATE#1969-12-31", TYPE_DATE, -DAY_IN_MICROSECONDS},
    {"D#2000-03-01", TYPE_DATE, 11017 * DAY_IN_MICROSECONDS},
    {"DT#2038-01-19-03:14:08.5", TYPE_DT, INT64_C(2147483648500000)},
};

START_TEST(a_whole_literal_has_its_value)
{
    Expr *expr = good_expression(whole_literals[_i].text);
    ck_assert_int_eq(expr->kind, EXPR_LITERAL);
    ck_assert_int_eq(expr->literal.kind, whole_literals[_i].kind);
    ck_assert_int_eq((int64_t)expr->literal.value.bits, whole_literals[_i].value);
    ck_assert_int_eq(expr->literal.value.negative, whole_literals[_i].value < 0);
    ck_assert_str_eq(expr->literal.spelling, whole_literals[_i].text);
}
END_TEST

START_TEST(numbers_keep_their_range_base_and_precision)
{
    Expr *largest = good_expression("16#FFFF_FFFF_FFFF_FFFF");
    ck_assert(largest->literal.value.bits == UINT64_MAX && !largest->literal.value.negative);
    ck_assert(largest->literal.based && !good_expression("255")->literal.based);
    ck_assert(good_expression("1_0.2_5E-1")->literal.value.real == 1.025);
    ck_assert(good_expression("1e3")->literal.kind == TYPE_UNTYPED_REAL);
    ck_assert(good_expression("LREAL#-2")->literal.value.real == -2);

    // Rounded to a double first, this would fall on a tie and then go down to 1.
    ck_assert(good_expression("REAL#1.00000005960464477540")->literal.value.real > 1);
}
END_TEST

static const struct {
    const char *text;
    TypeKind kind;
    uint16_t units[9]; // up to a zero
} strings[] = {
    {"''", TYPE_STRING, {0}},
    {"'$$$'\"$l$N$P$R$t'", TYPE_STRING, {'$', '\'', '"', 10, 10, 12, 13, 9}},
    {"'é€$80$fF1'", TYPE_STRING, {0xE9, 0x80, 0x80, 0xFF, '1'}},
    {"\"'$\"€$20AC\"", TYPE_WSTRING, {'\'', '"', 0x20AC, 0x20AC}},
    {"\"\xF0\x9F\x98\x80\"", TYPE_WSTRING, {0xD83D, 0xDE00}},
    {"STRING#'a'", TYPE_STRING, {'a'}},
    {"WSTRING#\"a\"", TYPE_WSTRING, {'a'}},
};

START_TEST(a_string_is_decoded)
{
    Expr *expr = good_expression(strings[_i].text);
    Constant value = expr->literal.value;
    ck_assert_int_eq(expr->literal.kind, strings[_i].kind);
    ck_assert_uint_lt(value.length, COUNT_OF(strings[_i].units));
    ck_assert_mem_eq(value.units, strings[_i].units, value.length * sizeof(uint16_t));
    ck_assert_uint_eq(strings[_i].units[value.length], 0);
}
END_TEST

static const char *const bad_literals[][2] = {
    {"18446744073709551616", "does not fit in 64 bits"},
    {"LINT#-9223372036854775809", "does not fit in 64 bits"},
    {"2#102", "is not a number in base 2"},
    {"3#1", "must have the base"},
    {"1__0", "is not a number"},
    {"0x1F", "starts with 16#"},
    {"INT#1.5", "is not a whole number"},
    {"REAL#1e39", "too large for a REAL"},
    {"1e309", "too large for an LREAL"},
    {"T#5", "each number needs one of"},
    {"T#1s1s", "units in order"},
    {"T#1.5m3s", "fraction only in its last unit"},
    {"LT#9223372036854775808ns", "longest duration"},
    {"T#106751d24h", "longest duration"},
    {"D#1900-02-29", "not a day of the calendar"},
    {"D#2024-13-01", "not a day of the calendar"},
    {"DT#2024-01-01", "not a date and time"},
    {"TOD#12:60:00", "not a time between"},
    {"'$4'", "two hexadecimal digits"},
    {"\"$41\"", "four hexadecimal digits"},
    {"'→'", "Windows-1252 lacks"},
    {"%R100", "is not an address"},
    {"%IX4294967296", "is not an address"},
    {"Colour#1", "needs an elementary type"},
    {"LDT#2263-01-01-00:00:00", "more than 292 years"},
    {"CHAR#'AB'", "is not one character"},
    {"CHAR#256", "is not one character"},
};

START_TEST(a_bad_literal_is_one_error)
{
    Expr *expr = read_expression(compilation, fragment_of(bad_literals[_i][0]));
    ck_assert_int_eq(expr->kind, EXPR_ERROR);
    ck_assert_uint_eq(compilation->diag->errors, 1);
    ck_assert_ptr_nonnull(strstr(messages(), bad_literals[_i][1]));
}
END_TEST

static const char *const groupings[][2] = {
    {"a - b - c", "((a - b) - c)"},
    {"a + b * c MOD d", "(a + ((b * c) MOD d))"},
    {"-a ** b ** c", "(-((a ** b) ** c))"},
    {"a ** -b * c", "((a ** (-b)) * c)"},
    {"-5 + +b", "((-5) + b)"},
    {"NOT a = b < c", "((NOT a) = (b < c))"},
    {"a OR b XOR c & d OR_ELSE e AND_THEN f", "((a OR (b XOR (c AND d))) OR_ELSE (e AND_THEN f))"},
    {"(a + b) * c", "((a + b) * c)"},
    {"16#1E+5", "(16#1E + 5)"},
    {"T#1s-D#2024-01-01-x", "((T#1s - D#2024-01-01) - x)"},
    {"a MOD (b) AND AND(c, d)", "((a MOD (b)) AND AND(c, d))"},
    {"NOT(a) OR NOT(IN := b)", "((NOT (a)) OR NOT(IN := b))"},
    {"Fetch.TO.End_If[1, i].3", "Fetch.TO.End_If[1, i].3"},
    {"f(1, TO := %i0.07, NOT Q => x, ET =>, )", "f(1, TO := %IX0.7, NOT Q => x, ET =>)"},
    {"And_Then AND_THEN Test = T#Red", "(And_Then AND_THEN (Test = T#Red))"},
};

START_TEST(operators_are_grouped_by_rank)
{
    Expr *expr = good_expression(groupings[_i][0]);
    const char *before = printed(expr);
    Expr *copy = with_parentheses(expr_clone(compilation->arena, expr));
    ck_assert_str_eq(printed(copy), groupings[_i][1]);
    ck_assert_str_eq(printed(expr), before);
}
END_TEST

START_TEST(the_dialect_decides_the_ranks)
{
    Dialect other = dialect_iec;
    other.rank[OP_NEGATE] = other.rank[OP_POWER] + 1;
    compilation->dialect = &other;
    ck_assert_str_eq(printed(with_parentheses(good_expression("-a ** b"))), "((-a) ** b)");
}
END_TEST

START_TEST(places_count_characters_from_the_start_of_a_fragment)
{
    Fragment fragment = fragment_of("(* é *) a.b := 'é' + c;\n\tIF d THEN EXIT; END_IF");
    fragment.place = (Place){NULL, 7, 20};
    StmtVec body = read_statements(compilation, fragment);
    ck_assert_uint_eq(body.count, 2);
    const Stmt *first = body.items[0], *second = body.items[1];
    ck_assert(first->place.line == 7 && first->place.column == 28);
    ck_assert_uint_eq(first->assign.target->place.column, 30);
    ck_assert_uint_eq(first->assign.value->place.column, 39);
    ck_assert(second->place.line == 8 && second->place.column == 2 && second->depth == 1);
}
END_TEST

START_TEST(a_broken_fragment_leaves_an_error_node)
{
    ck_assert_int_eq(read_expression(compilation, fragment_of(""))->kind, EXPR_ERROR);
    ck_assert_int_eq(read_initial(compilation, fragment_of("[1,"))->value->kind, EXPR_ERROR);
    ck_assert_int_eq(read_type(compilation, fragment_of("ARRAY OF"))->kind, SPEC_ERROR);
    ck_assert_ptr_null(read_address(compilation, fragment_of("%IX0.0 x")));
    ck_assert_uint_eq(compilation->diag->errors, 4);
    ck_assert_uint_eq(read_address(compilation, fragment_of(" %qw* "))->levels.count, 0);
    ck_assert_str_eq(read_type(compilation, fragment_of("Lib.TON"))->name->text, "Lib.TON");
}
END_TEST

START_TEST(case_labels_are_told_from_statements)
{
    const char *text = "CASE x OF 1, 3..N - 1: a := 1; f(); Red: Mode.Idle, -2: ; ELSE b := 2; "
                       "END_CASE";
    const Stmt *stmt = read_statements(compilation, fragment_of(text)).items[0];
    ck_assert_str_eq(messages(), "");
    ck_assert_uint_eq(stmt->selection.arms.count, 3);
    const CaseArm *arms = stmt->selection.arms.items;
    ck_assert_str_eq(printed(arms[0].labels.items[1].high), "N - 1");
    ck_assert(arms[0].body.count == 2 && arms[1].body.count == 0 && arms[2].labels.count == 2);
    ck_assert_uint_eq(stmt->selection.otherwise.count, 1);
}
END_TEST

START_TEST(types_and_initial_values_are_read)
{
    Unit *unit = good_unit("TYPE S : STRUCT a, b : STRING(4); END_STRUCT\n"
                           "  R : INT (-1..1); E : (P, Q := 5) BYTE := Q; F : WORD (U := 1, V);\n"
                           "  A : ARRAY[0..1, 2..9] OF S := [2((a := 'x')), 3(), (b := 'y')];\n"
                           "END_TYPE");
    TypeDecl **types = unit->types.items;
    ck_assert_uint_eq(unit->types.count, 5);
    const VarDecl *member = types[0]->type->members.items[0];
    ck_assert(member->names.count == 2 && member->type->kind == SPEC_SIZED);
    ck_assert_str_eq(printed(types[1]->type->ranges.items[0].low), "-1");
    ck_assert_str_eq(types[2]->type->base->name->text, "BYTE");
    ck_assert_str_eq(printed(types[2]->type->enumerators.items[1].value), "5");
    ck_assert(types[3]->type->kind == SPEC_ENUM && name_is(types[3]->type->base->name, "WORD"));
    ck_assert(types[4]->type->ranges.count == 2 && types[4]->initial->depth == 2);
    const InitialItem *items = types[4]->initial->items.items;
    ck_assert(items[0].repeat && items[0].value->kind == INITIAL_STRUCT);
    ck_assert(items[1].repeat && !items[1].value && !items[2].repeat);
    ck_assert(name_is(items[2].value->items.items[0].member.name, "B"));
}
END_TEST

START_TEST(sections_and_actions_are_read)
{
    Unit *unit = good_unit("PROGRAM P VAR_INPUT Up : BOOL R_EDGE; F_Edge : BOOL F_EDGE; END_VAR\n"
                           "  VAR CONSTANT RETAIN AT %MW3 : INT; Out AT %Q* : BOOL; END_VAR\n"
                           "  VAR_ACCESS Seen : Up : BOOL; END_VAR\n"
                           "  ACTION One: Out := Up; END_ACTION ACTION Two LADDER END_LADDER\n"
                           "  END_ACTION One(); END_PROGRAM TEST 'a $'€$' →' END_TEST");
    const BlockDecl *program = unit->blocks.items[0];
    const Section *inputs = program->sections.items[0], *locals = program->sections.items[1];
    ck_assert(inputs->kind == SECTION_INPUT && inputs->declarations.items[0]->edge == EDGE_RISING);
    ck_assert_int_eq(inputs->declarations.items[1]->edge, EDGE_FALLING);
    ck_assert(locals->constant && locals->retention == RETENTION_RETAIN);
    const VarDecl *unnamed = locals->declarations.items[0];
    ck_assert(unnamed->names.count == 0 && unnamed->address->size == 'W');
    ck_assert(program->paths.count == 1 && program->body.statements.count == 1);
    ck_assert_uint_eq(program->actions.items[0].body.statements.count, 1);
    ck_assert_ptr_nonnull(program->actions.items[1].body.diagram);
    ck_assert_str_eq(unit->blocks.items[1]->title, "a '€' →");
}
END_TEST

START_TEST(a_configuration_is_read)
{
    Unit *unit = good_unit("CONFIGURATION C VAR_GLOBAL On : BOOL; END_VAR\n"
                           "  RESOURCE R ON PLC TASK T (SINGLE := On, PRIORITY := 1);\n"
                           "    PROGRAM RETAIN A WITH T : P (X := 1, Y => On); END_RESOURCE\n"
                           "  PROGRAM B : P;\n"
                           "  VAR_ACCESS I : R.%IX1 : BOOL; J : R.A.X : INT READ_WRITE; END_VAR\n"
                           "  VAR_CONFIG R.A.Out AT %QX1.0 : BOOL := TRUE; END_VAR\n"
                           "END_CONFIGURATION");
    const ConfigurationDecl *configuration = unit->configurations.items[0];
    const ResourceDecl *own = &configuration->resources.items[0], *named = own + 1;
    ck_assert(!own->label.name && !own->instances.items[0].task.name);
    ck_assert(named->tasks.items[0].single && !named->tasks.items[0].interval);
    const InstanceDecl *instance = named->instances.items;
    ck_assert(instance->retention == RETENTION_RETAIN && name_is(instance->task.name, "T"));
    ck_assert(instance->arguments.items[1].is_output);
    const PathDecl *paths = configuration->paths.items;
    ck_assert_str_eq(printed(paths[0].path), "%IX1");
    ck_assert(!paths[0].writable && paths[1].writable);
    ck_assert(!paths[2].alias.name && paths[2].address && paths[2].initial);
}
END_TEST

static const char *const rungs[][2] = {
    {"A(x) T[1]();", "1:rail 1:A<0 1:T[1]<1"},
    {"[A(), B() C()] D();", "1:rail 1:A<0 1:B<0 1:C<2 1:join<1<3 1:D<4"},
    {"[A(), [, B()]] [C()];", "1:rail 1:A<0 1:B<0 1:join<0<2 1:join<1<3 1:C<4 1:join<5"},
    {"; AND(a AND (b)) FOR();", "1:rail 2:rail 2:AND<1 2:FOR<2"},
    {"[RETURN(), A()] RETURN();", "1:rail 1:return<0 1:A<0 1:join<2 1:return<3"},
};

static Diagram *ladder_of(const char *text)
{
    text = arena_printf(compilation->arena, "PROGRAM P LADDER %s END_LADDER END_PROGRAM", text);
    return good_unit(text)->blocks.items[0]->body.diagram;
}

START_TEST(a_rung_is_wired_from_left_to_right)
{
    ck_assert_str_eq(wiring(ladder_of(rungs[_i][0])), rungs[_i][1]);
}
END_TEST

START_TEST(operands_follow_the_power_pins)
{
    const Element *block = ladder_of("F(a, NOT Q => b, PV := 2);")->elements.items[1];
    const Pin *inputs = block->inputs.items, *outputs = block->outputs.items;
    ck_assert(block->id == 2 && block->inputs.count == 3 && block->outputs.count == 2);
    ck_assert(inputs[0].is_power && outputs[0].is_power && !inputs[1].is_power);
    ck_assert(!inputs[1].name && name_is(inputs[2].name, "PV") && outputs[1].modifiers.negated);
    ck_assert_str_eq(printed(outputs[1].expression), "b");
}
END_TEST

START_TEST(the_dialect_pragma_counts_only_at_the_top)
{
    Arena *arena = compilation->arena;
    Place place;
    const Source *source = source_from_text(arena, "a.st", "// c\n{other} { Dialect  pac }");
    ck_assert_str_eq(read_dialect_pragma(arena, source, &place), "pac");
    ck_assert(place.line == 2 && place.column == 20);
    source = source_from_text(arena, "a.st", "(* {dialect pac} *) ; {dialect s90}");
    ck_assert_ptr_null(read_dialect_pragma(arena, source, &place));
    read_text(compilation, source, false);
    ck_assert_str_eq(messages(), "1:23 a {dialect} pragma must stand at the top of its file");
}
END_TEST

START_TEST(a_test_stands_only_in_a_test_file)
{
    const Source *source = source_from_text(compilation->arena, "a.st", "TEST 'a' f(); END_TEST");
    ck_assert_uint_eq(read_text(compilation, source, false)->blocks.count, 0);
    ck_assert_str_eq(messages(), "1:1 a TEST can stand only in a file whose name ends in .test.st");
}
END_TEST

#define BODY(text) "PROGRAM P VAR END_VAR\n" text "\nEND_PROGRAM"
#define VARIABLES(text) "PROGRAM P VAR\n" text "\nEND_VAR END_PROGRAM"

// A text, and all that is said of it.
static const char *const mistakes[][2] = {
    {BODY("a := 1\nb := 2\nc();"), "2:7 expected ';' after '1'|3:7 expected ';' after '2'"},
    {BODY("a := f(1,\n  2;"), "3:4 the '(' on line 2 has no ')'"},
    {BODY("IF a := 1 THEN END_IF"), "2:6 ':=' assigns; to compare, write '='"},
    {BODY("IF a => 1 THEN END_IF"), "2:6 '=>' takes an output of a call; to compare, write '>='"},
    {BODY("f(a + 1 => 2);"),
     "2:3 only the name of an output can stand before '=>'; to compare, write '>='"},
    {BODY("a := \u2019;"), "2:6 the character U+2019 has no meaning here; use a straight quote"},
    {BODY("{{ a++; }}"), "2:1 C code in {{ }} is not supported"},
    {VARIABLES("a : INT AT %IW0;"), "2:9 AT and its address must stand before the ':'"},
    {VARIABLES("a : 5;"), "2:5 expected a type, not '5'"},
    {VARIABLES("a b : STRUCT c : INT; END_STRUCT; d : INT;"), "2:3 expected ':', not 'b'"},
    {"IF a THEN END_IF", "1:1 IF can stand only in the body of a block"},
    {BODY("a := b + IF;"), "2:10 expected an expression, not 'IF'"},
    {BODY("a := 'b;\nc := 1;"), "2:6 this string has no closing ' on its line"},
    {BODY("a := T#-;"),
     "2:6 'T#' is not a duration: each number needs one of d, h, m, s, ms, us and ns"},
    {BODY("IF a THEN (* (* *)"), "2:11 this comment has no closing '*)'"},
    {BODY("Größe := 1; a := Größe;"),
     "2:1 'Größe' cannot be a name: use only the letters A to Z, digits and '_'"},
    {BODY("IF a != 1 THEN END_IF"), "2:6 '!=' is not an operator of Structured Text; use '<>'"},
    {BODY("IF a\n  b := 1;\nEND_IF"), "2:5 expected THEN after 'a'"},
    {BODY("IF a\n  b(c) THEN END_IF"), "3:3 expected THEN, not 'b'"},
    {BODY("IF a THEN\n  IF b THEN\nEND_IF"), "5:1 the IF on line 3 has no END_IF"},
    {BODY("IF a THEN WHILE b DO END_IF END_WHILE"), "2:22 the WHILE on line 2 has no END_WHILE"},
    {BODY("IF a THEN END IF;"), "2:11 'END' does not end the IF on line 2; write END_IF"},
    {BODY("IF a THEN ELSE ELSE END_IF"), "2:16 the IF on line 2 already has its ELSE"},
    {BODY("END_FOR;"), "2:1 this END_FOR belongs to no FOR"},
    {BODY("CAES a OF 1: f(); 2: ELSE END_CASE"),
     "2:1 'CAES' is not a keyword; did you mean 'CASE'?"},
    {BODY("CASE a OF f(); g(); END_CASE"),
     "2:11 the CASE on line 2 needs a label before its first statement"},
    {BODY("FOR i := 1; i < 3; DO END_FOR"), "2:11 expected TO, not ';'"},
    {BODY("REPEAT f(); END_REPEAT"), "2:13 the REPEAT on line 2 has no UNTIL"},
    {BODY("VAR a : INT;\nf();\ng();"), "3:1 the VAR on line 2 has no END_VAR"},
    {BODY("a : INT; b : INT; END_VAR"), "2:3 these declarations have an END_VAR but no VAR"},
    {BODY("f(); VAR a : INT; END_VAR"), "2:6 variables must be declared before the body"},
    {BODY("LADDER [A(), B(); C(); END_LADDER"), "2:17 the '[' on line 2 has no ']'"},
    {BODY("LADDER RETURN() A() B(); END_LADDER"), "2:17 nothing can follow RETURN() in series"},
    {BODY("LADDER END_LADDER f(); g();"), "2:19 no statement can follow a LADDER body"},
    {VARIABLES("a : INT = 1;"), "2:9 '=' compares; to assign, write ':='"},
    {VARIABLES("a, b AT %IX0 : BOOL;"),
     "2:6 several names cannot share one address; declare each on its own"},
    {"TYPE A : STRUCT a : INT;\nEND_TYPE", "2:1 the STRUCT on line 1 has no END_STRUCT"},
    {"FUNCTON F VAR a : INT; END_VAR END_FUNCTION",
     "1:1 'FUNCTON' is not a keyword; did you mean 'FUNCTION'?"},
    {"FUNCTION F\nEND_PROGRAM",
     "2:1 the FUNCTION on line 1 ends with END_FUNCTION, not END_PROGRAM"},
    {"CONFIGURATION C TASK T (PRIORITY := 1, Priority := 2); END_CONFIGURATION",
     "1:40 the task 'T' has PRIORITY twice"},
};

START_TEST(a_mistake_gets_one_message)
{
    unit_of(mistakes[_i][0]);
    ck_assert_str_eq(messages(), mistakes[_i][1]);
}
END_TEST

static const struct {
    const char *text;
    bool unit, block;
} damage[] = {
    {BODY("a := ;"), false, false},
    {VARIABLES("a : INT\nb : INT;"), false, false},
    {VARIABLES("a : INT b : INT;"), false, true},
    {VARIABLES("a INT;"), false, true},
    {VARIABLES("a : (b c);"), false, true},
    {BODY("VAR_GENERIC a : INT; END_VAR"), false, true},
    {BODY("") " VAR_GLOBAL a; END_VAR", true, false},
    {BODY("") " TYPE E : (a b); END_TYPE", true, false},
    {BODY("") " TYPE S : STRUCT a; END_STRUCT END_TYPE", false, false},
    {BODY("") " FUNCTION : INT END_FUNCTION", true, false},
    {BODY("(*"), true, true},
};

START_TEST(only_what_may_have_lost_a_name_is_damaged)
{
    Unit *unit = unit_of(damage[_i].text);
    ck_assert_uint_eq(compilation->diag->errors, 1);
    ck_assert_uint_eq(unit->blocks.count, 1);
    ck_assert_int_eq(unit->damaged, damage[_i].unit);
    ck_assert_int_eq(unit->blocks.items[0]->damaged, damage[_i].block);
}
END_TEST

static const struct {
    const char *parts[5];
    int most;
} limits[] = {
    {{"PROGRAM P ", "a", "", "", "(); END_PROGRAM"}, LIMIT_NAME_LENGTH},
    {{"PROGRAM P a := '", "b", "", "", "'; END_PROGRAM"}, LIMIT_STRING_LENGTH},
    {{"PROGRAM P a := ", "1 + ", "1", "", "; END_PROGRAM"}, LIMIT_EXPRESSION_DEPTH},
    {{"PROGRAM P a := ", "f(b := -(", "1", "))", "; END_PROGRAM"}, LIMIT_EXPRESSION_DEPTH / 2},
    {{"PROGRAM P ", "IF a THEN ", "f();", " END_IF", " END_PROGRAM"}, LIMIT_NESTING},
    {{"PROGRAM P LADDER ", "[", "A()", "]", "; END_LADDER END_PROGRAM"}, LIMIT_NESTING},
    {{"TYPE A : ", "ARRAY[0..1] OF ", "INT", "", "; END_TYPE"}, LIMIT_NESTING},
    {{"TYPE A : ", "STRUCT a : ", "INT;", " END_STRUCT", " END_TYPE"}, LIMIT_NESTING},
    {{"TYPE A : B := ", "[", "1", "]", "; END_TYPE"}, LIMIT_NESTING},
};

START_TEST(a_limit_is_reached_but_not_passed)
{
    good_unit(nested(limits[_i].parts, limits[_i].most));
    unit_of(nested(limits[_i].parts, limits[_i].most + 1));
    ck_assert_uint_eq(compilation->diag->errors, 1);
    unit_of(nested(limits[_i].parts, limits[_i].most + 50000));
    ck_assert_uint_eq(compilation->diag->errors, 2);
    EACH(Diagnostic, found, compilation->diag->list)
        ck_assert_str_eq(found->rule, "limit");
}
END_TEST

START_TEST(a_text_cut_anywhere_is_an_error)
{
    const char *text = "PROGRAM P VAR a : STRUCT b : STRING := 'é'; END_STRUCT; END_VAR (* c *) "
                       "ACTION A LADDER [B(a.b), C()]; END_LADDER END_ACTION {d} REPEAT CASE a OF "
                       "1: IF a[T#1s] THEN END_IF END_CASE UNTIL a END_REPEAT END_PROGRAM";
    good_unit(text);
    for (size_t length = 1; text[length]; length++) {
        uint32_t before = compilation->diag->errors;
        unit_of(arena_string(compilation->arena, text, utf8_valid_length(text, length)));
        ck_assert_uint_gt(compilation->diag->errors, before);
    }
}
END_TEST

int main(void)
{
    TCase *tests = tcase_create("text");
    tcase_add_checked_fixture(tests, set_up, tear_down);
    tcase_set_timeout(tests, 60);
    tcase_add_loop_test(tests, a_whole_literal_has_its_value, 0, COUNT_OF(whole_literals));
    tcase_add_test(tests, numbers_keep_their_range_base_and_precision);
    tcase_add_loop_test(tests, a_string_is_decoded, 0, COUNT_OF(strings));
    tcase_add_loop_test(tests, a_bad_literal_is_one_error, 0, COUNT_OF(bad_literals));
    tcase_add_loop_test(tests, operators_are_grouped_by_rank, 0, COUNT_OF(groupings));
    tcase_add_test(tests, the_dialect_decides_the_ranks);
    tcase_add_test(tests, places_count_characters_from_the_start_of_a_fragment);
    tcase_add_test(tests, a_broken_fragment_leaves_an_error_node);
    tcase_add_test(tests, case_labels_are_told_from_statements);
    tcase_add_test(tests, types_and_initial_values_are_read);
    tcase_add_test(tests, sections_and_actions_are_read);
    tcase_add_test(tests, a_configuration_is_read);
    tcase_add_loop_test(tests, a_rung_is_wired_from_left_to_right, 0, COUNT_OF(rungs));
    tcase_add_test(tests, operands_follow_the_power_pins);
    tcase_add_test(tests, the_dialect_pragma_counts_only_at_the_top);
    tcase_add_test(tests, a_test_stands_only_in_a_test_file);
    tcase_add_loop_test(tests, a_mistake_gets_one_message, 0, COUNT_OF(mistakes));
    tcase_add_loop_test(tests, only_what_may_have_lost_a_name_is_damaged, 0, COUNT_OF(damage));
    tcase_add_loop_test(tests, a_limit_is_reached_but_not_passed, 0, COUNT_OF(limits));
    tcase_add_test(tests, a_text_cut_anywhere_is_an_error);
    return run_tests("text", tests);
}
