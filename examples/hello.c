// SPDX-License-Identifier: MIT
// A yellow 'A', then a greeting in green. On the bitmap core the 'A' turns green too.
#include "display.h"
#include "soc.h"

enum { BLACK = 0x000000, YELLOW = 0xFFFF00, GREEN = 0x00FF00 };

int main(void) {
    tv_display display;
    tv_display_open(&display, &SOC_DISPLAY, SOC_DISPLAY_BASE, SOC_COLUMNS, SOC_ROWS);
    tv_display_clear(&display);

    tv_display_colours(&display, YELLOW, BLACK);
    tv_display_put(&display, 0, 0, 'A');
    soc_wait_ms(35); // over two frames, so that a whole one shows it

    tv_display_colours(&display, GREEN, BLACK);
    tv_display_move(&display, 5, 10);
    tv_display_print(&display, "Hello, World!");
    return 0;
}
