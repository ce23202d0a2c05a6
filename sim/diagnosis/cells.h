// SPDX-License-Identifier: MIT
// Reads a console's picture back as cells, for a core whose memory cannot be probed.
#ifndef TV_DIAGNOSIS_CELLS_H
#define TV_DIAGNOSIS_CELLS_H

#include "verdict/compare.h"

/* Appends "LABEL 'A' in #AAAAAA on #000000" to the fault's place. */
void tv_describe_cell(tv_fault *fault, const char *label, tv_cell cell, bool with_colours);

#endif
