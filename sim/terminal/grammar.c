// SPDX-License-Identifier: MIT
// Cuts any bytes into characters and whole sequences: "Grammar" in
// docs/cores/terminal-sequences.md.
#include "terminal/parts.h"

#include <string.h>

enum { NUL = 0x00, BEL = 0x07, CAN = 0x18, SUB = 0x1A, ESC = 0x1B, DEL = 0x7F };

static size_t promised_size(uint8_t lead) {
    return lead < 0xC0 ? 1 : lead < 0xE0 ? 2 : lead < 0xF0 ? 3 : lead < 0xF8 ? 4 : 1;
}

void tv_splitter_take(tv_splitter *splitter, uint8_t byte, tv_on_character *on_character,
                      void *context) {
    if (splitter->size > 0 && (byte & 0xC0) != 0x80) {
        on_character(context, splitter->bytes, splitter->size);
        splitter->size = 0;
    }
    splitter->bytes[splitter->size++] = (char)byte;
    if (splitter->size == promised_size((uint8_t)splitter->bytes[0])) {
        on_character(context, splitter->bytes, splitter->size);
        splitter->size = 0;
    }
}

static tv_stream_item extend_sequence(tv_grammar *grammar, char letter) {
    const bool is_first = grammar->sequence.size == 0;
    tv_buffer_append(&grammar->sequence, &letter, 1);
    if (is_first && letter == '[') {
        grammar->state = TV_IN_CSI;
    } else if (is_first && strchr("]PX^_", letter)) {
        grammar->state = TV_IN_STRING;
    } else if (letter >= (grammar->state == TV_IN_CSI ? '@' : '0')) {
        grammar->state = TV_IN_TEXT;
        return TV_ITEM_SEQUENCE;
    }
    return TV_ITEM_NONE;
}

/* Linux's ESC ] R and ESC ] P, with its seven digits, have no terminator. */
static bool ends_string(tv_buffer *start, uint32_t character) {
    enum { PALETTE_SIZE = sizeof "]Pnrrggbb" - 1 };
    if (start->size < PALETTE_SIZE)
        tv_buffer_append(start, &(char){(char)(character < DEL ? character : '?')}, 1);
    return character == BEL || strcmp(start->data, "]R") == 0 ||
           (strncmp(start->data, "]P", 2) == 0 && start->size == PALETTE_SIZE);
}

tv_stream_item tv_grammar_take(tv_grammar *grammar, uint32_t character) {
    if (character == NUL || character == DEL)
        return TV_ITEM_NONE;
    if (character == ESC || character == CAN || character == SUB) {
        grammar->state = character == ESC ? TV_IN_ESCAPE : TV_IN_TEXT;
        grammar->sequence.size = 0;
        return TV_ITEM_NONE;
    }
    if (grammar->state == TV_IN_STRING) {
        if (ends_string(&grammar->sequence, character))
            grammar->state = TV_IN_TEXT;
        return TV_ITEM_NONE;
    }
    if (character < ' ')
        return TV_ITEM_CONTROL;
    if (grammar->state == TV_IN_TEXT)
        return TV_ITEM_TEXT;
    if (character < DEL)
        return extend_sequence(grammar, (char)character);
    grammar->state = TV_IN_TEXT;
    return TV_ITEM_NONE;
}
