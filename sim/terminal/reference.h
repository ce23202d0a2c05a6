// SPDX-License-Identifier: MIT
// What the terminal should show and answer, according to libvterm.
#ifndef TV_TERMINAL_REFERENCE_H
#define TV_TERMINAL_REFERENCE_H

#include "base/buffer.h"

#include <stdint.h>

enum { TV_TERMINAL_COLUMNS = 80, TV_TERMINAL_ROWS = 30 };

typedef struct {
    uint16_t cells[TV_TERMINAL_ROWS][TV_TERMINAL_COLUMNS]; // as text_console holds them
    unsigned cursor_column, cursor_row;
    bool cursor_shows;
} tv_terminal_screen;

typedef struct tv_reference tv_reference;

/* False in a build without libvterm, which plans no terminal scene. */
extern const bool tv_reference_exists;

/* As after a reset. A verbatim one gives libvterm every byte as it comes, but for the hazards of
 * hazard.c, so it suits only streams that meet no difference in docs/cores/terminal-sequences.md.
 */
tv_reference *tv_reference_create(bool verbatim);
void tv_reference_free(tv_reference *reference);

/* A verbatim one then gives libvterm the hazards too. */
void tv_reference_drop_guard(tv_reference *reference);

/* Appends what it answers to `replies`. Where a stream is split into calls makes no difference. */
void tv_reference_write(tv_reference *reference, const void *bytes, size_t size,
                        tv_buffer *replies);

void tv_reference_screen(const tv_reference *reference, tv_terminal_screen *screen);

/* Is told of each change as libvterm makes it, so also of what the same byte then replaces. */
typedef struct {
    void (*on_cell)(void *context, unsigned column, unsigned row, uint16_t cell);
    void (*on_roll)(void *context, bool up); // the whole screen, by one row; the new row follows
    void *context;
} tv_reference_watcher;

/* As tv_reference_write. */
void tv_reference_write_watched(tv_reference *reference, uint8_t byte, tv_buffer *replies,
                                const tv_reference_watcher *watcher);

#endif
