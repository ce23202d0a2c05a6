// SPDX-License-Identifier: MIT
// A flattened design as a graph of single bits.
#ifndef TV_STRUCTURE_NETLIST_H
#define TV_STRUCTURE_NETLIST_H

#include "base/index.h"

typedef enum {
    TV_NET_OUTSIDE, // an input, a black box's output, or a constant that `initial` set
    TV_NET_WIRE,    // a copy of one net, perhaps inverted
    TV_NET_GATE,    // logic in which any input can shut the others out
    TV_NET_LOGIC,   // in which only a control can
    TV_NET_LATCH,
    TV_NET_REGISTER,
    TV_NET_STORE, // a memory's write port: a register that nothing reads
} tv_net_kind;

typedef enum { TV_INPUT_DATA, TV_INPUT_CONTROL, TV_INPUT_RESET } tv_net_input_role;

typedef struct tv_net tv_net;

typedef struct {
    tv_net *net;
    tv_net_input_role role; // a control is a select or an enable; a reset is a synchronous one
} tv_net_input;

typedef struct {
    tv_net_input *items;
    size_t count, capacity;
} tv_links;

struct tv_net {
    const char *name; // begins with $ if it has none in the source
    size_t number;
    tv_net_kind kind;
    unsigned long line; // of its driver, in the file that Yosys read
    bool is_always_driven, has_two_drivers;
    tv_links inputs, readers;
    tv_net *clock;    // of a register or a store
    tv_net *clear;    // a register's asynchronous reset
    tv_net *relative; // leads to one net for all that black boxes join
};

/* Zero-initialise. */
typedef struct {
    tv_pointers nets, outputs; // each output's lowest bit first
    tv_index by_name;
} tv_netlist;

/* Reads the first model of Yosys's BLIF. The netlist points into `blif`, which it cuts up. */
void tv_netlist_read(char *blif, tv_netlist *netlist);
void tv_netlist_free(tv_netlist *netlist);

/* The net that this one is a copy of, or else itself. */
tv_net *tv_net_origin(const tv_netlist *netlist, tv_net *net);

/* Adds each register that reaches `end` through logic alone. */
void tv_net_registers_behind(const tv_netlist *netlist, tv_net *end, tv_pointers *registers);

/* The same net for all clocks that come through the same PLLs and buffers. */
tv_net *tv_net_family(tv_net *net);

/* Without its bit's number. Release with free(). */
char *tv_net_signal(const tv_net *net);

#endif
