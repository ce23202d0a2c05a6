// SPDX-License-Identifier: MIT
// From files to a design: open a project, and take its top with all that it needs.
#ifndef TV_PROJECT_PROJECT_H
#define TV_PROJECT_PROJECT_H

#include "base/tree.h"
#include "dut/ports.h"
#include "project/files.h"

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
    tv_index reviewed;  // units, each with its file
    tv_index spellings; // of each unit, under its name in lower case, if there is any VHDL
    bool top_has_parts;
    tv_warnings *warnings;   // of doubts between two files; may be NULL
    tv_tree tree;            // what lies under its folders
    tv_pointers constraints; // each a tv_constraints
    tv_list defines;         // NAME or NAME=VALUE, the project file's and then the user's
    tv_list offered;         // the project file's folders of modules
    char *stated_top;        // by the project file; or NULL
    tv_source_file *root;    // the top's file, once chosen
    tv_buffer remarks;       // whole lines, on which project file it uses
    tv_list cores;           // ours that it uses without having named their files
} tv_project;

/* Reads the named files, folders and project files, what they include, and their neighbours. */
bool tv_project_open(tv_project *project, const tv_list *paths, const tv_list *include_folders,
                     tv_error *error);

/* The file from which a module, interface or package would be taken, or NULL. */
tv_source_file *tv_project_definer(const tv_project *project, const char *unit);

/* Adds a file to the design, with all that it depends on. */
bool tv_project_take(tv_project *project, tv_source_file *file, tv_error *error);

/* Takes what `top` needs, and those of the named files that set the scene for it. */
bool tv_project_take_top(tv_project *project, tv_error *error);

/* Copies any mended text into the cache, as `name`. Errors in it still point to the original. */
bool tv_project_stand_in(tv_project *project, tv_source_file *file, const char *name,
                         tv_error *error);

/* Replaces the design's top, sources and flags with the project's. */
void tv_project_design(const tv_project *project, tv_design *design);

void tv_project_free(tv_project *project);

// gather.c

/* Reads the folders, project files and constraints among `paths`, and adds the rest to `sources`.
 */
bool tv_project_gather(tv_project *project, const tv_list *paths, tv_list *sources,
                       tv_error *error);

// spellings.c. VHDL names are in any letter case.

/* Respells the top, and what each file uses, as defined. */
void tv_project_respell(tv_project *project);

/* The file that defines `name` in any letter case, and its spelling there; or NULL. */
tv_source_file *tv_project_any_case_definer(const tv_project *project, const char *name,
                                            const char **spelling);

// relocate.c

/* Mends each full path in a source that leads nowhere, if the tree has a file of that name. */
void tv_source_relocate(tv_tree *tree, tv_source_file *file);

// definer.c. `user` is the file that needs the unit or the macro; NULL for the top.

/* 2 for a testbench, a template or a netlist; 1 for what seems put aside; otherwise 0. */
unsigned tv_source_doubt(const tv_source_file *file);

tv_source_file *tv_project_definer_for(const tv_project *project, const char *unit,
                                       const tv_source_file *user);

/* The same, among some of the files that define it. */
tv_source_file *tv_project_best_of(const tv_project *project, tv_pointers files, const char *unit,
                                   const tv_source_file *user);

/* Whether `other` would have done as well. */
bool tv_source_rivals(const tv_source_file *chosen, const tv_source_file *other, const char *unit,
                      const tv_source_file *user);

/* The file to add for a macro's sake; NULL if there is none, or no need. */
tv_source_file *tv_project_macro_definer(const tv_project *project, const char *macro,
                                         bool is_only_tested, const tv_source_file *user);

#endif
