// SPDX-License-Identifier: MIT
// A design's syntax tree as Verilator elaborates and flattens it, from its XML or its JSON.
#ifndef TV_DUT_ELABORATED_H
#define TV_DUT_ELABORATED_H

#include "dut/design.h"

/* Its first child, if any, is the next node, and each child ends where the next begins. */
typedef struct {
    char type[24]; // Verilator's, in lower case: "assigndly", "varref"
    char *name;    // of a variable or a reference to one; else NULL
    char file[8];  // Verilator's code for it
    unsigned line;
    bool is_edge; // an item of a sensitivity list that waits for a rise or a fall
    size_t depth, end;
} tv_node;

/* Zero-initialise. */
typedef struct {
    tv_node *nodes;
    size_t count, capacity;
} tv_elaborated;

bool tv_elaborate(const tv_design *design, tv_elaborated *tree, tv_error *error);
void tv_elaborated_free(tv_elaborated *tree);

#endif
