// SPDX-License-Identifier: MIT
// Stands before libvterm, for "Differences from libvterm" in docs/terminal-sequences.md.
// It knows nothing of the cursor, the screen or the pen.
#include "terminal/parts.h"

#include "base/memory.h"
#include "terminal/cells.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>

enum { MISSING = -1, LARGEST = 255 };

static void TV_PRINTF(2) say(VTerm *vterm, const char *format, ...) {
    char text[64];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(text, sizeof text, format, arguments);
    va_end(arguments);
    vterm_input_write(vterm, text, strlen(text));
}

void tv_adapter_reset(VTerm *vterm) {
    say(vterm, "\033c\0337");
}

static void pass_text(VTerm *vterm, uint32_t character) {
    char text[TV_UTF8_MAX + 1];
    tv_utf8_put(tv_glyph_for(character) == TV_NO_GLYPH ? U'■' : character, text);
    for (unsigned i = 0; i < tv_glyph_width(character); i++)
        say(vterm, "%s", text);
}

/* Digits and separators, then the final letter. */
typedef struct {
    const char *next;
    bool ended, colon_follows;
} parameters;

static int take(parameters *list) {
    int value = MISSING;
    for (; *list->next >= '0' && *list->next <= '9'; list->next++)
        value = TV_MIN(LARGEST, 10 * TV_MAX(value, 0) + (*list->next - '0'));
    list->colon_follows = *list->next == ':';
    list->ended = !list->colon_follows && *list->next != ';';
    list->next += !list->ended;
    return value;
}

static int take_or_0(parameters *list) {
    const int value = take(list);
    return TV_MAX(value, 0);
}

/* What follows 38, 48 or 58. A colour that is cut short is dropped. */
static void pass_colour(VTerm *vterm, int attribute, parameters *list) {
    const int form = take(list);
    const size_t needed = form == 5 ? 1 : form == 2 ? 3 : 0;
    int values[3] = {0};
    size_t count = 0;
    while (form == 2 && *list->next == ':')
        take(list);
    while (count < needed && !list->ended)
        values[count++] = take_or_0(list);
    if (attribute == 58 || count < needed)
        return;
    if (form == 5)
        say(vterm, "\033[%d;5;%dm", attribute, values[0]);
    if (form == 2)
        say(vterm, "\033[%d;2;%d;%d;%dm", attribute, values[0], values[1], values[2]);
}

/* One at a time, as there may be any number. */
static void pass_attributes(VTerm *vterm, parameters *list) {
    while (!list->ended) {
        const int attribute = take_or_0(list);
        if (attribute == 38 || attribute == 48 || attribute == 58)
            pass_colour(vterm, attribute, list);
        else
            say(vterm, "\033[%dm", attribute);
        while (list->colon_follows)
            take(list);
    }
}

static void pass_modes(VTerm *vterm, parameters *list, char final) {
    while (!list->ended) {
        const int mode = take(list);
        if (mode == 7 || mode == 25)
            say(vterm, "\033[?%d%c", mode, final);
    }
}

/* No other sequence has a use for more than two parameters. */
static void pass_pair(VTerm *vterm, parameters *list, char final) {
    char pair[2][12] = {"", ""};
    for (size_t i = 0; i < 2 && !list->ended; i++) {
        const int value = take(list);
        if (value != MISSING && !(final == 'r' && value == 0))
            snprintf(pair[i], sizeof pair[i], "%s%d", i > 0 ? ";" : "", value);
    }
    say(vterm, "\033[%s%s%c", pair[0], pair[1], final);
}

static void pass_csi(VTerm *vterm, const char *body) {
    const bool is_private = body[0] == '?';
    parameters list = {.next = body + is_private};
    const char final = list.next[strspn(list.next, "0123456789:;")];
    if (is_private) {
        if (final == 'h' || final == 'l')
            pass_modes(vterm, &list, final);
    } else if (final == 'm') {
        pass_attributes(vterm, &list);
    } else if (final == 's' || final == 'u') {
        say(vterm, final == 's' ? "\0337" : "\0338");
    } else if (strchr("ABeCaDEFG`dHfJKX@PLMSTrcn", final)) {
        pass_pair(vterm, &list, final);
    }
}

static void pass_sequence(VTerm *vterm, const char *sequence) {
    static const char *const escapes[] = {"D", "E", "M", "7", "8", "(0", "(B", ")0", ")B"};
    if (sequence[0] == '[')
        pass_csi(vterm, sequence + 1);
    if (strcmp(sequence, "c") == 0)
        tv_adapter_reset(vterm);
    for (size_t i = 0; i < TV_COUNT(escapes); i++)
        if (strcmp(sequence, escapes[i]) == 0)
            say(vterm, "\033%s", sequence);
}

void tv_adapter_pass(const tv_grammar *grammar, tv_token token, uint32_t character, VTerm *vterm) {
    switch (token) {
    case TV_TOKEN_TEXT: pass_text(vterm, character); break;
    case TV_TOKEN_CONTROL: say(vterm, "%c", (char)character); break;
    case TV_TOKEN_SEQUENCE: pass_sequence(vterm, grammar->sequence.data); break;
    case TV_TOKEN_NONE: break;
    }
}
