// SPDX-License-Identifier: MIT
// The files that a design may be made of, each read once, however it was saved.
#ifndef TV_PROJECT_FILES_H
#define TV_PROJECT_FILES_H

#include "base/index.h"
#include "hdl/outline.h"

enum { TV_MAX_SOURCE_FILES = 20000, TV_SOURCE_LIMIT_MIB = 64 };

/* How a file that was not named came to be read. */
typedef enum {
    TV_FROM_NEIGHBOUR, // beside a named file, or in an include folder
    TV_FROM_SPARE,     // under a project that does not list it
    TV_FROM_FOLDER,
    TV_FROM_PROJECT,
} tv_origin;

typedef struct {
    char *path;
    char *stand_in;   // the path of a copy of `mended`, once there is one
    tv_buffer mended; // its text, if Verilator cannot read it as it was saved
    tv_outline outline;
    char *refusal; // why a design cannot use it, if it cannot
    tv_list needs; // the other files that went into `mended`
    bool given, included, visited;
    bool is_ours;      // a model of a primitive, or one of our cores
    bool is_ip;        // made from an .xci file
    bool is_encrypted; // in part at least: its modules count as black boxes
    bool is_garbled;   // no text that we know
    bool is_vhdl;
    tv_buffer vhdl; // its text, if so; only a stand-in is compiled
    tv_origin origin;
    unsigned depth;   // below the folder that was searched
    bool is_aside;    // in a folder of tests, old copies or a tool's output
    bool is_disabled; // by its project
    bool is_netlist;
    bool is_core; // ours, and no primitive
} tv_source_file;

/* Zero-initialise. */
typedef struct {
    tv_pointers all; // in the order of reading
    tv_index by_inode, by_unit, by_macro;
} tv_source_files;

/* NULL on error. */
tv_source_file *tv_source_read(tv_source_files *files, const char *path, tv_error *error);

/* For a path that is only a guess: NULL unless it is a plain file that can be read. */
tv_source_file *tv_source_try(tv_source_files *files, const char *path);

/* Whether its suffix, in any letter case, is a source's, or perhaps a header's. */
bool tv_source_is_named(const char *path, bool headers);

/* Adds the paths of a folder's own sources, and perhaps its headers. Fails past the limit. */
bool tv_source_list(const char *folder, bool headers, tv_list *paths, tv_error *error);

void tv_source_files_free(tv_source_files *files);

// vivado_ip.c

/* Gives a source file its Verilog, or a refusal that counts only if the design uses the block. */
void tv_xci_translate(tv_source_file *file, const tv_buffer *bytes);

/* Whether a file that also defines the block's module is no more than Vivado's stand-in for it. */
bool tv_xci_outranks(const tv_source_files *files, const tv_source_file *other, const char *unit);

#endif
