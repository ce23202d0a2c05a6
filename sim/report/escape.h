// SPDX-License-Identifier: MIT
// Users' text, appended so that it stays text. Control characters and bytes that are not UTF-8 are
// spelt out as on the terminal.
#ifndef TV_REPORT_ESCAPE_H
#define TV_REPORT_ESCAPE_H

#include "base/buffer.h"

typedef enum {
    TV_IN_HTML,     // an element or a quoted attribute
    TV_IN_MARKDOWN, // a cell of a table
    TV_IN_COMMAND,  // the message of a workflow command
    TV_IN_PROPERTY, // the value of one of its properties
} tv_escape_context;

void tv_escape(tv_buffer *output, tv_escape_context setting, const char *text);

#endif
