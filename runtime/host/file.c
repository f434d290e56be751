// Reading a file whole, and replacing one so that a crash leaves the old or the new.
#include "host/support.h"

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

enum { LARGEST_FILE = 1 << 30 };

int plc_read_file(const char *path, PlcBuffer *contents)
{
    int file = open(path, O_RDONLY | O_CLOEXEC);
    if (file < 0)
        return errno;
    char block[16384];
    struct stat status;
    int error = fstat(file, &status) == 0 && status.st_size > LARGEST_FILE ? EFBIG : 0;
    for (ssize_t size; !error && (size = read(file, block, sizeof block)) != 0;) {
        if (size > 0)
            plc_append(contents, block, (size_t)size);
        error = size < 0 ? errno : contents->length > LARGEST_FILE ? EFBIG : 0;
    }
    close(file);
    return error;
}

bool plc_unreadable(const char *path, int error)
{
    return plc_error("cannot read '%s': %s", path,
                     error == EFBIG ? "it is larger than 1 GB" : strerror(error));
}

static int write_all(int file, PlcStr contents)
{
    for (size_t done = 0; done < contents.length;) {
        ssize_t size = write(file, contents.text + done, contents.length - done);
        if (size < 0 && errno != EINTR)
            return errno;
        done += size > 0 ? (size_t)size : 0;
    }
    return 0;
}

static int write_and_close(int file, PlcStr contents, bool durably)
{
    if (file < 0)
        return errno;
    int error = write_all(file, contents);
    if (!error && durably && fsync(file) != 0)
        error = errno;
    return close(file) != 0 && !error ? errno : error;
}

// Makes a rename last. Not every file system can, and the file is sound either way.
static void sync_folder_of(const char *path)
{
    const char *slash = strrchr(path, '/');
    PlcBuffer folder = {0};
    plc_print(&folder, "%.*s.", slash ? (int)(slash - path + 1) : 0, path);
    int file = open(plc_buffer_text(&folder), O_RDONLY | O_CLOEXEC);
    if (file >= 0) {
        fsync(file);
        close(file);
    }
    plc_buffer_free(&folder);
}

// `old` is NULL if there is no file yet.
static int replace_by_rename(const char *path, const struct stat *old, PlcStr contents)
{
    PlcBuffer name = {0};
    plc_print(&name, "%s.new", path);
    const char *draft = plc_buffer_text(&name);
    unlink(draft);
    int file = open(draft, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
    if (file >= 0 && old)
        fchmod(file, old->st_mode & 0777);
    int error = write_and_close(file, contents, true);
    if (!error && rename(draft, path) != 0)
        error = errno;
    if (error)
        unlink(draft);
    else
        sync_folder_of(path);
    plc_buffer_free(&name);
    return error;
}

int plc_replace_file(const char *path, PlcStr contents)
{
    struct stat old;
    if (stat(path, &old) != 0)
        return replace_by_rename(path, NULL, contents);
    // A device or a pipe takes the bytes, and stays what it is. A link stays a link.
    if (!S_ISREG(old.st_mode))
        return write_and_close(open(path, O_WRONLY | O_CLOEXEC), contents, false);
    char *target = realpath(path, NULL);
    int error = target ? replace_by_rename(target, &old, contents) : errno;
    free(target);
    return error;
}
