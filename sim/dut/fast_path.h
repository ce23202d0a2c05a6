// SPDX-License-Identifier: MIT
// Decides from Verilator's C++ how much of its scheduler a design needs.
// See docs/developing/architecture.md.
#ifndef TV_DUT_FAST_PATH_H
#define TV_DUT_FAST_PATH_H

#include "dut/ports.h"

/* `logic` is all that the model runs after power-on. Concurrent assertions, $strobe and classes
 * need phases that only the public API runs. */
bool tv_fast_path_is_ruled_out(const char *logic);

/* Whether the logic may be inlined into each pass of the scheduler. More takes the compiler
 * minutes, and gains little, as the scheduler is then a small part of the work. */
bool tv_fast_path_may_inline(const char *logic, size_t clock_count);

/* Appends the macros of shim_schedule.h. Returns false if the code is of an unfamiliar shape. */
bool tv_fast_path_describe(const char *logic, const tv_ports *ports,
                           const tv_port_info *const *clocks, size_t clock_count,
                           tv_buffer *macros);

/* The name of the root's function that finds the triggers, if a cycle with steady inputs does
 * nothing but run the logic of its rising edge, once. Otherwise NULL. In released/fast_path.c. */
const char *tv_fast_path_triggers(const char *logic, const tv_ports *ports,
                                  const tv_port_info *clock);

/* Whether a cycle is no more than that. */
bool tv_fast_path_is_safe(const char *logic, const tv_ports *ports, const tv_port_info *clock);

#endif
