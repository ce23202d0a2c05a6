// SPDX-License-Identifier: MIT
// Finds the files that someone's design reads with $readmemh.
#ifndef TV_PROJECT_DATA_FILES_H
#define TV_PROJECT_DATA_FILES_H

#include "base/tree.h"

/* Finds those of a design's `strings` that name files in its `folders`, the one above, or the
 * working directory, and adds them to `paths`. Sets *data_folder (release with free()) to where it
 * should be powered on to find them. Verilator would misread a file with a byte-order mark, bare
 * CRs or no last newline: then the folder is one in the cache, of mended copies. */
bool tv_data_files_gather(const tv_list *folders, const tv_list *strings, char **data_folder,
                          tv_list *paths, tv_warnings *warnings, tv_error *error);

/* The same, but a name that leads nowhere is then taken as Windows would, or from the tree. */
bool tv_data_files_search(tv_tree *tree, const tv_list *folders, const tv_list *strings,
                          char **data_folder, tv_list *paths, tv_warnings *warnings,
                          tv_error *error);

/* If a data file is missing, starts the error with the place among `sources` that asks for it. */
void tv_data_file_blame(const tv_list *sources, tv_error *error);

#endif
