// SPDX-License-Identifier: MIT
// Verilator lets nothing outside a design drive its inout ports. So a line with a pull-up is bound
// to each that a scene drives, and either end can pull it low.
#ifndef TV_CHECK_INOUTS_H
#define TV_CHECK_INOUTS_H

#include "dut/dut.h"
#include "dut/ports.h"

/* For those of the `pins`, such as "ps2_clk" or "gpio[3]", that are of inout ports. Call it after
 * the last survey. */
bool tv_inouts_bind(const tv_list *pins, const tv_ports *ports, tv_design *design, tv_error *error);

/* The input that drives such a port, with each bit high until it is set; or NULL. */
const tv_port *tv_inout_driver(tv_dut *dut, const char *port);

#endif
