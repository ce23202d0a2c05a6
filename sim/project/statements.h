// SPDX-License-Identifier: MIT
// Splits the text of a vendor's settings into statements and words. Nothing is evaluated.
#ifndef TV_PROJECT_STATEMENTS_H
#define TV_PROJECT_STATEMENTS_H

#include "base/buffer.h"

typedef enum {
    TV_SYNTAX_TCL,       // a statement to a line; the brackets round a command are dropped
    TV_SYNTAX_SEMICOLON, // .ucf, .lpf and .cst, where = and | only part words
    TV_SYNTAX_ARGUMENTS, // one long command line
} tv_syntax;

/* Replaces `words` with the next statement's, and moves *text past it. False at the end. */
bool tv_statement_next(const char **text, tv_syntax syntax, tv_list *words);

/* The word at an index, or "". */
const char *tv_word_at(const tv_list *words, size_t index);

/* The word after the first `key`, in any letter case; or "". */
const char *tv_word_after(const tv_list *words, const char *key);

/* Reads a file of settings, in Unicode or any code page, into an empty buffer. */
bool tv_settings_read(const char *path, tv_buffer *text, tv_error *error);

#endif
