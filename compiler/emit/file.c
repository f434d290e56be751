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

static void put_section(Emitter *em, Text *section)
{
    if (section->length) {
        PUT(em, section->bytes[0] == '\n' ? "" : "\n");
        text_add_bytes(em->file.out, section->bytes, section->length);
    }
    text_free(section);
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
    Text *code = em->file.out, declarations = {0}, whole = {0};
    for (uint32_t i = 0; i < em->file.inlined.count; i++)
        put_routine(em, em->file.inlined.items[i], true);
    em->file.out = &declarations;
    put_declarations(em);

    GeneratedFile file = {arena_printf(em->arena, "%s.%c", stem, is_header ? 'h' : 'c'),
                          .role = em->file.role};
    Header *header = MAKE(em->arena, Header, .index = em->files.count);
    em->file.out = &whole;
    PUTF(em, "// " GENERATED_MARK ": %s. Do not edit.\n", about);
    if (is_header)
        put_guard(em, stem);
    PUTF(em, "#include <plcc/%s.h>\n", is_header ? "blocks" : "generated");
    if (em->dialect->runtime_header)
        PUTF(em, "#include <plcc/%s.h>\n", em->dialect->runtime_header);
    if (em->file.needs_harness)
        PUT(em, "#include <plcc/test.h>\n");
    put_includes(em, header, &file);
    put_section(em, &declarations);
    put_section(em, &em->file.descriptions);
    put_section(em, code);
    if (is_header)
        PUT(em, "\n#endif\n");

    digest_add(&file.digest, whole.bytes, whole.length);
    file.length = whole.length;
    file.text = text_finish(&whole, em->arena);
    PUSH(em->arena, em->files, file);
    em->file = outer;
    return header;
}
