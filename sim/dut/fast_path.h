// SPDX-License-Identifier: MIT
// Decides from Verilator's C++ whether a design may skip its scheduler. See docs/speed.md.
#ifndef TV_DUT_FAST_PATH_H
#define TV_DUT_FAST_PATH_H

#include "dut/ports.h"

/* The name of the root's function that finds the triggers, if `logic`, all that the model runs
 * after power-on, shows that nothing heeds a fall of `clock`. Otherwise NULL, as for code of an
 * unfamiliar shape. */
const char *tv_fast_path_finder(const char *logic, const tv_port_info *clock);

/* The same, if a cycle with steady inputs does nothing but run the logic of its rising edge, once.
 */
const char *tv_fast_path_triggers(const char *logic, const tv_ports *ports,
                                  const tv_port_info *clock);

/* Whether that finds one. */
bool tv_fast_path_is_safe(const char *logic, const tv_ports *ports, const tv_port_info *clock);

#endif
