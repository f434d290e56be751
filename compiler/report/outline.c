// Which pages there are: one for each text file, and one for each body that is drawn or exported.
#include "report/pages.h"

#include <string.h>

Report *report_start(Compilation *compilation)
{
    Report *report = MAKE(compilation->arena, Report, compilation, .arena = compilation->arena);
    compilation->passages = &report->passages;
    return report;
}

static const char *language_of(const Body *body)
{
    if (body->diagram)
        return body->diagram->kind == DIAGRAM_FBD ? "FBD" : "LD";
    return body->chart ? "SFC" : body->list ? "IL" : body->statements.count ? "ST" : "";
}

static void draw_passage(Report *report, const void *key)
{
    const Passage *passage = key ? map_get(&report->passages, key) : NULL;
    if (passage)
        draw_code(report, passage, !report->compilation->dialect->has_routines);
}

void draw_body(Report *report, const Body *body, const LogixRoutine *routine)
{
    if (body->diagram)
        draw_diagram(report, body->diagram, routine);
    if (body->chart)
        draw_chart(report, body->chart);
    draw_passage(report, body->list);
    EACH(Stmt *, stmt, body->statements)
        draw_passage(report, *stmt);
}

static void open_page(Report *report, Entry entry, const char *title)
{
    entry.page = page_add(report, title, entry.language);
    mark_add(report, entry.place, entry.page->parts.items[0], NULL);
    PUSH(report->arena, report->entries, entry);
}

// Text that is not drawn is on the page of its file. False if the body gets no page.
static bool outline_body(Report *report, const Unit *unit, Entry entry, const char *title,
                         const Body *body)
{
    entry.language = language_of(body);
    if (!unit->is_xml && !body->diagram && !body->chart) {
        PUSH(report->arena, report->entries, entry);
        return false;
    }
    open_page(report, entry, title);
    draw_body(report, body, NULL);
    return true;
}

// In the list of contents an action or a method stands under its block, as ".Name".
static void outline_block(Report *report, const Unit *unit, const BlockDecl *block,
                          const char *group, const char *owner, const char *name)
{
    const char *title = arena_printf(report->arena, "%s%s", owner, name);
    report->own_tags = (Map){0};
    index_tags(report, &report->own_tags, block->sections);
    Entry entry = {group, name, .place = block->label.place};
    if (outline_body(report, unit, entry, title, &block->body) && unit->is_xml &&
        block->sections.count) {
        part_add_text(report, PART_HEADING, "Variables");
        draw_sections(report, block->sections);
    }
    EACH(const ActionDecl, action, block->actions) {
        entry.name = arena_printf(report->arena, ".%s", label_text(action->label));
        entry.place = action->label.place;
        outline_body(report, unit, entry, arena_printf(report->arena, "%s%s", title, entry.name),
                     &action->body);
    }
    EACH(BlockDecl *, method, block->methods) {
        Accessor accessor = (*method)->accessor;
        outline_block(report, unit, *method, group, title,
                      arena_printf(report->arena, ".%s%s", label_text((*method)->label),
                                   !accessor                  ? ""
                                   : accessor == ACCESSOR_GET ? ".Get"
                                                              : ".Set"));
    }
}

static void outline_routines(Report *report, const BlockDecl *block)
{
    const char *name = label_text(block->label);
    const char *group = arena_printf(report->arena, "%s %s",
                                     block->kind == BLOCK_PROGRAM ? "Program" : "Add-On", name);
    open_page(report, (Entry){group, "Tags", "", .place = block->label.place},
              arena_printf(report->arena, "%s tags", name));
    draw_sections(report, block->sections);
    report->own_tags = (Map){0};
    index_tags(report, &report->own_tags, block->sections);
    for (uint32_t i = 0; i < block->actions.count && i < block->logix->routines.count; i++) {
        const ActionDecl *action = &block->actions.items[i];
        const LogixRoutine *routine = &block->logix->routines.items[i];
        Entry entry = {group, label_text(action->label), language_of(&action->body),
                       .place = action->label.place};
        open_page(report, entry, routine->title);
        if (routine->content != ROUTINE_PRESENT)
            part_add_text(report, PART_NOTE,
                          routine->content == ROUTINE_PROTECTED
                              ? "This routine is source-protected."
                              : "The export names this routine, but does not hold it.");
        draw_body(report, &action->body, routine);
    }
}

static void outline_blocks(Report *report, UnitVec units, BlockKind kind, const char *group)
{
    EACH(Unit *, unit, units) {
        EACH(BlockDecl *, block, (*unit)->blocks) {
            if ((*block)->kind != kind || (*unit)->is_test)
                continue;
            if ((*block)->logix && (*unit)->is_xml)
                outline_routines(report, *block);
            else
                outline_block(report, *unit, *block, group, "", label_text((*block)->label));
        }
    }
}

static void outline_data(Report *report, const Unit *unit)
{
    SectionVec globals = {0};
    EACH(Section *, section, unit->globals)
        PUSH(report->arena, globals, *section);
    EACH(ConfigurationDecl *, configuration, unit->configurations) {
        EACH(Section *, section, (*configuration)->globals)
            PUSH(report->arena, globals, *section);
        EACH(const ResourceDecl, resource, (*configuration)->resources)
            EACH(Section *, section, resource->globals)
                PUSH(report->arena, globals, *section);
    }
    const char *name = unit->logix ? "Controller tags" : "Globals";
    if (globals.count) {
        open_page(report, (Entry){"Data", name, .language = ""}, name);
        draw_sections(report, globals);
    }
    if (unit->types.count) {
        open_page(report, (Entry){"Data", "Types", .language = ""}, "Types");
        draw_types(report, unit);
    }
}

static void outline_file(Report *report, const Source *source)
{
    Passage passage = {.text = source->text};
    for (const char *at = source->text; at; at = strchr(at, '\n'), at = at ? at + 1 : NULL)
        PUSH(report->arena, passage.lines, ((Place){source, passage.lines.count + 1, 0}));
    const char *slash = strrchr(source->path, '/'), *name = slash ? slash + 1 : source->path;
    open_page(report, (Entry){"Files", name, .language = ""}, name);
    LAST(report->pages)->remark = slash ? source->path : "";
    draw_code(report, &passage, 1);
}

void report_draw(Report *report, UnitVec units)
{
    EACH(Unit *, unit, units)
        EACH(BlockDecl *, block, (*unit)->blocks)
            if ((*block)->logix && (*block)->kind != BLOCK_PROGRAM && (*block)->label.name)
                map_put(report->arena, &report->add_ons, (*block)->label.name->key, *block);
    EACH(Unit *, unit, units)
        if ((*unit)->logix)
            index_tags(report, &report->global_tags, (*unit)->globals);
    outline_blocks(report, units, BLOCK_PROGRAM, "Programs");
    outline_blocks(report, units, BLOCK_FUNCTION_BLOCK, "Function blocks");
    outline_blocks(report, units, BLOCK_FUNCTION, "Functions");
    EACH(Unit *, unit, units)
        if ((*unit)->is_xml)
            outline_data(report, *unit);
    EACH(Unit *, unit, units)
        if (!(*unit)->is_xml && (*unit)->source)
            outline_file(report, (*unit)->source);
    marks_sort(report);
}
