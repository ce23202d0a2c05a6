// SPDX-License-Identifier: MIT
// Where the files that come with tvram are, whatever the working directory. Release each path with
// free().
#ifndef TV_BASE_HOME_H
#define TV_BASE_HOME_H

#include <stdbool.h>

/* The file that all these are found from. The library sets it, as the program is not ours. */
extern const char *tv_program_file;

/* Whether this program came from `make install`, so that its user has no make targets or scripts.
 */
bool tv_is_installed(void);

/* The full path of one of the project's files, such as "rtl" or "fonts/8x8.txt". */
char *tv_home_path(const char *name);

/* The full path of another of our programs, such as "tvram-window". It may not have been built. */
char *tv_program_path(const char *name);

/* The full path of a file in the build folder, which holds the program. Once installed, that folder
 * is build/ under the working directory. */
char *tv_build_path(const char *name);

/* The folder of built designs: $TVRAM_CACHE; else, once installed, one in the user's cache; else
 * one in the build folder. */
char *tv_cache_path(void);

#endif
