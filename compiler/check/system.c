// What CODESYS does with the help of read/system.c: inputs of ANY and its kin, __NEW and __DELETE;
// and the names of an enumeration's values, as text.
#include "check/checker.h"

static Declared *system_name(Checker *ck, const char *name)
{
    return find_by_full_name(ck, name_of(ck->names, name));
}

static Expr *call_of(Checker *ck, Block *function, Place place, Expr *const *values, uint32_t count)
{
    ArgumentVec arguments = {0};
    for (uint32_t i = 0; i < count; i++)
        PUSH(ck->arena, arguments, ((Argument){place, .value = values[i]}));
    if (!resolve_block(ck, function, place))
        return failed_expr(ck, place);
    if (ck->context.block)
        PUSH(ck->arena, ck->context.block->callees, function);
    Expr *callee = MAKE(ck->arena, Expr, EXPR_NAME, .place = place, .name.name = function->name);
    return check_call(ck,
                      MAKE(ck->arena, Expr, EXPR_CALL, .place = place,
                           .call = {callee, arguments, MAKE(ck->arena, Call, .block = function)}));
}

// A test of a Logix project has no such functions.
static Expr *system_call(Checker *ck, const char *name, Place place, Expr *const *values,
                         uint32_t count)
{
    const Declared *declared = system_name(ck, name);
    if (declared && declared->block)
        return call_of(ck, declared->block, place, values, count);
    diag_error(ck->diag, place, "unsupported", "this needs %s, which dialect %s lacks", name,
               ck->target->name);
    return failed_expr(ck, place);
}

static Expr *number(Checker *ck, Place place, int64_t value)
{
    return literal_expr(ck, place, type_of(TYPE_UNTYPED_INT), constant_signed(value));
}

const Type *generic_type(Checker *ck, Label label)
{
    static const struct {
        const char *name;
        TypeSet kinds;
    } generics[] = {{"ANY", ANY_TYPE},
                    {"ANY_ELEMENTARY", ANY_ELEMENTARY},
                    {"ANY_MAGNITUDE", ANY_NUM | ANY_DURATION},
                    {"ANY_NUM", ANY_NUM},
                    {"ANY_REAL", ANY_REAL},
                    {"ANY_INT", ANY_WHOLE},
                    {"ANY_SIGNED", ANY_SIGNED},
                    {"ANY_UNSIGNED", ANY_UNSIGNED},
                    {"ANY_BIT", ANY_WORD | ONLY(TYPE_BOOL)},
                    {"ANY_DURATION", ANY_DURATION},
                    {"ANY_DATE", ANY_DATE},
                    {"ANY_CHAR", ANY_CHAR},
                    {"ANY_CHARS", ANY_CHAR | ANY_STRING},
                    {"ANY_STRING", ANY_STRING}};
    for (size_t i = 0; i < COUNT_OF(generics); i++) {
        Declared *description =
            name_is(label.name, generics[i].name) ? system_name(ck, "__SYSTEM.AnyType") : NULL;
        if (!description)
            continue;
        Type *type =
            arena_copy(ck->arena, resolve_declared(ck, description, label.place), sizeof *type);
        type->name = label.name->key;
        type->describes = generics[i].kinds;
        return type;
    }
    return NULL;
}

static const char *class_of(const Type *type)
{
    return type->pointing == POINTS             ? "POINTER"
           : type->pointing == POINTS_TO_OBJECT ? "INTERFACE"
           : type->pointing                     ? "USERDEF"
           : type->is_subrange                  ? "SUBRANGE"
           : type->kind == TYPE_DT              ? "DATEANDTIME"
           : type->kind == TYPE_TOD             ? "TIMEOFDAY"
           : type->kind == TYPE_LDT             ? "LDATEANDTIME"
           : type->kind == TYPE_LTOD            ? "LTIMEOFDAY"
           : type->kind == TYPE_CHAR            ? "BYTE"
           : type->kind == TYPE_WCHAR           ? "WORD"
           : type->kind == TYPE_ENUM            ? "ENUM"
           : type->kind == TYPE_ARRAY           ? "ARRAY"
           : type_is(type, ANY_SIMPLE)          ? elementary[type->kind].name
                                                : "USERDEF";
}

Expr *describe_variable(Checker *ck, Expr *value, const Type *generic)
{
    Place place = value->place;
    value = settle(ck, value, NULL);
    if (!type_is(value->type, generic->describes) || value->type->is_open)
        return NULL;
    Declared *classes = system_name(ck, "__SYSTEM.TYPE_CLASS");
    const Name *name =
        name_of(ck->names, arena_printf(ck->arena, "TYPE_%s", class_of(value->type)));
    const Enumerator *class =
        classes && !classes->block
            ? map_get(&resolve_declared(ck, classes, place)->enumerators_by_name, name)
            : NULL;
    if (!class)
        return NULL;
    Expr *values[] = {number(ck, place, (int64_t) class->value.bits),
                      make_address(ck, value, POINTS), make_size(ck, value->type, place)};
    return system_call(ck, "__SYSTEM.Describe", place, values, COUNT_OF(values));
}

Expr *make_new(Checker *ck, const Type *type, ArgumentVec arguments, Expr *count, Place place)
{
    bool needs_start = type->has_initial || type->has_instance;
    if (count && needs_start) {
        diag_error(ck->diag, place, "unsupported",
                   "__NEW makes several only of a type that starts as zeros, and %s does not",
                   type_text(ck->arena, type));
        return failed_expr(ck, place);
    }
    Expr *values[] = {make_size(ck, type, place), count ? count : number(ck, place, 1)};
    Expr *room = system_call(ck, "__HEAP.Allocate", place, values, COUNT_OF(values));
    const Value *start = start_of_new(ck, type, arguments, place);
    if (type_failed(room->type))
        return room;
    return MAKE(
        ck->arena, Expr, EXPR_CONVERSION, .place = place, .type = pointer_to(ck, POINTS, type),
        .conversion = {room, room->type, needs_start && start ? CONVERT_NEW : CONVERT_PLAINLY,
                       .starts = start});
}

static bool may_have_exit(Checker *ck, const Block *block)
{
    const Name *name = name_of(ck->names, "FB_EXIT");
    EACH(Block *, heir, ck->program->classes)
        if (block_is_a(*heir, block) && find_method(*heir, name, ACCESSOR_NONE))
            return true;
    return find_method(block, name, ACCESSOR_NONE) != NULL;
}

Expr *make_delete(Checker *ck, Expr *pointer)
{
    const Block *block = pointer_target(ck, pointer->type)->block;
    if (block && may_have_exit(ck, block)) {
        diag_error(ck->diag, pointer->place, "unsupported",
                   "__DELETE of a block that may have an FB_exit is not supported");
        return failed_expr(ck, pointer->place);
    }
    if (expr_calls_block(pointer)) {
        diag_error(ck->diag, pointer->place, "unsupported",
                   "__DELETE of a pointer that is chosen by a call is not supported");
        return failed_expr(ck, pointer->place);
    }
    Expr *null = system_call(ck, "__HEAP.Release", pointer->place, &pointer, 1);
    return make_assignment(ck, pointer, null);
}

// `Text := 'Name'`
static StmtVec giving(Checker *ck, Label result, Expr *value)
{
    StmtVec body = {0};
    Expr *target =
        MAKE(ck->arena, Expr, EXPR_NAME, .place = result.place, .name.name = result.name);
    PUSH(ck->arena, body,
         MAKE(ck->arena, Stmt, STMT_ASSIGN, .place = result.place, .assign = {target, value}));
    return body;
}

static Expr *text_of(Checker *ck, Label label)
{
    uint16_t *units = NEW_ARRAY(ck->arena, uint16_t, label.name->length);
    for (uint32_t i = 0; i < label.name->length; i++)
        units[i] = (uint8_t)label.name->text[i];
    return MAKE(ck->arena, Expr, EXPR_LITERAL, .place = label.place,
                .literal = {{.units = units, .length = label.name->length},
                            label.name->text,
                            .kind = TYPE_STRING});
}

// A value that has no name gives its number.
static Stmt *choice_of_names(Checker *ck, const TypeDecl *type, Label result, const Expr *input)
{
    Arena *arena = ck->arena;
    Stmt *choice = MAKE(arena, Stmt, STMT_IF, .place = result.place);
    EACH(EnumeratorDecl, each, type->type->enumerators) {
        Expr *value = MAKE(arena, Expr, EXPR_ENUMERATOR, .place = result.place,
                           .enumerator = {type->label.name, each->label.name});
        IfArm arm = {MAKE(arena, Expr, EXPR_OPERATION, .place = result.place, .op = OP_EQ,
                          .operation = {expr_clone(arena, input), value}),
                     giving(ck, result, text_of(ck, each->label))};
        PUSH(arena, choice->choice.arms, arm);
    }
    Expr *digits = MAKE(arena, Expr, EXPR_CALL, .place = result.place,
                        .call.callee = MAKE(arena, Expr, EXPR_NAME, .place = result.place,
                                            .name.name = name_of(ck->names, "LINT_TO_STRING")));
    PUSH(arena, digits->call.arguments,
         ((Argument){result.place, .value = expr_clone(arena, input)}));
    choice->choice.otherwise = giving(ck, result, digits);
    return choice;
}

static const Name *namer_of(Checker *ck, const Name *type)
{
    return joined_name(ck, type, "to_string");
}

BlockDecl *naming_function(Checker *ck, const TypeDecl *type)
{
    Arena *arena = ck->arena;
    Place place = type->label.place;
    Label input = {name_of(ck->names, "value__"), place};
    BlockDecl *function =
        MAKE(arena, BlockDecl, BLOCK_FUNCTION, .label = {namer_of(ck, type->label.name), place},
             .result = MAKE(arena, TypeSpec, SPEC_NAMED, .place = place,
                            .name = name_of(ck->names, "STRING")),
             .scoping = type->scoping);
    VarDecl *parameter =
        MAKE(arena, VarDecl, place,
             .type = MAKE(arena, TypeSpec, SPEC_NAMED, .place = place, .name = type->label.name));
    PUSH(arena, parameter->names, input);
    PUSH(arena, function->sections, MAKE(arena, Section, SECTION_INPUT, .place = place));
    PUSH(arena, function->sections.items[0]->declarations, parameter);
    PUSH(arena, function->body.statements,
         choice_of_names(ck, type, function->label,
                         &(Expr){EXPR_NAME, .place = place, .name.name = input.name}));
    return function;
}

Expr *name_of_value(Checker *ck, Expr *value)
{
    const Name *type = value->type->kind == TYPE_ENUM ? value->type->origin->name : NULL;
    const Declared *namer = type ? find_by_full_name(ck, namer_of(ck, type)) : NULL;
    return namer && namer->block ? call_of(ck, namer->block, value->place, &value, 1) : value;
}
