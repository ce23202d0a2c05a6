// SPDX-License-Identifier: MIT
// From files to a design that builds: open a project, take its top, and survey it.
#ifndef TV_HDL_PROJECT_H
#define TV_HDL_PROJECT_H

#include "dut/ports.h"
#include "hdl/files.h"

/* Zero-initialise. */
typedef struct {
    char *top;
    tv_source_files files;
    tv_pointers order;  // the files to compile, each after the packages that it uses
    tv_list flags;      // for Verilator
    tv_list folders;    // in which Verilator looks for an `include
    tv_list copies;     // folders of mended headers, in which it looks first
    tv_list places;     // in which to look for a data file
    tv_list inputs;     // every file that it reads, as far as known; some more than once
    tv_list strings;    // the string literals
    tv_list inert;      // a sentence for each module in use that cannot do its job here
    tv_list strays;     // "file:line" of characters that cannot be Verilog
    tv_index reviewed;  // units
    tv_index spellings; // of each unit, under its name in lower case, if there is any VHDL
    bool top_has_parts;
    tv_warnings *warnings; // of doubts between two files; may be NULL
} tv_project;

/* Reads the named files, what they include, and their neighbours. */
bool tv_project_open(tv_project *project, const tv_list *paths, const tv_list *include_folders,
                     tv_error *error);

/* The file from which a module, interface or package would be taken, or NULL. */
tv_source_file *tv_project_definer(const tv_project *project, const char *unit);

/* Adds a file to the design, with all that it depends on. */
bool tv_project_take(tv_project *project, tv_source_file *file, tv_error *error);

/* Takes what `top` needs, and those of the named files that set the scene for it. */
bool tv_project_take_top(tv_project *project, tv_error *error);

/* Replaces the design's top, sources and flags with the project's. */
void tv_project_design(const tv_project *project, tv_design *design);

/* Does that, and has Verilator read the design and list its ports. Where more files or flags get
 * it past an error, the project and the design gain them. */
bool tv_project_survey(tv_project *project, tv_design *design, tv_ports *ports, tv_error *error);

void tv_project_free(tv_project *project);

#endif
