// The declarations of an export, written out as Structured Text would have them.
#include "report/pages.h"

typedef struct {
    Arena *arena;
    Text text;
    Passage passage;
    bool shows_addresses; // those of Logix are plcc's own
} Listing;

static void end_line(Listing *listing, Place place)
{
    text_add_char(&listing->text, '\n');
    PUSH(listing->arena, listing->passage.lines, place);
}

static void add_ranges(Listing *listing, RangeVec ranges)
{
    EACH(const Range, range, ranges) {
        text_add(&listing->text, range == ranges.items ? "" : ", ");
        text_add(&listing->text, range->low ? expr_text(listing->arena, range->low) : "*");
        if (range->high)
            text_printf(&listing->text, "..%s", expr_text(listing->arena, range->high));
    }
}

static void add_type(Listing *listing, const TypeSpec *type)
{
    Text *out = &listing->text;
    switch (type ? type->kind : SPEC_ERROR) {
    case SPEC_ERROR:
        text_add_char(out, '?');
        break;
    case SPEC_NAMED:
    case SPEC_SIZED:
    case SPEC_SUBRANGE:
        text_add(out, type->name ? type->name->text : "?");
        if (type->kind == SPEC_NAMED)
            break;
        text_printf(out, "(%s", type->length ? expr_text(listing->arena, type->length) : "");
        add_ranges(listing, type->ranges);
        text_add_char(out, ')');
        break;
    case SPEC_ARRAY:
        text_add(out, "ARRAY[");
        add_ranges(listing, type->ranges);
        text_add(out, "] OF ");
        add_type(listing, type->base);
        break;
    case SPEC_STRUCT:
        text_add(out, type->is_union ? "UNION" : "STRUCT");
        break;
    case SPEC_ENUM:
        text_add_char(out, '(');
        EACH(const EnumeratorDecl, each, type->enumerators)
            text_printf(out, "%s%s", each == type->enumerators.items ? "" : ", ",
                        each->label.name ? each->label.name->text : "?");
        text_add_char(out, ')');
        break;
    case SPEC_POINTER:
    case SPEC_REFERENCE:
        text_add(out, type->kind == SPEC_POINTER ? "POINTER TO " : "REFERENCE TO ");
        add_type(listing, type->base);
        break;
    }
}

static void add_variable(Listing *listing, const VarDecl *variable, Label label)
{
    Text *out = &listing->text;
    text_printf(out, "  %s", label.name ? label.name->text : "");
    if (variable->address && listing->shows_addresses) {
        text_add(out, " AT ");
        address_print(out, variable->address);
    }
    if (variable->type) {
        text_add(out, " : ");
        add_type(listing, variable->type);
    } else if (variable->alias) {
        text_printf(out, " AT %s", expr_text(listing->arena, variable->alias));
    }
    if (variable->initial && variable->initial->kind == INITIAL_VALUE)
        text_printf(
            out, " := %s",
            text_clipped(listing->arena, expr_text(listing->arena, variable->initial->value), 200));
    text_add_char(out, ';');
    end_line(listing, label.place);
}

static void add_variables(Listing *listing, VarDeclVec variables)
{
    EACH(VarDecl *, variable, variables)
        if (!(*variable)->hidden)
            EACH(const Label, label, (*variable)->names)
                add_variable(listing, *variable, *label);
}

static bool shows_any(VarDeclVec variables)
{
    EACH(VarDecl *, variable, variables)
        if (!(*variable)->hidden)
            return true;
    return false;
}

static void draw_listing(Report *report, Listing *listing)
{
    listing->passage.text = text_finish(&listing->text, listing->arena);
    draw_code(report, &listing->passage, -1);
}

void draw_sections(Report *report, SectionVec sections)
{
    static const char *const words[] = {"VAR",        "VAR_INPUT", "VAR_OUTPUT",
                                        "VAR_IN_OUT", "VAR_TEMP",  "VAR_EXTERNAL",
                                        "VAR_GLOBAL", "VAR_STAT",  "VAR_INST"};
    Listing listing = {report->arena,
                       .shows_addresses = !report->compilation->dialect->has_routines};
    const Section *before = NULL;
    EACH(Section *, each, sections) {
        const Section *section = *each;
        if (!shows_any(section->declarations))
            continue;
        if (!before || before->kind != section->kind || before->constant != section->constant ||
            before->retention != section->retention) {
            text_printf(&listing.text, "%s%s%s", words[section->kind],
                        section->constant ? " CONSTANT" : "",
                        section->retention == RETENTION_RETAIN ? " RETAIN" : "");
            end_line(&listing, (Place){0});
        }
        add_variables(&listing, section->declarations);
        before = section;
    }
    draw_listing(report, &listing);
}

void draw_types(Report *report, const Unit *unit)
{
    Listing listing = {.arena = report->arena};
    EACH(TypeDecl *, each, unit->types) {
        const TypeDecl *type = *each;
        text_printf(&listing.text, "TYPE %s : ", type->label.name ? type->label.name->text : "?");
        add_type(&listing, type->type);
        end_line(&listing, type->label.place);
        if (type->type)
            add_variables(&listing, type->type->members);
    }
    draw_listing(report, &listing);
}
