// SPDX-License-Identifier: MIT
// Prints sixty squares, which takes the console's 25 rows round more than once, then a prompt.
#include "display.h"
#include "soc.h"

enum { BLUE = 0x0000AA, RED = 0xAA0000, CYAN = 0x55FFFF, YELLOW = 0xFFFF55, WHITE = 0xFFFFFF };

static void print_number(tv_display *display, unsigned number) {
    unsigned place = 1;
    while (number / place >= 10)
        place *= 10;
    for (; place > 0; place /= 10)
        tv_display_print_char(display, (char)('0' + number / place % 10));
}

int main(void) {
    tv_display display;
    tv_display_open(&display, &SOC_DISPLAY, SOC_DISPLAY_BASE, SOC_COLUMNS, SOC_ROWS);
    tv_display_colours(&display, WHITE, BLUE);
    tv_display_clear(&display);

    tv_display_colours(&display, CYAN, BLUE);
    for (unsigned n = 1; n <= 60; n++) {
        print_number(&display, n);
        tv_display_print(&display, " squared is\t");
        print_number(&display, n * n);
        tv_display_print(&display, "\n");
    }

    tv_display_colours(&display, YELLOW, RED);
    tv_display_print(&display, "Ready>");
    tv_display_show_cursor(&display, true);
    return 0;
}
