// Paths, folders, and files that appear whole or not at all.
#ifndef PLCC_DRIVER_DISK_H
#define PLCC_DRIVER_DISK_H

#include "driver/words.h"
#include "emit/files.h"

// What emit writes beside the C.
#define FRAGMENT_NAME "plcc.mk"

const char *path_join(Arena *arena, const char *folder, const char *name);
const char *path_folder(Arena *arena, const char *path); // "." for a bare name
const char *path_name(const char *path);
bool path_ends(const char *path, const char *ending); // in any letter case

// From the root, through no link. NULL if there is no such file.
const char *path_real(Arena *arena, const char *path);

// Whether its first line says that plcc generated it.
bool disk_is_generated(const char *path);
// Whether it is empty, or an ELF file that ends before its table of sections does.
bool disk_is_cut_short(const char *path);
bool disk_is_folder(const char *path);
bool disk_exists(const char *path);

// Makes a folder that appears with all its files at once. False, with nothing done, if it cannot.
bool disk_create_folder(Arena *arena, const char *path, GeneratedFileVec files);

// Each of the rest returns 0 or an errno.

// The names in a folder, in order, without "." and "..".
int disk_list(Arena *arena, const char *folder, Words *names);

// With each missing folder above it.
int disk_make_folder(Arena *arena, const char *path, unsigned mode);

// Removes a folder and the files in it.
int disk_remove_folder(Arena *arena, const char *path);

// Writes a file that does not exist yet, in place.
int disk_create(const char *path, const char *bytes, size_t size, unsigned mode);

// Replaces a file in one step. A device or a pipe takes the bytes, and stays what it is.
int disk_replace(Arena *arena, const char *path, const char *bytes, size_t size, unsigned mode);
int disk_copy(Arena *arena, const char *from, const char *to, unsigned mode);

// Replaces a file of text, unless it holds that text already.
int disk_update(Arena *arena, const char *path, const char *text, size_t length);

int disk_touch(const char *path);

// True if `error` is 0; else it reports that `path` could not be written.
bool disk_wrote(const char *path, int error);

#endif
