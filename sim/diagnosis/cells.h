// SPDX-License-Identifier: MIT
// Reads a console's picture back as cells, for a core whose memory cannot be probed.
#ifndef TV_DIAGNOSIS_CELLS_H
#define TV_DIAGNOSIS_CELLS_H

#include "verdict/compare.h"

/* Appends "LABEL 'A' in #AAAAAA on #000000" to the fault's place. */
void tv_describe_cell(tv_fault *fault, const char *label, tv_cell cell, bool with_colours);

/* If every wrong cell of the frame is a glyph of the font in two colours, with or without the
 * cursor, adds a fault that says how they differ and returns true. */
bool tv_explain_cells(const tv_screen *screen, const tv_mismatch *mismatch, tv_faults *faults);

#endif
