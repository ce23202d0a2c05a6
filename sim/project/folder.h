// SPDX-License-Identifier: MIT
// A project from a folder that may also hold benches, board tops and old copies.
#ifndef TV_PROJECT_FOLDER_H
#define TV_PROJECT_FOLDER_H

#include "project/project.h"

/* Zero-initialise. */
typedef struct {
    tv_list files;   // for Verilator, which finds those that they `include
    tv_list modules; // that they define
    tv_list strings; // their string literals: some of those name data files
} tv_sources;

/* Takes the folder's files that module `top` needs, and those of only macros or packages. */
bool tv_project_open_folder(tv_project *project, const char *folder, const char *top,
                            tv_warnings *warnings, tv_error *error);

/* Lists what the project has taken, and warns of each other file with one of its modules. */
void tv_sources_list(const tv_project *project, tv_sources *sources, tv_warnings *warnings);

#endif
