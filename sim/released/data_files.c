// SPDX-License-Identifier: MIT
#include "released/data_files.h"

bool tv_data_files_find(const char *folder, const tv_list *strings, char **data_folder,
                        tv_warnings *warnings, tv_error *error) {
    tv_list folders = {0};
    tv_list paths = {0};
    tv_list_add(&folders, "%s", folder);
    const bool found =
        tv_data_files_gather(&folders, strings, data_folder, &paths, warnings, error);
    tv_list_free(&paths);
    tv_list_free(&folders);
    return found;
}

char *tv_data_file_missed(const tv_error *error) {
    return error->cause == TV_ERROR_NO_DATA_FILE ? tv_format("%s", error->subject) : NULL;
}
