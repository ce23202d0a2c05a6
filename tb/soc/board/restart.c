// SPDX-License-Identifier: MIT
// The board's button restarts the CPU but does not reload RAM, so the first run keeps a copy of the
// initialised variables for the later ones.
#include "display.h"
#include "soc.h"

/* From link.ld. */
extern uint32_t soc_data_start[], soc_data_end[], soc_data_copy[];

/* start.S calls this before any constructor. */
void soc_restart(void);

static void copy_data(volatile uint32_t *to, const uint32_t *from) {
    for (const uint32_t *word = soc_data_start; word < soc_data_end; word++)
        *to++ = *from++;
}

void soc_restart(void) {
    static volatile bool has_run __attribute__((section(".lasting")));
    if (!has_run) {
        copy_data(soc_data_copy, soc_data_start);
        has_run = true;
        return;
    }
    copy_data(soc_data_start, soc_data_copy);
    tv_display display;
    tv_display_open(&display, &SOC_DISPLAY, SOC_DISPLAY_BASE, SOC_COLUMNS, SOC_ROWS);
    tv_display_clear(&display);
}
