// SPDX-License-Identifier: MIT
// Prints a table with printf(). It is longer than the console's 25 rows, so the screen scrolls.
#include "soc_screen.h"

#include <stdio.h>

enum { BLACK = 0x000000, YELLOW = 0xFFFF55 };

#ifndef LAST
#define LAST 30
#endif

int main(void) {
    for (int n = 1; n <= LAST; n++)
        printf("%2d squared is %3d, or 0x%03X\n", n, n * n, (unsigned)(n * n));

    tv_display_colours(soc_screen(), YELLOW, BLACK);
    printf("22 / 7 is about %.3f", 22.0 / 7);
    return 0;
}
