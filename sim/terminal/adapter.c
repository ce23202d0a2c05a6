// SPDX-License-Identifier: MIT
// Stands before libvterm, for "Differences from libvterm" in docs/cores/terminal-sequences.md.
// It keeps nothing of the cursor, the screen or the pen.
#include "terminal/parts.h"

#include "base/memory.h"
#include "terminal/cells.h"
#include "terminal/reference.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>

enum { MISSING = -1, LARGEST = 255, LARGEST_MODE = 9999 };

static void TV_PRINTF(2) say(VTerm *vterm, const char *format, ...) {
    char text[64];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(text, sizeof text, format, arguments);
    va_end(arguments);
    vterm_input_write(vterm, text, strlen(text));
}

void tv_adapter_reset(tv_adapter *adapter) {
    say(adapter->vterm, "\033[?1047l\033c\0337");
    *adapter = (tv_adapter){.vterm = adapter->vterm};
}

/* Any CSI sequence that libvterm knows brings the cursor into the region, in origin mode. */
static void restore_cursor(VTerm *vterm) {
    say(vterm, "\0338\033[0n");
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

static int take_up_to(parameters *list, int largest) {
    int value = MISSING;
    for (; *list->next >= '0' && *list->next <= '9'; list->next++)
        value = TV_MIN(largest, 10 * TV_MAX(value, 0) + (*list->next - '0'));
    list->colon_follows = *list->next == ':';
    list->ended = !list->colon_follows && *list->next != ';';
    list->next += !list->ended;
    return value;
}

static int take(parameters *list) {
    return take_up_to(list, LARGEST);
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

static bool names(parameters list, int mode) {
    while (!list.ended)
        if (take_up_to(&list, LARGEST_MODE) == mode)
            return true;
    return false;
}

static void pass_modes(VTerm *vterm, parameters list, char final) {
    if (names(list, 4))
        say(vterm, "\033[4%c", final);
    if (names(list, 20))
        say(vterm, "\033[20%c", final);
}

/* In this order, whatever the list's. */
static void pass_private_modes(tv_adapter *adapter, parameters list, char final) {
    static const int plain[] = {6, 7, 25};
    if (names(list, 3) && adapter->may_set_columns)
        say(adapter->vterm, "\033[r\033[2J");
    if (names(list, 47) || names(list, 1047) || names(list, 1049))
        say(adapter->vterm, "\033[?1047%c", final);
    if (names(list, 1048) || names(list, 1049))
        say(adapter->vterm, "\033[?1048%c", final);
    for (size_t i = 0; i < TV_COUNT(plain); i++)
        if (names(list, plain[i]))
            say(adapter->vterm, "\033[?%d%c", plain[i], final);
    if (names(list, 40))
        adapter->may_set_columns = final == 'h';
}

static void pass_repeat(const tv_adapter *adapter, parameters *list) {
    if (!adapter->can_repeat)
        return;
    const int asked = take(list);
    const int count = TV_MAX(asked, 1);
    VTermPos start;
    vterm_state_get_cursorpos(vterm_obtain_state(adapter->vterm), &start);
    say(adapter->vterm, "\033[%db", count);
    if (start.col + count == TV_TERMINAL_COLUMNS - 1) // libvterm has a wrap due a column early
        say(adapter->vterm, "\033[%dG", TV_TERMINAL_COLUMNS);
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

static void pass_csi(tv_adapter *adapter, const char *body) {
    VTerm *vterm = adapter->vterm;
    const bool is_private = body[0] == '?';
    parameters list = {.next = body + is_private};
    const char final = list.next[strspn(list.next, "0123456789:;")];
    if (is_private) {
        if (final == 'h' || final == 'l')
            pass_private_modes(adapter, list, final);
    } else if (final == 'h' || final == 'l') {
        pass_modes(vterm, list, final);
    } else if (final == 'b') {
        pass_repeat(adapter, &list);
    } else if (final == 'm') {
        pass_attributes(vterm, &list);
    } else if (final == 's') {
        say(vterm, "\0337");
    } else if (final == 'u') {
        restore_cursor(vterm);
    } else if (strchr("ABeCaDEFG`dHfJKX@PLMSTrcnIZg", final)) {
        pass_pair(vterm, &list, final);
    }
}

static void pass_sequence(tv_adapter *adapter, const char *sequence) {
    static const char *const escapes[] = {"D", "E", "H", "M", "7", "#8", "(0", "(B", ")0", ")B"};
    if (sequence[0] == '[')
        pass_csi(adapter, sequence + 1);
    if (strcmp(sequence, "c") == 0)
        tv_adapter_reset(adapter);
    if (strcmp(sequence, "8") == 0)
        restore_cursor(adapter->vterm);
    for (size_t i = 0; i < TV_COUNT(escapes); i++)
        if (strcmp(sequence, escapes[i]) == 0)
            say(adapter->vterm, "\033%s", sequence);
}

void tv_adapter_pass(const tv_grammar *grammar, tv_stream_item token, uint32_t character,
                     tv_adapter *adapter) {
    switch (token) {
    case TV_ITEM_TEXT: pass_text(adapter->vterm, character); break;
    case TV_ITEM_CONTROL: say(adapter->vterm, "%c", (char)character); break;
    case TV_ITEM_SEQUENCE: pass_sequence(adapter, grammar->sequence.data); break;
    case TV_ITEM_NONE: break;
    }
}
