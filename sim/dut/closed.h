// SPDX-License-Identifier: MIT
// Decides from the C++ that Verilator wrote whether a design is closed: the bytes of its model and
// its inputs settle all that it will do, and once it runs it leaves no mark but on its pins.
#ifndef TV_DUT_CLOSED_H
#define TV_DUT_CLOSED_H

#include "dut/build.h"

/* `logic` is the code that runs after power-on. In doubt, the answer is no. */
bool tv_design_is_closed(const tv_scratch *scratch, const char *logic);

#endif
