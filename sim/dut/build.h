// SPDX-License-Identifier: MIT
// The steps of tv_design_build: Verilator, its runtime, then the C++ compiler.
#ifndef TV_DUT_BUILD_H
#define TV_DUT_BUILD_H

#include "dut/design.h"

/* A temporary folder. Verilator and make cannot take spaces or quotes in a path, so this has none,
 * and holds links that stand in for the paths that do. */
typedef struct {
    char *folder;
    tv_list aliases, paths; // each link, and what it stands for
    tv_buffer said;         // by Verilator, with the true paths
    bool respells_root;     // Verilator has refused a module named TOP
} tv_scratch;

bool tv_scratch_open(tv_scratch *scratch, tv_error *error);
void tv_scratch_close(tv_scratch *scratch);

/* Adds `prefix` and `path`, or an alias for it, to `arguments` as one. */
bool tv_scratch_add_path(tv_scratch *scratch, const char *prefix, const char *path,
                         tv_list *arguments, tv_error *error);

/* Adds a file that holds `text` to `arguments`, as an alias for `path`. */
bool tv_scratch_add_copy(tv_scratch *scratch, const char *path, const tv_buffer *text,
                         tv_list *arguments, tv_error *error);

/* Appends `text` to `restored`, with each alias replaced by its path. */
void tv_scratch_restore(const tv_scratch *scratch, const char *text, tv_buffer *restored);

/* Appends the contents of a file in the folder. */
bool tv_scratch_read(const tv_scratch *scratch, const char *name, tv_buffer *contents,
                     tv_error *error);

/* Fails, with how to get another, if the Verilator in PATH says that it is older than 5. */
bool tv_verilator_is_recent(tv_error *error);

/* Writes the design's C++ into the folder, and adds every file Verilator read to `inputs`. */
bool tv_verilate(const tv_design *design, tv_scratch *scratch, tv_list *inputs, tv_error *error);

/* Appends the flattened design's syntax tree: JSON, or XML from a Verilator that has no JSON. */
bool tv_verilate_tree(const tv_design *design, tv_scratch *scratch, tv_buffer *text,
                      tv_error *error);

/* Builds Verilator's runtime as the new folder `runtime`. */
bool tv_runtime_build(bool trace, const char *runtime, tv_error *error);

/* Every file of ours that goes into that. */
tv_list tv_runtime_sources(void);

/* Compiles what tv_verilate wrote, with the shim, into the shared object `library`. */
bool tv_compile(const tv_design *design, const tv_scratch *scratch, const char *runtime,
                const char *library, tv_error *error);

/* Whether the environment lets tv_compile use Verilator's internals. */
bool tv_fast_path_is_allowed(void);

/* Whether it makes an error of a design that could use them, but for this Verilator. */
bool tv_fast_path_is_required(void);

/* $TVRAM_COVERAGE, where each design leaves its counts as it closes; or NULL. */
const char *tv_coverage_folder(void);

/* Adds each line of a text file to `lines`. */
bool tv_read_lines(const char *path, tv_list *lines, tv_error *error);

/* Whether a C++ file of Verilator's, by its name, holds what runs at each clock. */
bool tv_holds_logic(const char *name);

#endif
