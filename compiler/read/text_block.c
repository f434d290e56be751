// Building blocks with their members, and the namespaces that they stand in.
#include "read/text_reader.h"

#include <string.h>

const Scoping *build_namespace(Reader *reader, Label name)
{
    const Scoping *around = reader->scoping;
    if (!name.name) {
        reader->unit->damaged = true;
        return around;
    }
    // NAMESPACE A.B is B inside A.
    for (const char *at = name.name->text; *at; at += *at == '.') {
        const Scoping *outer = reader->scoping;
        Token part = {at, name.place, .length = (uint32_t)strcspn(at, ".")};
        Label full = outer && outer->name
                         ? build_qualified(reader, (Label){outer->name, name.place}, &part)
                         : build_label(reader, &part);
        if (full.name)
            reader->scoping = MAKE(reader->arena, Scoping, .name = full.name, .outer = outer);
        at += part.length;
    }
    return around;
}

void build_using(Reader *reader, const Scoping **scoping, LabelVec names)
{
    const Scoping *outer = *scoping;
    uint32_t count = names.count;
    for (const Scoping *each = outer; each; each = each->outer)
        count += each->used.count;
    if (count > LIMIT_USINGS) {
        reader_error(reader, LAST(names).place, "limit", "USING names more than %d namespaces here",
                     LIMIT_USINGS);
        return;
    }
    *scoping = MAKE(reader->arena, Scoping, outer ? outer->name : NULL, names, outer);
}

static bool require_test_file(Reader *reader, const Token *keyword)
{
    if (!reader->unit->is_test)
        reader_error(reader, keyword->place, "syntax",
                     "a %s can stand only in a file whose name ends in .test.st",
                     token_kind_text(keyword->kind));
    return reader->unit->is_test;
}

void build_mock(Reader *reader, const Token *keyword)
{
    reader->mocks = require_test_file(reader, keyword);
}

Traits build_trait(Reader *reader, Traits traits, const Token *word)
{
    static const char *const rights[] = {[ACCESS_PUBLIC] = "PUBLIC",
                                         [ACCESS_INTERNAL] = "INTERNAL",
                                         [ACCESS_PROTECTED] = "PROTECTED",
                                         [ACCESS_PRIVATE] = "PRIVATE"};
    for (AccessRight right = ACCESS_PUBLIC; right <= ACCESS_PRIVATE; right++) {
        if (!token_is(word, rights[right]))
            continue;
        if (traits.access != ACCESS_DEFAULT)
            reader_error(reader, word->place, "syntax", "%s cannot follow %s", rights[right],
                         rights[traits.access]);
        traits.access = right;
    }
    traits.is_abstract |= token_is(word, "ABSTRACT");
    traits.is_final |= token_is(word, "FINAL");
    traits.overrides |= token_is(word, "OVERRIDE");
    if (traits.is_abstract && traits.is_final)
        reader_error(reader, word->place, "syntax", "nothing can be both ABSTRACT and FINAL");
    return traits;
}

static BlockDecl *new_block(Reader *reader, BlockKind kind, Label label)
{
    reader->block =
        MAKE(reader->arena, BlockDecl, .kind = kind, .label = label, .scoping = reader->scoping);
    return reader->block;
}

static void set_traits(BlockDecl *block, Traits traits)
{
    if (traits.access != ACCESS_DEFAULT)
        block->access = traits.access;
    block->is_abstract |= traits.is_abstract;
    block->is_final |= traits.is_final;
    block->overrides |= traits.overrides;
}

bool takes_members(const BlockDecl *block)
{
    return block && ((block->kind == BLOCK_PROGRAM && block->flavour == FLAVOUR_IEC) ||
                     block->kind == BLOCK_FUNCTION_BLOCK);
}

static void add_method(Reader *reader, BlockDecl *method)
{
    if (takes_members(reader->owner) && method->label.name)
        PUSH(reader->arena, reader->owner->methods, method);
}

// It stands inside its owner, or after it. A property is only the pattern of its accessors.
static void begin_member(Reader *reader, const Token *keyword, BlockDecl *member)
{
    BlockDecl *owner = reader->owner;
    if (!takes_members(owner))
        reader_error(reader, keyword->place, "syntax",
                     "a %s belongs to a FUNCTION_BLOCK, a PROGRAM, a CLASS or an INTERFACE",
                     token_kind_text(keyword->kind));
    if (owner) {
        member->scoping = owner->scoping;
        owner->damaged |= !member->label.name;
    }
    if (keyword->kind == TOKEN_METHOD) {
        add_method(reader, member);
        return;
    }
    if (member->label.name && !member->result) {
        reader_error(reader, member->label.place, "syntax",
                     "the property '%s' needs a ':' and a type", member->label.name->text);
        member->result = build_lost_type(reader);
    }
    reader->property = member;
    reader->accessors = 0;
}

static BlockKind kind_opened_by(int keyword)
{
    if (keyword == TOKEN_PROGRAM || opens_flavoured(keyword))
        return BLOCK_PROGRAM;
    return keyword == TOKEN_FUNCTION || opens_member(keyword) ? BLOCK_FUNCTION
                                                              : BLOCK_FUNCTION_BLOCK;
}

// A block with no name is still parsed, but is not part of the unit.
BlockDecl *build_block(Reader *reader, const Token *keyword, Traits traits, const Token *name,
                       TypeSpec *result)
{
    int opener = keyword->kind;
    Label label = name ? build_label(reader, name) : (Label){NULL, keyword->place};
    BlockDecl *block = new_block(reader, kind_opened_by(opener), label);
    set_traits(block, traits);
    block->result = result;
    block->runs_after_init = keyword->attributes & ATTRIBUTE_AFTER_INIT;
    if (opens_member(opener)) {
        begin_member(reader, keyword, block);
        return block;
    }
    block->flavour = opener == TOKEN_BLOCK                 ? FLAVOUR_PLAIN
                     : opener == TOKEN_PARAMETERIZED_BLOCK ? FLAVOUR_PARAMETERIZED
                     : opener == TOKEN_EXTERNAL_BLOCK      ? FLAVOUR_EXTERNAL
                                                           : FLAVOUR_IEC;
    block->is_class = opener == TOKEN_CLASS;
    block->is_interface = opener == TOKEN_INTERFACE;
    block->is_mock = reader->mocks;
    reader->mocks = false;
    reader->owner = block;
    if (name)
        PUSH(reader->arena, reader->unit->blocks, block);
    else
        reader->unit->damaged = true;
    return block;
}

BlockDecl *build_accessor(Reader *reader, const Token *keyword, Traits traits)
{
    const BlockDecl *property = reader->property;
    BlockDecl *block = arena_copy(reader->arena, property, sizeof *property);
    block->accessor = keyword->kind == TOKEN_GET ? ACCESSOR_GET : ACCESSOR_SET;
    block->result = copy_result_type(reader, property->result);
    set_traits(block, traits);
    if (reader->accessors & 1U << block->accessor)
        reader_error(reader, keyword->place, "syntax", "this property already has its %s",
                     token_kind_text(keyword->kind));
    else
        add_method(reader, block);
    reader->accessors |= 1U << block->accessor;
    return reader->block = block;
}

BlockDecl *build_test(Reader *reader, const Token *keyword, const Token *title)
{
    BlockDecl *block = new_block(reader, BLOCK_TEST, (Label){NULL, keyword->place});
    block->title = title ? build_title(reader, title) : "";
    if (require_test_file(reader, keyword))
        PUSH(reader->arena, reader->unit->blocks, block);
    return reader->owner = block;
}

BlockDecl *build_setup(Reader *reader, const Token *keyword)
{
    BlockDecl *block = new_block(reader, BLOCK_TEST, (Label){NULL, keyword->place});
    if (reader->unit->setup)
        reader_error(reader, keyword->place, "syntax", "this file already has a SETUP, on line %u",
                     reader->unit->setup->label.place.line);
    else if (require_test_file(reader, keyword))
        reader->unit->setup = block;
    return reader->owner = block;
}

void build_block_end(Reader *reader, const BlockDecl *block)
{
    if (reader->is_part)
        return;
    if (block == reader->property && block->label.name && !reader->accessors && !reader->cut_short)
        reader_error(reader, block->label.place, "syntax",
                     "the property '%s' has neither GET nor SET", block->label.name->text);
    reader->block = block->accessor != ACCESSOR_NONE ? reader->property : reader->owner;
}

BlockDecl *build_ancestors(Reader *reader, BlockDecl *block, const Token *keyword, LabelVec names)
{
    LabelVec *list = keyword->kind == TOKEN_EXTENDS ? &block->extends : &block->implements;
    if (block->kind != BLOCK_FUNCTION_BLOCK || (block->is_interface && list == &block->implements))
        reader_error(reader, keyword->place, "syntax", "this kind of block takes no %s",
                     token_kind_text(keyword->kind));
    else if (list->count)
        reader_error(reader, keyword->place, "syntax", "%s is written twice",
                     token_kind_text(keyword->kind));
    else if (names.count > 1 && list == &block->extends && !block->is_interface)
        reader_error(reader, names.items[1].place, "syntax",
                     "only an INTERFACE can extend more than one");
    else
        *list = names;
    block->damaged |= list->items != names.items;
    return block;
}
