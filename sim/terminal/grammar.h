// SPDX-License-Identifier: MIT
// Cuts any bytes into characters and whole sequences: "Grammar" in docs/terminal-sequences.md.
#ifndef TV_TERMINAL_GRAMMAR_H
#define TV_TERMINAL_GRAMMAR_H

#include "base/buffer.h"
#include "base/utf8.h"

enum { TV_REPLACEMENT_CHARACTER = 0xFFFD };

/* Zero-initialise. */
typedef struct {
    char bytes[TV_UTF8_MAX];
    size_t size;
} tv_splitter;

/* Gets a character's bytes, or bytes that count as one U+FFFD. */
typedef void tv_on_character(void *context, const char *bytes, size_t size);

void tv_splitter_take(tv_splitter *splitter, uint8_t byte, tv_on_character *on_character,
                      void *context);

/* Zero-initialise, and release `sequence`. */
typedef struct {
    enum { TV_IN_TEXT, TV_IN_ESCAPE, TV_IN_CSI, TV_IN_STRING } state;
    tv_buffer sequence; // all that follows its ESC, less the controls among it
} tv_grammar;

typedef enum { TV_TOKEN_NONE, TV_TOKEN_TEXT, TV_TOKEN_CONTROL, TV_TOKEN_SEQUENCE } tv_token;

/* What this character is, or completes. */
tv_token tv_grammar_take(tv_grammar *grammar, uint32_t character);

#endif
