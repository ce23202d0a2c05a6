// SPDX-License-Identifier: MIT
// Reads a console's picture back as cells, for a core whose memory cannot be probed.
#include "diagnosis/cells.h"

void tv_describe_cell(tv_fault *fault, const char *label, tv_cell cell, bool with_colours) {
    if (cell.code >= ' ' && cell.code <= '~')
        tv_append(fault->place, sizeof fault->place, "%s '%c'", label, cell.code);
    else
        tv_append(fault->place, sizeof fault->place, "%s code 0x%02X", label, cell.code);
    if (with_colours)
        tv_append(fault->place, sizeof fault->place, " in #%06X on #%06X", cell.foreground,
                  cell.background);
}
