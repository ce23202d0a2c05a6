// SPDX-License-Identifier: MIT
#include "terminal/draw.h"

#include "golden/console.h"

uint8_t *tv_reference_draw(const tv_reference *reference, const tv_screen *screen) {
    return tv_reference_draw_from(reference, screen, 0);
}

uint8_t *tv_reference_draw_from(const tv_reference *reference, const tv_screen *screen,
                                unsigned top) {
    tv_terminal_screen shown;
    tv_reference_screen(reference, &shown);
    uint8_t *memory = tv_golden_create(&tv_golden_console, screen);
    for (unsigned row = 0; row < TV_TERMINAL_ROWS; row++)
        for (unsigned column = 0; column < TV_TERMINAL_COLUMNS; column++)
            tv_console_set_cell(screen, memory, (tv_point){column, (top + row) % TV_TERMINAL_ROWS},
                                shown.cells[row][column]);
    tv_console_set_top_row(memory, top);
    tv_console_set_cursor(memory, (tv_point){shown.cursor_column, shown.cursor_row},
                          shown.cursor_shows);
    return memory;
}
