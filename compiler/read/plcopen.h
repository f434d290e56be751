// What the parts of the PLCopen reader share. Start reading at plcopen.c.
#ifndef PLCC_READ_PLCOPEN_H
#define PLCC_READ_PLCOPEN_H

#include "base/map.h"
#include "read/xml_tree.h"

typedef struct {
    XmlDocument xml;
    Arena *arena; // of the syntax tree
    Names *names;
    Diagnostics *diag;
    Unit *unit;
    Map ignored;    // the names of the vendor elements that have been warned of
    Map base_types; // a data type's key -> its <baseType>
    // Of the block in hand: its named transitions, and the <SFCSettings> of the body in hand.
    Vec(ChartCondition *) conditions;
    const XmlNode *chart_settings;
    bool in_function;
    uint32_t unnamed; // how many names have been made up
} Reader;

typedef Vec(const XmlNode *) XmlNodeVec;

// plcopen_values.c: attributes and shapes. Each reports what is wrong with them.

Place plcopen_place(const Reader *reader, const XmlNode *node);

#define plcopen_error(reader, node, rule, ...) \
    diag_error((reader)->diag, plcopen_place(reader, node), rule, __VA_ARGS__)

// Says what an element may have, as lists of words, so that nothing in it is passed over in
// silence. A child that may repeat ends in '*'. Any element may have <documentation> and <addData>;
// the latter is checked too, unless `children` names it. False if a child was refused.
bool plcopen_expect(Reader *reader, const XmlNode *node, const char *attributes,
                    const char *children);

// NULL when there is no such child.
const XmlNode *plcopen_require(Reader *reader, const XmlNode *node, const char *child);

bool plcopen_is_identifier(const char *text, size_t length);

// Its name is NULL unless the attribute is an identifier.
Label plcopen_label(Reader *reader, const XmlNode *node, const char *attribute);

// The index of the value among the words of `choices`; 0 when it is absent or wrong.
unsigned plcopen_choice(Reader *reader, const XmlNode *node, const char *attribute,
                        const char *choices);

bool plcopen_flag(Reader *reader, const XmlNode *node, const char *attribute);

// False when it is absent or wrong.
bool plcopen_count(Reader *reader, const XmlNode *node, const char *attribute, uint64_t most,
                   uint64_t *count);

// 0 when it is absent or wrong.
double plcopen_decimal(Reader *reader, const XmlNode *node, const char *attribute);

// An EXPR_ERROR when it is absent or wrong.
Expr *plcopen_expression(Reader *reader, const XmlNode *node, const char *attribute);

// A text of the file, made short and brought to one line for a message.
const char *plcopen_quote(Reader *reader, const char *text);

// The index of `word` in a list of words that single spaces part, or -1.
int plcopen_find_word(const char *list, const char *word);

// plcopen_vendor.c: <addData>.

Producer plcopen_producer(const XmlDocument *xml);

// For a <data> of CODESYS, what follows the common start of their names; else "".
const char *plcopen_data_name(const XmlNode *data);

// The element inside the <data> of that name in the <addData> of `owner`, or NULL.
const XmlNode *plcopen_data(const XmlNode *owner, const char *name);

// Reports each <data> of `owner` that could matter and is not among the words of `taken`.
// False if one was refused.
bool plcopen_check_data(Reader *reader, const XmlNode *owner, const char *taken);

// The <Attribute> of that name in the <addData> of `owner`, or NULL.
const XmlNode *plcopen_pragma(const XmlNode *owner, const char *name);

// plcopen_members.c

bool plcopen_is_excluded(Reader *reader, const XmlNode *node);

// Of an <Extends> or <Implements>; its name is NULL after an error.
Label plcopen_ancestor(Reader *reader, const XmlNode *node);

void plcopen_traits(Reader *reader, const XmlNode *interface, BlockDecl *block);

// PLCopen has no list for VAR_STAT or VAR_INST, so where the declaration is repeated as text and
// has those, the text's sections count.
void plcopen_plain_sections(Reader *reader, const XmlNode *node, BlockDecl *block);

void plcopen_members(Reader *reader, const XmlNode *pou, BlockDecl *block);
void plcopen_object_interface(Reader *reader, const XmlNode *node);

// plcopen_own.c: plcc's own <addData>.

bool plcopen_is_own(const XmlNode *data);

// Reports each element of such a <data> that has no place there. False if one was refused.
bool plcopen_check_own(Reader *reader, const XmlNode *owner, const XmlNode *data);

// Each adds what the <addData> of the element says to what was made of it.
void plcopen_own_kind(Reader *reader, const XmlNode *pou, BlockDecl *block);
void plcopen_own_passing(Reader *reader, const XmlNode *list, Section *section);
void plcopen_own_operands(Reader *reader, const XmlNode *node, Element *block);
void plcopen_own_interrupt(Reader *reader, const XmlNode *node, TaskDecl *task);
void plcopen_own_hardware(Reader *reader, const XmlNode *node, ConfigurationDecl *configuration);

// plcopen_declarations.c

// A <dataType> or a <union>.
void plcopen_data_type(Reader *reader, const XmlNode *node);

// The one type inside a <type>, <baseType> or <returnType>. NULL counts as already reported.
TypeSpec *plcopen_type(Reader *reader, const XmlNode *holder);

Address *plcopen_address(Reader *reader, const XmlNode *owner);

// Adds a list such as <inputVars> to `sections`. False if a declaration was lost.
bool plcopen_variables(Reader *reader, const XmlNode *list, SectionKind kind, SectionVec *sections);

// plcopen_initial.c

// Comes first, since a variable may stand before its type.
void plcopen_index_types(Reader *reader, const XmlNode *data_types);

// Of something that has a <type>; NULL when it has none.
Initial *plcopen_initial(Reader *reader, const XmlNode *owner);
// The same, where the type is in the child named `holder`.
Initial *plcopen_initial_of(Reader *reader, const XmlNode *owner, const char *holder);

// These hold values and types to LIMIT_NESTING. The second reports what is past it.
void plcopen_deepen(uint16_t *depth, uint16_t inner);
bool plcopen_too_deep(Reader *reader, const XmlNode *node, unsigned level, const char *what);

// plcopen.c

void plcopen_interface(Reader *reader, const XmlNode *node, BlockDecl *block);
void plcopen_worksheet(Reader *reader, const XmlNode *node, Body *body);
// All the worksheets of `owner`.
void plcopen_body(Reader *reader, const XmlNode *owner, Body *body);
void plcopen_instances(Reader *reader, const XmlNode *instances);

// The blocks, types, globals and applications that CODESYS keeps in the <addData> of `owner`.
void plcopen_objects(Reader *reader, const XmlNode *owner);

// plcopen_tasks.c

void plcopen_configuration(Reader *reader, const XmlNode *node);

// A <resource> that stands in no configuration.
void plcopen_application(Reader *reader, const XmlNode *node);

// plcopen_diagram.c

Diagram *plcopen_diagram(Reader *reader, const XmlNode *node, DiagramKind kind);

// A diagram of `nodes` that stores in `target` what is wired to `point`.
Diagram *plcopen_wired_value(Reader *reader, XmlNodeVec nodes, const XmlNode *point, Expr *target);

bool plcopen_is_element(const XmlNode *node);

// plcopen_shapes.c

// ADD, or Standard.CONCAT; NULL if the text is no such name.
Expr *plcopen_callee(Compilation *compilation, Fragment text);

// plcopen_chart.c

Chart *plcopen_chart(Reader *reader, const XmlNode *node);

// From a <body> or an <inline>.
void plcopen_condition(Reader *reader, const XmlNode *holder, ChartCondition *condition);

#endif
