// SPDX-License-Identifier: MIT
// Inside terminal/: what stands between the bytes and libvterm.
#ifndef TV_TERMINAL_PARTS_H
#define TV_TERMINAL_PARTS_H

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

typedef enum { TV_ITEM_NONE, TV_ITEM_TEXT, TV_ITEM_CONTROL, TV_ITEM_SEQUENCE } tv_stream_item;

/* What this character is, or completes. */
tv_stream_item tv_grammar_take(tv_grammar *grammar, uint32_t character);

/* Whether libvterm may crash or hang on the character that the grammar has just taken, as the
 * splitter gave it. Once it is true in a sequence, it stays so to that sequence's end. */
bool tv_is_hazard(const tv_grammar *grammar, tv_stream_item token, const char *bytes, size_t size);

struct VTerm; // a build may lack vterm.h

/* Zero-initialise all but `vterm`. */
typedef struct {
    struct VTerm *vterm;
    bool can_repeat;      // libvterm's last glyph is one cell wide, and came after any ESC c
    bool may_set_columns; // mode 40
} tv_adapter;

/* Gives libvterm what stands for the character that the grammar has just taken, once any sequence
 * that it is part of is whole. */
void tv_adapter_pass(const tv_grammar *grammar, tv_stream_item token, uint32_t character,
                     tv_adapter *adapter);

/* As ESC c. */
void tv_adapter_reset(tv_adapter *adapter);

#endif
