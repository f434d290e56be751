// An operand of ladder text: `40`, `Level`, `Steps[03],L` or `Level,G,%R00007`.
#include "read/edition_ladder.h"
#include "read/plcopen.h"

#include <string.h>

// What stands before the first comma that is outside brackets, which is taken too.
static Fragment take_field(Fragment *rest)
{
    size_t length = 0;
    for (int depth = 0; length < rest->length && (depth > 0 || rest->text[length] != ','); length++)
        depth += (rest->text[length] == '[') - (rest->text[length] == ']');
    Fragment field = {rest->text, length, .place = rest->place};
    length += length < rest->length;
    *rest = edition_part(*rest, length, rest->length - length);
    return field;
}

static Expr *refuse(Project *project, Fragment text, const char *reason)
{
    diag_error(project->diag, text.place, "syntax", "'%s' %s", edition_quote(project, text),
               reason);
    return expr_new(project->arena, EXPR_ERROR, text.place);
}

// A keyword of Structured Text is a name like any other here.
static Expr *read_path(Project *project, Fragment text)
{
    if (plcopen_is_identifier(text.text, text.length) && !edition_is(text, "TRUE") &&
        !edition_is(text, "FALSE"))
        return edition_name(project, name_intern(project->names, text.text, text.length),
                            text.place);
    text.text = arena_string(&project->scratch, text.text, text.length);
    Expr *expr = read_expression(project->compilation, text);
    bool is_signed = expr->kind == EXPR_OPERATION && expr->op == OP_NEGATE &&
                     expr->operation.left->kind == EXPR_LITERAL;
    if (!is_signed && (expr->kind == EXPR_OPERATION || expr->kind == EXPR_CALL))
        return refuse(project, text, "is neither a variable nor a constant");
    return expr;
}

// Where the variable's own name stands in a path; NULL in a constant or an address.
static Expr **root_of(Expr **path)
{
    switch ((*path)->kind) {
    case EXPR_NAME:
        return path;
    case EXPR_MEMBER:
        return root_of(&(*path)->member.base);
    case EXPR_INDEX:
        return root_of(&(*path)->index.base);
    case EXPR_INDIRECT:
        return root_of(&(*path)->indirect.pointer);
    default:
        return NULL;
    }
}

// In `Name`, `@Name` and `Name.X[3]` the address is that of Name.
static bool address_is_roots(const Expr *path, const Expr *root)
{
    const Expr *bits = path->kind == EXPR_INDEX ? path->index.base : path;
    if (bits != path && bits->kind == EXPR_MEMBER && name_is(bits->member.name, "X"))
        return bits->member.base == root;
    return path == root || (path->kind == EXPR_INDIRECT && path->indirect.pointer == root);
}

static bool is_nickname(const Project *project, const Name *name)
{
    const Nickname *nickname = project->compilation->dialect->nicknames;
    for (; nickname && nickname->name; nickname++)
        if (name_is(name, nickname->name))
            return true;
    return name_is(name, "#FST_EXE");
}

static bool is_elsewhere(const Known *known, const Address *address)
{
    const Address *declared = known->declaration->address;
    return address && (!declared || declared->memory != address->memory ||
                       declared->levels.count != address->levels.count ||
                       memcmp(declared->levels.items, address->levels.items,
                              address->levels.count * sizeof(uint32_t)) != 0);
}

static void warn_of_move(Project *project, const Expr *root, const Address *address, Place declared)
{
    Text text = {0};
    address_print(&text, address);
    diag_warning(project->diag, address->place, "moved",
                 "'%s' is not at %s as it is declared at %s:%u, and the declaration counts",
                 root->name.name->text, text_finish(&text, &project->scratch),
                 declared.source->path, declared.line);
}

// `scope` is 'G', 'L' or 0. False if the name is not that of the variable which is meant.
static bool is_declared(Project *project, const Owner *owner, const Expr *root, char scope,
                        const Address *address)
{
    const Name *name = root->name.name;
    const Known *local = map_get(&owner->variables, name->key);
    const Known *known = local ? local : map_get(&project->globals, name->key);
    if (!known)
        return is_nickname(project, name);
    if (local && scope == 'G' && !address && map_get(&project->globals, name->key))
        diag_error(project->diag, root->place, "unsupported",
                   "the global '%s' has no address, and a local of %s hides it; rename one of them",
                   name->text, owner->block->label.name->text);
    if (!is_elsewhere(known, address))
        return true;
    if (scope == (local ? 'G' : 'L'))
        return false;
    warn_of_move(project, root, address, known->declaration->place);
    return true;
}

Expr *edition_operand(Project *project, const Owner *owner, Fragment text)
{
    if (edition_is(text, "**"))
        return NULL;
    Fragment rest = text, name = take_field(&rest), scope = take_field(&rest);
    char letter = (char)(edition_is(scope, "G") ? 'G' : edition_is(scope, "L") ? 'L' : 0);
    if (!name.length || (scope.length && !letter) || (rest.length && !strchr("%<", *rest.text)))
        return refuse(project, text, "is not an operand; write one such as 40 or Level,G,%R00007");
    Expr *path = read_path(project, name), **root = root_of(&path);
    Address *address = NULL;
    if (rest.length && !edition_is(rest, "<Symbolic>")) {
        rest.text = arena_string(&project->scratch, rest.text, rest.length);
        address = read_address(project->compilation, rest);
        if (!address)
            return expr_new(project->arena, EXPR_ERROR, text.place);
    }
    if (!root)
        return path;
    if (!address_is_roots(path, *root))
        address = NULL;
    if (!is_declared(project, owner, *root, letter, address) && address)
        *root = MAKE(project->arena, Expr, .kind = EXPR_ADDRESS, .place = text.place,
                     .address = address);
    return path;
}
