// SPDX-License-Identifier: MIT
// The checker of what simulates well and is unsound as hardware.
#ifndef TV_STRUCTURE_STRUCTURE_H
#define TV_STRUCTURE_STRUCTURE_H

#include "dut/design.h"
#include "engine/engine.h"

/* Adds the checker for the design that `library` was built from. It gives Verilator's findings as
 * doubts, and Yosys's too if the engine is strict. Both are kept beside the library. */
void tv_structure_plug_in(const tv_design *design, const char *library, tv_engine *engine);

#endif
