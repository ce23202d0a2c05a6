// SPDX-License-Identifier: MIT
// Later Verilators refuse a module named TOP, which is the name of their own root.
#ifndef TV_DUT_ROOT_NAME_H
#define TV_DUT_ROOT_NAME_H

#include "base/buffer.h"

#define TV_ROOT_NAME "TOP"
#define TV_ROOT_RESPELT "TOp" // as long, so that columns stay

/* Respells each mention of such a module in Verilog or a .vlt file. False if there is none. */
bool tv_root_name_respell(char *text);

#endif
