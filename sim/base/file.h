// SPDX-License-Identifier: MIT
// Whole files in and out, and the folders that hold them.
#ifndef TV_BASE_FILE_H
#define TV_BASE_FILE_H

#include "base/buffer.h"

enum { TV_MIB = 1024 * 1024 };

/* Appends a file or pipe to `contents`, refusing one of more than `limit_mib` MiB. */
bool tv_file_read(const char *path, size_t limit_mib, tv_buffer *contents, tv_error *error);

/* Replaces a file in one step, making its folder if need be: a failure leaves it as it was. */
bool tv_file_write(const char *path, const void *bytes, size_t size, tv_error *error);

/* Finds out now whether tv_file_write would work. Makes the folder, and leaves the file alone. */
bool tv_file_can_write(const char *path, tv_error *error);

bool tv_file_exists(const char *path);

/* Whether writing to one path would replace the other, by any link. Neither need exist, but their
 * folders must. A device or a pipe is never replaced. */
bool tv_file_same(const char *one, const char *other);

/* The first of `others` that is the same as `path` in that sense, or NULL. */
const char *tv_file_among(const char *path, const tv_list *others);

/* Takes all those out of the list, and returns whether there were any. */
bool tv_file_strike(const char *path, tv_list *others);

/* Adds the paths of the folder's own files that end in `suffix`, sorted by name. */
bool tv_folder_list(const char *folder, const char *suffix, tv_list *paths, tv_error *error);

/* Like mkdir -p. */
bool tv_folder_make(const char *folder, tv_error *error);

/* Like rm -rf. */
void tv_folder_remove(const char *folder);

/* The last component of a path. */
const char *tv_path_name(const char *path);

/* The last dot of that component and all that follows it; with no dot, the path's empty end. */
const char *tv_path_extension(const char *path);

/* Adds the folder that holds `path`, unless it is listed. */
void tv_add_folder_of(const char *path, tv_list *folders);

/* `path` as seen from the folder of the file `neighbour`. Release with free(). */
char *tv_path_beside(const char *neighbour, const char *path);

/* The end of a full path that lies under the working directory; otherwise all of it. */
const char *tv_path_shown(const char *path);

#endif
