// SPDX-License-Identifier: MIT
// Short forms of project/data_files.h.
#ifndef TV_RELEASED_DATA_FILES_H
#define TV_RELEASED_DATA_FILES_H

#include "project/data_files.h"

/* As tv_data_files_gather for one folder, without the paths. */
bool tv_data_files_find(const char *folder, const tv_list *strings, char **data_folder,
                        tv_warnings *warnings, tv_error *error);

/* The name of the memory file whose absence is this error (release with free()), or NULL. */
char *tv_data_file_missed(const tv_error *error);

#endif
