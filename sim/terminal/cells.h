// SPDX-License-Identifier: MIT
// The console's cell for one of libvterm's, as docs/cores/terminal-sequences.md describes it.
#ifndef TV_TERMINAL_CELLS_H
#define TV_TERMINAL_CELLS_H

#include "terminal/glyphs.h"

#include <vterm.h>

uint16_t tv_cells_convert(const VTermScreenCell *cell);

#endif
