// The files are those of templates/, which the build turns into lines of C.
#include "driver/init.h"

#include "base/text.h"
#include "driver/disk.h"
#include "host/support.h"

#include <stdio.h>
#include <string.h>

// Each file opens with a line that is a form feed and its name.
static const char *const lines[] = {
#include "templates.def"
};

static const struct {
    const char *template, *path; // with no template it is the dialect's program
} files[] = {
    {NULL, "src/main.st"},
    {"main.test.st", "src/main.test.st"},
    {"project.mk", "Makefile"},
    {"gitignore", ".gitignore"},
    {"github.yml", ".github/workflows/plcc.yml"},
    {"gitlab.yml", ".gitlab-ci.yml"},
};

static const char *template_text(Arena *arena, const char *name)
{
    Text text = {0};
    bool is_inside = false;
    for (size_t i = 0; i < COUNT_OF(lines); i++) {
        if (lines[i][0] == '\f')
            is_inside = strcmp(lines[i] + 1, name) == 0;
        else if (is_inside)
            text_printf(&text, "%s\n", lines[i]);
    }
    return text_finish(&text, arena);
}

static bool write_file(Arena *arena, const char *path, const char *text)
{
    const char *folder = path_folder(arena, path);
    return disk_wrote(folder, disk_make_folder(arena, folder, 0777)) &&
           disk_wrote(path, disk_create(path, text, strlen(text), 0666));
}

bool init_project(Arena *arena, const Options *options)
{
    const char *folder = options->inputs.count ? options->inputs.items[0] : NULL;
    const Dialect *dialect = options->dialect ? options->dialect : &dialect_iec;
    const char *paths[COUNT_OF(files)];
    bool sound = true;
    for (size_t i = 0; i < COUNT_OF(files); i++) {
        paths[i] = folder ? path_join(arena, folder, files[i].path) : files[i].path;
        if (disk_exists(paths[i]))
            sound = plc_error("'%s' exists, and init replaces nothing", paths[i]);
    }
    for (size_t i = 0; sound && i < COUNT_OF(files); i++) {
        const char *template =
            files[i].template ? files[i].template : arena_printf(arena, "%s.st", dialect->name);
        sound = write_file(arena, paths[i], template_text(arena, template));
        if (sound)
            continue;
        for (size_t written = 0; written <= i; written++) // or the next init would refuse
            remove(paths[written]);
    }
    for (size_t i = 0; sound && i < COUNT_OF(files); i++)
        printf("wrote %s\n", paths[i]);
    if (sound)
        puts("In that folder, 'make check' lints and tests, and 'make' builds the controller.");
    return sound;
}
