// SPDX-License-Identifier: MIT
// Small questions about paths and names.
#ifndef TV_BASE_PATH_H
#define TV_BASE_PATH_H

#include <stdbool.h>

/* A key that all the paths to one file share. It is empty if there is no file. */
typedef struct {
    char key[48];
} tv_inode;

tv_inode tv_inode_of(const char *path);

bool tv_is_plain_file(const char *path);
bool tv_is_folder(const char *path);

/* In any letter case. */
bool tv_path_ends(const char *path, const char *suffix);

/* Whether it fits one of some shell patterns, with spaces between, in any letter case. */
bool tv_name_fits(const char *name, const char *patterns);

/* How many folders lie on the way from one file to another. */
unsigned tv_path_distance(const char *one, const char *other);

/* Release these with free(). */
char *tv_path_from(const char *folder, const char *name); // a full name stays as it is
char *tv_path_folder(const char *path);
char *tv_lower_case(const char *text);

#endif
