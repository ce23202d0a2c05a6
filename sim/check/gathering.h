// SPDX-License-Identifier: MIT
// Inside tv_project_gather: the files that a design may be made of.
#ifndef TV_CHECK_GATHERING_H
#define TV_CHECK_GATHERING_H

#include "check/outline.h"
#include "check/project.h"

typedef struct {
    char *path;
    tv_buffer mended; // its text, if Verilator cannot read it as it was saved
    tv_outline outline;
    bool given, included, visited;
} tv_source_file;

typedef struct {
    tv_source_file *files; // the given ones first
    size_t count;
    tv_project *project;
    tv_list *inputs;
    tv_list reviewed; // units
    tv_warnings *warnings;
    tv_error *error;
} tv_gathering;

/* Reads the given files, what they include, and their neighbours. */
bool tv_gathering_load(tv_gathering *job, const tv_subject_request *request);

/* NULL if it is nowhere. */
tv_source_file *tv_gathering_find_include(tv_gathering *job, const tv_source_file *user,
                                          const char *name);

/* Sets the project's top to the unused module that looks most like a video output. */
bool tv_gathering_choose_top(tv_gathering *job);

#endif
