// SPDX-License-Identifier: MIT
// The steps by which one entity, with all the VHDL under it, becomes Verilog.
#ifndef TV_VHDL_JOB_H
#define TV_VHDL_JOB_H

#include "hdl/vhdl_text.h"
#include "vhdl/translate.h"

#define TV_VHDL_PART_MARK "_tvram" // then a number: the component made for one instance

typedef struct {
    const tv_source_file *file;
    tv_vhdl_text text;
} tv_vhdl_source;

typedef struct {
    tv_project *project;
    const char *entity;
    bool contain;
    tv_list generics;  // "NAME=VALUE", as GHDL takes them
    tv_list spellings; // of the entity and its ports, in the Verilog that uses it
    tv_buffer guards;  // Verilog for that entity: its parameters, held to `generics`
    tv_vhdl_source *sources;
    size_t count;
    tv_list texts;  // for GHDL, which knows each as INDEX.vhd; the last is our own
    tv_index types; // under "component generic" in lower case, the name of its type
    tv_list type_names;
    bool opens_files;
    bool lacks_operator; // GHDL said so; from then on the texts use ours
    bool crashed_on_statement;
    tv_buffer verilog, netlist; // GHDL's result, in Verilog and in VHDL
} tv_vhdl_job;

void tv_vhdl_job_free(tv_vhdl_job *job);

// foreign.c: the Verilog on either side.

typedef struct {
    char name[128];
    char mode[12];   // in, out, inout or generic
    char range[128]; // "7 : 0", or empty
    char value[128]; // a parameter's default
} tv_verilog_item;

/* Zero-initialise. Release `items` with free(). */
typedef struct {
    tv_verilog_item *items;
    size_t count, capacity;
} tv_verilog_header;

void tv_verilog_header_read(const tv_source_file *file, const char *module,
                            tv_verilog_header *header);

/* In any letter case; or NULL. */
const tv_verilog_item *tv_verilog_header_find(const tv_verilog_header *header, const char *name);

/* Fills in the job's generics, spellings and guards from the entity's instances in `user`. */
bool tv_vhdl_read_instances(tv_vhdl_job *job, const tv_source_file *user, tv_error *error);

/* Adds a generic whose value is a Verilog literal. Any other value goes to GHDL as it is. */
void tv_vhdl_set_generic(tv_vhdl_job *job, const char *name, const char *value);

// parts.c

/* Declares a component for the instance, if it is of a Verilog module, and makes it use that. */
void tv_vhdl_declare_part(tv_vhdl_job *job, tv_vhdl_text *text, size_t label, tv_buffer *package);

/* Notes the type of a component's generic. */
void tv_vhdl_note_type(tv_vhdl_job *job, const char *component, const char *generic,
                       const char *type);

// idioms.c: rewords the sources where GHDL would refuse them or get them wrong.
void tv_vhdl_reword(tv_vhdl_job *job);

// procedures.c: takes the range from each integer signal that a procedure drives.
void tv_vhdl_widen_driven_signals(tv_vhdl_job *job);

// latches.c: rewords the sources if `verilog` may have lost a latch, and says so.
bool tv_vhdl_keep_latches(tv_vhdl_job *job);

// prepare.c: fills in `texts`, `types` and `opens_files`.
bool tv_vhdl_prepare(tv_vhdl_job *job, tv_error *error);

// operators.c: appends tvram_integers, tvram_reals, std_logic_unsigned and std_logic_signed.
void tv_vhdl_add_operators(tv_buffer *text);

// ghdl.c: fills in `verilog` and `netlist`, from the cache if it can.
bool tv_vhdl_synthesise(tv_vhdl_job *job, tv_error *error);

// rewrite.c: appends Verilog that means what the netlist does, with `line directives.
bool tv_vhdl_rewrite(const tv_vhdl_job *job, tv_buffer *verilog, tv_error *error);

// gates.c

/* Rewrites a line in which GHDL 2.0 gets a gate wrong. Release with free(). */
char *tv_vhdl_rewrite_gate(const char *line);

#endif
