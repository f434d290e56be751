// Reads a table of inputs as people and spreadsheets write it. The header is the first row with a
// cell `scan`, and tells the separator. What could mean two things is an error.
#include "host/inputs.h"

#include "host/csv.h"
#include "host/unicode.h"
#include "host/value.h"
#include "host/variable.h"
#include "library/literal.h"

#include <plcc/pac_data.h>

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { MOST_ERRORS = 20 };

typedef enum { COLUMN_UNNAMED, COLUMN_SCAN, COLUMN_VARIABLE, COLUMN_WRONG } Role;

typedef struct {
    Role role;
    PlcBuffer name;
    PlcPlace place;
} Column;

typedef struct {
    PlcInputs *inputs;
    const PlcProgram *program;
    const char *path;
    PlcCsv csv;
    PlcCell cell;
    Column *columns;
    size_t column_count;
    PlcCharacters *characters;
    uint8_t *scratch; // for the bytes of any one value
    int errors;
    bool has_decimal_comma;
    PlcCell grouped; // the place of the first real like 1.200, whose point may group thousands
} Reader;

static PLC_PRINTF(3, 4) void report(Reader *reader, const PlcCell *cell, const char *format, ...)
{
    if (++reader->errors > MOST_ERRORS)
        return;
    va_list arguments;
    va_start(arguments, format);
    PlcBuffer message = {0};
    plc_print(&message, "%s:%zu:%zu: error: ", reader->path, cell->line, cell->column);
    plc_print_list(&message, format, arguments);
    va_end(arguments);
    plc_mask_controls(&message, 0);
    fprintf(stderr, "%s [inputs]\n", plc_buffer_text(&message));
    plc_buffer_free(&message);
}

static bool is_header(PlcStr line, char separator, PlcCell *cell)
{
    PlcCsv csv = plc_csv(line, separator);
    for (bool more = true; more;) {
        more = plc_csv_read(&csv, cell);
        if (!cell->mistake && plc_is_name(plc_trim(plc_buffer_str(&cell->text)), "scan"))
            return true;
    }
    return false;
}

// Leaves the reader at the header. The lines above it are a title.
static bool find_header(Reader *reader, PlcStr text)
{
    const char *end = text.text + text.length;
    size_t number = 1;
    for (const char *at = text.text; at < end; number++) {
        const char *feed = memchr(at, '\n', (size_t)(end - at));
        for (const char *separator = ",;\t|"; *separator; separator++) {
            if (is_header(plc_written(at, feed ? feed : end), *separator, &reader->cell)) {
                reader->csv = plc_csv(plc_written(at, end), *separator);
                reader->csv.line = number;
                return true;
            }
        }
        at = feed ? feed + 1 : end;
    }
    bool is_workbook = strncmp(text.text, "PK\3\4", 4) == 0;
    report(reader, &(PlcCell){.line = 1, .column = 1}, "%s",
           is_workbook ? "this is a workbook; save it as CSV"
                       : "there is no header; the first row must be like 'scan,Start,Main.Level'");
    return false;
}

static const Column *column_at(const Reader *reader, PlcPlace place)
{
    for (size_t i = 0; i < reader->column_count; i++) {
        PlcPlace other = reader->columns[i].place;
        if (other.at == place.at && other.mask == place.mask && other.type == place.type)
            return &reader->columns[i];
    }
    return NULL;
}

static Role find_variable(Reader *reader, PlcStr name, PlcPlace *place)
{
    PlcVariable variable;
    PlcBuffer why = {0};
    if (plc_find_variable(reader->program, name, &variable, &why)) {
        *place = variable.place;
        // An input point sets its device, and the input scan brings the value in.
        if (place->in_image && place->at < plc_image + reader->program->input_size)
            place->at = plc_field + (place->at - plc_image);
        const Column *twin = column_at(reader, *place);
        if (variable.constant)
            plc_print(&why, "'%.*s' is a constant, so it cannot be assigned", PLC_SHOWN(name));
        else if (twin)
            plc_print(&why, "'%.*s' already has the column '%s'", PLC_SHOWN(name), twin->name.data);
    }
    Role role = why.length ? COLUMN_WRONG : COLUMN_VARIABLE;
    if (why.length)
        report(reader, &reader->cell, "%s", why.data);
    plc_buffer_free(&why);
    return role;
}

static void read_header(Reader *reader)
{
    bool has_scan = false;
    reader->csv.has_names = true;
    for (bool more = true; more;) {
        more = plc_csv_read(&reader->csv, &reader->cell);
        PlcStr name = plc_trim(plc_buffer_str(&reader->cell.text));
        Column column = {.role = COLUMN_UNNAMED};
        if (reader->cell.mistake) {
            report(reader, &reader->cell, "%s", reader->cell.mistake);
            column.role = COLUMN_WRONG;
        } else if (!has_scan && plc_is_name(name, "scan")) {
            has_scan = true;
            column.role = COLUMN_SCAN;
        } else if (name.length > 0) {
            column.role = find_variable(reader, name, &column.place);
        }
        plc_append_str(&column.name, name);
        PLC_PUSH(reader->columns, reader->column_count, column);
    }
    reader->csv.has_names = false;
}

// Whether `mark` stands as it would between thousands: 1,200 but not 0,125 or 1,25.
static bool may_group(const char *number, const char *mark)
{
    number += strspn(number, "+- ");
    return *number != '0' && mark > number && mark - number <= 3 && strlen(mark) == 4 &&
           strspn(mark + 1, "0123456789") == 3;
}

// A spreadsheet that separates with semicolons has decimal commas.
static void settle_decimal_mark(Reader *reader, PlcKind kind)
{
    char *text = reader->cell.text.data, *comma = strchr(text, ','), *point = strchr(text, '.');
    char separator = reader->csv.separator;
    if (point && !comma && plc_kind_is_real(kind) && may_group(text, point) &&
        !reader->grouped.line)
        reader->grouped = (PlcCell){.line = reader->cell.line, .column = reader->cell.column};
    if (!comma || point || strchr(comma + 1, ',') || separator == ',' ||
        (separator != ';' && may_group(text, comma)))
        return;
    reader->has_decimal_comma = true;
    *comma = '.';
}

static bool read_value(Reader *reader, const Column *column, PlcPlace place, PlcValue *value)
{
    PlcBuffer why = {0}, written = {0};
    plc_append_str(&written, plc_buffer_str(&reader->cell.text));
    if (!plc_kind_is_string(place.type->kind) && !plc_kind_is_character(place.type->kind))
        settle_decimal_mark(reader, place.type->kind);
    PlcStr text = plc_buffer_str(&reader->cell.text);
    bool sound = plc_read_value(text, place, value, reader->characters, &why);
    if (!sound)
        report(reader, &reader->cell, "%s: '%.*s' %s", column->name.data,
               PLC_SHOWN(plc_buffer_str(&written)), plc_buffer_text(&why));
    plc_buffer_free(&why);
    plc_buffer_free(&written);
    return sound;
}

static uint64_t read_sweep(Reader *reader, const Column *column)
{
    PlcValue value;
    if (!read_value(reader, column, (PlcPlace){.type = &plc_elementary[PLC_LINT]}, &value))
        return 1;
    if ((int64_t)value.bits >= 1)
        return value.bits;
    report(reader, &reader->cell, "sweeps are counted from 1");
    return 1;
}

static void read_assignment(Reader *reader, const Column *column)
{
    PlcInputs *inputs = reader->inputs;
    PlcValue value;
    if (!read_value(reader, column, column->place, &value))
        return;
    PlcPlace copy = {column->place.type, reader->scratch, column->place.in_image, 0,
                     column->place.spread};
    size_t size = plc_place_size(copy);
    memset(copy.at, 0, size);
    plc_place_write(copy, value);
    PLC_PUSH(
        inputs->assignments, inputs->count,
        (PlcAssignment){
            0, inputs->bytes.length, {column->place.at, size, column->place.mask}, copy.spread});
    plc_append(&inputs->bytes, copy.at, size);
}

static void read_row(Reader *reader)
{
    PlcCell *cell = &reader->cell, start = {.line = reader->csv.line, .column = 1};
    size_t first = reader->inputs->count;
    uint64_t sweep = 0;
    int errors = reader->errors;
    bool more = true;
    for (size_t i = 0; more; i++) {
        more = plc_csv_read(&reader->csv, cell);
        Role role = i < reader->column_count ? reader->columns[i].role : COLUMN_UNNAMED;
        if (cell->mistake)
            report(reader, cell, "%s", cell->mistake);
        else if (cell->text.length == 0)
            continue;
        else if (role == COLUMN_SCAN)
            sweep = read_sweep(reader, &reader->columns[i]);
        else if (role == COLUMN_VARIABLE)
            read_assignment(reader, &reader->columns[i]);
        else if (role == COLUMN_UNNAMED && errors == reader->errors)
            report(reader, cell, "the header names no variable for '%.*s'%s",
                   PLC_SHOWN(plc_buffer_str(&cell->text)),
                   reader->csv.separator == ',' ? "; a fraction takes a point, as in 2.5" : "");
    }
    if (sweep == 0 && first < reader->inputs->count && errors == reader->errors)
        report(reader, &start, "this row has values, but no number under 'scan'");
    for (size_t i = first; i < reader->inputs->count; i++)
        reader->inputs->assignments[i].sweep = sweep;
}

static void skip_comments(PlcCsv *csv)
{
    while (csv->at < csv->end && *csv->at == '#') {
        const char *feed = memchr(csv->at, '\n', (size_t)(csv->end - csv->at));
        csv->at = feed ? feed + 1 : csv->end;
        csv->line++;
    }
}

static void read_table(Reader *reader)
{
    read_header(reader);
    while (reader->csv.at < reader->csv.end && reader->errors <= MOST_ERRORS) {
        // Under another column, a # may start a string.
        if (reader->columns[0].role == COLUMN_SCAN)
            skip_comments(&reader->csv);
        read_row(reader);
    }
    if (reader->has_decimal_comma && reader->grouped.line)
        report(reader, &reader->grouped,
               "the file has decimal commas, so this point may group thousands; write the number "
               "with no point");
    if (reader->errors > MOST_ERRORS)
        fprintf(stderr, "%s: note: only the first %d errors are shown\n", reader->path,
                MOST_ERRORS);
}

static int by_sweep(const void *left, const void *right)
{
    const PlcAssignment *a = left, *b = right;
    if (a->sweep != b->sweep)
        return a->sweep < b->sweep ? -1 : 1;
    return (a->offset > b->offset) - (a->offset < b->offset);
}

static bool read_text(PlcInputs *inputs, const PlcProgram *program, const char *path, PlcStr text)
{
    Reader reader = {.inputs = inputs, .program = program, .path = path};
    reader.characters = plc_allocate(1, sizeof *reader.characters);
    reader.scratch = plc_allocate(sizeof *reader.characters + sizeof(uint64_t), 1);
    if (find_header(&reader, text))
        read_table(&reader);
    if (inputs->count > 0)
        qsort(inputs->assignments, inputs->count, sizeof *inputs->assignments, by_sweep);
    for (size_t i = 0; i < reader.column_count; i++)
        plc_buffer_free(&reader.columns[i].name);
    plc_buffer_free(&reader.cell.text);
    free(reader.columns);
    free(reader.characters);
    free(reader.scratch);
    return reader.errors == 0;
}

bool plc_inputs_open(PlcInputs *inputs, const PlcProgram *program, const char *path)
{
    PlcBuffer bytes = {0}, text = {0};
    int error = plc_read_file(path, &bytes);
    if (!error && plc_decode_file(&text, plc_buffer_str(&bytes)))
        plc_warning("'%s' is not UTF-8, so it is read as Windows-1252", path);
    plc_buffer_free(&bytes);
    bool sound = error ? plc_unreadable(path, error)
                       : read_text(inputs, program, path, plc_buffer_str(&text));
    plc_buffer_free(&text);
    return sound;
}

uint64_t plc_inputs_assign(PlcInputs *inputs, uint64_t sweep)
{
    for (; inputs->done < inputs->count; inputs->done++) {
        PlcAssignment next = inputs->assignments[inputs->done];
        if (next.sweep > sweep)
            return next.sweep;
        const uint8_t *bytes = (const uint8_t *)inputs->bytes.data + next.offset;
        for (size_t i = 0; i < next.to.size && next.is_points; i++)
            plc_set_point(next.to.at + i, bytes[i] & PLC_POINT_VALUE);
        if (!next.is_points)
            plc_extent_write(next.to, bytes);
    }
    return UINT64_MAX;
}

void plc_inputs_close(PlcInputs *inputs)
{
    free(inputs->assignments);
    plc_buffer_free(&inputs->bytes);
}
