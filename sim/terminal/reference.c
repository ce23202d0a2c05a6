// SPDX-License-Identifier: MIT
// libvterm keeps the cursor, the screen and the pen. This feeds it, and reads its cells.
#include "terminal/reference.h"

#include "base/memory.h"
#include "terminal/cells.h"
#include "terminal/parts.h"

#include <string.h>

const bool tv_reference_exists = true;

struct tv_reference {
    VTerm *vterm;
    bool verbatim, unguarded, cursor_shows;
    tv_splitter splitter;
    tv_grammar grammar;
    tv_adapter adapter;
    bool may_print;                      // the character that libvterm is being given
    tv_buffer *replies;                  // during a write
    const tv_reference_watcher *watcher; // likewise
};

static uint16_t cell_at(const tv_reference *reference, int column, int row) {
    const VTermScreen *cells = vterm_obtain_screen(reference->vterm);
    VTermScreenCell cell = {0};
    vterm_screen_get_cell(cells, (VTermPos){row, column}, &cell);
    if (cell.chars[0] == UINT32_MAX && column > 0) // a right half repeats the left
        vterm_screen_get_cell(cells, (VTermPos){row, column - 1}, &cell);
    return tv_cells_convert(&cell);
}

static int on_damage(VTermRect area, void *context) {
    tv_reference *reference = context;
    const tv_reference_watcher *watcher = reference->watcher;
    if (reference->may_print) // its glyph is the last damage that a character does
        reference->adapter.can_repeat = area.end_col - area.start_col == 1;
    for (int row = area.start_row; watcher && row < area.end_row; row++)
        for (int column = area.start_col; column < area.end_col; column++)
            watcher->on_cell(watcher->context, (unsigned)column, (unsigned)row,
                             cell_at(reference, column, row));
    return 1;
}

/* Any move but a roll is left to come as damage. */
static int on_move(VTermRect to, VTermRect from, void *context) {
    const tv_reference_watcher *watcher = ((const tv_reference *)context)->watcher;
    const bool rolls =
        to.start_row != from.start_row && to.end_row - to.start_row == TV_TERMINAL_ROWS - 1;
    if (watcher && rolls)
        watcher->on_roll(watcher->context, to.start_row < from.start_row);
    return rolls;
}

static int on_property(VTermProp property, VTermValue *value, void *context) {
    tv_reference *reference = context;
    if (property == VTERM_PROP_CURSORVISIBLE)
        reference->cursor_shows = value->boolean;
    return 1;
}

/* The terminal answers no query that has a prefix or an intermediate, nor one in a string. */
static bool is_plain_query(const tv_buffer *sequence) {
    return sequence->size > 1 && sequence->data[0] == '[' &&
           strspn(sequence->data + 1, "0123456789:;") == sequence->size - 2;
}

static void on_reply(const char *bytes, size_t size, void *context) {
    const tv_reference *reference = context;
    if (reference->replies &&
        (reference->unguarded || is_plain_query(&reference->grammar.sequence)))
        tv_buffer_append(reference->replies, bytes, size);
}

tv_reference *tv_reference_create(bool verbatim) {
    static const VTermScreenCallbacks callbacks = {
        .damage = on_damage, .moverect = on_move, .settermprop = on_property};
    tv_reference *reference = tv_alloc(1, sizeof *reference);
    reference->verbatim = verbatim;
    reference->vterm = vterm_new(TV_TERMINAL_ROWS, TV_TERMINAL_COLUMNS);
    vterm_set_utf8(reference->vterm, 1);
    vterm_output_set_callback(reference->vterm, on_reply, reference);
    VTermScreen *screen = vterm_obtain_screen(reference->vterm);
    vterm_screen_set_callbacks(screen, &callbacks, reference);
    vterm_screen_enable_altscreen(screen, 1);
    vterm_screen_reset(screen, 1);
    vterm_input_write(reference->vterm, " \033c", 3); // so that its last glyph has a width
    reference->adapter.vterm = reference->vterm;
    if (!verbatim)
        tv_adapter_reset(&reference->adapter);
    return reference;
}

void tv_reference_drop_guard(tv_reference *reference) {
    reference->unguarded = true;
}

void tv_reference_free(tv_reference *reference) {
    if (!reference)
        return;
    vterm_free(reference->vterm);
    tv_buffer_free(&reference->grammar.sequence);
    free(reference);
}

/* A write for each character, as what libvterm 0.1 shows depends on where writes are cut. */
static void on_character(void *context, const char *bytes, size_t size) {
    tv_reference *reference = context;
    const char *next = bytes;
    const uint32_t decoded = tv_utf8_next(&next, bytes + size);
    const uint32_t character = decoded == TV_UTF8_INVALID ? TV_REPLACEMENT_CHARACTER : decoded;
    const tv_stream_item token = tv_grammar_take(&reference->grammar, character);
    reference->may_print = token == TV_ITEM_TEXT || character > 0x7F;
    if (token == TV_ITEM_SEQUENCE && strcmp(reference->grammar.sequence.data, "c") == 0)
        reference->adapter.can_repeat = false;
    if (reference->verbatim) {
        if (reference->unguarded || !tv_is_hazard(&reference->grammar, token, bytes, size)) {
            vterm_input_write(reference->vterm, bytes, size);
            return;
        }
        if (reference->grammar.state != TV_IN_STRING)
            vterm_input_write(reference->vterm, "\030", 1); // cancels what it has had of a sequence
    }
    tv_adapter_pass(&reference->grammar, token, character, &reference->adapter);
}

void tv_reference_write(tv_reference *reference, const void *bytes, size_t size,
                        tv_buffer *replies) {
    reference->replies = replies;
    for (size_t i = 0; i < size; i++)
        tv_splitter_take(&reference->splitter, ((const uint8_t *)bytes)[i], on_character,
                         reference);
    reference->replies = NULL;
}

void tv_reference_write_watched(tv_reference *reference, uint8_t byte, tv_buffer *replies,
                                const tv_reference_watcher *watcher) {
    reference->watcher = watcher;
    tv_reference_write(reference, &byte, 1, replies);
    reference->watcher = NULL;
}

void tv_reference_screen(const tv_reference *reference, tv_terminal_screen *screen) {
    for (int row = 0; row < TV_TERMINAL_ROWS; row++)
        for (int column = 0; column < TV_TERMINAL_COLUMNS; column++)
            screen->cells[row][column] = cell_at(reference, column, row);
    VTermPos cursor;
    vterm_state_get_cursorpos(vterm_obtain_state(reference->vterm), &cursor);
    screen->cursor_column = (unsigned)cursor.col;
    screen->cursor_row = (unsigned)cursor.row;
    screen->cursor_shows = reference->cursor_shows;
}
