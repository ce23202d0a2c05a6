// SPDX-License-Identifier: MIT
#include "live/watch.h"

#include "base/file.h"
#include "base/memory.h"
#include "project/files.h"

#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

static const double settle_seconds = 0.05, missing_seconds = 1;

static void stamp_file(tv_hash *hash, const struct stat *status) {
    tv_hash_bytes(hash, &status->st_ino, sizeof status->st_ino);
    tv_hash_bytes(hash, &status->st_size, sizeof status->st_size);
    tv_hash_bytes(hash, &status->st_ctim, sizeof status->st_ctim);
}

/* The folder's own date would change with each screenshot and editor's swap file. */
static void stamp_folder(tv_hash *hash, const char *folder) {
    tv_list files = {0};
    tv_error ignored; // the build meets it again
    tv_source_list(folder, false, &files, &ignored);
    struct stat status;
    for (size_t i = 0; i < files.count; i++)
        if (stat(files.items[i], &status) == 0)
            stamp_file(hash, &status);
    tv_list_free(&files);
}

static tv_hash stamp(const char *path) {
    tv_hash hash = TV_HASH_START;
    struct stat status;
    if (stat(path, &status) != 0)
        return 0;
    if (S_ISDIR(status.st_mode))
        stamp_folder(&hash, path);
    else if (S_ISREG(status.st_mode))
        stamp_file(&hash, &status);
    return hash;
}

void tv_watch_add(tv_watch *watch, const char *path) {
    if (!tv_index_add(&watch->known, path, NULL))
        return;
    const size_t index = watch->paths.count;
    watch->stamps = tv_grow(watch->stamps, &watch->capacity, index + 1, sizeof(tv_hash));
    watch->stamps[index] = stamp(path);
    tv_list_add(&watch->paths, "%s", path);
}

bool tv_watch_poll(tv_watch *watch, double now) {
    double wait = 0;
    for (size_t i = 0; i < watch->paths.count; i++) {
        const tv_hash seen = stamp(watch->paths.items[i]);
        if (seen != watch->stamps[i])
            wait = TV_MAX(wait, seen ? settle_seconds : missing_seconds);
        watch->stamps[i] = seen;
    }
    if (wait > 0) {
        watch->changed = true;
        watch->settled_at = now + wait;
    }
    const bool is_due = watch->changed && now >= watch->settled_at;
    watch->changed = watch->changed && !is_due;
    return is_due;
}

void tv_watch_free(tv_watch *watch) {
    tv_list_free(&watch->paths);
    tv_index_free(&watch->known);
    free(watch->stamps);
}

/* Every place where the file may be, or may yet appear. */
static void add_places(const char *name, const tv_list *folders, tv_list *paths) {
    for (size_t i = 0; i < folders->count; i++) {
        char *path =
            *name == '/' ? tv_format("%s", name) : tv_format("%s/%s", folders->items[i], name);
        char *real = realpath(path, NULL);
        tv_list_add(paths, "%s", real ? real : path);
        free(real);
        free(path);
    }
}

/* A file that the design writes must not count, or it would start afresh for ever. */
void tv_watch_list_verilog(const tv_list *sources, const tv_list *flags, tv_list *paths) {
    tv_list folders = {0};
    tv_list_add(&folders, ".");
    for (size_t i = 0; flags && i < flags->count; i++)
        if (strncmp(flags->items[i], "-I", 2) == 0)
            tv_list_add_once(&folders, flags->items[i] + 2);
    for (size_t i = 0; i < sources->count; i++)
        tv_add_folder_of(sources->items[i], &folders);

    tv_source_files files = {0};
    tv_list verilog = {0};
    tv_list_extend(&verilog, sources);
    for (size_t i = 0; i < verilog.count; i++) { // it grows as includes are found
        tv_source_file *file = tv_source_try(&files, verilog.items[i]);
        if (!file || file->visited)
            continue;
        file->visited = true;
        for (size_t j = 0; j < file->outline.includes.count; j++)
            add_places(file->outline.includes.items[j], &folders, &verilog);
        for (size_t j = 0; j < file->outline.readable.count; j++) {
            const char *name = file->outline.readable.items[j];
            if (strchr(name, '.') && !strchr(name, '%') && name[strspn(name, "./")])
                add_places(name, &folders, paths);
        }
    }
    tv_list_extend(paths, &verilog);
    tv_list_drop_repeats(paths);
    tv_source_files_free(&files);
    tv_list_free(&verilog);
    tv_list_free(&folders);
}
