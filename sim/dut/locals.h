// SPDX-License-Identifier: MIT
// Writes a model's logic a second time, to work on a local copy of its state.
// See docs/developing/architecture.md.
#ifndef TV_DUT_LOCALS_H
#define TV_DUT_LOCALS_H

#include "dut/ports.h"

/* Appends the members that `logic` uses as the macro TV_MEMBERS, for shim_locals.h, and then that
 * header and the root's functions. Appends nothing if other code reaches the root's state too. */
void tv_locals_write(const char *logic, const tv_ports *ports, const tv_port_info *const *clocks,
                     size_t clock_count, tv_buffer *code);

#endif
