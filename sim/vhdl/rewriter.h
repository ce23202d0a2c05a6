// SPDX-License-Identifier: MIT
// What the files that rewrite GHDL's Verilog share.
#ifndef TV_VHDL_REWRITER_H
#define TV_VHDL_REWRITER_H

#include "vhdl/job.h"

typedef struct {
    const tv_vhdl_job *job;
    tv_buffer *out;
    tv_error *error;
    tv_list lines, netlist;
    tv_index keywords;
    tv_index facts;   // under "KIND MODULE NAME" in lower case
    tv_index modules; // those with a body
    const char *module;
    bool is_root, has_inout, is_combinational;
    const tv_vhdl_source *source; // of the present statement
    unsigned line;
    const char *component; // that the present instance is of, if it is Verilog's
    tv_verilog_header header;
} tv_vhdl_rewriter;

// facts.c. A fact is of a signal in the present module.
void tv_vhdl_read_netlist(tv_vhdl_rewriter *self);
void tv_vhdl_note(tv_vhdl_rewriter *self, const char *kind, const char *name, const char *value);
const char *tv_vhdl_fact(const tv_vhdl_rewriter *self, const char *kind,
                         const char *name); // or NULL

// code.c
void tv_vhdl_index_keywords(tv_vhdl_rewriter *self);
void tv_vhdl_put_name(tv_vhdl_rewriter *self, const char *at, size_t length);
void tv_vhdl_put_bits(tv_vhdl_rewriter *self, size_t width, const char *bits, size_t count,
                      bool may_float);
void tv_vhdl_put_code(tv_vhdl_rewriter *self, const char *code);
void tv_vhdl_put_module_name(tv_vhdl_rewriter *self, const char *name);

// instances.c
void tv_vhdl_start_instance(tv_vhdl_rewriter *self, char *line);
void tv_vhdl_put_connection(tv_vhdl_rewriter *self, char *line);

#endif
