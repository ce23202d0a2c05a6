// SPDX-License-Identifier: MIT
#include "soc_screen.h"

#include "soc.h"

/* Weak, so that firmware is free to use the name. */
__attribute__((weak)) tv_display *soc_screen(void) {
    static tv_display display;
    if (!display.core)
        tv_display_open(&display, &SOC_DISPLAY, SOC_DISPLAY_BASE, SOC_COLUMNS, SOC_ROWS);
    return &display;
}
