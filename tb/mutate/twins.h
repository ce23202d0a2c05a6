// SPDX-License-Identifier: MIT
// Speculative reduction of a miter. A mutant and its original are nearly the same circuit, so the
// prover gets one copy of each register, and the duty to show that the other would have followed
// it.
#ifndef TV_MUTATE_TWINS_H
#define TV_MUTATE_TWINS_H

#include "aig.h"

enum { TV_CONTROL_BITS = 8 };

typedef struct tv_twins tv_twins;

/* Pairs the latches that are built alike while no mutant is on, then turns mutant `control` on. */
tv_twins *tv_twins_create(const tv_aig *miter, unsigned control);
void tv_twins_free(tv_twins *twins);

/* Writes the graph in which each latch is replaced by its twin. Output 0 is the miter's, and each
 * other rises if one latch would leave its twin. If none can ever rise, nor can the miter's own. */
bool tv_twins_write(tv_twins *twins, const char *path, tv_error *error);

/* These part latches from their twins, and return whether there were any. The first takes all that
 * the last graph had an output for. The second takes those that differ when the miter is given
 * `inputs`, a line of 0s and 1s for each step, and then runs on at random. */
bool tv_twins_part_suspects(tv_twins *twins);
bool tv_twins_part_by_trace(tv_twins *twins, const char *inputs);

#endif
