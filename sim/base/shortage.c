// SPDX-License-Identifier: MIT
#include "base/shortage.h"

#include "base/file.h"
#include "base/memory.h"

#include <stdint.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/statvfs.h>

enum { ROOM_FOR_A_BUILD_MIB = 128, LINE_BYTES = 512 }; // a tool that fails removes what it wrote

static void add_line(tv_error *error, const char *line) {
    if (strstr(error->message, line))
        return;
    size_t length = TV_MIN(strlen(error->message), sizeof error->message - LINE_BYTES - 1);
    while (length && error->message[length - 1] == '\n')
        length--;
    error->message[length] = '\0';
    tv_append(error->message, sizeof error->message, "\n%s", line);
}

bool tv_shortage_explain(const char *folder, tv_error *error) {
    static const struct {
        unsigned resource;
        const char *what;
        char flag;
    } limits[] = {{RLIMIT_AS, "Memory", 'v'},
                  {RLIMIT_DATA, "Memory", 'd'},
                  {RLIMIT_FSIZE, "Room in a file", 'f'}};
    if (error->cause != TV_ERROR_OTHER)
        return false;
    for (size_t i = 0; i < TV_COUNT(limits); i++) {
        struct rlimit limit;
        char line[LINE_BYTES] = "";
        if (getrlimit(limits[i].resource, &limit) != 0 || limit.rlim_cur == RLIM_INFINITY)
            continue;
        tv_append(line, sizeof line, "%s may have run out: ulimit -%c allows %ju KiB.",
                  limits[i].what, limits[i].flag, (uintmax_t)limit.rlim_cur / 1024);
        add_line(error, line);
    }
    struct statvfs disk;
    if (folder && statvfs(folder, &disk) == 0 && disk.f_blocks &&
        ((uint64_t)disk.f_bavail * disk.f_frsize < (uint64_t)ROOM_FOR_A_BUILD_MIB * TV_MIB ||
         (disk.f_files && !disk.f_favail))) {
        char line[LINE_BYTES] = "";
        tv_append(line, sizeof line, "Disk space may have run out: %ju MiB are free for %s.",
                  (uintmax_t)disk.f_bavail * disk.f_frsize / TV_MIB, folder);
        add_line(error, line);
    }
    return false;
}
