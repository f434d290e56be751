// What the files of the report share. A page is a list of parts, and a mark says which part shows
// a place of the sources. A `const char *html` is markup; any other string is still plain text.
#ifndef PLCC_REPORT_PAGES_H
#define PLCC_REPORT_PAGES_H

#include "read/passage.h"
#include "report/report.h"
#include "syntax/logix.h"

typedef struct Page Page;

typedef struct {
    int x, y, width, height;
} Rectangle;

// Where an element, a step or a transition is in its drawing.
typedef struct {
    Rectangle area;
    const Element *element; // if its turn in the solve order is to be shown
    const Diagnostic *finding;
    const char *gap; // what the tests never saw of it, or NULL
} Spot;

typedef enum { PART_TITLE, PART_HEADING, PART_NOTE, PART_LINE, PART_DRAWING } PartKind;

typedef struct {
    PartKind kind;
    uint32_t id;
    Page *page;
    const char *noun, *number; // "rung" and "12"; each may be empty
    const char *comment;       // or NULL
    const char *html;
    int width, height; // of a drawing
    const Diagram *diagram;
    const Element *element; // any one of it, or NULL
    Vec(Spot *) spots;
    Vec(const Diagnostic *) findings;

    uint32_t counted, missed; // rungs or statements, and those of them that no test ran
    uint64_t runs;            // of the one that ran most
    Vec(const char *) gaps;
    bool has_gap; // of its own, or at a spot
} Part;

struct Page {
    const char *title, *remark; // its language, or the path of its file
    Vec(Part *) parts;          // the first is its title
    uint32_t errors, warnings;
    uint32_t counted, ran, branches, taken;
};

typedef struct {
    Place place;
    Part *part;
    Spot *spot; // or NULL
} Mark;

// A line of the list of contents. One with no page leads to a place in a text file.
typedef struct {
    const char *group, *name, *language;
    const Page *page;
    Place place;
} Entry;

struct Report {
    Compilation *compilation;
    Arena *arena;
    Map passages;
    Map add_ons;               // a name's key -> its BlockDecl
    Map turns;                 // a Diagram -> the turn of each element
    Map global_tags, own_tags; // a name's key -> its VarDecl; the second, of the block in hand
    Vec(Page *) pages;
    Vec(Entry) entries;
    Vec(Mark) marks;             // in order, once all is drawn
    Vec(const Source *) sources; // that have marks
    uint32_t parts;
    const TestResults *results;               // NULL unless tests ran
    const char *references_html, *calls_html; // NULL if the program has errors
};

// pages.c
// Each part is added to the latest page.
Page *page_add(Report *report, const char *title, const char *remark);
Part *part_add(Report *report, PartKind kind, const char *html);
void part_add_text(Report *report, PartKind kind, const char *text);
Spot *spot_add(Report *report, Part *part, Rectangle area);
void mark_add(Report *report, Place place, Part *part, Spot *spot);
void mark_expression(Report *report, const Expr *expr, Part *part, Spot *spot);
void marks_sort(Report *report);
// The nearest on the line of `place`, or NULL.
const Mark *mark_find(const Report *report, Place place);
// "Filler/Main, rung 12", as a link; or the file and line, if no page shows them.
void add_place_link(const Report *report, Text *out, Place place);

// markup.c
enum { LINE_HEIGHT = 14 }; // of text in a drawing
void add_escaped(Text *out, const char *text);
void add_escaped_bytes(Text *out, const char *text, size_t length);
int text_width(const char *text);
// Its first line, cut to `most` characters.
const char *text_clipped(Arena *arena, const char *text, int most);
const char *label_text(Label label);
const char *expr_text(Arena *arena, const Expr *expr);
void svg_text(Text *out, const char *style, int x, int y, const char *text);
void svg_rectangle(Text *out, const char *style, Rectangle area);

static inline int larger(int a, int b)
{
    return a > b ? a : b;
}

static inline int smaller(int a, int b)
{
    return a < b ? a : b;
}

// code.c
// Highlighted lines, numbered from `first`; or with no numbers, if that is negative.
void draw_code(Report *report, const Passage *passage, int first);

// declarations.c
void draw_sections(Report *report, SectionVec sections);
void draw_types(Report *report, const Unit *unit);

// presets.c
void index_tags(Report *report, Map *tags, SectionVec sections);
// A whole number as it was exported, or NULL.
const char *stored_member(const Report *report, const Expr *structure, const Name *member);

// outline.c
void draw_body(Report *report, const Body *body, const LogixRoutine *routine);

// networks.c
void draw_diagram(Report *report, const Diagram *diagram, const LogixRoutine *routine);

// coverage.c
const Mark *mark_at(const Report *report, const char *path, uint32_t line, uint32_t column);
void place_coverage(Report *report);
const char *coverage_style(const Part *part); // a space and a class, or ""
void add_coverage(const Report *report, Text *out);

// timing.c
void add_tests(const Report *report, Text *out);

// chart.c
void draw_chart(Report *report, const Chart *chart);

#endif
