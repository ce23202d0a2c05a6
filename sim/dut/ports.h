// SPDX-License-Identifier: MIT
// The top-level ports of a verilated design, and the C++ that samples them.
#ifndef TV_DUT_PORTS_H
#define TV_DUT_PORTS_H

#include "dut/design.h"

typedef struct {
    char name[256];   // in Verilog
    char member[256]; // in C++
    unsigned high, low;
    bool is_input;
    bool ascends; // declared as [0:7], which the model does not show: false unless the caller knows
    bool is_heeded; // an input of one bit that some logic reads; only a survey tells
    bool is_inout;
    bool is_register; // below the top, and driven: false unless the caller knows
} tv_port_info;

/* Zero-initialise. Release `items` with free(). */
typedef struct {
    tv_port_info *items;
    size_t count, capacity;
    size_t inner_count; // signals below the top, named by their paths, which follow those `count`
} tv_ports;

static inline unsigned tv_port_info_width(const tv_port_info *port) {
    return port->high - port->low + 1;
}

/* Turns an index as declared into one of the model, which always counts down; and back. */
static inline unsigned long tv_port_index(const tv_port_info *port, unsigned long index) {
    return port->ascends ? port->high + port->low - index : index;
}

/* Appends a space and the port, as in "rgb[11:0]", to an error. */
void tv_port_append(const tv_port_info *port, tv_error *error);

/* Adds the ports of up to 64 bits that the model's header declares. */
void tv_ports_parse(const char *header, tv_ports *ports);

/* Adds the variables that the header of the model's state declares, but not the inputs. */
void tv_variables_parse(const char *header, tv_list *members);

/* A member's path below the top module, as in Verilog. Release with free(). */
char *tv_variable_name(const char *member);

/* The length of the port's name or the path, such as lane[0].q, that a text begins with. */
size_t tv_path_length(const char *text);

/* Steps over the braces, commas and inversions before a name in a probe's expression. */
const char *tv_probe_next_name(const char *text);

/* The port with this Verilog name, or NULL and an error that lists them all. */
const tv_port_info *tv_ports_find(const tv_ports *ports, const char *name, tv_error *error);

/* Appends an expression for the tv_sample on the ports of the model that `top` points to. */
bool tv_probe_compile(const tv_probe *probe, const tv_ports *ports, tv_buffer *code,
                      tv_error *error);

/* Appends it as the macro TV_SAMPLE, and if tables are allowed and pay, the macros of shim_pins.h.
 */
bool tv_probe_define(const tv_probe *probe, const tv_ports *ports, bool with_tables,
                     tv_buffer *code, tv_error *error);

/* Appends a valid expression, with its indices into ascending ports turned into the model's. */
void tv_probe_descend(const char *expression, const tv_ports *ports, tv_buffer *text);

#endif
