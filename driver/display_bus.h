// SPDX-License-Identifier: MIT
// How the driver reaches a core: by loads and stores, unless TV_DISPLAY_OWN_BUS is defined.
#ifndef TV_DISPLAY_BUS_H
#define TV_DISPLAY_BUS_H

#include <stdint.h>

/* `size` is 1, 2 or 4 bytes, and divides `address`. The bus is little-endian. */
#ifdef TV_DISPLAY_OWN_BUS

#ifdef __cplusplus
extern "C" {
#endif
uint32_t tv_display_bus_read(uintptr_t address, unsigned size);
void tv_display_bus_write(uintptr_t address, unsigned size, uint32_t value);
#ifdef __cplusplus
}
#endif

#else

// NOLINTBEGIN(performance-no-int-to-ptr): a device's address is a number
static inline uint32_t tv_display_bus_read(uintptr_t address, unsigned size) {
    switch (size) {
    case 1: return *(volatile uint8_t *)address;
    case 2: return *(volatile uint16_t *)address;
    default: return *(volatile uint32_t *)address;
    }
}

static inline void tv_display_bus_write(uintptr_t address, unsigned size, uint32_t value) {
    switch (size) {
    case 1: *(volatile uint8_t *)address = (uint8_t)value; break;
    case 2: *(volatile uint16_t *)address = (uint16_t)value; break;
    default: *(volatile uint32_t *)address = value; break;
    }
}
// NOLINTEND(performance-no-int-to-ptr)

#endif
#endif
