// SPDX-License-Identifier: MIT
// An and-inverter graph with latches that start at 0, as in a binary AIGER file from ABC.
#ifndef TV_MUTATE_AIG_H
#define TV_MUTATE_AIG_H

#include "base/buffer.h"

/* Node 0 is false; inputs, latches and gates follow. A literal is twice a node, plus 1 to invert.
 */
typedef struct {
    unsigned first_latch, first_gate, count;
    unsigned (*fanins)[2]; // by node: a gate's two literals, or a latch's next value twice
    unsigned output;
    tv_buffer file;
    const char *symbols; // within the file
} tv_aig;

/* Reads a graph of one output. It needs tv_aig_free, even after an error. */
bool tv_aig_read(const char *path, tv_aig *aig, tv_error *error);
bool tv_aig_write(const char *path, const tv_aig *aig, tv_error *error);
bool tv_aig_write_outputs(const char *path, const tv_aig *aig, const unsigned *outputs,
                          unsigned count, tv_error *error);
void tv_aig_free(tv_aig *aig);

/* The node of a named input, or 0. */
unsigned tv_aig_input(const tv_aig *aig, const char *name);

/* Visits every reachable state of the part that only these two inputs drive, and merges the nodes
 * of it that never differ. The graph behaves as before. Does nothing if there are too many states.
 *
 * A raster is 420,000 clocks deep, which defeats induction, yet has few enough states to list. */
void tv_aig_sweep(tv_aig *aig, unsigned clock, unsigned reset);

#endif
