// SPDX-License-Identifier: MIT
// Someone else's implementation of a core: which files and parameters it has, and its glyphs.
#ifndef TV_RUN_FOREIGN_H
#define TV_RUN_FOREIGN_H

#include "core/core.h"
#include "dut/dut.h"
#include "dut/sources.h"

typedef struct {
    const char *folder;
    char *data_folder; // where its $readmemh files are found
    tv_list data_files;
    tv_sources sources;
    tv_list flags;
    tv_list lacking; // of the core's parameters
    tv_font font;    // the glyphs built into it
    tv_list inputs;  // every file that it reads
    bool contain;    // set it before reading the font
} tv_foreign;

/* Fills in all but the font. `foreign` needs tv_foreign_free, even after an error. */
bool tv_foreign_survey(const char *folder, const tv_core *core, tv_foreign *foreign,
                       tv_warnings *warnings, tv_error *error);

/* Powers on a model of the design, or of a part of it, where its memory files are. */
bool tv_foreign_power_on(const tv_foreign *foreign, tv_dut *dut, tv_error *error);

/* Reads the glyphs through the ports of its font_rom. */
bool tv_foreign_read_font(tv_foreign *foreign, const tv_core *core, tv_warnings *warnings,
                          tv_error *error);

/* The first of these "NAME=VALUE" that it cannot take, or NULL. */
const char *tv_foreign_lacks(const tv_foreign *foreign, const tv_list *parameters);

void tv_foreign_free(tv_foreign *foreign);

#endif
