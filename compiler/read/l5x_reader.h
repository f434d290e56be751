// What the files of the L5X reader share. It first gathers the named things of every export into
// catalogues, keeping the best copy of each, and then turns those into one unit.
#ifndef PLCC_READ_L5X_READER_H
#define PLCC_READ_L5X_READER_H

#include "base/limits.h"
#include "base/map.h"
#include "read/xml_tree.h"
#include "syntax/logix.h"
#include "syntax/stored.h"

// An element, with its file. With no `node` it is an element with nothing in it.
typedef struct {
    XmlDocument *document;
    const XmlNode *node;
} Item;

#define EACH_ITEM(item, parent)                                                \
    for (Item item = {(parent).document, xml_first((parent).node)}; item.node; \
         item.node = item.node->next)

// Of two copies the higher rank wins, as it would if one export were imported into the other.
typedef enum { RANK_REFERENCE, RANK_CONTEXT, RANK_CONTROLLER, RANK_TARGET } Rank;

typedef struct {
    Label label;
    Item item;
    Rank rank;
    struct Contents *contents; // of a program or a routine
    VarDecl *declaration;      // of a program's tag
} Entry;

// The things of one name space, in the order in which they were met.
typedef struct {
    Vec(Entry *) entries;
    Map by_name;
} Catalogue;

typedef struct Contents {
    Catalogue tags, routines;
    Vec(Item) rungs; // of a routine: those that were exported by themselves
    BlockDecl *block;
    bool is_scheduled;
} Contents;

typedef Vec(Item) ItemVec;

typedef struct {
    Compilation *compilation;
    Arena *arena, scratch;
    Diagnostics *diag;
    Unit *unit;
    LogixUnit *logix;
    Item controller; // the whole one, if there is one; else the first
    Catalogue types, instructions, modules, tags, programs, tasks;
    ItemVec connections;
    Map forms;       // a structure's name to what its data is like
    Map elementary;  // a type's name to its TypeSpec
    Map module_tags; // a name to its VarDecl
    Section *globals;
    uint8_t packing; // the most that a member is aligned to, or 0
    char context[2 * LIMIT_NAME_LENGTH + 32];
} L5xReader;

static inline const char *attribute(Item item, const char *name)
{
    return xml_attribute(item.node, name);
}

static inline Item child_item(Item parent, const char *name)
{
    return (Item){parent.document, xml_child(parent.node, name)};
}

static inline Place item_place(Item item)
{
    return xml_place(item.document, item.node);
}

static inline Entry *entry_named(const Catalogue *catalogue, const Name *name)
{
    return map_get(&catalogue->by_name, name->key);
}

// l5x_attribute.c. Each reports a value that is wrong.
bool attribute_is(Item item, const char *name, const char *value);
bool l5x_flag(L5xReader *reader, Item item, const char *name, bool otherwise);
uint32_t l5x_count(L5xReader *reader, Item item, const char *name, uint32_t otherwise);
// The name is NULL if the attribute is missing, which is reported only if it is `needed`, or wrong.
Label l5x_label(L5xReader *reader, Item item, const char *name, bool needed);
Expr *l5x_operand(L5xReader *reader, Item item, const char *name);
// The text of an element, or of its first translation; NULL if there is none.
const char *l5x_comment(L5xReader *reader, Item item);
Expr *l5x_name_expr(L5xReader *reader, Label label);
Expr *l5x_number_expr(L5xReader *reader, Place place, uint32_t number);

// l5x_catalogue.c
void l5x_gather(L5xReader *reader, XmlDocument *document);
void l5x_gather_routines(L5xReader *reader, Item routines, Rank rank, Contents *owner);

// l5x_literal.c
// A number, a time or characters in any radix. False unless all of `text` is one.
bool l5x_parse_number(const char *text, Datum *datum);
// The quoted text at `*at`, which it steps over. Zeros at its end are left out.
bool l5x_parse_text(Arena *arena, const char **at, Datum *datum);

// l5x_data.c
// The data of a tag or a parameter; NULL if it has none, or is a number that is zero.
Initial *l5x_initial(L5xReader *reader, Item tag);
Item l5x_decorated(Item tag);

// l5x_l5k.c. Both are NULL after an error; raw data also if it is empty.
const Datum *l5x_listed_data(L5xReader *reader, Item data);
const uint8_t *l5x_raw_data(L5xReader *reader, Item data, uint32_t *size);

// l5x_types.c
// "3 5" or "3,5". Returns how many there are: none for "" and "0", and after an error.
enum { MOST_DIMENSIONS = 3 };
uint32_t l5x_dimensions(L5xReader *reader, Item item, const char *name, uint32_t *sizes);
// From DataType and the attribute `dimensions`.
TypeSpec *l5x_type(L5xReader *reader, Item item, const char *dimensions);
// NULL if the name is wrong. A type's name may hold what no identifier does.
const Name *l5x_type_name(L5xReader *reader, Item item, const char *name);
TypeSpec *l5x_named_type(L5xReader *reader, Place place, const char *name);
Expr *l5x_bit_expr(L5xReader *reader, Label host, uint32_t number);
VarDecl *l5x_declaration(L5xReader *reader, Label label);
void l5x_read_types(L5xReader *reader);
// What the Decorated data of a structure is like.
typedef struct {
    bool has_defaults; // so a zero is worth keeping
    bool hides_data;   // that only its L5K or raw data has
} StructureForm;
// If nothing declares the structure's type, this does, from its data.
const StructureForm *l5x_structure_form(L5xReader *reader, Item structure);

// l5x_tags.c
void l5x_read_globals(L5xReader *reader);
void l5x_read_parameters(L5xReader *reader, Item instruction, BlockDecl *block);
void l5x_read_program_tags(L5xReader *reader, const Contents *program);

// l5x_modules.c
// Gives a tag such as Local:1:I the address that makes it an input or an output.
void l5x_locate(L5xReader *reader, VarDecl *tag);
void l5x_read_modules(L5xReader *reader);

// l5x_blocks.c
void l5x_read_instructions(L5xReader *reader);
void l5x_read_programs(L5xReader *reader);

// l5x_routines.c
// Adds an action and its LogixRoutine. With `tests_edits` the new side of an edit runs.
void l5x_read_routine(L5xReader *reader, const Entry *entry, BlockDecl *block, bool tests_edits);
// The Lines of an STContent as one text.
Fragment l5x_lines(L5xReader *reader, Item content);
// Opens each message with the routine's title and the part, until it is called again.
void l5x_name_part(L5xReader *reader, const char *title, const char *kind, uint32_t number);

// l5x_sheets.c
Diagram *l5x_read_sheets(L5xReader *reader, Item content, LogixRoutine *routine);

// l5x_chart.c
struct Chart *l5x_read_chart(L5xReader *reader, Item content);

// l5x_tasks.c
void l5x_read_tasks(L5xReader *reader);
void l5x_read_connections(L5xReader *reader);

#endif
