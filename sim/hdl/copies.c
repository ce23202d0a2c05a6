// SPDX-License-Identifier: MIT
#include "hdl/copies.h"

#include "base/cache.h"
#include "base/file.h"
#include "base/hash.h"
#include "base/home.h"
#include "base/memory.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

/* The folder lies deep enough that every "../" stays inside the cache's entry. */
static char *folder_for(const tv_copy *copies, size_t count) {
    tv_hash key = TV_HASH_START;
    size_t depth = 0;
    for (const tv_copy *copy = copies; copy < copies + count; copy++) {
        tv_hash_text(&key, copy->name);
        tv_hash_bytes(&key, copy->contents.data, copy->contents.size);
        size_t climbs = 0;
        for (const char *at = strstr(copy->name, "../"); at; at = strstr(at + 1, "../"))
            climbs++;
        depth = TV_MAX(depth, climbs);
    }
    char *cache = tv_cache_path();
    tv_buffer folder = {0};
    tv_buffer_printf(&folder, "%s/copies-%016" PRIx64, cache, key);
    tv_error later; // writing a copy meets it again
    tv_folder_make(cache, &later);
    tv_cache_use(folder.data);
    if (!tv_file_exists(folder.data))
        tv_cache_trim(cache, &later);
    while (depth--)
        tv_buffer_printf(&folder, "/in");
    free(cache);
    return folder.data;
}

/* A copy that is right is left alone, since a window may be watching it. */
static bool write_copy(const char *folder, const tv_copy *copy, tv_error *error) {
    char *path = tv_format("%s/%s", folder, copy->name);
    const tv_buffer *wanted = &copy->contents;
    tv_buffer old = {0};
    const bool written =
        (tv_file_read(path, wanted->size / TV_MIB + 1, &old, error) && old.size == wanted->size &&
         memcmp(old.data, wanted->data, old.size) == 0) ||
        tv_file_write(path, wanted->data, wanted->size, error);
    tv_buffer_free(&old);
    free(path);
    return written;
}

char *tv_copies_write(const tv_copy *copies, size_t count, tv_error *error) {
    char *folder = folder_for(copies, count);
    for (size_t i = 0; i < count; i++)
        if (!write_copy(folder, &copies[i], error)) {
            free(folder);
            return NULL;
        }
    return folder;
}
