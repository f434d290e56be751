// The file system, as the driver needs it.
#include "driver/disk.h"

#include "driver/process.h"

#include "host/support.h"

#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <sys/stat.h>
#include <unistd.h>

const char *path_join(Arena *arena, const char *folder, const char *name)
{
    if (strcmp(folder, ".") == 0)
        return arena_string(arena, name, strlen(name));
    return arena_printf(arena, "%s%s%s", folder, path_ends(folder, "/") ? "" : "/", name);
}

const char *path_folder(Arena *arena, const char *path)
{
    const char *slash = strrchr(path, '/');
    return !slash ? "." : slash == path ? "/" : arena_string(arena, path, (size_t)(slash - path));
}

const char *path_name(const char *path)
{
    const char *slash = strrchr(path, '/');
    return slash ? slash + 1 : path;
}

bool path_ends(const char *path, const char *ending)
{
    size_t length = strlen(path), wanted = strlen(ending);
    return length >= wanted && strcasecmp(path + length - wanted, ending) == 0;
}

const char *path_real(Arena *arena, const char *path)
{
    char *real = realpath(path, NULL);
    const char *kept = real ? arena_string(arena, real, strlen(real)) : NULL;
    free(real);
    return kept;
}

bool disk_is_generated(const char *path)
{
    char start[512] = "";
    int file = open(path, O_RDONLY | O_NONBLOCK | O_CLOEXEC);
    if (file < 0)
        return false;
    bool got = read(file, start, sizeof start - 1) > 0;
    close(file);
    start[strcspn(start, "\n")] = '\0';
    return got && strstr(start, GENERATED_MARK);
}

static uint64_t elf_number(const uint8_t *header, size_t offset, size_t size)
{
    bool is_big_endian = header[5] == 2;
    uint64_t number = 0;
    for (size_t i = 0; i < size; i++)
        number = number << 8 | header[offset + (is_big_endian ? i : size - 1 - i)];
    return number;
}

bool disk_is_cut_short(const char *path)
{
    uint8_t header[64] = {0};
    int file = open(path, O_RDONLY | O_CLOEXEC);
    if (file < 0)
        return false;
    ssize_t got = read(file, header, sizeof header);
    uint64_t size = (uint64_t)lseek(file, 0, SEEK_END);
    close(file);
    if (memcmp(header, "\177ELF", 4) != 0)
        return !header[0] && !header[1]; // no format starts so, but a file whose data was lost does
    size_t word = header[4] == 2 ? 8 : 4;
    uint64_t table = elf_number(header, 24 + 2 * word, word);
    uint64_t entry_size = elf_number(header, 34 + 3 * word, 2),
             entries = elf_number(header, 36 + 3 * word, 2);
    return got < (ssize_t)sizeof header || size < table + entry_size * entries;
}

bool disk_is_folder(const char *path)
{
    struct stat status;
    return stat(path, &status) == 0 && S_ISDIR(status.st_mode);
}

bool disk_exists(const char *path)
{
    return access(path, F_OK) == 0;
}

int disk_list(Arena *arena, const char *folder, Words *names)
{
    *names = (Words){0};
    DIR *stream = opendir(folder);
    if (!stream)
        return errno;
    for (const struct dirent *entry; errno = 0, (entry = readdir(stream));)
        if (strcmp(entry->d_name, ".") != 0 && strcmp(entry->d_name, "..") != 0)
            PUSH(arena, *names, arena_string(arena, entry->d_name, strlen(entry->d_name)));
    int error = errno;
    closedir(stream);
    words_sort(*names);
    return error;
}

static int make_one_folder(const char *path, unsigned mode)
{
    if (mkdir(path, (mode_t)mode) == 0)
        return 0;
    int error = errno;
    return disk_is_folder(path) ? 0 : error == EEXIST ? ENOTDIR : error;
}

int disk_make_folder(Arena *arena, const char *path, unsigned mode)
{
    int error = make_one_folder(path, mode);
    const char *above = path_folder(arena, path);
    if (error != ENOENT || strcmp(above, path) == 0)
        return error;
    error = disk_make_folder(arena, above, mode);
    return error ? error : make_one_folder(path, mode);
}

int disk_remove_folder(Arena *arena, const char *path)
{
    Words names;
    disk_list(arena, path, &names);
    EACH(const char *, name, names)
        unlink(path_join(arena, path, *name));
    return rmdir(path) == 0 ? 0 : errno;
}

static int write_and_close(int file, const char *bytes, size_t size)
{
    if (file < 0)
        return errno;
    int error = 0;
    for (size_t done = 0; done < size && !error;) {
        ssize_t written = write(file, bytes + done, size - done);
        error = written < 0 && errno != EINTR ? errno : 0;
        done += written > 0 ? (size_t)written : 0;
    }
    return close(file) != 0 && !error ? errno : error;
}

int disk_create(const char *path, const char *bytes, size_t size, unsigned mode)
{
    return write_and_close(open(path, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, mode), bytes, size);
}

// The draft is hidden, so that no search finds it. Machines that share a folder may share a pid.
static const char *draft_beside(Arena *arena, const char *path, int attempt)
{
    return arena_printf(arena, "%s/.plcc-%ld-%d", path_folder(arena, path), (long)getpid(),
                        attempt);
}

static int replace_by_rename(Arena *arena, const char *path, const char *bytes, size_t size,
                             unsigned mode)
{
    const char *draft;
    int error, attempt = 0;
    do {
        draft = draft_beside(arena, path, attempt++);
        error = disk_create(draft, bytes, size, mode);
    } while (error == EEXIST);
    if (!error && rename(draft, path) != 0)
        error = errno;
    if (error)
        unlink(draft);
    return error;
}

int disk_replace(Arena *arena, const char *path, const char *bytes, size_t size, unsigned mode)
{
    struct stat old;
    bool exists = stat(path, &old) == 0;
    if (exists && !S_ISREG(old.st_mode))
        return write_and_close(open(path, O_WRONLY | O_CLOEXEC), bytes, size);
    const char *target = exists ? path_real(arena, path) : path; // a link stays a link
    if (!target)
        return errno;
    process_hold_interrupts();
    int error = replace_by_rename(arena, target, bytes, size, mode);
    process_release_interrupts();
    return error;
}

bool disk_create_folder(Arena *arena, const char *path, GeneratedFileVec files)
{
    const char *draft = draft_beside(arena, path, 0);
    process_hold_interrupts();
    bool is_begun = mkdir(draft, 0777) == 0, sound = is_begun;
    EACH(const GeneratedFile, file, files)
        sound = sound &&
                !disk_create(path_join(arena, draft, file->name), file->text, file->length, 0666);
    sound = sound && rename(draft, path) == 0;
    if (is_begun && !sound)
        disk_remove_folder(arena, draft);
    process_release_interrupts();
    return sound;
}

int disk_copy(Arena *arena, const char *from, const char *to, unsigned mode)
{
    PlcBuffer contents = {0};
    int error = plc_read_file(from, &contents);
    if (!error)
        error = disk_replace(arena, to, contents.data, contents.length, mode);
    plc_buffer_free(&contents);
    return error;
}

static bool holds(const char *path, const char *text, size_t length)
{
    struct stat status;
    if (stat(path, &status) != 0 || !S_ISREG(status.st_mode) || (size_t)status.st_size != length)
        return false;
    PlcBuffer old = {0};
    bool same = plc_read_file(path, &old) == 0 && old.length == length &&
                memcmp(plc_buffer_text(&old), text, length) == 0;
    plc_buffer_free(&old);
    return same;
}

int disk_update(Arena *arena, const char *path, const char *text, size_t length)
{
    return holds(path, text, length) ? 0 : disk_replace(arena, path, text, length, 0666);
}

int disk_touch(const char *path)
{
    return utimensat(AT_FDCWD, path, NULL, 0) == 0 ? 0 : errno;
}

bool disk_wrote(const char *path, int error)
{
    return !error || plc_error("cannot write '%s': %s", path, strerror(error));
}
