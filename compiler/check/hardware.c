// What a configuration says of the CPU, its modules and its scan sets, by the dialect's rules.
#include "check/standalone.h"

#include <string.h>

const HardwareSetting *setting_named(const Hardware *hardware, const char *name)
{
    EACH(HardwareSetting, setting, hardware->settings)
        if (strcmp(setting->rule->name, name) == 0)
            return setting;
    return NULL;
}

bool has_cpu_setting(const Checker *ck, const char *name)
{
    return setting_named(&ck->program->cpu, name) != NULL;
}

static bool check_amount(Checker *ck, const SettingRule *rule, Expr *written, Constant *value)
{
    int64_t unit = rule->kind == SETTING_DURATION ? 1000000 : 1;
    if (rule->kind == SETTING_NUMBER) {
        if (!check_integer_constant(ck, written, rule->name, value))
            return false;
    } else {
        const Expr *given = check_as(
            ck, written, type_of(rule->kind == SETTING_BOOL ? TYPE_BOOL : TYPE_LTIME), rule->name);
        if (given->kind != EXPR_LITERAL) {
            if (!type_failed(given->type))
                diag_error(ck->diag, written->place, "constant", "%s must be a constant",
                           rule->name);
            return false;
        }
        *value = given->literal.value;
    }
    if (rule->kind == SETTING_BOOL ||
        (constant_compare(*value, constant_signed(rule->least * unit)) >= 0 &&
         constant_compare(*value, constant_signed(rule->most * unit)) <= 0))
        return true;
    diag_error(ck->diag, written->place, "range", "%s is from %lld to %lld%s", rule->name,
               (long long)rule->least, (long long)rule->most, unit > 1 ? " ms" : "");
    return false;
}

static bool check_word(Checker *ck, const SettingRule *rule, const Expr *written, Constant *value)
{
    Text words = {0};
    for (unsigned i = 0; rule->words[i]; i++) {
        text_printf(&words, "%s%s", i ? ", " : "", rule->words[i]);
        if (written->kind == EXPR_NAME && name_is(written->name.name, rule->words[i]))
            value->bits = (uint64_t)1 << i;
    }
    if (!value->bits)
        diag_error(ck->diag, written->place, "argument", "%s takes any of %s", rule->name,
                   words.bytes);
    text_free(&words);
    return value->bits != 0;
}

const Location *check_io_address(Checker *ck, Expr *written, const char *what)
{
    const Expr *point = check_value(ck, written, NULL);
    if (point->kind == EXPR_NAME && (path_area(point) == 'I' || path_area(point) == 'Q'))
        return point->name.variable->location;
    if (!type_failed(point->type))
        diag_error(ck->diag, written->place, "argument", "%s takes an input or output address",
                   what);
    return NULL;
}

static const SettingRule *find_rule(Checker *ck, const SettingRule *rules, const Argument *argument,
                                    const char *owner)
{
    Suggestion suggestion = {.wanted = argument->name};
    for (const SettingRule *rule = rules; rule->name && argument->name; rule++) {
        if (name_is(argument->name, rule->name) && argument->value && !argument->is_output)
            return rule;
        suggestion_offer(&suggestion, rule->name);
    }
    diag_error(ck->diag, argument->place, "argument", "%s has no setting '%s'%s", owner,
               argument->name ? argument->name->text : "", suggestion_text(ck->arena, &suggestion));
    return NULL;
}

static Constant check_module_name(Checker *ck, const SettingRule *rule, const Expr *written)
{
    const Hardware *module = module_named(ck, written);
    if (!module)
        diag_error(ck->diag, written->place, "argument", "%s takes the name of a MODULE",
                   rule->name);
    return constant_signed(module ? module - ck->program->modules.items + 1 : 0);
}

static void add_setting(Checker *ck, Hardware *hardware, const SettingRule *rule,
                        const Argument *argument)
{
    HardwareSetting setting = {.rule = rule};
    if (rule->kind == SETTING_POINT)
        setting.point = check_io_address(ck, argument->value, rule->name);
    else if (rule->kind == SETTING_MODULE)
        setting.value = check_module_name(ck, rule, argument->value);
    else if (rule->kind == SETTING_WORDS ? !check_word(ck, rule, argument->value, &setting.value)
                                         : !check_amount(ck, rule, argument->value, &setting.value))
        setting.value = constant_signed(rule->least);
    EACH(HardwareSetting, earlier, hardware->settings) {
        if (earlier->rule != rule)
            continue;
        if (rule->kind != SETTING_WORDS)
            diag_error(ck->diag, argument->place, "duplicate", "%s is given twice", rule->name);
        earlier->value.bits |= setting.value.bits;
        return;
    }
    PUSH(ck->arena, hardware->settings, setting);
}

static void check_relations(Checker *ck, const Hardware *hardware, const HardwareSetting *setting)
{
    const SettingRule *rule = setting->rule;
    const HardwareSetting *above = rule->below ? setting_named(hardware, rule->below) : NULL;
    const HardwareSetting *apart = rule->disjoint ? setting_named(hardware, rule->disjoint) : NULL;
    if (rule->needs && !setting_named(hardware, rule->needs))
        diag_error(ck->diag, hardware->place, "argument", "%s needs the setting %s beside it",
                   rule->name, rule->needs);
    if (rule->excludes && setting_named(hardware, rule->excludes))
        diag_error(ck->diag, hardware->place, "argument", "%s and %s exclude each other",
                   rule->name, rule->excludes);
    if (above && setting->value.bits && constant_compare(setting->value, above->value) >= 0)
        diag_error(ck->diag, hardware->place, "range", "%s must be less than %s", rule->name,
                   rule->below);
    if (apart && apart->value.bits & setting->value.bits)
        diag_error(ck->diag, hardware->place, "argument", "no group can be both %s and %s",
                   rule->name, rule->disjoint);
}

static void add_settings(Checker *ck, Hardware *hardware, const SettingRule *rules,
                         const HardwareDecl *declared)
{
    uint32_t errors = ck->diag->errors;
    hardware->place = declared->kind.place;
    EACH(Argument, argument, declared->settings) {
        const SettingRule *rule = find_rule(ck, rules, argument, declared->kind.name->text);
        if (rule)
            add_setting(ck, hardware, rule, argument);
    }
    uint32_t given = hardware->settings.count;
    for (const SettingRule *rule = rules; rule->name; rule++)
        if (rule->otherwise && !setting_named(hardware, rule->name))
            PUSH(ck->arena, hardware->settings,
                 ((HardwareSetting){rule, .value = constant_signed(rule->otherwise)}));
    // The CPU may be described in several parts, so its settings are compared at the end.
    for (uint32_t i = 0; i < given && errors == ck->diag->errors && hardware != &ck->program->cpu;
         i++)
        check_relations(ck, hardware, &hardware->settings.items[i]);
}

static void size_area(Checker *ck, const HardwareSetting *setting)
{
    MemoryArea *area =
        memory_area(ck, area_named(ck->target, setting->rule->area, strlen(setting->rule->area)));
    area->count = (uint32_t)setting->value.bits;
    area->is_sized = true;
    EACH(Location *, location, ck->program->locations)
        if ((*location)->memory == area)
            use_area(ck, *location, type_bits((*location)->type), (*location)->address->place);
}

const Hardware *module_named(Checker *ck, const Expr *expr)
{
    if (expr->kind != EXPR_NAME || expr->type || find_local(ck, expr->name.name))
        return NULL;
    EACH(Hardware, module, ck->program->modules)
        if (name_equal(module->name, expr->name.name))
            return module;
    return NULL;
}

static void declare_module(Checker *ck, const HardwareDecl *declared)
{
    if (!declared->name || declared->name->kind != EXPR_NAME) {
        diag_error(ck->diag, declared->kind.place, "declaration", "a MODULE needs a name");
        return;
    }
    Hardware module = {.name = declared->name->name.name, .place = declared->kind.place};
    const Hardware *earlier = module_named(ck, declared->name);
    const Variable *global = find_global(ck, NULL, module.name, (Place){0});
    if (earlier || global)
        report_duplicate(ck, (Label){module.name, declared->name->place},
                         earlier ? earlier->place : global->place);
    PUSH(ck->arena, ck->program->modules, module);
}

static void check_scan_set(Checker *ck, const HardwareDecl *declared)
{
    static const SettingRule numbering = {"the number of a SCAN_SET", SETTING_NUMBER, .least = 2,
                                          .most = 32};
    Constant number = constant_signed(0);
    if (declared->name)
        check_amount(ck, &numbering, declared->name, &number);
    else
        diag_error(ck->diag, declared->kind.place, "declaration", "a SCAN_SET needs a number");
    Hardware set = {.number = (uint32_t)number.bits};
    EACH(Hardware, earlier, ck->program->scan_sets)
        if (earlier->number == set.number)
            diag_error(ck->diag, declared->kind.place, "duplicate",
                       "SCAN_SET %u is already declared", set.number);
    add_settings(ck, &set, ck->target->hardware->scan_set, declared);
    PUSH(ck->arena, ck->program->scan_sets, set);
}

// Where the module's points are, counted in bytes of their area; NULL if that is not known.
static const Location *module_span(const Hardware *module, uint64_t *end)
{
    const HardwareSetting *at = setting_named(module, "AT"),
                          *points = setting_named(module, "POINTS");
    if (!at || !at->point || !points)
        return NULL;
    *end = at->point->start + points->value.bits * (at->point->memory->rules->is_discrete ? 1 : 2);
    return at->point;
}

static void check_network(Checker *ck, const Hardware *module)
{
    const HardwareSetting *device_of = setting_named(module, "DEVICE_OF");
    const Hardware *controller = device_of && device_of->value.bits
                                     ? &ck->program->modules.items[device_of->value.bits - 1]
                                     : NULL;
    const HardwareSetting *profinet = controller ? setting_named(controller, "PROFINET") : NULL;
    const HardwareSetting *slot = setting_named(module, "SLOT");
    if (controller && !(profinet && profinet->value.bits))
        diag_error(ck->diag, module->place, "argument", "'%s' is no PROFINET controller",
                   controller->name->text);
    if (!setting_named(module, "HOST") && !(slot && slot->value.bits) &&
        (setting_named(module, "MEMORY") || setting_named(module, "TASKS")))
        diag_error(ck->diag, module->place, "argument",
                   "'%s' needs a SLOT, from 1, for instructions to find it in", module->name->text);
}

static void place_module(Checker *ck, const Hardware *module)
{
    uint64_t end, other_end;
    const Location *at = module_span(module, &end);
    const HardwareSetting *set = setting_named(module, "SCAN_SET");
    bool has_set = !set || set->value.bits == 1;
    EACH(Hardware, declared, ck->program->scan_sets)
        has_set = has_set || declared->number == set->value.bits;
    if (!has_set)
        diag_error(ck->diag, module->place, "undeclared", "there is no SCAN_SET %u",
                   (unsigned)set->value.bits);
    if (!at)
        return;
    use_area(ck, at, (end - at->start) * (at->memory->rules->is_discrete ? 1 : 8), module->place);
    for (const Hardware *other = ck->program->modules.items; other != module; other++) {
        const Location *other_at = module_span(other, &other_end);
        if (other_at && other_at->memory == at->memory && other_at->start < end &&
            at->start < other_end)
            diag_error(ck->diag, module->place, "address",
                       "the points of '%s' overlap those of '%s'", module->name->text,
                       other->name->text);
    }
}

void check_hardware(Checker *ck, const ConfigurationDecl *configuration)
{
    Program *program = ck->program;
    uint32_t modules = 0;
    program->cpu.name = configuration->label.name;
    EACH(HardwareDecl, declared, configuration->hardware)
        if (name_is(declared->kind.name, "MODULE"))
            declare_module(ck, declared);
    uint32_t errors = ck->diag->errors;
    EACH(HardwareDecl, declared, configuration->hardware) {
        if (name_is(declared->kind.name, "CPU"))
            add_settings(ck, &program->cpu, ck->target->hardware->cpu, declared);
        else if (!name_is(declared->kind.name, "MODULE"))
            check_scan_set(ck, declared);
        else if (declared->name && declared->name->kind == EXPR_NAME)
            add_settings(ck, &program->modules.items[modules++], ck->target->hardware->module,
                         declared);
    }
    bool is_sound = errors == ck->diag->errors;
    EACH(HardwareSetting, setting, program->cpu.settings) {
        if (is_sound)
            check_relations(ck, &program->cpu, setting);
        if (setting->rule->area)
            size_area(ck, setting);
    }
    EACH(Hardware, module, program->modules) {
        place_module(ck, module);
        if (is_sound)
            check_network(ck, module);
    }
}
