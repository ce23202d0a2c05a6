// SPDX-License-Identifier: MIT
// What firmware may know of the system.
#ifndef TV_SOC_H
#define TV_SOC_H

#include <stdint.h>

#ifndef SOC_CLOCK_HZ // the board has another
#define SOC_CLOCK_HZ 12500000U
#endif

/* `tvram firmware` defines these for the core that it builds in. */
#ifndef SOC_DISPLAY
#define SOC_DISPLAY tv_display_bitmap
#define SOC_DISPLAY_BASE 0x80001500U
#define SOC_COLUMNS 40
#define SOC_ROWS 30
#endif

/* CPU clocks since reset. */
uint32_t soc_cycles(void);

static inline void soc_wait_ms(uint32_t milliseconds) {
    const uint32_t start = soc_cycles();
    while (soc_cycles() - start < milliseconds * (SOC_CLOCK_HZ / 1000)) {
    }
}

#endif
