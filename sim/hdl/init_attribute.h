// SPDX-License-Identifier: MIT
// Turns Quartus's ram_init_file, an attribute or a comment, into the $readmemh that it stands for.
#ifndef TV_HDL_INIT_ATTRIBUTE_H
#define TV_HDL_INIT_ATTRIBUTE_H

#include "base/buffer.h"

/* If the Verilog has arrays with a ram_init_file, appends it to `out` with a $readmemh after each,
 * and returns true. */
bool tv_init_attributes_expand(const char *text, tv_buffer *out);

#endif
