// SPDX-License-Identifier: MIT
#include "base/path.h"

#include "base/file.h"
#include "base/memory.h"

#include <ctype.h>
#include <fnmatch.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

bool tv_is_plain_file(const char *path) {
    struct stat status;
    return stat(path, &status) == 0 && S_ISREG(status.st_mode);
}

tv_inode tv_inode_of(const char *path) {
    struct stat status;
    tv_inode inode = {""};
    if (stat(path, &status) == 0)
        tv_append(inode.key, sizeof inode.key, "%jx %jx", (uintmax_t)status.st_dev,
                  (uintmax_t)status.st_ino);
    return inode;
}

char *tv_path_from(const char *folder, const char *name) {
    return *name == '/' ? tv_format("%s", name) : tv_format("%s/%s", folder, name);
}

bool tv_is_folder(const char *path) {
    struct stat status;
    return stat(path, &status) == 0 && S_ISDIR(status.st_mode);
}

bool tv_path_ends(const char *path, const char *suffix) {
    const size_t length = strlen(path);
    return length >= strlen(suffix) && strcasecmp(path + length - strlen(suffix), suffix) == 0;
}

bool tv_name_fits(const char *name, const char *patterns) {
    char *copy = tv_format("%s", patterns);
    bool fits = false;
    for (char *rest = copy; rest && !fits;)
        fits = fnmatch(strsep(&rest, " "), name, FNM_CASEFOLD) == 0;
    free(copy);
    return fits;
}

unsigned tv_path_distance(const char *one, const char *other) {
    while (*one && *one == *other)
        one++, other++;
    unsigned steps = 0;
    for (; *one; one++)
        steps += *one == '/';
    for (; *other; other++)
        steps += *other == '/';
    return steps;
}

char *tv_path_folder(const char *path) {
    const int length = (int)(tv_path_name(path) - path);
    return length ? tv_format("%.*s", TV_MAX(length - 1, 1), path) : tv_format(".");
}

char *tv_lower_case(const char *text) {
    char *lower = tv_format("%s", text);
    for (char *at = lower; *at; at++)
        *at = (char)tolower((unsigned char)*at);
    return lower;
}
