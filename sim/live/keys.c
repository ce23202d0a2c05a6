// SPDX-License-Identifier: MIT
#include "live/keys.h"

#include "base/memory.h"

#include <string.h>

/* From TV_KEY_UP on. */
static const char *const sequences[] = {
    "\033[A",   "\033[B",   "\033[C",   "\033[D",   "\033[H",   "\033[F",   "\033[2~",  "\033[3~",
    "\033[5~",  "\033[6~",  "\033OP",   "\033OQ",   "\033OR",   "\033OS",   "\033[15~", "\033[17~",
    "\033[18~", "\033[19~", "\033[20~", "\033[21~", "\033[23~", "\033[24~",
};

static void emit(const char *text, size_t length, unsigned modifiers, tv_buffer *bytes) {
    if (modifiers & TV_ALT)
        tv_buffer_append(bytes, "\033", 1);
    tv_buffer_append(bytes, text, length);
}

/* The control character that a key gives, or -1. */
static int control_of(unsigned key, unsigned modifiers) {
    if (key == TV_KEY_BACKSPACE)
        return 0x7F;
    if (key == TV_KEY_TAB || key == TV_KEY_ENTER || key == TV_KEY_ESCAPE)
        return (int)key;
    if (!(modifiers & TV_CTRL))
        return -1;
    switch (key) {
    case ' ':
    case '2': return 0;
    case '6': return 0x1E;
    case '-':
    case '/': return 0x1F;
    default: return (key >= '@' && key <= '_') || (key >= 'a' && key <= 'z') ? (int)key & 0x1F : -1;
    }
}

void tv_keys_press(unsigned key, unsigned modifiers, tv_buffer *bytes) {
    const char *sequence = NULL;
    if (key >= TV_KEY_UP && key - TV_KEY_UP < TV_COUNT(sequences))
        sequence = sequences[key - TV_KEY_UP];
    else if (key == TV_KEY_TAB && modifiers & TV_SHIFT)
        sequence = "\033[Z";

    const int control = control_of(key, modifiers);
    if (sequence)
        emit(sequence, strlen(sequence), modifiers, bytes);
    else if (control >= 0)
        emit(&(char){(char)control}, 1, modifiers, bytes);
}

void tv_keys_type(const char *text, unsigned modifiers, tv_buffer *bytes) {
    if (*text && !(modifiers & TV_CTRL))
        emit(text, strlen(text), modifiers, bytes);
}
