// SPDX-License-Identifier: MIT
// What the harness reaches below a design's ports: the clocks of rtl/primitives/, and the signals
// that the user names.
#ifndef TV_DUT_INNER_H
#define TV_DUT_INNER_H

#include "dut/ports.h"

/* The variables of tvram_clock.v and tvram_require.v, each after its instance's path. */
#define TV_TICK ".tvram_tick"
#define TV_REFERENCE ".tvram_reference"
#define TV_FIGURES ".tvram_figures"
#define TV_REFUSAL ".broken.tvram_refusal"

/* The variable that drives an inout port, after the path of the line that is bound to it. */
#define TV_LEVEL ".tvram_level"

/* After a forceable signal's name: the value that it is forced to, and the bits that are forced. */
#define TV_FORCED "__VforceVal"
#define TV_FORCING "__VforceEn"

/* After an input's name: the signal that its module uses in its place. See mend/steerable.h. */
#define TV_STAND_IN "_tvram_stand_in"

/* If the name ends in `suffix`, the length of the path before it; or 0. */
size_t tv_inner_path_length(const char *name, const char *suffix);

/* Adds each tick that the header of the model's state declares, as an inner input; and each of the
 * `signals` that is no port, as an input if it is forceable and else as an output. A signal that is
 * also listed with TV_FORCING stays the design's own, beside two more ports that can force it. */
void tv_ports_add_inner(const char *root_header, const tv_list *signals, tv_ports *ports);

bool tv_ports_have_ticks(const tv_ports *ports);

/* Appends the lines of a .vlt file that let the harness read a signal; or drive it, given the
 * module that declares it. */
void tv_inner_configure(const char *path, const char *driven_in, tv_buffer *text);

/* Sets `is_heeded` for each input that the model's C++ reads, other than as a PLL's reference. */
void tv_ports_mark_heeded(const char *code, tv_ports *ports);

#endif
