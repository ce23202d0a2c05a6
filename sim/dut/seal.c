// SPDX-License-Identifier: MIT
#include "dut/seal.h"

#include "base/file.h"
#include "base/memory.h"

#include <errno.h>
#include <fcntl.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>
#include <zlib.h>

typedef struct {
    uint64_t size, checksum;
} seal;

/* Adds the file but for its last `spared` bytes, which go to `end`. */
static bool add_file(seal *sum, const char *path, void *end, size_t spared) {
    const int file = open(path, O_RDONLY | O_CLOEXEC);
    if (file < 0)
        return false;
    struct stat status;
    bool is_read = fstat(file, &status) == 0 && (size_t)status.st_size >= spared;
    for (size_t left = is_read ? (size_t)status.st_size - spared : 0; is_read && left;) {
        unsigned char chunk[32768];
        const ssize_t size = read(file, chunk, TV_MIN(left, sizeof chunk));
        is_read = size > 0;
        if (is_read) {
            *sum = (seal){sum->size + (size_t)size, crc32(sum->checksum, chunk, (unsigned)size)};
            left -= (size_t)size;
        }
    }
    is_read = is_read && (!spared || read(file, end, spared) == (ssize_t)spared);
    close(file);
    return is_read;
}

static bool append(const char *path, const seal *sum) {
    FILE *file = fopen(path, "abe");
    if (!file)
        return false;
    const bool written = fwrite(sum, sizeof *sum, 1, file) == 1;
    return fclose(file) == 0 && written;
}

bool tv_seal_library(const char *path, tv_error *error) {
    seal sum = {0};
    return (add_file(&sum, path, NULL, 0) && append(path, &sum)) ||
           tv_fail(error, "%s: cannot write: %s", path, strerror(errno));
}

bool tv_library_is_sound(const char *path) {
    seal sum = {0};
    seal stored;
    return add_file(&sum, path, &stored, sizeof stored) && sum.size > 0 &&
           memcmp(&sum, &stored, sizeof sum) == 0;
}

/* The seal is a hidden file, so it is not listed. */
static bool add_folder(seal *sum, const char *folder) {
    tv_list files = {0};
    tv_error ignored;
    bool is_read = tv_folder_list(folder, "", &files, &ignored);
    for (size_t i = 0; is_read && i < files.count; i++)
        is_read = add_file(sum, files.items[i], NULL, 0);
    tv_list_free(&files);
    return is_read;
}

bool tv_seal_runtime(const char *folder, tv_error *error) {
    char *path = tv_format("%s/.seal", folder);
    seal sum = {0};
    const bool sealed = (add_folder(&sum, folder) && append(path, &sum)) ||
                        tv_fail(error, "%s: cannot write: %s", path, strerror(errno));
    free(path);
    return sealed;
}

bool tv_runtime_is_sound(const char *folder) {
    char *path = tv_format("%s/.seal", folder);
    seal sum = {0};
    seal stored;
    const bool is_sound = add_file(&sum, path, &stored, sizeof stored) &&
                          add_folder(&sum, folder) && memcmp(&sum, &stored, sizeof sum) == 0;
    free(path);
    return is_sound;
}
