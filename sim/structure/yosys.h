// SPDX-License-Identifier: MIT
// Has Yosys flatten a design.
#ifndef TV_STRUCTURE_YOSYS_H
#define TV_STRUCTURE_YOSYS_H

#include "dut/design.h"

/* Zero-initialise. */
typedef struct {
    tv_buffer raw, tidy; // BLIF, before and after constants are folded
    tv_list places;      // "file:line" for each line of the one file that Yosys read
} tv_flat_design;

/* An error has the cause TV_ERROR_SYNTAX if Yosys refused the source, as it then always will. */
bool tv_yosys_flatten(const tv_design *design, tv_flat_design *flat, tv_error *error);
void tv_flat_design_free(tv_flat_design *flat);

/* "file:line" for a line of that file, or "". */
const char *tv_flat_place(const tv_flat_design *flat, unsigned long line);

/* Copies preprocessed text, which it cuts up, without its directives, and adds each line's
 * "file:line" to `places`. Yosys would cut a path at a space. */
void tv_take_directives(char *text, tv_buffer *source, tv_list *places);

/* Blanks what makes no logic, and that Yosys is slow on or refuses: the bodies of initial blocks,
 * system tasks and assertions. Keeps the lines. */
void tv_drop_simulation(char *text);

#endif
