// SPDX-License-Identifier: MIT
// `line directives, by which Verilator's messages about a copy name the user's own file.
#ifndef TV_DUT_LINE_DIRECTIVE_H
#define TV_DUT_LINE_DIRECTIVE_H

#include "base/buffer.h"

/* Appends one, with its newline. Verilator would cut the path at a space, so each is disguised. */
void tv_line_directive(unsigned line, const char *path, tv_buffer *text);

/* Puts the spaces back into the paths that a tool has printed. */
void tv_line_path_restore(tv_buffer *text);

#endif
