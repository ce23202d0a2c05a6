// SPDX-License-Identifier: MIT
// What a project file says. A format is a file manifest_NAME.c and a row of manifest.c's table.
#ifndef TV_PROJECT_MANIFEST_H
#define TV_PROJECT_MANIFEST_H

#include "base/tree.h"

enum { TV_MAX_MANIFEST_NESTING = 16 };

/* Zero-initialise. A reader leaves paths as written; tv_manifest_load gives those that exist. */
typedef struct {
    tv_list files;    // of any kind, further project files among them
    tv_list lists;    // further files of this format, whatever their names
    tv_list disabled; // files that are not for synthesis
    tv_list folders;  // of headers and modules
    tv_list defines;  // NAME or NAME=VALUE
    tv_list tops;     // the last counts
    tv_list missing;  // sources that are nowhere, as written
    double clock_mhz; // of Tiny Tapeout's clk; 0 if not stated
} tv_manifest;

/* Touches no file. `path` is for messages, and for what a format derives from it. */
typedef bool tv_manifest_reader(const char *path, const char *text, tv_manifest *manifest,
                                tv_error *error);
tv_manifest_reader tv_read_gprj, tv_read_gowin_settings, tv_read_qsf, tv_read_qpf, tv_read_xpr,
    tv_read_file_list, tv_read_tiny_tapeout;

/* How strongly a file of this name stands for its folder: 0 if it is no project file. */
unsigned tv_manifest_weight(const char *path);

/* Adds what the file and those under it say. They themselves join `lists`. */
bool tv_manifest_load(const char *path, tv_tree *tree, tv_manifest *manifest, tv_error *error);

void tv_manifest_free(tv_manifest *manifest);

#endif
