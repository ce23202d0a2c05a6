// SPDX-License-Identifier: MIT
// Inside the check: what the pins of a valid probe are made of, such as "{rgb[3:2],dim}".
#ifndef TV_CHECK_CHECK_PINS_H
#define TV_CHECK_CHECK_PINS_H

#include "base/buffer.h"
#include "dut/dut.h"

/* Adds each port that it names, unless it is there. `pin` may be NULL. */
void tv_pin_ports(const char *pin, tv_list *ports);

/* Its width in bits; 0 for NULL. */
unsigned tv_pin_width(const char *pin, tv_dut *dut);

#endif
