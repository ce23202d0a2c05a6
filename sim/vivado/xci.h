// SPDX-License-Identifier: MIT
// Vivado's IP: from the settings in an .xci file to a Verilog module that behaves as the block
// does.
#ifndef TV_VIVADO_XCI_H
#define TV_VIVADO_XCI_H

#include "base/buffer.h"
#include "base/error.h"

/* Zero-initialise, but for `path`. */
typedef struct {
    const char *path;
    char name[256], kind[64]; // such as clk_wiz_0 and clk_wiz
    double version;
    tv_list settings; // names and values in turn
    tv_buffer ports, body;
    tv_buffer contents; // for $readmemh, into what the body calls `memory`
    char *contents_source;
    bool is_refused;
    tv_error refusal; // the first
} tv_xci;

/* Fills in all the rest from the file's bytes, or refuses. */
void tv_xci_model(tv_xci *ip, const char *bytes, size_t size);
void tv_xci_free(tv_xci *ip);

// settings.c. A setting's name may be in any letter case. A bad value refuses the block.

void tv_xci_read(tv_xci *ip, const char *text);
void tv_xci_refuse(tv_xci *ip, const char *format, ...) TV_PRINTF(2);
void tv_xci_unmodelled(tv_xci *ip, const char *what);
bool tv_xci_is_name(const char *text);

/* The value, or "". */
const char *tv_xci_text(const tv_xci *ip, const char *setting);
bool tv_xci_is(const tv_xci *ip, const char *setting, const char *value);
bool tv_xci_has(const tv_xci *ip, const char *setting); // it is "true"
double tv_xci_real(tv_xci *ip, const char *setting, double otherwise);
unsigned tv_xci_count(tv_xci *ip, const char *setting, unsigned otherwise, unsigned least,
                      unsigned most);
const char *tv_xci_name(tv_xci *ip, const char *setting, const char *otherwise);

/* Adds a port to the module. A width of 0 makes it a scalar. */
void tv_xci_port(tv_xci *ip, const char *direction, unsigned width, const char *name,
                 const char *ending);

// A file for each kind of block.

void tv_xci_clock_wizard(tv_xci *ip);
void tv_xci_block_memory(tv_xci *ip);
void tv_xci_distributed_memory(tv_xci *ip);

// contents.c

/* Appends a setting in that radix as a Verilog number. */
void tv_xci_print_word(tv_xci *ip, const char *setting, unsigned radix, unsigned width);

/* Loads the .coe that a setting names. Words past its end are `filler`, in `filler_radix`. */
void tv_xci_load(tv_xci *ip, const char *setting, unsigned depth, unsigned width, unsigned unit,
                 const char *filler, unsigned filler_radix);

#endif
