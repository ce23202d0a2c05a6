// SPDX-License-Identifier: MIT
// Each entry has a byte in one lock file. Its users share that byte, and an eviction needs it
// alone.
#include "base/cache.h"

#include "base/file.h"
#include "base/hash.h"
#include "base/memory.h"

#include <errno.h>
#include <fcntl.h>
#include <fnmatch.h>
#include <fts.h>
#include <pthread.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <time.h>
#include <unistd.h>

enum { USUAL_LIMIT_MIB = 2048, KEY_DIGITS = 16, FRESH_SECONDS = 60, DAY_SECONDS = 24 * 60 * 60 };

static const char lock_name[] = ".in-use";

/* The length of KIND-KEY, or 0. The folder may hold files that are not ours. */
static size_t entry_length(const char *name) {
    static const char *const kinds[] = {"design-", "runtime-", "copies-", "vhdl-", "bitstream-"};
    for (size_t i = 0; i < TV_COUNT(kinds); i++) {
        const size_t start = strlen(kinds[i]);
        if (strncmp(name, kinds[i], start) == 0 &&
            strspn(name + start, "0123456789abcdef") == KEY_DIGITS &&
            strchr(".", name[start + KEY_DIGITS]))
            return start + KEY_DIGITS;
    }
    return 0;
}

static int lock_entry(int file, int command, short type, const char *name) {
    tv_hash hash = TV_HASH_START;
    tv_hash_bytes(&hash, name, entry_length(name));
    struct flock range = {.l_type = type, .l_start = (off_t)(hash >> 33), .l_len = 1};
    return fcntl(file, command, &range);
}

/* It stays open, for closing it would give up every entry. -1 if there is no cache yet. */
static int users_lock_file(const char *path) {
    static pthread_mutex_t mutex = PTHREAD_MUTEX_INITIALIZER;
    static int *files;
    static size_t count, capacity;
    pthread_mutex_lock(&mutex);
    int file = -1;
    struct stat wanted;
    struct stat held;
    for (size_t i = stat(path, &wanted) == 0 ? count : 0; file < 0 && i-- > 0;)
        if (fstat(files[i], &held) == 0 && held.st_dev == wanted.st_dev &&
            held.st_ino == wanted.st_ino)
            file = files[i];
    if (file < 0 && (file = open(path, O_RDONLY | O_CREAT | O_CLOEXEC, DEFFILEMODE)) >= 0) {
        files = tv_grow(files, &capacity, count + 1, sizeof *files);
        files[count++] = file;
    }
    pthread_mutex_unlock(&mutex);
    return file;
}

void tv_cache_use(const char *path) {
    char *lock_path = tv_format("%.*s%s", (int)(tv_path_name(path) - path), path, lock_name);
    const int file = users_lock_file(lock_path);
    free(lock_path);
    while (file >= 0 && lock_entry(file, F_OFD_SETLKW, F_RDLCK, tv_path_name(path)) != 0 &&
           errno == EINTR)
        continue;
    struct stat status;
    if (stat(path, &status) == 0 && status.st_mtime < time(NULL) - FRESH_SECONDS)
        utimensat(AT_FDCWD, path, NULL, 0);
}

typedef struct {
    size_t first, count; // of its files in the folder's list
    uint64_t bytes;
    time_t used;
} entry;

static uint64_t folder_bytes(char *folder) {
    uint64_t bytes = 0;
    FTS *walk = fts_open((char *[]){folder, NULL}, FTS_PHYSICAL | FTS_NOCHDIR, NULL);
    for (const FTSENT *found = NULL; walk && (found = fts_read(walk));)
        if (found->fts_info == FTS_F || found->fts_info == FTS_D)
            bytes += (uint64_t)found->fts_statp->st_blocks * S_BLKSIZE;
    if (walk)
        fts_close(walk);
    return bytes;
}

/* What a run leaves when it is killed. */
static bool is_litter(const char *name, const struct stat *status) {
    return status->st_mtime < time(NULL) - DAY_SECONDS &&
           (fnmatch("[1-9]*.*-????????????????.part", name, 0) == 0 ||
            fnmatch("wave-[1-9]*.fst*", name, 0) == 0);
}

/* The paths are sorted, so an entry's lie together. Returns how many entries there are. */
static size_t measure(const tv_list *paths, entry *entries) {
    size_t count = 0;
    for (size_t i = 0; i < paths->count; i++) {
        const char *name = tv_path_name(paths->items[i]);
        const size_t length = entry_length(name);
        struct stat status;
        if (lstat(paths->items[i], &status) != 0)
            continue;
        if (is_litter(name, &status))
            tv_folder_remove(paths->items[i]);
        if (!length)
            continue;
        if (!count || strncmp(name, tv_path_name(paths->items[i - 1]), length) != 0 ||
            entries[count - 1].first + entries[count - 1].count != i)
            entries[count++].first = i;
        entry *last = &entries[count - 1];
        last->count++;
        last->used = TV_MAX(last->used, status.st_mtime);
        last->bytes += S_ISDIR(status.st_mode) ? folder_bytes(paths->items[i])
                                               : (uint64_t)status.st_blocks * S_BLKSIZE;
    }
    return count;
}

static int by_use(const void *one, const void *other) {
    const time_t a = ((const entry *)one)->used;
    const time_t b = ((const entry *)other)->used;
    return (a > b) - (a < b);
}

static bool evict(int lock_file, const tv_list *paths, const entry *victim) {
    const char *name = tv_path_name(paths->items[victim->first]);
    if (lock_entry(lock_file, F_OFD_SETLK, F_WRLCK, name) != 0)
        return false;
    for (size_t i = 0; i < victim->count; i++)
        tv_folder_remove(paths->items[victim->first + i]);
    lock_entry(lock_file, F_OFD_SETLK, F_UNLCK, name);
    return true;
}

static void trim_to(const char *cache, uint64_t limit) {
    tv_list paths = {0};
    tv_error ignored;
    tv_folder_list(cache, "", &paths, &ignored);
    entry *entries = tv_alloc(paths.count, sizeof *entries);
    const size_t count = measure(&paths, entries);
    qsort(entries, count, sizeof *entries, by_use);
    uint64_t total = 0;
    for (size_t i = 0; i < count; i++)
        total += entries[i].bytes;
    char *lock_path = tv_format("%s/%s", cache, lock_name);
    const int lock_file = open(lock_path, O_RDWR | O_CLOEXEC);
    for (size_t i = 0; lock_file >= 0 && i < count && total > limit; i++)
        if (evict(lock_file, &paths, &entries[i]))
            total -= entries[i].bytes;
    if (lock_file >= 0)
        close(lock_file);
    free(lock_path);
    free(entries);
    tv_list_free(&paths);
}

bool tv_cache_trim(const char *cache, tv_error *error) {
    const char *given = getenv("TVRAM_CACHE_MIB");
    if (given && (given[strspn(given, "0123456789")] || strlen(given) > 9))
        return tv_fail(error, "TVRAM_CACHE_MIB=%s: expected a number of MiB, up to 999999999",
                       given);
    trim_to(cache, (given && *given ? strtoull(given, NULL, 10) : USUAL_LIMIT_MIB) * TV_MIB);
    return true;
}
