// SPDX-License-Identifier: MIT
// Inside the check: what the pins of a valid probe are made of, such as "{rgb[3:2],dim}".
#ifndef TV_CHECK_CHECK_PINS_H
#define TV_CHECK_CHECK_PINS_H

#include "base/buffer.h"
#include "dut/dut.h"
#include "dut/ports.h"

/* Adds each port that it names, unless it is there. `pin` may be NULL. */
void tv_pin_ports(const char *pin, tv_list *ports);

/* Its width in bits; 0 for NULL. */
unsigned tv_pin_width(const char *pin, tv_dut *dut);

/* One bit of a port, counted from 0, as flags and steps name it. Release with free(). */
char *tv_pin_name(const tv_port_info *port, unsigned bit);

#endif
