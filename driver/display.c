// SPDX-License-Identifier: MIT
// The part of the driver that is the same for every core: the cursor and the terminal.
#include "display_core.h"

enum { TAB_COLUMNS = 8 };

static bool is_on_screen(const tv_display *display, unsigned column, unsigned row) {
    return column < display->columns && row < display->rows;
}

static void place_cursor(tv_display *display) {
    const unsigned last = display->columns - 1;
    if (display->core->place_cursor)
        display->core->place_cursor(display, display->column < last ? display->column : last,
                                    display->row);
}

void tv_display_open(tv_display *display, const tv_display_core *core, uintptr_t base,
                     unsigned columns, unsigned rows) {
    display->core = core;
    display->base = base;
    display->columns = columns;
    display->rows = rows;
    if (core->open)
        core->open(display);
    tv_display_colours(display, 0xFFFFFF, 0x000000);
    tv_display_move(display, 0, 0);
}

void tv_display_colours(tv_display *display, uint32_t foreground, uint32_t background) {
    display->core->colours(display, foreground, background);
}

void tv_display_clear(tv_display *display) {
    display->core->clear(display);
    tv_display_move(display, 0, 0);
}

bool tv_display_put(tv_display *display, unsigned column, unsigned row, uint8_t code) {
    if (!is_on_screen(display, column, row))
        return false;
    display->core->put(display, column, row, code);
    return true;
}

bool tv_display_move(tv_display *display, unsigned column, unsigned row) {
    if (!is_on_screen(display, column, row))
        return false;
    display->column = column;
    display->row = row;
    place_cursor(display);
    return true;
}

bool tv_display_scroll(tv_display *display) {
    if (!display->core->scroll)
        return false;
    display->core->scroll(display);
    return true;
}

bool tv_display_show_cursor(tv_display *display, bool shown) {
    if (!display->core->show_cursor)
        return false;
    display->core->show_cursor(display, shown);
    return true;
}

static void new_line(tv_display *display) {
    display->column = 0;
    if (display->row + 1 < display->rows)
        display->row++;
    else if (!tv_display_scroll(display))
        tv_display_clear(display);
}

static void tab(tv_display *display) {
    const unsigned stop = (display->column / TAB_COLUMNS + 1) * TAB_COLUMNS;
    display->column = stop < display->columns ? stop : display->columns;
}

/* A full row wraps only when more comes, so filling the last cell scrolls nothing. */
static void draw(tv_display *display, uint8_t code) {
    if (display->column == display->columns)
        new_line(display);
    display->core->put(display, display->column++, display->row, code);
}

static void type(tv_display *display, char character) {
    switch (character) {
    case '\n': new_line(display); break;
    case '\r': display->column = 0; break;
    case '\t': tab(display); break;
    case '\b': display->column -= display->column > 0 ? 1U : 0U; break;
    default: draw(display, (uint8_t)character); break;
    }
}

void tv_display_print_char(tv_display *display, char character) {
    type(display, character);
    place_cursor(display);
}

void tv_display_print(tv_display *display, const char *text) {
    for (; *text; text++)
        type(display, *text);
    place_cursor(display);
}
