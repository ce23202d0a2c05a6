// SPDX-License-Identifier: MIT
// `line directives, by which Verilator's messages about a copy name the user's own file.
#ifndef TV_DUT_LINE_DIRECTIVE_H
#define TV_DUT_LINE_DIRECTIVE_H

#include "base/buffer.h"

/* Appends one, with its newline. Verilator would cut the path at a space, so each is disguised. */
void tv_line_directive(unsigned line, const char *path, tv_buffer *text);

/* If this line is one, adds its path to `path` and returns its number. Otherwise returns 0. */
unsigned tv_line_directive_read(const char *line, tv_buffer *path);

/* Puts the spaces back into the paths that a tool has printed. */
void tv_line_path_restore(tv_buffer *text);

#endif
