// A sequential function chart, laid out afresh on a grid. A row holds steps or transitions, a
// column holds a sequence, and a link that leads back up is drawn as a jump.
#include "report/pages.h"

#include "syntax/chart.h"

#include <stdlib.h>

enum { MOST_NODES = 3000, STEP_HEIGHT = 30, ACTION_HEIGHT = 20, GAP = 14, TEXT_LENGTH = 44 };

typedef struct Cell Cell;

typedef struct {
    Cell *to;
    int column; // in which it runs down
} Drop;

// A step, a transition, or a jump.
struct Cell {
    const ChartNode *node; // NULL for a jump
    const char *text;
    Vec(Drop) drops;
    int row, column;
    enum { CELL_NEW, CELL_OPEN, CELL_RANKED, CELL_PLACED } progress;
};

typedef struct {
    Report *report;
    Arena *arena;
    const Chart *chart;
    Cell *cells; // by node
    Map steps;   // a name's key -> its Cell
    Vec(Cell *) finished;
    uint32_t *visits; // by node: 1 + the index of the node from which it was last reached
    int rows, columns;
    int *used;                    // by row: how many columns
    int *tops, *middles, *frames; // by row; by column, its line and the width of its steps
} Grid;

static bool is_step(const ChartNode *node)
{
    return node && (node->kind == NODE_STEP || node->kind == NODE_MACRO);
}

static bool is_transition(const Cell *cell)
{
    return cell->node && cell->node->kind == NODE_TRANSITION;
}

static Cell *new_jump(Grid *grid, const char *target)
{
    return MAKE(grid->arena, Cell, .text = target);
}

static void add_drop(Grid *grid, Cell *from, Cell *to)
{
    PUSH(grid->arena, from->drops, ((Drop){to, 0}));
}

static void follow_links(Grid *grid, Cell *from, const ChartNode *node)
{
    EACH(ChartNode *, each, node->next) {
        const ChartNode *next = *each;
        if (grid->visits[next->index] == from->node->index + 1)
            continue;
        grid->visits[next->index] = from->node->index + 1;
        if (next->kind == NODE_JUMP)
            EACH(const Label, target, next->targets)
                add_drop(grid, from, new_jump(grid, label_text(*target)));
        else if (grid->cells[next->index].node)
            add_drop(grid, from, &grid->cells[next->index]);
        else
            follow_links(grid, from, next);
    }
}

static Cell *step_named(const Grid *grid, Label label)
{
    return label.name ? map_get(&grid->steps, label.name->key) : NULL;
}

static void connect(Grid *grid, Cell *cell)
{
    follow_links(grid, cell, cell->node);
    EACH(const Label, source, cell->node->sources)
        if (step_named(grid, *source))
            add_drop(grid, step_named(grid, *source), cell);
    EACH(const Label, target, cell->node->targets) {
        Cell *step = step_named(grid, *target);
        add_drop(grid, cell, step ? step : new_jump(grid, label_text(*target)));
    }
}

static int from_the_left(const void *left, const void *right)
{
    const ChartNode *a = ((const Drop *)left)->to->node, *b = ((const Drop *)right)->to->node;
    if (!a || !b)
        return !a - !b;
    return a->x != b->x ? (a->x < b->x ? -1 : 1) : (a->index > b->index) - (a->index < b->index);
}

static void cut_loops(Grid *grid, Cell *cell)
{
    cell->progress = CELL_OPEN;
    if (cell->drops.count > 1)
        qsort(cell->drops.items, cell->drops.count, sizeof(Drop), from_the_left);
    EACH(Drop, drop, cell->drops) {
        if (drop->to->progress == CELL_OPEN)
            drop->to = new_jump(grid, drop->to->text);
        if (drop->to->progress == CELL_NEW)
            cut_loops(grid, drop->to);
    }
    cell->progress = CELL_RANKED;
    PUSH(grid->arena, grid->finished, cell);
}

static void find_rows(Grid *grid)
{
    for (uint32_t i = grid->finished.count; i-- > 0;) {
        const Cell *cell = grid->finished.items[i];
        grid->rows = larger(grid->rows, cell->row + 1);
        EACH(Drop, drop, cell->drops)
            drop->to->row = larger(drop->to->row, cell->row + 1);
    }
}

// The first column from `least` on that is free in these rows, which it then takes.
static int take_column(Grid *grid, int least, int first, int last)
{
    for (int row = first; row <= last; row++)
        least = larger(least, grid->used[row]);
    for (int row = first; row <= last; row++)
        grid->used[row] = least + 1;
    grid->columns = larger(grid->columns, least + 1);
    return least;
}

// A drop, and all that follows it in a line. Returns its column.
static int place_sequence(Grid *grid, Cell *cell, int least, int first)
{
    Vec(Cell *) sequence = {0};
    int last = first;
    for (; cell && cell->progress != CELL_PLACED;
         cell = cell->drops.count ? cell->drops.items[0].to : NULL) {
        last = cell->row;
        cell->progress = CELL_PLACED;
        PUSH(grid->arena, sequence, cell);
    }
    int column = take_column(grid, least, first, cell ? cell->row - 1 : last);
    for (uint32_t i = sequence.count; i-- > 0;) {
        Cell *member = sequence.items[i];
        member->column = column;
        EACH(Drop, drop, member->drops)
            drop->column = drop == member->drops.items
                               ? column
                               : place_sequence(grid, drop->to, column + 1, member->row + 1);
    }
    return column;
}

static const char *action_text(const Grid *grid, const Association *association)
{
    const StmtVec *statements = &association->body.statements;
    const Passage *passage =
        statements->count ? map_get(&grid->report->passages, statements->items[0]) : NULL;
    const char *text = association->action ? expr_text(grid->arena, association->action)
                       : passage           ? passage->text
                                           : "(below)";
    return text_clipped(grid->arena, text, TEXT_LENGTH);
}

static const char *qualifier_text(const Grid *grid, const Association *association)
{
    static const char *const words[] = {"N", "R",  "S",  "P",  "P1",    "P0",     "L",
                                        "D", "SD", "DS", "SL", "entry", "active", "exit"};
    const char *word = words[association->qualifier];
    return association->duration ? arena_printf(grid->arena, "%s %s", word,
                                                expr_text(grid->arena, association->duration))
                                 : word;
}

static int widest_action(const Grid *grid, const ChartNode *step,
                         const char *(*text)(const Grid *, const Association *))
{
    int width = 0;
    EACH(const Association, association, step->associations)
        width = larger(width, text_width(text(grid, association)) + 12);
    return width;
}

static int height_of(const Cell *cell)
{
    return is_step(cell->node)
               ? larger(STEP_HEIGHT, 5 + ACTION_HEIGHT * (int)cell->node->associations.count)
               : 12;
}

// Returns the width of the whole.
static int measure(Grid *grid)
{
    int *reaches = NEW_ARRAY(grid->arena, int, (size_t)grid->columns), width = 0;
    EACH(Cell *, each, grid->finished)
        if (is_step((*each)->node))
            grid->frames[(*each)->column] =
                larger(grid->frames[(*each)->column], larger(80, text_width((*each)->text) + 24));
    EACH(Cell *, each, grid->finished) {
        const Cell *cell = *each;
        int reach = 20 + text_width(cell->text);
        if (is_step(cell->node))
            reach = grid->frames[cell->column] / 2 + GAP +
                    widest_action(grid, cell->node, qualifier_text) +
                    widest_action(grid, cell->node, action_text);
        reaches[cell->column] = larger(reaches[cell->column], reach);
        grid->tops[cell->row + 1] = larger(grid->tops[cell->row + 1], height_of(cell) + 2 * GAP);
    }
    grid->tops[0] = GAP;
    for (int row = 1; row <= grid->rows; row++)
        grid->tops[row] += grid->tops[row - 1];
    for (int column = 0; column < grid->columns; column++) {
        grid->middles[column] = width + GAP + larger(GAP, grid->frames[column] / 2);
        width = grid->middles[column] + reaches[column] + GAP;
    }
    return width;
}

// Sequences that run at once part and meet at a double line.
static void draw_bar(Text *out, int from, int to, int y, bool is_double)
{
    int left = smaller(from, to), right = larger(from, to);
    if (from != to && is_double)
        text_printf(out, "<path d=\"M%d %dH%dM%d %dH%d\"/>", left - GAP, y - 2, right + GAP,
                    left - GAP, y + 2, right + GAP);
    else if (from != to)
        text_printf(out, "<path d=\"M%d %dH%d\"/>", left, y, right);
}

static void draw_drop(const Grid *grid, const Cell *from, Drop drop, Text *out)
{
    int start = grid->middles[from->column], x = grid->middles[drop.column];
    int end = grid->middles[drop.to->column];
    int fork = grid->tops[from->row + 1] - GAP - 3, join = grid->tops[drop.to->row] - GAP + 3;
    text_printf(out, "<path d=\"M%d %dV%dM%d %dV%dM%d %dV%d\"/>", start, grid->tops[from->row],
                fork, x, fork, join, end, join, grid->tops[drop.to->row]);
    draw_bar(out, start, x, fork, is_transition(from));
    draw_bar(out, x, end, join, is_transition(drop.to));
}

static void draw_actions(const Grid *grid, const ChartNode *step, int x, int y, Part *part,
                         Text *out)
{
    int first = widest_action(grid, step, qualifier_text);
    int second = widest_action(grid, step, action_text);
    if (step->associations.count)
        text_printf(out, "<path d=\"M%d %dh%d\"/>", x, y + ACTION_HEIGHT / 2, GAP);
    x += GAP;
    EACH(const Association, association, step->associations) {
        Rectangle area = {x, y, first + second, ACTION_HEIGHT};
        svg_rectangle(out, "box", area);
        svg_rectangle(out, "head", (Rectangle){x, y, first, ACTION_HEIGHT});
        svg_text(out, "name", x + 6, y + 14, qualifier_text(grid, association));
        svg_text(out, "tag", x + first + 6, y + 14, action_text(grid, association));
        Spot *spot = spot_add(grid->report, part, area);
        mark_add(grid->report, association->place, part, spot);
        mark_expression(grid->report, association->action, part, spot);
        y += ACTION_HEIGHT;
    }
}

static void draw_cell(const Grid *grid, const Cell *cell, Part *part, Text *out)
{
    const ChartNode *node = cell->node;
    int x = grid->middles[cell->column], y = grid->tops[cell->row];
    Rectangle area = {x - GAP, y, 2 * GAP + 8 + text_width(cell->text), 12};
    if (is_step(node)) {
        int width = grid->frames[cell->column];
        area = (Rectangle){x - width / 2, y, width, STEP_HEIGHT};
        svg_rectangle(out, "head", area);
        if (node->is_initial)
            svg_rectangle(out, "head", (Rectangle){area.x + 3, y + 3, width - 6, STEP_HEIGHT - 6});
        if (node->kind == NODE_MACRO)
            text_printf(out, "<path d=\"M%d %dh%dm0 22h-%d\"/>", area.x, y + 4, width, width);
        svg_text(out, "name middle", x, y + 19, cell->text);
        draw_actions(grid, node, area.x + width, y + 5, part, out);
    } else {
        text_printf(out,
                    node ? "<path class=\"contact\" d=\"M%d %dh24\"/>"
                         : "<path class=\"arrow\" d=\"M%d %dm6 -6h12l-6 10z\"/>",
                    x - 12, y + 6);
        svg_text(out, node ? "tag" : "name", x + 18, y + 10, cell->text);
    }
    if (!node)
        return;
    Spot *spot = spot_add(grid->report, part, area);
    mark_add(grid->report, node->label.place, part, spot);
    mark_expression(grid->report, node->condition, part, spot);
}

static void add_cells(Grid *grid)
{
    ChartNodeVec nodes = grid->chart->nodes;
    for (uint32_t i = 0; i < nodes.count; i++) {
        const ChartNode *node = nodes.items[i];
        if (node->kind == NODE_TRANSITION)
            grid->cells[i] = (Cell){node, .text = expr_text(grid->arena, node->condition)};
        else if (is_step(node))
            grid->cells[i] = (Cell){node, .text = label_text(node->label)};
        if (is_step(node) && node->label.name)
            map_put(grid->arena, &grid->steps, node->label.name->key, &grid->cells[i]);
    }
    for (uint32_t i = 0; i < nodes.count; i++)
        if (grid->cells[i].node)
            connect(grid, &grid->cells[i]);
}

static void lay_out(Grid *grid)
{
    Vec(Cell *) starts = {0};
    for (int any = 0; any < 2; any++) {
        for (Cell *cell = grid->cells; cell < grid->cells + grid->chart->nodes.count; cell++) {
            if (cell->node && cell->progress == CELL_NEW && (any || cell->node->is_initial)) {
                PUSH(grid->arena, starts, cell);
                cut_loops(grid, cell);
            }
        }
    }
    find_rows(grid);
    grid->used = NEW_ARRAY(grid->arena, int, (size_t)grid->rows + 1);
    EACH(Cell *, start, starts)
        place_sequence(grid, *start, grid->columns, (*start)->row);
    grid->tops = NEW_ARRAY(grid->arena, int, (size_t)grid->rows + 1);
    grid->middles = NEW_ARRAY(grid->arena, int, (size_t)grid->columns + 1);
    grid->frames = NEW_ARRAY(grid->arena, int, (size_t)grid->columns + 1);
}

// What a chart has no room for stands below it. In text it is on the page of the file.
static void draw_inner(Report *report, const char *title, const Body *body)
{
    const void *key = body->statements.count ? (void *)body->statements.items[0] : body->list;
    if (!body->diagram && !body->chart && !(key && map_get(&report->passages, key)))
        return;
    part_add_text(report, PART_HEADING, title);
    draw_body(report, body, NULL);
}

static void draw_bodies(const Grid *grid)
{
    EACH(ChartNode *, each, grid->chart->nodes) {
        const ChartNode *node = *each;
        const char *name = label_text(node->label);
        EACH(const Association, association, node->associations)
            draw_inner(grid->report,
                       arena_printf(grid->arena, "Step %s: %s %s", name,
                                    qualifier_text(grid, association),
                                    association->action ? action_text(grid, association) : ""),
                       &association->body);
        draw_inner(grid->report, arena_printf(grid->arena, "Macro step %s", name),
                   &(Body){.chart = node->inner});
    }
    EACH(ChartCondition *, each, grid->chart->conditions) {
        const ChartCondition *condition = *each;
        const char *title = arena_printf(grid->arena, "Condition %s", label_text(condition->label));
        draw_inner(grid->report, title, &condition->body);
        if (!condition->expression)
            continue;
        Passage passage = {.text = expr_text(grid->arena, condition->expression)};
        PUSH(grid->arena, passage.lines, condition->expression->place);
        part_add_text(grid->report, PART_HEADING, title);
        draw_code(grid->report, &passage, -1);
    }
}

void draw_chart(Report *report, const Chart *chart)
{
    Arena *arena = report->arena;
    uint32_t count = chart->nodes.count;
    if (count > MOST_NODES) {
        part_add_text(report, PART_NOTE, "This chart is too large to draw.");
        return;
    }
    Grid grid = {report, arena, chart, NEW_ARRAY(arena, Cell, count + 1),
                 .visits = NEW_ARRAY(arena, uint32_t, count + 1)};
    add_cells(&grid);
    lay_out(&grid);
    Part *part = part_add(report, PART_DRAWING, "");
    part->width = measure(&grid);
    part->height = grid.tops[grid.rows];
    Text svg = {0};
    EACH(Cell *, cell, grid.finished)
        EACH(const Drop, drop, (*cell)->drops)
            draw_drop(&grid, *cell, *drop, &svg);
    EACH(Cell *, cell, grid.finished)
        draw_cell(&grid, *cell, part, &svg);
    part->html = text_finish(&svg, arena);
    draw_bodies(&grid);
}
