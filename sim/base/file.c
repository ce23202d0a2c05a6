// SPDX-License-Identifier: MIT
#include "base/file.h"

#include "base/path.h"

#include <dirent.h>
#include <errno.h>
#include <ftw.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

bool tv_file_read(const char *path, size_t limit_mib, tv_buffer *contents, tv_error *error) {
    FILE *file = fopen(path, "rbe");
    if (!file)
        return tv_fail(error, "%s: cannot read: %s", path, strerror(errno));

    const size_t limit = limit_mib * TV_MIB;
    struct stat status;
    bool too_big = fstat(fileno(file), &status) == 0 && (size_t)status.st_size > limit;
    const size_t start = contents->size;
    tv_buffer_append(contents, "", 0);
    while (!too_big && !feof(file) && !ferror(file)) {
        char chunk[65536];
        tv_buffer_append(contents, chunk, fread(chunk, 1, sizeof chunk, file));
        too_big = contents->size - start > limit;
    }
    const int cause = ferror(file) ? errno : 0;
    fclose(file);
    if (cause)
        return tv_fail(error, "%s: cannot read: %s", path, strerror(cause));
    return !too_big || tv_fail(error, "%s: larger than the limit of %zu MiB", path, limit_mib);
}

static bool write_in_place(const char *path, const void *bytes, size_t size) {
    FILE *file = fopen(path, "wbe");
    if (!file)
        return false;
    const bool written = size == 0 || fwrite(bytes, 1, size, file) == size;
    return fclose(file) == 0 && written;
}

/* A link keeps pointing at its file. Release with free(). */
static char *follow_links(const char *path) {
    char *resolved = realpath(path, NULL);
    return resolved ? resolved : tv_format("%s", path);
}

static char *draft_beside(const char *target) {
    char name[32];
    snprintf(name, sizeof name, ".tvram-%d.part", (int)gettid());
    return tv_path_beside(target, name);
}

/* The file keeps its permissions. */
static bool write_by_rename(const char *path, const struct stat *old, const void *bytes,
                            size_t size) {
    char *target = follow_links(path);
    char *draft = draft_beside(target);
    const bool written = write_in_place(draft, bytes, size) &&
                         (!old || chmod(draft, old->st_mode & ALLPERMS) == 0) &&
                         rename(draft, target) == 0;
    const int cause = errno;
    if (!written)
        unlink(draft);
    free(draft);
    free(target);
    errno = cause;
    return written;
}

static bool cannot_write(const char *path, int cause, tv_error *error) {
    return tv_fail(error, "%s: cannot write: %s", path, strerror(cause));
}

/* Makes the folder. A rename would replace a read-only file, so that is refused here. */
static bool prepare_to_write(const char *path, tv_error *error) {
    char *folder = tv_path_beside(path, ".");
    const bool has_folder = tv_folder_make(folder, error);
    free(folder);
    if (!has_folder)
        return tv_fail_within(error, "%s: cannot write: ", path);
    return access(path, W_OK) == 0 || errno == ENOENT || cannot_write(path, errno, error);
}

bool tv_file_write(const char *path, const void *bytes, size_t size, tv_error *error) {
    if (!prepare_to_write(path, error))
        return false;
    struct stat old;
    const bool exists = stat(path, &old) == 0;
    const bool written = exists && !S_ISREG(old.st_mode)
                             ? write_in_place(path, bytes, size)
                             : write_by_rename(path, exists ? &old : NULL, bytes, size);
    return written || cannot_write(path, errno, error);
}

bool tv_file_can_write(const char *path, tv_error *error) {
    if (!prepare_to_write(path, error))
        return false;
    struct stat old;
    if (stat(path, &old) == 0 && !S_ISREG(old.st_mode))
        return !S_ISDIR(old.st_mode) || cannot_write(path, EISDIR, error);

    char *target = follow_links(path);
    char *draft = draft_beside(target);
    const bool can = write_in_place(draft, "", 0) || cannot_write(path, errno, error);
    unlink(draft);
    free(draft);
    free(target);
    return can;
}

bool tv_file_exists(const char *path) {
    return access(path, F_OK) == 0;
}

static bool same_inode(const char *one, const char *other, mode_t type) {
    struct stat a;
    struct stat b;
    return stat(one, &a) == 0 && stat(other, &b) == 0 && (a.st_mode & S_IFMT) == type &&
           a.st_dev == b.st_dev && a.st_ino == b.st_ino;
}

bool tv_file_same(const char *one, const char *other) {
    if (tv_file_exists(one))
        return same_inode(one, other, S_IFREG);
    char *folder = tv_path_beside(one, ".");
    char *other_folder = tv_path_beside(other, ".");
    const bool same = strcmp(tv_path_name(one), tv_path_name(other)) == 0 &&
                      same_inode(folder, other_folder, S_IFDIR);
    free(folder);
    free(other_folder);
    return same;
}

const char *tv_file_among(const char *path, const tv_list *others) {
    for (size_t i = 0; i < others->count; i++)
        if (tv_file_same(path, others->items[i]))
            return others->items[i];
    return NULL;
}

static bool ends_with(const char *text, const char *suffix) {
    const size_t length = strlen(text);
    return length >= strlen(suffix) && strcmp(text + length - strlen(suffix), suffix) == 0;
}

bool tv_file_strike(const char *path, tv_list *others) {
    tv_list kept = {0};
    for (size_t i = 0; i < others->count; i++)
        if (strcmp(path, others->items[i]) != 0 && !tv_file_same(path, others->items[i]))
            tv_list_add(&kept, "%s", others->items[i]);
    const bool was_there = kept.count < others->count;
    tv_list_free(others);
    *others = kept;
    return was_there;
}

bool tv_folder_list(const char *folder, const char *suffix, tv_list *paths, tv_error *error) {
    struct dirent **entries = NULL;
    const int count = scandir(folder, &entries, NULL, alphasort);
    if (count < 0)
        return tv_fail(error, "%s: cannot list: %s", folder, strerror(errno));
    for (int i = 0; i < count; i++) {
        const char *name = entries[i]->d_name;
        if (name[0] != '.' && ends_with(name, suffix))
            tv_list_add(paths, "%s%s%s", folder, ends_with(folder, "/") ? "" : "/", name);
        free(entries[i]);
    }
    free(entries);
    return true;
}

bool tv_folder_make(const char *folder, tv_error *error) {
    char *path = tv_format("%s/", folder);
    bool made = true;
    for (char *slash = strchr(path + 1, '/'); slash && made; slash = strchr(slash + 1, '/')) {
        *slash = '\0';
        if (!tv_file_exists(path) && mkdir(path, ACCESSPERMS) != 0 && errno != EEXIST)
            made = tv_fail(error, "cannot make the folder %s: %s", path, strerror(errno));
        *slash = '/';
    }
    free(path);
    return made;
}

static int remove_entry(const char *path, const struct stat *status, int type, struct FTW *walk) {
    (void)status, (void)type, (void)walk;
    remove(path);
    return 0;
}

void tv_folder_remove(const char *folder) {
    nftw(folder, remove_entry, 8, FTW_DEPTH | FTW_PHYS);
}

const char *tv_path_name(const char *path) {
    const char *slash = strrchr(path, '/');
    return slash ? slash + 1 : path;
}

const char *tv_path_extension(const char *path) {
    const char *dot = strrchr(tv_path_name(path), '.');
    return dot ? dot : path + strlen(path);
}

void tv_add_folder_of(const char *path, tv_list *folders) {
    char *folder = tv_path_folder(path);
    tv_list_add_once(folders, folder);
    free(folder);
}

char *tv_path_beside(const char *neighbour, const char *path) {
    const int folder_length = path[0] == '/' ? 0 : (int)(tv_path_name(neighbour) - neighbour);
    return tv_format("%.*s%s", folder_length, neighbour, path);
}

const char *tv_path_shown(const char *path) {
    char *here = getcwd(NULL, 0);
    const size_t length = here ? strlen(here) : 0;
    const bool is_under = here && strncmp(path, here, length) == 0 && path[length] == '/';
    free(here);
    return is_under ? path + length + 1 : path;
}
