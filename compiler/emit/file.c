// Puts a file together: its first line, its includes, what it declares, and then its code.
#include "emit/emitter.h"

File begin_file(Emitter *em, Text *out, FileRole role)
{
    File outer = em->file;
    em->file = (File){.out = out, .role = role};
    return outer;
}

bool note(Emitter *em, const void *thing)
{
    if (map_get(&em->file.noted, thing))
        return false;
    map_put(em->arena, &em->file.noted, thing, em);
    return true;
}

void include(Emitter *em, const Header *header)
{
    enum { DEEPEST_INCLUDE = 20 }; // a C compiler may stop at 32
    if (!note(em, header))
        return;
    for (uint32_t i = 0; header->depth > DEEPEST_INCLUDE && em->file.role != FILE_HEADER &&
                         i < header->includes.count;
         i++)
        include(em, header->includes.items[i]);
    PUSH(em->arena, em->file.includes, header);
}

static void put_declarations(Emitter *em)
{
    EACH(const IrSource *, source, em->file.sources) {
        PUT(em, "extern const PlcSource ");
        put_source_name(em, *source);
        PUT(em, ";\n");
    }
    EACH(Variable *, global, em->file.globals) {
        PUT(em, "extern ");
        put_variable_declaration(em, *global);
        PUT(em, ";\n");
    }
    EACH(IrRoutine *, routine, em->file.inlined) {
        put_prototype(em, *routine, true);
        PUT(em, ";\n");
    }
}

// The digest makes the file's text change whenever that of a header does.
static void put_includes(Emitter *em, Header *header, GeneratedFile *file)
{
    Digest digest = {0};
    EACH(const Header *, each, em->file.includes) {
        const GeneratedFile *included = &em->files.items[(*each)->index];
        PUTF(em, "#include \"%s\"\n", included->name);
        digest_add(&digest, &included->digest, sizeof(Digest));
        PUSH(em->arena, file->includes, (*each)->index);
        PUSH(em->arena, header->includes, *each);
        if ((*each)->depth >= header->depth)
            header->depth = (*each)->depth + 1;
    }
    char text[DIGEST_TEXT_SIZE];
    digest_text(digest, text);
    if (em->file.includes.count)
        PUTF(em, "// These headers: %s\n", text);
}

// Each section after the first starts with an empty line. They are freed.
static void join_sections(Arena *arena, GeneratedFile *file, Text *const *sections, size_t count)
{
    size_t room = count;
    for (size_t i = 0; i < count; i++)
        room += sections[i]->length;
    char *text = arena_alloc(arena, room);
    for (Text *const *section = sections; section != sections + count; section++) {
        if (section != sections && (*section)->length && (*section)->bytes[0] != '\n')
            text[file->length++] = '\n';
        if ((*section)->length)
            memcpy(text + file->length, (*section)->bytes, (*section)->length);
        file->length += (*section)->length;
        text_free(*section);
    }
    file->text = text;
    digest_add(&file->digest, text, file->length);
}

static void put_guard(Emitter *em, const char *stem)
{
    Text guard = {0};
    for (; *stem; stem++) {
        if (*stem == '-' || *stem == '_')
            text_add(&guard, *stem == '-' ? "_0" : "_1");
        else
            text_add_char(&guard, *stem);
    }
    PUTF(em, "#ifndef PLCC_H_%s\n#define PLCC_H_%s\n", guard.bytes, guard.bytes);
    text_free(&guard);
}

const Header *finish_file(Emitter *em, const char *stem, const char *about, File outer)
{
    bool is_header = em->file.role == FILE_HEADER;
    Text *code = em->file.out, declarations = {0}, head = {0};
    for (uint32_t i = 0; i < em->file.inlined.count; i++)
        put_routine(em, em->file.inlined.items[i], true);
    em->file.out = &declarations;
    put_declarations(em);

    GeneratedFile file = {arena_printf(em->arena, "%s.%c", stem, is_header ? 'h' : 'c'),
                          .role = em->file.role};
    Header *header = MAKE(em->arena, Header, .index = em->files.count);
    em->file.out = &head;
    PUTF(em, "// " GENERATED_MARK ": %s. Do not edit.\n", about);
    if (is_header)
        put_guard(em, stem);
    PUTF(em, "#include <plcc/%s.h>\n", is_header ? "blocks" : "generated");
    if (em->dialect->runtime_header)
        PUTF(em, "#include <plcc/%s.h>\n", em->dialect->runtime_header);
    if (em->file.needs_harness)
        PUT(em, "#include <plcc/test.h>\n");
    put_includes(em, header, &file);
    if (is_header)
        text_add(code, "\n#endif\n");
    Text *sections[] = {&head, &declarations, &em->file.descriptions, code};
    join_sections(em->arena, &file, sections, COUNT_OF(sections));
    PUSH(em->arena, em->files, file);
    em->file = outer;
    return header;
}
