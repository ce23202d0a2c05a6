// SPDX-License-Identifier: MIT
// What the tools report: Yosys's cells and nets, and nextpnr's timing.
#ifndef TV_FPGA_NETLIST_H
#define TV_FPGA_NETLIST_H

#include "base/index.h"

typedef struct tv_gate tv_gate;

/* One bit. */
typedef struct {
    size_t number;
    tv_list names;   // as nextpnr spells them
    tv_gate *driver; // NULL for an input, or if nothing drives it
    const char *driver_pin;
    const char *port;    // the top's, or NULL
    tv_pointers readers; // cells
} tv_wire;

/* One bit of a cell's port. */
typedef struct {
    char *name;
    unsigned index;
    bool is_output;
    tv_wire *wire;
} tv_gate_pin;

struct tv_gate {
    char *name, *type;
    unsigned long line; // in the file that Yosys read, or 0
    tv_list parameters; // names and values in turn
    tv_gate_pin *pins;
    size_t pin_count, pin_capacity;
};

/* Zero-initialise. */
typedef struct {
    tv_pointers gates;
    tv_pointers wires; // by number, with gaps. The first two are the constants
    tv_list ports;     // a name for each bit
    tv_index gates_by_name, wires_by_name;
} tv_gates;

typedef struct {
    char *net;
    double asked_mhz, reached_mhz;
    char *from, *to; // the cells at the ends of its slowest path, or NULL
} tv_timed_clock;

enum { TV_USE_LUTS, TV_USE_ALUS, TV_USE_FLIP_FLOPS, TV_USE_BLOCK_RAMS, TV_USE_KINDS };

/* Zero-initialise. */
typedef struct {
    tv_timed_clock *clocks;
    size_t clock_count;
    struct {
        long long used, available;
    } uses[TV_USE_KINDS];
} tv_routing;

/* The one file that Yosys reads. No search for a project's sources takes this suffix. */
#define TV_STAGED_SOURCE "design.yosys"

// json.c, which needs Jansson

bool tv_gates_read(const char *path, tv_gates *netlist, tv_error *error);
/* Copies the netlist in a file for nextpnr: less some cells, and with every LUT as a LUT4. It has
 * delays for no smaller one, and would leave out of its timing each path that goes through one. */
bool tv_gates_prepare(const char *path, const tv_list *cells, tv_buffer *copy, tv_error *error);

bool tv_routing_read(const char *path, tv_routing *routing, tv_error *error);

// netlist.c. Each search gives NULL if there is no such thing.

tv_gate *tv_gate_named(const tv_gates *netlist, const char *name);
tv_wire *tv_wire_named(const tv_gates *netlist, const char *name);
tv_wire *tv_gate_wire(const tv_gate *gate, const char *pin);
const char *tv_gate_text(const tv_gate *gate, const char *parameter);

/* A parameter that was given as a number or as a string; or else `usual`. */
double tv_gate_number(const tv_gate *gate, const char *parameter, double usual);

bool tv_gate_is_block_ram(const tv_gate *gate);

/* The port that a wire is, or that one buffer joins it to. */
const char *tv_wire_port(const tv_wire *wire);

/* The name that the design's author is likeliest to know it by. */
const char *tv_wire_title(const tv_wire *wire);

void tv_gates_free(tv_gates *netlist);
void tv_routing_free(tv_routing *routing);

#endif
